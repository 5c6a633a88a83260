//! The fields of a screw, and what no screw can be.

use super::help;
use crate::form::{Form, Item, Limits, Look};
use crate::formula::{Quantity, Unit};
use crate::joints::round_up;
use crate::mechanics::screw::input::{
    CORE, DIAMETER, Distance, F_AX_K, F_HEAD, F_TENS, F_Y, HEAD, LENGTH, Least, Screw, THREAD,
};
use crate::mechanics::screw::products::Product;
use crate::standards::fasteners::M_Y;
use crate::standards::grade::{Family, Properties};
use crate::text::Text;

pub const LENGTHS: Limits = Limits::new(20.0, 3000.0);
const SPACINGS: Limits = Limits::new(5.0, 2000.0);
pub const MOST_IN_LINE: u32 = 20;
const ROWS: &Quantity = quantity!("m", Count, "Nebeneinander", "Side by side");
pub const PER_ROW: &Quantity = quantity!("n", Count, "Hintereinander", "In a row");
pub const A_1: &Quantity = quantity!("a_1", Length, "Abstand längs", "Spacing along");
pub const A_2: &Quantity = quantity!("a_2", Length, "Abstand quer", "Spacing across");

/// What the screw has to do, and so which of its values count.
#[derive(Clone, Copy, Default)]
pub struct Duty {
    pub is_pushed: bool,
    pub is_sheared: bool,
    pub holds_by_head: bool,
    /// Its own least distances apply.
    pub keeps_distances: bool,
}

/// Opens sections of its own.
pub fn walk(screw: &mut Screw, title: Text, duty: Duty, form: &mut Form) {
    form.section(title);
    form.within("screw", |form| {
        product(screw, form);
        form.help(help::NAME).text("name", t!("Bezeichnung", "Name"), &mut screw.name);
        form.help(help::DIAMETER).number("diameter", DIAMETER, Limits::new(3.0, 24.0), &mut screw.diameter);
        let mut length = screw.length;
        form.help(help::LENGTH).number("length", LENGTH, LENGTHS, &mut length);
        if length != screw.length {
            screw.set_length(length);
        }
        form.help(help::THREAD).required("thread_length", THREAD, Limits::new(5.0, 3000.0), &mut screw.thread_length);
        form.help(help::DIAMETER).number("core_diameter", CORE, Limits::new(1.0, 24.0), &mut screw.core_diameter);
        values(screw, duty, form);
        form.help(help::APPROVAL).look(Look::Implied).text(
            "approval",
            t!("Zulassung", "Approval"),
            &mut screw.approval,
        );
        driving(screw, form);
        if duty.keeps_distances || screw.least != Least::default() {
            distances(screw, form);
        }
    });
}

/// How many stand behind each other along the grain, and how many side by side; each with its spacing.
pub fn grid(screw: &Screw, [along, across]: [(&mut u32, &mut Option<f64>); 2], form: &mut Form) {
    line(across, ["rows", "a2"], [ROWS, A_2], screw.least(Distance::Across), form);
    line(along, ["per_row", "a1"], [PER_ROW, A_1], screw.least(Distance::Along), form);
}

/// A second screw brings up the spacing, at `usual`.
pub fn line(
    (count, spacing): (&mut u32, &mut Option<f64>),
    names: [&str; 2],
    quantities: [&'static Quantity; 2],
    usual: f64,
    form: &mut Form,
) {
    let before = *count;
    form.help(help::GRID).count(names[0], quantities[0], 1, MOST_IN_LINE, count);
    if *count > 1 {
        *spacing = spacing.or((*count != before).then(|| round_up(usual, 5.0)));
        form.help(help::GRID).required(names[1], quantities[1], SPACINGS, spacing);
    }
}

fn product(screw: &mut Screw, form: &mut Form) {
    let item = |it: Product| Item::new(it.key(), join!("{} ({})", it.key(), it.range.approval));
    let items = [Item::new("", t!("Andere Schraube", "Another screw"))].into_iter().chain(Product::all().map(item));
    let current = Product::of(screw).map(Product::key).unwrap_or_default();
    let picked = form.help(help::PRODUCT).look(Look::Implied).pick(
        "product",
        t!("Produkt", "Product"),
        &current,
        items.collect(),
    );
    match picked.map(|key| Product::with_key(&key)) {
        Some(Some(product)) => *screw = product.in_place_of(screw),
        Some(None) if !current.is_empty() => (screw.name, screw.approval) = Default::default(),
        _ => {}
    }
}

/// One that does not count is not shown, unless it is out of its range.
fn values(screw: &mut Screw, duty: Duty, form: &mut Form) {
    let (none, strengths) = (t!("fehlt", "none"), Limits::new(1.0, 50.0));
    form.help(help::F_AX_K).optional("f_ax_k", F_AX_K, strengths, t!("Gl. 8.38", "eq. 8.38"), &mut screw.f_ax_k);
    form.help(help::F_TENS).number("f_tens", F_TENS, Limits::new(0.5, 500.0), &mut screw.f_tens);
    let rare = [
        (duty.holds_by_head, help::F_HEAD, "head_diameter", HEAD, Limits::new(3.0, 100.0), &mut screw.head_diameter),
        (duty.holds_by_head, help::F_HEAD, "f_head", F_HEAD, strengths, &mut screw.f_head),
        (duty.is_pushed, help::F_Y, "f_y", F_Y, Limits::new(100.0, 2000.0), &mut screw.f_y),
        (duty.is_sheared, help::M_Y, "m_y", M_Y, Limits::new(100.0, 2e6), &mut screw.m_y),
    ];
    for (counts, help, name, quantity, limits, value) in rare {
        if counts || value.is_some_and(|it| !limits.admits(it)) {
            form.help(help).optional(name, quantity, limits, none, value);
        }
    }
    let label = t!("k_ax und n_ef nach Zulassung", "k_ax and n_ef by the approval");
    form.help(help::ETA_RULES).flag("eta_rules", label, &mut screw.eta_rules);
}

fn driving(screw: &mut Screw, form: &mut Form) {
    form.help(help::DRIVING).look(Look::Implied).flag(
        "predrilled",
        t!("Vorgebohrt", "Predrilled"),
        &mut screw.predrilled,
    );
    if !screw.predrilled {
        let (before, label) =
            (screw.drills_itself() == Some(true), t!("Selbstbohrend nach Zulassung", "Self-drilling by its approval"));
        let mut now = before;
        form.help(help::DRIVING).look(Look::Implied).flag("self_drilling", label, &mut now);
        if now != before {
            screw.self_drilling = Some(now);
        }
    }
}

fn distances(screw: &mut Screw, form: &mut Form) {
    const FIELDS: [(&str, &Quantity); 5] = [
        ("least.a1", quantity!("", Factor, "Längs a_1/d", "Along a_1/d")),
        ("least.a2", quantity!("", Factor, "Quer a_2/d", "Across a_2/d")),
        ("least.a1_cg", quantity!("", Factor, "Ende a_1,CG/d", "End a_1,CG/d")),
        ("least.a2_cg", quantity!("", Factor, "Rand a_2,CG/d", "Edge a_2,CG/d")),
        ("least.thickness", quantity!("", Factor, "Holzdicke t/d", "Thickness t/d")),
    ];
    form.section(t!("Mindestabstände", "Least distances"));
    for (distance, (name, quantity)) in Distance::ALL.into_iter().zip(FIELDS) {
        let (limits, blank) = (Limits::new(1.5, 50.0), t!("Tabelle 8.6", "table 8.6"));
        form.help(help::LEAST).usually(distance.standard()).optional(
            name,
            quantity,
            limits,
            blank,
            screw.least.of(distance),
        );
    }
}

/// `form` stands where [`walk`] was called.
pub fn refuse_impossible(screw: &Screw, duty: Duty, timbers: &[Properties], form: &mut Form) {
    let d = Unit::Length.after(screw.diameter.into());
    if screw.core_diameter >= screw.diameter {
        let reason = msg!(
            "Der Kern muss dünner sein als das Gewinde, d = {}.",
            "The core must be thinner than the thread, d = {}.",
            d.clone()
        );
        form.refuse("screw.core_diameter", reason);
    }
    if duty.holds_by_head && screw.head_diameter.is_some_and(|head| head <= screw.diameter) {
        let reason = msg!(
            "Der Kopf muss breiter sein als das Gewinde, d = {}.",
            "The head must be wider than the thread, d = {}.",
            d
        );
        form.refuse("screw.head_diameter", reason);
    }
    if duty.holds_by_head && screw.f_head.is_some() && screw.head_diameter.is_none() {
        form.refuse(
            "screw.head_diameter",
            msg!("Zu f_head,k gehört dieser Wert.", "With f_head,k, this value is needed."),
        );
    }
    if screw.shank() < 0.0 {
        form.refuse(
            "screw.thread_length",
            msg!("Das Gewinde ist länger als die Schraube.", "The thread is longer than the screw."),
        );
    }
    if duty.is_pushed && !screw.is_fully_threaded() {
        let reason = msg!(
            "Eine Schraube unter Druck braucht ein Vollgewinde; höchstens 2,5 d dürfen glatt sein.",
            "A screw in compression must be fully threaded, with at most 2.5 d left plain."
        );
        form.refuse("screw.thread_length", reason);
    }
    if duty.is_pushed && screw.f_y.is_none() {
        form.refuse(
            "screw.f_y",
            msg!("Eine Schraube unter Druck braucht diesen Wert.", "A screw in compression needs this value."),
        );
    }
    let declared = [("screw.f_ax_k", screw.f_ax_k), ("screw.f_head", screw.f_head.filter(|_| duty.holds_by_head))];
    if timbers.iter().any(|it| it.family == Family::Hardwood) {
        for (path, _) in declared.into_iter().filter(|it| it.1.is_some()) {
            let reason = msg!(
                "Ein Wert für 350 kg/m³ gilt nicht in Laubholz. Lassen Sie das Feld leer.",
                "A value for 350 kg/m³ does not hold in hardwood. Leave the field empty."
            );
            form.refuse(path, reason);
        }
    }
}

/// `room` is the longest that stays within the timber.
pub fn refuse_if_longer(screw: &Screw, room: f64, form: &mut Form) {
    if screw.length > room + 1e-6 {
        let reason = msg!(
            "Die Schraube tritt aus dem Holz aus. Es passen höchstens {}.",
            "The screw leaves the timber. No more than {} fit.",
            crate::verdict::shown_below(room.floor())
        );
        form.refuse("screw.length", reason);
    }
}
