//! The arithmetic that formulas are written in, and its plain form.

use super::{Clause, Quantity};
use std::fmt::Display;
use std::ops::{Add, Div, Mul, Neg, Sub};

pub trait Number:
    Copy
    + Add<Output = Self>
    + Sub<Output = Self>
    + Mul<Output = Self>
    + Div<Output = Self>
    + Neg<Output = Self>
    + Add<f64, Output = Self>
    + Sub<f64, Output = Self>
    + Mul<f64, Output = Self>
    + Div<f64, Output = Self>
{
    /// A constant of the formula.
    fn of(value: f64) -> Self;
    /// An input or table value, in the quantity's own unit.
    fn given(value: f64, quantity: &'static Quantity) -> Self;
    /// Makes this a line of the working; later lines show only its symbol.
    fn named(self, quantity: &'static Quantity, clause: Clause) -> Self;
    /// Adds `tag` to the subscript of all that `body` names. The innermost tag counts.
    fn tagged<T>(tag: impl Display, body: impl FnOnce() -> T) -> T;
    /// Puts `reason` into the working although no arithmetic uses it: it chose this branch.
    fn because(self, reason: Self) -> Self;
    /// In N and mm.
    fn value(self) -> f64;
    fn pi() -> Self;
    /// Of an angle in degrees.
    fn sine(self) -> Self;
    /// Of an angle in degrees.
    fn cosine(self) -> Self;
    fn root(self) -> Self;
    fn pow(self, exponent: f64) -> Self;
    fn raised_to(self, exponent: Self) -> Self;
    fn magnitude(self) -> Self;
    /// Unlike `f64::min`, this hands a NaN on, so that it cannot turn into a pass.
    fn lesser(self, other: Self) -> Self;
    /// Unlike `f64::max`, this hands a NaN on.
    fn greater(self, other: Self) -> Self;

    /// If both are lines of the working and have the same value, this one refers to `twin` and is not derived again.
    #[inline(always)]
    fn same_as(self, _twin: Self) -> Self {
        self
    }

    #[inline(always)]
    fn squared(self) -> Self {
        self.pow(2.0)
    }
}

impl Number for f64 {
    #[inline(always)]
    fn of(value: f64) -> Self {
        value
    }

    #[inline(always)]
    fn given(value: f64, quantity: &'static Quantity) -> Self {
        quantity.unit.to_base(value)
    }

    #[inline(always)]
    fn named(self, _: &'static Quantity, _: Clause) -> Self {
        self
    }

    #[inline(always)]
    fn tagged<T>(_: impl Display, body: impl FnOnce() -> T) -> T {
        body()
    }

    #[inline(always)]
    fn because(self, _: Self) -> Self {
        self
    }

    #[inline(always)]
    fn value(self) -> f64 {
        self
    }

    fn pi() -> Self {
        std::f64::consts::PI
    }

    fn sine(self) -> Self {
        self.to_radians().sin()
    }

    fn cosine(self) -> Self {
        self.to_radians().cos()
    }

    #[inline(always)]
    fn root(self) -> Self {
        self.sqrt()
    }

    #[inline(always)]
    fn pow(self, exponent: f64) -> Self {
        if exponent == 2.0 { self * self } else { self.powf(exponent) }
    }

    fn raised_to(self, exponent: Self) -> Self {
        self.powf(exponent)
    }

    #[inline(always)]
    fn magnitude(self) -> Self {
        self.abs()
    }

    #[inline(always)]
    fn lesser(self, other: Self) -> Self {
        if self < other || self.is_nan() { self } else { other }
    }

    #[inline(always)]
    fn greater(self, other: Self) -> Self {
        if self > other || self.is_nan() { self } else { other }
    }
}
