//! What a reader must know about the fasteners' checks besides their figures.

use super::capacity::checks::Id;
use super::capacity::loaded::Loaded;
use super::capacity::stack::Stack;
use super::conditions::may_split;
use super::distances::Slant;
use super::parts::assembly::Assembly;
use super::parts::fastener::Method;
use super::parts::loading::Loading;
use super::parts::tags::Roman;
use super::sweep::peaks::Peaks;
use crate::formula::Unit;
use crate::standards::annex::Annex;
use crate::standards::embedment::{Driving, Panel};
use crate::standards::fasteners::FastenerKind;
use crate::text::{Message, Text};
use crate::verdict::{NoteKind, Verdict};

/// `slanted_end`: a force meets the grain at over 30° where an unloaded end can lie.
pub fn add(stack: &Stack<f64>, loading: &impl Loading, peaks: &Peaks, slanted_end: bool, verdict: &mut Verdict) {
    if !peaks.opposing.is_empty() {
        let names = peaks.opposing.iter().map(|&row| msg!("„{}“", "“{}”", loading.title(row)));
        let text = msg!(
            "Die Kraft wechselt ihre Richtung (EN 1995-1-1, 8.1.5). Die Gegenkraft stammt aus Kombination {}.",
            "The force reverses (EN 1995-1-1, 8.1.5). The opposing force is that of combination {}.",
            Message::list(names.collect(), ", ")
        );
        verdict.note(NoteKind::Assumption, text);
    }
    let governing = |id: Id| Some(stack.loaded_in_full(loading, verdict.check(&id.key())?.load?));
    let (total, tilting) = (governing(Id::Total), governing(Id::Tilting));
    let remarks = total.iter().flat_map(|loaded| [mixed_modes(stack, loaded), raised_plane(stack, loaded)]);
    for remark in remarks.chain([tilting.map(|loaded| whole_force(stack, &loaded))]).flatten() {
        verdict.note(NoteKind::Assumption, remark);
    }
    if stack.assembly.fastener.has_rope() && stack.method == Method::Simplified {
        verdict.note(
            NoteKind::Assumption,
            t!("Das vereinfachte Verfahren setzt keine Seilwirkung an.", "The simplified method takes no rope effect."),
        );
    }
    if stack.rules.overrides.gamma_m_connection.is_some() && stack.method != Method::Ec5 {
        verdict.note(
            NoteKind::Warning,
            t!(
                "Dieses Verfahren hat eigene Werte für γ_M; die Vorgabe gilt hier nicht.",
                "This method has its own γ_M; the user's value does not apply here."
            ),
        );
    }
    if let Some(demand) = may_split(&stack.assembly).filter(|_| stack.rules.annex == Annex::En) {
        let text = msg!(
            "Das Holz ist weder Tanne noch Douglasie. Für diese verlangt Gl. 8.19 {}; das Feld „Spaltgefährdet“ macht daraus eine Bedingung.",
            "The timber is neither fir nor Douglas fir. For those eq. 8.19 asks {}; the field “Splits easily” makes that a condition.",
            demand
        );
        verdict.note(NoteKind::Assumption, text);
    }
    holes(stack, verdict);
    requirements(&stack.assembly, verdict);
    provenance(stack, slanted_end, verdict);
}

/// What the rules take for granted, and the input does not show.
fn requirements(assembly: &Assembly, verdict: &mut Verdict) {
    let kind = assembly.fastener.kind;
    let times = |multiple: f64| Unit::Length.show(multiple * assembly.fastener.diameter);
    let outer = [0, assembly.planes()].map(|i| &assembly.layers[i].material);
    let mut items = Vec::new();
    if kind == FastenerKind::Nail && assembly.layers.iter().any(|layer| layer.material.panel().is_some()) {
        items.push(msg!("Nagelköpfe von mindestens 2 d = {}", "nail heads of at least 2 d = {}", times(2.0)));
    }
    if kind == FastenerKind::Nail {
        items.push(msg!("keine Nägel im Hirnholz", "no nails in end grain"));
    }
    if kind == FastenerKind::Staple {
        items.push(msg!("Klammerrücken von mindestens 6 d = {}", "a crown of at least 6 d = {}", times(6.0)));
    }
    if kind.has_washers() && outer.iter().any(|material| !material.is_steel()) {
        items.push(msg!(
            "Scheiben von mindestens 3 d = {} Breite und 0,3 d = {} Dicke",
            "washers at least 3 d = {} wide and 0.3 d = {} thick",
            times(3.0),
            times(0.3)
        ));
    }
    if !items.is_empty() {
        verdict.note(NoteKind::Assumption, msg!("Vorausgesetzt: {}.", "Required: {}.", Message::list(items, "; ")));
    }
}

/// Says which holes the outer plates are counted with, where that matters.
fn holes(stack: &Stack<f64>, verdict: &mut Verdict) {
    let assembly = &stack.assembly;
    let limit = || Unit::Length.show(assembly.wide_hole());
    for (i, plate) in [0, assembly.planes()].map(|i| (i, &assembly.layers[i])) {
        if !plate.material.is_steel() || plate.thickness <= 0.5 * stack.nominal {
            continue;
        }
        let text = match (plate.hole, assembly.has_wide_holes(i)) {
            (None, _) => msg!(
                "Die Löcher im Außenblech ({}) müssen enger sein als 1,1 d = {}. Sonst zählt es als dünn.",
                "The holes in the outer plate ({}) must be narrower than 1.1 d = {}. Otherwise it counts as thin.",
                plate.name.clone(),
                limit()
            ),
            (_, true) => msg!(
                "Das Außenblech ({}) zählt als dünn, da seine Löcher nicht enger sind als 1,1 d = {} (8.2.3).",
                "The outer plate ({}) counts as thin, since its holes are not narrower than 1.1 d = {} (8.2.3).",
                plate.name.clone(),
                limit()
            ),
            _ => continue,
        };
        if verdict.notes.iter().all(|note| note.text != text) {
            verdict.note(NoteKind::Assumption, text);
        }
    }
}

/// EN 1995-1-1, 8.1.3 wants the modes of all planes to be compatible.
fn mixed_modes(stack: &Stack<f64>, loaded: &Loaded<f64>) -> Option<Message> {
    let planes = || loaded.planes.iter().enumerate();
    let bends = |i: usize| stack.governing(loaded.modes(i), loaded.situation).map(|it| it.mode.mechanism.hinges() > 0);
    if stack.method != Method::Ec5 || planes().all(|(i, _)| bends(i) == bends(0)) {
        return None;
    }
    let [crushing, bending] = [false, true].map(|hinged| {
        let each = planes().map(|(i, plane)| {
            Some(
                plane.n_ef
                    * stack.design(i, loaded.modes(i), loaded.situation, |it| {
                        (it.mode.mechanism.hinges() > 0) == hinged
                    })?,
            )
        });
        each.sum::<Option<f64>>()
    });
    Some(msg!(
        "Die maßgebenden Versagensarten mischen Lochleibung und Fließgelenke (EN 1995-1-1, 8.1.3). Nur Lochleibung ergäbe {}, nur Fließgelenke {}. Angesetzt ist die Summe der Kleinstwerte, {}; sie liegt unter beiden.",
        "The governing modes mix embedment and hinges (EN 1995-1-1, 8.1.3). Embedment alone would give {}, hinges alone {}. The sum of the minima counts, {}; it lies below both.",
        Unit::Force.show(crushing?),
        Unit::Force.show(bending?),
        Unit::Force.show(planes().map(|(_, plane)| plane.n_ef * plane.r_d).sum())
    ))
}

fn raised_plane(stack: &Stack<f64>, loaded: &Loaded<f64>) -> Option<Message> {
    let (plane, r_d) = stack.raised_plane(loaded)?;
    Some(msg!(
        "Versagensart h kann nicht in beiden äußeren Fugen zugleich auftreten. In der Summe zählt Fuge {} mit ihrer nächsten Versagensart, F_v,Rd = {} (IaFB, Gl. 6 und 7).",
        "Mode h cannot occur in both outer planes at once. In the sum, plane {} counts with its next mode, F_v,Rd = {} (IaFB, eq. 6 and 7).",
        Roman(plane),
        Unit::Force.show(r_d)
    ))
}

fn whole_force(stack: &Stack<f64>, loaded: &Loaded<f64>) -> Message {
    let force: f64 = loaded.planes.iter().map(|plane| plane.force).sum();
    let capacity = stack.tilting_capacity(0, loaded).min(stack.tilting_capacity(loaded.planes.len() - 1, loaded));
    msg!(
        "Die Schiefstellung ist mit der Kraft der äußeren Fuge nachgewiesen, wie im Text der Quelle. Mit der ganzen Kraft, wie in ihrer Gl. 10, wäre das Verhältnis {} / {} = {}.",
        "Tilting is checked with the outer plane's force, as in the source's text. With the whole force, as in its eq. 10, the ratio would be {} / {} = {}.",
        Unit::Force.show(force),
        Unit::Force.show(capacity),
        Unit::Utilisation.figure(force / capacity)
    )
}

fn provenance(stack: &Stack<f64>, slanted_end: bool, verdict: &mut Verdict) {
    let (assembly, method, kind) = (&stack.assembly, stack.method, stack.assembly.fastener.kind);
    let has = |id: Id| verdict.check(&id.key()).is_some();
    let nailed_board = assembly.layers.iter().enumerate().any(|(i, layer)| {
        layer.material.panel().is_some_and(|panel| panel != Panel::Plywood)
            && assembly.least_distances::<f64>(i, Slant::ANY).is_some()
    });
    let has_bolt_rows = assembly.fastener.driving() == Driving::Bolt
        && assembly.layers.iter().flat_map(|layer| &layer.rows).any(|rows| rows.a1.is_some());
    let own: [(bool, Text); 6] = [
        (
            has(Id::Stretch),
            t!(
                "eine dünne, schwach belastete Lage hält den Stift weniger, als das Verfahren annimmt, daher wird seine Drehung über mehrere Lagen geprüft",
                "a thin, lightly loaded layer holds the fastener less than the procedure assumes, so its turning through several layers is checked"
            ),
        ),
        (
            has(Id::Tilting),
            t!(
                "die Schiefstellung wird für die Kraft der äußeren Fuge geprüft",
                "tilting is checked for the outer plane's force"
            ),
        ),
        (
            has(Id::PassThrough),
            t!(
                "eine durchlaufende Kraft wird einschnittig geprüft, Innenlagen mit halber Dicke",
                "a force that passes through a layer is checked in single shear, inner layers at half their thickness"
            ),
        ),
        (
            method != Method::Ec5,
            t!(
                "die Mindestabstände der EN 1995 gelten in jedem Verfahren",
                "the minimum spacings of EN 1995 serve every method"
            ),
        ),
        (
            nailed_board,
            t!(
                "die Randabstände in Sperrholz gelten auch in OSB und Spanplatten",
                "the edge distances of plywood serve OSB and particleboard too"
            ),
        ),
        (
            method == Method::Ec5 && has(Id::Tilting),
            t!(
                "in einem unsymmetrischen Paket wird jede Fuge von beiden Seiten betrachtet",
                "in an unsymmetric stack each plane is seen from both sides"
            ),
        ),
    ];
    let soft_panel = assembly
        .layers
        .iter()
        .filter_map(|layer| layer.material.panel())
        .chain(assembly.sheet.and_then(|sheet| sheet.material))
        .any(|panel| panel != Panel::Plywood);
    let recalled = [
        (method == Method::Din1052, t!("γ_M je Versagensart nach DIN 1052", "γ_M by mode of DIN 1052")),
        (
            method == Method::Din1052 && has_bolt_rows,
            t!("der Bezugsabstand 10 d in n_ef nach DIN 1052", "the reference spacing of 10 d in n_ef of DIN 1052"),
        ),
        (
            method == Method::Simplified,
            t!("γ_M = 1,1 im vereinfachten Verfahren", "γ_M = 1.1 in the simplified method"),
        ),
        (soft_panel, t!("k_mod von OSB und Spanplatten", "k_mod of OSB and particleboard")),
        (
            kind == FastenerKind::ThreadedRod && assembly.fastener.m_y.is_none(),
            t!("M_y mit dem Mittel aus Kern- und Außendurchmesser", "M_y with the mean of core and outer diameter"),
        ),
        (
            assembly.fastener.drills_itself(),
            t!("f_h und Abstände selbstbohrender Schrauben", "f_h and the spacings of self-drilling screws"),
        ),
        (
            slanted_end && matches!(kind, FastenerKind::Dowel | FastenerKind::FittedBolt),
            t!("der Endabstand a_3,c über 30°", "the end distance a_3,c beyond 30°"),
        ),
    ];
    verdict.note_each(NoteKind::Ours, &own);
    verdict.note_each(NoteKind::Recalled, &recalled);
}
