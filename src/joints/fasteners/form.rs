//! The fields of a fastener.

use super::help;
use super::sizes;
use crate::form::{Form, Item, Limits, Look};
use crate::mechanics::fastening::parts::fastener::{
    CORE, DIAMETER, F_HEAD, F_TENS, F_U, Fastener, HEAD, THREAD, WASHER,
};
use crate::mechanics::geometry::parts::Clamps;
use crate::mechanics::timber::clamping::{CLAMP_COUNT, CLAMP_DIAMETER, CLAMP_STRENGTH, CLAMP_WASHER};
use crate::standards::fasteners::{F_AX, FastenerKind, M_Y};

pub const LENGTHS: Limits = Limits::new(5.0, 5000.0);

/// Steel grades with their tensile strength.
pub fn steels(kind: FastenerKind) -> &'static [(&'static str, f64)] {
    match kind {
        FastenerKind::Dowel => &[("S235", 360.0), ("S275", 430.0), ("S355", 490.0)],
        kind if kind.has_washers() => {
            &[("3.6", 300.0), ("4.6 / 4.8", 400.0), ("5.6 / 5.8", 500.0), ("8.8", 800.0), ("10.9", 1000.0)]
        }
        FastenerKind::Staple => &[("800", 800.0)],
        _ => &[("600", 600.0), ("800", 800.0)],
    }
}

/// `has_length`: the joint knows its members, so that penetration and withdrawal follow from a length.
/// Such a joint has many fields, and shows [`yield_moment`] among those that few need.
pub fn walk(fastener: &mut Fastener, has_length: bool, form: &mut Form) {
    let mut kind = fastener.kind;
    if form.help(help::KIND).look(Look::SelfEvident).choice("kind", t!("Art", "Kind"), &mut kind) {
        *fastener = changed_kind(fastener, kind);
    }
    sizes::pick(fastener, has_length, form);
    form.help(help::DIAMETER).number("diameter", DIAMETER, kind.diameters(), &mut fastener.diameter);
    if has_length {
        let length = quantity!("l", Length, "Länge", "Length");
        let blank = t!("durch alle Teile", "through all parts");
        form.help(help::LENGTH).optional("length", length, LENGTHS, blank, &mut fastener.length);
    }
    if matches!(kind, FastenerKind::Screw | FastenerKind::ThreadedRod) {
        let limits = Limits::new(1.0, 30.0);
        form.help(help::CORE_DIAMETER).required("core_diameter", CORE, limits, &mut fastener.core_diameter);
    }
    let strengths = Limits::new(100.0, 2000.0);
    if kind == FastenerKind::Staple {
        form.help(help::STEEL).optional("f_u", F_U, strengths, t!("≥ 800"), &mut fastener.f_u);
    } else {
        let current = steels(kind).iter().find(|steel| Some(steel.1) == fastener.f_u).map_or("", |steel| steel.0);
        let items = steels(kind)
            .iter()
            .map(|steel| Item::new(steel.0, steel.0))
            .chain([Item::new("", t!("Andere", "Other"))])
            .collect();
        if let Some(picked) = form.help(help::STEEL).pick("steel", t!("Stahlsorte", "Steel grade"), current, items) {
            fastener.f_u = steels(kind).iter().find(|steel| steel.0 == picked).map(|steel| steel.1).or(fastener.f_u);
        }
        match fastener.m_y {
            Some(_) => form.help(help::STEEL).optional("f_u", F_U, strengths, t!("–"), &mut fastener.f_u),
            None => form.help(help::STEEL).required("f_u", F_U, strengths, &mut fastener.f_u),
        }
    }
    if !has_length {
        yield_moment(fastener, form);
    }
    if kind == FastenerKind::Nail {
        form.help(help::SHANK).choice("shank", t!("Schaft", "Shank"), &mut fastener.shank);
    }
    if kind.has_point() {
        form.help(help::PREDRILLED).flag("predrilled", t!("Vorgebohrt", "Predrilled"), &mut fastener.predrilled);
    }
    if kind == FastenerKind::Screw && !fastener.predrilled {
        let label = t!("Selbstbohrend nach Zulassung", "Self-drilling by its approval");
        form.help(help::SELF_DRILLING).flag("self_drilling", label, &mut fastener.self_drilling);
    }
    if kind == FastenerKind::Staple {
        let label = t!("Rücken bis 30° zur Faser", "Crown at 30° or less to the grain");
        form.help(help::FLAT_CROWN).flag("flat_crown", label, &mut fastener.flat_crown);
    }
    if kind != FastenerKind::Dowel {
        let label = t!("Seilwirkung ansetzen", "Count the rope effect");
        form.help(help::ROPE_EFFECT).flag("rope_effect", label, &mut fastener.rope_effect);
    }
    let axial = Limits::new(0.0, 1000.0);
    if fastener.has_rope() && kind.has_washers() {
        form.help(help::WASHER_DIAMETER).optional(
            "washer_diameter",
            WASHER,
            Limits::new(8.0, 200.0),
            t!("3 d"),
            &mut fastener.washer_diameter,
        );
        form.help(help::F_AX_RK).optional("f_ax_rk", F_AX, axial, t!("berechnet", "computed"), &mut fastener.f_ax_rk);
    } else if fastener.has_rope() && has_length && fastener.has_withdrawal_rule() {
        form.help(help::F_AX_RK).optional("f_ax_rk", F_AX, axial, t!("berechnet", "computed"), &mut fastener.f_ax_rk);
        if fastener.f_ax_rk.is_none() {
            withdrawal(fastener, form);
        }
    } else if fastener.has_rope() {
        form.help(help::F_AX_RK).required("f_ax_rk", F_AX, axial, &mut fastener.f_ax_rk);
    }
}

pub fn yield_moment(fastener: &mut Fastener, form: &mut Form) {
    form.help(help::M_Y).optional("m_y", M_Y, Limits::new(10.0, 1e7), t!("berechnet", "computed"), &mut fastener.m_y);
}

/// Beside steel.
pub fn thread_clear(fastener: &mut Fastener, form: &mut Form) {
    if fastener.kind == FastenerKind::Bolt {
        let label = t!("Gewinde außerhalb der Scherfugen", "Thread clear of the shear planes");
        form.help(help::THREAD_CLEAR).flag("thread_clear", label, &mut fastener.thread_clear);
    }
}

fn withdrawal(fastener: &mut Fastener, form: &mut Form) {
    let limits = Limits::new(1.0, 100.0);
    form.help(help::HEAD).optional("head_diameter", HEAD, limits, t!("2 d"), &mut fastener.head_diameter);
    if fastener.kind == FastenerKind::Screw {
        let blank = t!("Vollgewinde", "full thread");
        form.help(help::THREAD_LENGTH).optional("thread_length", THREAD, LENGTHS, blank, &mut fastener.thread_length);
        let blank = t!("wie Nagel", "as a nail");
        form.help(help::HEAD).optional("f_head", F_HEAD, Limits::new(0.0, 100.0), blank, &mut fastener.f_head);
        let blank = t!("aus f_u", "from f_u");
        form.help(help::F_TENS).optional("f_tens", F_TENS, Limits::new(0.1, 1000.0), blank, &mut fastener.f_tens);
    }
}

/// A usual fastener of the new kind. Values declared for the old one do not carry over.
fn changed_kind(old: &Fastener, kind: FastenerKind) -> Fastener {
    let (diameter, core) = match kind {
        FastenerKind::Nail => (3.8, None),
        FastenerKind::Screw => (8.0, Some(5.0)),
        FastenerKind::Staple => (1.8, None),
        _ if old.kind.has_point() => (12.0, None),
        _ => (old.diameter, None),
    };
    let core_diameter = core.or((kind == FastenerKind::ThreadedRod).then(|| (diameter * 8.0).floor() / 10.0));
    let same_steels = steels(kind) == steels(old.kind);
    let f_u = old.f_u.filter(|_| same_steels).unwrap_or(steels(kind)[usize::from(kind.has_washers())].1);
    Fastener { core_diameter, predrilled: kind == FastenerKind::Screw, ..Fastener::new(kind, diameter, f_u) }
}

/// A field of each timber, where eq. 8.19 can apply. Returns whether it can.
pub fn splits_easily(fastener: &Fastener, value: &mut bool, form: &mut Form) -> bool {
    let applies = fastener.is_undrilled() && fastener.kind != FastenerKind::Staple;
    if applies {
        let label = t!("Spaltgefährdet (Fichte, Tanne, Douglasie)", "Splits easily (spruce, fir, Douglas fir)");
        form.help(help::SPLITS_EASILY).flag("splits_easily", label, value);
    }
    applies
}

/// Neither box is ticked while nobody has said.
pub fn species(splits_easily: &mut Option<bool>, fastener: &Fastener, form: &mut Form) {
    let [mut splits, mut resists] = [true, false].map(|it| *splits_easily == Some(it));
    if !self::splits_easily(fastener, &mut splits, form) {
        return;
    }
    if splits != (*splits_easily == Some(true)) {
        resists = false;
    }
    let label = t!("Nicht spaltgefährdet (Kiefer, Lärche)", "Does not split easily (pine, larch)");
    form.help(help::SPLITS_EASILY).flag("resists_splitting", label, &mut resists);
    *splits_easily = if resists { Some(false) } else { splits.then_some(true) };
}

pub fn clamps(clamps: &mut Clamps, form: &mut Form) {
    form.within("clamps", |form| {
        form.help(help::CLAMPS).count("count", CLAMP_COUNT, 1, 50, &mut clamps.count);
        form.help(help::CLAMPS).number(
            "diameter",
            CLAMP_DIAMETER,
            FastenerKind::Bolt.diameters(),
            &mut clamps.diameter,
        );
        form.help(help::CLAMPS).number("f_u", CLAMP_STRENGTH, Limits::new(100.0, 2000.0), &mut clamps.f_u);
        let limits = Limits::new(8.0, 200.0);
        let blank = t!("3 d");
        form.help(help::CLAMPS).optional("washer_diameter", CLAMP_WASHER, limits, blank, &mut clamps.washer_diameter);
    });
}

/// Of a member that runs through.
pub fn shear_share(share: &mut Option<f64>, form: &mut Form) {
    let quantity = quantity!("k_V", Factor, "Querkraft zu einer Seite", "Cross force to one side");
    form.help(help::SHEAR_SHARE).optional("shear_share", quantity, Limits::new(0.5, 1.0), t!("1"), share);
}
