//! The fields of the load cases.

use super::cases::{CASE_LIMIT, CaseTable, LoadCase};
use super::table::{Column, FORCE_LIMITS, NOT_GIVEN};
use crate::form::{Choice, Form, Item, Limits};
use crate::formula::{Quantity, Unit};
use crate::standards::actions::Action;
use crate::standards::annex::Annex;
use crate::standards::duration::Duration;

/// The start of the path of each of these fields.
pub(crate) const CASES: &str = "load_cases";
const PSI_0: &Quantity = quantity!("ψ_0", Factor, "Beiwert", "Factor");

fn quantity_of(column: &Column) -> &'static Quantity {
    match column.unit {
        Unit::Moment => quantity!("", Moment, "Moment", "Moment"),
        Unit::LineLoad => quantity!("", LineLoad, "Streckenlast", "Line load"),
        _ => quantity!("", Force, "Kraft", "Force"),
    }
}

/// One section for each case, and one for adding another.
pub(crate) fn walk(table: &mut dyn CaseTable, columns: &[Column], annex: Annex, form: &mut Form) {
    let (count, mut removed) = (table.cases().len(), None);
    for index in 0..count.min(CASE_LIMIT) {
        form.section(msg!("Lastfall {}", "Load case {}", index + 1));
        form.within(&format!("{CASES}.{index}"), |form| {
            let case = &mut table.cases_mut()[index];
            form.text("name", t!("Name"), &mut case.name);
            let was_permanent = case.action == Action::Permanent;
            form.choice("action", t!("Einwirkung", "Action"), &mut case.action);
            // A group means something else for permanent loads.
            if was_permanent != (case.action == Action::Permanent) {
                (case.group, case.psi_0) = (String::new(), None);
            }
            for column in columns.iter().filter(|column| !column.hidden) {
                let before = table.forces().given(index, column.slot);
                let (title, mut force) = (column.characteristic_title(), before);
                let blank = table.forces().may_lack(column.slot).then_some(NOT_GIVEN);
                form.labelled_number(&column.key, title, quantity_of(column), FORCE_LIMITS, blank, &mut force);
                if force != before {
                    table.set_given(index, column.slot, force);
                }
            }
            details(&mut table.cases_mut()[index], annex, form);
            if form.tool("remove", "×", msg!("Lastfall {} entfernen", "Remove load case {}", index + 1)) {
                removed = Some(index);
            }
        });
    }
    removed.into_iter().for_each(|index| table.remove(index));
    form.section(t!("Lastfälle", "Load cases"));
    if count > CASE_LIMIT {
        form.refuse_overlong(CASES, msg!("Höchstens {} Lastfälle.", "At most {} load cases.", CASE_LIMIT));
    } else if count < CASE_LIMIT && form.button(&format!("{CASES}.add"), t!("Lastfall hinzufügen", "Add load case")) {
        let usual = [("g", Action::Permanent), ("s", Action::Snow), ("w", Action::Wind), ("q", Action::ImposedA)];
        let missing = usual.into_iter().find(|usual| table.cases().iter().all(|case| case.action != usual.1));
        table.push(
            missing.map_or(LoadCase::new(format!("q{}", count + 1), Action::ImposedA), |it| LoadCase::new(it.0, it.1)),
        );
        columns.iter().for_each(|column| table.set_given(count, column.slot, None));
    }
}

fn details(case: &mut LoadCase, annex: Annex, form: &mut Form) {
    let usual = msg!("üblich: {}", "usual: {}", case.action.duration(annex).brief());
    let items = [Item::new("", usual)].into_iter().chain(Duration::items()).collect();
    if let Some(picked) = form.pick("duration", t!("KLED", "Duration"), case.duration.map_or("", Duration::key), items)
    {
        case.duration = Duration::from_key(&picked);
    }
    form.text("group", t!("Gruppe", "Group"), &mut case.group);
    if case.action != Action::Permanent {
        form.usually(case.action.psi_0()).optional(
            "psi_0",
            PSI_0,
            Limits::new(0.0, 1.0),
            t!("üblich", "usual"),
            &mut case.psi_0,
        );
    } else if case.psi_0.is_some() {
        form.refuse(
            "action",
            msg!("Ständige Lasten wirken immer, ohne „psi_0“.", "Permanent loads always act, without “psi_0”."),
        );
    }
}
