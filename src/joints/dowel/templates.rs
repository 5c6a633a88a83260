//! Worked joints to start from. Each passes.

use super::{DowelForces, DowelJoint, Entry, Fastener, Layer, Method, Pattern};
use crate::form::choices;
use crate::loads::{Case, Combination, LoadCases};
use crate::standards::duration::{Duration, ServiceClass};
use crate::standards::fasteners::FastenerKind;

choices! {
    pub enum Template {
        SingleShear = "single_shear", t!("Einschnittig", "Single shear");
        Splice = "splice", t!("Laschenstoß", "Splice");
        SlottedPlate = "slotted_plate", t!("Schlitzblech", "Slotted plate");
        TrussNode = "truss_node", t!("Fachwerkknoten, vierschnittig", "Truss node, four shear planes");
        FiveShear = "five_shear", t!("Fünfschnittig, unsymmetrisch", "Five shear planes, unsymmetric");
    }
}

impl DowelJoint {
    pub fn example() -> Self {
        Template::TrussNode.joint()
    }
}

impl Template {
    pub fn joint(self) -> DowelJoint {
        use FastenerKind::{Bolt, Dowel, FittedBolt};
        let c24 = |thickness, angle| ("C24", thickness, angle);
        let entry = match self {
            Self::SingleShear | Self::Splice | Self::SlottedPlate => Entry::Splice,
            Self::TrussNode => Entry::Balance,
            Self::FiveShear => Entry::Layers,
        };
        let (fastener, (rows, per_row, a1, a2), layers, forces): (_, _, &[_], &[f64]) = match self {
            Self::SingleShear => ((Bolt, 12.0, 400.0), (1, 2, 90.0, 0.0), &[c24(60.0, 0.0), c24(80.0, 180.0)], &[6.0]),
            Self::Splice => (
                (Dowel, 12.0, 360.0),
                (2, 3, 84.0, 48.0),
                &[c24(60.0, 0.0), c24(100.0, 180.0), c24(60.0, 0.0)],
                &[40.0],
            ),
            Self::SlottedPlate => (
                (Dowel, 12.0, 360.0),
                (2, 3, 84.0, 48.0),
                &[("GL24h", 75.0, 0.0), ("steel", 10.0, 180.0), ("GL24h", 75.0, 0.0)],
                &[60.0],
            ),
            Self::TrussNode => (
                (FittedBolt, 12.0, 400.0),
                (2, 2, 90.0, 90.0),
                &[c24(60.0, 90.0), c24(80.0, 180.0), c24(100.0, 45.0), c24(80.0, 180.0), c24(60.0, 90.0)],
                &[-9.0, 9.0, 0.0, 9.0, -9.0],
            ),
            Self::FiveShear => (
                (FittedBolt, 20.0, 400.0),
                (2, 1, 0.0, 80.0),
                &[c24(40.0, 0.0), c24(40.0, 180.0), c24(40.0, 0.0), c24(40.0, 180.0), c24(40.0, 0.0), c24(40.0, 180.0)],
                &[3.0, 6.0, 6.0, 6.0, 6.0, 3.0],
            ),
        };
        let forces = match entry {
            Entry::Splice => DowelForces { total: forces.first().copied(), ..DowelForces::default() },
            _ => DowelForces { n: forces.into(), ..DowelForces::default() },
        };
        DowelJoint {
            service_class: ServiceClass(1),
            method: Method::Ec5,
            fastener: Fastener::new(fastener.0, fastener.1, fastener.2),
            pattern: Pattern {
                rows,
                per_row,
                a1: (per_row > 1).then_some(a1),
                a2: (rows > 1).then_some(a2),
                ..Pattern::default()
            },
            layers: layers.iter().map(|&(material, thickness, angle)| Layer::new(material, thickness, angle)).collect(),
            interlayer: None,
            reinforcement: None,
            entry,
            balance_layer: if entry == Entry::Balance { 3 } else { 0 },
            load_source: None,
            load_cases: LoadCases::default(),
            loads: vec![Combination { case: Case::new("g + s", Duration::Short), forces }].into(),
        }
    }
}
