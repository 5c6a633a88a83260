//! The fields of a step joint.

use super::help;
use super::{Bolt, Cut, Selection, Shape, StepJoint, Support};
use crate::form::{Form, Limits, Look};
use crate::formula::Quantity;
pub use crate::mechanics::bearing::SUPPORT_LENGTH;
use crate::standards::help::{GRADE, K_H};

pub const GAMMA: &Quantity = quantity!("γ", Angle, "Anschlusswinkel", "Strut angle");
pub const SILL_WIDTH: &Quantity = quantity!("b_G", Length, "Breite", "Width");
pub const SILL_HEIGHT: &Quantity = quantity!("h_G", Length, "Höhe", "Depth");
pub const STRUT_WIDTH: &Quantity = quantity!("b_D", Length, "Breite", "Width");
pub const STRUT_HEIGHT: &Quantity = quantity!("h_D", Length, "Höhe", "Depth");
pub const FRONT_DEPTH: &Quantity = quantity!("t_v1", Length, "Tiefe Stirn", "Front depth");
pub const HEEL_DEPTH: &Quantity = quantity!("t_v2", Length, "Tiefe Ferse", "Heel depth");
pub const FRONT_END: &Quantity = quantity!("l_v1", Length, "Vorholz Stirn", "Front end length");
pub const HEEL_END: &Quantity = quantity!("l_v2", Length, "Vorholz Ferse", "Heel end length");
pub const LENGTH: &Quantity = quantity!("l_ef", Length, "Knicklänge", "Buckling length");
pub const LENGTH_Z: &Quantity = quantity!("l_ef,z", Length, "Knicklänge quer", "Lateral length");
pub const BOLT: &Quantity = quantity!("d", Length, "Durchmesser", "Bolt diameter");

pub const SUPPORT_END: &Quantity = quantity!("a", Length, "Überstand mindestens", "Minimum overhang");
pub const SUPPORT_OFFSET: &Quantity = quantity!("e_A", Length, "Mitte links vom Versatz", "Middle left of the step");

const SIDE: Limits = Limits::new(20.0, 5000.0);
pub const DEPTH: Limits = Limits::new(1.0, 2500.0);
pub const END: Limits = Limits::new(10.0, 50_000.0);
const BUCKLING: Limits = Limits::new(50.0, 100_000.0);

pub fn walk(joint: &mut StepJoint, form: &mut Form) {
    form.section(t!("Versatz", "Step"));
    if form.help(help::SHAPE).look(Look::SelfEvident).choice("shape", t!("Form", "Shape"), &mut joint.shape) {
        fill_in_depths(joint);
    }
    joint.service_class.form(form);
    form.help(help::ANGLE).number("angle", GAMMA, Limits::new(5.0, 85.0), &mut joint.angle);
    notches(joint, form);

    let is_rafter = joint.forces_at == Cut::Support;
    form.part(if is_rafter {
        t!("Schwelle (Zugbalken)", "Sill (tie beam)")
    } else {
        t!("Schwelle (Gurt)", "Sill (chord)")
    });
    form.within("sill", |form| {
        let sill = &mut joint.sill;
        sill.grade.form(form.help(GRADE), "grade", t!("Festigkeitsklasse", "Strength class"), Vec::new());
        form.help(help::WIDTH).number("width", SILL_WIDTH, SIDE, &mut sill.width);
        form.help(help::SILL_HEIGHT).number("height", SILL_HEIGHT, SIDE, &mut sill.height);
    });

    form.part(if is_rafter { t!("Strebe (Sparren)", "Strut (rafter)") } else { t!("Strebe", "Strut") });
    form.within("strut", |form| {
        let strut = &mut joint.strut;
        if !strut.grade_as_sill {
            strut.grade.form(form.help(GRADE), "grade", t!("Festigkeitsklasse", "Strength class"), Vec::new());
        }
        form.help(help::WIDTH).number("width", STRUT_WIDTH, SIDE, &mut strut.width);
        form.help(help::STRUT_HEIGHT).number("height", STRUT_HEIGHT, SIDE, &mut strut.height);
        if joint.checks.strut {
            form.help(help::BUCKLING_LENGTH).required("length", LENGTH, BUCKLING, &mut strut.length);
            let blank = t!("gleich", "the same");
            form.help(help::LENGTH_Z).optional("length_z", LENGTH_Z, BUCKLING, blank, &mut strut.length_z);
            let label = t!("Anderes Strebenende", "Other end");
            form.help(help::OTHER_END).choice("other_end", label, &mut strut.other_end);
        }
        let label = t!("Holz wie Schwelle", "Same class as the sill");
        form.help(help::GRADE_AS_SILL).flag("grade_as_sill", label, &mut strut.grade_as_sill);
    });

    support(joint, form);

    form.section(t!("Lagesicherung", "Securing"));
    form.help(help::SECURING).toggle("bolt", t!("Durch Bolzen", "By a bolt"), &mut joint.bolt, || Bolt {
        diameter: 12.0,
        deduct_hole: true,
    });
    match &mut joint.bolt {
        Some(bolt) => form.within("bolt", |form| {
            form.help(help::BOLT).number("diameter", BOLT, Limits::new(4.0, 100.0), &mut bolt.diameter);
            form.help(help::BOLT).flag("deduct_hole", t!("Bohrung abziehen", "Deduct the hole"), &mut bolt.deduct_hole);
        }),
        None => form.help(help::SECURING).text("securing", t!("Gesichert durch", "Secured by"), &mut joint.securing),
    }

    rare(joint, form);
}

fn rare(joint: &mut StepJoint, form: &mut Form) {
    let is_in_use = joint.sill.notched_both_sides || !joint.net_axis_shift || joint.sill.k_h || joint.strut.k_h;
    form.folded_unless(is_in_use, t!("Weitere Angaben", "More"));
    let both_sides = t!("Schwelle beidseitig eingeschnitten", "Sill notched on both sides");
    form.help(help::NOTCHED_BOTH_SIDES).flag("sill.notched_both_sides", both_sides, &mut joint.sill.notched_both_sides);
    let shift = t!("Achsversatz im Nettoquerschnitt", "Shift of the net axis");
    form.help(help::NET_AXIS_SHIFT).flag("net_axis_shift", shift, &mut joint.net_axis_shift);
    let label = t!("f_m der Schwelle mit k_h", "Raise the sill's f_m by k_h");
    form.help(K_H).flag("sill.k_h", label, &mut joint.sill.k_h);
    let label = t!("f_m der Strebe mit k_h", "Raise the strut's f_m by k_h");
    form.help(K_H).flag("strut.k_h", label, &mut joint.strut.k_h);
    form.folded_unless(joint.checks != Selection::default(), t!("Nachweise", "Checks"));
    form.within("checks", |form| {
        let label = t!("Biegung der Schwelle", "Sill bending");
        form.help(help::SILL_BENDING).look(Look::Implied).flag("sill_bending", label, &mut joint.checks.sill_bending);
        let label = t!("Schub der Schwelle", "Sill shear");
        form.help(help::SILL_SHEAR).look(Look::Implied).flag("sill_shear", label, &mut joint.checks.sill_shear);
        let label = t!("Stabilität der Strebe", "Strut stability");
        form.help(help::STRUT_STABILITY).look(Look::Implied).flag("strut", label, &mut joint.checks.strut);
    });
}

fn support(joint: &mut StepJoint, form: &mut Form) {
    form.section(t!("Auflager", "Support"));
    if form.help(help::FORCES_AT).choice("forces_at", t!("Schwellenkräfte", "Sill forces"), &mut joint.forces_at)
        && joint.forces_at == Cut::Support
    {
        joint.support.get_or_insert(Support::new(160.0));
        joint.change_forces(|forces| (forces.n, forces.v, forces.m) = (0.0, 0.0, 0.0));
    }
    let had_support = joint.support.is_some();
    let label = t!("Auflager unter der Schwelle", "Support under the sill");
    form.help(help::SUPPORT).look(Look::Implied).toggle("support", label, &mut joint.support, || Support::new(160.0));
    let had_own_force = joint.has_own_reaction();
    let Some(support) = &mut joint.support else {
        if had_support {
            joint.change_forces(|forces| forces.r = 0.0);
        }
        if joint.forces_at == Cut::Support {
            form.refuse("forces_at", msg!("Dafür braucht es ein Auflager.", "That needs a support."));
        }
        return;
    };
    let mut own_force = had_own_force;
    form.within("support", |form| {
        let limits = Limits::new(10.0, 5000.0);
        form.help(help::BEARING_LENGTH).number("length", SUPPORT_LENGTH, limits, &mut support.length);
        let limits = Limits::new(0.0, 50_000.0);
        form.help(help::END_DISTANCE).number("end_distance", SUPPORT_END, limits, &mut support.end_distance);
        let mut offset = support.given_offset();
        let limits = Limits::new(-5000.0, 5000.0);
        form.help(help::OFFSET).optional("offset", SUPPORT_OFFSET, limits, t!("offen", "not given"), &mut offset);
        support.set_offset(offset);
        let label = t!("Durchgehend aufliegend", "Continuous support");
        form.help(help::CONTINUOUS).flag("continuous", label, &mut support.continuous);
        let label = t!("k_c,90 über 1 ansetzen", "Count k_c,90 above 1");
        form.help(help::RAISE_K_C_90).flag("raise_k_c_90", label, &mut support.raise_k_c_90);
        let label = t!("Auflagerkraft R eingeben", "Enter the reaction R");
        form.help(help::OWN_FORCE).look(Look::Implied).flag("own_force", label, &mut own_force);
    });
    if own_force != had_own_force {
        support.own_force = own_force;
        joint.change_forces(|forces| forces.r = 0.0);
    }
}

fn notches(joint: &mut StepJoint, form: &mut Form) {
    let (max, long_enough) = (t!("max"), t!("≥ 8 × Tiefe", "≥ 8 × depth"));
    // Rounded down, so that the limit holds.
    let limit = (joint.depth_limit() * 10.0 + 1e-9).floor() / 10.0;
    if joint.shape != Shape::Heel {
        form.help(help::DEPTH).required("front_depth", FRONT_DEPTH, DEPTH, &mut joint.front_depth);
        if form.shortcut("front_depth.max", max) {
            joint.front_depth = Some(joint.heel().map_or(limit, |heel| recommended_front(heel).min(limit)));
        }
        form.help(help::END_LENGTH).optional(
            "front_end_length",
            FRONT_END,
            END,
            long_enough,
            &mut joint.front_end_length,
        );
    }
    if matches!(joint.shape, Shape::Heel | Shape::Double) {
        form.help(help::DEPTH).required("heel_depth", HEEL_DEPTH, DEPTH, &mut joint.heel_depth);
        if form.shortcut("heel_depth.max", max) {
            joint.heel_depth = Some(limit);
        }
        form.help(help::END_LENGTH).optional("heel_end_length", HEEL_END, END, long_enough, &mut joint.heel_end_length);
    }
}

/// The deepest front notch that is recommended before a heel notch of this depth.
pub fn recommended_front(heel: f64) -> f64 {
    ((heel * 8.0).floor() / 10.0).min(heel - 10.0).max(DEPTH.least)
}

/// A new shape may have a notch that has never been given a depth.
fn fill_in_depths(joint: &mut StepJoint) {
    let front = joint.front_depth.or(joint.heel_depth.map(recommended_front));
    let heel = joint.heel_depth.or(joint.front_depth.map(|front| (front / 0.8).max(front + 10.0).ceil()));
    if joint.shape != Shape::Heel {
        joint.front_depth = front;
    }
    if matches!(joint.shape, Shape::Heel | Shape::Double) {
        joint.heel_depth = heel;
    }
}
