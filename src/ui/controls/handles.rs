//! Buttons over a drawing's free points, which move them by mouse, finger or arrow key.

use super::text_box::leave_field;
use crate::drawing::{Handle, Layout, Point, at};
use crate::ui::state::app::use_app;
use leptos::prelude::*;
use web_sys::{Element, KeyboardEvent, PointerEvent};

/// All as it was when the pointer went down.
#[derive(Clone)]
pub struct Drag {
    /// The picture keeps this frame until the drag ends.
    pub layout: Layout,
    handle: Handle,
    pointer: i32,
    from: Point,
}

#[component]
pub fn Grip(handle: Memo<Option<Handle>>, layout: Memo<Option<Layout>>, drag: RwSignal<Option<Drag>>) -> impl IntoView {
    let app = use_app();
    let place = Memo::new(move |_| Some(layout.read().as_ref()?.place_of(handle.read().as_ref()?)));
    let pointer_at = |event: &PointerEvent| at(event.client_x().into(), event.client_y().into());
    let move_to = move |handle: &Handle, to: Point| _ = app.editor.write().drag(handle, to);
    let let_go = move || {
        drag.set(None);
        leave_field(app);
    };
    let call_off = move || {
        drag.get().inspect(|drag| move_to(&drag.handle, drag.handle.value));
        let_go();
    };
    let press = move |event: PointerEvent| {
        let (Some(handle), Some(layout)) = (handle.get(), layout.get()) else { return };
        if event.button() == 0 && event.is_primary() {
            leave_field(app);
            event_target::<Element>(&event).set_pointer_capture(event.pointer_id()).ok();
            drag.set(Some(Drag { layout, handle, pointer: event.pointer_id(), from: pointer_at(&event) }));
        }
    };
    let follow = move |event: PointerEvent| {
        let Some(drag) = drag.get().filter(|drag| drag.pointer == event.pointer_id()) else { return };
        let to = drag.layout.dragged(&drag.handle, pointer_at(&event) - drag.from);
        if handle.get().is_some_and(|handle| handle.value != to) {
            move_to(&drag.handle, to);
        }
    };
    let key = move |event: KeyboardEvent| {
        let direction = match event.key().as_str() {
            "ArrowLeft" => at(-1.0, 0.0),
            "ArrowRight" => at(1.0, 0.0),
            "ArrowUp" => at(0.0, 1.0),
            "ArrowDown" => at(0.0, -1.0),
            "Escape" => return call_off(),
            _ => return,
        };
        if let Some(handle) = handle.get().filter(|_| !event.alt_key() && !event.ctrl_key() && !event.meta_key()) {
            event.prevent_default();
            move_to(&handle, handle.value + direction * if event.shift_key() { 10.0 } else { 1.0 });
        }
    };
    let name = move || {
        let name = handle.get().map(|handle| handle.name).unwrap_or_default();
        app.plain(msg!("{}: ziehen oder mit den Pfeiltasten bewegen", "{}: drag it, or use the arrow keys", name))
    };
    let path = move || handle.get().map(|handle| handle.path).unwrap_or_default();
    view! {
        <button
            class="grip"
            data-handle=path
            title=name
            style:left=move || place.get().map(|place| format!("{:.1}px", place.x))
            style:top=move || place.get().map(|place| format!("{:.1}px", place.y))
            on:pointerdown=press
            on:pointermove=follow
            on:pointerup=move |_| let_go()
            on:pointercancel=move |_| call_off()
            on:keydown=key
            on:focus=move |_| app.focus.set(path())
            on:blur=move |_| {
                app.focus.set(String::new());
                leave_field(app);
            }
        ></button>
    }
}
