//! The block between a member's outer rows, which can tear out towards its end.

use super::input::{Connection, Edge};
use super::layout::Plan;
use super::statics::measured;
use crate::fastening::assembly::HOLE;
use crate::fastening::loaded::Loaded;
use crate::fastening::stack::Stack;
use crate::fastening::tags::{Purpose, Tag};
use crate::formula::Number;
use crate::standards::block_shear::{self, CLAUSE, plug_depth, shear_area};
use crate::standards::grade::{F_T_0_K, F_V_K, Properties};

/// Never below zero, which holes that overlap as seen along a line would give.
pub fn net_length<N: Number>(gross: N, holes: N, d_0: N) -> N {
    let net = gross - holes * d_0;
    if net.value() < 0.0 { net.greater(N::of(0.0)) } else { net }
}

/// Across the member, between the outer rows.
pub fn net_width<N: Number>(plan: &Plan) -> N {
    let width = plan.outer_row(Edge::Left).y - plan.outer_row(Edge::Right).y;
    let width =
        measured(width, quantity!("l_t", Length, "Abstand der äußeren Reihen", "Distance between the outer rows"));
    let rows: N = measured(plan.rows.len() as f64, quantity!("n_r", Count, "Anzahl der Reihen", "Number of rows"));
    net_length(width, rows - 1.0, N::given(plan.hole, HOLE))
}

/// Along one outer row, from the end to its innermost fastener.
pub fn net_side<N: Number>(plan: &Plan, end: f64, edge: Edge) -> N {
    let row = plan.outer_row(edge);
    N::tagged(if edge == Edge::Left { "l" } else { "r" }, || {
        let length = quantity!(
            "l_v",
            Length,
            "Vom Ende zum innersten Stift der Reihe",
            "From the end to the row's innermost fastener"
        );
        let count: N = measured(
            row.fasteners.len() as f64,
            quantity!("n_v", Count, "Stifte in der äußeren Reihe", "Fasteners in the outer row"),
        );
        net_length(measured(end + row.span[1], length), count - 0.5, N::tagged("", || N::given(plan.hole, HOLE)))
    })
}

pub fn net_sides<N: Number>(plan: &Plan, end: f64) -> N {
    net_side::<N>(plan, end, Edge::Right) + net_side::<N>(plan, end, Edge::Left)
}

/// F_bs,Rk of a timber that ends and lies beside steel. `along` has the modes for a force along its grain.
pub fn timber_capacity<N: Number>(
    joint: &Connection,
    member: usize,
    plan: &Plan,
    grade: &Properties,
    stack: &Stack<N>,
    along: &Loaded<N>,
) -> Option<N> {
    let end = joint.members[member].end?;
    let is_steel = |layer: usize| stack.assembly.layers.get(layer).is_some_and(|ply| ply.material.is_steel());
    joint.layers_of(member).find(|&layer| is_steel(layer.wrapping_sub(1)) || is_steel(layer + 1))?;
    let l_t = net_width::<N>(plan)
        .named(quantity!("L_net,t", Length, "Nettobreite des Blocks", "Net width of the block"), CLAUSE);
    let l_v = net_sides::<N>(plan, end)
        .named(quantity!("L_net,v", Length, "Nettolänge seiner Flanken", "Net length of its sides"), CLAUSE);
    let thickness = joint.layers_of(member).map(|layer| stack.strata[layer].t).reduce(N::add)?;
    let a_t = (l_t * thickness).named(quantity!("A_net,t", Area, "Nettozugfläche", "Net tension area"), CLAUSE);
    let of_layer = |layer: usize| {
        let t_ef = joint.is_outer(layer).then(|| plug(stack, along, layer)).flatten();
        N::tagged(layer + 1, || shear_area(l_v, l_t, stack.strata[layer].t, t_ef))
    };
    let a_v = joint.layers_of(member).map(of_layer).reduce(N::add)?;
    let a_v = a_v.named(quantity!("A_net,v", Area, "Nettoscherfläche", "Net shear area"), CLAUSE);
    Some(block_shear::capacity(a_t, a_v, N::given(grade.f_t_0_k, F_T_0_K), N::given(grade.f_v_k, F_V_K)))
}

/// t_ef of an outer layer beside steel. Between a thin and a thick plate, the smaller counts.
fn plug<N: Number>(stack: &Stack<N>, along: &Loaded<N>, layer: usize) -> Option<N> {
    let (plane, side) = if layer == 0 { (0, 0) } else { (layer - 1, 1) };
    let tag = Tag(plane, Purpose::Plane { symmetric: along.symmetric });
    let beds = stack.beds(tag, along.planes[plane].alpha);
    let bed = beds[side].filter(|_| beds[1 - side].is_none())?;
    let governing =
        [false, true].into_iter().filter_map(|thin| stack.lowest(along.modes(plane), along.situation, thin));
    let depth = governing
        .filter_map(|it| Some(plug_depth(it.mode.mechanism, stack.pin, bed)?.because(it.r_k)))
        .reduce(N::lesser)?;
    Some(N::tagged(layer + 1, || depth.named(quantity!("t_ef", Length, "Wirksame Tiefe", "Effective depth"), CLAUSE)))
}
