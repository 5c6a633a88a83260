//! Where the closed forms with a layer do not hold, the user gets a message and no number.

use crate::drawing::Point;
use crate::form::Form;
use crate::joints::Loaded as _;
use crate::joints::dowel::forces::LayerForces;
use crate::joints::dowel::input::DowelJoint;
use crate::joints::fasteners::refusals::unsuited_panel;
use crate::mechanics::fastening::capacity::stack::Stack;
use crate::mechanics::fastening::parts::fastener::Method;
use crate::mechanics::fastening::parts::loading::{Loading, in_planes};
use crate::mechanics::fastening::parts::tags::{Purpose, Tag};
use crate::standards::annex::Rules;
use crate::standards::johansen::{Bed, DOUBLE, Pair, SINGLE};
use crate::standards::layered::Layered;
use crate::text::Message;

pub fn refuse_uncovered(joint: &DowelJoint, form: &mut Form) {
    let Some(sheet) = joint.sheet() else { return };
    let mut refuse = |field: &str, reason| form.refuse(&format!("{}.{field}", sheet.name), reason);
    if joint.interlayer.and(joint.reinforcement).is_some() {
        refuse(
            "thickness",
            msg!(
                "Zwischenschicht und Verstärkung zugleich sind nicht erfasst.",
                "An interlayer and a reinforcement together are not covered."
            ),
        );
    }
    if joint.planes() > 2 || !joint.layers.iter().all(|layer| layer.is_timber()) || joint.method == Method::Simplified {
        refuse("thickness", not_covered());
    }
    if sheet.material.and(sheet.f_h).is_some() {
        refuse(
            "material",
            msg!("Geben Sie entweder einen Werkstoff oder f_h an.", "Give either a material or f_h, not both."),
        );
    }
    if sheet.material.is_some_and(|panel| !panel.suits(joint.service_class)) {
        refuse("material", unsuited_panel());
    }
}

fn not_covered() -> Message {
    msg!(
        "Zwischenschicht und Verstärkung sind nur ein- oder symmetrisch zweischnittig erfasst, Holz auf Holz, und nicht im vereinfachten Verfahren.",
        "An interlayer or reinforcement is covered only in single or symmetric double shear, timber to timber, and not in the simplified method."
    )
}

/// What can only be judged for each combination: its symmetry, and the strengths at its angles.
pub fn refuse_beyond_validity(joint: &DowelJoint, form: &mut Form) {
    let rules = Rules::default();
    let Some((sheet, stack)) =
        joint.sheet().and_then(|sheet| Some((sheet, Stack::<f64>::new(joint.assembly(), &rules)?)))
    else {
        return;
    };
    let (loading, mut forces) = (LayerForces::new(joint), Vec::new());
    for row in (0..joint.loads.len()).filter(|&row| joint.loads[row].case.enabled) {
        loading.resolve(row, &mut forces);
        let reason = match (joint.planes() > 1 && !stack.frame.is_symmetric(&forces), invalid_mode(&stack, &forces)) {
            (true, _) => not_covered(),
            (_, Some("f" | "k")) => msg!(
                "Die Verstärkung ist zu dick oder zu fest: Die Fließgelenke lägen in ihr statt im Holz (2 m ≥ z ist verletzt).",
                "The reinforcement is too thick or too strong: the hinges would lie in it and not in the timber (2 m ≥ z is broken)."
            ),
            (_, Some(letter)) => msg!(
                "Die Verstärkung ist zu stark für so dünnes Holz: Versagensart {} bräuchte eine negative Länge.",
                "The reinforcement is too strong for timber this thin: mode {} would need a negative length.",
                letter
            ),
            _ => continue,
        };
        return form.refuse(
            &format!("{}.thickness", sheet.name),
            msg!("{} (Kombination „{}“)", "{} (combination “{}”)", reason, joint.actions().title(row)),
        );
    }
}

/// The letter of a mode whose closed form does not hold; that with two hinges before any other.
fn invalid_mode(stack: &Stack<f64>, forces: &[Point]) -> Option<&'static str> {
    let modes = if stack.assembly.planes() == 1 { &SINGLE[..] } else { &DOUBLE[..] };
    in_planes(forces).enumerate().find_map(|(i, force)| {
        let tag = Tag(i, Purpose::Plane { symmetric: true });
        let [Some(a), Some(b)] = stack.beds(tag, stack.angles(tag, force)) else { return None };
        let beds: [Bed<f64>; 2] = if i == 0 { [a, b] } else { [b, a] };
        let layered = Layered::new(Pair::new(stack.pin, beds, modes.len() == DOUBLE.len()), stack.lining?);
        modes.iter().rfind(|mode| !layered.holds_for(mode.mechanism)).map(|mode| mode.letter)
    })
}
