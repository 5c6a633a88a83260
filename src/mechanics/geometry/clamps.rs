//! Bolts that hold the outer layers: whether there are any, and where they lie.

use super::parts::{Clamps, Fastened};
use crate::drawing::{Point, at};
use crate::standards::fasteners::FastenerKind;

impl Clamps {
    /// For an outer member of this depth.
    pub fn usual(height: f64) -> Self {
        Self { count: ((height / 80.0) as u32).clamp(1, 4), diameter: 12.0, f_u: 400.0, washer_diameter: None }
    }

    pub fn washer(self) -> f64 {
        self.washer_diameter.unwrap_or(3.0 * self.diameter)
    }

    pub fn hole(self) -> f64 {
        self.diameter + 1.0
    }
}

impl Fastened {
    pub fn is_clamped(&self) -> bool {
        self.clamped || self.clamps.is_some()
    }

    /// Such a fastener does not hold an outer timber against curving.
    pub fn slips_out(&self) -> bool {
        let fastener = &self.fastener;
        fastener.kind == FastenerKind::Dowel || fastener.kind == FastenerKind::Nail && fastener.predrilled
    }

    /// Nothing but clamps holds such a plate. Takes any input.
    pub fn has_plate_on_dowels(&self) -> bool {
        self.fastener.kind == FastenerKind::Dowel && self.outer_members().any(|k| self.members[k].material.is_steel())
    }

    /// Takes any input.
    pub fn outer_members(&self) -> impl Iterator<Item = usize> + Clone {
        let outer = [self.layers.first(), self.layers.last()].into_iter().flatten();
        outer.map(|part| part.index()).filter(|&k| k < self.members.len())
    }

    /// The outer member by which the clamps are placed: a timber that ends, or else any that ends.
    pub fn clamped_member(&self) -> Option<usize> {
        let rank = |&k: &usize| (self.members[k].end.is_none(), !self.members[k].material.is_timber());
        self.outer_members().min_by_key(rank)
    }

    /// Side by side across that member, beyond its innermost fastener: by `spacing`, or half way to the next timber's end,
    /// and clear of a plate's end. `places` are the fasteners'.
    pub fn clamp_places(&self, places: &[Point], spacing: f64) -> Vec<Point> {
        let Some((clamps, k)) = self.clamps.zip(self.clamped_member()) else { return Vec::new() };
        let (member, grain) = (&self.members[k], Point::heading(self.members[k].angle));
        let innermost = places.iter().map(|place| place.dot(grain)).fold(0.0, f64::max);
        let ends = |of_steel: bool| {
            self.members.iter().filter(move |it| it.material.is_steel() == of_steel).filter_map(move |other| {
                let against = -Point::heading(other.angle).dot(grain);
                other.end.filter(|_| against > 0.5).map(|end| end / against)
            })
        };
        let step = ends(false).map(|end| (end - innermost) / 2.0).fold(spacing, f64::min);
        let (s, margin) = (innermost + step.max(clamps.hole() + self.fastener.diameter / 2.0), 1.5 * clamps.hole());
        let s = ends(true).fold(s, |s, end| if (s - end).abs() < margin { end + margin } else { s });
        let place =
            |i: u32| at(s, member.offset + member.height * ((f64::from(i) + 0.5) / f64::from(clamps.count) - 0.5));
        (0..clamps.count).map(place).map(|it| grain * it.x + grain.left() * it.y).collect()
    }
}
