//! One set of forces in every layout, unit, order and format comes back as the same forces, or as a question.

use super::books::{FORMATS, Format};
use super::*;
use proptest::prelude::*;
use proptest::sample::select;

const LENGTH: f64 = 2.0;
/// The start and end node of the members 1, 2 and 3. They do not all rise.
const NODES: [[u32; 2]; 3] = [[3, 8], [8, 5], [5, 9]];

/// N in tension, V as the slope of M, and M sagging, in kN and kNm, at one end of one member in one combination.
#[derive(Clone, Copy, Debug)]
struct Row {
    member: usize,
    case: usize,
    end: usize,
    forces: [f64; 3],
}

#[derive(Clone, Copy, Debug)]
struct Layout {
    /// `{F}` and `{M}` stand for the units.
    header: &'static str,
    /// `{end}` stands for one of `ends`.
    row: &'static str,
    ends: [&'static str; 2],
    /// Of N, V and M at the start and at the end, as the manual's table of programs has them.
    signs: [[f64; 3]; 2],
    by_node: bool,
}

const fn layout(header: &'static str, row: &'static str, ends: [&'static str; 2], signs: [f64; 3]) -> Layout {
    Layout { header, row, ends, signs: [signs; 2], by_node: false }
}

const STATIONS: [&str; 2] = ["0", "2"];
/// Only its node tells a row's end.
const NO_ENDS: [&str; 2] = ["", ""];
const USUAL: [f64; 3] = [1.0; 3];
const OTHER_SHEAR: [f64; 3] = [1.0, -1.0, 1.0];
const STAAD: [f64; 3] = [-1.0, 1.0, -1.0];

#[rustfmt::skip]
const LAYOUTS: [Layout; 16] = [
    layout("Member;Node;Location;Forces [{F}];;Moments [{M}];\nNo.;No.;x [m];N;Vz;My;Loading", "{member};{node};{end};{forces};CO{case}", STATIONS, USUAL),
    layout("Member;Result for;Load combination;Section at [m];N [{F}];Vz [{F}];My [{M}]", "{member};Load combination;K{case};{end};{forces}", STATIONS, USUAL),
    layout("TABLE:  Element Forces\nFrame;Station;OutputCase;CaseType;P;V2;M3\nText;m;Text;Text;{F};{F};{M}", "{member};{end};K{case};Combination;{forces}", STATIONS, OTHER_SHEAR),
    layout("Story;Beam;Unique Name;Output Case;Station;P;V2;M3\n;;;;m;{F};{F};{M}", "Roof;B7;{member};K{case};{end};{forces}", STATIONS, OTHER_SHEAR),
    layout("Story;Brace;UniqueName;Combo;Station;P;V2;M3\n;;;;m;{F};{F};{M}", "L1;D7;{member};K{case};{end};{forces}", STATIONS, OTHER_SHEAR),
    layout("ID;x;N;Tz';My';Comb.\n[-];[m];[{F}];[{F}];[{M}];[-]", "{member};{end};{forces};K{case}", STATIONS, USUAL),
    layout("ID;Pos.;N;Tz';My';Comb.\n[-];[-];[{F}];[{F}];[{M}];[-]", "{member};{end};{forces};K{case}", ["Start", "End"], USUAL),
    layout("Elem;Load;Part;Axial ({F});Shear-z ({F});Moment-y ({M})", "{member};K{case};{end}[{node}];{forces}", ["I", "J"], OTHER_SHEAR),
    layout("Name;dx [m];Case;N [{F}];Vz [{F}];My [{M}]", "{member};{end};ULS/{case};{forces}", STATIONS, USUAL),
    layout("Beam;L/C;Dist m;Fx {F};Fy {F};Mz {M}", "{member};10{case} K;{end};{forces}", STATIONS, STAAD),
    layout(";Beam;L/C;Node;Fx {F};Fy {F};Mz {M}", "Max Fx;{member};10{case} K;{node};{forces}", NO_ENDS, STAAD),
    Layout { signs: [STAAD, [1.0, -1.0, 1.0]], ..layout("Beam;L/C;Node;Fx {F};Fy {F};Mz {M}", "{member};10{case} K;{node};{forces}", NO_ENDS, STAAD) },
    Layout { by_node: true, ..layout("Bar/Node/Case;FX ({F});FZ ({F});MY ({M})", "{member}/ {node}/ {case} (C);{forces}", NO_ENDS, [-1.0, 1.0, 1.0]) },
    // Of no known program.
    layout("Stab;x_m;Kombination;N in {F};V in {F};M in {M}", "{member};{end};K{case};{forces}", STATIONS, USUAL),
    layout("Bar;Side;Combination;N;V;M\n;;;[{F}];[{F}];[{M}]", "{member};{end};K{case};{forces}", ["start", "end"], USUAL),
    layout("Member;Combination;Node;N [{F}];V [{F}];M [{M}]", "{member};K{case};{node};{forces}", NO_ENDS, USUAL),
];

/// The units of forces and moments, and their sizes in kN and kNm (NIST SP 811, appendix B).
const UNITS: [[(&str, f64); 2]; 6] = [
    [("kN", 1.0), ("kNm", 1.0)],
    [("kN", 1.0), ("kNcm", 0.01)],
    [("daN", 0.01), ("Nmm", 1e-6)],
    [("MN", 1e3), ("MNm", 1e3)],
    [("kip", 4.448_221_6), ("kip-ft", 1.355_817_9)],
    [("tonf", 9.80665), ("tonf-m", 9.80665)],
];

#[derive(Clone, Copy, Debug, PartialEq)]
enum Order {
    Own,
    Reversed,
    Shuffled,
    /// By N, V or M as written, falling or rising.
    ByForce(usize, bool),
}

#[derive(Clone, Debug)]
struct Export {
    layout: Layout,
    units: [(&'static str, f64); 2],
    order: Order,
    /// A permutation of the rows.
    shuffle: Vec<usize>,
    format: Option<Format>,
    has_jotting: bool,
    /// The moment's unit was left out.
    lacks_unit: bool,
}

impl Export {
    fn written(&self, row: &Row, force: usize) -> f64 {
        row.forces[force] * self.layout.signs[row.end][force] / self.units[force / 2].1 + 0.0
    }

    fn write(&self, rows: &[Row]) -> Vec<u8> {
        let mut rows = rows.to_vec();
        rows.sort_by_key(
            |it| if self.layout.by_node { (it.member, it.end, it.case) } else { (it.member, it.case, it.end) },
        );
        match self.order {
            Order::Own => {}
            Order::Reversed => rows.reverse(),
            Order::Shuffled => rows = self.shuffle.iter().map(|&it| rows[it]).collect(),
            Order::ByForce(force, falls) => rows.sort_by(|a, b| {
                let order = self.written(a, force).total_cmp(&self.written(b, force));
                if falls { order.reverse() } else { order }
            }),
        }
        let header =
            if self.lacks_unit { self.layout.header.replace(" in {M}", "") } else { self.layout.header.into() };
        let header =
            header.replace("{F}", self.units[0].0).replace("{M}", if self.lacks_unit { "" } else { self.units[1].0 });
        let line = |row: &Row| {
            (self.layout.row.replace("{member}", &(row.member + 1).to_string()))
                .replace("{node}", &NODES[row.member][row.end].to_string())
                .replace("{case}", &(row.case + 1).to_string())
                .replace("{end}", self.layout.ends[row.end])
                .replace("{forces}", &[0, 1, 2].map(|force| format!("{:.9}", self.written(row, force))).join(";"))
        };
        let mut lines: Vec<String> = [header].into_iter().chain(rows.iter().map(line)).collect();
        if self.has_jotting {
            lines[self.shuffle[0] % 2] += ";;1.35";
        }
        let table = lines.join("\n");
        self.format.map_or(table.clone().into_bytes(), |format| format.write(&table, &[]))
    }
}

fn exports() -> impl Strategy<Value = Export> {
    let by_force = (0..3_usize, any::<bool>()).prop_map(|(force, falls)| Order::ByForce(force, falls));
    let order = prop_oneof![select(&[Order::Own, Order::Reversed, Order::Shuffled][..]), by_force];
    let (shuffle, format) =
        (Just(Vec::from_iter(0..12)).prop_shuffle(), prop::option::weighted(0.75, select(&FORMATS[..])));
    (select(&LAYOUTS[..]), select(&UNITS[..]), order, shuffle, format, any::<bool>(), prop::bool::weighted(0.1))
        .prop_map(|(layout, units, order, shuffle, format, has_jotting, lacks_unit)| {
            // Beside kN, a missing unit rightly means kNm.
            let lacks_unit = lacks_unit && units[0].0 != "kN";
            Export { layout, units, order, shuffle, format, has_jotting, lacks_unit }
        })
}

/// Three members in two combinations. Each member's own weight changes its N a little.
fn models() -> impl Strategy<Value = Vec<Row>> {
    let force = |most: i32| (-most..most).prop_map(|it| f64::from(it) / 100.0);
    prop::collection::vec((force(9000), force(1500), force(500), force(50)), 6).prop_map(|all| {
        let ends = |(i, (n, v, m, weight)): (usize, (f64, f64, f64, f64))| {
            let row = |end: usize, forces| Row { member: i / 2, case: i % 2, end, forces };
            [row(0, [n, v, m]), row(1, [n + weight, v, m + v * LENGTH])]
        };
        all.into_iter().enumerate().flat_map(ends).collect()
    })
}

#[test]
fn forces_come_back_as_they_were_or_as_a_question() {
    let joint = joint("plate");
    for_all(2000, (exports(), models(), 0..3_usize, 0..2_usize), |(export, rows, member, end)| {
        let (bytes, choice) = (export.write(&rows), format!("{}:{}", member + 1, ["start", "end"][end]));
        let read = |choice: &str| import_files(&joint, &[("model", &bytes)], |import| import.pick_member(choice));
        let may_ask_for_start =
            export.layout.ends == NO_ENDS && (export.order != Order::Own || export.layout.row.starts_with("Max"));
        let (position, remarks) = match read(&choice) {
            Err(question) if export.lacks_unit => return assert_says(&question, &["unit"]),
            Err(question) if may_ask_for_start => {
                assert_says(&question, &["Which node is the start"]);
                read(&format!("{choice}:from={}", NODES[member][0])).unwrap()
            }
            outcome => outcome.unwrap(),
        };
        assert!(!remarks.contains("slope"), "{remarks}");
        // The member lies to the right of the joint, which it pulls with N and turns with M. It pushes it down with
        // V where its x runs away from the joint, and up where it runs towards it.
        let acting = |it: &Row| [it.forces[0], if end == 0 { -it.forces[1] } else { it.forces[1] }, it.forces[2]];
        let expected: Vec<_> = rows.iter().filter(|it| (it.member, it.end) == (member, end)).map(acting).collect();
        let forces = |load: &Value| ["n", "v", "m"].map(|key| load[key][0].as_f64().unwrap_or_default());
        let found: Vec<_> = position["loads"].as_array().unwrap().iter().map(forces).collect();
        // The sizes of the units have eight digits, and converted forces six decimals.
        let is_found = |wanted: &[f64; 3]| found.iter().any(|it| (0..3).all(|i| (it[i] - wanted[i]).abs() < 1e-5));
        assert!(
            found.len() == expected.len() && expected.iter().all(is_found),
            "{found:?} for {expected:?}\n{remarks}"
        );
    });
}
