//! What each column becomes, until the user says otherwise.

use super::words::{self, Heading, Meaning, Part};
use super::{Import, Role, Source, numbers};

/// What a column holds is judged by so many of its first cells.
const CELLS_SAMPLED: usize = 200;

impl Import {
    /// The cells of a column that are not empty.
    pub(super) fn sample(&self, column: usize) -> impl Iterator<Item = &str> + Clone {
        (self.header.rows.end..self.grid.height())
            .map(move |row| self.grid.cell(row, column))
            .filter(|cell| !cell.is_empty())
            .take(CELLS_SAMPLED)
    }

    fn mostly(&self, column: usize, is: fn(&str) -> bool) -> bool {
        2 * self.sample(column).filter(|cell| is(cell)).count() > self.sample(column).count()
    }

    pub(super) fn holds_numbers(&self, column: usize) -> bool {
        self.mostly(column, |cell| numbers::is_number(cell) || numbers::is_spreadsheet_error(cell))
    }

    pub(super) fn propose(&mut self) {
        let headings = &self.header.headings;
        let has = |meaning| headings.iter().any(|it| it.meaning == Some(meaning) && !it.doubtful);
        let names_strut = headings.iter().any(|it| it.part == Some(Part::Strut));
        // An export of one member's forces: where the joint has a strut, that member is taken for it.
        let is_export = has(Meaning::Member) || !names_strut && headings.iter().any(|it| it.has_axis);
        let is_strut = is_export && !names_strut && self.columns.iter().any(|column| column.key == "strut");
        let sources = headings.iter().enumerate().map(|(column, heading)| {
            let heading = Heading { part: heading.part.or(is_strut.then_some(Part::Strut)), ..heading.clone() };
            let role = self.role(column, &heading, is_strut);
            let compression_only = matches!(role, Role::Force(i) if self.columns[i].never_negative.is_some());
            let flipped = compression_only
                && is_export
                && (is_strut
                    || self.mostly(column, |cell| numbers::readings(cell, 0).iter().flatten().any(|it| *it < 0.0)));
            Source { role, unit: heading.unit, flipped }
        });
        self.sources = sources.collect();
        if self.source_of(&Role::Name).is_none() {
            let is_text = |&column: &usize| self.sources[column].role == Role::Unknown && !self.holds_numbers(column);
            let is_number = |&column: &usize| headings[column].meaning == Some(Meaning::Number);
            if let Some(column) = (0..headings.len()).find(is_text).or((0..headings.len()).find(is_number)) {
                self.sources[column].role = Role::Name;
            }
        }
        self.list_members();
    }

    fn role(&self, column: usize, heading: &Heading, is_strut: bool) -> Role {
        let title = self.header.title(column).to_ascii_lowercase();
        let force = |key: &str| self.columns.iter().position(|column| column.key == key).map(Role::Force);
        if let Some(role) = force(&title).filter(|_| title.contains('.')) {
            return role;
        }
        match heading.meaning.filter(|_| !heading.doubtful) {
            None if self.sample(column).next().is_none() && !heading.is_known() => Role::Ignored,
            None if self.mostly(column, |cell| words::duration(cell).is_some()) => Role::Duration,
            None if self.sample(column).any(|cell| words::extreme(cell).is_some()) && !self.holds_numbers(column) => {
                Role::Name
            }
            _ if heading.doubtful => Role::Unknown,
            Some(Meaning::Name) => Role::Name,
            Some(Meaning::Duration) => Role::Duration,
            Some(Meaning::KMod) => Role::KMod,
            Some(Meaning::Accidental) => Role::Accidental,
            Some(Meaning::Enabled) => Role::Enabled,
            Some(Meaning::Member) => Role::Member,
            Some(Meaning::Number | Meaning::Irrelevant) => Role::Ignored,
            Some(Meaning::Shear | Meaning::Moment | Meaning::OtherForce)
                if is_strut && heading.part == Some(Part::Strut) =>
            {
                Role::Ignored
            }
            Some(
                meaning @ (Meaning::Grade | Meaning::Width | Meaning::Height | Meaning::Thickness | Meaning::Section),
            ) => {
                let key = field_key(heading.part, meaning);
                self.position.joint.takeovers().iter().position(|it| it.key == key).map_or(Role::Ignored, Role::Field)
            }
            meaning => force_keys(heading.part, meaning).iter().find_map(|key| force(key)).unwrap_or(Role::Unknown),
        }
    }

    pub(super) fn list_members(&mut self) {
        const MEMBERS_LISTED: usize = 2000;
        let Some(column) = self.source_of(&Role::Member) else { return self.members.clear() };
        let mut members: Vec<String> = Vec::new();
        for row in self.data_rows().filter(|&row| self.grid.row(row).any(numbers::is_number)) {
            let cell = self.grid.cell(row, column);
            if !cell.is_empty() && members.len() < MEMBERS_LISTED && !members.iter().rev().any(|known| known == cell) {
                members.push(cell.into());
            }
        }
        self.members = members;
    }
}

/// The keys of the joints' columns that a heading could mean, the likeliest first.
fn force_keys(part: Option<Part>, meaning: Option<Meaning>) -> Vec<String> {
    let keys: &[&str] = match (part, meaning) {
        (Some(Part::Layer(layer)), None | Some(Meaning::Axial | Meaning::Force)) => {
            return vec![format!("n.{}", layer - 1)];
        }
        (Some(Part::Layer(layer)), Some(Meaning::Shear)) => return vec![format!("v.{}", layer - 1)],
        (Some(Part::Layer(member)), Some(Meaning::Moment)) => return vec![format!("m.{}", member - 1)],
        (Some(Part::Strut), None | Some(Meaning::Axial | Meaning::Force)) => &["strut"],
        (Some(Part::Sill) | None, Some(Meaning::Axial)) => &["n", "total"],
        (Some(Part::Sill) | None, Some(Meaning::Shear)) => &["v"],
        (Some(Part::Sill) | None, Some(Meaning::Moment)) => &["m"],
        (None, Some(Meaning::Force)) => &["total"],
        (None, Some(Meaning::Reaction)) => &["r"],
        (None, Some(Meaning::Wind)) => &["w"],
        _ => &[],
    };
    keys.iter().map(|&key| key.into()).collect()
}

fn field_key(part: Option<Part>, meaning: Meaning) -> String {
    let field = match meaning {
        Meaning::Grade => "grade",
        Meaning::Width => "width",
        Meaning::Height => "height",
        Meaning::Thickness => "thickness",
        _ => "section",
    };
    match part {
        Some(Part::Strut) => format!("strut.{field}"),
        Some(Part::Sill) => format!("sill.{field}"),
        Some(Part::Layer(layer)) => format!("layers.{}.{field}", layer - 1),
        None => field.into(),
    }
}
