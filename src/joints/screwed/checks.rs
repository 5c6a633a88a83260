//! The checks of a screwed joint.

use super::exposure::Exposure;
use super::form::{BETA, FRICTION, PAIRS};
use super::input::{ScrewForces, ScrewJoint, Screwing};
use super::members::Plate;
use crate::drawing::at;
use crate::formula::{Clause, Number, Quantity};
use crate::mechanics::bearing::Bearing;
use crate::mechanics::fastening::capacity::reversal::{self, can_alternate};
use crate::mechanics::fastening::capacity::stack::Stack;
use crate::mechanics::geometry::parts::Edge;
use crate::mechanics::screw::capacity::Factors;
use crate::mechanics::screw::input::COUNT;
use crate::standards::annex::{Annex, Rules};
use crate::standards::duration::Situation;
use crate::standards::grade::{F_V_K, RHO_K};
use crate::standards::section::Rectangle;
use crate::standards::timber::Strengths;
use crate::standards::withdrawal::{APPROVALS, SCREWS, effective_by_approval, effective_pairs, effective_screws};
use crate::standards::{splitting, steel};
use crate::text::Text;
use crate::verdict::{Check, Checks, ETA};

/// The first four are of the screws along their axes.
pub const CHECKS: [(&str, Text); 14] = [
    ("anchorage_1", t!("Verankerung", "anchorage")),
    ("anchorage_2", t!("Verankerung", "anchorage")),
    ("tension", t!("Zug in den Schrauben", "Tension in the screws")),
    ("buckling", t!("Knicken der Schrauben", "Buckling of the screws")),
    ("lateral", t!("Abscheren der Schrauben", "Shear across the screws")),
    ("combined", t!("Herausziehen und Abscheren zusammen", "Withdrawal and shear together")),
    ("contact", t!("Querdruck in der Fuge", "Bearing in the joint face")),
    ("splitting_2", t!("Querzug", "splitting")),
    ("shear_1", t!("Schub", "shear")),
    ("net_1", t!("Nettoquerschnitt", "net section")),
    ("net_2", t!("Nettoquerschnitt", "net section")),
    ("plate_section_1", t!("Blechquerschnitt", "section of the plate")),
    ("plate_bearing_1", t!("Lochleibung im Blech", "bearing in the plate")),
    ("plate_block_1", t!("Blockversagen des Blechs", "block tearing of the plate")),
];
const LATERAL: usize = 4;
const COMBINED: usize = 5;
const CONTACT: usize = 6;
const SPLITTING: usize = 7;
const SHEAR: usize = 8;
const NET: usize = 9;
const PLATE: usize = 11;
/// For each member, the places of its checks.
const OF_MEMBER: [&[usize]; 2] = [&[0, SHEAR, NET, PLATE, PLATE + 1, PLATE + 2], &[1, SPLITTING, NET + 1]];

const PULL: &Quantity = quantity!("N_d", Force, "Zugkraft", "Tension");
const SHEAR_FORCE: &Quantity = quantity!("V_d", Force, "Querkraft", "Shear force");

pub fn name_members(joint: &ScrewJoint, checks: &mut [Check]) {
    for check in checks {
        if let Some(k) = OF_MEMBER.iter().position(|places| places.iter().any(|&i| CHECKS[i].0 == check.id)) {
            check.title = join!("{}: {}", joint.name_of(k), check.title.clone());
        }
    }
}

pub struct Model<'a, N> {
    joint: &'a ScrewJoint,
    rules: &'a Rules,
    exposure: Exposure,
    count: N,
    /// From the capacity of one screw to that of the joint, in the direction of the force.
    multiplier: N,
    /// Characteristic values of one screw: in each timber, and the lower in buckling.
    anchorages: [Option<N>; 2],
    buckling: Option<N>,
    stack: Option<Stack<N>>,
    contact: Option<Bearing<N>>,
    /// Of the members that a force runs along.
    nets: [Option<Rectangle<N>>; 2],
    /// The secondary beam, and its k_cr.
    beam: Option<(Rectangle<N>, N)>,
}

pub struct Resistances<N> {
    /// Of the joint, in the order of [`CHECKS`].
    screws: [Option<N>; 4],
    lateral: Option<N>,
    strengths: [Option<Strengths<N>>; 2],
    /// By the loaded edge.
    splitting: [Option<N>; 2],
    plate: Option<Plate<N>>,
    can_alternate: bool,
}

impl<'a, N: Number> Model<'a, N> {
    /// `None` if the input is not valid.
    pub fn new(joint: &'a ScrewJoint, rules: &'a Rules, exposure: Exposure) -> Option<Self> {
        let (is_crossed, is_sheared, beta) =
            (joint.layout == Screwing::Crossed, exposure.shears(joint), N::given(joint.beta(), BETA));
        let count = N::given(joint.count().into(), if is_crossed { PAIRS } else { COUNT });
        let in_timber = |k: usize| {
            N::tagged(k + 1, || {
                let rho_k = N::given(joint.members[k].timber()?.rho_k, RHO_K);
                let angle =
                    quantity!("α", Angle, "Winkel zwischen Schraube und Faser", "Angle between screw and grain");
                let alpha = joint.alpha(k, beta).map(|it| it.named(angle, Clause::Mechanics));
                let anchorage = joint.holds(k, rho_k, alpha).into_iter().flatten().reduce(N::greater)?;
                Some((anchorage, if is_crossed { joint.screw.buckling(rho_k, alpha) } else { None }))
            })
        };
        let timbers = [in_timber(0), Some(in_timber(1)?)];
        let is_along = |k: usize| joint.layout == Screwing::Inclined || is_sheared && !joint.is_turned(k);
        let beam = joint.members[0].timber().filter(|_| is_crossed).map(|timber| {
            let [b, h] = joint.sides::<N>(0);
            N::tagged(1, || (Rectangle::new(b, h), rules.k_cr(timber.family, N::given(timber.f_v_k, F_V_K))))
        });
        Some(Self {
            joint,
            rules,
            exposure,
            count,
            multiplier: multiplier(joint, count, beta),
            anchorages: timbers.map(|it| Some(it?.0)),
            buckling: timbers.iter().filter_map(|it| it.as_ref()?.1).reduce(N::lesser),
            stack: if is_sheared { Some(Stack::new(joint.assembly(), rules)?) } else { None },
            contact: (joint.crossing && exposure.n[1])
                .then(|| Bearing::on_area(joint.sides::<N>(0)[0] * joint.sides::<N>(1)[0], 1.0)),
            nets: [0, 1].map(|k| is_along(k).then(|| joint.net(k))),
            beam,
        })
    }

    /// 8.1.5: a force that alternates is raised by half the largest opposite one.
    #[inline(always)]
    fn alternating(&self, r: &Resistances<N>, v: f64, size: N) -> N {
        let opposite = self.exposure.lasting_v[usize::from(v > 0.0)];
        if !r.can_alternate || opposite == 0.0 || self.exposure.lasting_v[usize::from(v < 0.0)] == 0.0 {
            return size;
        }
        let opposite = N::given(
            opposite,
            quantity!(
                "F_g,d",
                Force,
                "Gegenkraft aus einer anderen Kombination",
                "Opposing force of another combination"
            ),
        );
        reversal::raised(size, opposite)
            .named(quantity!("F_w,d", Force, "Kraft bei Wechsellast", "Force under reversal"), reversal::CLAUSE)
    }

    /// The sections of the members that the force `along` runs through.
    #[inline(always)]
    fn check_members(&self, r: &Resistances<N>, along: N, found: &mut impl FnMut(usize, N)) {
        let joint = self.joint;
        for (k, net) in self.nets.iter().enumerate() {
            let (Some(net), force) = (net, if k == 0 && joint.both_faces { along / 2.0 } else { along }) else {
                continue;
            };
            if let Some(strengths) = &r.strengths[k] {
                found(NET + k, joint.net_utilisation(k, net, force, strengths, self.rules.annex));
            } else if let Some(plate) = &r.plate {
                found(PLATE, plate.section(net, force, joint.is_free_lap()));
                plate.bearing.into_iter().for_each(|it| found(PLATE + 1, (force / it).named(ETA, steel::JOINTS)));
                plate.block.into_iter().for_each(|it| found(PLATE + 2, (force / it).named(ETA, steel::JOINTS)));
            }
        }
    }
}

fn multiplier<N: Number>(joint: &ScrewJoint, count: N, beta: N) -> N {
    let n_ef = match joint.layout {
        Screwing::Inclined | Screwing::Crossed if joint.screw.eta_rules => effective_by_approval(count),
        Screwing::Crossed => effective_pairs(count),
        _ => effective_screws(count),
    };
    let per_screw = match joint.layout {
        Screwing::Axial => return n_ef,
        Screwing::Crossed => beta.cosine() * 2.0,
        Screwing::Inclined if joint.friction > 0.0 => beta.cosine() + N::given(joint.friction, FRICTION) * beta.sine(),
        Screwing::Inclined => beta.cosine(),
    };
    if joint.both_faces { n_ef * 2.0 * per_screw } else { n_ef * per_screw }
}

impl<N: Number> Checks<N> for Model<'_, N> {
    type Forces = ScrewForces;
    type Resistances = Resistances<N>;

    fn resistances(&self, situation: Situation) -> Resistances<N> {
        let (joint, rules, class) = (self.joint, self.rules, self.joint.service_class);
        let factors = Factors::<N>::new(rules, class, situation);
        let clause = if joint.layout == Screwing::Axial { SCREWS } else { Clause::Mechanics };
        let whole = |one: N| {
            (self.multiplier * one)
                .named(quantity!("R_ax,d", Force, "Tragfähigkeit aller Schrauben", "Capacity of all screws"), clause)
        };
        let [first, second] =
            [0, 1].map(|k| N::tagged(k + 1, || self.anchorages[k].map(|it| whole(factors.anchorage(it)))));
        let tension = N::tagged("t", || whole(N::tagged("", || factors.tension(joint.screw.f_tens))));
        let buckling = self.buckling.map(|it| N::tagged("ki", || whole(N::tagged("", || factors.buckling(it)))));
        let lateral = self.stack.as_ref().map(|stack| {
            let plane = &stack.along(at(1.0, 0.0), false, situation).planes[0];
            (plane.n_ef * plane.r_d).named(
                quantity!("R_v,d", Force, "Schertragfähigkeit aller Schrauben", "Shear capacity of all screws"),
                Clause::En1995("8.7.1"),
            )
        });
        let cracks = self.exposure.cracks(joint);
        Resistances {
            screws: [first, second, Some(tension), buckling],
            lateral,
            strengths: [0, 1].map(|k| {
                N::tagged(k + 1, || Some(Strengths::design(&joint.members[k].timber()?, None, rules, class, situation)))
            }),
            splitting: Edge::BOTH.map(|edge| {
                cracks[edge as usize].then(|| joint.splitting(joint.crack(edge), rules, situation, factors))?
            }),
            plate: self.nets[0].and_then(|net| Plate::new(joint, &net, self.count, rules, situation)),
            can_alternate: can_alternate(situation.duration),
        }
    }

    #[inline(always)]
    fn check(&self, r: &Resistances<N>, forces: &ScrewForces, mut found: impl FnMut(usize, N)) {
        let (n, v, is_crossed) =
            (N::given(forces.n, PULL), N::given(forces.v, SHEAR_FORCE), self.joint.layout == Screwing::Crossed);
        let (pull, shear) =
            (if forces.n < 0.0 { n.greater(N::of(0.0)) } else { n }, if forces.v < 0.0 { v.magnitude() } else { v });
        let axial = if is_crossed { self.alternating(r, forces.v, shear) } else { pull };
        for (i, capacity) in r.screws.iter().enumerate() {
            capacity.iter().for_each(|&it| found(i, (axial / it).named(ETA, if i == 3 { APPROVALS } else { SCREWS })));
        }
        if let Some((capacity, weakest)) =
            r.lateral.and_then(|it| Some((it, r.screws.into_iter().flatten().reduce(N::lesser)?)))
        {
            let lateral = self.alternating(r, forces.v, shear) / capacity;
            found(LATERAL, lateral.named(ETA, Clause::En1995("8.7.1")));
            found(COMBINED, ((pull / weakest).squared() + lateral.squared()).named(ETA, Clause::En1995("(8.28)")));
        }
        if let Some(contact) = self.contact.filter(|_| forces.n < 0.0) {
            let weaker = r.strengths.iter().flatten().map(|it| it.c_90).reduce(N::lesser);
            weaker.into_iter().for_each(|f_c_90| found(CONTACT, contact.utilisation(n.magnitude(), f_c_90)));
        }
        let (across, edge) = if is_crossed { (shear, usize::from(forces.v < 0.0)) } else { (pull, 0) };
        if let Some(capacity) = r.splitting[edge] {
            found(
                SPLITTING,
                (across / capacity)
                    .named(ETA, if self.rules.annex == Annex::De { splitting::GERMAN } else { splitting::EN }),
            );
        }
        if let Some(((section, k_cr), strengths)) = self.beam.zip(r.strengths[0]) {
            found(SHEAR, (section.shear(shear, k_cr) / strengths.v).named(ETA, Clause::En1995("6.1.7")));
        }
        self.check_members(r, if self.joint.layout == Screwing::Inclined { pull } else { shear }, &mut found);
    }
}
