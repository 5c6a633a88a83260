//! Inputs, described once.
//!
//! A joint walks through its fields and hands each to a [`Form`]. That one walk gives the page its
//! controls, applies what was typed, checks every range, and lists the inputs in the report.

/// An enum that is saved under, and chosen by, the given keys.
macro_rules! choices {
    ($(#[$meta:meta])* pub enum $name:ident {
        $($(#[$variant_meta:meta])* $variant:ident = $key:literal, $label:expr;)*
    }) => {
        $(#[$meta])*
        #[derive(Clone, Copy, Debug, PartialEq, Eq, serde::Serialize, serde::Deserialize)]
        pub enum $name {
            $($(#[$variant_meta])* #[serde(rename = $key)] $variant,)*
        }

        impl $crate::form::Choice for $name {
            const ALL: &'static [Self] = &[$(Self::$variant),*];

            fn key(self) -> &'static str {
                [$($key),*][self as usize]
            }

            fn label(self) -> $crate::text::Text {
                [$($label),*][self as usize]
            }
        }
    };
}
pub(crate) use choices;

mod aid;
mod field;
mod help;
mod name_or;
mod problem;

use aid::{Aid, SectionAid};
pub(crate) use aid::{Look, Topic};
pub use field::{Choice, Control, Field, Item, Limits, List, Section};
pub(crate) use help::{Help, help_lines};
pub use name_or::NameOr;
pub use problem::Problem;

use crate::formula::Quantity;
use crate::text::{Lang, Message, Text, excerpt};
use std::collections::BTreeMap;

/// The longest name or remark, in characters.
pub const TEXT_LIMIT: usize = 500;

pub(crate) fn check_length(text: &str) -> Result<(), Message> {
    match text.len() > TEXT_LIMIT && text.chars().nth(TEXT_LIMIT).is_some() {
        true => Err(msg!("Höchstens {} Zeichen.", "At most {} characters.", TEXT_LIMIT)),
        false => Ok(()),
    }
}

/// The label of the shortcut that removes an item from a list.
pub const REMOVE: Text = t!("Entfernen", "Remove");

/// An edit after which what was said about the old joint no longer fits.
#[derive(Clone, Copy)]
pub(crate) enum Upheaval {
    Template,
    Renumbering,
}

#[derive(Default)]
pub struct Form<'a> {
    /// The path and the text of the one field being edited.
    edit: Option<(&'a str, &'a str)>,
    outcome: Option<Result<(), Message>>,
    prefix: String,
    pub sections: Vec<Section>,
    pub problems: Vec<Problem>,
    /// Those of the problems that say a list is too long.
    pub(crate) overlong: Vec<Problem>,
    pub(crate) upheaval: Option<Upheaval>,
    /// By the path of its field.
    aids: BTreeMap<String, Aid>,
    next_aid: Aid,
    /// Of the sections that follow.
    pub(crate) topic: Topic,
    section_aids: Vec<SectionAid>,
    /// That of the user, in which a template names its parts.
    pub(crate) lang: Option<Lang>,
}

impl<'a> Form<'a> {
    /// Walks through the fields and changes none.
    pub fn describe(walk: impl FnOnce(&mut Form)) -> Self {
        let mut form = Self::default();
        walk(&mut form);
        form
    }

    /// Sets the field at `path` from `typed`, or leaves it as it is and says why.
    pub fn apply(path: &'a str, typed: &'a str, walk: impl FnOnce(&mut Form)) -> Result<(), Message> {
        let mut form = Self { edit: Some((path, typed)), ..Self::default() };
        walk(&mut form);
        form.outcome
            .unwrap_or_else(|| Err(msg!("Das Feld „{}“ gibt es hier nicht.", "There is no field “{}” here.", path)))
    }

    pub fn fields(&self) -> impl Iterator<Item = &Field> {
        self.sections.iter().flat_map(|section| &section.fields)
    }

    pub fn field(&self, path: &str) -> Option<&Field> {
        self.fields().find(|field| field.path == path)
    }

    /// How a message names the field at `path`.
    pub fn place_of(&self, path: &str) -> Option<Message> {
        self.sections
            .iter()
            .find_map(|section| Some(section.place_of(section.fields.iter().find(|field| field.path == path)?)))
    }

    /// Puts `name.` before the path of each field in `walk`.
    pub fn within(&mut self, name: &str, walk: impl FnOnce(&mut Self)) {
        let outer = self.prefix.len();
        self.prefix.extend([name, "."]);
        walk(self);
        self.prefix.truncate(outer);
    }

    pub fn number(&mut self, name: &str, quantity: &'static Quantity, limits: Limits, value: &mut f64) {
        self.named_number(name, quantity.meaning.into(), quantity, limits, value);
    }

    /// One of several numbers of the same quantity, under a label of its own.
    pub(crate) fn named_number(
        &mut self,
        name: &str,
        label: Message,
        of: &'static Quantity,
        limits: Limits,
        value: &mut f64,
    ) {
        let mut slot = Some(*value);
        self.labelled_number(name, label, of, limits, None, &mut slot);
        *value = slot.unwrap_or(*value);
    }

    /// A number that the file format may omit, but that this input needs.
    pub fn required(&mut self, name: &str, quantity: &'static Quantity, limits: Limits, value: &mut Option<f64>) {
        self.number_field(name, quantity, limits, None, value);
    }

    /// A number that may be left empty; `blank` says what then applies.
    pub fn optional(
        &mut self,
        name: &str,
        of: &'static Quantity,
        limits: Limits,
        blank: Text,
        value: &mut Option<f64>,
    ) {
        self.number_field(name, of, limits, Some(blank), value);
    }

    /// A number that is not stored, but follows from those that are. `set` changes them, or says why it cannot.
    /// Only what is typed must keep the limits. It may be left empty if there is a `blank`.
    pub(crate) fn derived(
        &mut self,
        (name, label): (&str, Message),
        (quantity, limits, blank): (&'static Quantity, Limits, Option<Text>),
        value: Option<f64>,
        set: impl FnOnce(Option<f64>) -> Result<(), Message>,
    ) {
        if let Some(typed) = self.take(name) {
            self.outcome = Some(limits.read(typed, quantity.unit, blank.is_some()).and_then(set));
        }
        // What someone may have typed stays as it is. What comes from trigonometry gets one decimal.
        let rounded = |value: f64, steps: f64| (value * steps).round() / steps;
        let value = value.map(|it| rounded(it, if (rounded(it, 1e3) - it).abs() < 1e-6 { 1e3 } else { 10.0 }));
        self.add(name, label, Control::Number { value, quantity, limits, blank }, Ok(()));
    }

    pub fn count(&mut self, name: &str, quantity: &'static Quantity, least: u32, most: u32, value: &mut u32) {
        let mut number = f64::from(*value);
        self.number(name, quantity, Limits::whole(least, most), &mut number);
        *value = number as u32;
    }

    /// One field for each number, as `name.0`, `name.1` and so on, with buttons to remove and add one.
    pub fn list(&mut self, list: &List, values: &mut Vec<f64>, next: impl Fn(&[f64]) -> f64) {
        let (name, count, mut removed) = (list.name, values.len(), None);
        let aid = std::mem::take(&mut self.next_aid);
        for (i, value) in values.iter_mut().enumerate().take(*list.count.end()) {
            self.next_aid = aid;
            self.named_number(
                &format!("{name}.{i}"),
                join!("{} {}", list.item.meaning, i + 1),
                list.item,
                list.limits,
                value,
            );
            if let Some(field) = self.last_field() {
                field.item_of = Some(list.item.meaning);
            }
            if count > 1 && self.shortcut(&format!("{name}.{i}.remove"), REMOVE) {
                removed = Some(i);
            }
        }
        if let Some(i) = removed {
            values.remove(i);
        }
        if count < *list.count.end() && self.button(&format!("{name}.add"), list.add) {
            values.push(next(values));
        }
        if count < *list.count.start() {
            self.refuse(name, list.too_few.into());
        } else if count > *list.count.end() {
            self.refuse_overlong(name, list.too_many.into());
        }
    }

    pub fn text(&mut self, name: &str, label: Text, value: &mut String) {
        if let Some(typed) = self.take(name) {
            self.outcome = Some(check_length(typed).map(|()| typed.clone_into(value)));
        }
        self.add(name, label.into(), Control::Text(value.clone()), check_length(value));
    }

    pub fn flag(&mut self, name: &str, label: Text, value: &mut bool) {
        self.named_flag(name, label.into(), value);
    }

    pub(crate) fn named_flag(&mut self, name: &str, label: Message, value: &mut bool) {
        if let Some(typed) = self.take(name) {
            *value = typed == "true";
        }
        self.add(name, label, Control::Flag(*value), Ok(()));
    }

    /// A flag that says whether `value` is there.
    pub fn toggle<T>(&mut self, name: &str, label: Text, value: &mut Option<T>, fresh: impl FnOnce() -> T) {
        let mut on = value.is_some();
        self.flag(name, label, &mut on);
        if on != value.is_some() {
            *value = on.then(fresh);
        }
    }

    /// Returns whether it has just been changed.
    pub fn choice<C: Choice>(&mut self, name: &str, label: Text, value: &mut C) -> bool {
        let items = Item::all::<C>().collect();
        let chosen = self.pick(name, label, value.key(), items).and_then(|key| C::from_key(&key));
        chosen.is_some_and(|chosen| std::mem::replace(value, chosen) != chosen)
    }

    /// Returns the key that has just been picked.
    pub fn pick(&mut self, name: &str, label: Text, current: &str, items: Vec<Item>) -> Option<String> {
        self.named_pick(name, label.into(), current, items)
    }

    pub(crate) fn named_pick(&mut self, name: &str, label: Message, current: &str, items: Vec<Item>) -> Option<String> {
        let check = |key: &str| match items.iter().any(|item| item.key == key) {
            true => Ok(()),
            false => Err(msg!("„{}“ steht nicht zur Wahl.", "“{}” is not one of the choices.", excerpt(key))),
        };
        let typed = self.take(name);
        if let Some(typed) = typed {
            self.outcome = Some(check(typed));
        }
        let picked = typed.filter(|typed| check(typed).is_ok());
        let key = picked.unwrap_or(current);
        let state = check(key);
        self.add(name, label, Control::Choice { key: key.into(), items }, state);
        picked.map(str::to_owned)
    }

    /// Returns whether it has just been pressed.
    pub fn button(&mut self, name: &str, label: impl Into<Message>) -> bool {
        self.add(name, label.into(), Control::Button, Ok(()));
        self.take(name).is_some()
    }

    /// Returns whether it has just been pressed.
    pub fn tool(&mut self, name: &str, sign: &'static str, label: Message) -> bool {
        self.add(name, label, Control::Tool(sign), Ok(()));
        self.take(name).is_some()
    }

    /// A list that does something when an item is picked, and holds no value. Returns that item.
    pub fn menu<C: Choice>(&mut self, name: &str, label: Text) -> Option<C> {
        let items = [Item::new("", t!("Wählen …", "Choose …"))].into_iter().chain(Item::all::<C>()).collect();
        C::from_key(&self.look(Look::Menu).pick(name, label, "", items)?)
    }

    /// The menu that replaces the whole joint.
    pub(crate) fn template<C: Choice>(&mut self) -> Option<C> {
        let template = self.help(help::TEMPLATE).menu("template", t!("Neu beginnen mit", "Start afresh from"))?;
        self.upheaval = Some(Upheaval::Template);
        Some(template)
    }

    /// A small button within the field before it. Returns whether it has just been pressed.
    pub fn shortcut(&mut self, name: &str, label: Text) -> bool {
        let path = self.path(name);
        if let Some(field) = self.last_field() {
            field.shortcut = Some((path, label));
        }
        self.take(name).is_some()
    }

    pub fn hint(&mut self, text: impl Into<Message>) {
        self.add("", text.into(), Control::Hint, Ok(()));
    }

    /// Refuses the value of a field that has been walked through, for a reason beyond its own range.
    pub fn refuse(&mut self, name: &str, reason: Message) {
        let path = self.path(name);
        self.problems.push(Problem { place: self.place_of(&path), path, reason });
    }

    /// As `refuse`, for a list so long that a file with it is not opened.
    pub(crate) fn refuse_overlong(&mut self, name: &str, reason: Message) {
        self.refuse(name, reason);
        self.overlong.extend(self.problems.last().cloned());
    }

    fn number_field(
        &mut self,
        name: &str,
        of: &'static Quantity,
        limits: Limits,
        blank: Option<Text>,
        value: &mut Option<f64>,
    ) {
        self.labelled_number(name, of.meaning.into(), of, limits, blank, value);
    }

    /// It may be left empty if there is a `blank`.
    pub(crate) fn labelled_number(
        &mut self,
        name: &str,
        label: Message,
        quantity: &'static Quantity,
        limits: Limits,
        blank: Option<Text>,
        value: &mut Option<f64>,
    ) {
        if let Some(typed) = self.take(name) {
            self.outcome = Some(limits.read(typed, quantity.unit, blank.is_some()).map(|number| *value = number));
        }
        let state = limits.check(*value, quantity.unit, blank.is_some());
        self.add(name, label, Control::Number { value: *value, quantity, limits, blank }, state);
    }

    fn last_field(&mut self) -> Option<&mut Field> {
        self.sections.last_mut()?.fields.last_mut()
    }

    fn path(&self, name: &str) -> String {
        [&self.prefix, name].concat()
    }

    /// The typed text, if this field is the one being edited.
    fn take(&mut self, name: &str) -> Option<&'a str> {
        let (_, typed) = self.edit.take_if(|(path, _)| path.strip_prefix(&self.prefix) == Some(name))?;
        self.outcome = Some(Ok(()));
        Some(typed)
    }

    fn add(&mut self, name: &str, label: Message, control: Control, state: Result<(), Message>) {
        let field = Field { path: self.path(name), label, control, shortcut: None, item_of: None };
        self.aids.insert(field.path.clone(), std::mem::take(&mut self.next_aid));
        if let Some(section) = self.sections.last_mut() {
            if let Err(reason) = state {
                self.problems.push(Problem { path: field.path.clone(), place: Some(section.place_of(&field)), reason });
            }
            section.fields.push(field);
        }
    }
}

/// For `#[serde(skip_serializing_if = "is_default")]`.
pub(crate) fn is_default<T: Default + PartialEq>(value: &T) -> bool {
    *value == T::default()
}
