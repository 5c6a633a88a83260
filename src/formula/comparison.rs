//! What a check sets against what, read off its working.

use super::{Expr, Function, Operator, Unit, Value, Working};
use crate::text::Message;

/// One quotient in a utilisation. An interaction has several.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Comparison {
    pub action: Side,
    pub resistance: Side,
    pub unit: Unit,
}

#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Side {
    /// In symbols, without their tags. `None` for more than a product.
    pub name: Option<Message>,
    /// In N and mm.
    pub value: f64,
}

impl Working {
    /// The quotients of its result. Of a max, only those that govern.
    pub fn comparisons(&self) -> Vec<Comparison> {
        let mut found = Vec::new();
        self.steps.last().into_iter().for_each(|step| self.compare(&step.formula, &mut found));
        found
    }

    fn compare(&self, expr: &Expr, found: &mut Vec<Comparison>) {
        match expr {
            Expr::Value(value) if !has_dimension(value) => {
                let own =
                    self.steps.iter().find(|step| step.result == *value && value.quantity.unit == Unit::Utilisation);
                own.into_iter().for_each(|step| self.compare(&step.formula, found));
            }
            Expr::Binary(Operator::Max, a, b) => self.compare(if b.value() > a.value() { b } else { a }, found),
            // A utilisation against a limit other than 1.
            Expr::Binary(Operator::Div, a, b) if matches!(&**a, Expr::Value(it) if it.quantity.unit == Unit::Utilisation) =>
            {
                let [action, resistance] =
                    [(name_of(a), a), (None, b)].map(|(name, it)| Side { name, value: it.value() });
                found.push(Comparison { action, resistance, unit: Unit::Utilisation });
            }
            Expr::Binary(Operator::Div, a, b) if !is_pure(b) => {
                let [action, resistance] = [a, b].map(|it| Side { name: name_of(it), value: it.value() });
                found.extend(unit_of(a).or_else(|| unit_of(b)).map(|unit| Comparison { action, resistance, unit }));
            }
            Expr::Binary(_, a, b) => [a, b].into_iter().for_each(|it| self.compare(it, found)),
            Expr::Unary(_, x) => self.compare(x, found),
            _ => {}
        }
    }
}

fn has_dimension(value: &Value) -> bool {
    !matches!(value.quantity.unit, Unit::Factor | Unit::Count | Unit::Utilisation | Unit::Angle)
}

fn is_pure(expr: &Expr) -> bool {
    let mut is_pure = true;
    expr.visit(false, &mut |value| is_pure &= !has_dimension(value));
    is_pure
}

/// `None` for a pure number, and where two dimensions make a third.
fn unit_of(expr: &Expr) -> Option<Unit> {
    match expr {
        Expr::Value(value) => has_dimension(value).then_some(value.quantity.unit),
        Expr::Unary(Function::Abs | Function::Neg, x) => unit_of(x),
        Expr::Binary(Operator::Mul | Operator::Div, a, b) if is_pure(b) => unit_of(a),
        Expr::Binary(Operator::Mul, a, b) if is_pure(a) => unit_of(b),
        Expr::Binary(Operator::Add | Operator::Sub | Operator::Min | Operator::Max, a, b) => {
            unit_of(a).or_else(|| unit_of(b))
        }
        _ => None,
    }
}

fn name_of(expr: &Expr) -> Option<Message> {
    match expr {
        Expr::Constant(value) => Some((*value).into()),
        Expr::Value(value) => Some(Message::symbol(value.quantity.symbol)),
        Expr::Unary(Function::Abs, x) => Some(join!("|{}|", name_of(x)?)),
        Expr::Binary(Operator::Mul, a, b) => Some(join!("{}\u{202f}·\u{202f}{}", name_of(a)?, name_of(b)?)),
        _ => None,
    }
}
