//! Which rows of a table are combinations of the chosen member.

use super::links::Link;
use super::numbers::{self, DecimalMark};
use super::{Import, Role, quoted, words};
use crate::text::Message;

impl Import {
    /// All rows below the header but its repeats, comments and empty rows.
    pub(super) fn data_rows(&self) -> impl Iterator<Item = usize> {
        let (grid, by_place) = (&self.grid, self.goes_by_place());
        let is_comment = |row: usize| {
            grid.row(row).len() == 1
                && grid.cell(row, 0).starts_with('#')
                && !numbers::is_spreadsheet_error(grid.cell(row, 0))
        };
        (self.header.rows.end..grid.height()).filter(move |&row| {
            (by_place || grid.row(row).len() > 0 && !is_comment(row))
                && !self.header.rows.clone().any(|head| grid.row(head).eq(grid.row(row)))
        })
    }

    /// The rows of the chosen member. A member's number holds until the next one.
    pub(super) fn chosen_rows(&self, remarks: &mut Vec<Message>) -> Result<Vec<usize>, Message> {
        let (grid, members) = (&self.grid, self.source_of(&Role::Member));
        let wanted = match (&self.member, &self.members[..]) {
            (Some(member), _) => Some(member.as_str()),
            (None, [] | [_]) => None,
            (None, several) => {
                let listed = Message::list(several.iter().take(12).map(|member| quoted(member).into()).collect(), ", ");
                return Err(msg!(
                    "Die Tabelle enthält mehrere Stäbe ({}). Wählen Sie einen.",
                    "The table holds several members ({}). Choose one.",
                    listed
                ));
            }
        };
        let (named_width, by_place) = (self.header.width, self.goes_by_place());
        let (mut rows, mut member, mut captions) = (Vec::new(), "", 0_usize);
        for row in self.data_rows() {
            let own = members.map_or("", |column| grid.cell(row, column));
            let alone = grid.row(row).filter(|cell| !cell.is_empty()).count() == 1;
            let caption = grid.row(row).len().saturating_sub(1);
            if alone
                && !by_place
                && !numbers::is_number(grid.cell(row, caption))
                && !self.members.iter().any(|it| it == own)
            {
                // Alone in a column that is read, it is a combination that lacks its forces.
                if !matches!(self.sources[caption].role, Role::Name | Role::Duration | Role::Force(_)) {
                    captions += 1;
                    continue;
                }
            }
            member = if own.is_empty() { member } else { own };
            if let Some(column) =
                grid.row(row).position(|cell| cell.contains('\n') && cell.contains(char::from(grid.delimiter)))
            {
                return Err(self.at(
                    row,
                    column,
                    msg!("Ein Anführungszeichen wird nicht geschlossen.", "A quote is not closed."),
                ));
            }
            // Most likely an unquoted decimal comma, which would shift every force after it.
            if grid.row(row).len() > named_width
                && (grid.delimiter == b',' || grid.row(row).skip(named_width).any(numbers::is_number))
            {
                return Err(self.at(
                    row,
                    named_width,
                    msg!("Die Zeile hat mehr Zellen als die Kopfzeile.", "The row has more cells than the header."),
                ));
            }
            let only_names_member = alone && !own.is_empty();
            if wanted.is_none_or(|wanted| wanted == member) && !only_names_member {
                rows.push(row);
            }
        }
        remarks.extend(
            (captions > 0).then(|| msg!("Übersprungene Zwischentitel: {}.", "Captions skipped: {}.", captions)),
        );
        match (rows.is_empty(), wanted) {
            (false, _) => Ok(rows),
            (true, Some(member)) => Err(msg!(
                "Die Tabelle hat keine Zeile für den Stab „{}“.",
                "The table has no row for the member “{}”.",
                member
            )),
            (true, None) => Err(msg!("Die Tabelle hat keine Lastkombination.", "The table has no load combination.")),
        }
    }

    /// A row "Max" or "Min" without a duration, which merely repeats each column's extreme, is no combination.
    pub(super) fn drop_summaries(
        &self,
        rows: &mut Vec<usize>,
        links: &[Link],
        mark: Option<DecimalMark>,
        remarks: &mut Vec<Message>,
    ) {
        let Some(duration) = self.source_of(&Role::Duration) else { return };
        let label = |row: usize| {
            self.grid
                .row(row)
                .find_map(words::extreme)
                .filter(|&(_, alone)| alone && self.grid.cell(row, duration).is_empty())
        };
        let labelled: Vec<(usize, bool)> =
            rows.iter().rev().take(4).filter_map(|&row| Some((row, label(row)?.0))).collect();
        for &(summary, is_max) in &labelled {
            let repeats = |&(column, ..): &Link| {
                let value = |row: usize| self.number(self.grid.cell(row, column), 0, mark).ok();
                let others =
                    rows.iter().filter(|row| labelled.iter().all(|it| it.0 != **row)).filter_map(|&row| value(row));
                others
                    .reduce(if is_max { f64::max } else { f64::min })
                    .is_some_and(|extreme| Some(extreme) == value(summary))
            };
            if links.iter().all(repeats) {
                rows.retain(|&row| row != summary);
                remarks.push(msg!(
                    "Zeile {} wiederholt nur die Extremwerte und ist übersprungen.",
                    "Row {} only repeats the extremes and is skipped.",
                    self.grid.line(summary)
                ));
            }
        }
    }
}
