//! Shapes and dimension lines in mm, painted through any plotters back end.

mod bounds;
mod chart;
mod clicks;
mod dxf;
pub(crate) mod hull;
mod layout;
mod lettering;
mod marks;
mod paint;
mod placing;
pub(crate) mod plane;
mod point;
mod sketch;
mod workshop;

pub use chart::{Chart, Curve};
pub use layout::{Fit, Layout, PX_PER_MM};
pub use paint::{OVERSAMPLING, Palette};
pub use point::{Point, at};
pub use sketch::{Align, Fill, Handle, Pen, Sketch};
pub use workshop::Workshop;
pub(crate) use workshop::distinct;

/// The largest of 1, 2 or 5 times a power of ten that does not exceed `most`.
fn round_below(most: f64) -> f64 {
    let decade = 10_f64.powf(most.log10().floor());
    [5.0, 2.0].map(|step| step * decade).into_iter().find(|&round| round <= most).unwrap_or(decade)
}
