//! The German and English words of load tables, in any letter case.

use super::units::{self, Scale};
use crate::formula::Unit;
use crate::loads::Component;
use crate::standards::duration::Duration;
use crate::text::is_word_part;

/// Whose value a column holds.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Part {
    Strut,
    Sill,
    /// From 1.
    Layer(usize),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Meaning {
    Axial,
    Shear,
    Moment,
    /// A force that the heading does not specify further.
    Force,
    Wind,
    Reaction,
    /// A frame program's force out of the joint's plane.
    OtherForce,
    Name,
    Duration,
    KMod,
    Accidental,
    Enabled,
    Member,
    Grade,
    Width,
    Height,
    Thickness,
    Section,
    Number,
    Station,
    Node,
    Storey,
    Irrelevant,
    /// A member's name that may be repeated in each storey.
    Tag,
    /// A member that stands in for the one in the member column.
    Rib,
    /// Member, node and case in one cell.
    Compound,
    /// A name that only a load case has.
    CaseName,
    /// Whether the row is a load case, a combination or a mode shape.
    Kind,
    /// Which of a case's results the row is, such as its maximum.
    Step,
}

impl Meaning {
    pub fn component(self) -> Option<Component> {
        match self {
            Self::Axial => Some(Component::Axial),
            Self::Shear => Some(Component::Shear),
            Self::Moment => Some(Component::Moment),
            _ => None,
        }
    }

    pub fn is_force(self) -> bool {
        [Self::Axial, Self::Shear, Self::Moment, Self::Force, Self::Wind, Self::OtherForce].contains(&self)
    }
}

/// Stronger words first: in "Stab Nr.", the member counts and not the number.
const MEANINGS: [(Meaning, &str); 23] = [
    (Meaning::Duration, "duration kled ldc dauer lastdauer einwirkungsdauer lasteinwirkungsdauer lasteinwirkung"),
    (Meaning::KMod, "kmod"),
    (Meaning::Accidental, "accidental aussergewohnlich aussergew"),
    (Meaning::Enabled, "enabled on an aktiv active eingeschaltet"),
    (Meaning::OtherForce, "vy qy mz mt mx torsion torsionsmoment"),
    (Meaning::Axial, "n nx normal axial normalkraft langskraft"),
    (Meaning::Shear, "v vz q qz shear querkraft"),
    (Meaning::Moment, "m my moment biegemoment bending"),
    (Meaning::Wind, "w wind windlast streckenlast linienlast line"),
    (Meaning::Reaction, "r reaction support auflager auflagerkraft"),
    (Meaning::Grade, "grade material festigkeitsklasse gute holzgute holzart baustoff"),
    (Meaning::Width, "b width breite"),
    (Meaning::Height, "h height hohe depth"),
    (Meaning::Thickness, "t thickness dicke"),
    (Meaning::Section, "section querschnitt profil"),
    (
        Meaning::Name,
        "name bezeichnung description lk lf lc co ek lastfall lastfalle kombination kombinationen lastkombination combination combinations combo case cases loadcase belastung loading",
    ),
    (Meaning::Member, "member stab beam bar element elem"),
    (Meaning::Force, "f s force kraft total gesamtkraft compression druck druckkraft"),
    (Meaning::Node, "node knoten"),
    (Meaning::Station, "x dx stelle location station dist distance"),
    (Meaning::Storey, "story storey geschoss"),
    (Meaning::Irrelevant, "index position pos comment kommentar bemerkung note notes remark"),
    (Meaning::Number, "nr no number nummer id row zeile"),
];

/// Words that add nothing.
const FILLERS: &str = "d ed sd design bemessungswert load last class klasse der of the in cross forces krafte moments momente \
    internal schnittgrossen schnittkrafte zugehorige zugeh corresponding strength term max min";

/// Lower case, with umlauts as their base letters, cut at every sign and between letters and digits.
pub fn words(text: &str) -> Vec<String> {
    let folded = text.to_ascii_lowercase().replace('\u{308}', "").replace('ß', "ss");
    let mut words = vec![String::new()];
    for c in
        folded.chars().map(|c| "äöüÄÖÜ".chars().zip("aouaou".chars()).find(|pair| pair.0 == c).map_or(c, |pair| pair.1))
    {
        let last = words.last().and_then(|word| word.chars().last());
        if !is_word_part(c) || last.is_some_and(|last| last.is_ascii_digit() != c.is_ascii_digit()) {
            words.push(String::new());
        }
        if let Some(word) = words.last_mut().filter(|_| is_word_part(c)) {
            word.push(c);
        }
    }
    words.retain(|word| !word.is_empty());
    words
}

/// Also where an umlaut is spelt with an e.
pub fn among(word: &str, list: &str) -> bool {
    let is_listed = |word: &str| list.split_ascii_whitespace().any(|known| known == word);
    is_listed(word) || word.contains('e') && is_listed(&word.replace("ae", "a").replace("oe", "o").replace("ue", "u"))
}

#[derive(Clone, Debug, PartialEq)]
pub struct Heading {
    pub part: Option<Part>,
    pub meaning: Option<Meaning>,
    /// It has a word that is not known, and that might change what the others mean.
    pub doubtful: bool,
    /// It names an axis, as frame programs do.
    pub has_axis: bool,
    pub unit: Result<Option<Scale>, String>,
}

impl Heading {
    pub fn read(text: &str) -> Self {
        let (text, unit) = units::split(text);
        let mut heading = Self { part: None, meaning: None, doubtful: false, has_axis: false, unit };
        let text = text.chars().take(200).collect::<String>().to_ascii_lowercase();
        let mut words = words(&text.replace("n°", "nr").replace("nº", "nr"));
        // Symbols and words that a sign has cut in two.
        for i in (1..words.len()).rev() {
            let joined = words[i - 1..=i].concat();
            if among(&joined, "kmod nx vy vz qy qz mx my mz mt lasteinwirkungsdauer") {
                words.splice(i - 1..=i, [joined]);
            }
        }
        if heading.unit == Ok(None) && ends_in_metres(&words) {
            (heading.unit, _) = (Ok(units::named("m")), words.pop());
        }
        let (mut rank, mut force) = (MEANINGS.len(), None);
        for word in &words {
            let bare = ["ed", "sd", "d"]
                .iter()
                .find_map(|suffix| word.strip_suffix(suffix))
                .filter(|bare| (1..=2).contains(&bare.len()));
            let found = [Some(word.as_str()), bare]
                .into_iter()
                .flatten()
                .find_map(|word| Some((MEANINGS.iter().position(|it| among(word, it.1))?, word)));
            match (found, word.parse()) {
                _ if among(word, FILLERS) || among(word, "lage layer") => {}
                _ if among(word, "strut strebe strebenkraft diagonale diagonal druckstab") => {
                    heading.part = Some(Part::Strut)
                }
                _ if among(word, "sill schwelle gurt chord untergurt") => heading.part = Some(Part::Sill),
                (Some((found, word)), _) => {
                    heading.has_axis |= among(word, "nx vy vz qy qz mx my mz mt");
                    rank = rank.min(found);
                    // In V_N, the second letter may be a unit or another force.
                    let meaning = MEANINGS[found].0;
                    if meaning.component().is_some() || [Meaning::Wind, Meaning::Reaction].contains(&meaning) {
                        heading.doubtful |= force.replace(meaning).is_some_and(|other| other != meaning);
                    }
                }
                (None, Ok(layer @ 1..)) if heading.part.is_none() => heading.part = Some(Part::Layer(layer)),
                _ => heading.doubtful = true,
            }
        }
        heading.meaning = MEANINGS.get(rank).map(|it| it.0);
        if words.len() == 1 && among(&words[0], "load last") {
            heading.meaning = Some(Meaning::Name);
        }
        let is_symbol = words.iter().all(|word| among(word, "s sd sed d ed"));
        if is_symbol && words.iter().any(|word| word.starts_with('s')) {
            (heading.part, heading.meaning) = (Some(Part::Strut), Some(Meaning::Force));
        }
        heading.reconciled()
    }

    /// With a unit of its own: a column is a force only if its name and its unit both say so. A length is none, and
    /// the unit of a force puts any other name in doubt.
    pub fn reconciled(self) -> Self {
        let Ok(Some(scale)) = self.unit else { return self };
        let names_force = self.meaning.map_or(self.part.is_some(), |it| it.is_force() || it == Meaning::Reaction);
        match (names_force, scale.kind == Unit::Length) {
            (true, true) => Self { meaning: Some(Meaning::Irrelevant), has_axis: false, ..self },
            (false, false) if self.meaning.is_some() => Self { meaning: None, doubtful: true, ..self },
            _ => self,
        }
    }

    pub fn is_force(&self) -> bool {
        self.is_known() && self.meaning.map_or(self.part == Some(Part::Strut), Meaning::is_force)
    }

    pub fn has_force_unit(&self) -> bool {
        matches!(self.unit, Ok(Some(scale)) if scale.kind != Unit::Length)
    }

    pub fn is_known(&self) -> bool {
        !self.doubtful && (self.meaning.is_some() || matches!(self.part, Some(Part::Strut | Part::Sill)))
    }
}

/// As in x_m, whose m is no moment.
fn ends_in_metres(words: &[String]) -> bool {
    use Meaning::{Height, Irrelevant, Section, Station, Thickness, Width};
    let lists =
        || MEANINGS.iter().filter(|it| [Station, Width, Height, Thickness, Section, Irrelevant].contains(&it.0));
    let is_length = |word: &str| among(word, "l y z length lange") || lists().any(|it| among(word, it.1));
    matches!(words, [.., name, unit] if unit == "m" && is_length(name) && !among(&words[0], "m moment"))
}

pub fn duration(cell: &str) -> Option<Duration> {
    const WORDS: [(Duration, &str); 6] = [
        (Duration::Permanent, "permanent standig"),
        (Duration::Long, "long lang langzeitig langfristig"),
        (Duration::Medium, "medium mittel mittelfristig"),
        (Duration::Short, "short kurz kurzzeitig kurzfristig"),
        (Duration::ShortInstantaneous, "shortinstantaneous kurzsehrkurz shortveryshort"),
        (Duration::Instantaneous, "instantaneous sehrkurz veryshort"),
    ];
    let word = words(cell.get(..cell.len().min(60))?).concat().replace("term", "");
    WORDS.iter().find(|it| among(&word, it.1)).map(|it| it.0)
}

/// An empty cell is `None`, as is any other word.
pub fn yes_or_no(cell: &str) -> Option<bool> {
    let word = cell.to_ascii_lowercase();
    [(true, "1 x true wahr yes ja y j on an"), (false, "0 false falsch no nein n off aus")]
        .iter()
        .find(|it| among(&word, it.1))
        .map(|it| it.0)
}

/// For a label such as "Max" or "min N": whether it is the maximum, and whether nothing follows.
pub fn extreme(cell: &str) -> Option<(bool, bool)> {
    let words = words(cell.get(..cell.len().min(40))?);
    let is_max = among(words.first()?, "max maximum");
    (is_max || among(&words[0], "min minimum")).then_some((is_max, words.len() == 1))
}
