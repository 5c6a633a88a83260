//! The characteristic values of a timber.

use crate::form::{Limits, choices};
use crate::formula::Quantity;
use serde::{Deserialize, Serialize};

choices! {
    pub enum Family {
        Softwood = "softwood", t!("Nadelholz", "Softwood");
        Hardwood = "hardwood", t!("Laubholz", "Hardwood");
        Glulam = "glulam", t!("Brettschichtholz", "Glulam");
    }
}

impl Family {
    /// The same for every class of a family in EN 338 and EN 14080.
    pub(crate) fn f_t_90_k(self) -> f64 {
        match self {
            Self::Softwood => 0.4,
            Self::Hardwood => 0.6,
            Self::Glulam => 0.5,
        }
    }
}

pub const F_M_K: &Quantity = quantity!("f_m,k", Stress, "Biegefestigkeit", "Bending strength");
pub const F_T_0_K: &Quantity = quantity!("f_t,0,k", Stress, "Zugfestigkeit längs", "Tensile strength along");
pub const F_C_0_K: &Quantity = quantity!("f_c,0,k", Stress, "Druckfestigkeit längs", "Compressive strength along");
pub const F_C_90_K: &Quantity = quantity!("f_c,90,k", Stress, "Druckfestigkeit quer", "Compressive strength across");
pub const F_V_K: &Quantity = quantity!("f_v,k", Stress, "Schubfestigkeit", "Shear strength");
pub const E_0_05: &Quantity = quantity!("E_0,05", Stress, "E-Modul, 5 %-Quantil", "Elastic modulus, 5th percentile");
pub const G_05: &Quantity = quantity!("G_05", Stress, "Schubmodul, 5 %-Quantil", "Shear modulus, 5th percentile");
pub const RHO_K: &Quantity = quantity!("ρ_k", Density, "Rohdichte", "Density");
pub const DENSITY: Limits = Limits::new(100.0, 1500.0);

/// Characteristic values, in N/mm² and kg/m³.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Properties {
    pub family: Family,
    pub f_m_k: f64,
    pub f_t_0_k: f64,
    pub f_c_0_k: f64,
    pub f_c_90_k: f64,
    pub f_v_k: f64,
    pub e_0_05: f64,
    pub g_05: f64,
    pub rho_k: f64,
}

impl Properties {
    /// Each value with its name in the file, its meaning and its range.
    pub fn values(&mut self) -> [(&'static str, &'static Quantity, Limits, &mut f64); 8] {
        let strength = Limits::new(1.0, 200.0);
        [
            ("f_m_k", F_M_K, strength, &mut self.f_m_k),
            ("f_t_0_k", F_T_0_K, strength, &mut self.f_t_0_k),
            ("f_c_0_k", F_C_0_K, strength, &mut self.f_c_0_k),
            ("f_c_90_k", F_C_90_K, Limits::new(0.5, 50.0), &mut self.f_c_90_k),
            ("f_v_k", F_V_K, Limits::new(0.5, 20.0), &mut self.f_v_k),
            ("e_0_05", E_0_05, Limits::new(1000.0, 50_000.0), &mut self.e_0_05),
            ("g_05", G_05, Limits::new(50.0, 5000.0), &mut self.g_05),
            ("rho_k", RHO_K, DENSITY, &mut self.rho_k),
        ]
    }
}
