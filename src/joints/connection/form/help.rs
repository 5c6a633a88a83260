//! The help for the fields of a connection.

use crate::formula::Clause::{self, En1995, Literature, Mechanics};

const STEEL: Clause = Literature(t!("EN 1993-1-1, EN 1993-1-8"));

crate::form::help_lines! {
    BOTH_FACES [En1995("8.3.1.1(7)")]:
        "Das Bild wird von jeder Seite eingetrieben. Jedes Verbindungsmittel ist einschnittig und endet in der Mittellage.",
        "The pattern is driven from each face. Each fastener is in single shear, and ends in the middle layer.";
    BRACED [En1995("5.4.2(3)")]:
        "Anderes hindert den Anschluss, sich aus seiner Ebene zu drehen oder auszuweichen. Dann entfällt das Versatzmoment, und Bleche knicken kürzer.",
        "Something else keeps the joint from turning or swaying out of its plane. A one-sided joint then has no extra moment, and plates buckle over less.";
    FORCES_AT [Mechanics]:
        "Der Punkt, für den die Kräfte gelten, etwa die Stoßmitte. Sie werden in den Schwerpunkt der Stifte verschoben.",
        "The point at which the forces are given, such as the middle of a splice. They are moved to the fasteners' centroid.";
    MEMBER [En1995("8.1.3")]:
        "Die Reihenfolge der Teile längs des Stifts, vom Kopf an.",
        "The order of the parts along the fastener, from its head.";
    THICKNESS [En1995("8.2.2, 8.2.3")]:
        "Dicke dieses Teils längs des Stifts, ohne das Spiel eines Schlitzes.",
        "This part's thickness along the fastener, without the clearance of a slot.";
    WIDTH [En1995("8.2.2, 8.2.3")]:
        "Längs des Stifts gemessen. Bei einem geschlitzten Holz die ganze Breite: Die Holzdicken neben den Blechen folgen daraus.",
        "Measured along the fastener. For a slotted timber it is the whole width, and the thicknesses beside the plates follow from it.";
    PLATES [En1995("8.1.3, 8.2.3")]:
        "Das Holz behält seine Breite. Die Lagen, die daraus folgen, stehen weiter unten und lassen sich einzeln ändern.",
        "The timber keeps its width. The layers that follow stand further down, and can be changed one by one.";
    END_DISTANCE [En1995("8.3.1.2, 8.5.1.1, 8.6")]:
        "Vom äußersten Stift zum rechtwinkligen Ende. Hier eingegeben, bleibt er erhalten, wenn sich die Anordnung ändert. Leer: Das Bauteil läuft durch.",
        "From the outermost fastener to the square end. Once entered here, it holds when the pattern changes. If empty, the member runs through.";
    EDGE_DISTANCE [En1995("8.3.1.2, 8.5.1.1, 8.6")]:
        "Vom äußersten Stift zum Rand. Ein anderer Wert verschiebt das Bauteil quer zu seiner Achse, der Anschluss wird ausmittig.",
        "From the outermost fastener to the edge. Another value moves the member across its axis, which makes the joint eccentric.";
    TIMBER_LENGTH:
        "Steht in der Stückliste des Werkstattblatts und geht in keinen Nachweis ein.",
        "It stands in the parts list of the workshop sheet, and enters no check.";
    NAME:
        "Etwa „Gurt“ oder „Diagonale“. Steht in den Namen der Nachweise.",
        "Such as “chord” or “diagonal”. It stands in the names of the checks.";
    HEIGHT [En1995("5.2, 8.1.4")]:
        "Quer zur Achse, in der Ansicht. Bestimmt Randabstände, Nettoquerschnitt und Querzug.",
        "Across the axis, in the elevation. It sets the edge distances, the net section and splitting.";
    ANGLE [En1995("8.5.1.1")]:
        "Richtung, in der das Bauteil den Anschluss verlässt. 0° ist rechts, 90° oben. Ein Raster, das ihm folgt, dreht sich mit.",
        "The direction in which the member leaves the joint. 0° is to the right, 90° upwards. A grid that follows it turns with it.";
    END [En1995("8.3.1.2, 8.5.1.1, 8.6")]:
        "Vom Schwerpunkt der Stifte zurück bis zum rechtwinkligen Ende. Leer: Das Bauteil läuft durch.",
        "From the fasteners' centroid back to the square end. If empty, the member runs through.";
    OFFSET [Mechanics]:
        "Abstand der Bauteilachse vom Schwerpunkt der Stifte, um +90° zu θ gedreht.",
        "From the fasteners' centroid to the member's axis, at +90° to θ.";
    FORCES_BEYOND [En1995("6.2.3, 6.2.4")]:
        "Ein durchlaufendes Bauteil trägt eigene Schnittgrößen. Ohne sie ist die Position unvollständig.",
        "A member that runs through carries forces of its own. Without them the position is incomplete.";
    MEAN_DENSITY [En1995("7.1")]:
        "Mittlere Rohdichte, nur für den Verschiebungsmodul K_ser.",
        "The mean density, for the slip modulus K_ser only.";
    STEEL_STRENGTH [STEEL]:
        "Eigener Wert statt dem der Stahlsorte, etwa für dicke Bleche.",
        "A value of your own in place of the steel grade's, as for thick plates.";
    FREE_LENGTH [STEEL]:
        "Vom innersten Stift bis dorthin, wo das Blech gehalten ist. Nur nötig, wenn es Druck erhält.",
        "From the innermost fastener to where the plate is held. It is needed only if the plate has compression.";
    LENGTH:
        "Schließt den Umriss auf dem Werkstattblatt. Eine Stoßlasche erhält jenseits ihrer Mitte dieselben Löcher und kennt so ihre freie Länge.",
        "Closes the outline on the workshop sheet. A splice plate gets the same holes beyond its middle, and so knows its free length.";
    CROSS_SCREWS [En1995("8.7.2")]:
        "Vollgewindeschrauben neben dem Anschluss nehmen den Querzug auf und ersetzen den Nachweis des Spaltens.",
        "Full-thread screws beside the joint take the tension across the grain, and replace the check of splitting.";
    SCREW_LENGTH [En1995("8.7.2")]:
        "Vom beanspruchten Rand an. Es zählt das kürzere Gewinde neben der entferntesten Reihe.",
        "From the loaded edge. The shorter thread beside the farthest row counts.";
}
