//! The table of working. When it is too wide, asides give way, then numbers are shortened, then rows wrap.

use ratatui::layout::Rect;

use super::pen::{split_left, split_top};
use super::typeset::{NUMBER_WIDTHS, pad};
use super::{Look, Pen};
use crate::i18n::say;
use crate::scene::{Align, Column, Role, Row, Table, Text, ToText, Tone, formula};

const MARKER_WIDTH: u16 = 2;
/// Numbers are shortened down to this before an aside gives way.
const COMFORTABLE_NUMBER: usize = 24;

/// Where each column of a table stands.
pub struct Columns<'a> {
    look: Look,
    columns: &'a [Column],
    number_width: usize,
    /// The start and width of each column, or nothing for one that gave way.
    places: Vec<Option<(usize, usize)>>,
}

impl<'a> Columns<'a> {
    /// The fullest layout of these rows that fits `width`.
    pub fn fitting(look: Look, columns: &'a [Column], rows: &[Row], width: usize) -> Option<Self> {
        let asides = columns.iter().filter(|column| column.role == Role::Aside).count();
        let mut attempts = (0..=asides).rev().flat_map(|kept| {
            NUMBER_WIDTHS
                .into_iter()
                .filter(move |&digits| kept == 0 || digits >= COMFORTABLE_NUMBER)
                .map(move |digits| (kept, digits))
        });
        let within = |rows: &[Row], (kept, digits)| {
            Some(Self::new(look, columns, rows, kept, digits)).filter(|it| it.width() <= width)
        };
        // One row is enough to rule most attempts out.
        let last_row = &rows[rows.len().saturating_sub(1)..];
        attempts.find_map(|attempt| within(last_row, attempt).and_then(|_| within(rows, attempt)))
    }

    pub fn new(
        look: Look,
        columns: &'a [Column],
        rows: &[Row],
        kept_asides: usize,
        number_width: usize,
    ) -> Self {
        let mut end = 0;
        let mut asides = 0;
        let mut after_sign = true;
        let place = |(index, column): (usize, &Column)| {
            asides += usize::from(column.role == Role::Aside);
            let cells = rows.iter().filter_map(|row| match row {
                Row::Cells(cells) => cells.get(index),
                Row::Note(_) => None,
            });
            let width = cells
                .chain([&column.header])
                .map(|cell| look.set(cell, number_width).width())
                .max()
                .unwrap_or(0);
            if width == 0 || (column.role == Role::Aside && asides > kept_asides) {
                return None;
            }
            let gap = if end == 0 {
                0
            } else {
                match column.role {
                    Role::Aside => 3,
                    Role::Value if !after_sign => 2,
                    _ => 1,
                }
            };
            (end, after_sign) = (end + gap + width, column.role == Role::Sign);
            Some((end - width, width))
        };
        let places = columns.iter().enumerate().map(place).collect();
        Self { look, columns, number_width, places }
    }

    pub fn width(&self) -> usize {
        self.places.iter().flatten().last().map_or(0, |(start, width)| start + width)
    }

    pub fn header(&self) -> Text {
        self.line(
            &self.columns.iter().map(|column| column.header.toned(Tone::Faint)).collect::<Vec<_>>(),
        )
    }

    pub fn line(&self, cells: &[Text]) -> Text {
        let mut line = Text::default();
        let mut end = 0;
        for (index, cell) in cells.iter().enumerate() {
            if let Some((start, set)) = self.cell(index, cell) {
                let gap = Text::symbols(" ".repeat(start - end));
                end = start + set.width();
                line += gap + set;
            }
        }
        line
    }

    fn cell(&self, index: usize, cell: &Text) -> Option<(usize, Text)> {
        let (start, width) = (*self.places.get(index)?)?;
        Some((start, pad(self.look.set(cell, self.number_width), width, self.columns[index].align)))
    }

    /// For each value that is carried down: its column, and where it stood in the row above.
    fn carries(&self) -> impl Iterator<Item = (usize, (usize, usize))> {
        let carry = |(index, column): (usize, &Column)| {
            Some((index, (*self.places.get(column.carried_from?)?)?))
        };
        self.columns.iter().enumerate().filter_map(carry)
    }

    /// The line between two rows, which leads each value that moves on to its new place.
    fn links(&self, cells: &[Text]) -> Text {
        let mut line = Text::default();
        let mut end = 0;
        let starts: Vec<_> = self.carries().filter_map(|(index, _)| self.places[index]).collect();
        for (place, (index, (from, from_width))) in self.carries().enumerate() {
            let (Some((start, width)), Some(cell)) = (self.places[index], cells.get(index)) else {
                continue;
            };
            // Where a column both gives and takes a value, the two links must not touch.
            let takes_too = starts.get(place + 1).is_some_and(|(next, _)| *next == from);
            let left = (start + width - 1).max(end);
            let right = (from + from_width - 1 - usize::from(takes_too)).max(left + 1);
            let link = format!("{}┌{}┘", " ".repeat(left - end), "─".repeat(right - left - 1));
            line += Text::symbols(link).toned(cell.tone());
            end = right + 1;
        }
        line
    }
}

pub fn draw(pen: &mut Pen, area: Rect, table: &Table, phase: f64) {
    let (top, body) = split_top(area, 1);
    let hides_rows = draw_rows(pen, body, table, phase, Align::Left);
    pen.titled(top, &if hides_rows { formula!("{} ⋮", table.title) } else { table.title.clone() });
}

/// As on a blackboard: without a title, and in the middle.
pub fn draw_bare(pen: &mut Pen, area: Rect, table: &Table, phase: f64) {
    draw_rows(pen, area, table, phase, Align::Centre);
}

/// Says whether earlier rows are left out.
fn draw_rows(pen: &mut Pen, area: Rect, table: &Table, phase: f64, align: Align) -> bool {
    let look = pen.look;
    let width = usize::from(area.width.saturating_sub(MARKER_WIDTH));
    let room = usize::from(area.height).saturating_sub(usize::from(table.has_headers()));
    let shown = &table.rows[table.rows.len().saturating_sub(room)..];
    let rows: Vec<Row> =
        shown.iter().map(|row| row.map(|text| look.lang.translate(text))).collect();
    let rows = &rows[..];
    let layout = Columns::fitting(look, &table.columns, rows, width);
    let linked = !table.has_earlier_rows
        && 2 * table.rows.len() <= room + 1
        && table.columns.iter().any(|column| column.carried_from.is_some());

    let mut blocks: Vec<Vec<Text>> = Vec::new();
    for (index, row) in rows.iter().enumerate() {
        let lines = match (row, &layout) {
            (Row::Cells(cells), Some(layout)) => {
                let link = (linked && index > 0 && matches!(rows[index - 1], Row::Cells(_)))
                    .then(|| layout.links(cells));
                link.into_iter().chain([layout.line(cells)]).collect()
            }
            _ => look.paragraph(&row.line(&table.columns), width, 1),
        };
        blocks.push(lines);
    }
    let header = layout.as_ref().filter(|_| table.has_headers()).map(Columns::header);
    let room = usize::from(area.height).saturating_sub(usize::from(header.is_some()));
    while blocks.len() > 1 && blocks.iter().map(Vec::len).sum::<usize>() > room {
        blocks.remove(0);
    }

    let hides_rows = table.has_earlier_rows || blocks.len() < table.rows.len();
    let widest = header.iter().chain(blocks.iter().flatten()).map(Text::width).max().unwrap_or(0);
    // In coarse steps, so that the table stands still while its rows grow a little.
    let indent = if align == Align::Centre { width.saturating_sub(widest) / 2 / 6 * 6 } else { 0 };
    let (markers, body) = split_left(split_left(area, indent as u16).1, MARKER_WIDTH);
    let mut current: Vec<Text> = blocks
        .pop()
        .unwrap_or_default()
        .into_iter()
        .map(|line| line.restyled(|style| style.bold |= style.tone != Tone::Faint))
        .collect();
    if current.len() > room {
        current.truncate(room.saturating_sub(1));
        current.push(say!("see-whole-values").toned(Tone::Faint));
    }
    let has_header = header.is_some();
    let mut lines: Vec<Text> = header.into_iter().chain(blocks.into_iter().flatten()).collect();
    let in_columns = layout.is_some() && matches!(rows.last(), Some(Row::Cells(_)));
    let marked =
        (lines.len() + if in_columns { current.len().saturating_sub(1) } else { 0 }) as u16;
    let first_row = u16::from(has_header);
    if hides_rows && align == Align::Centre && marked > first_row {
        pen.write(split_top(markers, first_row).1, &"⋮".toned(Tone::Faint));
    }
    if !current.is_empty() {
        pen.write(split_top(markers, marked).1, &"▸".toned(Tone::Focus));
    }
    match (rows, &layout) {
        ([.., Row::Cells(_), Row::Cells(cells)], Some(layout))
            if phase < 1.0 && layout.carries().next().is_some() =>
        {
            slide(pen, split_top(body, marked).1, layout, cells, phase);
        }
        _ => lines.extend(current),
    }
    pen.write_lines(body, &lines);
    hides_rows
}

/// The values that the new row takes over glide to their places before the rest appears.
fn slide(pen: &mut Pen, row: Rect, layout: &Columns, cells: &[Text], phase: f64) {
    for (index, (from, _)) in layout.carries() {
        if let Some((start, set)) = cells.get(index).and_then(|cell| layout.cell(index, cell)) {
            let x = (from as f64 + (start as f64 - from as f64) * phase).round() as usize;
            let x = x.min(usize::from(row.width).saturating_sub(set.width()));
            pen.write(split_left(row, x as u16).1, &set.bold());
        }
    }
}
