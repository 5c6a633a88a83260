//! Every way in which a joint can fail, and what has become of each for one input.

use super::{Reach, Verdict};
use crate::text::{Message, Text};
use serde::{Deserialize, Serialize};

const IN_PART: Text = t!("Teilnachweis erfüllt; nicht alles nachgewiesen", "Passes in part; not everything is checked");
const NOT_COVERED: Text = t!(
    "Gebrauchstauglichkeit, die Bauteile außerhalb des Anschlusses samt Schweißnähten, Korrosion, Brand",
    "serviceability, the members away from the joint and their welds, corrosion, fire"
);

const NOT_COVERED_IN_FIRE: Text = t!(
    "Gebrauchstauglichkeit, die Bauteile außerhalb des Anschlusses samt Schweißnähten, kalt und im Brand, Korrosion",
    "serviceability, the members away from the joint and their welds, cold or in fire, corrosion"
);

/// One way to fail.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Entry {
    /// The key in a position's `elsewhere`.
    pub id: String,
    /// The member that it is about, from 0.
    pub member: Option<usize>,
    /// The name that this member was given.
    pub(crate) part: Option<Message>,
    pub title: Text,
    pub state: State,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub enum State {
    /// With what is missing, unless the program has no such check at all.
    Open(Option<Message>),
    /// By the checks and conditions with these ids.
    Checked(Vec<String>),
    NotApplicable(Message),
    /// The engineer's words for where it is verified.
    Elsewhere(String),
}

impl State {
    pub fn key(&self) -> &'static str {
        match self {
            Self::Open(_) => "open",
            Self::Checked(_) => "checked",
            Self::NotApplicable(_) => "not_applicable",
            Self::Elsewhere(_) => "elsewhere",
        }
    }
}

impl Entry {
    pub fn is_open(&self) -> bool {
        matches!(self.state, State::Open(_))
    }

    /// Its title, with its member.
    pub fn name(&self) -> Message {
        let numbered = self.member.map(|k| msg!("Bauteil {}", "member {}", k + 1));
        self.part.clone().or(numbered).map_or(self.title.into(), |part| join!("{}, {}", self.title, part))
    }

    /// Why it is open or does not apply, or where it is verified.
    pub fn reason(&self) -> Option<Message> {
        match &self.state {
            State::Open(reason) => reason.clone(),
            State::Checked(_) => None,
            State::NotApplicable(reason) => Some(reason.clone()),
            State::Elsewhere(place) => Some(place.as_str().into()),
        }
    }

    pub fn text(&self) -> Message {
        self.reason().map_or_else(|| self.name(), |reason| join!("{} ({})", self.name(), reason))
    }
}

/// Lists the ways to fail against the checks and conditions that a verdict really has.
pub(crate) struct Scope<'a> {
    pub verdict: &'a Verdict,
    /// Of the members, where they have one.
    pub names: Vec<Option<Message>>,
    entries: Vec<Entry>,
}

/// An entry that is open until one of these methods decides it. The first that applies counts.
pub(crate) struct Undecided<'a> {
    verdict: &'a Verdict,
    state: &'a mut State,
}

impl<'a> Scope<'a> {
    pub fn of(verdict: &'a Verdict) -> Self {
        Self { verdict, names: Vec::new(), entries: Vec::new() }
    }

    pub fn entry(&mut self, id: &str, title: Text) -> Undecided<'_> {
        self.add(Entry { id: id.into(), member: None, part: None, title, state: State::Open(None) })
    }

    /// Its id ends in the member's number, as those of the member's checks do.
    pub fn member_entry(&mut self, member: usize, id: &str, title: Text) -> Undecided<'_> {
        self.entry_of(member, format!("{id}_{}", member + 1), title)
    }

    /// An entry of one member, under an id that says so itself.
    pub fn entry_of(&mut self, member: usize, id: String, title: Text) -> Undecided<'_> {
        self.adopt(member, id, title, State::Open(None))
    }

    /// The same, in the state that it has in a verdict on that member alone.
    pub fn adopt(&mut self, member: usize, id: String, title: Text, state: State) -> Undecided<'_> {
        let part = self.names.get(member).cloned().flatten();
        self.add(Entry { id, member: Some(member), part, title, state })
    }

    fn add(&mut self, entry: Entry) -> Undecided<'_> {
        let place = self.entries.len();
        self.entries.push(entry);
        Undecided { verdict: self.verdict, state: &mut self.entries[place].state }
    }

    pub fn reach(self) -> Reach {
        let mut reach = Reach { scope: self.entries, not_covered: Some(NOT_COVERED), ..Reach::default() };
        reach.settle();
        reach
    }
}

impl Undecided<'_> {
    fn decide(self, applies: bool, state: impl FnOnce() -> State) -> Self {
        if applies && *self.state == State::Open(None) {
            *self.state = state();
        }
        self
    }

    pub fn open_if(self, applies: bool, reason: impl Into<Message>) -> Self {
        self.decide(applies, || State::Open(Some(reason.into())))
    }

    pub fn open_for(self, reason: Option<Message>) -> Self {
        self.decide(reason.is_some(), || State::Open(reason))
    }

    pub fn ruled_out_if(self, applies: bool, reason: impl Into<Message>) -> Self {
        self.decide(applies, || State::NotApplicable(reason.into()))
    }

    /// Applies if the verdict has any of these checks or conditions.
    pub fn checked_by(self, ids: impl IntoIterator<Item = impl AsRef<str>>) -> Self {
        let verdict = self.verdict;
        let is_made = |id: &str| verdict.check(id).is_some() || verdict.conditions.iter().any(|it| it.id == id);
        let made: Vec<String> =
            ids.into_iter().filter(|id| is_made(id.as_ref())).map(|id| id.as_ref().into()).collect();
        self.decide(!made.is_empty(), || State::Checked(made))
    }
}

impl Reach {
    /// The sentence on what the position does not cover.
    pub fn limits(&self) -> Option<Message> {
        Some(msg!("Nicht erfasst: {}.", "Not covered: {}.", self.not_covered?))
    }

    fn settle(&mut self) {
        self.unchecked = self.scope.iter().filter(|entry| entry.is_open()).map(Entry::text).collect();
        self.headline = (!self.unchecked.is_empty()).then_some(IN_PART);
    }

    /// Words of the kind's own for an incomplete pass. They last until an entry is added or closed.
    pub(crate) fn headed(self, headline: Text) -> Self {
        Self { headline: self.headline.and(Some(headline)), ..self }
    }

    pub(crate) fn add_open(&mut self, id: &str, title: Text, reason: Message) {
        self.scope.push(Entry { id: id.into(), member: None, part: None, title, state: State::Open(Some(reason)) });
        self.settle();
    }

    /// With the entries of a fire, which is then no longer left out.
    pub(crate) fn add_fire(&mut self, entries: Vec<Entry>) {
        self.scope.extend(entries);
        self.not_covered = Some(NOT_COVERED_IN_FIRE);
        self.settle();
    }

    /// Only an open entry can be sent elsewhere.
    pub(crate) fn send_elsewhere(&mut self, id: &str, place: &str) {
        if let Some(entry) = self.scope.iter_mut().find(|entry| entry.id == id && entry.is_open()) {
            entry.state = State::Elsewhere(place.into());
            self.settle();
        }
    }
}
