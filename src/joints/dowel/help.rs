//! The help for the fields of a dowel-type joint.

use crate::formula::Clause::{self, En1995, Literature, Mechanics};

const JOHANSEN: Clause = Literature(t!("aus Johansens Theorie hergeleitet", "derived from Johansen's theory"));

crate::form::help_lines! {
    ENTRY [Mechanics]:
        "Eine Kraft für jede Lage, oder für einen Stoß nur die ganze Kraft, die sich gleich auf die Scherfugen verteilt.",
        "A force for each layer, or for a splice just the whole force, which the shear planes share equally.";
    BALANCE_LAYER [Mechanics]:
        "Die Kraft dieser Lage folgt aus dem Gleichgewicht und wird nicht eingegeben.",
        "This layer's force follows from equilibrium, and is not entered.";
    TRANSVERSE [Mechanics]:
        "Fügt für jede Lage eine Spalte für die Kraft quer zu ihrer Faser hinzu.",
        "Adds a column to each layer for the force across its grain.";
    THICKNESS [En1995("8.2.2")]:
        "Längs des Stifts. In der letzten Lage eines Nagels, einer Schraube oder Klammer die Eindringtiefe.",
        "Along the fastener. In the last layer of a nail, screw or staple, it is the penetration.";
    ANGLE [En1995("8.5.1.1")]:
        "Richtung, in der die Lage den Knoten verlässt, und die ihrer Faser. 0° ist rechts, 90° oben.",
        "The direction in which the layer leaves the joint, and that of its grain. 0° is to the right, 90° upwards.";
    OWN_PATTERN [En1995("8.1.2")]:
        "Reihen folgen der Faser. Eine schräge Lage hat deshalb andere Reihen und Abstände.",
        "Rows follow the grain, so a layer at an angle has other rows and spacings.";
    ROWS [En1995("8.1.2(4)")]:
        "Stifte, die in Faserrichtung hintereinander sitzen, bilden eine Reihe und zählen nur mit n_ef.",
        "Fasteners behind each other along the grain form a row, and count with n_ef only.";
    A1 [En1995("8.3.1.2, 8.5.1.1, 8.6")]:
        "Achsabstand in Faserrichtung. Ein größerer erhöht n_ef.",
        "From centre to centre along the grain. A larger one raises n_ef.";
    A2 [En1995("8.3.1.2, 8.5.1.1, 8.6")]:
        "Achsabstand der Reihen, quer zur Faser.",
        "From centre to centre of the rows, across the grain.";
    END_DISTANCE [En1995("8.3.1.2, 8.5.1.1, 8.6")]:
        "Von der Stiftachse zum Hirnholz. Beansprucht ist das Ende, zu dem der Stift drückt. Leer: nicht verglichen.",
        "From the fastener's axis to the end grain. The loaded end is the one that it pushes towards. If empty, it is not compared.";
    EDGE_DISTANCE [En1995("8.3.1.2, 8.5.1.1, 8.6")]:
        "Von der Stiftachse zum Rand. Beansprucht ist der Rand, zu dem der Stift drückt. Leer: nicht verglichen.",
        "From the fastener's axis to the edge. The loaded edge is the one that it pushes towards. If empty, it is not compared.";
    INTERLAYER [JOHANSEN]:
        "Eine Schicht in der Scherfuge, die selbst keine Kraft abträgt. Mit f_h = 0 ist sie ein Luftspalt.",
        "A layer in the shear plane that takes no force away itself. With f_h = 0 it is an air gap.";
    FIXED_TO [JOHANSEN]:
        "Ob die Schicht lose liegt oder schubfest mit einem der Hölzer verbunden ist.",
        "Whether the layer lies loose, or is fixed to one of the timbers so that it takes shear.";
    REINFORCEMENT [JOHANSEN]:
        "Eine schubfest aufgebrachte Schicht auf jedem der beiden Hölzer. Ihre Befestigung muss f_h · s · d übertragen.",
        "A layer fixed to each of the two timbers. What fixes it must carry f_h · s · d.";
    EMBEDMENT [En1995("8.3.1.3, 8.5.1.2")]:
        "Die Lochleibungsfestigkeit der Schicht: aus ihrem Werkstoff, oder als erklärter Wert.",
        "The layer's embedment strength: from its material, or as a declared value.";
}
