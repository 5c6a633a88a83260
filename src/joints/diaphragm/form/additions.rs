//! The fields of a floor's walls, point loads, approval, screwed joints and chords.

use super::help;
use crate::form::{Form, Item, Limits};
use crate::joints::diaphragm::beam::{PLACE, WALL};
use crate::joints::diaphragm::input::{Board, Chords, Lap, Least, POINT_LIMIT, Screwed, evenly, point_slot};
use crate::joints::diaphragm::plane::{BOARD_WIDTH, CHORD, F_V_PLANE, LEVER, USUAL_BOARD, WALL_RESISTANCE};
use crate::joints::diaphragm::screwed::{PLYWOOD_DENSITY, SPACING};
use crate::joints::diaphragm::{Connector, Diaphragm, Product};
use crate::joints::fasteners;
use crate::loads::LoadTable;
use crate::mechanics::fastening::parts::assembly::THICKNESSES;
use crate::standards::embedment::Panel;
use crate::standards::grade::RHO_K;

/// Wider than any floor, so that a place outside it gets its own message.
const PLACES: Limits = Limits::new(-1e8, 1e8);
const RESISTANCES: Limits = Limits::new(0.1, 100_000.0);
const DISTANCES: Limits = Limits::new(1.0, 5000.0);

pub fn walls(floor: &mut Diaphragm, form: &mut Form) {
    form.section(t!("Wände", "Walls"));
    let (label, ends) = (t!("Nicht an den Enden", "Not at the ends"), [0.0, floor.length()]);
    form.help(help::WALLS).toggle("supports", label, &mut floor.supports, || ends);
    for (i, place) in floor.supports.iter_mut().flatten().enumerate() {
        form.help(help::WALLS).named_number(
            &format!("supports.{i}"),
            join!("{} {}", WALL.meaning, i + 1),
            WALL,
            PLACES,
            place,
        );
    }
    // One value stands for both walls, until the second is changed.
    let (was, mut first) = (floor.wall_resistance, floor.wall_resistance.map(|it| it[0]));
    form.help(help::WALL_RESISTANCE).optional(
        "wall_resistance.0",
        WALL_RESISTANCE,
        RESISTANCES,
        t!("offen", "open"),
        &mut first,
    );
    floor.wall_resistance = first.map(|first| [first, was.filter(|it| it[0] != it[1]).map_or(first, |it| it[1])]);
    if let Some([_, second]) = &mut floor.wall_resistance {
        let label = msg!("Tragfähigkeit an Wand 2", "Resistance at wall 2");
        form.help(help::WALL_RESISTANCE).named_number("wall_resistance.1", label, WALL_RESISTANCE, RESISTANCES, second);
    }
}

pub fn point_loads(floor: &mut Diaphragm, form: &mut Form) {
    form.folded_unless(
        !floor.places.is_empty(),
        t!("Einzellasten, vom linken Rand", "Point loads, from the left edge"),
    );
    let mut removed = None;
    for (i, place) in floor.places.iter_mut().enumerate().take(POINT_LIMIT) {
        form.help(help::POINT_LOAD).named_number(
            &format!("places.{i}"),
            join!("{} {}", PLACE.meaning, i + 1),
            PLACE,
            PLACES,
            place,
        );
        if form.button(&format!("places.{i}.remove"), msg!("Einzellast {} entfernen", "Remove point load {}", i + 1)) {
            removed = Some(i);
        }
    }
    if let Some(i) = removed {
        floor.places.remove(i);
        for table in [&mut floor.loads, &mut floor.load_cases.rows] {
            for row in 0..table.len() {
                let later = table[row].forces.p.0.into_iter().skip(i + 1).chain([0.0]);
                later.zip(i..).for_each(|(force, item)| table.set_force(row, point_slot(item), force));
            }
        }
    }
    if floor.places.len() > POINT_LIMIT {
        form.refuse_overlong("places", msg!("Höchstens {} Einzellasten.", "At most {} point loads.", POINT_LIMIT));
    } else if floor.places.len() < POINT_LIMIT
        && form.button("places.add", t!("Einzellast hinzufügen", "Add point load"))
    {
        floor.places.push((floor.length() / 2.0).round());
    }
}

pub fn approval(floor: &mut Diaphragm, form: &mut Form) {
    form.section(t!("Mindestmaße der Zulassung", "Minimums of the approval"));
    let none = Least { spacing: None, edge: None, thickness: None };
    let mut least = floor.least.unwrap_or(none);
    let fields = [
        (
            "least.spacing",
            quantity!("a_min", Length, "Abstand der Verbinder", "Spacing of the connectors"),
            &mut least.spacing,
        ),
        ("least.edge", quantity!("e_min", Length, "Randabstand", "Edge distance"), &mut least.edge),
        (
            "least.thickness",
            quantity!("t_min", Length, "Plattendicke", "Thickness of the panels"),
            &mut least.thickness,
        ),
    ];
    for (name, quantity, value) in fields {
        form.help(help::LEAST).optional(name, quantity, DISTANCES, t!("offen", "open"), value);
    }
    floor.least = Some(least).filter(|&it| it != none);
}

pub fn panel_shear(floor: &mut Diaphragm, form: &mut Form) {
    form.folded_unless(
        floor.board_width.or(floor.f_v_plane).is_some(),
        t!("Schub in den Platten", "Shear in the panels"),
    );
    let (limits, blank) = (Limits::new(40.0, 300.0), t!("üblich", "usual"));
    form.help(help::BOARD_WIDTH).usually(USUAL_BOARD).optional(
        "board_width",
        BOARD_WIDTH,
        limits,
        blank,
        &mut floor.board_width,
    );
    let (limits, blank) = (Limits::new(0.1, 15.0), t!("berechnet", "computed"));
    form.help(help::F_V_PLANE).optional("f_v_plane", F_V_PLANE, limits, blank, &mut floor.f_v_plane);
}

pub fn screwed(floor: &mut Diaphragm, form: &mut Form) {
    let was = floor.screwed.is_some();
    let label = t!("Verschraubte Fugen mit Gurten", "Screwed joints with chords");
    form.help(help::SCREWED).toggle("screwed", label, &mut floor.screwed, Screwed::usual);
    if floor.screwed.is_some() != was {
        floor.chords = (!was).then_some(Chords { lever: (0.95 * floor.depth).floor(), resistance: None });
        if floor.connector.is_missing() || floor.connectors.is_empty() {
            (floor.connector, floor.connectors) = (Connector::Product(Product::XFixC), evenly(6, floor.depth));
        }
    }
    floor.screwed.iter_mut().for_each(|screwed| form.within("screwed", |form| joint(screwed, form)));
    if let Some(chords) = &mut floor.chords {
        form.section(t!("Gurte", "Chords"));
        form.help(help::CHORDS).number("chords.lever", LEVER, Limits::new(100.0, 100_000.0), &mut chords.lever);
        form.help(help::CHORDS).optional(
            "chords.resistance",
            CHORD,
            RESISTANCES,
            t!("offen", "open"),
            &mut chords.resistance,
        );
    }
}

fn joint(screwed: &mut Screwed, form: &mut Form) {
    if form.help(help::SCREWED).choice("form", t!("Fuge", "Joint"), &mut screwed.form) {
        screwed.board = (screwed.form == Lap::Spline).then(|| screwed.board.take().unwrap_or_else(Board::usual));
    }
    form.help(help::SPACING).number("spacing", SPACING, DISTANCES, &mut screwed.spacing);
    form.help(help::EDGE).number(
        "edge",
        quantity!("a_4", Length, "Abstand zur Fuge", "Distance from the joint"),
        DISTANCES,
        &mut screwed.edge,
    );
    if let Some(board) = &mut screwed.board {
        form.within("board", |form| {
            let label = t!("Baustoff des Deckbretts", "Material of the spline");
            board.material.form(form.help(help::SPLINE), "material", label, Item::all::<Panel>().collect());
            let thickness = quantity!("t_1", Length, "Dicke des Deckbretts", "Thickness of the spline");
            form.help(help::SPLINE).number("thickness", thickness, THICKNESSES, &mut board.thickness);
            if board.material.panel() == Some(Panel::Plywood) {
                let (limits, blank) = (Limits::new(200.0, 1200.0), t!("üblich", "usual"));
                form.help(fasteners::help::DENSITY).usually(PLYWOOD_DENSITY).optional(
                    "density",
                    RHO_K,
                    limits,
                    blank,
                    &mut board.density,
                );
            }
        });
    }
    form.section(t!("Verbindungsmittel", "Fastener"));
    form.within("fastener", |form| {
        fasteners::form::walk(&mut screwed.fastener, true, form);
        fasteners::form::yield_moment(&mut screwed.fastener, form);
    });
}
