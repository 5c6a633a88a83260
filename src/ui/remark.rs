//! What an edit did beyond its own field. It floats, so that no button moves away under a click that ends an edit.

use super::app::App;
use super::element::element;
use super::widgets::{button, fixed, nothing, saying, sign, whenever};
use leptos::prelude::*;

pub fn remark(app: App) -> AnyView {
    whenever(
        move || app.editor().remark().cloned(),
        move |remark| {
            let Some(remark) = remark else { return nothing() };
            let undo =
                || button(app, "", t!("Änderung zurücknehmen", "Take it back"), move || app.edit().take_back());
            element("div", "notice remark")
                .attr("role", "alert")
                .child(saying(app, "p", "", fixed(remark.text)).view())
                .children(remark.can_undo.then(undo).into_iter().collect())
                .child(
                    sign(app, "sign", "×", fixed(t!("Schließen", "Close"))).does(move || app.edit().dismiss_remark()),
                )
                .view()
        },
    )
}
