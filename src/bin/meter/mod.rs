//! A line on the terminal for work that takes a while. Ctrl+C stops it: nothing has been written by then.

use holzfuge::progress::{self, Progress};
use holzfuge::text::Lang;
use std::io::IsTerminal;
use std::time::{Duration, Instant};

const FIRST: Duration = Duration::from_secs(1);
const EVERY: Duration = Duration::from_millis(250);
const CLEAR_LINE: &str = "\r\u{1b}[K";

/// Nothing goes to a file or a pipe.
pub fn shown<T>(lang: Lang, work: impl FnOnce() -> T) -> T {
    if !std::io::stderr().is_terminal() {
        return work();
    }
    let (start, mut due) = (Instant::now(), FIRST);
    let stop = if lang == Lang::De { "Strg+C bricht ab" } else { "Ctrl+C stops" };
    let show = move |progress: Progress| {
        if start.elapsed() >= due {
            due = start.elapsed() + EVERY;
            eprint!("{CLEAR_LINE}holzfuge: {}, {} s ({stop})", progress.words().plain(lang), start.elapsed().as_secs());
        }
    };
    let result = progress::observed(show, work);
    if start.elapsed() >= FIRST {
        eprint!("{CLEAR_LINE}");
    }
    result
}
