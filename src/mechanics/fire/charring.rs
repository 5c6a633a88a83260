//! How deep the fire reaches, and the joint that it leaves.

use super::input::{COVER, COVER_DENSITY, Cover, CoverMaterial, DENSITY, Fire};
use crate::formula::{Clause, Number};
use crate::mechanics::geometry::parts::{Edge, Fastened, Tag};
use crate::standards::clt::{BETA_N, GLULAM_RATE, MINUTES, SOLID_RATE, char_depth, effective_depth};
use crate::standards::fasteners::FastenerKind;
use crate::standards::grade::Family;
use crate::text::Text;

/// In minutes, for an outer plate under wood: 6.2.1.3.
const STEEL_LASTS: f64 = 5.0;

/// A joint that the rules hold for.
#[derive(Clone, Copy)]
pub struct Burning<'a> {
    pub joint: &'a Fastened,
    pub fire: &'a Fire,
    /// The minutes that its fasteners stand unprotected: Table 6.1.
    t_d: f64,
}

impl<'a> Burning<'a> {
    /// Fails with the reason why the rules do not hold.
    pub fn new(joint: &'a Fastened, fire: &'a Fire) -> Result<Self, Text> {
        if joint.layers.len() != 3 || joint.layers[0] != joint.layers[2] {
            return Err(t!(
                "die Regeln gelten nur für drei symmetrische Lagen",
                "the rules hold only for three symmetric layers"
            ));
        }
        if joint.members.iter().any(|member| member.material.panel().is_some()) {
            return Err(t!("keine Regel für Holzwerkstoffe", "there is no rule for wood panels"));
        }
        if joint.is_steel(0) && fire.cover.is_none_or(|cover| cover.material != CoverMaterial::Wood) {
            return Err(t!("Außenbleche ohne Abdeckung aus Holz", "outer plates without a cover of wood"));
        }
        let t_d = match (joint.fastener.kind, joint.fastener.diameter) {
            (FastenerKind::Dowel, _) => 20.0,
            (FastenerKind::Bolt | FastenerKind::FittedBolt, _)
            | (FastenerKind::Nail, 2.8..)
            | (FastenerKind::Screw, 3.5..) => 15.0,
            _ => {
                return Err(t!(
                    "die Regeln gelten für Stabdübel, Bolzen, Nägel ab 2,8 mm und Schrauben ab 3,5 mm",
                    "the rules hold for dowels, bolts, nails from 2.8 mm and screws from 3.5 mm"
                ));
            }
        };
        Ok(Self { joint, fire, t_d })
    }

    pub fn timbers(self) -> impl Iterator<Item = usize> + 'a {
        (0..self.joint.members.len()).filter(move |&k| self.joint.members[k].material.is_timber())
    }

    /// The timber whose faces burn. Outer plates do not shield the one between them from the heat.
    pub fn facing(self) -> usize {
        self.joint.layers[usize::from(self.joint.is_steel(0))].index()
    }

    pub fn is_glulam(self, member: usize) -> bool {
        self.joint.members[member].material.properties().is_some_and(|grade| grade.family == Family::Glulam)
    }

    fn rate<N: Number>(self, member: usize) -> N {
        N::given(if self.is_glulam(member) { GLULAM_RATE } else { SOLID_RATE }, BETA_N)
    }

    fn minutes<N: Number>(self) -> N {
        N::tagged("fi", || N::given(self.fire.minutes, MINUTES))
    }

    fn unprotected<N: Number>(t_d: f64) -> N {
        let quantity =
            quantity!("t_d,fi", Minutes, "Feuerwiderstand ohne Schutz", "Fire resistance without protection");
        N::tagged("", || N::of(t_d).named(quantity, Clause::En1995Fire("6.2.1.1")))
    }

    /// The wood that bridges the minutes beyond `t_d`.
    fn bridging<N: Number>(self, member: usize, t_d: f64) -> N {
        (self.rate::<N>(member) * 1.5 * (self.minutes::<N>() - Self::unprotected::<N>(t_d))).greater(N::of(0.0))
    }

    /// When charring begins behind the cover, and the least time that replaces a_fi: 6.2.1.2.
    pub fn delay<N: Number>(self) -> Option<[N; 2]> {
        let Cover { material, thickness, density } = self.fire.cover?;
        N::tagged("", || {
            let h_p = N::given(thickness, COVER);
            let t_ch = match material {
                CoverMaterial::Wood => {
                    let by_density = (N::of(450.0) / N::given(density.unwrap_or(COVER_DENSITY), DENSITY)).root();
                    let rate = by_density * 0.9 * (N::of(20.0) / h_p.lesser(N::of(20.0))).root();
                    let quantity =
                        quantity!("β_0,p", CharRate, "Abbrandrate der Bekleidung", "Charring rate of the cover");
                    h_p / rate.named(quantity, Clause::En1995Fire("3.4.2(9)"))
                }
                _ => h_p * 2.8 - 14.0,
            };
            let credit = if material == CoverMaterial::GypsumF { 1.2 } else { 0.5 };
            let least = self.minutes::<N>() - Self::unprotected::<N>(self.t_d) * credit;
            Some([
                t_ch.named(
                    quantity!("t_ch", Minutes, "Beginn des Abbrands", "Start of charring"),
                    Clause::En1995Fire("3.4.3.3"),
                ),
                least.named(
                    quantity!("t_ch,min", Minutes, "Erforderlicher Beginn", "Start that is required"),
                    Clause::En1995Fire("6.2.1.2"),
                ),
            ])
        })
    }

    pub fn is_covered(self) -> bool {
        self.delay::<f64>().is_some_and(|[t_ch, least]| t_ch >= least - 1e-9)
    }

    pub fn a_fi<N: Number>(self, member: usize) -> N {
        N::tagged(Tag(member), || {
            let quantity = quantity!("a_fi", Length, "Zuschlag für den Brand", "Allowance for the fire");
            match self.delay::<N>().filter(|_| self.is_covered()) {
                Some([t_ch, least]) => {
                    N::of(0.0).because(t_ch).because(least).named(quantity, Clause::En1995Fire("6.2.1.2"))
                }
                None => self.bridging::<N>(member, self.t_d).named(quantity, Clause::En1995Fire("(6.1)")),
            }
        })
    }

    /// The wood that outer plates need over them.
    pub fn over_steel(self) -> Option<f64> {
        self.joint.is_steel(0).then(|| self.bridging(self.facing(), STEEL_LASTS))
    }

    /// The char depth, and with it the layer that has no strength. No cover is counted.
    pub fn depths<N: Number>(self, member: usize) -> [N; 2] {
        let rate = N::tagged(Tag(member), || self.rate(member));
        N::tagged(format_args!("{},fi", Tag(member)), || {
            let d_char = char_depth(rate, self.minutes());
            [d_char, effective_depth(d_char, self.minutes())]
        })
    }

    /// Of the plugs, where the fasteners need any: 6.2.1.1(3).
    pub fn plug_length(self) -> Option<f64> {
        let is_bare =
            self.joint.fastener.kind.has_washers() || self.joint.clamps.is_some() || self.fire.is_beyond_r30();
        Some(self.a_fi(self.facing())).filter(|&a_fi| a_fi > 0.0 && is_bare && !self.joint.is_steel(0))
    }

    /// For the fasteners: less a_fi at the outer faces and at `edges`, and `ends` times that at each end.
    pub fn shrunk(self, edges: &[Edge], ends: f64) -> Fastened {
        let mut joint = self.narrowed(edges, |k| self.a_fi(k));
        if !joint.is_steel(0) {
            let a_fi: f64 = self.a_fi(self.facing());
            [0, 2].into_iter().for_each(|layer| joint.layers[layer].thickness -= a_fi);
            // The head's side loses its wood, and the penetration stays.
            let has_point = joint.fastener.kind.has_point();
            joint.fastener.length.iter_mut().filter(|_| has_point).for_each(|length| *length -= a_fi);
        }
        for k in self.timbers() {
            let (member, lost) = (&mut joint.members[k], ends * self.a_fi::<f64>(k));
            // Square to a skew cut, the loss is longer along the grain.
            let along = member.cuts.iter().map(|cut| lost / cut.normal.x.abs()).fold(lost, f64::max);
            member.end = member.end.map(|end| end - along);
            member.cuts.iter_mut().for_each(|cut| *cut = cut.grown(-lost));
        }
        joint
    }

    /// For the timbers' sections: less d_ef at the outer faces and at `edges`.
    pub fn residual(self, edges: &[Edge]) -> Fastened {
        let d_ef = |k: usize| self.depths::<f64>(k)[1];
        let mut joint = self.narrowed(edges, d_ef);
        let faces = if joint.is_steel(0) { [1, 1] } else { [0, 2] };
        faces.into_iter().for_each(|layer| joint.layers[layer].thickness -= d_ef(self.facing()));
        // Charring does not make a timber stronger.
        joint.members.iter_mut().for_each(|member| member.k_h = false);
        joint
    }

    fn narrowed(self, edges: &[Edge], lost: impl Fn(usize) -> f64) -> Fastened {
        let mut joint = self.joint.clone();
        for (k, edge) in self.timbers().flat_map(|k| edges.iter().map(move |edge| (k, edge))) {
            joint.members[k].height -= lost(k);
            joint.members[k].offset -= edge.sign() * lost(k) / 2.0;
        }
        joint
    }
}
