//! The help for the fields of a screwed joint.

use crate::formula::Clause::En1995;
use crate::standards::withdrawal::APPROVALS;

crate::form::help_lines! {
    LAYOUT [En1995("8.7.2")]:
        "Rechtwinklig: Die Kraft zieht die Teile auseinander. Geneigt: Zug längs der Fuge. Gekreuzt: ein Nebenträger am Hauptträger.",
        "Square: the force pulls the parts apart. Inclined: tension along the joint. Crossed: a secondary beam on a main beam.";
    ANGLE [En1995("8.7.2")]:
        "Zwischen Schraube und Fuge: geneigt 30° bis 60°, gekreuzt 30° bis 45°.",
        "Between screw and joint face: 30° to 60° if inclined, 30° to 45° if crossed.";
    FRICTION [APPROVALS]:
        "Höchstens 0,25, und nur wenn die Fuge geschlossen bleibt, also nicht schwindet.",
        "At most 0.25, and only if the joint stays closed, and so does not shrink.";
    CROSSING:
        "Das Teil unter den Köpfen liegt quer auf dem anderen, wie ein Sparren auf der Pfette.",
        "The part under the heads lies across the other, as a rafter does on a purlin.";
    BOTH_FACES:
        "Auf jeder Seite liegt eine Lasche mit dem ganzen Schraubenbild.",
        "Each face has a strap with the whole pattern of screws.";
    BRACED:
        "Andere Bauteile nehmen das Moment aus der Ausmitte auf, sodass sich nichts verdreht.",
        "Other members take the moment from the eccentricity, so that nothing turns.";
    NAME:
        "Steht in den Nachweisen und in der Stückliste.",
        "Stands in the checks and in the parts list.";
    SIDE:
        "Die Breite liegt in der Fuge, die Höhe in Richtung der Schrauben. Bei gekreuzten Schrauben: der Querschnitt des Trägers.",
        "The width lies in the joint face, and the depth along the screws. With crossed screws: the beam's section.";
    END [En1995("8.7.2")]:
        "Vom Ende bis dorthin, wo die nächste Schraube in dieses Teil eintritt.",
        "From the end to where the nearest screw enters this part.";
}
