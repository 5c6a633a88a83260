//! The command line, for batch runs and regression checks.

mod loads;
mod meter;
mod paper;

use chrono::Datelike;
use clap::{Parser, Subcommand};
use holzfuge::form::Choice;
use holzfuge::formula::Unit;
use holzfuge::progress;
use holzfuge::project::file::{self, SIZE_LIMIT};
use holzfuge::project::results::{self, governing_loads};
use holzfuge::project::{Position, Project};
use holzfuge::report::{DrawingFormat, Printing, verdict_words, workshop_file};
use holzfuge::text::{Lang, Locale, Message};
use holzfuge::verdict::{State, Verdict};
use std::io::{Read, Write};
use std::path::{Path, PathBuf};
use std::process::ExitCode;

/// Timber connections to Eurocode 5.
#[derive(Parser)]
#[command(name = "holzfuge", version)]
struct Arguments {
    #[command(subcommand)]
    command: Command,
}

#[derive(Subcommand)]
enum Command {
    /// Checks every position of a project file.
    ///
    /// Exit status 0: all pass. 1: something fails. 2: bad input.
    Check(Box<Check>),
    /// Writes the workshop sheet of a position to standard output.
    ///
    /// Exit status 0: it is written. 2: bad input.
    Draw(Draw),
    /// Writes the report to standard output, as one HTML file to print from a browser.
    ///
    /// Exit status 0: all pass. 1: something fails, as the report says. 2: bad input.
    Report(Report),
}

#[derive(clap::Args)]
struct Report {
    /// The project file
    file: PathBuf,
    /// The position to print [default: all]
    #[arg(long, value_name = "NAME")]
    position: Option<String>,
    /// Where the page is hosted, for the link back [default: no link]
    #[arg(long, value_name = "URL", value_parser = web_address)]
    address: Option<String>,
    /// The language of messages, and of the report unless the project sets one
    #[arg(long, default_value = "en", value_parser = ["de", "en"])]
    lang: String,
}

fn web_address(text: &str) -> Result<String, &'static str> {
    let is_web = ["https://", "http://"].iter().any(|scheme| text.starts_with(scheme)) && !text.contains('#');
    is_web.then(|| text.to_owned()).ok_or("it must start with https:// or http://, and hold no #")
}

#[derive(clap::Args)]
struct Draw {
    /// The project file
    file: PathBuf,
    /// DXF is 1:1 in mm; SVG is to a common scale
    #[arg(long, value_parser = loads::choice::<DrawingFormat>())]
    format: DrawingFormat,
    /// The position to draw [default: the first that has a workshop sheet]
    #[arg(long, value_name = "NAME")]
    position: Option<String>,
    /// The language of the sheet and of messages
    #[arg(long, default_value = "en", value_parser = ["de", "en"])]
    lang: String,
}

#[derive(clap::Args)]
struct Check {
    /// The project file
    file: PathBuf,
    /// Print the results as JSON
    #[arg(long)]
    json: bool,
    /// Print the results as CSV
    #[arg(long, conflicts_with = "json")]
    csv: bool,
    #[command(flatten)]
    loads: loads::Loads,
    /// The language of messages
    #[arg(long, default_value = "en", value_parser = ["de", "en"])]
    lang: String,
}

fn main() -> ExitCode {
    let done = match Arguments::parse().command {
        Command::Check(check) => check.run(Lang::from_tag(&check.lang)),
        Command::Draw(draw) => draw.run(Lang::from_tag(&draw.lang)).map(|sheet| (sheet, true)),
        Command::Report(report) => report.run(Lang::from_tag(&report.lang)),
    };
    match done {
        Ok((output, passed)) => match std::io::stdout().write_all(output.as_bytes()) {
            Err(error) if error.kind() != std::io::ErrorKind::BrokenPipe => refuse(&[error.to_string()]),
            _ => ExitCode::from(u8::from(!passed)),
        },
        Err(faults) => refuse(&faults),
    }
}

fn tell(lines: &[String]) {
    for line in lines {
        eprintln!("holzfuge: {}", printable(line));
    }
}

fn refuse(faults: &[String]) -> ExitCode {
    tell(faults);
    ExitCode::from(2)
}

impl Check {
    /// The output, and whether all positions pass.
    fn run(&self, lang: Lang) -> Result<(String, bool), Vec<String>> {
        let in_file = |path: &Path, reasons: &[Message]| {
            reasons.iter().map(|it| format!("{}: {}", path.display(), it.plain(lang))).collect::<Vec<_>>()
        };
        let mut project =
            read(&self.file).and_then(|bytes| file::read(&bytes)).map_err(|it| in_file(&self.file, &[it]))?;
        tell(&self.loads.replace(&mut project, lang, read)?);
        let verdicts = meter::shown(lang, || evaluate(&project, lang))?;
        let passed = verdicts.iter().all(Verdict::passed);
        if self.csv {
            return Ok((
                results::csv(project.positions.iter().map(|position| &**position).zip(&verdicts), lang),
                passed,
            ));
        }
        let pairs = project.positions.iter().zip(verdicts);
        if self.json {
            let positions: Vec<_> = pairs.map(|(position, verdict)| results::json(position, &verdict, lang)).collect();
            let output = serde_json::json!({ "version": holzfuge::VERSION, "passed": passed, "positions": positions });
            return Ok((format!("{output:#}\n"), passed));
        }
        let texts: Vec<_> =
            pairs.map(|(position, verdict)| describe(position, verdict, project.locale(lang))).collect();
        Ok((texts.join("\n"), passed))
    }
}

impl Draw {
    fn run(&self, lang: Lang) -> Result<String, Vec<String>> {
        let in_file = |reason: Message| vec![format!("{}: {}", self.file.display(), reason.plain(lang))];
        let project = read(&self.file).and_then(|bytes| file::read(&bytes)).map_err(in_file)?;
        let first = project.positions.iter().position(|it| it.joint.kind().has_workshop());
        let index =
            first.filter(|_| self.position.is_none()).map_or_else(|| project.index_of(self.position.as_deref()), Ok);
        let index = index.map_err(in_file)?;
        let position = &project.positions[index];
        let named = |text: Message| file::in_position(index, &position.name, text).plain(lang);
        let verdict = meter::shown(lang, || project.evaluate(position))
            .map_err(|all| Vec::from_iter(all.iter().map(|it| named(located(it)))))?;
        let sheet = workshop_file(&project, position, &verdict, self.format, lang).map_err(in_file)?;
        if !verdict.passed() {
            tell(&[named(verdict_words(&Ok(verdict)))]);
        }
        Ok(sheet)
    }
}

impl Report {
    /// The file, and whether all its positions pass.
    fn run(&self, lang: Lang) -> Result<(String, bool), Vec<String>> {
        let in_file = |reason: Message| vec![format!("{}: {}", self.file.display(), reason.plain(lang))];
        let mut project = read(&self.file).and_then(|bytes| file::read(&bytes)).map_err(in_file)?;
        if self.position.is_some() {
            project = project.only(project.index_of(self.position.as_deref()).map_err(in_file)?);
        }
        let verdicts = meter::shown(lang, || evaluate(&project, lang))?;
        let passed = verdicts.iter().all(Verdict::passed);
        let today = chrono::Local::now();
        let printing = Printing {
            project: &project,
            lang,
            date: (today.year_ce().1, today.month(), today.day()),
            address: self.address.as_deref().unwrap_or_default(),
        };
        let outcomes = Vec::from_iter(verdicts.into_iter().map(Ok).enumerate());
        Ok((paper::file(&project, lang, &meter::shown(lang, || printing.report(&outcomes))), passed))
    }
}

/// Reads no more than it takes to see that a file is too large.
fn read(path: &Path) -> Result<Vec<u8>, Message> {
    let mut bytes = Vec::new();
    let done = std::fs::File::open(path).and_then(|file| file.take(SIZE_LIMIT as u64 + 1).read_to_end(&mut bytes));
    done.map(|_| bytes).map_err(|error| error.to_string().into())
}

fn evaluate(project: &Project, lang: Lang) -> Result<Vec<Verdict>, Vec<String>> {
    let mut faults: Vec<String> = project.problems().iter().map(|it| located(it).plain(lang)).collect();
    if project.positions.is_empty() {
        faults.push(file::no_positions().plain(lang));
    }
    let mut verdicts = Vec::new();
    if faults.is_empty() {
        for (i, position) in project.positions.iter().enumerate() {
            progress::at_position(i, project.positions.len());
            match position.evaluate(&project.rules()) {
                Ok(verdict) => verdicts.push(verdict),
                Err(problems) => faults
                    .extend(problems.iter().map(|it| file::in_position(i, &position.name, located(it)).plain(lang))),
            }
        }
    }
    if faults.is_empty() { Ok(verdicts) } else { Err(faults) }
}

/// The message, with the field's name in the file.
fn located(problem: &holzfuge::form::Problem) -> Message {
    let path = (!problem.path.is_empty()).then(|| format!("[{}]", problem.path).into());
    Message::list([problem.message()].into_iter().chain(path).collect(), " ")
}

fn describe(position: &Position, verdict: Verdict, locale: Locale) -> String {
    let mark = |good: bool| if good { '✓' } else { '✗' };
    let (mut lines, load_of) = (Vec::new(), governing_loads(position, &verdict));
    for check in &verdict.checks {
        let utilisation = Unit::Utilisation.figure(check.utilisation).plain(locale);
        let load = load_of(check).map(|load| format!(" ({load})")).unwrap_or_default();
        lines.push(format!(
            "  {} {utilisation:>6}  {:<18} {}{load}",
            mark(check.passed()),
            check.id,
            check.title.plain(locale)
        ));
    }
    lines.extend(verdict.conditions.iter().map(|it| format!("  {} {}", mark(it.holds), it.text.plain(locale))));
    for entry in &verdict.reach.scope {
        let label = match (&entry.state, locale.lang) {
            (State::Open(_), Lang::De) => "Nicht nachgewiesen",
            (State::Open(_), Lang::En) => "Not checked",
            (State::Elsewhere(_), Lang::De) => "Anderswo nachgewiesen",
            (State::Elsewhere(_), Lang::En) => "Verified elsewhere",
            _ => continue,
        };
        lines.push(format!("  {label}: {} [{}]", entry.text().plain(locale), entry.id));
    }
    lines.extend(verdict.reach.limits().map(|it| format!("  {}", it.plain(locale))));
    lines.extend(
        verdict.notes.iter().map(|it| format!("  {}: {}", it.kind.label().get(locale.lang), it.text.plain(locale))),
    );
    lines.insert(0, format!("{}: {}", position.title().plain(locale), verdict_words(&Ok(verdict)).plain(locale)));
    lines.iter().map(|line| printable(line) + "\n").collect()
}

/// A name must not steer the terminal or start a line of its own.
fn printable(text: &str) -> String {
    text.replace(char::is_control, " ")
}
