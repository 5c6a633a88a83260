//! What a kind of joint tells the mechanics: the fastener, and the layers that it runs through.

use super::fastener::{Fastener, Method};
use super::sheet::Inlay;
use crate::form::Limits;
use crate::formula::Quantity;
use crate::standards::duration::{ServiceClass, Situation};
use crate::standards::grade::Grade;
use crate::text::Message;

pub const LAYER_LIMIT: usize = 32;
pub const THICKNESSES: Limits = Limits::new(0.5, 2000.0);
pub const ROWS: &Quantity = quantity!("m", Count, "Reihen", "Rows");
pub const PER_ROW: &Quantity = quantity!("n", Count, "Stifte je Reihe", "Fasteners in a row");
pub const THICKNESS: &Quantity = quantity!("t", Length, "Dicke", "Thickness");
pub const HOLE: &Quantity = quantity!("d_0", Length, "Lochdurchmesser", "Hole diameter");
pub const HOLES: Limits = Limits::new(1.0, 50.0);
pub const DIRECTION: &Quantity = quantity!("θ", Angle, "Richtung", "Direction");

#[derive(Clone)]
pub struct Assembly {
    pub service_class: ServiceClass,
    pub method: Method,
    pub fastener: Fastener,
    pub fasteners: u32,
    pub layers: Vec<Ply>,
    pub sheet: Option<Inlay>,
    /// The layers belong to two members in turn.
    pub two_members: bool,
    /// Three layers, with fasteners of its own from each face. The middle layer's `thickness` is their penetration.
    pub both_faces: bool,
    /// What the German annex leaves of the capacity in this pattern.
    pub german_share: Option<(f64, &'static Quantity)>,
}

#[derive(Clone)]
pub struct Ply {
    /// How a condition names it.
    pub name: Message,
    pub material: Grade,
    /// As far as the fastener runs in it.
    pub thickness: f64,
    /// Its whole thickness, where that is known.
    pub depth: Option<f64>,
    /// The least distance from a fastener to an edge, where that is known.
    pub edge: Option<f64>,
    /// `None` where its species is not known.
    pub splits_easily: Option<bool>,
    /// In a steel plate, where it is given.
    pub hole: Option<f64>,
    /// Of its grain.
    pub angle: f64,
    pub rho_k: Option<f64>,
    /// Along its grain. Empty where every fastener counts in full.
    pub rows: Vec<Rows>,
}

/// Rows that are alike.
#[derive(Clone)]
pub struct Rows {
    pub count: u32,
    pub per_row: u32,
    /// `None` for fasteners that stand alone.
    pub a1: Option<f64>,
    /// The subscript of their symbols.
    pub tag: String,
}

impl Assembly {
    pub fn planes(&self) -> usize {
        self.layers.len().saturating_sub(1)
    }

    /// Whether a fastener ends in it.
    pub fn is_outer(&self, layer: usize) -> bool {
        layer == 0 || layer == self.planes() || self.both_faces
    }

    pub fn is_single_shear(&self) -> bool {
        self.planes() == 1 || self.both_faces
    }

    pub fn has_steel(&self) -> bool {
        self.layers.iter().any(|layer| layer.material.is_steel())
    }

    /// 8.2.3(1): an outer plate with 0.1 d of play does not clamp the fastener.
    pub fn has_wide_holes(&self, layer: usize) -> bool {
        self.is_outer(layer) && self.layers[layer].hole.is_some_and(|hole| hole >= self.wide_hole() - 1e-9)
    }

    pub fn wide_hole(&self) -> f64 {
        1.1 * self.fastener.diameter
    }

    pub fn timbers(&self) -> impl Iterator<Item = (usize, &Ply)> {
        self.layers.iter().enumerate().filter(|(_, layer)| layer.material.is_timber())
    }

    /// The last layer, unless the first is the one better suited to hold a point.
    pub fn point_layer(&self) -> usize {
        if self.both_faces {
            return 1;
        }
        let rank = |material: &Grade| u8::from(material.is_timber()) + u8::from(!material.is_steel());
        if rank(&self.layers[0].material) > rank(&self.layers[self.planes()].material) { 0 } else { self.planes() }
    }

    pub fn head_layer(&self) -> usize {
        if self.both_faces { 0 } else { self.planes() - self.point_layer() }
    }

    /// `None` where the layers differ; the working then shows each plane's value.
    pub fn k_mod(&self, situation: Situation) -> Option<f64> {
        let panels = self.layers.iter().filter(|layer| !layer.material.is_steel()).map(|layer| layer.material.panel());
        let panels = panels.chain(self.sheet.map(|sheet| sheet.material));
        let mut all = panels.map(|panel| situation.k_mod_of(panel, self.service_class));
        all.next().filter(|first| all.all(|other| other == *first))
    }
}
