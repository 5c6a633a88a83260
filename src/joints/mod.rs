//! The kinds of joint. Each has its input, form, checks and sketch, and knows no other.

pub mod connection;
pub(crate) mod conversion;
mod design;
pub mod diaphragm;
pub mod dowel;
pub(crate) mod fasteners;
pub mod fire;
mod joint;
mod pictures;
mod prepared;
mod sizing;
pub mod step;

pub(crate) use design::{Built, Design, Loaded, is_loaded};
pub use design::{Material, Signs, Stiffness, Takeover};
pub use joint::Joint;
pub use prepared::Prepared;
pub use sizing::Suggestion;
use sizing::{fewest, round_down, round_up, try_out};

pub(crate) use crate::form::is_default;

use crate::form::choices;
use serde::de::Deserializer;
use serde::{Deserialize, Serialize};

/// The one list of all kinds: variant, input type, `type` in the file, name.
macro_rules! kinds {
    ($($variant:ident($input:ty) = $key:literal, $label:expr;)*) => {
        choices! {
            pub enum Kind {
                $($variant = $key, $label;)*
            }
        }

        #[derive(Clone, Debug, PartialEq, Serialize)]
        #[serde(tag = "type")]
        pub enum AnyJoint {
            $(#[serde(rename = $key)] $variant(Box<$input>),)*
        }

        impl Kind {
            /// A worked joint that passes.
            pub fn example(self) -> AnyJoint {
                match self {
                    $(Self::$variant => <$input>::example().into(),)*
                }
            }

            pub fn read<'de, D: Deserializer<'de>>(self, fields: D) -> Result<AnyJoint, D::Error> {
                match self {
                    $(Self::$variant => <$input>::deserialize(fields).map(AnyJoint::from),)*
                }
            }
        }

        impl AnyJoint {
            pub fn kind(&self) -> Kind {
                match self {
                    $(Self::$variant(_) => Kind::$variant,)*
                }
            }

            fn design(&self) -> &dyn Design {
                match self {
                    $(Self::$variant(joint) => &**joint,)*
                }
            }

            fn design_mut(&mut self) -> &mut dyn Design {
                match self {
                    $(Self::$variant(joint) => &mut **joint,)*
                }
            }
        }

        impl std::ops::Deref for AnyJoint {
            type Target = dyn Joint;

            fn deref(&self) -> &Self::Target {
                match self {
                    $(Self::$variant(joint) => &**joint,)*
                }
            }
        }

        impl std::ops::DerefMut for AnyJoint {
            fn deref_mut(&mut self) -> &mut Self::Target {
                match self {
                    $(Self::$variant(joint) => &mut **joint,)*
                }
            }
        }

        $(impl From<$input> for AnyJoint {
            fn from(joint: $input) -> Self {
                Self::$variant(Box::new(joint))
            }
        })*
    };
}

kinds! {
    Step(step::StepJoint) = "step_joint", t!("Versatz", "Step joint");
    Connection(connection::Connection) = "connection", t!("Anschluss mit Stiften", "Connection");
    Dowel(dowel::DowelJoint) = "dowel_joint", t!("Stiftverbindung", "Dowel-type joint");
    Diaphragm(diaphragm::Diaphragm) = "diaphragm", t!("Deckenscheibe", "Floor diaphragm");
    Fire(fire::FireJoint) = "fire_joint", t!("Elementfuge im Brand", "Element joint in fire");
}

impl Kind {
    /// Only these kinds know the shapes of their parts.
    pub fn has_workshop(self) -> bool {
        self.example().design().built().is_some()
    }
}

/// For `#[serde(default = "yes")]`.
fn yes() -> bool {
    true
}
