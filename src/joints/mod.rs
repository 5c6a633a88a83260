//! The kinds of joint. Each has its input, form, checks and sketch, and knows no other.

mod about;
pub mod connection;
pub(crate) mod conversion;
mod design;
pub mod diaphragm;
pub mod dowel;
pub(crate) mod fasteners;
pub mod fire;
pub mod hole;
mod joint;
pub mod node;
mod prepared;
pub mod screwed;
mod screws;
mod sizing;
pub mod step;
pub mod support;

use about::About;
pub use about::Task;
pub(crate) use design::{Built, Design, Loaded, Settling, is_loaded};
pub use design::{Material, Signs, Stiffness, Takeover};
pub use joint::Joint;
pub use prepared::Prepared;
pub use sizing::Suggestion;
use sizing::{DEPTH_STEP, fewest, grown, is_possible, least_growth, round_down, round_up, shrunk, try_out};

pub(crate) use crate::form::is_default;

use crate::drawing::Sketch;
use crate::form::choices;
use crate::text::Text;
use serde::de::Deserializer;
use serde::{Deserialize, Serialize};

/// The one list of all kinds: variant, input type, `type` in the file. Each input type has `ABOUT` and `example`.
macro_rules! kinds {
    ($($variant:ident($input:ty) = $key:literal;)*) => {
        choices! {
            pub enum Kind {
                $($variant = $key, <$input>::ABOUT.name;)*
            }
        }

        #[derive(Clone, Debug, PartialEq, Serialize)]
        #[serde(tag = "type")]
        pub enum AnyJoint {
            $(#[serde(rename = $key)] $variant(Box<$input>),)*
        }

        impl Kind {
            pub(crate) fn about(self) -> About {
                match self {
                    $(Self::$variant => <$input>::ABOUT,)*
                }
            }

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

            pub(crate) fn design(&self) -> &dyn Design {
                match self {
                    $(Self::$variant(joint) => &**joint,)*
                }
            }

            pub(crate) fn design_mut(&mut self) -> &mut dyn Design {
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
    Step(step::StepJoint) = "step_joint";
    Connection(connection::Connection) = "connection";
    Dowel(dowel::DowelJoint) = "dowel_joint";
    Diaphragm(diaphragm::Diaphragm) = "diaphragm";
    Fire(fire::FireJoint) = "fire_joint";
    Screwed(screwed::ScrewJoint) = "screw_joint";
    Support(support::BeamSupport) = "beam_support";
    Hole(hole::BeamHole) = "beam_hole";
    Node(node::Node) = "node";
}

impl Kind {
    pub fn purpose(self) -> Text {
        self.about().purpose
    }

    pub fn picture(self) -> Sketch {
        let mut sketch = Sketch::diagram(self.about().name);
        (self.about().picture)(&mut sketch);
        sketch
    }

    pub fn has_workshop(self) -> bool {
        self.example().design().built().is_some()
    }
}

/// For `#[serde(default = "yes")]`.
fn yes() -> bool {
    true
}

/// For `#[serde(default = "one")]`.
fn one() -> u32 {
    1
}
