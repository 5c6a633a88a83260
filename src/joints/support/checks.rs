//! The checks of a beam's support.

use super::form::{END_DISTANCE, NOTCH_DISTANCE, NOTCH_HEIGHT, SLOPE, SUPPORT_WIDTH};
use super::input::{BeamSupport, BearingScrews, Notch, Side, SupportForces};
use crate::formula::{Clause, Number};
use crate::joints::screws::form::{A_1, PER_ROW};
use crate::mechanics::bearing::{Bearing, REACTION, SUPPORT_LENGTH};
use crate::mechanics::forces::statics::measured;
use crate::mechanics::screw::capacity::Factors;
use crate::mechanics::screw::input::{COUNT, THREAD};
use crate::standards::annex::Rules;
use crate::standards::duration::Situation;
use crate::standards::grade::{F_V_K, Properties, RHO_K};
use crate::standards::section::Rectangle;
use crate::standards::timber::Strengths;
use crate::standards::withdrawal::APPROVALS;
use crate::standards::{bearing, notches};
use crate::text::Text;
use crate::verdict::{Checks, ETA};

pub const CHECKS: [(&str, Text); 5] = [
    ("bearing", t!("Auflagerpressung", "Bearing")),
    ("bearing_tips", t!("Querdruck an den Schraubenspitzen", "Compression across the grain at the tips")),
    ("shear", t!("Schub", "Shear")),
    ("notch_bending", t!("Biegung an der Ausklinkung", "Bending at the notch")),
    ("notch_screws", t!("Schrauben an der Ausklinkung", "Screws at the notch")),
];

/// Characteristic values of one screw, and the area in the plane of the tips.
struct Pushed<N> {
    count: N,
    thread: N,
    buckling: N,
    tips: N,
}

struct Corner<N> {
    alpha: N,
    /// Under a reaction that presses, and under one that lifts. `None` stands for 1.
    k_v: [Option<N>; 2],
    /// From the reaction to the section that is bent most, and that section.
    lever: N,
    bent: Rectangle<N>,
}

pub struct Model<'a, N> {
    joint: &'a BeamSupport,
    rules: &'a Rules,
    timber: Properties,
    bearing: Bearing<N>,
    screws: Option<Pushed<N>>,
    section: Rectangle<N>,
    k_cr: N,
    corner: Option<Corner<N>>,
}

pub struct Resistances<N> {
    strengths: Strengths<N>,
    reinforced_bearing: Option<N>,
    notch_screws: Option<N>,
}

impl<'a, N: Number> Model<'a, N> {
    /// `None` if the input is not valid.
    pub fn new(joint: &'a BeamSupport, rules: &'a Rules) -> Option<Self> {
        let (timber, [b, h]) = (joint.beam.grade.properties()?, joint.beam.sides::<N>());
        let width = joint.width.map_or(b, |width| b.lesser(N::given(width, SUPPORT_WIDTH)));
        let overhang = joint.end_distance.map(|it| N::given(it, END_DISTANCE));
        let k_c_90 = if joint.load_nearby { 1.0 } else { bearing::k_c_90(timber.family, joint.length, false) };
        let section = Rectangle::new(b, joint.notch.as_ref().map_or(h, |notch| N::given(notch.height, NOTCH_HEIGHT)));
        Some(Self {
            joint,
            rules,
            timber,
            bearing: Bearing::new(width, N::given(joint.length, SUPPORT_LENGTH), overhang, k_c_90),
            screws: match &joint.screws {
                Some(screws) => Some(Pushed::new(joint, screws, N::given(timber.rho_k, RHO_K), b)?),
                None => None,
            },
            k_cr: rules.k_cr(timber.family, N::given(timber.f_v_k, F_V_K)),
            corner: joint.notch.as_ref().map(|notch| Corner::new(notch, &timber, section, h)),
            section,
        })
    }
}

impl<N: Number> Pushed<N> {
    fn new(joint: &BeamSupport, screws: &BearingScrews, rho_k: N, b: N) -> Option<Self> {
        let (screw, l_t) = (&screws.screw, N::given(screws.screw.thread(), THREAD));
        let to_end =
            quantity!("a_1,CG", Length, "Von der äußeren Schraube zum Ende", "From the outer screw to the end");
        let outward = joint.screws_to_end(screws).map_or(l_t, |distance| l_t.lesser(measured(distance, to_end)));
        let row = screws.a1.filter(|_| screws.per_row > 1);
        let inward = row.map_or(l_t, |a1| l_t + (N::given(screws.per_row.into(), PER_ROW) - 1.0) * N::given(a1, A_1));
        let spread = quantity!("l_ef,2", Length, "Wirksame Länge an den Spitzen", "Effective length at the tips");
        Some(Self {
            count: N::given(screws.count().into(), COUNT),
            thread: screw.withdrawal(screw.thread(), rho_k, None),
            buckling: screw.buckling(rho_k, None)?,
            tips: b * (inward + outward).named(spread, APPROVALS),
        })
    }
}

impl<N: Number> Corner<N> {
    fn new(notch: &Notch, timber: &Properties, section: Rectangle<N>, h: N) -> Self {
        let (x, slope) =
            (N::given(notch.distance, NOTCH_DISTANCE), (notch.slope > 0.0).then(|| N::given(notch.slope, SLOPE)));
        let alpha = notches::depth_ratio(section.h, h);
        let k_v = Some(notches::k_v(timber.family, h, alpha, x, slope)).filter(|_| notch.screws.is_none());
        // Along a long taper the moment grows faster than the section does, as far as s = i h_ef − 2 x.
        let farther = slope.filter(|_| notch.slope * notch.height > 2.0 * notch.distance).map(|i| {
            let quantity =
                quantity!("s", Length, "Von der Ecke zur größten Spannung", "From the corner to the highest stress");
            let s = (i * section.h - x * 2.0).lesser(i * (h - section.h)).named(quantity, Clause::Mechanics);
            (x + s, N::tagged("s", || Rectangle::new(section.b, section.h + s / i)))
        });
        let (lever, bent) = farther.unwrap_or((x, section));
        // Uplift opens the corner that lies opposite the support.
        Self { alpha, k_v: [k_v.filter(|_| notch.side == Side::Supported), k_v], lever, bent }
    }
}

impl<N: Number> Checks<N> for Model<'_, N> {
    type Forces = SupportForces;
    type Resistances = Resistances<N>;

    fn resistances(&self, situation: Situation) -> Resistances<N> {
        let (joint, class) = (self.joint, self.joint.service_class);
        let strengths = N::tagged("H", || Strengths::design(&self.timber, None, self.rules, class, situation));
        let factors = Factors::<N>::new(self.rules, class, situation);
        let reinforced_bearing = self.screws.as_ref().map(|screws| {
            let one = factors.anchorage(screws.thread).lesser(factors.buckling(screws.buckling));
            (self.bearing.capacity(strengths.c_90) + screws.count * one)
                .named(quantity!("R_90,d", Force, "Tragfähigkeit mit Schrauben", "Capacity with the screws"), APPROVALS)
        });
        let notch_screws = joint
            .notch_screws()
            .map(|screws| screws.capacity(screws.thread(joint.cut()), N::given(self.timber.rho_k, RHO_K), factors));
        Resistances { strengths, reinforced_bearing, notch_screws }
    }

    #[inline(always)]
    fn check(&self, r: &Resistances<N>, forces: &SupportForces, mut found: impl FnMut(usize, N)) {
        let (reaction, lifts, f) = (N::given(forces.r, REACTION), forces.r < 0.0, &r.strengths);
        let (pressing, size) =
            if lifts { (reaction.greater(N::of(0.0)), reaction.magnitude()) } else { (reaction, reaction) };
        match self.screws.as_ref().zip(r.reinforced_bearing) {
            None => found(0, self.bearing.utilisation(pressing, f.c_90)),
            Some((screws, capacity)) => {
                found(0, (pressing / capacity).named(ETA, APPROVALS));
                let sigma =
                    quantity!("σ_c,90,d", Stress, "Querdruck an den Spitzen", "Stress across the grain at the tips");
                found(1, ((pressing / screws.tips).named(sigma, APPROVALS) / f.c_90).named(ETA, APPROVALS));
            }
        }
        let given = forces.v.map(|v| N::given(v, quantity!("V_d", Force, "Querkraft", "Shear force")).magnitude());
        let shear =
            if self.joint.end_distance.is_some() { Some(given.map_or(size, |v| v.greater(size))) } else { given };
        let Some(shear) = shear else { return };
        let tau = self.section.shear(shear, self.k_cr);
        let Some(corner) = &self.corner else { return found(2, (tau / f.v).named(ETA, Clause::En1995("6.1.7"))) };
        let strength = corner.k_v[usize::from(lifts)].map_or(f.v, |k_v| k_v * f.v);
        found(2, (tau / strength).named(ETA, Clause::En1995("(6.60)")));
        found(3, (corner.bent.bending(shear * corner.lever) / f.m).named(ETA, Clause::En1995("6.1.6")));
        if let Some(capacity) = r.notch_screws {
            found(4, (notches::reinforcement_force(shear, corner.alpha) / capacity).named(ETA, notches::REINFORCED));
        }
    }
}
