//! Spacings, end and edge distances as the coordinates give them, against the least ones.

use crate::drawing::{Point, at};
use crate::formula::{Number, Unit};
use crate::mechanics::fastening::distances::Slant;
use crate::mechanics::fastening::parts::assembly::{Assembly, HOLE};
use crate::mechanics::forces::exposure::{Exposures, Pressing};
use crate::mechanics::forces::statics::higher;
use crate::mechanics::geometry::parts::{Edge, Fastened, Tag};
use crate::mechanics::geometry::places::{Arrangement, Plan};
use crate::mechanics::geometry::rows::SLACK;
use crate::mechanics::plate::checks::Pair;
use crate::standards::spacing::SPACINGS;
use crate::standards::steel::{JOINTS, LEAST_DISTANCES};
use crate::text::{Lang, Message};
use crate::verdict::{Verdict, shown_above, shown_below};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Between {
    /// Two fasteners, along the member and across it.
    Along,
    Across,
    End,
    Edge(Edge),
}

#[derive(Clone, Debug)]
pub struct Distance {
    pub member: usize,
    pub between: Between,
    pub symbol: &'static str,
    /// A fastener, and the other fastener or the nearest point of the end or edge; in the joint's coordinates.
    pub ends: [Point; 2],
    pub actual: f64,
    pub required: f64,
}

impl Distance {
    /// Coordinates are computed, and typed ones are rounded, so a hundredth of a millimetre is no fault.
    pub fn holds(&self) -> bool {
        self.actual >= self.required - 0.01
    }

    /// Both figures, rounded so that one that is too small never reads as the other.
    pub fn words(&self) -> Message {
        let actual = if self.holds() { Unit::Length.show(self.actual) } else { shown_below(self.actual) };
        let relation = if self.holds() { "≥" } else { "<" };
        let required =
            if self.holds() { Unit::Length.show(self.required.min(self.actual)) } else { shown_above(self.required) };
        join!("{} = {} {} {}", Message::symbol(self.symbol), actual, relation, required)
    }
}

/// The tightest distance of each kind in each member, and the least value that it is held against.
fn with_limits<N: Number>(
    joint: &Fastened,
    layout: &Arrangement,
    assembly: &Assembly,
    exposures: &Exposures,
) -> Vec<(Distance, N)> {
    let mut distances = Vec::new();
    for (member, plan) in layout.members.iter().enumerate() {
        let mut add = |between, (symbol, least): Least<N>, ends: [Point; 2], actual| {
            let ends = ends.map(|it| plan.in_joint(it));
            distances.push((Distance { member, between, symbol, ends, actual, required: least.value() }, least));
        };
        let is_steel = joint.members[member].material.is_steel();
        let exposure = &exposures.members[member];
        let pressing = |fastener: usize| exposure.of_fastener(fastener);
        let limits_for =
            |pressing: Pressing| Limits::<N>::new(joint, member, plan, assembly, &exposures.slants, pressing);
        let limits = limits_for(exposure.envelope());
        // Each fastener has its own least distances under a moment. None asks more than the envelope does.
        let tightest =
            |nearest: usize, distance: &dyn Fn(usize) -> f64, pick: &dyn Fn(Limits<f64>) -> f64, most: f64| {
                let others = (0..plan.places.len()).filter(|&it| exposure.turns() && distance(it) < most);
                let spare = |it: usize| {
                    distance(it) - pick(Limits::new(joint, member, plan, assembly, &exposures.slants, pressing(it)))
                };
                others.fold(nearest, |worst, it| if spare(it) < spare(worst) - SLACK { it } else { worst })
            };
        let pairs =
            if is_steel { plan.pitches() } else { tightest_pairs(plan, limits.spacings.map(|it| it.1.value())) };
        for ((between, least), pair) in [Between::Along, Between::Across].into_iter().zip(limits.spacings).zip(pairs) {
            pair.into_iter().for_each(|(a, b, actual)| add(between, least, [plan.places[a], plan.places[b]], actual));
        }
        let input = &joint.members[member];
        if input.end.is_some() {
            let distance = |fastener: usize| input.end_distance(plan.places[fastener]).unwrap_or_default();
            let nearest = nearest_by(plan, &distance).filter(|_| !input.cuts.is_empty()).unwrap_or(plan.outermost);
            let fastener = tightest(nearest, &distance, &|it| it.end.1, limits.end.1.value());
            let (from, least) =
                (plan.places[fastener], if exposure.turns() { limits_for(pressing(fastener)).end } else { limits.end });
            add(Between::End, least, [from, from - at(distance(fastener), 0.0)], distance(fastener));
        }
        // Square to it, a skew cut is an edge.
        for cut in input.cuts.iter().filter(|cut| cut.normal.y.abs() > SLACK) {
            let edge = if cut.normal.y > 0.0 { Edge::Left } else { Edge::Right } as usize;
            let distance = |fastener: usize| cut.depth(plan.places[fastener]);
            let nearest = nearest_by(plan, &distance).unwrap_or_default();
            let fastener = tightest(nearest, &distance, &|it| it.edges[edge].1, limits.edges[edge].1.value());
            let least = if exposure.turns() { limits_for(pressing(fastener)).edges[edge] } else { limits.edges[edge] };
            let from = plan.places[fastener];
            add(Between::End, least, [from, from + cut.normal * distance(fastener)], distance(fastener));
        }
        for (edge, least) in Edge::BOTH.into_iter().zip(limits.edges) {
            let nearest = plan.nearest_to(edge);
            let distance =
                |it: usize| plan.edge_distance(edge) + edge.sign() * (plan.places[nearest].y - plan.places[it].y);
            let fastener = tightest(nearest, &distance, &|it| it.edges[edge as usize].1, least.1.value());
            let least = if exposure.turns() { limits_for(pressing(fastener)).edges[edge as usize] } else { least };
            let from = plan.places[fastener];
            add(
                Between::Edge(edge),
                least,
                [from, from + at(0.0, edge.sign() * distance(fastener))],
                distance(fastener),
            );
        }
    }
    distances
}

fn nearest_by(plan: &Plan, distance: &dyn Fn(usize) -> f64) -> Option<usize> {
    (0..plan.places.len()).min_by(|&a, &b| distance(a).total_cmp(&distance(b)))
}

pub fn all(joint: &Fastened, layout: &Arrangement, assembly: &Assembly, exposures: &Exposures) -> Vec<Distance> {
    with_limits::<f64>(joint, layout, assembly, exposures).into_iter().map(|it| it.0).collect()
}

/// The least values, as lines of the working.
pub fn limits<N: Number>(joint: &Fastened, layout: &Arrangement, assembly: &Assembly, exposures: &Exposures) -> Vec<N> {
    with_limits(joint, layout, assembly, exposures).into_iter().map(|it| it.1).collect()
}

/// A symbol and its least value.
pub type Least<N> = (&'static str, N);

pub struct Limits<N> {
    pub spacings: [Least<N>; 2],
    pub end: Least<N>,
    /// By `Edge`.
    pub edges: [Least<N>; 2],
}

impl<N: Number> Limits<N> {
    /// `slants` are those of the layers, for the spacings.
    pub fn new(
        joint: &Fastened,
        member: usize,
        plan: &Plan,
        assembly: &Assembly,
        slants: &[Slant],
        pressing: Pressing,
    ) -> Self {
        match joint.members[member].material.is_steel() {
            true => in_steel(member, plan),
            false => in_wood(joint, member, assembly, slants, pressing),
        }
    }
}

fn in_steel<N: Number>(member: usize, plan: &Plan) -> Limits<N> {
    let least = |i: usize| {
        let (multiple, quantity) = LEAST_DISTANCES[i];
        let value = N::given(plan.hole, HOLE) * multiple;
        (quantity.symbol, value.named(quantity, JOINTS))
    };
    N::tagged(format_args!("{},min", Tag(member)), || Limits {
        spacings: [least(2), least(3)],
        end: least(0),
        edges: [least(1); 2],
    })
}

fn in_wood<N: Number>(
    joint: &Fastened,
    member: usize,
    assembly: &Assembly,
    slants: &[Slant],
    pressing: Pressing,
) -> Limits<N> {
    let rule = joint.fastener.spacing_rule(0.0);
    // A panel with bolts has no rule of its own, and keeps the distances of timber.
    let of_layer = |layer: usize, slant: Slant| {
        let as_timber = || {
            let [d, cos, sin] = assembly.spacing_terms(slant);
            rule.least(d, cos, sin)
        };
        assembly.least_distances::<N>(layer, slant).unwrap_or_else(as_timber)
    };
    let least = |i: usize, side: &str, slant: &dyn Fn(usize) -> Slant| {
        let each = joint.layers_of(member).map(|layer| of_layer(layer, slant(layer))[i]);
        let value =
            N::tagged(format_args!("{},{}{side}", Tag(member), ["a", "a", "3,t", "3,c", "4,t", "4,c"][i]), || {
                each.reduce(higher)
            });
        let quantity = SPACINGS[i].1;
        (
            quantity.symbol,
            N::tagged(format_args!("{}{side},min", Tag(member)), || {
                value.unwrap_or(N::of(f64::NAN)).named(quantity, rule.clause())
            }),
        )
    };
    let loaded_or = |loaded: Option<Slant>, i: usize, side: &str, unloaded: Least<N>| {
        loaded
            .map(|slant| least(i, side, &|_| slant))
            .filter(|it| it.1.value() >= unloaded.1.value())
            .unwrap_or(unloaded)
    };
    let straight = Slant { cos: 1.0, sin: 0.0 };
    let sides = if pressing.loaded_edges[0] == pressing.loaded_edges[1] { ["", ""] } else { [",r", ",l"] };
    Limits {
        spacings: [0, 1].map(|i| least(i, "", &|layer| slants[layer])),
        end: loaded_or(pressing.loaded_end, 2, "", least(3, "", &|_| pressing.unloaded_end.unwrap_or(straight))),
        edges: [0, 1].map(|i| loaded_or(pressing.loaded_edges[i], 4, sides[i], least(5, "", &|_| straight))),
    }
}

/// Two fasteners are far enough apart if they keep a₁ along the grain or a₂ across it. Each pair counts
/// for the one of the two that it comes nearer to keeping.
fn tightest_pairs(plan: &Plan, [a_1, a_2]: [f64; 2]) -> [Option<Pair>; 2] {
    let mut tightest: [Option<Pair>; 2] = [None; 2];
    for (a, b) in (0..plan.places.len()).flat_map(|a| (0..a).map(move |b| (b, a))).filter(|_| a_1 > 0.0) {
        let step = plan.places[b] - plan.places[a];
        let (slot, actual) =
            if step.x.abs() / a_1 >= step.y.abs() / a_2 { (0, step.x.abs()) } else { (1, step.y.abs()) };
        if tightest[slot].is_none_or(|pair| actual < pair.2 - 1e-6) {
            tightest[slot] = Some((a, b, actual));
        }
    }
    tightest
}

/// One condition for each member's spacings, one for its end and one for its edges.
pub fn add(joint: &Fastened, distances: &[Distance], verdict: &mut Verdict) {
    let name = |it: &Distance| match it.between {
        Between::Along | Between::Across => "spacing",
        Between::End => "end_distance",
        Between::Edge(_) => "edge_distance",
    };
    for alike in distances.chunk_by(|a, b| (a.member, name(a)) == (b.member, name(b))) {
        let mut words: Vec<Message> = alike.iter().map(Distance::words).collect();
        words.dedup_by(|a, b| a.plain(Lang::En) == b.plain(Lang::En));
        let member = alike[0].member;
        let text = join!("{}: {}", joint.members[member].title(member), Message::list(words, "; "));
        verdict.require(&format!("{}_{}", name(&alike[0]), member + 1), alike.iter().all(Distance::holds), text);
    }
}
