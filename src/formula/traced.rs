//! A number that remembers how it came about.
//!
//! The history lies on a tape of this thread, which keeps [`Traced`] as `Copy` as `f64` is.

use super::{Clause, Expr, Function, Number, Operator, Quantity, Step, Value, Working};
use std::cell::RefCell;
use std::fmt::Display;
use std::ops::{Add, Div, Mul, Neg, Sub};

/// Its place on the tape.
#[derive(Clone, Copy, Debug)]
pub struct Traced(usize);

enum Node {
    Constant,
    Pi,
    Given(Value),
    Named(Value, Clause, Traced),
    Because(Traced, Traced),
    Unary(Function, Traced),
    Binary(Operator, Traced, Traced),
}

thread_local! {
    static TAPE: RefCell<Vec<(f64, Node)>> = const { RefCell::new(Vec::new()) };
    static TAG: RefCell<String> = const { RefCell::new(String::new()) };
}

/// Runs a formula and returns the working behind each of its results, in their order.
/// Traced numbers mean nothing outside the call that made them.
pub fn trace(formula: impl FnOnce() -> Vec<Traced>) -> Working {
    let start = TAPE.with_borrow(Vec::len);
    read_and_erase(&formula(), start)
}

fn read_and_erase(results: &[Traced], start: usize) -> Working {
    TAPE.with_borrow_mut(|tape| {
        let mut reader = Reader { tape, read: vec![false; tape.len()], working: Working::default() };
        for &result in results {
            reader.expr(result);
        }
        let working = reader.working;
        tape.truncate(start);
        working
    })
}

struct Reader<'a> {
    tape: &'a [(f64, Node)],
    read: Vec<bool>,
    working: Working,
}

impl Reader<'_> {
    fn expr(&mut self, number: Traced) -> Expr {
        let Some((value, node)) = self.tape.get(number.0) else { return Expr::Constant(f64::NAN) };
        match node {
            Node::Constant => Expr::Constant(*value),
            Node::Pi => Expr::Pi,
            Node::Because(x, reason) => {
                self.expr(*reason);
                self.expr(*x)
            }
            Node::Unary(function, x) => Expr::Unary(*function, Box::new(self.expr(*x))),
            Node::Binary(op, a, b) => Expr::Binary(*op, Box::new(self.expr(*a)), Box::new(self.expr(*b))),
            Node::Given(value) => {
                if !self.working.givens.contains(value) {
                    self.working.givens.push(value.clone());
                }
                Expr::Value(value.clone())
            }
            Node::Named(result, clause, inner) => {
                if !std::mem::replace(&mut self.read[number.0], true) {
                    let step = Step { result: result.clone(), formula: self.expr(*inner), clause: *clause };
                    if !self.working.steps.contains(&step) {
                        self.working.steps.push(step);
                    }
                }
                Expr::Value(result.clone())
            }
        }
    }
}

fn record(value: f64, node: Node) -> Traced {
    TAPE.with_borrow_mut(|tape| {
        tape.push((value, node));
        Traced(tape.len() - 1)
    })
}

/// Holds the tag that was in force before, and puts it back.
struct Tagging(String);

impl Tagging {
    fn begin(tag: &dyn Display) -> Self {
        Self(TAG.replace(tag.to_string()))
    }
}

impl Drop for Tagging {
    fn drop(&mut self) {
        TAG.set(std::mem::take(&mut self.0));
    }
}

fn tagged_value(quantity: &'static Quantity, value: f64, given: bool) -> Value {
    let symbol = TAG.with_borrow(|tag| match (tag.is_empty(), quantity.symbol.contains('_')) {
        (true, _) => quantity.symbol.to_owned(),
        (false, true) => format!("{},{tag}", quantity.symbol),
        (false, false) => format!("{}_{tag}", quantity.symbol),
    });
    Value { quantity, symbol, value, given }
}

impl Number for Traced {
    fn of(value: f64) -> Self {
        record(value, Node::Constant)
    }

    fn given(value: f64, quantity: &'static Quantity) -> Self {
        let value = f64::given(value, quantity);
        record(value, Node::Given(tagged_value(quantity, value, true)))
    }

    fn named(self, quantity: &'static Quantity, clause: Clause) -> Self {
        record(self.value(), Node::Named(tagged_value(quantity, self.value(), false), clause, self))
    }

    fn tagged<T>(tag: impl Display, body: impl FnOnce() -> T) -> T {
        let _restore = Tagging::begin(&tag);
        body()
    }

    fn because(self, reason: Self) -> Self {
        record(self.value(), Node::Because(self, reason))
    }

    fn same_as(self, twin: Self) -> Self {
        let line = |number: Self| {
            TAPE.with_borrow(|tape| match tape.get(number.0) {
                Some((_, Node::Named(value, clause, _))) => Some((value.clone(), *clause)),
                _ => None,
            })
        };
        match line(self).zip(line(twin)) {
            Some(((own, clause), (other, _))) if (own.value - other.value).abs() <= 1e-9 * own.value.abs() => {
                record(own.value, Node::Named(own, clause, twin))
            }
            _ => self,
        }
    }

    fn value(self) -> f64 {
        TAPE.with_borrow(|tape| tape.get(self.0).map_or(f64::NAN, |entry| entry.0))
    }

    fn pi() -> Self {
        record(f64::pi(), Node::Pi)
    }

    fn sine(self) -> Self {
        record(self.value().sine(), Node::Unary(Function::Sin, self))
    }

    fn cosine(self) -> Self {
        record(self.value().cosine(), Node::Unary(Function::Cos, self))
    }

    fn root(self) -> Self {
        record(self.value().root(), Node::Unary(Function::Sqrt, self))
    }

    fn pow(self, exponent: f64) -> Self {
        record(self.value().pow(exponent), Node::Binary(Operator::Pow, self, Self::of(exponent)))
    }

    fn raised_to(self, exponent: Self) -> Self {
        record(self.value().raised_to(exponent.value()), Node::Binary(Operator::Pow, self, exponent))
    }

    fn magnitude(self) -> Self {
        record(self.value().magnitude(), Node::Unary(Function::Abs, self))
    }

    fn lesser(self, other: Self) -> Self {
        record(self.value().lesser(other.value()), Node::Binary(Operator::Min, self, other))
    }

    fn greater(self, other: Self) -> Self {
        record(self.value().greater(other.value()), Node::Binary(Operator::Max, self, other))
    }
}

impl Neg for Traced {
    type Output = Self;

    fn neg(self) -> Self {
        record(-self.value(), Node::Unary(Function::Neg, self))
    }
}

macro_rules! operators {
    ($($Trait:ident $method:ident),*) => {$(
        impl $Trait for Traced {
            type Output = Self;

            fn $method(self, other: Self) -> Self {
                record(self.value().$method(other.value()), Node::Binary(Operator::$Trait, self, other))
            }
        }

        impl $Trait<f64> for Traced {
            type Output = Self;

            fn $method(self, constant: f64) -> Self {
                // A constant factor is printed in front.
                match Operator::$Trait {
                    Operator::Mul => Self::of(constant).$method(self),
                    _ => self.$method(Self::of(constant)),
                }
            }
        }
    )*};
}

operators!(Add add, Sub sub, Mul mul, Div div);
