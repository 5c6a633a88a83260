//! Puts the members' verdicts and the checks of the plates together.

use super::base::Standing;
use super::cut::Cuts;
use super::ids::{MemberCheck, NodeCheck, of_member};
use super::scope::{self, MemberFindings, OUTLINE};
use super::strip::Strip;
use super::{fire, lines};
use crate::drawing::Point;
use crate::formula::{Number, Unit};
use crate::joints::node::input::Node;
use crate::joints::node::limb::{Limb, Margins, TIMBER};
use crate::joints::node::shapes::Shapes;
use crate::joints::node::shapes::timbers::span;
use crate::mechanics::geometry::places::Arrangement;
use crate::standards::annex::Rules;
use crate::standards::steel::LEAST_DISTANCES;
use crate::text::Message;
use crate::verdict::{Check, Heading, NoteKind, Verdict, shown_above, within};

impl Node {
    /// The places of one member's clamping bolts, in the node's coordinates.
    pub(in crate::joints::node) fn clamp_places(&self, shapes: &Shapes, k: usize) -> Vec<Point> {
        let own = self.clamps.map(|_| Arrangement::new(&Limb::unloaded(self, shapes, k).main).clamps);
        own.into_iter().flatten().map(|place| shapes.timbers[k].axes.in_whole(place)).collect()
    }

    pub(in crate::joints::node) fn cuts<'a>(&'a self, shapes: &'a Shapes, rules: &'a Rules) -> Cuts<'a> {
        let clamps = Vec::from_iter((0..self.members.len()).flat_map(|k| self.clamp_places(shapes, k)));
        Cuts { node: self, shapes, partings: lines::partings(self, shapes, &clamps), rules }
    }
}

pub fn assess(node: &Node, rules: &Rules) -> Option<Verdict> {
    let (shapes, mut verdict) = (Shapes::of(node)?, Verdict::default());
    let (mut members, mut headings) = (Vec::new(), Vec::new());
    let mut headed = |title: Message, verdict: &Verdict| {
        let ids = verdict.checks.iter().map(|it| &it.id).chain(verdict.conditions.iter().map(|it| &it.id));
        let fresh = ids.filter(|id| !headings.iter().any(|known: &Heading| known.ids.contains(id))).cloned().collect();
        headings.push(Heading { title, ids: fresh, folds: true });
    };
    for k in 0..node.members.len() {
        members.push(member(node, &shapes, k, rules, &mut verdict)?);
        headed(node.label(k), &verdict);
    }
    let cut = node.forces_act_together().then(|| node.cuts(&shapes, rules).peak()).flatten();
    let of_base = Standing::<f64>::of(node, &shapes).into_iter().flat_map(|it| it.peaks(rules));
    for (id, peak) in cut.map(|peak| (NodeCheck::Cut, peak)).into_iter().chain(of_base) {
        verdict.checks.push(Check::new(id.key(), id.title(node), peak));
    }
    weld_size(node, &shapes, &mut verdict);
    headed(
        if node.base.is_some() { msg!("Blech und Fußplatte", "Plate and base") } else { msg!("Blech", "Plate") },
        &verdict,
    );
    notes(node, &mut verdict);
    verdict.reach = scope::reach(node, &shapes, members, &verdict);
    verdict.reach.headings = headings;
    if node.fire.is_some() {
        let entries = fire::entries(node, &verdict);
        verdict.reach.add_fire(entries);
    }
    Some(verdict)
}

fn member(node: &Node, shapes: &Shapes, k: usize, rules: &Rules, verdict: &mut Verdict) -> Option<MemberFindings> {
    let margins = Margins::of(node, shapes, k);
    let limb = Limb::new(node, k, &shapes.timbers[k], margins, node.loads_of(k));
    let (mut found, own) = limb.assess(node, rules)?;
    let of_strip = Strip::of(node, shapes, k).map(|it| it.sweep(node, limb.whole(), rules)).unwrap_or_default();
    found.extend(of_strip.into_iter().map(|(id, peak)| (id, peak.utilisation, Some(peak.load))));
    for (id, utilisation, load) in found {
        let id = NodeCheck::Member(k, id);
        verdict.checks.push(Check { id: id.key(), title: id.title(node), utilisation, load });
    }
    own.verdict.conditions.into_iter().for_each(|it| verdict.require(&of_member(k, &it.id), it.holds, it.text));
    skew_outline(node, shapes, k, margins, verdict);
    verdict.adopt_notes(own.verdict.notes);
    Some(MemberFindings {
        entries: [own.verdict.reach.scope, fire::assess(node, &limb, k, rules, verdict)].concat(),
        is_crossed: own.exposures.members[TIMBER].crossed.contains(&true),
        floor: own.floors[TIMBER] / 1e3,
    })
}

/// The outline can come nearer to a hole than it does away from the node and to the sides.
fn skew_outline(node: &Node, shapes: &Shapes, k: usize, margins: Margins, verdict: &mut Verdict) {
    let (timber, [front, _, right, left]) = (&shapes.timbers[k], margins.reach);
    let nearest = span(timber.places.iter().map(|&place| shapes.plate.clearance(timber.axes.in_whole(place))))[0];
    let least = LEAST_DISTANCES[1].0 * node.hole();
    if nearest < front.min(right).min(left) - 0.01 {
        let text = msg!(
            "{}, Blech: kürzester Abstand zum Umriss {}, erforderlich {}",
            "{}, plate: shortest distance to the outline {}, required {}",
            node.label(k),
            Unit::Length.show(nearest),
            shown_above(least)
        );
        verdict.require(&of_member(k, OUTLINE), nearest >= least - 0.01, text);
    }
}

/// EN 1993-1-8, 4.5.1 and 4.5.2.
fn weld_size(node: &Node, shapes: &Shapes, verdict: &mut Verdict) {
    let Some((base, [from, to])) = node.base.as_ref().zip(shapes.plate.foot()) else { return };
    let least = (6.0 * base.weld).max(30.0);
    let text = msg!(
        "Kehlnähte: a = {}, erforderlich 3 mm; l = {}, erforderlich {}",
        "Fillets: a = {}, required 3 mm; l = {}, required {}",
        Unit::Length.show(base.weld),
        Unit::Length.show(to - from),
        shown_above(least)
    );
    verdict.require("weld_size", base.weld >= 3.0 && within(least, to - from), text);
}

fn notes(node: &Node, verdict: &mut Verdict) {
    let mut own = Verdict::default();
    let is_cut = node.members.iter().any(|member| !member.through && member.end.is_none());
    let ours = [
        (
            is_cut,
            t!(
                "Blockscheren rechnet bei schrägem Anschnitt mit der kürzesten Reihe",
                "behind a skew cut, block shear takes the shortest row"
            ),
        ),
        (
            true,
            t!(
                "Schnitte durch das Blech alle 2,5°, netto gegen 0,9 f_u/γ_M2",
                "cuts through the plate every 2.5°, the net ones against 0.9 f_u/γ_M2"
            ),
        ),
        (
            node.base.is_some(),
            t!(
                "ziehen Anker, ist ein Viertel des Blechfußes überdrückt, und ein Anker wirkt höchstens auf seinen doppelten Hebel",
                "where anchors pull, a quarter of the plate's foot is pressed, and an anchor acts on at most twice its lever"
            ),
        ),
    ];
    let unconfirmed = [
        (
            true,
            t!(
                "Whitmore-Breite und Knicklänge aus der Stahlbaupraxis",
                "Whitmore's width and the buckling length, from steel practice"
            ),
        ),
        (node.base.is_some(), t!("β_w und die Mindestmaße der Nähte", "β_w and the least sizes of the fillets")),
    ];
    own.note_each(NoteKind::Ours, &ours);
    own.note_each(NoteKind::Recalled, &unconfirmed);
    if node.members.len() > 1 {
        own.note(
            NoteKind::Assumption,
            t!(
                "Die Hölzer tragen nicht über Kontakt untereinander.",
                "The timbers carry nothing by contact with each other."
            ),
        );
    }
    if node.has_contact() {
        let text = t!(
            "Das Hirnholz steht neben den Schlitzen voll auf. Eine Fase für die Nähte ist nicht abgezogen.",
            "The end grain bears in full beside the slots. No chamfer for the fillets is deducted."
        );
        own.note(NoteKind::Assumption, text);
    }
    verdict.adopt_notes(own.notes);
}

/// One check under its governing combination.
pub fn utilisation<N: Number>(node: &Node, rules: &Rules, check: &Check) -> Option<N> {
    let shapes = Shapes::of(node)?;
    match NodeCheck::of(node, check)? {
        NodeCheck::Member(k, id @ (MemberCheck::Whitmore | MemberCheck::Buckling)) => {
            Strip::of(node, &shapes, k)?.utilisation(node, Limb::of(node, &shapes, k).whole(), rules, id, check.load?)
        }
        NodeCheck::Member(k, MemberCheck::Fire(id)) => {
            fire::utilisation(node, &Limb::of(node, &shapes, k), rules, id, check.load?)
        }
        NodeCheck::Member(k, id) => Limb::of(node, &shapes, k).utilisation(node, rules, id, check.load),
        NodeCheck::Cut => node.cuts(&shapes, rules).utilisation(check.load?),
        id => Standing::of(node, &shapes)?.utilisation(rules, id, check.load?),
    }
}
