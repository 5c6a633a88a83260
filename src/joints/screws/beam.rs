//! A beam that a support or a hole belongs to, and the screws across it.

use super::form::{self, Duty, refuse_if_longer};
use super::help;
use crate::form::{Form, Limits};
use crate::formula::{Number, Quantity};
use crate::joints::{Material, Takeover};
use crate::mechanics::screw::input::COUNT;
use crate::mechanics::screw::reinforcement::Reinforcement;
use crate::mechanics::section::HEIGHT;
use crate::standards::annex::Annex;
use crate::standards::grade::{Grade, Properties};
use crate::standards::help::GRADE;
use crate::text::Text;
use crate::verdict::{NoteKind, Verdict};
use serde::{Deserialize, Serialize};

pub const WIDTH: &Quantity = quantity!("b", Length, "Breite", "Width");
pub const NAME: Text = t!("Träger", "Beam");
pub const LENGTH: [(&str, Text); 1] = [("beam", t!("Länge des Trägers", "Length of the beam"))];
pub const MOST_SCREWS: u32 = 10;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Beam {
    pub grade: Grade,
    pub width: f64,
    pub height: f64,
}

impl Beam {
    pub fn new(grade: &str, width: f64, height: f64) -> Self {
        Self { grade: Grade::named(grade), width, height }
    }

    /// b and h.
    pub fn sides<N: Number>(&self) -> [N; 2] {
        [N::given(self.width, WIDTH), N::given(self.height, HEIGHT)]
    }

    pub fn form(&mut self, form: &mut Form) {
        form.section(NAME);
        form.within("beam", |form| {
            self.grade.form(form.help(GRADE), "grade", t!("Festigkeitsklasse", "Strength class"), Vec::new());
            form.help(help::BEAM).number("width", WIDTH, Limits::new(20.0, 2000.0), &mut self.width);
            form.help(help::BEAM).number("height", HEIGHT, Limits::new(40.0, 5000.0), &mut self.height);
        });
    }

    pub fn materials(&self) -> Vec<Material> {
        vec![Material { part: NAME.into(), grade: self.grade.clone() }]
    }

    pub fn takeovers() -> Vec<Takeover> {
        Takeover::of_section("beam", NAME.into(), "grade").into()
    }
}

impl Reinforcement {
    /// Goes on in the section that is open.
    pub(in crate::joints) fn form(&mut self, label: Text, title: Text, form: &mut Form) {
        form.within("screws", |form| {
            let mut count = f64::from(self.count);
            form.help(help::COUNT).named_number(
                "count",
                label.into(),
                COUNT,
                Limits::whole(1, MOST_SCREWS),
                &mut count,
            );
            self.count = count as u32;
            form::walk(&mut self.screw, title, Duty::default(), form);
        });
    }

    /// `cracks` are those that it is there for, by their depths from the heads.
    pub(in crate::joints) fn refuse_impossible(
        &self,
        beam: &Beam,
        timber: Properties,
        cracks: &[f64],
        form: &mut Form,
    ) {
        form.within("screws", |form| {
            form::refuse_impossible(&self.screw, Duty::default(), &[timber], form);
            refuse_if_longer(&self.screw, beam.height, form);
            if f64::from(self.count) * self.screw.diameter >= beam.width {
                form.refuse(
                    "count",
                    msg!("So viele passen nicht in den Träger.", "That many do not fit into the beam."),
                );
            }
            if let Some(&depth) = cracks.iter().find(|&&depth| self.thread(depth) <= 0.0) {
                let reason = msg!(
                    "Das Gewinde kreuzt den Riss nicht, der {} mm vom Kopf entfernt liegt.",
                    "The thread does not cross the crack, which lies {} mm from the head.",
                    depth.round()
                );
                form.refuse(if self.screw.length <= depth { "screw.length" } else { "screw.thread_length" }, reason);
            }
        });
    }
}

/// For rules that the German annex and the approvals have, and EN 1995 lacks.
pub fn note_german_rules(annex: Annex, what: Text, verdict: &mut Verdict) {
    verdict.note(NoteKind::Recalled, msg!("die Regeln für {}.", "the rules for {}.", what));
    if annex == Annex::En {
        let text = msg!(
            "EN 1995-1-1 hat keine Regeln für {}. Angewandt sind die des deutschen Anhangs und der Zulassungen.",
            "EN 1995-1-1 has no rules for {}. Those of the German annex and of the approvals are used.",
            what
        );
        verdict.note(NoteKind::Assumption, text);
    }
}
