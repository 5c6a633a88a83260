//! The force that keeps an outer timber from curving, and what bolts can take of it.

use crate::formula::{Clause, Number, Quantity};
use crate::mechanics::forces::statics::measured;
use crate::mechanics::geometry::parts::{Clamps, Fastened};
use crate::mechanics::geometry::places::Plan;
use crate::standards::annex::Rules;
use crate::standards::duration::Situation;
use crate::standards::fasteners::{stress_area, under_washer};
use crate::standards::steel::{JOINTS, gamma_m2};

pub const CLAUSE: Clause = Clause::GermanAnnex("8.1");
pub const CLAMP_COUNT: &Quantity = quantity!("n_K", Count, "Klemmbolzen", "Clamping bolts");
pub const CLAMP_DIAMETER: &Quantity = quantity!("d_K", Length, "Klemmbolzen, Ø", "Clamp diameter");
pub const CLAMP_STRENGTH: &Quantity = quantity!("f_u,K", Stress, "Festigkeit", "Clamp strength");
pub const CLAMP_WASHER: &Quantity = quantity!("d_w,K", Length, "Scheiben", "Clamp washers");

/// For the tension `force` in an outer layer.
pub fn force<N: Number>(plan: &Plan, force: N, t: N) -> Option<N> {
    let a: N = measured(plan.clamp_lever()?, quantity!("a", Length, "Hebel der Klemmung", "Lever of the clamping"));
    let n = plan.rows.iter().map(|row| row.fasteners.len()).min()?;
    let n: N =
        measured(n as f64, quantity!("n_k", Count, "Stifte in der kürzesten Reihe", "Fasteners in the shortest row"));
    Some(
        (force * t / (n * 2.0 * a))
            .named(quantity!("F_t,d", Force, "Zugkraft der Klemmung", "Tension in the clamping"), CLAUSE),
    )
}

/// The clamps, or else the innermost bolt of each row.
fn bolts(joint: &Fastened, plan: &Plan) -> Option<Clamps> {
    let fastener = &joint.fastener;
    let own = || {
        let (count, f_u) = (plan.rows.len() as u32, fastener.f_u.filter(|_| fastener.kind.has_washers())?);
        // The form has that field only where the rope effect is computed from it.
        let washer_diameter = fastener.washer_diameter.filter(|_| fastener.has_rope() && fastener.f_ax_rk.is_none());
        Some(Clamps { count, diameter: fastener.diameter, f_u, washer_diameter })
    };
    joint.clamps.or_else(own)
}

/// `None` where no bolts are known.
pub fn capacity<N: Number>(
    joint: &Fastened,
    plan: &Plan,
    f_c_90_d: N,
    rules: &Rules,
    situation: Situation,
) -> Option<N> {
    let bolts = bolts(joint, plan)?;
    let d = N::given(bolts.diameter, CLAMP_DIAMETER);
    let washer = under_washer(f_c_90_d, bolts.washer_diameter.map_or(d * 3.0, |it| N::given(it, CLAMP_WASHER)), d)
        .named(
            quantity!("F_w,Rd", Force, "Tragfähigkeit unter der Scheibe", "Bearing under the washer"),
            Clause::En1995("8.5.2"),
        );
    let tension = (N::given(bolts.f_u, CLAMP_STRENGTH) * 0.9 * N::tagged("K", || stress_area(d))
        / gamma_m2::<N>(rules, situation))
    .named(quantity!("F_t,Rd", Force, "Zugtragfähigkeit des Bolzens", "Tensile resistance of the bolt"), JOINTS);
    let capacity = N::given(bolts.count.into(), CLAMP_COUNT) * washer.lesser(tension);
    Some(capacity.named(quantity!("F_K,Rd", Force, "Tragfähigkeit der Klemmung", "Resistance of the clamping"), CLAUSE))
}
