//! Which of a member's rows lie at the joint.

use super::ends::Start;
use super::records::Record;
use crate::form::Choice;
use crate::import::Import;
use crate::import::cells::naming::{distinct, listed, quoted};
use crate::import::columns::links::Link;
use crate::loads::Component;
use crate::text::Message;
use std::collections::HashSet;

impl Import {
    pub(super) fn at_chosen_end<'a>(
        &self,
        part: usize,
        mut rows: Vec<&'a Record<'a>>,
        links: &[Link],
        remarks: &mut Vec<Message>,
    ) -> Result<Vec<&'a Record<'a>>, Message> {
        let (end, member) = (self.feeds[part].end, quoted(&rows[0].member));
        let takes_shear = self.converted(links, part, Component::Shear).is_some();
        self.check_both_ends(&rows)?;
        self.check_start(part, &rows, takes_shear, remarks)?;
        rows.retain(|it| end.is_none() || !it.is_placed || it.end == end);
        let place = match (end, rows.first()) {
            (Some(end), None) => {
                return Err(msg!(
                    "Stab „{}“ hat keine Zeile am {}.",
                    "The member “{}” has no row at the {}.",
                    member,
                    end.label()
                ));
            }
            (Some(end), Some(first)) if first.is_placed => join!(", {} ({})", end.label(), first.place()),
            _ if rows.iter().any(|it| it.place() != rows[0].place()) => {
                msg!(", jede Stelle zählt", ", every station counts")
            }
            _ => Message::empty(),
        };
        let bar = &self.bars[part];
        if self.is_export && !member.is_empty() && !bar.forces.is_empty() {
            remarks.push(msg!("{}: Stab „{}“{}.", "{}: member “{}”{}.", bar.title.clone(), member, place));
            remarks.extend(bar.caveat.clone().map(|caveat| join!("{}: {}", bar.title.clone(), caveat)));
        }
        remarks.extend(rows.iter().any(|it| it.is_summary).then(|| msg!(
            "Achtung, eine Zusammenfassung hat nur die Zeilen, in denen eine Kraft über alle Stäbe am größten ist. Die maßgebende dieses Stabs kann fehlen.",
            "Warning, a summary has only the rows in which a force is extreme among all members. The one that governs this member may be missing."
        )));
        match end {
            Some(end) if rows.iter().any(|it| !it.is_placed) => remarks.push(msg!(
                "{}: Die Tabelle sagt nicht, wo am Stab ihre Zeilen liegen. Alle zählen, als lägen sie am {}.",
                "{}: The table does not say where along the member its rows lie. All count as if they lay at the {}.",
                bar.title.clone(),
                end.label()
            )),
            None if takes_shear && rows.iter().any(|it| it.end.is_none()) => remarks.push(msg!(
                "{}: Für das Vorzeichen von V ist angenommen, dass der Stab in der Zeichnung von links nach rechts läuft. Wählen Sie das Ende des Stabs.",
                "{}: For the sign of V, the member is taken to run from left to right in the drawing. Choose the member's end.",
                bar.title.clone()
            )),
            _ => {}
        }
        Ok(rows)
    }

    /// With one end of a case only, the rows may as well be from a summary, whose signs are others.
    fn check_both_ends(&self, rows: &[&Record]) -> Result<(), Message> {
        let forces = || rows.iter().filter(|it| self.is_end_force(it));
        let places: HashSet<(&str, &str)> = forces().map(|it| (&*it.case, it.node)).collect();
        let is_whole = |it: &&Record| {
            it.start.nodes().is_some_and(|ends| {
                ends.contains(&it.node) && ends.iter().all(|&node| places.contains(&(&it.case, node)))
            })
        };
        if forces().all(is_whole) {
            return Ok(());
        }
        Err(msg!(
            "Bei Stab „{}“ ist nicht zu erkennen, welches der Anfang ist, und davon hängen die Vorzeichen ab. Exportieren Sie beide Enden jedes Lastfalls.",
            "It cannot be told which end of the member “{}” is its start, and the signs depend on that. Export both ends of each case.",
            quoted(&rows[0].member)
        ))
    }

    fn check_start(
        &self,
        part: usize,
        rows: &[&Record],
        takes_shear: bool,
        remarks: &mut Vec<Message>,
    ) -> Result<(), Message> {
        let (feed, member) = (&self.feeds[part], quoted(&rows[0].member));
        let matters = takes_shear || feed.end.is_some() || rows.iter().any(|it| self.is_end_force(it));
        let nodes = || distinct(rows.iter().map(|it| it.node));
        match (rows[0].start, &feed.start_node) {
            (Start::Chosen([start, _]), Some(node)) if start != node => Err(msg!(
                "Stab „{}“ hat zwei verschiedene Anfangsknoten bekommen.",
                "The member “{}” has been given two different start nodes.",
                member
            )),
            (Start::Stated, Some(_)) => Err(msg!(
                "Ein Anfangsknoten gilt nur, wo allein zwei Knoten die Enden angeben. Bei Stab „{}“ ist das nicht so.",
                "A start node applies only where nothing but two nodes tells the ends. That is not so for the member “{}”.",
                member
            )),
            (Start::Listed(ends) | Start::Open(ends), Some(node)) => Err(msg!(
                "„{}“ ist kein Endknoten von Stab „{}“ ({}). Wählen Sie den Anfangsknoten.",
                "“{}” is no end node of the member “{}” ({}). Choose the start node.",
                quoted(node),
                member,
                listed(ends)
            )),
            _ if !matters => Ok(()),
            (Start::Open(_) | Start::Chosen(_), _) if nodes().len() > 2 => Err(msg!(
                "Die Zeilen sind umsortiert, und Stab „{}“ hat mehr als zwei Knoten. Exportieren Sie die Tabelle unsortiert.",
                "The rows have been sorted, and the member “{}” has more than two nodes. Export the table unsorted.",
                member
            )),
            (Start::Open(ends), _) => Err(msg!(
                "Die Zeilen stehen nicht in der Reihenfolge des Programms. Welcher Knoten ist der Anfang von Stab „{}“ ({})? Davon hängen Vorzeichen und Enden ab. Wählen Sie den Anfangsknoten.",
                "The rows are not in the program's own order. Which node is the start of the member “{}” ({})? Signs and ends depend on that. Choose the start node.",
                member,
                listed(ends)
            )),
            (Start::Listed([start, _]), _) => {
                remarks.push(msg!(
                    "Knoten {} steht zuerst und zählt daher als Anfang von Stab „{}“. Wurden die Zeilen sortiert, wählen Sie den Anfangsknoten.",
                    "The node {} is listed first, and so is taken as the start of the member “{}”. If the rows were sorted, choose the start node.",
                    quoted(start),
                    member
                ));
                Ok(())
            }
            (Start::Chosen([start, _]), _) => {
                remarks.push(msg!(
                    "Knoten {} ist der Anfang von Stab „{}“.",
                    "The node {} is the start of the member “{}”.",
                    quoted(start),
                    member
                ));
                Ok(())
            }
            (Start::Stated, _) => Ok(()),
        }
    }
}
