//! What a fire adds to the verdict on one group.

use super::charring::Burning;
use super::checks::{in_fire, title};
use super::input::Fire;
use crate::formula::Unit;
use crate::mechanics::geometry::parts::Fastened;
use crate::mechanics::ids::CheckId;
use crate::standards::annex::Rules;
use crate::text::{Message, Text};
use crate::verdict::{Check, NoteKind, Scope, Verdict};

pub const STEEL: Text = t!("das Blech im Brand", "the plate in fire");
pub const LIES_BARE: Text = t!("es liegt außerhalb der Hölzer frei", "it lies bare outside the timbers");

/// A verdict on the fire alone, and what each of its checks is. `whole` has the forces that bypass the fasteners too.
pub fn assess(joint: &Fastened, whole: &Fastened, fire: &Fire, rules: &Rules) -> (Verdict, Vec<CheckId>) {
    let (mut verdict, mut ids) = (Verdict::default(), Vec::new());
    let burning = Burning::new(joint, fire).and_then(|own| Ok([own, Burning::new(whole, fire)?]));
    if let Ok([burning, whole]) = burning {
        match burning.peaks(whole, rules) {
            Err(k) => verdict.require(&in_fire("section"), false, burning.too_little(k)),
            Ok(peaks) => {
                for (id, peak) in peaks {
                    verdict.checks.push(Check::new(in_fire(&id.key()), title(id.title(joint)), peak));
                    ids.push(id);
                }
                burning.conditions(rules, &mut verdict);
            }
        }
        burning.notes(&mut verdict);
    }
    let mut scope = Scope::of(&verdict);
    scope.names = joint.members.iter().map(|member| member.given_name()).collect();
    scope
        .entry("fire", t!("Feuerwiderstand", "fire resistance"))
        .open_for(burning.err().map(Into::into))
        // Both η_fi and the cold forces stand for the combinations at normal temperature: 2.4.2.
        .open_if(
            joint.loads.iter().all(|load| !load.case.enabled || load.case.accidental),
            t!(
                "er geht von gewöhnlichen Kombinationen aus, alle sind aber außergewöhnlich",
                "it rests on ordinary combinations, but all are accidental"
            ),
        )
        .checked_by(verdict.checks.iter().map(|it| &it.id).chain(verdict.conditions.iter().map(|it| &it.id)));
    for k in (0..joint.members.len()).filter(|&k| joint.members[k].screws().is_some()) {
        scope.member_entry(k, "fire_screws", t!("Querzugschrauben im Brand", "screws across the grain in fire"));
    }
    verdict.reach = scope.reach();
    (verdict, ids)
}

impl Burning<'_> {
    fn too_little(self, member: usize) -> Message {
        msg!(
            "{}: Im Brand bleibt zu wenig Holz. Der Querschnitt verliert d_ef = {} je Seite, die Verbindungsmittel a_fi = {}",
            "{}: the fire leaves too little timber. The section loses d_ef = {} on each side, and the fasteners a_fi = {}",
            self.joint.members[member].title(member),
            Unit::Length.show(self.depths::<f64>(member)[1]),
            Unit::Length.show(self.a_fi(member))
        )
    }

    fn notes(self, verdict: &mut Verdict) {
        let text = msg!(
            "Normbrand von {}, η_fi = {}. Die Verbindungsmittel tragen im Brand die kalten Bemessungskräfte.",
            "Standard fire of {}, η_fi = {}. In fire the fasteners carry the cold design forces.",
            Unit::Minutes.show(self.fire.minutes),
            self.fire.share(self.joint.derived.as_deref())
        );
        verdict.note(NoteKind::Assumption, text);
        if let Some(times) = self.delay::<f64>() {
            let [t_ch, least] = times.map(|it| Unit::Minutes.show(it.max(0.0)));
            let text = match self.is_covered() {
                true => msg!(
                    "Die Bekleidung ersetzt a_fi: t_ch = {} ≥ {}. Sie deckt alle beflammten Seiten, ihre Fugen sind gefüllt, und sie hält so lange.",
                    "The cover replaces a_fi: t_ch = {} ≥ {}. It covers all exposed sides, its joints are filled, and it stays on that long.",
                    t_ch,
                    least
                ),
                false => msg!(
                    "Die Bekleidung ersetzt a_fi nicht: t_ch = {} < {}.",
                    "The cover does not replace a_fi: t_ch = {} < {}.",
                    t_ch,
                    least
                ),
            };
            verdict.note(NoteKind::Assumption, text);
        }
        let recalled = [
            (
                true,
                t!(
                    "EN 1995-1-2, Abschnitt 6, nach DB SI und dem schwedischen Brettschichtholz-Handbuch, ohne gedrucktes Beispiel",
                    "EN 1995-1-2, section 6, after DB SI and the Swedish glulam handbook, without a printed example"
                ),
            ),
            (
                self.fire.is_beyond_r30(),
                t!("über 30 min verlieren die Enden 2 a_fi", "beyond 30 min the ends lose 2 a_fi"),
            ),
        ];
        verdict.note_each(NoteKind::Recalled, &recalled);
        let ours = [
            (self.fire.cover.is_some(), t!("eine Bekleidung mindert d_ef nicht", "a cover does not reduce d_ef")),
            (
                self.fire.exposed_edges == 1,
                t!("es brennt der ungünstigere Rand", "the worse edge is the one that burns"),
            ),
        ];
        verdict.note_each(NoteKind::Ours, &ours);
    }
}
