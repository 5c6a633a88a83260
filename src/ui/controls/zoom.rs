//! How far a drawing is enlarged. It is laid out anew, so its lettering keeps its size.

use super::widgets::Sign;
use leptos::html::Div;
use leptos::prelude::*;
use web_sys::WheelEvent;

const FACTORS: [f64; 5] = [1.0, 1.5, 2.0, 3.0, 4.0];

#[derive(Clone, Copy)]
pub struct Zoom {
    /// The box in which the drawing scrolls.
    pub view: NodeRef<Div>,
    step: RwSignal<usize>,
    /// What was in the middle of the view before the last step, as shares of the drawing.
    centre: StoredValue<Option<[f64; 2]>>,
}

impl Zoom {
    pub fn new() -> Self {
        Self { view: NodeRef::new(), step: RwSignal::new(0), centre: StoredValue::new(None) }
    }

    pub fn factor(self) -> f64 {
        FACTORS[self.step.get()]
    }

    fn next(self, by: isize) -> Option<usize> {
        self.step.get().checked_add_signed(by).filter(|&step| step < FACTORS.len())
    }

    fn change(self, by: isize) {
        let (Some(step), Some(view)) = (self.next(by), self.view.get()) else { return };
        let share = |start: i32, shown: i32, whole: i32| f64::from(start + shown / 2) / f64::from(whole.max(1));
        self.centre.set_value(Some([
            share(view.scroll_left(), view.client_width(), view.scroll_width()),
            share(view.scroll_top(), view.client_height(), view.scroll_height()),
        ]));
        self.step.set(step);
    }

    /// Once the drawing has its new size.
    pub fn keep_centre(self) {
        let (Some([x, y]), Some(view)) = (self.centre.write_value().take(), self.view.get_untracked()) else { return };
        request_animation_frame(move || {
            view.set_scroll_left((x * f64::from(view.scroll_width())) as i32 - view.client_width() / 2);
            view.set_scroll_top((y * f64::from(view.scroll_height())) as i32 - view.client_height() / 2);
        });
    }

    /// A pinch on a touchpad comes as a wheel with Ctrl.
    pub fn follow_wheel(self, event: &WheelEvent) {
        if event.ctrl_key() {
            event.prevent_default();
            self.change(if event.delta_y() < 0.0 { 1 } else { -1 });
        }
    }
}

#[component]
pub fn ZoomButtons(zoom: Zoom) -> impl IntoView {
    let button = move |face, name, by| {
        view! { <Sign face name=name attr:disabled=move || zoom.next(by).is_none() on:click=move |_| zoom.change(by) /> }
    };
    view! {
        <div class="zoom">
            {button("−", t!("Verkleinern", "Zoom out"), -1)}
            {button("+", t!("Vergrößern", "Zoom in"), 1)}
        </div>
    }
}
