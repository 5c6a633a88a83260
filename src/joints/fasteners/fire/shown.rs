//! The char line in the drawings, and the protection on the workshop sheet.

use crate::drawing::plane::{HalfPlane, sides};
use crate::drawing::{Fill, Pen, Point, Sketch, Workshop, at};
use crate::form::Choice;
use crate::formula::Unit;
use crate::joints::fasteners::outline::{Outline, measure};
use crate::joints::fasteners::section::fill;
use crate::joints::fasteners::workshop::list;
use crate::mechanics::fire::charring::Burning;
use crate::mechanics::fire::input::Fire;
use crate::mechanics::geometry::parts::{Edge, Fastened};
use crate::mechanics::geometry::places::Arrangement;

const FIELDS: [&str; 3] = ["fire.class", "fire.minutes", "fire.exposed_edges"];

impl Burning<'_> {
    /// A single edge is drawn as the right one.
    fn char_at(self, member: usize, edge: Edge) -> f64 {
        if self.fire.exposures()[0].contains(&edge) { self.depths::<f64>(member)[0] } else { 0.0 }
    }

    /// In the elevation, within the edges and the end of one timber.
    pub fn char_line(self, sketch: &mut Sketch, member: usize, outline: &Outline) {
        let depth = self.depths::<f64>(member)[0];
        let [low, high] = Edge::BOTH.map(|edge| outline.edge(edge) - edge.sign() * self.char_at(member, edge));
        let square = outline.ends.then(|| HalfPlane::through(at(outline.back, 0.0), at(-1.0, 0.0)));
        let cuts = self.joint.members[member].cuts.iter().copied().chain(square);
        let whole = Vec::from(Sketch::corners(at(outline.back, low), at(outline.front, high)));
        let left = cuts.fold(whole, |corners, cut| cut.grown(-depth).clip(&corners));
        let is_at = |side: &[Point; 2], x: f64| side.iter().all(|it| (it.x - x).abs() < 1e-6);
        for side in sides(&left).filter(|side| low < high && !is_at(side, outline.front) && !is_at(side, outline.back))
        {
            sketch.line(&side.map(|it| outline.at(it.x, it.y)), Pen::Bad).fields(FIELDS);
        }
    }

    /// Across the timber whose faces burn, through its fasteners.
    pub fn section(self) -> Sketch {
        let (joint, k) = (self.joint, self.facing());
        let ([d_char, d_ef], member) = (self.depths::<f64>(k), &joint.members[k]);
        let title = msg!(
            "Querschnitt nach {}: Abbrand {}, in der Ansicht rot; gestrichelt d_ef = {}",
            "Section after {}: charred {} deep, red in the elevation; dashed d_ef = {}",
            Unit::Minutes.show(self.fire.minutes),
            Unit::Length.show(d_char),
            Unit::Length.show(d_ef)
        );
        let (mut sketch, [outer, middle]) = (Sketch::new(title), [0, 1].map(|layer| joint.layers[layer].thickness));
        let play = joint.slots() as f64 * joint.slot_clearance;
        let (whole, half) = (outer + (middle + play) / 2.0, member.height / 2.0);
        let wide = if joint.is_steel(0) { middle / 2.0 } else { whole };
        sketch.block(at(-wide, -half), at(wide, half), Fill::Char).fields(FIELDS);
        let within = |depth: f64| {
            let [low, high] = Edge::BOTH.map(|edge| edge.sign() * (half - self.char_at(k, edge) * depth / d_char));
            (depth < wide && low < high).then(|| Sketch::corners(at(depth - wide, low), at(wide - depth, high)))
        };
        within(d_char).into_iter().for_each(|corners| _ = sketch.body(&corners, fill(&member.material, k)));
        let other = joint.layers[usize::from(!joint.is_steel(0))].index();
        let reach = joint.plate_inset().map_or(half, |inset| half - inset);
        let spans =
            if joint.is_steel(0) { vec![[-whole, -wide], [wide, whole]] } else { vec![[-middle / 2.0, middle / 2.0]] };
        for [from, to] in spans {
            sketch.block(at(from, -reach), at(to, reach), fill(&joint.members[other].material, other));
            for side in [-1.0, 1.0].into_iter().filter(|_| reach < half) {
                let filling = if self.fire.strips { Fill::Panel } else { Fill::Paper };
                sketch.block(at(from, side * reach), at(to, side * half), filling).field("fire.strips");
            }
        }
        for side in within(d_ef).iter().flat_map(|corners| sides(corners)) {
            sketch.line(&side, Pen::Hidden);
        }
        let (plug, radius) = (self.plugged().unwrap_or_default(), joint.fastener.diameter / 2.0);
        for y in Arrangement::new(joint).members[k].rows.iter().map(|row| row.y - member.offset) {
            sketch.block(at(plug - whole, y - radius), at(whole - plug, y + radius), Fill::Steel);
            for side in [-1.0, 1.0].into_iter().filter(|_| plug > 0.0) {
                sketch
                    .block(at(side * whole, y - radius), at(side * (whole - plug), y + radius), Fill::Panel)
                    .field("fire.plugs");
            }
        }
        let (bottom, side) = ([at(-wide, -half), at(wide, -half)], [at(whole, -half), at(whole, half)]);
        sketch.dimension(bottom, bottom[0], at(0.0, -1.0), 10.0, measure("b", 2.0 * wide));
        sketch.dimension(side, side[0], at(1.0, 0.0), 10.0, measure("h", member.height));
        sketch
    }

    /// The length of the plugs, where the joint has any.
    fn plugged(self) -> Option<f64> {
        Some(self.a_fi::<f64>(self.facing())).filter(|&it| self.fire.plugs && it > 0.0 && !self.joint.is_steel(0))
    }
}

/// Lists `count` fasteners, which plugs shorten, and what protects them.
pub fn list_fasteners(joint: &Fastened, fire: Option<&Fire>, count: usize, workshop: &mut Workshop) {
    let burning = fire.and_then(|fire| Burning::new(joint, fire).ok());
    let plug = burning.and_then(Burning::plugged).filter(|&it| it < joint.layers[0].thickness);
    let mut sunk = burning.filter(|_| plug.is_some()).map_or_else(|| joint.clone(), |it| it.shrunk(&[], 0.0));
    if plug.is_some() && !joint.fastener.kind.has_point() {
        let between = sunk.thickness();
        sunk.fastener.length = joint.fastener.length.filter(|&it| it <= between);
    }
    workshop.list.extend(list::fasteners(&sunk, count));
    let Some(fire) = fire else { return };
    if let Some(length) = plug {
        let ends = if joint.fastener.kind.has_point() { count } else { 2 * count };
        let (plugs, length) = (ends + joint.clamps.map_or(0, |it| 2 * it.count as usize), Unit::Length.show(length));
        workshop.list.push(msg!(
            "{} Holzstopfen, {} lang, eingeleimt",
            "{} wooden plugs, {} long, glued in",
            plugs,
            length.clone()
        ));
        workshop.remarks.push(msg!(
            "Verbindungsmittel samt Köpfen, Muttern und Scheiben {} tief versenken und mit Stopfen schließen.",
            "Sink the fasteners with their heads, nuts and washers {} deep, and close the holes with plugs.",
            length
        ));
    }
    if fire.strips && joint.slots() > 0 {
        workshop.list.push(msg!(
            "Holzleisten {} × mindestens {}, in jeden Schlitz über beiden Blechkanten eingeleimt",
            "Wooden strips {} × at least {}, glued into each slot over both edges of the plate",
            Unit::Length.figure(joint.layers[1].thickness + joint.slot_clearance),
            fire.strip_depth()
        ));
    }
    workshop.list.extend(fire.cover.map(|cover| {
        msg!(
            "Bekleidung aller beflammten Seiten: {}, {}, Fugen gefüllt",
            "Cover on all exposed sides: {}, {}, joints filled",
            cover.material.label(),
            Unit::Length.show(cover.thickness)
        )
    }));
}
