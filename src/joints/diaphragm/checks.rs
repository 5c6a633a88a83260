//! The formulas of a floor's connectors.

use super::beam::{Beam, X};
use super::form::{COUNT, DEPTH, PIVOT, R_T_K, R_V_K};
use super::{Diaphragm, Wind};
use crate::formula::{Clause, Number};
use crate::loads::Combination;
use crate::standards::annex::{GAMMA_M, Rules};
use crate::standards::duration::K_MOD;
use crate::standards::grade::{Family, Properties};
use crate::standards::timber::{DESIGN_VALUE, Strengths};
use crate::verdict::{ETA, Peak};

pub const EDGES: [&str; 2] = ["A", "B"];
const SOURCE: Clause = Clause::Literature(t!("ing-tools, X-fix"));
/// A longer sum is printed as its value; the table of connectors has its terms.
const TERMS_PRINTED: usize = 16;

impl Diaphragm {
    /// Without point loads, every utilisation grows with |w| / k_mod: the forces do, and so does y_max / Σy² as the
    /// pivot moves in. So only the worst ordinary and the worst accidental combination can govern, and the largest
    /// |w| where a design resistance is given. A spline of a wood panel has a k_mod of its own.
    pub(super) fn governing_rows(&self) -> Vec<usize> {
        let enabled = self.loads.iter().enumerate().filter(|(_, load)| load.case.enabled);
        if !self.places.is_empty() || self.screwed.is_some() {
            return enabled.map(|it| it.0).collect();
        }
        let mut worst = [Peak::NONE; 3];
        for (row, load) in enabled {
            let w = load.forces.w.abs();
            worst[usize::from(load.case.accidental)].offer(w / load.case.situation().k_mod(self.service_class), row);
            worst[2].offer(w, row);
        }
        worst.into_iter().filter_map(|peak| Some(peak.found()?.load)).collect()
    }

    /// Each connector's distance from the compressed edge, which is 0 for A and 1 for B.
    pub(super) fn distances(&self, edge: usize) -> impl Iterator<Item = f64> {
        self.connectors.iter().map(move |&y| if edge == 0 { y } else { self.depth - y })
    }
}

/// The floor under one combination.
pub struct Floor<'a, N> {
    pub input: &'a Diaphragm,
    pub load: &'a Combination<Wind>,
    pub beam: Beam<N>,
    pub boards: Strengths<N>,
    /// The layers that run along the span.
    pub crossing: N,
    r_t: N,
    r_v: N,
}

pub struct Seam<N> {
    pub y_d: N,
    pub pivot: N,
    /// `None` if, for one edge, no connector lies beyond the pivot.
    pub tension: Option<Tension<N>>,
    pub f_v: N,
}

#[derive(Clone, Copy)]
pub struct Tension<N> {
    /// In the farthest connector.
    pub force: N,
    /// The compressed edge for which it is the larger, and that connector's lever.
    pub edge: usize,
    pub lever: f64,
}

impl<'a, N: Number> Floor<'a, N> {
    /// `None` if the input is not valid.
    pub fn new(input: &'a Diaphragm, rules: &Rules, load: &'a Combination<Wind>) -> Option<Self> {
        let situation = load.case.situation();
        // CLT takes the partial factor of solid timber, whatever its boards are.
        let boards = Properties { family: Family::Softwood, ..input.grade.properties()? };
        let gamma_m = N::tagged("V", || N::given(situation.gamma_m(rules.gamma_m_connection()), GAMMA_M));
        let design =
            |r_k, quantity| N::given(situation.k_mod(input.service_class), K_MOD) * N::given(r_k, quantity) / gamma_m;
        let [r_t, r_v] = input.connector.resistances();
        let crossing = input.layup.iter().skip(1).step_by(2).map(|&thickness| N::of(thickness)).reduce(N::add)?;
        Some(Self {
            input,
            load,
            beam: Beam::new(input, &load.forces),
            boards: Strengths::design(&boards, None, rules, input.service_class, situation),
            crossing: crossing.named(
                quantity!("Σd_90", Length, "Dicke der Querlagen", "Thickness of the cross layers"),
                Clause::Mechanics,
            ),
            r_t: design(r_t, R_T_K)
                .named(quantity!("R_t,d", Force, "Bemessungswert Zug", "Design capacity in tension"), DESIGN_VALUE),
            r_v: design(r_v, R_V_K)
                .named(quantity!("R_v,d", Force, "Bemessungswert Abscheren", "Design capacity in shear"), DESIGN_VALUE),
        })
    }

    /// The place of a seam, its moment and its shear force.
    pub fn forces_in(&self, seam: usize) -> [N; 3] {
        N::tagged(seam + 2, || {
            let x = N::given(self.input.panels[..=seam].iter().sum(), X);
            let moment = quantity!("M_d", Moment, "Moment in der Fuge", "Moment at the joint");
            let shear = quantity!("V_d", Force, "Querkraft in der Fuge", "Shear force at the joint");
            [
                x,
                self.beam.moment_at(x).named(moment, Clause::Mechanics),
                self.beam.shear_at(x).named(shear, Clause::Mechanics),
            ]
        })
    }

    pub fn seam(&self, index: usize) -> Seam<N> {
        let (input, number) = (self.input, index + 2);
        let (depth, count) = (N::given(input.depth, DEPTH), N::given(input.connectors.len() as f64, COUNT));
        let given_pivot = input.pivot.map(|pivot| N::given(pivot, PIVOT));
        let [_, signed, shear] = self.forces_in(index);
        N::tagged(number, || {
            let moment = if signed.value() < 0.0 { signed.magnitude() } else { signed };
            let y_d = (moment * 3.0 / (self.boards.c_0 * self.crossing * depth))
                .named(quantity!("y_D", Length, "Länge der Druckzone", "Length of the compression zone"), SOURCE);
            let pivot = given_pivot.map_or(y_d, |pivot| pivot.because(y_d));
            let [a, b] = [0, 1]
                .map(|edge| N::tagged(format_args!("{number},{}", EDGES[edge]), || self.tension(edge, moment, pivot)));
            let tension = a.zip(b).map(|(a, b)| Tension {
                force: a
                    .force
                    .greater(b.force)
                    .named(quantity!("F_t,d", Force, "Zugkraft, ungünstigerer Rand", "Tension, worse edge"), SOURCE),
                ..if b.force.value() > a.force.value() * (1.0 + 1e-12) { b } else { a }
            });
            let f_v = (shear.magnitude() / count)
                .named(quantity!("F_v,d", Force, "Scherkraft je Verbinder", "Shear in each connector"), SOURCE);
            Seam { y_d, pivot, tension, f_v }
        })
    }

    /// Only connectors beyond the pivot take tension, each in proportion to its lever.
    fn tension(&self, edge: usize, moment: N, pivot: N) -> Option<Tension<N>> {
        let beyond = || self.input.distances(edge).filter(|&y| y > pivot.value() + 1e-6);
        let lever = (N::of(beyond().reduce(f64::max)?) - pivot)
            .named(quantity!("y_max", Length, "Größter Hebelarm", "Largest lever"), Clause::Mechanics);
        let polar = match self.input.connectors.len() {
            ..=TERMS_PRINTED => beyond().map(|y| (N::of(y) - pivot).squared()).reduce(N::add)?,
            _ => N::of(beyond().map(|y| (y - pivot.value()).squared()).sum()),
        };
        let polar = polar
            .named(quantity!("I_p", SpanSquared, "Summe der Hebelarmquadrate", "Sum of the squared levers"), SOURCE);
        let force = (moment / polar * lever).named(
            quantity!("F_t,d", Force, "Zugkraft im äußersten Verbinder", "Tension in the farthest connector"),
            SOURCE,
        );
        Some(Tension { force, edge, lever: lever.value() })
    }

    /// In the order of the strains.
    pub fn utilisations(&self, seam: &Seam<N>) -> [Option<N>; 3] {
        let (tension, shear) = (seam.tension.map(|tension| tension.force / self.r_t), seam.f_v / self.r_v);
        [tension, Some(shear), tension.map(|tension| shear.squared() + tension.squared())]
            .map(|ratio| Some(ratio?.named(ETA, SOURCE)))
    }
}

impl Seam<f64> {
    /// The tension in each connector, for the worse edge; empty if the seam is not held.
    pub fn connector_forces(&self, input: &Diaphragm) -> Vec<f64> {
        let each = |worst: Tension<f64>| {
            input.distances(worst.edge).map(move |y| worst.force * (y - self.pivot).max(0.0) / worst.lever)
        };
        self.tension.into_iter().flat_map(each).collect()
    }
}
