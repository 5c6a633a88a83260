//! The help for the fields of the preview.

use crate::formula::Clause::{self, En1995, Literature};

const EN_1990: Clause = Literature(t!("EN 1990 (6.10)"));

crate::form::help_lines! {
    ENCODING:
        "Wählen Sie eine andere Kodierung, wenn Namen in der Vorschau verstümmelt sind.",
        "Choose another encoding if names in the preview are garbled.";
    SHEETS:
        "Alle gewählten Blätter werden als eine Tabelle gelesen.",
        "All chosen sheets are read as one table.";
    PLACEMENT:
        "Was aus den vorhandenen Lasten der Position wird. „Rückgängig“ holt sie zurück.",
        "What becomes of the position's present loads. Undo brings them back.";
    POSITIVE:
        "Die Vorzeichenregel des Programms, aus dem die Tabelle stammt. Vergleichen Sie mit einem Stab, dessen Kraft Sie kennen.",
        "The sign rule of the program that the table comes from. Compare with a member whose force you know.";
    RESIDUAL:
        "Für einen Knoten, an dem im Modell eine Last oder ein Auflager angreift. Sonst zeigt eine Restkraft, dass ein Stab fehlt oder falsch liegt.",
        "For a node that has a load or a support in the model. Otherwise a residual shows that a member is missing or lies wrongly.";
    TREATMENT [EN_1990]:
        "Lastfälle sind ohne Teilsicherheitsbeiwerte und werden hier kombiniert. Bemessungswerte gelten, wie sie dastehen.",
        "Load cases have no partial factors, and are combined here. Design values count as they stand.";
    ACTIONS [EN_1990]:
        "Bestimmt Teilsicherheitsbeiwert, ψ_0 und KLED dieses Lastfalls.",
        "Sets the partial factor, ψ_0 and duration of this load case.";
    DURATION [En1995("3.1.3(2)")]:
        "Klasse der Lasteinwirkungsdauer der kürzesten Last, wo die Tabelle keine nennt.",
        "The load-duration class of the shortest load, where the table gives none.";
    DECIMAL_MARK:
        "Entscheidet über Zahlen wie 1.234, die sich zweifach lesen lassen.",
        "Settles numbers such as 1.234, which can be read in two ways.";
    TAKE_SECTIONS:
        "Setzt auch die Festigkeitsklassen und Querschnitte der Tabelle in die Position ein.",
        "Also enters the table's strength classes and sections into the position.";
    MEMBER:
        "Der Stab des Modells, dessen Kräfte dieses Teil erhält. Die Wahl bleibt für den nächsten Export gespeichert.",
        "The model's member whose forces this part gets. The choice is kept for the next export.";
    END:
        "Das Stabende am Anschluss. Sonst zählt jede Stelle des Stabs.",
        "The member's end at the joint. Otherwise every station along it counts.";
    START_NODE:
        "Der Knoten, an dem der Stab im Modell beginnt. Nötig, wenn die Zeilen umsortiert wurden.",
        "The node at which the member starts in the model. It is needed where the rows have been sorted.";
    MIRRORED:
        "Kehrt V und M um, wenn die Achsen des Stabs anders liegen als in der Zeichnung.",
        "Reverses V and M, where the member's axes lie the other way than in the drawing.";
    ROLE:
        "Wofür die Spalte steht. Eine größere Kraft ohne Platz hält das Einlesen an, bis Sie sie zuordnen oder weglassen.",
        "What the column stands for. A sizeable force without a place stops the import until you assign it or leave it out.";
    UNIT:
        "Die Einheit der Zahlen in der Tabelle. Sie werden umgerechnet.",
        "The unit of the numbers in the table. They are converted.";
    FLIPPED:
        "Für Programme mit anderer Vorzeichenregel. Eine Strebe zählt hier bei Druck positiv.",
        "For programs with another sign rule. A strut counts as positive in compression here.";
}
