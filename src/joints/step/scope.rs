//! Every way in which a step joint can fail.

use super::conditions::counts_creep;
use super::{Cut, StepJoint};
use crate::standards::annex::Rules;
use crate::verdict::{Reach, Scope, Verdict};

pub fn of(joint: &StepJoint, rules: &Rules, verdict: &Verdict) -> Reach {
    let (mut scope, checks, off) = (Scope::of(verdict), joint.checks, t!("ausgeschaltet", "switched off"));
    let has_offset = joint.support.is_some_and(|support| support.given_offset().is_some());

    scope.entry("face", t!("Druck in der Versatzfläche", "compression on the face")).checked_by(["face"]);
    scope.entry("notch_depth", t!("Einschnitttiefe", "notch depth")).checked_by(["notch_depth"]);
    scope
        .entry("end_shear", t!("Abscheren des Vorholzes", "shear in the end length"))
        .open_if(joint.sill_end().is_none(), t!("keine Vorholzlänge angegeben", "no end length is given"))
        .checked_by(["end_shear_front", "end_shear_heel", "implied_end_length"]);
    scope
        .entry("sill_bending", t!("Biegung der Schwelle", "sill bending"))
        .open_if(!checks.sill_bending, off)
        .open_if(
            joint.forces_at == Cut::Support && !has_offset,
            t!("die Lage e_A des Auflagers fehlt", "the support's place e_A is not given"),
        )
        .checked_by(["sill_bending"]);
    scope
        .entry("sill_shear", t!("Schub der Schwelle", "sill shear"))
        .open_if(!checks.sill_shear, off)
        .checked_by(["sill_shear"]);
    scope
        .entry("bearing", t!("Auflagerpressung unter der Schwelle", "bearing under the sill"))
        .open_if(joint.support.is_none(), t!("kein Auflager angegeben", "no support is given"))
        .checked_by(["bearing", "support_under_sill"]);
    scope
        .entry("strut", t!("Stabilität und Querschnitt der Strebe", "stability and section of the strut"))
        .open_if(!checks.strut, off)
        .checked_by(["strut_y", "strut_z", "strut_z_bending", "strut_end"]);
    scope
        .entry("creep", t!("Kriechen der Strebe", "creep of the strut"))
        .ruled_out_if(joint.service_class.0 == 1, t!("Nutzungsklasse 1", "service class 1"))
        .ruled_out_if(!counts_creep(joint, rules), t!("nur nach deutschem Anhang", "under the German annex only"))
        .open_if(!checks.strut, off)
        .checked_by(["creep"])
        .open_if(
            true,
            t!(
                "mit E/(1 + k_def) nicht erfüllt; maßgebend, wenn über 70 % der Last ständig wirken",
                "fails with E/(1 + k_def), which counts if over 70 % of the load is permanent"
            ),
        );
    scope
        .entry("securing", t!("Lagesicherung", "securing in position"))
        .checked_by(["securing"])
        .open_if(true, t!("nicht angegeben", "nothing is specified"));
    scope
        .entry("second_strut", t!("Kraft einer zweiten Strebe", "force of a second strut"))
        .ruled_out_if(!joint.sill.notched_both_sides, t!("einseitig eingeschnitten", "notched on one side"));
    scope.reach()
}
