//! Nationally determined parameters.

use super::references::{EN_1995, GERMAN_ANNEX};
use crate::form::{Form, Limits, choices, is_default};
use crate::formula::{Clause, Number, Quantity};
use crate::standards::help;
use crate::standards::materials::grade::Family;
use crate::text::{Message, Text};
use arrayvec::ArrayString;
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

const AS_ANNEX: Text = t!("nach Anhang", "as in the annex");
const PERMANENT_ALONE: Text = t!("Gl. 6.10a ohne veränderliche Lasten", "Eq. 6.10a without variable loads");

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
    #[serde(skip_serializing_if = "Option::is_none")]
    pub gamma_m0: Option<f64>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub gamma_m1: Option<f64>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub gamma_m2: Option<f64>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub gamma_g: Option<f64>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub gamma_q: Option<f64>,
    /// With it, eq. 6.10a and 6.10b of EN 1990 replace 6.10.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub xi: Option<f64>,
    /// Eq. 6.10a has no variable loads.
    #[serde(skip_serializing_if = "is_default")]
    pub permanent_alone: bool,
    #[serde(skip_serializing_if = "is_default")]
    pub name: SetName,
}

/// What the user calls a set of overrides. It has a fixed size, so that [`Rules`] can be copied.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(transparent)]
#[non_exhaustive]
pub struct SetName(ArrayString<64>);

impl SetName {
    pub fn as_str(&self) -> &str {
        self.0.trim()
    }
}

impl Overrides {
    fn values(&mut self) -> [(&'static str, &'static Quantity, Limits, &mut Option<f64>); 10] {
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
            ("gamma_m0", quantity!("γ_M0", Factor, "Stahl, Fließen", "Steel, yielding"), partial, &mut self.gamma_m0),
            (
                "gamma_m1",
                quantity!("γ_M1", Factor, "Stahl, Stabilität", "Steel, stability"),
                partial,
                &mut self.gamma_m1,
            ),
            ("gamma_m2", quantity!("γ_M2", Factor, "Stahl, Bruch", "Steel, fracture"), partial, &mut self.gamma_m2),
            ("gamma_g", quantity!("γ_G", Factor, "Ständige Lasten", "Permanent loads"), partial, &mut self.gamma_g),
            ("gamma_q", quantity!("γ_Q", Factor, "Veränderliche Lasten", "Variable loads"), partial, &mut self.gamma_q),
            (
                "xi",
                quantity!("ξ", Factor, "Abminderung in Gl. 6.10b", "Reduction in eq. 6.10b"),
                Limits::new(0.7, 1.0),
                &mut self.xi,
            ),
        ]
    }

    pub fn form(&mut self, form: &mut Form) {
        for (name, quantity, limits, value) in self.values() {
            let (help, blank) = match name {
                "k_cr" => (help::K_CR, AS_ANNEX),
                "gamma_g" | "gamma_q" => (help::GAMMA_F, AS_ANNEX),
                "xi" => (help::XI, t!("Gl. 6.10", "eq. 6.10")),
                _ => (help::GAMMA_M, AS_ANNEX),
            };
            form.help(help).optional(name, quantity, limits, blank, value);
        }
        if self.xi.is_some() || self.permanent_alone {
            form.help(help::XI).flag("permanent_alone", PERMANENT_ALONE, &mut self.permanent_alone);
        }
        let mut name = self.name.0.to_string();
        form.help(help::SET_NAME).text("name", t!("Name des Satzes", "Name of the set"), &mut name);
        match ArrayString::from(&name) {
            Ok(name) => self.name = SetName(name),
            Err(_) => form.refuse("name", msg!("Der Name ist zu lang.", "The name is too long.")),
        }
        form.hint(t!(
            "Ein Satz mit Namen gilt samt Anhang auch für neue Projekte in diesem Browser.",
            "A set with a name also applies, with its annex, to new projects in this browser."
        ));
    }

    /// A sentence for the report, if anything is overridden.
    pub fn statement(mut self) -> Option<Message> {
        let alone = (self.permanent_alone && self.xi.is_some()).then(|| PERMANENT_ALONE.into());
        let name = Some(self.name.as_str()).filter(|it| !it.is_empty()).map(|it| msg!(" („{}“)", " (“{}”)", it));
        let set = self.values().into_iter().filter_map(|(_, quantity, _, value)| {
            Some(join!("{} {} = {}", quantity.meaning, Message::symbol(quantity.symbol), (*value)?))
        });
        let set: Vec<Message> = set.chain(alone).collect();
        (!set.is_empty()).then(|| {
            msg!(
                "Abweichend vom Anhang vorgegeben{}: {}.",
                "Set by the user in place of the annex{}: {}.",
                name.unwrap_or_default(),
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

impl From<Annex> for Rules {
    fn from(annex: Annex) -> Self {
        Self { annex, ..Self::default() }
    }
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
