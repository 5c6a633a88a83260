//! A dowel-type joint as it is entered and saved.

use super::lining::input::{Interlayer, Reinforcement};
use crate::form::{choices, is_default};
use crate::loads::{LoadCases, LoadSource, Loads};
use crate::mechanics::fastening::parts::fastener::{Fastener, Method};
use crate::standards::duration::{ServiceClass, Situation};
use crate::standards::embedment::Panel;
use crate::standards::grade::Grade;
use serde::{Deserialize, Serialize};

choices! {
    /// What the load table holds.
    #[derive(Default)]
    pub enum Entry {
        #[default]
        Layers = "layers", t!("Für jede Lage", "For each layer");
        Splice = "splice", t!("Stoß: Gesamtkraft", "Splice: total force");
        Balance = "balance", t!("Knoten: eine Lage gleicht aus", "Node: one layer takes the balance");
    }
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct DowelJoint {
    pub service_class: ServiceClass,
    pub method: Method,
    pub fastener: Fastener,
    pub pattern: Pattern,
    pub layers: Vec<Layer>,
    #[serde(skip_serializing_if = "is_default")]
    pub interlayer: Option<Interlayer>,
    #[serde(skip_serializing_if = "is_default")]
    pub reinforcement: Option<Reinforcement>,
    #[serde(default, skip_serializing_if = "is_default")]
    pub entry: Entry,
    /// The number, from 1, of the layer that takes the balance.
    #[serde(default, skip_serializing_if = "is_default")]
    pub balance_layer: u32,
    #[serde(skip_serializing_if = "is_default")]
    pub load_source: Option<LoadSource>,
    #[serde(default, skip_serializing_if = "LoadCases::is_empty")]
    pub load_cases: LoadCases<DowelForces>,
    #[serde(default)]
    pub loads: Loads<DowelForces>,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Pattern {
    pub rows: u32,
    pub per_row: u32,
    #[serde(skip_serializing_if = "is_default")]
    pub a1: Option<f64>,
    #[serde(skip_serializing_if = "is_default")]
    pub a2: Option<f64>,
    #[serde(skip_serializing_if = "is_default")]
    pub a3_t: Option<f64>,
    #[serde(skip_serializing_if = "is_default")]
    pub a3_c: Option<f64>,
    #[serde(skip_serializing_if = "is_default")]
    pub a4_t: Option<f64>,
    #[serde(skip_serializing_if = "is_default")]
    pub a4_c: Option<f64>,
    /// Nails that are offset across the grain by at least d form no row.
    #[serde(default, skip_serializing_if = "is_default")]
    pub staggered: bool,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Layer {
    /// A timber grade, a panel or `steel`.
    pub material: Grade,
    pub thickness: f64,
    /// The direction in which it leaves the joint, which is also its grain.
    pub angle: f64,
    #[serde(skip_serializing_if = "is_default")]
    pub density: Option<f64>,
    #[serde(skip_serializing_if = "is_default")]
    pub pattern: Option<Pattern>,
    /// Fir, Douglas fir and, under the German annex, spruce.
    #[serde(default, skip_serializing_if = "is_default")]
    pub splits_easily: bool,
    /// In a steel plate.
    #[serde(skip_serializing_if = "is_default")]
    pub hole: Option<f64>,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct DowelForces {
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub n: Vec<f64>,
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub v: Vec<f64>,
    /// Of a splice.
    #[serde(skip_serializing_if = "is_default")]
    pub total: Option<f64>,
}

impl Pattern {
    pub fn fasteners(&self) -> u64 {
        u64::from(self.rows) * u64::from(self.per_row)
    }

    /// Whether the spacing at this index of `SPACINGS` has two rows or fasteners to lie between.
    pub fn exists(&self, spacing: usize) -> bool {
        [self.per_row, self.rows].get(spacing).is_none_or(|&count| count > 1)
    }

    /// In the order of `SPACINGS`.
    pub fn spacings(&self) -> [Option<f64>; 6] {
        [
            self.a1.filter(|_| self.exists(0)),
            self.a2.filter(|_| self.exists(1)),
            self.a3_t,
            self.a3_c,
            self.a4_t,
            self.a4_c,
        ]
    }
}

impl Layer {
    pub fn new(material: &str, thickness: f64, angle: f64) -> Self {
        Self {
            material: Grade::named(material),
            thickness,
            angle,
            density: None,
            pattern: None,
            splits_easily: false,
            hole: None,
        }
    }

    pub fn is_steel(&self) -> bool {
        self.material.is_steel()
    }

    pub fn panel(&self) -> Option<Panel> {
        self.material.panel()
    }

    pub fn is_timber(&self) -> bool {
        self.material.is_timber()
    }

    pub fn rho_k(&self) -> Option<f64> {
        self.density.or_else(|| Some(self.material.properties()?.rho_k))
    }

    /// `None` for steel.
    pub fn k_mod(&self, class: ServiceClass, situation: Situation) -> Option<f64> {
        (!self.is_steel()).then(|| situation.k_mod_of(self.panel(), class))
    }
}

impl DowelJoint {
    pub fn planes(&self) -> usize {
        self.layers.len().saturating_sub(1)
    }

    pub fn is_outer(&self, layer: usize) -> bool {
        layer == 0 || layer == self.planes()
    }

    /// Only timber has rows that follow a grain.
    pub fn pattern_of<'a>(&'a self, layer: &'a Layer) -> &'a Pattern {
        layer.pattern.as_ref().filter(|_| layer.is_timber()).unwrap_or(&self.pattern)
    }
}
