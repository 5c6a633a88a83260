//! A sized node as edits, and in words.

use crate::formula::Unit;
use crate::joints::Suggestion;
use crate::joints::node::input::Node;
use crate::mechanics::geometry::pattern::Shape;
use crate::text::{Message, Precision};

pub fn suggestion(old: &Node, new: &Node) -> Suggestion {
    let count: u64 = new.members.iter().map(|member| member.group.count()).sum();
    let size = if new.fastener.kind.has_washers() {
        join!("M{}", new.fastener.diameter)
    } else {
        join!("Ø {}", new.fastener.diameter)
    };
    let mass = Message::number(new.steel_mass(), Precision::Decimals(1));
    let mut suggestion = Suggestion::new(
        msg!("{} × {}, Blech {} kg", "{} × {}, plate {} kg", count as usize, size, mass),
        Message::empty(),
    );
    suggestion.set("fastener.diameter", new.fastener.diameter);
    suggestion.set("plates.thickness", new.plates.thickness);
    suggestion.edits.push(("plates.outline".into(), "false".into()));
    (0..new.members.len()).for_each(|k| member(old, new, k, &mut suggestion));
    let plates = Unit::Length.show(new.plates.thickness);
    suggestion.add_line(msg!(
        "Blech: {} × {} {}",
        "Plate: {} × {} {}",
        new.plates.count as usize,
        plates,
        new.plates.material.as_str()
    ));
    if let Some(base) = &new.base {
        suggestion.set("base.thickness", base.thickness);
        suggestion.set("base.weld", base.weld);
        let [thickness, weld] = [base.thickness, base.weld].map(|it| Unit::Length.show(it));
        suggestion.add_line(msg!("Fußplatte {}, Nähte a = {}", "Base {}, fillets a = {}", thickness, weld));
    }
    suggestion
}

fn member(old: &Node, new: &Node, k: usize, suggestion: &mut Suggestion) {
    let (member, group) = (&new.members[k], &new.members[k].group);
    let mut set = |name: &str, typed: String| suggestion.edits.push((format!("members.{k}.{name}"), typed));
    let text = |value: Option<f64>| value.map(|it| it.to_string()).unwrap_or_default();
    set("height", member.height.to_string());
    set("distance", text(member.distance));
    match member.end {
        Some(end) => set("end", end.to_string()),
        None if member.through => {}
        None => set("end_distance", text(member.end_distance)),
    }
    if group.shape() != Shape::Grid {
        return;
    }
    let (a1, a2) = (group.a1.filter(|_| group.per_row > 1), group.a2.filter(|_| group.rows > 1));
    set("group.shape", "grid".into());
    set("group.rows", group.rows.to_string());
    set("group.per_row", group.per_row.to_string());
    set("group.angle", group.angle.to_string());
    set("group.skew", text(group.skew));
    a1.into_iter().for_each(|it| set("group.a1", it.to_string()));
    a2.into_iter().for_each(|it| set("group.a2", it.to_string()));
    let spacings = Message::list(a1.into_iter().chain(a2).map(Message::from).collect(), "/");
    let line = join!("{}: {} × {} ({})", new.label(k), group.rows as usize, group.per_row as usize, spacings);
    suggestion.add_line(match old.members[k].height {
        height if height == member.height => line,
        height => {
            msg!("{}, h = {} statt {}", "{}, h = {} in place of {}", line, Unit::Length.show(member.height), height)
        }
    });
}
