//! Dowel-type fasteners through a stack of layers, with any number of shear planes.

mod assembly;
mod conditions;
mod forces;
mod form;
mod help;
mod input;
mod lining;
mod pattern_form;
mod picture;
mod scope;
mod sizing;
mod stack_form;
mod tables;
mod templates;
mod validation;
mod view;

pub use crate::mechanics::fastening::parts::assembly::LAYER_LIMIT;
pub use crate::mechanics::fastening::parts::fastener::{Fastener, Method};
pub use input::{DowelForces, DowelJoint, Entry, Layer, Pattern};
pub use lining::input::{Fixing, Interlayer, Reinforcement, ReinforcementKind};

use super::{Design, Loaded, Material, Signs, Suggestion, Takeover, fasteners, is_loaded};
use crate::drawing::Sketch;
use crate::form::Form;
use crate::formula::{Traced, Working, trace};
use crate::loads::{Bar, Column, accessors};
use crate::mechanics::fastening::{self, capacity::stack::Stack, distances::slants};
use crate::standards::annex::Rules;
use crate::standards::duration::Situation;
use crate::text::{Message, Text};
use crate::verdict::{Check, NoteKind, Table, Verdict};
use forces::LayerForces;

impl Design for DowelJoint {
    fn form(&mut self, form: &mut Form) {
        form::walk(self, form);
    }

    fn validate(&self, form: &mut Form) {
        validation::refuse_impossible(self, form);
    }

    fn assess(&self, rules: &Rules) -> Verdict {
        let mut verdict = Verdict::default();
        if let Some(stack) = Stack::new(self.assembly(), rules) {
            let loading = LayerForces::new(self);
            let (peaks, slants) = (stack.survey(&loading), slants(&stack.assembly, &loading));
            verdict.checks = peaks.checks();
            let not_given = conditions::add(self, &slants, &mut verdict);
            fastening::conditions::add(&stack.assembly, &slants, &mut verdict);
            let slanted_end = stack.assembly.timbers().any(|(i, _)| slants[i].is_beyond_30_degrees());
            fastening::notes::add(&stack, &loading, &peaks, slanted_end, &mut verdict);
            if self.fastener.kind.has_point() {
                let text = msg!(
                    "Die Dicke der Lage {} ist die Eindringtiefe der Spitze.",
                    "The thickness of layer {} is the penetration of the point.",
                    stack.assembly.point_layer() + 1
                );
                verdict.note(NoteKind::Assumption, text);
            }
            lining::findings::notes(&stack, &mut verdict);
            verdict.reach = scope::of(&stack, &loading, &peaks, not_given, &verdict);
        }
        verdict
    }

    fn working(&self, rules: &Rules, check: &Check) -> Working {
        let result = || Stack::<Traced>::new(self.assembly(), rules)?.utilisation(&LayerForces::new(self), check);
        trace(|| result().into_iter().collect())
    }

    fn groundwork(&self) -> Option<(Text, Working)> {
        let working = trace(|| conditions::limits(self));
        (!working.steps.is_empty()).then_some((t!("Mindestabstände", "Minimum spacings"), working))
    }

    fn sketches(&self, rules: &Rules, _: &Verdict, chosen: Option<&Check>) -> Vec<Sketch> {
        self.under(rules, chosen, |stack, loaded, row| {
            vec![fasteners::section::draw(stack, loaded), view::draw(self, row)]
        })
        .unwrap_or_default()
    }

    fn tables(&self, rules: &Rules, verdict: &Verdict, chosen: Option<&Check>) -> Vec<Table> {
        let mut tables = Vec::from_iter(lining::findings::comparison(self, rules, verdict));
        tables.push(tables::methods(self, rules, verdict));
        if let Some(check) = chosen.and_then(|it| fasteners::tables::tabulated(verdict, it, self.layers.len())) {
            let planes = |stack: &_, loaded: &_, row| tables::planes_and_modes(self, stack, loaded, check, row);
            tables.extend(self.under(rules, Some(check), planes).into_iter().flatten());
        }
        tables.extend(tables::spacings(self));
        tables
    }

    fn suggestions(&self, rules: &Rules, target: f64) -> Vec<Suggestion> {
        sizing::suggestions(self, rules, target)
    }

    fn references(&self, rules: &Rules) -> Vec<Text> {
        fasteners::references(&self.assembly(), rules)
    }

    is_loaded!();
}

impl Loaded for DowelJoint {
    accessors!();

    fn effort(&self) -> usize {
        self.layers.len().pow(2)
    }

    fn materials(&self) -> Vec<Material> {
        let mut materials: Vec<Material> = Vec::new();
        for layer in &self.layers {
            if materials.iter().all(|known| known.grade != layer.material) {
                let same = self.layers.iter().enumerate().filter(|(_, other)| other.material == layer.material);
                let numbers = Message::list(same.map(|(i, _)| (i + 1).into()).collect(), ", ");
                materials.push(Material { part: msg!("Lage {}", "Layer {}", numbers), grade: layer.material.clone() });
            }
        }
        materials
    }

    fn balance_of_case(&self, index: usize) -> Vec<f64> {
        let force = self.balancing().map(|layer| self.on_layers(&self.load_cases.rows[index].forces)[layer]);
        // Rounding noise would have a sign.
        force.iter().flat_map(|it| [it.x, it.y]).map(|it| (it * 1e9).round() / 1e9).collect()
    }

    fn bars(&self) -> Vec<Bar> {
        forces::bars(self)
    }

    fn columns(&self) -> Vec<Column> {
        forces::columns(self)
    }

    fn takeovers(&self) -> Vec<Takeover> {
        let fields = [
            ("grade", t!("Klasse", "strength class"), "material"),
            ("thickness", t!("Dicke", "thickness"), "thickness"),
        ];
        let of_layer = |i: usize| {
            fields.map(|(key, what, path)| {
                Takeover::new(&format!("layers.{i}"), key, msg!("Lage {}: {}", "Layer {}: {}", i + 1, what), &[path])
            })
        };
        (0..self.layers.len()).flat_map(of_layer).collect()
    }

    fn k_mod(&self, situation: Situation) -> Option<f64> {
        self.assembly().k_mod(situation)
    }

    fn subscripts(&self) -> Text {
        t!(
            "Indizes: 1, 2, … Lage; I, II, … Scherfuge; IIa dieselbe Fuge mit der anderen Lage als Seitenholz; Buchstabe: Versagensart; s Schiefstellung; p durchlaufende Kraft; r Drehung über mehrere Lagen; S Schicht in der Fuge.",
            "Subscripts: 1, 2, … layer; I, II, … shear plane; IIa the same plane with the other layer as side member; letter: mode; s tilting; p force passing through; r turning through several layers; S layer in the plane."
        )
    }

    fn signs(&self) -> Signs {
        let text = match self.entry {
            Entry::Splice => t!(
                "F ist die ganze Kraft des Stoßes, bei Zug positiv. Jede Scherfuge erhält den gleichen Anteil.",
                "F is the whole force of the splice, positive in tension. Each shear plane gets an equal share."
            ),
            _ => t!(
                "Kräfte für die ganze Gruppe. N wirkt in der Richtung θ, in der die Lage den Knoten verlässt (Zug positiv), V um +90° dazu gedreht. θ zählt gegen den Uhrzeigersinn.",
                "Forces for the whole group. N acts in the direction θ in which the layer leaves the joint (tension positive), V at +90° to it. θ counts anticlockwise."
            ),
        };
        Signs { text: text.into(), sketch: None }
    }
}
