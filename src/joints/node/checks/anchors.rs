//! How a base plate holds against N and M: by pressure under the plates' foot, and by its anchors.

use crate::formula::{Clause, Number};
use crate::mechanics::forces::statics::measured;
use crate::mechanics::geometry::rows::SLACK;

/// Once the anchors pull, this share of the foot's length is pressed, at its edge.
const ZONE: f64 = 0.25;

/// From the middle of the foot to the middle of that zone, as a share of the foot's length.
pub const PIVOT: f64 = (1.0 - ZONE) / 2.0;

pub struct Footing {
    /// Of each anchor, from the middle of the foot.
    pub places: Vec<f64>,
}

/// What holds the base in one combination.
pub struct Holding<N> {
    /// The force under the plate, and the length that it spreads over.
    pub pressed: Option<[N; 2]>,
    pull: Pull<N>,
}

enum Pull<N> {
    None,
    /// It turns about the pressed zone, and opens towards `side`.
    Tilted {
        side: f64,
        moment: N,
        squares: N,
    },
    /// It hangs on the anchors alone. The moment is about their centroid.
    Lifted {
        n: N,
        moment: N,
        centroid: f64,
        squares: f64,
    },
}

impl Footing {
    /// Of the anchors behind the pressed zone, from its middle.
    fn levers(&self, side: f64, length: f64) -> impl Iterator<Item = f64> {
        self.places.iter().map(move |x| side * x + PIVOT * length).filter(|&z| z > 0.0)
    }

    /// `n` is positive upwards, and `m` turns anticlockwise about the middle of the foot.
    pub fn holding<N: Number>(&self, n: N, m: N, length: N) -> Holding<N> {
        let tilted = |side: f64| {
            let moment = if side > 0.0 { m } else { -m } + n * PIVOT * length;
            let moment = moment.named(
                quantity!(
                    "M_c,d",
                    Moment,
                    "Moment um die Mitte der Druckzone",
                    "Moment about the middle of the pressed zone"
                ),
                Clause::Ours,
            );
            let levers = || self.levers(side, length.value());
            let sum: N = measured(
                levers().sum(),
                quantity!("Σz", Length, "Hebel der Anker dahinter", "Levers of the anchors behind it"),
            );
            let squares: N =
                measured(levers().map(|z| z * z).sum(), quantity!("Σz²", Area, "Ihre Quadrate", "Their squares"));
            let force = (moment * sum / squares - n).named(
                quantity!("C_d", Force, "Druckkraft unter der Platte", "Compression under the plate"),
                Clause::Mechanics,
            );
            let holding =
                Holding { pressed: Some([force, length * ZONE]), pull: Pull::Tilted { side, moment, squares } };
            (moment.value() > 0.0 && force.value() >= 0.0).then_some(holding)
        };
        let first = if m.value() < 0.0 { -1.0 } else { 1.0 };
        tilted(first).or_else(|| tilted(-first)).unwrap_or_else(|| match n.value() {
            ..0.0 => Holding { pressed: Some([-n, length + m.magnitude() * 2.0 / n]), pull: Pull::None },
            0.0 => Holding { pressed: Some([N::of(0.0), length]), pull: Pull::None },
            _ => Holding { pressed: None, pull: self.lifted(n, m) },
        })
    }

    fn lifted<N: Number>(&self, n: N, m: N) -> Pull<N> {
        let centroid = self.places.iter().sum::<f64>() / self.places.len() as f64;
        let place: N = measured(centroid, quantity!("x_A", Length, "Schwerpunkt der Anker", "Centroid of the anchors"));
        let squares = self.places.iter().map(|x| (x - centroid).powi(2)).sum();
        Pull::Lifted { n, moment: if centroid.abs() < SLACK { m } else { m - n * place }, centroid, squares }
    }

    /// The tension in one anchor; `None` if it has none.
    pub fn tension<N: Number>(&self, holding: &Holding<N>, anchor: usize, length: f64) -> Option<N> {
        let lever = |z: f64| measured::<N>(z, quantity!("z", Length, "Hebel des Ankers", "Lever of the anchor"));
        let force = match holding.pull {
            Pull::None => return None,
            Pull::Tilted { side, moment, squares } => {
                moment * lever(side * self.places[anchor] + PIVOT * length) / squares
            }
            Pull::Lifted { n, moment, centroid, squares } => {
                let each = n / measured::<N>(
                    self.places.len() as f64,
                    quantity!("n_A", Count, "Anzahl der Anker", "Number of anchors"),
                );
                let sum = || {
                    measured::<N>(squares, quantity!("Σx²", Area, "Ihre Abstandsquadrate", "Their squared distances"))
                };
                if squares > SLACK { each + moment * lever(self.places[anchor] - centroid) / sum() } else { each }
            }
        };
        (force.value() > 0.0).then(|| {
            force.named(quantity!("T_d", Force, "Zugkraft im Anker", "Tension in the anchor"), Clause::Mechanics)
        })
    }
}
