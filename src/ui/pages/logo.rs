//! Picking the office's logo. Any picture that the browser can show is redrawn small, so only its pixels are kept.

use crate::project::Logo;
use crate::text::Message;
use crate::ui::controls::widgets::{FileButton, Hint, Words};
use crate::ui::platform::browser;
use crate::ui::state::app::use_app;
use base64::Engine;
use base64::engine::general_purpose::STANDARD;
use leptos::prelude::*;
use leptos::task::spawn_local;
use wasm_bindgen::JsCast;
use wasm_bindgen_futures::JsFuture;
use web_sys::{CanvasRenderingContext2d, File, HtmlCanvasElement, HtmlImageElement};

/// In pixels: 40 × 12 mm, the room in the report's head, at 380 dpi.
const ROOM: [f64; 2] = [600.0, 180.0];

#[component]
pub fn LogoCard() -> impl IntoView {
    let app = use_app();
    let logo = Memo::new(move |_| app.editor.read().project().logo.clone());
    let pick = move |files: Vec<File>| {
        let key = app.editor.read_untracked().key().to_owned();
        spawn_local(async move {
            let logo = read(&files[0]).await;
            // Another project may have been opened meanwhile.
            if app.editor.read_untracked().key() == key {
                app.attempt(|editor| logo.map(|logo| editor.set_logo(Some(logo))));
            }
        });
    };
    let hint = t!(
        "Es steht im Kopf jeder Seite. Die Projektdatei enthält es, ein Link nicht.",
        "It stands in the head of each page. The project file holds it; a link does not."
    );
    view! {
        <fieldset class="card logo">
            <legend>"Logo"</legend>
            <div class="row">
                {move || logo.get().map(|logo| view! { <img alt="Logo" src=logo.url().to_owned() /> })}
                <FileButton name="logo_file" label=t!("Bild wählen", "Choose a picture") accept="image/*" on_pick=pick />
                <Show when=move || logo.read().is_some()>
                    <button on:click=move |_| app.editor.write().set_logo(None)>
                        <Words text=t!("Logo entfernen", "Remove the logo") />
                    </button>
                </Show>
            </div>
            <Hint text=hint />
        </fieldset>
    }
}

async fn read(file: &File) -> Result<Logo, Message> {
    let (bytes, kind) = (browser::read_file(file).await?, file.type_());
    let canvas = decoded(&bytes, &kind).await.and_then(|image| redrawn(&image, kind == "image/svg+xml"));
    let canvas = canvas.ok_or_else(|| {
        msg!(
            "„{}“ ist kein Bild, das dieser Browser lesen kann. Nehmen Sie PNG, JPEG oder SVG.",
            "“{}” is no picture that this browser can read. Take a PNG, JPEG or SVG.",
            file.name()
        )
    })?;
    // A photograph is too large as a PNG.
    let encoded = |format| Logo::from_url(&canvas.to_data_url_with_type(format).unwrap_or_default());
    encoded("image/png").or_else(|_| encoded("image/jpeg"))
}

/// From a `data:` address, which a host's policy must allow for the stored logo anyway.
async fn decoded(bytes: &[u8], kind: &str) -> Option<HtmlImageElement> {
    let image = HtmlImageElement::new().ok()?;
    image.set_src(&format!("data:{kind};base64,{}", STANDARD.encode(bytes)));
    JsFuture::from(image.decode()).await.ok().map(|_| image)
}

/// On white, as on paper.
fn redrawn(image: &HtmlImageElement, may_grow: bool) -> Option<HtmlCanvasElement> {
    let size = Some([image.natural_width(), image.natural_height()]).filter(|it| !it.contains(&0))?.map(f64::from);
    let scale = (ROOM[0] / size[0]).min(ROOM[1] / size[1]).min(if may_grow { f64::INFINITY } else { 1.0 });
    let [width, height] = size.map(|side| (side * scale).round().max(1.0));
    let canvas: HtmlCanvasElement = document().create_element("canvas").ok()?.unchecked_into();
    canvas.set_width(width as u32);
    canvas.set_height(height as u32);
    let context: CanvasRenderingContext2d = canvas.get_context("2d").ok()??.unchecked_into();
    // web-sys has no setter for it. Without it, a large picture comes out jagged.
    js_sys::Reflect::set(&context, &"imageSmoothingQuality".into(), &"high".into()).ok();
    context.set_fill_style_str("#fff");
    context.fill_rect(0.0, 0.0, width, height);
    context.draw_image_with_html_image_element_and_dw_and_dh(image, 0.0, 0.0, width, height).ok()?;
    Some(canvas)
}
