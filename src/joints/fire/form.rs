//! The fields of an element joint in fire, and what cannot be built.

use super::help;
use super::{Charring, Detail, FarSide, FireJoint, Sealant};
use crate::form::{Form, Limits};
use crate::formula::{Quantity, Unit};
use crate::standards;
use crate::standards::clt::LAYUP;

pub(crate) use crate::standards::clt::{BETA_N, MINUTES};
pub const COVER: &Quantity = quantity!("c", Length, "Überdeckung", "Cover");
pub const BOARD: &Quantity = quantity!("d_B", Length, "Deckbrettdicke", "Board thickness");

pub const BETA_0: &Quantity = quantity!("β_0", CharRate, "Abbrandrate Brett", "Rate of the board");
const DEPTH: Limits = Limits::new(1.0, 5000.0);

pub fn walk(joint: &mut FireJoint, form: &mut Form) {
    form.section(t!("Fuge", "Joint"));
    if form.help(help::DETAIL).choice("detail", t!("Detail"), &mut joint.detail) {
        joint.cover = joint.cover.or(Some((joint.thickness() * 0.6).round()).filter(|_| joint.detail.has_cover()));
        joint.board = joint.board.or(Some(60.0).filter(|_| joint.detail == Detail::Wide));
    }
    let gaps = Limits::new(0.0, 200.0);
    form.help(help::DETAIL).number("gap", quantity!("s", Length, "Fugenbreite", "Gap"), gaps, &mut joint.gap);
    if joint.detail.has_cover() {
        form.help(help::COVER).required("cover", COVER, DEPTH, &mut joint.cover);
    }
    if joint.detail == Detail::Tongue {
        let tongue = quantity!("d_F", Length, "Federdicke", "Tongue thickness");
        form.help(help::TONGUE).optional("tongue", tongue, Limits::new(3.0, 200.0), t!("18"), &mut joint.tongue);
    }
    if joint.detail.may_widen_behind() {
        let quantity = quantity!("s_2", Length, "Breite dahinter", "Gap behind");
        let blank = t!("gleich", "the same");
        form.help(help::GAP_BEHIND).optional("gap_behind", quantity, gaps, blank, &mut joint.gap_behind);
    }
    if joint.detail == Detail::Wide {
        form.help(help::BOARD).required("board", BOARD, DEPTH, &mut joint.board);
        let label = t!("Deckbrett aus", "Board of");
        form.help(help::BOARD_MATERIAL).choice("board_material", label, &mut joint.board_material);
    }
    fire(joint, form);
    form.section(t!("Aufbau, von der Brandseite", "Layup, from the fire side"));
    form.help(standards::help::LAYUP).list(&LAYUP, &mut joint.layup, |_| 20.0);
    sealing(joint, form);
}

fn fire(joint: &mut FireJoint, form: &mut Form) {
    form.section(t!("Brand", "Fire"));
    form.help(help::MINUTES).number("minutes", MINUTES, Limits::new(1.0, 360.0), &mut joint.minutes);
    for minutes in [30.0, 60.0, 90.0] {
        if form.button(&format!("minutes.{minutes}"), join!("{} min", minutes)) {
            joint.minutes = minutes;
        }
    }
    form.help(help::CHARRING).choice("charring", t!("Abbrand", "Charring"), &mut joint.charring);
    let (constant, wide) = (joint.charring == Charring::Constant, joint.detail == Detail::Wide);
    if constant || wide {
        form.help(help::WOOD).choice("wood", t!("Holzart", "Timber"), &mut joint.wood);
    }
    let (rates, tabulated) = (Limits::new(0.1, 3.0), t!("Tab. 3.1", "Table 3.1"));
    if constant {
        form.help(help::WOOD).optional("beta_n", BETA_N, rates, tabulated, &mut joint.beta_n);
    }
    if wide {
        form.help(help::BOARD_MATERIAL).optional("beta_0", BETA_0, rates, tabulated, &mut joint.beta_0);
    }
    let label = t!("Schicht d_0 ohne Festigkeit", "Zero-strength layer d_0");
    form.help(help::ZERO_STRENGTH_LAYER).flag("zero_strength_layer", label, &mut joint.zero_strength_layer);
}

fn sealing(joint: &mut FireJoint, form: &mut Form) {
    form.section(t!("Bekleidung und Dichtung", "Cladding and sealing"));
    let suggested = Some((joint.thickness() * 0.75).round());
    if joint.detail != Detail::Wide
        && form.help(help::FAR_SIDE).choice("far_side", t!("Brandabgewandte Seite", "Far side"), &mut joint.far_side)
    {
        joint.air_seal_depth = joint.air_seal_depth.or(suggested);
    }
    if joint.detail.has_cover() && joint.far_side == FarSide::AirSeal {
        let quantity = quantity!("", Length, "Tiefe der Luftdichtung", "Depth of the air seal");
        form.help(help::FAR_SIDE).required("air_seal_depth", quantity, DEPTH, &mut joint.air_seal_depth);
    }
    if joint.detail == Detail::Butt {
        let label = t!("Bekleidung auf der Brandseite", "Cladding on the fire side");
        form.help(help::FIRE_SIDE_CLADDING).flag("fire_side_cladding", label, &mut joint.fire_side_cladding);
    }
    if joint.claddings().contains(&true) {
        let label = t!("Alle Lagen verspachtelt", "Filled through all layers");
        form.help(help::FILLED_THROUGH).flag("filled_through", label, &mut joint.filled_through);
    }
    let label = t!("Dichtstoff in der Fuge", "Sealant in the joint");
    if form.help(help::SEALANT).choice("sealant", label, &mut joint.sealant) {
        joint.sealant_depth = joint.sealant_depth.or(suggested);
    }
    if joint.sealant != Sealant::None {
        let quantity = quantity!("", Length, "Tiefe des Dichtstoffs", "Depth of the sealant");
        form.help(help::SEALANT).required("sealant_depth", quantity, DEPTH, &mut joint.sealant_depth);
    }
}

pub fn refuse_impossible(joint: &FireJoint, form: &mut Form) {
    let depths = [
        ("cover", joint.cover.filter(|_| joint.detail.has_cover())),
        ("air_seal_depth", joint.air_seal()),
        ("sealant_depth", joint.sealed_at()),
    ];
    for (name, _) in depths.into_iter().filter(|(_, depth)| *depth > Some(joint.thickness())) {
        form.refuse(
            name,
            msg!(
                "Das ist tiefer, als die Platte dick ist ({}).",
                "That is deeper than the panel, which is {} thick.",
                Unit::Length.show(joint.thickness())
            ),
        );
    }
}
