//! The choices with which a position's loads were taken from a frame program, kept for its next export.

use crate::form::{choices, is_default};
use crate::standards::duration::Duration;
use serde::{Deserialize, Serialize};

choices! {
    #[non_exhaustive]
    pub enum End {
        Start = "start", t!("Stabanfang", "start of the member");
        End = "end", t!("Stabende", "end of the member");
    }
}

choices! {
    /// What becomes of the rows that are load cases.
    #[non_exhaustive]
    pub enum Treatment {
        Combined = "combined", t!("Lastfälle, nach EN 1990 zu kombinieren", "Load cases, to be combined to EN 1990");
        Factored = "factored", t!("Schon Bemessungswerte", "Design values already");
        Omitted = "omitted", t!("Wegzulassen", "To be left out");
    }
}

/// It plays no part in any check.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct LoadSource {
    /// A checksum of the table's headings. The choices hold for such a table only.
    pub(crate) header: u32,
    pub(crate) parts: Vec<Feed>,
    #[serde(skip_serializing_if = "is_default")]
    pub(crate) columns: Vec<Assignment>,
    #[serde(skip_serializing_if = "is_default")]
    pub(crate) duration: Option<Duration>,
    #[serde(skip_serializing_if = "is_default")]
    pub(crate) durations: Vec<NamedDuration>,
    #[serde(skip_serializing_if = "is_default")]
    pub(crate) load_cases: Option<Treatment>,
    #[serde(skip_serializing_if = "is_default")]
    pub(crate) sheets: Vec<String>,
    #[serde(skip_serializing_if = "is_default")]
    pub(crate) encoding: String,
}

/// The member that feeds one part of the joint.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub(crate) struct Feed {
    pub part: String,
    #[serde(skip_serializing_if = "is_default")]
    pub member: Option<String>,
    /// Without it, every station counts.
    #[serde(skip_serializing_if = "is_default")]
    pub end: Option<End>,
    /// For a table that gives only nodes, in an order that does not tell.
    #[serde(skip_serializing_if = "is_default")]
    pub start_node: Option<String>,
    /// Turns V and M round, for a member whose axes lie the other way.
    #[serde(skip_serializing_if = "is_default")]
    pub mirrored: bool,
}

/// A column that the user has made something else of than was proposed.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub(crate) struct Assignment {
    /// From 0.
    pub column: u32,
    pub role: String,
    #[serde(skip_serializing_if = "is_default")]
    pub flipped: bool,
    #[serde(skip_serializing_if = "is_default")]
    pub unit: String,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct NamedDuration {
    /// The name of a case or combination, in which `*` stands for any text.
    pub of: String,
    pub duration: Duration,
}
