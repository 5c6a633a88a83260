//! The help for the fields of a project and of every position.

use crate::formula::Clause::En1995;

crate::form::help_lines! {
    PROJECT_NAME:
        "Steht im Kopf jeder Seite und gibt der Datei ihren Namen.",
        "Stands at the head of each page, and gives the file its name.";
    AUTHOR:
        "Wer den Nachweis aufstellt. Steht auf jeder Seite des Ausdrucks.",
        "Who prepares the calculation. It stands on each printed page.";
    OFFICE:
        "Der Name des Büros, für den Kopf jeder Seite.",
        "The name of the office, for the head of each page.";
    PROJECT_NUMBER:
        "Die Projektnummer des Büros, für den Kopf jeder Seite.",
        "The office's number for the project, for the head of each page.";
    DATE:
        "Wird so gedruckt, wie es hier steht. Leer: der Tag des Ausdrucks.",
        "Printed as it stands here. If empty, the day of printing.";
    ANNEX [En1995("2.4.1")]:
        "Legt γ_M, k_cr und die Regeln fest, die nur der deutsche Anhang kennt. Gilt für alle Positionen.",
        "Sets γ_M, k_cr and the rules that only the German annex has. It holds for all positions.";
    TARGET_UTILISATION:
        "Vorgeschlagene Maße bleiben möglichst unter dieser Ausnutzung. Am Nachweis ändert sie nichts.",
        "Proposed sizes stay below this utilisation where they can. It changes no verdict.";
    DECIMALS:
        "Nur für die Anzeige von Kräften und Ausnutzungen. Entschieden wird mit dem ungerundeten Wert.",
        "For showing forces and utilisations only. The unrounded value decides.";
    LANGUAGE:
        "Der Ausdruck kann eine andere Sprache haben als diese Seite.",
        "The report can have another language than this page.";
    EXTENT:
        "Die kurze Fassung leitet nur den maßgebenden Nachweis her, die ausführliche alle.",
        "The short report derives the governing check only, and the detailed one derives all.";
    ALL_COMBINATIONS:
        "Sonst stehen von einer langen Tabelle nur die maßgebenden Zeilen im Ausdruck.",
        "Otherwise only the governing rows of a long table are printed.";
    COMPARE_METHODS:
        "Druckt, was die anderen Verfahren für Stiftverbindungen ergäben.",
        "Prints what the other methods for dowel-type joints would give.";
    FIRST_PAGE:
        "Die Seitenzählung beginnt hier, damit sie an Ihre übrige Statik anschließt.",
        "Page numbers start here, so that they go on from the rest of your calculation.";
    WORKSHOP:
        "Hängt ein Blatt mit den vermaßten Einzelteilen an jede Position, die eines hat.",
        "Adds a sheet with the dimensioned parts to each position that has one.";
    DRAWING:
        "Druckt die Zeichnungen jeder Position.",
        "Prints the drawings of each position.";
    SCALE:
        "Ein üblicher Maßstab wie 1:5 oder 1:10, oder so groß, wie der Platz erlaubt.",
        "A usual scale such as 1:5 or 1:10, or as large as the room allows.";
    DRAWING_SIZE:
        "Der Platz für eine Zeichnung auf dem Papier.",
        "The room for a drawing on the paper.";
    LENGTH:
        "Steht in der Stückliste des Werkstattblatts und geht in keinen Nachweis ein.",
        "It stands in the parts list of the workshop sheet, and enters no check.";
    NAME:
        "Steht in der Liste, in der Übersicht und über dem Ausdruck der Position.",
        "Stands in the list, in the overview and above the position's report.";
    NUMBER:
        "Ihre Positionsnummer, etwa „D 3.1“. Leer: die Stelle in der Liste.",
        "Your number for the position, such as “D 3.1”. If empty, its place in the list.";
    TEXT:
        "Freier Text, der unter der Überschrift gedruckt wird.",
        "Free text, printed under the heading.";
}
