//! The flags that replace a position's loads by those of tables.

use clap::builder::{PossibleValuesParser, TypedValueParser};
use holzfuge::form::Choice;
use holzfuge::import::{DecimalMark, Import, Imported, Intake, TableFile};
use holzfuge::loads::Treatment;
use holzfuge::project::{Encoding, Position, Project};
use holzfuge::standards::actions::Action;
use holzfuge::standards::duration::Duration;
use holzfuge::text::{Lang, Message};
use std::path::{Path, PathBuf};

#[derive(clap::Args)]
#[group(skip)]
#[command(next_help_heading = "Load tables")]
pub struct Loads {
    /// Replace a position's loads by those of this CSV, TSV, .xlsx, .xls or .ods file; may be repeated
    #[arg(long, value_name = "TABLE")]
    loads: Vec<PathBuf>,
    /// The position that --loads is for [default: the first]
    #[arg(long, value_name = "NAME", requires = "loads")]
    position: Option<String>,
    /// The sheet to read, with * for any text; may be repeated [default: the only one that holds forces]
    #[arg(long, value_name = "NAME", requires = "loads")]
    sheet: Vec<String>,
    /// The encoding of a text table [default: Unicode, or else windows-1252]
    #[arg(long, requires = "loads", ignore_case = true, value_parser = choice::<Encoding>())]
    encoding: Option<Encoding>,
    /// The member to take from a frame program's export, as in 4, 4:start, 4:from=NODE or sill=7:end:mirrored; one for each part
    #[arg(long, value_name = "[PART=]MEMBER[:END]", requires = "loads")]
    member: Vec<String>,
    /// The load duration, for a table that has none, or for the cases of this name; may be repeated
    #[arg(long, value_name = "[NAME=]DURATION", requires = "loads", value_parser = duration)]
    duration: Vec<(Option<String>, Duration)>,
    /// The action of a load case, as in G=permanent or 'W*=wind:sides'; may be repeated
    #[arg(long, value_name = "CASE=ACTION[:GROUP]", requires = "loads", value_parser = action)]
    action: Vec<(String, Action, Option<String>)>,
    /// Take the rows that the export calls load cases as design values
    #[arg(long, requires = "loads", conflicts_with = "action")]
    factored: bool,
    /// Leave out the rows that the export calls load cases
    #[arg(long, requires = "loads", conflicts_with_all = ["action", "factored"])]
    skip_cases: bool,
    /// Assign a column, by heading or letter, as in Vy=v.0 or D=strut:kip; may be repeated
    #[arg(long, value_name = "COLUMN=ROLE[:UNIT]", requires = "loads", value_parser = pair)]
    column: Vec<(String, String)>,
    /// Leave out a column, by heading or letter; may be repeated
    #[arg(long, value_name = "COLUMN", requires = "loads")]
    ignore: Vec<String>,
    /// The table's decimal mark, where its numbers leave it open
    #[arg(long, requires = "loads", value_parser = choice::<DecimalMark>())]
    decimal_mark: Option<DecimalMark>,
    /// Flip the sign of this force (such as strut or m) in the table; may be repeated
    #[arg(long, value_name = "FORCE", requires = "loads")]
    flip: Vec<String>,
    /// Take over the table's grades and sections too
    #[arg(long, requires = "loads")]
    sections: bool,
    /// Take what the members of a node leave out of balance as an outer load on it
    #[arg(long, requires = "loads")]
    residual: bool,
}

/// The English words with which a refusal asks for a choice, and the flags that make it.
const REMEDIES: &[(&str, &str)] = &[
    ("several members", "--member ID"),
    ("Choose a member", "--member PART=ID"),
    ("Choose the member", "--member ID:start, --member ID:end"),
    ("hoose the start node", "--member ID:from=NODE"),
    ("Mirror the one", "--member ID:mirrored"),
    ("Choose a duration", "--duration short"),
    ("duration is missing for", "--duration NAME=short"),
    ("Give each an action", "--action CASE=ACTION, --factored, --skip-cases"),
    ("Assign ", "--column COLUMN=FORCE, --ignore COLUMN"),
    ("Choose the unit", "--column COLUMN=FORCE:UNIT"),
    ("take the residual", "--residual"),
    ("as positive in", "--flip FORCE"),
    ("Flip the sign of one", "--flip FORCE"),
    ("Choose the decimal mark", "--decimal-mark"),
    ("sheets hold", "--sheet NAME"),
    ("No sheet seems", "--sheet NAME"),
    ("A hidden sheet", "--sheet NAME"),
    ("encoding is doubtful", "--encoding"),
];

pub fn choice<C: Choice + Send + Sync>() -> impl TypedValueParser<Value = C> {
    PossibleValuesParser::new(C::ALL.iter().map(|choice| choice.key())).try_map(|key| chosen::<C>(&key))
}

fn chosen<C: Choice>(key: &str) -> Result<C, String> {
    let keys = || C::ALL.iter().map(|choice| choice.key()).collect::<Vec<_>>().join(", ");
    C::from_key(&key.to_ascii_lowercase()).ok_or_else(|| format!("possible values: {}", keys()))
}

fn pair(text: &str) -> Result<(String, String), String> {
    text.rsplit_once('=').map(|(name, value)| (name.into(), value.into())).ok_or_else(|| "an = is missing".into())
}

fn duration(text: &str) -> Result<(Option<String>, Duration), String> {
    let (name, key) = pair(text).map_or((None, text.into()), |(name, key)| (Some(name), key));
    Ok((name, chosen(&key)?))
}

fn action(text: &str) -> Result<(String, Action, Option<String>), String> {
    let (name, value) = pair(text)?;
    let (key, group) = value.split_once(':').map_or((&*value, None), |(key, group)| (key, Some(group.into())));
    Ok((name, chosen(key)?, group))
}

impl Loads {
    /// Returns the reader's remarks, or its refusals.
    pub fn replace(
        &self,
        project: &mut Project,
        lang: Lang,
        read: fn(&Path) -> Result<Vec<u8>, Message>,
    ) -> Result<Vec<String>, Vec<String>> {
        let line = |place: &str, message: &Message| {
            let remedy = REMEDIES.iter().find(|it| message.plain(Lang::En).contains(it.0));
            format!("{place}{}{}", message.plain(lang), remedy.map(|it| format!(" [{}]", it.1)).unwrap_or_default())
        };
        let place = match &self.loads[..] {
            [] => return Ok(Vec::new()),
            [only] => format!("{}: ", only.display()),
            _ => String::new(),
        };
        let lines = |messages: Vec<Message>| messages.iter().map(|message| line(&place, message)).collect::<Vec<_>>();
        let index = project.index_of(self.position.as_deref()).map_err(|fault| lines(vec![fault]))?;
        let file = |path: &PathBuf| {
            let name = path.file_name().unwrap_or_default().to_string_lossy();
            let file = read(path).and_then(|bytes| quietly(|| TableFile::read(&name, &bytes)));
            file.map_err(|fault| vec![line(&format!("{}: ", path.display()), &fault)])
        };
        let files = self.loads.iter().map(file).collect::<Result<_, _>>()?;
        let import = self.open(files, &project.positions[index]).map_err(|fault| lines(vec![fault]))?;
        let Imported { position, remarks, .. } = import.read().map_err(lines)?;
        project.positions[index] = position.into();
        Ok(lines(remarks))
    }

    fn open(&self, files: Vec<TableFile>, position: &Position) -> Result<Import, Message> {
        let mut intake = Intake::new(files);
        (intake.sheets, intake.encoding) = (self.sheet.clone(), self.encoding);
        let recalls =
            self.member.is_empty() && self.column.is_empty() && self.flip.is_empty() && self.action.is_empty();
        if recalls {
            intake.recall(position);
        }
        let mut import = intake.open(position)?;
        if recalls {
            import.recall();
        }
        (import.decimal_mark, import.take_sections) = (self.decimal_mark, self.sections);
        self.column.iter().try_for_each(|(column, role)| import.assign(column, role))?;
        self.ignore.iter().try_for_each(|column| import.ignore(column))?;
        self.member.iter().try_for_each(|member| import.pick_member(member))?;
        self.flip.iter().try_for_each(|force| import.flip(force))?;
        self.action.iter().try_for_each(|(name, action, group)| import.set_action(name, *action, group.as_deref()))?;
        if self.factored || self.skip_cases {
            import.treat_load_cases(if self.factored { Treatment::Factored } else { Treatment::Omitted });
        }
        if self.residual {
            import.take_residual();
        }
        if !self.duration.is_empty() {
            import.forget_durations();
        }
        for (name, duration) in &self.duration {
            match name {
                Some(name) => import.set_duration(name, *duration)?,
                None => import.duration = Some(*duration),
            }
        }
        Ok(import)
    }
}

/// The workbook reader turns calamine's panics over a damaged file into a refusal, which says all there is to say.
fn quietly<T>(work: impl FnOnce() -> T) -> T {
    let hook = std::panic::take_hook();
    std::panic::set_hook(Box::new(|_| {}));
    let result = work();
    std::panic::set_hook(hook);
    result
}
