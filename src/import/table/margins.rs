//! Numbers that people jot down beside a header. They stop nothing, and a remark names them.

use crate::import::cells::naming::{letters, quoted};
use crate::import::cells::units;

use super::header::{ROWS_SEARCHED, is_text};
use crate::import::cells::grid::Grid;
use crate::import::cells::numbers::is_figure;
use crate::import::cells::words::{self, Heading};
use crate::text::Message;

/// A row is known for a header by so many of the rows below it.
const ROWS_COMPARED: usize = 10;

/// Takes out the numbers beside a header, which would make it pass for a row of forces.
pub fn clear_header(grid: &mut Grid) -> Vec<Message> {
    let strays: Vec<(usize, usize)> = (0..grid.height().min(ROWS_SEARCHED))
        .flat_map(|row| beside_header(grid, row).into_iter().map(move |column| (row, column)))
        .collect();
    let remark = |&(row, column): &(usize, usize)| {
        msg!(
            "Zeile {}, Spalte {}: „{}“ steht neben der Kopfzeile und ist übersprungen.",
            "Row {}, column {}: “{}” stands beside the header and is skipped.",
            grid.line(row),
            letters(column),
            quoted(grid.cell(row, column))
        )
    };
    let remarks = strays.iter().map(remark).collect();
    if !strays.is_empty() {
        let mut cleared = grid.blank();
        for row in 0..grid.height() {
            let is_stray = |column: usize| row < ROWS_SEARCHED && strays.contains(&(row, column));
            cleared
                .push_row(grid.line(row), grid.row(row).enumerate().map(|(i, it)| if is_stray(i) { "" } else { it }));
        }
        cleared.after_spans = std::mem::take(&mut grid.after_spans);
        *grid = cleared;
    }
    remarks
}

/// The numbers of a row that names forces or their units, with numbers below those names and none among them.
fn beside_header(grid: &Grid, row: usize) -> Vec<usize> {
    if is_text(grid, row) || grid.row(row).any(|cell| words::duration(cell).is_some()) {
        return Vec::new();
    }
    let below = || (row + 1..grid.height()).take(ROWS_COMPARED).filter(|&row| !is_text(grid, row));
    let heads_numbers =
        |column: usize| 2 * below().filter(|&it| is_figure(grid.cell(it, column))).count() > below().count();
    let (mut figures, mut named, mut has_force, mut has_unit) = (Vec::new(), Vec::new(), false, false);
    for (column, cell) in grid.row(row).enumerate() {
        let heading = Heading::read(cell);
        let is_unit = units::is_of_force(cell) || heading.has_force_unit();
        if is_figure(cell) {
            figures.push(column);
        } else if is_unit || heading.is_known() {
            named.push(column);
            has_unit |= is_unit && heads_numbers(column);
            has_force |= heading.is_force() && heads_numbers(column);
        }
    }
    let is_outside = |column: &usize| named.iter().all(|it| it < column) || named.iter().all(|it| it > column);
    // Without a unit it may be a row of forces with names such as "S1" and "Wind". Those have more numbers below them.
    let is_header = has_unit || has_force && named.len() > 1 && !figures.iter().any(|&column| heads_numbers(column));
    if is_header && figures.iter().all(is_outside) { figures } else { Vec::new() }
}
