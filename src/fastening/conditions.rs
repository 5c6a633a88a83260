//! What nails, screws and staples ask of the layers, besides their distances.

use super::assembly::{Assembly, Ply};
use super::distances::Slant;
use crate::formula::Unit;
use crate::standards::fasteners::FastenerKind;
use crate::standards::grade::Family;
use crate::verdict::{NoteKind, Verdict, shown_above, within};

pub fn add(assembly: &Assembly, slants: &[Slant], verdict: &mut Verdict) {
    penetration(assembly, verdict);
    if assembly.fastener.is_undrilled() {
        predrilling(assembly, verdict);
    }
    k_ef_range(assembly, slants, verdict);
}

fn penetration(assembly: &Assembly, verdict: &mut Verdict) {
    let fastener = &assembly.fastener;
    let Some(multiple) = fastener.kind.penetration(fastener.shank) else { return };
    let index = assembly.point_layer();
    let (layer, required) = (&assembly.layers[index], multiple * fastener.diameter);
    let text = match layer.material.is_steel() {
        true => msg!(
            "Die Spitze muss im Holz enden, aber beide Außenlagen sind Stahl",
            "The point must end in timber, but both outer layers are steel"
        ),
        false => msg!(
            "Eindringtiefe t = {} ({}), erforderlich {} d = {}",
            "Penetration t = {} ({}), required {} d = {}",
            Unit::Length.after(layer.thickness.into()),
            layer.name.clone(),
            multiple,
            shown_above(required)
        ),
    };
    verdict.require("penetration", !layer.material.is_steel() && within(required, layer.thickness), text);
}

/// 8.3.1.1(2), 8.4(1) and 10.4.5. The spacings without predrilling end at ρ_k = 500.
fn predrilling(assembly: &Assembly, verdict: &mut Verdict) {
    let (fastener, is_screw) = (&assembly.fastener, assembly.fastener.kind == FastenerKind::Screw);
    if fastener.drills_itself() {
        let text = msg!(
            "Die Zulassung muss das Eindrehen in dieses Holz ohne Vorbohren erlauben",
            "The screw's approval must permit driving it into this timber without predrilling"
        );
        return verdict.note(NoteKind::Assumption, join!("{}.", text));
    }
    let is_hardwood = |layer: &Ply| layer.material.properties().is_some_and(|grade| grade.family == Family::Hardwood);
    let reason = assembly.timbers().find_map(|(_, layer)| match layer.name.clone() {
        _ if fastener.diameter > 6.0 => Some(join!("d > 6 mm")),
        name if is_screw && is_hardwood(layer) => Some(msg!("Laubholz ({})", "hardwood ({})", name)),
        name if layer.rho_k > Some(500.0) => Some(join!("ρ_k > 500 kg/m³ ({})", name)),
        _ => None,
    });
    let fields = match is_screw {
        true => {
            t!("„Vorgebohrt“ oder „Selbstbohrend nach Zulassung“", "“Predrilled” or “Self-drilling by its approval”")
        }
        false => t!("„Vorgebohrt“", "“Predrilled”"),
    };
    let holds = reason.is_none();
    let text = reason.map_or_else(
        || msg!("Vorbohren ist nicht erforderlich", "No predrilling is needed"),
        |reason| {
            msg!(
                "Vorbohren ist erforderlich: {}. Abhilfe: Feld {}",
                "Predrilling is needed: {}. The field {} settles it",
                reason,
                fields
            )
        },
    );
    verdict.require("predrilling", holds, text);
}

/// Table 8.1 begins at 4 d with predrilling, and at 7 d without.
fn k_ef_range(assembly: &Assembly, slants: &[Slant], verdict: &mut Verdict) {
    let Some(least) = assembly.fastener.closest_in_a_row() else { return };
    let along_grain = assembly.timbers().filter(|(i, _)| slants[*i].cos > 1e-6);
    if along_grain.flat_map(|(_, layer)| &layer.rows).filter_map(|rows| rows.a1).any(|a1| !within(least, a1 + 1e-6)) {
        let text = msg!(
            "k_ef gilt in einer Reihe erst ab a_1 = {} d = {}",
            "Within a row, k_ef holds only from a_1 = {} d = {}",
            (least / assembly.fastener.diameter).round(),
            shown_above(least)
        );
        verdict.require("k_ef_range", false, text);
    }
}
