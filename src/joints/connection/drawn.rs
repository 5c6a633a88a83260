//! The sizes that a drawing gives, such as b and the end distances, and how the stored ones follow from them.
//! All of this takes any input.

use super::input::Connection;
use crate::drawing::{Point, at};
use crate::formula::Unit;
use crate::mechanics::fastening::parts::assembly::{LAYER_LIMIT, THICKNESSES};
use crate::mechanics::geometry::parts::{Edge, FASTENER_LIMIT, Group, Member, Part};
use crate::mechanics::geometry::pattern::Shape;
use crate::text::Message;

/// Of the timber between two plates to that outside them, where the stack has none to go by.
const INNER_TO_OUTER: f64 = 1.5;

/// One timber and one set of plates, each by its index.
#[derive(Clone, Copy)]
pub struct Plated {
    pub timber: usize,
    pub plates: usize,
    pub count: usize,
    /// Otherwise they lie on its faces.
    pub is_slotted: bool,
}

impl Plated {
    pub fn most(self) -> u32 {
        if self.is_slotted { (LAYER_LIMIT as u32 - 1) / 2 } else { 2 }
    }
}

impl Connection {
    pub(super) fn plated(&self) -> Option<Plated> {
        let find = |is: fn(&Member) -> bool| self.members.iter().position(is).filter(|_| self.members.len() == 2);
        let (timber, plates) = (find(|it| it.material.is_timber())?, find(|it| it.material.is_steel())?);
        let (count, parts) = (self.parts_of(plates).count(), self.parts_of(timber).count());
        let alternate = self.layers.windows(2).all(|pair| pair[0].member != pair[1].member);
        let is_slotted = parts == count + 1;
        (alternate && count > 0 && count + parts == self.layers.len() && (is_slotted || parts == 1)).then_some(Plated {
            timber,
            plates,
            count,
            is_slotted,
        })
    }

    fn slotted(&self) -> Option<Plated> {
        self.plated().filter(|it| it.is_slotted)
    }

    /// The thickness of each layer of a member.
    pub(super) fn parts_of(&self, member: usize) -> impl Iterator<Item = f64> + Clone {
        self.layers.iter().filter(move |part| part.index() == member).map(|part| part.thickness)
    }

    /// Of a slotted timber as a whole, or else of each of a member's layers if they are alike.
    pub(super) fn width(&self, member: usize) -> Option<f64> {
        if let Some(slotted) = self.slotted().filter(|it| it.timber == member) {
            return Some(self.layers.iter().map(|part| part.thickness).sum::<f64>() + self.clearances(slotted));
        }
        self.parts_of(member).next().filter(|first| self.parts_of(member).all(|it| it == *first))
    }

    fn clearances(&self, slotted: Plated) -> f64 {
        slotted.count as f64 * self.slot_clearance
    }

    pub(super) fn set_width(&mut self, member: usize, width: f64) -> Result<(), Message> {
        match self.slotted().filter(|it| it.timber == member) {
            Some(slotted) => self.share_out(slotted, width),
            None => self.within_its_width(|joint| {
                joint.layers.iter_mut().filter(|part| part.index() == member).for_each(|part| part.thickness = width)
            }),
        }
    }

    pub(super) fn set_plate_count(&mut self, plated: Plated, count: usize) -> Result<(), Message> {
        let first = |k: usize| Part { member: k as u32 + 1, thickness: self.parts_of(k).next().unwrap_or_default() };
        let (timber, plate) = (first(plated.timber), first(plated.plates));
        let inner = self.parts_of(plated.timber).nth(1).filter(|_| plated.count > 1);
        let inner = Part { thickness: inner.unwrap_or(INNER_TO_OUTER * timber.thickness), ..timber };
        let layers = match plated.is_slotted {
            true => [vec![timber], [plate, inner].repeat(count - 1), vec![plate, timber]].concat(),
            false => [plate, timber, plate][..=count].into(),
        };
        self.within_its_width(|joint| joint.layers = layers)
    }

    /// Makes a change to the plates or their slots that leaves a slotted timber as wide as it is.
    pub(super) fn within_its_width(&mut self, change: impl FnOnce(&mut Self)) -> Result<(), Message> {
        let (width, mut changed) = (self.slotted().and_then(|it| self.width(it.timber)), self.clone());
        change(&mut changed);
        if let Some((slotted, width)) = changed.slotted().zip(width) {
            changed.share_out(slotted, width)?;
        }
        *self = changed;
        Ok(())
    }

    /// The timber's layers keep their proportions. Between plates they come in whole millimetres.
    fn share_out(&mut self, slotted: Plated, width: f64) -> Result<(), Message> {
        let slots = self.parts_of(slotted.plates).sum::<f64>() + self.clearances(slotted);
        let old: Vec<f64> = self.parts_of(slotted.timber).collect();
        let (factor, last) = ((width - slots) / old.iter().sum::<f64>(), slotted.count);
        if (factor - 1.0).abs() < 1e-9 {
            return Ok(());
        }
        let mut new: Vec<f64> = old.iter().map(|it| (it * factor).round()).collect();
        let outer = width - slots - new[1..last].iter().sum::<f64>();
        new[0] = (outer * old[0] / (old[0] + old[last]) * 1e3).round() / 1e3;
        new[last] = ((outer - new[0]) * 1e6).round() / 1e6;
        if !new.iter().all(|&it| THICKNESSES.admits(it)) {
            return Err(msg!(
                "Die Schlitze brauchen {} von b = {}. Daneben bleibt keine mögliche Holzdicke.",
                "The slots take {} of b = {}. That leaves no possible thickness of timber.",
                Unit::Length.show(slots),
                Unit::Length.show(width)
            ));
        }
        let parts = self.layers.iter_mut().filter(|part| part.index() == slotted.timber);
        parts.zip(new).for_each(|(part, thickness)| part.thickness = thickness);
        Ok(())
    }

    /// How far the fasteners reach from their centroid, at `angle`.
    fn reach(&self, angle: f64) -> Option<f64> {
        let places = (1..=FASTENER_LIMIT as u64).contains(&self.group.count()).then(|| self.group.places())?;
        Some(reach(&places, Point::heading(angle))).filter(|it| it.is_finite())
    }

    /// From the outermost fastener.
    pub(super) fn end_distance(&self, member: usize) -> Option<f64> {
        Some(self.members[member].end? - self.reach(self.members[member].angle + 180.0)?)
    }

    pub(super) fn set_end_distance(&mut self, member: usize, distance: Option<f64>) {
        let behind = self.reach(self.members[member].angle + 180.0).unwrap_or_default();
        self.set_end(member, distance.map(|it| clean(it + behind)));
        self.members[member].end_follows = distance.is_some();
    }

    /// The group's centroid moves along a timber with its end. Forces that act at a point stay where they are on it.
    pub(super) fn set_end(&mut self, member: usize, end: Option<f64>) {
        let lead = self.members.iter().position(|it| it.material.is_timber() && it.end.is_some());
        let Member { angle, end: old, .. } = self.members[member];
        if let (Some([x, y]), Some(old), Some(new)) = (self.forces_at.filter(|&it| it != [0.0; 2]), old, end)
            && lead == Some(member)
        {
            let point = at(x, y) + Point::heading(angle) * (old - new);
            self.forces_at = Some([point.x, point.y].map(clean));
        }
        self.members[member].end = end;
    }

    /// Makes a change after which the ends that were given as distances are as far from the fasteners as before.
    pub(super) fn with_ends_following(&mut self, change: impl FnOnce(&mut Self)) {
        let of = |joint: &Self, k: usize| joint.end_distance(k).filter(|_| joint.members[k].end_follows);
        let before: Vec<Option<f64>> = (0..self.members.len()).map(|k| of(self, k)).collect();
        change(self);
        for (k, distance) in before.into_iter().enumerate() {
            if distance.zip(of(self, k)).is_some_and(|(old, new)| (old - new).abs() > 1e-6) {
                self.set_end_distance(k, distance);
            }
        }
    }

    pub(super) fn edge_distance(&self, member: usize, edge: Edge) -> Option<f64> {
        let Member { height, offset, angle, .. } = self.members[member];
        Some(height / 2.0 + edge.sign() * offset - self.reach(angle + edge.sign() * 90.0)?)
    }

    /// Moves the member across its axis.
    pub(super) fn set_edge_distance(&mut self, member: usize, edge: Edge, distance: f64) {
        let more = self.edge_distance(member, edge).map_or(0.0, |old| distance - old);
        self.members[member].offset = clean(self.members[member].offset + edge.sign() * more);
    }

    /// Rows and columns that ran along a member go on doing so.
    pub(super) fn set_angle(&mut self, member: usize, angle: f64) {
        let Group { angle: rows, skew, .. } = self.group;
        let along = |direction: f64| {
            let parallel =
                (0..self.members.len()).filter(|&k| Point::heading(self.members[k].angle - direction).y.abs() < 1e-6);
            parallel.min_by_key(|&k| (!self.members[k].material.is_timber(), self.members[k].end.is_none()))
        };
        let (of_rows, of_columns) = (along(rows), along(rows + skew.unwrap_or(90.0)));
        let turn = angle - std::mem::replace(&mut self.members[member].angle, angle);
        if self.group.shape() != Shape::Grid || turn == 0.0 {
            return;
        }
        if of_rows == Some(member) {
            self.group.angle = clean(rows + turn) % 360.0;
        }
        if let Some(k) = of_columns {
            let skew = clean((self.members[k].angle - self.group.angle).rem_euclid(180.0));
            self.group.skew = Some(skew).filter(|it| (10.0..=170.0).contains(it) && *it != 90.0);
        }
    }
}

/// How far the fasteners reach from their centroid in a direction.
pub fn reach(places: &[Point], direction: Point) -> f64 {
    places.iter().map(|place| place.dot(direction)).fold(0.0, f64::max)
}

/// Without the last binary digits, which a field would show.
fn clean(length: f64) -> f64 {
    (length * 1e7).round() / 1e7 + 0.0
}
