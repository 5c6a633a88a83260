//! A small picture of a joint.

use crate::drawing::Layout;
use leptos::prelude::*;

/// It has no lettering, and the style sheet scales it.
#[component]
pub fn Picture(layout: Layout) -> impl IntoView {
    view! { <span class="picture" aria-hidden="true" inner_html=layout.svg()></span> }
}
