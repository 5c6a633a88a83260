//! The records of an .xls ([MS-XLS] 2.1.4).

const BEGIN: u64 = 0x0809;
const END: u64 = 0x000a;
const SHEET: u64 = 0x0085;

/// The type and the body of each.
fn records(mut stream: &[u8]) -> impl Iterator<Item = (u64, &[u8])> {
    std::iter::from_fn(move || {
        let (kind, length) = (number(stream, 0, 2), number(stream, 2, 2) as usize);
        let (body, rest) = stream.get(4..)?.split_at_checked(length)?;
        stream = rest;
        Some((kind, body))
    })
}

/// The stream from the start of each sheet on. `None` where that lies beyond its end.
pub fn sheets(stream: &[u8]) -> impl Iterator<Item = Option<&[u8]>> {
    let listed = records(stream).take_while(|it| it.0 != END).filter(|it| it.0 == SHEET);
    listed.map(|(_, body)| stream.get(number(body, 0, 4) as usize..))
}

/// With those of the charts in it.
pub fn of_sheet(sheet: &[u8]) -> impl Iterator<Item = (u64, &[u8])> {
    let mut depth = 0;
    records(sheet).take_while(move |&(kind, _)| {
        depth += i32::from(kind == BEGIN) - i32::from(kind == END);
        kind != END || depth > 0
    })
}

/// Little-endian; zero beyond the end.
pub fn number(bytes: &[u8], at: usize, length: usize) -> u64 {
    bytes.iter().skip(at).take(length).rev().fold(0, |number, &byte| number << 8 | u64::from(byte))
}
