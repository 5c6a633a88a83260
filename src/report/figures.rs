//! A position's drawings, each at its stated scale.

use super::Html;
use crate::drawing::{Fit, Layout, PX_PER_MM, Sketch};
use crate::project::{Extent, PrintOptions, Scale};
use crate::text::{Locale, Message, Precision};

/// The ways in which two drawings can share a line, in mm.
const SHARES: [[f64; 2]; 5] = [[84.0, 84.0], [100.0, 68.0], [68.0, 100.0], [116.0, 52.0], [52.0, 116.0]];

pub fn write(html: &mut Html, sketches: &[Sketch], options: &PrintOptions) {
    html.raw("<div class=\"figures\">");
    for sketches in sketches.chunks(2) {
        for (sketch, layout) in sketches.iter().zip(arranged(sketches, options, html.locale)) {
            figure(html, sketch, &layout);
        }
    }
    html.raw("</div>");
}

pub fn figure(html: &mut Html, sketch: &Sketch, layout: &Layout) {
    let ratio = Message::number(layout.ratio(), Precision::Trimmed(1));
    html.raw("<figure>").raw(&layout.svg()).raw("<figcaption>").text(sketch.title.clone());
    if sketch.to_scale {
        html.raw(" · ").element("span", msg!("Maßstab 1:{}", "Scale 1:{}", ratio));
    }
    html.raw("</figcaption></figure>");
}

/// Two drawings stand side by side in the short report, and in the detailed one if neither gets smaller for it.
fn arranged(sketches: &[Sketch], options: &PrintOptions, locale: Locale) -> Vec<Layout> {
    let fit = if options.scale == Scale::Common { Fit::CommonScale } else { Fit::Fill };
    let within = |widths: [f64; 2]| -> Vec<Layout> {
        let layout = |(sketch, width): (&Sketch, f64)| {
            let height = if sketch.to_scale { options.height } else { options.height.min(60.0) };
            sketch.layout(width.min(options.width) * PX_PER_MM, height * PX_PER_MM, fit, locale, "")
        };
        sketches.iter().zip(widths).map(layout).collect()
    };
    let stacked = within([options.width; 2]);
    if sketches.len() < 2 {
        return stacked;
    }
    // The first drawing counts double.
    let size = |layouts: &[Layout]| layouts[0].scale.powi(2) * layouts[1].scale;
    let best = SHARES.into_iter().map(within).reduce(|best, it| if size(&it) > size(&best) { it } else { best });
    best.filter(|best| options.extent == Extent::Short || size(best) >= size(&stacked)).unwrap_or(stacked)
}
