//! Nationally determined parameters.

use super::references::{EN_1995, GERMAN_ANNEX};
use crate::form::{Form, Limits, choices};
use crate::formula::{Clause, Number, Quantity};
use crate::standards::help;
use crate::standards::materials::grade::Family;
use crate::text::{Message, Text};
use serde::{Deserialize, Serialize};

choices! {
    #[derive(Default)]
    pub enum Annex {
        #[default]
        De = "de", t!("Deutschland (NA:2013-08)", "Germany (NA:2013-08)");
        En = "en", t!("EN, empfohlene Werte", "EN, recommended values");
    }
}

pub const GAMMA_M: &Quantity = quantity!("γ_M", Factor, "Teilsicherheitsbeiwert", "Partial factor");
const K_CR: &Quantity = quantity!("k_cr", Factor, "Rissfaktor", "Crack factor");

/// The user's values in place of the annex's.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct Overrides {
    #[serde(skip_serializing_if = "Option::is_none")]
    pub gamma_m_solid: Option<f64>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub gamma_m_glulam: Option<f64>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub gamma_m_connection: Option<f64>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub k_cr: Option<f64>,
}

impl Overrides {
    fn values(&mut self) -> [(&'static str, &'static Quantity, Limits, &mut Option<f64>); 4] {
        let partial = Limits::new(1.0, 3.0);
        [
            ("gamma_m_solid", quantity!("γ_M", Factor, "Vollholz", "Solid timber"), partial, &mut self.gamma_m_solid),
            (
                "gamma_m_glulam",
                quantity!("γ_M", Factor, "Brettschichtholz", "Glulam"),
                partial,
                &mut self.gamma_m_glulam,
            ),
            (
                "gamma_m_connection",
                quantity!("γ_M", Factor, "Verbindungen", "Connections"),
                partial,
                &mut self.gamma_m_connection,
            ),
            ("k_cr", K_CR, Limits::new(0.1, 1.0), &mut self.k_cr),
        ]
    }

    pub fn form(&mut self, form: &mut Form) {
        for (name, quantity, limits, value) in self.values() {
            let help = if name == "k_cr" { help::K_CR } else { help::GAMMA_M };
            form.help(help).optional(name, quantity, limits, t!("nach Anhang", "as in the annex"), value);
        }
    }

    /// A sentence for the report, if anything is overridden.
    pub fn statement(mut self) -> Option<Message> {
        let set = self.values().into_iter().filter_map(|(_, quantity, _, value)| {
            Some(join!("{} {} = {}", quantity.meaning, Message::symbol(quantity.symbol), (*value)?))
        });
        let set: Vec<Message> = set.collect();
        (!set.is_empty()).then(|| {
            msg!(
                "Abweichend vom Anhang vorgegeben: {}.",
                "Set by the user in place of the annex: {}.",
                Message::list(set, "; ")
            )
        })
    }
}

/// The annex with the user's overrides: all that a position takes from its project.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Rules {
    pub annex: Annex,
    pub overrides: Overrides,
}

impl Rules {
    pub fn gamma_m(&self, family: Family) -> f64 {
        match family {
            Family::Glulam => self.overrides.gamma_m_glulam.unwrap_or(if self.annex == Annex::De { 1.3 } else { 1.25 }),
            _ => self.overrides.gamma_m_solid.unwrap_or(1.3),
        }
    }

    pub fn gamma_m_connection(&self) -> f64 {
        self.overrides.gamma_m_connection.unwrap_or(1.3)
    }

    pub fn k_cr<N: Number>(&self, family: Family, f_v_k: N) -> N {
        let german = |strength: f64| {
            let k_cr = N::of(strength) / f_v_k;
            // Only an own grade can be so weak that cracks would seem to help.
            let k_cr = if k_cr.value() > 1.0 { k_cr.lesser(N::of(1.0)) } else { k_cr };
            k_cr.named(K_CR, Clause::GermanAnnex("6.1.7(2)"))
        };
        match (self.overrides.k_cr, self.annex, family) {
            (Some(k_cr), ..) => N::given(k_cr, K_CR),
            (None, Annex::De, Family::Softwood) => german(2.0),
            (None, Annex::De, Family::Glulam) => german(2.5),
            _ => N::of(0.67).named(K_CR, Clause::En1995("6.1.7(2)")),
        }
    }

    pub fn references(&self) -> Vec<Text> {
        if self.annex == Annex::De { vec![EN_1995, GERMAN_ANNEX] } else { vec![EN_1995] }
    }
}
