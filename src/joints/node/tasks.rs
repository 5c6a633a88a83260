//! What a newcomer picks this kind by, and the nodes to start from.

use super::input::{Analysis, Base, Node, NodeForces, NodeMember, Plates};
use super::shapes::Shapes;
use super::shown::bodies;
use crate::drawing::Sketch;
use crate::joints::{About, Loaded, Task};
use crate::loads::{Case, Combination, LoadCases};
use crate::mechanics::fastening::parts::fastener::{Fastener, Method};
use crate::mechanics::geometry::parts::{Group, MemberForces};
use crate::standards::duration::{Duration, ServiceClass};
use crate::standards::fasteners::FastenerKind;
use crate::text::{Lang, Text};

macro_rules! task {
    ($key:literal, $node:ident, $name:expr) => {
        Task {
            key: $key,
            name: $name,
            joint: |lang| $node(lang).into(),
            picture: |sketch| $node(Lang::En).picture(sketch),
        }
    };
}

impl Node {
    pub(in crate::joints) const ABOUT: About = About {
        name: t!("Knoten mit Schlitzblech", "Node on slotted-in plates"),
        purpose: t!("Mehrere Hölzer an einem Blech; Stützenfüße", "Several timbers on one plate; column bases"),
        picture: |sketch| Self::example().picture(sketch),
        tasks: &[
            task!("node", truss, t!("Fachwerkknoten", "Truss node")),
            task!("ridge", ridge, t!("Firstpunkt", "Ridge")),
            task!("whole_splice", splice, t!("Ganzer Stoß", "Whole splice")),
            task!("pinned_base", pinned_base, t!("Stützenfuß, gelenkig", "Pinned column base")),
            task!("fixed_base", fixed_base, t!("Stützenfuß, eingespannt", "Column base with a moment")),
        ],
        signs: || Some(Self::example().signs()),
    };

    pub fn example() -> Self {
        truss(Lang::En)
    }

    fn picture(&self, sketch: &mut Sketch) {
        if let Some(shapes) = Shapes::of(self) {
            bodies::parts(sketch, self, &shapes, &bodies::outlines(self, &shapes));
            bodies::fasteners(sketch, self, &shapes);
            *sketch = sketch.clone().bare();
        }
    }
}

fn member(name: Text, lang: Lang, [angle, height]: [f64; 2], group: Group) -> NodeMember {
    NodeMember { name: name.get(lang).into(), ..NodeMember::new("GL24h", angle, height, group) }
}

/// `forces` are N, V and M of each member that has its own.
fn load(name: &str, duration: Duration, forces: &[[f64; 3]]) -> Combination<NodeForces> {
    let [n, v, m] = [0, 1, 2].map(|i| Vec::from_iter(forces.iter().map(|it| it[i])));
    let [v, m] = [v, m].map(|list| if list.iter().all(|&it| it == 0.0) { Vec::new() } else { list });
    let members = MemberForces { n, v, m, ..MemberForces::default() };
    Combination { case: Case::new(name, duration), forces: NodeForces { members, ..NodeForces::default() } }
}

fn node(members: Vec<NodeMember>, loads: Vec<Combination<NodeForces>>) -> Node {
    Node {
        service_class: ServiceClass(1),
        method: Method::Ec5,
        fastener: Fastener::new(FastenerKind::Dowel, 12.0, 360.0),
        width: 160.0,
        outer_thickness: None,
        plates: Plates {
            count: 1,
            thickness: 10.0,
            material: "S235".into(),
            hole: None,
            clearance: None,
            outline: None,
            margin: None,
        },
        members,
        clamped: false,
        clamps: None,
        braced: true,
        truss_length: None,
        analysis: None,
        envelope: false,
        base: None,
        fire: None,
        load_source: None,
        load_cases: LoadCases::default(),
        loads: loads.into(),
    }
}

fn truss(lang: Lang) -> Node {
    let members = vec![
        member(t!("Zugdiagonale", "Tie"), lang, [45.0, 160.0], Group::grid(2, 4, 60.0, 50.0)),
        member(t!("Druckdiagonale", "Strut"), lang, [135.0, 160.0], Group::grid(2, 3, 60.0, 50.0)),
        member(t!("Pfosten", "Post"), lang, [90.0, 140.0], Group::grid(2, 2, 60.0, 40.0)),
        NodeMember {
            through: true,
            ..member(t!("Untergurt", "Chord"), lang, [0.0, 240.0], Group::grid(3, 4, 70.0, 50.0))
        },
    ];
    let mut load = load("g + s", Duration::Short, &[[60.0, 0.0, 0.0], [-45.0, 0.0, 0.0], [-10.0, 0.0, 0.0]]);
    let beyond = |force: f64| vec![None, None, None, Some(force)];
    let forces = &mut load.forces.members;
    (forces.n_beyond, forces.m_beyond, forces.v_beyond) = (beyond(180.0), beyond(0.0), beyond(0.0));
    Node { truss_length: Some(18.0), analysis: Some(Analysis::Frame), ..node(members, vec![load]) }
}

fn ridge(lang: Lang) -> Node {
    let rafter = |name: Text, angle: f64| NodeMember {
        end: Some(155.0),
        ..member(name, lang, [angle, 280.0], Group::grid(3, 3, 70.0, 80.0))
    };
    let members =
        vec![rafter(t!("Sparren links", "Left rafter"), 200.0), rafter(t!("Sparren rechts", "Right rafter"), 340.0)];
    // A level thrust of 30 kN.
    node(members, vec![load("g + s", Duration::Short, &[[-28.2, 10.25, 0.0]])])
}

fn splice(lang: Lang) -> Node {
    let half = |name: Text, angle: f64| NodeMember {
        end: Some(175.0),
        ..member(name, lang, [angle, 240.0], Group::grid(3, 4, 60.0, 65.0))
    };
    let members = vec![half(t!("Gurt links", "Left chord"), 180.0), half(t!("Gurt rechts", "Right chord"), 0.0)];
    node(members, vec![load("g + s", Duration::Short, &[[100.0, 0.0, 0.0]])])
}

fn pinned_base(lang: Lang) -> Node {
    let column = NodeMember {
        end: Some(120.0),
        ..member(t!("Stütze", "Column"), lang, [90.0, 200.0], Group::grid(2, 2, 70.0, 100.0))
    };
    let anchors = vec![[0.0, -105.0], [0.0, 105.0]];
    let base =
        Base { length: 200.0, width: 260.0, thickness: 30.0, weld: 4.0, anchors, contact: true, contact_length: None };
    let loads = vec![
        load("g + q", Duration::Medium, &[[-110.0, 0.0, 0.0]]),
        load("g + w", Duration::Short, &[[12.0, 4.0, 0.0]]),
    ];
    Node { base: Some(base), ..node(vec![column], loads) }
}

fn fixed_base(lang: Lang) -> Node {
    let column = NodeMember {
        end: Some(265.0),
        gap: Some(50.0),
        ..member(t!("Stütze", "Column"), lang, [90.0, 360.0], Group::grid(4, 5, 90.0, 85.0))
    };
    let anchors = [[-170.0, -60.0], [-170.0, 60.0], [170.0, -60.0], [170.0, 60.0]].into();
    let base =
        Base { length: 440.0, width: 200.0, thickness: 30.0, weld: 5.0, anchors, contact: false, contact_length: None };

    let mut node =
        Node { base: Some(base), ..node(vec![column], vec![load("g + w", Duration::Short, &[[-40.0, -5.0, -15.0]])]) };
    node.plates.thickness = 15.0;
    node
}
