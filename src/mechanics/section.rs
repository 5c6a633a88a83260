//! What the holes leave of a member's section, in timber and in steel.

use super::fastening::parts::assembly::{HOLE, THICKNESS};
use super::forces::statics::measured;
use super::geometry::cut::Cut;
use super::geometry::parts::Fastened;
use super::geometry::places::Arrangement;
use crate::formula::{Clause, Number, Quantity};
use crate::standards::section::Rectangle;

pub const HEIGHT: &Quantity = quantity!("h", Length, "Höhe", "Depth");

pub fn thickness<N: Number>(joint: &Fastened, layer: usize) -> N {
    N::tagged(layer + 1, || N::given(joint.layers[layer].thickness, THICKNESS))
}

/// The part of its member's force that a layer takes; `None` for a member of one layer.
pub fn share<N: Number>(share: f64) -> Option<N> {
    let quantity = quantity!("c", Factor, "Anteil der Lage nach ihren Scherfugen", "Share of the layer, by its planes");
    (share < 1.0).then(|| measured(share, quantity))
}

/// The layer that takes the most force for its thickness.
pub fn most_stressed(joint: &Fastened, layout: &Arrangement, member: usize) -> Option<usize> {
    let stress = |layer: &usize| layout.shares[*layer] / joint.layers[*layer].thickness;
    joint.layers_of(member).min_by(|a, b| stress(b).total_cmp(&stress(a)))
}

/// The width that the member would have if every layer were stressed as that one is.
pub fn effective_width<N: Number>(joint: &Fastened, layout: &Arrangement, member: usize) -> Option<N> {
    let layer = most_stressed(joint, layout, member)?;
    let (t, share) = (thickness::<N>(joint, layer), N::tagged(layer + 1, || share::<N>(layout.shares[layer])));
    let quantity =
        quantity!("b", Length, "Breite, nach der höchstbeanspruchten Lage", "Width, by the most stressed layer");
    Some(share.map_or(t, |share| t / share).named(quantity, Clause::Mechanics))
}

pub fn part_of<N: Number>(share: Option<N>, whole: N) -> N {
    share.map_or(whole, |share| share * whole)
}

/// For a thickness of 1.
pub struct NetDepth<N> {
    pub h: N,
    pub h_net: N,
    /// Σ (d₀³/12 + d₀ y²)
    lost_inertia: Option<N>,
}

impl<N: Number> NetDepth<N> {
    pub fn new(height: f64, cut: &Cut) -> Self {
        Self::within(N::given(height, HEIGHT), cut)
    }

    pub fn within(h: N, cut: &Cut) -> Self {
        let (d_0, gaps) = (N::given(cut.hole, HOLE), &cut.gaps);
        let (lost, inertia) = match gaps.iter().all(|gap| (gap.width - cut.hole).abs() < 1e-6) {
            _ if gaps.is_empty() => (None, None),
            true => {
                let count: N =
                    measured(gaps.len() as f64, quantity!("n_h", Count, "Löcher im Schnitt", "Holes in the cut"));
                let squares = quantity!(
                    "Σy²",
                    Area,
                    "Ihre Abstände von der Achse, quadriert",
                    "Their squared distances from the axis"
                );
                let squares: N = measured(gaps.iter().map(|gap| gap.y * gap.y).sum(), squares);
                (Some(count * d_0), Some(count * d_0.pow(3.0) / 12.0 + d_0 * squares))
            }
            false => {
                let each = gaps.iter().enumerate().map(|(i, gap)| {
                    N::tagged(format_args!("h{}", i + 1), || {
                        let width: N = measured(
                            gap.width,
                            quantity!("d", Length, "Breite der Löcher im Schnitt", "Width of holes in the cut"),
                        );
                        let y: N = measured(
                            gap.y,
                            quantity!("y", Length, "Ihr Abstand von der Achse", "Their distance from the axis"),
                        );
                        (width, width.pow(3.0) / 12.0 + width * y.squared())
                    })
                });
                each.reduce(|sum, it| (sum.0 + it.0, sum.1 + it.1)).unzip()
            }
        };
        let regained =
            quantity!("Δh", Length, "Zugewinn im Zickzackschnitt, Σ s²/4p", "Regained in a zigzag cut, Σ s²/4p");
        let regained = (cut.regained > 1e-6).then(|| measured::<N>(cut.regained, regained));
        let straight = lost.map_or(h, |lost| h - lost);
        let h_net = regained
            .map_or(straight, |regained| straight + regained)
            .named(quantity!("h_net", Length, "Nettohöhe", "Net depth"), Clause::Mechanics);
        Self { h, h_net, lost_inertia: inertia }
    }

    pub fn of(&self, t: N) -> Rectangle<N> {
        let gross = self.h.pow(3.0) / 12.0;
        let inertia = (t * self.lost_inertia.map_or(gross, |lost| gross - lost))
            .named(quantity!("I_net", Inertia, "Flächenmoment, netto", "Net second moment"), Clause::Mechanics);
        Rectangle {
            b: t,
            h: self.h,
            area: (t * self.h_net).named(quantity!("A_net", Area, "Nettofläche", "Net area"), Clause::Mechanics),
            modulus: (inertia / (self.h / 2.0)).named(
                quantity!("W_net", SectionModulus, "Widerstandsmoment, netto", "Net section modulus"),
                Clause::Mechanics,
            ),
        }
    }
}
