//! Recomputes the published examples. The page and the tests use these same cases.

use super::json::Json;
use super::{Project, file};
use crate::text::{Lang, Message, Text};

macro_rules! case_files {
    ($($name:literal),*) => {
        [$((include_str!(concat!("../../cases/", $name, ".json")), include_str!(concat!("../../cases/", $name, ".expected.json")))),*]
    };
}

/// Projects, and what is expected of their positions.
const CASES: &[(&str, &str)] = &case_files!(
    "step-joints",
    "bearing",
    "member-formulas",
    "dowel-joints",
    "connections/splice",
    "connections/angled-en",
    "connections/angled-de",
    "connections/moment",
    "connections/seven-plates",
    "connections/two-plates",
    "connections/details",
    "diaphragm-and-fire",
    "screws/axial-en",
    "screws/axial",
    "screws/bearing",
    "screws/notch",
    "screws/hole-screws"
);

pub struct Example {
    pub source: String,
    /// With this one position.
    pub project: Project,
    pub figures: Vec<Figure>,
}

pub struct Figure {
    pub what: Message,
    pub printed: f64,
    /// NaN if it could not be calculated.
    pub ours: f64,
    /// What the source's rounding allows.
    pub tolerance: f64,
}

impl Figure {
    pub fn agrees(&self) -> bool {
        (self.ours - self.printed).abs() <= self.tolerance
    }
}

pub fn examples(lang: Lang) -> Vec<Example> {
    let mut examples = Vec::new();
    for (project, expected) in CASES {
        let (Ok(project), Ok(expected)) = (file::read(project.as_bytes()), Json::parse(expected)) else { continue };
        for (i, published) in expected.items().iter().map(|case| case.get("published")).enumerate() {
            let german = published.get("source_de").text().filter(|_| lang == Lang::De);
            if let Some(source) = german.or(published.get("source").text()) {
                let project = Project { name: source.into(), ..project.only(i) };
                examples.push(Example {
                    source: source.into(),
                    figures: figures(&project, published).unwrap_or_default(),
                    project,
                });
            }
        }
    }
    examples
}

/// `checks` holds utilisations that follow from printed numbers, `figures` printed values of a check's working
/// or, without a check, of the groundwork.
fn figures(project: &Project, published: &Json) -> Option<Vec<Figure>> {
    let position = project.positions.first()?;
    let verdict = project.evaluate(position).ok()?;
    let mut figures = Vec::new();
    for figure in published.get("figures").items() {
        let working = match figure.get("check").text() {
            Some(id) => position.joint.working(&project.rules(), verdict.check(id)?),
            None => position.joint.groundwork()?.1,
        };
        let result =
            &working.steps.iter().find(|step| figure.get("symbol").text() == Some(&step.result.symbol))?.result;
        let (quantity, unit) = (result.quantity, result.quantity.unit);
        let what = join!("{} {}", quantity.meaning, Message::symbol(quantity.symbol));
        let what = if unit.label().is_empty() { what } else { join!("{} [{}]", what, unit.label()) };
        figures.push(Figure {
            what,
            printed: figure.get("printed").number()?,
            ours: result.value / unit.to_base(1.0),
            tolerance: figure.get("tolerance").number()?,
        });
    }
    for (id, printed) in published.get("checks").fields() {
        let (check, printed) = (verdict.check(id)?, printed.number()?);
        let relative = published.get("relative_tolerance").number().map(|share| share * printed);
        figures.push(Figure {
            what: join!("{}, η", check.title.clone()),
            printed,
            ours: check.utilisation,
            tolerance: relative.or(published.get("tolerance").number())?,
        });
    }
    Some(figures)
}

/// Rules that no published figure confirms, by where they come from.
pub const UNCONFIRMED: [(Text, &[Text]); 3] = [
    (
        t!(
            "Aus einer Quelle übernommen, aber ohne gedruckte Zahl",
            "Taken from a source, but without a printed figure"
        ),
        &[
            t!(
                "Versatz: Brustversatz, Nachweise der Schwelle, Stabilitätsgleichungen der Strebe, k_h, empfohlene Werte der EN",
                "Step joints: the breast step, the sill's checks, the strut's stability equations, k_h, the recommended values of EN 1995"
            ),
            t!(
                "Stifte: das Verfahren nach DIN 1052 mit seinen Bedingungen 6 und 7, Klammern, OSB und Spanplatten, Wechselbeanspruchung, Mindestdicken",
                "Dowel-type joints: the method of DIN 1052 with its conditions 6 and 7, staples, OSB and particleboard, reversing forces, minimum thicknesses"
            ),
            t!(
                "Anschluss: der Pfropfen beim Blockscheren, Blechquerschnitt unter M und V, Ausziehen einer Schraube bei Seilwirkung",
                "Connections: the plug in block shear, a plate's section under M and V, a screw's withdrawal for the rope effect"
            ),
            t!(
                "Schrauben: geneigte und gekreuzte, verstärkte Auflager und Ausklinkungen, Durchbrüche ohne Schrauben, Ausziehen mit Abscheren",
                "Screws: inclined and crossed ones, reinforced bearings and notches, holes without screws, withdrawal with shear"
            ),
            t!(
                "Knoten: Für einen ganzen Knoten wurde kein gedrucktes Beispiel gefunden. Jedes Bauteil ist ein Anschluss; unbestätigt sind Whitmore-Schnitt, Knicken, Schnitte durch das Blech, Nähte und Fußplatte",
                "Nodes: no printed example of a whole node was found. Each member is a connection; Whitmore's section, buckling, the cuts through the plate, the fillets and the base are unconfirmed"
            ),
            t!(
                "Scheibe: X-fix Cs, Torsion der Klebeflächen, Schraubenabstände in Brettsperrholz. Für Kragarme, Einzellasten und verschraubte Fugen wurde kein gedrucktes Beispiel gefunden",
                "Floors: X-fix Cs, torsion in the glued crossings, the distances of screws in CLT. No printed example of cantilevers, point loads or screwed joints was found"
            ),
            t!(
                "Elementfugen im Brand: abfallende Lagen, Deckbrett, Dichtstoffe",
                "Element joints in fire: layer fall-off, the cover board, sealants"
            ),
            t!(
                "Anschlüsse im Brand: alle Regeln, nach DB SI und dem schwedischen Brettschichtholz-Handbuch",
                "Connections in fire: all rules, after DB SI and the Swedish glulam handbook"
            ),
        ],
    ),
    (
        t!(
            "Nicht mit dem Normtext verglichen, ohne zweite Quelle",
            "Not compared with the standard's text, and without a second source"
        ),
        &[
            t!(
                "γ_M je Versagensart und 10 d in n_ef nach DIN 1052; γ_M = 1,1 im vereinfachten Verfahren",
                "γ_M by mode and 10 d in n_ef of DIN 1052; γ_M = 1.1 in the simplified method"
            ),
            t!(
                "k_mod von OSB und Spanplatten; Kriechen der Strebe",
                "k_mod of OSB and particleboard; creep of a strut"
            ),
            t!(
                "M_y der Gewindestangen; a_3,c der Stabdübel; ein einzelner Stift; selbstbohrende Schrauben",
                "M_y of threaded rods; a_3,c of dowels; a single dowel; self-drilling screws"
            ),
            t!(
                "Anschluss: 2/3 oder 0,4 in Außenlagen, Klemmkraft, Grenzen der deutschen Querzugregel, Kraft in Querzugschrauben, mehrere Kreise",
                "Connections: 2/3 or 0.4 in outer layers, the clamping force, the limits of the German splitting rule, the force in screws across the grain, several circles"
            ),
            t!(
                "Stahl: α_v, β_Lf, γ_M1, γ_M2 bei außergewöhnlicher Einwirkung, Lochgrößen, Knicklängen der Bleche, β_w",
                "Steel: α_v, β_Lf, γ_M1, γ_M2 in an accidental situation, hole sizes, the buckling lengths of plates, β_w"
            ),
            t!(
                "EN 1990: Teilsicherheitsbeiwerte, ψ_0 und Lasteinwirkungsdauern",
                "EN 1990: partial factors, ψ_0 and durations"
            ),
            t!(
                "Schrauben: Knicken, γ_M = 1,3 für den Stahl, l_ef,2 an den Spitzen, Übergreifen um 4 d, f_y,k und einige Kerndurchmesser der Produkte",
                "Screws: buckling, γ_M = 1.3 for the steel, l_ef,2 at the tips, the overlap of 4 d, the products' f_y,k and some of their core diameters"
            ),
            t!(
                "Scheibenschub mit 3,5 und 5,0 N/mm²; über 30 min Brand verlieren die Enden 2 a_fi",
                "Shear in CLT panels with 3.5 and 5.0 N/mm²; beyond 30 min of fire the ends lose 2 a_fi"
            ),
            t!("E_0,05 und G_05 für Brettschichtholz nach DIN 1052", "E_0,05 and G_05 of glulam to DIN 1052"),
        ],
    ),
    (
        t!("Festlegungen dieses Programms", "This program's own rules"),
        &[
            t!(
                "Versatz: Kraft auf das Vorholz der Stirn, Ausmitte in der Schwelle, Achsversatz, Ersatzmoment, Querschnitt am Strebenende, Schwellenkräfte am Sparrenfuß",
                "Step joints: the force on the front end length, the eccentricity in the sill, the shift of the net axis, the equivalent moment, the section at the strut's end, the sill's forces in a rafter foot"
            ),
            t!(
                "Stifte: Schiefstellung mit der Kraft der äußeren Fuge; Abstände der EN 1995 in jedem Verfahren",
                "Dowel-type joints: tilting with the outer plane's force; the spacings of EN 1995 in every method"
            ),
            t!(
                "Durchlaufende Kraft, Drehung über mehrere Lagen, Zwischenschicht und Verstärkung: mit einer Traglastrechnung verglichen",
                "Force passing through, turning through several layers, interlayers and reinforcement: compared with a plastic limit analysis"
            ),
            t!(
                "Anschluss: t_ef zwischen dünnem und dickem Blech, Blockversagen längs und quer, Auswahl der Blöcke, Reihen versetzter Stifte, Moment und Querkraft hinter dem Knoten, Schraubenkopf ohne erklärten Wert, geschätzte mittlere Rohdichte",
                "Connections: t_ef between a thin and a thick plate, block tearing along and across, the choice of blocks, rows of staggered fasteners, the moment and the shear beyond the joint, a screw's head without a declared value, an estimated mean density"
            ),
            t!(
                "Schrauben und Träger: h_e und t_ef beim Querzug, k_v beim Abheben, Biegung im Anschnitt und in den Gurten, die andere Ecke eines Durchbruchs",
                "Screws and beams: h_e and t_ef in splitting, k_v under uplift, bending along a taper and in the chords, the other corner of a hole"
            ),
            t!(
                "Knoten: Auswahl der Schnitte durch das Blech, Knicken einer Engstelle, Druckzone unter der Fußplatte, wirksame Breite am Anker",
                "Nodes: the choice of cuts through the plate, the buckling of a waist, the pressed zone under a base, the width that an anchor acts on"
            ),
            t!(
                "Brand: Die Schicht d_0 zählt, solange sie nicht abgeschaltet wird; 10 mm Holz hinter Feder oder Falz; eine Bekleidung mindert d_ef nicht; ein Stoß bis 2 mm gilt als geschlossen",
                "Fire: the layer d_0 counts unless it is switched off; 10 mm of timber behind a tongue or rebate; a cover does not reduce d_ef; a butt of up to 2 mm counts as closed"
            ),
        ],
    ),
];
