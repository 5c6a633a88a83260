//! What nails, screws and staples ask of the layers, besides their distances.

use super::assembly::Assembly;
use super::distances::Slant;
use crate::formula::Unit;
use crate::standards::embedment::Driving;
use crate::standards::fasteners::FastenerKind;
use crate::verdict::{NoteKind, Verdict, shown_above, within};

pub fn add(assembly: &Assembly, slants: &[Slant], verdict: &mut Verdict) {
    penetration(assembly, verdict);
    if assembly.fastener.driving() == Driving::Nail {
        undrilled(assembly, slants, verdict);
    }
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

/// The tables of spacings and of k_ef end where predrilling becomes necessary.
fn undrilled(assembly: &Assembly, slants: &[Slant], verdict: &mut Verdict) {
    let d = assembly.fastener.diameter;
    if let Some((layer, _)) = assembly
        .timbers()
        .find(|(_, layer)| layer.rho_k > Some(500.0))
        .filter(|_| assembly.fastener.kind != FastenerKind::Staple)
    {
        verdict.require(
            "predrilling",
            false,
            msg!(
                "Lage {} hat ρ_k > 500 kg/m³ und muss vorgebohrt werden",
                "Layer {} has ρ_k > 500 kg/m³ and must be predrilled",
                layer + 1
            ),
        );
    }
    if assembly.timbers().any(|(i, layer)| {
        slants[i].cos > 1e-6 && layer.rows.iter().filter_map(|rows| rows.a1).any(|a1| !within(7.0 * d, a1))
    }) {
        verdict.require(
            "k_ef_range",
            false,
            msg!(
                "Ohne Vorbohren gilt k_ef erst ab a_1 = 7 d = {}",
                "Without predrilling, k_ef holds only from a_1 = 7 d = {}",
                shown_above(7.0 * d)
            ),
        );
    }
    if d > 6.0 {
        verdict.note(
            NoteKind::Recommendation,
            t!("Bei d > 6 mm sollte vorgebohrt werden.", "With d > 6 mm the timber should be predrilled."),
        );
    }
}
