//! The hole as it is cut, and where its screws go in.

use super::input::{BeamHole, Sense};
use super::sketch::CORNER_RADIUS;
use crate::drawing::{Fill, Pen, Point, Workshop, at};
use crate::joints::screws::beam::NAME;
use crate::joints::screws::sketch::{RIGHT, UP};
use crate::joints::screws::workshop::{Blank, Drilling, part_line, reading, screw_line};

pub fn parts(joint: &BeamHole, length: Option<f64>) -> Workshop {
    let (beam, hole, own) = (&joint.beam, &joint.hole, |point: Point| point + at(joint.reach(), 0.0));
    let mut list = vec![part_line(1, NAME.into(), [beam.width, beam.height], length, beam.grade.name())];
    let mut drillings = Vec::new();
    let place = msg!(
        "Der Rand des Durchbruchs liegt {} vom Trägerende und {} vom Auflager.",
        "The hole's edge lies {} from the beam's end, and {} from the support.",
        hole.to_end,
        hole.to_support
    );
    let mut remarks = vec![reading(), place];
    if let Some(screws) = &joint.screws {
        for flank in joint.flanks(joint.sense()) {
            let [entry, end] = joint.screw_at(flank, &screws.screw).map(own);
            drillings.push(Drilling { entry, end, across: screws.places(beam.width) });
        }
        list.push(screw_line(2 * screws.count, &screws.screw));
        remarks.push(msg!(
            "Die Schrauben dürfen ihre Seiten nicht tauschen. In dieser Ansicht wächst das Feldmoment nach {}.",
            "The screws must not change sides. In this view the sagging moment grows to the {}.",
            if joint.sense() == Sense::Negative { t!("links", "left") } else { t!("rechts", "right") }
        ));
    }
    let sizes = [2.0 * joint.reach(), beam.width, beam.height];
    let mut sketch = Blank::bar(list[0].clone(), sizes, drillings).sketch();
    let middle = own(at(0.0, -joint.chords()[0] - hole.height / 2.0));
    if hole.is_round() {
        sketch.dot(middle, hole.height / 2.0, Fill::Paper, Pen::Outline);
        sketch.ordinate(middle, Point::ZERO, UP).ordinate(middle, Point::ZERO, -RIGHT);
        remarks.push(msg!("Durchbruch Ø {}.", "Hole Ø {}.", hole.height));
    } else {
        let contour = Vec::from_iter(joint.contour().into_iter().map(own));
        sketch.area(&contour, Fill::Paper).line(&contour, Pen::Outline);
        for corner in [-0.5, 0.5].map(|share| middle + at(hole.length(), hole.height) * share) {
            sketch.ordinate(corner, Point::ZERO, UP).ordinate(corner, Point::ZERO, -RIGHT);
        }
        remarks.push(msg!(
            "Die Ecken mit mindestens R {} ausrunden.",
            "Round the corners to R {} or more.",
            CORNER_RADIUS
        ));
    }
    Workshop { parts: vec![sketch], list, remarks }
}
