//! The help for the fields of a floor diaphragm.

use crate::formula::Clause::{self, En1995, Literature, Mechanics};
use crate::joints::diaphragm::plane::CLT;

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
    WALLS [Mechanics]:
        "Lage der beiden Wände, vom linken Rand. Was außerhalb liegt, kragt aus.",
        "The places of the two walls, from the left edge. What lies outside them is a cantilever.";
    WALL_RESISTANCE [Mechanics]:
        "Bemessungswert des Anschlusses an eine Wand. Er gilt für jede Lastdauer. Leer bleibt der Nachweis offen.",
        "The design resistance of the connection to a wall. It counts for every duration. If empty, the check stays open.";
    POINT_LOAD [Mechanics]:
        "Lage einer Einzellast, vom linken Rand. Ihre Kraft steht in der Lasttabelle.",
        "The place of a point load, from the left edge. Its force is in the load table.";
    LEAST [Literature(t!("ETA-18/0254"))]:
        "Mindestmaß aus der Zulassung des Verbinders. Solange eines fehlt, bleibt der Nachweis offen.",
        "A minimum from the connector's approval. While one is missing, the check stays open.";
    BOARD_WIDTH [CLT]:
        "Breite der schmalsten Bretter. Sie bestimmt die Torsion in den Klebeflächen.",
        "The width of the narrowest boards. It sets the torsion in the glued crossings.";
    F_V_PLANE [CLT]:
        "Erklärter Wert des Herstellers, auf den Bruttoquerschnitt bezogen. Er ersetzt die Werte aus dem Aufbau.",
        "The maker's declared value, on the gross section. It replaces the values from the layup.";
    SCREWED [En1995("8.2.2")]:
        "Ein Deckbrett oder ein Stufenfalz trägt den Schub der Fuge. Das Moment tragen Gurte an beiden Rändern.",
        "A spline or a half lap carries the joint's shear. Chords along both edges carry the moment.";
    SPACING [En1995("8.2.2")]:
        "Längs der Fuge, beim Deckbrett auf jeder Seite. Schrauben halten mindestens 4 d ein.",
        "Along the joint, and on each side of a spline. Screws keep at least 4 d.";
    EDGE [En1995("8.7.1")]:
        "Vom Verbindungsmittel zum Rand der Platte, beim Stufenfalz in beiden Hälften. Schrauben halten 2,5 d ein.",
        "From the fastener to the panel's edge, in both halves of a lap. Screws keep 2.5 d.";
    SPLINE [En1995("8.2.2")]:
        "Das Brett liegt bündig in der Oberseite, mit der Faser längs der Fuge.",
        "The board lies flush in the top, with its grain along the joint.";
    CHORDS [Mechanics]:
        "Abstand der beiden Gurtachsen, und Bemessungswert des schwächsten Gurtstoßes auf Zug.",
        "The distance between the two chords' axes, and the design tensile resistance of their weakest splice.";
    CONNECTOR_COUNT:
        "Verteilt so viele Verbinder gleichmäßig über jede Fuge.",
        "Spaces that many connectors evenly along each joint.";
    CONNECTOR_PLACE [X_FIX]:
        "Abstand vom Rand der Decke. Zug erhalten nur die Verbinder jenseits des Drehpunkts.",
        "From the floor's edge. Only connectors beyond the pivot take tension.";
}
