//! The help for the columns of the tables: combinations, load cases, and open entries.

use crate::formula::Clause::{self, En1995, Literature};
use crate::text::Message;

pub fn for_cell(path: &str) -> Option<Message> {
    let mut parts = path.split('.');
    let help = match (parts.next()?, parts.nth(1).unwrap_or_default()) {
        ("loads", "enabled") => ENABLED,
        ("loads", "name") => NAME,
        ("loads", "force") => FORCE,
        ("loads", "duration") => DURATION,
        ("loads", "k_mod") => K_MOD,
        ("loads", "accidental") => ACCIDENTAL,
        ("load_cases", "r") => CASE_R,
        ("load_cases", "name") => CASE_NAME,
        ("load_cases", "action") => CASE_ACTION,
        ("load_cases", "duration") => CASE_DURATION,
        ("load_cases", "group") => CASE_GROUP,
        ("load_cases", "psi_0") => CASE_PSI_0,
        ("load_cases", _) => CASE_FORCE,
        ("elsewhere", _) => ELSEWHERE,
        _ => return None,
    };
    Some(help.message())
}

const EN_1990: Clause = Literature(t!("EN 1990 (6.10)"));

crate::form::help_lines! {
    ENABLED:
        "Eine ausgeschaltete Kombination bleibt gespeichert und wird nicht nachgewiesen.",
        "A combination that is switched off is kept, and not checked.";
    NAME:
        "Mehrere Zellen aus einer Tabellenkalkulation lassen sich hier einfügen, Dateien auf die Seite ziehen.",
        "Several cells from a spreadsheet can be pasted here, and files dropped on the page.";
    FORCE [EN_1990]:
        "Bemessungswert, also mit Teilsicherheitsbeiwerten. Rechnungen wie 1,35*14 sind möglich, ebenso das Einfügen von Spalten.",
        "A design value, with its partial factors. You can type a sum such as 1.35*14, or paste columns.";
    DURATION [En1995("3.1.3(2)")]:
        "Klasse der Lasteinwirkungsdauer (KLED) der kürzesten Last in der Kombination.",
        "The load-duration class of the shortest load in the combination.";
    K_MOD [En1995("3.1.3")]:
        "Leer: aus KLED und Nutzungsklasse. Der Ausdruck nennt einen vorgegebenen Wert.",
        "If empty, it follows from the duration and the service class. The report marks a value that you set.";
    ACCIDENTAL [En1995("2.4.1")]:
        "Außergewöhnliche Bemessungssituation: γ_M = 1,0.",
        "An accidental design situation: γ_M = 1.0.";
    CASE_FORCE [EN_1990]:
        "Charakteristischer Wert, ohne Teilsicherheitsbeiwert. Rechnungen wie 0,8*14 sind möglich.",
        "A characteristic value, without a partial factor. You can type a sum such as 0.8*14.";
    CASE_R [En1995("6.1.5")]:
        "Charakteristische Auflagerkraft. Unter einem Versatz steht 0 in allen Lastfällen für R = S · sin γ.",
        "The characteristic reaction. Under a step joint, 0 in all cases stands for R = S · sin γ.";
    CASE_NAME:
        "Steht in den Namen der Kombinationen, wie g in „1.35 g + 1.5 s“.",
        "Stands in the names of the combinations, as g does in “1.35 g + 1.5 s”.";
    ELSEWHERE:
        "Wo dieser Punkt nachgewiesen ist, etwa „Pos. F 2“. Das schließt ihn und steht im Ausdruck.",
        "Where this is verified, such as “Pos. F 2”. That closes the entry, and is printed.";
    CASE_ACTION [EN_1990]:
        "Bestimmt Teilsicherheitsbeiwert, ψ_0 und die übliche KLED. Lastfälle einer Einwirkung führen gemeinsam, auch die Nutzlasten A bis E.",
        "Sets the partial factor, ψ_0 and the usual duration. Cases of one action lead together, as do the imposed loads A to E.";
    CASE_DURATION [En1995("2.3.1.2")]:
        "Klasse der Lasteinwirkungsdauer, falls sie von der üblichen der Einwirkung abweicht.",
        "The load-duration class, if it is not the usual one of the action.";
    CASE_GROUP [EN_1990]:
        "Veränderliche Lastfälle einer Gruppe schließen sich aus, etwa Wind von links und rechts. Ständige erhalten denselben Beiwert.",
        "Variable cases of one group exclude each other, as wind from left and right do. Permanent ones take one factor together.";
    CASE_PSI_0 [EN_1990]:
        "Kombinationsbeiwert als Begleiteinwirkung. Leer: der übliche der Einwirkung.",
        "The combination factor as an accompanying action. If empty, the usual one of the action.";
}
