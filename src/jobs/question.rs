//! Everything on the page whose time grows with the combinations.

use super::{Excerpt, rows};
use crate::drawing::Sketch;
use crate::project::sizing::{self, Proposal};
use crate::project::{Outcome, Position, study};
use crate::report::{self, Html, Steps};
use crate::standards::annex::Rules;
use crate::text::{Locale, Message};
use crate::verdict::Verdict;
use serde::{Deserialize, Serialize};
use std::ops::Range;

/// In combinations of a step joint: as many as are swept within a fraction of a frame.
const LONG: usize = 20_000;

/// `opened` is the id of the check that the user has opened. If there is none, the governing one is shown.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub enum Question {
    Outcome,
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
}

impl Question {
    /// Whether the page would be felt to halt over it.
    pub fn is_long(&self, position: &Position) -> bool {
        let sweeps = match self {
            Self::Sizes(_) | Self::Chart(_) => return true,
            // To set a joint up for one row takes as long as to sweep some ten.
            Self::Rows(rows) if rows.len() * 10 * position.joint.effort() > LONG => return true,
            Self::Findings { .. } => 4,
            _ => 1,
        };
        // Deriving a combination and its name takes longer than checking it.
        let derived =
            position.joint.combiner().map_or(0, |it| it.estimate()).saturating_mul(position.joint.effort() + 50);
        let entered = position.joint.loads().map_or(0, |loads| loads.rows()).saturating_mul(position.joint.effort());
        entered.saturating_add(derived).saturating_mul(sweeps) > LONG
    }

    /// `outcome` is that of this very position. Without a verdict, it is the only answer.
    pub fn answer(&self, position: &Position, rules: &Rules, outcome: &Outcome) -> Answer {
        let Ok(verdict) = outcome else { return Answer::Outcome(outcome.clone()) };
        let chosen = |opened: &str| verdict.check(opened).or(verdict.governing());
        match self {
            Self::Outcome => Answer::Outcome(outcome.clone()),
            Self::Sketches { opened } => Answer::Sketches(position.joint.sketches(rules, verdict, chosen(opened))),
            Self::Working { opened, locale } => {
                Answer::Html(Html::of(*locale, |html| working(html, position, rules, verdict, opened)))
            }
            Self::Findings { opened, locale } => Answer::Html(Html::of(*locale, |html| {
                if let Some((title, working)) = position.joint.groundwork() {
                    Steps::default().write(html.element("h2", title), &working, None);
                }
                for table in position.joint.tables(rules, verdict, chosen(opened)) {
                    html.titled_table("h2", &table);
                }
            })),
            Self::Rows(range) => Answer::Rows(rows::utilisations(position, rules, verdict, range.clone())),
            Self::Derived(locale) => Answer::Html(Html::of(*locale, |html| {
                html.titled_table("h3", &rows::derived(position, rules, verdict))
            })),
            Self::Sizes(target) => Answer::Sizes(
                sizing::proposals_for(position, rules, *target).into_iter().map(|it| offer(it, position)).collect(),
            ),
            Self::Chart(path) => {
                Answer::Sketches(study::chart(position, rules, verdict, path).iter().map(|it| it.sketch()).collect())
            }
        }
    }
}

fn working(html: &mut Html, position: &Position, rules: &Rules, verdict: &Verdict, id: &str) {
    let Some(check) = verdict.check(id) else { return };
    let mut steps = Steps::default();
    steps.write(html, &position.joint.working(rules, check), Some(check));
    html.element("p class=\"aside\"", report::UNITS);
    steps.legend(html, position);
}

fn offer(Proposal { title, summary, position, finding }: Proposal, base: &Position) -> Offer {
    Offer { title, summary, finding, position: position.and_then(|sized| Excerpt::of(&sized, base)) }
}
