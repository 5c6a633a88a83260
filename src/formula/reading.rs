//! What can be read off a working: which lines share a formula, and which ones decide its result.

use super::{Expr, Function, Operator, Step, Value, Working};

impl Step {
    /// The values that the formula takes, each once, from left to right.
    pub(crate) fn operands(&self) -> Vec<&Value> {
        let mut operands = Vec::new();
        self.formula.visit(false, &mut |value| {
            if !operands.contains(&value) {
                operands.push(value);
            }
        });
        operands
    }

    /// Its result, and then its operands.
    pub(crate) fn values(&self) -> Vec<&Value> {
        [vec![&self.result], self.operands()].concat()
    }

    /// The formula with the number of each operand in its place. It is the same for all uses of one formula.
    pub(crate) fn outline(&self) -> String {
        self.formula.outline(&self.operands())
    }
}

impl Working {
    /// For each step, whether the result rests on it, rather than on a rival that beat it in a min or max.
    pub(crate) fn decisive(&self) -> Vec<bool> {
        let (mut used, mut decisive) = (Vec::new(), Vec::new());
        let mut flags = vec![false; self.steps.len()];
        for (step, flag) in self.steps.iter().zip(&mut flags).rev() {
            // A step that nothing uses is a result, or the reason for a branch.
            *flag = decisive.contains(&&step.result) || !used.contains(&&step.result);
            step.formula.visit(false, &mut |value| used.push(value));
            if *flag {
                step.formula.visit(true, &mut |value| decisive.push(value));
            }
        }
        flags
    }
}

impl Expr {
    pub(super) fn visit<'a>(&'a self, winners_only: bool, found: &mut dyn FnMut(&'a Value)) {
        match self {
            Self::Constant(_) | Self::Pi => {}
            Self::Value(value) => found(value),
            Self::Unary(_, x) => x.visit(winners_only, found),
            Self::Binary(op @ (Operator::Min | Operator::Max), a, b)
                if winners_only && a.can_lose() && b.can_lose() =>
            {
                // Of equal values the first wins, whatever their last binary digits say.
                let lead = if *op == Operator::Min { a.value() - b.value() } else { b.value() - a.value() };
                if lead > 1e-12 * a.value().abs() { b } else { a }.visit(true, found);
            }
            Self::Binary(_, a, b) => [a, b].into_iter().for_each(|it| it.visit(winners_only, found)),
        }
    }

    /// A bare number beside a value is its limit, not its rival.
    fn can_lose(&self) -> bool {
        !matches!(self, Self::Constant(_))
    }

    pub(super) fn value(&self) -> f64 {
        match self {
            Self::Constant(value) => *value,
            Self::Pi => std::f64::consts::PI,
            Self::Value(value) => value.value,
            Self::Unary(function, x) => match function {
                Function::Neg => -x.value(),
                Function::Sin => x.value().to_radians().sin(),
                Function::Cos => x.value().to_radians().cos(),
                Function::Sqrt => x.value().sqrt(),
                Function::Abs => x.value().abs(),
            },
            Self::Binary(op, a, b) => {
                let (a, b) = (a.value(), b.value());
                match op {
                    Operator::Add => a + b,
                    Operator::Sub => a - b,
                    Operator::Mul => a * b,
                    Operator::Div => a / b,
                    Operator::Pow => a.powf(b),
                    Operator::Min => a.min(b),
                    Operator::Max => a.max(b),
                }
            }
        }
    }

    fn outline(&self, operands: &[&Value]) -> String {
        match self {
            Self::Constant(value) => value.to_string(),
            Self::Pi => "π".into(),
            Self::Value(value) => format!("#{}", operands.iter().take_while(|it| **it != value).count()),
            Self::Unary(function, x) => format!("{function:?}({})", x.outline(operands)),
            Self::Binary(op, a, b) => format!("{op:?}({};{})", a.outline(operands), b.outline(operands)),
        }
    }
}
