//! Where the screws run in the members. Places along a screw count from its head.

use super::input::{ScrewJoint, Screwing};
use crate::drawing::Point;
use crate::formula::Number;
use crate::mechanics::geometry::parts::Edge;

/// In diameters: between the two screws of a crossed pair, and between screws from opposite faces that overlap.
pub const PASSING: f64 = 1.5;

/// The crack along the second member, if a force across its grain hangs on the screws.
#[derive(Clone, Copy)]
pub struct Crack {
    /// From the loaded edge to the middle of the farther thread.
    pub h_e: f64,
    /// How many screws or pairs stand along the grain, and their spacing.
    pub row: (u32, f64),
    /// How much of the width the threads reach.
    pub reach: f64,
}

impl ScrewJoint {
    pub(super) fn beta(&self) -> f64 {
        if self.layout == Screwing::Axial { 90.0 } else { self.angle.unwrap_or(45.0) }
    }

    /// cos β and sin β.
    pub(super) fn slope(&self) -> Point {
        if self.layout == Screwing::Axial { Point { x: 0.0, y: 1.0 } } else { Point::heading(self.beta()) }
    }

    /// On one face; of crossed screws, the pairs.
    pub(super) fn count(&self) -> u32 {
        self.rows * self.per_row
    }

    pub(super) fn faces(&self) -> u32 {
        1 + u32::from(self.both_faces)
    }

    pub(super) fn total(&self) -> u32 {
        self.count() * if self.layout == Screwing::Crossed { 2 } else { self.faces() }
    }

    /// a₁ and a₂, where there is a second screw.
    pub(super) fn spacings(&self) -> [Option<f64>; 2] {
        [self.a1.filter(|_| self.per_row > 1), self.a2.filter(|_| self.rows > 1)]
    }

    /// From the first screw to the last, in the directions of a₁ and a₂.
    pub(super) fn spread(&self) -> [f64; 2] {
        let [a1, a2] = self.spacings().map(Option::unwrap_or_default);
        let pair = if self.layout == Screwing::Crossed { PASSING * self.screw.diameter } else { 0.0 };
        [f64::from(self.per_row - 1) * a1, f64::from(self.rows - 1) * a2 + pair]
    }

    /// Whether a member's grain runs along a₂.
    pub(super) fn is_turned(&self, k: usize) -> bool {
        if k == 0 { self.crossing } else { self.layout == Screwing::Crossed }
    }

    /// Where a screw passes the joint face.
    pub(super) fn face(&self) -> f64 {
        if self.layout == Screwing::Crossed { self.screw.length / 2.0 } else { self.members[0].height / self.slope().y }
    }

    pub(super) fn penetration(&self) -> f64 {
        self.screw.length - self.face()
    }

    /// The stretch of thread in a member. Each of two crossed beams has a head's side, which is the shorter.
    pub(super) fn stretch(&self, k: usize) -> [f64; 2] {
        let (shank, face) = (self.screw.shank(), self.face());
        if k == 0 || self.layout == Screwing::Crossed {
            [shank.min(face), face]
        } else {
            [shank.max(face), self.screw.length]
        }
    }

    pub(super) fn thread(&self, k: usize) -> f64 {
        self.stretch(k)[1] - self.stretch(k)[0]
    }

    /// Along the screw, from the joint face to the middle of that thread.
    pub(super) fn to_centre(&self, k: usize) -> f64 {
        let [from, to] = self.stretch(k);
        (from.midpoint(to) - self.face()).abs()
    }

    /// The longest screw that stays in the timber.
    pub(super) fn room(&self) -> f64 {
        let ([first, second], Point { x: cos, y: sin }) = (&self.members, self.slope());
        match self.layout {
            Screwing::Crossed => {
                2.0 * self.thickness(0).min(self.thickness(1)).min((second.height - first.height / 2.0) / cos)
            }
            _ => (first.height + second.height) / sin,
        }
    }

    /// Of a member, along the screw.
    pub(super) fn thickness(&self, k: usize) -> f64 {
        let (to_the_top, sin) = (self.members[0].height / 2.0 / self.slope().x, self.slope().y);
        match (self.layout, k) {
            (Screwing::Crossed, 0) => to_the_top,
            (Screwing::Crossed, _) => to_the_top.min(self.members[1].width / sin),
            _ => self.members[k].height / sin,
        }
    }

    /// Of crossed screws: how far the heads lie below the top, along the screw.
    pub(super) fn sunk(&self) -> f64 {
        self.thickness(0) - self.face()
    }

    /// By how much the threads from the two faces pass each other.
    pub(super) fn overlap(&self) -> Option<f64> {
        self.both_faces.then(|| 2.0 * self.penetration() * self.slope().y - self.members[1].height)
    }

    /// Screws that overlap stand beside each other.
    pub(super) fn stagger(&self) -> f64 {
        if self.overlap().is_some_and(|it| it > 0.0) { PASSING * self.screw.diameter } else { 0.0 }
    }

    /// From the middle of a thread to the member's nearest edge.
    pub(super) fn edge_distance(&self, k: usize) -> f64 {
        let ([first, second], Point { x: cos, y: sin }) = (&self.members, self.slope());
        if self.layout == Screwing::Crossed && k == 1 {
            let (near, far) = (self.to_centre(1), self.face() / 2.0);
            let (top, bottom) = (first.height / 2.0, second.height - first.height / 2.0);
            return [near * sin, second.width - far * sin, top - near * cos, bottom - far * cos]
                .into_iter()
                .fold(f64::INFINITY, f64::min);
        }
        let across = self.spread()[usize::from(!self.is_turned(k))] + if k == 1 { self.stagger() } else { 0.0 };
        let sideways = (self.members[k].width - across) / 2.0;
        if self.layout == Screwing::Crossed {
            sideways.min(first.height / 2.0 - self.face() / 2.0 * cos)
        } else {
            sideways
        }
    }

    /// Between screw and grain, where they are not square.
    pub(super) fn alpha<N: Number>(&self, k: usize, beta: N) -> Option<N> {
        match (self.layout, k) {
            (Screwing::Inclined, _) => Some(beta),
            (Screwing::Crossed, 0) => Some(N::of(90.0) - beta),
            _ => None,
        }
    }

    /// `loaded` is `Right` for a force that pulls the parts apart or a beam down, and `Left` for uplift of that beam.
    pub(super) fn crack(&self, loaded: Edge) -> Crack {
        let ([first, second], Point { x: cos, y: sin }) = (&self.members, self.slope());
        let [a1, a2] = self.spacings().map(Option::unwrap_or_default);
        if self.layout != Screwing::Crossed {
            let reach = self.spread()[1] + 6.0 * self.screw.diameter;
            return Crack { h_e: self.to_centre(1), row: (self.per_row, a1), reach };
        }
        let h_e = match loaded {
            Edge::Right => second.height - first.height / 2.0 + self.to_centre(1) * cos,
            Edge::Left => first.height / 2.0 + self.face() / 2.0 * cos,
        };
        Crack { h_e, row: (self.rows, a2), reach: self.face() * sin }
    }

    /// What holds a screw in a timber, by its thread and by its head. Characteristic values.
    pub(super) fn holds<N: Number>(&self, k: usize, rho_k: N, alpha: Option<N>) -> [Option<N>; 2] {
        let thread = (self.thread(k) > 0.0).then(|| self.screw.withdrawal(self.thread(k), rho_k, alpha));
        [thread, self.screw.pull_through(rho_k).filter(|_| k == 0 && self.layout != Screwing::Crossed)]
    }

    /// The same for the check; nothing for steel.
    pub(super) fn plain_holds(&self, k: usize) -> [Option<f64>; 2] {
        self.members[k].timber().map_or([None; 2], |timber| self.holds(k, timber.rho_k, self.alpha(k, self.beta())))
    }

    /// Whether a member holds the screws by their thread.
    pub(super) fn thread_counts(&self, k: usize) -> bool {
        let [thread, head] = self.plain_holds(k);
        thread > head
    }
}
