//! What an export says about a row: the name of its case, and whether that is a load case or a combination.

use super::words::{among, words};
use crate::loads::End;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Kind {
    #[default]
    Unstated,
    Combination,
    Case,
    /// A load case as it was calculated for serviceability. It may be there a second time for the ultimate state.
    ServiceCase,
    Serviceability,
    Mode,
}

/// The case of a whole block of rows.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Label {
    pub name: String,
    pub kind: Kind,
}

const SERVICEABILITY: &str = "sls gzg serviceability gebrauchstauglichkeit";
/// The rules by which its combinations are made. In a longer name, such a word may describe one of the loads.
const RULES: &str = "quasi quasipermanent quasistandig frequent haufig characteristic charakteristisch";
const BESIDE_RULES: &str = "permanent standig load combination comb combo kombination lastkombination co lk lc rc ek";
const ULTIMATE: &str = "uls gzt ultimate tragfahigkeit accidental acc als aussergewohnlich aussergewohnliche aussergew \
    seismic erdbeben fire brand";

fn has(words: &[String], list: &str) -> bool {
    words.iter().any(|word| among(word, list))
}

fn is_serviceability(words: &[String]) -> bool {
    let adds_nothing = |word: &String| among(word, RULES) || among(word, BESIDE_RULES) || word.parse::<u32>().is_ok();
    !has(words, ULTIMATE) && (has(words, SERVICEABILITY) || has(words, RULES) && words.iter().all(adds_nothing))
}

/// The kind that a code such as LC1 or LK2 stands for.
fn coded(pair: &[String]) -> Option<Kind> {
    let [code, number] = pair else { return None };
    let kind = if among(code, "lc lf") { Kind::Case } else { Kind::Combination };
    (among(code, "lc lf co lk rc ek ds bs") && number.starts_with(|c: char| c.is_ascii_digit())).then_some(kind)
}

impl Kind {
    /// From a column such as "Case Type" or "Result for". All that is no combination is unfactored.
    pub fn stated(cell: &str) -> Self {
        let word = words(cell).concat();
        match word.as_str() {
            "" => Self::Unstated,
            _ if word.contains("comb") || word.contains("komb") => Self::Combination,
            _ if word.contains("modal") || word.contains("buckling") || word == "mode" => Self::Mode,
            _ => Self::Case,
        }
    }

    /// From a name such as "LF1" or "LK2 Schnee". A sum or list of load cases is a combination.
    pub fn by_code(name: &str) -> Self {
        // midas marks a static load case.
        if name.ends_with("(ST)") {
            return Self::Case;
        }
        let words = words(name);
        let is_sum = words.windows(2).filter_map(coded).count() > 1;
        words.get(..2).and_then(coded).map_or(Self::Unstated, |kind| if is_sum { Self::Combination } else { kind })
    }

    /// From a name that is a single action without a factor, such as "2 Snow load".
    pub fn by_action(name: &str) -> Self {
        const ACTIONS: &str = "eigengewicht eigenlast selfweight dead dl live ll imposed nutzlast verkehrslast \
            snow schnee schneelast wind windlast";
        let (numbers, mut words): (Vec<_>, Vec<_>) = words(name).into_iter().partition(|it| it.parse::<u32>().is_ok());
        words.retain(|word| !among(word, "load loads last left right links rechts x y z"));
        if numbers.len() < 2 && among(&words.concat(), ACTIONS) { Self::Case } else { Self::Unstated }
    }

    pub fn or_else(self, other: impl FnOnce() -> Self) -> Self {
        if self == Self::Unstated { other() } else { self }
    }

    /// With what the name gives away.
    pub fn named(self, name: &str) -> Self {
        let words = words(name);
        match self {
            Self::Unstated if words.first().is_some_and(|word| among(word, "modal mode eigenform")) => Self::Mode,
            Self::Unstated | Self::Combination if is_serviceability(&words) => Self::Serviceability,
            kind => kind,
        }
    }
}

impl Label {
    /// From a title such as "Bars, Internal forces, Ultimate - Load comb.: K1" or "LK1 - 1.35 G".
    pub fn in_title(title: &str) -> Option<Self> {
        if words(title).get(..2).and_then(coded).is_some() {
            return Self::in_file_name(title);
        }
        let (head, name) = title.split_once(':').unwrap_or((title, ""));
        let (head, name) = (words(head), name.trim());
        let (joined, is_service) =
            (head.concat(), is_serviceability(&head) || has(&head, RULES) && !has(&head, ULTIMATE));
        let kind = if joined.contains("loadcomb") || joined.contains("lastkomb") {
            if is_service { Kind::Serviceability } else { Kind::Combination }
        } else if joined.contains("loadcase") || joined.contains("lastfall") {
            if is_service { Kind::ServiceCase } else { Kind::Case }
        } else {
            return None;
        };
        Some(Self { name: name.into(), kind })
    }

    /// From the name of a file or sheet, such as "CO1_static_analysis_members_internal_forces.csv".
    pub fn in_file_name(name: &str) -> Option<Self> {
        let words = words(name);
        let (pair, kind) = words.windows(2).find_map(|pair| Some((pair, coded(pair)?)))?;
        Some(Self { name: pair.concat().to_ascii_uppercase(), kind: kind.named(name) })
    }
}

/// Whether a cell is a word for a kind of case.
pub fn names_kind(cell: &str) -> bool {
    const KINDS: &str = "combination loadcombination combo kombination lastkombination loadcase lastfall \
        linstatic nonstatic linmodal linbuckling";
    among(&words(cell).concat(), KINDS)
}

/// Whether a heading says that its column names combinations.
pub fn heads_combinations(title: &str) -> bool {
    let words = words(title);
    has(&words, "lk co combo comb combination combinations kombination kombinationen lastkombination")
        && !has(&words, "lf lc case cases loadcase lastfall lastfalle")
}

/// From a place such as "Start", "end (4)" or "J[12]".
pub fn named_end(cell: &str) -> Option<End> {
    let word = cell.split(['[', '(', '-', ' ']).next().filter(|it| it.starts_with(char::is_alphabetic))?;
    let lists = [(End::Start, "i start begin origin anfang stabanfang"), (End::End, "j end ende stabende")];
    lists.iter().find(|it| among(&word.to_ascii_lowercase(), it.1)).map(|it| it.0)
}

/// Member, node, case and kind of a cell such as "2/ 3/ 5 (C)". Only a combination has a mark or is an envelope.
pub fn compound(cell: &str) -> Option<(&str, &str, &str, Kind)> {
    let mut parts = cell.splitn(3, '/').map(str::trim);
    let (member, node, case) = (parts.next()?, parts.next()?, parts.next()?);
    let marked = ["(C)", "(K)"].iter().find_map(|mark| case.split_once(mark)).map(|(name, _)| name.trim_end());
    let is_envelope = || has(&words(case), "uls gzt sls gzg acc");
    let (name, kind) = match marked {
        Some(name) => (name, Kind::Combination),
        None if is_envelope() => (case, Kind::Combination),
        // A fourth part counts the mode shapes.
        None if case.split_once('/').is_some_and(|(_, mode)| mode.trim().parse::<u32>().is_ok()) => (case, Kind::Mode),
        None => (case.trim_end_matches(['/', ' ']), Kind::Case),
    };
    Some((member, node, name, kind))
}

/// In any letter case, with `*` for any text. A case such as "3 Snow" also answers to its number and to its title.
pub fn is_called(name: &str, pattern: &str) -> bool {
    let (name, pattern) = (name.to_lowercase(), pattern.trim().to_lowercase());
    let numbered = name.split_once(' ').filter(|(number, _)| number.parse::<u32>().is_ok());
    name == pattern
        || fits(&name, &pattern)
        || numbered.is_some_and(|(number, title)| number == pattern || fits(title, &pattern))
}

fn fits(name: &str, pattern: &str) -> bool {
    let Some((first, rest)) = pattern.split_once('*') else { return name == pattern };
    let (middle, last) = rest.rsplit_once('*').unwrap_or(("", rest));
    let between = name.strip_prefix(first).and_then(|name| name.strip_suffix(last));
    between.and_then(|name| middle.split('*').try_fold(name, |name, piece| Some(name.split_once(piece)?.1))).is_some()
}
