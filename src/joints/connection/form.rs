//! The fields of a connection.

use super::group::Shape;
use super::group_form::{self, COORDINATES, X, Y};
use super::input::Connection;
use super::member_form;
use super::templates::Template;
use crate::form::Form;
use crate::joints::fasteners;
use crate::standards::fasteners::FastenerKind;

pub fn walk(joint: &mut Connection, form: &mut Form) {
    form.section(t!("Anschluss", "Connection"));
    if let Some(template) = form.template::<Template>() {
        *joint = template.joint();
    }
    form.choice("method", t!("Verfahren", "Method"), &mut joint.method);
    joint.service_class.form(form);
    form.flag("braced", t!("Seitlich gehalten", "Braced out of its plane"), &mut joint.braced);

    member_form::walk(joint, form);
    fastener(joint, form);

    form.section(t!("Anordnung", "Pattern"));
    form.within("group", |form| group_form::walk(&mut joint.group, joint.fastener.diameter, form));
    if joint.group.shape() == Shape::Grid
        && joint.can_be_fitted()
        && form.button("group.align", t!("Raster und Enden einpassen", "Fit the grid and the ends"))
    {
        joint.fit_grid();
    }
    member_form::order(joint, form);

    form.folded_section(t!("Angriffspunkt der Kräfte", "Point of the forces"));
    form.toggle(
        "forces_at",
        t!("Nicht im Schwerpunkt der Stifte", "Away from the fasteners' centroid"),
        &mut joint.forces_at,
        || [0.0; 2],
    );
    if let Some([x, y]) = &mut joint.forces_at {
        form.number("forces_at.0", X, COORDINATES, x);
        form.number("forces_at.1", Y, COORDINATES, y);
        form.hint(t!(
            "Vom Schwerpunkt aus gemessen, etwa bis zur Stoßmitte. Die Kräfte werden von dort verschoben.",
            "Measured from the centroid, say to the middle of a splice. The forces are moved from there."
        ));
    }
}

fn fastener(joint: &mut Connection, form: &mut Form) {
    form.section(t!("Verbindungsmittel", "Fastener"));
    form.within("fastener", |form| fasteners::form::walk(&mut joint.fastener, true, form));
    let outer = [joint.layers.first(), joint.layers.last()].into_iter().flatten();
    if outer.filter_map(|part| joint.members.get(part.index())).any(|it| it.material.is_timber() && it.end.is_some()) {
        let label = t!("Außenhölzer gegen Krümmen gehalten", "Outer timbers held against curving");
        form.flag("clamped", label, &mut joint.clamped);
    }
    form.folded_section(t!("Verbindungsmittel: weitere Angaben", "Fastener: more"));
    form.within("fastener", |form| {
        fasteners::form::yield_moment(&mut joint.fastener, form);
        if joint.has_steel() && joint.fastener.kind == FastenerKind::Bolt {
            let label = t!("Gewinde außerhalb der Scherfugen", "Thread clear of the shear planes");
            form.flag("thread_clear", label, &mut joint.fastener.thread_clear);
        }
    });
}
