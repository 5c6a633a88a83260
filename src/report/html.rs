//! Writes HTML. Text goes in as a [`Message`] only, which is always escaped.

use crate::text::{Locale, Message};
use crate::verdict::Table;

const LONGEST_WORD: usize = 20;

pub struct Html {
    out: String,
    pub locale: Locale,
}

impl Html {
    pub fn new(locale: Locale) -> Self {
        Self { out: String::new(), locale }
    }

    /// What `write` puts into an empty document.
    pub fn of(locale: Locale, write: impl FnOnce(&mut Self)) -> String {
        let mut html = Self::new(locale);
        write(&mut html);
        html.finish()
    }

    pub fn finish(self) -> String {
        self.out
    }

    /// Markup of our own making.
    pub fn raw(&mut self, markup: &str) -> &mut Self {
        self.out.push_str(markup);
        self
    }

    pub(crate) fn text(&mut self, text: impl Into<Message>) -> &mut Self {
        let markup = text.into().html(self.locale);
        self.raw(&markup)
    }

    /// `tag` may carry attributes, as in `p class="aside"`.
    pub fn element(&mut self, tag: &'static str, text: impl Into<Message>) -> &mut Self {
        self.wrap(tag, &text.into())
    }

    fn wrap(&mut self, tag: &'static str, text: &Message) -> &mut Self {
        let name = tag.split(' ').next().unwrap_or(tag);
        self.out.extend(["<", tag, ">", &text.html(self.locale), "</", name, ">"]);
        self
    }

    /// `tag` is a `ul` with its attributes.
    pub fn list(&mut self, tag: &'static str, items: &[Message]) {
        self.raw("<").raw(tag).raw(">");
        for item in items {
            self.wrap("li", item);
        }
        self.raw("</ul>");
    }

    pub fn titled_table(&mut self, heading: &'static str, table: &Table) {
        self.wrap(heading, &table.title).table(table);
    }

    /// A narrow table as two halves side by side.
    pub(crate) fn halved_table(&mut self, table: &Table) {
        self.raw("<div class=\"halves\">");
        for rows in table.rows.chunks(table.rows.len().div_ceil(2).max(1)) {
            self.table(&Table { rows: rows.to_vec(), ..Table::new("", table.head.clone()) });
        }
        self.raw("</div>");
        table.remarks.iter().for_each(|remark| _ = self.wrap("p class=\"aside\"", remark));
    }

    pub fn table(&mut self, table: &Table) {
        // A column of figures is set flush right.
        let is_figure = |cell: &Message| {
            cell.plain(self.locale).chars().all(|c| c.is_ascii_digit() || " \u{a0}.,−–+%°()*".contains(c))
        };
        let figures = |column: usize| table.rows.iter().take(50).filter_map(|row| row.cells.get(column)).all(is_figure);
        let figures: Vec<bool> = (0..table.head.len()).map(figures).collect();
        // Only a long word may break anywhere, or a crowded table would break short ones too.
        let locale = self.locale;
        let is_long = |cell: &Message| cell.plain(locale).split(' ').any(|word| word.chars().count() > LONGEST_WORD);
        self.raw("<div class=\"scroll\" tabindex=\"0\"><table class=\"data\"><thead><tr>");
        for (title, &figures) in table.head.iter().zip(&figures) {
            let tag = match (figures, is_long(title)) {
                (_, true) => "th class=\"long\"",
                (true, _) => "th class=\"figure\"",
                _ => "th",
            };
            self.wrap(tag, title);
        }
        self.raw("</tr></thead><tbody>");
        for row in &table.rows {
            self.raw(if row.marked { "<tr class=\"marked\">" } else { "<tr>" });
            for (cell, &figures) in row.cells.iter().zip(&figures) {
                let tag = match (figures, is_long(cell)) {
                    (_, true) => "td class=\"long\"",
                    (true, _) => "td class=\"figure\"",
                    _ => "td",
                };
                self.wrap(tag, cell);
            }
            self.raw("</tr>");
        }
        self.raw("</tbody></table></div>");
        for remark in &table.remarks {
            self.wrap("p class=\"aside\"", remark);
        }
    }
}
