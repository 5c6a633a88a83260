//! The conditions on a cross force, and what a reader must know about the members besides their figures.

use super::exposure::Exposures;
use super::ids::{FASTENER_SHEAR, Failure};
use super::input::{Connection, Edge};
use super::layout::Layout;
use super::singly::shears_in_thread;
use super::splitting::Crack;
use super::timber::{clamping_force, one_sided_factor};
use crate::fastening::stack::Stack;
use crate::formula::Unit;
use crate::standards::annex::Annex;
use crate::standards::fasteners::FastenerKind;
use crate::standards::grade::Family;
use crate::standards::splitting::GERMAN_LIMIT;
use crate::standards::steel::stocky_length;
use crate::text::{Message, Precision};
use crate::verdict::{NoteKind, Verdict, shown_above, within};

pub struct Findings<'a> {
    pub joint: &'a Connection,
    pub layout: &'a Layout,
    pub stack: &'a Stack<f64>,
    pub exposures: &'a Exposures,
    pub force_passes_unchecked: bool,
}

impl Findings<'_> {
    pub fn add(&self, verdict: &mut Verdict) {
        let mut left_out = Vec::new();
        for (k, member) in self.joint.members.iter().enumerate() {
            let title = member.title(k);
            if member.assumed {
                left_out.push(msg!(
                    "die wirklichen Maße statt der angenommenen ({})",
                    "the real sizes in place of the assumed ones ({})",
                    title.clone()
                ));
            }
            if member.material.panel().is_some() {
                left_out.push(msg!("die Festigkeit der Platte ({})", "the strength of the panel ({})", title));
                continue;
            }
            if member.end.is_none() && !member.forces_beyond {
                left_out.push(msg!(
                    "die eigenen Schnittgrößen des durchlaufenden Bauteils ({})",
                    "the own forces of the member that runs through ({})",
                    title.clone()
                ));
            }
            if member.material.is_timber() {
                self.cross_force(k, verdict);
                self.one_sided(k, verdict);
            } else if self.may_buckle(k, verdict) {
                left_out.push(msg!("Beulen des Blechs ({})", "buckling of the plate ({})", title));
            }
        }
        if self.exposures.members.iter().any(|it| it.moment_reverses()) {
            left_out.push(msg!("das wechselnde Moment (8.1.5)", "the reversing moment (8.1.5)"));
        }
        if self.force_passes_unchecked {
            left_out.push(msg!("die durch eine Lage weiterlaufende Kraft", "the force that runs on through a layer"));
        }
        verdict.leave_out(
            t!("Anschluss erfüllt; nicht alles nachgewiesen", "Joint passes; not everything is checked"),
            left_out,
        );
        let scope = t!(
            "Nachgewiesen ist der Anschluss. Die Bauteile außerhalb des Anschlusses, ihre Stabilität und Schweißnähte gehören nicht dazu.",
            "This covers the joint. The members away from it, their stability, and welds are no part of it."
        );
        verdict.note(NoteKind::Assumption, scope);
        self.provenance(verdict);
    }

    fn cracks(&self, member: usize) -> impl Iterator<Item = Crack<'_>> {
        let loaded = Edge::BOTH
            .into_iter()
            .filter(move |&edge| self.exposures.members[member].loaded_edges[edge as usize].is_some());
        loaded.map(move |loaded| Crack { joint: self.joint, member, plan: &self.layout.members[member], loaded })
    }

    fn cross_force(&self, k: usize, verdict: &mut Verdict) {
        let (member, title) = (&self.joint.members[k], self.joint.members[k].title(k));
        let Some(lowest) = self.cracks(k).map(|crack| crack.relative_depth()).reduce(f64::min) else { return };
        let ratio = Message::number(lowest, Precision::Decimals(2));
        if let Some(screws) = member.screws() {
            let thread = self.cracks(k).map(|crack| crack.thread(&screws)).fold(f64::INFINITY, f64::min);
            let text = msg!(
                "{}: Gewinde der Querzugschrauben beiderseits der fernsten Reihe {}, erforderlich 6 d = {}",
                "{}: thread of the screws on either side of the farthest row {}, required 6 d = {}",
                title.clone(),
                Unit::Length.show(thread.max(0.0)),
                shown_above(6.0 * screws.diameter)
            );
            verdict.require(&format!("screw_thread_{}", k + 1), within(6.0 * screws.diameter, thread + 1e-6), text);
            let text = msg!(
                "{}: Die Querzugschrauben sitzen dicht neben der Gruppe, mit den Abständen ihrer Zulassung. Ihr Querschnitt ist nicht abgezogen.",
                "{}: the screws across the grain sit close beside the group, at the distances of their approval. Their section is not deducted.",
                title
            );
            return verdict.note(NoteKind::Assumption, text);
        }
        if self.stack.rules.annex == Annex::En {
            if member.material.properties().is_some_and(|grade| grade.family == Family::Hardwood) {
                let text = msg!(
                    "{}: Die Querzugregel 8.1.4 ist für Nadelholz geschrieben und hier auf Laubholz angewandt.",
                    "{}: the splitting rule of 8.1.4 is written for softwood, and is applied to hardwood here.",
                    title
                );
                verdict.note(NoteKind::Warning, text);
            }
            return;
        }
        if lowest > GERMAN_LIMIT + 1e-9 {
            let text = msg!(
                "{}: Mit h_e/h = {} über 0,7 verlangt der Anhang keinen Querzugnachweis.",
                "{}: with h_e/h = {} above 0.7, the annex asks for no splitting check.",
                title,
                ratio
            );
            return verdict.note(NoteKind::Assumption, text);
        }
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

    /// An outer layer in tension is loaded on one face, and curves.
    fn one_sided(&self, k: usize, verdict: &mut Verdict) {
        let (joint, tension) = (self.joint, self.exposures.members[k].tension);
        let outer =
            joint.layers_of(k).filter(|&layer| one_sided_factor(joint, layer, Annex::De).is_some() && tension > 0.0);
        let Some(layer) = outer.max_by(|&a, &b| joint.layers[a].thickness.total_cmp(&joint.layers[b].thickness)) else {
            return;
        };
        let (title, plan) = (joint.members[k].title(k), &self.layout.members[k]);
        if self.stack.rules.annex == Annex::En {
            let text = msg!(
                "{}: Außenlagen werden einseitig belastet und krümmen sich. EN 1995-1-1 hat dafür keine Regel; der deutsche Anhang mindert ihre Zugfestigkeit ab.",
                "{}: outer layers are loaded on one face, and curve. EN 1995-1-1 has no rule for that; the German annex lowers their tensile strength.",
                title
            );
            return verdict.note(NoteKind::Assumption, text);
        }
        if !joint.clamped {
            return;
        }
        let (force, t) = (tension * self.layout.shares[layer], joint.layers[layer].thickness);
        let text = match clamping_force(plan, force, t) {
            Some(clamping) => msg!(
                "{}: Die Klemmbolzen oder Schrauben müssen je Außenlage F_t,d = {} auf Herausziehen aufnehmen, im Abstand a_1 von den Stiften (nicht mit dem Normtext verglichen).",
                "{}: for each outer layer, the clamping bolts or screws must carry F_t,d = {} in withdrawal, at a_1 from the fasteners (not compared with the standard's text).",
                title,
                Unit::Force.show(clamping)
            ),
            None => msg!(
                "{}: Die Klemmbolzen oder Schrauben sind gesondert zu bemessen; eine Außenlage trägt {}.",
                "{}: the clamping bolts or screws must be designed separately; an outer layer carries {}.",
                title,
                Unit::Force.show(force)
            ),
        };
        verdict.note(NoteKind::Warning, text);
    }

    /// Within the group, the free length is the longest step along a row. Beyond it, it is not known.
    fn may_buckle(&self, k: usize, verdict: &mut Verdict) -> bool {
        let (joint, plan) = (self.joint, &self.layout.members[k]);
        let Some([f_y, _]) = joint.members[k].steel().filter(|_| self.exposures.members[k].compressed) else {
            return false;
        };
        let t = joint.layers_of(k).map(|layer| joint.layers[layer].thickness).fold(f64::INFINITY, f64::min);
        let steps = plan
            .rows
            .iter()
            .flat_map(|row| row.fasteners.windows(2))
            .map(|pair| plan.places[pair[1]].x - plan.places[pair[0]].x);
        // The plate is free from its innermost fastener to the end of each member that it leaves.
        let ends =
            joint.members.iter().zip(&self.layout.members).filter(|(_, other)| other.grain.dot(plan.grain) < -0.5);
        let overhangs = ends.filter_map(|(member, _)| Some(member.end? - plan.places[plan.innermost].x));
        let (free, limit) = (steps.chain(overhangs).fold(0.0, f64::max), stocky_length(f_y, t));
        let (title, limit_words) = (joint.members[k].title(k), Unit::Length.show(limit));
        if within(free, limit) {
            let text = msg!(
                "{} steht unter Druck. Auch außerhalb der Gruppe darf seine freie Länge 9 ε t = {} nicht überschreiten.",
                "{} is in compression. Beyond the group as well, its free length must not exceed 9 ε t = {}.",
                title,
                limit_words
            );
            verdict.note(NoteKind::Assumption, text);
            return false;
        }
        let text = msg!(
            "{} steht unter Druck und ist über {} frei, mehr als 9 ε t = {}. Beulen ist nicht nachgewiesen.",
            "{} is in compression and free over {}, more than 9 ε t = {}. Buckling is not checked.",
            title,
            Unit::Length.show(free),
            limit_words
        );
        verdict.note(NoteKind::Warning, text);
        true
    }

    fn provenance(&self, verdict: &mut Verdict) {
        let (joint, annex) = (self.joint, self.stack.rules.annex);
        let members = || 0..joint.members.len();
        let has = |failure: Failure| members().any(|k| verdict.check(&failure.id(k)).is_some());
        let in_tension = |layer: usize| self.exposures.members[joint.layers[layer].index()].tension > 0.0;
        let between_thin_and_thick = [0, joint.layers.len() - 1].into_iter().any(|layer| {
            let share = self.stack.thickness_of(layer);
            joint.layers.len() == 2
                && self.stack.assembly.layers[layer].material.is_steel()
                && share > 0.0
                && share < 1.0
        });
        let is_oblique = |k: usize| {
            let exposure = &self.exposures.members[k];
            verdict.check(&Failure::PlateBlock.id(k)).is_some()
                && exposure.tension > 0.0
                && exposure.loaded_edges.iter().any(Option::is_some)
        };
        let fastener = &joint.fastener;
        let head = &self.stack.assembly.layers[self.stack.assembly.planes() - self.stack.assembly.point_layer()];
        let own = [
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
                    "das Moment hinter dem Knoten wird dem des Anschlusses dem Betrag nach zugeschlagen",
                    "the moment beyond the joint is added to the joint's own by its size"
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
                (0..joint.layers.len())
                    .any(|layer| one_sided_factor(joint, layer, annex).is_some() && in_tension(layer)),
                t!(
                    "2/3 oder 0,4 der Zugfestigkeit in Außenlagen",
                    "2/3 or 0.4 of the tensile strength in outer layers"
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
        let in_thread = verdict.check(FASTENER_SHEAR).is_some() && shears_in_thread(joint);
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
