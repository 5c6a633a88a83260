//! The members' forces, each fastener's force, the springs, and a sheathing's capacity for each metre.

use crate::drawing::at;
use crate::formula::Unit;
use crate::joints::fasteners::tables::planes_and_modes;
use crate::mechanics::fastening::capacity::stack::Stack;
use crate::mechanics::forces::loading::Forces;
use crate::mechanics::forces::statics::Statics;
use crate::mechanics::forces::stiffness::{in_plane, springs};
use crate::mechanics::geometry::parts::Fastened;
use crate::mechanics::geometry::pattern::Shape;
use crate::mechanics::group::singly::Singly;
use crate::mechanics::ids::CheckId;
use crate::text::Message;
use crate::verdict::{Check, Printed, Table};

/// A larger group is tabulated by its most loaded fasteners.
const FASTENERS_LISTED: usize = 30;

pub fn members(statics: &Statics<f64>, row: usize) -> Table {
    let (joint, load) = (statics.joint, &statics.joint.loads[row]);
    let title = msg!(
        "Kräfte im Schwerpunkt, Kombination „{}“",
        "Forces at the centroid, combination “{}”",
        statics.joint.title(row)
    );
    let mut table = Table::with_head(
        title,
        &[t!("Bauteil", "Member"), t!("b × h [mm]"), t!("N [kN]"), t!("V [kN]"), t!("M [kNm]")],
    );
    for (k, member) in joint.members.iter().enumerate() {
        let action = statics.action(k, load);
        let parts =
            Message::list(joint.layers_of(k).map(|layer| joint.layers[layer].thickness.into()).collect(), " + ");
        let size = if joint.layers_of(k).count() > 1 {
            join!("({}) × {}", parts, member.height)
        } else {
            join!("{} × {}", parts, member.height)
        };
        table.row(
            false,
            vec![
                member.title(k),
                size,
                Unit::Force.figure(action.n),
                Unit::Force.figure(action.v),
                Unit::Moment.figure(action.m),
            ],
        );
    }
    table.remarks.push(msg!("Das letzte Bauteil gleicht aus.", "The last member takes the balance."));
    table
}

/// The forces, the planes and the modes that `check` uses: those of the group, or of the one fastener that governs.
pub fn of_fasteners(statics: &Statics<f64>, stack: &Stack<f64>, check: &Check) -> Option<Vec<Table>> {
    let (joint, row, singly) = (statics.joint, check.load?, Singly::new(statics));
    let is_alone = check.id == CheckId::Fastener.key();
    let governing = is_alone.then(|| singly.governing(&stack.rules, row)).flatten();
    let planes = match governing {
        Some(fastener) => {
            let one = Stack::new(joint.under_moment(), &stack.rules)?;
            let loaded = one.loaded_in_full(&singly.forces, singly.forces.row_of(row, fastener));
            planes_and_modes(&one, &loaded, check, joint.title(row))
        }
        None => {
            planes_and_modes(stack, &stack.loaded_in_full(&Forces::on_group(statics), row), check, joint.title(row))
        }
    };
    Some(fasteners(statics, row, governing).into_iter().chain(planes).collect())
}

/// What the first member exerts on each fastener; only under a moment, since they are all alike without one.
fn fasteners(statics: &Statics<f64>, row: usize, governing: Option<usize>) -> Option<Table> {
    let load = &statics.joint.loads[row];
    let member = (0..statics.joint.members.len()).find(|&k| statics.action(k, load).turns())?;
    let (action, plan) = (statics.action(member, load), &statics.layout.members[member]);
    let force = |i: usize| {
        let [along, across] = statics.on_fastener(member, action, i);
        plan.in_joint(at(along, across))
    };
    let mut listed: Vec<usize> = (0..plan.places.len()).collect();
    listed.sort_by(|&a, &b| {
        (Some(b) == governing).cmp(&(Some(a) == governing)).then(force(b).length().total_cmp(&force(a).length()))
    });
    listed.truncate(FASTENERS_LISTED);
    listed.sort_unstable();
    let title = msg!(
        "Kräfte von {} auf die Stifte, Kombination „{}“",
        "Forces of {} on the fasteners, combination “{}”",
        statics.joint.members[member].mention(member),
        statics.joint.title(row)
    );
    let mut table = Table::with_head(
        title,
        &[t!("Nr.", "No."), t!("x [mm]"), t!("y [mm]"), t!("F_x [kN]"), t!("F_y [kN]"), t!("F [kN]")],
    );
    for &i in &listed {
        let (place, force) = (statics.layout.places[i], force(i));
        let lengths = [place.x, place.y].map(|it| Unit::Length.figure(it));
        let forces = [force.x, force.y, force.length()].map(|it| Unit::Force.figure(it));
        table.row(Some(i) == governing, [(i + 1).into()].into_iter().chain(lengths).chain(forces).collect());
    }
    if listed.len() < plan.places.len() {
        table.remarks.push(msg!("Die {} größten von {}.", "The {} largest of {}.", listed.len(), plan.places.len()));
    }
    Some(table)
}

pub fn stiffness(statics: &Statics<f64>, stack: &Stack<f64>) -> Table {
    let joint = statics.joint;
    let head =
        [t!("Bauteil", "Member"), t!("K_ser [N/mm]"), t!("K_u [N/mm]"), t!("K_φ,ser [kNm/rad]"), t!("K_φ,u [kNm/rad]")];
    let mut table = Table::with_head(t!("Steifigkeit für das Stabwerk", "Stiffness for the frame model"), &head);
    table.printed = Printed::Always;
    for it in springs(statics, stack) {
        let name = if joint.members.len() == 2 {
            msg!("1 gegen 2", "1 against 2")
        } else {
            joint.members[it.member].title(it.member)
        };
        let [k_ser, k_u] = [it.k_ser, it.k_u].map(|k| Unit::Stiffness.figure(k));
        let [k_phi, k_phi_u] = [it.k_phi, it.k_phi_u].map(|k| Unit::RotationalStiffness.figure(k));
        table.row(false, vec![name, k_ser, k_u, k_phi, k_phi_u]);
    }
    let mut planes: Vec<f64> = (0..stack.assembly.planes()).filter_map(|plane| in_plane(joint, stack, plane)).collect();
    planes.dedup();
    table.remarks.push(msg!(
        "Je Fuge und Stift: {}. Dazu kommt ein Lochspiel von {}, das die Federn nicht enthalten.",
        "For one plane and one fastener: {}. A hole clearance of {} comes on top, which the springs do not include.",
        Message::list(planes.into_iter().map(|k| Unit::Stiffness.show(k)).collect(), "; "),
        Unit::Length.show(clearance(joint))
    ));
    table
}

/// The widest play of the fastener in a hole.
pub fn clearance(joint: &Fastened) -> f64 {
    joint.members.iter().map(|member| joint.hole_in(member) - joint.fastener.diameter).fold(0.0, f64::max)
}

/// For a panel that is fastened along a line: that line's length, and the force and the capacity for each mm of it.
pub fn along_the_line(statics: &Statics<f64>, stack: &Stack<f64>, row: usize) -> Option<[f64; 3]> {
    let (joint, group) = (statics.joint, &statics.joint.group);
    joint.members.iter().find(|member| member.material.panel().is_some() && joint.members.len() == 2)?;
    let length = f64::from(group.per_row) * group.a1.filter(|_| group.shape() == Shape::Grid && group.per_row > 1)?;
    let loaded = stack.loaded_in_full(&Forces::on_group(statics), row);
    let force: f64 = loaded.planes.iter().map(|plane| plane.force).sum();
    let capacity: f64 = loaded.planes.iter().map(|plane| plane.n_ef * plane.r_d).sum();
    Some([length, force / length, capacity / length])
}

pub fn per_metre(statics: &Statics<f64>, stack: &Stack<f64>, row: usize) -> Option<Table> {
    let (joint, [length, force, capacity]) = (statics.joint, along_the_line(statics, stack, row)?);
    let title = msg!("Je Meter Fuge, Kombination „{}“", "For each metre, combination “{}”", joint.title(row));
    let mut table = Table::with_head(title, &[t!("l = n · a_1"), t!("v_d = F_d/l"), t!("v_Rd = Σ n_ef · F_v,Rd/l")]);
    table.printed = Printed::Always;
    table.row(true, vec![Unit::Length.show(length), Unit::LineLoad.show(force), Unit::LineLoad.show(capacity)]);
    Some(table)
}
