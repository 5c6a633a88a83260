//! What a step joint must and should keep to, besides its checks.

use super::checks::Model;
use super::form::recommended_front;
use super::{Cut, StepForces, StepJoint};
use crate::form::Form;
use crate::formula::{Number, Unit};
use crate::loads::{Cell, LoadTable};
use crate::standards::annex::{Annex, Rules};
use crate::text::Message;
use crate::verdict::{NoteKind, Verdict, shown_below, sweep, within};

/// The shortest end length that is recommended, in mm.
pub const RECOMMENDED_END: f64 = 200.0;

fn mm(length: f64) -> Message {
    Unit::Length.show(length)
}

pub fn refuse_impossible(joint: &StepJoint, form: &mut Form) {
    let deepest = if joint.heel().is_some() { "heel_depth" } else { "front_depth" };
    if let (Some(front), Some(heel)) = (joint.front(), joint.heel())
        && front >= heel
    {
        let reason = msg!(
            "Im doppelten Versatz muss die Stirn flacher sein als die Ferse (t_v2 = {}).",
            "In a double step the front notch must be shallower than the heel notch (t_v2 = {}).",
            mm(heel)
        );
        form.refuse("front_depth", reason);
    }
    let faces = joint.front().unwrap_or_default() + joint.heel().unwrap_or_default() / joint.angle.cosine();
    if !within(faces, joint.strut.height) {
        let reason = msg!(
            "Die Versatzfläche passt nicht in die Strebe: Sie braucht {} Strebenhöhe, vorhanden sind {}.",
            "The face does not fit the strut: it needs {} of the strut's depth, which is {}.",
            mm(faces),
            mm(joint.strut.height)
        );
        form.refuse(deepest, reason);
    }
    if joint.deepest() * if joint.sill.notched_both_sides { 2.0 } else { 1.0 } >= joint.sill.height {
        form.refuse(
            deepest,
            msg!(
                "Der Einschnitt durchtrennt die Schwelle (h_G = {}).",
                "The notch cuts through the sill (h_G = {}).",
                mm(joint.sill.height)
            ),
        );
    }
    let narrowest = joint.sill.width.min(joint.strut.width);
    if joint.bolt.is_some_and(|bolt| bolt.diameter + 1.0 >= narrowest) {
        let reason = msg!(
            "Die Bohrung (d + 1 mm) ist so breit wie das Holz ({}).",
            "The hole (d + 1 mm) is as wide as the member ({}).",
            mm(narrowest)
        );
        form.refuse("bolt.diameter", reason);
    }
}

/// A force that has no column would be passed over.
pub fn refuse_unused_forces(joint: &StepJoint, form: &mut Form) {
    let reason = |forces: &StepForces| match joint.forces_at == Cut::Support
        && [forces.n, forces.v, forces.m] != [0.0; 3]
    {
        true => {
            Some(t!("„n“, „v“ und „m“ folgen hier aus dem Auflager.", "“n”, “v” and “m” follow from the support here."))
        }
        false => (joint.support.is_none() && forces.r != 0.0)
            .then_some(t!("„r“ braucht ein Auflager.", "“r” needs a support.")),
    };
    // A sum of reactions would lack those that are left to follow from the strut.
    let cases = || joint.load_cases.rows.iter().map(|row| row.forces);
    if let Some(index) = cases().position(|it| it.r == 0.0 && it.strut != 0.0).filter(|_| cases().any(|it| it.r != 0.0))
    {
        let reason =
            msg!("Geben Sie R für alle Lastfälle an oder für keinen.", "Give R for all load cases, or for none.");
        form.refuse(&format!("load_cases.{index}.r"), reason);
    }
    let mut enabled = joint.loads.iter().enumerate().filter(|(_, load)| load.case.enabled);
    if let Some((row, reason)) = enabled.find_map(|(row, load)| Some((row, reason(&load.forces)?))) {
        let table: &dyn LoadTable = &joint.loads;
        form.problems.push(table.problem(Cell { row, key: "strut" }, &[], reason.into()));
    }
}

pub fn add(joint: &StepJoint, rules: &Rules, verdict: &mut Verdict) {
    let (depth, limit) = (joint.deepest(), joint.depth_limit());
    let text = msg!(
        "Einschnitttiefe t_v = {}, zulässig {} (NA.160)",
        "Notch depth t_v = {}, limit {} (NA.160)",
        Unit::Length.after(depth.into()),
        shown_below(limit)
    );
    verdict.require("notch_depth", within(depth, limit), text);
    end_lengths(joint, verdict);
    double_step(joint, verdict);
    securing(joint, verdict);
    creep(joint, rules, verdict);
    if let (Some(edge), Some(end), Some(support)) = (joint.support_edge(), joint.sill_end(), joint.support) {
        // Only the first 30 mm count in the bearing length.
        let text = msg!(
            "Aus Vorholzlänge und Auflagerlage folgt ein Überstand von {}, angesetzt ist a = {}",
            "The end length and the support's place leave {} of sill beyond it; a = {} is taken",
            mm(edge - end),
            mm(support.end_distance)
        );
        verdict.require("support_under_sill", edge - end >= support.end_distance.min(30.0) - 0.5, text);
    }
}

fn securing(joint: &StepJoint, verdict: &mut Verdict) {
    let means = match (joint.bolt, joint.securing.trim()) {
        (Some(bolt), _) => msg!("Bolzen d = {}", "a bolt of d = {}", mm(bolt.diameter)),
        (None, "") => return,
        (None, words) => words.into(),
    };
    verdict.require(
        "securing",
        true,
        msg!("Lagesicherung (NA.12.1): {}", "Secured in position (NA.12.1) by: {}", means),
    );
}

/// The German annex asks for it where over 70 % of a strut's load is permanent.
pub fn counts_creep(joint: &StepJoint, rules: &Rules) -> bool {
    rules.annex == Annex::De && joint.service_class.0 > 1
}

/// A combination does not say how much of it is permanent. So a strut that fails here need not fail: it stays open.
fn creep(joint: &StepJoint, rules: &Rules, verdict: &mut Verdict) {
    if !joint.checks.strut || !counts_creep(joint, rules) {
        return;
    }
    let k_def = if joint.service_class.0 == 2 { 0.8 } else { 2.0 };
    let Some(model) = Model::<f64>::with_stiffness(joint, rules, 1.0 / (1.0 + k_def)) else { return };
    let mut highest = 0.0;
    sweep(
        &joint.loads,
        |situation| model.resistances(situation),
        |_, resistances, forces| model.check_strut(resistances, forces, |_, value| highest = value.greater(highest)),
    );
    if highest <= 1.0 {
        let text = msg!(
            "Strebe mit Kriechen, E und G durch 1 + k_def = {} geteilt: η = {}, zulässig 1",
            "Strut with creep, E and G divided by 1 + k_def = {}: η = {}, limit 1",
            1.0 + k_def,
            Unit::Utilisation.figure(highest)
        );
        verdict.require("creep", true, text);
    }
}

/// Number, given end length, and the length that the check requires, of each notch.
fn notches(joint: &StepJoint, verdict: &Verdict) -> Vec<(usize, Option<f64>, f64)> {
    let each = [
        (1, "end_shear_front", joint.front(), joint.front_end_length),
        (2, "end_shear_heel", joint.heel(), joint.heel_end_length),
    ];
    let present = each.into_iter().filter_map(|(number, id, depth, given)| {
        let counted = (8.0 * depth?).min(given.unwrap_or(f64::INFINITY));
        Some((number, given, verdict.check(id)?.utilisation * counted))
    });
    present.collect()
}

fn end_lengths(joint: &StepJoint, verdict: &mut Verdict) {
    for (number, given, required) in notches(joint, verdict) {
        let symbol = Message::symbol(["l_v1", "l_v2"][number - 1]);
        match given {
            Some(given) if given < RECOMMENDED_END => verdict.note(
                NoteKind::Recommendation,
                msg!("Die Vorholzlänge {} = {} liegt unter den empfohlenen 200 mm.", "The end length {} = {} is below the recommended 200 mm.", symbol, mm(given)),
            ),
            Some(_) => {}
            None => verdict.note(
                NoteKind::Assumption,
                msg!(
                    "Die Vorholzlänge {} ist nicht angegeben; angesetzt ist die achtfache Einschnitttiefe. Erforderlich sind {}, empfohlen mindestens 200 mm.",
                    "The end length {} is not given; eight times the notch depth is taken. {} are required, and at least 200 mm are recommended.",
                    symbol,
                    mm(required.ceil())
                ),
            ),
        }
    }
}

fn double_step(joint: &StepJoint, verdict: &mut Verdict) {
    let (Some(front), Some(heel), Some(distance)) = (joint.front(), joint.heel(), joint.foot_distance()) else {
        return;
    };
    if !within(front, 0.8 * heel) || !within(front, heel - 10.0) {
        let text = msg!(
            "Empfohlen sind t_v1 ≤ 0,8 t_v2 und t_v1 ≤ t_v2 − 10 mm, hier höchstens {}.",
            "t_v1 ≤ 0.8 t_v2 and t_v1 ≤ t_v2 − 10 mm are recommended, here at most {}.",
            mm(recommended_front(heel))
        );
        verdict.note(NoteKind::Recommendation, text);
    }
    // Both end lengths run to the same end of the sill, so one fixes the other.
    let (symbol, implied, required) = match notches(joint, verdict)[..] {
        [(_, Some(front), _), (_, None, required)] => ("l_v2", front + distance, required),
        [(_, None, required), (_, Some(heel), _)] => ("l_v1", heel - distance, required),
        [(_, Some(front), at_front), (_, Some(heel), at_heel)] if (heel - front - distance).abs() > 5.0 => {
            let text = msg!(
                "Die beiden Vorholzlängen passen nicht zur Geometrie: Die Ferse liegt {} hinter der Stirn.",
                "The two end lengths do not match the geometry: the heel lies {} behind the front.",
                mm(distance)
            );
            verdict.note(NoteKind::Warning, text);
            // The one that leaves the shorter sill is believed.
            if heel > front + distance {
                ("l_v2", front + distance, at_heel)
            } else {
                ("l_v1", heel - distance, at_front)
            }
        }
        _ => return,
    };
    let text = msg!(
        "Aus der angegebenen Vorholzlänge folgt {} = {}, erforderlich {}",
        "The given end length implies {} = {}, required {}",
        Message::symbol(symbol),
        mm(implied),
        mm(required)
    );
    verdict.require("implied_end_length", within(required, implied), text);
}
