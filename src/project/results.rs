//! Verdicts in the forms that other programs read.

use super::Position;
use crate::form::Choice;
use crate::joints::Stiffness;
use crate::text::{Lang, Locale, Message};
use crate::verdict::{Check, Entry, State, Verdict};
use serde_json::{Value, json};

/// The name of the combination that governs a check, unless the project overrides the factors of the loads.
pub fn governing_load(position: &Position, check: &Check) -> Option<String> {
    governing_loads(position, &Verdict::default())(check)
}

/// The same for any check of a verdict, under any factors.
pub fn governing_loads<'a>(position: &'a Position, verdict: &Verdict) -> impl Fn(&Check) -> Option<String> + use<'a> {
    let load_of = position.joint.namer(verdict.reach.load_factors);
    move |check| load_of(check).map(|name| name.plain(Lang::En))
}

/// One entry of `positions` in the output of `holzfuge check --json`.
pub fn json(position: &Position, verdict: &Verdict, lang: Lang) -> Value {
    let (locale, load_of) = (Locale::from(lang), position.joint.namer(verdict.reach.load_factors));
    let checks = verdict.checks.iter().map(|check| {
        json!({
            "id": check.id,
            "title": check.title.plain(locale),
            "utilisation": check.utilisation,
            "passed": check.passed(),
            "load": load_of(check).map(|name| name.plain(Lang::En)),
        })
    });
    let conditions =
        verdict.conditions.iter().map(|it| json!({ "id": it.id, "holds": it.holds, "text": it.text.plain(locale) }));
    let notes = verdict.notes.iter().map(|note| json!({ "kind": note.kind.key(), "text": note.text.plain(locale) }));
    let mut output = json!({
        "name": position.name,
        "type": position.joint.kind().key(),
        "passed": verdict.passed(),
        "complete": verdict.is_complete(),
        "unchecked": verdict.reach.unchecked.iter().map(|item| item.plain(locale)).collect::<Value>(),
        "scope": verdict.reach.scope.iter().map(|it| entry(it, locale)).collect::<Value>(),
        "not_covered": verdict.reach.not_covered.map(|text| text.get(lang)),
        "utilisation": verdict.utilisation(),
        "checks": checks.collect::<Value>(),
        "conditions": conditions.collect::<Value>(),
        "notes": notes.collect::<Value>(),
    });
    if let Some(stiffness) = position.joint.stiffness() {
        output["stiffness"] = springs(&stiffness);
    }
    output
}

fn entry(entry: &Entry, locale: Locale) -> Value {
    let mut output = json!({ "id": entry.id, "state": entry.state.key(), "text": entry.text().plain(locale) });
    if let State::Checked(ids) = &entry.state {
        output["checked_by"] = json!(ids);
    }
    output
}

/// In N/mm and kNm/rad. The first member's springs also stand at the top.
fn springs(stiffness: &Stiffness) -> Value {
    let of = |&[k_ser, k_u, k_phi, k_phi_u]: &[f64; 4]| json!({ "k_ser": k_ser, "k_u": k_u, "k_phi": k_phi / 1e6, "k_phi_u": k_phi_u / 1e6 });
    let mut output = stiffness.members.first().map_or(json!({}), of);
    output["members"] = stiffness.members.iter().map(of).collect();
    output["planes"] = json!(stiffness.planes);
    output["clearance"] = json!(stiffness.clearance);
    output
}

/// Checks and conditions as a spreadsheet of that language opens them. Utilisations are not rounded.
pub fn csv<'a>(results: impl IntoIterator<Item = (&'a Position, &'a Verdict)>, lang: Lang) -> String {
    let (delimiter, mark) = if lang == Lang::De { (";", ",") } else { (",", ".") };
    // The byte-order mark tells Excel that this is UTF-8.
    let mut out = String::from("\u{feff}");
    let head = t!(
        "Position;Kennung;Nachweis;Kombination;Ausnutzung;Erfüllt",
        "Position,Id,Check,Combination,Utilisation,Passed"
    );
    out.extend([head.get(lang), "\r\n"]);
    for (position, verdict) in results {
        let mut row = |id: &str, title: &Message, load: Option<String>, utilisation: Option<f64>, passed: bool| {
            let texts =
                [&position.name, id, &title.plain(lang), &load.unwrap_or_default()].map(text_cell).join(delimiter);
            let utilisation = utilisation.map(|value| value.to_string().replace('.', mark)).unwrap_or_default();
            let passed = if passed { t!("ja", "yes") } else { t!("nein", "no") };
            out.extend([&texts, delimiter, &utilisation, delimiter, passed.get(lang), "\r\n"]);
        };
        let load_of = position.joint.namer(verdict.reach.load_factors);
        for check in &verdict.checks {
            row(
                &check.id,
                &check.title,
                load_of(check).map(|name| name.plain(Lang::En)),
                Some(check.utilisation),
                check.passed(),
            );
        }
        for condition in &verdict.conditions {
            row(&condition.id, &condition.text, None, None, condition.holds);
        }
    }
    out
}

/// Quoted, and behind an apostrophe where a spreadsheet would take it for a formula.
fn text_cell(text: &str) -> String {
    let guard =
        if text.trim_start().starts_with(['=', '+', '-', '@']) || text.starts_with(['\t', '\r']) { "'" } else { "" };
    format!("\"{guard}{}\"", text.replace('"', "\"\""))
}
