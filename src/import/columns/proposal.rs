//! What each column becomes, until the user says otherwise.

use crate::formula::Unit;
use crate::import::cells::words::{self, Heading, Meaning, Part};
use crate::import::cells::{labels, numbers};
use crate::import::{Import, Role, Source};
use crate::loads::Component;

/// What a column holds is judged by so many of its first cells.
const CELLS_SAMPLED: usize = 200;

impl Import {
    /// The cells of a column that are not empty.
    pub(in crate::import) fn sample(&self, column: usize) -> impl Iterator<Item = &str> + Clone {
        (self.table.header.rows.end..self.table.grid.height())
            .map(move |row| self.table.grid.cell(row, column))
            .filter(|cell| !cell.is_empty())
            .take(CELLS_SAMPLED)
    }

    fn mostly(&self, column: usize, is: fn(&str) -> bool) -> bool {
        2 * self.sample(column).filter(|cell| is(cell)).count() > self.sample(column).count()
    }

    pub(super) fn holds_numbers(&self, column: usize) -> bool {
        self.mostly(column, numbers::is_figure)
    }

    /// `member` is a column that the user has made that of the members.
    pub(in crate::import) fn propose(&mut self, member: Option<usize>) {
        let table = self.table.clone();
        let headings = &table.header.headings;
        let names_strut = headings.iter().any(|it| it.part == Some(Part::Strut));
        self.has_members = self.heads_members() || member.is_some();
        self.is_export = self.has_members
            || !names_strut
                && headings.iter().any(|it| it.has_axis || it.is_known() && it.meaning == Some(Meaning::Member));
        // An export of one member's forces: where the joint has a strut, that member is taken for it.
        let is_strut = self.is_export && !names_strut && self.target_of("strut").is_some();
        let sources = headings.iter().enumerate().map(|(column, heading)| {
            let heading = Heading {
                part: heading.part.or(heading.meaning.filter(|_| is_strut).map(|_| Part::Strut)),
                ..heading.clone()
            };
            let role = self.role(column, &heading);
            Source { flipped: self.usual_flip(column, &role), role, unit: heading.unit }
        });
        self.sources = sources.collect();
        self.settle_members();
        self.strays = self.find_strays();
        self.strays.iter().for_each(|&column| self.sources[column].role = Role::Ignored);
        if self.source_of(&Role::Name).is_none() && table.layout.is_none() {
            let is_free = |column: usize| self.sources[column].role == Role::Unknown && member != Some(column);
            let is_text = |&column: &usize| is_free(column) && !self.holds_numbers(column);
            let is_number = |&column: &usize| headings[column].meaning == Some(Meaning::Number);
            if let Some(column) = (0..headings.len()).find(is_text).or((0..headings.len()).find(is_number)) {
                self.sources[column].role = Role::Name;
            }
        }
        self.proposed.clone_from(&self.sources);
    }

    fn heads_members(&self) -> bool {
        let column = self.table.header.column(Meaning::Member);
        self.table.layout.is_some() || column.is_some_and(|column| self.sample(column).next().is_some())
    }

    /// A table becomes an export by getting a member column, and ceases to be one without. The user's choices stay.
    pub(in crate::import) fn follow_member_column(&mut self) {
        let member = self.source_of(&Role::Member);
        if self.has_members == (self.heads_members() || member.is_some()) {
            return;
        }
        let changed = (0..self.sources.len()).filter(|&column| self.sources[column] != self.proposed[column]);
        let is_flipped_by_hand =
            |column: usize| self.sources[column].flipped != self.usual_flip(column, &self.sources[column].role);
        let own: Vec<_> = changed.map(|it| (it, self.sources[it].clone(), is_flipped_by_hand(it))).collect();
        self.propose(member);
        for (column, source, by_hand) in own {
            let flipped = if by_hand { source.flipped } else { self.usual_flip(column, &source.role) };
            self.sources[column] = Source { flipped, ..source };
        }
    }

    /// Whether all its cells tell the place along a member, or the kind of a case, whatever its heading.
    pub(in crate::import) fn told_by_cells(&self, column: usize) -> Option<Meaning> {
        let heading = &self.table.header.headings[column];
        let is_open = self.has_members && (!heading.is_known() || heading.meaning == Some(Meaning::Irrelevant));
        let mut cells = is_open.then(|| self.sample(column))?;
        if cells.clone().next().is_some() && cells.clone().all(labels::names_kind) {
            return Some(Meaning::Kind);
        }
        let is_place =
            |cell: &str| labels::named_end(cell).is_some() || cell.contains(['/', '-']) || numbers::is_number(cell);
        (cells.clone().all(is_place) && cells.any(|cell| labels::named_end(cell).is_some())).then_some(Meaning::Station)
    }

    /// Beside a member's column, that of its finite elements names no member.
    fn settle_members(&mut self) {
        let members: Vec<usize> = (0..self.sources.len()).filter(|&i| self.sources[i].role == Role::Member).collect();
        let is_element = |&column: &usize| self.table.header.title(column).to_ascii_lowercase().starts_with("elem");
        let (elements, others): (Vec<usize>, Vec<usize>) = members.into_iter().partition(is_element);
        if !others.is_empty() {
            elements.into_iter().for_each(|column| self.sources[column].role = Role::Ignored);
        }
    }

    fn role(&self, column: usize, heading: &Heading) -> Role {
        use Meaning::*;
        let header = &self.table.header;
        let title = header.title(column).to_ascii_lowercase();
        let force = |key: &str| self.target_of(key).map(Role::Force);
        if let Some(role) = force(&title).filter(|_| title.contains('.')) {
            return role;
        }
        let is_length = matches!(heading.unit, Ok(Some(scale)) if scale.kind == Unit::Length);
        match heading.meaning.filter(|_| !heading.doubtful) {
            None if self.sample(column).next().is_none() && !heading.is_known() => Role::Ignored,
            None if self.told_by_cells(column).is_some() => Role::Ignored,
            None if self.mostly(column, |cell| words::duration(cell).is_some()) => Role::Duration,
            None if self.sample(column).any(|cell| words::extreme(cell).is_some()) && !self.holds_numbers(column) => {
                Role::Name
            }
            None if self.table.layout.is_some() && !self.holds_numbers(column) => Role::Ignored,
            None if is_length && !heading.is_known() => Role::Ignored,
            _ if heading.doubtful => Role::Unknown,
            Some(Name | CaseName | Step) => Role::Name,
            Some(Duration) => Role::Duration,
            Some(KMod) => Role::KMod,
            Some(Accidental) => Role::Accidental,
            Some(Enabled) => Role::Enabled,
            Some(Member | Compound) => Role::Member,
            Some(Tag) if header.column(Member).is_none() => Role::Member,
            Some(Number | Irrelevant | Station | Node | Storey | Tag | Rib | Kind) => Role::Ignored,
            Some(meaning @ (Grade | Width | Height | Thickness | Section)) => {
                let key = field_key(heading.part, meaning);
                self.position.joint.takeovers().iter().position(|it| it.key == key).map_or(Role::Ignored, Role::Field)
            }
            meaning => {
                let is_spare = match meaning {
                    Some(Axial | Shear | Moment) => {
                        self.is_export || !self.columns.iter().any(|it| it.key.contains('.'))
                    }
                    Some(OtherForce) => self.is_export,
                    _ => false,
                };
                let keys = force_keys(heading.part, meaning).into_iter().chain(self.first_part_key(heading));
                keys.filter_map(|key| force(&key)).next().unwrap_or(if is_spare { Role::Spare } else { Role::Unknown })
            }
        }
    }

    /// Where no heading has the number of a member or layer, plain N, V and M are those of the first.
    fn first_part_key(&self, heading: &Heading) -> Option<String> {
        let is_numbered = |it: &Heading| it.is_known() && matches!(it.part, Some(Part::Layer(_)));
        if heading.part.is_some() || self.table.header.headings.iter().any(is_numbered) {
            return None;
        }
        Some(self.bars[0].target(heading.meaning?.component()?)?.0.into())
    }

    /// What turns the program's force into the usual sign. An unknown program is taken to have the usual ones.
    pub(in crate::import) fn program_sign(&self, component: Component) -> f64 {
        self.table.layout.map_or(1.0, |layout| layout.signs[component as usize])
    }

    /// Whether an export counts N the other way round than the force that the column is to fill.
    pub(in crate::import) fn usual_flip(&self, column: usize, role: &Role) -> bool {
        let (true, &Role::Force(target)) = (self.is_export, role) else { return false };
        let (heading, key) = (&self.table.header.headings[column], &self.columns[target].key);
        let fills_axial = self.bars.iter().any(|bar| bar.target(Component::Axial).is_some_and(|it| it.0 == key));
        // No program gives the forces of a strut and of its sill in one row.
        let has_sill = || {
            (0..self.table.header.headings.len())
                .any(|it| it != column && self.component_in(it) == Some(Component::Axial))
        };
        let is_axial = match heading.meaning.filter(|_| !heading.doubtful) {
            _ if heading.part == Some(Part::Strut) && has_sill() => false,
            Some(Meaning::Axial) => true,
            Some(Meaning::Shear | Meaning::Moment | Meaning::OtherForce) if self.table.layout.is_some() => false,
            _ => fills_axial,
        };
        is_axial && self.counts_compression(target) != (self.program_sign(Component::Axial) < 0.0)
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
