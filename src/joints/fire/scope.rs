//! Every way in which an element joint can let fire or smoke through.

use super::conditions::deeper_with_fall_off;
use super::{Detail, FireJoint};
use crate::formula::Unit;
use crate::verdict::{Reach, Scope, Verdict};

pub fn of(joint: &FireJoint, verdict: &Verdict) -> Reach {
    let mut scope = Scope::of(verdict);
    let not_in_detail = t!("nicht Teil dieses Details", "no part of this detail");
    scope.entry("gap", t!("Fugenbreite", "width of the gap")).checked_by(["gap", "gap_behind"]);
    scope.entry("burn_through", t!("Durchbrand der Platte", "the panel burning through")).checked_by(["burn_through"]);
    scope
        .entry("cover", t!("Überdeckung oder Deckbrett", "cover or cover board"))
        .checked_by(verdict.checks.iter().map(|check| check.id.as_str()).chain(["timber_behind"]))
        .ruled_out_if(joint.required::<f64>().is_none(), not_in_detail);
    scope
        .entry("smoke", t!("Rauchdichtheit", "tightness to smoke"))
        .checked_by(["far_side", "sealant", "both_sides", "filled_through"])
        .ruled_out_if(
            joint.detail == Detail::Wide,
            t!("das Deckbrett schließt die Fuge", "the cover board closes the gap"),
        );
    let deeper = deeper_with_fall_off(joint).map(|depths| {
        let [falling, chosen] = depths.map(|it| Unit::Length.show(it));
        msg!("in einer Decke {} Abbrand statt {}", "in a floor the charring depth is {} instead of {}", falling, chosen)
    });
    scope
        .entry("fall_off", t!("Abfallen der Lagen", "layers falling off"))
        .checked_by(["fall_off"])
        .open_for(deeper)
        .ruled_out_if(true, t!("der gewählte Abbrand deckt es ab", "the chosen charring covers it"));
    let mut reach = scope.reach();
    reach.not_covered = Some(t!(
        "die Tragfähigkeit der Elemente und ihrer Verbinder, im Brand und kalt, Gebrauchstauglichkeit, Korrosion",
        "whether the elements and their connectors carry load, in fire or cold, serviceability, corrosion"
    ));
    reach
}
