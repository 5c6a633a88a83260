//! A sketch on a canvas, sharp at any pixel density.

use super::handles::{Drag, Grip};
use super::widgets::Words;
use crate::drawing::{Fit, Layout, OVERSAMPLING, Palette, Sketch};
use crate::ui::state::app::use_app;
use leptos::html::{Canvas, Div};
use leptos::prelude::*;
use leptos_use_device_pixel_ratio::use_device_pixel_ratio;
use leptos_use_element_size::use_element_size;
use plotters_canvas::CanvasBackend;
use wasm_bindgen::JsCast;
use web_sys::{CanvasRenderingContext2d, HtmlCanvasElement, MouseEvent};

#[component]
pub fn Figure(
    sketch: Memo<Option<Sketch>>,
    /// In CSS pixels.
    tallest: f64,
    /// Nothing can be dragged.
    #[prop(optional)]
    fixed: bool,
) -> impl IntoView {
    let app = use_app();
    // Not the canvas is measured, whose height follows from its width.
    let (canvas, ruler) = (NodeRef::<Canvas>::new(), NodeRef::<Div>::new());
    let (measured, density) = (use_element_size(ruler).width, use_device_pixel_ratio());
    let width = Memo::new(move |_| measured.get().round());
    let drag = RwSignal::new(None::<Drag>);
    let layout = Memo::new(move |_| {
        let (sketch, locale, focus) = (sketch.read(), app.locale.get(), app.focus.read());
        let sketch = sketch.as_ref().filter(|_| width.get() > 0.0)?;
        Some(match &*drag.read() {
            Some(drag) => sketch.layout_as(&drag.layout, locale, &focus),
            None => sketch.layout(width.get(), tallest, Fit::Fill, locale, &focus),
        })
    });
    let handles = Memo::new(move |_| sketch.read().as_ref().filter(|_| !fixed).map_or(0, |it| it.handles().len()));
    let handle = move |i: usize| Memo::new(move |_| sketch.read().as_ref()?.handles().get(i).cloned());
    Effect::new(move || {
        let Some(canvas) = canvas.get() else { return };
        let palette = if app.dark.get() { &Palette::DARK } else { &Palette::LIGHT };
        match &*layout.read() {
            Some(layout) => _ = paint(canvas, layout, density.get(), palette),
            None => canvas.set_height(1),
        }
    });
    let click = move |event: MouseEvent| {
        let (Some(sketch), Some(layout)) = (sketch.get(), layout.get()) else { return };
        if let Some(check) = sketch.check_at(&layout, event.offset_x().into(), event.offset_y().into()) {
            app.opened.set(check.into());
        }
    };
    let title = move || sketch.read().as_ref().map(|it| it.title.clone()).unwrap_or_default();
    view! {
        <figure>
            <div node_ref=ruler></div>
            <canvas node_ref=canvas role="img" aria-label=move || app.plain(title()) on:click=click></canvas>
            <For each=move || 0..handles.get() key=|&i| i let:i><Grip handle=handle(i) layout drag /></For>
            <figcaption aria-hidden="true"><Words text=title /></figcaption>
        </figure>
    }
}

fn paint(canvas: HtmlCanvasElement, layout: &Layout, density: f64, palette: &Palette) -> Option<()> {
    // Setting the size also clears the canvas.
    canvas.set_width((layout.width * density).round() as u32);
    canvas.set_height((layout.height * density).round() as u32);
    let context: CanvasRenderingContext2d = canvas.get_context("2d").ok()??.unchecked_into();
    context.scale(density / OVERSAMPLING, density / OVERSAMPLING).ok()?;
    context.set_line_join("round");
    layout.paint(&mut CanvasBackend::with_canvas_object(canvas)?, palette).ok()
}
