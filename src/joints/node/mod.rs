//! Several timbers on slotted-in plates: truss nodes, ridges, whole splices and column bases.
//!
//! Each file uses only those declared before it.

mod input;

mod loads;

mod shapes;

mod limb;

mod checks;

mod validation;

mod form;

mod sizing;

mod shown;

mod tasks;

pub use input::Node;

use super::{Built, Design, Loaded, Material, Settling, Signs, Stiffness, Suggestion, Takeover, fasteners, is_loaded};
use crate::drawing::{Sketch, Workshop};
use crate::form::Form;
use crate::formula::{Traced, Working, trace};
use crate::loads::{Bar, Column, accessors};
use crate::mechanics::group::assessment;
use crate::standards::annex::Rules;
use crate::standards::duration::Situation;
use crate::standards::references::{EN_1993, EN_1995_FIRE};
use crate::text::{Message, Text};
use crate::verdict::{Check, Table, Verdict};
use input::MEMBER_LIMIT;
use limb::Limb;
use loads::balance::Balance;
use shapes::Shapes;
use shown::tables;
use std::collections::BTreeMap;

impl Design for Node {
    fn form(&mut self, form: &mut Form) {
        form::walk(self, form);
    }

    fn validate(&self, form: &mut Form) {
        validation::refuse_impossible(self, form);
    }

    fn assess(&self, rules: &Rules) -> Verdict {
        checks::verdict::assess(self, rules).unwrap_or_default()
    }

    fn working(&self, rules: &Rules, check: &Check) -> Working {
        trace(|| checks::verdict::utilisation::<Traced>(self, rules, check).into_iter().collect())
    }

    fn groundwork(&self) -> Option<(Text, Working)> {
        let (shapes, mut working) = (Shapes::of(self)?, Working::default());
        for k in 0..self.members.len() {
            working.append(Limb::of(self, &shapes, k).main.modelled(&Rules::default(), assessment::groundwork)?, k + 1);
        }
        Some((
            t!(
                "Mindestabstände und Steifigkeit; der letzte Index ist das Bauteil",
                "Minimum distances and stiffness; the last subscript is the member"
            ),
            working,
        ))
    }

    fn sketches(&self, rules: &Rules, verdict: &Verdict, chosen: Option<&Check>) -> Vec<Sketch> {
        shown::elevation::sketches(self, rules, verdict, chosen).unwrap_or_default()
    }

    fn tables(&self, _: &Rules, _: &Verdict, chosen: Option<&Check>) -> Vec<Table> {
        let Some(shapes) = Shapes::of(self) else { return Vec::new() };
        let forces = chosen
            .and_then(|check| check.load)
            .filter(|&row| row < self.loads.len())
            .map(|row| tables::forces(self, row));
        [forces, tables::groups(self, &shapes), tables::anchors(self, &shapes)].into_iter().flatten().collect()
    }

    fn suggestions(&self, rules: &Rules, target: f64) -> Vec<Suggestion> {
        sizing::suggestions(self, rules, target)
    }

    fn references(&self, rules: &Rules) -> Vec<Text> {
        let own = Shapes::of(self)
            .map(|shapes| fasteners::references(&Limb::unloaded(self, &shapes, 0).main.single(), rules));
        own.into_iter().flatten().chain([EN_1993]).chain(self.fire.map(|_| EN_1995_FIRE)).collect()
    }

    fn built(&self) -> Option<&dyn Built> {
        Some(self)
    }

    is_loaded!();
}

impl Built for Node {
    fn parts(&self, _: &BTreeMap<String, f64>) -> Workshop {
        Shapes::of(self).map(|shapes| shown::workshop::parts(self, &shapes)).unwrap_or_default()
    }

    fn springs(&self) -> Option<Stiffness> {
        tables::springs(self, &Shapes::of(self)?)
    }
}

impl Loaded for Node {
    accessors!();

    fn effort(&self) -> usize {
        let fasteners =
            self.members.iter().take(MEMBER_LIMIT).map(|member| member.group.count().min(10_000) as usize + 5);
        fasteners.sum::<usize>() * (2 * self.plates.count.min(8) as usize + 1) * if self.fire.is_some() { 3 } else { 1 }
    }

    /// Each corner of an own outline adds cuts, and each of those is held against all corners and holes.
    fn setting_up(&self) -> usize {
        self.plates
            .outline
            .as_ref()
            .map_or(0, |corners| corners.len().min(1000).pow(2).saturating_mul(self.effort()) / 4)
    }

    fn materials(&self) -> Vec<Material> {
        (0..self.members.len())
            .map(|k| Material { part: self.label(k), grade: self.members[k].material.clone() })
            .collect()
    }

    fn balance_of_case(&self, index: usize) -> Vec<f64> {
        let (balance, forces) = (Balance::of(self), &self.load_cases.rows[index].forces);
        let each = balance.each(forces);
        let (force, moment) = balance.residual(&each, forces.load);
        match self.base {
            Some(_) => [force.x, force.y, moment].map(loads::balance::clean).into(),
            None => each.get(self.lists().entered).map(|it| it.to_vec()).unwrap_or_default(),
        }
    }

    fn bars(&self) -> Vec<Bar> {
        self.member_bars()
    }

    fn columns(&self) -> Vec<Column> {
        self.force_columns()
    }

    fn columns_to_settle(&self) -> Vec<Column> {
        self.unsettled_columns()
    }

    fn settle(&mut self, how: Settling) -> Result<Vec<Message>, Message> {
        self.settle_import(how)
    }

    fn takeovers(&self) -> Vec<Takeover> {
        Vec::new()
    }

    fn k_mod(&self, situation: Situation) -> Option<f64> {
        Some(situation.k_mod(self.service_class))
    }

    fn subscripts(&self) -> Text {
        t!(
            "Ein Bauteil wird in seinen eigenen Achsen nachgewiesen. Indizes: B1 sein Holz, B2 die Bleche; 1, 2, … Lage längs des Stifts, im Schnitt durch das Blech das Bauteil; I, II, … Scherfuge; Buchstabe: Versagensart; H Holz; V Verbindung; s längs und y quer; l und r linke und rechte Reihe.",
            "A member is checked in its own axes. Subscripts: B1 its timber, B2 the plates; 1, 2, … layer along the fastener, or the member in a cut through the plate; I, II, … shear plane; letter: mode; H timber; V connection; s along and y across; l and r left and right row."
        )
    }

    fn signs(&self) -> Signs {
        let count = self.members.len().min(MEMBER_LIMIT);
        let names = Message::list(
            (0..count)
                .filter(|&k| !self.members[k].name.trim().is_empty())
                .map(|k| join!("{}: {}. ", k + 1, self.label(k)))
                .collect(),
            "",
        );
        let balance = match (&self.base, self.envelope, count) {
            (Some(_), ..) => msg!(" Die Fußplatte gleicht aus.", " The base takes the balance."),
            (_, false, 1..) => msg!(" {} gleicht aus.", " {} takes the balance.", self.label(count - 1)),
            _ => Message::empty(),
        };
        let beyond = self
            .members
            .iter()
            .any(|member| member.through)
            .then(|| msg!(" „Dahinter“ ist die Seite entgegen θ.", " “Beyond” is the side opposite θ."));
        let text = msg!(
            "{}Kräfte im Knotenpunkt, die das Bauteil auf das Blech ausübt: N in seiner Richtung θ (Zug positiv), V um +90° dazu gedreht, M gegen den Uhrzeigersinn. F ist eine äußere Last, nach rechts und oben.{}{}",
            "{}Forces at the node point, which the member exerts on the plate: N in its direction θ (tension positive), V at +90° to that, M anticlockwise. F is an outer load, to the right and upwards.{}{}",
            names,
            balance,
            beyond.unwrap_or_default()
        );
        Signs { text, sketch: None }
    }
}
