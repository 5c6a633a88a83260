//! Each member on its own, with the places and angles at which the screws enter it.

use super::geometry::PASSING;
use super::input::{ScrewJoint, Screwing};
use crate::drawing::{Point, Workshop, at};
use crate::formula::Unit;
use crate::joints::screws::workshop::{Blank, Drilling, part_line, reading, screw_line};
use crate::text::Text;

pub const MEMBERS: [(&str, Text); 2] =
    [("first", t!("Länge von Teil 1", "Length of part 1")), ("second", t!("Länge von Teil 2", "Length of part 2"))];

/// `lengths` are in the order of [`MEMBERS`].
pub fn parts(joint: &ScrewJoint, lengths: [Option<f64>; 2]) -> Workshop {
    let line = |k: usize| {
        let (member, count) = (&joint.members[k], if k == 0 { joint.faces() } else { 1 });
        part_line(count, joint.name_of(k), [member.width, member.height], lengths[k], member.material.name())
    };
    let list = vec![line(0), line(1), screw_line(joint.total(), &joint.screw)];
    let parts = [0, 1].map(|k| Blank { title: list[k].clone(), ..blank(joint, k) }.sketch());
    let mut remarks = vec![reading()];
    if joint.layout == Screwing::Crossed {
        remarks.push(msg!(
            "Jedes Paar hat eine Schraube von jedem Träger aus. Die Köpfe werden längs der Schraube um {} versenkt, sodass in jedem Träger die halbe Länge liegt.",
            "Each pair has one screw from each beam. The heads are sunk by {} along the screw, so that each beam holds half the length.",
            Unit::Length.show(joint.sunk().round())
        ));
        remarks.push(msg!(
            "Die beiden Schrauben eines Paars laufen im Achsabstand {} aneinander vorbei, beiderseits der Mitte des Paars.",
            "The two screws of a pair pass each other {} apart, one on each side of the pair's centre.",
            Unit::Length.show(PASSING * joint.screw.diameter)
        ));
    }
    for k in (0..2).filter(|&k| joint.is_turned(k) || !joint.body(k).1.contains(&true)) {
        let to_end = |end: f64| {
            msg!(
                "{}: Die nächste Schraube steht {} vom Ende.",
                "{}: the nearest screw stands {} from its end.",
                joint.name_of(k),
                end
            )
        };
        remarks.extend(joint.members[k].end.map(to_end));
    }
    if joint.has_plate() {
        remarks.push(msg!(
            "Löcher im Blech Ø {}, in Richtung der Schrauben. Der Sitz der Köpfe folgt der Zulassung.",
            "Holes in the plate Ø {}, along the screws. The seat of the heads follows the approval.",
            joint.hole()
        ));
    }
    if joint.stagger() > 0.0 {
        remarks.push(msg!(
            "Die Schrauben der beiden Seiten sind quer um {} gegeneinander versetzt.",
            "The screws of the two faces are shifted sideways against each other by {}.",
            Unit::Length.show(joint.stagger())
        ));
    }
    Workshop { parts: parts.into(), list, remarks }
}

fn blank(joint: &ScrewJoint, k: usize) -> Blank {
    let (([low, high], ends), member) = (joint.body(k), &joint.members[k]);
    // It is turned round if only its right side ends, since it is measured from the left.
    let is_reversed = ends == [false, true];
    let (size, ends) = (high - low, if is_reversed { [true, false] } else { ends });
    let own = |point: Point| at(if is_reversed { high.x - point.x } else { point.x - low.x }, point.y - high.y);
    let across = |shift: f64| Vec::from_iter(joint.across().into_iter().map(|it| it + shift));
    let mut axes = joint.axes();
    let drillings: Vec<Drilling> = if joint.layout == Screwing::Crossed {
        // Each beam is entered by the screw whose head lies in it.
        let ([head, _], shift) = axes[1 - k];
        vec![Drilling { entry: own(head.unit() * joint.thickness(k)), end: own(Point::ZERO), across: across(shift) }]
    } else {
        axes.truncate(if k == 0 { joint.per_row as usize } else { axes.len() });
        let drilling = |([head, tip], shift): ([Point; 2], f64)| {
            let face = head.towards(tip, joint.face() / joint.screw.length);
            let (entry, end) = if k == 0 { (head, face) } else { (face, tip) };
            Drilling { entry: own(entry), end: own(end), across: across(shift) }
        };
        axes.into_iter().map(drilling).collect()
    };
    // A member that is seen in its section goes on square to the view.
    let width = if joint.is_turned(k) { joint.spread()[1] + 120.0 } else { member.width };
    let plain = Blank::bar(Default::default(), [size.x, width, size.y], drillings);
    Blank {
        ends,
        fill: joint.fill(k),
        hole: member.steel().map(|_| joint.hole()),
        is_cut_across: joint.is_turned(k),
        ..plain
    }
}
