//! Worked connections to start from. Each passes under either annex.

use super::input::Connection;
use crate::form::choices;
use crate::loads::{Case, Combination, LoadCases};
use crate::mechanics::fastening::parts::fastener::{Fastener, Method};
use crate::mechanics::geometry::parts::{Circle, Group, Member, MemberForces, Part};
use crate::standards::duration::{Duration, ServiceClass};
use crate::standards::fasteners::{FastenerKind, Shank};
use crate::text::Lang;

choices! {
    pub enum Template {
        Splice = "splice", t!("Stoß mit Holzlaschen", "Timber splice");
        SlottedPlate = "slotted_plate", t!("Ein Schlitzblech", "One slotted-in plate");
        SlottedPlates = "slotted_plates", t!("Schlitzbleche", "Slotted-in plates");
        OuterPlates = "outer_plates", t!("Außenbleche", "Outer plates");
        Diagonal = "diagonal", t!("Gurt mit Diagonale", "Chord with a diagonal");
        HungLoad = "hung_load", t!("Angehängte Last", "Hung load");
        Moment = "moment", t!("Dübelkreis", "Moment joint");
        NailedPlate = "nailed_plate", t!("Genageltes Blech", "Nailed steel plate");
        Sheathing = "sheathing", t!("Beplankung auf Rippe", "Sheathing on a stud");
    }
}

impl Connection {
    pub fn example() -> Self {
        Template::SlottedPlates.joint()
    }
}

impl Template {
    /// As the page starts it: its members have names, their ends follow the pattern, and the forces of a splice act
    /// at its middle.
    pub fn named(self, lang: Lang) -> Connection {
        let (tie, straps) = (t!("Zugstab", "Tie"), t!("Laschen", "Fishplates"));
        let (names, is_splice) = match self {
            Self::Splice => ([tie, straps], true),
            Self::SlottedPlate => ([tie, t!("Blech", "Plate")], true),
            Self::SlottedPlates | Self::OuterPlates => ([tie, t!("Bleche", "Plates")], true),
            Self::NailedPlate => ([tie, t!("Blech", "Plate")], true),
            Self::Diagonal => ([t!("Diagonale", "Diagonal"), t!("Gurt", "Chord")], false),
            Self::HungLoad => ([t!("Hänger", "Hangers"), t!("Träger", "Beam")], false),
            Self::Moment => ([t!("Riegel", "Rafter"), t!("Stiel", "Post")], false),
            Self::Sheathing => ([t!("Beplankung", "Sheathing"), t!("Rippe", "Stud")], false),
        };
        let mut joint = self.joint();
        for (member, name) in joint.members.iter_mut().zip(names) {
            (member.name, member.end_follows) = (name.get(lang).into(), member.end.is_some());
        }
        if self == Self::SlottedPlates {
            joint.slot_clearance = 2.0;
        }
        joint.forces_at = joint.members[0].end.filter(|_| is_splice).map(|end| [-end, 0.0]);
        joint
    }

    pub fn joint(self) -> Connection {
        let (dowel, bolt) =
            (Fastener::new(FastenerKind::Dowel, 12.0, 360.0), Fastener::new(FastenerKind::Bolt, 12.0, 400.0));
        let nail = |d, length| Fastener { length: Some(length), ..Fastener::new(FastenerKind::Nail, d, 600.0) };
        let ends = |material, angle, height, end| Member::new(material, angle, height, Some(end));
        let through =
            |material, angle, height| Member { forces_beyond: true, ..Member::new(material, angle, height, None) };
        let strap = |height, end| Member { mirrored: true, ..ends("S235", 180.0, height, end) };
        let pull = |n| MemberForces { n: vec![n], ..MemberForces::default() };
        let beyond = |n, v, m| {
            let [n_beyond, v_beyond, m_beyond] = [n, v, m].map(|force| vec![None, Some(force)]);
            MemberForces { n_beyond, v_beyond, m_beyond, ..MemberForces::default() }
        };
        match self {
            Self::Splice => connection(
                bolt,
                Group::grid(2, 3, 85.0, 60.0),
                [ends("C24", 0.0, 160.0, 185.0), ends("C24", 180.0, 160.0, 185.0)],
                &[(2, 60.0), (1, 100.0), (2, 60.0)],
                pull(45.0),
            ),
            Self::SlottedPlate => Connection {
                slot_clearance: 2.0,
                ..connection(
                    dowel,
                    Group::grid(4, 3, 85.0, 50.0),
                    [ends("GL24h", 0.0, 240.0, 185.0), strap(210.0, 115.0)],
                    &[(1, 74.0), (2, 10.0), (1, 74.0)],
                    pull(110.0),
                )
            },
            Self::SlottedPlates => connection(
                dowel,
                Group::grid(3, 3, 85.0, 60.0),
                [ends("GL24h", 0.0, 240.0, 185.0), strap(180.0, 115.0)],
                &[(1, 44.0), (2, 6.0), (1, 56.0), (2, 6.0), (1, 44.0)],
                pull(120.0),
            ),
            Self::OuterPlates => connection(
                Fastener::new(FastenerKind::Bolt, 16.0, 400.0),
                Group::grid(2, 3, 110.0, 80.0),
                [ends("GL24h", 0.0, 200.0, 230.0), strap(150.0, 145.0)],
                &[(2, 8.0), (1, 120.0), (2, 8.0)],
                pull(80.0),
            ),
            Self::Diagonal => connection(
                dowel,
                Group { angle: 50.0, skew: Some(130.0), ..Group::grid(2, 2, 100.0, 60.0) },
                [ends("C24", 50.0, 140.0, 165.0), through("C24", 0.0, 200.0)],
                &[(2, 60.0), (1, 80.0), (2, 60.0)],
                MemberForces { n: vec![24.0], ..beyond(60.0, 0.0, 0.0) },
            ),
            Self::HungLoad => connection(
                bolt,
                Group { angle: 270.0, ..Group::grid(2, 2, 120.0, 60.0) },
                [ends("C24", 270.0, 140.0, 160.0), Member { shear_share: Some(0.5), ..through("GL24h", 0.0, 400.0) }],
                &[(1, 50.0), (2, 140.0), (1, 50.0)],
                MemberForces { n: vec![25.0], ..beyond(0.0, 0.0, 30.0) },
            ),
            Self::Moment => connection(
                Fastener::new(FastenerKind::Dowel, 16.0, 360.0),
                Group { circles: Some(vec![Circle { radius: 220.0, count: 14 }]), ..Group::default() },
                [ends("GL24h", 0.0, 600.0, 340.0), ends("GL24h", 270.0, 600.0, 340.0)],
                &[(2, 80.0), (1, 160.0), (2, 80.0)],
                MemberForces { v: vec![-20.0], m: vec![-25.0], ..pull(-15.0) },
            ),
            Self::NailedPlate => connection(
                Fastener { shank: Shank::Profiled, ..nail(4.0, 50.0) },
                Group::grid(3, 5, 40.0, 20.0),
                [ends("C24", 0.0, 120.0, 140.0), strap(60.0, 95.0)],
                &[(2, 2.0), (1, 80.0)],
                pull(9.0),
            ),
            Self::Sheathing => connection(
                nail(2.8, 65.0),
                Group { angle: 90.0, ..Group::grid(1, 10, 100.0, 20.0) },
                [ends("osb", 0.0, 1000.0, 20.0), through("C24", 90.0, 60.0)],
                &[(1, 18.0), (2, 140.0)],
                MemberForces { n: vec![0.0], v: vec![4.0], ..beyond(-10.0, 0.0, 0.0) },
            ),
        }
    }
}

fn connection(
    fastener: Fastener,
    group: Group,
    members: [Member; 2],
    layers: &[(u32, f64)],
    forces: MemberForces,
) -> Connection {
    let case = match members[0].material.panel() {
        Some(_) => Case::new("g + w", Duration::ShortInstantaneous),
        None => Case::new("g + s", Duration::Short),
    };
    Connection {
        service_class: ServiceClass(1),
        method: Method::Ec5,
        fastener,
        group,
        members: members.into(),
        layers: layers.iter().map(|&(member, thickness)| Part { member, thickness }).collect(),
        clamped: false,
        clamps: None,
        braced: false,
        slot_clearance: 0.0,
        both_faces: false,
        forces_at: None,
        fire: None,
        load_source: None,
        load_cases: LoadCases::default(),
        loads: vec![Combination { case, forces }].into(),
    }
}
