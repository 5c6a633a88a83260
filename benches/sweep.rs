//! The sweep over combinations: against a plain loop, and as their number grows.

#[cfg(not(target_arch = "wasm32"))]
mod native {
    use criterion::{BenchmarkId, Criterion};
    use holzfuge::form::Choice;
    use holzfuge::joints::step::StepJoint;
    use holzfuge::joints::{AnyJoint, Kind};
    use holzfuge::loads::Case;
    use holzfuge::project::import::Import;
    use holzfuge::project::{Position, Project, file};
    use holzfuge::standards::annex::Rules;
    use holzfuge::standards::duration::Duration;
    use holzfuge::text::Lang;
    use std::hint::black_box;
    use std::process::Command;

    /// The example of a kind, its first combination repeated with scattered forces and durations.
    fn position(kind: Kind, rows: usize) -> Position {
        let mut position = Position::example(kind, Lang::En);
        let columns = position.joint.shown_columns();
        let loads = position.joint.loads_mut().unwrap();
        let first: Vec<f64> = columns.iter().map(|column| loads.force(0, column.slot)).collect();
        loads.clear();
        let mut seed = 1_u64;
        let mut random = || {
            seed = seed.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1);
            (seed >> 40) as f64 / f64::from(1 << 24)
        };
        for row in 0..rows {
            loads.push(Case::new(format!("LK {row}"), Duration::ALL[(random() * 6.0) as usize]));
            let scale = random();
            for (column, force) in columns.iter().zip(&first) {
                let scatter = if column.optional { 20.0 * random() - 10.0 } else { 0.0 };
                loads.set_force(row, column.slot, ((force * scale + scatter) * 100.0).round() / 100.0);
            }
        }
        position
    }

    /// The example's eight checks with every constant worked out beforehand, and nothing generic.
    fn plain_loop(joint: &StepJoint, unit: &[f64; 7]) -> [(f64, usize); 8] {
        let (sin, cos) = 40_f64.to_radians().sin_cos();
        let (area, modulus) = (147.0 * 200.0, 147.0 * 200.0 * 200.0 / 6.0);
        let [face, end, k_cr, strut_axial, strut_bending, k_y, k_z] = *unit;
        let factors = [0.6, 0.7, 0.8, 0.9, 1.0, 1.1].map(|k_mod| k_mod / 1.3);
        let mut peaks = [(f64::NEG_INFINITY, 0); 8];
        for (row, load) in joint.loads.iter().enumerate().filter(|(_, load)| load.case.enabled) {
            let k = factors[load.case.duration as usize];
            let (s, n, v, m) = (load.forces.strut * 1e3, load.forces.n * 1e3, load.forces.v * 1e3, load.forces.m * 1e6);
            let bending = |n: f64, m: f64| {
                let moment = m.abs().max((m - n * 20.0).abs()) / modulus / (24.0 * k);
                moment + if n >= 0.0 { n / area / (14.5 * k) } else { (n / area / (21.0 * k)).powi(2) }
            };
            let (axial, flexure) = (s / (strut_axial * k), s / (strut_bending * k));
            let utilisations = [
                s / (face * k),
                s * cos / (end * k),
                bending(n, m).max(bending(n + s * cos, m - s * cos * 100.0)),
                1.5 * v.abs().max((v - s * sin).abs()) / (k_cr * area * 4.0 * k),
                axial / k_y + flexure,
                axial / k_z + flexure * flexure,
                axial * axial + flexure,
                axial / k_z + 0.7 * flexure,
            ];
            for (peak, utilisation) in peaks.iter_mut().zip(utilisations) {
                if utilisation > peak.0 {
                    *peak = (utilisation, row);
                }
            }
        }
        peaks
    }

    fn against_a_plain_loop(criterion: &mut Criterion) {
        let (position, rules) = (position(Kind::Step, 10_000), Rules::default());
        let AnyJoint::Step(joint) = &position.joint else { unreachable!() };
        let verdict = position.evaluate(&rules).unwrap();
        let value = |id: &str, symbol: &str| {
            position.joint.working(&rules, verdict.check(id).unwrap()).value_of(symbol).unwrap()
        };
        let face = value("face", "S_1,Rd") / value("face", "k_mod") * 1.3;
        let unit = [
            face,
            160.0 * 0.5 * 4.0 * 300.0,
            0.5,
            25_600.0 * 21.0,
            160.0 * 25_600.0 / 6.0 * 24.0 / 60.0,
            value("strut_y", "k_c,y"),
            value("strut_z", "k_c,z"),
        ];
        for ((plain, row), check) in plain_loop(joint, &unit).into_iter().zip(&verdict.checks) {
            assert!(
                (plain - check.utilisation).abs() < 1e-9 && Some(row) == check.load,
                "the loops differ in {}",
                check.id
            );
        }
        let mut group = criterion.benchmark_group("step_10000");
        group.bench_function("sweep", |bencher| bencher.iter(|| black_box(joint).peaks(&rules)));
        group.bench_function("plain_loop", |bencher| bencher.iter(|| plain_loop(black_box(joint), black_box(&unit))));
    }

    fn growth(criterion: &mut Criterion) {
        let mut group = criterion.benchmark_group("growth");
        group.sample_size(20);
        for rows in [10_000, 100_000] {
            for kind in [Kind::Step, Kind::Dowel, Kind::Diaphragm, Kind::Screwed, Kind::Support, Kind::Hole] {
                let position = position(kind, rows);
                group.bench_function(BenchmarkId::new(kind.key(), rows), |bencher| {
                    bencher.iter(|| position.evaluate(&Rules::default()).unwrap())
                });
            }
            let step = position(Kind::Step, rows);
            let saved = file::write(&Project { positions: vec![step.clone().into()], ..Project::default() });
            // In a new process, as a file is read once. In a loop, the small one would stay in the processor's cache.
            let copy = tempfile::NamedTempFile::new().unwrap();
            std::fs::write(&copy, saved).unwrap();
            let check = || Command::new(env!("CARGO_BIN_EXE_holzfuge")).arg("check").arg(copy.path()).output().unwrap();
            assert!(check().stderr.is_empty());
            group.bench_function(BenchmarkId::new("check_file", rows), |bencher| bencher.iter(check));
            let lines = (0..rows).map(|row| format!("LK {row};kurz;{},5;10;20;90\n", row % 300));
            let table: String = ["Name;KLED;Strebe;N;M;V\n".to_owned()].into_iter().chain(lines).collect();
            let read = || Import::from_file(table.as_bytes(), &step).unwrap().read().unwrap();
            group.bench_function(BenchmarkId::new("read_table", rows), |bencher| bencher.iter(read));
        }
    }

    /// A moment on a square grid of dowels through two plates, where every fastener has its own force.
    fn fasteners_times_combinations(criterion: &mut Criterion) {
        let mut group = criterion.benchmark_group("connection");
        group.sample_size(10);
        for (side, rows) in [(5, 1000), (5, 10_000), (10, 1000), (20, 1000)] {
            let mut position = position(Kind::Connection, rows);
            let (count, reach) = (side.to_string(), (120 * side).to_string());
            let sizes =
                ["members.0.height", "members.0.end", "members.1.height", "members.1.end"].map(|path| (path, &reach));
            for (path, typed) in [("group.rows", &count), ("group.per_row", &count)].into_iter().chain(sizes) {
                position.edit(path, typed).unwrap();
            }
            // The moment grows with the group, or it would be noise there.
            let moment = position.joint.columns().into_iter().find(|column| column.key == "m.0").unwrap().slot;
            let (loads, growth) = (position.joint.loads_mut().unwrap(), f64::from(side / 5).powi(3));
            (0..rows).for_each(|row| loads.set_force(row, moment, growth * loads.force(row, moment)));
            group.bench_function(BenchmarkId::new(format!("{}_fasteners", side * side), rows), |bencher| {
                bencher.iter(|| position.evaluate(&Rules::default()).unwrap())
            });
        }
    }

    /// Five members, each with its own V and M.
    fn node(criterion: &mut Criterion) {
        let node = |side: usize, rows: usize| {
            let mut position = position(Kind::Node, rows);
            position.edit("members.add", "").unwrap();
            for k in 0..5 {
                let sizes = [("group.rows", side), ("group.per_row", side), ("height", 60 * side + 100)];
                sizes
                    .iter()
                    .for_each(|(name, it)| position.edit(&format!("members.{k}.{name}"), &it.to_string()).unwrap());
            }
            position
        };
        let mut group = criterion.benchmark_group("node");
        group.sample_size(10);
        for (side, rows) in [(3, 100), (3, 1000), (3, 10_000), (6, 1000), (12, 1000)] {
            let position = node(side, rows);
            group.bench_function(BenchmarkId::new(format!("{}_fasteners", 5 * side * side), rows), |bencher| {
                bencher.iter(|| position.evaluate(&Rules::default()).unwrap())
            });
        }
    }

    pub fn run() {
        let seconds = std::time::Duration::from_secs;
        let mut criterion =
            Criterion::default().warm_up_time(seconds(1)).measurement_time(seconds(2)).configure_from_args();
        against_a_plain_loop(&mut criterion);
        growth(&mut criterion);
        fasteners_times_combinations(&mut criterion);
        node(&mut criterion);
        criterion.final_summary();
    }
}

fn main() {
    #[cfg(not(target_arch = "wasm32"))]
    native::run();
}
