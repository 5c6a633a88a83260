//! Johansen's modes with a layer in the shear plane.
//!
//! The forms are derived here from the balance of moments at the shear plane; they are not the
//! published equations of Blaß, Laskewitz or Werner. Each is a root of a quadratic, Q(k, a, c).

use super::johansen::{Bed, Mechanism, Pair};
use crate::formula::{Clause, Number, Quantity};
use Mechanism::{Crushing, OneHinge, Rotation, TwoHinges};

pub const CLAUSE: Clause =
    Clause::Literature(t!("aus Johansens Theorie hergeleitet", "derived from Johansen's theory"));
const A: &Quantity = quantity!("a", Length, "Hilfswert", "Auxiliary value");

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Attachment {
    /// An interlayer that can slide on both members.
    Loose,
    /// An interlayer that moves with member 0 or 1.
    Fixed(usize),
    /// One layer on each member.
    Reinforcement,
}

#[derive(Clone, Copy)]
pub struct Lining<N> {
    pub attachment: Attachment,
    pub s: N,
    pub f: N,
}

impl<N: Number> Lining<N> {
    /// What the layer bears when it is crushed through, and so what its bond must carry.
    pub fn bearing(&self, d: N) -> N {
        self.f * self.s * d
    }
}

pub struct Layered<N> {
    pair: Pair<N>,
    lining: Lining<N>,
    m: N,
    z: N,
}

/// The positive root of R²/k + 2 a R = c.
fn q<N: Number>(k: N, a: N, c: N) -> N {
    k * ((a.squared() + c / k).root() - a)
}

/// The moment with which a member holds the fastener at its face, for a shear r = R/d: (c − 2 p r − r²/g) d/2.
#[derive(Clone, Copy)]
struct Hold<N> {
    c: N,
    p: Option<N>,
    g: N,
}

/// Leaves a term that does not exist out of the printed formula.
fn plus<N: Number>(sum: N, term: Option<N>) -> N {
    term.map_or(sum, |term| sum + term)
}

impl<N: Number> Layered<N> {
    pub fn new(pair: Pair<N>, lining: Lining<N>) -> Self {
        let f1 = pair.beds[0].f;
        let m = (pair.pin.m_y / (f1 * pair.pin.d))
            .named(quantity!("m", Area, "Bezogenes Fließmoment", "Relative yield moment"), CLAUSE);
        let z = (lining.s.squared() * lining.f / f1)
            .named(quantity!("z", Area, "Bezogene Schichtfestigkeit", "Relative strength of the layer"), CLAUSE);
        Self { pair, lining, m, z }
    }

    pub fn capacity(&self, mechanism: Mechanism) -> N {
        let (d, bare) = (self.pair.pin.d, || self.pair.capacity(mechanism, 1.0));
        let closed_form = || {
            let [k, a, c] = self.terms(mechanism);
            let k = k.named(quantity!("k", Factor, "Hilfswert", "Auxiliary value"), CLAUSE);
            self.pair.beds[0].f
                * d
                * q(k, a.named(A, CLAUSE), c.named(quantity!("c", Area, "Hilfswert", "Auxiliary value"), CLAUSE))
        };
        match (self.lining.attachment, mechanism) {
            (Attachment::Reinforcement, Crushing(_)) => bare() + self.lining.bearing(d),
            (Attachment::Fixed(own), Crushing(crushed)) if own == crushed => bare() + self.lining.bearing(d),
            (_, Crushing(_)) => bare(),
            (Attachment::Reinforcement, _) => closed_form() + self.lining.bearing(d),
            (Attachment::Loose, _) => self.capped(closed_form(), mechanism),
            (Attachment::Fixed(own), _) => self.fixed(own, mechanism),
        }
    }

    /// Whether a reinforcement's form holds: with c < 0, the mode would need a negative length of timber.
    /// For two hinges that is 2m ≥ z, which puts them in the timber.
    pub fn holds_for(&self, mechanism: Mechanism) -> bool {
        self.lining.attachment != Attachment::Reinforcement
            || matches!(mechanism, Crushing(_))
            || self.terms(mechanism)[2].value() >= 0.0
    }

    /// k, a and c for a loose interlayer or a reinforcement.
    fn terms(&self, mechanism: Mechanism) -> [N; 3] {
        let Self { pair: Pair { beds, beta, .. }, lining: Lining { s, .. }, m, z } = *self;
        let (t1, t2, one) = (beds[0].t, beds[1].t, N::of(1.0));
        let is_loose = self.lining.attachment == Attachment::Loose;
        let [k, a, c] = match mechanism {
            Rotation => [beta / (one + beta), t1 + t2, t1.squared() + beta * t2.squared()],
            OneHinge(0) => [beta / (N::of(2.0) + beta), t1, t1.squared() + m * 4.0],
            OneHinge(_) => [beta / (one + beta * 2.0), t2, beta * t2.squared() + m * 4.0],
            _ if is_loose => return [beta / (one + beta), s, m * 4.0 + z / 2.0],
            _ => return [beta * 2.0 / (one + beta), s, m * 2.0 - z],
        };
        if is_loose { [k, a + s * 2.0, c + z] } else { [k, a + s * 4.0, c - z * 4.0] }
    }

    /// In a thick, strong interlayer a hinge can form before the middle, and the layer then acts
    /// as a member of its own. The closed form, which has no hinge there, would give too much.
    fn capped(&self, value: N, mechanism: Mechanism) -> N {
        let Lining { s, f, .. } = self.lining;
        let (member, with_layer) = match mechanism {
            OneHinge(member) => (member, OneHinge(0)),
            TwoHinges => (usize::from(self.pair.beta.value() < 1.0), TwoHinges),
            _ => return value,
        };
        let cap = Pair::new(self.pair.pin, [self.pair.beds[member], Bed { f, t: s }], false).capacity(with_layer, 1.0);
        let forms = f.value() > 0.0
            && cap.value() < value.value()
            && 2.0 * cap.value() <= self.lining.bearing(self.pair.pin.d).value();
        if forms {
            cap.named(quantity!("R_S", Force, "Fließgelenk in der Schicht", "Hinge within the layer"), CLAUSE)
                .lesser(value)
        } else {
            value
        }
    }

    fn hold(&self, member: usize, mechanism: Mechanism) -> Hold<N> {
        let (bed, pin) = (self.pair.beds[member], self.pair.pin);
        match mechanism == Rotation || mechanism == OneHinge(member) {
            true => Hold { c: bed.f * bed.t.squared() / 2.0, p: Some(bed.t / 2.0), g: bed.f * 2.0 },
            false => Hold { c: pin.m_y * 2.0 / pin.d, p: None, g: bed.f },
        }
    }

    /// The layer and its member are one body. Its hinge, or the point about which the fastener turns,
    /// lies in the timber if the layer is crushed through, and else in the layer.
    fn fixed(&self, member: usize, mechanism: Mechanism) -> N {
        let (Lining { s, f, .. }, bed, d) = (self.lining, self.pair.beds[member], self.pair.pin.d);
        let (own, other) = (self.hold(member, mechanism), self.hold(1 - member, mechanism));
        let (in_layer, in_timber) = (f * s, bed.f * bed.t);
        let root = |g: N, a: N, c: N| {
            let k = (g * other.g / (g + other.g)).named(quantity!("k", Stress, "Hilfswert", "Auxiliary value"), CLAUSE);
            q(k, a.named(A, CLAUSE), c.named(quantity!("c", SmallForce, "Hilfswert", "Auxiliary value"), CLAUSE))
        };
        let a = plus(plus(s + in_layer / other.g, own.p), other.p);
        let c = own.c + other.c - f * s.squared() - in_layer.squared() / other.g;
        let c = other.p.map_or(c, |p| c - p * 2.0 * in_layer);
        // The timber's share at which the hinge or the turning point reaches the layer.
        let least = if own.p.is_some() { -in_timber.value() } else { 0.0 };
        let surplus =
            c.value() - 2.0 * a.value() * least - least * least * (1.0 / own.g.value() + 1.0 / other.g.value());
        if surplus >= 0.0 || in_layer.value() + least <= 0.0 {
            return d * (in_layer + root(own.g, a, c));
        }
        let both = in_layer + in_timber;
        d * match own.p {
            None => root(f, other.p.unwrap_or(N::of(0.0)), own.c + other.c),
            Some(_) => root(
                f * 2.0,
                plus(both / (f * 2.0), other.p),
                other.c + f * s.squared() + in_timber * (s * 2.0 + bed.t) - both.squared() / (f * 2.0),
            ),
        }
    }
}
