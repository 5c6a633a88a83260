//! Joints between solid timber elements, and whether they stay closed to fire and smoke.

mod checks;
mod conditions;
mod form;
mod help;
mod input;
mod picture;
mod scope;
mod sketch;

pub use input::{BoardMaterial, Charring, Detail, FarSide, FireJoint, Sealant, Wood};

use super::{Design, Suggestion, round_up, try_out};
use crate::drawing::Sketch;
use crate::form::{Choice, Form};
use crate::formula::{Traced, Unit, Working, trace};
use crate::standards::annex::Rules;
use crate::standards::references::{EN_1995_FIRE, FIRE_JOINTS};
use crate::text::Text;
use crate::verdict::{Check, Table, Verdict};

impl Design for FireJoint {
    fn form(&mut self, form: &mut Form) {
        form::walk(self, form);
    }

    fn validate(&self, form: &mut Form) {
        form::refuse_impossible(self, form);
    }

    fn assess(&self, _: &Rules) -> Verdict {
        let check = self.check::<f64>().map(|(id, title, utilisation)| Check {
            id: id.into(),
            title: title.into(),
            utilisation,
            load: None,
        });
        let mut verdict = Verdict { checks: check.into_iter().collect(), ..Verdict::default() };
        conditions::add(self, &mut verdict);
        verdict.reach = scope::of(self, &verdict);
        verdict
    }

    fn working(&self, _: &Rules, _: &Check) -> Working {
        trace(|| self.check::<Traced>().map(|check| check.2).into_iter().collect())
    }

    fn groundwork(&self) -> Option<(Text, Working)> {
        Some((t!("Abbrand", "Charring"), trace(|| self.depths::<Traced>().into())))
    }

    fn sketches(&self, _: &Rules, _: &Verdict, _: Option<&Check>) -> Vec<Sketch> {
        vec![sketch::section(self)]
    }

    fn tables(&self, _: &Rules, _: &Verdict, _: Option<&Check>) -> Vec<Table> {
        let title =
            msg!("Mögliche Details bei s = {}", "Details possible for s = {}", Unit::Length.after(self.gap.into()));
        let mut table =
            Table::with_head(title, &[t!("Detail"), t!("s bis [mm]", "s up to [mm]"), t!("Möglich", "Possible")]);
        for &detail in Detail::ALL {
            let possible = if self.gap <= detail.widest_gap() { t!("ja", "yes") } else { t!("nein", "no") };
            table.row(detail == self.detail, vec![detail.label().into(), detail.widest_gap().into(), possible.into()]);
        }
        vec![table]
    }

    fn suggestions(&self, rules: &Rules, target: f64) -> Vec<Suggestion> {
        let (Some((path, title, _)), Some(required)) = (self.check::<f64>(), self.required::<f64>()) else {
            return Vec::new();
        };
        let is_possible = |size: &f64| {
            let mut sized = self.clone();
            Form::apply(path, &size.to_string(), |form| sized.form(form)).is_ok()
                && try_out(&sized, rules).is_some_and(|verdict| verdict.passed())
        };
        // In whole millimetres only where the next usual size does not fit the element.
        let sizes = [5.0, 1.0].map(|step| round_up(required / target, step));
        let size = sizes.into_iter().find(is_possible).unwrap_or(sizes[0]);
        let mut suggestion = Suggestion::new(title, Unit::Length.show(size));
        suggestion.set(path, size);
        vec![suggestion]
    }

    fn references(&self, _: &Rules) -> Vec<Text> {
        vec![EN_1995_FIRE, FIRE_JOINTS]
    }

    fn wanted_layup(&mut self) -> Option<&mut Vec<f64>> {
        Some(&mut self.layup)
    }
}
