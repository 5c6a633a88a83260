//! The body of one position: what was entered, and what follows from it.

use super::basis::Basis;
use super::derivation::Derivation;
use super::{Html, checks, figures, inputs, loads, working};
use crate::formula::Working;
use crate::joints::Prepared;
use crate::project::{Extent, Position, PrintOptions};
use crate::text::{Message, Text};
use crate::verdict::{Printed, Table, Verdict};

pub struct Calculation<'a> {
    pub position: &'a Position,
    pub verdict: &'a Verdict,
    pub prepared: &'a Prepared,
    pub options: &'a PrintOptions,
}

impl Calculation<'_> {
    /// Its symbols and standards go to `basis`.
    pub fn write(&self, html: &mut Html, basis: &mut Basis) {
        let Self { position, verdict, prepared, options } = self;
        let workings = Vec::from_iter(verdict.checks.iter().map(|check| prepared.working(check)));
        checks::write(html, prepared, verdict, &workings);
        checks::conditions(html, verdict);
        inputs::write(html, position);
        inputs::materials(html, position);
        let sketches = if options.drawing { prepared.sketches(verdict, verdict.governing()) } else { Vec::new() };
        // The large drawing of a detailed report would leave half the first page empty.
        let (first, last) = sketches.split_at(if self.is_short() { sketches.len() } else { 0 });
        figures::write(html, first, options);
        loads::combinations(html, position, prepared, verdict, options);
        figures::write(html, last, options);
        for table in prepared.tables(verdict, verdict.governing()) {
            self.table(html, table);
        }
        html.element("h2", t!("Nachweise", "Working"));
        if self.is_short() {
            let text = t!(
                "Kurzfassung: nur der maßgebende Nachweis, darin nur der maßgebende Wert aus min und max.",
                "Short report: only the governing check, and of each min and max only the value that governs."
            );
            html.element("p class=\"aside\"", text);
        }
        let groundwork = prepared.groundwork();
        basis.cite(prepared, verdict, workings.iter().chain(groundwork.iter().map(|it| &it.1)));
        let derivation = self.derivation(&workings, groundwork);
        for section in &derivation.sections {
            working::write(html.element("h3", section.title.clone()), section);
        }
        basis.explain(prepared, &derivation);
    }

    fn is_short(&self) -> bool {
        self.options.extent == Extent::Short
    }

    fn table(&self, html: &mut Html, mut table: Table) {
        let is_wanted = match table.printed {
            Printed::Always => true,
            Printed::InDetail => !self.is_short(),
            Printed::OnRequest => self.options.compare_methods,
        };
        if !is_wanted {
            return;
        }
        if table.mirrored > 0 {
            table.rows.truncate(table.rows.len().saturating_sub(table.mirrored));
            table.remarks.push(msg!("Die übrigen Fugen sind das Spiegelbild.", "The other planes mirror these."));
        }
        if table.remarks.len() > 1 {
            table.remarks = vec![Message::list(table.remarks, " ")];
        }
        html.element("h2", table.title.clone());
        // Six short figures fit half a line.
        if table.rows.len() > 8 && table.head.len() <= 6 { html.halved_table(&table) } else { html.table(&table) }
    }

    /// The governing check comes first, and so needs nothing from another.
    fn derivation(&self, workings: &[Working], groundwork: Option<(Text, Working)>) -> Derivation {
        let Self { position, verdict, prepared, .. } = self;
        let worked = if self.is_short() { Vec::new() } else { position.joint.worked(verdict) };
        let mut checks = Vec::from_iter(verdict.checks.iter().enumerate());
        checks.retain(|(_, check)| Some(*check) == verdict.governing() || worked.iter().any(|it| it.id == check.id));
        checks.sort_by_key(|(_, check)| Some(*check) != verdict.governing());
        // A joint without loads rests on its groundwork, and so may a broken condition.
        let is_needed =
            !self.is_short() || position.joint.loads().is_none() || verdict.conditions.iter().any(|it| !it.holds);
        let mut groundwork = groundwork.filter(|_| is_needed);
        let mut derivation = Derivation::new(self.is_short());
        if let Some((title, working)) = groundwork.take_if(|_| position.joint.loads().is_none()) {
            derivation.add(title.into(), &working, None);
        }
        for (i, check) in checks {
            let title = join!("[{}]\u{a0}{}", i + 1, check.title.clone());
            let title = match prepared.load_of(check) {
                Some(load) => msg!("{} – Kombination „{}“", "{} – combination “{}”", title, load),
                None => title,
            };
            derivation.add(title, &workings[i], Some((i + 1, check)));
        }
        if let Some((title, working)) = groundwork {
            derivation.add(title.into(), &working, None);
        }
        derivation
    }
}
