//! The help for the fields of a floor diaphragm.

use crate::formula::Clause::{self, Literature};

const X_FIX: Clause = Literature(t!("ing-tools, X-fix"));

crate::form::help_lines! {
    DEPTH [X_FIX]:
        "Abmessung in Lastrichtung, zugleich die Länge jeder Elementfuge.",
        "The size in the direction of the load, which is also the length of each panel joint.";
    PANELS [X_FIX]:
        "Breite eines Elements längs der Spannweite. Jede Fuge dazwischen wird nachgewiesen.",
        "The width of one panel along the span. Each joint between panels is checked.";
    PIVOT [X_FIX]:
        "Abstand des Drehpunkts vom gedrückten Rand, mindestens die Druckzone y_D. Leer: y_D.",
        "From the compressed edge to the pivot, at least the compression zone y_D. If empty, y_D.";
    CONNECTOR [Literature(t!("ETA-18/0254"))]:
        "Charakteristische Tragfähigkeit eines Verbinders auf Zug und Abscheren, nach seiner Zulassung.",
        "One connector's characteristic capacity in tension and in shear, by its approval.";
    CONNECTOR_COUNT:
        "Verteilt so viele Verbinder gleichmäßig über jede Fuge.",
        "Spaces that many connectors evenly along each joint.";
    CONNECTOR_PLACE [X_FIX]:
        "Abstand vom Rand der Decke. Zug erhalten nur die Verbinder jenseits des Drehpunkts.",
        "From the floor's edge. Only connectors beyond the pivot take tension.";
}
