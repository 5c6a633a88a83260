//! The fields of a connection.

mod help;

mod sizes;

mod member;

use super::input::Connection;
use super::templates::Template;
use crate::form::{Form, Look};
use crate::joints::fasteners;
use crate::joints::fasteners::group::{self, COORDINATES, X, Y};
use crate::mechanics::geometry::parts::Clamps;
use crate::mechanics::geometry::pattern::Shape;

pub fn walk(joint: &mut Connection, form: &mut Form) {
    form.section(t!("Anschluss", "Connection"));
    form.help(fasteners::help::METHOD).choice("method", t!("Verfahren", "Method"), &mut joint.method);
    joint.service_class.form(form);
    form.help(help::BRACED).flag("braced", t!("Seitlich gehalten", "Braced out of its plane"), &mut joint.braced);
    if let Some(template) = form.template::<Template>() {
        *joint = form.lang.map_or_else(|| template.joint(), |lang| template.named(lang));
    }

    member::walk(joint, form);
    fastener(joint, form);

    form.section(t!("Anordnung", "Pattern"));
    joint.with_ends_following(|joint| {
        form.within("group", |form| group::walk(&mut joint.group, joint.fastener.diameter, form));
    });
    if joint.group.shape() == Shape::Grid
        && joint.can_be_fitted()
        && form.button("group.align", t!("Raster und Enden einpassen", "Fit the grid and the ends"))
    {
        joint.fit_grid();
    }

    form.section(t!("Hebelarm der Kräfte", "Lever of the forces"));
    let label = t!("Sie greifen neben dem Schwerpunkt der Stifte an", "They act away from the fasteners' centroid");
    form.help(help::FORCES_AT).look(Look::Implied).toggle("forces_at", label, &mut joint.forces_at, || [0.0; 2]);
    if let Some([x, y]) = &mut joint.forces_at {
        form.help(help::FORCES_AT).look(Look::Implied).number("forces_at.0", X, COORDINATES, x);
        form.help(help::FORCES_AT).look(Look::Implied).number("forces_at.1", Y, COORDINATES, y);
    }
    form.hint(t!(
        "Vom Schwerpunkt der Stifte aus, etwa bis zur Stoßmitte. Eine Querkraft erzeugt an diesem Hebel ein Moment.",
        "From the fasteners' centroid, say to the middle of a splice. On this lever a shear force makes a moment."
    ));
    let is_slotted = joint.fastened().slots() > 0;
    fasteners::fire::form::walk(&mut joint.fire, is_slotted, form);
    sizes::stored(joint, form);
    member::order(joint, form);
}

fn fastener(joint: &mut Connection, form: &mut Form) {
    form.section(t!("Verbindungsmittel", "Fastener"));
    form.within("fastener", |form| fasteners::form::walk(&mut joint.fastener, true, form));
    // A timber with nothing but plates in it has this field beside its plates.
    if joint.plated().is_none_or(|it| !it.is_slotted) && (joint.fastened().slots() > 0 || joint.slot_clearance != 0.0) {
        sizes::slot_clearance(joint, form);
    }
    if joint.both_faces || joint.fastened().suits_both_faces() {
        let label = t!("Von beiden Seiten", "From both faces");
        form.help(help::BOTH_FACES).flag("both_faces", label, &mut joint.both_faces);
    }
    clamps(joint, form);
    let is_in_use = joint.fastener.m_y.is_some() || joint.fastener.thread_clear;
    form.folded_unless(is_in_use, t!("Verbindungsmittel: weitere Angaben", "Fastener: more"));
    form.within("fastener", |form| {
        fasteners::form::yield_moment(&mut joint.fastener, form);
        if joint.fastened().has_steel() {
            fasteners::form::thread_clear(&mut joint.fastener, form);
        }
    });
}

fn clamps(joint: &mut Connection, form: &mut Form) {
    let mut clamped = joint.fastened().is_clamped();
    if clamped
        || joint
            .fastened()
            .outer_members()
            .any(|k| joint.members[k].material.is_timber() && joint.members[k].end.is_some())
    {
        let label = t!("Außenhölzer gegen Krümmen gehalten", "Outer timbers held against curving");
        form.help(fasteners::help::CLAMPED).flag("clamped", label, &mut clamped);
    }
    if clamped != joint.fastened().is_clamped() {
        (joint.clamped, joint.clamps) = (clamped, None);
    }
    if joint.clamps.is_some() || clamped && joint.fastened().slips_out() || joint.fastened().has_plate_on_dowels() {
        let height = joint.fastened().clamped_member().map_or(0.0, |k| joint.members[k].height);
        let label = t!("Mit Klemmbolzen", "With clamping bolts");
        form.help(fasteners::help::CLAMPS).toggle("clamps", label, &mut joint.clamps, || Clamps::usual(height));
    }
    joint.clamps.iter_mut().for_each(|clamps| fasteners::form::clamps(clamps, form));
}
