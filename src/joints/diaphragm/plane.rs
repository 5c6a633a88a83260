//! The formulas of the floor as a whole: shear and bending in its panels, its walls, and its chords.

use super::beam::{Beam, X};
use super::checks::Floor;
use super::form::DEPTH;
use super::ids::FloorCheck;
use crate::formula::{Clause, Number, Quantity};
use crate::standards::annex::{GAMMA_M, Rules};
use crate::standards::duration::K_MOD;
use crate::standards::grade::Family;
use crate::standards::section::Rectangle;
use crate::standards::timber::DESIGN_VALUE;
use crate::verdict::ETA;

pub const LEVER: &Quantity = quantity!("z", Length, "Hebelarm der Gurte", "Lever of the chords");
pub const CHORD: &Quantity =
    quantity!("R_G,d", Force, "Tragfähigkeit des Gurtstoßes", "Resistance of a chord's splice");
pub const WALL_RESISTANCE: &Quantity = quantity!("R_W,d", Force, "Tragfähigkeit an der Wand", "Resistance at the wall");
pub const BOARD_WIDTH: &Quantity = quantity!("b_L", Length, "Brettbreite", "Width of the boards");
pub const F_V_PLANE: &Quantity = quantity!("f_v,k", Stress, "Scheibenschubfestigkeit", "Shear strength in the plane");
pub const USUAL_BOARD: f64 = 80.0;
pub const CLT: Clause = Clause::Literature(t!("BSP-Scheibenschub", "CLT in-plane shear"));
const FLOW: &Quantity = quantity!("n_d", LineLoad, "Schubfluss", "Shear flow");

impl<N: Number> Floor<'_, N> {
    fn plain(&self) -> Beam<f64> {
        Beam::new(self.input, &self.load.forces)
    }

    /// Between chords it is even. Without them it is that of a rectangle, at its middle.
    pub fn flow(&self, shear: N) -> N {
        let flow = match self.input.chords {
            Some(chords) => shear.magnitude() / N::given(chords.lever, LEVER),
            None => shear.magnitude() * 1.5 / N::given(self.input.depth, DEPTH),
        };
        flow.named(FLOW, Clause::Mechanics)
    }

    pub fn largest_shear(&self) -> N {
        let x = N::tagged("V", || N::given(self.plain().place_of_largest_shear(), X));
        self.beam
            .shear_at(x)
            .named(quantity!("V_max,d", Force, "Größte Querkraft", "Largest shear force"), Clause::Mechanics)
    }

    fn largest_moment(&self) -> N {
        let x = N::tagged("M", || N::given(self.plain().place_of_largest_moment(), X));
        self.beam
            .moment_at(x)
            .named(quantity!("M_max,d", Moment, "Größtes Moment", "Largest moment"), Clause::Mechanics)
    }

    /// For each mm: the gross section, the net section, and torsion in the glued crossings.
    fn shear_strength(&self) -> N {
        let (layup, named) = (&self.input.layup, |value: N, quantity| value.named(quantity, CLT));
        let sum = |first: usize, step: usize| {
            layup.iter().skip(first).step_by(step).map(|&it| N::of(it)).reduce(N::add).unwrap_or(N::of(0.0))
        };
        let t = sum(0, 1).named(quantity!("t", Length, "Plattendicke", "Thickness of the panel"), Clause::Mechanics);
        let least = match self.input.f_v_plane {
            Some(declared) => N::given(declared, F_V_PLANE) * t,
            None => {
                let thinner =
                    quantity!("t_net", Length, "Lagen der schwächeren Richtung", "Layers of the weaker direction");
                let t_net = sum(0, 2).lesser(sum(1, 2)).named(thinner, Clause::Mechanics);
                let count = N::given(layup.len() as f64, quantity!("n_L", Count, "Lagen", "Layers"));
                let crossings =
                    N::given(self.input.board_width.unwrap_or(USUAL_BOARD), BOARD_WIDTH) * 2.5 * (count - 1.0) / 3.0;
                named(t * 3.5, quantity!("n_br,k", LineLoad, "Bruttoschub", "Gross shear"))
                    .lesser(named(t_net * 5.0, quantity!("n_net,k", LineLoad, "Nettoschub", "Net shear")))
                    .lesser(named(
                        crossings,
                        quantity!("n_tor,k", LineLoad, "Torsion der Klebeflächen", "Torsion in the crossings"),
                    ))
            }
        };
        named(least, quantity!("n_Rk", LineLoad, "Schubtragfähigkeit der Platte", "Shear capacity of the panel"))
    }

    /// `None` for a seam's check, where the resistance is not given, and for the panels' bending between chords.
    pub fn of_the_whole(&self, rules: &Rules, id: FloorCheck) -> Option<N> {
        let (input, situation) = (self.input, self.load.case.situation());
        match id {
            FloorCheck::Seam(..) => None,
            FloorCheck::PanelShear => {
                let k_mod = N::given(situation.k_mod(input.service_class), K_MOD);
                let gamma_m = N::given(situation.gamma_m(rules.gamma_m(Family::Softwood)), GAMMA_M);
                let quantity = quantity!("n_Rd", LineLoad, "Bemessungswert Scheibenschub", "Design shear capacity");
                let capacity = (k_mod * self.shear_strength() / gamma_m).named(quantity, DESIGN_VALUE);
                Some((self.flow(self.largest_shear()) / capacity).named(ETA, CLT))
            }
            FloorCheck::PanelBending => input.chords.is_none().then(|| {
                let section = Rectangle::new(self.crossing, N::given(input.depth, DEPTH));
                (section.bending(self.largest_moment().magnitude()) / self.boards.m).named(ETA, Clause::En1995("6.1.6"))
            }),
            FloorCheck::Wall(wall) => {
                let resistance = N::given(input.wall_resistance?[wall], WALL_RESISTANCE);
                Some((self.beam.walls[wall].force.magnitude() / resistance).named(ETA, Clause::Mechanics))
            }
            FloorCheck::Chord => {
                let resistance = input.chords?.resistance?;
                Some((self.chord_force()? / N::given(resistance, CHORD)).named(ETA, Clause::Mechanics))
            }
        }
    }

    /// `None` without chords.
    pub fn chord_force(&self) -> Option<N> {
        let lever = N::given(self.input.chords?.lever, LEVER);
        let force = self.largest_moment().magnitude() / lever;
        Some(force.named(quantity!("F_G,d", Force, "Gurtkraft", "Force in a chord"), Clause::Mechanics))
    }

    /// `capacity` is that of a screwed joint.
    pub fn screwed_shear(&self, seam: usize, capacity: N) -> N {
        let shear = self.forces_in(seam)[2];
        (N::tagged(seam + 2, || self.flow(shear)) / capacity).named(ETA, Clause::En1995("8.2.2"))
    }

    pub fn utilisation(&self, rules: &Rules, id: FloorCheck) -> Option<N> {
        match (id, &self.input.screwed) {
            (FloorCheck::Seam(seam, _), Some(screwed)) => {
                Some(self.screwed_shear(seam, screwed.capacity(self.input, rules, self.load.case.situation())?))
            }
            (FloorCheck::Seam(seam, strain), None) => self.utilisations(&self.seam(seam))[strain as usize],
            _ => self.of_the_whole(rules, id),
        }
    }
}
