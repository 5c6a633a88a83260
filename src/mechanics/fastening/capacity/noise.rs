//! Forces so small that they switch no rule: they load no end or edge, reverse nothing and open no entry.
//!
//! They still count in every sum. A frame program leaves such forces where there should be none.

use super::stack::Stack;
use crate::drawing::Point;
use crate::mechanics::fastening::parts::assembly::Assembly;
use crate::mechanics::fastening::parts::loading::TOLERANCE;
use crate::standards::annex::Rules;
use crate::standards::duration::{Duration, Situation};

/// For each plane, 1 % of one fastener's design capacity for k_mod = 1, in N: the lower along and across the grain.
/// Zero for an input that is not valid.
pub fn floors(assembly: &Assembly) -> Vec<f64> {
    let mut alone = Assembly { fasteners: 1, ..assembly.clone() };
    alone.layers.iter_mut().for_each(|layer| layer.rows.clear());
    let grain = Point::heading(assembly.timbers().next().map_or(0.0, |(_, layer)| layer.angle));
    let Some(stack) = Stack::<f64>::new(alone, &Rules::default()) else { return vec![0.0; assembly.planes()] };
    let situation = Situation { duration: Duration::Medium, k_mod: Some(1.0), accidental: false };
    let [along, across] =
        [grain, grain.left()].map(|direction| stack.along(direction, stack.frame.mirrored, situation));
    along.planes.iter().zip(&across.planes).map(|(a, b)| (TOLERANCE * a.r_d.min(b.r_d)).max(0.0)).collect()
}
