//! The printed formula is read back by an independent parser, and must give the value.

use crate::support::*;
use holzfuge::formula::{Clause, Expr, Function, Number, Operator, Quantity, Step, Traced, Unit, trace};
use holzfuge::standards::annex::Rules;
use holzfuge::text::{Lang, Locale, Precision, Text, format_number, parse_number};
use proptest::prelude::*;
use roxmltree::{Document, Node};

/// Writes MathML out as a reader sees it. An `mrow` is invisible, so it groups nothing.
fn as_seen(node: Node) -> String {
    let children: Vec<String> = node.children().filter(Node::is_element).map(as_seen).collect();
    match node.tag_name().name() {
        "mfrac" => format!("[({})/({})]", children[0], children[1]),
        "msqrt" => format!("[√({})]", children.concat()),
        "msup" => format!("{}^({})", children[0], children[1]),
        "mo" if node.text() == Some("|") => if node.prev_sibling().is_none() { "abs(" } else { ")" }.into(),
        "mn" | "mo" | "mi" | "mtext" => node.text().unwrap().into(),
        _ => children.concat(),
    }
}

struct Reader<'a>(&'a str);

impl Reader<'_> {
    fn eat(&mut self, token: &str) -> bool {
        self.0.strip_prefix(token).map(|rest| self.0 = rest).is_some()
    }

    fn sum(&mut self) -> f64 {
        let mut value = if self.eat("−") { -self.product() } else { self.product() };
        loop {
            match () {
                () if self.eat("+") => value += self.product(),
                () if self.eat("−") => value -= self.product(),
                () => return value,
            }
        }
    }

    fn product(&mut self) -> f64 {
        let mut value = self.power();
        loop {
            match () {
                () if self.eat("·") => value *= self.power(),
                () if self.eat("/") => value /= self.power(),
                () => return value,
            }
        }
    }

    fn power(&mut self) -> f64 {
        let is_tall = self.0.starts_with('[');
        let base = self.atom();
        if !self.eat("^") {
            return base;
        }
        assert!(!is_tall, "a fraction or root needs brackets under an exponent");
        base.powf(self.atom())
    }

    fn until(&mut self, close: &str) -> f64 {
        let value = self.sum();
        assert!(self.eat(close), "expected {close} before {}", self.0);
        value
    }

    fn atom(&mut self) -> f64 {
        for (name, function) in [("sin", f64::sin as fn(f64) -> f64), ("cos", f64::cos)] {
            if self.eat(name) {
                let exponent = if self.eat("^") { self.atom() } else { 1.0 };
                return function(self.atom().to_radians()).powf(exponent);
            }
        }
        for (name, pick) in [("min{", f64::min as fn(f64, f64) -> f64), ("max{", f64::max)] {
            if self.eat(name) {
                let mut value = self.sum();
                while self.eat(";") {
                    value = pick(value, self.sum());
                }
                assert!(self.eat("}"));
                return value;
            }
        }
        match () {
            () if self.eat("(") => self.until(")"),
            () if self.eat("[") => self.until("]"),
            () if self.eat("√(") => self.until(")").sqrt(),
            () if self.eat("abs(") => self.until(")").abs(),
            () if self.eat("π") => std::f64::consts::PI,
            () => {
                let (digits, rest) =
                    self.0.split_at(self.0.find(|c: char| !c.is_ascii_digit() && c != '.').unwrap_or(self.0.len()));
                self.0 = rest.strip_prefix('°').unwrap_or(rest);
                digits.parse().unwrap_or_else(|_| panic!("expected a number before {rest}"))
            }
        }
    }
}

fn read_back(pieces: &[String]) -> f64 {
    let seen = as_seen(Document::parse(&format!("<math>{}</math>", pieces.concat())).unwrap().root_element());
    let mut reader = Reader(&seen);
    let value = reader.sum();
    assert_eq!(reader.0, "", "in {seen}");
    value
}

const X: &Quantity = &Quantity { symbol: "x", unit: Unit::Factor, meaning: Text(&["x", "x"]) };
const F: &Quantity = &Quantity { symbol: "F", unit: Unit::Force, meaning: Text(&["F", "F"]) };

fn build<N: Number>(expr: &Expr) -> N {
    match expr {
        Expr::Constant(value) if value.abs() > 8.0 => N::given(value / 1000.0, F),
        Expr::Constant(value) => N::given(*value, X),
        Expr::Pi | Expr::Value(_) => N::pi(),
        Expr::Unary(function, x) => {
            let x: N = build(x);
            match function {
                Function::Neg => -x,
                Function::Sin => x.sine(),
                Function::Cos => x.cosine(),
                Function::Sqrt => x.magnitude().root(),
                Function::Abs => x.magnitude(),
            }
        }
        Expr::Binary(op, a, b) => {
            let (a, b): (N, N) = (build(a), build(b));
            match op {
                Operator::Add => a + b,
                Operator::Sub => a - b,
                Operator::Mul => a * b,
                Operator::Div => a / (b.magnitude() + 1.0),
                Operator::Pow => a.squared(),
                Operator::Min => a.lesser(b),
                Operator::Max => a.greater(b),
            }
        }
    }
}

#[test]
fn a_rendered_formula_keeps_the_brackets_that_its_value_needs() {
    use {Function::*, Operator::*};
    let leaf = prop_oneof![9 => (-12..=12).prop_map(|n: i32| Expr::Constant(n.into())), 1 => Just(Expr::Pi)];
    let trees = leaf.prop_recursive(4, 20, 2, |inner| {
        prop_oneof![
            1 => (prop::sample::select(&[Neg, Sin, Cos, Sqrt, Abs][..]), inner.clone()).prop_map(|(f, x)| Expr::Unary(f, x.into())),
            3 => (prop::sample::select(&[Add, Sub, Mul, Div, Pow, Min, Max][..]), inner.clone(), inner).prop_map(|(op, a, b)| Expr::Binary(op, a.into(), b.into())),
        ]
    });
    for_all(4000, trees, |tree| {
        let working = trace(|| vec![(build::<Traced>(&tree) + Traced::given(1.0, X)).named(X, Clause::Mechanics)]);
        let expected = build::<f64>(&tree) + 1.0;
        assert_eq!(working.result(), Some(expected));
        assert_near(
            read_back(&working.steps[0].equation(Lang::En.into()).numbers),
            expected,
            1e-6 * expected.abs().max(1.0),
        );
    });
}

/// What a checking engineer does with a pocket calculator. Shown numbers have three digits or more.
#[test]
fn the_numbers_put_in_give_the_printed_result_in_every_reference_case() {
    for project in CASE_FILES.iter().map(|file| case_project(file)) {
        for position in &project.positions {
            for check in &project.evaluate(position).unwrap().checks {
                for step in position.joint.working(&Rules::default(), check).steps {
                    let (Step { result, .. }, numbers) = (&step, step.equation(Lang::En.into()).numbers);
                    if !numbers.is_empty() {
                        let slack = 0.005 * result.value.abs() + result.quantity.unit.to_base(0.002);
                        assert!(
                            (read_back(&numbers) - result.value).abs() <= slack,
                            "{} in {}",
                            result.symbol,
                            position.name
                        );
                    }
                }
            }
        }
    }
}

#[test]
fn a_nan_survives_min_and_max() {
    assert!(
        [f64::NAN.lesser(1.0), 1.0.lesser(f64::NAN), f64::NAN.greater(1.0), 1.0.greater(f64::NAN)]
            .iter()
            .all(|it| it.is_nan())
    );
}

#[test]
fn a_failing_value_is_never_shown_as_one() {
    let shown = |value, decimals| format_number(value, Precision::Ratio, Locale { lang: Lang::En, decimals });
    assert_eq!(
        [shown(1.0, 2), shown(1.000_000_1, 2), shown(1.004, 0), shown(1.000_01, 3), shown(0.705_49, 4)],
        ["1.00", "1.01", "1.01", "1.001", "0.7055"]
    );
}

#[test]
fn numbers_are_shown_in_the_language_and_entered_digits_are_kept() {
    let shown = |value, precision| format_number(value, precision, Lang::De.into());
    assert_eq!(shown(-1234.5, Precision::Padded), "−1234,50");
    assert_eq!(shown(0.125, Precision::Padded), "0,125");
    assert_eq!(shown(0.012_345, Precision::Chosen), "0,0123");
    assert_eq!(shown(-1e-13, Precision::Chosen), "0,00");
    assert_eq!(shown(100.0, Precision::Trimmed(1)), "100");
}

#[test]
fn a_number_may_be_typed_with_a_comma_or_a_point() {
    assert_eq!(["1,5", " 1.5 ", "−2", "1e3"].map(parse_number), [1.5, 1.5, -2.0, 1000.0].map(Some));
    assert_eq!(["", "abc", "NaN", "inf", "1e999", "1.234,5", "1 2", "12mm"].map(parse_number), [None; 8]);
}

#[test]
fn a_formula_too_wide_for_a_line_comes_in_short_pieces_and_keeps_its_value() {
    fn wide<N: Number>() -> N {
        let sum = |from: u32| (from..from + 14).map(|i| N::given(i.into(), F)).reduce(N::sub).unwrap();
        (-(sum(1).squared() + sum(2).magnitude()).root() / (sum(3) * sum(4)) * sum(5).lesser(sum(6)))
            .named(X, Clause::Mechanics)
    }
    let numbers = trace(|| vec![wide::<Traced>()]).steps[0].equation(Lang::En.into()).numbers;
    assert!(numbers.iter().all(|piece| piece.matches("·</mo><msup>").count() <= 1));
    assert_near(read_back(&numbers), wide::<f64>(), 1e-9);
}
