//! What an opened check looks like in the elevation.

use crate::drawing::{Point, Sketch, at};
use crate::joints::fasteners::failure::{MARK, Opened};
use crate::joints::fasteners::outline::{Outline, measure};
use crate::joints::node::checks::ids::{MemberCheck, NodeCheck};
use crate::joints::node::checks::strip::Strip;
use crate::joints::node::input::Node;
use crate::joints::node::limb::{Limb, TIMBER};
use crate::joints::node::shapes::Shapes;
use crate::mechanics::geometry::parts::{Edge, Member};
use crate::standards::annex::Rules;
use crate::verdict::Check;

pub struct Marks<'a> {
    pub node: &'a Node,
    pub shapes: &'a Shapes,
    pub outlines: &'a [Outline],
    pub rules: &'a Rules,
    pub check: &'a Check,
}

impl Marks<'_> {
    /// `fasteners` draws those, between what lies under them and over them. Returns the section along one, if the check has it.
    pub fn draw(&self, sketch: &mut Sketch, fasteners: impl Fn(&mut Sketch)) -> Option<Sketch> {
        match NodeCheck::of(self.node, self.check) {
            Some(NodeCheck::Member(k, id @ (MemberCheck::Whitmore | MemberCheck::Buckling))) => {
                self.strip(sketch, k, id)
            }
            Some(NodeCheck::Member(k, id)) => match self.in_connection(sketch, k, id, &fasteners) {
                Some(section) => return Some(section),
                None => None,
            },
            Some(NodeCheck::Cut) => self.cut(sketch),
            Some(id) => self.base(sketch, id),
            None => None,
        };
        fasteners(sketch);
        None
    }

    fn in_connection(
        &self,
        sketch: &mut Sketch,
        k: usize,
        id: MemberCheck,
        fasteners: impl Fn(&mut Sketch),
    ) -> Option<Sketch> {
        let (joint, check) = Limb::of(self.node, self.shapes, k).behind(self.node, self.rules, id, self.check.load)?;
        let (axes, own) = (self.shapes.timbers[k].axes, self.outlines[k]);
        let section = joint.modelled(self.rules, |statics, stack| {
            let opened = Opened::new(statics, stack, &check)?;
            let Member { angle, end, offset, height, .. } = joint.members[opened.member];
            let edges = Edge::BOTH.map(|edge| offset + edge.sign() * height / 2.0);
            let back = end.map_or(own.back, |end| -end);
            let outline = match opened.member {
                TIMBER => Outline { back, ..own },
                _ => Outline { grain: Point::heading(angle), back, edges, ends: true, ..own },
            };
            sketch.in_axes(axes, |sketch| _ = opened.draw_in_member(sketch, &outline));
            fasteners(sketch);
            sketch.in_axes(axes, |sketch| opened.draw_forces(sketch, &outline));
            Some(opened.section())
        });
        section.flatten()
    }

    /// The force spreads from the farthest fasteners to the section, and buckles along the three rays.
    fn strip(&self, sketch: &mut Sketch, k: usize, id: MemberCheck) -> Option<()> {
        let Strip { group: [[near, far], across], section, rays, .. } = Strip::of(self.node, self.shapes, k)?;
        sketch.in_axes(self.shapes.timbers[k].axes, |sketch| {
            let ends = section.map(|y| at(near, y));
            sketch.line(&ends, MARK).note(ends[1], at(0.0, 1.0), vec![(MARK, measure("b_w", section[1] - section[0]))]);
            if id == MemberCheck::Whitmore {
                [0, 1].into_iter().for_each(|i| _ = sketch.line(&[at(far, across[i]), ends[i]], MARK));
            } else {
                rays.into_iter().for_each(|(y, length)| _ = sketch.line(&[at(near, y), at(near - length, y)], MARK));
            }
        });
        Some(())
    }

    fn cut(&self, sketch: &mut Sketch) -> Option<()> {
        let cuts = self.node.cuts(self.shapes, self.rules);
        let [from, to] = cuts.governing(self.check.load?)?.1.ends;
        sketch.line(&[from, to], MARK).note(to, (to - from).unit(), vec![(MARK, measure("l_S", (to - from).length()))]);
        Some(())
    }

    fn base(&self, sketch: &mut Sketch, id: NodeCheck) -> Option<()> {
        let (base, timber) = (self.node.base.as_ref()?, &self.shapes.timbers[0]);
        let (ends, words) = match id {
            NodeCheck::Contact => {
                let (x, half) = (timber.end_at(0.0)?, base.bearing_length(timber.height) / 2.0);
                ([half, -half].map(|y| timber.axes.in_whole(at(x, y))), t!("Kontakt", "contact"))
            }
            NodeCheck::Weld => (self.shapes.plate.foot()?.map(|x| at(x, 0.0)), t!("Kehlnähte", "fillets")),
            _ => (self.shapes.plate.foot()?.map(|x| at(x, -base.thickness / 2.0)), t!("Biegelinie", "line of bending")),
        };
        sketch.line(&ends, MARK).note(ends[0], at(-1.0, 0.0), vec![(MARK, words.into())]);
        Some(())
    }
}
