//! Step joints (Versätze): a strut notched into a sill.

mod checks;
mod conditions;
mod form;
mod geometry;
mod help;
mod input;
mod notes;
mod picture;
mod scope;
mod sizing;
mod sketch;
mod support;
mod workshop;

pub use input::{Bolt, Cut, OtherEnd, Selection, Shape, Sill, StepForces, StepJoint, Strut};
pub use support::Support;

use super::{Built, Design, Loaded, Material, Signs, Suggestion, Takeover, is_loaded};
use crate::drawing::{Sketch, Workshop};
use crate::form::{Choice, Form};
use crate::formula::{Traced, Unit, Working, trace};
use crate::loads::{Bar, Column, Component, accessors};
use crate::standards::annex::{Annex, Rules};
use crate::standards::duration::Situation;
use crate::standards::references::STEP_JOINTS;
use crate::text::{Message, Text};
use crate::verdict::{Check, Peak, Verdict, sweep};
use checks::{CHECKS, Model};
use std::collections::BTreeMap;

impl StepJoint {
    /// The governing combination of the checks `face` to `strut_end`, or `None` where one does not apply.
    /// It is no verdict: `assess` has every check.
    pub fn peaks(&self, rules: &Rules) -> [Option<Peak>; 8] {
        let all = self.all_peaks(rules);
        std::array::from_fn(|i| all[i])
    }

    /// In the order of `CHECKS`.
    fn all_peaks(&self, rules: &Rules) -> [Option<Peak>; CHECKS.len()] {
        let mut peaks = [Peak::NONE; CHECKS.len()];
        if let Some(model) = Model::<f64>::new(self, rules) {
            sweep(
                &self.loads,
                |situation| model.resistances(situation),
                |row, resistances, forces| model.check(resistances, forces, |i, value| peaks[i].offer(value, row)),
            );
        }
        peaks.map(Peak::found)
    }
}

impl Design for StepJoint {
    fn form(&mut self, form: &mut Form) {
        form::walk(self, form);
    }

    fn validate(&self, form: &mut Form) {
        conditions::refuse_impossible(self, form);
        conditions::refuse_unused_forces(self, form);
    }

    fn assess(&self, rules: &Rules) -> Verdict {
        let checks = CHECKS
            .iter()
            .zip(self.all_peaks(rules))
            .filter_map(|(&(id, title), peak)| Some(Check::new(id, title, peak?)));
        let mut verdict = Verdict { checks: checks.collect(), ..Verdict::default() };
        conditions::add(self, rules, &mut verdict);
        notes::add(self, rules, &mut verdict);
        verdict.reach = scope::of(self, rules, &verdict);
        verdict
    }

    fn working(&self, rules: &Rules, check: &Check) -> Working {
        trace(|| {
            let mut results = Vec::new();
            if let (Some(model), Some(load)) =
                (Model::<Traced>::new(self, rules), check.load.and_then(|row| self.loads.get(row)))
            {
                model.check(&model.resistances(load.case.situation()), &load.forces, |i, value| {
                    results.extend((CHECKS[i].0 == check.id).then_some(value));
                });
            }
            results
        })
    }

    fn sketches(&self, _: &Rules, _: &Verdict, chosen: Option<&Check>) -> Vec<Sketch> {
        let load = chosen.and_then(|check| self.loads.get(check.load?));
        vec![sketch::elevation(self, load.map(|load| load.forces.strut))]
    }

    fn suggestions(&self, rules: &Rules, target: f64) -> Vec<Suggestion> {
        sizing::suggestions(self, rules, target)
    }

    fn references(&self, rules: &Rules) -> Vec<Text> {
        // The notch rules and the stability equations are German under either annex.
        let german = Rules { annex: Annex::De, ..*rules };
        [german.references(), vec![STEP_JOINTS]].concat()
    }

    fn built(&self) -> Option<&dyn Built> {
        Some(self)
    }

    is_loaded!();
}

impl Built for StepJoint {
    fn parts(&self, lengths: &BTreeMap<String, f64>) -> Workshop {
        workshop::parts(self, workshop::MEMBERS.map(|(key, _)| lengths.get(key).copied()))
    }

    fn unmeasured(&self) -> &'static [(&'static str, Text)] {
        &workshop::MEMBERS
    }
}

impl Loaded for StepJoint {
    accessors!();

    fn materials(&self) -> Vec<Material> {
        vec![
            Material { part: msg!("Schwelle (G)", "Sill (G)"), grade: self.sill.grade.clone() },
            Material { part: msg!("Strebe (D)", "Strut (D)"), grade: self.strut_grade().clone() },
        ]
    }

    fn bars(&self) -> Vec<Bar> {
        let strut = Bar {
            forces: vec![(Component::Axial, "strut".into(), -1.0)],
            is_lenient: true,
            ..Bar::new("strut", t!("Strebe", "Strut"), &[])
        };
        let forces = [(Component::Axial, "n"), (Component::Shear, "v"), (Component::Moment, "m")];
        let title = msg!("Schwelle, {}", "Sill, {}", self.forces_at.label());
        let sill = Bar { lies_left: self.forces_at == Cut::Left, ..Bar::new("sill", title, &forces) };
        if self.forces_at == Cut::Support { vec![strut] } else { vec![strut, sill] }
    }

    fn columns(&self) -> Vec<Column> {
        let no_tension = t!(
            "Die Strebe hat Zug. Ein Versatz überträgt nur Druck, und Druck zählt hier positiv.",
            "The strut is in tension. A step joint carries compression only, which counts as positive here."
        );
        let mut columns = vec![Column {
            never_negative: Some(no_tension),
            ..Column::new("strut", 0, t!("Strebe S_d", "Strut S_d"), Unit::Force)
        }];
        let optional = |key, slot: usize, title, unit| Column { optional: true, ..Column::new(key, slot, title, unit) };
        if self.forces_at != Cut::Support {
            columns.extend([
                optional("n", 1, t!("N_d"), Unit::Force),
                optional("m", 2, t!("M_d"), Unit::Moment),
                optional("v", 3, t!("V_d"), Unit::Force),
            ]);
        }
        let no_uplift = t!("Die Schwelle hebt vom Auflager ab.", "The sill lifts off its support.");
        columns.extend(self.support.map(|_| Column {
            never_negative: Some(no_uplift),
            hidden: !self.has_own_reaction(),
            ..optional("r", 4, t!("Auflager R_d", "Support R_d"), Unit::Force)
        }));
        columns
    }

    fn takeovers(&self) -> Vec<Takeover> {
        let members = [("strut", t!("Strebe", "Strut")), ("sill", t!("Schwelle", "Sill"))];
        members.into_iter().flat_map(|(part, name)| Takeover::of_section(part, name.into(), "grade")).collect()
    }

    fn k_mod(&self, situation: Situation) -> Option<f64> {
        Some(situation.k_mod(self.service_class))
    }

    fn subscripts(&self) -> Text {
        t!(
            "Indizes: G Schwelle (Gurt), D Strebe (Diagonale), l und r linker und rechter Schnitt, 1 Stirn, 2 Ferse.",
            "Subscripts: G sill, D strut, l and r left and right cut, 1 front, 2 heel."
        )
    }

    fn signs(&self) -> Signs {
        let sill = match self.forces_at {
            Cut::Support => msg!(
                "Die Schnittgrößen der Schwelle folgen aus dem Auflager: links N = 0, V = R und M = R · e_A.",
                "The sill's forces follow from the support: on the left N = 0, V = R and M = R · e_A."
            ),
            cut => msg!(
                "Schnittgrößen der Schwelle am Schnitt {}: N bei Zug positiv, M bei Zug unten, V wie skizziert.",
                "Sill forces at the cut {}: N positive in tension, M positive when sagging, V as sketched.",
                cut.label(),
            ),
        };
        let reaction = match self.support {
            None => Message::empty(),
            Some(_) if self.has_own_reaction() => msg!(" R = 0 steht für S · sin γ.", " R = 0 stands for S · sin γ."),
            Some(_) => join!(" R = S · sin γ."),
        };
        let text = msg!("S: Druck positiv. {}{}", "S: compression positive. {}{}", sill, reaction);
        Signs { text, sketch: (self.forces_at != Cut::Support).then(|| sketch::signs(self.forces_at)) }
    }
}
