//! The checks of a group with its members, as types. Their ids in a verdict are written from these, and never read.

use super::fastening::capacity::checks::Id;
use super::fastening::parts::tags::Roman;
use super::geometry::parts::Fastened;
use crate::text::{Message, Text};
use crate::verdict::Check;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum CheckId {
    /// Of all fasteners together, in the layers that they run through.
    Stack(Id),
    /// One fastener under force and moment.
    Fastener,
    FastenerShear,
    /// With the member, from 0.
    Member(Failure, usize),
}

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
}

impl CheckId {
    pub fn all(members: usize, layers: usize) -> impl Iterator<Item = Self> {
        let of_members = (0..members).flat_map(|k| FAILURES.map(|it| Self::Member(it.0, k)));
        Id::all(layers.saturating_sub(1))
            .map(Self::Stack)
            .chain([Self::Fastener, Self::FastenerShear])
            .chain(of_members)
    }

    /// What a check of this joint is about.
    pub fn of(joint: &Fastened, check: &Check) -> Option<Self> {
        Self::all(joint.members.len(), joint.layers.len()).find(|it| it.key() == check.id)
    }

    pub fn key(self) -> String {
        match self {
            Self::Stack(id) => id.key(),
            Self::Fastener => "fastener".into(),
            Self::FastenerShear => "fastener_shear".into(),
            Self::Member(failure, member) => failure.id(member),
        }
    }

    pub fn title(self, joint: &Fastened) -> Message {
        match self {
            Self::Stack(Id::Plane(plane)) => {
                let sides = [plane, plane + 1].map(|layer| joint.layers[layer].index());
                let between = match sides.map(|k| joint.members[k].given_name()) {
                    [Some(a), Some(b)] => join!("{}/{}", a, b),
                    _ => msg!("Bauteile {} und {}", "members {} and {}", sides[0] + 1, sides[1] + 1),
                };
                msg!("Scherfuge {} ({})", "Shear plane {} ({})", Roman(plane), between)
            }
            Self::Stack(id) => id.title(),
            Self::Fastener => msg!("Einzelner Stift unter Kraft und Moment", "One fastener under force and moment"),
            Self::FastenerShear => msg!("Abscheren des Stifts", "Shear of the fastener"),
            Self::Member(failure, k) => join!("{}: {}", joint.members[k].title(k), FAILURES[failure as usize].2),
        }
    }

    pub fn failure(self) -> Option<Failure> {
        if let Self::Member(failure, _) = self { Some(failure) } else { None }
    }
}
