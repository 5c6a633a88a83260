//! A step of the working as MathML.

use super::{Expr, Function, Operator, Step, Unit, Value};
use crate::text::{Locale, Message, escape};

/// The digits that surely fit a printed line.
const LINE: usize = 82;

/// The four parts of a printed line. Browsers do not break a `<math>` element, so a long
/// formula comes as several, cut before an operator.
#[derive(Clone, Debug, PartialEq)]
pub struct Equation {
    pub symbol: String,
    pub formula: Vec<String>,
    /// The formula with numbers put in, in N and mm. Empty where it would only repeat the result.
    pub numbers: Vec<String>,
    pub result: String,
}

impl Step {
    pub fn equation(&self, locale: Locale) -> Equation {
        let pieces = |numbers| Writer { locale, numbers }.pieces(&self.formula);
        let (formula, numbers) = (pieces(false), pieces(true));
        let unit = match self.result.quantity.unit.label() {
            "" => String::new(),
            "°" => "<mtext>°</mtext>".into(),
            label => format!("<mspace width=\"0.25em\"/><mtext>{label}</mtext>"),
        };
        let is_copy = matches!(self.formula, Expr::Value(_)) || formula == numbers;
        Equation {
            symbol: self.result.symbol_mathml(),
            formula: if matches!(self.formula, Expr::Constant(_)) { Vec::new() } else { formula },
            numbers: if is_copy { Vec::new() } else { numbers },
            result: format!("<mn>{}</mn>{unit}", self.result.figure().plain(locale)),
        }
    }
}

impl Value {
    pub fn symbol_mathml(&self) -> String {
        // Upright, because italic letters are other code points: a PDF search would miss them.
        let letter = |base| format!("<mi mathvariant=\"normal\">{}</mi>", escape(base));
        match self.symbol.split_once('_') {
            Some((base, index)) => format!("<msub>{}<mtext>{}</mtext></msub>", letter(base), escape(index)),
            None => letter(&self.symbol),
        }
    }
}

/// How tightly a piece holds together. It is bracketed where its place asks for more.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
enum Binding {
    /// It starts with a minus.
    Signed,
    Sum,
    Product,
    /// A fraction, power, root or function: fine as a factor, not as the base of a power.
    Factor,
    Atom,
}

struct Writer {
    locale: Locale,
    numbers: bool,
}

impl Writer {
    /// The outermost sum or product, term by term. What would not fit a line is written flat, so that it can break.
    fn pieces(&self, expr: &Expr) -> Vec<String> {
        match expr {
            Expr::Binary(op @ (Operator::Add | Operator::Sub | Operator::Mul), a, b) => {
                let (left, sign, right) = infix(*op);
                let first = if self.write(a).1 >= left { self.pieces(a) } else { self.operand(a, left) };
                [first, after(sign, self.operand(b, right))].concat()
            }
            _ if self.width(expr) <= LINE => vec![self.write(expr).0],
            Expr::Binary(Operator::Div, a, b) => {
                [self.operand(a, Binding::Product), after("/", self.operand(b, Binding::Atom))].concat()
            }
            Expr::Binary(Operator::Pow, a, b) => {
                enclosed(&fence("("), self.pieces(a), &format!("<msup>{}{}</msup>", fence(")"), self.write(b).0))
            }
            Expr::Binary(op, ..) => {
                let items = arguments(*op, expr).into_iter().map(|item| self.pieces(item));
                let list = items.reduce(|list, item| [enclosed("", list, "<mo>;</mo>"), item].concat());
                enclosed(&[extreme_name(*op), &fence("{")].concat(), list.unwrap_or_default(), &fence("}"))
            }
            Expr::Unary(Function::Neg, x) => after("−", self.operand(x, Binding::Product)),
            Expr::Unary(function, x) => {
                let name = match function {
                    Function::Sqrt => "<mtext>√</mtext>",
                    Function::Abs => "<mi>abs</mi>",
                    _ => trig_name(*function),
                };
                enclosed(&[name, &fence("(")].concat(), self.pieces(x), &fence(")"))
            }
            Expr::Constant(_) | Expr::Pi | Expr::Value(_) => vec![self.write(expr).0],
        }
    }

    /// One piece, unless it would not fit a line.
    fn operand(&self, expr: &Expr, least: Binding) -> Vec<String> {
        match self.write(expr).1 {
            _ if self.width(expr) <= LINE => vec![self.within(expr, least)],
            binding if binding >= least => self.pieces(expr),
            _ => enclosed(&fence("("), self.pieces(expr), &fence(")")),
        }
    }

    /// Roughly, in digits.
    fn width(&self, expr: &Expr) -> usize {
        let digits = |number: Message| number.plain(self.locale).chars().count();
        match expr {
            Expr::Constant(value) => digits((*value).into()),
            Expr::Pi => 1,
            Expr::Value(value) if !self.numbers => 1 + value.symbol.chars().count() * 3 / 5,
            Expr::Value(value) => digits(value.figure()) + if value.quantity.unit.exponent() > 0 { 3 } else { 0 },
            Expr::Unary(_, x) => self.width(x) + 3,
            Expr::Binary(Operator::Div, a, b) => self.width(a).max(self.width(b)),
            Expr::Binary(op @ (Operator::Min | Operator::Max), ..) => {
                let widths: Vec<usize> = arguments(*op, expr).iter().map(|item| self.width(item) + 1).collect();
                5 + widths.chunks(items_in_a_row(widths.len())).map(|row| row.iter().sum::<usize>()).max().unwrap_or(0)
            }
            Expr::Binary(_, a, b) => self.width(a) + 2 + self.width(b),
        }
    }

    fn within(&self, expr: &Expr, least: Binding) -> String {
        match self.write(expr) {
            (written, binding) if binding >= least => written,
            (written, _) => bracket("(", &written, ")"),
        }
    }

    /// Always one element.
    fn write(&self, expr: &Expr) -> (String, Binding) {
        match expr {
            Expr::Constant(value) => self.number(Message::from(*value)),
            Expr::Pi => ("<mi mathvariant=\"normal\">π</mi>".into(), Binding::Atom),
            Expr::Value(value) if self.numbers => self.put_in(value),
            Expr::Value(value) => (value.symbol_mathml(), Binding::Atom),
            Expr::Unary(function, x) => self.unary(*function, x),
            Expr::Binary(op, a, b) => self.binary(*op, a, b),
        }
    }

    fn number(&self, number: Message) -> (String, Binding) {
        let digits = number.plain(self.locale);
        (format!("<mn>{digits}</mn>"), if digits.starts_with('−') { Binding::Signed } else { Binding::Atom })
    }

    fn put_in(&self, value: &Value) -> (String, Binding) {
        let unit = value.quantity.unit;
        let (number, binding) = self.number(match unit {
            Unit::Utilisation => Unit::Factor.figure(value.value),
            _ => value.figure(),
        });
        match unit.exponent() {
            0 if unit == Unit::Angle => (format!("<mrow>{number}<mtext>°</mtext></mrow>"), binding),
            0 => (number, binding),
            _ if value.value.abs() < 1e-6 => self.number(0.0.into()),
            exponent => (
                format!(
                    "<mrow>{number}<mo lspace=\"0\" rspace=\"0\">·</mo><msup><mn>10</mn><mn>{exponent}</mn></msup></mrow>"
                ),
                if binding == Binding::Signed { binding } else { Binding::Product },
            ),
        }
    }

    fn unary(&self, function: Function, x: &Expr) -> (String, Binding) {
        match function {
            Function::Neg => (format!("<mrow><mo>−</mo>{}</mrow>", self.within(x, Binding::Product)), Binding::Signed),
            Function::Sqrt => (format!("<msqrt>{}</msqrt>", self.write(x).0), Binding::Factor),
            Function::Abs => (bracket("|", &self.write(x).0, "|"), Binding::Atom),
            Function::Sin | Function::Cos => self.applied(trig_name(function), x),
        }
    }

    fn applied(&self, name: &str, x: &Expr) -> (String, Binding) {
        (format!("<mrow>{name}<mspace width=\"0.15em\"/>{}</mrow>", self.within(x, Binding::Atom)), Binding::Factor)
    }

    fn binary(&self, op: Operator, a: &Expr, b: &Expr) -> (String, Binding) {
        match op {
            Operator::Add | Operator::Sub | Operator::Mul => {
                let (left, sign, right) = infix(op);
                let (first, binding) = self.write(a);
                let first = if binding >= left { first } else { bracket("(", &first, ")") };
                let binding = match (op, binding) {
                    (Operator::Mul, _) => Binding::Product,
                    (_, Binding::Signed) => Binding::Signed,
                    _ => Binding::Sum,
                };
                (format!("<mrow>{first}<mo>{sign}</mo>{}</mrow>", self.within(b, right)), binding)
            }
            Operator::Div => (format!("<mfrac>{}{}</mfrac>", self.write(a).0, self.write(b).0), Binding::Factor),
            Operator::Pow => match a {
                Expr::Unary(function @ (Function::Sin | Function::Cos), x) => {
                    self.applied(&format!("<msup>{}{}</msup>", trig_name(*function), self.write(b).0), x)
                }
                _ => (format!("<msup>{}{}</msup>", self.within(a, Binding::Atom), self.write(b).0), Binding::Factor),
            },
            Operator::Min | Operator::Max => {
                let items = [arguments(op, a), arguments(op, b)].concat();
                let items: Vec<String> = items.into_iter().map(|item| self.write(item).0).collect();
                (format!("<mrow>{}{}</mrow>", extreme_name(op), bracket("{", &list(&items), "}")), Binding::Factor)
            }
        }
    }
}

/// All that a chain of min or of max compares.
fn arguments(op: Operator, expr: &Expr) -> Vec<&Expr> {
    match expr {
        Expr::Binary(inner, a, b) if *inner == op => [arguments(op, a), arguments(op, b)].concat(),
        _ => vec![expr],
    }
}

/// The least binding on the left, the sign, and the least binding on the right.
fn infix(op: Operator) -> (Binding, &'static str, Binding) {
    match op {
        Operator::Add => (Binding::Signed, "+", Binding::Sum),
        Operator::Sub => (Binding::Signed, "−", Binding::Product),
        _ => (Binding::Product, "·", Binding::Product),
    }
}

fn trig_name(function: Function) -> &'static str {
    if function == Function::Sin { "<mi>sin</mi>" } else { "<mi>cos</mi>" }
}

fn bracket(open: &str, inner: &str, close: &str) -> String {
    format!("<mrow><mo>{open}</mo>{inner}<mo>{close}</mo></mrow>")
}

fn extreme_name(op: Operator) -> &'static str {
    if op == Operator::Min { "<mi>min</mi>" } else { "<mi>max</mi>" }
}

/// A bracket whose partner stands in another piece.
fn fence(sign: &str) -> String {
    format!("<mo stretchy=\"false\">{sign}</mo>")
}

fn enclosed(open: &str, mut pieces: Vec<String>, close: &str) -> Vec<String> {
    pieces.first_mut().into_iter().for_each(|first| first.insert_str(0, open));
    pieces.last_mut().into_iter().for_each(|last| last.push_str(close));
    pieces
}

fn after(sign: &str, pieces: Vec<String>) -> Vec<String> {
    enclosed(&format!("<mo form=\"infix\">{sign}</mo>"), pieces, "")
}

/// A long list takes several rows, so that it stays within the margins.
fn items_in_a_row(items: usize) -> usize {
    if items <= 6 { 6 } else { 4 }
}

fn list(items: &[String]) -> String {
    let rows: Vec<String> = items.chunks(items_in_a_row(items.len())).map(|row| row.join("<mo>;</mo>")).collect();
    match &rows[..] {
        [row] => row.clone(),
        _ => format!("<mtable><mtr><mtd>{}</mtd></mtr></mtable>", rows.join("<mo>;</mo></mtd></mtr><mtr><mtd>")),
    }
}
