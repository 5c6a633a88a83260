//! A position's drawings, each at its stated scale.

use super::Html;
use crate::drawing::{Fit, Layout, PX_PER_MM, Sketch};
use crate::project::{Extent, PrintOptions, Scale};
use crate::text::{Locale, Message, Precision};

/// In mm: the width of a lesser drawing that stands beside the first.
const BESIDE: f64 = 62.0;

pub fn write(html: &mut Html, sketches: &[Sketch], options: &PrintOptions) {
    html.raw("<div class=\"figures\">");
    for (sketch, layout) in sketches.iter().zip(arranged(sketches, options, html.locale)) {
        figure(html, sketch, &layout);
    }
    html.raw("</div>");
}

pub fn figure(html: &mut Html, sketch: &Sketch, layout: &Layout) {
    let ratio = Message::number(layout.ratio(), Precision::Trimmed(if layout.ratio() < 2.0 { 2 } else { 1 }));
    html.raw("<figure>").raw(&layout.svg()).raw("<figcaption>").text(sketch.title.clone());
    if sketch.to_scale {
        html.raw(" · ").element("span", msg!("Maßstab 1:{}", "Scale 1:{}", ratio));
    }
    html.raw("</figcaption></figure>");
}

/// The first drawing takes the page's width. The second stands beside it only if that costs the first nothing.
fn arranged(sketches: &[Sketch], options: &PrintOptions, locale: Locale) -> Vec<Layout> {
    let fit = if options.scale == Scale::Common { Fit::CommonScale } else { Fit::Fill };
    let [tallest, lesser] = if options.extent == Extent::Short { [110.0, 42.0] } else { [f64::INFINITY, 60.0] };
    let layout = |sketch: &Sketch, width: f64, height: f64| {
        sketch.layout(width * PX_PER_MM, options.height.min(height) * PX_PER_MM, fit, locale, "")
    };
    let Some((first, others)) = sketches.split_first() else { return Vec::new() };
    let whole = layout(first, options.width, tallest);
    if let [second] = others {
        let pair = [layout(first, options.width - BESIDE - 2.0, tallest), layout(second, BESIDE, 2.0 * lesser)];
        if pair[0].scale >= whole.scale && pair.iter().all(|it| it.left_out() == 0) {
            return pair.into();
        }
    }
    [whole].into_iter().chain(others.iter().map(|sketch| layout(sketch, options.width, lesser))).collect()
}
