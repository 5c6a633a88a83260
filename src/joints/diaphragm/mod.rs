//! A CLT floor on two walls under wind. Its panels are joined by connectors such as X-fix, or screwed between chords.

mod beam;
mod checks;
mod form;
mod ids;
mod input;
mod picture;
mod plane;
mod scope;
mod screwed;
mod sizing;
mod sketch;
mod tables;
mod validation;
mod verdict;

pub use input::{Chords, Connector, Diaphragm, Least, OwnConnector, PointLoads, Product, Screwed, Wind};

use super::{Design, Loaded, Material, Signs, Suggestion, Takeover, is_loaded};
use crate::drawing::Sketch;
use crate::form::Form;
use crate::formula::{Traced, Unit, Working, trace};
use crate::loads::{Column, accessors};
use crate::standards::annex::Rules;
use crate::standards::duration::Situation;
use crate::standards::references::{X_FIX_APPROVAL, X_FIX_EXAMPLE};
use crate::text::Text;
use crate::verdict::{Check, Table, Verdict};
use checks::Floor;
use ids::{FloorCheck, OF_THE_WHOLE, STRAINS};
use input::POINT_LIMIT;

impl Diaphragm {
    /// Calls `read` with the floor under the combination of `check`, with that check's seam if it has one, and its row.
    fn under<T>(
        &self,
        rules: &Rules,
        check: Option<&Check>,
        read: impl FnOnce(&Floor<f64>, Option<usize>, usize) -> T,
    ) -> Option<T> {
        let (row, id) = (check?.load?, FloorCheck::of(self, check?)?);
        Some(read(&Floor::new(self, rules, self.loads.get(row)?)?, id.seam(), row))
    }
}

impl Design for Diaphragm {
    fn form(&mut self, form: &mut Form) {
        form::walk(self, form);
    }

    fn validate(&self, form: &mut Form) {
        validation::refuse_impossible(self, form);
    }

    fn assess(&self, rules: &Rules) -> Verdict {
        verdict::assess(self, rules)
    }

    fn working(&self, rules: &Rules, check: &Check) -> Working {
        let result = || {
            Floor::<Traced>::new(self, rules, self.loads.get(check.load?)?)?
                .utilisation(rules, FloorCheck::of(self, check)?)
        };
        trace(|| result().into_iter().collect())
    }

    /// All checks of the joints where tension, shear or both together are highest, and those of the whole.
    fn worked<'a>(&self, verdict: &'a Verdict) -> Vec<&'a Check> {
        let mut seams = Vec::new();
        for strain in STRAINS {
            let each = (0..self.seams())
                .filter_map(|seam| Some((seam, verdict.check(&FloorCheck::Seam(seam, strain).key())?.utilisation)));
            let worst = each.reduce(|worst, it| if it.1 > worst.1 * (1.0 + 1e-9) { it } else { worst });
            seams.extend(worst.map(|it| it.0).filter(|seam| !seams.contains(seam)));
        }
        seams
            .into_iter()
            .flat_map(FloorCheck::in_seam)
            .chain(OF_THE_WHOLE)
            .filter_map(|id| verdict.check(&id.key()))
            .collect()
    }

    fn sketches(&self, rules: &Rules, verdict: &Verdict, chosen: Option<&Check>) -> Vec<Sketch> {
        self.under(rules, chosen, |floor, seam, _| {
            let detail = match &self.screwed {
                Some(screwed) => Some(sketch::joint::screwed(self, screwed)),
                None => seam.map(|seam| sketch::joint::forces(floor, seam)),
            };
            [sketch::plan::draw(floor, verdict, seam)].into_iter().chain(detail).collect()
        })
        .unwrap_or_default()
    }

    fn tables(&self, rules: &Rules, _: &Verdict, chosen: Option<&Check>) -> Vec<Table> {
        self.under(rules, chosen, |floor, seam, row| {
            let connectors = seam.filter(|_| self.screwed.is_none()).map(|seam| tables::connectors(floor, seam));
            [tables::seams(floor, seam, row)].into_iter().chain(connectors).collect()
        })
        .unwrap_or_default()
    }

    fn suggestions(&self, rules: &Rules, target: f64) -> Vec<Suggestion> {
        vec![sizing::suggestion(self, rules, target)]
    }

    fn references(&self, rules: &Rules) -> Vec<Text> {
        if self.screwed.is_some() {
            return rules.references();
        }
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
        let spline = self.screwed.as_ref().and_then(Screwed::spline);
        let spline = spline.map(|it| Material { part: msg!("Deckbrett", "Spline"), grade: it.material.clone() });
        [Material { part: msg!("Bretter", "Boards"), grade: self.grade.clone() }].into_iter().chain(spline).collect()
    }

    fn columns(&self) -> Vec<Column> {
        let point = |item: usize| {
            Column::new(&format!("p.{item}"), input::point_slot(item), join!("P{}", item + 1), Unit::Force)
        };
        let points = (0..self.places.len().min(POINT_LIMIT)).map(point);
        [Column::new("w", 0, t!("Wind w_d"), Unit::LineLoad)].into_iter().chain(points).collect()
    }

    fn effort(&self) -> usize {
        match (&self.screwed, self.places.is_empty()) {
            (Some(_), _) => self.seams(),
            (None, true) => 1,
            (None, false) => self.seams() * (self.connectors.len() / 8 + 1),
        }
    }

    fn takeovers(&self) -> Vec<Takeover> {
        vec![Takeover {
            key: "grade".into(),
            title: msg!("Festigkeitsklasse der Bretter", "Strength class of the boards"),
            paths: vec!["grade".into()],
        }]
    }

    fn k_mod(&self, situation: Situation) -> Option<f64> {
        let has_panel = self.screwed.as_ref().and_then(Screwed::spline).is_some_and(|it| it.material.panel().is_some());
        (!has_panel).then(|| situation.k_mod(self.service_class))
    }

    fn subscripts(&self) -> Text {
        if self.screwed.is_some() {
            return t!(
                "Indizes: 2, 3, … Fuge (1 ist der linke Rand); 1, 2 Wand, Einzellast oder Lage längs der Schraube; Buchstabe: Versagensart.",
                "Subscripts: 2, 3, … joint (1 is the left edge); 1, 2 wall, point load, or layer along the screw; letter: mode."
            );
        }
        t!(
            "Indizes: 2, 3, … Fuge (1 ist der linke Rand), sonst Wand oder Einzellast; A und B der gedrückte Rand, wobei die Verbinder von A aus gemessen sind.",
            "Subscripts: 2, 3, … joint (1 is the left edge), or else wall or point load; A and B the compressed edge, the connectors being measured from A."
        )
    }

    fn signs(&self) -> Signs {
        if !self.places.is_empty() {
            let text = msg!(
                "Streckenlast und Einzellasten in der Deckenebene. Gleiche Vorzeichen wirken in dieselbe Richtung; alle Lasten kehren gemeinsam um.",
                "Line load and point loads in the plane of the floor. Equal signs act in the same direction; all loads reverse together."
            );
            return Signs { text, sketch: None };
        }
        let text = msg!(
            "Streckenlast in der Deckenebene. Sie wird von beiden Seiten angesetzt; das Vorzeichen spielt keine Rolle.",
            "Line load in the plane of the floor. It is applied from either side, so its sign does not matter."
        );
        Signs { text, sketch: None }
    }
}
