//! Block and plug shear of a timber that ends and lies beside steel.

use crate::formula::Number;
use crate::mechanics::block::Block;
use crate::mechanics::fastening::capacity::loaded::Loaded;
use crate::mechanics::fastening::capacity::stack::Stack;
use crate::mechanics::fastening::parts::tags::{Purpose, Tag};
use crate::mechanics::forces::statics::measured;
use crate::mechanics::geometry::parts::Fastened;
use crate::standards::block_shear::{self, CLAUSE, plug_depth, shear_area};
use crate::standards::grade::{F_T_0_K, F_V_K, Properties};
use crate::standards::timber::DESIGN_VALUE;

/// All that holds for any block, for one duration.
pub struct BlockShear<N> {
    end: f64,
    /// Each with its place in the stack, its thickness, and the depth of its plug if it has one.
    layers: Vec<(usize, N, Option<N>)>,
    strengths: [N; 2],
    k_mod: N,
    gamma_m: N,
}

impl<N: Number> BlockShear<N> {
    /// `along` has the modes for a force along the grain.
    pub fn new(
        joint: &Fastened,
        member: usize,
        grade: &Properties,
        stack: &Stack<N>,
        along: &Loaded<N>,
        [k_mod, gamma_m]: [N; 2],
    ) -> Option<Self> {
        let end = joint.members[member].end.filter(|_| joint.is_beside_steel(member))?;
        let of_layer = |layer: usize| {
            let t = stack.strata[layer].t;
            // Fasteners from both faces each tear at their own side of the middle layer.
            let is_parted = joint.both_faces && layer == 1;
            joint.planes_beside(layer).take(if is_parted { 2 } else { 1 }).map(move |plane| {
                let quantity = quantity!(
                    "t_b",
                    Length,
                    "Eindringtiefe, höchstens die halbe Dicke",
                    "Penetration, at most half the thickness"
                );
                let t =
                    if is_parted { measured(t.value().min(joint.layers[layer].thickness / 2.0), quantity) } else { t };
                // The second face mirrors the first.
                let plane = if is_parted { 0 } else { plane };
                (layer, t, stack.assembly.is_outer(layer).then(|| plug(stack, along, layer, plane)).flatten())
            })
        };
        Some(Self {
            end,
            layers: joint.layers_of(member).flat_map(of_layer).collect(),
            strengths: [N::given(grade.f_t_0_k, F_T_0_K), N::given(grade.f_v_k, F_V_K)],
            k_mod,
            gamma_m,
        })
    }

    pub fn capacity(&self, block: Block) -> N {
        let sum = |terms: &mut dyn Iterator<Item = N>| terms.reduce(N::add).unwrap_or(N::of(f64::NAN));
        let l_t = block
            .net_width::<N>()
            .named(quantity!("L_net,t", Length, "Nettobreite des Blocks", "Net width of the block"), CLAUSE);
        let l_v = block
            .net_sides::<N>(self.end)
            .named(quantity!("L_net,v", Length, "Nettolänge seiner Flanken", "Net length of its sides"), CLAUSE);
        let a_t = (l_t * sum(&mut self.layers.iter().map(|it| it.1)))
            .named(quantity!("A_net,t", Area, "Nettozugfläche", "Net tension area"), CLAUSE);
        let a_v = sum(&mut self
            .layers
            .iter()
            .map(|&(layer, t, t_ef)| N::tagged(layer + 1, || shear_area(l_v, l_t, t, t_ef))))
        .named(quantity!("A_net,v", Area, "Nettoscherfläche", "Net shear area"), CLAUSE);
        (self.k_mod * block_shear::capacity(a_t, a_v, self.strengths[0], self.strengths[1]) / self.gamma_m).named(
            quantity!("F_bs,Rd", Force, "Bemessungswert bei Blockscheren", "Design block shear capacity"),
            DESIGN_VALUE,
        )
    }
}

/// t_ef of a layer with steel in this plane. Between a thin and a thick plate, the smaller counts.
fn plug<N: Number>(stack: &Stack<N>, along: &Loaded<N>, layer: usize, plane: usize) -> Option<N> {
    let (tag, side) = (Tag(plane, Purpose::Plane { symmetric: along.symmetric }), layer - plane);
    let beds = stack.beds(tag, along.planes[plane].alpha);
    let bed = beds[side].filter(|_| beds[1 - side].is_none())?;
    let governing =
        [false, true].into_iter().filter_map(|thin| stack.lowest(along.modes(plane), along.situation, thin));
    let depth = governing
        .filter_map(|it| Some(plug_depth(it.mode.mechanism, stack.pin, bed)?.because(it.r_k)))
        .reduce(N::lesser)?;
    Some(N::tagged(layer + 1, || depth.named(quantity!("t_ef", Length, "Wirksame Tiefe", "Effective depth"), CLAUSE)))
}
