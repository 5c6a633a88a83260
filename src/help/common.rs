//! Fields of the project, of the loads and of materials.

use super::{en, source};
use crate::formula::Clause;

const EN_1990: Option<Clause> = source(t!("EN 1990 (6.10)"));

lines! {
    "project.name", None,
        "Steht im Kopf jeder Seite und gibt der Datei ihren Namen.",
        "Stands at the head of each page, and gives the file its name.";
    "project.author", None,
        "Wer den Nachweis aufstellt. Steht auf jeder Seite des Ausdrucks.",
        "Who prepares the calculation. It stands on each printed page.";
    "project.office", None,
        "Der Name des Büros, für den Kopf jeder Seite.",
        "The name of the office, for the head of each page.";
    "project.number", None,
        "Die Projektnummer des Büros, für den Kopf jeder Seite.",
        "The office's number for the project, for the head of each page.";
    "project.date", None,
        "Wird so gedruckt, wie es hier steht. Leer: der Tag des Ausdrucks.",
        "Printed as it stands here. If empty, the day of printing.";
    "annex", en("2.4.1"),
        "Legt γ_M, k_cr und die Regeln fest, die nur der deutsche Anhang kennt. Gilt für alle Positionen.",
        "Sets γ_M, k_cr and the rules that only the German annex has. It holds for all positions.";
    "target_utilisation", None,
        "Vorgeschlagene Maße bleiben möglichst unter dieser Ausnutzung. Am Nachweis ändert sie nichts.",
        "Proposed sizes stay below this utilisation where they can. It changes no verdict.";
    "decimals", None,
        "Nur für die Anzeige von Kräften und Ausnutzungen. Entschieden wird mit dem ungerundeten Wert.",
        "For showing forces and utilisations only. The unrounded value decides.";
    "overrides.*", en("2.4.1"),
        "Teilsicherheitsbeiwert eines anderen Anhangs. Der Ausdruck nennt die Abweichung.",
        "The partial factor of another annex. The report says that it was set.";
    "overrides.k_cr", en("6.1.7(2)"),
        "Rissfaktor für Schub nach einem anderen Anhang. Er wirkt auch auf das Vorholz.",
        "The crack factor for shear, from another annex. It also bears on the end lengths.";
    "report.language", None,
        "Der Ausdruck kann eine andere Sprache haben als diese Seite.",
        "The report can have another language than this page.";
    "report.extent", None,
        "Die kurze Fassung leitet nur den maßgebenden Nachweis her, die ausführliche alle.",
        "The short report derives the governing check only, and the full one derives all.";
    "report.workshop", None,
        "Nach jedem Versatz und Anschluss die Einzelteile mit Maßen und Stückliste.",
        "After each step joint and connection, its parts with dimensions and a parts list.";
    "report.all_combinations", None,
        "Sonst stehen von einer langen Tabelle nur die maßgebenden Zeilen im Ausdruck.",
        "Otherwise only the governing rows of a long table are printed.";
    "report.compare_methods", None,
        "Druckt, was die anderen Verfahren für Stiftverbindungen ergäben.",
        "Prints what the other methods for dowel-type joints would give.";
    "report.first_page", None,
        "Die Seitenzählung beginnt hier, damit sie an Ihre übrige Statik anschließt.",
        "Page numbers start here, so that they go on from the rest of your calculation.";
    "report.workshop", None,
        "Hängt an Versätze und Anschlüsse ein Blatt mit den vermaßten Einzelteilen an.",
        "Adds a sheet with the dimensioned parts to each step joint and connection.";
    "report.drawing", None,
        "Druckt die Zeichnungen jeder Position.",
        "Prints the drawings of each position.";
    "report.scale", None,
        "Ein üblicher Maßstab wie 1:5 oder 1:10, oder so groß, wie der Platz erlaubt.",
        "A usual scale such as 1:5 or 1:10, or as large as the room allows.";
    "report.width" | "report.height", None,
        "Der Platz für eine Zeichnung auf dem Papier.",
        "The room for a drawing on the paper.";

    "name", None,
        "Steht in der Liste, in der Übersicht und über dem Ausdruck der Position.",
        "Stands in the list, in the overview and above the position's report.";
    "number", None,
        "Ihre Positionsnummer, etwa „D 3.1“. Leer: die Stelle in der Liste.",
        "Your number for the position, such as “D 3.1”. If empty, its place in the list.";
    "text", None,
        "Freier Text, der unter der Überschrift gedruckt wird.",
        "Free text, printed under the heading.";
    "service_class", en("2.3.1.3"),
        "1: beheizt; 2: überdacht; 3: der Witterung ausgesetzt. Bestimmt mit der KLED den Beiwert k_mod.",
        "1: heated; 2: under cover; 3: exposed to the weather. With the duration it sets k_mod.";

    "loads.#.enabled", None,
        "Eine ausgeschaltete Kombination bleibt gespeichert und wird nicht nachgewiesen.",
        "A combination that is switched off is kept, and not checked.";
    "loads.#.name", None,
        "Mehrere Zellen aus einer Tabellenkalkulation lassen sich hier einfügen, Dateien auf die Seite ziehen.",
        "Several cells from a spreadsheet can be pasted here, and files dropped on the page.";
    "loads.#.force", EN_1990,
        "Bemessungswert, also mit Teilsicherheitsbeiwerten. Rechnungen wie 1,35*14 sind möglich, ebenso das Einfügen von Spalten.",
        "A design value, with its partial factors. You can type a sum such as 1.35*14, or paste columns.";
    "loads.#.duration", en("3.1.3(2)"),
        "Klasse der Lasteinwirkungsdauer (KLED) der kürzesten Last in der Kombination.",
        "The load-duration class of the shortest load in the combination.";
    "loads.#.k_mod", en("3.1.3"),
        "Leer: aus KLED und Nutzungsklasse. Der Ausdruck nennt einen vorgegebenen Wert.",
        "If empty, it follows from the duration and the service class. The report marks a value that you set.";
    "loads.#.accidental", en("2.4.1"),
        "Außergewöhnliche Bemessungssituation: γ_M = 1,0.",
        "An accidental design situation: γ_M = 1.0.";

    "load_cases.#.*" | "load_cases.#.*.#", EN_1990,
        "Charakteristischer Wert, ohne Teilsicherheitsbeiwert. Rechnungen wie 0,8*14 sind möglich.",
        "A characteristic value, without a partial factor. You can type a sum such as 0.8*14.";
    "load_cases.#.r", en("6.1.5"),
        "Charakteristische Auflagerkraft. Steht in allen Lastfällen 0, gilt R = S · sin γ.",
        "The characteristic reaction. With 0 in all cases, R = S · sin γ.";
    "load_cases.#.name", None,
        "Steht in den Namen der Kombinationen, wie g in „1.35 g + 1.5 s“.",
        "Stands in the names of the combinations, as g does in “1.35 g + 1.5 s”.";
    "elsewhere.*", None,
        "Wo dieser Punkt nachgewiesen ist, etwa „Pos. F 2“. Das schließt ihn und steht im Ausdruck.",
        "Where this is verified, such as “Pos. F 2”. That closes the entry, and is printed.";
    "load_cases.#.action", EN_1990,
        "Bestimmt Teilsicherheitsbeiwert, ψ_0 und die übliche KLED. Lastfälle einer Einwirkung führen gemeinsam, auch die Nutzlasten A bis E.",
        "Sets the partial factor, ψ_0 and the usual duration. Cases of one action lead together, as do the imposed loads A to E.";
    "load_cases.#.duration", en("2.3.1.2"),
        "Klasse der Lasteinwirkungsdauer, falls sie von der üblichen der Einwirkung abweicht.",
        "The load-duration class, if it is not the usual one of the action.";
    "load_cases.#.group", EN_1990,
        "Veränderliche Lastfälle einer Gruppe schließen sich aus, etwa Wind von links und rechts. Ständige erhalten denselben Beiwert.",
        "Variable cases of one group exclude each other, as wind from left and right do. Permanent ones take one factor together.";
    "load_cases.#.psi_0", EN_1990,
        "Kombinationsbeiwert als Begleiteinwirkung. Leer: der übliche der Einwirkung.",
        "The combination factor as an accompanying action. If empty, the usual one of the action.";

    "grade", source(t!("EN 338, EN 14080")),
        "Festigkeitsklasse des Holzes. Am Ende der Liste lassen sich eigene Werte eingeben.",
        "The timber's strength class. At the end of the list you can enter values of your own.";
    "grade.name" | "material.name", None,
        "Unter diesem Namen stehen die eigenen Werte im Ausdruck.",
        "Your own values are printed under this name.";
    "values.*", en("3.1.1"),
        "Charakteristischer Wert aus der Produktnorm oder der Zulassung.",
        "A characteristic value, from the product's standard or approval.";
    "values.family", en("2.4.1"),
        "Bestimmt γ_M, k_cr, k_h und die Lochleibungsfestigkeit quer zur Faser.",
        "Sets γ_M, k_cr, k_h and the embedment strength across the grain.";
    "values.e_0_05" | "values.g_05", en("6.3.2, 6.3.3"),
        "5-%-Quantil der Steifigkeit, für Knicken und Kippen.",
        "The 5th percentile of the stiffness, for buckling and lateral buckling.";
    "k_h", en("3.2(3), 3.3(3)"),
        "Erhöht die Festigkeit von Vollholz unter 150 mm und von Brettschichtholz unter 600 mm Höhe.",
        "Raises the strength of solid timber below 150 mm, and of glulam below 600 mm in depth.";
}
