//! A connection as the mechanics of its fasteners see it: a stack, and the forces on that stack.

use super::statics::Statics;
use crate::drawing::Point;
use crate::formula::{Clause, Number};
use crate::loads::Case;
use crate::mechanics::fastening::parts::assembly::{Assembly, Rows};
use crate::mechanics::fastening::parts::loading::{Loading, PLANE_FORCE, PLANE_X, PLANE_Y};
use crate::mechanics::fastening::parts::tags::Roman;
use crate::mechanics::geometry::parts::{Fastened, Tag};
use crate::mechanics::geometry::places::{Arrangement, Plan};
use crate::mechanics::geometry::rows::{FastenerRow, SLACK};
use crate::text::Message;

impl Fastened {
    /// Or one bolt.
    pub fn is_one_dowel(&self) -> bool {
        self.group.count() == 1 && !self.fastener.kind.has_point()
    }

    /// One fastener of the group, as it is checked under a moment.
    pub fn under_moment(&self) -> Assembly {
        let circles = quantity!("k_K", Factor, "Abminderung für mehrere Kreise", "Factor for several circles");
        Assembly { german_share: self.group.has_several_circles().then_some((0.85, circles)), ..self.single() }
    }

    /// The whole group, with the rows that each timber has.
    pub fn assembly(&self, layout: &Arrangement) -> Assembly {
        let mut assembly = Assembly { fasteners: layout.places.len() as u32, ..self.single() };
        let alone = quantity!("k_n", Factor, "Abminderung für einen einzelnen Stift", "Factor for a single fastener");
        assembly.german_share = self.is_one_dowel().then_some((0.5, alone));
        for (ply, part) in assembly.layers.iter_mut().zip(&self.layers) {
            let plan = &layout.members[part.index()];
            ply.edge = Some(plan.least_edge_distance());
            if ply.material.is_timber() {
                ply.rows = alike_rows(plan, part.index());
            }
        }
        assembly
    }
}

pub fn is_among(row: &FastenerRow, rows: &Rows) -> bool {
    rows.per_row as usize == row.fasteners.len()
        && (rows.a1.unwrap_or_default() - row.a1.unwrap_or_default()).abs() < SLACK
}

fn alike_rows(plan: &Plan, member: usize) -> Vec<Rows> {
    let mut kinds: Vec<Rows> = Vec::new();
    for row in &plan.readings[0] {
        match kinds.iter_mut().find(|rows| is_among(row, rows)) {
            Some(rows) => rows.count += 1,
            None => kinds.push(Rows {
                count: 1,
                per_row: row.fasteners.len() as u32,
                a1: row.a1,
                tag: Tag(member).to_string(),
            }),
        }
    }
    if kinds.len() > 1 {
        kinds.iter_mut().enumerate().for_each(|(i, rows)| rows.tag += &format!(".{}", i + 1));
    }
    kinds
}

/// The members' forces on the layers: on the whole group without the moment, or on each fastener alone.
pub struct Forces<'a> {
    statics: &'a Statics<'a, f64>,
    /// Then row r is fastener r mod n of combination r div n.
    singly: bool,
    /// For each plane, the part of each entered member's force that it carries.
    carried: Vec<Vec<f64>>,
}

impl<'a> Forces<'a> {
    pub fn on_group(statics: &'a Statics<'a, f64>) -> Self {
        let (joint, last) = (statics.joint, statics.joint.members.len() - 1);
        let mut passed = vec![0.0; last + 1];
        let planes =
            joint.layers.iter().zip(&statics.layout.shares).take(joint.layers.len() - 1).map(|(part, share)| {
                passed[part.index()] += share;
                // The last member's force is the others' with the opposite sign.
                passed[..last]
                    .iter()
                    .map(|own| own - passed[last])
                    .map(|it: f64| if it.abs() < 1e-12 { 0.0 } else { it })
                    .collect()
            });
        Self { statics, singly: false, carried: planes.collect() }
    }

    pub fn on_each(statics: &'a Statics<'a, f64>) -> Self {
        Self { singly: true, ..Self::on_group(statics) }
    }

    fn per_combination(&self) -> usize {
        if self.singly { self.statics.layout.places.len() } else { 1 }
    }

    pub fn row_of(&self, combination: usize, fastener: usize) -> usize {
        combination * self.per_combination() + fastener
    }

    pub fn combination_of(&self, row: usize) -> usize {
        row / self.per_combination()
    }

    /// Along the member and across it.
    fn of_member<N: Number>(&self, statics: &Statics<N>, member: usize, row: usize) -> [N; 2] {
        let action = statics.action(member, &statics.joint.loads[self.combination_of(row)]);
        if self.singly {
            statics.on_fastener(member, action, row % self.per_combination())
        } else {
            [action.n, action.v]
        }
    }
}

impl Loading for Forces<'_> {
    fn rows(&self) -> usize {
        self.statics.joint.loads.len() * self.per_combination()
    }

    fn case(&self, row: usize) -> &Case {
        &self.statics.joint.loads[self.combination_of(row)].case
    }

    fn title(&self, row: usize) -> Message {
        self.statics.joint.title(self.combination_of(row))
    }

    /// A fastener is checked alone only under a moment.
    fn is_on(&self, row: usize) -> bool {
        let load = &self.statics.joint.loads[self.combination_of(row)];
        self.statics.is_on(load) && (!self.singly || self.statics.has_moment(load))
    }

    /// Between two members, `connection::reversal` finds all that reverses. Among more, a plane's force can
    /// reverse although no entered one does.
    fn can_reverse(&self) -> bool {
        !self.singly && !self.statics.is_under_reversal() && self.statics.joint.members.len() > 2
    }

    fn resolve(&self, row: usize, layers: &mut Vec<Point>) {
        let (joint, layout) = (self.statics.joint, self.statics.layout);
        layers.resize(joint.layers.len(), Point::ZERO);
        let mut sum = Point::ZERO;
        for (member, plan) in layout.members.iter().enumerate() {
            let force = match member + 1 < layout.members.len() {
                true => {
                    let [x, y] = self.of_member(self.statics, member, row);
                    plan.in_joint(Point { x, y }) * 1e-3
                }
                false => -sum,
            };
            sum = sum + force;
            joint.layers_of(member).for_each(|layer| layers[layer] = force * layout.shares[layer]);
        }
    }

    fn plane_forces<N: Number>(&self, row: usize, _: &[Point], out: &mut Vec<N>) {
        let statics = self.statics.to::<N>();
        let forces: Vec<[N; 2]> =
            (0..statics.joint.members.len() - 1).map(|k| self.of_member(&statics, k, row)).collect();
        let size = |[x, y]: [N; 2]| (x.squared() + y.squared()).root();
        let share = |part: f64| {
            N::of(part).named(quantity!("c", Factor, "Anteil in dieser Fuge", "Share in this plane"), Clause::Mechanics)
        };
        let resultant = size(forces[0]).named(quantity!("F_d", Force, "Resultierende", "Resultant"), Clause::Mechanics);
        for (plane, carried) in self.carried.iter().enumerate() {
            let force = match carried[..] {
                // Between two members, every plane carries the same part.
                [_] if self.carried.len() == 1 => resultant,
                [_] => resultant / self.carried.len() as f64,
                _ => {
                    let terms = carried.iter().enumerate().filter(|(_, part)| **part != 0.0).map(|(k, &part)| {
                        let ([n, v], [sin, cos]) = (forces[k], statics.headings[k]);
                        let part = N::tagged(format_args!("{},{}", Tag(k), Roman(plane)), || share(part));
                        [part * (n * cos - v * sin), part * (n * sin + v * cos)]
                    });
                    let [x, y] = terms.reduce(|a, b| [a[0] + b[0], a[1] + b[1]]).unwrap_or([N::of(0.0); 2]);
                    size(N::tagged(Roman(plane), || {
                        [x.named(PLANE_X, Clause::Mechanics), y.named(PLANE_Y, Clause::Mechanics)]
                    }))
                }
            };
            out.push(N::tagged(Roman(plane), || force.named(PLANE_FORCE, Clause::Mechanics)));
        }
    }
}
