//! A position's drawings, each at its stated scale.

use super::Html;
use crate::drawing::{Fit, Layout, PX_PER_MM, Sketch};
use crate::project::{Extent, PrintOptions, Scale};
use crate::text::{Locale, Message, Precision};

/// In mm: the height of a lesser drawing, and its width where it stands beside the first.
const LESSER: f64 = 80.0;
const BESIDE: f64 = 62.0;

pub fn write(html: &mut Html, sketches: &[Sketch], options: &PrintOptions) {
    if sketches.is_empty() {
        return;
    }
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
/// A short report has no room for any below it.
fn arranged(sketches: &[Sketch], options: &PrintOptions, locale: Locale) -> Vec<Layout> {
    let fit = if options.scale == Scale::Common { Fit::CommonScale } else { Fit::Fill };
    let is_short = options.extent == Extent::Short;
    let tallest = if is_short { 110.0 } else { f64::INFINITY };
    let layout = |sketch: &Sketch, width: f64, height: f64| {
        sketch.layout(width * PX_PER_MM, options.height.min(height) * PX_PER_MM, fit, locale, "")
    };
    let Some((first, others)) = sketches.split_first() else { return Vec::new() };
    let whole = layout(first, options.width, tallest);
    if let [second] = others {
        let pair = [layout(first, options.width - BESIDE - 2.0, tallest), layout(second, BESIDE, LESSER)];
        if pair[0].scale >= whole.scale && pair.iter().all(|it| it.left_out() == 0) {
            return pair.into();
        }
    }
    let below = others.iter().filter(|_| !is_short).map(|sketch| layout(sketch, options.width, LESSER));
    [whole].into_iter().chain(below).collect()
}
