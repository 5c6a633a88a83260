//! What the page can hand to the worker.

use super::{Answer, LONG, Question, effort};
use crate::form::Problem;
use crate::progress;
use crate::project::{Position, Project};
use crate::report::Printing;
use crate::standards::annex::Rules;
use crate::text::Lang;
use serde::{Deserialize, Serialize};
use std::sync::Arc;

#[derive(Clone)]
#[non_exhaustive]
pub enum Work {
    About(Arc<Position>, Rules, Question),
    Outcomes(Vec<Arc<Position>>, Rules),
    Report(Arc<Printout>),
}

/// All that a report depends on. Two that are equal give the same report.
#[derive(Clone, Debug, PartialEq)]
pub struct Printout {
    /// With the positions that are to be printed.
    pub project: Project,
    pub setting: Setting,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Setting {
    /// For each position, the faults that withhold its verdict although the project does not show them.
    pub withheld: Vec<Option<Vec<Problem>>>,
    pub lang: Lang,
    pub date: (u32, u32, u32),
    pub address: String,
}

impl Work {
    pub fn answer(&self) -> Answer {
        match self {
            Self::About(position, rules, question) => {
                let (prepared, outcome) = position.evaluated(rules);
                question.answer_with(position, prepared.as_ref(), &outcome)
            }
            Self::Outcomes(positions, rules) => {
                Answer::Outcomes(counted(positions).map(|it| it.evaluate(rules)).collect())
            }
            Self::Report(printout) => Answer::Html(printout.write()),
        }
    }
}

fn counted(positions: &[Arc<Position>]) -> impl Iterator<Item = &Arc<Position>> {
    positions.iter().enumerate().map(|(done, position)| {
        progress::at_position(done, positions.len());
        position
    })
}

impl Printout {
    /// A report sweeps each position a few times. Its drawings and its working take as long as a long sweep.
    pub fn is_long(&self) -> bool {
        self.project.positions.iter().map(|it| 4 * effort(it).min(LONG) + LONG).sum::<usize>() > 3 * LONG
    }

    pub fn write(&self) -> String {
        let (project, Setting { withheld, lang, date, address }) = (&self.project, &self.setting);
        let outcomes = counted(&project.positions)
            .zip(withheld)
            .map(|(it, faults)| faults.clone().map_or_else(|| project.evaluate(it), Err));
        Printing { project, lang: *lang, date: *date, address }.report(&Vec::from_iter(outcomes.enumerate()))
    }
}
