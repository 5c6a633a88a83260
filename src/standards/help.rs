//! The help for the fields of materials and annexes.

use crate::formula::Clause::{En1995, Literature};

crate::form::help_lines! {
    GAMMA_M [En1995("2.4.1")]:
        "Teilsicherheitsbeiwert eines anderen Anhangs. Der Ausdruck nennt die Abweichung.",
        "The partial factor of another annex. The report says that it was set.";
    GAMMA_F [Literature(t!("EN 1990 A1.3"))]:
        "Teilsicherheitsbeiwert ungünstiger Lastfälle nach einem anderen Anhang. Eingegebene Kombinationen ändert er nicht.",
        "The partial factor of unfavourable load cases, from another annex. It changes no combination that was entered.";
    XI [Literature(t!("EN 1990 (6.10a), (6.10b)"))]:
        "Mit ξ ersetzen Gl. 6.10a und 6.10b die Gl. 6.10. Manche Anhänge lassen in 6.10a die veränderlichen Lasten weg.",
        "With ξ, eq. 6.10a and 6.10b replace 6.10. Some annexes leave the variable loads out of 6.10a.";
    SET_NAME:
        "Steht im Ausdruck. Neue Projekte beginnen mit diesem Satz, bis Sie den Namen löschen.",
        "It is printed. New projects start with this set until you delete the name.";
    K_CR [En1995("6.1.7(2)")]:
        "Rissfaktor für Schub nach einem anderen Anhang. Er wirkt auch auf das Vorholz.",
        "The crack factor for shear, from another annex. It also bears on the end lengths.";
    SERVICE_CLASS [En1995("2.3.1.3")]:
        "1: beheizt; 2: überdacht; 3: der Witterung ausgesetzt. Bestimmt mit der KLED den Beiwert k_mod.",
        "1: heated; 2: under cover; 3: exposed to the weather. With the duration it sets k_mod.";
    GRADE [Literature(t!("EN 338, EN 14080"))]:
        "Festigkeitsklasse des Holzes. Am Ende der Liste lassen sich eigene Werte eingeben.",
        "The timber's strength class. At the end of the list you can enter values of your own.";
    GRADE_NAME:
        "Unter diesem Namen stehen die eigenen Werte im Ausdruck.",
        "Your own values are printed under this name.";
    VALUE [En1995("3.1.1")]:
        "Charakteristischer Wert aus der Produktnorm oder der Zulassung.",
        "A characteristic value, from the product's standard or approval.";
    FAMILY [En1995("2.4.1")]:
        "Bestimmt γ_M, k_cr, k_h und die Lochleibungsfestigkeit quer zur Faser.",
        "Sets γ_M, k_cr, k_h and the embedment strength across the grain.";
    STIFFNESS [En1995("6.3.2, 6.3.3")]:
        "5-%-Quantil der Steifigkeit, für Knicken und Kippen.",
        "The 5th percentile of the stiffness, for buckling and lateral buckling.";
    K_H [En1995("3.2(3), 3.3(3)")]:
        "Erhöht die Festigkeit von Vollholz unter 150 mm und von Brettschichtholz unter 600 mm Höhe.",
        "Raises the strength of solid timber below 150 mm, and of glulam below 600 mm in depth.";
    LAYUP [Literature(t!("ing-tools, X-fix"))]:
        "Dicke einer Brettlage. Die zweite, vierte und so weiter liegen quer.",
        "The thickness of one layer of boards. The second, the fourth and so on lie crosswise.";
}
