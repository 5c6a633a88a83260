//! A run of rows under one header, before it is joined with the others.

use super::header::Header;
use crate::import::cells::grid::Grid;
use crate::import::cells::labels::Label;
use std::ops::Range;
use std::rc::Rc;

pub struct Piece<'a> {
    pub grid: &'a Grid,
    pub header: Rc<Header>,
    pub rows: Range<usize>,
    pub label: Label,
    /// Added to its line numbers, so that those of several files follow each other.
    pub offset: usize,
}

impl<'a> Piece<'a> {
    pub fn new(grid: &'a Grid, header: Rc<Header>, rows: Range<usize>) -> Self {
        Self { grid, header, rows, label: Label::default(), offset: 0 }
    }
}
