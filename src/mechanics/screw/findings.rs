//! What a screw asks for besides its checks, wherever it stands: conditions, entries of the scope, and notes.

use super::input::{Distance, Screw};
use super::products::{Product, Recalled};
use crate::formula::Unit;
use crate::standards::annex::Annex;
use crate::standards::grade::{Family, Properties};
use crate::standards::withdrawal::{SCREW_CORES, SCREW_DIAMETERS};
use crate::text::{Message, Precision, Text, excerpt};
use crate::verdict::{NoteKind, Scope, Verdict, shown_above, within};

/// In diameters: the least thread on the point's side, 8.7.2(3).
pub const LEAST_THREAD: f64 = 6.0;

/// Tells apart the screws of a position that has two kinds.
#[derive(Clone, Copy)]
pub struct Role {
    pub title: Text,
    /// The ids of the conditions on the range of eq. 8.38, on predrilling, and on the approval.
    /// The last two are entries of the scope as well.
    pub ids: [&'static str; 3],
    pub entries: [Text; 2],
}

pub const ONLY: Role = Role {
    title: t!("Schrauben", "Screws"),
    ids: ["screw_range", "predrilling", "approval"],
    entries: [
        t!("Geltungsbereich und Vorbohren der Schrauben", "range and predrilling of the screws"),
        t!("Übereinstimmung der Schraubenwerte mit der Zulassung", "the screws' values agree with the approval"),
    ],
};

/// A length and its lower limit.
pub struct Margin {
    pub name: Message,
    pub actual: f64,
    pub least: f64,
}

impl Margin {
    pub fn new(name: impl Into<Message>, actual: f64, least: f64) -> Self {
        Self { name: name.into(), actual, least }
    }

    pub fn holds(&self) -> bool {
        within(self.least, self.actual + 1e-6)
    }

    fn text(&self) -> Message {
        // Rounded down, so that a length below its limit never reads as equal to it.
        let actual = Unit::Length.after(((self.actual * 10.0 + 1e-5).floor() / 10.0).into());
        join!("{} = {} {} {}", self.name.clone(), actual, if self.holds() { "≥" } else { "<" }, shown_above(self.least))
    }
}

impl Verdict {
    /// One condition for all `margins`, unless there are none.
    pub(crate) fn require_margins(&mut self, id: &str, subject: impl Into<Message>, margins: &[Margin]) {
        if !margins.is_empty() {
            let texts = Message::list(margins.iter().map(Margin::text).collect(), "; ");
            self.require(id, margins.iter().all(Margin::holds), join!("{}: {}", subject.into(), texts));
        }
    }

    fn note_once(&mut self, kind: NoteKind, text: Message) {
        if self.notes.iter().all(|note| note.text != text) {
            self.note(kind, text);
        }
    }
}

impl Screw {
    /// As [`Verdict::require_margins`]. A breach points to where an approval's closer distances are entered.
    pub fn require_distances(&self, verdict: &mut Verdict, id: &str, subject: impl Into<Message>, margins: &[Margin]) {
        verdict.require_margins(id, subject, margins);
        let is_standard = Distance::ALL.iter().all(|&it| self.least(it) >= it.standard() * self.diameter);
        if let Some(broken) = verdict.conditions.last_mut().filter(|it| it.id == id && !it.holds && is_standard) {
            broken.text = msg!(
                "{}. Erlaubt die Zulassung weniger als Tabelle 8.6, tragen Sie es unter „Mindestabstände“ ein",
                "{}. If the approval allows less than table 8.6, enter that under “Least distances”",
                broken.text.clone()
            );
        }
    }

    /// 10.4.5.
    fn must_be_predrilled(&self, timbers: &[Properties]) -> bool {
        self.diameter > 6.0 || timbers.iter().any(|it| it.family == Family::Hardwood || it.rho_k > 500.0)
    }

    pub fn conditions(&self, role: Role, timbers: &[Properties], verdict: &mut Verdict) {
        let ([range, predrilling, approval], ratio) = (role.ids, self.core_diameter / self.diameter);
        if self.f_ax_k.is_none() {
            let is_within = within(*SCREW_CORES.start(), ratio) && within(ratio, *SCREW_CORES.end());
            let text = msg!(
                "{}: Ohne f_ax,k gilt Gl. 8.38, für d von 6 bis 12 mm und d_i/d von 0,6 bis 0,75; hier {} und {}",
                "{}: without f_ax,k, eq. 8.38 holds for d from 6 to 12 mm and d_i/d from 0.6 to 0.75; here {} and {}",
                role.title,
                Unit::Length.after(self.diameter.into()),
                Message::number(ratio, Precision::Trimmed(3))
            );
            verdict.require(range, is_within && SCREW_DIAMETERS.contains(&self.diameter), text);
        }
        let driving = match (self.predrilled, self.must_be_predrilled(timbers), self.drills_itself()) {
            (true, ..) => Some((true, t!("vorgebohrt", "predrilled"))),
            (_, false, _) => Some((true, t!("Vorbohren ist nicht erforderlich", "no predrilling is needed"))),
            (.., Some(true)) => Some((true, t!("selbstbohrend nach Zulassung", "self-drilling by their approval"))),
            (.., Some(false)) => Some((
                false,
                t!(
                    "Vorbohren ist erforderlich. Abhilfe: Feld „Vorgebohrt“ oder „Selbstbohrend nach Zulassung“",
                    "predrilling is needed. The field “Predrilled” or “Self-drilling by its approval” settles it"
                ),
            )),
            (.., None) => None,
        };
        // The rules for shear may have spoken already.
        if let Some((holds, text)) = driving.filter(|_| verdict.conditions.iter().all(|it| it.id != predrilling)) {
            verdict.require(predrilling, holds, join!("{}: {}", role.title, text));
        }
        if !self.approval.trim().is_empty() {
            let text = msg!("{}: Werte nach {}", "{}: values to {}", role.title, excerpt(self.approval.trim()));
            verdict.require(approval, true, text);
        }
    }

    pub fn scope(&self, role: Role, timbers: &[Properties], scope: &mut Scope) {
        let [range, predrilling, approval] = role.ids;
        let is_unsaid = !self.predrilled && self.must_be_predrilled(timbers) && self.drills_itself().is_none();
        scope
            .entry(predrilling, role.entries[0])
            .open_if(
                is_unsaid,
                t!(
                    "weder als vorgebohrt noch als selbstbohrend angegeben",
                    "said to be neither predrilled nor self-drilling"
                ),
            )
            .checked_by([range, predrilling]);
        scope
            .entry(approval, role.entries[1])
            .checked_by([approval])
            .ruled_out_if(!self.needs_approval(), t!("Regeln der EN 1995", "the rules of EN 1995"))
            .open_if(true, t!("das Feld „Zulassung“ ist leer", "the field “Approval” is empty"));
    }

    pub fn notes(&self, annex: Annex, is_pushed: bool, verdict: &mut Verdict) {
        let is_unconfirmed = self.approval.trim().is_empty();
        let recalled = Product::of(self).filter(|_| is_unconfirmed && is_pushed).map(Product::recalled);
        let items = [
            (
                self.f_ax_k.is_some() || self.f_head.is_some() || self.eta_rules,
                t!("die Regeln der Schraubenzulassungen", "the rules of the screw approvals"),
            ),
            (
                annex == Annex::De && !is_pushed,
                t!("γ_M = 1,3 für den Zug im Stahl", "γ_M = 1.3 for tension in the steel"),
            ),
            (is_pushed, t!("das Knicken einer Schraube", "the buckling of a screw")),
            (recalled.is_some_and(|it| it != Recalled::Nothing), t!("f_y,k des Produkts", "the product's f_y,k")),
            (recalled == Some(Recalled::YieldAndCore), t!("sein Kerndurchmesser", "its core diameter")),
        ];
        for (_, text) in items.into_iter().filter(|item| item.0) {
            verdict.note_once(NoteKind::Recalled, join!("{}.", text));
        }
    }
}
