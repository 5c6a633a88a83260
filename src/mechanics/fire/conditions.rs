//! What a joint in fire must keep to, besides its checks.

use super::charring::Burning;
use super::checks::{in_fire, title};
use crate::drawing::Point;
use crate::formula::Unit;
use crate::mechanics::forces::exposure::Exposures;
use crate::mechanics::geometry::parts::{Edge, Fastened};
use crate::mechanics::geometry::places::Arrangement;
use crate::mechanics::group::distances::{self, Between, Distance};
use crate::standards::annex::Rules;
use crate::standards::fasteners::FastenerKind;
use crate::text::Message;
use crate::verdict::{Verdict, shown_above, shown_below, within};

/// In mm, for dowels and bolts: Table 6.1.
const LEAST_THICKNESS: f64 = 45.0;
/// In mm: a plate up to this thick may lie in an open slot.
const THIN_PLATE: f64 = 3.0;

impl Fastened {
    /// By how much its timber stands beyond a plate that is slotted into it in line, at the nearer edge.
    pub fn plate_inset(&self) -> Option<f64> {
        let [timber, plate] = [0, 1].map(|layer| &self.members[self.layers[layer].index()]);
        let turn = Point::heading(plate.angle - timber.angle);
        let shift = (timber.offset - turn.x * plate.offset).abs();
        (self.is_steel(1) && turn.y.abs() < 1e-6)
            .then_some((timber.height - plate.height) / 2.0 - shift)
            .filter(|&it| it > -0.01)
    }
}

impl Burning<'_> {
    pub(super) fn conditions(self, rules: &Rules, verdict: &mut Verdict) {
        self.distances(rules, verdict);
        self.thickness(verdict);
        if let Some(length) = self.plug_length() {
            let text = msg!(
                "Eingeleimte Stopfen von a_fi = {} decken die Verbindungsmittel ab",
                "Glued plugs of a_fi = {} cover the fasteners",
                shown_above(length)
            );
            self.require(verdict, "plugs", self.fire.plugs, text);
        }
        if let Some((least, cover)) = self.over_steel().zip(self.fire.cover) {
            let text = msg!(
                "Holz über den Außenblechen h_p = {}, erforderlich {}",
                "Wood over the outer plates h_p = {}, required {}",
                Unit::Length.after(cover.thickness.into()),
                shown_above(least)
            );
            self.require(verdict, "cover", within(least, cover.thickness), text);
        }
        self.plate_edges(verdict);
    }

    /// Among several members, the text says whose condition it is.
    fn require(self, verdict: &mut Verdict, id: &str, holds: bool, text: Message) {
        let text = match self.joint.members[self.facing()].called.clone() {
            Some(name) => join!("{}: {}", name, text),
            None => text,
        };
        verdict.require(&in_fire(id), holds, text);
    }

    fn distances(self, rules: &Rules, verdict: &mut Verdict) {
        let edges = if self.fire.exposed_edges == 0 { &[][..] } else { &Edge::BOTH };
        let joint = self.shrunk(edges, if self.fire.is_beyond_r30() { 2.0 } else { 1.0 });
        let all = self.joint.modelled(rules, |statics, stack| {
            let exposures = Exposures::new(statics, &stack.assembly);
            distances::all(&joint, &Arrangement::new(&joint), &stack.assembly, &exposures)
        });
        let is_shortened = |it: &Distance| {
            joint.members[it.member].material.is_timber()
                && self.a_fi::<f64>(it.member) > 0.0
                && (it.between == Between::End || matches!(it.between, Between::Edge(_)) && !edges.is_empty())
        };
        let mut own = Verdict::default();
        distances::add(&joint, &Vec::from_iter(all.into_iter().flatten().filter(is_shortened)), &mut own);
        own.conditions.into_iter().for_each(|it| verdict.require(&in_fire(&it.id), it.holds, title(it.text)));
    }

    fn thickness(self, verdict: &mut Verdict) {
        let kind = self.joint.fastener.kind;
        if self.joint.is_steel(0) || kind != FastenerKind::Dowel && !kind.has_washers() {
            return;
        }
        let left = self.shrunk(&[], 0.0).layers[0].thickness;
        let text = msg!(
            "Seitenholz im Brand t − a_fi = {}, erforderlich {}",
            "Outer timber in fire t − a_fi = {}, required {}",
            shown_below(left),
            Unit::Length.show(LEAST_THICKNESS)
        );
        self.require(verdict, "thickness", within(LEAST_THICKNESS, left), text);
    }

    /// 6.2.1.3.
    fn plate_edges(self, verdict: &mut Verdict) {
        let Some(inset) = self.joint.plate_inset().filter(|_| self.fire.exposed_edges > 0) else { return };
        let (plate, strip) = (self.joint.layers[1], self.fire.strip_depth());
        let (width, least) =
            (self.joint.members[plate.index()].height, if self.fire.is_beyond_r30() { 280.0 } else { 200.0 });
        let behind = |what, depth: f64| {
            let text = msg!(
                "Blechkanten {}: Das Holz steht {} über, erforderlich {}",
                "Plate edges {}: the timber stands {} beyond them, required {}",
                what,
                Unit::Length.show(inset),
                Unit::Length.show(depth)
            );
            (within(depth, inset + 0.01), text)
        };
        let (holds, text) = match (self.fire.strips, within(least, width)) {
            (true, _) => behind(t!("hinter eingeleimten Leisten", "behind glued strips"), strip),
            (_, false) if plate.thickness <= THIN_PLATE => {
                behind(t!("im offenen Schlitz", "in an open slot"), 2.0 * strip)
            }
            (_, is_wide) => (
                is_wide,
                msg!(
                    "Blech mit freien Kanten {} breit, erforderlich {} oder eingeleimte Leisten",
                    "Plate with bare edges {} wide, required {} or glued strips",
                    Unit::Length.show(width),
                    Unit::Length.show(least)
                ),
            ),
        };
        self.require(verdict, "plate_edges", holds, text);
    }
}
