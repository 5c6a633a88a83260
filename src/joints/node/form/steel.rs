//! The fields of the plates, and of a base.

use super::help;
use crate::form::{Form, Item, Limits, Look};
use crate::joints::fasteners::{self, group::PointList};
use crate::joints::node::checks::base::{BASE_THICKNESS, BASE_WIDTH, CONTACT_LENGTH, THROAT};
use crate::joints::node::input::{Base, Node};
use crate::joints::node::shapes::Shapes;
use crate::mechanics::fastening::parts::assembly::{HOLE, HOLES, THICKNESS, THICKNESSES};
use crate::standards::steel::{GRADES, THICKEST};

const CORNERS: PointList = PointList {
    name: "outline",
    item: t!("Ecke", "Corner"),
    add: t!("Ecke hinzufügen", "Add corner"),
    help: help::OUTLINE,
    count: [3, 100],
    look: Look::Implied,
};
const ANCHORS: PointList = PointList {
    name: "anchors",
    item: t!("Anker", "Anchor"),
    add: t!("Anker hinzufügen", "Add anchor"),
    help: help::ANCHORS,
    count: [1, 24],
    look: Look::Implied,
};
const SIZES: Limits = Limits::new(10.0, 10_000.0);

pub fn plates(node: &mut Node, form: &mut Form) {
    form.section(t!("Schlitzbleche", "Slotted-in plates"));
    let (hole, margin, outer) = (node.hole(), node.margin(), node.thicknesses()[0]);
    let plates = &mut node.plates;
    form.help(help::PLATES).count("plates.count", quantity!("", Count, "Anzahl", "Number"), 1, 8, &mut plates.count);
    form.help(help::PLATES).number("plates.thickness", THICKNESS, Limits::new(2.0, THICKEST), &mut plates.thickness);
    let grades = GRADES.iter().map(|grade| Item::new(grade.0, grade.0)).collect();
    if let Some(picked) = form.help(help::PLATES).look(Look::SelfEvident).pick(
        "plates.material",
        t!("Stahlsorte", "Steel grade"),
        &plates.material,
        grades,
    ) {
        plates.material = picked;
    }
    let (quantity, limits) = (quantity!("", Length, "Spiel je Schlitz", "Clearance of a slot"), Limits::new(0.0, 10.0));
    form.help(fasteners::help::SLOT_CLEARANCE).optional(
        "plates.clearance",
        quantity,
        limits,
        t!("2"),
        &mut plates.clearance,
    );
    form.help(fasteners::help::HOLE).usually(hole).optional("plates.hole", HOLE, HOLES, t!("d + 1"), &mut plates.hole);
    if plates.count > 1 || node.outer_thickness.is_some() {
        let (quantity, blank) = (quantity!("t_1", Length, "Holz außen", "Outer timber"), t!("üblich", "usual"));
        let usual = Some(outer).filter(|&it| THICKNESSES.admits(it));
        form.help(help::OUTER).usually(usual).optional(
            "outer_thickness",
            quantity,
            THICKNESSES,
            blank,
            &mut node.outer_thickness,
        );
    }
    if plates.outline.is_none() {
        let (quantity, limits) =
            (quantity!("e", Length, "Rand um die Löcher", "Margin round the holes"), Limits::new(1.0, 1000.0));
        form.help(help::MARGIN).usually(margin).optional(
            "plates.margin",
            quantity,
            limits,
            t!("2,5 d₀", "2.5 d₀"),
            &mut plates.margin,
        );
    }
    let mut outline = node.plates.outline.take();
    form.help(help::OUTLINE)
        .toggle("plates.outline", t!("Eigener Umriss", "Own outline"), &mut outline, || drawn_outline(node));
    if let Some(corners) = &mut outline {
        form.within("plates", |form| {
            if CORNERS.walk(corners, form) {
                let [first, last] = [corners.first(), corners.last()].map(|it| it.copied().unwrap_or_default());
                corners.push([0, 1].map(|i| first[i].midpoint(last[i]).round()));
            }
            CORNERS.refuse_count(corners.len(), form);
        });
    }
    node.plates.outline = outline;
}

/// The one that follows the holes, in whole millimetres.
fn drawn_outline(node: &Node) -> Vec<[f64; 2]> {
    let plate = node.is_of_a_size().then(|| Shapes::of(node)).flatten().map(|it| it.plate.corners);
    let corners = plate.filter(|it| {
        (CORNERS.count[0]..=CORNERS.count[1]).contains(&it.len()) && it.iter().all(|it| it.length() < 1e4)
    });
    let square = || vec![[-200.0, 0.0], [200.0, 0.0], [200.0, 400.0], [-200.0, 400.0]];
    corners.map_or_else(square, |corners| corners.iter().map(|it| [it.x, it.y].map(|it| it.round() + 0.0)).collect())
}

pub fn base(node: &mut Node, form: &mut Form) {
    form.section(t!("Fußplatte", "Base"));
    node.keeping_the_balance(|node| {
        let (length, width) = (node.members.first().map_or(200.0, |it| it.height), node.width + 100.0);
        let anchors = [-1.0, 1.0].map(|side| [0.0, side * (width / 2.0 - 25.0)]).into();
        let fresh =
            || Base { length, width, thickness: 20.0, weld: 5.0, anchors, contact: false, contact_length: None };
        form.help(help::BASE).look(Look::Implied).toggle(
            "base",
            t!("Stützenfuß", "Column base"),
            &mut node.base,
            fresh,
        );
    });
    let Some(base) = &mut node.base else { return };
    form.within("base", |form| {
        form.help(help::BASE).number("length", quantity!("l_F", Length, "Länge", "Length"), SIZES, &mut base.length);
        form.help(help::BASE).number("width", BASE_WIDTH, SIZES, &mut base.width);
        form.help(help::BASE).number("thickness", BASE_THICKNESS, Limits::new(2.0, THICKEST), &mut base.thickness);
        form.help(help::WELD).number("weld", THROAT, Limits::new(1.0, 30.0), &mut base.weld);
        form.help(help::CONTACT).flag(
            "contact",
            t!("Druck über Hirnholz", "Compression by contact"),
            &mut base.contact,
        );
        if base.contact {
            let blank = t!("ganze Platte", "whole plate");
            form.help(help::CONTACT).optional("contact_length", CONTACT_LENGTH, SIZES, blank, &mut base.contact_length);
        }
        if ANCHORS.walk(&mut base.anchors, form) {
            let [x, y] = base.anchors.last().copied().unwrap_or_default();
            base.anchors.push(if base.anchors.contains(&[x, -y]) { [x + 50.0, y] } else { [x, -y] });
        }
        ANCHORS.refuse_count(base.anchors.len(), form);
    });
}
