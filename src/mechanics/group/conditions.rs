//! What a connection must keep to, besides its checks and its distances.

use super::distances::Limits;
use super::findings::Findings;
use super::overlap::{Overlap, keeps_spacings};
use crate::formula::Unit;
use crate::mechanics::fastening::parts::fastener::Fastener;
use crate::mechanics::geometry::parts::CrossScrews;
use crate::mechanics::ids::Failure;
use crate::mechanics::timber::screw_room::{Portion, portions};
use crate::standards::annex::Annex;
use crate::standards::fasteners::FastenerKind;
use crate::standards::splitting::GERMAN_LIMIT;
use crate::text::{Message, Precision};
use crate::verdict::{Verdict, shown_above, shown_below, within};

impl Findings<'_> {
    pub fn conditions(&self, verdict: &mut Verdict) {
        for (k, member) in self.joint.members.iter().enumerate() {
            if member.material.is_timber() {
                self.cross_force(k, verdict);
                member.screws().into_iter().for_each(|screws| self.screws(k, screws, verdict));
            }
        }
        self.fit_of_the_fastener(verdict);
        self.clamps(verdict);
        self.overlap(verdict);
    }

    fn overlap(&self, verdict: &mut Verdict) {
        let (joint, k) = (self.joint, self.joint.layers[1].index());
        let plan = &self.layout.members[k];
        let (holds, text) = match Overlap::of(joint, plan) {
            None => return,
            Some(Overlap::None) => (
                true,
                msg!(
                    "Die Spitzen beider Seiten übergreifen sich nicht",
                    "The points from the two faces do not overlap"
                ),
            ),
            Some(Overlap::Allowed) => (
                true,
                msg!(
                    "Die Spitzen dürfen sich übergreifen: Hinter jeder bleiben mehr als 4 d (8.3.1.1(7))",
                    "The points may overlap: more than 4 d remain beyond each (8.3.1.1(7))"
                ),
            ),
            Some(Overlap::Shifted(shift)) => {
                let (slants, pressing) = (&self.exposures.slants, self.exposures.members[k].envelope());
                let least =
                    Limits::<f64>::new(joint, k, plan, &self.stack.assembly, slants, pressing).spacings.map(|it| it.1);
                let text = msg!(
                    "Hinter den Spitzen bleiben keine 4 d (8.3.1.1(7)). Die Seiten sind um a_1/2 = {} versetzt und halten zusammen a_1 ≥ {} ein",
                    "No 4 d remain beyond the points (8.3.1.1(7)). The faces are shifted by a_1/2 = {}, and together keep a_1 ≥ {}",
                    Unit::Length.show(shift),
                    shown_above(least[0])
                );
                (keeps_spacings(plan, shift, least), text)
            }
        };
        verdict.require("overlap", holds, text);
    }

    /// Those that no pattern has a bearing on.
    pub fn fit_of_the_fastener(&self, verdict: &mut Verdict) {
        let joint = self.joint;
        (0..joint.members.len()).filter(|&k| joint.members[k].material.is_steel()).for_each(|k| self.hole(k, verdict));
        if joint.has_plate_on_dowels() {
            let text = msg!(
                "Klemmbolzen halten das Außenblech, was glatte Stabdübel nicht können",
                "Clamping bolts hold the outer plate, which plain dowels cannot do"
            );
            verdict.require("outer_plates", joint.clamps.is_some(), text);
        }
    }

    fn clamps(&self, verdict: &mut Verdict) {
        let joint = self.joint;
        if let Some((clamps, k)) = joint.clamps.zip(joint.clamped_member()) {
            let (needed, height) = (f64::from(clamps.count) * clamps.washer(), joint.members[k].height);
            let text = msg!(
                "Die Scheiben der Klemmbolzen brauchen nebeneinander {}, vorhanden h = {}",
                "Side by side, the washers of the clamping bolts need {}, and h = {}",
                shown_above(needed),
                Unit::Length.show(height)
            );
            verdict.require("clamps_fit", within(needed, height), text);
        }
    }

    /// 10.4.3(1) for bolts. Any other fastener is meant to fit.
    fn hole(&self, k: usize, verdict: &mut Verdict) {
        let (member, Fastener { kind, diameter: d, .. }) = (&self.joint.members[k], &self.joint.fastener);
        let play =
            if matches!(kind, FastenerKind::Bolt | FastenerKind::ThreadedRod) { (0.1 * d).max(2.0) } else { 1.0 };
        let (hole, widest) = (self.joint.hole_in(member), d + play);
        let text = msg!(
            "{}: Loch d_0 = {}, zulässig {}",
            "{}: hole d_0 = {}, limit {}",
            member.title(k),
            Unit::Length.after(hole.into()),
            shown_below(widest)
        );
        verdict.require(&format!("hole_{}", k + 1), within(hole, widest), text);
    }

    fn screws(&self, k: usize, screws: CrossScrews, verdict: &mut Verdict) {
        let (title, d) = (self.joint.members[k].title(k), screws.diameter);
        let portions = portions(self.joint, self.layout, k, screws);
        let spare = |it: &&Portion| if it.count == 0 { f64::NEG_INFINITY } else { it.thickness - it.required(d) };
        let Some(tightest) = portions.iter().min_by(|a, b| spare(a).total_cmp(&spare(b))) else { return };
        let text = match tightest.count {
            0 => msg!(
                "{}: Jede der {} Lagen hat eigene Querzugschrauben",
                "{}: each of the {} layers has screws of its own across the grain",
                title.clone(),
                portions.len()
            ),
            _ => msg!(
                "{}: Querzugschrauben nebeneinander: {}; Dicke t = {}, erforderlich {} (Tabelle 8.6)",
                "{}: screws side by side across the grain: {}; thickness t = {}, required {} (table 8.6)",
                title.clone(),
                tightest.abreast as usize,
                Unit::Length.after(tightest.thickness.into()),
                shown_above(tightest.required(d))
            ),
        };
        verdict.require(&format!("screw_distances_{}", k + 1), spare(&tightest) > -1e-6, text);

        // A bound, since the screws lie in another cut than the holes. Above 1 it proves nothing, and the entry stays open.
        let left = portions.iter().map(|it| 1.0 - f64::from(it.abreast) * d / it.thickness).fold(1.0, f64::min);
        let power = if self.exposures.members[k].compressed || self.joint.is_free_lap() { 2 } else { 1 };
        let bound = verdict.check(&Failure::Net.id(k)).map(|net| net.utilisation / left.powi(power));
        if let Some(bound) = bound.filter(|&it| d > 6.0 && left > 0.0 && it <= 1.0) {
            let text = msg!(
                "{}: Nettoquerschnitt, auch um die Querzugschrauben geschwächt: η ≤ {}, zulässig 1",
                "{}: net section, less the screws across the grain as well: η ≤ {}, limit 1",
                title,
                Unit::Utilisation.figure(bound)
            );
            verdict.require(&format!("screw_section_{}", k + 1), true, text);
        }
    }

    fn cross_force(&self, k: usize, verdict: &mut Verdict) {
        let (member, title) = (&self.joint.members[k], self.joint.members[k].title(k));
        let Some(lowest) = self.lowest_crack(k) else { return };
        if let Some(screws) = member.screws() {
            let thread = self.cracks(k).map(|crack| crack.thread(&screws)).fold(f64::INFINITY, f64::min);
            let text = msg!(
                "{}: Gewinde der Querzugschrauben beiderseits der fernsten Reihe {}, erforderlich 6 d = {}",
                "{}: thread of the screws on either side of the farthest row {}, required 6 d = {}",
                title,
                Unit::Length.show(thread.max(0.0)),
                shown_above(6.0 * screws.diameter)
            );
            return verdict.require(
                &format!("screw_thread_{}", k + 1),
                within(6.0 * screws.diameter, thread + 1e-6),
                text,
            );
        }
        if self.stack.rules.annex == Annex::En || lowest > GERMAN_LIMIT + 1e-9 {
            return;
        }
        let ratio = Message::number(lowest, Precision::Decimals(2));
        if verdict.check(&Failure::Splitting.id(k)).is_some_and(|check| check.utilisation > 0.5) {
            let a_r = self.layout.members[k].longest_row();
            let text = msg!(
                "{}: Bei Querzug über η = 0,5 ist die längste Reihe a_r = {} höchstens h = {}, oder Querzugschrauben verstärken",
                "{}: with splitting above η = 0.5, the longest row a_r = {} is at most h = {}, or screws across the grain reinforce it",
                title.clone(),
                Unit::Length.show(a_r),
                Unit::Length.show(member.height)
            );
            verdict.require(&format!("row_length_{}", k + 1), a_r <= member.height + 1e-6, text);
        }
        let mut low = self.cracks(k).filter(|crack| crack.relative_depth() < 0.2 - 1e-9).peekable();
        if low.peek().is_some() {
            let holds = low.all(|crack| !self.exposures.members[k].lastingly_loaded[crack.loaded as usize]);
            let text = msg!(
                "{}: Mit h_e/h = {} unter 0,2 wirken Querkräfte nur kurz, oder Querzugschrauben verstärken",
                "{}: with h_e/h = {} below 0.2, cross forces are of short duration only, or screws across the grain reinforce it",
                title,
                ratio
            );
            verdict.require(&format!("low_joint_{}", k + 1), holds, text);
        }
    }
}
