//! Some makers' screws. The values come from other people's transcriptions of the approvals; where two editions
//! differ, the lower stands.

use super::input::{Least, Screw};

/// The values that have no written source.
#[derive(Clone, Copy, PartialEq)]
pub enum Recalled {
    Nothing,
    Yield,
    YieldAndCore,
}

/// d, d_i, f_ax,k, f_tens,k and M_y,k; the head; the shortest and the longest, where they are known.
type Size = ([f64; 5], Option<f64>, Option<[f64; 2]>, Recalled);

pub struct Range {
    pub name: &'static str,
    pub approval: &'static str,
    f_head: Option<f64>,
    f_y: Option<f64>,
    is_fully_threaded: bool,
    sizes: &'static [Size],
}

/// In mm: the plain part of a full thread, until the user gives it.
const USUAL_SHANK: f64 = 10.0;

const RANGES: &[Range] = &[
    Range {
        name: "Rothoblaas VGZ",
        approval: "ETA-11/0030",
        f_head: None,
        f_y: Some(1000.0),
        is_fully_threaded: true,
        sizes: &[
            ([7.0, 4.6, 11.7, 15.4, 14200.0], Some(9.5), Some([80.0, 400.0]), Recalled::Yield),
            ([9.0, 5.9, 11.7, 25.4, 27200.0], Some(11.5), Some([160.0, 600.0]), Recalled::Yield),
            ([11.0, 6.6, 11.7, 38.0, 45900.0], Some(13.5), Some([150.0, 1000.0]), Recalled::Yield),
        ],
    },
    Range {
        name: "Rothoblaas VGS",
        approval: "ETA-11/0030",
        f_head: None,
        f_y: Some(1000.0),
        is_fully_threaded: true,
        sizes: &[
            ([9.0, 5.9, 11.7, 25.4, 27200.0], Some(16.0), None, Recalled::YieldAndCore),
            ([11.0, 6.6, 11.7, 38.0, 45900.0], Some(19.3), None, Recalled::YieldAndCore),
            ([13.0, 8.0, 11.7, 53.0, 70900.0], Some(22.0), None, Recalled::YieldAndCore),
        ],
    },
    Range {
        name: "Rothoblaas HBS",
        approval: "ETA-11/0030",
        f_head: Some(10.5),
        f_y: None,
        is_fully_threaded: false,
        sizes: &[
            ([6.0, 3.95, 11.7, 11.3, 9500.0], Some(12.0), None, Recalled::Nothing),
            ([8.0, 5.4, 11.7, 20.1, 20100.0], Some(14.5), None, Recalled::Nothing),
            ([10.0, 6.4, 11.7, 31.4, 35800.0], Some(18.25), None, Recalled::Nothing),
            ([12.0, 6.8, 11.7, 33.9, 48000.0], Some(20.75), None, Recalled::Nothing),
        ],
    },
    Range {
        name: "Rothoblaas TBS",
        approval: "ETA-11/0030",
        f_head: Some(10.5),
        f_y: None,
        is_fully_threaded: false,
        sizes: &[
            ([6.0, 3.95, 11.7, 11.3, 9500.0], Some(15.5), None, Recalled::Nothing),
            ([8.0, 5.4, 11.7, 20.1, 20100.0], Some(19.0), None, Recalled::Nothing),
            ([10.0, 6.4, 11.7, 31.4, 35800.0], Some(25.0), None, Recalled::Nothing),
        ],
    },
    Range {
        name: "Würth ASSY plus VG",
        approval: "ETA-11/0190",
        f_head: None,
        f_y: Some(900.0),
        is_fully_threaded: true,
        sizes: &[
            ([6.0, 3.8, 11.5, 11.0, 9000.0], None, None, Recalled::YieldAndCore),
            ([8.0, 5.0, 11.0, 20.0, 23000.0], None, None, Recalled::Nothing),
            ([10.0, 6.2, 10.0, 32.0, 40000.0], None, None, Recalled::YieldAndCore),
            ([12.0, 7.1, 10.0, 45.0, 62000.0], None, None, Recalled::YieldAndCore),
        ],
    },
];

#[derive(Clone, Copy)]
pub struct Product {
    pub range: &'static Range,
    size: &'static Size,
}

impl Product {
    pub fn all() -> impl Iterator<Item = Self> {
        RANGES.iter().flat_map(|range| range.sizes.iter().map(move |size| Self { range, size }))
    }

    /// As in "Rothoblaas VGZ 9".
    pub fn key(self) -> String {
        format!("{} {}", self.range.name, self.size.0[0])
    }

    pub fn with_key(key: &str) -> Option<Self> {
        Self::all().find(|it| it.key() == key)
    }

    /// The one whose name and values this screw has.
    pub fn of(screw: &Screw) -> Option<Self> {
        Self::all().filter(|it| it.range.name == screw.name).find(|it| it.in_place_of(screw) == *screw)
    }

    /// All diameters of its range.
    pub fn siblings(self) -> impl Iterator<Item = Self> {
        self.range.sizes.iter().map(move |size| Self { size, ..self })
    }

    pub fn lengths(self) -> Option<[f64; 2]> {
        self.size.2
    }

    pub fn recalled(self) -> Recalled {
        self.size.3
    }

    /// As long as `old`. The user's least distances and partial thread stay within that product's range only.
    pub fn in_place_of(self, old: &Screw) -> Screw {
        let (&Range { name, f_head, f_y, is_fully_threaded, .. }, is_same) = (self.range, old.name == self.range.name);
        let ([diameter, core_diameter, f_ax_k, f_tens, m_y], head, ..) = *self.size;
        let is_same_size = is_same && old.diameter == diameter;
        let new = Screw {
            name: name.into(),
            diameter,
            core_diameter,
            head_diameter: head.or(old.head_diameter.filter(|_| is_same_size)),
            thread_length: match is_fully_threaded {
                true if !old.is_fully_threaded() => Some(old.length - USUAL_SHANK),
                true => old.thread_length,
                false => old.thread_length.filter(|_| is_same),
            },
            f_tens,
            f_y,
            m_y: Some(m_y),
            f_ax_k: Some(f_ax_k),
            f_head,
            eta_rules: true,
            least: if is_same { old.least } else { Least::default() },
            self_drilling: old.self_drilling.filter(|_| is_same),
            ..old.clone()
        };
        // Nobody has compared other values with the approval.
        if new == *old { new } else { Screw { approval: String::new(), ..new } }
    }
}

impl Screw {
    /// A product with a full thread, by its key.
    pub fn of_product(key: &str, length: f64) -> Self {
        let blank = Self { length, ..Self::default() };
        Product::with_key(key).map_or(blank.clone(), |product| product.in_place_of(&blank))
    }

    /// What reinforces a beam until the user picks another.
    pub fn usual(length: f64) -> Self {
        Self::of_product("Rothoblaas VGZ 9", length)
    }
}
