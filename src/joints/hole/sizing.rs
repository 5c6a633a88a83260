//! Screws for a hole that fails, and else a larger beam.

use super::findings::OF_SCREWS;
use super::input::{BeamHole, HoleForces};
use crate::joints::Suggestion;
use crate::joints::screws::beam::NAME;
use crate::joints::screws::sizing::{OFFERED, Search, Side, counted};
use crate::mechanics::screw::input::Screw;
use crate::standards::annex::Rules;
use crate::text::Message;

const SIDES: [Side<BeamHole>; 2] = [
    ("beam.width", "b", |_| NAME.into(), |it| &mut it.beam.width),
    ("beam.height", "h", |_| NAME.into(), |it| &mut it.beam.height),
];

pub fn suggestions(joint: &BeamHole, rules: &Rules, target: f64) -> Vec<Suggestion> {
    let search = Search::<_, HoleForces>::new(joint, rules, target, |it| &mut it.loads);
    let sizes = joint.screws.as_ref().map_or_else(|| Screw::usual(joint.beam.height), |it| it.screw.clone()).sizes();
    let with_screws = |joint: &BeamHole, screw: &Screw| {
        search.reinforced(screw, joint.beam.height, &OF_SCREWS, |screws| BeamHole {
            screws: Some(screws),
            ..joint.clone()
        })
    };
    let reinforced = |joint: &BeamHole| Vec::from_iter(sizes.iter().filter_map(|screw| with_screws(joint, screw)));
    let plain = Some(BeamHole { screws: None, ..joint.clone() }).filter(|it| search.passes(it));
    let mut found = plain.map_or_else(|| reinforced(joint), |plain| vec![plain]);
    found.sort_by_key(|it| it.screws.as_ref().map(|screws| screws.count));
    let closest = found.first().unwrap_or(joint).clone();
    found.retain(|it| search.passes(it));
    if found.is_empty() {
        let larger = search.grown(joint, &SIDES, |larger| reinforced(&larger).into_iter().find(|it| search.passes(it)));
        found.push(larger.unwrap_or(closest));
    }
    found.iter().take(OFFERED).map(|new| suggestion(joint, new)).collect()
}

fn suggestion(old: &BeamHole, new: &BeamHole) -> Suggestion {
    let mut suggestion = Suggestion::new(t!("Ohne Schrauben", "Without screws"), Message::empty());
    match &new.screws {
        None => suggestion.edits.push(("screws".into(), "false".into())),
        Some(screws) => {
            suggestion.title = msg!("{} je Seite", "{} on each side", counted(screws.count, &screws.screw));
            suggestion.set_reinforcement("screws", screws);
            suggestion.add_line(msg!(
                "Je Seite {} × {}",
                "On each side {} × {}",
                screws.count as usize,
                screws.screw.title()
            ));
        }
    }
    suggestion.set_growth(old, new, &SIDES);
    suggestion
}
