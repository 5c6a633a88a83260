//! A beam on its support: bearing, shear and a notch, with screws or without.
//!
//! Each file uses only those declared before it.

mod input;

mod help;

mod form;

mod checks;

mod findings;

mod sizing;

mod sketch;

mod workshop;

mod picture;

pub use input::BeamSupport;

use super::screws::{self, beam, beam::Beam};
use super::{Built, Design, Loaded, Material, Signs, Suggestion, Takeover, is_loaded};
use crate::drawing::{Sketch, Workshop};
use crate::form::Form;
use crate::formula::{Unit, Working};
use crate::loads::{Bar, Column, Component, accessors};
use crate::mechanics::screw::input::Screw;
use crate::standards::annex::Rules;
use crate::standards::duration::Situation;
use crate::text::Text;
use crate::verdict::{Check, Checks, Verdict, traced};
use checks::Model;
use std::collections::BTreeMap;

impl Design for BeamSupport {
    fn form(&mut self, form: &mut Form) {
        form::walk(self, form);
    }

    fn validate(&self, form: &mut Form) {
        form::refuse_impossible(self, form);
    }

    fn assess(&self, rules: &Rules) -> Verdict {
        let checks = Model::<f64>::new(self, rules).map(|model| model.governing(&self.loads, &checks::CHECKS));
        let mut verdict = Verdict { checks: checks.unwrap_or_default(), ..Verdict::default() };
        findings::add(self, rules, &mut verdict);
        verdict
    }

    fn working(&self, rules: &Rules, check: &Check) -> Working {
        traced(|| Model::new(self, rules), &self.loads, &checks::CHECKS, check)
    }

    fn sketches(&self, _: &Rules, _: &Verdict, chosen: Option<&Check>) -> Vec<Sketch> {
        vec![sketch::views(self, chosen.and_then(|check| Some(self.loads.get(check.load?)?.forces.r)))]
    }

    fn suggestions(&self, rules: &Rules, target: f64) -> Vec<Suggestion> {
        sizing::suggestions(self, rules, target)
    }

    fn references(&self, rules: &Rules) -> Vec<Text> {
        screws::references(rules)
    }

    fn built(&self) -> Option<&dyn Built> {
        Some(self)
    }

    fn screws(&mut self) -> Vec<(Text, &mut Screw)> {
        let at_notch = self.notch.as_mut().and_then(|it| it.screws.as_mut());
        let bearing = self.screws.as_mut().map(|it| (input::BEARING.title, &mut it.screw));
        bearing.into_iter().chain(at_notch.map(|it| (input::NOTCH.title, &mut it.screw))).collect()
    }

    is_loaded!();
}

impl Built for BeamSupport {
    fn parts(&self, lengths: &BTreeMap<String, f64>) -> Workshop {
        workshop::parts(self, lengths.get(beam::LENGTH[0].0).copied())
    }

    fn unmeasured(&self) -> &'static [(&'static str, Text)] {
        &beam::LENGTH
    }
}

impl Loaded for BeamSupport {
    accessors!();

    fn columns(&self) -> Vec<Column> {
        let has_shear = || self.loads.iter().chain(self.load_cases.rows.iter()).any(|row| row.forces.v.is_some());
        let shear = || Column { optional: true, ..Column::new("v", 1, t!("V_d"), Unit::Force) };
        let reaction = Column::new("r", 0, t!("Auflager R_d", "Support R_d"), Unit::Force);
        [reaction].into_iter().chain((self.end_distance.is_none() || has_shear()).then(shear)).collect()
    }

    fn signs(&self) -> Signs {
        let text = match self.end_distance {
            Some(_) => msg!("R: Druck auf das Auflager positiv.", "R: positive where it presses on the support."),
            None => msg!(
                "R: Druck auf das Auflager positiv. V: die größere Querkraft neben dem Auflager.",
                "R: positive where it presses on the support. V: the larger shear force beside the support."
            ),
        };
        Signs { text, sketch: None }
    }

    fn k_mod(&self, situation: Situation) -> Option<f64> {
        Some(situation.k_mod(self.service_class))
    }

    fn materials(&self) -> Vec<Material> {
        self.beam.materials()
    }

    fn subscripts(&self) -> Text {
        t!(
            "Indizes: A Auflager, S Schrauben, H Holz, V Verbindung.",
            "Subscripts: A support, S screws, H timber, V connection."
        )
    }

    fn takeovers(&self) -> Vec<Takeover> {
        Beam::takeovers()
    }

    /// At a beam's end, its shear force is the reaction.
    fn bars(&self) -> Vec<Bar> {
        Vec::from_iter(self.end_distance.map(|_| Bar::new("beam", beam::NAME, &[(Component::Shear, "r")])))
    }
}
