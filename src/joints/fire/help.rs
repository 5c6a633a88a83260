//! The help for the fields of an element joint in fire.

use crate::formula::Clause::{self, En1995Fire, Literature, Ours};

const JOINTS: Clause = Literature(t!("Suttner, Werther, Dumler"));
const RATES: Clause = En1995Fire("3.4.2");

crate::form::help_lines! {
    DETAIL [JOINTS]:
        "Falz, Feder und Deckbretter erlauben 2 mm Fugenbreite, der stumpfe Stoß 5 mm, die breite Fuge 20 mm.",
        "A rebate, a tongue or cover boards allow a gap of 2 mm, a butt joint 5 mm, a wide joint 20 mm.";
    GAP_BEHIND [JOINTS]:
        "Hinter Falz oder Feder darf die Fuge doppelt so breit sein.",
        "Behind the rebate or tongue, the gap may be twice as wide.";
    COVER [JOINTS]:
        "Von der Brandseite bis zu Falz, Feder oder Brett. Nach dem Abbrand müssen 20 mm bleiben.",
        "From the fire side to the rebate, tongue or board. After charring, 20 mm must remain.";
    TONGUE [Ours]:
        "Die Feder und mindestens 10 mm Holz dahinter müssen in die Platte passen.",
        "The tongue, and at least 10 mm of timber behind it, must fit into the panel.";
    BOARD [JOINTS]:
        "Das Brett auf der brandabgewandten Seite muss nach dem Abbrand 20 mm behalten.",
        "The board on the far side must keep 20 mm after charring.";
    BOARD_MATERIAL [RATES]:
        "Nadelholz brennt mit 0,65 mm/min ab, Holzwerkstoffe mit 0,9, Sperrholz mit 1,0.",
        "Softwood chars at 0.65 mm/min, wood panels at 0.9, plywood at 1.0.";
    MINUTES [En1995Fire("3.4")]:
        "Dauer des Normbrands, in der die Fuge geschlossen bleiben soll.",
        "How long the joint is to stay closed in the standard fire.";
    CHARRING [Literature(t!("Holzforschung Austria"))]:
        "Gleichmäßig, oder schneller, nachdem verkohlte Lagen abgefallen sind.",
        "At a constant rate, or faster once charred layers have fallen off.";
    WOOD [RATES]:
        "Bestimmt die Abbrandrate. Die für Laubholz gilt ab ρ_k = 450 kg/m³; Buche brennt wie Nadelholz.",
        "Sets the charring rate. That of hardwood needs ρ_k ≥ 450 kg/m³; beech chars like softwood.";
    ZERO_STRENGTH_LAYER [En1995Fire("4.2.2")]:
        "Zählt 7 mm hinter der Kohle zur verlorenen Tiefe.",
        "Counts 7 mm behind the char as lost.";
    FAR_SIDE [JOINTS]:
        "Gegen Rauch braucht es dort eine Bekleidung, oder eine Luftdichtung 20 mm tief im Restquerschnitt. Tiefen zählen von der Brandseite.",
        "Against smoke it needs a cladding there, or an air seal 20 mm inside the residual section. Depths count from the fire side.";
    FIRE_SIDE_CLADDING [JOINTS]:
        "Ein stumpfer Stoß muss auf beiden Seiten abgedeckt sein.",
        "A butt joint must be covered on both sides.";
    FILLED_THROUGH [JOINTS]:
        "Die Fugen einer Bekleidung müssen in jeder ihrer Lagen verspachtelt sein.",
        "The joints of a cladding must be filled in each of its layers.";
    SEALANT [JOINTS]:
        "Von der Brandseite gemessen. Ein elastischer Dichtstoff liegt 20 mm tief im Restquerschnitt, eine Brandschutzmasse an dessen Rand.",
        "Measured from the fire side. An elastic sealant lies 20 mm inside the residual section, a fire sealant at its edge.";
}
