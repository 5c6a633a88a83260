//! Every way in which a dowel-type joint can fail. It knows the fasteners only, so the members stay open.

use super::forces::LayerForces;
use crate::formula::Unit;
use crate::mechanics::fastening::{self, capacity::stack::Stack, sweep::peaks::Peaks};
use crate::standards::annex::Annex;
use crate::standards::fasteners::FastenerKind;
use crate::standards::layered::Attachment;
use crate::standards::spacing::SPACINGS;
use crate::text::Message;
use crate::verdict::{Reach, Scope, Verdict};

/// `not_given` are the symbols of the distances that are missing.
pub fn of(
    stack: &Stack<f64>,
    loading: &LayerForces,
    peaks: &Peaks,
    not_given: Vec<Message>,
    verdict: &Verdict,
) -> Reach {
    let (mut scope, assembly) = (Scope::of(verdict), &stack.assembly);
    fastening::scope::add(stack, loading, peaks, &mut scope);
    scope
        .entry("distances", t!("Abstände", "distances"))
        .open_if(!not_given.is_empty(), msg!("{} nicht angegeben", "{} not given", Message::list(not_given, ", ")))
        .checked_by(SPACINGS.map(|(name, _)| format!("spacing_{name}")));
    if stack.rules.annex == Annex::De && assembly.fasteners == 1 && !assembly.fastener.kind.has_point() {
        scope.entry("single_fastener", t!("einzelner Stabdübel oder Bolzen", "a single dowel or bolt")).open_if(
            true,
            t!(
                "voll angesetzt; allein hat er nach dem Anhang die Hälfte",
                "counted in full; on its own the annex allows half"
            ),
        );
    }
    lining(stack, &mut scope);
    scope.entry("net", t!("Nettoquerschnitte und Schub", "net sections and shear"));
    scope.entry("splitting", t!("Spalten und Querzug", "splitting"));
    let no_steel = t!("kein Stahlblech", "no steel plate");
    scope.entry("block", t!("Blockscheren", "block shear")).ruled_out_if(!assembly.has_steel(), no_steel);
    scope.entry("plates", t!("die Stahlbleche", "the steel plates")).ruled_out_if(!assembly.has_steel(), no_steel);
    scope.entry("moment", t!("ein Moment auf die Gruppe", "a moment on the group"));
    scope
        .reach()
        .headed(t!("Verbindungsmittel erfüllt; Bauteile nicht nachgewiesen", "Fasteners pass; members not checked"))
}

fn lining(stack: &Stack<f64>, scope: &mut Scope) {
    let Some(lining) = stack.lining else { return };
    if lining.attachment == Attachment::Reinforcement {
        scope
            .entry("lining", t!("Geltungsbereich der Verstärkung", "range of the reinforcement"))
            .checked_by(["hinges_in_timber", "no_negative_length"]);
    }
    let legs = if stack.assembly.fastener.kind == FastenerKind::Staple { 2.0 } else { 1.0 };
    let each = legs * lining.bearing(stack.pin.d);
    let force = msg!(
        "f_h · s · d = {} je Verbindungsmittel, zusammen {}, charakteristisch",
        "f_h · s · d = {} for each fastener, {} in all, characteristic",
        Unit::Force.show(each),
        Unit::Force.show(each * f64::from(stack.assembly.fasteners))
    );
    scope
        .entry("bond", t!("Verbund jeder Schicht mit ihrem Holz", "the bond of each layer to its member"))
        .ruled_out_if(lining.attachment == Attachment::Loose, t!("die Schicht liegt lose", "the layer lies loose"))
        .open_if(true, force);
}
