//! The forces at every joint, and in the connectors of one.

use super::checks::{EDGES, Floor};
use crate::formula::Unit;
use crate::joints::Loaded as _;
use crate::text::Message;
use crate::verdict::Table;

pub fn seams(floor: &Floor<f64>, chosen: Option<usize>, row: usize) -> Table {
    let is_screwed = floor.input.screwed.is_some();
    let mut head = vec![t!("Fuge", "Joint"), t!("x [m]"), t!("M_d [kNm]"), t!("V_d [kN]")];
    head.extend(if is_screwed {
        vec![t!("n_d [kN/m]")]
    } else {
        vec![t!("y_D [mm]"), t!("F_t,d [kN]"), t!("F_v,d [kN]")]
    });
    let mut table = Table::with_head(
        msg!("Fugen in Kombination „{}“", "Joints in combination “{}”", floor.input.actions().title(row)),
        &head,
    );
    for i in 0..floor.input.seams() {
        let [x, moment, shear] = floor.forces_in(i);
        let mut cells =
            vec![(i + 2).into(), Unit::Span.figure(x), Unit::Moment.figure(moment), Unit::Force.figure(shear)];
        if is_screwed {
            cells.push(Unit::LineLoad.figure(floor.flow(shear)));
        } else {
            let seam = floor.seam(i);
            let tension = seam.tension.map_or("–".into(), |tension| Unit::Force.figure(tension.force));
            cells.extend([Unit::Length.figure(seam.y_d), tension, Unit::Force.figure(seam.f_v)]);
        }
        table.row(Some(i) == chosen, cells);
    }
    let [first, second] = floor.beam.walls.map(|wall| Unit::Force.show(wall.force));
    table.remarks.push(msg!(
        "Auflagerkraft an Wand 1: {}, an Wand 2: {}.",
        "Reaction at wall 1: {}, at wall 2: {}.",
        first,
        second
    ));
    table
}

pub fn connectors(floor: &Floor<f64>, chosen: usize) -> Table {
    let seam = floor.seam(chosen);
    let head = [
        t!("Nr.", "No."),
        t!("Vom Rand A [mm]", "From edge A [mm]"),
        t!("Hebelarm [mm]", "Lever [mm]"),
        t!("F_t,d [kN]"),
        t!("F_v,d [kN]"),
    ];
    let mut table = Table::with_head(msg!("Verbinder in Fuge {}", "Connectors in joint {}", chosen + 2), &head);
    let Some(worst) = seam.tension else {
        table
            .remarks
            .push(msg!("Kein Verbinder liegt jenseits des Drehpunkts.", "No connector lies beyond the pivot."));
        return table;
    };
    let each =
        floor.input.connectors.iter().zip(floor.input.distances(worst.edge)).zip(seam.connector_forces(floor.input));
    for (i, ((&place, distance), force)) in each.enumerate() {
        let lever: Message =
            if distance > seam.pivot { Unit::Length.figure(distance - seam.pivot) } else { "–".into() };
        table.row(
            distance - seam.pivot == worst.lever,
            vec![(i + 1).into(), place.into(), lever, Unit::Force.figure(force), Unit::Force.figure(seam.f_v)],
        );
    }
    table.remarks.push(msg!("Gedrückt ist Rand {}.", "Edge {} is the compressed one.", EDGES[worst.edge]));
    table
}
