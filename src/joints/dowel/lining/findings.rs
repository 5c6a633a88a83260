//! What the verdict and the report say about a layer.

use crate::formula::Unit;
use crate::joints::dowel::{DowelJoint, tables};
use crate::mechanics::fastening::capacity::checks::Id;
use crate::mechanics::fastening::capacity::loaded::Loaded;
use crate::mechanics::fastening::capacity::stack::Stack;
use crate::standards::annex::Rules;
use crate::standards::layered::Attachment;
use crate::verdict::{NoteKind, Printed, Table, Verdict};

pub fn notes(stack: &Stack<f64>, verdict: &mut Verdict) {
    let Some(lining) = stack.lining else { return };
    let text = t!(
        "die Gleichungen mit Schicht sind aus Johansens Theorie hergeleitet und mit einer Traglastrechnung verglichen; es sind nicht die veröffentlichten von Blaß, Laskewitz oder Werner. Sie gelten ein- und symmetrisch zweischnittig, Holz auf Holz, ohne die Faktoren 1,05 und 1,15.",
        "the equations with a layer are derived from Johansen's theory and compared with a plastic limit analysis; they are not the published ones of Blaß, Laskewitz or Werner. They hold in single and symmetric double shear, timber to timber, without the factors 1.05 and 1.15."
    );
    verdict.note(NoteKind::Ours, text);
    if lining.attachment == Attachment::Reinforcement {
        verdict.require(
            "hinges_in_timber",
            true,
            msg!("Die Fließgelenke liegen im Holz (2 m ≥ z)", "The hinges lie in the timber (2 m ≥ z)"),
        );
        verdict.require(
            "no_negative_length",
            true,
            msg!("Keine Versagensart hat eine negative Länge (c ≥ 0)", "No mode has a negative length in it (c ≥ 0)"),
        );
    }
}

/// The first plane under its governing combination, with the layer and with the members in direct contact.
pub fn comparison(joint: &DowelJoint, rules: &Rules, verdict: &Verdict) -> Option<Table> {
    joint.sheet()?;
    let bare = DowelJoint { interlayer: None, reinforcement: None, ..joint.clone() };
    let mut table = Table::with_head(
        t!("Mit und ohne Schicht", "With and without the layer"),
        &[t!("Verbindung", "Joint"), t!("Art", "Mode"), t!("F_v,Rd [kN]"), t!("η")],
    );
    table.printed = Printed::Always;
    for (joint, name) in
        [(joint, t!("mit Schicht", "with the layer")), (&bare, t!("ohne Schicht", "without the layer"))]
    {
        let read = |stack: &Stack<f64>, loaded: &Loaded<f64>, _| {
            Some((stack.governing(loaded.modes(0), loaded.situation)?.mode.letter, loaded.planes[0].r_d))
        };
        let (letter, r_d) = joint.under(rules, verdict.check(&Id::Plane(0).key()), read)??;
        let utilisation = tables::checks_of(joint, rules)?.utilisation();
        table.row(
            joint.sheet().is_some(),
            vec![name.into(), letter.into(), Unit::Force.figure(r_d), Unit::Utilisation.figure(utilisation)],
        );
    }
    Some(table)
}
