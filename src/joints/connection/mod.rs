//! The whole connection: real members, real places of the fasteners, and every way to fail.
//!
//! Each file uses only those declared before it.

mod input;

mod drawn;

mod columns;

mod validation;

mod sizing;

mod fire;

mod templates;

mod picture;

mod form;

mod tables;

mod sketch;

mod workshop;

pub use input::Connection;

use super::{Built, Design, Loaded, Material, Signs, Stiffness, Suggestion, Takeover, fasteners, is_loaded};
use crate::drawing::{Sketch, Workshop};
use crate::form::Form;
use crate::formula::{Unit, Working};
use crate::loads::{Bar, Column, accessors};
use crate::mechanics::fastening::capacity::checks::Id;
use crate::mechanics::forces::stiffness;
use crate::mechanics::geometry::parts::{MEMBER_LIMIT, Member};
use crate::mechanics::geometry::places::Arrangement;
use crate::mechanics::group::assessment;
use crate::standards::annex::Rules;
use crate::standards::duration::Situation;
use crate::standards::references::{EN_1993, EN_1995_FIRE};
use crate::text::{Message, Text};
use crate::verdict::{Check, Table, Verdict};
use std::collections::BTreeMap;

impl Design for Connection {
    fn form(&mut self, form: &mut Form) {
        form::walk(self, form);
    }

    fn validate(&self, form: &mut Form) {
        validation::refuse_impossible(self, form);
    }

    fn assess(&self, rules: &Rules) -> Verdict {
        let verdict = self.fastened().modelled(rules, |statics, stack| {
            let mut verdict = assessment::assess(statics, stack).verdict;
            if let Some(total) = verdict.checks.iter_mut().find(|check| check.id == Id::Total.key())
                && let Some([.., capacity]) = total.load.and_then(|row| tables::along_the_line(statics, stack, row))
            {
                total.title = join!("{}, v_Rd\u{a0}=\u{a0}{}", total.title.clone(), Unit::LineLoad.show(capacity));
            }
            verdict
        });
        let mut verdict = verdict.unwrap_or_default();
        fire::assess(self, rules, &mut verdict);
        verdict
    }

    fn working(&self, rules: &Rules, check: &Check) -> Working {
        fire::working(self, rules, check).unwrap_or_else(|| self.fastened().working(rules, check))
    }

    fn groundwork(&self) -> Option<(Text, Working)> {
        let working = self.fastened().modelled(&Rules::default(), assessment::groundwork);
        Some((t!("Mindestabstände und Steifigkeit", "Minimum distances and stiffness"), working?))
    }

    fn sketches(&self, rules: &Rules, verdict: &Verdict, chosen: Option<&Check>) -> Vec<Sketch> {
        self.fastened()
            .modelled(rules, |statics, stack| sketch::all(statics, stack, self.fire.as_ref(), verdict, chosen))
            .unwrap_or_default()
    }

    fn tables(&self, rules: &Rules, verdict: &Verdict, chosen: Option<&Check>) -> Vec<Table> {
        let tables = self.fastened().modelled(rules, |statics, stack| {
            let row = chosen?.load.filter(|&row| row < self.loads.len())?;
            let mut tables = Vec::from_iter(tables::per_metre(statics, stack, verdict.check(&Id::Total.key())?.load?));
            tables.push(tables::members(statics, row));
            let check = fasteners::tables::tabulated(verdict, chosen?, self.layers.len())?;
            tables.extend(tables::of_fasteners(statics, stack, check).into_iter().flatten());
            tables.push(tables::stiffness(statics, stack));
            Some(tables)
        });
        tables.flatten().unwrap_or_default()
    }

    fn suggestions(&self, rules: &Rules, target: f64) -> Vec<Suggestion> {
        fire::suggestions(self, rules, target).unwrap_or_else(|| sizing::suggestions(self, rules, target))
    }

    fn references(&self, rules: &Rules) -> Vec<Text> {
        let mut references = fasteners::references(&self.fastened().single(), rules);
        references.extend(self.fastened().has_steel().then_some(EN_1993));
        references.extend(self.fire.map(|_| EN_1995_FIRE));
        references
    }

    fn built(&self) -> Option<&dyn Built> {
        Some(self)
    }

    is_loaded!();
}

impl Built for Connection {
    fn parts(&self, _: &BTreeMap<String, f64>) -> Workshop {
        let joint = self.fastened();
        workshop::parts(&joint, &Arrangement::new(&joint), self.fire.as_ref())
    }

    fn springs(&self) -> Option<Stiffness> {
        self.fastened().modelled(&Rules::default(), |statics, stack| Stiffness {
            planes: (0..stack.assembly.planes())
                .filter_map(|plane| stiffness::in_plane(statics.joint, stack, plane))
                .collect(),
            members: stiffness::springs(statics, stack)
                .iter()
                .map(|it| [it.k_ser, it.k_u, it.k_phi, it.k_phi_u])
                .collect(),
            clearance: tables::clearance(statics.joint),
        })
    }
}

impl Loaded for Connection {
    accessors!();

    fn effort(&self) -> usize {
        (self.group.count().min(10_000) as usize + 5)
            * self.layers.len().min(1000)
            * if self.fire.is_some() { 3 } else { 1 }
    }

    fn materials(&self) -> Vec<Material> {
        let material =
            |(k, member): (usize, &Member)| Material { part: member.label(k), grade: member.material.clone() };
        self.members.iter().enumerate().map(material).collect()
    }

    fn balance_of_case(&self, index: usize) -> Vec<f64> {
        self.balance(&self.load_cases.rows[index].forces).into()
    }

    fn bars(&self) -> Vec<Bar> {
        self.member_bars()
    }

    fn columns(&self) -> Vec<Column> {
        self.force_columns()
    }

    fn takeovers(&self) -> Vec<Takeover> {
        let fields = [("grade", t!("Klasse", "strength class"), "material"), ("height", t!("Höhe", "depth"), "height")];
        let of_member = |k: usize| {
            fields.map(|(key, what, path)| {
                Takeover::new(&format!("members.{k}"), key, join!("{}: {}", self.members[k].label(k), what), &[path])
            })
        };
        (0..self.members.len().min(MEMBER_LIMIT)).flat_map(of_member).collect()
    }

    fn k_mod(&self, situation: Situation) -> Option<f64> {
        let wood = self.members.iter().filter(|member| !member.material.is_steel());
        let mut all = wood.map(|member| situation.k_mod_of(member.material.panel(), self.service_class));
        all.next().filter(|first| all.all(|other| other == *first))
    }

    fn subscripts(&self) -> Text {
        t!(
            "Indizes: B1, B2, … Bauteil; 1, 2, … Lage längs des Stifts; I, II, … Scherfuge; IIa dieselbe Fuge mit der anderen Lage als Seitenholz; Buchstabe: Versagensart; H Holz; V Verbindung; s längs und y quer zum Bauteil; l und r linke und rechte äußere Reihe.",
            "Subscripts: B1, B2, … member; 1, 2, … layer along the fastener; I, II, … shear plane; IIa the same plane with the other layer as side member; letter: mode; H timber; V connection; s along and y across the member; l and r left and right outer row."
        )
    }

    fn signs(&self) -> Signs {
        let place = match self.forces_at {
            Some([x, y]) => msg!("im Punkt ({}; {})", "at the point ({}; {})", x, y),
            None => msg!("im Schwerpunkt der Stifte", "at the centroid of the fasteners"),
        };
        let (entered, last) =
            (self.members.iter().enumerate().take(MEMBER_LIMIT), self.members.len().saturating_sub(1));
        let named = entered.filter_map(|(k, member)| Some(join!("{}: {}. ", k + 1, member.given_name()?)));
        let text: Message = msg!(
            "{}Kräfte {}, die das Bauteil auf die Gruppe ausübt: N in seiner Richtung θ (Zug positiv), V um +90° dazu gedreht, M gegen den Uhrzeigersinn. {} gleicht aus.",
            "{}Forces {}, which the member exerts on the group: N in its direction θ (tension positive), V at +90° to that, M anticlockwise. {} takes the balance.",
            Message::list(named.collect(), ""),
            place,
            self.members.last().map(|member| member.label(last)).unwrap_or_default()
        );
        Signs { text, sketch: None }
    }
}
