//! What is known of a kind before there is any input.

use crate::drawing::Sketch;
use crate::text::Text;

/// Each input type has one, as `ABOUT`.
pub(crate) struct About {
    pub name: Text,
    pub purpose: Text,
    pub picture: fn(&mut Sketch),
    /// Key, name and picture of each template, if they have pictures.
    #[cfg_attr(not(all(feature = "page", target_arch = "wasm32")), expect(dead_code))]
    pub templates: fn() -> Vec<(&'static str, Text, Sketch)>,
}
