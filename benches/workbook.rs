//! Reading a sheet of 10,000 and of 100,000 rows: time, and peak memory.

#[cfg(not(target_arch = "wasm32"))]
#[path = "../tests/native/exports/xlsx.rs"]
mod xlsx;

#[cfg(not(target_arch = "wasm32"))]
mod native {
    use crate::xlsx;
    use criterion::{BenchmarkId, Criterion, Throughput};
    use holzfuge::joints::Kind;
    use holzfuge::project::Position;
    use holzfuge::project::import::Import;
    use holzfuge::standards::duration::Duration;
    use holzfuge::text::Lang;
    use std::process::Command;

    /// With this variable, the program reads that one file and prints its peak memory.
    const PROBE: &str = "HOLZFUGE_BENCH_FILE";

    /// In SAF's layout: one member at two stations, so that every row is taken.
    fn table(rows: usize) -> String {
        let head = "Result on;Member;Result for;Load combination;Section at [m];Index;N [kN];Vy [kN];Vz [kN];Mx [kNm];My [kNm];Mz [kNm]\n";
        let row = |i: usize| {
            let (n, v) = ((i * 7919 % 5000) as f64 / -100.0, (i * 31 % 80) as f64 / 100.0);
            format!("On beam;S1;Load combination;CO{};{};{};{n};0;{v};0;0.05;0\n", i / 2, i % 2 * 3, i % 2 + 1)
        };
        [head.to_owned()].into_iter().chain((0..rows).map(row)).collect()
    }

    /// From the file's bytes to the position. Returns the number of its combinations.
    fn read(bytes: &[u8]) -> usize {
        let mut import = Import::from_file(bytes, &Position::example(Kind::Step, Lang::En)).unwrap();
        import.duration = Some(Duration::Short);
        import.read().unwrap().rows.len()
    }

    /// Linux keeps the most that a process has ever held.
    fn peak_memory() -> Option<String> {
        let status = std::fs::read_to_string("/proc/self/status").ok()?;
        Some(status.lines().find_map(|line| line.strip_prefix("VmHWM:"))?.trim().into())
    }

    fn peak_memory_for(bytes: &[u8]) -> String {
        let file = tempfile::NamedTempFile::new().unwrap();
        std::fs::write(&file, bytes).unwrap();
        let output = Command::new(std::env::current_exe().unwrap()).env(PROBE, file.path()).output().unwrap();
        assert!(output.status.success());
        String::from_utf8(output.stdout).unwrap()
    }

    pub fn run() {
        if let Some(path) = std::env::var_os(PROBE) {
            read(&std::fs::read(path).unwrap());
            return print!("{}", peak_memory().unwrap_or_else(|| "not known on this system".into()));
        }
        let mut criterion = Criterion::default().configure_from_args();
        let mut group = criterion.benchmark_group("read_a_sheet");
        group
            .sample_size(10)
            .sampling_mode(criterion::SamplingMode::Flat)
            .warm_up_time(std::time::Duration::from_secs(1));
        for rows in [10_000, 100_000] {
            let text = table(rows);
            let workbook = xlsx::archive(&xlsx::parts(&[("ResultInternalForce1D", &xlsx::rows(&text))]));
            for (format, bytes) in [("xlsx", &workbook[..]), ("csv", text.as_bytes())] {
                assert_eq!(read(bytes), rows);
                println!("read_a_sheet/{format}/{rows}: {} bytes, peak memory {}", bytes.len(), peak_memory_for(bytes));
                group.throughput(Throughput::Elements(rows as u64));
                group.bench_function(BenchmarkId::new(format, rows), |bencher| bencher.iter(|| read(bytes)));
            }
        }
        group.finish();
        criterion.final_summary();
    }
}

fn main() {
    #[cfg(not(target_arch = "wasm32"))]
    native::run();
}
