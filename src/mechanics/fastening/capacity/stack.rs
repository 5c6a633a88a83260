//! All of a stack that no combination changes.

use super::axial::axial_capacity;
use crate::formula::{Clause, Number, Quantity};
use crate::mechanics::fastening::parts::assembly::{Assembly, PER_ROW, Ply, ROWS, Rows, THICKNESS};
use crate::mechanics::fastening::parts::fastener::{CORE, DIAMETER, F_U, Fastener, Method};
use crate::mechanics::fastening::parts::loading::Frame;
use crate::mechanics::fastening::parts::tags::Roman;
use crate::standards::annex::{Annex, Rules};
use crate::standards::duration::{K_MOD, Situation};
use crate::standards::embedment::{Driving, Embedment, Panel};
use crate::standards::fasteners::{FastenerKind, M_Y};
use crate::standards::grade::RHO_K;
use crate::standards::johansen::Pin;
use crate::standards::layered::Lining;
use std::cell::OnceCell;

pub const FASTENERS: &Quantity = quantity!("n_tot", Count, "Anzahl der Verbindungsmittel", "Number of fasteners");
const N_EF: &Quantity = quantity!("n_ef", Count, "Wirksame Anzahl", "Effective number");

pub struct Stratum<N> {
    pub t: N,
    /// `None` for steel.
    pub embedment: Option<Embedment<N>>,
    panel: Option<Panel>,
    /// In the order of the layer's `rows`.
    pub rows: Vec<CountedRow<N>>,
}

pub struct CountedRow<N> {
    count: N,
    n: N,
    /// How many of the `n` count along the grain; `None` for fasteners that stand alone.
    pub n_0: Option<N>,
}

pub struct Stack<N> {
    pub assembly: Assembly,
    pub method: Method,
    pub rules: Rules,
    pub frame: Frame,
    /// The outer diameter.
    pub nominal: N,
    pub pin: Pin<N>,
    pub f_ax: Option<N>,
    pub lining: Option<Lining<N>>,
    pub strata: Vec<Stratum<N>>,
    pub has_steel: bool,
    /// 8.1.3: between two members in a symmetric stack, the planes' capacities add up.
    pub pooled: bool,
    pub fasteners: N,
    /// For each plane, an earlier one between like layers, and whether they lie the other way round.
    pub twins: Vec<Option<(usize, bool)>>,
    /// The worst force directions for tilting: for each end, in ordinary and in accidental situations.
    pub tilting: [[OnceCell<f64>; 2]; 2],
}

impl<N: Number> Stack<N> {
    /// `None` if the input is not valid.
    pub fn new(assembly: Assembly, rules: &Rules) -> Option<Self> {
        let (fastener, method) = (&assembly.fastener, assembly.method);
        let nominal = N::given(fastener.diameter, DIAMETER);
        let pin = pin(fastener, nominal)?;
        let layers = assembly.layers.iter().enumerate();
        let strata = layers.map(|(i, layer)| N::tagged(i + 1, || Stratum::new(&assembly, layer, pin.d, nominal)));
        let strata: Vec<_> = strata.collect::<Option<_>>()?;
        let f_ax = match fastener.has_rope() && method != Method::Simplified {
            true => Some(axial_capacity(&assembly, nominal)?),
            false => None,
        };
        let lining = match assembly.sheet {
            Some(sheet) => Some(sheet.lining(fastener.driving(), pin.d)?),
            None => None,
        };
        let frame = Frame::new(&assembly);
        Some(Self {
            pooled: assembly.two_members && frame.mirrored,
            method,
            rules: *rules,
            frame,
            nominal,
            pin,
            f_ax,
            lining,
            strata,
            has_steel: assembly.has_steel(),
            fasteners: if assembly.fasteners == 1 {
                N::of(1.0)
            } else {
                N::given(assembly.fasteners.into(), FASTENERS)
            },
            twins: twins(&assembly),
            tilting: Default::default(),
            assembly,
        })
    }

    /// The lower of the plane's two layers. Across the grain, every fastener counts.
    pub fn effective_number(&self, plane: usize, alpha: [N; 2]) -> N {
        let is_bolt = self.assembly.fastener.driving() == Driving::Bolt;
        let clause = Clause::En1995("8.1.2");
        let in_layer = |side: usize| {
            let of = |row: &CountedRow<N>| match row.n_0 {
                None => row.count * row.n,
                Some(n_0) if is_bolt => row.count * (n_0 + (row.n - n_0) * alpha[side] / 90.0),
                // 8.1.2(5) limits the component along the grain.
                Some(n_0) => row.count * row.n.lesser(n_0 / alpha[side].cosine()),
            };
            let (rows, inputs) = (&self.strata[plane + side].rows, &self.assembly.layers[plane + side].rows);
            // Rows of several kinds are lines of their own, so that the formula is printed once.
            let line = |(row, input): (&CountedRow<N>, &Rows)| match rows.len() {
                1 => of(row),
                _ => N::tagged(format_args!("{},{}", input.tag, Roman(plane)), || of(row).named(N_EF, clause)),
            };
            rows.iter().zip(inputs).map(line).reduce(N::add)
        };
        let lower = [0, 1].into_iter().filter_map(in_layer).reduce(N::lesser).unwrap_or(self.fasteners);
        let share = self.assembly.german_share.filter(|_| self.rules.annex == Annex::De);
        let share =
            share.map(|(share, quantity)| N::tagged("", || N::of(share).named(quantity, Clause::GermanAnnex("8"))));
        share.map_or(lower, |share| share * lower).named(N_EF, clause)
    }

    /// Of the plane's two layers, or of its timber and a panel that lines it.
    pub fn k_mod(&self, plane: usize, situation: Situation) -> N {
        let of = |panel| situation.k_mod_of(panel, self.assembly.service_class);
        let [a, b] = [plane, plane + 1].map(|i| self.strata[i].embedment.map(|_| of(self.strata[i].panel)));
        let lined = self
            .assembly
            .sheet
            .filter(|sheet| sheet.thickness > 0.0)
            .and_then(|sheet| sheet.material)
            .map(|panel| of(Some(panel)));
        match (a, lined.or(b)) {
            (Some(a), Some(b)) if a != b => {
                let a = N::tagged(plane + 1, || N::given(a, K_MOD));
                let given = || N::given(b, K_MOD);
                let b = if lined.is_some() { N::tagged("S", given) } else { N::tagged(plane + 2, given) };
                N::tagged(Roman(plane), || (a * b).root().named(K_MOD, Clause::En1995("2.3.2.1")))
            }
            (a, b) => {
                let k_mod = a.or(b).unwrap_or(f64::NAN);
                // A plane without timber has a value of its own.
                let given = || N::given(k_mod, K_MOD);
                if k_mod == of(None) { N::tagged("", given) } else { N::tagged(Roman(plane), given) }
            }
        }
    }
}

impl<N: Number> Stratum<N> {
    fn new(assembly: &Assembly, layer: &Ply, d: N, nominal: N) -> Option<Self> {
        let (t, driving) = (N::given(layer.thickness, THICKNESS), assembly.fastener.driving());
        let (panel, rho_k) = (layer.material.panel(), layer.rho_k.map(|rho_k| N::given(rho_k, RHO_K)));
        let embedment = match panel {
            _ if layer.material.is_steel() => None,
            Some(panel) => Some(Embedment::panel(panel, rho_k, t, d, driving)?),
            None => {
                let (d, driving) =
                    if assembly.fastener.drills_itself() { (nominal, Driving::Nail) } else { (d, driving) };
                Some(Embedment::timber(layer.material.properties()?.family, rho_k?, d, driving))
            }
        };
        let row = |rows: &Rows| {
            let n = N::given(rows.per_row.into(), PER_ROW);
            let n_0 = rows.a1.map(|a1| assembly.fastener.effective_in_a_row(assembly.method, n, a1));
            CountedRow { count: N::given(rows.count.into(), ROWS), n, n_0 }
        };
        let rows = layer.rows.iter().map(|rows| N::tagged(&rows.tag, || row(rows))).collect();
        Some(Self { t, embedment, panel, rows })
    }
}

fn pin<N: Number>(fastener: &Fastener, nominal: N) -> Option<Pin<N>> {
    let core = || Some(N::given(fastener.core_diameter?, CORE));
    let d = match fastener.kind {
        FastenerKind::Screw => (core()? * 1.1)
            .named(quantity!("d_ef", Length, "Wirksamer Durchmesser", "Effective diameter"), Clause::En1995("8.7.1")),
        _ => nominal,
    };
    let m_y = match (fastener.m_y, fastener.kind) {
        (Some(declared), _) => N::given(declared, M_Y),
        (None, FastenerKind::Staple) => fastener.kind.yield_moment(fastener.shank, N::of(f64::NAN), d),
        (None, kind) => {
            let bending = if kind == FastenerKind::ThreadedRod { (nominal + core()?) / 2.0 } else { d };
            kind.yield_moment(fastener.shank, N::given(fastener.f_u?, F_U), bending)
        }
    };
    Some(Pin { d, m_y })
}

fn twins(assembly: &Assembly) -> Vec<Option<(usize, bool)>> {
    let alike = |a: usize, b: usize| {
        let (first, second) = (&assembly.layers[a], &assembly.layers[b]);
        (&first.material, first.thickness, first.rho_k, first.hole, assembly.is_outer(a))
            == (&second.material, second.thickness, second.rho_k, second.hole, assembly.is_outer(b))
    };
    let twin = |plane: usize| {
        (0..plane).find_map(|earlier| {
            let same_way = alike(earlier, plane) && alike(earlier + 1, plane + 1);
            let mirrored = alike(earlier, plane + 1) && alike(earlier + 1, plane);
            (same_way || mirrored).then_some((earlier, !same_way))
        })
    };
    (0..assembly.planes()).map(twin).collect()
}
