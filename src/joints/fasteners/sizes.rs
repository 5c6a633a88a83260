//! The sizes that fasteners are usually sold in, and the rows that they are usually set in.

use super::help;
use crate::form::{Form, Item, Look};
use crate::mechanics::fastening::parts::fastener::Fastener;
use crate::standards::embedment::Driving;
use crate::standards::fasteners::FastenerKind;
use crate::text::Message;

/// Diameters, each with its lengths.
fn usual(kind: FastenerKind) -> &'static [(f64, &'static [f64])] {
    match kind {
        FastenerKind::Nail => &[
            (2.2, &[50.0]),
            (2.5, &[55.0, 60.0]),
            (2.8, &[65.0, 70.0]),
            (3.1, &[65.0, 80.0, 90.0]),
            (3.4, &[80.0, 90.0]),
            (3.8, &[100.0]),
            (4.0, &[40.0, 50.0, 60.0, 75.0]),
            (4.2, &[110.0, 120.0]),
            (4.6, &[130.0]),
            (5.5, &[140.0, 160.0]),
            (6.0, &[60.0, 80.0, 100.0, 180.0]),
        ],
        FastenerKind::Screw => &[
            (4.0, &[40.0, 50.0, 60.0]),
            (5.0, &[50.0, 60.0, 80.0, 100.0]),
            (6.0, &[80.0, 100.0, 120.0, 160.0]),
            (8.0, &[100.0, 120.0, 160.0, 200.0, 240.0]),
            (10.0, &[120.0, 160.0, 200.0, 240.0, 300.0]),
            (12.0, &[160.0, 200.0, 240.0, 300.0]),
        ],
        FastenerKind::Staple => &[(1.53, &[45.0, 50.0, 60.0]), (1.8, &[50.0, 63.0]), (2.0, &[65.0, 80.0, 100.0])],
        _ => &[(6.0, &[]), (8.0, &[]), (10.0, &[]), (12.0, &[]), (16.0, &[]), (20.0, &[]), (24.0, &[]), (30.0, &[])],
    }
}

/// The longest row that is proposed. A longer one gains little, and splits the timber.
pub fn most_in_a_row(fastener: &Fastener, rows: u32) -> u32 {
    let most = if rows == 1 { 6 } else { 10 };
    if fastener.driving() == Driving::Bolt { most } else { 2 * most }
}

/// The usual diameters near this one's, at its length. None where a value was declared for the very size.
pub fn neighbours(fastener: &Fastener) -> Vec<Fastener> {
    let Fastener { diameter: own, m_y, f_ax_rk, f_tens, head_diameter, washer_diameter, core_diameter, .. } = *fastener;
    let is_declared = [m_y, f_ax_rk, f_tens, head_diameter, washer_diameter, core_diameter].iter().any(Option::is_some);
    let is_near = |d: f64| d != own && (own / 1.3..=own * 1.7).contains(&d) && !is_declared;
    let is_sold = |lengths: &[f64]| lengths.is_empty() || fastener.length.is_some_and(|it| lengths.contains(&it));
    let sizes = usual(fastener.kind).iter().filter(|(d, lengths)| is_near(*d) && is_sold(lengths));
    sizes.map(|&(diameter, _)| Fastener { diameter, ..fastener.clone() }).collect()
}

/// A list that fills in the diameter, and the length where the joint has one.
pub fn pick(fastener: &mut Fastener, has_length: bool, form: &mut Form) {
    let with_length = has_length && fastener.kind.has_point();
    let sizes: Vec<(f64, Option<f64>)> = usual(fastener.kind)
        .iter()
        .flat_map(|&(d, lengths)| match with_length {
            true => lengths.iter().map(|&length| (d, Some(length))).collect(),
            false => vec![(d, None)],
        })
        .collect();
    let key = |&(d, length): &(f64, Option<f64>)| length.map_or(d.to_string(), |length| format!("{d}x{length}"));
    let label = |&(d, length): &(f64, Option<f64>)| -> Message {
        match (length, fastener.kind.has_washers()) {
            (Some(length), _) => join!("{} × {}", d, length),
            (None, true) => join!("M{}", d),
            (None, false) => join!("Ø {}", d),
        }
    };
    let present = (fastener.diameter, fastener.length.filter(|_| with_length));
    let current = if sizes.contains(&present) { key(&present) } else { String::new() };
    let items =
        sizes.iter().map(|size| Item::new(key(size), label(size))).chain([Item::new("", t!("Andere", "Other"))]);
    let picked = form.help(help::SIZE).look(Look::Implied).pick(
        "size",
        t!("Übliche Größe", "Usual size"),
        &current,
        items.collect(),
    );
    if let Some(&(d, length)) = sizes.iter().find(|size| picked == Some(key(size))) {
        if d != fastener.diameter {
            // The core keeps its proportion. Declared values belong to the size that they were declared for.
            let core_diameter = fastener.core_diameter.map(|core| (core * d / fastener.diameter * 10.0).floor() / 10.0);
            *fastener = Fastener {
                diameter: d,
                core_diameter,
                m_y: None,
                f_ax_rk: None,
                f_tens: None,
                head_diameter: None,
                washer_diameter: None,
                ..fastener.clone()
            };
        }
        fastener.length = length.or(fastener.length);
    }
}
