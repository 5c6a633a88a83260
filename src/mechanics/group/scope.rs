//! Every way in which a connection can fail. Those of the fasteners alone are in `fastening::scope`.

use super::findings::Findings;
use crate::mechanics::ids::{CheckId, Failure};
use crate::standards::annex::Annex;
use crate::standards::splitting::GERMAN_LIMIT;
use crate::text::{Message, Precision, Text};
use crate::verdict::Scope;

const RUNS_THROUGH: Text = t!("läuft durch", "it runs through");
const NO_PULL: Text = t!("keine Kraft zum Ende hin", "no force towards the end");
const NO_CROSS_FORCE: Text = t!("keine Kraft quer zur Faser", "no force across the grain");

fn numbered<const N: usize>(names: [&str; N], member: usize) -> [String; N] {
    names.map(|name| format!("{name}_{}", member + 1))
}

impl Findings<'_> {
    pub fn scope(&self, scope: &mut Scope) {
        scope.names = self.joint.members.iter().map(|member| member.given_name()).collect();
        self.whole(scope);
        for (k, member) in self.joint.members.iter().enumerate() {
            if member.assumed {
                scope
                    .member_entry(k, "sizes", t!("die wirklichen Maße", "the real sizes"))
                    .open_if(true, t!("Höhe und Ende sind angenommen", "its depth and end are assumed"));
            }
            scope
                .member_entry(k, "distances", t!("Abstände", "distances"))
                .checked_by(numbered(["spacing", "end_distance", "edge_distance", "hole"], k));
            match (member.material.is_timber(), member.material.is_steel()) {
                (true, _) => self.timber(k, scope),
                (_, true) => self.plate(k, scope),
                _ => _ = scope.member_entry(k, "panel", t!("die Festigkeit der Platte", "the strength of the panel")),
            }
        }
    }

    fn whole(&self, scope: &mut Scope) {
        let joint = self.joint;
        scope
            .entry("moment", t!("Stifte unter Moment", "fasteners under a moment"))
            .checked_by([CheckId::Fastener.key()])
            .ruled_out_if(!self.exposures.members.iter().any(|it| it.turns()), t!("kein Moment", "no moment"));
        scope
            .entry("fastener_shear", t!("Abscheren der Stifte", "shear of the fasteners"))
            .checked_by([CheckId::FastenerShear.key()])
            .ruled_out_if(!joint.has_steel(), t!("kein Stahlblech", "no steel plate"));
        if joint.has_plate_on_dowels() || joint.clamps.is_some() {
            scope
                .entry("clamps", t!("Zusammenhalt der Lagen", "holding the layers together"))
                .checked_by(["outer_plates", "clamps_fit"]);
        }
        if joint.both_faces {
            scope.entry("overlap", t!("Übergreifen der Spitzen", "overlap of the points")).checked_by(["overlap"]);
        }
        let is_lap = joint.layers.len() == 2;
        let timbers = || (0..joint.members.len()).filter(|&k| joint.members[k].material.is_timber());
        scope
            .entry("eccentricity", t!("Ausmitte quer zur Ebene", "eccentricity out of the plane"))
            .ruled_out_if(!is_lap && self.statics.is_symmetric(), t!("symmetrisch", "symmetric"))
            .ruled_out_if(joint.braced, t!("seitlich gehalten", "braced"))
            .ruled_out_if(joint.is_sheathing(), t!("Beplankung", "a sheathing"))
            .open_if(
                !is_lap,
                t!("unsymmetrisches Paket, nicht seitlich gehalten", "an unsymmetric stack that is not braced"),
            )
            .open_if(
                timbers().any(|k| self.exposures.members[k].crossed.contains(&true)),
                t!(
                    "Torsion aus der Querkraft, nicht seitlich gehalten",
                    "torsion from the cross force, and not braced"
                ),
            )
            .checked_by(timbers().map(|k| Failure::Net.id(k)));
    }

    /// Why the own forces of a member that runs through are not known, if they are not.
    fn lacking(&self, k: usize) -> Option<Message> {
        let member = &self.joint.members[k];
        if member.end.is_some() {
            return None;
        }
        if !member.has_forces_beyond() {
            return Some(msg!(
                "es läuft durch, und seine eigenen Kräfte fehlen",
                "it runs through, and its own forces are not given"
            ));
        }
        self.joint.loads.iter().enumerate().filter(|(_, load)| load.case.enabled).find_map(|(row, load)| {
            let missing = ["N", "M", "V"].into_iter().zip(load.forces.beyond_of(k)).filter(|it| it.1.is_none());
            let missing: Vec<Message> = missing.map(|it| it.0.into()).collect();
            (!missing.is_empty()).then(|| {
                let (missing, title) = (Message::list(missing, ", "), self.joint.title(row));
                msg!(
                    "in „{}“ fehlt sein eigenes {} hinter dem Knoten",
                    "“{}” lacks its own {} beyond the joint",
                    title,
                    missing
                )
            })
        })
    }

    fn timber(&self, k: usize, scope: &mut Scope) {
        let (joint, member, exposure) = (self.joint, &self.joint.members[k], &self.exposures.members[k]);
        let (lacking, is_german) = (self.lacking(k), self.stack.rules.annex == Annex::De);
        let is_crossed = exposure.crossed.contains(&true);
        scope
            .member_entry(k, "row", t!("Reihen in Faserrichtung", "rows along the grain"))
            .checked_by([Failure::Row.id(k)]);
        scope
            .member_entry(k, "net", t!("Nettoquerschnitt und Schub", "net section and shear"))
            .open_for(lacking)
            .checked_by([Failure::Net, Failure::ClampSection, Failure::Shear].map(|it| it.id(k)));
        let high = self.lowest_crack(k).filter(|&lowest| is_german && lowest > GERMAN_LIMIT + 1e-9);
        let ratio = Message::number(high.unwrap_or_default(), Precision::Decimals(2));
        scope
            .member_entry(k, "splitting", t!("Querzug", "splitting"))
            .ruled_out_if(!is_crossed, NO_CROSS_FORCE)
            .checked_by(numbered(["splitting", "row_length", "low_joint", "cross_screws", "screw_thread"], k))
            .ruled_out_if(high.is_some(), msg!("h_e/h = {} über 0,7", "h_e/h = {} above 0.7", ratio));
        if let Some(screws) = member.screws() {
            let has_section = screws.diameter <= 6.0
                || scope.verdict.conditions.iter().any(|it| it.id == format!("screw_section_{}", k + 1));
            scope
                .member_entry(
                    k,
                    "screws",
                    t!("Abstände und Schwächung durch die Schrauben", "distances and section of the screws"),
                )
                .open_if(
                    !has_section,
                    t!(
                        "mit ihrem vollen Abzug reicht der Querschnitt nicht",
                        "with all of them deducted, the section does not suffice"
                    ),
                )
                .checked_by(numbered(["screw_distances", "screw_section"], k));
        }
        scope
            .member_entry(k, "block", t!("Blockscheren", "block shear"))
            .checked_by([Failure::Block.id(k)])
            .ruled_out_if(member.end.is_none(), RUNS_THROUGH)
            .ruled_out_if(!joint.is_beside_steel(k), t!("nur neben Stahl, Anhang A", "beside steel only, Annex A"))
            .ruled_out_if(!exposure.pulled, NO_PULL);
        if joint.layers_of(k).any(|layer| joint.is_outer(layer)) && !joint.is_free_lap() {
            self.curving(k, scope);
        }
    }

    fn curving(&self, k: usize, scope: &mut Scope) {
        let joint = self.joint;
        let needs_bolts = joint.fastener.kind.has_washers() || joint.slips_out() && joint.is_clamped();
        scope
            .member_entry(k, "clamp", t!("Krümmen der Außenlage", "curving of the outer layer"))
            .ruled_out_if(joint.members[k].end.is_none(), RUNS_THROUGH)
            .ruled_out_if(!self.curves(k), NO_PULL)
            .ruled_out_if(
                self.stack.rules.annex == Annex::En,
                t!("nur nach deutschem Anhang", "under the German annex only"),
            )
            .checked_by([Failure::Clamp.id(k)])
            .open_if(needs_bolts, t!("die Klemmbolzen sind nicht beschrieben", "the clamping bolts are not described"))
            .checked_by([Failure::Net.id(k)]);
    }

    fn plate(&self, k: usize, scope: &mut Scope) {
        let (member, exposure) = (&self.joint.members[k], &self.exposures.members[k]);
        let is_crossed = exposure.crossed.contains(&true);
        scope
            .member_entry(k, "plate_section", t!("Blechquerschnitt", "section of the plate"))
            .open_for(self.lacking(k))
            .checked_by([Failure::PlateSection, Failure::ClampSection].map(|it| it.id(k)));
        scope
            .member_entry(k, "plate_bearing", t!("Lochleibung", "bearing"))
            .checked_by([Failure::PlateBearing.id(k)])
            .open_if(true, t!("die Löcher liegen zu eng", "the holes lie too close"));
        scope
            .member_entry(k, "plate_block", t!("Blockversagen", "block tearing"))
            .checked_by([Failure::PlateBlock, Failure::PlateEdge].map(|it| it.id(k)))
            .open_if(
                member.end.is_none() && is_crossed,
                t!("zum Rand eines durchlaufenden Blechs", "towards the edge of a plate that runs through"),
            )
            .ruled_out_if(member.end.is_none(), RUNS_THROUGH)
            .ruled_out_if(!exposure.pulled, NO_PULL);
        scope
            .member_entry(k, "plate_buckling", t!("Knicken des Blechs", "buckling of the plate"))
            .open_for(self.lacking(k))
            .ruled_out_if(!self.has_compression(k), t!("kein Druck", "no compression"))
            .open_if(
                self.joint.free_length(self.layout, k).is_none(),
                t!("seine freie Länge fehlt", "its free length is not given"),
            )
            .checked_by([Failure::PlateBuckling.id(k)]);
    }
}
