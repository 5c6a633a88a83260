//! The German annex's simplified method: the mode with the most hinges, reduced where a member is too thin for it.

use super::johansen::{Bed, Mechanism, Mode, Pair, Pin, Plated};
use crate::formula::{Clause, Number, Quantity};

pub const GAMMA_M: f64 = 1.1;
pub const CLAUSE: Clause = Clause::GermanAnnex("NCI 8.2");
const T_REQ: &Quantity = quantity!("t_req", Length, "Mindestdicke", "Required thickness");

const fn mode(letter: &'static str, mechanism: Mechanism) -> Mode {
    Mode { letter, mechanism, factor: 1.0, en: "", din: "" }
}

pub static TWO_HINGES: Mode = mode("NA", Mechanism::TwoHinges);
pub static THIN_PLATE: Mode = mode("NA,1", Mechanism::OneHinge(1));

fn hinge_depth<N: Number>(Pin { d, m_y }: Pin<N>, bed: Bed<N>) -> N {
    (m_y / (bed.f * d)).root()
}

/// `tag` gives the subscript for each of the two members.
pub fn timber<N: Number>(pair: &Pair<N>, inner: [bool; 2], tag: impl Fn(usize) -> String) -> N {
    let [first, second] = [0, 1].map(|i| {
        let (own, other) = (pair.beds[i], pair.beds[1 - i]);
        let r = (other.f / (own.f + other.f)).root();
        let required = if inner[i] { r * 4.0 } else { r * 2.0 + 2.0 } * 1.15 * hinge_depth(pair.pin, own);
        own.t / N::tagged(tag(i), || required.named(T_REQ, CLAUSE))
    });
    pair.capacity(Mechanism::TwoHinges, 1.0) * first.lesser(second).lesser(N::of(1.0))
}

pub fn plated<N: Number>(joint: &Plated<N>) -> N {
    let two = N::of(2.0);
    let (mode, multiple) = match (joint.thick, joint.inner_timber) {
        (true, _) => (&TWO_HINGES, N::of(4.0)),
        (false, false) => (&THIN_PLATE, two + two.root()),
        (false, true) => (&THIN_PLATE, two * two.root()),
    };
    let required = (multiple * 1.15 * hinge_depth(joint.pin, joint.timber)).named(T_REQ, CLAUSE);
    joint.capacity(mode.mechanism, None) * (joint.timber.t / required).lesser(N::of(1.0))
}
