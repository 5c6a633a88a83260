//! Fasteners, panels and methods that cannot be calculated.

use crate::form::Form;
use crate::formula::Unit;
use crate::mechanics::fastening::parts::assembly::{Assembly, LAYER_LIMIT, Ply};
use crate::mechanics::geometry::parts::{Fastened, Group};
use crate::mechanics::geometry::pattern::Shape;
use crate::mechanics::geometry::rows::SLACK;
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

/// A fastener that does not suit the layers that it runs through.
pub fn in_the_stack(joint: &Fastened, form: &mut Form) {
    let (fastener, assembly) = (&joint.fastener, joint.single());
    self::fastener(&assembly, form);
    if joint.clamps.is_some_and(|clamps| clamps.washer() <= clamps.hole()) {
        form.refuse("clamps.washer_diameter", small_washer());
    }
    if joint.has_steel() && fastener.kind == FastenerKind::Staple {
        form.refuse(
            "fastener.kind",
            msg!("Klammern lassen sich nicht durch Stahl treiben.", "Staples cannot be driven through steel."),
        );
    } else if joint.has_steel() && fastener.f_u.is_none() {
        form.refuse(
            "fastener.f_u",
            msg!("Neben einem Stahlblech wird dieser Wert gebraucht.", "Beside a steel plate this value is needed."),
        );
    }
    let is_cut_short = |(layer, ply): (usize, &Ply)| {
        let shortened = ply.thickness < joint.layers[layer].thickness;
        (ply.thickness < 0.5 || shortened && (ply.material.is_steel() || fastener.kind.has_washers())).then_some(layer)
    };
    if let Some(layer) = assembly.layers.iter().enumerate().find_map(is_cut_short) {
        let reason = msg!(
            "Das Verbindungsmittel ist zu kurz für {}: Alle Lagen zusammen sind {} dick.",
            "The fastener is too short for {}: all layers together are {} thick.",
            assembly.layers[layer].name.clone(),
            Unit::Length.show(joint.thickness())
        );
        let hint = joint.suits_both_faces() && !joint.both_faces;
        let hint = hint.then(|| msg!("Oder wählen Sie „Von beiden Seiten“.", "Or choose “From both faces”."));
        form.refuse("fastener.length", Message::list([reason].into_iter().chain(hint).collect(), " "));
    }
    let (point, head) = (assembly.point_layer(), assembly.head_layer());
    let is_computed = fastener.has_rope() && fastener.f_ax_rk.is_none() && fastener.kind.has_point();
    for layer in [point, head].into_iter().filter(|_| is_computed) {
        let ply = &assembly.layers[layer];
        if ply.material.is_steel() && layer == point {
            form.refuse(
                "fastener.f_ax_rk",
                msg!("Die Spitze liegt in Stahl; geben Sie den Wert an.", "The point lies in steel; give this value."),
            );
        } else if ply.rho_k.is_none() && !ply.material.is_steel() {
            let reason =
                msg!("Für die Seilwirkung wird die Rohdichte gebraucht.", "The rope effect needs the density.");
            form.refuse(&format!("members.{}.density", joint.layers[layer].index()), reason);
        }
    }
}

/// Its number and its place.
pub fn fastener_name(group: &Group, i: usize) -> Message {
    let place = if group.shape() == Shape::Points { group.entered_places() } else { group.places() }[i];
    join!("{} ({}; {})", i + 1, Unit::Length.figure(place.x), Unit::Length.figure(place.y))
}

/// The field and the reason, where two holes of the diameter `widest` touch.
pub fn touching(group: &Group, widest: f64) -> Option<(String, Message)> {
    let entered = group.entered_places();
    let mut pairs = (0..entered.len()).flat_map(|b| (0..b).map(move |a| (a, b)));
    let (a, b) = pairs.find(|&(a, b)| (entered[a] - entered[b]).length() <= widest + SLACK)?;
    let field = match group.shape() {
        Shape::Points => format!("group.points.{b}.0"),
        Shape::Circles => "group.circles.0.radius".into(),
        Shape::Grid if b < group.per_row as usize => "group.a1".into(),
        Shape::Grid => "group.a2".into(),
    };
    let reason = msg!(
        "Die Verbindungsmittel {} und {} liegen an derselben Stelle, oder ihre Löcher berühren sich.",
        "Fasteners {} and {} lie in one place, or their holes touch.",
        fastener_name(group, a),
        fastener_name(group, b)
    );
    Some((field, reason))
}

pub fn lone_moment() -> Message {
    msg!("Ein einzelnes Verbindungsmittel kann kein Moment aufnehmen.", "One fastener cannot carry a moment.")
}
