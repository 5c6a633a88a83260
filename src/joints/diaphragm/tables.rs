//! The forces at every joint, and in the connectors of one.

use super::checks::{EDGES, Floor};
use crate::formula::Unit;
use crate::joints::Loaded as _;
use crate::text::Message;
use crate::verdict::Table;

pub fn seams(floor: &Floor<f64>, chosen: usize, row: usize) -> Table {
    let head = [
        t!("Fuge", "Joint"),
        t!("x [m]"),
        t!("M_d [kNm]"),
        t!("V_d [kN]"),
        t!("y_D [mm]"),
        t!("F_t,d [kN]"),
        t!("F_v,d [kN]"),
    ];
    let mut table = Table::with_head(
        msg!("Fugen in Kombination „{}“", "Joints in combination “{}”", floor.input.actions().title(row)),
        &head,
    );
    for i in 0..floor.input.panels.len() - 1 {
        let seam = floor.seam(i);
        let cells = vec![
            (i + 2).into(),
            Unit::Span.figure(seam.x),
            Unit::Moment.figure(seam.moment),
            Unit::Force.figure(seam.shear),
            Unit::Length.figure(seam.y_d),
            seam.tension.map_or("–".into(), |tension| Unit::Force.figure(tension.force)),
            Unit::Force.figure(seam.f_v),
        ];
        table.row(i == chosen, cells);
    }
    table.remarks.push(msg!(
        "Auflagerkraft links und rechts: je {}.",
        "Reaction at the left and at the right support: {} each.",
        Unit::Force.show(floor.shear_at(0.0))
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
