//! The tables of internal forces that frame programs export. Another program is one more entry.

use crate::import::cells::words::Meaning::{self, *};
use crate::import::cells::words::among;

#[derive(Debug, PartialEq)]
pub struct ExportLayout {
    pub name: &'static str,
    /// The headings of each kind of column: without unit, spaces and signs, in lower case, with umlauts as base letters.
    pub columns: &'static [(Meaning, &'static str)],
    /// It is recognised by an axial force, and by one column of each of these lists.
    pub marks: &'static [&'static [Meaning]],
    /// What turns N positive in tension, V into the moment's slope along the member, and M positive when sagging.
    pub signs: [f64; 3],
    /// It lists what acts on each end, so that all signs turn at a member's second node. A case's name carries down.
    pub has_end_forces: bool,
    pub case_in: CaseIn,
}

/// Where the case stands if no column names it.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum CaseIn {
    Nothing,
    Title,
    /// As a code such as LC1 or CO2 in the name of the file or sheet.
    FileName,
}

/// Whether some program has this heading for a force.
pub fn is_force(key: &str) -> bool {
    LAYOUTS.iter().flat_map(|layout| layout.columns).any(|it| it.0.is_force() && among(key, it.1))
}

const PLAIN: ExportLayout = ExportLayout {
    name: "",
    columns: &[],
    marks: &[],
    signs: [1.0; 3],
    has_end_forces: false,
    case_in: CaseIn::Nothing,
};

pub static LAYOUTS: [ExportLayout; 9] = [
    ExportLayout {
        name: "SAF",
        columns: &[
            (Member, "member"),
            (Rib, "memberrib"),
            (Kind, "resultfor"),
            (CaseName, "loadcase"),
            (Name, "loadcombination"),
            (Station, "sectionat"),
            (Axial, "n"),
            (Shear, "vz"),
            (Moment, "my"),
            (OtherForce, "vy mx mz"),
        ],
        marks: &[&[Member], &[Kind, Station]],
        ..PLAIN
    },
    ExportLayout {
        name: "Dlubal RFEM/RSTAB",
        columns: &[
            (Member, "member memberno stab stabnr"),
            (Node, "node nodeno knoten knotennr"),
            (Station, "location locationx stelle stellex"),
            (
                Name,
                "correspondingloading correspondingload correspondingloadcases correspondingloadcase loading loadcase",
            ),
            (Name, "zugehorigebelastung zugehorigelastfalle zugehorigerlastfall belastung lastfall"),
            (Axial, "n"),
            (Shear, "vz vzvv"),
            (Moment, "my mymu"),
            (OtherForce, "vy vyvu vu vv mt mx mz mzmv mu mv"),
            (Irrelevant, "sectionno querschnittnr querschnittsnr"),
        ],
        marks: &[&[Member], &[Station], &[Shear, Moment, OtherForce, Node]],
        case_in: CaseIn::FileName,
        ..PLAIN
    },
    ExportLayout {
        name: "ETABS",
        columns: &[
            (Storey, "story"),
            (Tag, "beam column brace label"),
            (Member, "uniquename"),
            (Name, "outputcase loadcasecombo load combo designcombo"),
            (Kind, "casetype"),
            (Step, "steptype"),
            (Station, "station loc"),
            (Axial, "p"),
            (Shear, "v2"),
            (Moment, "m3"),
            (OtherForce, "v3 t m2"),
        ],
        marks: &[&[Member, Tag], &[Name]],
        signs: [1.0, -1.0, 1.0],
        ..PLAIN
    },
    ExportLayout {
        name: "SAP2000",
        columns: &[
            (Member, "frame"),
            (Name, "outputcase"),
            (Kind, "casetype"),
            (Step, "steptype"),
            (Station, "station"),
            (Axial, "p"),
            (Shear, "v2"),
            (Moment, "m3"),
            (OtherForce, "v3 t m2"),
        ],
        marks: &[&[Member], &[Name]],
        signs: [1.0, -1.0, 1.0],
        ..PLAIN
    },
    ExportLayout {
        name: "FEM-Design",
        columns: &[
            (Member, "id"),
            (Station, "x end pos"),
            (Name, "case comb loadcase loadcomb combination lastfall komb kombination"),
            (Axial, "n"),
            (Shear, "tz"),
            (Moment, "my"),
            (OtherForce, "ty mt mtsv mz"),
        ],
        marks: &[&[Member], &[Station], &[Shear, OtherForce]],
        case_in: CaseIn::Title,
        ..PLAIN
    },
    ExportLayout {
        name: "STAAD",
        columns: &[
            (Member, "beam member stab"),
            (Name, "lc"),
            (Node, "node knoten"),
            (Station, "dist distm distft distin distance distancem distanceft distancein"),
            (Axial, "fx axialforce"),
            (Shear, "fy sheary"),
            (Moment, "mz momentz"),
            (OtherForce, "fz shearz mx torsion my momenty"),
        ],
        marks: &[&[Member], &[Name], &[Node, Station]],
        signs: [-1.0, 1.0, -1.0],
        has_end_forces: true,
        ..PLAIN
    },
    ExportLayout {
        name: "Robot",
        columns: &[
            (Compound, "barnodecase membernodecase barpointcase memberpointcase barnodecasemode membernodecasemode"),
            (Compound, "stabknotenfall stabknotenlastfall stabpunktfall stabpunktlastfall"),
            (Axial, "fx n"),
            (Shear, "fz vz"),
            (Moment, "my"),
            (OtherForce, "fy vy mx mz"),
        ],
        marks: &[&[Compound]],
        signs: [-1.0, 1.0, 1.0],
        ..PLAIN
    },
    ExportLayout {
        name: "midas",
        columns: &[
            (Member, "elem"),
            (Name, "load"),
            (Station, "part"),
            (Axial, "axial"),
            (Shear, "shearz"),
            (Moment, "momenty"),
            (OtherForce, "sheary torsion momentz"),
        ],
        marks: &[&[Member], &[Name], &[Station]],
        signs: [1.0, -1.0, 1.0],
        ..PLAIN
    },
    ExportLayout {
        name: "SCIA Engineer",
        columns: &[
            (Member, "name"),
            (Station, "dx"),
            (Name, "case lf lastfall fall"),
            (Axial, "n"),
            (Shear, "vz"),
            (Moment, "my"),
            (OtherForce, "vy mx mz"),
        ],
        marks: &[&[Member], &[Station], &[Name]],
        ..PLAIN
    },
];
