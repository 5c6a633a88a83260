//! The parts of a joint that a frame model has as bars, and how a bar's forces become theirs.

use crate::text::Message;

/// An internal force in the joint's plane.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Component {
    /// Positive in tension.
    Axial,
    /// The slope of the moment from left to right.
    Shear,
    /// Positive where it stretches the underside, or the right side of an upright bar.
    Moment,
}

impl Component {
    pub const ALL: [Self; 3] = [Self::Axial, Self::Shear, Self::Moment];
}

/// A part that one member of a frame program's export can feed.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Bar {
    /// Names it on the command line and in the file.
    pub(crate) key: String,
    pub(crate) title: Message,
    /// The key of the column that each component fills, and its sign there.
    pub(crate) forces: Vec<(Component, String, f64)>,
    pub(crate) lies_left: bool,
    /// Its other forces are no input of the joint, so that they deserve a warning only.
    pub(crate) is_lenient: bool,
    pub(crate) caveat: Option<Message>,
    /// The part of the joint that is checked under an envelope of its own. The rows of two such need not meet.
    pub(crate) apart: Option<usize>,
}

impl Bar {
    /// A part that takes the bar's internal forces as they are.
    pub(crate) fn new(key: &str, title: impl Into<Message>, forces: &[(Component, &str)]) -> Self {
        let forces = forces.iter().map(|&(component, key)| (component, key.into(), 1.0)).collect();
        Self { key: key.into(), title: title.into(), forces, ..Self::default() }
    }

    /// A part that leaves the joint at `angle`, and whose columns `n.index`, `v.index` and `m.index` hold what it
    /// exerts on the joint: along its direction, at +90° to that, and anticlockwise.
    pub(crate) fn acting(index: usize, title: Message, angle: f64) -> Self {
        let lies_left = (90.0..270.0).contains(&(-angle).rem_euclid(360.0));
        let forces = vec![
            (Component::Axial, format!("n.{index}"), 1.0),
            (Component::Shear, format!("v.{index}"), -1.0),
            (Component::Moment, format!("m.{index}"), if lies_left { -1.0 } else { 1.0 }),
        ];
        Self { key: (index + 1).to_string(), title, forces, lies_left, ..Self::default() }
    }

    /// The column that a component fills, and its sign there.
    pub(crate) fn target(&self, component: Component) -> Option<(&str, f64)> {
        self.forces.iter().find(|it| it.0 == component).map(|it| (it.1.as_str(), it.2))
    }
}
