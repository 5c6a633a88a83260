//! What nails, screws and staples ask of the layers, besides their distances.

use super::assembly::{Assembly, Ply};
use super::distances::Slant;
use super::fastener::Fastener;
use crate::formula::Unit;
use crate::standards::fasteners::{FastenerKind, least_thickness};
use crate::standards::grade::Family;
use crate::text::Message;
use crate::verdict::{NoteKind, Verdict, shown_above, within};

pub fn add(assembly: &Assembly, slants: &[Slant], verdict: &mut Verdict) {
    count(assembly, verdict);
    wire(&assembly.fastener, verdict);
    penetration(assembly, verdict);
    if assembly.fastener.is_undrilled() {
        predrilling(assembly, verdict);
        thickness(assembly, verdict);
    }
    k_ef_range(assembly, slants, verdict);
}

/// 8.3.1.1(9) and 8.4(4).
fn count(assembly: &Assembly, verdict: &mut Verdict) {
    match (assembly.fastener.kind, assembly.fasteners) {
        (FastenerKind::Nail | FastenerKind::Staple, count) => {
            let text = msg!(
                "Anzahl der Verbindungsmittel: {}, erforderlich 2 (Reihen × Stifte je Reihe)",
                "Number of fasteners: {}, required 2 (rows × fasteners in a row)",
                count as usize
            );
            verdict.require("fastener_count", count >= 2, text);
        }
        (FastenerKind::Screw, _) | (_, 2..) => {}
        _ => verdict.note(
            NoteKind::Warning,
            t!(
                "Ein einzelner Stabdübel oder Bolzen ist voll angesetzt. Der deutsche Anhang lässt nur die Hälfte zu (nicht mit dem Normtext verglichen).",
                "A single dowel or bolt is counted in full. The German annex allows only half (not compared with the standard's text)."
            ),
        ),
    }
}

/// 8.3.1.1(4) and 8.4(6): the formulas for M_y hold for drawn wire only.
fn wire(fastener: &Fastener, verdict: &mut Verdict) {
    let least = match (fastener.kind, fastener.m_y) {
        (FastenerKind::Nail, None) => 600.0,
        (FastenerKind::Staple, None) => 800.0,
        _ => return,
    };
    let required = Unit::Stress.after(least.into());
    match fastener.f_u {
        Some(f_u) => {
            let text = msg!(
                "Zugfestigkeit des Drahts f_u,k = {}, erforderlich {} oder ein angegebenes Fließmoment M_y,Rk",
                "Tensile strength of the wire f_u,k = {}, required {} or a declared yield moment M_y,Rk",
                Unit::Stress.after(f_u.into()),
                required
            );
            verdict.require("wire_strength", f_u >= least, text);
        }
        None => verdict.note(
            NoteKind::Assumption,
            msg!("Der Draht muss f_u,k ≥ {} haben.", "The wire must have f_u,k ≥ {}.", required),
        ),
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

fn is_hardwood(layer: &Ply) -> bool {
    layer.material.properties().is_some_and(|grade| grade.family == Family::Hardwood)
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

/// Eq. 8.18 and 8.19, for the layer that comes closest to its limit.
fn thickness(assembly: &Assembly, verdict: &mut Verdict) {
    let (d, is_staple) = (assembly.fastener.diameter, assembly.fastener.kind == FastenerKind::Staple);
    let (mut tightest, mut doubtful): (Option<(f64, f64, Message)>, _) = (None, Vec::new());
    for (_, layer) in assembly.timbers() {
        let rho_k = layer.rho_k.unwrap_or(f64::NAN);
        let (plain, wide_edge) = (least_thickness(d, rho_k), if rho_k <= 420.0 { 10.0 } else { 14.0 } * d);
        let may_split = !is_staple && !layer.edge.is_some_and(|edge| within(wide_edge, edge + 1e-6));
        let doubled = || msg!("{} oder a_4 ≥ {}", "{} or a_4 ≥ {}", shown_above(2.0 * plain), shown_above(wide_edge));
        let (required, demand) = match may_split && layer.splits_easily {
            true => (2.0 * plain, join!("{} (8.19)", doubled())),
            false => (plain, join!("{} (8.18)", shown_above(plain))),
        };
        if may_split && !layer.splits_easily && !is_hardwood(layer) && layer.depth < Some(2.0 * plain) {
            doubtful.push(join!("{}: t ≥ {}", layer.name.clone(), doubled()));
        }
        let Some(depth) = layer.depth else {
            let text = msg!(
                "Ohne Vorbohren braucht das Holz mit der Spitze ({}) eine Dicke von {}. Das ist hier nicht geprüft.",
                "Without predrilling, the timber that holds the point ({}) needs a thickness of {}. That is not checked here.",
                layer.name.clone(),
                demand
            );
            verdict.note(NoteKind::Assumption, text);
            continue;
        };
        if tightest.as_ref().is_none_or(|(actual, least, _)| depth / required < actual / least) {
            let text = msg!(
                "Holzdicke t = {} ({}), erforderlich {}, sofern nicht „Vorgebohrt“",
                "Thickness t = {} ({}), required {} unless “Predrilled”",
                Unit::Length.after(depth.into()),
                layer.name.clone(),
                demand
            );
            tightest = Some((depth, required, text));
        }
    }
    if let Some((depth, required, text)) = tightest {
        verdict.require("least_thickness", within(required, depth), text);
    }
    if !doubtful.is_empty() {
        let text = msg!(
            "Tanne, Douglasie und nach deutschem Anhang auch Fichte spalten leicht. Für sie verlangt Gl. 8.19: {}. Das Feld „Spaltgefährdet“ macht daraus eine Bedingung.",
            "Fir, Douglas fir and, under the German annex, spruce split easily. For them eq. 8.19 asks: {}. The field “Splits easily” makes that a condition.",
            Message::list(doubtful, "; ")
        );
        verdict.note(NoteKind::Warning, text);
    }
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
