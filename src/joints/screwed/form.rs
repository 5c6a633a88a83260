//! The fields of a screwed joint. One that the layout has no use for shows only while it holds a value.

use super::help;
use super::input::{ScrewJoint, Screwing};
use crate::form::{Form, Item, Limits, Look};
use crate::formula::Quantity;
use crate::joints::fasteners::form::species;
use crate::joints::screws::beam::WIDTH;
use crate::joints::screws::form::{self, A_2, Duty};
use crate::loads::every_row;
use crate::mechanics::screw::findings::ONLY;
use crate::mechanics::screw::input::Distance;
use crate::mechanics::section::HEIGHT;
use crate::standards::help::GRADE;
use crate::standards::steel;

pub const BETA: &Quantity = quantity!("β", Angle, "Winkel zur Fuge", "Angle to the joint");
pub const FRICTION: &Quantity = quantity!("μ", Factor, "Reibung", "Friction");
pub const PAIRS: &Quantity = quantity!("n_P", Count, "Schraubenpaare", "Pairs of screws");

impl ScrewJoint {
    pub(super) fn duty(&self) -> Duty {
        let is_pushed = self.layout == Screwing::Crossed;
        Duty { is_pushed, is_sheared: self.layout == Screwing::Axial, holds_by_head: !is_pushed, keeps_distances: true }
    }

    /// Drops what the new layout has no use for.
    fn settle_layout(&mut self) {
        let layout = self.layout;
        (self.angle, self.friction, self.crossing, self.both_faces) = Default::default();
        if layout == Screwing::Crossed {
            self.per_row = 1;
        }
        for forces in every_row([&mut self.loads, &mut self.load_cases.rows]) {
            forces.n = if layout == Screwing::Crossed { 0.0 } else { forces.n };
            forces.v = if layout == Screwing::Inclined { 0.0 } else { forces.v };
        }
    }
}

pub fn walk(joint: &mut ScrewJoint, form: &mut Form) {
    form.section(t!("Anschluss", "Joint"));
    if form.help(help::LAYOUT).choice("layout", t!("Schrauben", "Screws"), &mut joint.layout) {
        joint.settle_layout();
    }
    joint.service_class.form(form);
    options(joint, form);
    (0..2).for_each(|k| member(joint, k, form));
    form.section(t!("Anordnung", "Pattern"));
    let ScrewJoint { screw, rows, per_row, a1, a2, .. } = joint;
    if joint.layout == Screwing::Crossed && *per_row == 1 {
        let usual = screw.least(Distance::Along) + super::geometry::PASSING * screw.diameter;
        form::line((rows, a2), ["rows", "a2"], [PAIRS, A_2], usual, form);
    } else {
        form::grid(screw, [(per_row, a1), (rows, a2)], form);
    }
    let duty = joint.duty();
    form::walk(&mut joint.screw, ONLY.title, duty, form);
}

fn options(joint: &mut ScrewJoint, form: &mut Form) {
    let layout = joint.layout;
    if layout != Screwing::Axial || joint.angle.is_some() {
        let mut angle = joint.angle.unwrap_or(45.0);
        form.help(help::ANGLE).number("angle", BETA, Limits::new(10.0, 90.0), &mut angle);
        joint.angle = Some(angle).filter(|&it| joint.angle.is_some() || it != 45.0);
    }
    if layout == Screwing::Inclined || joint.friction != 0.0 {
        form.help(help::FRICTION).number("friction", FRICTION, Limits::new(0.0, 0.25), &mut joint.friction);
    }
    if layout == Screwing::Axial || joint.crossing {
        form.help(help::CROSSING).flag(
            "crossing",
            t!("Die Teile kreuzen sich", "The parts cross"),
            &mut joint.crossing,
        );
    }
    if layout == Screwing::Inclined || joint.both_faces {
        form.help(help::BOTH_FACES).flag("both_faces", t!("Auf beiden Seiten", "On both faces"), &mut joint.both_faces);
    }
    if !joint.both_faces {
        form.help(help::BRACED).flag(
            "braced",
            t!("Gegen Verdrehen gehalten", "Held against turning"),
            &mut joint.braced,
        );
    }
}

fn member(joint: &mut ScrewJoint, k: usize, form: &mut Form) {
    let (is_crossed, fastener) = (joint.layout == Screwing::Crossed, joint.fastener());
    let is_sheared = joint.layout == Screwing::Axial
        && joint.loads.iter().chain(joint.load_cases.rows.iter()).any(|it| it.forces.v != 0.0);
    form.part(join!("{}: {}", k + 1, joint.name_of(k)));
    let member = &mut joint.members[k];
    form.within(&format!("members.{k}"), |form| {
        form.help(help::NAME).look(Look::Implied).text("name", t!("Bezeichnung", "Name"), &mut member.name);
        let steels = steel::GRADES.iter().filter(|_| k == 0 && !is_crossed);
        let steels = steels.map(|grade| Item { group: Some(t!("Stahl", "Steel")), ..Item::new(grade.0, grade.0) });
        member.material.form(form.help(GRADE), "material", t!("Baustoff", "Material"), steels.collect());
        form.help(help::SIDE).number("width", WIDTH, Limits::new(10.0, 2000.0), &mut member.width);
        let (label, depths) = match member.material.is_steel() {
            true => (t!("Dicke", "Thickness"), Limits::new(1.0, steel::THICKEST)),
            false => (HEIGHT.meaning, Limits::new(10.0, 5000.0)),
        };
        form.help(help::SIDE).named_number("height", label.into(), HEIGHT, depths, &mut member.height);
        // The secondary beam ends at the joint.
        if !is_crossed || k == 1 {
            let (end, before) = (quantity!("a_3", Length, "Endabstand", "End distance"), member.end);
            let blank = if member.runs_through { t!("läuft durch", "runs through") } else { t!("offen", "open") };
            form.help(help::END).optional("end", end, Limits::new(1.0, 100_000.0), blank, &mut member.end);
            member.runs_through &= member.end == before || member.end.is_none();
            let ran_through = member.runs_through;
            form.help(help::END).flag("runs_through", t!("Läuft durch", "Runs through"), &mut member.runs_through);
            member.end = member.end.filter(|_| ran_through || !member.runs_through);
        }
        if is_sheared && member.material.is_timber() {
            species(&mut member.splits_easily, &fastener, form);
        }
    });
}
