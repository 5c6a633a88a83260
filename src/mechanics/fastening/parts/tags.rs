//! The subscripts by which the working tells planes apart.

use crate::text::Message;
use std::fmt;

/// Planes take Roman numbers, as in the source, so that a subscript tells them from layers.
#[derive(Clone, Copy)]
pub struct Roman(pub usize);

impl fmt::Display for Roman {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let number = self.0 + 1;
        f.write_str(&"X".repeat(number / 10))?;
        f.write_str(["", "I", "II", "III", "IV", "V", "VI", "VII", "VIII", "IX"][number % 10])
    }
}

impl From<Roman> for Message {
    fn from(plane: Roman) -> Self {
        plane.to_string().into()
    }
}

/// What a plane's modes are asked for.
#[derive(Clone, Copy, PartialEq)]
pub enum Purpose {
    Plane {
        symmetric: bool,
    },
    /// Single shear between the two layers, as if the others had failed.
    Tilting,
    /// Single shear, with inner layers at half their thickness.
    PassThrough,
    /// As the reference for a stretch that turns through several layers.
    Stretch,
}

/// The subscript of a plane for one purpose.
#[derive(Clone, Copy)]
pub struct Tag(pub usize, pub Purpose);

impl fmt::Display for Tag {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let purpose = match self.1 {
            Purpose::Plane { .. } => "",
            Purpose::Tilting => "s,",
            Purpose::PassThrough => "p,",
            Purpose::Stretch => "r,",
        };
        write!(f, "{purpose}{}", Roman(self.0))
    }
}
