//! The help for the fields of a beam's support.

use crate::formula::Clause::En1995;
use crate::standards::notches::{CLAUSE, REINFORCED};
use crate::standards::withdrawal::APPROVALS;

crate::form::help_lines! {
    LENGTH [En1995("6.1.5")]:
        "Die Fläche, auf der der Träger aufliegt. Längs zählt sie an jeder Seite bis zu 30 mm länger.",
        "The area that the beam rests on. Along the beam it counts up to 30 mm longer at each side.";
    END_DISTANCE [En1995("6.1.5")]:
        "Vom Rand des Auflagers bis zum Trägerende. Leer: ein Zwischenauflager.",
        "From the support's edge to the beam's end. If empty, this is an inner support.";
    LOAD_NEARBY [En1995("6.1.5")]:
        "Steht eine Einzellast näher als 2 h am Auflager, ist k_c,90 = 1.",
        "With a point load nearer than 2 h to the support, k_c,90 is 1.";
    SCREWS [APPROVALS]:
        "Vollgewindeschrauben, mittig auf dem Auflager, die Köpfe bündig auf einer Stahlplatte.",
        "Fully threaded screws, centred on the support, with their heads flush on a steel plate.";
    NOTCH [CLAUSE]:
        "Der Träger ist am Ende niedriger. h_ef ist die Höhe, die bleibt.",
        "The beam is shallower at its end. h_ef is the depth that remains.";
    DISTANCE [CLAUSE]:
        "Von der Mitte des Auflagers bis zur Ecke der Ausklinkung.",
        "From the middle of the support to the notch's corner.";
    SLOPE [CLAUSE]:
        "Länge des Anschnitts, geteilt durch seine Höhe. 0 ist rechtwinklig.",
        "The length of the taper, divided by its rise. 0 is square.";
    SIDE [CLAUSE]:
        "Gegenüber dem Auflager reißt die Ecke nur, wenn der Träger abhebt.",
        "Opposite the support, the corner cracks only under uplift.";
    NOTCH_SCREWS [REINFORCED]:
        "Vollgewindeschrauben von unten, 3 d neben der Ausklinkung. Mit ihnen ist k_v = 1.",
        "Fully threaded screws from below, 3 d beside the notch. With them, k_v is 1.";
}
