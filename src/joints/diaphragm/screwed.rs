//! A joint with a spline or a half lap, whose fasteners are in single shear.

use super::Diaphragm;
use super::input::Screwed;
use crate::drawing::at;
use crate::formula::{Clause, Number, Quantity, Unit};
use crate::mechanics::fastening::capacity::stack::Stack;
use crate::mechanics::fastening::conditions;
use crate::mechanics::fastening::parts::assembly::Assembly;
use crate::mechanics::fastening::parts::fastener::Method;
use crate::mechanics::geometry::parts::{Fastened, Group, Member, Part};
use crate::standards::annex::Rules;
use crate::standards::duration::Situation;
use crate::standards::embedment::Panel;
use crate::standards::fasteners::FastenerKind;
use crate::standards::grade::Grade;
use crate::text::Message;
use crate::verdict::{Verdict, shown_above, within};

pub const SPACING: &Quantity = quantity!("s", Length, "Abstand der Verbindungsmittel", "Spacing of the fasteners");
pub const PLYWOOD_DENSITY: f64 = 350.0;
/// In diameters, in CLT's face: a₁, a₄,c and a₃.
pub const LEAST: [f64; 3] = [4.0, 2.5, 6.0];

impl Screwed {
    /// The top layers run along the joint, as the force does, and CLT's face counts as solid timber.
    pub(super) fn fastened(&self, floor: &Diaphragm) -> Fastened {
        let member = |material: &Grade, called: Message, angle: f64| Member {
            material: material.clone(),
            called: Some(called),
            ..Member::new("", angle, 2.0 * self.edge, None)
        };
        let (upper, top) = match self.spline() {
            Some(board) => {
                let density = board.density.unwrap_or(PLYWOOD_DENSITY);
                let density = (board.material.panel() == Some(Panel::Plywood)).then_some(density);
                (Member { density, ..member(&board.material, msg!("Deckbrett", "spline"), 0.0) }, board.thickness)
            }
            None => (member(&floor.grade, msg!("oberer Falz", "upper lap"), 0.0), floor.thickness() / 2.0),
        };
        Fastened {
            service_class: floor.service_class,
            method: Method::Ec5,
            fastener: self.fastener.clone(),
            group: Group::grid(1, 2, self.spacing, self.spacing),
            members: vec![upper, member(&floor.grade, msg!("Platte", "panel"), 180.0)],
            layers: vec![Part { member: 1, thickness: top }, Part { member: 2, thickness: floor.thickness() - top }],
            clamped: false,
            clamps: None,
            braced: true,
            both_faces: false,
            slot_clearance: 0.0,
            forces_at: None,
            loads: Default::default(),
            derived: None,
        }
    }

    pub(super) fn assembly(&self, floor: &Diaphragm) -> Assembly {
        Assembly { fasteners: (floor.depth / self.spacing) as u32, ..self.fastened(floor).single() }
    }

    /// For each mm of the joint. No n_ef applies.
    pub(super) fn capacity<N: Number>(&self, floor: &Diaphragm, rules: &Rules, situation: Situation) -> Option<N> {
        let along = Stack::<N>::new(self.assembly(floor), rules)?.along(at(1.0, 0.0), false, situation);
        let quantity = quantity!("n_Rd", LineLoad, "Tragfähigkeit der Fuge", "Capacity of the joint");
        Some((along.planes.first()?.r_d / N::given(self.spacing, SPACING)).named(quantity, Clause::En1995("8.2.2")))
    }

    pub(super) fn conditions(&self, floor: &Diaphragm, verdict: &mut Verdict) {
        conditions::of_the_fastener(&self.assembly(floor), verdict);
        if self.fastener.kind != FastenerKind::Screw {
            return;
        }
        let [a_1, a_4, _] = LEAST.map(|it| it * self.fastener.diameter);
        let text = msg!(
            "Schrauben: s = {}, erforderlich 4 d = {}; zur Fuge {}, erforderlich 2,5 d = {}",
            "Screws: s = {}, required 4 d = {}; to the joint {}, required 2.5 d = {}",
            Unit::Length.after(self.spacing.into()),
            shown_above(a_1),
            Unit::Length.after(self.edge.into()),
            shown_above(a_4)
        );
        verdict.require("screw_distances", within(a_1, self.spacing) && within(a_4, self.edge), text);
    }
}
