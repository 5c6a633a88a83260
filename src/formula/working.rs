//! A traced calculation, as data.

use super::{Clause, Quantity, Unit};
use crate::text::{Message, Precision};

/// A quantity with the value that it has in one calculation.
#[derive(Clone, Debug, PartialEq)]
pub struct Value {
    pub quantity: &'static Quantity,
    /// The quantity's symbol, with the tag of its member, layer or plane.
    pub symbol: String,
    /// In N and mm.
    pub value: f64,
    /// An input or table value, shown with the digits that it was given.
    pub given: bool,
}

impl Value {
    /// The bare number in the quantity's unit.
    pub fn figure(&self) -> Message {
        let unit = self.quantity.unit;
        match unit.precision() {
            Precision::Chosen if self.given => Unit::entered(self.value / unit.to_base(1.0)),
            _ if self.given && unit == Unit::Length => Message::number(self.value, Precision::Trimmed(2)),
            _ if self.given => Message::number(self.value / unit.to_base(1.0), Precision::Trimmed(4)),
            _ => unit.figure(self.value),
        }
    }

    /// What `tagged` has added to the quantity's symbol.
    pub(crate) fn tag(&self) -> &str {
        self.symbol.get(self.quantity.symbol.len() + 1..).unwrap_or_default()
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Operator {
    Add,
    Sub,
    Mul,
    Div,
    Pow,
    Min,
    Max,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Function {
    Neg,
    Sin,
    Cos,
    Sqrt,
    Abs,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Expr {
    Constant(f64),
    Pi,
    Value(Value),
    Unary(Function, Box<Expr>),
    Binary(Operator, Box<Expr>, Box<Expr>),
}

/// One line of the working.
#[derive(Clone, Debug, PartialEq)]
pub struct Step {
    pub result: Value,
    pub formula: Expr,
    pub clause: Clause,
}

/// All that a result depends on. Each step comes after those it uses; the last is the result.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Working {
    pub givens: Vec<Value>,
    pub steps: Vec<Step>,
}

impl Working {
    pub fn result(&self) -> Option<f64> {
        self.steps.last().map(|step| step.result.value)
    }

    /// The value of a symbol, in N and mm. A fastener's F_v,Rk and F_v,Rd also answer to R_k and R_d.
    pub fn value_of(&self, symbol: &str) -> Option<f64> {
        let values = || self.steps.iter().map(|step| &step.result).chain(&self.givens);
        let find = |symbol: &str| values().find(|value| value.symbol == symbol).map(|value| value.value);
        find(symbol).or_else(|| find(&format!("F_v,R{}", symbol.strip_prefix("R_")?)))
    }
}

impl Working {
    /// Takes in the lines of a like part, with `tag` added to each of their symbols.
    pub(crate) fn append(&mut self, mut other: Self, tag: usize) {
        fn retag(value: &mut Value, tag: usize) {
            value.symbol += &format!("{}{tag}", if value.symbol.contains('_') { ',' } else { '_' });
        }
        fn retag_all(expr: &mut Expr, tag: usize) {
            match expr {
                Expr::Value(value) => retag(value, tag),
                Expr::Unary(_, x) => retag_all(x, tag),
                Expr::Binary(_, a, b) => [a, b].into_iter().for_each(|it| retag_all(it, tag)),
                Expr::Constant(_) | Expr::Pi => {}
            }
        }
        other.givens.iter_mut().for_each(|value| retag(value, tag));
        for step in &mut other.steps {
            retag(&mut step.result, tag);
            retag_all(&mut step.formula, tag);
        }
        self.givens.append(&mut other.givens);
        self.steps.append(&mut other.steps);
    }
}
