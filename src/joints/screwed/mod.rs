//! Two members joined by screws that carry along their axes: square to the joint, inclined, or crossed.
//!
//! Each file uses only those declared before it.

mod input;

mod geometry;

mod exposure;

mod help;

mod form;

mod validation;

mod members;

mod checks;

mod distances;

mod findings;

mod scope;

mod sizing;

mod sketch;

mod workshop;

mod picture;

pub use input::ScrewJoint;

use super::{Built, Design, Loaded, Material, Signs, Suggestion, Takeover, is_loaded, screws};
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
use exposure::Exposure;
use input::Screwing;
use std::collections::BTreeMap;

impl Design for ScrewJoint {
    fn form(&mut self, form: &mut Form) {
        form::walk(self, form);
    }

    fn validate(&self, form: &mut Form) {
        validation::refuse_impossible(self, form);
    }

    fn assess(&self, rules: &Rules) -> Verdict {
        let exposure = Exposure::of(self);
        let checks = Model::<f64>::new(self, rules, exposure).map(|model| model.governing(&self.loads, &CHECKS));
        let mut verdict = Verdict { checks: checks.unwrap_or_default(), ..Verdict::default() };
        checks::name_members(self, &mut verdict.checks);
        distances::add(self, exposure, &mut verdict);
        findings::add(self, rules, exposure, &mut verdict);
        verdict.reach = scope::of(self, rules, exposure, &verdict);
        verdict
    }

    fn working(&self, rules: &Rules, check: &Check) -> Working {
        traced(|| Model::new(self, rules, Exposure::of(self)), &self.loads, &CHECKS, check)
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
        vec![(ONLY.title, &mut self.screw)]
    }

    is_loaded!();
}

impl Built for ScrewJoint {
    fn parts(&self, lengths: &BTreeMap<String, f64>) -> Workshop {
        workshop::parts(self, workshop::MEMBERS.map(|(key, _)| lengths.get(key).copied()))
    }

    fn unmeasured(&self) -> &'static [(&'static str, Text)] {
        &workshop::MEMBERS
    }
}

impl Loaded for ScrewJoint {
    accessors!();

    /// A force that the layout does not name has a column only while it is there to be removed.
    fn columns(&self) -> Vec<Column> {
        let forces = || self.loads.iter().chain(self.load_cases.rows.iter()).map(|row| row.forces);
        let one_way = t!(
            "Geneigte Schrauben tragen nur in einer Richtung; in der anderen stünden sie unter Druck.",
            "Inclined screws carry one way only. The other way they would be in compression."
        );
        let n = Column {
            never_negative: (self.layout == Screwing::Inclined).then_some(one_way),
            optional: self.layout == Screwing::Crossed,
            ..Column::new("n", 0, t!("N_d"), Unit::Force)
        };
        let v = Column { optional: self.layout != Screwing::Crossed, ..Column::new("v", 1, t!("V_d"), Unit::Force) };
        let has_n = self.layout != Screwing::Crossed || forces().any(|it| it.n != 0.0);
        let has_v = self.layout != Screwing::Inclined || forces().any(|it| it.v != 0.0);
        has_n.then_some(n).into_iter().chain(has_v.then_some(v)).collect()
    }

    fn signs(&self) -> Signs {
        let text = match self.layout {
            Screwing::Axial => t!(
                "N zieht die Teile auseinander, Druck geht über Kontakt. V schert sie längs zum Holz mit den Spitzen ab.",
                "N pulls the parts apart, and compression passes by contact. V shears them along the timber with the points."
            ),
            Screwing::Inclined => t!(
                "N ist der Zug in beiden Teilen, bei Laschen auf beiden Seiten zusammen.",
                "N is the tension in both parts. With a strap on each face it is their total."
            ),
            Screwing::Crossed => t!(
                "V ist die Auflagerkraft des Nebenträgers, nach unten positiv.",
                "V is the secondary beam's reaction, positive downwards."
            ),
        };
        Signs { text: text.into(), sketch: None }
    }

    fn k_mod(&self, situation: Situation) -> Option<f64> {
        Some(situation.k_mod(self.service_class))
    }

    fn materials(&self) -> Vec<Material> {
        Vec::from([0, 1].map(|k| Material { part: self.name_of(k), grade: self.members[k].material.clone() }))
    }

    fn subscripts(&self) -> Text {
        t!(
            "Indizes: 1 Teil unter den Köpfen oder Nebenträger, 2 Holz mit den Spitzen oder Hauptträger; S Schrauben, V Verbindung, I Scherfuge.",
            "Subscripts: 1 the part under the heads or the secondary beam, 2 the timber with the points or the main beam; S screws, V connection, I shear plane."
        )
    }

    fn takeovers(&self) -> Vec<Takeover> {
        [0, 1]
            .into_iter()
            .flat_map(|k| Takeover::of_section(&format!("members.{k}"), self.name_of(k), "material"))
            .collect()
    }

    fn bars(&self) -> Vec<Bar> {
        let (member, forces): (_, &[_]) = match self.layout {
            Screwing::Axial => (0, &[(Component::Axial, "n"), (Component::Shear, "v")]),
            Screwing::Inclined => (1, &[(Component::Axial, "n")]),
            Screwing::Crossed => (0, &[(Component::Shear, "v")]),
        };
        let caveat = (self.layout == Screwing::Axial).then(|| {
            msg!(
                "Der gewählte Stab verläuft in Richtung der Schrauben, wie ein Hänger.",
                "The chosen member runs along the screws, as a hanger does."
            )
        });
        vec![Bar { caveat, ..Bar::new(&(member + 1).to_string(), self.name_of(member), forces) }]
    }
}
