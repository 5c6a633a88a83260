//! The strip of the plates that carries one member's force towards the node: Whitmore's section, and its buckling.

use super::ids::MemberCheck;

use crate::drawing::{Point, at};
use crate::formula::{Clause, Number};
use crate::joints::node::input::Node;
use crate::joints::node::limb::TIMBER;
use crate::joints::node::shapes::timbers::span;
use crate::joints::node::shapes::{NEAR, Shapes};
use crate::mechanics::fastening::parts::assembly::{HOLE, THICKNESS};
use crate::mechanics::forces::statics::{Action, Statics, measured};
use crate::mechanics::geometry::cut::Cut;
use crate::mechanics::geometry::parts::Fastened;
use crate::mechanics::geometry::places::Arrangement;
use crate::mechanics::geometry::rows::SLACK;
use crate::mechanics::plate::buckling::{LENGTH, STRESS, SWAY, WHITMORE};
use crate::mechanics::plate::checks::net_section;
use crate::mechanics::section::NetDepth;
use crate::standards::annex::Rules;
use crate::standards::duration::Situation;
use crate::standards::section::Rectangle;
use crate::standards::steel::{JOINTS, LEAST_DISTANCES, SECTIONS, Steel};
use crate::verdict::{ETA, Peak, sweep};

/// In the member's own coordinates.
pub struct Strip {
    /// From and to which x and y the fasteners lie.
    pub group: [[f64; 2]; 2],
    /// The y between which the section lies. It runs through the fasteners nearest the node.
    pub section: [f64; 2],
    /// From its ends and its middle towards the node: their y, and their lengths.
    pub rays: [(f64, f64); 3],
    /// The width of the plate where it is narrower than the section, on the way to what holds it.
    waist: Option<f64>,
    holes: Cut,
}

impl Node {
    pub(super) fn steel<N: Number>(&self, rules: &Rules, situation: Situation) -> Steel<N> {
        Steel::new(self.plates.strengths().unwrap_or([f64::NAN; 2]), rules, situation)
    }

    pub(super) fn plate_count<N: Number>(&self) -> N {
        N::given(self.plates.count.into(), quantity!("n_B", Count, "Anzahl der Bleche", "Number of plates"))
    }

    /// Of all plates together. Each has two shear planes, and so the same share.
    pub(super) fn steel_thickness<N: Number>(&self) -> N {
        let t = N::given(self.plates.thickness, THICKNESS);
        let quantity = quantity!("Σt", Length, "Dicke aller Bleche", "Thickness of all plates");
        if self.plates.count == 1 { t } else { (self.plate_count::<N>() * t).named(quantity, Clause::Mechanics) }
    }
}

/// To each side of the group. A single column of fasteners has the narrowest plate that may hold it.
fn spread<N: Number>(length: N, hole: f64) -> N {
    let (spread, least) =
        (length * N::of(30.0).sine() / N::of(30.0).cosine(), N::given(hole, HOLE) * LEAST_DISTANCES[1].0);
    if spread.value() < least.value() { least } else { spread }
}

/// The least width of the plate along a ray. One that ends at a free edge counts for its first half.
fn narrowest(node: &Node, shapes: &Shapes, k: usize, from: Point) -> f64 {
    let (axes, (length, is_held)) = (shapes.timbers[k].axes, shapes.ray(node, k, from));
    let last = from.x - if is_held { length - NEAR } else { length / 2.0 };
    let corners = shapes.plate.corners.iter().flat_map(|&it| [-NEAR, NEAR].map(|off| axes.in_part(it).x + off));
    let places = corners.filter(|&x| last < x && x < from.x).chain([last]);
    let chords = places.filter_map(|x| shapes.plate.chord_at(axes.in_whole(at(x, from.y)), axes.along.left()));
    span(chords.map(|it| it.span[1] - it.span[0]))[0]
}

impl Strip {
    /// `None` for a member that runs through.
    pub fn of(node: &Node, shapes: &Shapes, k: usize) -> Option<Self> {
        let timber = Some(&shapes.timbers[k]).filter(|it| !it.cuts.is_empty())?;
        let group = [span(timber.places.iter().map(|it| it.x)), span(timber.places.iter().map(|it| it.y))];
        let ([x, far], [low, high], axes) = (group[0], group[1], timber.axes);
        let nearest = timber.places.iter().find(|it| it.x == x)?;
        let [from, to] =
            shapes.plate.chord_at(axes.in_whole(*nearest), axes.along.left())?.span.map(|it| it + nearest.y);
        let spread = spread(far - x, node.hole());
        let section = [(low - spread).max(from), (high + spread).min(to)];
        let middle = section[0].midpoint(section[1]);
        let within = Vec::from_iter(timber.places.iter().copied().filter(|it| section[0] < it.y && it.y < section[1]));
        let holes = Cut::zigzag(&within, node.hole(), low.midpoint(high).max(section[0]).min(section[1]));
        let rays = [section[0] + NEAR, middle, section[1] - NEAR].map(|y| (y, shapes.ray(node, k, at(x, y)).0));
        let waist = Some(narrowest(node, shapes, k, at(x, middle))).filter(|&it| it < section[1] - section[0] - 1.0);
        Some(Self { group, section, rays, waist, holes })
    }

    /// Both checks under their governing combinations. That of buckling is missing without compression.
    pub fn sweep(&self, node: &Node, joint: &Fastened, rules: &Rules) -> Vec<(MemberCheck, Peak)> {
        let (layout, mut peaks) = (Arrangement::new(joint), [Peak::NONE; 2]);
        let (statics, strut) = (Statics::new(joint, &layout), Strut::<f64>::new(node, self));
        sweep(
            &joint.loads,
            |situation| strut.strengths(node, rules, situation),
            |row, (steel, buckling), _| {
                let action = statics.action(TIMBER, &joint.loads[row]);
                peaks[0].offer(strut.section(steel, action), row);
                strut.buckling(*buckling, action).into_iter().for_each(|used| peaks[1].offer(used, row));
            },
        );
        let found = [MemberCheck::Whitmore, MemberCheck::Buckling].into_iter().zip(peaks);
        found.filter_map(|(id, peak)| Some((id, peak.found()?))).collect()
    }

    pub fn utilisation<N: Number>(
        &self,
        node: &Node,
        joint: &Fastened,
        rules: &Rules,
        id: MemberCheck,
        row: usize,
    ) -> Option<N> {
        let (layout, load, strut) = (Arrangement::new(joint), joint.loads.get(row)?, Strut::<N>::new(node, self));
        let action = Statics::new(joint, &layout).action(TIMBER, load);
        let (steel, buckling) = strut.strengths(node, rules, load.case.situation());
        if id == MemberCheck::Whitmore { Some(strut.section(&steel, action)) } else { strut.buckling(buckling, action) }
    }
}

struct Strut<N> {
    /// The x of the section.
    place: N,
    /// The middle ray.
    ray: N,
    gross: Rectangle<N>,
    net: Rectangle<N>,
    length: N,
}

impl<N: Number> Strut<N> {
    fn new(node: &Node, strip: &Strip) -> Self {
        let [l, g] = strip.group.map(|[low, high]| high - low);
        let l = measured(l, quantity!("l", Length, "Länge der Gruppe", "Length of the group"));
        let g: N = measured(g, quantity!("g", Length, "Breite der Gruppe", "Width of the group"));
        let (whole, within) = (g + spread::<N>(l, node.hole()) * 2.0, strip.section[1] - strip.section[0]);
        let width = match within < whole.value() - SLACK {
            true => whole
                .lesser(measured(within, quantity!("b_U", Length, "Davon im Blech", "Of that, within the outline"))),
            false => whole,
        };
        let (width, t) = (
            width.named(quantity!("b_w", Length, "Mitwirkende Breite", "Effective width"), WHITMORE),
            node.steel_thickness(),
        );
        let ray = quantity!("L", Length, "Bis zur nächsten Gruppe oder zum Umriss", "To the next group or the outline");
        let [a, b, c] = [0, 1, 2].map(|i| N::tagged(i + 1, || measured::<N>(strip.rays[i].1, ray)));
        let waist =
            quantity!("b_e", Length, "Engste Stelle auf dem Weg zum Knoten", "Narrowest place on the way to the node");
        let (waist, mean) = (strip.waist.map(|it| N::of(it).named(waist, Clause::Ours)), (a + b + c) / 3.0);
        let sway = N::given(if node.base.is_some() { 2.0 } else { 1.2 }, SWAY);
        Self {
            place: measured(strip.group[0][0], quantity!("s_w", Length, "Lage des Schnitts", "Place of the section")),
            ray: b,
            gross: Rectangle::new(t, waist.unwrap_or(width)),
            net: NetDepth::within(width, &strip.holes).of(t),
            // The sides of a waist stop the outer rays short, and hold nothing.
            length: waist.map_or(sway * mean, |_| sway * mean.greater(b)).named(LENGTH, JOINTS),
        }
    }

    fn strengths(&self, node: &Node, rules: &Rules, situation: Situation) -> (Steel<N>, N) {
        let steel = node.steel(rules, situation);
        (steel, steel.buckling_strength(self.length, N::given(node.plates.thickness, THICKNESS)))
    }

    /// Even noise counts, since a slender plate is far weaker than its fasteners.
    fn moment(&self, action: Action<N>) -> Option<N> {
        let quantity = quantity!("M_s,d", Moment, "Moment im Schnitt", "Moment in the section");
        let moment = || (action.m - action.v * self.place).magnitude().named(quantity, Clause::Mechanics);
        (action.m.value().abs() + action.v.value().abs() > SLACK).then(moment)
    }

    fn section(&self, steel: &Steel<N>, action: Action<N>) -> N {
        let bending = self.moment(action).map(|moment| (moment, Some(action.v.magnitude())));
        net_section(steel, &self.net, action.n.magnitude(), bending).named(ETA, SECTIONS)
    }

    /// V changes the moment along the strut, so that the section may have little of it, or none.
    fn moment_in_strut(&self, action: Action<N>) -> Option<N> {
        let in_section = self.moment(action)?;
        let halfway = (action.m - action.v * (self.place - self.ray / 2.0)).magnitude();
        let quantity = quantity!("M_m,d", Moment, "Moment auf halbem Weg zum Halt", "Moment half way along the strut");
        let is_greater = halfway.value() > in_section.value() + SLACK;
        Some(if is_greater { halfway.named(quantity, Clause::Ours) } else { in_section })
    }

    /// `None` without compression anywhere in the section.
    fn buckling(&self, strength: N, action: Action<N>) -> Option<N> {
        let axial = action.n / self.gross.area;
        let stress = self.moment_in_strut(action).map_or(-axial, |moment| moment / self.gross.modulus - axial);
        let pushes = stress.value() * self.gross.area.value() > action.floor.force;
        pushes.then(|| (stress.named(STRESS, Clause::Mechanics) / strength).named(ETA, SECTIONS))
    }
}
