//! A member in the workshop's coordinates, and the pieces that its layers make.

use crate::drawing::{Point, at};
use crate::joints::fasteners::outline::Outline;
use crate::mechanics::geometry::parts::{Edge, Fastened, Member};
use crate::mechanics::geometry::places::Arrangement;

/// A member is taken to go on this far, in mm, and whatever reaches half as far runs on with it.
const ENDLESS: f64 = 1e6;

/// x runs along the member from its end, or else from its first fastener; y from its right edge.
pub struct Blank<'a> {
    pub index: usize,
    pub member: &'a Member,
    pub places: Vec<Point>,
    /// `None` where the fasteners are driven, or drilled for on site.
    pub hole: Option<f64>,
    /// The holes for clamping bolts, and their diameter.
    pub clamps: Option<(Vec<Point>, f64)>,
    /// Each with how many there are of it.
    pub pieces: Vec<(Piece, usize)>,
    /// Where it comes out of a member that ends on it in line, as at the middle of a splice.
    pub butt: Option<f64>,
    /// Of a plate whose other end is known.
    pub length: Option<f64>,
    /// The corners of an end that is not square, from the right edge to the left.
    pub tip: Vec<Point>,
}

/// Layers of one member with nothing but plates between them.
#[derive(PartialEq)]
pub struct Piece {
    pub width: f64,
    pub slots: Vec<Slot>,
}

#[derive(PartialEq)]
pub struct Slot {
    /// From the face that is seen.
    pub across: [f64; 2],
    /// `None` where it runs on with the member.
    pub along: [Option<f64>; 2],
}

impl<'a> Blank<'a> {
    pub fn new(joint: &'a Fastened, layout: &Arrangement, outlines: &[Outline], index: usize) -> Self {
        let (member, plan, own) = (&joint.members[index], &layout.members[index], &outlines[index]);
        let origin = at(member.end.map_or(plan.places[plan.outermost].x, |end| -end), own.edge(Edge::Right));
        let mut pieces: Vec<(Piece, usize)> = Vec::new();
        for piece in split(joint, index, |plate| covered(own, &outlines[plate]).map(|s| Some(s? - origin.x))) {
            match pieces.iter_mut().find(|known| known.0 == piece) {
                Some(known) => known.1 += 1,
                None => pieces.push((piece, 1)),
            }
        }
        let butt = joint.butt(layout, index).map(|butt| butt - origin.x);
        let length = joint.plate_length(layout, index).filter(|_| member.material.is_steel());
        let on_blank = |places: &[Point]| -> Vec<Point> {
            let own = || places.iter().map(|&place| place - origin);
            let mirrored =
                length.filter(|_| member.mirrored).map(|length| own().map(move |it| at(length - it.x, it.y)));
            own().chain(mirrored.into_iter().flatten()).collect()
        };
        let places = on_blank(&plan.places);
        let clamps = joint.clamps.filter(|_| !plan.clamps.is_empty()).map(|it| (on_blank(&plan.clamps), it.hole()));
        let hole = (member.material.is_steel() || !joint.fastener.kind.has_point()).then_some(plan.hole);
        Self { index, member, places, hole, clamps, pieces, butt, length, tip: Vec::new() }
    }

    /// Of the fasteners and the clamps.
    pub fn all_places(&self) -> Vec<Point> {
        self.places.iter().chain(self.clamps.iter().flat_map(|it| &it.0)).copied().collect()
    }

    pub fn slots(&self) -> impl Iterator<Item = &Slot> {
        self.pieces.iter().flat_map(|(piece, _)| &piece.slots)
    }
}

/// `along` gives the stretch that the slot for a plate takes.
pub fn split(joint: &Fastened, member: usize, along: impl Fn(usize) -> [Option<f64>; 2]) -> Vec<Piece> {
    let mut pieces: Vec<Piece> = Vec::new();
    for layer in joint.layers_of(member) {
        let between =
            layer.checked_sub(2).filter(|&it| joint.layers[it].index() == member).map(|it| joint.layers[it + 1]);
        let plate = between.filter(|part| {
            joint.members[member].material.is_timber() && joint.members[part.index()].material.is_steel()
        });
        match (plate, pieces.last_mut()) {
            (Some(plate), Some(piece)) => {
                let slot = plate.thickness + joint.slot_clearance;
                piece.slots.push(Slot { across: [piece.width, piece.width + slot], along: along(plate.index()) });
                piece.width += slot + joint.layers[layer].thickness;
            }
            _ => pieces.push(Piece { width: joint.layers[layer].thickness, slots: Vec::new() }),
        }
    }
    pieces
}

/// From where to where along `own` the plate lies within it, from the centroid.
fn covered(own: &Outline, plate: &Outline) -> [Option<f64>; 2] {
    let whole = Outline { front: ENDLESS, back: if plate.ends { plate.back } else { -ENDLESS }, ..*plate };
    let [from, to] = [-1.0, 1.0].map(|way| {
        whole
            .reach(own.grain.left(), own.edges, own.grain * way)
            .filter(|&reach| reach < ENDLESS / 2.0)
            .map(|it| it * way)
    });
    [if own.ends { Some(from.map_or(own.back, |from| from.max(own.back))) } else { from }, to]
}
