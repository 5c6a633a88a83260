//! Fasteners, panels and methods that cannot be calculated.

use crate::form::Form;
use crate::mechanics::fastening::parts::assembly::{Assembly, LAYER_LIMIT};
use crate::standards::fasteners::FastenerKind;
use crate::text::Message;

pub fn unsuited_panel() -> Message {
    msg!(
        "OSB und Spanplatten sind in Nutzungsklasse 3 nicht zulässig.",
        "OSB and particleboard are not permitted in service class 3."
    )
}

pub fn fastener(assembly: &Assembly, form: &mut Form) {
    let fastener = &assembly.fastener;
    let threaded = matches!(fastener.kind, FastenerKind::Screw | FastenerKind::ThreadedRod);
    if threaded && fastener.core_diameter.is_some_and(|core| 1.1 * core > fastener.diameter) {
        form.refuse(
            "fastener.core_diameter",
            msg!(
                "Der Kern muss deutlich dünner sein als das Gewinde: höchstens d / 1,1.",
                "The core must be clearly thinner than the thread: at most d / 1.1."
            ),
        );
    }
    if fastener.has_rope() && fastener.f_ax_rk.is_none() {
        let washer = fastener.washer_diameter.filter(|_| fastener.kind.has_washers());
        if washer.is_some_and(|washer| washer <= fastener.diameter + 1.0) {
            form.refuse("fastener.washer_diameter", small_washer());
        }
        if fastener.f_u.is_none() && fastener.kind != FastenerKind::Nail || assembly.timbers().next().is_none() {
            form.refuse(
                "fastener.f_ax_rk",
                msg!(
                    "Ohne f_u oder ohne eine Lage aus Holz muss dieser Wert angegeben werden.",
                    "Without f_u or without a timber layer, this value must be given."
                ),
            );
        }
    }
}

pub fn not_simplified(combination: Message) -> Message {
    msg!(
        "Das vereinfachte Verfahren gilt nur für zwei Lagen oder symmetrische Pakete. In Kombination „{}“ sind Lagen oder Kräfte unsymmetrisch.",
        "The simplified method holds only for two layers or a symmetric stack. In combination “{}”, the layers or forces are unsymmetric.",
        combination
    )
}

pub fn small_washer() -> Message {
    msg!(
        "Die Scheibe muss größer sein als die Bohrung (d + 1 mm).",
        "The washer must be larger than the hole (d + 1 mm)."
    )
}

pub fn narrow_hole() -> Message {
    msg!("Das Loch ist enger als das Verbindungsmittel.", "The hole is narrower than the fastener.")
}

pub fn layer_count(count: usize) -> Message {
    msg!(
        "Ein Paket hat 2 bis {} Lagen, dieses hat {}.",
        "A stack has 2 to {} layers; this one has {}.",
        LAYER_LIMIT,
        count
    )
}

/// `second` counts from 0.
pub fn steel_on_steel(second: usize) -> Message {
    msg!(
        "Die Lagen {} und {} sind beide Stahl. Zwischen zwei Blechen muss Holz liegen.",
        "Layers {} and {} are both steel. Two steel layers cannot lie side by side.",
        second,
        second + 1
    )
}
