//! The stresses in the cuts through the plates, from the forces on one side.

use super::lines::{Partings, PlateCut};
use super::resultant::{Levers, Piece, Resultant};
use crate::formula::{Clause, Number};
use crate::joints::node::input::Node;
use crate::joints::node::loads::balance::Balance;
use crate::joints::node::shapes::Shapes;
use crate::mechanics::block::worst;
use crate::mechanics::forces::statics::measured;
use crate::mechanics::plate::checks::elastic_stresses;
use crate::mechanics::section::NetDepth;
use crate::standards::annex::Rules;
use crate::standards::duration::{Duration, Situation};
use crate::standards::section::Rectangle;
use crate::standards::steel::{SECTIONS, Steel};
use crate::verdict::{ETA, Peak, sweep};

struct Severed<N> {
    /// Of its middle.
    place: [N; 2],
    /// The sine and the cosine of its direction.
    heading: [N; 2],
    gross: Rectangle<N>,
    net: Option<Rectangle<N>>,
}

impl<N: Number> Severed<N> {
    fn new(cut: &PlateCut, t: N) -> Self {
        let [from, to] = cut.ends;
        let (middle, length) = (from.towards(to, 0.5), (to - from).length());
        let length = measured(length, quantity!("l_S", Length, "Länge des Schnitts", "Length of the cut"));
        let angle: N =
            measured((to - from).degrees(), quantity!("φ", Angle, "Richtung des Schnitts", "Direction of the cut"));
        Self {
            place: [
                measured(middle.x, quantity!("x_S", Length, "Mitte des Schnitts in x", "Middle of the cut in x")),
                measured(middle.y, quantity!("y_S", Length, "Mitte des Schnitts in y", "Middle of the cut in y")),
            ],
            heading: [angle.sine(), angle.cosine()],
            gross: Rectangle::new(t, length),
            net: (!cut.holes.gaps.is_empty()).then(|| NetDepth::within(length, &cut.holes).of(t)),
        }
    }

    /// The gross section yields, and the net section tears.
    fn utilisation(&self, steel: &Steel<N>, [f_x, f_y, moment]: Resultant<N>) -> N {
        let ([x, y], [sin, cos]) = (self.place, self.heading);
        let size = |force: N, quantity| force.magnitude().named(quantity, Clause::Mechanics);
        let n =
            size(f_y * cos - f_x * sin, quantity!("N_S,d", Force, "Normalkraft im Schnitt", "Axial force in the cut"));
        let v =
            size(f_x * cos + f_y * sin, quantity!("V_S,d", Force, "Querkraft im Schnitt", "Shear force in the cut"));
        let m = size(moment - x * f_y + y * f_x, quantity!("M_S,d", Moment, "Moment im Schnitt", "Moment in the cut"));
        let [sigma, tau] = elastic_stresses(&self.gross, n, m, Some(v));
        let yielding = steel.yielding(sigma, tau);
        let tearing = self.net.as_ref().map(|net| {
            N::tagged("net", || {
                let [sigma, tau] = elastic_stresses(net, n, m, Some(v));
                steel.tearing(sigma, tau)
            })
        });
        tearing.map_or(yielding, |tearing| yielding.greater(tearing)).named(ETA, SECTIONS)
    }
}

pub struct Cuts<'a> {
    pub node: &'a Node,
    pub shapes: &'a Shapes,
    pub partings: Partings,
    pub rules: &'a Rules,
}

impl Cuts<'_> {
    /// `None` if there is no cut.
    pub fn peak(&self) -> Option<Peak> {
        let Self { node, shapes, partings, rules } = self;
        let (balance, levers, t) =
            (Balance::of(node), Levers::<f64>::new(node, &shapes.timbers), node.steel_thickness::<f64>());
        let sections =
            Vec::from_iter(partings.iter().map(|(_, cuts)| Vec::from_iter(cuts.iter().map(|it| Severed::new(it, t)))));
        let most = |cuts: &[Severed<f64>], steel: &Steel<f64>, forces| {
            cuts.iter().map(|it| it.utilisation(steel, forces)).fold(0.0, f64::greater)
        };
        // Stresses add up at worst, so those under unit forces bound a piece's under any. Most pieces are then passed over.
        let weakest = node.steel(rules, Situation { duration: Duration::Permanent, k_mod: None, accidental: false });
        let units = [[1.0, 0.0, 0.0], [0.0, 1.0, 0.0], [0.0, 0.0, 1.0]];
        let bounds = Vec::from_iter(sections.iter().map(|cuts| units.map(|unit| most(cuts, &weakest, unit))));
        let mut peak = Peak::NONE;
        sweep(
            &node.loads,
            |situation| node.steel(rules, situation),
            |row, steel, forces| {
                let each = balance.each(forces);
                for (((piece, _), cuts), bound) in partings.iter().zip(&sections).zip(&bounds) {
                    let resultant = levers.resultant(piece, &each, forces.load);
                    let bound: f64 = resultant.iter().zip(bound).map(|(force, unit)| force.abs() * unit).sum();
                    if bound.is_nan() || bound * (1.0 + 1e-9) > peak.utilisation {
                        peak.offer(most(cuts, steel, resultant), row);
                    }
                }
            },
        );
        peak.found()
    }

    /// The worst cut in one combination, with the piece whose forces it takes.
    pub fn governing(&self, row: usize) -> Option<(&Piece, &PlateCut)> {
        let (node, load) = (self.node, self.node.loads.get(row)?);
        let (levers, each) = (Levers::new(node, &self.shapes.timbers), Balance::of(node).each(&load.forces));
        let (steel, t) = (node.steel::<f64>(self.rules, load.case.situation()), node.steel_thickness());
        let all = self.partings.iter().flat_map(|(piece, cuts)| {
            let resultant = levers.resultant(piece, &each, load.forces.load);
            cuts.iter().map(move |cut| ((piece, cut), Severed::new(cut, t).utilisation(&steel, resultant)))
        });
        worst(all).map(|it| it.0)
    }

    pub fn utilisation<N: Number>(&self, row: usize) -> Option<N> {
        let (node, load, (piece, cut)) = (self.node, self.node.loads.get(row)?, self.governing(row)?);
        let resultant = Levers::new(node, &self.shapes.timbers).resultant(
            piece,
            &Balance::of(node).each(&load.forces),
            load.forces.load,
        );
        Some(
            Severed::new(cut, node.steel_thickness())
                .utilisation(&node.steel(self.rules, load.case.situation()), resultant),
        )
    }
}
