//! Every way in which a node can fail. Those of one member with the plates are a connection's.

use super::ids::{MemberCheck, NodeCheck, of_member};
use crate::joints::node::input::{Analysis, Node};
use crate::joints::node::limb::PLATES;
use crate::joints::node::shapes::Shapes;
use crate::joints::node::shapes::timbers::{Placed, span};
use crate::mechanics::geometry::rows::SLACK;
use crate::mechanics::ids::Failure;
use crate::text::Text;
use crate::verdict::{Entry, Reach, Scope, State, Verdict};

const ENVELOPES: Text = t!("Umhüllende sind nicht im Gleichgewicht", "envelopes are not in balance");
const NO_COMPRESSION: Text = t!("kein Druck", "no compression");
pub const OUTLINE: &str = "outline_2";

/// What the sweep over one member has found besides its checks.
pub struct MemberFindings {
    /// As those of a connection.
    pub entries: Vec<Entry>,
    pub is_crossed: bool,
    /// Up to this size, a force on its group is noise, in kN.
    pub floor: f64,
}

pub fn reach(node: &Node, shapes: &Shapes, members: Vec<MemberFindings>, verdict: &Verdict) -> Reach {
    let mut scope = Scope::of(verdict);
    scope.names = (0..node.members.len()).map(|k| Some(node.label(k))).collect();
    plates(node, span(members.iter().map(|it| it.floor))[0], &mut scope);
    truss(node, &mut scope);
    base(node, shapes, &mut scope);
    for (k, findings) in members.into_iter().enumerate() {
        member(node, &shapes.timbers[k], k, findings, &mut scope);
    }
    scope.reach()
}

fn plates(node: &Node, floor: f64, scope: &mut Scope) {
    let running = node.members.iter().filter(|member| member.through).count();
    let mut loads = node.loads.iter().filter(|load| load.case.enabled).map(|load| load.forces.load);
    let has_load = loads.any(|[x, y]| x.hypot(y) > floor);
    // No strut stands for what passes from a timber that runs through to another, to a base or to the outer load.
    let lacks_strut = running + usize::from(node.base.is_some()) > 1;
    let mut struts = (0..node.members.len()).map(|k| NodeCheck::Member(k, MemberCheck::Buckling).key());
    let is_pressed = struts.any(|id| scope.verdict.check(&id).is_some()) || lacks_strut || running > 0 && has_load;
    scope
        .entry("cut", t!("Schnitte durch das Blech", "cuts through the plate"))
        .open_if(!node.forces_act_together(), ENVELOPES)
        .checked_by([NodeCheck::Cut.key()]);
    scope
        .entry("lateral_restraint", t!("seitliches Ausweichen des Knotens", "swaying of the node out of its plane"))
        .ruled_out_if(node.braced, t!("seitlich gehalten", "braced"))
        .ruled_out_if(!is_pressed, NO_COMPRESSION)
        .open_if(
            true,
            t!(
                "unter Druck oder Biegung ist das Blech ein Gelenk",
                "under compression or bending the plate is a hinge"
            ),
        );
    if lacks_strut {
        scope.entry(
            "buckling",
            t!("Knicken des Blechs an durchlaufenden Hölzern", "buckling of the plate at timbers that run through"),
        );
    }
    scope
        .entry("load", t!("Einleitung der äußeren Last ins Blech", "how the outer load enters the plate"))
        .ruled_out_if(!has_load, t!("keine", "there is none"));
}

fn truss(node: &Node, scope: &mut Scope) {
    if node.truss_length.is_none() && node.analysis.is_none() {
        return;
    }
    let all = |id: MemberCheck| (0..node.members.len()).map(move |k| NodeCheck::Member(k, id).key());
    scope
        .entry("least_force", t!("Mindestkraft im Fachwerk", "least force in a truss"))
        .checked_by(all(MemberCheck::LeastForce))
        .open_if(true, t!("seine Länge fehlt", "its length is not given"));
    scope
        .entry("analysis", t!("Nebenspannungen im Fachwerk", "secondary stresses in a truss"))
        .ruled_out_if(node.analysis == Some(Analysis::Frame), t!("im Stabwerk erfasst", "the frame analysis has them"))
        .checked_by(all(MemberCheck::Simplified))
        .open_if(true, t!("die Art der Berechnung fehlt", "the kind of analysis is not given"));
}

fn base(node: &Node, shapes: &Shapes, scope: &mut Scope) {
    let Some(base) = &node.base else { return };
    if base.contact {
        scope
            .entry("contact", t!("Hirnholzpressung", "compression on the end grain"))
            .checked_by([NodeCheck::Contact.key()])
            .ruled_out_if(true, NO_COMPRESSION);
        let timber = &shapes.timbers[0];
        scope.entry("bearing_plate", t!("Kontaktplatte", "bearing plate")).ruled_out_if(
            timber.end_at(0.0).is_some_and(|x| (x + timber.distance).abs() < 0.01),
            t!("die Fußplatte selbst", "it is the base plate"),
        );
    }
    scope
        .entry("weld", t!("Kehlnähte", "fillets"))
        .open_if(!node.forces_act_together(), ENVELOPES)
        .checked_by([NodeCheck::Weld.key(), "weld_size".into()]);
    scope
        .entry("base_bending", t!("Biegung der Fußplatte", "bending of the base plate"))
        .open_if(!node.forces_act_together(), ENVELOPES)
        .open_if(
            !base.is_symmetric(),
            t!("die Anker liegen nicht symmetrisch zum Blech", "the anchors do not mirror each other about the plate"),
        )
        .checked_by([NodeCheck::BaseBending.key()]);
    scope.entry("anchors", t!("Anker und Beton", "anchors and concrete"));
}

fn member(node: &Node, timber: &Placed, k: usize, findings: MemberFindings, scope: &mut Scope) {
    let of_plates = |failure: Failure| failure.id(PLATES);
    let replaced = [Failure::PlateSection, Failure::PlateBuckling, Failure::PlateBlock].map(of_plates);
    for Entry { id, member, title, state, .. } in findings.entries.into_iter().filter(|it| !replaced.contains(&it.id)) {
        match state {
            State::Checked(ids) if member == Some(PLATES) && id != of_plates(Failure::PlateBearing) => {
                let title = t!("Abstände im Blech", "distances in the plate");
                scope
                    .entry_of(k, of_member(k, &id), title)
                    .checked_by(ids.iter().map(String::as_str).chain([OUTLINE]).map(|it| of_member(k, it)))
            }
            State::Checked(ids) => {
                scope.entry_of(k, of_member(k, &id), title).checked_by(ids.iter().map(|it| of_member(k, it)))
            }
            state => scope.adopt(k, of_member(k, &id), title, state),
        };
    }
    scope
        .entry_of(k, of_member(k, &of_plates(Failure::PlateBlock)), t!("Blockversagen", "block tearing"))
        .checked_by([Failure::PlateBlock, Failure::PlateEdge].map(|it| of_member(k, &of_plates(it))))
        .ruled_out_if(true, t!("keine Kraft zum Ende hin", "no force towards the end"));
    let Some([_, whole]) = timber.taper() else { return };
    let [whitmore, buckling] = [MemberCheck::Whitmore, MemberCheck::Buckling].map(|id| NodeCheck::Member(k, id).key());
    scope.entry_of(k, whitmore.clone(), t!("Blechquerschnitt", "section of the plate")).checked_by([whitmore]);
    scope
        .entry_of(k, buckling.clone(), t!("Knicken des Blechs", "buckling of the plate"))
        .checked_by([buckling])
        .ruled_out_if(true, NO_COMPRESSION);
    if timber.places.iter().any(|place| place.x < whole - 0.01) {
        scope
            .entry_of(k, of_member(k, "taper"), t!("Querschnitt im schrägen Anschnitt", "section within the skew cut"))
            .ruled_out_if(
                !findings.is_crossed && is_spared(timber, node.fastener.hole_in_timber()),
                t!("weniger beansprucht als der volle", "less stressed than the whole one"),
            )
            .open_if(
                true,
                t!(
                    "Stifte liegen, wo das Holz nicht die volle Höhe hat",
                    "fasteners lie where the timber lacks its whole depth"
                ),
            );
    }
}

/// Under an axial force: whether each section within the taper, with the force that it has gathered and its offset
/// from the axis, is less stressed than the whole depth under the whole force.
fn is_spared(timber: &Placed, hole: f64) -> bool {
    let share = |is: &dyn Fn(f64) -> bool| timber.places.iter().filter(|it| is(it.x)).count() as f64;
    timber.places.iter().all(|place| {
        let body = timber.body([place.x - 1.0, place.x]);
        let [low, high] = span(body.iter().filter(|it| it.x > place.x - SLACK).map(|it| it.y));
        let lost = hole * share(&|x| (x - place.x).abs() < 2.5 * hole);
        let gathered = share(&|x| x < place.x + 2.5 * hole) / timber.places.len() as f64;
        let (depth, whole) = (high - low - lost, timber.height - lost);
        depth > whole - 0.01
            || depth > 0.0 && gathered * (1.0 + 6.0 * low.midpoint(high).abs() / depth) / depth <= 1.0 / whole
    })
}
