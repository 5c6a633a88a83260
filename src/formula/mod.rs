//! A formula is written once, generic over [`Number`].
//!
//! With `f64` it runs at full speed. With [`Traced`] it also records its expression, from which
//! the working is printed. All values are in N, mm and degrees; a [`Unit`] only says how one is shown.

/// A `&'static` [`Quantity`]: symbol, unit, meaning in German and in English.
macro_rules! quantity {
    ($symbol:literal, $unit:ident, $de:literal, $en:literal $(,)?) => {
        &$crate::formula::Quantity { symbol: $symbol, unit: $crate::formula::Unit::$unit, meaning: t!($de, $en) }
    };
}

mod clause;
mod comparison;
mod mathml;
mod number;
mod reading;
mod traced;
mod unit;
mod working;

pub use clause::Clause;
pub use comparison::{Comparison, Side};
pub use mathml::Equation;
pub use number::Number;
pub use traced::{Traced, trace};
pub use unit::{Quantity, Unit};
pub use working::{Expr, Function, Operator, Step, Value, Working};
