//! The net section of each layer of a timber.

use super::clamping;
use crate::formula::{Clause, Number, Quantity};
use crate::mechanics::fastening::capacity::loaded::Loaded;
use crate::mechanics::forces::statics::higher;
use crate::mechanics::geometry::cut::Cut;
use crate::mechanics::geometry::parts::Fastened;
use crate::mechanics::geometry::places::{Arrangement, Plan};
use crate::mechanics::section::{NetDepth, part_of, share, thickness};
use crate::standards::annex::Annex;
use crate::standards::grade::Properties;
use crate::standards::section::{Rectangle, bending_with_compression, bending_with_tension, biaxial};
use crate::standards::timber::{DESIGN_VALUE, Strengths, k_h};
use crate::verdict::ETA;

pub const ONE_SIDED: &Quantity =
    quantity!("k_e", Factor, "Abminderung bei einseitigem Anschluss", "Factor for a load on one face");

/// One of the member's layers, standing for all that are like it.
struct Leaf<N> {
    layer: usize,
    section: Rectangle<N>,
    k_h: Option<N>,
    /// For being loaded on one face only.
    k_e: Option<N>,
}

pub struct Net<'a, N> {
    joint: &'a Fastened,
    layout: &'a Arrangement,
    leaves: Vec<Leaf<N>>,
}

/// A leaf for one duration.
pub struct Rated<N> {
    /// `None` for a member of one layer.
    share: Option<N>,
    strengths: Strengths<N>,
    /// Without k_h, for bending about the weak axis.
    f_m: N,
}

/// The German annex's share of the tensile strength in an outer layer of a member that ends.
pub fn one_sided_factor(joint: &Fastened, layer: usize, annex: Annex) -> Option<f64> {
    let member = &joint.members[joint.layers[layer].index()];
    let applies = annex == Annex::De && joint.is_outer(layer) && member.end.is_some() && member.material.is_timber();
    (applies && !joint.is_free_lap()).then_some(if joint.slips_out() && !joint.is_clamped() { 0.4 } else { 2.0 / 3.0 })
}

impl<'a, N: Number> Net<'a, N> {
    pub fn new(
        joint: &'a Fastened,
        layout: &'a Arrangement,
        member: usize,
        cut: &Cut,
        grade: &Properties,
        annex: Annex,
    ) -> Self {
        let input = &joint.members[member];
        let depth = NetDepth::<N>::new(input.height, cut);
        let kind = |layer: usize| {
            let beside = [layer.wrapping_sub(1), layer + 1].map(|it| joint.layers.get(it).copied());
            (joint.layers[layer].thickness, beside)
        };
        let is_like = |a: usize, b: usize| {
            let (t, [before, after]) = kind(a);
            kind(b) == (t, [before, after]) || kind(b) == (t, [after, before])
        };
        let unlike =
            joint.layers_of(member).filter(|&it| joint.layers_of(member).find(|&first| is_like(first, it)) == Some(it));
        let leaf = |layer: usize| {
            let t = thickness::<N>(joint, layer);
            N::tagged(layer + 1, || Leaf {
                layer,
                section: depth.of(t),
                k_h: k_h(grade, if t.value() > input.height { t } else { depth.h }).filter(|_| input.k_h),
                k_e: one_sided_factor(joint, layer, annex).map(|it| N::of(it).named(ONE_SIDED, clamping::CLAUSE)),
            })
        };
        Self { joint, layout, leaves: unlike.map(leaf).collect() }
    }

    /// `pooled` has the planes' capacities, where `total` lets them add up.
    pub fn rated(&self, plain: Strengths<N>, pooled: Option<&Loaded<N>>) -> Vec<Rated<N>> {
        let rated = |leaf: &Leaf<N>| Rated {
            share: N::tagged(leaf.layer + 1, || self.share(leaf.layer, pooled)),
            strengths: leaf.strengths(plain),
            f_m: plain.m,
        };
        self.leaves.iter().map(rated).collect()
    }

    /// A layer whose planes carry more than their number suggests must take that force.
    fn share(&self, layer: usize, pooled: Option<&Loaded<N>>) -> Option<N> {
        let by_planes = share::<N>(self.layout.shares[layer])?;
        let by_capacity = pooled.and_then(|along| {
            let own = self.joint.planes_beside(layer).map(|plane| along.planes[plane].r_d).reduce(N::add)?;
            Some(own / along.planes.iter().map(|plane| plane.r_d).reduce(N::add)?)
        });
        let quantity =
            quantity!("c_R", Factor, "Anteil der Lage nach der Tragfähigkeit", "Share of the layer, by capacity");
        let higher = by_capacity.filter(|it| it.value() > by_planes.value() * (1.0 + 1e-9));
        Some(higher.map_or(by_planes, |it| it.named(quantity, Clause::En1995("8.1.3"))))
    }

    /// The largest that an outer layer needs, under the tension `n`.
    pub fn clamping_force(&self, rated: &[Rated<N>], plan: &Plan, n: N) -> Option<N> {
        let outer = self.leaves.iter().zip(rated).filter(|(leaf, _)| leaf.k_e.is_some());
        outer.filter_map(|(leaf, it)| clamping::force(plan, part_of(it.share, n), leaf.section.b)).reduce(higher)
    }

    /// The worst layer, with the worse of the axial forces. `n` is the force that the fasteners bring in.
    pub fn utilisation(&self, rated: &[Rated<N>], n: N, (moment, axial): (N, [Option<N>; 2])) -> N {
        let each = self.leaves.iter().zip(rated).filter_map(|(Leaf { layer, section, .. }, it)| {
            N::tagged(layer + 1, || {
                let sigma_m =
                    if moment.value() == 0.0 { N::of(0.0) } else { section.bending(part_of(it.share, moment)) };
                let weak = self.joint.is_free_lap().then(|| weak_axis(section, n) / it.f_m);
                let with = |axial: N| {
                    let (force, f) =
                        (part_of(it.share, if axial.value() < 0.0 { axial.magnitude() } else { axial }), &it.strengths);
                    match (axial.value() >= 0.0, weak) {
                        (true, None) => bending_with_tension(section.tension(force), sigma_m, f, ETA),
                        (false, None) => bending_with_compression(section.compression(force), sigma_m, f, ETA),
                        (true, Some(weak)) => biaxial(section.tension(force) / f.t_0, sigma_m / f.m, weak)
                            .named(ETA, Clause::En1995("6.2.3")),
                        (false, Some(weak)) => {
                            biaxial((section.compression(force) / f.c_0).squared(), sigma_m / f.m, weak)
                                .named(ETA, Clause::En1995("6.2.4"))
                        }
                    }
                };
                axial.into_iter().flatten().map(with).reduce(higher)
            })
        });
        each.reduce(N::greater).unwrap_or(N::of(f64::NAN)).named(ETA, Clause::En1995("6.2.3, 6.2.4"))
    }
}

/// The force comes in at the layer's face, t/2 from its axis.
pub fn weak_axis<N: Number>(net: &Rectangle<N>, n: N) -> N {
    let moment = (n.magnitude() * net.b / 2.0).named(
        quantity!("M_z,d", Moment, "Versatzmoment um die schwache Achse", "Moment about the weak axis"),
        Clause::En1995("5.4.2(3)"),
    );
    let stress: &Quantity =
        quantity!("σ_m,z,d", Stress, "Biegespannung um die schwache Achse", "Bending stress about the weak axis");
    (moment / (net.area * net.b / 6.0)).named(stress, Clause::Mechanics)
}

impl<N: Number> Leaf<N> {
    fn strengths(&self, plain: Strengths<N>) -> Strengths<N> {
        let raised = |factors: &[Option<N>], strength: N, quantity| {
            let factor = factors.iter().flatten().copied().reduce(N::mul);
            factor.map_or(strength, |factor| {
                N::tagged(self.layer + 1, || (factor * strength).named(quantity, DESIGN_VALUE))
            })
        };
        Strengths {
            t_0: raised(
                &[self.k_e, self.k_h],
                plain.t_0,
                quantity!("f_t,0,d", Stress, "Zugfestigkeit dieser Lage", "Tensile strength of this layer"),
            ),
            m: raised(
                &[self.k_h],
                plain.m,
                quantity!("f_m,d", Stress, "Biegefestigkeit dieser Lage", "Bending strength of this layer"),
            ),
            ..plain
        }
    }
}
