//! What a calculation rests on: notes, symbols and standards. And the way back to it.

use super::Html;
use super::derivation::Derivation;
use super::legend::Legend;
use super::working::UNITS;
use crate::form::Choice;
use crate::joints::Prepared;
use crate::project::{Project, link};
use crate::text::{Message, Text, escape};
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

/// What all positions of a report share. It is printed once.
#[derive(Default)]
pub struct Basis {
    legend: Legend,
    references: Vec<Text>,
}

impl Basis {
    pub fn add(&mut self, prepared: &Prepared, derivation: &Derivation) {
        self.legend.add(prepared.joint.subscripts(), derivation);
        for reference in prepared.references() {
            if !self.references.contains(&reference) {
                self.references.push(reference);
            }
        }
    }

    pub fn write(&self, html: &mut Html) {
        if !self.legend.is_empty() {
            self.symbols(html.raw("<div class=\"basis\">"));
            self.standards(html);
            html.raw("</div>");
        }
    }

    fn symbols(&self, html: &mut Html) {
        self.legend.write(html.element("h2", t!("Formelzeichen", "Symbols")));
        let number =
            t!("[2] hinter einem Zeichen: sein Wert im Nachweis 2.", "[2] after a symbol: its value in check 2.");
        html.element("p class=\"aside\"", join!("{} {}", UNITS, number));
    }

    fn standards(&self, html: &mut Html) {
        let references: Vec<Message> = self.references.iter().map(|&it| it.into()).collect();
        html.element("h2", t!("Normen und Literatur", "Standards and literature"))
            .list("ul class=\"references\"", &references);
        html.element(
            "p",
            t!(
                "Die Regeln sind an veröffentlichten Beispielen geprüft, die für Verbindungsmittel auch durch ein Sprachmodell am Text der EN 1995-1-1:2004+A1:2008. Die Verantwortung für den Nachweis trägt, wer ihn aufstellt und unterzeichnet.",
                "The rules were checked against published examples, and those for fasteners also, by a language model, against the text of EN 1995-1-1:2004+A1:2008. The engineer who prepares and signs this calculation remains responsible for it."
            ),
        );
    }
}

/// The end of a position, with the basis if that has no sheet of its own. No page breaks between notes and link.
pub fn ending(html: &mut Html, verdict: &Verdict, basis: Option<&Basis>, address: &str, project: &Project) {
    html.raw("<div class=\"basis\">");
    basis.iter().for_each(|basis| basis.symbols(html));
    html.raw("<div class=\"ending\">");
    html.element("h2", t!("Umfang, Annahmen und Grenzen", "Scope, assumptions and limits")).scope(verdict);
    html.notes(verdict);
    let url = address.to_owned() + &link::write(project);
    let code = qr_code(&url);
    html.raw("<div class=\"way-back\"><div>");
    basis.iter().for_each(|basis| basis.standards(html));
    way_back(html, &url, code.is_some());
    html.raw("</div>").raw(&code.unwrap_or_default()).raw("</div></div></div>");
}

/// A link that is too long for a QR code is not spelt out either.
fn way_back(html: &mut Html, url: &str, is_spelt_out: bool) {
    if url.len() > link::SAFE_LENGTH {
        let text = t!(
            "Diese Berechnung ist zu groß für einen Link; die Projektdatei öffnet sie wieder.",
            "This calculation is too large for a link; the project file reopens it."
        );
        html.element("p", text);
        return;
    }
    let href = escape(url);
    html.raw(&format!("<a href=\"{href}\">"));
    html.element("u", t!("Dieser Link öffnet genau diese Berechnung.", "This link reopens exactly this calculation."));
    if is_spelt_out {
        html.raw(&format!("<small>{href}</small>"));
    }
    html.raw("</a>");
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
        "<svg class=\"qr\" role=\"img\" aria-label=\"QR\" width=\"{mm:.1}mm\" height=\"{mm:.1}mm\" viewBox=\"-4 -4 {side} {side}\"><path d=\"{path}\"/></svg>"
    ))
}
