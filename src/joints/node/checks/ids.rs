//! The checks of a node, as types. Their ids in a verdict are written from these, and never read.

use crate::joints::node::input::Node;
use crate::mechanics::fire::checks as fire;
use crate::mechanics::ids::{CheckId, FAILURES};
use crate::text::{Message, Text};
use crate::verdict::Check;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum NodeCheck {
    /// With the member, from 0.
    Member(usize, MemberCheck),
    Cut,
    Contact,
    Weld,
    BaseBending,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum MemberCheck {
    /// As in a connection.
    Own(CheckId),
    /// The same, in fire.
    Fire(CheckId),
    Whitmore,
    Buckling,
    LeastForce,
    Simplified,
}

/// The id that a check, a condition or an entry of one member has in the node.
pub fn of_member(k: usize, id: &str) -> String {
    format!("member_{}.{id}", k + 1)
}

impl MemberCheck {
    fn key(self) -> String {
        match self {
            Self::Own(id) => id.key(),
            Self::Fire(id) => fire::in_fire(&id.key()),
            Self::Whitmore => "whitmore".into(),
            Self::Buckling => "buckling".into(),
            Self::LeastForce => "least_force".into(),
            Self::Simplified => "simplified".into(),
        }
    }

    pub fn title(self) -> Message {
        let words: Text = match self {
            Self::Own(CheckId::Member(failure, _)) => FAILURES[failure as usize].2,
            Self::Own(CheckId::Stack(id)) => return id.title(),
            Self::Fire(id) => return fire::title(Self::Own(id).title()),
            Self::Own(CheckId::Fastener) => t!("Stift unter Kraft und Moment", "fastener under force and moment"),
            Self::Own(CheckId::FastenerShear) => t!("Abscheren des Stifts", "shear of the fastener"),
            Self::Whitmore => t!("Whitmore-Schnitt im Blech", "Whitmore's section"),
            Self::Buckling => t!("Knicken des Blechs", "buckling of the plate"),
            Self::LeastForce => t!("Mindestkraft im Fachwerk", "least force in a truss"),
            Self::Simplified => t!("70 % bei vereinfachter Berechnung", "70 % under a simplified analysis"),
        };
        words.into()
    }
}

impl NodeCheck {
    pub fn of(node: &Node, check: &Check) -> Option<Self> {
        use MemberCheck::*;
        let own = || {
            CheckId::all(2, node.layers().len())
                .flat_map(|id| [Own(id), Fire(id)])
                .chain([Whitmore, Buckling, LeastForce, Simplified])
        };
        let of_members = (0..node.members.len()).flat_map(|k| own().map(move |it| Self::Member(k, it)));
        [Self::Cut, Self::Contact, Self::Weld, Self::BaseBending]
            .into_iter()
            .chain(of_members)
            .find(|it| it.key() == check.id)
    }

    pub fn key(self) -> String {
        match self {
            Self::Member(k, own) => of_member(k, &own.key()),
            Self::Cut => "cut".into(),
            Self::Contact => "contact".into(),
            Self::Weld => "weld".into(),
            Self::BaseBending => "base_bending".into(),
        }
    }

    pub fn title(self, node: &Node) -> Message {
        match self {
            Self::Member(k, own) => join!("{}: {}", node.label(k), own.title()),
            Self::Cut => msg!("Schnitt durch das Blech", "Cut through the plate"),
            Self::Contact => msg!("Hirnholzpressung", "Compression on the end grain"),
            Self::Weld => msg!("Kehlnähte an der Fußplatte", "Fillets on the base plate"),
            Self::BaseBending => msg!("Biegung der Fußplatte", "Bending of the base plate"),
        }
    }
}
