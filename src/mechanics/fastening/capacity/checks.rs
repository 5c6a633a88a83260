//! The checks of a stack under one combination.

use super::loaded::Loaded;
use super::modes::Candidate;
use super::reversal::Reversals;
use super::stack::Stack;
use crate::drawing::Point;
use crate::formula::{Clause, Number};
use crate::mechanics::fastening::parts::fastener::Method;
use crate::mechanics::fastening::parts::tags::{Purpose, Roman, Tag};
use crate::standards::duration::Situation;
use crate::standards::johansen::Mechanism;
use crate::text::Message;
use crate::verdict::ETA;

/// The turning stretch is listed only where it closes a gap, not where it merely equals another check.
pub const STRETCH_MARGIN: f64 = 1.001;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Id {
    Plane(usize),
    Total,
    Tilting,
    PassThrough,
    Stretch,
    Reversal,
}

impl Id {
    pub fn all(planes: usize) -> impl Iterator<Item = Self> {
        (0..planes).map(Self::Plane).chain([
            Self::Total,
            Self::Tilting,
            Self::PassThrough,
            Self::Stretch,
            Self::Reversal,
        ])
    }

    pub fn key(self) -> String {
        match self {
            Self::Plane(plane) => format!("plane_{}", plane + 1),
            Self::Total => "total".into(),
            Self::Tilting => "tilting".into(),
            Self::PassThrough => "pass_through".into(),
            Self::Stretch => "turning_stretch".into(),
            Self::Reversal => "reversal".into(),
        }
    }

    pub fn title(self) -> Message {
        match self {
            Self::Plane(plane) => msg!(
                "Scherfuge {} (Lagen {} und {})",
                "Shear plane {} (layers {} and {})",
                Roman(plane),
                plane + 1,
                plane + 2
            ),
            Self::Total => msg!("Summe aller Scherfugen", "All shear planes together"),
            Self::Tilting => msg!("Schiefstellung des Stifts", "Tilting of the fastener"),
            Self::Stretch => msg!("Drehung des Stifts über mehrere Lagen", "Fastener turning through several layers"),
            Self::Reversal => msg!("Wechselbeanspruchung", "Reversing force"),
            Self::PassThrough => msg!("Durchlaufende Kraft", "Force passing through a layer"),
        }
    }
}

impl<N: Number> Stack<N> {
    /// Hands each utilisation that applies to `found`.
    pub fn check(&self, loaded: &Loaded<N>, reversals: &Reversals, mut found: impl FnMut(Id, N)) {
        let mut highest = 0.0;
        self.check_by_procedure(loaded, |id, value| {
            highest = value.value().greater(highest);
            found(id, value);
        });
        if let Some(stretch) = self.turning_stretch(loaded, highest * STRETCH_MARGIN) {
            found(Id::Stretch, stretch);
        }
        if let Some(reversal) = reversals.utilisation(loaded, self.pooled) {
            found(Id::Reversal, reversal);
        }
    }

    fn check_by_procedure(&self, loaded: &Loaded<N>, mut found: impl FnMut(Id, N)) {
        let planes = &loaded.planes;
        let rule = |equation| match planes.len() {
            1 => self.clause(),
            _ if self.pooled => Clause::En1995("8.1.3"),
            _ => Clause::Literature(equation),
        };
        for (i, plane) in planes.iter().enumerate().filter(|_| !self.pooled) {
            found(Id::Plane(i), (plane.force / (plane.n_ef * plane.r_d)).named(ETA, rule(t!("IaFB (3), (4), (9)"))));
        }
        if let Some(force) = planes.iter().map(|plane| plane.force).reduce(N::add) {
            let force = force.named(
                quantity!("F_Σ,d", Force, "Summe der Fugenkräfte", "Sum of the plane forces"),
                Clause::Mechanics,
            );
            let capacity = self.total_capacity(loaded).named(
                quantity!("R_Σ,d", Force, "Summe der Tragfähigkeiten", "Sum of the capacities"),
                rule(t!("IaFB (1), (5)")),
            );
            found(Id::Total, (force / capacity).named(ETA, rule(t!("IaFB (2), (8)"))));
        }
        if planes.len() > 1 && !loaded.symmetric {
            let [first, last] =
                [0, planes.len() - 1].map(|plane| planes[plane].force / self.tilting_capacity(plane, loaded));
            found(Id::Tilting, first.greater(last).named(ETA, rule(t!("IaFB (10)"))));
        }
        let passing = loaded.passing_through().filter(|&(layer, _)| self.covers_passing(layer));
        let each = passing.map(|(layer, cos)| self.pass_through(layer, cos, loaded));
        let worst = each.reduce(|worst, it| worst.greater(it.same_as(worst)));
        if let Some(worst) = worst {
            found(Id::PassThrough, worst.named(ETA, Clause::Ours));
        }
    }

    fn total_capacity(&self, loaded: &Loaded<N>) -> N {
        let raised = self.raised_plane(loaded);
        let each = loaded
            .planes
            .iter()
            .enumerate()
            .map(|(i, plane)| plane.n_ef * raised.filter(|it| it.0 == i).map_or(plane.r_d, |it| it.1));
        each.reduce(N::add).unwrap_or_else(|| N::of(f64::NAN))
    }

    /// The source's conditions 6 and 7: in an unsymmetric stack, mode h cannot govern both outer planes.
    /// Gives the plane that takes its next mode, which is the one with the lower sum, and that capacity.
    pub fn raised_plane(&self, loaded: &Loaded<N>) -> Option<(usize, N)> {
        let ends = [0, loaded.planes.len().checked_sub(1)?];
        let is_h = |it: &Candidate<N>| it.mode.mechanism == Mechanism::Crushing(1);
        let h_governs = |plane| self.governing(loaded.modes(plane), loaded.situation).is_some_and(is_h);
        if self.method != Method::Din1052 || loaded.symmetric || ends[1] == 0 || !ends.into_iter().all(h_governs) {
            return None;
        }
        let next = quantity!("F_v,Rd,n", Force, "Nächste Versagensart nach h", "Next mode after h");
        let [first, last] = ends.map(|plane| {
            let r_d = self.design(plane, loaded.modes(plane), loaded.situation, |it| !is_h(it))?;
            let gain = loaded.planes[plane].n_ef.value() * (r_d.value() - loaded.planes[plane].r_d.value());
            Some((gain, plane, N::tagged(Roman(plane), || r_d.named(next, Clause::Literature(t!("IaFB (6), (7)"))))))
        });
        let (first, last) = (first?, last?);
        Some(if first.0 <= last.0 { (first.1, first.2) } else { (last.1, last.2) })
    }

    pub fn tilting_capacity(&self, plane: usize, loaded: &Loaded<N>) -> N {
        loaded.planes[plane].n_ef * self.tilting_value(plane, loaded.situation)
    }

    /// The single-shear value of an outer plane, for the worst direction of force.
    pub fn tilting_value(&self, plane: usize, situation: Situation) -> N {
        let (tag, mut modes) = (Tag(plane, Purpose::Tilting), Vec::new());
        let known = &self.tilting[usize::from(plane > 0)][usize::from(situation.accidental)];
        let worst = *known.get_or_init(|| self.worst_direction(tag, situation));
        self.modes(tag, self.angles(tag, Point::heading(worst)), &mut modes);
        self.capacity(tag, &modes, situation)
    }

    /// In steps of 1° from the outer layer's grain, so that turning the joint changes nothing.
    fn worst_direction(&self, tag: Tag, situation: Situation) -> f64 {
        let (plane, layers) = (tag.0, &self.assembly.layers);
        if let Some(steel) = [0, 1].into_iter().find(|side| layers[plane + side].material.is_steel()) {
            return layers[plane + 1 - steel].angle + 90.0;
        }
        let Some(plain) = Stack::<f64>::new(self.assembly.clone(), &self.rules) else { return f64::NAN };
        let mut modes = Vec::new();
        let rated = (0..180).map(|step| layers[if plane == 0 { 0 } else { plane + 1 }].angle + f64::from(step)).map(
            |direction| {
                plain.modes(tag, plain.angles(tag, Point::heading(direction)), &mut modes);
                (plain.capacity(tag, &modes, situation), direction)
            },
        );
        rated.min_by(|a, b| a.0.total_cmp(&b.0)).map_or(f64::NAN, |(_, direction)| direction)
    }

    /// Whether the `pass_through` check can be made for an inner layer.
    pub fn covers_passing(&self, layer: usize) -> bool {
        self.method != Method::Simplified
            && self.strata[layer - 1..=layer + 1].iter().all(|stratum| stratum.embedment.is_some())
    }

    fn pass_through(&self, layer: usize, cos: f64, loaded: &Loaded<N>) -> N {
        let turn = quantity!("φ", Angle, "Winkel zwischen den Fugenkräften", "Angle between the plane forces");
        let phi = N::tagged(layer + 1, || N::of(cos.min(1.0).acos().to_degrees()).named(turn, Clause::Mechanics));
        let mut modes = Vec::new();
        let [before, after] = [layer - 1, layer].map(|i| {
            let (plane, tag) = (&loaded.planes[i], Tag(i, Purpose::PassThrough));
            self.modes(tag, plane.alpha, &mut modes);
            plane.force * phi.cosine() / (plane.n_ef * self.capacity(tag, &modes, loaded.situation))
        });
        N::tagged(layer + 1, || before.greater(after).named(ETA, Clause::Ours))
    }
}
