//! The checks that a connection has besides those of its stack.

use super::geometry::parts::Fastened;
use crate::text::{Message, Text};

pub const FASTENER: &str = "fastener";
pub const FASTENER_SHEAR: &str = "fastener_shear";

/// The ways in which a member fails.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Failure {
    Row,
    Net,
    Shear,
    Splitting,
    CrossScrews,
    Block,
    Clamp,
    ClampSection,
    PlateSection,
    PlateBearing,
    PlateBlock,
    PlateEdge,
    PlateBuckling,
}

/// In the order of [`Failure`].
pub const FAILURES: [(Failure, &str, Text); 13] = [
    (Failure::Row, "row", t!("Reihe in Faserrichtung", "row along the grain")),
    (Failure::Net, "net", t!("Nettoquerschnitt", "net section")),
    (Failure::Shear, "shear", t!("Schub", "shear")),
    (Failure::Splitting, "splitting", t!("Querzug", "splitting")),
    (Failure::CrossScrews, "cross_screws", t!("Querzugschrauben", "screws across the grain")),
    (Failure::Block, "block", t!("Blockscheren", "block shear")),
    (Failure::Clamp, "clamp", t!("Klemmung der Außenlage", "clamping of the outer layer")),
    (Failure::ClampSection, "clamp_section", t!("Querschnitt an den Klemmbolzen", "section at the clamping bolts")),
    (Failure::PlateSection, "plate_section", t!("Blechquerschnitt", "section of the plate")),
    (Failure::PlateBearing, "plate_bearing", t!("Lochleibung im Blech", "bearing in the plate")),
    (Failure::PlateBlock, "plate_block", t!("Blockversagen des Blechs", "block tearing of the plate")),
    (Failure::PlateEdge, "plate_edge", t!("Ausreißen zum Blechrand", "tearing out to the plate's edge")),
    (Failure::PlateBuckling, "plate_buckling", t!("Knicken des Blechs", "buckling of the plate")),
];

impl Failure {
    pub fn id(self, member: usize) -> String {
        format!("{}_{}", FAILURES[self as usize].1, member + 1)
    }

    pub fn title(self, joint: &Fastened, member: usize) -> Message {
        join!("{}: {}", joint.members[member].title(member), FAILURES[self as usize].2)
    }

    /// The failure and the member, from 0, of a check's id.
    pub fn of(id: &str) -> Option<(Self, usize)> {
        let (name, number) = id.rsplit_once('_')?;
        Some((FAILURES.iter().find(|it| it.1 == name)?.0, number.parse::<usize>().ok()?.checked_sub(1)?))
    }
}
