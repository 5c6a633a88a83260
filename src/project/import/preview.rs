//! The form in which the user sees and changes what each column becomes.

use super::units::SCALES;
use super::{Import, Role, quoted};
use crate::form::{Choice, Form, Item};
use crate::formula::Unit;
use crate::text::{Message, Text};

impl Import {
    pub fn form(&mut self, form: &mut Form) {
        form.section(t!("Tabelle", "Table"));
        form.within("import", |form| {
            form.choice("placement", t!("Einfügen", "Placement"), &mut self.placement);
            if self.members.len() > 1 {
                let members = self.members.iter().map(|member| Item::new(member.clone(), quoted(member)));
                let items = [Item::new("", t!("Wählen …", "Choose …"))].into_iter().chain(members).collect();
                if let Some(member) =
                    form.pick("member", t!("Stab", "Member"), self.member.as_deref().unwrap_or_default(), items)
                {
                    self.member = Some(member).filter(|member| !member.is_empty());
                }
            }
            if self.source_of(&Role::Duration).is_none() {
                optional(
                    form,
                    "duration",
                    t!("Dauer für alle Zeilen", "Duration for all rows"),
                    t!("Wählen …", "Choose …"),
                    &mut self.duration,
                );
            }
            optional(
                form,
                "decimal_mark",
                t!("Dezimalzeichen", "Decimal mark"),
                t!("Aus der Tabelle", "From the table"),
                &mut self.decimal_mark,
            );
            if self.sources.iter().any(|source| matches!(source.role, Role::Field(_))) {
                form.flag(
                    "take_sections",
                    t!("Klassen und Querschnitte übernehmen", "Take over grades and sections"),
                    &mut self.take_sections,
                );
            }
            let roles = self.roles();
            for column in 0..self.sources.len() {
                if self.sample(column).next().is_some() || matches!(self.sources[column].role, Role::Force(_)) {
                    form.within(&column.to_string(), |form| self.column_form(column, &roles, form));
                }
            }
        });
    }

    /// Every role with its key and its name.
    fn roles(&self) -> Vec<(Role, Item)> {
        let fixed = [
            (Role::Unknown, "", t!("Unbekannt", "Unknown")),
            (Role::Ignored, "ignored", t!("Nicht übernehmen", "Leave out")),
            (Role::Name, "name", t!("Name")),
            (Role::Duration, "duration", t!("Dauer", "Duration")),
            (Role::KMod, "k_mod", t!("k_mod")),
            (Role::Accidental, "accidental", t!("Außergewöhnlich", "Accidental")),
            (Role::Enabled, "enabled", t!("Eingeschaltet", "Switched on")),
            (Role::Member, "member", t!("Stab", "Member")),
        ];
        let forces = self
            .columns
            .iter()
            .enumerate()
            .map(|(i, column)| (Role::Force(i), Item::new(column.key.clone(), column.title.clone())));
        let fields = self
            .position
            .joint
            .takeovers()
            .into_iter()
            .enumerate()
            .map(|(i, it)| (Role::Field(i), Item::new(it.key, it.title)));
        fixed.into_iter().map(|(role, key, label)| (role, Item::new(key, label))).chain(forces).chain(fields).collect()
    }

    fn column_form(&mut self, column: usize, roles: &[(Role, Item)], form: &mut Form) {
        let sample = Message::list(self.sample(column).take(3).map(|cell| quoted(cell).into()).collect(), " | ");
        form.section(join!("{}: {}", self.column_name(column), sample));
        let current = roles.iter().find(|it| it.0 == self.sources[column].role).map_or("", |it| &it.1.key);
        let picked =
            form.pick("role", t!("Wird zu", "Becomes"), current, roles.iter().map(|it| it.1.clone()).collect());
        if let Some((role, _)) = roles.iter().find(|it| Some(&*it.1.key) == picked.as_deref()) {
            let was_member = self.sources[column].role == Role::Member;
            (self.sources[column].role, self.sources[column].flipped) = (role.clone(), false);
            if was_member || *role == Role::Member {
                self.member = None;
                self.list_members();
            }
        }
        let kind = match self.sources[column].role {
            Role::Force(target) => self.columns[target].unit,
            Role::Field(index) if !self.position.joint.takeovers()[index].key.ends_with("grade") => Unit::Length,
            _ => return,
        };
        let scales = || SCALES.iter().filter(|scale| scale.kind == kind);
        let stated = self.sources[column].unit.clone().ok().flatten().filter(|scale| scale.kind == kind);
        let assumed = self
            .exponent(column, kind)
            .ok()
            .filter(|_| kind != Unit::Length)
            .and_then(|exponent| scales().find(|scale| scale.exponent == exponent).copied());
        let items =
            [Item::new("", "?")].into_iter().chain(scales().map(|scale| Item::new(scale.name, scale.name))).collect();
        let picked = form.pick("unit", t!("Einheit", "Unit"), stated.or(assumed).map_or("", |scale| scale.name), items);
        if let Some(scale) = scales().find(|scale| Some(scale.name) == picked.as_deref()) {
            self.sources[column].unit = Ok(Some(*scale));
        }
        if kind != Unit::Length {
            form.flag("flipped", t!("Vorzeichen umkehren", "Flip the sign"), &mut self.sources[column].flipped);
        }
    }
}

fn optional<C: Choice>(form: &mut Form, name: &str, label: Text, none: Text, value: &mut Option<C>) {
    let items = [Item::new("", none)].into_iter().chain(Item::all::<C>()).collect();
    if let Some(picked) = form.pick(name, label, value.map_or("", C::key), items) {
        *value = C::from_key(&picked);
    }
}
