//! The convex hull of a set of points, to find the farthest one in any direction without visiting all.

use super::point::Point;

/// A point, and its place among those given.
pub type Corner = (Point, usize);

pub struct Hull {
    /// Both run from the leftmost corner to the rightmost.
    upper: Vec<Corner>,
    lower: Vec<Corner>,
}

impl Hull {
    pub fn of(points: &[Corner]) -> Self {
        let order = |a: &&Corner, b: &&Corner| a.0.x.total_cmp(&b.0.x).then(a.0.y.total_cmp(&b.0.y));
        let ends = points.iter().min_by(order).zip(points.iter().max_by(order));
        let chain = |side| ends.map_or(Vec::new(), |(&from, &to)| chain(from, to, points, side));
        Self { upper: chain(1.0), lower: chain(-1.0) }
    }

    /// The places of the points that are corners.
    pub fn corners(&self) -> Vec<usize> {
        let mut corners: Vec<usize> = self.upper.iter().chain(&self.lower).map(|corner| corner.1).collect();
        corners.sort_unstable();
        corners.dedup();
        corners
    }

    pub fn farthest(&self, direction: Point) -> Option<Corner> {
        let chain = if direction.y >= 0.0 { &self.upper } else { &self.lower };
        // The chain first gains in that direction, and then loses.
        let (mut low, mut high) = (0, chain.len().checked_sub(1)?);
        while low < high {
            let middle = low.midpoint(high);
            if (chain[middle + 1].0 - chain[middle].0).dot(direction) > 0.0 { low = middle + 1 } else { high = middle }
        }
        // Square to an upright edge, the gain is zero before it is positive.
        let ends = [chain[low], chain[0], chain[chain.len() - 1]];
        ends.into_iter().reduce(|best, it| if it.0.dot(direction) > best.0.dot(direction) { it } else { best })
    }
}

/// Quickhull, on one side of the line between two corners.
fn chain(from: Corner, to: Corner, points: &[Corner], side: f64) -> Vec<Corner> {
    let (mut chain, mut open) = (vec![from], vec![(to, points.to_vec())]);
    while let Some((to, mut points)) = open.pop() {
        let from = chain[chain.len() - 1].0;
        let height = |it: &Corner| side * (to.0 - from).cross(it.0 - from);
        let noise = 1e-12 * (to.0 - from).dot(to.0 - from);
        points.retain(|it| height(it) > noise);
        match points.iter().max_by(|a, b| height(a).total_cmp(&height(b))) {
            Some(&apex) => open.extend([(to, points.clone()), (apex, points)]),
            None => chain.push(to),
        }
    }
    chain
}
