//! Puts the rows of several members together, case by case.

use super::records::Record;
use super::selection::Chosen;
use crate::import::Import;
use crate::import::cells::labels::Kind;
use crate::import::cells::naming::quoted;
use crate::loads::{COMBINATION_LIMIT, Treatment, too_many_combinations};
use crate::text::Message;
use std::collections::HashMap;

/// One row for each part that is fed, in their order.
pub type Entry<'a> = Vec<&'a Record<'a>>;

impl Import {
    pub(in crate::import) fn is_load_case(&self, kind: Kind) -> bool {
        match self.treatment {
            Some(Treatment::Factored) => false,
            Some(Treatment::Combined) => matches!(kind, Kind::Case | Kind::Unstated),
            _ => kind == Kind::Case,
        }
    }

    /// Within a case, each station of one member meets each station of the others.
    pub(in crate::import) fn pair<'a>(&self, chosen: &[Chosen<'a>]) -> Result<Vec<Entry<'a>>, Message> {
        if let [(_, rows)] = chosen {
            return Ok(rows.iter().map(|&record| vec![record]).collect());
        }
        let mut places: HashMap<(&str, bool), usize> = HashMap::new();
        let mut cases: Vec<(&str, Vec<Entry>)> = Vec::new();
        for (index, (_, rows)) in chosen.iter().enumerate() {
            for &record in rows {
                let name = record.envelope.as_deref().unwrap_or(&record.case);
                let place = *places.entry((name, record.kind == Kind::Case)).or_insert(cases.len());
                if place == cases.len() {
                    cases.push((name, vec![Vec::new(); chosen.len()]));
                }
                cases[place].1[index].push(record);
            }
        }
        let mut entries = Vec::new();
        for (name, parts) in cases {
            if let Some(index) = parts.iter().position(Vec::is_empty) {
                return Err(msg!(
                    "Stab „{}“ hat keine Zeile für „{}“. Die Kräfte mehrerer Stäbe müssen aus denselben Kombinationen stammen.",
                    "The member “{}” has no row for “{}”. The forces of several members must come from the same combinations.",
                    quoted(self.member_of(chosen[index].0).unwrap_or_default()),
                    quoted(name)
                ));
            }
            // Under envelopes, the parts that are checked apart go side by side.
            let is_envelope = parts.iter().flatten().all(|record| record.envelope.is_some());
            let apart = |index: usize| self.bars[chosen[index].0].apart.filter(|_| is_envelope);
            let indices = Vec::from_iter(0..parts.len());
            let runs = indices.chunk_by(|&a, &b| apart(a) == apart(b));
            let room = COMBINATION_LIMIT - entries.len();
            let runs: Vec<Vec<Entry>> =
                runs.map(|run| meetings(&parts[run[0]..run[0] + run.len()], room)).collect::<Result<_, _>>()?;
            let longest = runs.iter().map(Vec::len).max().unwrap_or_default();
            entries.extend((0..longest).map(|i| runs.iter().flat_map(|run| run[i % run.len()].clone()).collect()));
        }
        Ok(entries)
    }
}

/// Each row of one part with each of the others, if `room` holds so many.
fn meetings<'a>(parts: &[Entry<'a>], room: usize) -> Result<Vec<Entry<'a>>, Message> {
    if parts.iter().fold(1_usize, |count, rows| count.saturating_mul(rows.len())) > room {
        return Err(msg!(
            "{} Wählen Sie die Enden der Stäbe.",
            "{} Choose the members' ends.",
            too_many_combinations()
        ));
    }
    let with = |so_far: Vec<Entry<'a>>, rows: &Entry<'a>| {
        so_far.iter().flat_map(|entry| rows.iter().map(move |&row| [&entry[..], &[row]].concat())).collect()
    };
    Ok(parts.iter().fold(vec![Vec::new()], with))
}
