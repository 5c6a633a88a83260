//! A connection as it is entered and saved.

use crate::form::is_default;
use crate::loads::{LoadCases, LoadSource, Loads};
use crate::mechanics::fastening::parts::fastener::{Fastener, Method};
use crate::mechanics::fire::input::Fire;
use crate::mechanics::geometry::parts::{Clamps, Fastened, Group, Member, MemberForces, Part};
use crate::standards::duration::ServiceClass;
use serde::{Deserialize, Serialize};

/// One group of fasteners with its members. `Fastened` explains the fields that they share.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct Connection {
    pub(crate) service_class: ServiceClass,
    pub(crate) method: Method,
    pub(crate) fastener: Fastener,
    pub(crate) group: Group,
    pub(crate) members: Vec<Member>,
    pub(crate) layers: Vec<Part>,
    #[serde(default, skip_serializing_if = "is_default")]
    pub(crate) clamped: bool,
    #[serde(skip_serializing_if = "is_default")]
    pub(crate) clamps: Option<Clamps>,
    #[serde(default, skip_serializing_if = "is_default")]
    pub(crate) braced: bool,
    #[serde(default, skip_serializing_if = "is_default")]
    pub(crate) both_faces: bool,
    #[serde(default, skip_serializing_if = "is_default")]
    pub(crate) slot_clearance: f64,
    #[serde(skip_serializing_if = "is_default")]
    pub(crate) forces_at: Option<[f64; 2]>,
    #[serde(skip_serializing_if = "is_default")]
    pub(crate) fire: Option<Fire>,
    #[serde(skip_serializing_if = "is_default")]
    pub(crate) load_source: Option<LoadSource>,
    #[serde(default, skip_serializing_if = "LoadCases::is_empty")]
    pub(crate) load_cases: LoadCases<MemberForces>,
    #[serde(default)]
    pub(crate) loads: Loads<MemberForces>,
}

impl Connection {
    pub(crate) fn fastened(&self) -> Fastened {
        Fastened {
            service_class: self.service_class,
            method: self.method,
            fastener: self.fastener.clone(),
            group: self.group.clone(),
            members: self.members.clone(),
            layers: self.layers.clone(),
            clamped: self.clamped,
            clamps: self.clamps,
            braced: self.braced,
            both_faces: self.both_faces,
            slot_clearance: self.slot_clearance,
            forces_at: self.forces_at,
            loads: self.loads.clone(),
            derived: self.load_cases.derived.clone(),
        }
    }
}
