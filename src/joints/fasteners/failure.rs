//! What an opened check looks like in the elevation.

use super::outline::{Outline, measure};
use super::section;
use crate::drawing::{Fill, Pen, Point, Sketch, at};
use crate::formula::Unit;
use crate::mechanics::forces::loading::Forces;

use crate::mechanics::block::Block;
use crate::mechanics::fastening::capacity::stack::Stack;
use crate::mechanics::forces::statics::{Action, Statics};
use crate::mechanics::geometry::cut::Cut;
use crate::mechanics::geometry::parts::{Edge, Load};
use crate::mechanics::geometry::places::Plan;
use crate::mechanics::geometry::rows::FastenerRow;
use crate::mechanics::group::distances::Distance;
use crate::mechanics::group::singly::Singly;
use crate::mechanics::ids::{CheckId, Failure};
use crate::mechanics::plate::buckling;
use crate::mechanics::plate::checks::Plate;
use crate::mechanics::timber::checks::Timber;
use crate::standards::duration::Situation;
use crate::text::{Message, Text};
use crate::verdict::Check;

/// Unlike the colours of forces, of faults and of the focus.
pub const MARK: Pen = Pen::Series(3);

/// A check under its governing combination.
pub struct Opened<'a> {
    pub statics: &'a Statics<'a, f64>,
    pub stack: &'a Stack<f64>,
    pub check: &'a Check,
    pub row: usize,
    /// The member that the check is about, or else the first with a force.
    pub member: usize,
    pub id: CheckId,
}

impl<'a> Opened<'a> {
    /// `None` for a check that is not one of this joint.
    pub fn new(statics: &'a Statics<'a, f64>, stack: &'a Stack<f64>, check: &'a Check) -> Option<Self> {
        let (row, members) = (check.load?, statics.joint.members.len());
        let load = statics.joint.loads.get(row)?;
        let actions = || (0..members).map(|k| statics.action(k, load));
        let loaded =
            actions().position(|it| it.turns()).or_else(|| actions().position(|it| it.n != 0.0 || it.v != 0.0));
        let id = CheckId::of(statics.joint, check)?;
        let member = if let CheckId::Member(_, member) = id { member } else { loaded.unwrap_or_default() };
        Some(Self { statics, stack, check, row, member, id })
    }

    pub fn load(&self) -> &Load {
        &self.statics.joint.loads[self.row]
    }

    fn situation(&self) -> Situation {
        self.statics.joint.loads[self.row].case.situation()
    }

    fn action(&self) -> Action<f64> {
        self.statics.action(self.member, self.load())
    }

    fn plan(&self) -> &Plan {
        &self.statics.layout.members[self.member]
    }

    /// Along one fastener. Under a moment it runs through the governing fastener, unless the check is one of the whole group.
    pub fn section(&self) -> Sketch {
        let Self { statics, stack, id, row, .. } = self;
        let (joint, singly) = (statics.joint, Singly::new(statics));
        let members: Vec<usize> = joint.layers.iter().map(|part| part.index()).collect();
        let is_alone = statics.has_moment(&joint.loads[*row]) && !matches!(id, CheckId::Stack(_));
        let alone =
            is_alone.then(|| singly.governing(&stack.rules, *row).zip(Stack::new(joint.single(), &stack.rules)));
        let (stack, loaded) = match &alone {
            Some(Some((fastener, one))) => {
                (one, one.loaded_in_full(&singly.forces, singly.forces.row_of(*row, *fastener)))
            }
            _ => (*stack, stack.loaded_in_full(&Forces::on_group(statics), *row)),
        };
        section::draw_members(stack, &loaded, &members)
    }

    /// What lies under the fasteners. `None` where the check has nothing of the kind.
    pub fn draw_in_member(&self, sketch: &mut Sketch, outline: &Outline) -> Option<()> {
        match self.id.failure()? {
            Failure::Row => self.governing_row(sketch, outline)?,
            Failure::Net | Failure::PlateSection => net_section(sketch, outline, &self.plan().cut),
            Failure::ClampSection => net_section(sketch, outline, self.plan().clamp_cut.as_ref()?),
            Failure::Shear => self.shear(sketch, outline)?,
            failure @ (Failure::Splitting | Failure::CrossScrews) => self.crack(sketch, outline, failure)?,
            Failure::Block => self.torn_timber(sketch, outline)?,
            Failure::PlateBlock => self.torn_plate(sketch, outline)?,
            Failure::PlateEdge => self.torn_edge(sketch, outline)?,
            Failure::PlateBuckling => self.strut(sketch, outline),
            Failure::Clamp | Failure::PlateBearing => {}
        }
        Some(())
    }

    /// What lies over them: the force on each, or else the member's V; and its M.
    pub fn draw_forces(&self, sketch: &mut Sketch, outline: &Outline) {
        let mut action = self.action();
        if !action.turns() || matches!(self.id, CheckId::Stack(_)) {
            // The checks of the whole group leave the moment out.
            action.m = 0.0;
        }
        if matches!(self.id.failure(), None | Some(Failure::Row | Failure::PlateBearing)) {
            self.on_each_fastener(sketch, outline, action);
        } else if action.v != 0.0 {
            sketch.arrow(Point::ZERO, Point::ZERO, outline.grain.left() * (28.0 * action.v.signum()), Message::empty());
        }
        if action.m != 0.0 {
            sketch.moment(
                Point::ZERO,
                90.0 - 120.0 * action.m.signum(),
                90.0 + 90.0 * action.m.signum(),
                13.0,
                Message::empty(),
            );
        }
    }

    fn on_each_fastener(&self, sketch: &mut Sketch, outline: &Outline, action: Action<f64>) {
        let (places, plan, d) = (&self.statics.layout.places, self.plan(), self.statics.joint.fastener.diameter);
        let force = |i: usize| {
            let [along, across] = self.statics.on_fastener(self.member, action, i);
            plan.in_joint(at(along, across))
        };
        let Some(most) = (0..places.len()).max_by(|&a, &b| force(a).length().total_cmp(&force(b).length())) else {
            return;
        };
        let largest = force(most).length();
        if largest == 0.0 {
            return;
        }
        // The longest arrow stops short of the next fastener.
        let neighbours =
            places.iter().enumerate().filter(|(i, _)| *i != most).map(|(_, &it)| (it - places[most]).length());
        let longest = neighbours.fold(outline.free, f64::min) * 0.8 - d / 2.0;
        for (i, &place) in places.iter().enumerate().filter(|(i, _)| force(*i).length() > 0.02 * largest) {
            let start = place + force(i).unit() * (d / 2.0);
            sketch.vector(start, start + force(i) * (longest / largest));
        }
        let (marked, text) = match self.governing_fastener().filter(|_| action.m != 0.0) {
            Some(i) => (i, msg!("Stift {}: {}", "fastener {}: {}", i + 1, Unit::Force.show(force(i).length()))),
            None if action.m == 0.0 => (most, msg!("je Stift {}", "{} each", Unit::Force.show(largest))),
            None => return,
        };
        if action.m != 0.0 {
            let ring = (0..=24)
                .map(|i| places[marked] + Point::heading(15.0 * f64::from(i)) * (0.5 * d + 0.12 * outline.free));
            sketch.line(&Vec::from_iter(ring), MARK);
        }
        let away = (places[marked] - force(marked).unit() * d).unit();
        sketch.note(places[marked], away, vec![(if action.m == 0.0 { Pen::Force } else { MARK }, text)]);
    }

    fn governing_fastener(&self) -> Option<usize> {
        let singly = Singly::new(self.statics);
        match self.id {
            CheckId::Fastener => singly.governing(&self.stack.rules, self.row),
            CheckId::FastenerShear => Some(singly.most_sheared(self.row, &mut Vec::new())?.0),
            CheckId::Member(Failure::PlateBearing, _) => {
                let plate = Plate::new(self.statics, self.member)?;
                plate.governing_fastener(self.statics, &plate.resistances(self.stack, self.situation()), self.load())
            }
            _ => None,
        }
    }

    fn governing_row(&self, sketch: &mut Sketch, outline: &Outline) -> Option<()> {
        let (row, _) = Timber::new(self.statics, self.stack, self.member)?.governing_row(self.statics, self.action());
        let margin = (1.2 * self.statics.joint.fastener.diameter).max(0.1 * outline.free);
        let [from, to] = [at(row.span[0] - margin, row.y - margin), at(row.span[1] + margin, row.y + margin)];
        let band = outline.rectangle(from, to);
        sketch.area(&band, Fill::Zone).line(&[&band[..], &band[..1]].concat(), MARK);
        name(sketch, outline, at(from.x, row.y), t!("maßgebende Reihe", "governing row"));
        Some(())
    }

    /// Across the member, where the running sum of the cross forces is largest.
    fn shear(&self, sketch: &mut Sketch, outline: &Outline) -> Option<()> {
        let (action, mut along) = (self.action(), Vec::from_iter(self.plan().places.iter().map(|place| place.x)));
        along.sort_by(f64::total_cmp);
        let s = match self.statics.most_sheared(self.member, action).side {
            None => along.last()? + 2.0 * self.statics.joint.fastener.diameter,
            Some((before, _)) => along[before - 1].midpoint(along[before]),
        };
        let force =
            self.statics.whole_shear(self.member, self.statics.shear_force(self.member, action), &self.load().forces);
        let text = join!("V_d = {}", Unit::Force.show(force?));
        sketch.line(&outline.across(s), MARK).note(
            outline.at(s, upper(outline).1),
            upper(outline).0,
            vec![(MARK, text)],
        );
        Some(())
    }

    fn crack(&self, sketch: &mut Sketch, outline: &Outline, failure: Failure) -> Option<()> {
        let timber = Timber::new(self.statics, self.stack, self.member)?;
        let resistances = timber.resistances(self.stack, self.situation());
        let crack =
            timber.governing_crack(self.statics, self.stack.rules.annex, &resistances, self.action(), failure)?;
        let (edge, from, to) = (outline.edge(crack.loaded), outline.back, outline.front - 0.55 * outline.free);
        let (y, from) = (edge - crack.loaded.sign() * crack.depth(), if outline.ends { from } else { -to });
        let jag = |i: u32| {
            outline.at(
                from + (to - from) * f64::from(i) / 40.0,
                y + outline.free * [0.0, 0.03, 0.0, -0.03][i as usize % 4],
            )
        };
        sketch.line(&Vec::from_iter((0..=40).map(jag)), MARK);
        let (s, side) = if outline.ends { (to, -outline.grain) } else { (from, -outline.grain) };
        let ends = [outline.at(s, edge), outline.at(s, y)];
        sketch.dimension(ends, ends[0], side, 0.0, measure("h_e", crack.depth()));
        name(sketch, outline, at(0.7 * from, y), t!("Riss", "crack"));
        Some(())
    }

    /// The width that counts, through the innermost fasteners.
    fn strut(&self, sketch: &mut Sketch, outline: &Outline) {
        let (plan, width) = (self.plan(), buckling::width::<f64>(self.statics.joint, self.statics.layout, self.member));
        let from = (-width / 2.0).min(outline.edges[1] - width).max(outline.edges[0]);
        let ends = [from, from + width].map(|y| outline.at(plan.places[plan.innermost].x, y));
        sketch.line(&ends, MARK).note(ends[1], outline.grain.left(), vec![(MARK, measure("b_w", width))]);
    }

    fn torn_timber(&self, sketch: &mut Sketch, outline: &Outline) -> Option<()> {
        let timber = Timber::new(self.statics, self.stack, self.member)?;
        let resistances = timber.resistances(self.stack, self.situation());
        block(sketch, outline, timber.governing_block(self.statics, &resistances, self.action())?.0, false);
        Some(())
    }

    fn torn_edge(&self, sketch: &mut Sketch, outline: &Outline) -> Option<()> {
        let plate = Plate::new(self.statics, self.member)?;
        let ((block, edge), _) =
            plate.governing_edge(self.statics, &plate.resistances(self.stack, self.situation()), self.action())?;
        corner(sketch, outline, edge, block.outer_row(edge.opposite()));
        name(sketch, outline, at(outline.back, block.outer_row(edge).y), t!("reißt aus", "tears out"));
        Some(())
    }

    fn torn_plate(&self, sketch: &mut Sketch, outline: &Outline) -> Option<()> {
        let plate = Plate::new(self.statics, self.member)?;
        let (tear, _) =
            plate.governing_tear(self.statics, &plate.resistances(self.stack, self.situation()), self.action())?;
        if let Some(loaded) = tear.corner {
            corner(sketch, outline, loaded, Block::whole(self.plan()).outer_row(loaded.opposite()));
        }
        match tear.block {
            Some(torn) => {
                let [inner, outer] = plate.torn_widths(torn);
                block(sketch, outline, torn, outer < inner);
            }
            None => name(sketch, outline, at(outline.back, 0.0), t!("reißt aus", "tears out")),
        }
        Some(())
    }
}

/// The line leaves out the holes that count in it.
fn net_section(sketch: &mut Sketch, outline: &Outline, cut: &Cut) {
    let holes = cut.gaps.iter().flat_map(|gap| [-0.5, 0.5].map(|side| outline.axis() + gap.y + side * gap.width));
    let limits: Vec<f64> = [outline.edges[0]].into_iter().chain(holes).chain([outline.edges[1]]).collect();
    let half = 0.06 * outline.free;
    for piece in limits.chunks_exact(2) {
        let strip = outline.rectangle(at(cut.s - half, piece[0]), at(cut.s + half, piece[1]));
        sketch.area(&strip, Fill::Zone).line(&[&strip[..], &strip[..1]].concat(), MARK);
    }
    let text = measure("h_net", outline.height() - cut.lost());
    sketch.note(outline.at(cut.s, upper(outline).1), upper(outline).0, vec![(MARK, text)]);
}

/// Between its outer rows, or the two strips `outside` them.
fn block(sketch: &mut Sketch, outline: &Outline, block: Block, outside: bool) {
    let [right, left] = Edge::BOTH.map(|edge| block.outer_row(edge));
    if outside {
        Edge::BOTH.into_iter().for_each(|edge| corner(sketch, outline, edge, block.outer_row(edge)));
    } else {
        let torn = [(outline.back, right.y), (right.span[1], right.y), (left.span[1], left.y), (outline.back, left.y)];
        let torn = torn.map(|(s, y)| outline.at(s, y));
        sketch.area(&torn, Fill::Zone).line(&torn, MARK);
    }
    name(sketch, outline, at(outline.back.midpoint(left.span[0]), left.y), t!("reißt aus", "tears out"));
}

/// From the end and one edge up to a row.
fn corner(sketch: &mut Sketch, outline: &Outline, edge: Edge, row: &FastenerRow) {
    let y = outline.edge(edge);
    let torn = [(outline.back, row.y), (row.span[1], row.y), (row.span[1], y), (outline.back, y)];
    let torn = torn.map(|(s, y)| outline.at(s, y));
    sketch.area(&torn, Fill::Zone).line(&torn[..3], MARK);
}

/// The direction and the y of the edge that lies higher on the page.
fn upper(outline: &Outline) -> (Point, f64) {
    let edge = if outline.grain.left().dot(at(0.01, 1.0)) > 0.0 { Edge::Left } else { Edge::Right };
    (outline.grain.left() * edge.sign(), outline.edge(edge))
}

/// `place` is in the member's coordinates.
fn name(sketch: &mut Sketch, outline: &Outline, place: Point, text: Text) {
    let away = outline.grain.left() * if place.y < outline.axis() { -1.0 } else { 1.0 };
    sketch.note(outline.at(place.x, place.y), away, vec![(MARK, text.into())]);
}

/// A member's two edges share their words if they are alike. `member` is the one that a distance is shown under.
pub fn too_small(sketch: &mut Sketch, distances: &[Distance], member: impl Fn(&Distance) -> usize) {
    let is_same =
        |a: &Distance, b: &Distance| a.member == b.member && a.symbol == b.symbol && (a.actual - b.actual).abs() < 1e-6;
    for (i, distance) in distances.iter().enumerate() {
        let [from, to] = distance.ends;
        sketch.fault(distance.ends);
        if !distances[..i].iter().any(|other| is_same(other, distance)) {
            let text = join!("✗ {}: {}", member(distance) + 1, distance.words());
            sketch.note(from.towards(to, 0.5), (to - from).unit().left(), vec![(Pen::Bad, text)]);
        }
    }
}
