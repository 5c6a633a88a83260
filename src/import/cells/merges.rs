//! Gives the merged cells of a sheet the content that one sees in them.

use super::grid::{COLUMN_LIMIT, Grid};
use super::{numbers, units};
use crate::import::workbook::{Area, Fault, Sheet, TEXT_LIMIT};
use crate::text::Message;

/// A merged cell counts in each row of numbers that it covers. Across columns only a unit does: a title is one text
/// however wide, and a number under two headings belongs to neither for sure.
pub fn grid_of(sheet: &Sheet) -> Result<Grid, Message> {
    let saved = Grid::of_sheet(&sheet.text)?;
    if sheet.merged.is_empty() {
        return Ok(saved);
    }
    let mut areas: Vec<&Area> = sheet.merged.iter().collect();
    areas.sort_by_key(|area| area.first);
    let (mut areas, mut grid, mut size) = (areas.into_iter().peekable(), saved.blank(), 0);
    // For each column: the lines that it is covered in, and by what.
    let mut covers = [(0, 0, ""); COLUMN_LIMIT];
    for row in 0..saved.height() {
        let line = saved.line(row);
        while let Some(area) = areas.next_if(|area| (area.first.0 as usize) < line) {
            let [top, bottom] = [area.first.0, area.last.0].map(|row| (row as usize).saturating_add(1));
            let [left, right] = [area.first.1, area.last.1].map(|column| (column as usize).min(COLUMN_LIMIT));
            let text = if top == line { saved.cell(row, left) } else { "" };
            let across = if is_unit(text) { text } else { "" };
            for (column, cover) in covers.iter_mut().enumerate().take(right + 1).skip(left) {
                *cover = (top, bottom, if column == left { text } else { across });
            }
            grid.after_spans.extend((right > left).then_some((top, right + 1)));
        }
        let is_covered = |column: usize| covers[column].1 >= line;
        let own = || saved.row(row).enumerate().filter(|&(column, cell)| !is_covered(column) && !cell.is_empty());
        let covers_number = || covers.iter().any(|it| it.1 >= line && numbers::is_figure(it.2));
        let has_numbers = own().any(|it| numbers::is_figure(it.1)) || own().next().is_some() && covers_number();
        let width =
            (0..COLUMN_LIMIT).rfind(|&column| is_covered(column)).map_or(0, |last| last + 1).max(saved.row(row).len());
        let cells = (0..width).map(|column| match covers[column] {
            _ if !is_covered(column) => saved.cell(row, column),
            (top, _, text) if top == line || has_numbers => text,
            _ => "",
        });
        size += cells.clone().map(|cell| cell.len() as u64 + 1).sum::<u64>();
        if size > TEXT_LIMIT {
            return Err(Fault::UnpacksTooLarge.message());
        }
        grid.push_row(line, cells);
    }
    if grid.width == 0 { Grid::of_sheet("") } else { Ok(grid) }
}

fn is_unit(cell: &str) -> bool {
    let is_bracketed = cell.starts_with(['[', '(']) && cell.ends_with([']', ')']);
    is_bracketed || units::named(cell.strip_prefix("in ").unwrap_or(cell)).is_some()
}
