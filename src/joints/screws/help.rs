//! The help for the fields of a screw, and of a beam that screws reinforce.

use crate::formula::Clause::En1995;
use crate::standards::withdrawal::APPROVALS;

crate::form::help_lines! {
    PRODUCT:
        "Füllt die Werte aus Sekundärquellen. Vergleichen Sie sie mit der Zulassung, und tragen Sie diese dann ein.",
        "Fills in the values from secondary sources. Compare them with the approval, and then enter that.";
    NAME:
        "Hersteller und Typ, für Ausdruck und Stückliste.",
        "The maker and the type, for the report and the parts list.";
    DIAMETER [En1995("8.7.2")]:
        "Außendurchmesser des Gewindes; der Kern liegt innerhalb der Gänge.",
        "The outer diameter of the thread. The core lies within its turns.";
    LENGTH:
        "Vom Kopf bis zur Spitze. Ein Vollgewinde wächst mit.",
        "From the head to the tip. A full thread grows with it.";
    THREAD [En1995("8.7.2")]:
        "Von der Spitze aus. Bleiben höchstens 2,5 d ohne Gewinde, gilt die Schraube als Vollgewindeschraube.",
        "From the tip. With no more than 2.5 d left plain, the screw counts as fully threaded.";
    F_AX_K [En1995("8.7.2")]:
        "Aus der Zulassung, für 350 kg/m³ und Nadelholz. Leer: Gl. 8.38, für d von 6 bis 12 mm.",
        "From the approval, for 350 kg/m³ and softwood. If empty, eq. 8.38, for d from 6 to 12 mm.";
    F_HEAD [En1995("8.7.2")]:
        "Aus der Zulassung, für 350 kg/m³. Ohne diesen Wert hält der Kopf nichts.",
        "From the approval, for 350 kg/m³. Without this value the head holds nothing.";
    F_TENS [En1995("8.7.2")]:
        "Charakteristische Zugtragfähigkeit einer Schraube, aus der Zulassung.",
        "The characteristic tensile capacity of one screw, from the approval.";
    F_Y [APPROVALS]:
        "Streckgrenze des Kerns, für das Knicken unter Druck.",
        "The yield strength of the core, for buckling in compression.";
    M_Y [En1995("8.7.1")]:
        "Aus der Zulassung. Nötig, sobald eine Kraft die Schrauben abschert.",
        "From the approval. It is needed once a force shears the screws.";
    ETA_RULES [APPROVALS]:
        "Die Zulassung hat k_ax = 1 ab 45°, und n_ef = 0,9 n für geneigte und gekreuzte Schrauben.",
        "The approval has k_ax = 1 from 45°, and n_ef = 0.9 n for inclined and crossed screws.";
    APPROVAL:
        "Nummer und Datum. Damit bestätigen Sie, dass Werte und Abstände mit ihr übereinstimmen.",
        "Its number and date. With them you confirm that the values and distances agree with it.";
    DRIVING [En1995("10.4.5")]:
        "Über 6 mm und in Laubholz wird vorgebohrt, wenn die Zulassung nichts anderes erlaubt.",
        "Above 6 mm and in hardwood the holes are predrilled, unless the approval allows otherwise.";
    LEAST [En1995("8.7.2")]:
        "Als Vielfaches von d, aus der Zulassung. Ende und Rand zählen von der Mitte des Gewindes. Leer: Tabelle 8.6.",
        "As a multiple of d, from the approval. Ends and edges count from the middle of the thread. If empty, table 8.6.";
    GRID [En1995("8.7.2")]:
        "Die Schrauben stehen mittig im Raster. Abstände zählen in der Fuge, a_1 längs zur Faser des Holzes mit den Spitzen.",
        "The screws stand in a central grid. Spacings count in the joint face, a_1 along the grain of the timber with the points.";
    BEAM:
        "Der ungeschwächte Querschnitt des Trägers.",
        "The beam's whole section.";
    COUNT:
        "Nebeneinander, quer zum Träger. Nur eine Reihe am Riss trägt.",
        "Side by side across the beam. Only one row at the crack carries.";
}
