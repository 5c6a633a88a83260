//! Everything on the page whose time grows with the combinations.

use super::{Excerpt, rows};
use crate::drawing::Sketch;
use crate::joints::{Loaded, Prepared};
use crate::project::sizing::{self, Compared, Proposal};
use crate::project::{Outcome, Position, study};
use crate::report::{self, Html, Steps};
use crate::standards::annex::Rules;
use crate::text::{Locale, Message};
use serde::{Deserialize, Serialize};
use std::ops::Range;

/// In combinations of a step joint: as many as are swept within a fraction of a frame.
pub(crate) const LONG: usize = 20_000;

/// `opened` is the id of the check that the user has opened. If there is none, the governing one is shown.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub enum Question {
    Outcome,
    /// For each check, the name of its governing combination.
    GoverningLoads,
    Sketches {
        opened: String,
    },
    Working {
        opened: String,
        locale: Locale,
    },
    /// The groundwork and the tables.
    Findings {
        opened: String,
        locale: Locale,
    },
    /// The utilisation under each of these combinations.
    Rows(Range<usize>),
    /// The table of the combinations that follow from the load cases.
    Derived(Locale),
    /// For this target utilisation.
    Sizes(f64),
    /// The utilisations over the field at this path.
    Chart(String),
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub enum Answer {
    Outcome(Outcome),
    Outcomes(Vec<Outcome>),
    /// By the ids of their checks.
    Loads(Vec<(String, Message)>),
    Sketches(Vec<Sketch>),
    Html(String),
    /// Each row that is switched on, with its utilisation.
    Rows(Vec<(usize, f64)>),
    Sizes(Vec<Offer>),
}

/// A [`Proposal`], with its position taken against the one that was sized.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Offer {
    pub title: Message,
    pub summary: Message,
    pub finding: Message,
    pub position: Option<Excerpt>,
    /// A small picture, and the utilisation.
    pub glance: Option<(Sketch, f64)>,
}

impl Question {
    /// Whether the page would be felt to halt over it. With many load cases, even the position's `effort` takes time to find.
    pub fn is_long(&self, position: &Position, effort: usize) -> bool {
        let sweeps = match self {
            Self::Sizes(_) | Self::Chart(_) => return true,
            // To set a joint up for one row takes as long as to sweep some forty.
            Self::Rows(rows)
                if rows.len().saturating_mul(setting_up(position).max(40 * position.joint.effort())) > LONG =>
            {
                return true;
            }
            Self::Findings { .. } => 4,
            _ => 1,
        };
        effort.saturating_mul(sweeps) > LONG
    }

    /// `outcome` is that of this very position. Without a verdict, it is the only answer.
    pub fn answer(&self, position: &Position, rules: &Rules, outcome: &Outcome) -> Answer {
        self.answer_with(position, position.prepare(rules).ok().as_ref(), outcome)
    }

    pub(crate) fn answer_with(&self, position: &Position, prepared: Option<&Prepared>, outcome: &Outcome) -> Answer {
        let (Ok(verdict), Some(prepared)) = (outcome, prepared) else { return Answer::Outcome(outcome.clone()) };
        let chosen = |opened: &str| verdict.check(opened).or(verdict.governing());
        match self {
            Self::Outcome => Answer::Outcome(outcome.clone()),
            Self::GoverningLoads => Answer::Loads(
                verdict.checks.iter().filter_map(|it| Some((it.id.clone(), prepared.load_of(it)?))).collect(),
            ),
            Self::Sketches { opened } => Answer::Sketches(prepared.sketches(verdict, chosen(opened))),
            Self::Working { opened, locale } => Answer::Html(Html::of(*locale, |html| {
                let Some(check) = verdict.check(opened) else { return };
                let mut steps = Steps::default();
                steps.write(html, &prepared.working(check), Some(check));
                steps.legend(html.element("p class=\"aside\"", report::UNITS), position);
            })),
            Self::Findings { opened, locale } => Answer::Html(Html::of(*locale, |html| {
                if let Some((title, working)) = prepared.groundwork() {
                    Steps::default().write(html.element("h2", title), &working, None);
                }
                prepared.tables(verdict, chosen(opened)).iter().for_each(|table| html.titled_table("h2", table));
            })),
            Self::Rows(range) => {
                let entered = position.joint.loads().map_or(0, |loads| loads.rows());
                Answer::Rows(rows::utilisations(prepared, verdict, range.start..range.end.min(entered)))
            }
            Self::Derived(locale) => {
                Answer::Html(Html::of(*locale, |html| html.titled_table("h3", &rows::derived(prepared, verdict))))
            }
            Self::Sizes(target) => Answer::Sizes(
                sizing::proposals_of(position, prepared, *target).into_iter().map(|it| offer(it, position)).collect(),
            ),
            Self::Chart(path) => Answer::Sketches(
                study::chart(position, &prepared.rules, verdict, path).iter().map(|it| it.sketch()).collect(),
            ),
        }
    }
}

/// What it takes to validate, derive and sweep a position, in combinations of a step joint.
pub(crate) fn effort(position: &Position) -> usize {
    const SETTING_UP: usize = 1000;
    let (joint, entered) = (&position.joint, position.joint.loads().map_or(0, |loads| loads.rows()));
    let combinations = joint.combinations();
    // To derive a combination takes about as long as to check one for each of its cases.
    let deriving = (combinations - entered) * joint.cases().len();
    [combinations.saturating_mul(joint.effort()), deriving, setting_up(position)]
        .into_iter()
        .fold(SETTING_UP, usize::saturating_add)
}

fn setting_up(position: &Position) -> usize {
    position.joint.design().loaded().map_or(0, Loaded::setting_up)
}

fn offer((Proposal { title, summary, position, finding }, glance): Compared, base: &Position) -> Offer {
    Offer { title, summary, finding, glance, position: position.and_then(|sized| Excerpt::of(&sized, base)) }
}
