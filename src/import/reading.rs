//! Reads a table into a position, step by step.

use super::cells::naming::{distinct, listed};
use super::rows::pairing::Entry;
use super::{Import, Placement, Role};
use crate::joints::Settling;
use crate::project::Position;
use crate::text::Message;
use std::ops::Range;

pub struct Imported {
    pub position: Position,
    /// The rows of its load table that were read.
    pub rows: Range<usize>,
    /// All that was left out, filled in or turned round.
    pub remarks: Vec<Message>,
}

impl Import {
    /// The position with the table's combinations, or all that stands in the way.
    pub fn read(&self) -> Result<Imported, Vec<Message>> {
        let mut remarks = Vec::new();
        let links = self.links(&mut remarks)?;
        let mark = self.decimal_mark.or_else(|| self.evident_mark());
        let records = self.records(mark);
        let mut opening: Vec<Message> =
            self.is_recalled.then(recalled).into_iter().chain(self.state_signs(&links)).collect();
        opening.extend(self.origin.remarks.iter().chain(&self.table.remarks).cloned());
        let mut chosen = self.chosen(&records, &links, mark, &mut opening).map_err(|fault| vec![fault])?;
        self.drop_summaries(&mut chosen[0].1, &links, mark, &mut remarks);
        let mut faults = self.weigh_spare_forces(&chosen, &links, mark, &mut opening);
        faults.extend(self.check_sign().err());
        let mut remarks = [opening, remarks].concat();
        let widened = chosen.iter().map(|(part, rows)| self.with_pairings((*part, rows), &links, mark, &mut remarks));
        let widened: Vec<_> = widened.collect::<Result<_, _>>().map_err(|fault| vec![fault])?;
        for ((_, rows), widened) in chosen.iter_mut().zip(&widened) {
            widened.iter().for_each(|all| *rows = all.iter().collect());
        }
        let sorted = self.pair(&chosen).and_then(|entries| self.sort_out(entries, &mut remarks));
        let [design, cases] = sorted.map_err(|fault| [faults.clone(), vec![fault]].concat())?;
        faults.extend(self.check_durations(&design).err());
        if !faults.is_empty() {
            return Err(faults);
        }

        let mut position = self.position.clone();
        let loads = position.joint.loads_mut().ok_or_else(Vec::new)?;
        // A refused force is easier to understand with the sign that it was read by.
        let with_program = |faults: Vec<Message>| faults.into_iter().chain(self.state_program()).collect::<Vec<_>>();
        let rows = self.read_combinations(&design, &links, mark, loads, &mut remarks).map_err(with_program)?;
        let table = position.joint.load_cases_mut().ok_or_else(Vec::new)?;
        self.read_cases(&cases, &links, mark, table, &mut remarks).map_err(|fault| vec![fault])?;
        let how = Settling {
            replaces: self.placement == Placement::Replace,
            has_envelopes: design.iter().flatten().any(|record| record.envelope.is_some()),
            takes_residual: self.takes_residual,
        };
        if let Some(loaded) = position.joint.design_mut().loaded_mut() {
            remarks.extend(loaded.settle(how).map_err(|fault| vec![fault])?);
        }
        position.confirm_what_is_given(rows.clone());
        let first: Vec<usize> = chosen[0].1.iter().map(|record| record.row).collect();
        self.take_over(&first, mark, &mut position, &mut remarks).map_err(|fault| vec![fault])?;
        self.remember(&mut position);
        Ok(Imported { position, rows, remarks })
    }

    fn check_durations(&self, design: &[Entry]) -> Result<(), Message> {
        if self.source_of(&Role::Duration).is_some()
            || self.duration.is_some()
            || self.placement == Placement::Overwrite
        {
            return Ok(());
        }
        let mut lacking = distinct(design.iter().map(|entry| &*entry[0].case));
        lacking.retain(|name| self.duration_of(name).is_none());
        match (lacking.is_empty(), self.durations.is_empty()) {
            (true, _) => Ok(()),
            (false, true) => Err(msg!(
                "Die Tabelle hat keine Spalte für die Lasteinwirkungsdauer. Wählen Sie eine Dauer.",
                "The table has no column for the load duration. Choose a duration."
            )),
            (false, false) => Err(msg!(
                "Die Lasteinwirkungsdauer fehlt für: {}.",
                "The load duration is missing for: {}.",
                listed(lacking)
            )),
        }
    }
}

fn recalled() -> Message {
    msg!(
        "Die Auswahl ist die des letzten Imports in diese Position.",
        "The choices are those of the last import into this position."
    )
}
