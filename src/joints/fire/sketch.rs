//! The section through the joint. The fire is below, and y is the depth from the fire side.

use super::{Detail, FireJoint};
use crate::drawing::{Align, Fill, Pen, Sketch, at};
use crate::formula::Unit;
use crate::text::Message;

/// Parts that no rule sizes are drawn with these, in mm.
const CLADDING: f64 = 12.5;
const SPLINE: f64 = 18.0;
const LAP: f64 = 25.0;

fn measure(symbol: &'static str, length: f64) -> Message {
    join!("{} = {}", Message::symbol(symbol), Unit::Length.figure(length))
}

pub fn section(joint: &FireJoint) -> Sketch {
    let mut sketch =
        Sketch::new(t!("Schnitt durch die Fuge, Maße in mm", "Section through the joint, dimensions in mm"))
            .thinned_out();
    let (thickness, half) = (joint.thickness(), (0.8 * joint.thickness()).max(90.0) + joint.gap);
    let [charred, lost] = [joint.depths::<f64>()[0], joint.lost()];
    let faces: Vec<f64> = (0..=joint.layup.len()).map(|i| joint.layup[..i].iter().sum()).collect();
    for (i, layer) in faces.windows(2).enumerate() {
        let fill = if i % 2 == 0 { Fill::Timber } else { Fill::OtherTimber };
        sketch.block(at(-half, layer[0]), at(half, layer[1]), fill).field(&format!("layup.{i}"));
    }
    let [char_line, residual] = [charred, lost].map(|depth| depth.min(thickness));
    sketch.area(&Sketch::corners(at(-half, char_line), at(half, residual)), Fill::Zone);
    sketch.area(&Sketch::corners(at(-half, 0.0), at(half, char_line)), Fill::Char);
    sketch.line(&[at(-half, residual), at(half, residual)], Pen::Hidden).field("zero_strength_layer");
    sketch.line(&[at(-half, char_line), at(half, char_line)], Pen::Force).field("minutes");
    let (bottom, top) = closure(&mut sketch, joint, half);

    let mut right = |from: f64, to: f64, offset: f64, text: Message, field: &str| {
        sketch.dimension([at(half, from), at(half, to)], at(half, 0.0), at(1.0, 0.0), offset, text).field(field);
    };
    right(0.0, char_line, 12.0, measure("d_char", charred), "minutes");
    if residual < thickness {
        right(residual, thickness, 12.0, msg!("Rest {}", "residual {}", Unit::Length.figure(thickness - residual)), "");
    }
    if let Some(board) = joint.board.filter(|_| joint.detail == Detail::Wide) {
        right(thickness, thickness + board, 12.0, measure("d_B", board), "board");
    }
    if joint.zero_strength_layer {
        sketch.label(at(half, residual), at(18.0, -2.0), Align::Left, Pen::Outline, measure("d_ef", lost));
    }
    if let Some(cover) = joint.cover.filter(|_| joint.detail.has_cover()) {
        sketch
            .dimension([at(-half, 0.0), at(-LAP, cover)], at(-half, 0.0), at(-1.0, 0.0), 32.0, measure("c", cover))
            .field("cover");
    }
    let x = if joint.detail == Detail::Rebate { -LAP } else { 0.0 };
    sketch
        .dimension(
            [-0.5, 0.5].map(|side| at(x + side * joint.gap, 0.0)),
            at(x, bottom),
            at(0.0, -1.0),
            10.0,
            measure("s", joint.gap),
        )
        .field("gap");
    sketch.arrow(
        at(0.65 * half, bottom),
        at(0.0, -22.0),
        at(0.0, -3.0),
        msg!("Brand, {}", "fire, {}", Unit::Minutes.show(joint.minutes)),
    );
    if joint.claddings()[1] {
        sketch.label(
            at(0.0, top),
            at(0.0, 9.0),
            Align::Centre,
            Pen::Thin,
            t!("Bekleidung oder Bodenaufbau", "cladding or floor build-up"),
        );
    }
    for (depth, name, field) in [
        (joint.air_seal(), t!("Luftdichtung", "air seal"), "air_seal_depth"),
        (joint.sealed_at(), t!("Dichtstoff", "sealant"), "sealant_depth"),
    ] {
        let Some(depth) = depth else { continue };
        let place = at(if Some(depth) > joint.cover { -x } else { x }, depth);
        sketch.dot(place, 3.0, Fill::Steel, Pen::Outline).field(field);
        sketch.label(place, at(9.0, 0.0), Align::Left, Pen::Outline, join!("{} {}", name, depth)).field(field);
    }
    for (i, layer) in faces.windows(2).enumerate() {
        sketch
            .label(at(-half, (layer[0] + layer[1]) / 2.0), at(-5.0, 0.0), Align::Right, Pen::Thin, joint.layup[i])
            .field(&format!("layup.{i}"));
    }
    sketch
}

/// Draws the gap and all that closes it. Returns the lowest and the highest level drawn.
fn closure(sketch: &mut Sketch, joint: &FireJoint, half: f64) -> (f64, f64) {
    let (thickness, cover) = (joint.thickness(), joint.cover.unwrap_or_default());
    let behind = joint.gap_behind.filter(|_| joint.detail.may_widen_behind()).unwrap_or(joint.gap);
    let mut gap = |x: f64, from: f64, to: f64, width: f64| {
        _ = sketch.block(at(x - width / 2.0, from), at(x + width / 2.0, to), Fill::Paper)
    };
    match joint.detail {
        Detail::Rebate => {
            gap(-LAP, 0.0, cover, joint.gap);
            gap(LAP, cover, thickness, behind);
        }
        Detail::Tongue => {
            gap(0.0, 0.0, cover, joint.gap);
            gap(0.0, cover, thickness, behind);
        }
        _ => gap(0.0, 0.0, thickness, joint.gap),
    }
    let reach = 2.0 * LAP + joint.gap / 2.0;
    let (mut bottom, mut top) = (0.0, thickness);
    match joint.detail {
        Detail::Rebate => sketch.line(&[at(-LAP, cover), at(LAP, cover)], Pen::Heavy).field("cover"),
        Detail::Tongue => {
            sketch.block(at(-LAP, cover), at(LAP, cover + joint.tongue_thickness()), Fill::Panel).field("cover")
        }
        Detail::CoverBoards => {
            // Let in flush, or laid on where the cover is the whole thickness.
            let board = if cover < thickness { thickness - cover } else { SPLINE };
            top = cover + board;
            sketch.block(at(-reach, cover), at(reach, top), Fill::Panel).field("cover");
            // The board on the fire side chars with the panel, so only its outline is drawn.
            let [a, b, c, d] = Sketch::corners(at(-reach, 0.0), at(reach, board.min(cover / 2.0)));
            sketch.line(&[b, c, d, a], Pen::Force);
        }
        Detail::Wide => {
            top += joint.board.unwrap_or_default();
            sketch.block(at(-reach, thickness), at(reach, top), Fill::Panel).field("board");
        }
        Detail::Butt => {}
    }
    let [fire_side, far_side] = joint.claddings();
    if fire_side {
        bottom = -CLADDING;
        sketch.block(at(-half, bottom), at(half, 0.0), Fill::Zone);
    }
    if far_side {
        sketch.block(at(-half, top), at(half, top + CLADDING), Fill::Zone);
        top += CLADDING;
    }
    (bottom, top)
}
