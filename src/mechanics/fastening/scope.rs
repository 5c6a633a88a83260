//! The ways in which the fasteners themselves can fail, whichever kind of joint they are in.

use super::capacity::checks::Id;
use super::capacity::stack::Stack;
use super::conditions::may_split;
use super::parts::loading::Loading;
use super::sweep::peaks::Peaks;
use crate::standards::annex::Annex;
use crate::standards::fasteners::FastenerKind;
use crate::verdict::Scope;

pub fn add(stack: &Stack<f64>, loading: &impl Loading, peaks: &Peaks, scope: &mut Scope) {
    let (assembly, fastener) = (&stack.assembly, &stack.assembly.fastener);
    let ids = (0..assembly.planes()).map(Id::Plane).chain([Id::Total, Id::Tilting, Id::Stretch]);
    scope
        .entry("fasteners", t!("Lochleibung und Biegung der Stifte", "embedment and bending of the fasteners"))
        .open_if(
            fastener.kind == FastenerKind::Screw && assembly.fasteners == 1 && !assembly.both_faces,
            t!("eine einzelne Schraube nur nach ihrer Zulassung", "a single screw only by its approval"),
        )
        .checked_by(ids.map(Id::key).chain(["head".into()]));

    let unchecked = peaks.unchecked_passing.map(|(layer, row)| {
        msg!(
            "in Kombination „{}“ läuft sie durch Lage {}; neben Stahl und im vereinfachten Verfahren fehlt dafür eine Regel",
            "in combination “{}” it runs on through layer {}; beside steel and in the simplified method there is no rule for that",
            loading.title(row),
            layer + 1
        )
    });
    if !assembly.is_single_shear() {
        scope
            .entry("pass_through", t!("durchlaufende Kraft", "force passing through a layer"))
            .open_for(unchecked)
            .checked_by([Id::PassThrough.key()])
            .ruled_out_if(true, t!("sie kehrt in jeder Lage um", "it reverses in every layer"));
    }
    scope
        .entry("reversal", t!("Wechselbeanspruchung", "reversing forces"))
        .checked_by([Id::Reversal.key()])
        .ruled_out_if(
            peaks.opposing.is_empty(),
            t!("keine von mittlerer Dauer oder länger", "none of medium duration or longer"),
        );
    if !fastener.kind.has_point() {
        return;
    }
    scope.entry("driving", t!("Eindringtiefe, Draht und Vorbohren", "penetration, wire and predrilling")).checked_by([
        "fastener_count",
        "wire_strength",
        "penetration",
        "predrilling",
        "k_ef_range",
    ]);
    let unknown = assembly.timbers().find(|(_, layer)| layer.depth.is_none());
    let unknown =
        unknown.map(|(_, it)| msg!("{}: die Holzdicke fehlt", "{}: its whole thickness is not given", it.name.clone()));
    let doubtful = may_split(assembly).filter(|_| stack.rules.annex == Annex::De).map(|demand| {
        msg!(
            "Holzart offen; für Fichte und Tanne verlangt Gl. 8.19 {}",
            "species not given; for spruce and fir, eq. 8.19 asks {}",
            demand
        )
    });
    scope
        .entry("least_thickness", t!("Spalten beim Eintreiben", "splitting when driven"))
        .ruled_out_if(!fastener.is_undrilled(), t!("vorgebohrt", "predrilled"))
        .ruled_out_if(assembly.timbers().next().is_none(), t!("kein Holz", "no timber"))
        .open_for(doubtful)
        .open_for(unknown)
        .checked_by(["least_thickness"]);
}
