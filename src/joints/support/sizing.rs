//! Screws for a notch or a bearing that fails, and else a longer support or a larger beam.

use super::findings::{OF_BEARING, OF_NOTCH};
use super::input::{BeamSupport, BearingScrews, Side, SupportForces};
use crate::formula::Unit;
use crate::joints::screws::beam::NAME;
use crate::joints::screws::sizing::{self, OFFERED, counted};
use crate::joints::{Suggestion, round_up};
use crate::mechanics::screw::input::{Distance, Screw};
use crate::standards::annex::Rules;
use crate::text::Message;

type Search<'a> = sizing::Search<'a, BeamSupport, SupportForces>;

/// In the order in which they are spared.
const SIDES: [sizing::Side<BeamSupport>; 3] = [
    ("beam.width", "b", |_| NAME.into(), |it| &mut it.beam.width),
    ("beam.height", "h", |_| NAME.into(), |it| &mut it.beam.height),
    ("length", "l_A", |_| msg!("Auflager", "Support"), |it| &mut it.length),
];
const LENGTH_STEP: f64 = 10.0;
/// No support is proposed shorter than this, in mm.
const SHORTEST: f64 = 50.0;
/// In steps: how much longer a support may get before the beam grows too.
const LONGER: usize = 20;

pub fn suggestions(joint: &BeamSupport, rules: &Rules, target: f64) -> Vec<Suggestion> {
    let search = Search::new(joint, rules, target, |it| &mut it.loads);
    let sizes = |screw: Option<&Screw>| screw.cloned().unwrap_or_else(|| Screw::usual(joint.depth())).sizes();
    let (pushed, pulled) =
        (sizes(joint.screws.as_ref().map(|it| &it.screw)), sizes(joint.notch_screws().map(|it| &it.screw)));
    let with_size = |joint: &BeamSupport, i: usize| {
        let joint = with_notch_screws(&search, joint, &pulled[i.min(pulled.len() - 1)])?;
        with_bearing_screws(&search, &joint, &pushed[i.min(pushed.len() - 1)]).filter(|it| search.passes(it))
    };
    let sizes = 0..pushed.len().max(pulled.len());
    let mut found = Vec::from_iter(sizes.clone().filter_map(|i| with_size(joint, i)));
    found.dedup();
    found.sort_by_key(count);
    if found.first().is_some_and(|it| count(it) == 0) {
        found = vec![shortest(&search, joint)];
    } else if !search.passes(joint) {
        // More timber in place of more screws; and both, where neither is enough by itself.
        let passing = |it| Some(keeping_its_notch(joint, it)).filter(|it| search.passes(it));
        let mut longer = lengths()
            .skip_while(|&it| it <= joint.length)
            .take(LONGER)
            .map(|length| BeamSupport { length, ..joint.clone() });
        let plain = longer.find_map(passing).or_else(|| search.grown(joint, &SIDES, passing));
        let both =
            |larger| sizes.clone().find_map(|i| with_size(&keeping_its_notch(joint, BeamSupport::clone(&larger)), i));
        let larger = plain.or_else(|| found.is_empty().then(|| search.grown(joint, &SIDES, both)).flatten());
        found.truncate(OFFERED - usize::from(larger.is_some()));
        found.extend(larger);
    }
    if found.is_empty() {
        found.push(joint.clone());
    }
    found.iter().take(OFFERED).map(|new| suggestion(joint, new)).collect()
}

fn count(joint: &BeamSupport) -> u32 {
    joint.screws.as_ref().map_or(0, BearingScrews::count) + joint.notch_screws().map_or(0, |it| it.count)
}

/// The notch stays as deep, and as far from the support's edge.
fn keeping_its_notch(old: &BeamSupport, mut new: BeamSupport) -> BeamSupport {
    if let Some(notch) = &mut new.notch {
        notch.height = new.beam.height - old.cut();
        notch.distance += if notch.side == Side::Supported { (new.length - old.length) / 2.0 } else { 0.0 };
    }
    new
}

/// They are tried one by one, since k_c,90 of glulam drops beyond 400 mm.
fn lengths() -> impl Iterator<Item = f64> {
    (0..).map(|step| SHORTEST + LENGTH_STEP * f64::from(step))
}

/// Of a joint that passes without screws.
fn shortest(search: &Search, joint: &BeamSupport) -> BeamSupport {
    let with = |length| keeping_its_notch(joint, BeamSupport { length, ..joint.clone() });
    let mut shorter = lengths().take_while(|&it| it < joint.length).map(with);
    shorter.find(|it| search.passes(it)).unwrap_or_else(|| joint.clone())
}

/// As it is, if its notch needs no screws or can take none.
fn with_notch_screws(search: &Search, joint: &BeamSupport, screw: &Screw) -> Option<BeamSupport> {
    let is_needed = joint.notch_screws().is_some() || !search.meets(joint, &["shear", "notch_service_class"]);
    if !is_needed || !joint.notch.as_ref().is_some_and(|it| it.is_square()) {
        return Some(joint.clone());
    }
    search.reinforced(screw, joint.beam.height, &OF_NOTCH, |screws| {
        let mut new = joint.clone();
        new.notch.iter_mut().for_each(|notch| notch.screws = Some(screws.clone()));
        new
    })
}

/// The fewest, and then the shortest, as closely spaced as they may be.
fn with_bearing_screws(search: &Search, joint: &BeamSupport, screw: &Screw) -> Option<BeamSupport> {
    if joint.screws.is_none() && search.meets(joint, &OF_BEARING) {
        return Some(joint.clone());
    }
    let [a1, a2] = [Distance::Along, Distance::Across].map(|it| round_up(screw.least(it), 5.0));
    let most = |room: f64, spacing: f64| ((room / spacing) as u32 + 1).min(10);
    let grids =
        (1..=most(joint.contact_width(), a2)).flat_map(|rows| (1..=most(joint.length, a1)).map(move |n| (rows, n)));
    let (mut grids, lengths) = (Vec::from_iter(grids), screw.lengths(joint.depth()));
    grids.sort_by_key(|(rows, per_row)| (rows * per_row, *per_row));
    grids.into_iter().find_map(|(rows, per_row)| {
        let with = |screw: &Screw| {
            let (a1, a2) = ((per_row > 1).then_some(a1), (rows > 1).then_some(a2));
            let new = BeamSupport {
                screws: Some(BearingScrews { rows, per_row, a1, a2, screw: screw.clone() }),
                ..joint.clone()
            };
            Some(new).filter(|it| search.meets(it, &OF_BEARING))
        };
        with(lengths.last()?).and_then(|_| lengths.iter().find_map(with))
    })
}

fn suggestion(old: &BeamSupport, new: &BeamSupport) -> Suggestion {
    let (mut suggestion, mut titles) =
        (Suggestion::new(t!("Ohne Schrauben", "Without screws"), Message::empty()), Vec::new());
    if let Some(screws) = new.notch_screws() {
        suggestion.set_reinforcement("notch.screws", screws);
        suggestion.add_line(msg!("An der Ausklinkung: {}", "At the notch: {}", screws.screw.title()));
        titles.push(counted(screws.count, &screws.screw));
    }
    if let Some(screws @ BearingScrews { rows, per_row, a1, a2, screw }) = &new.screws {
        suggestion.edits.push(("screws".into(), "true".into()));
        suggestion.set_screw("screws.", screw);
        suggestion.set_grid("screws.", [(*per_row, *a1), (*rows, *a2)]);
        suggestion.add_line(msg!("Im Auflager: {}", "In the bearing: {}", screw.title()));
        titles.push(counted(screws.count(), screw));
    }
    if !titles.is_empty() {
        suggestion.title = Message::list(titles, " + ");
    }
    if let Some(notch) = &new.notch {
        suggestion.set("notch.height", notch.height);
        suggestion.set("notch.distance", notch.distance);
    }
    if new.length < old.length {
        suggestion.set("length", new.length);
        suggestion.add_line(msg!("Auflagerlänge l_A = {}", "Bearing length l_A = {}", Unit::Length.show(new.length)));
    } else {
        suggestion.set_growth(old, new, &SIDES);
    }
    suggestion
}
