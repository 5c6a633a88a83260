//! The help for the fields of fasteners and their layers.

use crate::formula::Clause::{En1995, GermanAnnex, Literature, Mechanics};

crate::form::help_lines! {
    METHOD [En1995("8.2")]:
        "Die Regeln für die Tragfähigkeit eines Stifts. DIN 1052 ist zurückgezogen; das vereinfachte Verfahren steht im deutschen Anhang.",
        "The rules for one fastener's capacity. DIN 1052 is withdrawn; the simplified method is that of the German annex.";
    MATERIAL [Literature(t!("EN 338, EN 14080"))]:
        "Festigkeitsklasse, Holzwerkstoff oder Stahl. Für Holz lassen sich eigene Werte eingeben.",
        "A strength class, a wood panel or steel. For timber you can enter values of your own.";
    DENSITY [En1995("8.3.1.1, 8.5.1.1")]:
        "Charakteristische Rohdichte, aus der die Lochleibungsfestigkeit folgt.",
        "The characteristic density, from which the embedment strength follows.";
    HOLE [En1995("8.2.3(1)")]:
        "Ein äußeres Blech gilt als dünn, wenn das Loch um 0,1 d oder mehr größer ist als der Stift.",
        "An outer plate counts as thin if its hole is 0.1 d or more wider than the fastener.";
    SPLITS_EASILY [En1995("(8.19)")]:
        "Ohne Vorbohren braucht spaltgefährdetes Holz die doppelte Mindestdicke oder einen größeren Randabstand.",
        "Without predrilling, timber that splits easily needs twice the minimum thickness, or a larger edge distance.";
    STAGGERED [En1995("8.3.1.1(8)")]:
        "Nägel, die quer zur Faser um mindestens d versetzt sind, bilden keine Reihe: n_ef = n.",
        "Nails that are staggered by at least d across the grain form no row: n_ef = n.";
    KIND [En1995("8.3 – 8.7")]:
        "Bestimmt Lochleibung, Mindestabstände, wirksame Anzahl und die Grenze der Seilwirkung.",
        "Sets the embedment strength, the minimum spacings, the effective number and the limit of the rope effect.";
    SIZE:
        "Setzt die Maße einer handelsüblichen Größe ein.",
        "Enters the dimensions of a size that is commonly sold.";
    DIAMETER [En1995("8.3 – 8.7")]:
        "Nenndurchmesser; bei Schrauben der äußere des Gewindes, bei Klammern der eines Schenkels.",
        "The nominal diameter: for a screw the thread's outer one, for a staple that of one leg.";
    CORE_DIAMETER [En1995("8.7.1")]:
        "Kern des Gewindes. Eine Schraube rechnet mit d_ef = 1,1 d_i.",
        "The core of the thread. A screw counts with d_ef = 1.1 d_i.";
    LENGTH [En1995("8.3.1.2")]:
        "Daraus folgt die Eindringtiefe. Glatte Nägel brauchen 8 d, andere 6 d, Klammern 14 d.",
        "The penetration follows from it. Smooth nails need 8 d, others 6 d, staples 14 d.";
    STEEL [En1995("(8.14), (8.30)")]:
        "Aus der Zugfestigkeit folgt das Fließmoment. Nägel brauchen mindestens 600, Klammern 800 N/mm².",
        "The yield moment follows from the tensile strength. Nails need at least 600, staples 800 N/mm².";
    M_Y [En1995("(8.14), (8.30)")]:
        "Erklärter Wert des Herstellers. Leer: aus f_u,k und d.",
        "The maker's declared value. If empty, it follows from f_u,k and d.";
    SHANK [En1995("8.2.2(2)")]:
        "Bestimmt das Fließmoment, die Mindesteindringtiefe und die Grenze der Seilwirkung.",
        "Sets the yield moment, the minimum penetration and the limit of the rope effect.";
    PREDRILLED [En1995("8.3.1.1(2), 10.4.5")]:
        "Nötig über 6 mm und über ρ_k = 500 kg/m³. Vorbohren erlaubt kleinere Abstände und dünneres Holz.",
        "Needed above 6 mm and above ρ_k = 500 kg/m³. It allows closer spacings and thinner timber.";
    SELF_DRILLING [En1995("10.4.5")]:
        "Nur wenn die Zulassung das Eindrehen ohne Vorbohren erlaubt. Es gelten dann die Abstände nicht vorgebohrter Nägel.",
        "Only if the approval allows driving it without predrilling. The spacings of nails without predrilling then apply.";
    FLAT_CROWN [En1995("8.4(5)")]:
        "Liegt der Rücken so flach zur Faser, zählt die Tragfähigkeit 0,7-fach.",
        "With the crown so close to the grain, the capacity counts 0.7 times.";
    ROPE_EFFECT [En1995("8.2.2(2)")]:
        "Erhöht Versagensarten, in denen sich der Stift schräg stellt, um bis zu F_ax,Rk/4.",
        "Raises the modes in which the fastener tilts or bends by up to F_ax,Rk/4.";
    F_AX_RK [En1995("8.2.2(2)")]:
        "Charakteristische Tragfähigkeit eines Stifts in seiner Achse, für die Seilwirkung.",
        "The characteristic capacity of one fastener along its axis, for the rope effect.";
    WASHER_DIAMETER [En1995("8.5.2")]:
        "Der Querdruck unter der Scheibe begrenzt die Seilwirkung.",
        "Bearing under the washer limits the rope effect.";
    HEAD [En1995("8.3.2, 8.7.2")]:
        "Für das Durchziehen des Kopfs, das die Seilwirkung begrenzt.",
        "For the head's pull-through, which limits the rope effect.";
    THREAD_LENGTH [En1995("8.7.2")]:
        "Von der Spitze an. Nur Gewinde im letzten Bauteil hält gegen Herausziehen.",
        "From the point. Only thread within the last member resists withdrawal.";
    F_TENS [En1995("8.7.2")]:
        "Erklärte charakteristische Zugtragfähigkeit einer Schraube.",
        "The declared characteristic tensile capacity of one screw.";
    THREAD_CLEAR [Literature(t!("EN 1993-1-8"))]:
        "Liegt in jeder Scherfuge der glatte Schaft, zählt dessen voller Querschnitt.",
        "Where the plain shank lies in each shear plane, its full section counts.";
    SHAPE:
        "Ein Wechsel zu freien Punkten behält die Lage aller Stifte. Sie lassen sich dann in der Zeichnung verschieben.",
        "A change to free points keeps each fastener where it is. They can then be dragged in the drawing.";
    ROWS [En1995("8.1.2(4)")]:
        "Stifte, die in Faserrichtung hintereinander sitzen, zählen nur mit n_ef. Kurze Reihen tragen besser.",
        "Fasteners behind each other along the grain count with n_ef only. Short rows carry more.";
    A1 [En1995("8.3.1.2, 8.5.1.1, 8.6")]:
        "Achsabstand längs der Reihen. Geprüft wird er in jedem Bauteil nach dessen Faser.",
        "From centre to centre along the rows. In each member it is checked by that member's grain.";
    A2 [En1995("8.3.1.2, 8.5.1.1, 8.6")]:
        "Achsabstand der Reihen, senkrecht zu ihnen gemessen, auch bei schiefem Raster.",
        "From centre to centre of the rows, measured square to them even in a skewed grid.";
    ROW_ANGLE [Mechanics]:
        "Richtung der Reihen. 0° ist rechts, 90° oben.",
        "The direction of the rows. 0° is to the right, 90° upwards.";
    SKEW [Mechanics]:
        "Winkel von den Reihen zu den Spalten. Mit ihm folgen die Spalten der Faser eines schrägen Bauteils.",
        "The angle from the rows to the columns. It lets the columns follow the grain of a slanting member.";
    CIRCLES [Mechanics]:
        "Die Stifte sitzen gleichmäßig auf dem Kreis, der erste bei 0°.",
        "The fasteners are spaced evenly on the circle, the first at 0°.";
    POINTS [Mechanics]:
        "x nach rechts, y nach oben. Der Ursprung ist beliebig: Die Bauteile beziehen sich auf den Schwerpunkt der Stifte.",
        "x to the right, y upwards. Any origin will do: the members are placed from the fasteners' centroid.";
    CLAMPED [GermanAnnex("8.1")]:
        "Bolzen halten die Seitenhölzer. Deren Zugfestigkeit zählt dann mit ⅔ statt mit 0,4.",
        "Bolts hold the outer timbers. Their tensile strength then counts with ⅔, not 0.4.";
    CLAMPS [GermanAnnex("8.1")]:
        "Bolzen mit Lochspiel, nebeneinander hinter dem innersten Stift. Sie halten Außenhölzer oder Außenbleche und tragen nicht auf Abscheren.",
        "Bolts in holes with play, side by side beyond the innermost fastener. They hold outer timbers or plates, and carry no shear.";
    SHEAR_SHARE [En1995("8.1.4")]:
        "Der größere Anteil der Querkraft, der zu einer Seite abfließt: 0,5 in Feldmitte, 1 am Kragarm.",
        "The larger share of the cross force that goes to one side: 0.5 at midspan, 1 on a cantilever.";
    SLOT_CLEARANCE:
        "Um so viel ist ein Schlitz breiter als sein Blech. Es zählt zur Holzbreite und zur Länge des Stifts, aber in keinem Nachweis.",
        "By so much a slot is wider than its plate. It counts in the timber's width and the fastener's length, and in no check.";
}
