//! The form in which the user sees and changes what each column becomes.

use super::help;
use crate::form::{Choice, Form, Item};
use crate::formula::Unit;
use crate::import::cells::labels::Kind;
use crate::import::cells::naming::{distinct, quoted};
use crate::import::cells::units::SCALES;
use crate::import::{Import, NamedAction, Role};
use crate::loads::source::NamedDuration;
use crate::loads::{CASE_LIMIT, Component, Treatment};
use crate::text::{Message, Text};

/// Longer lists would only slow the page down.
const MEMBERS_LISTED: usize = 5000;
const NAMES_LISTED: usize = 100;
const CHOOSE: Text = t!("Wählen …", "Choose …");

impl Import {
    pub fn form(&mut self, form: &mut Form) {
        form.within("import", |form| {
            self.table_form(form);
            if self.is_export && !self.survey.members.is_empty() {
                self.part_form(0, form);
                for part in 1..self.bars.len() {
                    form.within(&format!("parts.{}", self.bars[part].key), |form| self.part_form(part, form));
                }
            }
            self.actions_form(form);
            self.durations_form(form);
            let roles = self.roles();
            let mut columns: Vec<usize> = (0..self.sources.len()).collect();
            columns.sort_by_key(|&column| self.is_minor(column));
            for column in columns {
                if self.sample(column).next().is_some() || matches!(self.sources[column].role, Role::Force(_)) {
                    form.within(&column.to_string(), |form| self.column_form(column, &roles, form));
                }
            }
        });
    }

    /// Of a known export, few need to look at other columns than the forces.
    fn is_minor(&self, column: usize) -> bool {
        self.table.layout.is_some()
            && !matches!(self.proposed[column].role, Role::Force(_) | Role::Spare | Role::Unknown)
    }

    fn has_design_rows(&self) -> bool {
        self.survey.cases.is_empty() || self.survey.cases.iter().any(|it| !self.is_load_case(it.1))
    }

    fn table_form(&mut self, form: &mut Form) {
        form.section(
            self.table.layout.map_or(msg!("Tabelle", "Table"), |it| msg!("Export aus {}", "Export of {}", it.name)),
        );
        form.help(help::PLACEMENT).choice("placement", t!("Einfügen", "Placement"), &mut self.placement);
        if !self.is_export && self.survey.members.len() > 1 {
            self.member_form(0, form);
        }
        self.sign_form(form);
        if self.bars.iter().any(|bar| bar.apart.is_some()) {
            let label = t!("Die Restkraft ist eine äußere Last", "The residual is an outer load");
            form.help(help::RESIDUAL).flag("residual", label, &mut self.takes_residual);
        }
        let has = |kind| self.survey.cases.iter().any(|it| it.1 == kind && !it.0.is_empty());
        if has(Kind::Case) {
            let mut treatment = self.treatment.unwrap_or(Treatment::Combined);
            let label = t!("Die Lastfälle sind", "The load cases are");
            if form.help(help::TREATMENT).choice("treatment", label, &mut treatment) {
                self.treatment = Some(treatment);
            }
        } else if has(Kind::Unstated) && !self.is_pasted {
            let mut are_cases = self.treatment == Some(Treatment::Combined);
            let label = t!("Die Zeilen sind charakteristische Lastfälle", "The rows are characteristic load cases");
            form.help(help::TREATMENT).flag("are_cases", label, &mut are_cases);
            self.treatment = are_cases.then_some(Treatment::Combined);
        }
        if self.source_of(&Role::Duration).is_none() && self.has_design_rows() {
            optional(
                form.help(help::DURATION),
                "duration",
                t!("KLED für alle Zeilen", "Duration for all rows").into(),
                CHOOSE,
                &mut self.duration,
            );
        }
        optional(
            form.help(help::DECIMAL_MARK),
            "decimal_mark",
            t!("Dezimalzeichen", "Decimal mark").into(),
            t!("Aus der Tabelle", "From the table"),
            &mut self.decimal_mark,
        );
        if self.sources.iter().any(|source| matches!(source.role, Role::Field(_))) {
            let label = t!("Klassen und Querschnitte übernehmen", "Take over grades and sections");
            form.help(help::TAKE_SECTIONS).flag("take_sections", label, &mut self.take_sections);
        }
    }

    fn sign_form(&mut self, form: &mut Form) {
        const SIGNS: [(&str, Text); 2] =
            [("tension", t!("Zug", "Tension")), ("compression", t!("Druck", "Compression"))];
        let Some((column, is_compression)) = self.assumed_sign() else { return };
        let open = self.lacks_sign().then(|| Item::new("", CHOOSE));
        let current = if open.is_some() { "" } else { SIGNS[usize::from(is_compression)].0 };
        let items = open.into_iter().chain(SIGNS.map(|(key, label)| Item::new(key, label))).collect();
        let label = t!("Positive Normalkraft ist", "A positive axial force is");
        let picked = form.help(help::POSITIVE).pick("positive", label, current, items);
        if let Some(picked) = picked.filter(|it| !it.is_empty()) {
            self.sources[column].flipped ^= is_compression != (picked == SIGNS[1].0);
            self.is_sign_told = true;
        }
    }

    fn member_form(&mut self, part: usize, form: &mut Form) {
        let (members, current) = (&self.survey.members, self.member_of(part));
        let current = current.or(members.first().filter(|_| part == 0 && members.len() == 1).map(String::as_str));
        let mut names: Vec<&str> = members.iter().take(MEMBERS_LISTED).map(String::as_str).collect();
        names.extend(current.filter(|current| !names.contains(current)));
        let none = Item::new("", if part == 0 { CHOOSE } else { t!("Keiner", "None") });
        let items =
            [none].into_iter().chain(names.iter().map(|&name| Item::new(name.to_owned(), quoted(name)))).collect();
        if let Some(member) =
            form.help(help::MEMBER).pick("member", t!("Stab", "Member"), current.unwrap_or_default(), items)
        {
            self.set_member(part, Some(member).filter(|member| !member.is_empty()));
        }
    }

    fn part_form(&mut self, part: usize, form: &mut Form) {
        form.section(self.bars[part].title.clone());
        self.member_form(part, form);
        if part == 0 || self.member_of(part).is_some() {
            let every = t!("jede Stelle zählt", "every station counts");
            optional(
                form.help(help::END),
                "end",
                t!("Stelle der Verbindung", "Where the joint lies").into(),
                every,
                &mut self.feeds[part].end,
            );
            self.start_form(part, form);
            if self.bars[part].target(Component::Shear).is_some() {
                let label = t!("Spiegeln: V und M umkehren", "Mirror: turn V and M round");
                form.help(help::MIRRORED).flag("mirrored", label, &mut self.feeds[part].mirrored);
            }
        }
    }

    fn start_form(&mut self, part: usize, form: &mut Form) {
        let only = self.survey.members.first().filter(|_| self.survey.members.len() == 1).map(String::as_str);
        let ends = self.member_of(part).or(only).and_then(|member| self.survey.nodes.get(member));
        let current = self.feeds[part].start_node.as_ref();
        // One that is kept from the last export can be taken back.
        let nodes = distinct(ends.into_iter().flatten().chain(current).map(String::as_str));
        if nodes.is_empty() {
            return;
        }
        let items = nodes.into_iter().map(|node| Item::new(node.to_owned(), quoted(node)));
        let items = [Item::new("", t!("Aus der Tabelle", "From the table"))].into_iter().chain(items).collect();
        let label = t!("Anfangsknoten", "Start node");
        if let Some(node) =
            form.help(help::START_NODE).pick("start_node", label, current.map_or("", String::as_str), items)
        {
            self.feeds[part].start_node = Some(node).filter(|node| !node.is_empty());
        }
    }

    fn actions_form(&mut self, form: &mut Form) {
        let survey = self.survey.clone();
        let cases: Vec<_> = survey.cases.iter().filter(|it| self.is_load_case(it.1)).take(CASE_LIMIT).collect();
        if cases.is_empty() || self.treatment == Some(Treatment::Omitted) {
            return;
        }
        form.section(t!("Einwirkung je Lastfall", "Action of each load case"));
        for (i, (name, _)) in cases.into_iter().enumerate() {
            let mut action = self.action_of(name).map(|it| it.action);
            if optional(form.help(help::ACTIONS), &format!("actions.{i}"), quoted(name).into(), CHOOSE, &mut action) {
                self.actions.retain(|it| it.of != *name);
                self.actions.extend(action.map(|action| NamedAction { of: name.clone(), action, group: None }));
            }
        }
    }

    fn durations_form(&mut self, form: &mut Form) {
        let survey = self.survey.clone();
        let names: Vec<_> = survey.cases.iter().filter(|it| !self.is_load_case(it.1) && !it.0.is_empty()).collect();
        if self.source_of(&Role::Duration).is_some() || self.is_pasted && !self.is_export || names.len() < 2 {
            return;
        }
        form.folded_section(t!("KLED je Kombination", "Duration of each combination"));
        let usual = t!("wie für alle Zeilen", "as for all rows");
        for (i, (name, _)) in names.iter().enumerate().take(NAMES_LISTED) {
            let mut duration = self.duration_of(name);
            if optional(form.help(help::DURATION), &format!("durations.{i}"), quoted(name).into(), usual, &mut duration)
            {
                self.durations.retain(|it| it.of != *name);
                self.durations.extend(duration.map(|duration| NamedDuration { of: name.clone(), duration }));
            }
        }
        if names.len() > NAMES_LISTED {
            form.hint(msg!("Nur die ersten {} sind aufgeführt.", "Only the first {} are listed.", NAMES_LISTED));
        }
    }

    fn column_form(&mut self, column: usize, roles: &[(Role, Item)], form: &mut Form) {
        let sample = Message::list(self.sample(column).take(3).map(|cell| quoted(cell).into()).collect(), " | ");
        let title = join!("{}: {}", self.column_name(column), sample);
        match self.is_minor(column) {
            true => form.folded_section(title),
            false => form.section(title),
        }
        let current = roles.iter().find(|it| it.0 == self.sources[column].role).map_or("", |it| &it.1.key);
        let read_further = self.further_links().find(|link| link.0 == column);
        let item = |(role, item): &(Role, Item)| match read_further.filter(|_| *role == Role::Spare) {
            Some((_, target, part)) => Item::new(
                item.key.clone(),
                join!("{} ({})", self.columns[target].title.clone(), self.bars[part].title.clone()),
            ),
            None => item.clone(),
        };
        let picked =
            form.help(help::ROLE).pick("role", t!("Wird zu", "Becomes"), current, roles.iter().map(item).collect());
        if let Some((role, _)) = roles.iter().find(|it| Some(&*it.1.key) == picked.as_deref()) {
            self.set_role(column, role.clone());
        }
        let further = self.further_links().find(|link| link.0 == column).map(|link| link.1);
        let kind = match (self.sources[column].role.clone(), further) {
            (Role::Force(target), _) | (_, Some(target)) => self.columns[target].unit,
            (Role::Field(index), _) if !self.position.joint.takeovers()[index].key.ends_with("grade") => Unit::Length,
            _ => return,
        };
        let scales = || SCALES.iter().filter(|scale| scale.kind == kind);
        let stated = self.sources[column].unit.clone().ok().flatten().filter(|scale| scale.kind == kind);
        let assumed =
            self.scale(column, kind).ok().filter(|_| kind != Unit::Length).and_then(|it| {
                scales().find(|scale| (scale.exponent, scale.factor) == (it.exponent, it.factor)).copied()
            });
        let items =
            [Item::new("", "?")].into_iter().chain(scales().map(|scale| Item::new(scale.name, scale.name))).collect();
        let picked = form.help(help::UNIT).pick(
            "unit",
            t!("Einheit", "Unit"),
            stated.or(assumed).map_or("", |scale| scale.name),
            items,
        );
        if let Some(scale) = scales().find(|scale| Some(scale.name) == picked.as_deref()) {
            self.sources[column].unit = Ok(Some(*scale));
        }
        if kind != Unit::Length {
            let label = t!("Vorzeichen umkehren", "Flip the sign");
            form.help(help::FLIPPED).flag("flipped", label, &mut self.sources[column].flipped);
        }
    }
}

/// Returns whether it has just been picked.
fn optional<C: Choice>(form: &mut Form, name: &str, label: Message, none: Text, value: &mut Option<C>) -> bool {
    let items = [Item::new("", none)].into_iter().chain(Item::all::<C>()).collect();
    let picked = form.named_pick(name, label, value.map_or("", C::key), items);
    picked.map(|picked| *value = C::from_key(&picked)).is_some()
}
