//! The methods side by side, the planes, and their modes.

use crate::form::Choice;
use crate::formula::Unit;
use crate::mechanics::fastening::capacity::checks::Id;
use crate::mechanics::fastening::capacity::loaded::Loaded;
use crate::mechanics::fastening::capacity::stack::Stack;
use crate::mechanics::fastening::parts::fastener::Method;
use crate::mechanics::fastening::parts::tags::Roman;
use crate::mechanics::ids::CheckId;
use crate::text::{Message, Precision, Text};
use crate::verdict::{Check, Printed, Table, Verdict};

/// `other` gives the checks by another method, where that applies.
pub fn methods(used: Method, verdict: &Verdict, other: impl Fn(Method) -> Option<Verdict>) -> Table {
    let head = [t!("Verfahren", "Method"), t!("Maßgebend", "Governing"), t!("η"), t!("η Summe", "η of the sum")];
    let mut table = Table::with_head(t!("Die Verfahren im Vergleich", "The methods side by side"), &head);
    table.printed = Printed::OnRequest;
    for &method in Method::ALL {
        let chosen = method == used;
        let result = if chosen { Some(verdict.clone()) } else { other(method) };
        let name = if chosen { msg!("{} (gewählt)", "{} (chosen)", method.label()) } else { method.label().into() };
        let cells = match result.as_ref().and_then(|it| it.governing().zip(it.check("total"))) {
            Some((worst, total)) => vec![
                name,
                worst.title.clone(),
                Unit::Utilisation.figure(worst.utilisation),
                Unit::Utilisation.figure(total.utilisation),
            ],
            None => vec![name, msg!("hier nicht anwendbar", "does not apply here"), "–".into(), "–".into()],
        };
        table.row(chosen, cells);
    }
    if verdict.check("pass_through").is_some() {
        table.remarks.push(msg!(
            "Das vereinfachte Verfahren prüft die durchlaufende Kraft nicht.",
            "The simplified method does not check the force that passes through a layer."
        ));
    }
    table
}

/// The check whose planes and modes are tabulated: `chosen` if it uses them, and else the highest that does.
pub fn tabulated<'a>(verdict: &'a Verdict, chosen: &'a Check, planes: usize) -> Option<&'a Check> {
    let ids = (0..planes).map(Id::Plane).chain([Id::Total]).map(CheckId::Stack).chain([CheckId::Fastener]);
    let users = Vec::from_iter(ids.filter_map(|id| verdict.check(&id.key())));
    let highest = users.iter().copied().reduce(|a, b| if b.utilisation > a.utilisation { b } else { a });
    Some(chosen).filter(|chosen| users.iter().any(|it| it.id == chosen.id)).or(highest)
}

/// `check` is one that uses these very figures.
pub fn planes_and_modes(stack: &Stack<f64>, loaded: &Loaded<f64>, check: &Check, combination: Message) -> [Table; 2] {
    let (assembly, situation) = (&stack.assembly, loaded.situation);
    let head = [t!("Fuge", "Plane"), t!("F_d [kN]"), t!("α_1"), t!("α_2"), t!("n_ef"), t!("F_v,Rd [kN]")];
    let mut planes = Table::with_head(
        msg!(
            "Scherfugen in Kombination „{}“ · {}",
            "Shear planes in combination “{}” · {}",
            combination.clone(),
            check.title.clone()
        ),
        &head,
    );
    let head = [
        t!("Fuge", "Plane"),
        t!("Art", "Mode"),
        t!("Lagen", "Layers"),
        t!("F_v,Rk [kN]"),
        t!("γ_M"),
        t!("F_v,Rd [kN]"),
        t!("Bemerkung", "Remark"),
    ];
    let mut modes = Table::with_head(
        msg!(
            "Versagensarten in Kombination „{}“ · {}",
            "Modes in combination “{}” · {}",
            combination,
            check.title.clone()
        ),
        &head,
    );
    for (i, plane) in loaded.planes.iter().enumerate() {
        let angle = |side: usize| {
            if assembly.layers[i + side].material.is_timber() {
                Unit::Angle.show(plane.alpha[side])
            } else {
                "–".into()
            }
        };
        planes.row(
            false,
            vec![
                Roman(i).into(),
                Unit::Force.figure(plane.force),
                angle(0),
                angle(1),
                Unit::Count.figure(plane.n_ef),
                Unit::Force.figure(plane.r_d),
            ],
        );
        if loaded.symmetric && 2 * i >= assembly.planes() {
            planes.mirrored += 1;
            modes.mirrored += plane.modes.len();
        }
        let lowest = [false, true].map(|thin| stack.lowest(&plane.modes, situation, thin));
        for candidate in &plane.modes {
            let governs = lowest.iter().flatten().any(|it| std::ptr::eq(*it, candidate));
            let remark: Option<Text> = match (governs, lowest[0].and(lowest[1]), candidate.thin) {
                (false, ..) => None,
                (true, None, _) => Some(t!("◄ maßgebend", "◄ governs")),
                (true, Some(_), true) => Some(t!("◄ dünnes Blech, interpoliert", "◄ thin plate, interpolated")),
                (true, Some(_), false) => Some(t!("◄ dickes Blech, interpoliert", "◄ thick plate, interpolated")),
            };
            let remark = candidate
                .excluded
                .map(|reason| msg!("entfällt: {}", "excluded: {}", reason))
                .or(remark.map(Message::from));
            let gamma_m = stack.gamma_m(candidate.mode, situation);
            let cells = vec![
                Roman(i).into(),
                candidate.mode.letter.into(),
                join!("{}–{}", candidate.layers[0] + 1, candidate.layers[1] + 1),
                Unit::Force.figure(candidate.r_k),
                Message::number(gamma_m, Precision::Decimals(2)),
                Unit::Force.figure(stack.multiplier(i, situation) * candidate.r_k / gamma_m),
                remark.unwrap_or(Message::empty()),
            ];
            modes.row(governs, cells);
        }
    }
    planes.remarks.push(msg!(
        "α_1 und α_2: Winkel der Kraft zur Faser der Lage vor und hinter der Fuge.",
        "α_1 and α_2: the force's angles to the grain of the layers before and after the plane."
    ));
    if assembly.planes() > 1 {
        planes.remarks.push(if loaded.symmetric {
            msg!("Lagen und Kräfte sind symmetrisch.", "Layers and forces are symmetric.")
        } else {
            msg!("Lagen oder Kräfte sind unsymmetrisch.", "Layers or forces are unsymmetric.")
        });
    }
    modes.remarks.push(msg!(
        "Je Fuge und Stift. Die erste der beiden Lagen ist das Seitenholz.",
        "For one plane and one fastener. The first of the two layers is the side member."
    ));
    [planes, modes]
}
