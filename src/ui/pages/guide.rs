//! The short guide: what is covered, a first joint, the signs, the keys.

use crate::drawing::Sketch;
use crate::form::Choice;
use crate::joints::{Kind, Signs};
use crate::text::Text;
use crate::ui::controls::canvas::Figure;
use crate::ui::controls::widgets::{Main, Words};
use leptos::prelude::*;

const LIMITS: Text = t!(
    "Alles nach Eurocode 5, mit dem deutschen Nationalen Anhang oder den empfohlenen Werten. Die Schnittgrößen liefert Ihre Statik. Grün heißt: Jede Versagensart ist nachgewiesen oder entfällt. Was offen bleibt, steht unter dem Ergebnis und im Ausdruck.",
    "All to Eurocode 5, with the German National Annex or the recommended values. The forces come from your analysis. Green means that every way to fail is checked or does not apply. What stays open is named under the verdict and in the report."
);

const STEPS: [Text; 5] = [
    t!(
        "Wählen Sie unter „Position hinzufügen“ ein Bild, etwa „Sparrenfuß“. Es öffnet ein Detail, das hält.",
        "Under “Add position”, pick a picture such as “Rafter foot”. It opens a detail that passes."
    ),
    t!(
        "Geben Sie Ihre Lasten ein: charakteristisch als Lastfälle, oder als Bemessungswerte. Eine Tabelle aus Excel oder dem Stabwerksprogramm lässt sich einfügen.",
        "Enter your loads: characteristic ones as load cases, or design values. A table from Excel or from your frame program can be pasted."
    ),
    t!(
        "Tragen Sie Holz und Querschnitte ein. Ein Klick auf ein Maß in der Zeichnung führt zu seinem Feld.",
        "Enter the timber and the sections. A click on a dimension in the drawing leads to its field."
    ),
    t!(
        "Lesen Sie das Ergebnis; ein Klick auf einen Nachweis zeigt seine Rechnung. Reicht es nicht, hilft „Bemessung vorschlagen“.",
        "Read the verdict; a click on a check shows its working. If it fails, use “Propose sizes”."
    ),
    t!(
        "„Drucken“ gibt den Nachweis, „Link kopieren“ teilt ihn. „Speichern“ schreibt eine Datei für Ihre Ablage; sonst liegt das Projekt nur in diesem Browser.",
        "“Print” gives the calculation, and “Copy link” shares it. “Save” writes a file for your records; without one, the project is kept in this browser only."
    ),
];

const KEYS: [Text; 4] = [
    t!("Eingabetaste oder Tab: übernehmen und zum nächsten Feld.", "Enter or Tab: accept, and go to the next field."),
    t!("Esc: die Eingabe verwerfen. Strg+Z: rückgängig.", "Esc: discard the entry. Ctrl+Z: undo."),
    t!("F2: das Diagramm der Ausnutzung über diesem Maß.", "F2: the chart of the utilisation over this dimension."),
    t!("Ein Zahlenfeld rechnet auch, etwa 1,35*22.", "A field for a number also calculates, such as 1.35*22."),
];

#[component]
pub fn Guide() -> impl IntoView {
    let item = |text: Text| view! { <li><Words text /></li> };
    let covered = |kind: &Kind| {
        view! { <li><b><Words text=join!("{}: ", kind.label()) /></b><Words text=kind.purpose() /></li> }
    };
    let signs = |&kind: &Kind| (kind.about().signs)().map(|signs| view! { <SignsOf kind signs /> });
    view! {
        // It has no control, and the keyboard must be able to scroll it.
        <Main class="single guide" title=t!("Kurzanleitung", "Guide") attr:tabindex="0">
            <section class="card">
                <h2><Words text=t!("Was Holzfuge nachweist", "What Holzfuge covers") /></h2>
                <ul>{Kind::ALL.iter().map(covered).collect_view()}</ul>
                <p><Words text=LIMITS /></p>
            </section>
            <section class="card">
                <h2><Words text=t!("Der erste Anschluss in fünf Schritten", "A first joint in five steps") /></h2>
                <ol>{STEPS.map(item)}</ol>
            </section>
            <section class="card">
                <h2><Words text=t!("Vorzeichen", "Signs") /></h2>
                {Kind::ALL.iter().map(signs).collect_view()}
            </section>
            <section class="card">
                <h2><Words text=t!("Tastatur", "Keyboard") /></h2>
                <ul>{KEYS.map(item)}</ul>
            </section>
        </Main>
    }
}

#[component]
fn SignsOf(kind: Kind, signs: Signs) -> impl IntoView {
    let Signs { text, sketch } = signs;
    let figure = |sketch: Sketch| view! { <Figure sketch=Memo::new(move |_| Some(sketch.clone())) tallest=150.0 /> };
    view! {
        <div class="signs">
            <p><b><Words text=join!("{}: ", kind.label()) /></b><Words text /></p>
            {sketch.map(figure)}
        </div>
    }
}
