//! What nails, screws and staples ask of the layers, besides their distances.

use super::distances::Slant;
use super::parts::assembly::{Assembly, Ply};
use super::parts::fastener::Fastener;
use crate::formula::Unit;
use crate::standards::fasteners::{FastenerKind, least_thickness};
use crate::standards::grade::Family;
use crate::text::Message;
use crate::verdict::{NoteKind, Verdict, shown_above, within};

pub fn add(assembly: &Assembly, slants: &[Slant], verdict: &mut Verdict) {
    count(assembly, verdict);
    of_the_fastener(assembly, verdict);
    if assembly.fastener.is_undrilled() {
        thickness(assembly, verdict);
    }
    k_ef_range(assembly, slants, verdict);
}

/// Those that no pattern has a bearing on.
pub fn of_the_fastener(assembly: &Assembly, verdict: &mut Verdict) {
    wire(&assembly.fastener, verdict);
    penetration(assembly, verdict);
    head(assembly, verdict);
    if assembly.fastener.is_undrilled() {
        predrilling(assembly, verdict);
    }
}

/// 8.3.1.1(9) and 8.4(4).
fn count(assembly: &Assembly, verdict: &mut Verdict) {
    if matches!(assembly.fastener.kind, FastenerKind::Nail | FastenerKind::Staple) {
        let text = msg!(
            "Anzahl der Verbindungsmittel: {}, erforderlich 2 (Reihen × Stifte je Reihe)",
            "Number of fasteners: {}, required 2 (rows × fasteners in a row)",
            assembly.fasteners as usize
        );
        verdict.require("fastener_count", assembly.fasteners >= 2, text);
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

/// Where a size is given: 10.4.3(2) for a washer on wood, and 8.3.1.3 for a nail's head on a panel.
fn head(assembly: &Assembly, verdict: &mut Verdict) {
    let (fastener, outer) = (&assembly.fastener, [0, assembly.planes()].map(|i| &assembly.layers[i].material));
    // Otherwise the form has no field for it.
    if !fastener.has_rope() || fastener.f_ax_rk.is_some() {
        return;
    }
    let (what, given, multiple) = match fastener.kind {
        kind if kind.has_washers() && outer.iter().any(|it| !it.is_steel()) => {
            (t!("Scheibe", "Washer"), fastener.washer_diameter, 3.0)
        }
        FastenerKind::Nail if outer.iter().any(|it| it.panel().is_some()) => {
            (t!("Nagelkopf", "Nail head"), fastener.head_diameter, 2.0)
        }
        _ => return,
    };
    if let Some(given) = given {
        let least = multiple * fastener.diameter;
        let text = msg!(
            "{} Ø {}, erforderlich {} d = {}",
            "{} Ø {}, required {} d = {}",
            what,
            Unit::Length.after(given.into()),
            multiple,
            shown_above(least)
        );
        verdict.require("head", within(least, given), text);
    }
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

/// What eq. 8.18 asks of one timber, and the edge distance that spares it eq. 8.19 unless it has that already.
struct Thickness {
    plain: f64,
    wide_edge: Option<f64>,
}

impl Thickness {
    fn new(fastener: &Fastener, layer: &Ply) -> Self {
        let (d, rho_k) = (fastener.diameter, layer.rho_k.unwrap_or(f64::NAN));
        let wide_edge = if rho_k <= 420.0 { 10.0 } else { 14.0 } * d;
        let is_spared =
            fastener.kind == FastenerKind::Staple || layer.edge.is_some_and(|edge| within(wide_edge, edge + 1e-6));
        Self { plain: least_thickness(d, rho_k), wide_edge: (!is_spared).then_some(wide_edge) }
    }

    /// Eq. 8.19, in words.
    fn doubled(&self) -> Option<Message> {
        Some(msg!("{} oder a_4 ≥ {}", "{} or a_4 ≥ {}", shown_above(2.0 * self.plain), shown_above(self.wide_edge?)))
    }
}

/// Eq. 8.18 and 8.19, for the layer that comes closest to its limit.
fn thickness(assembly: &Assembly, verdict: &mut Verdict) {
    let mut tightest: Option<(f64, f64, Message)> = None;
    for (_, layer) in assembly.timbers() {
        let least = Thickness::new(&assembly.fastener, layer);
        let (required, demand) = match least.doubled().filter(|_| layer.splits_easily == Some(true)) {
            Some(doubled) => (2.0 * least.plain, join!("{} (8.19)", doubled)),
            None => (least.plain, join!("{} (8.18)", shown_above(least.plain))),
        };
        let Some(depth) = layer.depth else {
            let text = msg!(
                "Ohne Vorbohren braucht das Holz mit der Spitze ({}) eine Dicke von {}.",
                "Without predrilling, the timber that holds the point ({}) needs a thickness of {}.",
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
}

/// What eq. 8.19 would ask of the timbers that are too thin for it, and whose species is not known.
pub fn may_split(assembly: &Assembly) -> Option<Message> {
    let demand = |layer: &Ply| {
        let least = Thickness::new(&assembly.fastener, layer);
        let is_doubtful = layer.splits_easily.is_none() && !is_hardwood(layer) && layer.depth < Some(2.0 * least.plain);
        Some(join!("t ≥ {} in {}", least.doubled().filter(|_| is_doubtful)?, layer.name.clone()))
    };
    let timbers = assembly.timbers().filter(|_| assembly.fastener.is_undrilled());
    let mut demands: Vec<Message> = timbers.filter_map(|(_, layer)| demand(layer)).collect();
    demands.dedup();
    (!demands.is_empty()).then(|| Message::list(demands, ", "))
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
