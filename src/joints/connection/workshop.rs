//! Each member as it is cut and drilled, and what must be bought.

use crate::drawing::Workshop;
use crate::joints::fasteners::fire::shown::list_fasteners;
use crate::joints::fasteners::outline;
use crate::joints::fasteners::workshop::{list, pieces::Blank, view};
use crate::mechanics::fire::input::Fire;
use crate::mechanics::geometry::parts::Fastened;
use crate::mechanics::geometry::places::Arrangement;
use crate::mechanics::group::overlap::Overlap;
use crate::text::Message;

pub fn parts(joint: &Fastened, layout: &Arrangement, fire: Option<&Fire>) -> Workshop {
    let outlines = outline::all(joint, layout);
    let blanks: Vec<Blank> = (0..joint.members.len()).map(|k| Blank::new(joint, layout, &outlines, k)).collect();
    let mut workshop = Workshop { remarks: list::remarks(joint, &blanks), ..Workshop::default() };
    workshop.remarks.extend(Overlap::of(joint, &layout.members[joint.layers[1].index()]).map(list::both_faces));
    for blank in &blanks {
        let (title, pieces) = (blank.member.label(blank.index), list::pieces(blank));
        workshop.parts.push(view::draw(blank, join!("{}: {}", title, Message::list(pieces.clone(), "; "))));
        let listed = |piece| join!("{} ({})", piece, blank.member.mention(blank.index));
        workshop.list.extend(pieces.into_iter().map(listed));
        workshop.remarks.extend(view::unlettered_places(blank));
    }
    list_fasteners(joint, fire, layout.places.len() * if joint.both_faces { 2 } else { 1 }, &mut workshop);
    workshop
}
