//! The two ends of the line between the page and its worker.
//!
//! A long table goes over once, as the base. Each request then carries only the rows that differ from it.

use super::{Answer, Excerpt, Printout, Question, Setting, Work};
use crate::joints::Prepared;
use crate::project::{Outcome, Position, file};
use crate::standards::annex::Rules;
use serde::{Deserialize, Serialize};
use std::sync::Arc;

#[derive(Serialize, Deserialize)]
enum Request {
    About {
        input: (Excerpt, Rules),
        question: Question,
    },
    /// These two carry their positions as in a file.
    Outcomes(Vec<String>, Rules),
    Report(String, Setting),
}

/// The page's end.
#[derive(Default)]
pub struct Dispatcher {
    base: Option<Arc<Position>>,
}

impl Dispatcher {
    /// A new base, if one must go first, and the request. `None` if the work cannot be sent faithfully.
    pub fn send(&mut self, work: &Work) -> Option<(Option<String>, String)> {
        let request = match work {
            Work::About(position, rules, question) => return self.request(position, *rules, question.clone()),
            Work::Outcomes(positions, rules) => {
                Request::Outcomes(positions.iter().map(|it| file::write_alone(it)).collect(), *rules)
            }
            Work::Report(printout) => Request::Report(file::write(&printout.project), printout.setting.clone()),
        };
        Some((None, serde_json::to_string(&request).ok()?))
    }

    pub fn request(
        &mut self,
        position: &Arc<Position>,
        rules: Rules,
        question: Question,
    ) -> Option<(Option<String>, String)> {
        let known = self.base.as_ref().and_then(|base| Excerpt::of(position, base));
        let is_new = known.is_none();
        let input = (known.or_else(|| Excerpt::of(position, position))?, rules);
        let request = serde_json::to_string(&Request::About { input, question }).ok()?;
        Some((is_new.then(|| file::write_alone(self.base.insert(position.clone()))), request))
    }

    /// `None` if the worker could not answer. JSON has no NaN, for one.
    pub fn read(reply: &str) -> Option<Answer> {
        serde_json::from_str(reply).ok()
    }
}

/// The worker's end.
#[derive(Default)]
pub struct Responder {
    base: Option<Position>,
    /// Several questions follow each other about one input.
    latest: Option<Known>,
}

struct Known {
    input: (Excerpt, Rules),
    position: Position,
    prepared: Option<Prepared>,
    outcome: Outcome,
}

impl Responder {
    pub fn rebase(&mut self, base: &str) {
        *self = Self { base: file::read_alone(base), latest: None };
    }

    pub fn reply(&mut self, request: &str) -> Option<String> {
        let answer = match serde_json::from_str(request).ok()? {
            Request::About { input, question } => self.answer(input, &question)?,
            Request::Outcomes(texts, rules) => {
                let positions = texts.iter().map(|text| file::read_alone(text).map(Arc::new)).collect::<Option<_>>()?;
                Work::Outcomes(positions, rules).answer()
            }
            Request::Report(text, setting) => {
                Answer::Html(Printout { project: file::read_stored(text.as_bytes()).ok()?, setting }.write())
            }
        };
        serde_json::to_string(&answer).ok()
    }

    fn answer(&mut self, input: (Excerpt, Rules), question: &Question) -> Option<Answer> {
        if self.latest.as_ref().is_none_or(|latest| latest.input != input) {
            let position = input.0.restore(self.base.as_ref()?)?;
            // The old one may be large, and is not needed any more.
            self.latest = None;
            let (prepared, outcome) = position.evaluated(&input.1);
            self.latest = Some(Known { input, position, prepared, outcome });
        }
        let Known { position, prepared, outcome, .. } = self.latest.as_ref()?;
        Some(question.answer_with(position, prepared.as_ref(), outcome))
    }
}
