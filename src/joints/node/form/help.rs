//! The help for the fields of a node.

use crate::formula::Clause::{self, En1995, Literature, Mechanics};

const STEEL: Clause = Literature(t!("EN 1993-1-8"));

crate::form::help_lines! {
    WIDTH [En1995("8.2.3")]:
        "Aller Hölzer, samt Schlitzen. Die Holzdicken neben den Blechen folgen daraus.",
        "Of all timbers, with their slots. The thicknesses beside the plates follow from it.";
    OUTER [En1995("8.2.3")]:
        "Holzdicke außerhalb des äußersten Blechs. Leer: halb so dick wie das Holz zwischen zwei Blechen.",
        "The timber outside the outermost plate. If empty, it is half as thick as that between two plates.";
    BRACED [Mechanics]:
        "Pfetten, Verbände oder die Fußplatte halten den Knoten quer zu seiner Ebene. Sonst ist das Blech unter Druck oder Biegung ein Gelenk.",
        "Purlins, bracing or the base hold the node out of its plane. Otherwise the plate is a hinge under compression or bending.";
    TRUSS_LENGTH [En1995("9.2.1(8)")]:
        "Jeder Anschluss eines Fachwerks hält auch 1,0 + 0,1 L kN in beliebiger Richtung, für Transport und Montage.",
        "Each joint of a truss also holds 1.0 + 0.1 L kN in any direction, for transport and erection.";
    ANALYSIS [En1995("9.2.1(5)")]:
        "Woher die Kräfte stammen. Nach vereinfachter Berechnung sind Hölzer und Stifte nur zu 70 % ausnutzbar.",
        "Where the forces come from. After a simplified analysis, timbers and fasteners may be used to 70 % only.";
    ENVELOPE [Mechanics]:
        "Die Kräfte einer Zeile wirken nicht zusammen. Auch das letzte Bauteil hat dann eigene, und die Schnitte durch das Blech bleiben offen.",
        "The forces of one row do not act together. The last member then has its own too, and the cuts through the plate stay open.";
    NAME:
        "Etwa „Untergurt“ oder „Pfosten“. Steht in den Namen der Nachweise.",
        "Such as “bottom chord” or “post”. It stands in the names of the checks.";
    HEIGHT [En1995("5.2, 8.1.4")]:
        "Quer zur Achse, in der Ansicht. Die Stifte sitzen mittig darin.",
        "Across the axis, in the elevation. The fasteners are centred in it.";
    ANGLE [Mechanics]:
        "Richtung, in der das Bauteil den Knoten verlässt. 0° ist rechts, 90° oben. Anschnitt und Stiftbild folgen.",
        "The direction in which the member leaves the node. 0° is to the right, 90° upwards. Its cut and its group follow.";
    OFFSET [Mechanics]:
        "Abstand der Bauteilachse vom Knotenpunkt, um +90° zu θ gedreht. Die Kräfte gelten weiter im Knotenpunkt.",
        "From the node point to the member's axis, at +90° to θ. The forces are still those at the node point.";
    THROUGH [En1995("6.2.3, 8.1.4")]:
        "Wie ein Gurt. Die Lasttabelle fragt dann nach seinen eigenen Kräften auf der Gegenseite des Knotens.",
        "As a chord does. The load table then asks for its own forces on the far side of the node.";
    END [En1995("8.5.1.1, 8.6")]:
        "Vom Schwerpunkt der Stifte zurück zum rechtwinkligen Ende. Leer: Das Holz wird an die Bauteile angeschnitten, die nach ihm stehen.",
        "From the fasteners' centroid back to a square end. If empty, the timber is cut to the members that are listed after it.";
    DISTANCE [Mechanics]:
        "Längs des Bauteils, vom Knotenpunkt zum Schwerpunkt der Stifte. Leer: so nah, wie Anschnitt und Endabstand es erlauben.",
        "Along the member, from the node point to the fasteners' centroid. If empty, as near as the cut and the end distance allow.";
    END_DISTANCE [En1995("8.5.1.1, 8.6")]:
        "In Faserrichtung, mindestens zwischen Stift und Anschnitt. Ein flacher Anschnitt rückt die Stifte weiter hinaus.",
        "The least between a fastener and the cut, along the grain. A flat cut moves the fasteners farther out.";
    GAP:
        "Luft zwischen diesem Holz und denen, an die es stößt.",
        "The clearance between this timber and those that it meets.";
    LENGTH:
        "Von der Spitze an. Steht in der Stückliste und geht in keinen Nachweis ein.",
        "From its tip. It stands in the parts list, and enters no check.";
    PLATES [En1995("8.1.3, 8.2.3")]:
        "Alle Bleche sind gleich, und jeder Stift geht durch alle.",
        "All plates are alike, and each fastener passes through all of them.";
    MARGIN [STEEL]:
        "Von den äußersten Lochmitten zum Blechrand. Der Umriss spannt sich um alle Löcher.",
        "From the outermost centres of holes to the plate's edge. The outline wraps all holes.";
    OUTLINE [STEEL]:
        "Die Ecken der Reihe nach, vom Knotenpunkt aus: x nach rechts, y nach oben. Sie lassen sich in der Zeichnung verschieben.",
        "The corners in their order, from the node point: x to the right, y upwards. They can be dragged in the drawing.";
    BASE [STEEL]:
        "Die Bleche sind auf eine waagerechte Platte geschweißt, deren Oberkante der Knotenpunkt ist. Sie nimmt die Kräfte aller Bauteile auf.",
        "The plates are welded to a level plate whose top is the node point. It takes the forces of all members.";
    WELD [STEEL]:
        "Wurzelmaß der Kehlnaht auf jeder Seite jedes Blechs, über dessen ganzen Fuß.",
        "The throat of the fillet on each face of each plate, along its whole foot.";
    ANCHORS [Mechanics]:
        "Von der Mitte der Fußplatte: x in der Ansicht, y in die Tiefe. Ihre Kräfte werden ausgegeben, aber nicht nachgewiesen.",
        "From the middle of the base: x in the elevation, y into its depth. Their forces are given, but not checked.";
    CONTACT [En1995("6.1.4")]:
        "Das Hirnholz steht auf. Die Stifte tragen dann nur Abheben, Querkraft und Moment.",
        "The end grain bears. The fasteners then carry only uplift, shear and moment.";
}
