//! The fields of a dowel-type joint, apart from its layers.

use super::input::DowelJoint;
use super::templates::Template;
use super::{lining, pattern_form, stack_form};
use crate::form::Form;
use crate::joints::fasteners;

pub fn walk(joint: &mut DowelJoint, form: &mut Form) {
    form.section(t!("Verbindung", "Joint"));
    form.help(fasteners::help::METHOD).choice("method", t!("Verfahren", "Method"), &mut joint.method);
    joint.service_class.form(form);
    if let Some(template) = form.template::<Template>() {
        *joint = template.joint();
    }
    form.section(t!("Verbindungsmittel", "Fastener"));
    form.within("fastener", |form| fasteners::form::walk(&mut joint.fastener, false, form));
    form.section(t!("Anordnung, Reihen in Faserrichtung", "Pattern, rows along the grain"));
    form.within("pattern", |form| pattern_form::walk(&mut joint.pattern, joint.fastener.driving(), form));
    stack_form::walk(joint, form);
    if joint.planes() <= 2 || joint.sheet().is_some() {
        lining::form::walk(joint, form);
    }
}
