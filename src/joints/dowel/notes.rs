//! What sets a verdict on the fasteners alone apart from one on the whole connection.

use crate::fastening::assembly::Assembly;
use crate::verdict::{NoteKind, Verdict, applying};

pub fn add(assembly: &Assembly, verdict: &mut Verdict) {
    if assembly.fastener.kind.has_point() {
        let text = msg!(
            "Die Dicke der Lage {} ist die Eindringtiefe der Spitze.",
            "The thickness of layer {} is the penetration of the point.",
            assembly.point_layer() + 1
        );
        verdict.note(NoteKind::Assumption, text);
    }
    let left_out = [
        (true, t!("Nettoquerschnitte", "net sections")),
        (true, t!("Spalten und Querzug", "splitting")),
        (true, t!("Blockscheren", "block shear")),
        (assembly.has_steel(), t!("die Stahlbleche", "the steel plates")),
        (true, t!("ein Moment auf die Gruppe", "a moment on the group")),
    ];
    let headline = t!("Verbindungsmittel erfüllt; Bauteile nicht nachgewiesen", "Fasteners pass; members not checked");
    verdict.leave_out(headline, applying(&left_out));
}
