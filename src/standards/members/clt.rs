//! Cross-laminated timber: its layup, and how it chars.

use crate::form::{Limits, List};
use crate::formula::{Clause, Number, Quantity};

pub const LAYUP: List = List {
    name: "layup",
    item: quantity!("d", Length, "Lage", "Layer"),
    limits: Limits::new(5.0, 500.0),
    count: 1..=32,
    too_few: t!("Es braucht mindestens eine Lage.", "At least one layer is needed."),
    too_many: t!("Höchstens 32 Lagen.", "At most 32 layers."),
    add: t!("Lage hinzufügen", "Add layer"),
};

/// β_n in mm/min: EN 1995-1-2, Table 3.1. Beech chars like softwood.
pub(crate) const SOLID_RATE: f64 = 0.8;
pub(crate) const GLULAM_RATE: f64 = 0.7;
pub(crate) const BETA_N: &Quantity = quantity!("β_n", CharRate, "Abbrandrate", "Charring rate");
pub(crate) const MINUTES: &Quantity = quantity!("t", Minutes, "Branddauer", "Fire duration");

const D_CHAR: &Quantity = quantity!("d_char", Length, "Abbrandtiefe", "Char depth");
const FALL_OFF: Clause = Clause::Literature(t!("Holzforschung Austria"));
/// In mm/min: the first layer, and a later floor layer once it has a char layer of its own.
const FIRST_RATE: f64 = 0.65;

pub fn char_depth<N: Number>(beta_n: N, minutes: N) -> N {
    (beta_n * minutes).named(D_CHAR, Clause::En1995Fire("(3.2)"))
}

/// Where each charred layer falls off and bares the next. Behind the last layer, its rate runs on.
pub fn char_depth_with_fall_off<N: Number>(layup: &[f64], is_floor: bool, minutes: N) -> N {
    let stretches = layup.iter().enumerate().flat_map(|(i, &thickness)| match (i, is_floor) {
        (0, _) => [(thickness, FIRST_RATE), (0.0, 0.0)],
        (_, true) => [(thickness.min(25.0), 1.3), (thickness - 25.0, FIRST_RATE)],
        (_, false) => [(thickness, 0.86), (0.0, 0.0)],
    });
    let mut stretches = stretches.filter(|&(thickness, _)| thickness > 0.0).enumerate().peekable();
    let mut passed: Option<(f64, N)> = None;
    while let Some((i, (thickness, rate))) = stretches.next() {
        let lasts = N::of(thickness) / rate;
        let ends = passed.map_or(lasts, |(_, since)| since + lasts);
        if ends.value() >= minutes.value() || stretches.peek().is_none() {
            return passed
                .map_or(minutes * rate, |(depth, since)| N::of(depth) + (minutes - since) * rate)
                .named(D_CHAR, FALL_OFF);
        }
        let ends = N::tagged(i + 1, || {
            ends.named(
                quantity!(
                    "t_f",
                    Minutes,
                    "Zeit, bis der Abschnitt verkohlt ist",
                    "Time until this stretch has charred"
                ),
                FALL_OFF,
            )
        });
        passed = Some((passed.map_or(0.0, |(depth, _)| depth) + thickness, ends));
    }
    N::of(f64::NAN)
}

/// The char depth and the heated layer behind it that has no strength.
pub fn effective_depth<N: Number>(d_char: N, minutes: N) -> N {
    let clause = Clause::En1995Fire("4.2.2");
    let k_0 = (minutes / 20.0).lesser(N::of(1.0)).named(
        quantity!("k_0", Factor, "Anteil der Schicht ohne Festigkeit", "Share of the zero-strength layer"),
        clause,
    );
    let d_0 = N::given(7.0, quantity!("d_0", Length, "Schicht ohne Festigkeit", "Zero-strength layer"));
    (d_char + k_0 * d_0).named(quantity!("d_ef", Length, "Ideelle Abbrandtiefe", "Effective char depth"), clause)
}
