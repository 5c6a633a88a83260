//! What a reader of a step joint's verdict must know besides its figures.

use super::checks::Model;
use super::{Cut, Shape, StepJoint, Support};
use crate::formula::Unit;
use crate::standards::annex::{Annex, Rules};
use crate::standards::bearing::k_c_90;
use crate::standards::grade::Properties;
use crate::verdict::{NoteKind, Verdict, applying};

pub fn add(joint: &StepJoint, rules: &Rules, verdict: &mut Verdict) {
    assumptions(joint, verdict);
    warnings(joint, rules, verdict);
    provenance(joint, rules, verdict);
    left_out(joint, verdict);
}

fn assumptions(joint: &StepJoint, verdict: &mut Verdict) {
    match (joint.bolt, joint.securing.trim()) {
        (Some(bolt), _) => verdict.note(
            NoteKind::Assumption,
            msg!(
                "Ein Bolzen d = {} sichert die Teile in ihrer Lage.",
                "A bolt of d = {} holds the parts in position.",
                Unit::Length.show(bolt.diameter)
            ),
        ),
        (None, "") => verdict.note(
            NoteKind::Warning,
            t!(
                "Die Teile sind in ihrer Lage zu sichern (NA.12.1); dazu ist nichts angegeben.",
                "The parts must be secured in position (NA.12.1); nothing is specified."
            ),
        ),
        (None, securing) => {
            verdict.note(NoteKind::Assumption, msg!("Lagesicherung: {}", "Secured in position by: {}", securing))
        }
    }
    if joint.sill.notched_both_sides {
        let text = t!(
            "Der Einschnitt gegenüber ist gleich tief angesetzt; die Kraft einer zweiten Strebe ist nicht enthalten.",
            "The opposite notch is taken as equally deep; the force of a second strut is not included."
        );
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
    let is_raised = |(support, grade): (Support, Properties)| {
        support.raise_k_c_90 && k_c_90(grade.family, support.length, support.continuous) > 1.0
    };
    if joint.support.zip(joint.sill.grade.properties()).is_some_and(is_raised) {
        let text = t!(
            "k_c,90 über 1 setzt 2 h Abstand bis zur nächsten Last voraus. Eine Strebe gleich über dem Auflager behandelt keine Quelle; „k_c,90 über 1 ansetzen“ lässt sich ausschalten.",
            "k_c,90 above 1 needs a clear 2 h to the next load. No source treats a strut right above the support; “Count k_c,90 above 1” can be switched off."
        );
        verdict.note(NoteKind::Assumption, text);
    }
    if !joint.checks.strut {
        return;
    }
    if rules.annex == Annex::De && joint.service_class.0 > 1 {
        let text = t!(
            "Kriechen der Strebe ist nicht angesetzt. In Nutzungsklasse 2 und 3 verlangt der Anhang das, wenn über 70 % ihrer Last ständig wirken (nicht mit dem Normtext verglichen).",
            "Creep of the strut is not counted. In service classes 2 and 3 the annex asks for it where over 70 % of its load is permanent (not compared with the standard's text)."
        );
        verdict.note(NoteKind::Warning, text);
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
    verdict.note_each(NoteKind::Recalled, &[(din_glulam, moduli)]);
}

fn left_out(joint: &StepJoint, verdict: &mut Verdict) {
    let checks = joint.checks;
    let left_out = [
        (!checks.sill_bending, t!("Biegung der Schwelle (ausgeschaltet)", "sill bending (switched off)")),
        (!checks.sill_shear, t!("Schub der Schwelle (ausgeschaltet)", "sill shear (switched off)")),
        (
            !checks.strut,
            t!(
                "Stabilität und Querschnitt der Strebe (ausgeschaltet)",
                "stability and section of the strut (switched off)"
            ),
        ),
    ];
    let headline = t!(
        "Teilnachweis erfüllt; ausgeschaltete Nachweise nicht geführt",
        "Passes in part; what is switched off is not checked"
    );
    verdict.leave_out(headline, applying(&left_out));
    if joint.support.is_none() {
        verdict.note(NoteKind::NotChecked, t!("Auflagerpressung unter der Schwelle.", "bearing under the sill."));
    }
}
