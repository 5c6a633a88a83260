//! What the sill bears on, as it is entered and saved.

use crate::joints::{is_default, yes};
use serde::{Deserialize, Serialize};

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[serde(from = "Saved", into = "Saved")]
#[non_exhaustive]
pub struct Support {
    pub length: f64,
    /// From its edge to the sill's end.
    pub end_distance: f64,
    /// How far its middle lies to the left of the step. Zero where it is not given.
    pub offset: f64,
    pub continuous: bool,
    /// Whether k_c,90 may exceed 1.
    pub raise_k_c_90: bool,
    /// Whether the loads show their column for R, even while it holds zeros only.
    pub own_force: bool,
    /// An offset of zero has been given.
    pub(super) is_centred: bool,
}

#[derive(Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
struct Saved {
    length: f64,
    #[serde(default, skip_serializing_if = "is_default")]
    end_distance: f64,
    #[serde(skip_serializing_if = "is_default")]
    offset: Option<f64>,
    #[serde(default, skip_serializing_if = "is_default")]
    continuous: bool,
    #[serde(default = "yes")]
    raise_k_c_90: bool,
    #[serde(default, skip_serializing_if = "is_default")]
    own_force: bool,
}

impl From<Saved> for Support {
    fn from(Saved { length, end_distance, offset, continuous, raise_k_c_90, own_force }: Saved) -> Self {
        let mut support = Self { end_distance, continuous, raise_k_c_90, own_force, ..Self::new(length) };
        support.set_offset(offset);
        support
    }
}

impl From<Support> for Saved {
    fn from(support: Support) -> Self {
        let Support { length, end_distance, continuous, raise_k_c_90, own_force, .. } = support;
        Self { length, end_distance, offset: support.given_offset(), continuous, raise_k_c_90, own_force }
    }
}

impl Support {
    pub(super) fn new(length: f64) -> Self {
        Self {
            length,
            end_distance: 0.0,
            offset: 0.0,
            continuous: false,
            raise_k_c_90: true,
            own_force: false,
            is_centred: false,
        }
    }

    pub(super) fn given_offset(self) -> Option<f64> {
        (self.offset != 0.0 || self.is_centred).then_some(self.offset)
    }

    pub(super) fn set_offset(&mut self, offset: Option<f64>) {
        (self.offset, self.is_centred) = (offset.unwrap_or_default(), offset == Some(0.0));
    }

    /// From its nearer edge to the step; negative if the step lies above it.
    pub(super) fn clear_distance(self) -> Option<f64> {
        Some(self.given_offset()?.abs() - self.length / 2.0)
    }
}
