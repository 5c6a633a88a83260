//! Which end of its member each row lies at.

use super::records::Record;
use crate::import::cells::labels::named_end;
use crate::import::cells::naming::distinct;
use crate::import::cells::numbers::{self, DecimalMark};
use crate::import::cells::words::Meaning;
use crate::import::{Import, Role};
use crate::loads::End;
use std::cmp::Ordering;
use std::collections::{HashMap, HashSet};

/// How a member's start is known. Where only nodes tell it, its two end nodes are given, the start first.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub enum Start<'a> {
    /// The table states where each row lies, or tells nothing at all.
    #[default]
    Stated,
    Chosen([&'a str; 2]),
    /// The rows are in the program's own order, which has the start first.
    Listed([&'a str; 2]),
    /// The rows have been sorted.
    Open([&'a str; 2]),
}

impl<'a> Start<'a> {
    pub fn nodes(self) -> Option<[&'a str; 2]> {
        match self {
            Self::Stated => None,
            Self::Chosen(nodes) | Self::Listed(nodes) | Self::Open(nodes) => Some(nodes),
        }
    }
}

/// What the rows of one member tell together.
#[derive(Clone, Copy, Default)]
struct Span<'a> {
    stations: Option<[f64; 2]>,
    names_ends: bool,
    /// The first that is listed, and the last other one.
    nodes: [&'a str; 2],
}

impl Span<'_> {
    fn goes_by_nodes(&self) -> bool {
        self.stations.is_none() && !self.names_ends && !self.nodes[1].is_empty()
    }
}

impl Record<'_> {
    /// SCIA marks the two sides of a node by a sign behind the number.
    pub fn distance(&self, mark: Option<DecimalMark>) -> Option<f64> {
        numbers::likeliest(self.station.trim_end_matches(['+', '-']), mark)
    }

    /// A node may well be called I or J.
    fn named_end(&self) -> Option<End> {
        named_end(self.station).or_else(|| named_end(self.node).filter(|_| self.node.len() > 2))
    }
}

impl Import {
    /// A member starts at its least station and ends at its greatest, unless the rows name its ends.
    pub(super) fn find_ends<'a>(&self, records: &mut [Record<'a>], mark: Option<DecimalMark>) {
        let distances: Vec<Option<f64>> = records.iter().map(|it| it.distance(mark)).collect();
        let mut spans: HashMap<&str, Span<'a>> = HashMap::new();
        for (record, distance) in records.iter().zip(&distances) {
            let Span { stations, names_ends, nodes } = spans.entry(&record.member).or_default();
            *stations = distance.map(|x| stations.map_or([x, x], |[a, b]| [a.min(x), b.max(x)])).or(*stations);
            *names_ends |= record.named_end().is_some();
            if !record.node.is_empty() && record.node != nodes[0] {
                nodes[usize::from(!nodes[0].is_empty())] = record.node;
            }
        }
        let spans: Vec<Span> = records.iter().map(|record| spans[&*record.member]).collect();
        let by_nodes: Vec<_> =
            records.iter().zip(&spans).filter(|it| it.1.goes_by_nodes()).map(|it| (it.0, it.1.nodes)).collect();
        let is_unsorted = !self.is_sorted_by_force(&by_nodes, mark)
            && self.own_orders().into_iter().any(|by_node| self.is_in_order(&by_nodes, by_node));
        for ((record, span), distance) in records.iter_mut().zip(spans).zip(distances) {
            if span.goes_by_nodes() {
                record.start = self.start_of(record, span.nodes, is_unsorted);
            }
            record.is_placed = distance.is_some() || span.names_ends || span.goes_by_nodes();
            record.end = match (record.start, distance.zip(span.stations)) {
                (Start::Chosen(nodes) | Start::Listed(nodes), _) => {
                    nodes.iter().zip([End::Start, End::End]).find(|it| *it.0 == record.node).map(|it| it.1)
                }
                _ if span.names_ends => record.named_end(),
                (_, Some((x, [_, most]))) if x == most && x > 0.0 => Some(End::End),
                (_, Some((x, [least, _]))) => (x == least).then_some(End::Start),
                _ => None,
            };
        }
    }

    fn start_of<'a>(&self, record: &Record, [first, last]: [&'a str; 2], is_unsorted: bool) -> Start<'a> {
        let feeds = self.fed_parts().filter(|&part| self.member_of(part).is_none_or(|it| record.answers_to(it)));
        match feeds.filter_map(|part| self.feeds[part].start_node.as_deref()).next() {
            Some(node) if node == first => Start::Chosen([first, last]),
            Some(node) if node == last => Start::Chosen([last, first]),
            _ if is_unsorted => Start::Listed([first, last]),
            _ => Start::Open([first, last]),
        }
    }

    /// Where a member's forces differ little, sorting by one of them leaves its rows together, in either order.
    fn is_sorted_by_force(&self, rows: &[(&Record, [&str; 2])], mark: Option<DecimalMark>) -> bool {
        let is_sorted = |column: usize| {
            let value = |record: &Record| numbers::likeliest(self.table.grid.cell(record.row, column), mark);
            let steps = || {
                rows.windows(2)
                    .map(|it| (value(it[0].0).partial_cmp(&value(it[1].0)), it[0].0.member == it[1].0.member))
            };
            let goes = |way: Ordering| {
                steps().all(|it| it.0 != Some(way.reverse())) && steps().any(|it| it == (Some(way), true))
            };
            goes(Ordering::Less) || goes(Ordering::Greater)
        };
        // Two rows always are.
        rows.len() > 2 && (0..self.sources.len()).filter(|&it| self.holds_force(it)).any(is_sorted)
    }

    /// For each order that the program may have: whether all cases of one node come before those of the next.
    fn own_orders(&self) -> Vec<bool> {
        match (self.table.layout, self.table.header.column(Meaning::Node), self.source_of(&Role::Name)) {
            (None, ..) => vec![false, true],
            (_, Some(node), Some(case)) => vec![node < case],
            _ => vec![true],
        }
    }

    /// Whether the rows go by rising members or by cases, and each run of a member's rows goes once from its first node to its last.
    fn is_in_order(&self, rows: &[(&Record, [&str; 2])], by_node: bool) -> bool {
        let block = |record: &Record| self.table.block_of(record.row).map(|block| *block.lines.start());
        let is_one_list = |a: &Record, b: &Record| block(a) == block(b) && (by_node || a.case == b.case);
        let falls =
            |a: &Record, b: &Record| matches!([a, b].map(|it| it.member.parse::<u32>()), [Ok(a), Ok(b)] if a > b);
        let mut seen = HashSet::new();
        let is_whole = |run: &[(&Record, [&str; 2])]| {
            let (groups, first) = (Vec::from_iter(run.chunk_by(|a, b| a.0.node == b.0.node)), run[0].0);
            let has_same_cases =
                |group: &&[(&Record, _)]| group.iter().map(|it| &it.0.case).eq(groups[0].iter().map(|it| &it.0.case));
            !first.is_summary && seen.insert((block(first), first.member.to_string(), if by_node { String::new() } else { first.case.to_string() }))
                && [first.node, run[run.len() - 1].0.node] == run[0].1
                && distinct(run.iter().map(|it| it.0.node)).len() == groups.len()
                // Robot's envelopes have other cases at each node.
                && (self.table.header.column(Meaning::Compound).is_some() || groups.iter().all(has_same_cases))
        };
        let stay_together = |key: for<'r> fn(&'r Record) -> &'r str| {
            let mut seen = HashSet::new();
            let mut runs = rows.chunk_by(|a, b| block(a.0) == block(b.0) && key(a.0) == key(b.0));
            runs.all(|run| seen.insert((block(run[0].0), key(run[0].0))))
        };
        let rise = |within_case: bool| {
            let mut pairs = rows.windows(2).map(|it| (it[0].0, it[1].0));
            !pairs.any(|(a, b)| block(a) == block(b) && (!within_case || a.case == b.case) && falls(a, b))
        };
        (stay_together(|it| &it.member) && rise(false) || !by_node && stay_together(|it| &it.case) && rise(true))
            && rows.chunk_by(|a, b| a.0.member == b.0.member && is_one_list(a.0, b.0)).all(is_whole)
    }
}
