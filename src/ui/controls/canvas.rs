//! A sketch on a canvas, sharp at any pixel density.

use super::handles::{Drag, Grip};
use super::widgets::Words;
use super::zoom::{Zoom, ZoomButtons};
use crate::drawing::{Fit, Layout, OVERSAMPLING, Palette, Sketch};
use crate::ui::platform::browser;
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
    #[prop(into)]
    tallest: Signal<f64>,
    /// It has buttons to zoom, and scrolls within its room.
    #[prop(optional)]
    zooms: bool,
    /// Nothing can be dragged.
    #[prop(optional)]
    fixed: bool,
) -> impl IntoView {
    let app = use_app();
    // Not the canvas is measured, whose height follows from its width.
    let (canvas, ruler) = (NodeRef::<Canvas>::new(), NodeRef::<Div>::new());
    let (measured, density) = (use_element_size(ruler).width, use_device_pixel_ratio());
    let width = Memo::new(move |_| measured.get().round());
    let (drag, zoom) = (RwSignal::new(None::<Drag>), Zoom::new());
    let layout = Memo::new(move |_| {
        let (sketch, locale, focus) = (sketch.read(), app.locale.get(), app.focus.read());
        let sketch = sketch.as_ref().filter(|_| width.get() > 0.0)?;
        Some(match &*drag.read() {
            Some(drag) => sketch.layout_as(&drag.layout, locale, &focus),
            None => {
                sketch.layout(width.get() * zoom.factor(), tallest.get() * zoom.factor(), Fit::Fill, locale, &focus)
            }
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
        zoom.keep_centre();
    });
    // The selector of the field, and the id of the check, under the pointer.
    let under = move |event: &MouseEvent| {
        let (sketch, layout, [x, y]) =
            (sketch.read(), layout.read(), [event.offset_x(), event.offset_y()].map(f64::from));
        let Some((sketch, layout)) = sketch.as_ref().zip(layout.as_ref()) else { return (None, None) };
        let field =
            sketch.fields_at(layout, x, y).iter().map(|path| format!("[name=\"{path}\"]")).find(|it| browser::has(it));
        (field, sketch.check_at(layout, x, y).map(str::to_owned))
    };
    let click = move |event: MouseEvent| match under(&event) {
        (Some(field), _) => browser::focus_soon(field),
        (_, Some(check)) => app.opened.set(check),
        _ => {}
    };
    let is_pointed = RwSignal::new(false);
    let title = move || sketch.read().as_ref().map(|it| it.title.clone()).unwrap_or_default();
    view! {
        <figure>
            <div node_ref=ruler></div>
            <div
                node_ref=zoom.view
                class="view"
                class:zoomed=move || zoom.factor() != 1.0
                style:max-height=move || (zoom.factor() != 1.0).then(|| format!("{}px", tallest.get()))
                on:wheel=move |event| if zooms { zoom.follow_wheel(&event) }
            >
                <div class="stage" style:width=move || format!("{}%", 100.0 * zoom.factor())>
                    <canvas
                        node_ref=canvas
                        role="img"
                        class:pointed=is_pointed
                        aria-label=move || app.plain(title())
                        on:click=click
                        on:mousemove=move |event| is_pointed.set(under(&event) != (None, None))
                    ></canvas>
                    <For each=move || 0..handles.get() key=|&i| i let:i><Grip handle=handle(i) layout drag /></For>
                </div>
            </div>
            <Show when=move || zooms><ZoomButtons zoom /></Show>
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
