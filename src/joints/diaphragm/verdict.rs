//! The sweep over a floor's combinations, with its conditions and notes.

use super::checks::Floor;
use super::ids::{APPROVAL, FloorCheck, OF_THE_WHOLE, Strain, held};
use super::input::Least;
use super::scope::Demands;
use super::screwed::LEAST;
use super::{Connector, Diaphragm, Product, scope};
use crate::formula::Unit;
use crate::joints::Loaded as _;
use crate::standards::annex::Rules;
use crate::text::Message;
use crate::verdict::{Check, Heading, NoteKind, Peak, Verdict, shown_above, shown_below, sweep, within};

/// What all combinations give, besides the checks of the seams.
struct Whole {
    peaks: [Peak; OF_THE_WHOLE.len()],
    reactions: [Peak; 2],
    demands: Demands,
}

pub fn assess(input: &Diaphragm, rules: &Rules) -> Verdict {
    let floors = || {
        input.governing_rows().into_iter().filter_map(|row| Some((row, Floor::new(input, rules, &input.loads[row])?)))
    };
    let mut verdict = if input.screwed.is_some() { screwed(input, rules) } else { connectors(input, floors()) };
    let mut whole =
        Whole { peaks: [Peak::NONE; OF_THE_WHOLE.len()], reactions: [Peak::NONE; 2], demands: Demands::default() };
    for (row, floor) in floors() {
        for (peak, id) in whole.peaks.iter_mut().zip(OF_THE_WHOLE) {
            floor.of_the_whole(rules, id).into_iter().for_each(|used| peak.offer(used, row));
        }
        whole.reactions.iter_mut().zip(floor.beam.walls).for_each(|(peak, wall)| peak.offer(wall.force.abs(), row));
        let Demands { flow, chord } = whole.demands;
        whole.demands = Demands {
            flow: flow.max(floor.flow(floor.largest_shear())),
            chord: chord.max(floor.chord_force().unwrap_or(0.0)),
        };
    }
    let [shear, bending, ..] = whole.peaks.map(|peak| peak.utilisation);
    let is_covered = |id| id == FloorCheck::PanelBending && bending <= shear;
    let listed = OF_THE_WHOLE.into_iter().zip(whole.peaks).filter(|it| !is_covered(it.0));
    verdict.checks.extend(listed.filter_map(|(id, peak)| Some(check(id, peak.found()?))));
    notes(input, &whole, &mut verdict);
    verdict.reach = scope::of(input, whole.demands, &verdict);
    verdict.reach.headings = headings(input, &verdict);
    verdict
}

fn check(id: FloorCheck, peak: Peak) -> Check {
    Check::new(id.key(), id.title(), peak)
}

fn headings(input: &Diaphragm, verdict: &Verdict) -> Vec<Heading> {
    let of_seam = |seam: usize| Heading {
        title: msg!("Fuge {}", "Joint {}", seam + 2),
        ids: FloorCheck::in_seam(seam).map(FloorCheck::key).into_iter().chain([held(seam)]).collect(),
        folds: false,
    };
    let mut headings = Vec::from_iter((0..input.seams()).map(of_seam));
    let conditions =
        verdict.conditions.iter().map(|it| it.id.clone()).filter(|id| !headings.iter().any(|it| it.ids.contains(id)));
    let ids = OF_THE_WHOLE.map(FloorCheck::key).into_iter().chain(conditions).collect();
    headings.push(Heading { title: msg!("Scheibe", "Floor"), ids, folds: false });
    headings
}

fn screwed(input: &Diaphragm, rules: &Rules) -> Verdict {
    let (mut verdict, mut peaks) = (Verdict::default(), vec![Peak::NONE; input.seams()]);
    let Some(screwed) = &input.screwed else { return verdict };
    sweep(
        &input.loads,
        |situation| screwed.capacity::<f64>(input, rules, situation).unwrap_or(f64::NAN),
        |row, &capacity, _| {
            let Some(floor) = Floor::new(input, rules, &input.loads[row]) else { return };
            peaks.iter_mut().enumerate().for_each(|(seam, peak)| peak.offer(floor.screwed_shear(seam, capacity), row));
        },
    );
    verdict
        .checks
        .extend(peaks.into_iter().enumerate().map(|(seam, peak)| check(FloorCheck::Seam(seam, Strain::Shear), peak)));
    screwed.conditions(input, &mut verdict);
    verdict
}

fn connectors<'a>(input: &Diaphragm, floors: impl Iterator<Item = (usize, Floor<'a, f64>)>) -> Verdict {
    let seams = input.seams();
    let (mut peaks, mut unheld, mut zone) = (vec![[Peak::NONE; 3]; seams], vec![false; seams], 0.0_f64);
    for (row, floor) in floors {
        for (i, peaks) in peaks.iter_mut().enumerate() {
            let seam = floor.seam(i);
            (zone, unheld[i]) = (zone.max(seam.y_d), unheld[i] || seam.tension.is_none());
            for (peak, value) in peaks.iter_mut().zip(floor.utilisations(&seam)) {
                value.into_iter().for_each(|value| peak.offer(value, row));
            }
        }
    }
    let mut verdict = Verdict::default();
    for (i, peaks) in peaks.into_iter().enumerate() {
        // Without a connector in tension, only the shear has a utilisation.
        let found = FloorCheck::in_seam(i)
            .into_iter()
            .zip(peaks)
            .filter(|it| !unheld[i] || it.0 == FloorCheck::Seam(i, Strain::Shear));
        verdict.checks.extend(found.map(|(id, peak)| check(id, peak)));
        if unheld[i] {
            let text = msg!(
                "Fuge {}: Bei Wind von einer Seite liegt kein Verbinder jenseits des Drehpunkts",
                "Joint {}: with wind from one side, no connector lies beyond the pivot",
                i + 2
            );
            verdict.require(&held(i), false, text);
        }
    }
    if let Some(pivot) = input.pivot {
        let text = msg!(
            "Drehpunkt y_0 = {}, mindestens die Druckzone y_D = {}",
            "Pivot y_0 = {}, at least the compression zone y_D = {}",
            Unit::Length.after(pivot.into()),
            shown_above(zone)
        );
        verdict.require("pivot", within(zone, pivot), text);
    }
    let places = &input.connectors;
    if let Some(twice) = (1..places.len()).find(|&i| places[..i].contains(&places[i])) {
        let text = msg!(
            "Zwei Verbinder liegen an derselben Stelle, bei {}",
            "Two connectors lie at the same place, at {}",
            Unit::Length.show(places[twice])
        );
        verdict.require("connectors_apart", false, text);
    }
    input.least.into_iter().for_each(|least| approval(input, least, &mut verdict));
    verdict
}

fn approval(input: &Diaphragm, least: Least, verdict: &mut Verdict) {
    let mut places = input.connectors.clone();
    places.sort_by(f64::total_cmp);
    let spacing = places.windows(2).map(|pair| pair[1] - pair[0]).reduce(f64::min);
    let edge = input.distances(0).chain(input.distances(1)).reduce(f64::min);
    let sizes = [
        (t!("Abstand der Verbinder", "Spacing of the connectors"), spacing, least.spacing),
        (t!("Randabstand der Verbinder", "Edge distance of the connectors"), edge, least.edge),
        (t!("Plattendicke", "Thickness of the panels"), Some(input.thickness()), least.thickness),
    ];
    for (id, (what, actual, least)) in APPROVAL.into_iter().zip(sizes) {
        let Some((actual, least)) = actual.zip(least) else { continue };
        let text = msg!(
            "{} {}, nach Zulassung mindestens {}",
            "{} {}, by the approval at least {}",
            what,
            shown_below(actual),
            shown_above(least)
        );
        verdict.require(id, within(least, actual + 1e-6), text);
    }
}

fn notes(input: &Diaphragm, whole: &Whole, verdict: &mut Verdict) {
    let [first, second] = whole.reactions.map(|peak| {
        let peak = peak.found()?;
        let (force, title) = (Unit::Force.show(peak.utilisation), input.actions().title(peak.load));
        Some(msg!("{} (Kombination „{}“)", "{} (combination “{}”)", force, title))
    });
    let is_simple = input.supports.is_none() && input.places.is_empty();
    let text = first.zip(second).map(|(first, second)| match is_simple {
        true => msg!(
            "Einfeldträger, Wind von beiden Seiten. Größte Auflagerkraft je Seite: {}.",
            "Single span, wind from either side. Largest reaction at each support: {}.",
            first
        ),
        false => msg!(
            "Träger auf zwei Wänden; w wirkt auf ganzer Länge, und alle Lasten kehren gemeinsam um. Größte Auflagerkraft an Wand 1: {}, an Wand 2: {}.",
            "A beam on two walls; w acts on its whole length, and all loads reverse together. Largest reaction at wall 1: {}, at wall 2: {}.",
            first,
            second
        ),
    });
    for text in text.into_iter().chain([fasteners(input)]) {
        verdict.note(NoteKind::Assumption, text);
    }
    let unconfirmed = [
        (
            input.f_v_plane.is_none(),
            t!(
                "Scheibenschub mit 3,5 N/mm² brutto, 5,0 netto und 2,5 für Torsion",
                "shear in the panels with 3.5 N/mm² gross, 5.0 net and 2.5 in torsion"
            ),
        ),
        (
            !is_simple || input.screwed.is_some(),
            t!(
                "für Kragarme, Einzellasten und verschraubte Fugen liegt kein gedrucktes Beispiel vor",
                "no printed example is known for cantilevers, point loads or screwed joints"
            ),
        ),
    ];
    verdict.note_each(NoteKind::Recalled, &unconfirmed);
}

fn fasteners(input: &Diaphragm) -> Message {
    if let Some(screwed) = &input.screwed {
        return msg!(
            "Die Fugen tragen nur Schub, die Gurte das Moment. Die äußersten Verbindungsmittel liegen mindestens 6 d = {} vom Rand.",
            "The joints carry shear only, and the chords the moment. The outermost fasteners lie at least 6 d = {} from the edge.",
            Unit::Length.show(LEAST[2] * screwed.fastener.diameter)
        );
    }
    let origin: Message = match &input.connector {
        Connector::Product(Product::XFixC) => msg!("ETA-18/0254 vom 07.05.2018", "ETA-18/0254 of 2018-05-07"),
        Connector::Product(Product::XFixCs) => msg!(
            "der Fachpresse zur Ausgabe 2020 der ETA, nicht der Zulassung selbst",
            "the trade press on the ETA's 2020 edition, not the approval itself"
        ),
        Connector::Own(_) => msg!("eigener Angabe", "the user"),
    };
    let [r_t, r_v] = input.connector.resistances().map(|kn| Unit::Force.after(kn.into()));
    msg!("R_t,k = {} und R_v,k = {} nach {}.", "R_t,k = {} and R_v,k = {} according to {}.", r_t, r_v, origin)
}
