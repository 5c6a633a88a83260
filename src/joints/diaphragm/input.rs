//! A floor diaphragm as it is entered and saved.

use crate::form::{NameOr, choices};
use crate::joints::is_default;
use crate::loads::{Case, Combination, Forces, LoadCases, LoadSource, Loads, Slot};
use crate::standards::duration::{Duration, ServiceClass};
use crate::standards::grade::Grade;
use serde::{Deserialize, Deserializer, Serialize};

choices! {
    pub enum Product {
        XFixC = "x_fix_c", t!("X-fix C");
        XFixCs = "x_fix_cs", t!("X-fix Cs");
    }
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Diaphragm {
    pub service_class: ServiceClass,
    /// Their widths along the span.
    pub panels: Vec<f64>,
    pub depth: f64,
    /// The second, fourth and so on cross the joints.
    pub layup: Vec<f64>,
    pub grade: Grade,
    pub connector: Connector,
    /// Their distances from edge A.
    pub connectors: Vec<f64>,
    #[serde(skip_serializing_if = "is_default")]
    pub pivot: Option<f64>,
    #[serde(skip_serializing_if = "is_default")]
    pub load_source: Option<LoadSource>,
    #[serde(default, skip_serializing_if = "LoadCases::is_empty")]
    pub load_cases: LoadCases<Wind>,
    #[serde(default)]
    pub loads: Loads<Wind>,
}

#[derive(Clone, Debug, PartialEq, Serialize)]
#[serde(untagged)]
pub enum Connector {
    Product(Product),
    Own(OwnConnector),
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct OwnConnector {
    #[serde(default)]
    pub name: String,
    pub r_t_k: f64,
    pub r_v_k: f64,
}

impl<'de> Deserialize<'de> for Connector {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        Ok(match NameOr::deserialize(deserializer)? {
            NameOr::Name(product) => Self::Product(product),
            NameOr::Values(own) => Self::Own(own),
        })
    }
}

impl Connector {
    /// R_t,k and R_v,k in kN.
    pub fn resistances(&self) -> [f64; 2] {
        match self {
            Self::Product(Product::XFixC) => [28.0; 2],
            Self::Product(Product::XFixCs) => [14.0; 2],
            Self::Own(own) => [own.r_t_k, own.r_v_k],
        }
    }
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Wind {
    pub w: f64,
}

impl Forces for Wind {
    fn get(&self, _: Slot) -> f64 {
        self.w
    }

    fn set(&mut self, _: Slot, value: f64) {
        self.w = value;
    }
}

impl Diaphragm {
    /// The published example.
    pub fn example() -> Self {
        Self {
            service_class: ServiceClass(1),
            panels: vec![2500.0; 6],
            depth: 6000.0,
            layup: vec![40.0, 20.0, 20.0, 20.0, 40.0],
            grade: Grade::named("C24"),
            connector: Connector::Product(Product::XFixC),
            connectors: evenly(6, 6000.0),
            pivot: Some(500.0),
            load_source: None,
            load_cases: LoadCases::default(),
            loads: vec![Combination { case: Case::new("Wind", Duration::Short), forces: Wind { w: 4.9 } }].into(),
        }
    }
}

/// Each in the middle of an equal share of the depth, to a tenth of a millimetre.
pub fn evenly(count: u32, depth: f64) -> Vec<f64> {
    (0..count).map(|i| ((f64::from(i) + 0.5) * depth / f64::from(count) * 10.0).round() / 10.0).collect()
}
