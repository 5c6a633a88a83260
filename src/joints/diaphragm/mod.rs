//! A single-span CLT floor under wind, whose panels are joined by connectors such as X-fix.

mod checks;
mod form;
mod help;
mod input;
mod picture;
mod scope;
mod sizing;
mod sketch;
mod tables;

pub use input::{Connector, Diaphragm, OwnConnector, Product, Wind};

use super::{Design, Loaded, Material, Signs, Suggestion, Takeover, is_loaded};
use crate::drawing::Sketch;
use crate::form::Form;
use crate::formula::{Traced, Unit, Working, trace};
use crate::loads::{Column, accessors};
use crate::standards::annex::Rules;
use crate::standards::duration::Situation;
use crate::standards::references::{X_FIX_APPROVAL, X_FIX_EXAMPLE};
use crate::text::{Message, Text};
use crate::verdict::{Check, NoteKind, Peak, Table, Verdict, shown_above, within};
use checks::{Floor, KINDS, id, seam_of};

impl Diaphragm {
    /// Calls `read` with the floor under the combination of `check`, and with that check's seam.
    fn under<T>(
        &self,
        rules: &Rules,
        check: Option<&Check>,
        read: impl FnOnce(&Floor<f64>, usize, usize) -> T,
    ) -> Option<T> {
        let (row, seam) = (check?.load?, seam_of(&check?.id)?);
        Some(read(&Floor::new(self, rules, self.loads.get(row)?)?, seam, row))
    }

    fn notes(&self, rules: &Rules, verdict: &mut Verdict) {
        let highest = self
            .loads
            .iter()
            .enumerate()
            .filter(|(_, it)| it.case.enabled)
            .max_by(|a, b| a.1.forces.w.abs().total_cmp(&b.1.forces.w.abs()));
        if let Some((row, load)) = highest {
            let reaction = Floor::<f64>::new(self, rules, load).map_or(f64::NAN, |floor| floor.shear_at(0.0));
            let text = msg!(
                "Einfeldträger, Wind von beiden Seiten. Größte Auflagerkraft je Seite: {} (Kombination „{}“).",
                "Single span, wind from either side. Largest reaction at each support: {} (combination “{}”).",
                Unit::Force.show(reaction),
                self.actions().title(row)
            );
            verdict.note(NoteKind::Assumption, text);
        }
        let origin: Message = match &self.connector {
            Connector::Product(Product::XFixC) => msg!("ETA-18/0254 vom 07.05.2018", "ETA-18/0254 of 2018-05-07"),
            Connector::Product(Product::XFixCs) => msg!(
                "der Fachpresse zur Ausgabe 2020 der ETA, nicht der Zulassung selbst",
                "the trade press on the ETA's 2020 edition, not the approval itself"
            ),
            Connector::Own(_) => msg!("eigener Angabe", "the user"),
        };
        let [r_t, r_v] = self.connector.resistances().map(|kn| Unit::Force.after(kn.into()));
        verdict.note(
            NoteKind::Assumption,
            msg!("R_t,k = {} und R_v,k = {} nach {}.", "R_t,k = {} and R_v,k = {} according to {}.", r_t, r_v, origin),
        );
    }
}

impl Design for Diaphragm {
    fn form(&mut self, form: &mut Form) {
        form::walk(self, form);
    }

    fn validate(&self, form: &mut Form) {
        form::refuse_impossible(self, form);
    }

    fn assess(&self, rules: &Rules) -> Verdict {
        let seams = self.panels.len() - 1;
        let (mut peaks, mut unheld, mut zone) = (vec![[Peak::NONE; 3]; seams], vec![false; seams], 0.0_f64);
        for row in self.governing_rows() {
            let Some(floor) = Floor::<f64>::new(self, rules, &self.loads[row]) else { continue };
            for (i, peaks) in peaks.iter_mut().enumerate() {
                let seam = floor.seam(i);
                (zone, unheld[i]) = (zone.max(seam.y_d), unheld[i] || seam.tension.is_none());
                for (peak, value) in peaks.iter_mut().zip(floor.utilisations(&seam)) {
                    value.into_iter().for_each(|value| peak.offer(value, row));
                }
            }
        }
        let mut verdict = Verdict::default();
        for (i, peaks) in peaks.into_iter().enumerate() {
            // Without a connector in tension, only the shear has a utilisation.
            let found = peaks.into_iter().enumerate().filter(|&(kind, _)| !unheld[i] || kind == 1);
            let title = |kind: usize| msg!("Fuge {}: {}", "Joint {}: {}", i + 2, KINDS[kind].1);
            verdict.checks.extend(found.map(|(kind, peak)| Check::new(id(i, kind), title(kind), peak)));
            if unheld[i] {
                let text = msg!(
                    "Fuge {}: Bei Wind von einer Seite liegt kein Verbinder jenseits des Drehpunkts",
                    "Joint {}: with wind from one side, no connector lies beyond the pivot",
                    i + 2
                );
                verdict.require(&format!("joint_{}_held", i + 2), false, text);
            }
        }
        if let Some(pivot) = self.pivot {
            let text = msg!(
                "Drehpunkt y_0 = {}, mindestens die Druckzone y_D = {}",
                "Pivot y_0 = {}, at least the compression zone y_D = {}",
                Unit::Length.after(pivot.into()),
                shown_above(zone)
            );
            verdict.require("pivot", within(zone, pivot), text);
        }
        let places = &self.connectors;
        if let Some(twice) = (1..places.len()).find(|&i| places[..i].contains(&places[i])) {
            let text = msg!(
                "Zwei Verbinder liegen an derselben Stelle, bei {}",
                "Two connectors lie at the same place, at {}",
                Unit::Length.show(places[twice])
            );
            verdict.require("connectors_apart", false, text);
        }
        self.notes(rules, &mut verdict);
        verdict.reach = scope::of(self, &verdict);
        verdict
    }

    fn working(&self, rules: &Rules, check: &Check) -> Working {
        let result = || {
            let (floor, seam) = (Floor::<Traced>::new(self, rules, self.loads.get(check.load?)?)?, seam_of(&check.id)?);
            floor.utilisations(&floor.seam(seam))[(0..KINDS.len()).find(|&kind| id(seam, kind) == check.id)?]
        };
        trace(|| result().into_iter().collect())
    }

    /// All checks of the joints where tension, shear or both together are highest.
    fn worked<'a>(&self, verdict: &'a Verdict) -> Vec<&'a Check> {
        let mut seams = Vec::new();
        for (suffix, _) in KINDS {
            let of_kind = verdict.checks.iter().filter(|check| check.id.ends_with(suffix));
            let worst =
                of_kind.reduce(|worst, it| if it.utilisation > worst.utilisation * (1.0 + 1e-9) { it } else { worst });
            seams.extend(worst.map(|check| seam_of(&check.id)).filter(|seam| !seams.contains(seam)));
        }
        seams
            .into_iter()
            .flat_map(|seam| verdict.checks.iter().filter(move |check| seam_of(&check.id) == seam))
            .collect()
    }

    fn sketches(&self, rules: &Rules, verdict: &Verdict, chosen: Option<&Check>) -> Vec<Sketch> {
        self.under(rules, chosen, |floor, seam, _| {
            vec![sketch::plan(floor, verdict, seam), sketch::forces(floor, seam)]
        })
        .unwrap_or_default()
    }

    fn tables(&self, rules: &Rules, _: &Verdict, chosen: Option<&Check>) -> Vec<Table> {
        self.under(rules, chosen, |floor, seam, row| {
            vec![tables::seams(floor, seam, row), tables::connectors(floor, seam)]
        })
        .unwrap_or_default()
    }

    fn suggestions(&self, rules: &Rules, target: f64) -> Vec<Suggestion> {
        vec![sizing::suggestion(self, rules, target)]
    }

    fn references(&self, rules: &Rules) -> Vec<Text> {
        let approval = (self.connector == Connector::Product(Product::XFixC)).then_some(X_FIX_APPROVAL);
        rules.references().into_iter().chain(approval).chain([X_FIX_EXAMPLE]).collect()
    }

    fn offered_layup(&self) -> Option<&[f64]> {
        Some(&self.layup)
    }

    is_loaded!();
}

impl Loaded for Diaphragm {
    accessors!();

    fn materials(&self) -> Vec<Material> {
        vec![Material { part: msg!("Bretter", "Boards"), grade: self.grade.clone() }]
    }

    fn columns(&self) -> Vec<Column> {
        vec![Column::new("w", 0, t!("Wind w_d"), Unit::LineLoad)]
    }

    fn takeovers(&self) -> Vec<Takeover> {
        vec![Takeover {
            key: "grade".into(),
            title: msg!("Festigkeitsklasse der Bretter", "Strength class of the boards"),
            paths: vec!["grade".into()],
        }]
    }

    fn k_mod(&self, situation: Situation) -> Option<f64> {
        Some(situation.k_mod(self.service_class))
    }

    fn subscripts(&self) -> Text {
        t!(
            "Indizes: 2, 3, … Fuge (1 ist das linke Auflager); A und B der gedrückte Rand, wobei die Verbinder von A aus gemessen sind.",
            "Subscripts: 2, 3, … joint (1 is the left support); A and B the compressed edge, the connectors being measured from A."
        )
    }

    fn signs(&self) -> Signs {
        let text = msg!(
            "Bemessungswert der Streckenlast in der Deckenebene. Sie wird von beiden Seiten angesetzt; das Vorzeichen spielt keine Rolle.",
            "Design line load in the plane of the floor. It is applied from either side, so its sign does not matter."
        );
        Signs { text, sketch: None }
    }
}
