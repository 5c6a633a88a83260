//! The largest N, V and M of either sign, among the combinations that can alternate: EN 1995-1-1, 8.1.5.

/// For each sign, negative first: a size and its row.
type Extremes = [Option<(f64, usize)>; 2];

/// For each member with entered forces, and each of N, V and M.
pub struct Opposites(Vec<[Extremes; 3]>);

impl Opposites {
    pub fn new(members: usize) -> Self {
        Self(vec![Default::default(); members])
    }

    pub fn offer(&mut self, member: usize, part: usize, value: f64, row: usize) {
        let known = &mut self.0[member][part][usize::from(value > 0.0)];
        if known.is_none_or(|(size, _)| value.abs() > size) {
            *known = Some((value.abs(), row));
        }
    }

    pub fn is_empty(&self) -> bool {
        !self.0.iter().flatten().any(|signs| signs.iter().all(Option::is_some))
    }

    /// The largest with the other sign than `value`.
    pub fn against(&self, member: usize, part: usize, value: f64) -> Option<(f64, usize)> {
        self.0[member][part][usize::from(value <= 0.0)]
    }
}
