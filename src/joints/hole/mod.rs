//! A hole through a glulam beam, with screws beside it or without.
//!
//! Each file uses only those declared before it.

mod input;

mod form;

mod checks;

mod findings;

mod sizing;

mod sketch;

mod workshop;

mod picture;

pub use input::BeamHole;

use super::screws::{self, beam, beam::Beam};
use super::{Built, Design, Loaded, Material, Signs, Suggestion, Takeover, is_loaded};
use crate::drawing::{Sketch, Workshop};
use crate::form::Form;
use crate::formula::{Unit, Working};
use crate::loads::{Bar, Column, Component, accessors};
use crate::mechanics::screw::findings::ONLY;
use crate::mechanics::screw::input::Screw;
use crate::standards::annex::Rules;
use crate::standards::duration::Situation;
use crate::text::Text;
use crate::verdict::{Check, Checks, Verdict, traced};
use checks::{CHECKS, Model};
use std::collections::BTreeMap;

impl Design for BeamHole {
    fn form(&mut self, form: &mut Form) {
        form::walk(self, form);
    }

    fn validate(&self, form: &mut Form) {
        form::refuse_impossible(self, form);
    }

    fn assess(&self, rules: &Rules) -> Verdict {
        let sense = self.sense();
        let checks = Model::<f64>::new(self, rules, sense).map(|model| model.governing(&self.loads, &CHECKS));
        let mut verdict = Verdict { checks: checks.unwrap_or_default(), ..Verdict::default() };
        findings::add(self, rules, sense, &mut verdict);
        verdict
    }

    fn working(&self, rules: &Rules, check: &Check) -> Working {
        traced(|| Model::new(self, rules, self.sense()), &self.loads, &CHECKS, check)
    }

    fn sketches(&self, _: &Rules, _: &Verdict, chosen: Option<&Check>) -> Vec<Sketch> {
        vec![sketch::views(self, chosen.and_then(|check| Some(self.loads.get(check.load?)?.forces)))]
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
        Vec::from_iter(self.screws.as_mut().map(|it| (ONLY.title, &mut it.screw)))
    }

    is_loaded!();
}

impl Built for BeamHole {
    fn parts(&self, lengths: &BTreeMap<String, f64>) -> Workshop {
        workshop::parts(self, lengths.get(beam::LENGTH[0].0).copied())
    }

    fn unmeasured(&self) -> &'static [(&'static str, Text)] {
        &beam::LENGTH
    }
}

impl Loaded for BeamHole {
    accessors!();

    fn columns(&self) -> Vec<Column> {
        vec![Column::new("v", 0, t!("V_d"), Unit::Force), Column::new("m", 1, t!("M_d"), Unit::Moment)]
    }

    fn signs(&self) -> Signs {
        let text = msg!(
            "Schnittgrößen in der Mitte des Durchbruchs. V ist positiv, wo das Moment nach rechts wächst, also nahe dem linken Auflager; M bei Zug unten.",
            "The forces at the middle of the hole. V is positive where the moment grows to the right, as near the left support; M where it sags."
        );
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
            "Indizes: o über, u unter dem Durchbruch; S Schrauben, H Holz, V Verbindung.",
            "Subscripts: o above the hole, u below it; S screws, H timber, V connection."
        )
    }

    fn takeovers(&self) -> Vec<Takeover> {
        Beam::takeovers()
    }

    fn bars(&self) -> Vec<Bar> {
        let caveat = msg!(
            "Bei einem Stabende liegt der Stab in der Zeichnung rechts vom Durchbruch.",
            "If an end of the member is chosen, the drawing has that member to the right of the hole."
        );
        vec![Bar {
            caveat: Some(caveat),
            ..Bar::new("beam", beam::NAME, &[(Component::Shear, "v"), (Component::Moment, "m")])
        }]
    }
}
