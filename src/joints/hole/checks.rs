//! The checks of a hole in a beam.

use super::form::{HOLE_HEIGHT, HOLE_LENGTH};
use super::input::{BeamHole, HoleForces, Sense};
use crate::formula::{Clause, Number, Quantity};
use crate::mechanics::forces::statics::{higher, measured};
use crate::mechanics::screw::capacity::Factors;
use crate::mechanics::screw::input::{COUNT, DIAMETER};
use crate::mechanics::screw::reinforcement::SPACING;
use crate::standards::annex::Rules;
use crate::standards::duration::Situation;
use crate::standards::grade::{F_V_K, Properties, RHO_K};
use crate::standards::holes::{CLAUSE, Opening, tension_from_moment};
use crate::standards::section::Rectangle;
use crate::standards::timber::{Strengths, tension_across};
use crate::text::Text;
use crate::verdict::{Checks, ETA};

pub const CHECKS: [(&str, Text); 6] = [
    ("tension_across", t!("Querzug am Durchbruch", "Tension across the grain")),
    ("hole_screws", t!("Schrauben am Durchbruch", "Screws at the hole")),
    ("moment_corner", t!("Querzug aus dem Moment an der anderen Ecke", "Tension from the moment at the other corner")),
    ("hole_shear", t!("Schub im Restquerschnitt", "Shear in the net section")),
    ("hole_bending", t!("Biegung im Restquerschnitt", "Bending of the net section")),
    ("screw_section", t!("Biegung im Schnitt durch die Schrauben", "Bending in the section through the screws")),
];
const SIGMA: &Quantity = quantity!("σ_m,d", Stress, "Biegespannung", "Bending stress");

/// The timber above the hole, or below it.
struct Chord<N> {
    tag: &'static str,
    /// Of the net section, for this chord's outer face.
    modulus: N,
    /// Its stress for each unit of shear force, from bending over a rectangular hole.
    own_bending: Option<N>,
}

pub struct Model<'a, N> {
    joint: &'a BeamHole,
    rules: &'a Rules,
    timber: Properties,
    sense: Sense,
    opening: Opening<N>,
    length: N,
    h_r: N,
    shear_part: N,
    /// What carries the shear.
    net: Rectangle<N>,
    k_cr: N,
    shear_peak: Option<N>,
    chords: [Chord<N>; 2],
    /// The section through the screws, and how far it lies from the hole's middle.
    at_screws: Option<(Rectangle<N>, N)>,
}

pub struct Resistances<N> {
    strengths: Strengths<N>,
    timber: N,
    /// At the cracks of the shear force, and at the other corners.
    screws: Option<[N; 2]>,
}

impl<'a, N: Number> Model<'a, N> {
    /// `None` if the input is not valid.
    pub fn new(joint: &'a BeamHole, rules: &'a Rules, sense: Sense) -> Option<Self> {
        let (timber, [b, h], hole) = (joint.beam.grade.properties()?, joint.beam.sides::<N>(), &joint.hole);
        let opening = Opening { h, h_d: N::given(hole.height, HOLE_HEIGHT), is_round: hole.is_round() };
        let length = if hole.is_round() { opening.h_d } else { N::given(hole.length(), HOLE_LENGTH) };
        let depths: [N; 2] = [
            measured(joint.chords()[0], quantity!("h_o", Length, "Holz über dem Durchbruch", "Timber above the hole")),
            measured(joint.chords()[1], quantity!("h_u", Length, "Holz unter dem Durchbruch", "Timber below the hole")),
        ];
        let at_screws = joint.screws.as_ref().filter(|it| it.screw.hole() > 0.0).map(|screws| {
            let (count, d) = (N::given(screws.count.into(), COUNT), N::given(screws.screw.diameter, DIAMETER));
            (N::tagged("S", || Rectangle::new(b - count * d, h)), length / 2.0 + d * SPACING)
        });
        Some(Self {
            joint,
            rules,
            timber,
            sense,
            opening,
            length,
            h_r: opening.h_r(depths[0].lesser(depths[1])),
            shear_part: opening.shear_part(),
            net: N::tagged("net", || Rectangle::new(b, h - opening.h_d)),
            k_cr: rules.k_cr(timber.family, N::given(timber.f_v_k, F_V_K)),
            shear_peak: (!hole.is_round() && joint.screws.is_some()).then(|| opening.shear_peak(length)),
            chords: chords(opening, b, depths, length),
            at_screws,
        })
    }
}

/// The shear force is shared by depth, and each chord is held at both ends of the hole.
fn chords<N: Number>(Opening { h, h_d, is_round }: Opening<N>, b: N, depths: [N; 2], length: N) -> [Chord<N>; 2] {
    let middle = depths[0] + h_d / 2.0;
    let z = ((h.squared() / 2.0 - h_d * middle) / (h - h_d))
        .named(quantity!("z", Length, "Schwerpunkt, von oben", "Centroid, from the top"), Clause::Mechanics);
    let whole = h.pow(3.0) / 12.0 + h * (h / 2.0 - z).squared();
    let inertia = (b * (whole - h_d.pow(3.0) / 12.0 - h_d * (middle - z).squared()))
        .named(quantity!("I_net", Inertia, "Flächenmoment, netto", "Net second moment"), Clause::Mechanics);
    let modulus = quantity!("W_net", SectionModulus, "Widerstandsmoment, netto", "Net section modulus");
    [("o", z, depths[0]), ("u", h - z, depths[1])].map(|(tag, reach, depth)| Chord {
        tag,
        modulus: N::tagged(tag, || (inertia / reach).named(modulus, Clause::Mechanics)),
        own_bending: (!is_round).then(|| length * 3.0 / (b * depth * (h - h_d))),
    })
}

impl<N: Number> Checks<N> for Model<'_, N> {
    type Forces = HoleForces;
    type Resistances = Resistances<N>;

    fn resistances(&self, situation: Situation) -> Resistances<N> {
        let (joint, class) = (self.joint, self.joint.service_class);
        let factors = Factors::<N>::new(self.rules, class, situation);
        let timber =
            self.opening.capacity(self.net.b, tension_across(self.timber.family, factors.k_mod, self.rules, situation));
        let screws = joint.screws.as_ref().map(|screws| {
            let over = |thread: f64| screws.capacity(thread, N::given(self.timber.rho_k, RHO_K), factors);
            let [first, second] = joint.flanks(self.sense).map(|it| screws.thread(it.other));
            // Screws that barely cross that corner leave it to the timber.
            let other =
                Some(first.min(second)).filter(|&it| it > 0.0).map_or(timber, |thread| higher(timber, over(thread)));
            [over(joint.thread(screws, self.sense)), other]
        });
        let strengths = N::tagged("H", || Strengths::design(&self.timber, None, self.rules, class, situation));
        Resistances { strengths, timber, screws }
    }

    #[inline(always)]
    fn check(&self, r: &Resistances<N>, forces: &HoleForces, mut found: impl FnMut(usize, N)) {
        let shear = N::given(forces.v, quantity!("V_d", Force, "Querkraft", "Shear force")).magnitude();
        let middle =
            N::given(forces.m, quantity!("M_d", Moment, "Moment in der Mitte", "Moment at the middle")).magnitude();
        let moment = (middle + shear * self.length / 2.0).named(
            quantity!("M_r,d", Moment, "Moment am Rand des Durchbruchs", "Moment at the hole's edge"),
            Clause::Mechanics,
        );
        let from_moment = tension_from_moment(moment, self.h_r);
        let tension = (self.shear_part * shear + from_moment)
            .named(quantity!("F_t,90,d", Force, "Zugkraft quer zur Faser", "Tension across the grain"), CLAUSE);
        match r.screws {
            None => found(0, (tension / r.timber).named(ETA, CLAUSE)),
            Some([own, other]) => {
                found(1, (tension / own).named(ETA, CLAUSE));
                // The moment pulls at both sides of the hole, and so also where the shear force does not.
                found(2, (from_moment / other).named(ETA, Clause::Ours));
            }
        }
        let tau = self.net.shear(shear, self.k_cr);
        found(3, (self.shear_peak.map_or(tau, |peak| peak * tau) / r.strengths.v).named(ETA, Clause::En1995("6.1.7")));
        let [above, below] = self.chords.each_ref().map(|chord| {
            let plain = moment / chord.modulus;
            let clause = if chord.own_bending.is_some() { Clause::Ours } else { Clause::Mechanics };
            N::tagged(chord.tag, || chord.own_bending.map_or(plain, |own| plain + shear * own).named(SIGMA, clause))
        });
        found(4, (higher(above, below) / r.strengths.m).named(ETA, Clause::En1995("6.1.6")));
        if let Some((section, lever)) = self.at_screws {
            found(5, (section.bending(middle + shear * lever) / r.strengths.m).named(ETA, Clause::En1995("6.1.6")));
        }
    }
}
