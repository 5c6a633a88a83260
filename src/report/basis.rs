//! What a calculation rests on: notes, symbols and standards. And the way back to it.

use super::Html;
use super::derivation::Derivation;
use super::legend::Legend;
use super::working::UNITS;
use crate::form::Choice;
use crate::formula::{Clause, Working};
use crate::joints::Prepared;
use crate::project::{Project, link};
use crate::standards::references;
use crate::text::{Lang, Message, Text, escape};
use crate::verdict::{Note, NoteKind, Verdict};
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
    pub fn explain(&mut self, prepared: &Prepared, derivation: &Derivation) {
        self.legend.add(prepared.joint.subscripts(), derivation);
    }

    /// Of what a kind may rest on, only that which this position's rules and notes name.
    pub fn cite<'a>(&mut self, prepared: &Prepared, verdict: &Verdict, workings: impl Iterator<Item = &'a Working>) {
        let mut clauses: Vec<Clause> = Vec::new();
        for step in workings.flat_map(|working| &working.steps) {
            if !clauses.contains(&step.clause) {
                clauses.push(step.clause);
            }
        }
        let texts =
            verdict.notes.iter().map(|it| it.text.clone()).chain(verdict.conditions.iter().map(|it| it.text.clone()));
        let named = Message::list(clauses.into_iter().map(Clause::message).chain(texts).collect(), " ").plain(Lang::En);
        for reference in references::in_use(prepared.references(), &named) {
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
        html.element("p class=\"aside\"", UNITS);
    }

    fn standards(&self, html: &mut Html) {
        let references: Vec<Message> = self.references.iter().map(|&it| it.into()).collect();
        html.element("h2", t!("Normen und Literatur", "Standards and literature"))
            .list("ul class=\"references\"", &references);
        html.element(
            "p",
            t!(
                "Wie das Programm geprüft wurde, steht auf seiner Seite „Verifikation“. Die Verantwortung für den Nachweis trägt, wer ihn aufstellt und unterzeichnet.",
                "The program's page “Verification” says how it was verified. The engineer who prepares and signs this calculation remains responsible for it."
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
    let url = (!address.is_empty()).then(|| address.to_owned() + &link::write(project));
    let code = url.as_deref().and_then(qr_code);
    notes_by_kind(html.raw("<div class=\"way-back\"><div>"), verdict);
    basis.iter().for_each(|basis| basis.standards(html));
    url.iter().for_each(|url| way_back(html, url));
    html.raw("</div>").raw(&code.unwrap_or_default()).raw("</div></div></div>");
}

/// Each warning stands alone. The other notes of one kind share a paragraph.
fn notes_by_kind(html: &mut Html, verdict: &Verdict) {
    let runs = verdict.notes.chunk_by(|a, b| a.kind == b.kind && a.kind != NoteKind::Warning);
    let notes = runs.map(|run| Note {
        kind: run[0].kind,
        text: Message::list(run.iter().map(|note| note.text.clone()).collect(), " · "),
    });
    html.notes(&Verdict { notes: notes.collect(), ..Verdict::default() });
}

fn way_back(html: &mut Html, url: &str) {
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
