//! What the path of a position's input leads to.

use super::statements::{ELSEWHERE, TEMPLATE_FORCES};
use crate::loads::Cell;
use crate::loads::case_form::CASES;

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Address<'a> {
    Combination(Cell<'a>),
    /// A cell of the load cases, or else the button that adds one.
    LoadCase(Option<Cell<'a>>),
    /// Where the entry with this id is verified.
    Elsewhere(&'a str),
    /// The button that confirms a template's forces.
    TemplateForces,
    Field,
}

impl<'a> Address<'a> {
    pub fn of(path: &'a str) -> Self {
        match (Cell::parse(path), path.strip_prefix(ELSEWHERE)) {
            (Some(cell), _) => Self::Combination(cell),
            (_, Some(id)) => Self::Elsewhere(id),
            _ if path == TEMPLATE_FORCES => Self::TemplateForces,
            _ if path.starts_with(CASES) => Self::LoadCase(Cell::in_table(CASES, path)),
            _ => Self::Field,
        }
    }
}
