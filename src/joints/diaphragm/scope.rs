//! Every way in which a floor diaphragm can fail.

use super::Diaphragm;
use super::ids::{APPROVAL, FloorCheck, held};
use super::input::Screwed;
use crate::formula::Unit;
use crate::standards::fasteners::FastenerKind;
use crate::verdict::{Reach, Scope, Verdict};

/// The largest shear flow and chord force, for what the engineer verifies elsewhere.
#[derive(Clone, Copy, Default)]
pub struct Demands {
    pub flow: f64,
    pub chord: f64,
}

pub fn of(floor: &Diaphragm, demands: Demands, verdict: &Verdict) -> Reach {
    let mut scope = Scope::of(verdict);
    match &floor.screwed {
        Some(it) => screwed(floor, it, demands, &mut scope),
        None => connectors(floor, &mut scope),
    }
    scope
        .entry("walls", t!("Anschluss an die Wände", "the connection to the walls"))
        .checked_by([0, 1].map(|wall| FloorCheck::Wall(wall).key()));
    scope
        .entry("panel_shear", t!("Schub in den Platten", "shear in the panels"))
        .checked_by([FloorCheck::PanelShear.key()]);
    scope
        .entry("panel_bending", t!("Biegung in den Platten", "bending in the panels"))
        .checked_by([FloorCheck::PanelBending.key()])
        .ruled_out_if(floor.chords.is_some(), t!("die Gurte tragen das Moment", "the chords take the moment"))
        .ruled_out_if(true, t!("weniger ausgenutzt als ihr Schub", "less used than their shear"));
    scope.reach()
}

fn of_seams(floor: &Diaphragm) -> impl Iterator<Item = String> {
    (0..floor.seams()).flat_map(|seam| FloorCheck::in_seam(seam).map(FloorCheck::key).into_iter().chain([held(seam)]))
}

fn connectors(floor: &Diaphragm, scope: &mut Scope) {
    scope
        .entry("connectors", t!("Zug und Schub in den Verbindern", "tension and shear in the connectors"))
        .checked_by(of_seams(floor).chain(["connectors_apart".into()]));
    scope
        .entry("compression", t!("Druckzone der Fugen", "compression zone of the joints"))
        .checked_by(["pivot"])
        .ruled_out_if(
            floor.pivot.is_none(),
            t!("ihre Länge folgt aus der Druckfestigkeit", "its length follows from the compressive strength"),
        );
    let title = t!(
        "Abstände, Randabstände und Mindestdicke nach der Zulassung",
        "the approval's spacings, edge distances and minimum thickness"
    );
    scope
        .entry("distances", title)
        .open_if(
            floor.least.is_some_and(|it| [it.spacing, it.edge, it.thickness].contains(&None)),
            t!("nicht alle sind angegeben", "not all of them are given"),
        )
        .checked_by(APPROVAL);
}

fn screwed(floor: &Diaphragm, screwed: &Screwed, demands: Demands, scope: &mut Scope) {
    let of_the_fastener = ["wire_strength", "penetration", "head", "predrilling"].map(String::from);
    scope
        .entry("fasteners", t!("Schub in den Fugen", "shear in the joints"))
        .checked_by(of_seams(floor).chain(of_the_fastener));
    scope
        .entry("fastener_distances", t!("Abstände der Verbindungsmittel", "distances of the fasteners"))
        .open_if(
            screwed.fastener.kind != FastenerKind::Screw,
            t!("eine Regel gibt es nur für Schrauben", "there is a rule for screws only"),
        )
        .checked_by(["screw_distances"]);
    if screwed.spline().is_some() {
        scope.entry("spline", t!("Schub und Randabstände im Deckbrett", "shear and edge distances in the spline"));
    }
    scope
        .entry("chord", t!("Gurtstöße", "splices of the chords"))
        .checked_by([FloorCheck::Chord.key()])
        .open_if(true, join!("M_max/z = {}", Unit::Force.show(demands.chord)));
    scope
        .entry("chord_fixing", t!("Querschnitt und Befestigung der Gurte", "section and fixing of the chords"))
        .open_if(true, join!("V_max/z = {}", Unit::LineLoad.show(demands.flow)));
}
