//! The modes that each method weighs in one shear plane, and the design capacity that follows.

use super::stack::Stack;
use crate::formula::{Clause, Number, Quantity};
use crate::mechanics::fastening::parts::fastener::Method;
use crate::mechanics::fastening::parts::tags::{Purpose, Tag};
use crate::standards::annex::GAMMA_M;
use crate::standards::duration::Situation;
use crate::standards::fasteners::FastenerKind;
use crate::standards::johansen::{Bed, DOUBLE, Mechanism, Mode, Pair, Plated, SINGLE};
use crate::standards::layered::{self, Layered};
use crate::standards::simplified;
use crate::text::Text;
use std::fmt;

pub const R_D: &Quantity =
    quantity!("F_v,Rd", Force, "Tragfähigkeit je Fuge und Stift", "Capacity per plane and fastener");
const ONLY_IN_OUTER_PLANES: Text = t!("nur in einer äußeren Fuge möglich", "possible in an outer plane only");
const NEVER_A_MIDDLE_MEMBER: Text =
    t!("symmetrisch: Die Außenlage ist kein Mittelholz", "symmetric: the outer layer is no middle member");

/// A stretch that turns through several layers. It has the most favourable code factors, so that it governs only where the mechanics say so.
pub static TURNING: Mode = Mode { letter: "r", mechanism: Mechanism::TwoHinges, factor: 1.15, en: "", din: "" };

#[derive(Clone, Copy)]
pub struct Candidate<N> {
    pub mode: &'static Mode,
    /// The layers that are the mode's members 0 and 1.
    pub layers: [usize; 2],
    pub r_k: N,
    /// Beside a thin steel plate.
    pub thin: bool,
    pub excluded: Option<Text>,
}

impl<N: Number> Stack<N> {
    /// A plane's two layers at their angles to the force; `None` for steel.
    pub fn beds(&self, tag: Tag, alpha: [N; 2]) -> [Option<Bed<N>>; 2] {
        [0, 1].map(|side| {
            let (layer, stratum) = (tag.0 + side, &self.strata[tag.0 + side]);
            let f = N::tagged(format_args!("{},{tag}", layer + 1), || Some(stratum.embedment?.at(alpha[side])))?;
            Some(Bed {
                f,
                t: if tag.1 == Purpose::PassThrough && !self.assembly.is_outer(layer) {
                    let half = quantity!("t_p", Length, "Halbe Dicke einer Innenlage", "Half of an inner layer");
                    N::tagged(layer + 1, || (stratum.t / 2.0).named(half, Clause::Ours))
                } else {
                    stratum.t
                },
            })
        })
    }

    /// Every mode of a plane, the excluded ones too.
    pub fn modes(&self, tag: Tag, alpha: [N; 2], out: &mut Vec<Candidate<N>>) {
        let plane = tag.0;
        out.clear();
        match self.beds(tag, alpha) {
            [Some(first), Some(second)] => self.between_timbers(tag, [first, second], out),
            [Some(timber), None] => self.beside_steel(tag, timber, [plane, plane + 1], out),
            [None, Some(timber)] => self.beside_steel(tag, timber, [plane + 1, plane], out),
            [None, None] => {}
        }
    }

    fn between_timbers(&self, tag: Tag, beds: [Bed<N>; 2], out: &mut Vec<Candidate<N>>) {
        let (Tag(plane, purpose), assembly) = (tag, &self.assembly);
        let both = [plane, plane + 1];
        if self.method == Method::Simplified {
            let pair = N::tagged(tag, || Pair::new(self.pin, beds, false));
            let r_k = simplified::timber(&pair, both.map(|layer| !assembly.is_outer(layer)), |side| {
                format!("{},{tag}", plane + side + 1)
            });
            return out.push(self.candidate(&simplified::TWO_HINGES, both, r_k, &tag));
        }
        let (Purpose::Plane { symmetric }, false) = (purpose, assembly.is_single_shear()) else {
            let pair = N::tagged(tag, || Pair::new(self.pin, beds, false));
            return out
                .extend(SINGLE.iter().map(|mode| self.candidate(mode, both, self.johansen(&pair, mode, &tag), &tag)));
        };
        // The first view has an odd-numbered layer at the side, as the outer layers of a symmetric stack are.
        let views = [("", plane % 2), ("a", 1 - plane % 2)];
        for (view, side) in views.into_iter().take(if self.lining.is_some() { 1 } else { 2 }) {
            let (layers, tag) = ([both[side], both[1 - side]], format_args!("{tag}{view}"));
            let pair = N::tagged(tag, || Pair::new(self.pin, [beds[side], beds[1 - side]], true));
            // Mode k is the same from both sides.
            for mode in &DOUBLE[..if view.is_empty() { 4 } else { 3 }] {
                let inner_plane = !assembly.is_outer(plane) && !assembly.is_outer(plane + 1);
                let excluded = match mode.mechanism {
                    _ if symmetric && assembly.is_outer(layers[1]) => Some(NEVER_A_MIDDLE_MEMBER),
                    Mechanism::OneHinge(_) if inner_plane && self.method == Method::Din1052 => {
                        Some(ONLY_IN_OUTER_PLANES)
                    }
                    _ => None,
                };
                out.push(Candidate {
                    excluded,
                    ..self.candidate(mode, layers, self.johansen(&pair, mode, &tag), &tag)
                });
            }
        }
    }

    fn johansen(&self, pair: &Pair<N>, mode: &Mode, tag: &dyn fmt::Display) -> N {
        let Some(lining) = self.lining else {
            return pair.capacity(mode.mechanism, if self.method == Method::Ec5 { mode.factor } else { 1.0 });
        };
        let layered = N::tagged(tag, || Layered::new(*pair, lining));
        N::tagged(format_args!("{},{tag}", mode.letter), || layered.capacity(mode.mechanism))
    }

    /// `layers` are the timber and the plate.
    fn beside_steel(&self, tag: Tag, timber: Bed<N>, layers: [usize; 2], out: &mut Vec<Candidate<N>>) {
        let inner_timber = !self.assembly.is_outer(layers[0]) && tag.1 != Purpose::Tilting;
        let inner_plate = !self.assembly.is_outer(layers[1]);
        let thickness = self.thickness_of(layers[1]).value();
        for thick in [false, true].into_iter().filter(|&thick| if thick { thickness > 0.0 } else { thickness < 1.0 }) {
            let plated = Plated { pin: self.pin, timber, inner_timber, inner_plate, thick };
            let mut add = |mode, r_k| out.push(Candidate { thin: !thick, ..self.candidate(mode, layers, r_k, &tag) });
            if self.method == Method::Simplified {
                let mode = if thick { &simplified::TWO_HINGES } else { &simplified::THIN_PLATE };
                add(mode, N::tagged(format_args!("{},{tag}", mode.letter), || simplified::plated(&plated)));
            } else {
                plated.modes().iter().for_each(|mode| {
                    add(mode, plated.capacity(mode.mechanism, (self.method == Method::Ec5).then_some(mode.factor)))
                });
            }
        }
    }

    /// Up to 0 for a thin plate, from 1 for a thick one. An inner plate is thick at any thickness.
    pub fn thickness_of(&self, plate: usize) -> N {
        match (self.assembly.is_outer(plate), self.assembly.has_wide_holes(plate)) {
            (false, _) => N::of(1.0),
            (true, true) => N::of(0.0),
            (true, false) => (self.strata[plate].t - self.nominal * 0.5) / (self.nominal * 0.5),
        }
    }

    /// Names a mode's value and adds the rope effect.
    pub fn candidate(&self, mode: &'static Mode, layers: [usize; 2], value: N, tag: &dyn fmt::Display) -> Candidate<N> {
        let clause = match self.method {
            _ if std::ptr::eq(mode, &TURNING) => Clause::Ours,
            _ if self.lining.is_some() => layered::CLAUSE,
            Method::Din1052 => Clause::Din1052(mode.din),
            Method::Ec5 => Clause::En1995(mode.en),
            Method::Simplified => simplified::CLAUSE,
        };
        let beside_steel = self.strata[layers[1]].embedment.is_none();
        let pulls = mode.mechanism.hinges() > 0 || mode.mechanism == Mechanism::Rotation && !beside_steel;
        let r_k = N::tagged(format_args!("{},{tag}", mode.letter), || match self.f_ax.filter(|_| pulls) {
            Some(f_ax) => {
                let bare =
                    value.named(quantity!("R_J", Force, "Anteil ohne Seilwirkung", "Part without rope effect"), clause);
                let cap = self.assembly.fastener.kind.rope_cap(self.assembly.fastener.shank);
                (bare + (f_ax / 4.0).lesser(bare * cap)).named(mode.mechanism.quantity(), Clause::En1995("8.2.2(2)"))
            }
            None => value.named(mode.mechanism.quantity(), clause),
        });
        Candidate { mode, layers, r_k, thin: false, excluded: None }
    }

    pub fn gamma_m(&self, mode: &Mode, situation: Situation) -> f64 {
        situation.gamma_m(match self.method {
            Method::Din1052 => [1.3, 1.2, 1.1][mode.mechanism.hinges()],
            Method::Ec5 => self.rules.gamma_m_connection(),
            Method::Simplified => simplified::GAMMA_M,
        })
    }

    /// k_mod, and for a staple its two legs and the reduction for a flat crown.
    pub fn multiplier(&self, plane: usize, situation: Situation) -> N {
        let k_mod = self.k_mod(plane, situation);
        match (self.assembly.fastener.kind, self.assembly.fastener.flat_crown) {
            (FastenerKind::Staple, false) => N::of(2.0) * k_mod,
            (FastenerKind::Staple, true) => N::of(2.0) * N::of(0.7) * k_mod,
            _ => k_mod,
        }
    }

    /// The design capacity from those of the plane's modes that `admit` lets in; `None` if there is none.
    pub fn design(
        &self,
        plane: usize,
        modes: &[Candidate<N>],
        situation: Situation,
        admit: impl Fn(&Candidate<N>) -> bool,
    ) -> Option<N> {
        let multiplier = self.multiplier(plane, situation);
        let [thick, thin] = [false, true].map(|thin| {
            let modes = modes.iter().filter(|it| it.thin == thin && it.excluded.is_none() && admit(it));
            if self.method == Method::Din1052 {
                return Some(multiplier * modes.map(|it| it.r_k / self.gamma_m(it.mode, situation)).reduce(N::lesser)?);
            }
            let gamma_m = N::tagged("", || N::given(self.gamma_m(&SINGLE[0], situation), GAMMA_M));
            Some(multiplier * modes.map(|it| it.r_k).reduce(N::lesser)? / gamma_m)
        });
        let (Some(thick), Some(thin)) = (thick, thin) else { return thick.or(thin) };
        let clause = Clause::En1995("8.2.3");
        let thin = thin.named(
            quantity!("F_v,Rd,1", Force, "Tragfähigkeit bei dünnem Blech", "Capacity with a thin plate"),
            clause,
        );
        let thick = thick.named(
            quantity!("F_v,Rd,2", Force, "Tragfähigkeit bei dickem Blech", "Capacity with a thick plate"),
            clause,
        );
        Some(thin + (thick - thin) * self.thickness_of(modes[0].layers[1]))
    }

    /// The design capacity from all modes, as a line of the working.
    pub fn capacity(&self, tag: Tag, modes: &[Candidate<N>], situation: Situation) -> N {
        let value =
            N::tagged(tag, || self.design(tag.0, modes, situation, |_| true)).unwrap_or_else(|| N::of(f64::NAN));
        N::tagged(tag, || value.named(R_D, self.clause()))
    }

    /// The mode with the lowest design value. Between thin and thick, the nearer plate's.
    pub fn governing<'m>(&self, modes: &'m [Candidate<N>], situation: Situation) -> Option<&'m Candidate<N>> {
        let thin = modes.first().is_some_and(|first| first.thin && self.thickness_of(first.layers[1]).value() < 0.5);
        self.lowest(modes, situation, thin)
    }

    pub fn lowest<'m>(&self, modes: &'m [Candidate<N>], situation: Situation, thin: bool) -> Option<&'m Candidate<N>> {
        let rated = |it: &Candidate<N>| it.r_k.value() / self.gamma_m(it.mode, situation);
        let admitted = modes.iter().filter(|it| it.thin == thin && it.excluded.is_none());
        // Of equal values the first stays, whatever their last binary digits say.
        admitted.reduce(|lowest, it| if rated(it) < rated(lowest) * (1.0 - 1e-12) { it } else { lowest })
    }

    pub fn clause(&self) -> Clause {
        match self.method {
            Method::Din1052 => Clause::Din1052("G"),
            Method::Ec5 => Clause::En1995("8.2"),
            Method::Simplified => simplified::CLAUSE,
        }
    }
}
