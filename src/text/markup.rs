//! Subscripts and HTML escaping.

/// A stretch of text, on the line or below it.
#[derive(Clone, Debug, PartialEq)]
pub struct Run {
    pub text: String,
    pub subscript: bool,
}

/// Splits our own text at its subscripts. A subscript runs over letters, digits and inner commas.
pub fn runs(mut text: &str) -> Vec<Run> {
    let mut runs = Vec::new();
    while let Some((before, after)) = text.split_once('_') {
        let is_index = |c: char| is_word_part(c) || c == ',';
        let index = after[..after.find(|c| !is_index(c)).unwrap_or(after.len())].trim_end_matches(',');
        runs.push(Run { text: before.into(), subscript: false });
        runs.push(Run { text: index.into(), subscript: true });
        text = &after[index.len()..];
    }
    runs.push(Run { text: text.into(), subscript: false });
    runs
}

/// Makes any text safe as the content of an element or of a quoted attribute.
pub fn escape(text: &str) -> String {
    let mut safe = String::with_capacity(text.len());
    for c in text.chars() {
        match c {
            '&' => safe.push_str("&amp;"),
            '<' => safe.push_str("&lt;"),
            '>' => safe.push_str("&gt;"),
            '"' => safe.push_str("&quot;"),
            '\'' => safe.push_str("&#39;"),
            _ => safe.push(c),
        }
    }
    safe
}

/// A digit, or a Latin, Greek or Cyrillic letter. `char::is_alphanumeric` would also take the ² of a unit.
pub fn is_word_part(c: char) -> bool {
    c.is_ascii_alphanumeric() || ('À'..='ӿ').contains(&c) && !"×÷".contains(c)
}
