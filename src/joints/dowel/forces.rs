//! The forces on the layers, however they were entered; their balance and their symmetry.

use super::input::{DowelForces, DowelJoint, Entry};
use crate::drawing::{Point, at};
use crate::formula::{Clause, Number, Unit};
use crate::joints::Loaded as _;
use crate::loads::{Bar, Case, Column, Component, Forces, Loads, Slot, every_row};
use crate::mechanics::fastening::parts::assembly::DIRECTION;
use crate::mechanics::fastening::parts::loading::{Loading, PLANE_FORCE, PLANE_X, PLANE_Y};
use crate::mechanics::fastening::parts::tags::Roman;
use crate::text::Message;

const TOTAL: usize = 0;
const ALONG: usize = 1;
const ACROSS: usize = 2;

impl Forces for DowelForces {
    fn get(&self, slot: Slot) -> f64 {
        match slot.field {
            TOTAL => self.total,
            ALONG => self.n.get(slot.item).copied(),
            _ => self.v.get(slot.item).copied(),
        }
        .unwrap_or_default()
    }

    fn set(&mut self, slot: Slot, value: f64) {
        let list = match slot.field {
            TOTAL => return self.total = Some(value),
            ALONG => &mut self.n,
            _ if self.v.is_empty() && value == 0.0 => return,
            _ => &mut self.v,
        };
        list.resize(slot.items, 0.0);
        list[slot.item] = value;
    }
}

pub fn columns(joint: &DowelJoint) -> Vec<Column> {
    if joint.entry == Entry::Splice {
        return vec![Column::new("total", TOTAL, t!("Gesamtkraft F_d", "Total force F_d"), Unit::Force)];
    }
    let (items, hidden) = (joint.layers.len(), !joint.has_transverse_forces());
    let entered = (0..items).filter(|&item| Some(item) != joint.balancing());
    let both = entered.flat_map(|item| {
        let column =
            |key, field, title| Column::new(&format!("{key}.{item}"), Slot { field, item, items }, title, Unit::Force);
        [
            column("n", ALONG, join!("N_{}", item + 1)),
            Column { hidden, optional: true, ..column("v", ACROSS, join!("V_{}", item + 1)) },
        ]
    });
    both.collect()
}

pub fn bars(joint: &DowelJoint) -> Vec<Bar> {
    if joint.entry == Entry::Splice {
        return vec![Bar::new("splice", t!("Gestoßener Stab", "Spliced member"), &[(Component::Axial, "total")])];
    }
    let entered = joint.layers.iter().enumerate().filter(|(i, _)| Some(*i) != joint.balancing());
    entered.map(|(i, layer)| Bar::acting(i, msg!("Lage {}", "Layer {}", i + 1), layer.angle)).collect()
}

/// The combinations of a joint, as forces on its layers.
pub struct LayerForces<'a> {
    joint: &'a DowelJoint,
    pub grains: Vec<Point>,
}

impl<'a> LayerForces<'a> {
    pub fn new(joint: &'a DowelJoint) -> Self {
        Self { joint, grains: joint.layers.iter().map(|layer| Point::heading(layer.angle)).collect() }
    }
}

impl Loading for LayerForces<'_> {
    fn rows(&self) -> usize {
        self.joint.loads.len()
    }

    fn case(&self, row: usize) -> &Case {
        &self.joint.loads[row].case
    }

    fn title(&self, row: usize) -> Message {
        self.joint.actions().title(row)
    }

    fn resolve(&self, row: usize, out: &mut Vec<Point>) {
        let joint = self.joint;
        out.resize(self.grains.len(), Point::ZERO);
        let mut sum = Point::ZERO;
        for (i, force) in out.iter_mut().enumerate() {
            let (n, v) = joint.entered(&joint.loads[row].forces, i);
            *force = self.grains[i] * n + self.grains[i].left() * v;
            sum = sum + *force;
        }
        if let Some(layer) = joint.balancing() {
            out[layer] = -sum;
        }
    }

    /// The components of each plane's force follow from those in its neighbour. They are summed from both faces
    /// towards the layer that takes the balance, so that only entered forces come in.
    fn plane_forces<N: Number>(&self, row: usize, _: &[Point], out: &mut Vec<N>) {
        let (joint, first) = (self.joint, out.len());
        let mut add = |plane: usize, layer: usize, before: Option<(N, N)>| {
            let (n, v) = joint.entered(&joint.loads[row].forces, layer);
            let given = |value, quantity| N::tagged(layer + 1, || N::given(value, quantity));
            let theta = given(joint.layers[layer].angle, DIRECTION);
            let (sin, cos) = (theta.sine(), theta.cosine());
            let n =
                given(n, quantity!("N_d", Force, "Kraft der Lage in ihrer Richtung", "Force of the layer along it"));
            let (mut x, mut y) = before.map_or((n * cos, n * sin), |(x, y)| (x + n * cos, y + n * sin));
            if v != 0.0 {
                let v = given(v, quantity!("V_d", Force, "Kraft der Lage quer zu ihr", "Force of the layer across it"));
                (x, y) = (x - v * sin, y + v * cos);
            }
            N::tagged(Roman(plane), || {
                let x = x.named(PLANE_X, Clause::Mechanics);
                let y = y.named(PLANE_Y, Clause::Mechanics);
                out.push((x.squared() + y.squared()).root().named(PLANE_FORCE, Clause::Mechanics));
                Some((x, y))
            })
        };
        let meeting = joint.balancing().unwrap_or(joint.planes());
        (0..meeting).fold(None, |before, plane| add(plane, plane, before));
        (meeting..joint.planes()).rev().fold(None, |before, plane| add(plane, plane + 1, before));
        out[first + meeting..].reverse();
    }
}

pub fn sum(forces: &[Point]) -> Point {
    forces.iter().fold(Point::ZERO, |sum, &force| sum + force)
}

impl DowelJoint {
    #[inline(always)]
    pub(in crate::joints) fn balancing(&self) -> Option<usize> {
        let number = self.balance_layer as usize;
        if self.entry == Entry::Balance && number > 0 && number <= self.layers.len() { Some(number - 1) } else { None }
    }

    pub(super) fn has_transverse_forces(&self) -> bool {
        self.loads.iter().chain(self.load_cases.rows.iter()).any(|load| !load.forces.v.is_empty())
    }

    /// N and V of a layer in kN; zero for the one that takes the balance.
    #[inline(always)]
    pub(super) fn entered(&self, forces: &DowelForces, layer: usize) -> (f64, f64) {
        let item = |list: &[f64]| if layer < list.len() { list[layer] } else { 0.0 };
        match self.entry {
            Entry::Splice => (
                forces.total.unwrap_or_default() * if self.is_outer(layer) { 1.0 } else { 2.0 } / self.planes() as f64,
                0.0,
            ),
            _ if self.balancing() == Some(layer) => (0.0, 0.0),
            _ => (item(&forces.n), item(&forces.v)),
        }
    }

    /// N and V of every layer in kN, that which takes the balance included.
    pub(in crate::joints) fn on_layers(&self, forces: &DowelForces) -> Vec<Point> {
        let mut all: Vec<Point> =
            (0..self.layers.len()).map(|i| self.entered(forces, i)).map(|(n, v)| at(n, v)).collect();
        if let Some(layer) = self.balancing() {
            let angle = self.layers[layer].angle;
            let turned = self.layers.iter().zip(&all).map(|(other, force)| {
                let grain = Point::heading(other.angle - angle);
                grain * force.x + grain.left() * force.y
            });
            all[layer] = -sum(&turned.collect::<Vec<_>>());
        }
        all
    }

    /// Changes the way of entering forces, and carries the forces over.
    pub(super) fn enter_as(&mut self, entry: Entry, balance_layer: u32) {
        let cases = Self { loads: self.load_cases.rows.clone(), ..self.clone() };
        (self.loads, self.load_cases.rows) = (self.loads_as(entry), cases.loads_as(entry));
        (self.entry, self.balance_layer) = (entry, balance_layer);
    }

    fn loads_as(&self, entry: Entry) -> Loads<DowelForces> {
        let (frame, mut vectors) = (LayerForces::new(self), Vec::new());
        // To the newton, which keeps the table readable.
        let rounded = |force: f64| (force * 1e3).round() / 1e3 + 0.0;
        let mut loads = self.loads.to_vec();
        for (row, load) in loads.iter_mut().enumerate() {
            frame.resolve(row, &mut vectors);
            let parts = vectors.iter().zip(&frame.grains).enumerate().map(|(i, (force, grain))| match self.entry {
                Entry::Layers | Entry::Balance if self.balancing() != Some(i) => self.entered(&load.forces, i),
                _ => (rounded(grain.dot(*force)), rounded(grain.cross(*force))),
            });
            let (n, v): (Vec<f64>, Vec<f64>) = parts.unzip();
            load.forces = match entry {
                Entry::Splice => {
                    DowelForces { total: Some(rounded(n.iter().step_by(2).sum())), ..DowelForces::default() }
                }
                _ => DowelForces { n, v: if v.iter().all(|&v| v == 0.0) { Vec::new() } else { v }, total: None },
            };
        }
        loads.into()
    }

    /// Applies a change of the stack to each list of forces as well.
    pub(super) fn rearrange_forces(&mut self, change: impl Fn(&mut Vec<f64>)) {
        let layers = self.layers.len();
        for forces in every_row([&mut self.loads, &mut self.load_cases.rows]) {
            for list in [&mut forces.n, &mut forces.v].into_iter().filter(|list| !list.is_empty()) {
                list.resize(layers, 0.0);
                change(list);
            }
        }
    }
}
