//! The load cases, one row for each section of the form that holds one.

use super::headings::{Head, OwnHeading};
use crate::editor::Scope;
use crate::form::{Control, Section};
use crate::loads::Column;
use crate::loads::case_form::CASES;
use crate::text::{Lang, Message};
use crate::ui::controls::fields::{FormField, Help, Input};
use crate::ui::controls::widgets::Words;
use crate::ui::state::answers::use_shown;
use leptos::prelude::*;

#[derive(Clone, PartialEq)]
struct Heading {
    key: String,
    class: &'static str,
    title: Message,
}

#[component]
pub fn LoadCases(sections: Memo<Vec<Section>>, columns: Memo<Vec<Column>>) -> impl IntoView {
    let headings = Memo::new(move |_| {
        let fixed = |key: &str, class, title| Heading { key: key.into(), class, title };
        let force = |it: Column| fixed(&it.key, "force", join!("{} [{}]", it.characteristic_title(), it.unit.label()));
        let mut all =
            vec![fixed("name", "label", join!("Name")), fixed("action", "action", msg!("Einwirkung", "Action"))];
        all.extend(columns.get().into_iter().map(force));
        all.extend([
            fixed("duration", "duration", msg!("KLED", "Duration")),
            fixed("group", "group", msg!("Gruppe", "Group")),
            fixed("psi_0", "factor", join!("ψ_0")),
            fixed("remove", "remove", msg!("Zeile", "Row")),
        ]);
        all
    });
    // The last section holds the button that adds a case.
    let count = Memo::new(move |_| sections.read().len().saturating_sub(1));
    let heading = |Heading { class, title, .. }| view! { <th scope="col" class=class><Words text=title /></th> };
    let head = Head::new();
    view! {
        <table class="sheet-of-loads cases" class:wrapped=head.is_wrapped>
            <thead><tr node_ref=head.row>{move || headings.get().into_iter().map(heading).collect_view()}</tr></thead>
            <tbody>
                <For each=move || 0..count.get() key=|&row| row let:row>
                    <CaseRow row section=Memo::new(move |_| sections.read().get(row).cloned().unwrap_or_default()) headings head />
                </For>
            </tbody>
        </table>
    }
}

#[component]
fn CaseRow(row: usize, section: Memo<Section>, headings: Memo<Vec<Heading>>, head: Head) -> impl IntoView {
    view! {
        <tr>
            <For each=move || headings.get() key=|it| (it.key.clone(), it.title.plain(Lang::En)) let:heading>
                <td class=heading.class>
                    <OwnHeading head title=heading.title />
                    <Cell section path=format!("{CASES}.{row}.{}", heading.key) />
                </td>
            </For>
        </tr>
    }
}

/// Empty where the case has no such field, as a permanent load has no ψ_0.
#[component]
fn Cell(section: Memo<Section>, path: String) -> impl IntoView {
    let scope = Scope::Position(use_shown().index);
    let field =
        Memo::new(move |_| section.read().fields.iter().find(|it| it.path == path).cloned().unwrap_or_default());
    let name = Signal::derive(move || section.read().place_of(&field.read()));
    view! {
        <Show when=move || !field.read().path.is_empty()>
            {match field.get_untracked().control {
                Control::Tool(_) => view! { <FormField scope field /> }.into_any(),
                _ => view! { <Input scope field name /><Help scope field /> }.into_any(),
            }}
        </Show>
    }
}
