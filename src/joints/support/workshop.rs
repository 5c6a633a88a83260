//! The beam's end as it is cut, and where its screws go in.

use super::input::BeamSupport;
use crate::drawing::{Fill, Point, Workshop, at};
use crate::joints::screws::beam::NAME;
use crate::joints::screws::sketch::{UP, centred};
use crate::joints::screws::workshop::{Blank, Drilling, part_line, reading, screw_line};

pub fn parts(joint: &BeamSupport, length: Option<f64>) -> Workshop {
    let (beam, own) = (&joint.beam, |point: Point| point - at(joint.extent()[0], 0.0));
    let mut list = vec![part_line(1, NAME.into(), [beam.width, beam.height], length, beam.grade.name())];
    let (mut drillings, mut remarks) = (Vec::new(), vec![reading()]);
    if let Some(screws) = &joint.screws {
        for x in centred(screws.per_row, screws.a1.unwrap_or_default()) {
            let (entry, across) = (own(at(x, joint.seat())), centred(screws.rows, screws.a2.unwrap_or_default()));
            drillings.push(Drilling { entry, end: entry + UP * screws.screw.length, across });
        }
        list.push(screw_line(screws.count(), &screws.screw));
        remarks.push(msg!(
            "Die Köpfe der Auflagerschrauben genau bündig setzen; sie liegen auf einer Stahlplatte.",
            "Set the heads of the bearing screws exactly flush. They rest on a steel plate."
        ));
    }
    if let Some((screws, (head, heading))) = joint.notch_screws().zip(joint.notch_screws_at()) {
        let entry = own(head);
        drillings.push(Drilling {
            entry,
            end: entry + heading * screws.screw.length,
            across: screws.places(beam.width),
        });
        list.push(screw_line(screws.count, &screws.screw));
    }
    remarks.extend(
        joint
            .notch
            .as_ref()
            .map(|_| msg!("Die Ecke der Ausklinkung nicht überschneiden.", "Do not saw past the corner of the notch.")),
    );
    if !joint.shows_its_end() {
        let text =
            msg!("Die Mitte des Auflagers liegt bei {}.", "The middle of the support lies at {}.", own(Point::ZERO).x);
        remarks.push(text);
    }
    let blank = Blank {
        title: list[0].clone(),
        outline: joint.outline().into_iter().map(own).collect(),
        fill: Fill::Timber,
        ends: [joint.shows_its_end(), false],
        width: beam.width,
        drillings,
        hole: None,
        is_cut_across: false,
    };
    Workshop { parts: vec![blank.sketch()], list, remarks }
}
