//! The dated standards and publications that a report lists.

use crate::text::Text;

pub const EN_1995: Text = t!(
    "DIN EN 1995-1-1:2010-12 mit A2:2014-07, Eurocode 5: Bemessung und Konstruktion von Holzbauten",
    "EN 1995-1-1 (DIN edition 2010-12) with A2:2014-07, Eurocode 5: Design of timber structures"
);
pub const GERMAN_ANNEX: Text =
    t!("DIN EN 1995-1-1/NA:2013-08, Nationaler Anhang", "DIN EN 1995-1-1/NA:2013-08, German National Annex");
pub(crate) const EN_1990: Text = t!(
    "DIN EN 1990:2010-12, Eurocode: Grundlagen der Tragwerksplanung",
    "EN 1990 (DIN edition 2010-12), Eurocode: Basis of structural design"
);
pub(crate) const EN_1993: Text = t!(
    "DIN EN 1993-1-1:2010-12 und DIN EN 1993-1-8:2010-12, Eurocode 3: Bemessung und Konstruktion von Stahlbauten",
    "EN 1993-1-1 and EN 1993-1-8 (DIN editions 2010-12), Eurocode 3: Design of steel structures"
);
pub const STEP_JOINTS: Text = t!(
    "pcae: 4H-HVTZ, Versätze nach EC 5, Programmbeschreibung, Juli 2017 (nach R.-W. Boddenberg, Holzbau II)",
    "pcae: 4H-HVTZ, step joints to EC 5, program description, July 2017 (after R.-W. Boddenberg, Holzbau II)"
);
pub const DIN_1052: Text = t!("DIN 1052:2008-12, Anhang G", "DIN 1052:2008-12, Annex G");
pub const MULTI_SHEAR: Text = t!(
    "IaFB: Mehrschnittige Verbindungen mit stiftförmigen Verbindungsmitteln, HHT-P.04, Juli 2010",
    "IaFB: Multi-shear connections with dowel-type fasteners (in German), HHT-P.04, July 2010"
);
pub const JOHANSEN: Text = t!("K. W. Johansen: Theory of timber connections, IABSE Publication 9, 1949");
pub(crate) const SCREW_APPROVALS: Text = t!(
    "Schraubenzulassungen: gemeinsame Regeln aus ETA-11/0030 und ETA-11/0190, nach Sekundärquellen",
    "Screw approvals: the rules common to ETA-11/0030 and ETA-11/0190, from secondary sources"
);
pub const X_FIX_APPROVAL: Text = t!("ETA-18/0254 vom 07.05.2018, X-fix C", "ETA-18/0254 of 2018-05-07, X-fix C");
pub const X_FIX_EXAMPLE: Text = t!(
    "ing-tools: Bemessung einer mit X-fix gefügten Deckenscheibe (nach pro:Holz, Brettsperrholz Bemessung II, 2018)",
    "ing-tools: design of a floor diaphragm joined with X-fix (after pro:Holz, Brettsperrholz Bemessung II, 2018)"
);
pub const EN_1995_FIRE: Text = t!(
    "DIN EN 1995-1-2:2010-12, Eurocode 5: Tragwerksbemessung für den Brandfall",
    "EN 1995-1-2 (DIN edition 2010-12), Eurocode 5: Structural fire design"
);
pub const FIRE_JOINTS: Text = t!(
    "Suttner, Werther, Dumler: Bericht zu Bauteil- und Elementfugen im Holzbau, TU München, 25.10.2020 (nach ing-tools)",
    "Suttner, Werther, Dumler: report on element joints in timber construction, TU München, 2020-10-25 (after ing-tools)"
);

/// Those that only some inputs need, with the names by which clauses and notes cite them.
const CITED_AS: [(Text, &[&str]); 7] = [
    (EN_1993, &["EN 1993"]),
    (SCREW_APPROVALS, &["screw approvals"]),
    (DIN_1052, &["DIN 1052"]),
    (MULTI_SHEAR, &["IaFB"]),
    (JOHANSEN, &["Johansen's theory"]),
    (STEP_JOINTS, &["pcae", "Boddenberg"]),
    (EN_1995_FIRE, &["EN 1995-1-2"]),
];

/// Those of `offered` that a calculation uses. `named` holds its clauses and notes, in English.
pub(crate) fn in_use(mut offered: Vec<Text>, named: &str) -> Vec<Text> {
    // Where EN 1995 is silent, a German rule may stand in under any annex.
    if named.contains("1995-1-1/NA") && !offered.contains(&GERMAN_ANNEX) {
        offered.insert(offered.len().min(1), GERMAN_ANNEX);
    }
    for (reference, names) in CITED_AS {
        offered.retain(|it| *it != reference || names.iter().any(|name| named.contains(name)));
    }
    offered
}
