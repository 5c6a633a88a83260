//! The fields of a node.

mod help;

mod member;

mod steel;

use super::checks::member::TRUSS_LENGTH;
use super::input::{Analysis, Node};
use crate::form::{Choice, Form, Item, Limits, Look};
use crate::joints::fasteners;
use crate::mechanics::fastening::parts::assembly::THICKNESSES;
use crate::mechanics::geometry::parts::Clamps;
use crate::standards::fasteners::FastenerKind;

pub fn walk(node: &mut Node, form: &mut Form) {
    form.section(t!("Knoten", "Node"));
    let width = quantity!("b", Length, "Breite der Hölzer", "Width of the timbers");
    form.help(help::WIDTH).number("width", width, THICKNESSES, &mut node.width);
    form.help(fasteners::help::METHOD).choice("method", t!("Verfahren", "Method"), &mut node.method);
    node.service_class.form(form);
    form.help(help::BRACED).flag("braced", t!("Seitlich gehalten", "Braced out of its plane"), &mut node.braced);
    truss(node, form);
    node.keeping_the_balance(|node| {
        form.help(help::ENVELOPE).flag(
            "envelope",
            t!("Die Kräfte sind Umhüllende", "The forces are envelopes"),
            &mut node.envelope,
        );
    });
    member::walk(node, form);
    steel::plates(node, form);
    fastener(node, form);
    steel::base(node, form);
    fasteners::fire::form::walk(&mut node.fire, true, form);
}

fn truss(node: &mut Node, form: &mut Form) {
    let (limits, blank) = (Limits::new(1.0, 500.0), t!("keins", "none"));
    form.help(help::TRUSS_LENGTH).optional("truss_length", TRUSS_LENGTH, limits, blank, &mut node.truss_length);
    if node.truss_length.is_some() || node.analysis.is_some() {
        let items = [Item::new("", t!("Wählen …", "Choose …"))].into_iter().chain(Item::all::<Analysis>()).collect();
        let (label, current) = (t!("Berechnung", "Analysis"), node.analysis.map_or("", Analysis::key));
        if let Some(picked) = form.help(help::ANALYSIS).look(Look::SelfEvident).pick("analysis", label, current, items)
        {
            node.analysis = Analysis::from_key(&picked);
        }
    }
}

fn fastener(node: &mut Node, form: &mut Form) {
    form.section(t!("Verbindungsmittel", "Fastener"));
    form.within("fastener", |form| {
        fasteners::form::walk(&mut node.fastener, true, form);
        fasteners::form::yield_moment(&mut node.fastener, form);
        fasteners::form::thread_clear(&mut node.fastener, form);
    });
    let (was, mut clamped) = [node.clamped || node.clamps.is_some(); 2].into();
    let label = t!("Außenhölzer gegen Krümmen gehalten", "Outer timbers held against curving");
    form.help(fasteners::help::CLAMPED).flag("clamped", label, &mut clamped);
    if clamped != was {
        (node.clamped, node.clamps) = (clamped, None);
    }
    if node.clamps.is_some() || clamped && node.fastener.kind == FastenerKind::Dowel {
        let height = node.members.iter().map(|it| it.height).fold(f64::INFINITY, f64::min);
        let label = t!("Mit Klemmbolzen in jedem endenden Holz", "With clamping bolts in each timber that ends");
        form.help(fasteners::help::CLAMPS).toggle("clamps", label, &mut node.clamps, || Clamps::usual(height));
    }
    node.clamps.iter_mut().for_each(|clamps| fasteners::form::clamps(clamps, form));
}
