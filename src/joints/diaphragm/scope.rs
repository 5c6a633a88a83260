//! Every way in which a floor diaphragm can fail.

use super::Diaphragm;
use super::checks::{KINDS, id};
use crate::verdict::{Reach, Scope, Verdict};

pub fn of(floor: &Diaphragm, verdict: &Verdict) -> Reach {
    let mut scope = Scope::of(verdict);
    let of_seam =
        |seam: usize| (0..KINDS.len()).map(move |kind| id(seam, kind)).chain([format!("joint_{}_held", seam + 2)]);
    scope
        .entry("connectors", t!("Zug und Schub in den Verbindern", "tension and shear in the connectors"))
        .checked_by((0..floor.panels.len() - 1).flat_map(of_seam).chain(["connectors_apart".into()]));
    scope
        .entry("compression", t!("Druckzone der Fugen", "compression zone of the joints"))
        .checked_by(["pivot"])
        .ruled_out_if(
            floor.pivot.is_none(),
            t!("ihre Länge folgt aus der Druckfestigkeit", "its length follows from the compressive strength"),
        );
    scope.entry(
        "distances",
        t!(
            "Abstände, Randabstände und Mindestdicke nach der Zulassung",
            "the approval's spacings, edge distances and minimum thickness"
        ),
    );
    scope.entry("walls", t!("Anschluss an die Wände", "the connection to the walls"));
    scope.entry("panel_shear", t!("Schub in den Platten", "shear in the panels"));
    scope.reach().headed(t!("Verbinder erfüllt; Platten nicht nachgewiesen", "Connectors pass; panels not checked"))
}
