//! Figures that a joint sets out in rows, for the page and the report alike.

use crate::text::{Message, Text};

#[derive(Clone, Debug, PartialEq)]
pub struct Table {
    pub title: Message,
    pub head: Vec<Message>,
    pub rows: Vec<Row>,
    pub remarks: Vec<Message>,
    pub printed: Printed,
    /// So many of the last rows belong to shear planes that mirror earlier ones. A report leaves them out.
    pub mirrored: usize,
}

/// Which reports have a table. The page shows them all.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Printed {
    Always,
    InDetail,
    /// Where the print options ask to compare the methods.
    OnRequest,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Row {
    pub cells: Vec<Message>,
    /// It governs, or is the one chosen.
    pub marked: bool,
}

impl Table {
    pub fn new(title: impl Into<Message>, head: Vec<Message>) -> Self {
        Self {
            title: title.into(),
            head,
            rows: Vec::new(),
            remarks: Vec::new(),
            printed: Printed::InDetail,
            mirrored: 0,
        }
    }

    pub fn with_head(title: impl Into<Message>, head: &[Text]) -> Self {
        Self::new(title, head.iter().map(|&title| title.into()).collect())
    }

    pub fn row(&mut self, marked: bool, cells: Vec<Message>) {
        self.rows.push(Row { cells, marked });
    }
}
