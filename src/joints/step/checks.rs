//! The formulas of a step joint, in three stages: geometry, resistances for one duration, one combination.

use super::form::{BOLT, FRONT_DEPTH, FRONT_END, GAMMA, HEEL_DEPTH, HEEL_END, LENGTH, LENGTH_Z};
use super::form::{SILL_HEIGHT, SILL_WIDTH, STRUT_HEIGHT, STRUT_WIDTH, SUPPORT_END, SUPPORT_LENGTH, SUPPORT_OFFSET};
use super::{Cut, OtherEnd, Shape, StepForces, StepJoint};
use crate::formula::{Clause, Number, Quantity, Unit};
use crate::loads::Combination;
use crate::mechanics::bearing::{Bearing, REACTION};
use crate::standards::annex::Rules;
use crate::standards::duration::Situation;
use crate::standards::grade::{F_V_K, Properties};
use crate::standards::section::{Rectangle, bending_with_compression, bending_with_tension};
use crate::standards::stability::{k_c, k_crit, lambda_rel_m};
use crate::standards::timber::{Strengths, k_h};
use crate::text::Text;
use crate::verdict::ETA;

pub const CHECKS: [(&str, Text); 10] = [
    ("face", t!("Druck in der Versatzfläche", "Compression on the face")),
    ("end_shear_front", t!("Vorholz der Stirn", "End length, front")),
    ("end_shear_heel", t!("Vorholz der Ferse", "End length, heel")),
    ("sill_bending", t!("Schwelle: Biegung und Normalkraft", "Sill: bending and axial force")),
    ("sill_shear", t!("Schwelle: Schub", "Sill: shear")),
    ("strut_y", t!("Strebe: Knicken um y", "Strut: buckling about y")),
    ("strut_z", t!("Strebe: Knicken um z", "Strut: buckling about z")),
    ("strut_end", t!("Strebe: Querschnitt am Versatz", "Strut: section at the step")),
    ("strut_z_bending", t!("Strebe: Knicken um z mit Biegung um y", "Strut: buckling about z with bending about y")),
    ("bearing", t!("Auflagerpressung", "Bearing under the sill")),
];

// The program description credits the annex, and Boddenberg's lectures for the form in which it applies it.
const FACE: Clause = Clause::GermanAnnex("NA.12.1; Boddenberg 1.2");
const END_LENGTH: Clause = Clause::GermanAnnex("NA.12.1; Boddenberg 1.4");
const ECCENTRICITY: Clause = Clause::Literature(t!("Boddenberg 1.3"));
const CUTS: Clause = Clause::Literature(t!("pcae 4H-HVTZ"));
const STABILITY: Clause = Clause::GermanAnnex("6.3.3 (NA.7)");
const F_C_ALPHA: &Quantity = quantity!("f_c,α,d", Stress, "Druckfestigkeit unter α", "Compressive strength at α");
const STRUT_FORCE: &Quantity = quantity!("S_d", Force, "Strebenkraft", "Strut force");
const N_SILL: &Quantity = quantity!("N_d", Force, "Normalkraft der Schwelle", "Axial force in the sill");
const V_SILL: &Quantity = quantity!("V_d", Force, "Querkraft der Schwelle", "Shear force in the sill");
const M_SILL: &Quantity = quantity!("M_d", Moment, "Moment der Schwelle", "Moment in the sill");
// Tags: G is the sill and D the strut, as in the German literature; l and r are the cuts.
const SILL: &str = "G";
const STRUT: &str = "D";

struct Member<N> {
    grade: Properties,
    k_h: Option<N>,
}

struct Notch<N> {
    depth: N,
    /// The part of the end length that counts.
    end_length: N,
}

struct Buckling<N> {
    section: Rectangle<N>,
    eccentricity: N,
    /// The equivalent moment as a share of S·e.
    share: N,
    k_c: [N; 2],
    k_crit: N,
}

/// All that no combination changes.
pub struct Model<'a, N> {
    joint: &'a StepJoint,
    rules: &'a Rules,
    gamma: N,
    sin: N,
    cos: N,
    width: N,
    sill: Member<N>,
    strut: Member<N>,
    front: Option<Notch<N>>,
    heel: Option<Notch<N>>,
    k_cr: N,
    net: Rectangle<N>,
    /// From the sill's axis to the middle of the deepest face.
    lever: N,
    /// From the gross to the net axis.
    shift: Option<N>,
    buckling: Option<Buckling<N>>,
    /// With the offset of the support.
    bearing: Option<(Bearing<N>, N)>,
    /// The strut stands so near the support that it causes no shear.
    is_at_support: bool,
}

/// All that depends on a combination's duration but not on its forces.
pub struct Resistances<N> {
    sill: Strengths<N>,
    strut: Strengths<N>,
    front: N,
    both: N,
}

#[derive(Clone, Copy)]
struct SillForces<N> {
    n: N,
    v: N,
    m: N,
}

impl<'a, N: Number> Model<'a, N> {
    /// `None` if the input is not valid.
    pub fn new(joint: &'a StepJoint, rules: &'a Rules) -> Option<Self> {
        Self::with_stiffness(joint, rules, 1.0)
    }

    /// The strut has this share of its moduli.
    pub fn with_stiffness(joint: &'a StepJoint, rules: &'a Rules, stiffness: f64) -> Option<Self> {
        let gamma = N::given(joint.angle, GAMMA);
        let (b_sill, h_sill) = (N::given(joint.sill.width, SILL_WIDTH), N::given(joint.sill.height, SILL_HEIGHT));
        let (b_strut, h_strut) = (N::given(joint.strut.width, STRUT_WIDTH), N::given(joint.strut.height, STRUT_HEIGHT));
        let member = |grade: Properties, raise: bool, depth, tag| Member {
            grade,
            k_h: N::tagged(tag, || k_h(&grade, depth).filter(|_| raise)),
        };
        let sill = member(joint.sill.grade.properties()?, joint.sill.k_h, h_sill, SILL);
        let strut = member(joint.strut_grade().properties()?, joint.strut.k_h, h_strut, STRUT);
        let front = joint.front().map(|depth| {
            Notch::new(N::given(depth, FRONT_DEPTH), joint.front_end_length.map(|l| N::given(l, FRONT_END)), 1)
        });
        let heel = joint.heel().map(|depth| {
            Notch::new(N::given(depth, HEEL_DEPTH), joint.heel_end_length.map(|l| N::given(l, HEEL_END)), 2)
        });
        let deepest = heel.as_ref().or(front.as_ref())?.depth;

        let buckling = match joint.checks.strut {
            true => Some(Buckling::new(
                joint,
                rules,
                &Properties {
                    e_0_05: stiffness * strut.grade.e_0_05,
                    g_05: stiffness * strut.grade.g_05,
                    ..strut.grade
                },
                [b_strut, h_strut],
                eccentricity(joint.shape, h_strut, deepest, gamma),
            )?),
            false => None,
        };
        Some(Self {
            joint,
            rules,
            gamma,
            sin: gamma.sine(),
            cos: gamma.cosine(),
            width: b_sill
                .lesser(b_strut)
                .named(quantity!("b", Length, "Breite der Versatzfläche", "Width of the face"), Clause::Mechanics),
            k_cr: rules.k_cr(sill.grade.family, N::tagged(SILL, || N::given(sill.grade.f_v_k, F_V_K))),
            net: net_section(joint, b_sill, h_sill, deepest),
            lever: ((h_sill - deepest) / 2.0)
                .named(quantity!("e_G", Length, "Ausmitte in der Schwelle", "Eccentricity in the sill"), Clause::Ours),
            shift: (joint.net_axis_shift && !joint.sill.notched_both_sides).then(|| deepest / 2.0),
            bearing: joint.support.map(|support| {
                let (length, end) =
                    (N::given(support.length, SUPPORT_LENGTH), N::given(support.end_distance, SUPPORT_END));
                (Bearing::new(b_sill, length, Some(end), joint.k_c_90()), N::given(support.offset, SUPPORT_OFFSET))
            }),
            is_at_support: joint.strut_goes_into_support(),
            sill,
            strut,
            front,
            heel,
            buckling,
        })
    }

    pub fn resistances(&self, situation: Situation) -> Resistances<N> {
        let strengths = |member: &Member<N>, tag| {
            N::tagged(tag, || {
                Strengths::design(&member.grade, member.k_h, self.rules, self.joint.service_class, situation)
            })
        };
        let (sill, strut) = (strengths(&self.sill, SILL), strengths(&self.strut, STRUT));
        let front = self.front.as_ref().map(|notch| {
            let alpha = (self.gamma / 2.0).named(
                quantity!("α", Angle, "Kraft-Faser-Winkel an der Stirn", "Angle to the grain at the front"),
                FACE,
            );
            let at_alpha = |f: &Strengths<N>, tag| N::tagged(tag, || f.c_alpha(alpha, self.rules.annex, F_C_ALPHA));
            (notch.depth * self.width * at_alpha(&sill, SILL).lesser(at_alpha(&strut, STRUT))
                / alpha.cosine().squared())
            .named(quantity!("S_1,Rd", Force, "Tragfähigkeit der Stirn", "Resistance of the front"), FACE)
        });
        let heel = self.heel.as_ref().map(|notch| {
            let at_gamma = quantity!("f_c,γ,d", Stress, "Druckfestigkeit unter γ", "Compressive strength at γ");
            let f = N::tagged(SILL, || sill.c_alpha(self.gamma, self.rules.annex, at_gamma)).lesser(strut.c_0);
            (notch.depth * self.width * f / self.cos)
                .named(quantity!("S_2,Rd", Force, "Tragfähigkeit der Ferse", "Resistance of the heel"), FACE)
        });
        let none = N::of(0.0);
        let both = front.zip(heel).map(|(front, heel)| front + heel).or(front).or(heel).unwrap_or(none);
        Resistances { sill, strut, front: front.unwrap_or(none), both }
    }

    /// Whether the front notch alone could carry this combination's strut force.
    pub fn front_takes_all(&self, load: &Combination<StepForces>) -> bool {
        Unit::Force.to_base(load.forces.strut) < self.resistances(load.case.situation()).front.value()
    }

    /// Hands each utilisation that applies to `found`, with its index in [`CHECKS`].
    #[inline(always)]
    pub fn check(&self, r: &Resistances<N>, forces: &StepForces, mut found: impl FnMut(usize, N)) {
        let s = N::given(forces.strut, STRUT_FORCE);
        found(0, (s / r.both).named(ETA, Clause::GermanAnnex("(NA.161)")));
        if let Some(notch) = &self.front {
            found(1, self.end_shear(r, notch, if self.heel.is_some() { s.lesser(r.front) } else { s }, 1));
        }
        if let Some(notch) = &self.heel {
            found(2, self.end_shear(r, notch, s, 2));
        }
        let reaction = self.bearing.map(|(bearing, offset)| {
            let reaction = if forces.r == 0.0 {
                (s * self.sin).named(REACTION, Clause::Mechanics)
            } else {
                N::given(forces.r, REACTION)
            };
            found(9, bearing.utilisation(reaction, r.sill.c_90));
            (reaction, offset)
        });
        let [left, right] = self.at_both_cuts(s, reaction.filter(|_| self.joint.forces_at == Cut::Support), forces);
        if self.joint.checks.sill_bending {
            let (left, right) =
                (N::tagged("l", || self.sill_bending(r, left)), N::tagged("r", || self.sill_bending(r, right)));
            found(3, left.greater(right).named(ETA, Clause::En1995("6.2.3, 6.2.4")));
        }
        if self.joint.checks.sill_shear {
            let tau = self.net.shear(self.shear_force(left.v, right.v), self.k_cr);
            found(4, (tau / r.sill.v).named(ETA, Clause::En1995("6.1.7")));
        }
        self.check_strut(r, forces, found);
    }

    #[inline(always)]
    pub fn check_strut(&self, r: &Resistances<N>, forces: &StepForces, mut found: impl FnMut(usize, N)) {
        if let Some(strut) = &self.buckling {
            let s = N::given(forces.strut, STRUT_FORCE);
            let (sigma_c, sigma_m) =
                N::tagged(STRUT, || (strut.section.compression(s), strut.section.bending(s * strut.eccentricity)));
            let bending = strut.share * sigma_m / (strut.k_crit * r.strut.m);
            found(5, (sigma_c / (strut.k_c[0] * r.strut.c_0) + bending).named(ETA, STABILITY));
            let about_z = sigma_c / (strut.k_c[1] * r.strut.c_0);
            found(6, (about_z + bending.squared()).named(ETA, STABILITY));
            found(7, bending_with_compression(sigma_c, sigma_m, &r.strut, ETA));
            if strut.eccentricity.value() > 0.0 {
                found(8, (about_z + strut.share * 0.7 * sigma_m / r.strut.m).named(ETA, Clause::En1995("(6.24)")));
            }
        }
    }

    /// Without the strut, the shear force on the support's side is that on the other side.
    #[inline(always)]
    fn shear_force(&self, left: N, right: N) -> N {
        if !self.is_at_support {
            return left.magnitude().greater(right.magnitude());
        }
        let lies_right = self.joint.forces_at != Cut::Support && self.joint.support.is_some_and(|it| it.offset < 0.0);
        let reduced = quantity!("V_red,d", Force, "Querkraft ohne die Strebe", "Shear force without the strut");
        if lies_right { left } else { right }.magnitude().named(reduced, Clause::En1995("6.1.7(3)"))
    }

    #[inline(always)]
    fn end_shear(&self, r: &Resistances<N>, notch: &Notch<N>, force: N, tag: u8) -> N {
        let required = force * self.cos / (self.width * self.k_cr * r.sill.v);
        let required = N::tagged(tag, || {
            required
                .named(quantity!("l_v,req", Length, "Erforderliche Vorholzlänge", "Required end length"), END_LENGTH)
        });
        (required / notch.end_length).named(ETA, END_LENGTH)
    }

    /// `foot` is the reaction of a rafter foot's support, and its offset.
    #[inline(always)]
    fn at_both_cuts(&self, s: N, foot: Option<(N, N)>, forces: &StepForces) -> [SillForces<N>; 2] {
        let from_left = self.joint.forces_at != Cut::Right;
        let (here, there) = if from_left { ("l", "r") } else { ("r", "l") };
        let given = N::tagged(here, || match foot {
            Some((reaction, offset)) => SillForces {
                n: N::of(0.0),
                v: reaction.named(V_SILL, Clause::Ours),
                m: (reaction * offset).named(M_SILL, Clause::Ours),
            },
            None => SillForces {
                n: N::given(forces.n, N_SILL),
                v: N::given(forces.v, V_SILL),
                m: N::given(forces.m, M_SILL),
            },
        });
        let (along, across) = (s * self.cos, s * self.sin);
        let (n, v, m) = match from_left {
            true => (given.n + along, given.v - across, given.m - along * self.lever),
            false => (given.n - along, given.v + across, given.m + along * self.lever),
        };
        let carried = N::tagged(there, || SillForces {
            n: n.named(N_SILL, CUTS),
            v: v.named(V_SILL, CUTS),
            m: m.named(M_SILL, CUTS),
        });
        if from_left { [given, carried] } else { [carried, given] }
    }

    #[inline(always)]
    fn sill_bending(&self, r: &Resistances<N>, SillForces { n, m, .. }: SillForces<N>) -> N {
        let moment = match self.shift {
            Some(shift) => m.magnitude().greater((m - n * shift).magnitude()).named(
                quantity!("M_net", Moment, "Moment im Nettoquerschnitt", "Moment on the net section"),
                Clause::Ours,
            ),
            None => m.magnitude(),
        };
        let sigma_m = self.net.bending(moment);
        if n.value() >= 0.0 {
            bending_with_tension(self.net.tension(n), sigma_m, &r.sill, ETA)
        } else {
            bending_with_compression(self.net.compression(n.magnitude()), sigma_m, &r.sill, ETA)
        }
    }
}

impl<N: Number> Notch<N> {
    fn new(depth: N, given: Option<N>, tag: u8) -> Self {
        let counted = given.map_or(depth * 8.0, |given| (depth * 8.0).lesser(given));
        let quantity = quantity!("l_v,ef", Length, "Anrechenbare Vorholzlänge", "End length that counts");
        Self { depth, end_length: N::tagged(tag, || counted.named(quantity, END_LENGTH)) }
    }
}

impl<N: Number> Buckling<N> {
    fn new(joint: &StepJoint, rules: &Rules, grade: &Properties, [b, h]: [N; 2], eccentricity: N) -> Option<Self> {
        let length = N::given(joint.strut.length?, LENGTH);
        let length_z = joint.strut.length_z.map_or(length, |length| N::given(length, LENGTH_Z));
        let share = match joint.strut.other_end {
            OtherEnd::SameSide => 1.0,
            OtherEnd::Centric => 0.6,
            OtherEnd::OppositeSide => 0.4,
        };
        let share = N::given(
            share,
            quantity!(
                "C_m",
                Factor,
                "Momentenbeiwert für das andere Strebenende",
                "Moment factor for the strut's other end"
            ),
        );
        N::tagged(STRUT, || {
            let section = Rectangle::new(b, h);
            let k_c = [k_c(grade, length, h, "y"), k_c(grade, length_z, b, "z")];
            let lambda = lambda_rel_m(grade, &section, length_z, rules.annex);
            Some(Self { section, eccentricity, share, k_c, k_crit: N::tagged("", || k_crit(lambda)) })
        })
    }
}

/// Of the strut force, against the strut's axis.
pub fn eccentricity<N: Number>(shape: Shape, h_strut: N, depth: N, gamma: N) -> N {
    let e = match shape {
        Shape::Front => (h_strut - depth) * 0.5,
        Shape::Heel => (h_strut - depth / gamma.cosine()) * 0.5,
        Shape::Breast | Shape::Double => N::of(0.0),
    };
    e.named(quantity!("e", Length, "Ausmitte in der Strebe", "Eccentricity in the strut"), ECCENTRICITY)
}

fn net_section<N: Number>(joint: &StepJoint, b: N, h: N, depth: N) -> Rectangle<N> {
    let b = match joint.bolt.filter(|bolt| bolt.deduct_hole) {
        Some(bolt) => (b - (N::given(bolt.diameter, BOLT) + 1.0))
            .named(quantity!("b_net", Length, "Nettobreite der Schwelle", "Net width of the sill"), Clause::Ours),
        None => b,
    };
    let h = if joint.sill.notched_both_sides { h - depth * 2.0 } else { h - depth };
    let h = h.named(quantity!("h_net", Length, "Nettohöhe der Schwelle", "Net depth of the sill"), Clause::Mechanics);
    N::tagged("net", || Rectangle::new(b, h))
}
