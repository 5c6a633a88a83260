//! The formulas of an element joint in fire.

use super::form::{BETA_0, BETA_N, BOARD, COVER, MINUTES};
use super::{Charring, Detail, FireJoint};
use crate::formula::{Clause, Number};
use crate::standards::clt::{char_depth, char_depth_with_fall_off, effective_depth};
use crate::text::Text;
use crate::verdict::{ETA, within};

/// What must remain between the residual section's edge and whatever closes the joint, in mm.
pub const RESERVE: f64 = 20.0;
const SOURCE: Clause = Clause::Literature(t!("Suttner, Werther, Dumler"));

impl FireJoint {
    pub(super) fn charred<N: Number>(&self, charring: Charring) -> N {
        let minutes = N::given(self.minutes, MINUTES);
        match charring {
            Charring::Constant => char_depth(N::given(self.beta_n.unwrap_or(self.wood.rates().0), BETA_N), minutes),
            _ => char_depth_with_fall_off(&self.layup, charring == Charring::FallOffFloor, minutes),
        }
    }

    /// The char depth without and with the zero-strength layer.
    pub(super) fn depths<N: Number>(&self) -> [N; 2] {
        let d_char = self.charred(self.charring);
        [d_char, effective_depth(d_char, N::given(self.minutes, MINUTES))]
    }

    /// Where the residual section begins.
    pub(super) fn lost<N: Number>(&self) -> N {
        self.depths()[usize::from(self.zero_strength_layer)]
    }

    /// The cover, or the thickness of the cover board, that the detail needs.
    pub(super) fn required<N: Number>(&self) -> Option<N> {
        match self.detail {
            Detail::Butt => None,
            Detail::Wide => {
                let beta_0 = N::given(self.board_rate(), BETA_0);
                Some((N::given(self.minutes, MINUTES) * beta_0 + RESERVE).named(
                    quantity!("d_B,req", Length, "Erforderliche Brettdicke", "Required board thickness"),
                    SOURCE,
                ))
            }
            _ => Some(
                (self.lost::<N>() + RESERVE)
                    .named(quantity!("c_req", Length, "Erforderliche Überdeckung", "Required cover"), SOURCE),
            ),
        }
    }

    /// Id, title and utilisation; a butt joint has conditions only.
    pub(super) fn check<N: Number>(&self) -> Option<(&'static str, Text, N)> {
        let (id, title, given) = match self.detail {
            Detail::Wide => {
                ("board", t!("Dicke des Deckbretts", "Thickness of the cover board"), N::given(self.board?, BOARD))
            }
            _ => ("cover", t!("Restholz bis zum Fugenschluss", "Residual cover"), N::given(self.cover?, COVER)),
        };
        let ratio = self.required::<N>()? / given;
        // Rates such as 0.55 are inexact in binary, and exactly the required thickness must pass.
        let ratio = if ratio.value() > 1.0 && within(ratio.value(), 1.0) { ratio.lesser(N::of(1.0)) } else { ratio };
        Some((id, title, ratio.named(ETA, SOURCE)))
    }
}
