//! The members around the screws: sections along the force, a plate, and splitting.

use super::geometry::Crack;
use super::input::{ScrewJoint, Screwing};
use crate::formula::{Clause, Number};
use crate::joints::screws::beam::WIDTH;
use crate::mechanics::block::net_length;
use crate::mechanics::fastening::parts::assembly::HOLE;
use crate::mechanics::forces::statics::measured;
use crate::mechanics::screw::capacity::Factors;
use crate::mechanics::screw::input::DIAMETER;
use crate::mechanics::section::HEIGHT;
use crate::mechanics::timber::clamping;
use crate::mechanics::timber::net::{ONE_SIDED, weak_axis};
use crate::standards::annex::{Annex, Rules};
use crate::standards::duration::Situation;
use crate::standards::section::Rectangle;
use crate::standards::splitting::{GERMAN, GERMAN_LIMIT, en_capacity, german_capacity, near_an_end};
use crate::standards::steel::{E_1, E_2, F_U_PLATE, P_1, P_2, Pitch, SECTIONS, Steel};
use crate::standards::timber::{Strengths, tension_across};
use crate::verdict::ETA;

impl ScrewJoint {
    /// b and h of a member.
    pub(super) fn sides<N: Number>(&self, k: usize) -> [N; 2] {
        N::tagged(k + 1, || [N::given(self.members[k].width, WIDTH), N::given(self.members[k].height, HEIGHT)])
    }

    /// Two parts whose forces form a couple that only they can take.
    pub(super) fn is_free_lap(&self) -> bool {
        !self.braced && !self.both_faces
    }

    /// With the holes of one line of screws deducted over its whole depth.
    pub(super) fn net<N: Number>(&self, k: usize) -> Rectangle<N> {
        let ([b, h], is_steel) = (self.sides::<N>(k), self.members[k].material.is_steel());
        let hole = if is_steel { self.hole() } else { self.screw.hole() };
        // Screws that overlap stand beside each other.
        let holes = self.rows * if k == 1 && self.stagger() > 0.0 { 2 } else { 1 };
        N::tagged(k + 1, || {
            let holes: N = measured(holes.into(), quantity!("n_h", Count, "Löcher im Schnitt", "Holes in the cut"));
            let b_net = (b - holes * N::given(hole, HOLE))
                .named(quantity!("b_net", Length, "Nettobreite", "Net width"), Clause::En1995("5.2"));
            Rectangle::new(h, b_net)
        })
    }

    /// Under the tension `n`. Its sign is not known under a force that shears the screws, so that counts as tension too.
    pub(super) fn net_utilisation<N: Number>(
        &self,
        k: usize,
        net: &Rectangle<N>,
        n: N,
        f: &Strengths<N>,
        annex: Annex,
    ) -> N {
        N::tagged(k + 1, || {
            let is_one_sided = annex == Annex::De && (k == 0 || !self.both_faces);
            match self.is_free_lap() {
                true => net.tension(n) / f.t_0 + weak_axis(net, n) / f.m,
                false if is_one_sided => net.tension(n) / (N::of(2.0 / 3.0).named(ONE_SIDED, clamping::CLAUSE) * f.t_0),
                false => net.tension(n) / f.t_0,
            }
        })
        .named(ETA, Clause::En1995("6.2.3"))
    }

    /// `None` where the German annex asks for no check.
    pub(super) fn splitting<N: Number>(
        &self,
        crack: Crack,
        rules: &Rules,
        situation: Situation,
        factors: Factors<N>,
    ) -> Option<N> {
        let (member, [b, h], (count, spacing)) = (&self.members[1], self.sides::<N>(1), crack.row);
        let depth = quantity!(
            "h_e",
            Length,
            "Vom belasteten Rand zur Mitte des Gewindes",
            "From the loaded edge to the middle of the thread"
        );
        let h_e = N::of(crack.h_e).named(depth, Clause::Ours);
        if rules.annex == Annex::En {
            return Some(en_capacity([b, h, h_e], factors.k_mod, factors.gamma_m));
        }
        let timber = member.timber().filter(|_| crack.h_e / member.height <= GERMAN_LIMIT + 1e-9)?;
        let row = (count > 1 && spacing <= member.height / 2.0).then(|| f64::from(count - 1) * spacing);
        let a_r = row.map(|row| measured(row, quantity!("a_r", Length, "Längste Reihe", "Longest row")));
        let reach = N::of(crack.reach).named(
            quantity!("t_S", Length, "Breite, die die Schrauben fassen", "Width that the screws grip"),
            Clause::Ours,
        );
        let t_ef = b
            .lesser(reach)
            .lesser(N::given(self.screw.diameter, DIAMETER) * 12.0)
            .named(quantity!("t_ef", Length, "Wirksame Anschlusstiefe", "Effective width"), GERMAN);
        let capacity = german_capacity(
            h,
            h_e,
            a_r,
            &[h - h_e],
            t_ef,
            tension_across(timber.family, factors.k_mod, rules, situation),
        );
        // An end that nobody has given may be near.
        let is_far = member.runs_through || member.end.is_some_and(|end| end >= member.height);
        Some(if is_far { capacity } else { near_an_end(capacity) })
    }
}

/// A plate that inclined screws pull along.
pub struct Plate<N> {
    steel: Steel<N>,
    section: N,
    /// Of all holes; `None` where they lie so close that the rule has no value.
    pub bearing: Option<N>,
    pub block: Option<N>,
}

impl<N: Number> Plate<N> {
    pub fn new(joint: &ScrewJoint, net: &Rectangle<N>, count: N, rules: &Rules, situation: Situation) -> Option<Self> {
        let strengths = joint.members[0].steel().filter(|_| joint.layout == Screwing::Inclined)?;
        let (steel, [b, t], [a1, a2]) =
            (Steel::<N>::new(strengths, rules, situation), joint.sides::<N>(0), joint.spacings());
        let (d_0, d) = (N::given(joint.hole(), HOLE), N::given(joint.screw.diameter, DIAMETER));
        // A hole comes nearest the end where it leaves the plate.
        let end = joint.members[0].end.map(|end| measured(end - joint.face() * joint.slope().x, E_1));
        let along = Pitch { e: end, p: a1.map(|it| measured(it, P_1)) };
        let across = Pitch { e: Some(measured(joint.edge_distance(0), E_2)), p: a2.map(|it| measured(it, P_2)) };
        let one = steel.bearing(along, across, [d_0, d, t], N::given(strengths[1], F_U_PLATE), joint.per_row == 1);
        let block = along.e.zip(across.e).map(|(e_1, e_2)| {
            let [length, width] = joint.spread().map(N::of);
            let sheared = net_length(e_1 + length, N::of(f64::from(joint.per_row) - 0.5), d_0);
            let torn =
                net_length(width, N::of((joint.rows - 1).into()), d_0).lesser(net_length(e_2 * 2.0, N::of(1.0), d_0));
            steel.block_tearing(torn * t, sheared * 2.0 * t, false)
        });
        Some(Self {
            section: steel.axial_resistance(b * t, net.area),
            bearing: (one.value() > 0.0).then(|| count * one),
            block: block.filter(|it| it.value() > 0.0),
            steel,
        })
    }

    pub fn section(&self, net: &Rectangle<N>, n: N, is_free_lap: bool) -> N {
        match is_free_lap {
            true => (n / self.section).greater(self.steel.yielding(net.tension(n) + weak_axis(net, n), N::of(0.0))),
            false => n / self.section,
        }
        .named(ETA, SECTIONS)
    }
}
