//! The fields of a fire.

use crate::form::{Form, Item, Limits, Look};
use crate::formula::Clause::En1995Fire;
use crate::mechanics::fire::input::{COVER, COVER_DENSITY, Cover, CoverMaterial, DENSITY, ETA_FI, Fire, LONGEST};
use crate::standards::clt::MINUTES;

crate::form::help_lines! {
    RESISTANCE [En1995Fire("6.2.1")]:
        "So lange muss der Anschluss im Normbrand tragen. Die Regeln gelten bis 60 min, für drei symmetrische Lagen.",
        "How long the joint must carry in the standard fire. The rules hold up to 60 min, for three symmetric layers.";
    SHARE [En1995Fire("2.4.2")]:
        "Anteil der Bemessungskräfte, den der Restquerschnitt trägt. Leer: 0,6; mit einem Lastfall der Kategorie E 0,7.",
        "The share of the design forces that the residual section carries. If empty, 0.6; with a load case of category E, 0.7.";
    EDGES [En1995Fire("4.2.2")]:
        "So viele Schmalseiten jedes Holzes brennen. Die Seitenflächen und die Enden brennen immer.",
        "So many edges of each timber burn. The faces and the ends always do.";
    PLUGS [En1995Fire("6.2.1.1")]:
        "Die Verbindungsmittel liegen um a_fi versenkt hinter Holzstopfen. Bolzen brauchen das, über 30 min alle.",
        "The fasteners are sunk by a_fi behind wooden plugs. Bolts need that, and beyond 30 min all do.";
    STRIPS [En1995Fire("6.2.1.3")]:
        "Leisten schließen den Schlitz über den Blechkanten: 10 mm tief bis 30 min, darüber 30 mm.",
        "Strips close the slot over the plate's edges: 10 mm deep up to 30 min, and 30 mm beyond.";
    CLADDING [En1995Fire("6.2.1.2")]:
        "Platten auf allen beflammten Seiten. Verzögern sie den Abbrand lange genug, entfällt der Zuschlag a_fi.",
        "Boards on all exposed sides. If they delay the charring long enough, the allowance a_fi is dropped.";
}

const CLASSES: [(&str, f64); 2] = [("R30", 30.0), ("R60", LONGEST)];

/// `is_slotted`: a plate lies between the timbers.
pub fn walk(fire: &mut Option<Fire>, is_slotted: bool, form: &mut Form) {
    form.section(t!("Brand", "Fire"));
    let current = fire.map_or("none", |fire| CLASSES.iter().find(|it| it.1 == fire.minutes).map_or("other", |it| it.0));
    let other = (current == "other").then(|| Item::new("other", t!("Andere Dauer", "Another duration")));
    let classes = CLASSES.iter().map(|it| Item::new(it.0, it.0));
    let items = [Item::new("none", t!("Keiner", "None"))].into_iter().chain(classes).chain(other).collect();
    let look = if fire.is_some() { Look::Plain } else { Look::Implied };
    let picked =
        form.help(RESISTANCE).look(look).pick("fire.class", t!("Feuerwiderstand", "Fire resistance"), current, items);
    if let Some(picked) = picked.filter(|picked| picked != current) {
        let class = CLASSES.iter().find(|it| it.0 == picked);
        *fire = class.map(|&(_, minutes)| Fire { minutes, ..fire.unwrap_or(Fire::new(minutes)) });
    }
    let Some(fire) = fire else { return };
    form.within("fire", |form| {
        form.help(RESISTANCE).number("minutes", MINUTES, Limits::new(1.0, LONGEST), &mut fire.minutes);
        form.help(SHARE).optional(
            "eta_fi",
            ETA_FI,
            Limits::new(0.1, 1.0),
            t!("0,6 / 0,7", "0.6 / 0.7"),
            &mut fire.eta_fi,
        );
        let edges = quantity!("", Count, "Beflammte Schmalseiten", "Exposed edges");
        form.help(EDGES).count("exposed_edges", edges, 0, 2, &mut fire.exposed_edges);
        form.help(PLUGS).flag("plugs", t!("Eingeleimte Stopfen", "Glued plugs"), &mut fire.plugs);
        if is_slotted || fire.strips {
            form.help(STRIPS).flag("strips", t!("Eingeleimte Leisten", "Glued strips"), &mut fire.strips);
        }
        let fresh = || Cover { material: CoverMaterial::GypsumF, thickness: 12.5, density: None };
        form.help(CLADDING).toggle("cover", t!("Bekleidung", "Cover"), &mut fire.cover, fresh);
        fire.cover.iter_mut().for_each(|it| form.within("cover", |form| cover(it, form)));
    });
}

fn cover(cover: &mut Cover, form: &mut Form) {
    form.help(CLADDING).choice("material", t!("Baustoff der Bekleidung", "Material of the cover"), &mut cover.material);
    form.help(CLADDING).number("thickness", COVER, Limits::new(5.0, 200.0), &mut cover.thickness);
    if cover.material == CoverMaterial::Wood || cover.density.is_some() {
        let (limits, blank) = (Limits::new(200.0, 1200.0), t!("üblich", "usual"));
        form.help(CLADDING).usually(COVER_DENSITY).optional("density", DENSITY, limits, blank, &mut cover.density);
    }
}
