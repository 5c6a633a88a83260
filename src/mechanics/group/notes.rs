//! What a reader must know about the members besides their figures.

use super::findings::Findings;
use super::singly::shears_in_thread;
use crate::mechanics::ids::{CheckId, Failure};
use crate::standards::annex::Annex;
use crate::standards::fasteners::FastenerKind;
use crate::standards::grade::Family;
use crate::verdict::{NoteKind, Verdict};

impl Findings<'_> {
    pub fn notes(&self, verdict: &mut Verdict) {
        if self.stack.rules.annex == Annex::En {
            for k in 0..self.joint.members.len() {
                self.hardwood(k, verdict);
                self.one_sided(k, verdict);
            }
        }
        self.provenance(verdict);
    }

    fn hardwood(&self, k: usize, verdict: &mut Verdict) {
        let member = &self.joint.members[k];
        let is_hardwood = member.material.properties().is_some_and(|grade| grade.family == Family::Hardwood);
        if is_hardwood && verdict.check(&Failure::Splitting.id(k)).is_some() {
            let text = msg!(
                "{}: Die Querzugregel 8.1.4 ist für Nadelholz geschrieben und hier auf Laubholz angewandt.",
                "{}: the splitting rule of 8.1.4 is written for softwood, and is applied to hardwood here.",
                member.title(k)
            );
            verdict.note(NoteKind::Warning, text);
        }
    }

    fn one_sided(&self, k: usize, verdict: &mut Verdict) {
        if self.curves(k) {
            let text = msg!(
                "{}: Außenlagen werden einseitig belastet und krümmen sich. EN 1995-1-1 hat dafür keine Regel; der deutsche Anhang mindert ihre Zugfestigkeit ab.",
                "{}: outer layers are loaded on one face, and curve. EN 1995-1-1 has no rule for that; the German annex lowers their tensile strength.",
                self.joint.members[k].title(k)
            );
            verdict.note(NoteKind::Assumption, text);
        }
    }

    fn provenance(&self, verdict: &mut Verdict) {
        let (joint, annex) = (self.joint, self.stack.rules.annex);
        let members = || 0..joint.members.len();
        let has = |failure: Failure| members().any(|k| verdict.check(&failure.id(k)).is_some());
        let between_thin_and_thick = [0, joint.layers.len() - 1].into_iter().any(|layer| {
            let share = self.stack.thickness_of(layer);
            self.stack.assembly.is_single_shear()
                && self.stack.assembly.layers[layer].material.is_steel()
                && share > 0.0
                && share < 1.0
        });
        let is_oblique = |k: usize| {
            let exposure = &self.exposures.members[k];
            verdict.check(&Failure::PlateBlock.id(k)).is_some() && exposure.pulled && exposure.crossed.contains(&true)
        };
        let fastener = &joint.fastener;
        let head = &self.stack.assembly.layers[self.stack.assembly.head_layer()];
        let own = [
            (
                (has(Failure::Block) || has(Failure::PlateBlock))
                    && members()
                        .any(|k| self.exposures.members[k].turns() || !self.layout.members[k].clusters.is_empty()),
                t!(
                    "als Block gelten alle Reihen, die ziehenden Reihen und jede abgesetzte Gruppe von Reihen",
                    "the blocks are all rows, the rows that pull, and each cluster of rows"
                ),
            ),
            (
                self.layout.members.iter().any(|plan| plan.readings.len() > 1),
                t!(
                    "versetzte Stifte innerhalb des kleinsten a_2 zählen für n_ef als eine Reihe",
                    "for n_ef, staggered fasteners within the least a_2 count as one row"
                ),
            ),
            (
                has(Failure::Block) && between_thin_and_thick,
                t!(
                    "zwischen dünnem und dickem Blech zählt beim Blockscheren das kleinere t_ef",
                    "between a thin and a thick plate, block shear takes the smaller t_ef"
                ),
            ),
            (
                members().any(is_oblique),
                t!(
                    "Blockversagen des Blechs längs und quer wird quadratisch überlagert",
                    "block tearing of the plate along and across is combined by the root of the squares"
                ),
            ),
            (
                joint.members.iter().any(|member| member.has_forces_beyond()),
                t!(
                    "Moment und Querkraft hinter dem Knoten werden denen des Anschlusses dem Betrag nach zugeschlagen",
                    "the moment and the shear beyond the joint are added to the joint's own by their size"
                ),
            ),
            (
                self.stack.f_ax.is_some()
                    && fastener.kind == FastenerKind::Screw
                    && fastener.f_ax_rk.or(fastener.f_head).is_none()
                    && !head.material.is_steel(),
                t!(
                    "ein Schraubenkopf ohne erklärten Wert zieht durch wie ein Nagelkopf",
                    "a screw's head without a declared value pulls through like a nail's"
                ),
            ),
            (
                joint.members.iter().any(|member| member.rho_m().is_some() && member.known_mean_density().is_none()),
                t!("die mittlere Rohdichte für K_ser ist geschätzt", "the mean density for K_ser is estimated"),
            ),
        ];
        let german = annex == Annex::De;
        let unconfirmed = [
            (
                german && joint.is_one_dowel(),
                t!("die halbe Tragfähigkeit eines einzelnen Stifts", "half the capacity of a single fastener"),
            ),
            (
                german && verdict.check(&CheckId::Fastener.key()).is_some() && joint.group.has_several_circles(),
                t!("0,85 der Tragfähigkeit bei mehreren Kreisen", "0.85 of the capacity with several circles"),
            ),
            (
                german && members().any(|k| self.curves(k)),
                t!(
                    "2/3 oder 0,4 der Zugfestigkeit in Außenlagen und die Klemmkraft",
                    "2/3 or 0.4 of the tensile strength in outer layers, and the clamping force"
                ),
            ),
            (
                german
                    && members().any(|k| {
                        joint.members[k].material.is_timber()
                            && joint.members[k].screws().is_none()
                            && self.cracks(k).next().is_some()
                    }),
                t!(
                    "die Querzugregel des deutschen Anhangs und ihre Grenzen",
                    "the German annex's splitting rule and its limits"
                ),
            ),
            (
                has(Failure::CrossScrews),
                t!(
                    "der Anteil der Querkraft in den Querzugschrauben",
                    "the share of the cross force in the screws across the grain"
                ),
            ),
            (
                joint.has_steel(),
                t!("die Regeln der EN 1993 für Bleche und Abscheren", "the rules of EN 1993 for plates and for shear"),
            ),
        ];
        let in_thread = verdict.check(&CheckId::FastenerShear.key()).is_some() && shears_in_thread(joint);
        verdict.note_each(NoteKind::Ours, &own);
        verdict.note_each(NoteKind::Recalled, &unconfirmed);
        if in_thread {
            verdict.note(
                NoteKind::Assumption,
                t!("Das Gewinde liegt in der Scherfuge.", "The thread lies in the shear plane."),
            );
        }
    }
}
