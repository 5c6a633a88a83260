//! The fields of a floor diaphragm and its connectors.

mod additions;
mod help;

use super::input::evenly;
use super::{Connector, Diaphragm, OwnConnector, Product};
use crate::form::{Choice, Form, Item, Limits, List};
use crate::formula::Quantity;
use crate::standards;
use crate::standards::clt::LAYUP;

pub const DEPTH: &Quantity = quantity!("l_y", Length, "Scheibentiefe", "Depth of the floor");
pub const PIVOT: &Quantity = quantity!("y_0", Length, "Drehpunkt", "Pivot");
pub const R_T_K: &Quantity = quantity!("R_t,k", Force, "Zugtragfähigkeit", "Tensile capacity");
pub const R_V_K: &Quantity = quantity!("R_v,k", Force, "Schertragfähigkeit", "Shear capacity");
pub const COUNT: &Quantity = quantity!("n", Count, "Verbinder je Fuge", "Connectors in a joint");
pub const CONNECTOR_LIMIT: u32 = 1000;

const PANELS: List = List {
    name: "panels",
    item: quantity!("b", Length, "Platte", "Panel"),
    limits: Limits::new(100.0, 50_000.0),
    count: 2..=200,
    too_few: t!(
        "Mit nur einer Platte gibt es keine Fuge: Es braucht mindestens zwei Platten.",
        "With one panel only there is no joint: at least two panels are needed."
    ),
    too_many: t!("Höchstens 200 Platten.", "At most 200 panels."),
    add: t!("Platte hinzufügen", "Add panel"),
};

const CONNECTORS: List = List {
    name: "connectors",
    item: quantity!("y", Length, "Verbinder", "Connector"),
    // Wider than any floor, so that one outside it gets its own message.
    limits: Limits::new(-1e6, 1e6),
    count: 1..=CONNECTOR_LIMIT as usize,
    too_few: t!("Es braucht mindestens einen Verbinder.", "At least one connector is needed."),
    too_many: t!("Höchstens 1000 Verbinder je Fuge.", "At most 1000 connectors in a joint."),
    add: t!("Verbinder hinzufügen", "Add connector"),
};

pub fn walk(floor: &mut Diaphragm, form: &mut Form) {
    form.section(t!("Decke", "Floor"));
    form.help(help::DEPTH).number("depth", DEPTH, Limits::new(500.0, 100_000.0), &mut floor.depth);
    floor.service_class.form(form);
    floor.grade.form(
        form.help(standards::help::GRADE),
        "grade",
        t!("Festigkeitsklasse der Bretter", "Strength class of the boards"),
        Vec::new(),
    );
    form.section(t!("Plattenbreiten in Spannrichtung", "Panel widths along the span"));
    form.help(help::PANELS).list(&PANELS, &mut floor.panels, |widths| widths.last().copied().unwrap_or(2500.0));
    form.section(t!("Aufbau", "Layup"));
    form.hint(t!("Die 2., 4., … Lage kreuzt die Fuge.", "The 2nd, 4th, … layer crosses the joint."));
    let too_few = t!(
        "Der Aufbau hat keine Querlage: Es braucht mindestens zwei Lagen.",
        "The layup has no cross layer: at least two layers are needed."
    );
    form.help(standards::help::LAYUP).list(
        &List { count: 2..=*LAYUP.count.end(), too_few, ..LAYUP },
        &mut floor.layup,
        |_| 20.0,
    );

    additions::walls(floor, form);
    additions::point_loads(floor, form);
    form.section(t!("Verbinder", "Connectors"));
    additions::screwed(floor, form);
    if floor.screwed.is_none() {
        connectors(floor, form);
    }
    additions::panel_shear(floor, form);
}

fn connectors(floor: &mut Diaphragm, form: &mut Form) {
    connector(&mut floor.connector, form);
    let limits = Limits::new(0.0, 100_000.0);
    form.help(help::PIVOT).optional("pivot", PIVOT, limits, t!("Druckzone", "computed"), &mut floor.pivot);

    let before = floor.connectors.len() as u32;
    let mut count = before;
    if (1..=CONNECTOR_LIMIT).contains(&before) {
        form.help(help::CONNECTOR_COUNT).count("connector_count", COUNT, 1, CONNECTOR_LIMIT, &mut count);
    }
    if form.button("connectors.even", t!("Gleichmäßig verteilen", "Space evenly")) || count != before {
        floor.connectors = evenly(count.clamp(1, CONNECTOR_LIMIT), floor.depth);
    }
    form.hint(t!(
        "Eine neue Anzahl wird gleichmäßig verteilt. Danach lässt sich jeder Verbinder verschieben.",
        "A new number is spaced evenly. Each connector can then be moved."
    ));
    additions::approval(floor, form);
    form.section(t!("Lage der Verbinder, vom Rand A", "Connector positions, from edge A"));
    let depth = floor.depth;
    form.help(help::CONNECTOR_PLACE).list(&CONNECTORS, &mut floor.connectors, |places| {
        ((places.iter().copied().fold(0.0, f64::max) + depth) / 2.0).round()
    });
}

fn connector(connector: &mut Connector, form: &mut Form) {
    let products = Item::all::<Product>();
    let items = products.chain([Item::new("own", t!("Eigene Werte", "Own values"))]).collect();
    let current = if let Connector::Product(product) = connector { product.key() } else { "own" };
    if let Some(picked) = form
        .help(help::CONNECTOR)
        .pick("connector", t!("Typ", "Type"), current, items)
        .filter(|picked| picked != current)
    {
        let [r_t_k, r_v_k] = connector.resistances();
        *connector = Product::from_key(&picked)
            .map_or(Connector::Own(OwnConnector { name: String::new(), r_t_k, r_v_k }), Connector::Product);
    }
    if let Connector::Own(own) = connector {
        form.within("connector", |form| {
            form.help(help::CONNECTOR).text("name", t!("Bezeichnung", "Name of the connector"), &mut own.name);
            form.help(help::CONNECTOR).number("r_t_k", R_T_K, Limits::new(0.1, 1000.0), &mut own.r_t_k);
            form.help(help::CONNECTOR).number("r_v_k", R_V_K, Limits::new(0.1, 1000.0), &mut own.r_v_k);
        });
    }
}
