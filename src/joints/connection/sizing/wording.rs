//! A proposed joint in words, and as the edits that lead to it.

use super::patterns::spacings;
use crate::form::Choice;
use crate::formula::Unit;
use crate::joints::Suggestion;
use crate::joints::connection::input::Connection;
use crate::mechanics::geometry::pattern::Shape;
use crate::mechanics::geometry::places::Arrangement;
use crate::text::Message;

fn length(symbol: &'static str, length: f64) -> Message {
    join!("{}\u{a0}=\u{a0}{}", Message::symbol(symbol), Unit::Length.after(length.into()))
}

pub fn suggestion(old: &Connection, new: &Connection) -> Suggestion {
    let count = join!("{} × Ø {}", new.group.count() as usize, new.fastener.diameter);
    let count = if new.both_faces { msg!("{} je Seite", "{} in each face", count) } else { count };
    let mut suggestion = Suggestion::new(count.clone(), Message::empty());
    suggestion.set("fastener.diameter", new.fastener.diameter);
    let mut lines = vec![extent(new), pattern(new, &mut suggestion)];
    let mut grown = Vec::new();
    for (k, (before, member)) in old.members.iter().zip(&new.members).enumerate() {
        let mut larger = Vec::new();
        let mut enlarge = |path: String, symbol, from: f64, to: f64| {
            if to != from {
                suggestion.set(&path, to);
            }
            larger.extend((to > from).then(|| msg!("{} statt {}", "{} in place of {}", length(symbol, to), from)));
        };
        enlarge(format!("members.{k}.height"), "h", before.height, member.height);
        for i in old.fastened().layers_of(k) {
            enlarge(format!("layers.{i}.thickness"), "t", old.layers[i].thickness, new.layers[i].thickness);
        }
        larger.dedup();
        if !larger.is_empty() {
            grown.push(member.label(k));
            lines.push(join!("{}: {}", member.label(k), Message::list(larger, ", ")));
        }
        match (member.end, new.end_distance(k).filter(|_| member.end_follows)) {
            (_, Some(distance)) => suggestion.set(&format!("members.{k}.end_distance"), distance),
            (Some(end), _) => suggestion.set(&format!("members.{k}.end"), end),
            _ => {}
        }
    }
    let ends = (0..new.members.len()).filter_map(|k| new.end_distance(k)).map(|it| Unit::Length.figure(it));
    let ends = Some(Vec::from_iter(ends)).filter(|ends| !ends.is_empty());
    lines.extend(ends.map(|ends| msg!("Enden {}\u{a0}mm", "Ends {}\u{a0}mm", Message::list(ends, "/"))));
    if let Some([x, y]) = new.forces_at {
        suggestion.set("forces_at.0", x);
        suggestion.set("forces_at.1", y);
    }
    if let Some(clamps) = new.clamps.filter(|_| old.clamps.is_none()) {
        suggestion.edits.extend(["clamped", "clamps"].map(|path| (path.into(), "true".into())));
        suggestion.title = msg!("{}, mit Klemmbolzen", "{}, with clamping bolts", count.clone());
        lines.push(msg!(
            "Gegen Krümmen der Außenhölzer: {} × M{}",
            "Against curving of the outer timbers: {} × M{}",
            clamps.count as usize,
            clamps.diameter
        ));
    }
    if !grown.is_empty() {
        lines.insert(0, count);
        suggestion.title = match grown.len() {
            1 => msg!("{} muss größer werden", "{} must grow", Message::list(grown, "")),
            _ => msg!("{} müssen größer werden", "{} must grow", Message::list(grown, ", ")),
        };
    }
    Suggestion { summary: Message::list(lines, "\n"), ..suggestion }
}

/// The length of a splice plate, or else that of the joint on its timber.
fn extent(joint: &Connection) -> Message {
    let fastened = joint.fastened();
    let (layout, mut plates) =
        (Arrangement::new(&fastened), (0..joint.members.len()).filter(|&k| joint.members[k].material.is_steel()));
    match plates.find_map(|k| fastened.plate_length(&layout, k)) {
        Some(length) => msg!("Blech {} lang", "Plate {} long", Unit::Length.show(length.round())),
        None => msg!("Anschluss {} lang", "Joint {} long", Unit::Length.show(joint.length().round())),
    }
}

/// Adds the edits that lead to the joint's group, and describes it.
fn pattern(joint: &Connection, suggestion: &mut Suggestion) -> Message {
    let group = &joint.group;
    let mut reshape = |shape: Shape| suggestion.edits.push(("group.shape".into(), shape.key().into()));
    match (group.shape(), &group.circles) {
        (Shape::Points, _) => msg!("Die eingegebenen Punkte", "The points as entered"),
        (_, Some(circles)) => {
            // By way of a grid, so that one circle is left.
            [Shape::Grid, Shape::Circles].into_iter().for_each(reshape);
            let each = circles.iter().enumerate().map(|(i, circle)| {
                suggestion.edits.extend((i > 0).then(|| ("group.circles.add".into(), String::new())));
                suggestion.set(&format!("group.circles.{i}.radius"), circle.radius);
                suggestion.set(&format!("group.circles.{i}.count"), circle.count.into());
                msg!("{} im Kreis mit {}", "{} on a circle with {}", circle.count as usize, length("r", circle.radius))
            });
            Message::list(each.collect(), ", ")
        }
        _ => {
            reshape(Shape::Grid);
            suggestion.set("group.rows", group.rows.into());
            suggestion.set("group.per_row", group.per_row.into());
            suggestion.set("group.angle", group.angle);
            suggestion.edits.push(("group.skew".into(), group.skew.map(|it| it.to_string()).unwrap_or_default()));
            let (rows, per_row) = (group.rows as usize, group.per_row as usize);
            let mut words = vec![msg!("Raster {} × {}", "Grid {} × {}", rows, per_row)];
            let fields = [("group.a1", "a_1", per_row), ("group.a2", "a_2", rows)];
            for ((path, symbol, _), spacing) in fields.into_iter().zip(spacings(group)).filter(|(it, _)| it.2 > 1) {
                suggestion.set(path, spacing);
                words.push(length(symbol, spacing));
            }
            words.extend(
                group.skew.filter(|_| rows > 1).map(|_| msg!("den Bauteilen folgend", "following the members")),
            );
            Message::list(words, ", ")
        }
    }
}
