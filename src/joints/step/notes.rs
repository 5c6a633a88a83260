//! What a reader of a step joint's verdict must know besides its figures.

use super::checks::Model;
use super::conditions::counts_creep;
use super::{Cut, Shape, StepJoint};
use crate::formula::Unit;
use crate::standards::annex::Rules;
use crate::verdict::{NoteKind, Verdict};

pub fn add(joint: &StepJoint, rules: &Rules, verdict: &mut Verdict) {
    assumptions(joint, verdict);
    warnings(joint, rules, verdict);
    provenance(joint, rules, verdict);
}

fn assumptions(joint: &StepJoint, verdict: &mut Verdict) {
    if joint.checks.sill_shear && joint.strut_goes_into_support() {
        let text = t!(
            "Die Strebe steht höchstens h_net vom Auflagerrand und zählt nicht zur Querkraft (EN 1995-1-1, 6.1.7(3)).",
            "The strut stands within h_net of the support's edge, and is left out of the shear force (EN 1995-1-1, 6.1.7(3))."
        );
        verdict.note(NoteKind::Assumption, text);
    }
    if joint.k_c_90() > 1.0 {
        let text = t!(
            "k_c,90 über 1 setzt voraus, dass auch jede andere Last 2 h Abstand hält.",
            "k_c,90 above 1 presumes that any other load keeps a clear 2 h as well."
        );
        verdict.note(NoteKind::Assumption, text);
    }
    if joint.sill.notched_both_sides {
        let text =
            t!("Der Einschnitt gegenüber ist gleich tief angesetzt.", "The opposite notch is taken as equally deep.");
        verdict.note(NoteKind::Assumption, text);
    }
}

fn warnings(joint: &StepJoint, rules: &Rules, verdict: &mut Verdict) {
    let of_annex = Rules { annex: rules.annex, ..Rules::default() };
    let usual_k_cr = joint.sill.grade.properties().map(|grade| of_annex.k_cr(grade.family, grade.f_v_k));
    if rules.overrides.k_cr > usual_k_cr {
        let text = t!(
            "Das vorgegebene k_cr liegt über dem des Anhangs und verkürzt auch die Vorholzlängen. Die Erhöhung des Anhangs gilt nur fern vom Hirnholz.",
            "The given k_cr is above the annex's, and also eases the end lengths. The annex's increase holds only far from the end grain."
        );
        verdict.note(NoteKind::Warning, text);
    }
    if !joint.checks.strut {
        return;
    }
    let lengths = [joint.strut.length, joint.strut.length_z].into_iter().flatten();
    if let Some(short) = lengths.reduce(f64::min).filter(|&length| length < 3.0 * joint.strut.height) {
        let text = msg!(
            "Die Knicklänge {} ist kürzer als die dreifache Strebenhöhe. Ist sie in mm eingegeben?",
            "The buckling length of {} is less than three times the strut's depth. Was it entered in mm?",
            Unit::Length.show(short)
        );
        verdict.note(NoteKind::Warning, text);
    }
}

fn provenance(joint: &StepJoint, rules: &Rules, verdict: &mut Verdict) {
    let (checks, shifted) = (joint.checks, joint.net_axis_shift && !joint.sill.notched_both_sides);
    // Below the front's own resistance, its end length gets the strut force and no more.
    let front_is_relieved = joint.shape == Shape::Double
        && verdict
            .check("end_shear_front")
            .and_then(|check| joint.loads.get(check.load?))
            .is_some_and(|load| Model::<f64>::new(joint, rules).is_some_and(|model| model.front_takes_all(load)));
    let own = [
        (
            joint.forces_at == Cut::Support && (checks.sill_bending || checks.sill_shear),
            t!(
                "die Schwellenkräfte folgen allein aus der Auflagerkraft",
                "the sill's forces follow from the reaction alone"
            ),
        ),
        (
            front_is_relieved,
            t!("das Vorholz der Stirn erhält höchstens S_d", "the front end length gets no more than S_d"),
        ),
        (
            checks.sill_bending,
            t!(
                "die Strebenkraft greift in der Mitte des tiefsten Einschnitts an",
                "the strut force acts at the middle of the deepest notch"
            ),
        ),
        (
            checks.sill_bending && shifted,
            t!(
                "der Achsversatz im Nettoquerschnitt zählt, wo er ungünstig wirkt",
                "the shift of the net axis counts where it is unfavourable"
            ),
        ),
        (
            verdict.check("strut_z_bending").is_some(),
            t!(
                "für die Stabilität gilt das Ersatzmoment C_m · S_d · e, am Strebenende das volle Moment",
                "stability takes the equivalent moment C_m · S_d · e, the strut's end the full moment"
            ),
        ),
    ];
    verdict.note_each(NoteKind::Ours, &own);
    let din_glulam = checks.strut && joint.strut_grade().name().ends_with("-DIN");
    let moduli = t!(
        "E_0,05 und G_05 für Brettschichtholz nach DIN 1052 als 5/6 der Mittelwerte",
        "E_0,05 and G_05 of glulam to DIN 1052 as 5/6 of the mean values"
    );
    let creep = t!("die Regel zum Kriechen von Druckstäben", "the rule on creep of members in compression");
    verdict.note_each(NoteKind::Recalled, &[(din_glulam, moduli), (checks.strut && counts_creep(joint, rules), creep)]);
}
