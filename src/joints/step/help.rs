//! The help for the fields of a step joint.

use crate::formula::Clause::{En1995, GermanAnnex, Mechanics, Ours};

crate::form::help_lines! {
    SHAPE [GermanAnnex("NA.12.1")]:
        "Stirn- und Fersenversatz belasten die Strebe ausmittig. Der Fersenversatz spart Vorholz, der doppelte trägt am meisten.",
        "A front or heel step loads the strut off its axis. A heel step saves end length, and a double step carries most.";
    ANGLE [GermanAnnex("NA.12.1")]:
        "Winkel zwischen Strebe und Schwelle. Ab 50° sinkt die zulässige Tiefe.",
        "The angle between strut and sill. Above 50° the notch may be less deep.";
    DEPTH [GermanAnnex("(NA.160)")]:
        "Senkrecht zur Schwelle. Höchstens h/4 bis 50°, h/6 ab 60°; „max“ setzt die Grenze ein.",
        "Square to the sill. At most h/4 up to 50°, and h/6 from 60°; “max” enters the limit.";
    END_LENGTH [GermanAnnex("NA.12.1")]:
        "Vom Grund des Einschnitts bis zum Ende der Schwelle. Es zählen höchstens acht Tiefen; 200 mm sind empfohlen.",
        "From the foot of the notch to the sill's end. At most eight depths count, and 200 mm are recommended.";
    WIDTH [GermanAnnex("NA.12.1")]:
        "Die kleinere der beiden Breiten trägt in der Versatzfläche und im Vorholz.",
        "The smaller of the two widths bears on the face and in the end length.";
    SILL_HEIGHT [GermanAnnex("(NA.160)")]:
        "Volle Höhe der Schwelle, auch Gurt oder Zugband, ohne Abzug des Einschnitts.",
        "The full depth of the sill, tie beam or chord, with no deduction for the notch.";
    NOTCHED_BOTH_SIDES [GermanAnnex("NA.12.1")]:
        "Ein zweiter Versatz liegt gegenüber. Jeder darf h/6 tief sein, und beide werden abgezogen.",
        "A second step lies opposite. Each may be h/6 deep, and both are deducted.";
    STRUT_HEIGHT [Mechanics]:
        "Senkrecht zur Strebenachse. Mit der Tiefe des Versatzes ergibt sie die Ausmitte e.",
        "Square to the strut's axis. With the depth of the notch it gives the eccentricity e.";
    BUCKLING_LENGTH [En1995("6.3.2")]:
        "Knicklänge in der Ebene des Anschlusses, in mm.",
        "The buckling length in the joint's plane, in mm.";
    LENGTH_Z [En1995("6.3.2, 6.3.3")]:
        "Länge für Knicken aus der Ebene und für Kippen, falls seitliche Halterungen sie ändern.",
        "The length for buckling out of the plane and for lateral buckling, where restraints change it.";
    OTHER_END [Ours]:
        "Wo die Kraft am anderen Ende angreift. Das Moment S · e zählt 1,0-, 0,6- oder 0,4-fach.",
        "Where the force acts at the far end. The moment S · e counts 1.0, 0.6 or 0.4 times.";
    GRADE_AS_SILL:
        "Die Strebe übernimmt die Festigkeitsklasse der Schwelle.",
        "The strut takes the sill's strength class.";
    FORCES_AT [Mechanics]:
        "Der Schnitt, für den N, V und M der Schwelle gelten. Am Sparrenfuß folgen sie aus dem Auflager.",
        "The cut at which the sill's N, V and M are given. At a rafter foot they follow from the support.";
    SUPPORT [En1995("6.1.5")]:
        "Fügt den Nachweis des Querdrucks am Auflager hinzu.",
        "Adds the check of bearing across the grain at the support.";
    BEARING_LENGTH [En1995("6.1.5(1)")]:
        "Kontaktlänge in Faserrichtung. Sie zählt an jeder Seite bis zu 30 mm länger.",
        "The length of contact along the grain. It counts up to 30 mm longer on each side.";
    END_DISTANCE [En1995("6.1.5(1)")]:
        "So weit reicht die Schwelle mindestens über das Auflager hinaus. Bis zu 30 mm davon tragen mit.",
        "The sill reaches at least so far beyond the support. Up to 30 mm of that help to bear.";
    OFFSET [Ours]:
        "Abstand der Auflagermitte vom Versatz, zum Ende hin positiv. Er entscheidet über Schub und k_c,90; am Sparrenfuß gilt M = R · e_A.",
        "From the step to the middle of the support, positive towards the end. It decides on shear and k_c,90; at a rafter foot, M = R · e_A.";
    CONTINUOUS [En1995("6.1.5(3)")]:
        "Die Schwelle liegt auf ganzer Länge auf: k_c,90 = 1,25 für Nadelvollholz, 1,5 für Brettschichtholz.",
        "The sill rests along its whole length: k_c,90 = 1.25 for solid softwood, 1.5 for glulam.";
    RAISE_K_C_90 [En1995("6.1.5(3), (4)")]:
        "Gilt nur, wenn e_A einen lichten Abstand von 2 h zur Strebe zeigt. Ausgeschaltet gilt k_c,90 = 1.",
        "It counts only if e_A shows a clear 2 h to the strut. Switched off, k_c,90 = 1.";
    OWN_FORCE [Mechanics]:
        "Gibt den Lasten eine Spalte für R, etwa mit der Last der Decke. Sonst gilt R = S · sin γ.",
        "Gives the loads a column for R, as with the floor's own load. Otherwise R = S · sin γ.";
    SECURING [GermanAnnex("NA.12.1")]:
        "Die Teile müssen in ihrer Lage gesichert sein. Die Sicherung trägt in den Nachweisen nicht mit.",
        "The parts must be held in place. What holds them carries nothing in the checks.";
    BOLT [En1995("5.2")]:
        "Die Bohrung d + 1 mm wird auf Wunsch von der Breite der Schwelle abgezogen.",
        "On request, the hole of d + 1 mm is deducted from the sill's width.";
    SILL_BENDING [En1995("6.2.3, 6.2.4")]:
        "Biegung mit Normalkraft im Restquerschnitt. Ohne den Nachweis ist die Position unvollständig.",
        "Bending with axial force in the net section. Without this check the position is incomplete.";
    SILL_SHEAR [En1995("6.1.7")]:
        "Schub im Restquerschnitt. Ohne den Nachweis ist die Position unvollständig.",
        "Shear in the net section. Without this check the position is incomplete.";
    STRUT_STABILITY [En1995("6.3.2, 6.3.3")]:
        "Knicken und Kippen unter S und S · e. Ohne den Nachweis ist die Position unvollständig.",
        "Buckling and lateral buckling under S and S · e. Without this check the position is incomplete.";
    NET_AXIS_SHIFT [Ours]:
        "Die Achse des Restquerschnitts liegt t_v/2 tiefer, sodass N ein Moment erzeugt.",
        "The axis of the net section lies t_v/2 lower, so that N causes a moment.";
}
