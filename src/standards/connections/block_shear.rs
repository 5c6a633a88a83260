//! Block and plug shear beside steel: EN 1995-1-1, Annex A.

use super::johansen::{Bed, Mechanism, Pin};
use crate::formula::{Clause, Number};

pub const CLAUSE: Clause = Clause::En1995("Annex A");

/// How deep a plug reaches into an outer layer; `None` where the fastener stays straight and crushes the whole layer.
pub fn plug_depth<N: Number>(mechanism: Mechanism, Pin { d, m_y }: Pin<N>, Bed { f, t }: Bed<N>) -> Option<N> {
    let hinge = || (m_y / (f * d)).root();
    let depth = match mechanism {
        Mechanism::Crushing(_) => return None,
        Mechanism::Rotation => t * 0.4,
        // Some books have 4 M_y here. The standard's text has not, and is the safer.
        Mechanism::OneHinge(0) => t * ((N::of(2.0) + m_y / (f * d * t.squared())).root() - 1.0),
        Mechanism::OneHinge(_) => hinge() * 1.4,
        Mechanism::TwoHinges => hinge() * 2.0,
    };
    Some(depth)
}

/// The sheared area of one layer.
pub fn shear_area<N: Number>(l_net_v: N, l_net_t: N, t: N, t_ef: Option<N>) -> N {
    let block = l_net_v * t;
    t_ef.map_or(block, |t_ef| block.lesser(l_net_v / 2.0 * (l_net_t + t_ef * 2.0)))
        .named(quantity!("A_net,v", Area, "Nettoscherfläche", "Net shear area"), CLAUSE)
}

pub fn capacity<N: Number>(a_net_t: N, a_net_v: N, f_t_0_k: N, f_v_k: N) -> N {
    (a_net_t * 1.5 * f_t_0_k)
        .greater(a_net_v * 0.7 * f_v_k)
        .named(quantity!("F_bs,Rk", Force, "Tragfähigkeit bei Blockscheren", "Block shear capacity"), CLAUSE)
}
