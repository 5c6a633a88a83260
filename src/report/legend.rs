//! The meaning of each symbol that has no line of its own.

use super::Html;
use super::derivation::{Derivation, is_twin};
use super::uses::with_unit;
use crate::formula::{Quantity, Step};
use crate::text::{Message, Text};

#[derive(Default)]
pub struct Legend {
    /// For each kind of joint, how it uses subscripts, and those of its quantities that no earlier kind has.
    groups: Vec<(Option<Text>, Vec<&'static Quantity>)>,
}

impl Legend {
    pub fn add(&mut self, subscripts: Option<Text>, derivation: &Derivation) {
        let group = self.groups.iter().position(|it| it.0 == subscripts).unwrap_or_else(|| {
            self.groups.push((subscripts, Vec::new()));
            self.groups.len() - 1
        });
        let formulas = || derivation.sections.iter().flat_map(|section| &section.formulas);
        let conclusions = || derivation.sections.iter().flat_map(|section| &section.conclusion).map(|it| &it.1);
        let leads = formulas().filter(|uses| !is_twin(&uses[0])).map(|uses| &uses[0]);
        let explained: Vec<_> = leads.chain(conclusions()).map(|step| step.result.quantity).collect();
        let steps = formulas().flatten().chain(conclusions());
        for value in steps.flat_map(Step::values) {
            let is_listed = self.groups.iter().any(|it| it.1.contains(&value.quantity));
            if !is_listed && (value.given || !explained.contains(&value.quantity)) {
                self.groups[group].1.push(value.quantity);
            }
        }
    }

    pub fn is_empty(&self) -> bool {
        self.groups.is_empty()
    }

    pub fn write(&self, html: &mut Html) {
        for (subscripts, quantities) in &self.groups {
            html.raw("<dl class=\"legend\">");
            let mut quantities = quantities.clone();
            quantities.sort_by_key(|it| it.symbol.to_lowercase());
            for quantity in quantities {
                html.raw("<div>").element("dt", Message::symbol(quantity.symbol)).raw(" ");
                html.element("dd", with_unit(quantity.meaning.into(), quantity.unit)).raw("</div> ");
            }
            html.raw("</dl>");
            subscripts.iter().for_each(|&text| _ = html.element("p class=\"aside\"", text));
        }
    }
}
