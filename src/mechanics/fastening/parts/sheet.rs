//! An interlayer or a reinforcement in the shear planes.

use crate::formula::{Number, Quantity};
use crate::standards::embedment::{Driving, Embedment, F_H, Panel};
use crate::standards::grade::RHO_K;
use crate::standards::layered::{Attachment, Lining};

pub const THICKNESS: &Quantity = quantity!("s", Length, "Schichtdicke", "Layer thickness");

#[derive(Clone, Copy)]
pub struct Inlay {
    /// Its field in the file.
    pub name: &'static str,
    pub attachment: Attachment,
    pub thickness: f64,
    pub f_h: Option<f64>,
    pub material: Option<Panel>,
    pub density: Option<f64>,
}

impl Inlay {
    /// `d` is the fastener's effective diameter.
    pub fn lining<N: Number>(&self, driving: Driving, d: N) -> Option<Lining<N>> {
        let s = N::given(self.thickness, THICKNESS);
        let f = N::tagged("S", || match self.material {
            Some(panel) => Some(
                Embedment::panel(panel, self.density.map(|rho_k| N::given(rho_k, RHO_K)), s, d, driving)?
                    .at(N::of(0.0)),
            ),
            None => Some(N::given(self.f_h?, F_H)),
        })?;
        Some(Lining { attachment: self.attachment, s, f })
    }
}
