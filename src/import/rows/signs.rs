//! From a frame program's signs to the joint's.

use super::records::Record;
use crate::import::cells::words::{Meaning, Part};
use crate::import::columns::links::Link;
use crate::import::{Import, Role};
use crate::loads::{Component, End};
use crate::text::Message;

fn sign(is_negative: bool) -> f64 {
    if is_negative { -1.0 } else { 1.0 }
}

impl Import {
    /// Along the member, a program that lists end forces gives internal ones too.
    pub(super) fn has_end_forces(&self) -> bool {
        self.table.layout.is_some_and(|it| it.has_end_forces) && self.table.header.column(Meaning::Station).is_none()
    }

    pub(super) fn is_end_force(&self, record: &Record) -> bool {
        !record.is_summary && self.has_end_forces()
    }

    /// The column of N in a table of members from an unknown program, and whether it is taken as positive in compression.
    pub(in crate::import) fn assumed_sign(&self) -> Option<(usize, bool)> {
        let target = self.target_of(self.bars[0].target(Component::Axial)?.0)?;
        let column =
            self.source_of(&Role::Force(target)).filter(|_| self.has_members && self.table.layout.is_none())?;
        let heading = &self.table.header.headings[column];
        // N1 is a name of the joint's own, and so is its sign.
        let is_own = heading.is_known() && matches!(heading.part, Some(Part::Layer(_)));
        (!is_own).then(|| (column, self.sources[column].flipped != self.counts_compression(target)))
    }

    /// Whether a column of the joint takes compression as positive, as those of a strut and of its support do.
    pub(in crate::import) fn counts_compression(&self, target: usize) -> bool {
        let column = &self.columns[target];
        let axial = self.bars.iter().filter_map(|bar| bar.target(Component::Axial)).find(|it| it.0 == column.key);
        axial.map_or(column.never_negative.is_some(), |(_, sign)| sign < 0.0)
    }

    /// For the page. The command line takes tension as positive, and says so.
    pub(crate) fn ask_for_sign(&mut self) {
        self.asks_sign = true;
    }

    pub(in crate::import) fn lacks_sign(&self) -> bool {
        self.asks_sign && !self.is_sign_told
    }

    pub(in crate::import) fn check_sign(&self) -> Result<(), Message> {
        let Some((column, _)) = self.assumed_sign().filter(|_| self.lacks_sign()) else { return Ok(()) };
        Err(msg!(
            "Das Programm hinter dieser Tabelle ist nicht erkannt. Wählen Sie, ob in {} Zug oder Druck positiv ist.",
            "The program behind this table is not recognised. Choose whether tension or compression is positive in {}.",
            self.column_name(column)
        ))
    }

    /// Which of its part's forces a link fills.
    fn component_of(&self, link: &Link) -> Option<(Component, f64)> {
        let key = &self.columns[link.target].key;
        self.bars[link.part].forces.iter().find(|it| it.1 == *key).map(|it| (it.0, it.2))
    }

    /// V and M follow the program's signs only if they come from the columns it means for them.
    fn is_converted(&self, link: &Link) -> bool {
        self.has_members
            && self.table.header.headings[link.column].part.is_none()
            && self.component_in(link.column) == self.component_of(link).map(|it| it.0)
    }

    /// The link that turns a part's V or M into the joint's sign.
    pub(super) fn converted<'a>(&self, links: &'a [Link], part: usize, component: Component) -> Option<&'a Link> {
        links
            .iter()
            .find(|it| it.part == part && self.component_in(it.column) == Some(component) && self.is_converted(it))
    }

    pub(super) fn sign(&self, link: &Link, record: &Record) -> f64 {
        let (bar, feed) = (&self.bars[link.part], &self.feeds[link.part]);
        let program = |component: Component| self.program_sign(component);
        let turned = match self.component_of(link) {
            // The column's own flip has turned N for the first part already.
            Some((Component::Axial, own)) if link.part > 0 => {
                own * self.bars[0].target(Component::Axial).map_or(1.0, |it| it.1)
            }
            None | Some((Component::Axial, _)) => 1.0,
            Some(_) if !self.is_converted(link) => sign(feed.mirrored),
            Some((Component::Moment, own)) => own * program(Component::Moment) * sign(feed.mirrored),
            Some((Component::Shear, own)) => {
                // The program's x runs from the member's start. Between the ends it is taken to run to the right.
                let runs_left = feed.end.or(record.end).is_some_and(|end| bar.lies_left == (end == End::Start));
                own * program(Component::Shear) * sign(runs_left) * sign(feed.mirrored)
            }
        };
        turned * self.column_sign(link, record)
    }

    /// The user's flip, and what makes an internal force of an end force.
    pub(super) fn column_sign(&self, link: &Link, record: &Record) -> f64 {
        let is_far_end = self.is_end_force(record) && record.end == Some(End::End);
        sign(self.sources[link.column].flipped) * sign(is_far_end)
    }

    /// The program that was recognised, and how it counts N.
    pub(in crate::import) fn state_program(&self) -> Option<Message> {
        let Some(layout) = self.table.layout else { return self.state_unknown_program() };
        let axial = match layout.signs[0] < 0.0 {
            _ if self.has_end_forces() && !self.survey.is_summary => t!(
                "Druck ist dort am Stabanfang positiv und am Stabende negativ",
                "compression is positive at a member's start and negative at its end"
            ),
            true => t!("Druck ist dort positiv", "compression is positive"),
            false => t!("Zug ist dort positiv", "tension is positive"),
        };
        Some(msg!("Erkannt: Export aus {}. {}.", "Recognised: an export of {}, in which {}.", layout.name, axial))
    }

    fn state_unknown_program(&self) -> Option<Message> {
        let taken = self.assumed_sign().map_or(Message::empty(), |(column, is_compression)| {
            let positive = if is_compression { t!("Druck", "Compression") } else { t!("Zug", "Tension") };
            msg!(" {} zählt in {} positiv.", " {} counts as positive in {}.", positive, self.column_name(column))
        });
        self.has_members.then(|| {
            msg!(
                "Das Programm hinter dieser Tabelle ist nicht erkannt.{} Prüfen Sie die Vorzeichen.",
                "The program behind this table is not recognised.{} Check the signs.",
                taken
            )
        })
    }

    pub(in crate::import) fn state_signs(&self, links: &[Link]) -> Vec<Message> {
        let mut remarks = Vec::from_iter(self.state_program());
        if self.has_members && links.iter().any(|link| link.scale.name.is_empty()) {
            remarks.push(msg!(
                "Einheiten fehlen; angenommen sind kN und kNm.",
                "Units are missing; kN and kNm are assumed."
            ));
        }
        let is_bending = |link: &&Link| self.component_of(link).is_some_and(|it| it.0 != Component::Axial);
        let bending = || links.iter().filter(is_bending);
        remarks.extend(bending().any(|link| self.is_converted(link)).then(|| msg!(
            "V und M sind auf die Vorzeichen der Verbindung umgerechnet, unter der Annahme, dass ein positives M die Unterseite dehnt, bei einem senkrechten Stab die rechte Seite. Liegen die Achsen eines Stabs anders, spiegeln Sie ihn.",
            "V and M are turned into the joint's signs, assuming that a positive M stretches the underside, or the right side of an upright member. Mirror a member whose axes lie the other way."
        )));
        let as_they_are = bending().filter(|link| self.has_members && !self.is_converted(link));
        remarks.extend(as_they_are.map(|link| {
            msg!(
                "{} hat das Vorzeichen der Tabelle.",
                "{} has the sign of the table.",
                self.columns[link.target].title.clone()
            )
        }));
        let mirrored = self.fed_parts().filter(|&part| self.feeds[part].mirrored);
        remarks.extend(mirrored.map(|part| {
            msg!("{}: V und M sind gespiegelt.", "{}: V and M are mirrored.", self.bars[part].title.clone())
        }));
        remarks
    }
}
