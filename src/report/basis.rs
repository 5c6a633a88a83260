//! The end of a report: notes, standards, and the way back to the calculation.

use super::Html;
use crate::form::Choice;
use crate::project::{Position, Project, link};
use crate::standards::annex::Rules;
use crate::text::{Message, escape};
use crate::verdict::Verdict;
use qrcodegen::{QrCode, QrCodeEcc, QrSegment, Version};

/// A denser code would have modules too small to scan from paper.
const QR_VERSION_LIMIT: u8 = 27;
const QR_MODULE_MM: f64 = 0.36;

impl Html {
    pub fn notes(&mut self, verdict: &Verdict) {
        self.raw("<ul class=\"notes\">");
        for note in &verdict.notes {
            self.raw(&format!("<li class=\"{}\">", note.kind.key()));
            self.element("b", join!("{}: ", note.kind.label())).element("span", note.text.clone()).raw("</li>");
        }
        self.raw("</ul>");
    }
}

pub fn notes(html: &mut Html, verdict: &Verdict) {
    html.element(
        "h2",
        t!("Annahmen, Grenzen und nicht Nachgewiesenes", "Assumptions, limits and what was not checked"),
    );
    html.notes(verdict);
}

pub fn references(html: &mut Html, position: &Position, rules: &Rules) {
    let references: Vec<Message> = position.joint.references(rules).into_iter().map(Message::from).collect();
    html.element("h2", t!("Normen und Literatur", "Standards and literature"))
        .list("ul class=\"references\"", &references);
}

pub fn way_back(html: &mut Html, address: &str, project: &Project) {
    let url = address.to_owned() + &link::write(project);
    html.raw("<div class=\"way-back\"><div>").element(
        "p",
        t!(
            "Die Regeln sind an veröffentlichten Beispielen geprüft, die für Verbindungsmittel auch durch ein Sprachmodell am Text der EN 1995-1-1:2004+A1:2008. Die Verantwortung für den Nachweis trägt, wer ihn aufstellt und unterzeichnet.",
            "The rules were checked against published examples, and those for fasteners also, by a language model, against the text of EN 1995-1-1:2004+A1:2008. The engineer who prepares and signs this calculation remains responsible for it."
        ),
    );
    if url.len() > link::SAFE_LENGTH {
        let text = t!(
            "Diese Berechnung ist zu groß für einen Link; die Projektdatei öffnet sie wieder.",
            "This calculation is too large for a link; the project file reopens it."
        );
        html.element("p", text).raw("</div></div>");
        return;
    }
    let href = escape(&url);
    html.element("p", t!("Dieser Link öffnet genau diese Berechnung:", "This link reopens exactly this calculation:"));
    html.raw(&format!("<a href=\"{href}\">{href}</a></div>")).raw(&qr_code(&url).unwrap_or_default()).raw("</div>");
}

fn qr_code(url: &str) -> Option<String> {
    let segments = [QrSegment::make_bytes(url.as_bytes())];
    let code = QrCode::encode_segments_advanced(
        &segments,
        QrCodeEcc::Low,
        Version::MIN,
        Version::new(QR_VERSION_LIMIT),
        None,
        true,
    )
    .ok()?;
    let mut path = String::new();
    for y in 0..code.size() {
        for x in (0..code.size()).filter(|&x| code.get_module(x, y) && !code.get_module(x - 1, y)) {
            let run = (x..).take_while(|&x| code.get_module(x, y)).count();
            path += &format!("M{x} {y}h{run}v1h-{run}z");
        }
    }
    // Four empty modules all round are part of the code.
    let side = code.size() + 8;
    let mm = f64::from(side) * QR_MODULE_MM;
    Some(format!(
        "<svg class=\"qr\" role=\"img\" aria-label=\"QR\" style=\"width:{mm:.1}mm\" viewBox=\"-4 -4 {side} {side}\"><path d=\"{path}\"/></svg>"
    ))
}
