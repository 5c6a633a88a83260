//! Floors that cannot be built.

use super::Diaphragm;
use super::input::{Lap, Screwed};
use crate::form::Form;
use crate::formula::Unit;
use crate::joints::fasteners::refusals;
use crate::loads::{Cell, LoadTable, PROBLEMS_LISTED};

pub fn refuse_impossible(floor: &Diaphragm, form: &mut Form) {
    places(floor, form);
    match &floor.screwed {
        Some(it) => screwed(floor, it, form),
        None => connectors(floor, form),
    }
    if floor.service_class.0 == 3 {
        form.refuse(
            "service_class",
            msg!(
                "Brettsperrholz und X-fix sind nicht für Nutzungsklasse 3 zugelassen.",
                "CLT and X-fix are not approved for service class 3."
            ),
        );
    }
}

fn connectors(floor: &Diaphragm, form: &mut Form) {
    if floor.chords.is_some() {
        form.refuse(
            "chords.lever",
            msg!("Gurte gibt es nur mit verschraubten Fugen.", "Chords go with screwed joints only."),
        );
    }
    let depth = || Unit::Length.show(floor.depth);
    for (i, _) in floor.connectors.iter().enumerate().filter(|&(_, &y)| y <= 0.0 || y >= floor.depth).take(20) {
        let reason = msg!(
            "Der Verbinder liegt außerhalb der Decke, die von 0 bis {} reicht.",
            "The connector lies outside the floor, which runs from 0 to {}.",
            depth()
        );
        form.refuse(&format!("connectors.{i}"), reason);
    }
    if floor.pivot.is_some_and(|pivot| pivot > floor.depth) {
        form.refuse(
            "pivot",
            msg!(
                "Der Drehpunkt liegt außerhalb der Decke (l_y = {}).",
                "The pivot lies outside the floor (l_y = {}).",
                depth()
            ),
        );
    }
}

fn places(floor: &Diaphragm, form: &mut Form) {
    let walls = floor.supports.iter().flatten().enumerate().map(|(i, x)| (format!("supports.{i}"), x));
    let points = floor.places.iter().enumerate().map(|(i, x)| (format!("places.{i}"), x));
    for (path, _) in walls.chain(points).filter(|it| !(0.0..=floor.length() + 1e-6).contains(it.1)) {
        let reason = msg!(
            "Die Stelle liegt außerhalb der Decke, die von 0 bis {} reicht.",
            "The place lies outside the floor, which runs from 0 to {}.",
            Unit::Length.show(floor.length())
        );
        form.refuse(&path, reason);
    }
    if floor.supports.is_some_and(|[first, second]| (first - second).abs() < 1.0) {
        form.refuse(
            "supports.1",
            msg!("Beide Wände stehen an derselben Stelle.", "Both walls stand in the same place."),
        );
    }
    let table: &dyn LoadTable = &floor.loads;
    let rows = floor
        .loads
        .iter()
        .enumerate()
        .filter(|(_, load)| load.forces.p.0.iter().skip(floor.places.len()).any(|&it| it != 0.0));
    for (row, _) in rows.take(PROBLEMS_LISTED) {
        let reason =
            msg!("Es gibt mehr Einzellasten als Stellen dafür.", "There are more point loads than places for them.");
        form.problems.push(table.problem(Cell { row, key: "p" }, &[], reason));
    }
}

fn screwed(floor: &Diaphragm, screwed: &Screwed, form: &mut Form) {
    match floor.chords {
        None => form.refuse(
            "screwed",
            msg!(
                "Verschraubte Fugen tragen keinen Zug: Die Scheibe braucht Gurte.",
                "Screwed joints take no tension: the floor needs chords."
            ),
        ),
        Some(chords) if chords.lever > floor.depth => form.refuse(
            "chords.lever",
            msg!(
                "Die Gurte liegen außerhalb der Decke (l_y = {}).",
                "The chords lie outside the floor (l_y = {}).",
                Unit::Length.show(floor.depth)
            ),
        ),
        Some(_) => {}
    }
    let refusal = if (screwed.form == Lap::Spline) != screwed.board.is_some() {
        Some((
            "form",
            msg!(
                "Ein Deckbrett braucht Baustoff und Dicke; ein Stufenfalz hat keins.",
                "A spline needs its material and thickness; a half lap has none."
            ),
        ))
    } else if screwed.spline().is_some_and(|board| board.thickness >= floor.thickness()) {
        Some((
            "board.thickness",
            msg!("Das Deckbrett muss dünner sein als die Platte.", "The spline must be thinner than the panel."),
        ))
    } else if !screwed.fastener.kind.has_point() {
        Some((
            "fastener.kind",
            msg!("Möglich sind Schrauben, Nägel und Klammern.", "Screws, nails and staples are possible."),
        ))
    } else if 2.0 * screwed.spacing > floor.depth {
        Some((
            "spacing",
            msg!("In eine Fuge müssen zwei Verbindungsmittel passen.", "Two fasteners must fit into a joint."),
        ))
    } else if floor.panels.iter().any(|&width| width <= 2.0 * screwed.edge) {
        Some((
            "edge",
            msg!("Der Abstand reicht über die Mitte einer Platte.", "The distance reaches past the middle of a panel."),
        ))
    } else {
        None
    };
    form.within("screwed", |form| match refusal {
        Some((field, reason)) => form.refuse(field, reason),
        None => refusals::in_the_stack(&screwed.fastened(floor), form),
    });
}
