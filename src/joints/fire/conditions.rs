//! Gap limits, cladding and sealant rules, and the notes of an element joint in fire.

use super::checks::RESERVE;
use super::{BoardMaterial, Charring, Detail, FarSide, FireJoint, Sealant, Wood};
use crate::formula::Unit;
use crate::text::{Message, Text};
use crate::verdict::{NoteKind, Verdict, shown_above, within};

fn entered(length: f64) -> Message {
    Unit::Length.after(length.into())
}

pub fn add(joint: &FireJoint, verdict: &mut Verdict) {
    let (limit, lost) = (joint.detail.widest_gap(), joint.lost::<f64>());
    verdict.require(
        "gap",
        joint.gap <= limit,
        msg!("Fugenbreite s = {}, zulässig {}", "Gap s = {}, limit {}", entered(joint.gap), entered(limit)),
    );
    if let Some(behind) = joint.gap_behind.filter(|_| joint.detail.may_widen_behind()) {
        let text = msg!(
            "Fugenbreite hinter Falz oder Feder {}, zulässig {}",
            "Gap behind the rebate or tongue {}, limit {}",
            entered(behind),
            entered(2.0 * limit)
        );
        verdict.require("gap_behind", behind <= 2.0 * limit, text);
    }
    let text = match joint.thickness() - lost {
        residual if residual > 0.0 => {
            msg!("Von der Platte bleiben {}", "{} of the panel remain", Unit::Length.show(residual))
        }
        _ => msg!(
            "Die Platte brennt durch: {} Abbrand bei {} Dicke",
            "The panel burns through: {} are lost, and it is {} thick",
            Unit::Length.show(lost),
            entered(joint.thickness())
        ),
    };
    verdict.require("burn_through", lost < joint.thickness(), text);
    timber_behind(joint, verdict);
    sealing(joint, lost, verdict);
    fall_off(joint, verdict);
    notes(joint, verdict);
}

/// The charring depths with layers that fall off and at the chosen constant rate, if the first is the deeper.
pub fn deeper_with_fall_off(joint: &FireJoint) -> Option<[f64; 2]> {
    let [chosen, falling] = [joint.charring, Charring::FallOffFloor].map(|charring| joint.charred::<f64>(charring));
    (joint.charring == Charring::Constant && !within(falling, chosen)).then_some([falling, chosen])
}

/// The input does not say whether the layers fall off. So a joint that fails with that need not fail: it stays open.
fn fall_off(joint: &FireJoint, verdict: &mut Verdict) {
    let Some([falling, chosen]) = deeper_with_fall_off(joint) else { return };
    let (worse, mut tried) = (FireJoint { charring: Charring::FallOffFloor, ..joint.clone() }, Verdict::default());
    add(&worse, &mut tried);
    if tried.passed() && worse.check::<f64>().is_none_or(|(.., utilisation)| utilisation <= 1.0) {
        let text = msg!(
            "Alles gilt auch, wenn die Lagen einer Decke abfallen: Abbrand {} statt {}",
            "All holds even if the layers of a floor fall off: a charring depth of {} instead of {}",
            Unit::Length.show(falling),
            Unit::Length.show(chosen)
        );
        verdict.require("fall_off", true, text);
    }
}

/// A tongue needs the far cheek of its groove, and a rebate its far lip.
fn timber_behind(joint: &FireJoint, verdict: &mut Verdict) {
    const LEAST: f64 = 10.0;
    let Some(cover) = joint.cover.filter(|_| joint.detail.may_widen_behind()) else { return };
    let tongue = joint.tongue_thickness();
    let mut parts = vec![msg!("Überdeckung {}", "Cover {}", entered(cover))];
    parts.extend((tongue > 0.0).then(|| msg!("Federdicke {}", "tongue thickness {}", entered(tongue))));
    let text = msg!(
        "{} und {} Holz dahinter passen in die Platte von {}",
        "{} and {} of timber behind fit into the panel of {}",
        Message::list(parts, ", "),
        entered(LEAST),
        entered(joint.thickness())
    );
    verdict.require("timber_behind", within(cover + tongue + LEAST, joint.thickness()), text);
    verdict.note(
        NoteKind::Ours,
        msg!(
            "hinter Feder oder Falz bleiben mindestens {} Holz.",
            "at least {} of timber remain behind a tongue or rebate.",
            entered(LEAST)
        ),
    );
}

fn sealing(joint: &FireJoint, lost: f64, verdict: &mut Verdict) {
    let mut deep_enough = |id: &str, what: Text, depth: f64, reserve: f64| {
        let text = msg!(
            "{} in {} Tiefe, erforderlich {} ({} im Restquerschnitt)",
            "{} at a depth of {}, required {} ({} inside the residual section)",
            what,
            entered(depth),
            shown_above(lost + reserve),
            entered(reserve)
        );
        verdict.require(id, within(lost + reserve, depth), text);
    };
    if let Some(depth) = joint.air_seal() {
        deep_enough("far_side", t!("Luftdichtung", "Air seal"), depth, RESERVE);
    }
    if let Some(depth) = joint.sealed_at() {
        deep_enough(
            "sealant",
            t!("Dichtstoff", "Sealant"),
            depth,
            if joint.sealant == Sealant::Fire { 0.0 } else { RESERVE },
        );
    }
    let claddings = joint.claddings();
    if joint.detail == Detail::Butt {
        verdict.require(
            "both_sides",
            claddings == [true; 2],
            msg!(
                "Auf beiden Seiten durch Bekleidung oder Bodenaufbau abgedeckt",
                "Covered on both sides by cladding or floor build-up"
            ),
        );
    } else if joint.detail.has_cover() && joint.far_side != FarSide::AirSeal {
        verdict.require(
            "far_side",
            claddings[1],
            msg!(
                "Bekleidung oder Bodenaufbau auf der brandabgewandten Seite",
                "Cladding or floor build-up on the far side"
            ),
        );
    }
    if claddings.contains(&true) {
        verdict.require(
            "filled_through",
            joint.filled_through,
            msg!(
                "Verspachtelung in voller Dicke jeder Bekleidungslage",
                "Fillers run through every layer of the cladding"
            ),
        );
    }
}

fn notes(joint: &FireJoint, verdict: &mut Verdict) {
    let uses_rate = joint.charring == Charring::Constant && joint.beta_n.is_none()
        || joint.detail == Detail::Wide && joint.board_material == BoardMaterial::Solid && joint.beta_0.is_none();
    if joint.wood == Wood::Hardwood && uses_rate {
        let text = t!(
            "Die Abbrandrate von Laubholz gilt ab ρ_k = 450 kg/m³ und nicht für Buche. Sonst ist als Holzart „Buche, leichtes Laubholz“ zu wählen.",
            "The rate of hardwood holds from ρ_k = 450 kg/m³, and not for beech. Otherwise choose “Beech, light hardwood” as the timber."
        );
        verdict.note(NoteKind::Assumption, text);
    }
    let only = t!(
        "Gezeigt ist nur, dass die Fuge gegen Feuer und Rauch geschlossen bleibt.",
        "This shows only that the joint stays closed to fire and smoke."
    );
    verdict.note(NoteKind::Assumption, only);
    if joint.detail == Detail::Wide {
        verdict.note(
            NoteKind::Assumption,
            t!("Das Deckbrett liegt auf der brandabgewandten Seite.", "The cover board lies on the far side."),
        );
    }
    verdict.note(
        NoteKind::Assumption,
        t!(
            "Normbrand von einer Seite; eine Bekleidung verzögert den Abbrand rechnerisch nicht.",
            "Standard fire from one side; no cladding is counted as delaying the charring."
        ),
    );
    match joint.zero_strength_layer {
        true => verdict.note(
            NoteKind::Ours,
            t!(
                "der Restquerschnitt beginnt hinter d_ef, nicht schon hinter d_char.",
                "the residual section begins behind d_ef, not behind d_char."
            ),
        ),
        false => verdict.note(
            NoteKind::Assumption,
            t!(
                "Die Schicht d_0 ist nicht angesetzt: Der Restquerschnitt beginnt hinter d_char.",
                "The layer d_0 is not counted: the residual section begins behind d_char."
            ),
        ),
    }
}
