//! Fields of a floor diaphragm and of an element joint in fire.

use super::{OURS, source};
use crate::formula::Clause;

const X_FIX: Option<Clause> = source(t!("ing-tools, X-fix"));
const JOINTS: Option<Clause> = source(t!("Suttner, Werther, Dumler"));
const RATES: Option<Clause> = Some(Clause::En1995Fire("3.4.2"));

lines! {
    "layup.#", X_FIX,
        "Dicke einer Brettlage. Die zweite, vierte und so weiter liegen quer.",
        "The thickness of one layer of boards. The second, the fourth and so on lie crosswise.";
    "depth", X_FIX,
        "Abmessung in Lastrichtung, zugleich die Länge jeder Elementfuge.",
        "The size in the direction of the load, which is also the length of each panel joint.";
    "panels.#", X_FIX,
        "Breite eines Elements längs der Spannweite. Jede Fuge dazwischen wird nachgewiesen.",
        "The width of one panel along the span. Each joint between panels is checked.";
    "pivot", X_FIX,
        "Abstand des Drehpunkts vom gedrückten Rand, mindestens die Druckzone y_D. Leer: y_D.",
        "From the compressed edge to the pivot, at least the compression zone y_D. If empty, y_D.";
    "connector" | "connector.*", source(t!("ETA-18/0254")),
        "Charakteristische Tragfähigkeit eines Verbinders auf Zug und Abscheren, nach seiner Zulassung.",
        "One connector's characteristic capacity in tension and in shear, by its approval.";
    "connector_count", None,
        "Verteilt so viele Verbinder gleichmäßig über jede Fuge.",
        "Spaces that many connectors evenly along each joint.";
    "connectors.#", X_FIX,
        "Abstand vom Rand der Decke. Zug erhalten nur die Verbinder jenseits des Drehpunkts.",
        "From the floor's edge. Only connectors beyond the pivot take tension.";

    "detail" | "gap", JOINTS,
        "Falz, Feder und Deckbretter erlauben 2 mm Fugenbreite, der stumpfe Stoß 5 mm, die breite Fuge 20 mm.",
        "A rebate, a tongue or cover boards allow a gap of 2 mm, a butt joint 5 mm, a wide joint 20 mm.";
    "gap_behind", JOINTS,
        "Hinter Falz oder Feder darf die Fuge doppelt so breit sein.",
        "Behind the rebate or tongue, the gap may be twice as wide.";
    "cover", JOINTS,
        "Von der Brandseite bis zu Falz, Feder oder Brett. Nach dem Abbrand müssen 20 mm bleiben.",
        "From the fire side to the rebate, tongue or board. After charring, 20 mm must remain.";
    "tongue", OURS,
        "Die Feder und mindestens 10 mm Holz dahinter müssen in die Platte passen.",
        "The tongue, and at least 10 mm of timber behind it, must fit into the panel.";
    "board", JOINTS,
        "Das Brett auf der brandabgewandten Seite muss nach dem Abbrand 20 mm behalten.",
        "The board on the far side must keep 20 mm after charring.";
    "board_material" | "beta_0", RATES,
        "Nadelholz brennt mit 0,65 mm/min ab, Holzwerkstoffe mit 0,9, Sperrholz mit 1,0.",
        "Softwood chars at 0.65 mm/min, wood panels at 0.9, plywood at 1.0.";
    "minutes", Some(Clause::En1995Fire("3.4")),
        "Dauer des Normbrands, in der die Fuge geschlossen bleiben soll.",
        "How long the joint is to stay closed in the standard fire.";
    "charring", source(t!("Holzforschung Austria")),
        "Gleichmäßig, oder schneller, nachdem verkohlte Lagen abgefallen sind.",
        "At a constant rate, or faster once charred layers have fallen off.";
    "wood" | "beta_n", RATES,
        "Bestimmt die Abbrandrate. Die für Laubholz gilt ab ρ_k = 450 kg/m³; Buche brennt wie Nadelholz.",
        "Sets the charring rate. That of hardwood needs ρ_k ≥ 450 kg/m³; beech chars like softwood.";
    "zero_strength_layer", Some(Clause::En1995Fire("4.2.2")),
        "Zählt 7 mm hinter der Kohle zur verlorenen Tiefe.",
        "Counts 7 mm behind the char as lost.";
    "far_side" | "air_seal_depth", JOINTS,
        "Gegen Rauch braucht es dort eine Bekleidung, oder eine Luftdichtung 20 mm tief im Restquerschnitt. Tiefen zählen von der Brandseite.",
        "Against smoke it needs a cladding there, or an air seal 20 mm inside the residual section. Depths count from the fire side.";
    "fire_side_cladding", JOINTS,
        "Ein stumpfer Stoß muss auf beiden Seiten abgedeckt sein.",
        "A butt joint must be covered on both sides.";
    "filled_through", JOINTS,
        "Die Fugen einer Bekleidung müssen in jeder ihrer Lagen verspachtelt sein.",
        "The joints of a cladding must be filled in each of its layers.";
    "sealant" | "sealant_depth", JOINTS,
        "Von der Brandseite gemessen. Ein elastischer Dichtstoff liegt 20 mm tief im Restquerschnitt, eine Brandschutzmasse an dessen Rand.",
        "Measured from the fire side. An elastic sealant lies 20 mm inside the residual section, a fire sealant at its edge.";
}
