//! Turns a dowel-type joint into a connection. It lies above both kinds, since neither knows the other.

use super::connection::Connection;
use super::dowel::{DowelForces, DowelJoint, Layer};
use super::fasteners::form::LENGTHS;
use crate::drawing::Point;
use crate::formula::Unit;
use crate::loads::{CaseTable, Combination, Loads};
use crate::mechanics::geometry::parts::{FASTENER_LIMIT, Group, MEMBER_LIMIT, Member, MemberForces, Part};
use crate::standards::grade::Grade;
use crate::standards::spacing::SPACINGS;
use crate::text::Message;
use crate::verdict::applying;

/// Forces that differ by less than this share of the largest are the same.
const NOISE: f64 = 1e-9;

pub struct Converted {
    pub joint: Connection,
    /// All that was assumed, changed or left behind.
    pub remarks: Vec<Message>,
}

/// `old` must be valid.
pub fn to_connection(old: &DowelJoint) -> Result<Converted, Message> {
    if old.interlayer.is_some() || old.reinforcement.is_some() {
        return Err(msg!(
            "Ein Anschluss kennt keine Zwischenschicht und keine Verstärkung in der Fuge.",
            "A connection has no interlayer and no reinforcement in the plane."
        ));
    }
    if old.pattern.fasteners() > FASTENER_LIMIT as u64 {
        return Err(msg!(
            "Ein Anschluss hat höchstens {} Verbindungsmittel.",
            "A connection has at most {} fasteners.",
            FASTENER_LIMIT
        ));
    }
    let members = members(old);
    if members.len() > MEMBER_LIMIT {
        return Err(msg!(
            "Die Lagen ergeben {} Bauteile; ein Anschluss hat höchstens {}.",
            "The layers make {} members; a connection has at most {}.",
            members.len(),
            MEMBER_LIMIT
        ));
    }
    let mut layers = vec![Part { member: 0, thickness: 0.0 }; old.layers.len()];
    for (member, layer) in (1..).zip(&members).flat_map(|(k, layers)| layers.iter().map(move |&it| (k, it))) {
        layers[layer] = Part { member, thickness: old.layers[layer].thickness };
    }
    let (pattern, mut fastener) = (old.pattern, old.fastener.clone());
    // The thickness entered for the point's layer is the penetration, which must not grow with the real timber.
    let length = (layers.iter().map(|it| it.thickness).sum::<f64>() * 1e6).round() / 1e6;
    fastener.length = Some(length).filter(|&it| fastener.kind.has_point() && LENGTHS.admits(it));
    let [a1, a2, ..] = pattern.spacings();
    let mut joint = Connection {
        load_source: None,
        service_class: old.service_class,
        method: old.method,
        fastener,
        group: Group { rows: pattern.rows, per_row: pattern.per_row, a1, a2, ..Group::default() },
        members: members.iter().map(|layers| member(old, layers)).collect(),
        layers,
        clamped: false,
        clamps: None,
        braced: false,
        slot_clearance: 0.0,
        both_faces: false,
        forces_at: None,
        fire: None,
        load_cases: old.load_cases.with_rows(on_members(old, &members, &old.load_cases.rows)),
        loads: on_members(old, &members, &old.loads),
    };
    joint.assume_sizes(|k, symbol| {
        let given = old.pattern_of(&old.layers[members[k][0]]).spacings();
        given[SPACINGS.iter().position(|it| it.1.symbol == symbol)?]
    });
    let remarks = remarks(old, &members, &joint);
    Ok(Converted { joint, remarks })
}

fn all_rows(old: &DowelJoint) -> impl Iterator<Item = &Combination<DowelForces>> {
    old.loads.iter().chain(old.load_cases.rows.iter())
}

fn largest(forces: &[Point]) -> f64 {
    forces.iter().map(|it| it.length()).fold(0.0, f64::max)
}

/// The layers of each member. Like layers are one member only if it would share its force among them as entered.
fn members(old: &DowelJoint) -> Vec<Vec<usize>> {
    let rows: Vec<Vec<Point>> = all_rows(old).map(|row| old.on_layers(&row.forces)).collect();
    let per_plane = |forces: &[Point], layer: usize| forces[layer] * if old.is_outer(layer) { 1.0 } else { 0.5 };
    let form = |it: &Layer| Layer { thickness: 0.0, angle: it.angle.rem_euclid(360.0), ..it.clone() };
    let belong_together = |a: usize, b: usize| {
        form(&old.layers[a]) == form(&old.layers[b])
            && rows.iter().all(|it| (per_plane(it, a) - per_plane(it, b)).length() <= NOISE * largest(it))
    };
    let mut members: Vec<Vec<usize>> = Vec::new();
    for layer in 0..old.layers.len() {
        match members.iter_mut().find(|it| !it.contains(&(layer - 1)) && belong_together(it[0], layer)) {
            Some(member) => member.push(layer),
            None => members.push(vec![layer]),
        }
    }
    // The last member takes the balance.
    let balancing = old.balancing().or_else(|| old.layers.iter().position(Layer::is_steel));
    members.sort_by_key(|layers| balancing.is_some_and(|it| layers.contains(&it)));
    members
}

fn member(old: &DowelJoint, layers: &[usize]) -> Member {
    let (layer, d) = (&old.layers[layers[0]], old.fastener.diameter);
    // Where no hole is given, an outer plate's is narrower than 1.1 d, which d + 1 mm need not be.
    let is_tight = d <= 10.0 && layers.iter().any(|&it| old.is_outer(it));
    Member {
        material: if layer.is_steel() { Grade::named("S235") } else { layer.material.clone() },
        splits_easily: layer.splits_easily.then_some(true),
        density: layer.density,
        hole: layer.hole.or(is_tight.then(|| (d * 105.0).round() / 100.0)).filter(|_| layer.is_steel()),
        ..Member::new("", layer.angle, 100.0, Some(100.0))
    }
}

fn on_members(old: &DowelJoint, members: &[Vec<usize>], rows: &Loads<DowelForces>) -> Loads<MemberForces> {
    let converted = rows.iter().map(|row| {
        let forces = old.on_layers(&row.forces);
        let sums = |part: fn(Point) -> f64| -> Vec<f64> {
            let sum = |layers: &Vec<usize>| layers.iter().map(|&it| part(forces[it])).sum::<f64>();
            members[..members.len() - 1].iter().map(|it| (sum(it) * 1e9).round() / 1e9 + 0.0).collect()
        };
        let v = Some(sums(|it| it.y)).filter(|v| v.iter().any(|&it| it != 0.0)).unwrap_or_default();
        Combination {
            case: row.case.clone(),
            forces: MemberForces { n: sums(|it| it.x), v, ..MemberForces::default() },
        }
    });
    converted.collect::<Vec<_>>().into()
}

/// The largest force that a row is out of balance by, in kN, and that row's name.
fn residual(old: &DowelJoint) -> Option<(f64, String)> {
    let residuals = all_rows(old).enumerate().filter_map(|(row, load)| {
        let forces = old.on_layers(&load.forces);
        let turned = old.layers.iter().zip(&forces).map(|(layer, force)| {
            let grain = Point::heading(layer.angle);
            grain * force.x + grain.left() * force.y
        });
        let residual = turned.fold(Point::ZERO, |sum, it| sum + it).length();
        (residual > NOISE * largest(&forces)).then_some((residual, row))
    });
    let (residual, row) = residuals.max_by(|a, b| a.0.total_cmp(&b.0))?;
    Some(match row.checked_sub(old.loads.len()) {
        None => (residual, old.loads[row].case.title(row)),
        Some(case) => (residual, old.load_cases.cases()[case].title(case)),
    })
}

fn remarks(old: &DowelJoint, members: &[Vec<usize>], new: &Connection) -> Vec<Message> {
    let origins = members.iter().enumerate().map(|(k, layers)| {
        let numbers = Message::list(layers.iter().map(|&it| (it + 1).into()).collect(), " + ");
        msg!("Bauteil {} aus Lage {}", "member {} from layer {}", k + 1, numbers)
    });
    let mut remarks = vec![msg!(
        "Umgewandelt: {}. Ein Bauteil trägt die Summe der Kräfte seiner Lagen; das letzte gleicht aus.",
        "Converted: {}. A member has the sum of its layers' forces; the last takes the balance.",
        Message::list(origins.collect(), ", ")
    )];
    remarks.extend(residual(old).map(|(residual, name)| {
        msg!(
            "Dadurch ändert sich die Kraft von Bauteil {} um bis zu {} („{}“).",
            "That changes the force of member {} by up to {} (“{}”).",
            members.len(),
            Unit::Force.show(Unit::Force.to_base(residual)),
            name
        )
    }));
    let patterns = || old.layers.iter().map(|layer| old.pattern_of(layer));
    let further = [
        (true, t!("Höhen und Enden der Bauteile sind angenommen.", "The members' depths and ends are assumed.")),
        (old.pattern.a2.is_none() && old.pattern.rows > 1, t!("a_2 ist angenommen.", "a_2 is assumed.")),
        (
            new.fastened().has_steel(),
            t!(
                "Für die Bleche sind S235 und fehlende Lochmaße angenommen.",
                "For the plates, S235 and any missing hole size are assumed."
            ),
        ),
        (
            old.fastener.kind.has_point(),
            t!(
                "Das Holz mit der Spitze ist so dick angenommen wie die Eindringtiefe.",
                "The timber that holds the point is assumed to be as thick as the penetration."
            ),
        ),
        (
            patterns().any(|it| *it != old.pattern),
            t!(
                "Für alle Bauteile gilt jetzt die gemeinsame Anordnung.",
                "The common pattern now holds in all members."
            ),
        ),
        (
            patterns().any(|it| it.staggered),
            t!("Die Reihen sind nicht mehr versetzt.", "The rows are no longer staggered."),
        ),
    ];
    remarks.extend(applying(&further));
    remarks
}
