//! The parts list, and what the drawing cannot say.

use super::pieces::{Blank, Piece};
use crate::form::Choice;
use crate::formula::Unit;
use crate::joints::fasteners::form::steels;
use crate::mechanics::geometry::parts::Fastened;
use crate::mechanics::group::overlap::Overlap;
use crate::standards::fasteners::FastenerKind;
use crate::text::{Message, Text};

/// `names` are the singular and the plural.
fn counted(count: usize, names: [Text; 2]) -> Message {
    join!("{} {}", count, names[usize::from(count != 1)])
}

fn figure(length: f64) -> Message {
    Unit::Length.figure(length)
}

pub fn pieces(blank: &Blank) -> Vec<Message> {
    let member = blank.member;
    let names = match (member.material.is_steel(), member.material.panel()) {
        (true, _) => [t!("Blech", "plate"), t!("Bleche", "plates")],
        (_, Some(_)) => [t!("Platte", "panel"), t!("Platten", "panels")],
        _ => [t!("Holz", "timber"), t!("Hölzer", "timbers")],
    };
    let line = |(piece, count): &(Piece, usize)| {
        let size = join!("{} {} × {}", counted(*count, names), figure(piece.width), member.height);
        let length = blank.length.or(member.length.filter(|_| !member.material.is_steel()));
        let size = length.map_or(size.clone(), |length| join!("{} × {}", size, figure(length)));
        let slots = (!piece.slots.is_empty())
            .then(|| counted(piece.slots.len(), [t!("Schlitz", "slot"), t!("Schlitze", "slots")]));
        let holes = blank.hole.map(|hole| {
            join!("{} Ø {}", counted(blank.places.len(), [t!("Loch", "hole"), t!("Löcher", "holes")]), hole)
        });
        let clamps = blank.clamps.as_ref().map(|(places, hole)| {
            msg!("{} × Ø {} für Klemmbolzen", "{} × Ø {} for clamping bolts", places.len(), *hole)
        });
        let own_steel = member.steel().filter(|_| member.f_y.or(member.f_u).is_some());
        let material = own_steel
            .map_or(member.material_name(), |[f_y, f_u]| msg!("Stahl {}/{} N/mm²", "steel {}/{} N/mm²", f_y, f_u));
        Message::list([size, material].into_iter().chain(slots).chain(holes).chain(clamps).collect(), ", ")
    };
    blank.pieces.iter().map(line).collect()
}

pub fn fasteners(joint: &Fastened, count: usize) -> Vec<Message> {
    let (fastener, kind, d) = (&joint.fastener, joint.fastener.kind, joint.fastener.diameter);
    let names = match kind {
        FastenerKind::Dowel => [t!("Stabdübel", "dowel"), t!("Stabdübel", "dowels")],
        FastenerKind::FittedBolt => [t!("Passbolzen", "fitted bolt"), t!("Passbolzen", "fitted bolts")],
        FastenerKind::Bolt => [t!("Bolzen", "bolt"), t!("Bolzen", "bolts")],
        FastenerKind::ThreadedRod => [t!("Gewindestange", "threaded rod"), t!("Gewindestangen", "threaded rods")],
        FastenerKind::Nail => [t!("Nagel", "nail"), t!("Nägel", "nails")],
        FastenerKind::Screw => [t!("Schraube", "screw"), t!("Schrauben", "screws")],
        FastenerKind::Staple => [t!("Klammer", "staple"), t!("Klammern", "staples")],
    };
    let stack = figure(joint.thickness());
    let size = match (kind.has_washers(), fastener.length) {
        (true, Some(length)) => msg!("M{} × {} mit Mutter", "M{} × {} with nut", d, length),
        (true, None) => msg!("M{} mit Mutter, Klemmlänge {}", "M{} with nut, grip {}", d, stack),
        (false, length) => join!("Ø {} × {}", d, length.map_or(stack, Message::from)),
    };
    let grade = steels(kind).iter().find(|steel| Some(steel.1) == fastener.f_u && !kind.has_point());
    let steel = grade.map(|steel| steel.0.into()).or(fastener.f_u.map(|f_u| join!("{} N/mm²", f_u)));
    let details = [
        steel,
        (kind == FastenerKind::Nail).then(|| msg!("Schaft: {}", "shank: {}", fastener.shank.label())),
        fastener.head_diameter.filter(|_| kind.has_point()).map(|head| msg!("Kopf Ø {}", "head Ø {}", head)),
        fastener.thread_length.filter(|_| kind == FastenerKind::Screw).map(|it| msg!("Gewinde {}", "thread {}", it)),
        (kind == FastenerKind::Bolt && fastener.thread_clear)
            .then(|| msg!("Gewinde außerhalb der Scherfugen", "thread clear of the shear planes")),
    ];
    let first = join!("{} {}", counted(count, names), size);
    let mut list = vec![Message::list([first].into_iter().chain(details.into_iter().flatten()).collect(), ", ")];

    let outer = [joint.layers[0], joint.layers[joint.layers.len() - 1]];
    let on_wood = outer.iter().filter(|part| !joint.members[part.index()].material.is_steel()).count();
    if kind.has_washers() && on_wood > 0 {
        let washers = counted(on_wood * count, [t!("Scheibe", "washer"), t!("Scheiben", "washers")]);
        let width = figure(fastener.washer_diameter.unwrap_or_default().max(3.0 * d));
        list.push(msg!("{}, mindestens Ø {} × {}", "{}, at least Ø {} × {}", washers, width, figure(0.3 * d)));
    }
    list.extend(joint.clamps.map(|clamps| {
        msg!(
            "{} M{} mit Mutter, Klemmlänge {}, {} N/mm², je 2 Scheiben Ø {} × {}",
            "{} M{} with nut, grip {}, {} N/mm², each with 2 washers Ø {} × {}",
            counted(clamps.count as usize, [t!("Klemmbolzen", "clamping bolt"), t!("Klemmbolzen", "clamping bolts")]),
            clamps.diameter,
            figure(joint.thickness()),
            clamps.f_u,
            figure(clamps.washer()),
            figure(0.3 * clamps.diameter)
        )
    }));
    for (k, member) in joint.members.iter().enumerate() {
        let Some(screws) = member.screws() else { continue };
        let names = [t!("Vollgewindeschraube", "full-thread screw"), t!("Vollgewindeschrauben", "full-thread screws")];
        list.push(msg!(
            "{} Ø {} × {}, quer zur Faser neben den Stiften in {}; eingedreht von: {}",
            "{} Ø {} × {}, across the grain beside the fasteners in {}; driven from: {}",
            counted(screws.count as usize, names),
            screws.diameter,
            screws.length.unwrap_or(member.height),
            member.mention(k),
            screws.from.label()
        ));
    }
    list
}

pub fn both_faces(overlap: Overlap) -> Message {
    match overlap {
        Overlap::Shifted(shift) => msg!(
            "Das Bild wird von beiden Seiten eingetrieben. Auf der Rückseite liegt es samt seinem Außenteil um {} weiter im mittleren Bauteil.",
            "The pattern is driven from both faces. On the far face it lies {} further into the middle member, together with its outer part.",
            Unit::Length.show(shift)
        ),
        _ => msg!("Das Bild wird von beiden Seiten eingetrieben.", "The pattern is driven from both faces."),
    }
}

pub fn remarks(joint: &Fastened, blanks: &[Blank]) -> Vec<Message> {
    let (fastener, first) = (&joint.fastener, joint.layers[0].index());
    let short = |k: usize| joint.members[k].given_name().unwrap_or((k + 1).into());
    let order = Message::list(joint.layers.iter().map(|part| short(part.index())).collect(), " – ");
    let angles =
        joint.members.iter().enumerate().map(|(k, member)| join!("{}: {}", short(k), Unit::Angle.show(member.angle)));
    let always = [
        msg!(
            "Maße vom Ende und vom rechten Rand, der hier unten liegt. Strichpunktiert bricht das Teil ab. Eine Länge, die in der Liste fehlt, folgt aus dem Tragwerk.",
            "Dimensions are from the end and from the right edge, which is the lower one here. A part is broken off at the chain line. A length that the list lacks follows from the structure."
        ),
        msg!(
            "Alle Teile sind von der Seite gesehen, auf der {} liegt. Reihenfolge: {}. Richtungen: {}.",
            "All parts are seen from the side of {}. Order: {}. Directions: {}.",
            joint.members[first].mention(first),
            order,
            Message::list(angles.collect(), "; ")
        ),
    ];
    let others = [
        (
            joint.members.iter().any(|member| member.end.is_none()),
            t!(
                "Ein durchlaufendes Bauteil ist vom ersten Stift aus bemaßt.",
                "A member that runs through is dimensioned from its first fastener."
            ),
        ),
        (
            blanks.iter().any(|blank| blank.length.is_some() && blank.member.mirrored),
            t!(
                "Die Stoßlaschen sind ganz gezeichnet. Hölzer und Verbindungsmittel der Liste gelten für eine Seite des Stoßes.",
                "The splice plates are drawn whole. The list's timbers and fasteners are those of one side of the splice."
            ),
        ),
        (
            blanks.iter().any(|blank| blank.butt.is_some() && blank.length.is_none() && blank.slots().next().is_none()),
            t!(
                "Gestrichelt: das Ende des anderen Bauteils. Eine Stoßlasche wird an der Stoßmitte gespiegelt.",
                "Dashed: the end of the other member. A splice plate is mirrored about the middle of the splice."
            ),
        ),
        (
            joint.slots() > 0 && joint.slot_clearance == 0.0,
            t!(
                "Schlitze sind ohne Spiel gezeichnet. Es kommt zum Schlitz und zur Holzbreite hinzu; die Holzdicken sind Mindestmaße.",
                "Slots are drawn without clearance. It adds to the slot and to the timber's width; the timber's thicknesses are minimums."
            ),
        ),
        (
            fastener.kind.has_point() && !fastener.predrilled,
            t!("Kreuze: hier ohne Vorbohren eintreiben.", "Crosses: drive here, without predrilling."),
        ),
        (fastener.kind.has_point() && fastener.predrilled, t!("Kreuze: hier vorbohren.", "Crosses: predrill here.")),
        (
            joint.clamped && joint.slips_out() && joint.clamps.is_none(),
            t!(
                "Die Außenhölzer müssen gegen Krümmen gehalten sein; die Klemmbolzen dafür sind nicht beschrieben.",
                "The outer timbers must be held against curving; the bolts for that are not described."
            ),
        ),
    ];
    always.into_iter().chain(crate::verdict::applying(&others)).collect()
}
