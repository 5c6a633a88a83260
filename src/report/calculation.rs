//! The body of one position: what was entered, and what follows from it.

use super::derivation::{self, Derivation, Subject};
use super::{Html, figures, inputs, working};
use crate::joints::Prepared;
use crate::project::{Extent, Position, PrintOptions};
use crate::text::Message;
use crate::verdict::{Printed, Table, Verdict};

pub struct Calculation<'a> {
    pub position: &'a Position,
    pub verdict: &'a Verdict,
    pub prepared: &'a Prepared,
    pub options: &'a PrintOptions,
}

impl Calculation<'_> {
    /// Returns the working, whose symbols are explained elsewhere.
    pub fn write(&self, html: &mut Html) -> Derivation {
        let Self { position, verdict, prepared, options } = self;
        inputs::fields(html, position, options.extent);
        inputs::materials(html, position);
        if options.drawing {
            figures::write(html, &prepared.sketches(verdict, verdict.governing()), options);
        }
        inputs::combinations(html, position, prepared, verdict, options);
        for table in prepared.tables(verdict, verdict.governing()) {
            self.table(html, table);
        }
        html.element("h2", t!("Nachweise", "Working"));
        if self.is_short() {
            let text = t!(
                "Kurzfassung: nur der maßgebende Nachweis, darin nur der maßgebende Wert aus min und max. Nicht Genanntes ist aus oder null.",
                "Short report: only the governing check, and of each min and max only the value that governs. What is not listed is off or zero."
            );
            html.element("p class=\"aside\"", text);
        }
        let derivation = self.derivation();
        for section in &derivation.sections {
            working::write(html.element("h3", section.title.clone()), &derivation, section);
        }
        derivation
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

    fn derivation(&self) -> Derivation {
        let Self { position, verdict, prepared, .. } = self;
        let checks = match self.options.extent {
            Extent::Detailed => derivation::in_order(&position.joint.worked(verdict), verdict.governing()),
            Extent::Short => Vec::from_iter(verdict.governing()),
        };
        // A joint without loads rests on its groundwork, and so may a broken condition.
        let is_needed =
            !self.is_short() || position.joint.loads().is_none() || verdict.conditions.iter().any(|it| !it.holds);
        let mut groundwork = is_needed.then(|| prepared.groundwork()).flatten();
        let mut derivation = Derivation::new(self.is_short());
        if let Some((title, working)) = groundwork.take_if(|_| position.joint.loads().is_none()) {
            derivation.add(title.into(), &working, None);
        }
        for check in checks {
            let number = 1 + verdict.checks.iter().take_while(|it| it.id != check.id).count();
            let subject = Subject { number, check: check.clone(), load: prepared.load_of(check) };
            derivation.add(working::heading(&subject), &prepared.working(check), Some(subject));
        }
        if let Some((title, working)) = groundwork {
            derivation.add(title.into(), &working, None);
        }
        derivation
    }
}
