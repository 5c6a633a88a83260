//! Screws side by side across a beam, which hold a crack shut at a notch or a hole.

use super::capacity::Factors;
use super::findings::{LEAST_THREAD, Margin, Role};
use super::input::{COUNT, Screw};
use crate::formula::Number;
use crate::standards::annex::Annex;
use crate::standards::grade::Properties;
use crate::standards::withdrawal::{SCREWS, effective_screws};
use crate::verdict::{NoteKind, Verdict};
use serde::{Deserialize, Serialize};

/// In diameters: between the screws, and from them to the face of the notch or the hole.
pub const SPACING: f64 = 3.0;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Reinforcement {
    pub count: u32,
    pub screw: Screw,
}

impl Reinforcement {
    /// The shorter thread on either side of a crack that lies `depth` from the heads. Not positive if one is missing.
    pub fn thread(&self, depth: f64) -> f64 {
        (depth - self.screw.shank()).min(self.screw.length - depth)
    }

    /// Of all screws, by withdrawal over `thread` and by tension.
    pub fn capacity<N: Number>(&self, thread: f64, rho_k: N, factors: Factors<N>) -> N {
        let one =
            factors.anchorage(self.screw.withdrawal(thread, rho_k, None)).lesser(factors.tension(self.screw.f_tens));
        (effective_screws(N::given(self.count.into(), COUNT)) * one)
            .named(quantity!("F_ax,Rd", Force, "Tragfähigkeit der Schrauben", "Capacity of the screws"), SCREWS)
    }

    /// From the beam's middle. They stand in the middles of equal strips, or closer where the edges ask for it.
    pub fn places(&self, width: f64) -> Vec<f64> {
        let (count, d) = (f64::from(self.count), self.screw.diameter);
        let widest = (width - 5.0 * d) / (count - 1.0).max(1.0);
        let step = (width / count).min(widest.max(d));
        (0..self.count).map(|i| (f64::from(i) - (count - 1.0) / 2.0) * step).collect()
    }

    /// `ids` are those of the conditions on thread, length and width. `cracks` has the depth of each crack from the
    /// heads, and whether the screws must reach as far again.
    pub fn conditions(&self, role: Role, ids: [&str; 3], cracks: &[(f64, bool)], width: f64, verdict: &mut Verdict) {
        let (screw, d) = (&self.screw, self.screw.diameter);
        let text = msg!("{}: Vollgewinde", "{}: fully threaded", role.title);
        verdict.require(ids[0], screw.is_fully_threaded(), text);
        let needed = |&(depth, twice): &(f64, bool)| depth + (LEAST_THREAD * d).max(if twice { depth } else { 0.0 });
        let least = cracks.iter().map(needed).fold(0.0, f64::max);
        let name = msg!("Länge L", "length L");
        verdict.require_margins(ids[1], role.title, &[Margin::new(name, screw.length, least)]);
        let least = (SPACING * f64::from(self.count) + 2.0) * d;
        verdict.require_margins(
            ids[2],
            role.title,
            &[Margin::new(msg!("Trägerbreite b", "beam's width b"), width, least)],
        );
    }

    pub fn findings(&self, role: Role, timber: Properties, annex: Annex, verdict: &mut Verdict) {
        self.screw.conditions(role, &[timber], verdict);
        self.screw.notes(annex, false, verdict);
        let text =
            t!("die Abstände 3 d und 2,5 d der Verstärkung.", "the distances of 3 d and 2.5 d of a reinforcement.");
        verdict.note(NoteKind::Recalled, text);
    }
}
