//! The members' forces, their groups and springs, and the anchors' forces.

use crate::formula::Unit;
use crate::joints::Stiffness;
use crate::joints::node::checks::base::Standing;
use crate::joints::node::input::Node;
use crate::joints::node::limb::Limb;
use crate::joints::node::loads::balance::Balance;
use crate::joints::node::shapes::Shapes;
use crate::mechanics::forces::stiffness;
use crate::standards::annex::Rules;
use crate::text::Message;
use crate::verdict::{Peak, Printed, Table};

/// Each member against the plates. `planes` are those of the first.
pub fn springs(node: &Node, shapes: &Shapes) -> Option<Stiffness> {
    let of_member = |k: usize| {
        Limb::unloaded(node, shapes, k).main.modelled(&Rules::default(), |statics, stack| {
            let planes =
                (0..stack.assembly.planes()).filter_map(|plane| stiffness::in_plane(statics.joint, stack, plane));
            let own = stiffness::springs(statics, stack).first().map(|it| [it.k_ser, it.k_u, it.k_phi, it.k_phi_u]);
            Some((Vec::from_iter(planes), own?))
        })?
    };
    let (mut planes, members): (Vec<_>, _) = (0..node.members.len()).map(of_member).collect::<Option<_>>()?;
    let clearance = node.hole().max(node.fastener.hole_in_timber()) - node.fastener.diameter;
    Some(Stiffness { planes: planes.swap_remove(0), members, clearance })
}

pub fn pair(x: f64, y: f64) -> Message {
    join!("({};\u{a0}{})", Unit::Length.figure(x), Unit::Length.figure(y))
}

pub fn groups(node: &Node, shapes: &Shapes) -> Option<Table> {
    let head = [
        t!("Bauteil", "Member"),
        t!("Stifte", "Fasteners"),
        t!("s [mm]"),
        t!("K_ser [N/mm]"),
        t!("K_u [N/mm]"),
        t!("K_φ,ser [kNm/rad]"),
        t!("K_φ,u [kNm/rad]"),
    ];
    let title =
        t!("Stiftgruppen und ihre Steifigkeit für das Stabwerk", "The groups, and their stiffness for the frame model");
    let (mut table, springs) =
        (Table { printed: Printed::Always, ..Table::with_head(title, &head) }, springs(node, shapes)?);
    for (k, (timber, [k_ser, k_u, k_phi, k_phi_u])) in shapes.timbers.iter().zip(springs.members).enumerate() {
        let place = [node.label(k), timber.places.len().into(), Unit::Length.figure(timber.distance)];
        let sliding = [k_ser, k_u].map(|it| Unit::Stiffness.figure(it));
        let turning = [k_phi, k_phi_u].map(|it| Unit::RotationalStiffness.figure(it));
        table.row(false, place.into_iter().chain(sliding).chain(turning).collect());
    }
    let layers = Message::list(node.layers().iter().map(|part| Unit::Length.figure(part.thickness)).collect(), " + ");
    table.remarks.push(msg!(
        "s reicht vom Knotenpunkt zum Schwerpunkt der Gruppe; dort liegen die Federn, ohne das Lochspiel von {}. Lagen: {} mm. Ecken des Blechs: {}.",
        "s runs from the node point to the group's centroid, where the springs lie, without the hole clearance of {}. Layers: {} mm. Corners of the plate: {}.",
        Unit::Length.show(springs.clearance),
        layers,
        Message::list(shapes.plate.corners.iter().map(|it| pair(it.x, it.y)).collect(), " ")
    ));
    Some(table)
}

pub fn forces(node: &Node, row: usize) -> Table {
    let title =
        msg!("Kräfte im Knotenpunkt, Kombination „{}“", "Forces at the node point, combination “{}”", node.title(row));
    let mut table = Table::with_head(title, &[t!("Bauteil", "Member"), t!("N [kN]"), t!("V [kN]"), t!("M [kNm]")]);
    for (k, forces) in Balance::of(node).each(&node.loads[row].forces).into_iter().enumerate().take(node.members.len())
    {
        let figures = forces
            .into_iter()
            .zip([Unit::Force, Unit::Force, Unit::Moment])
            .map(|(it, unit)| unit.figure(unit.to_base(it)));
        table.row(false, [node.label(k)].into_iter().chain(figures).collect());
    }
    table
}

/// For whoever checks the anchors and the concrete.
pub fn anchors(node: &Node, shapes: &Shapes) -> Option<Table> {
    let (standing, base) =
        Standing::<f64>::of(node, shapes).zip(node.base.as_ref()).filter(|_| node.forces_act_together())?;
    let (mut tensions, mut shear, mut pressed) = (vec![Peak::NONE; base.anchors.len()], Peak::NONE, Peak::NONE);
    for (row, load) in node.loads.iter().enumerate().filter(|(_, load)| load.case.enabled) {
        let forces = standing.forces(&load.forces);
        let holding = standing.holding(forces);
        tensions
            .iter_mut()
            .enumerate()
            .for_each(|(i, peak)| peak.offer(standing.tension(&holding, i).unwrap_or_default(), row));
        shear.offer(forces[0].abs(), row);
        pressed.offer(holding.pressed.map_or(0.0, |it| it[0]), row);
    }
    let head = [t!("Kraft", "Force"), t!("Größtwert [kN]", "Largest [kN]"), t!("Kombination", "Combination")];
    let mut table = Table {
        printed: Printed::Always,
        ..Table::with_head(t!("Kräfte auf das Fundament", "Forces on the foundation"), &head)
    };
    // Anchors at one x have one force.
    let at_x = |x: f64| base.anchors.iter().filter(move |it| it[0] == x);
    let of_anchors =
        base.anchors.iter().zip(tensions).filter(|(it, _)| at_x(it[0]).next() == Some(it)).map(|(it, peak)| {
            let places = Message::list(at_x(it[0]).map(|it| pair(it[0], it[1])).collect(), " ");
            (msg!("Zug je Anker {}", "Tension in each anchor {}", places), peak)
        });
    let others = [
        (msg!("Querkraft, alle Anker", "Shear, all anchors"), shear),
        (msg!("Druck unter der Platte", "Compression under the plate"), pressed),
    ];
    for (name, Peak { utilisation: force, load }) in of_anchors.chain(others) {
        table
            .row(false, vec![name, Unit::Force.figure(force), if force > 0.0 { node.title(load) } else { "–".into() }]);
    }
    table.remarks.push(msg!(
        "Bemessungswerte bei starrer Fußplatte, ohne Abstützkräfte.",
        "Design values for a rigid base, without prying."
    ));
    Some(table)
}
