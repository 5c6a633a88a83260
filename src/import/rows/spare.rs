//! Forces that the joint has no place for. None of any size is dropped in silence.

use super::records::Record;
use super::selection::Chosen;
use crate::formula::Unit;
use crate::import::cells::numbers::{self, DecimalMark};
use crate::import::cells::units::Scale;
use crate::import::cells::words::{Meaning, Part};
use crate::import::columns::links::Link;
use crate::import::{Import, Role};
use crate::text::Message;

/// Of the largest force that is taken. Moments count with a lever arm of 1 m.
const NEGLIGIBLE: f64 = 0.02;

impl Import {
    pub(in crate::import) fn weigh_spare_forces(
        &self,
        chosen: &[Chosen],
        links: &[Link],
        mark: Option<DecimalMark>,
        remarks: &mut Vec<Message>,
    ) -> Vec<Message> {
        let spare = |part: usize| {
            let is_taken = move |column: usize| links.iter().any(|link| (link.part, link.column) == (part, column));
            (0..self.sources.len()).filter(move |&column| self.holds_force(column) && !is_taken(column))
        };
        if chosen.iter().all(|(part, _)| spare(*part).next().is_none()) {
            return Vec::new();
        }
        let taken = chosen
            .iter()
            .flat_map(|(part, rows)| links.iter().filter(move |it| it.part == *part).map(move |it| (it, rows)));
        let peaks = taken.filter_map(|(link, rows)| self.peak(link.column, link.scale, rows, mark).ok());
        let limit = NEGLIGIBLE * peaks.fold(0.0, |most, peak| peak.0.max(most));
        let mut faults = Vec::new();
        for (part, rows, column) in chosen.iter().flat_map(|(part, rows)| spare(*part).map(move |it| (*part, rows, it)))
        {
            let (bar, heading) = (&self.bars[part], &self.table.header.headings[column]);
            let is_lenient = self.is_export && bar.is_lenient || heading.part == Some(Part::Strut);
            let kind = match self.sources[column].unit {
                Ok(Some(scale)) => scale.kind,
                _ if heading.meaning == Some(Meaning::Moment) => Unit::Moment,
                _ => Unit::Force,
            };
            let scale =
                self.scale(column, kind).map_err(|reason| self.at(self.table.header.rows.end - 1, column, reason));
            match scale.and_then(|scale| self.peak(column, scale, rows, mark)) {
                Ok((size, _)) if size <= limit => {}
                Ok((size, row)) if is_lenient => remarks.push(self.at(row, column, msg!(
                    "Achtung, {} gehen in keinen Nachweis ein. Weisen Sie den Stab dafür selbst nach ({}).",
                    "Warning, {} enter no check. Check the member for that yourself ({}).",
                    kind.show(kind.to_base(size)),
                    bar.title.clone()
                ))),
                Ok((size, row)) => faults.push(self.at(row, column, msg!(
                    "Für {} hat die Verbindung keinen Platz, und das sind mehr als 2 % der größten übernommenen Kraft. Ordnen Sie die Spalte zu, oder lassen Sie sie ausdrücklich weg.",
                    "The joint has no place for {}, which is more than 2 % of the largest force taken. Assign the column, or leave it out expressly.",
                    kind.show(kind.to_base(size))
                ))),
                Err(fault) if is_lenient => remarks.push(fault),
                Err(fault) => faults.push(fault),
            }
        }
        faults
    }

    pub(super) fn holds_force(&self, column: usize) -> bool {
        let (source, heading) = (&self.sources[column], &self.table.header.headings[column]);
        let has_unit = matches!(source.unit, Ok(Some(scale)) if scale.kind != Unit::Length);
        match source.role {
            Role::Spare | Role::Force(_) => true,
            Role::Unknown if has_unit => self.sample(column).any(numbers::is_figure),
            Role::Unknown => heading.is_known() && heading.meaning.is_some_and(Meaning::is_force),
            _ => false,
        }
    }

    /// The largest size in a column, and its row.
    fn peak(
        &self,
        column: usize,
        scale: Scale,
        rows: &[&Record],
        mark: Option<DecimalMark>,
    ) -> Result<(f64, usize), Message> {
        let cells = rows.iter().map(|record| (record.row, self.table.grid.cell(record.row, column)));
        cells.filter(|(_, cell)| !["", "-", "–"].contains(cell)).try_fold((0.0, 0), |peak, (row, cell)| {
            let number = self.number(cell, scale.exponent, mark).map_err(|reason| self.at(row, column, reason))?;
            let size = scale.finish(number).abs();
            Ok(if size > peak.0 { (size, row) } else { peak })
        })
    }
}
