//! Texts and lists that are too long to be let in from a file or a link.

use super::Position;
use super::json::Json;
use crate::form::{Problem, check_length};
use crate::joints::dowel::LAYER_LIMIT;
use crate::joints::fasteners::refusals::layer_count;
use crate::text::Message;

/// Looks at the JSON, since a form passes over the fields that its choices hide.
pub fn check_fields(fields: &Json) -> Result<(), Message> {
    excess("", fields).map_or(Ok(()), |(path, reason)| Err(in_field(&path.join("."), reason)))
}

/// The lists whose limits the position's form states.
pub fn check_lists(position: &Position) -> Result<(), Message> {
    position.form().overlong.pop().map_or(Ok(()), |Problem { path, reason, .. }| Err(in_field(&path, reason)))
}

pub fn in_field(path: &str, reason: Message) -> Message {
    msg!("Feld „{}“: {}", "Field “{}”: {}", crate::text::excerpt(path), reason)
}

/// The path to the first value that is too long, and why it is.
fn excess(key: &str, value: &Json) -> Option<(Vec<String>, Message)> {
    let within = |step: String, (mut path, reason): (Vec<String>, Message)| {
        path.insert(0, step);
        (path, reason)
    };
    let own = |reason| Some((Vec::new(), reason));
    match value {
        Json::Text(text) => own(check_length(text).err()?),
        Json::List(items) if key == "layers" && items.len() > LAYER_LIMIT => own(layer_count(items.len())),
        Json::List(items)
            if ["n", "v", "m", "n_beyond", "v_beyond", "m_beyond"].contains(&key) && items.len() > LAYER_LIMIT =>
        {
            own(msg!("Höchstens {} Werte, einer je Lage.", "At most {} values, one for each layer.", LAYER_LIMIT))
        }
        Json::List(items) => {
            items.iter().enumerate().find_map(|(i, item)| excess("", item).map(|found| within(i.to_string(), found)))
        }
        Json::Object(fields) => {
            // The stack comes first: where it is too long, so are the lists of its forces.
            let (stack, others) =
                (fields.iter().filter(|it| it.0 == "layers"), fields.iter().filter(|it| it.0 != "layers"));
            stack.chain(others).find_map(|(key, value)| excess(key, value).map(|found| within(key.to_string(), found)))
        }
        _ => None,
    }
}
