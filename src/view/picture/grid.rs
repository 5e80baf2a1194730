//! Numbers in rows. A small grid becomes large tiles; a large one scrolls beside an overview strip.

use super::board::window_start;
use super::{Canvas, Field, Frame, Shape};
use crate::scene::picture::{Cell, Dot, Grid, Mark, Shade, Stroke};
use crate::scene::{Align, Text, ToText, Tone};

const STRIP_WIDTH: f64 = 2.0;

pub fn draw(grid: &Grid, canvas: &mut Canvas, frame: Frame) {
    let legend = Text::join(&grid.legend, "   ");
    let legend_fits = frame.rows() >= 12.0 && canvas.width_of(&legend, frame.width) <= frame.width;
    let (room, legend_rows) = frame.split_bottom(if legend_fits { 2.0 } else { 0.0 });
    if legend_fits {
        canvas.write(legend_rows.row(1), &legend, Align::Centre);
    }
    if grid.last == 0 || room.rows() < 1.0 {
        return;
    }

    let layout = Layout::new(grid.last, room, canvas);
    let followed = canvas.viewpoint.cursor.or(grid.focus).unwrap_or(1).clamp(1, grid.last);
    canvas.drawing.field =
        Some(Field { last: grid.last, down: layout.columns as i64, start: followed });
    let first_row = layout.first_row((followed - 1) / layout.columns);
    let shown = first_row * layout.columns + 1
        ..=((first_row + layout.shown_rows) * layout.columns).min(grid.last);
    for number in shown.clone() {
        let place = layout.place(number - shown.start());
        draw_cell(canvas, place, number, (grid.cell)(number), layout.digits);
        canvas.drawing.spots.push((place, number));
    }
    if layout.shown_rows < layout.rows {
        let strip = Frame { x: layout.block.right() + 1.0, width: 1.0, ..layout.block };
        let height_of =
            |number: u64| strip.y + (strip.height - 0.1) * number as f64 / grid.last as f64;
        let x = strip.centre().0;
        canvas.line((x, strip.y), (x, strip.bottom() - 0.1), None, Stroke::Thin);
        canvas.line(
            (x, height_of(*shown.start())),
            (x, height_of(*shown.end())),
            Tone::Faint,
            Stroke::Thick,
        );
        canvas.add(Shape::Dot((x, height_of(followed)), Tone::Focus, Dot::Full));
    }
}

struct Layout {
    columns: u64,
    rows: u64,
    shown_rows: u64,
    digits: usize,
    block: Frame,
}

impl Layout {
    fn new(last: u64, room: Frame, canvas: &Canvas) -> Self {
        let digits = last.to_string().len();
        // In cells a strike needs a character on each side.
        let least_width = digits as f64 + if canvas.is_sharp() { 1.2 } else { 2.0 };
        let most_columns = (((room.width - STRIP_WIDTH) / least_width) as u64).max(1);
        let columns = canvas
            .viewpoint
            .columns
            .unwrap_or_else(|| usual_columns(last, most_columns, room.rows() as u64))
            .clamp(1, most_columns);
        let rows = last.div_ceil(columns);
        let shown_rows = rows.min(room.rows() as u64);
        let strip = if shown_rows < rows { STRIP_WIDTH } else { 0.0 };
        let cell_rows = canvas.snapped(room.rows() / shown_rows as f64, 1.0).min(6.0);
        let cell_width = canvas
            .snapped((room.width - strip) / columns as f64, 1.0)
            .min((2.0 * cell_rows + 3.0).max(least_width + 1.0));
        let width = cell_width * columns as f64;
        let height = 2.0 * cell_rows * shown_rows as f64;
        Self {
            columns,
            rows,
            shown_rows,
            digits,
            block: Frame { width, ..room.centred(width + strip, height) },
        }
    }

    /// The view turns by most of a page, so that the numbers stand still while the work moves on.
    fn first_row(&self, followed_row: u64) -> u64 {
        let page = (self.shown_rows * 2 / 3).max(1);
        let page_middle = followed_row / page * page + page / 2;
        window_start(page_middle as usize, self.rows as usize, self.shown_rows as usize) as u64
    }

    fn place(&self, index: u64) -> Frame {
        let width = self.block.width / self.columns as f64;
        let height = self.block.height / self.shown_rows as f64;
        let column = (index % self.columns) as f64;
        let row = (index / self.columns) as f64;
        Frame::new(self.block.x + column * width, self.block.y + row * height, width, height)
    }
}

/// Rows of ten are the easiest to read. More are used where that avoids scrolling.
fn usual_columns(last: u64, most_columns: u64, rows: u64) -> u64 {
    let round = || {
        [5, 10, 20, 30, 40].into_iter().filter(|&columns| {
            columns <= most_columns && (columns > 5 || last <= 25 || most_columns < 10)
        })
    };
    round()
        .find(|columns| last.div_ceil(*columns) <= rows)
        .or(round().next_back())
        .unwrap_or(most_columns)
}

fn draw_cell(canvas: &mut Canvas, place: Frame, number: u64, cell: Cell, digits: usize) {
    if cell.mark == Mark::Absent {
        return;
    }
    let landed = !cell.lit || canvas.viewpoint.phase > 0.4;
    let written = if landed {
        cell.written(number)
    } else {
        Cell { mark: Mark::Free, ..cell }.written(number)
    };
    let slot = digits as f64 + 2.0;
    if canvas.is_sharp() {
        let shown = if landed { cell } else { Cell { mark: Mark::Free, ..cell } };
        return draw_sharp_cell(canvas, place, number, shown, digits);
    }
    let tiled = place.rows() >= 3.0 && canvas.has_fills();
    let width = if tiled { written.width() as f64 } else { slot };
    let row =
        Frame { width: place.width - if tiled { 1.0 } else { 0.0 }, ..place }.centred(width, 2.0);
    let margin = 2.0 * ((place.rows() - 1.0) / 2.0).floor()
        - if place.rows() % 2.0 == 1.0 { 1.0 } else { 0.0 };
    let tile = if tiled {
        Frame::new(place.x, row.y - margin, place.width - 1.0, 2.0 + 2.0 * margin)
    } else {
        row
    };

    if canvas.viewpoint.cursor == Some(number) {
        canvas.add(Shape::Highlight(tile, Tone::Plain));
    } else if cell.lit {
        canvas.add(Shape::Highlight(tile, cell.tone));
    } else if tiled {
        match cell.mark {
            Mark::Free => canvas.fill(tile, Tone::Plain, Shade::Pale),
            Mark::Underlined | Mark::Wrong => canvas.fill(tile, cell.tone, Shade::Deep),
            Mark::Struck | Mark::Restruck | Mark::Absent => {}
        }
    }
    canvas.write(row, &written, Align::Right);
}

/// Each number has a tile, and a strike is a stroke across it.
fn draw_sharp_cell(canvas: &mut Canvas, place: Frame, number: u64, cell: Cell, digits: usize) {
    let tile = place.widened(-0.12);
    if canvas.viewpoint.cursor == Some(number) {
        canvas.add(Shape::Highlight(tile, Tone::Plain));
    } else if cell.lit {
        canvas.add(Shape::Highlight(tile, cell.tone));
    } else if matches!(cell.mark, Mark::Underlined | Mark::Wrong) {
        canvas.fill(tile, cell.tone, Shade::Deep);
    } else if cell.mark == Mark::Free {
        canvas.add(Shape::Patch(tile, Tone::Faint, Shade::Pale));
    }
    let plain = Text::number(&number.to_string());
    let text = match cell.mark {
        Mark::Absent | Mark::Free => plain.bold(),
        Mark::Underlined => plain.bold().underlined(),
        Mark::Struck | Mark::Restruck => plain,
        Mark::Wrong => (plain + Text::symbols("!")).bold(),
    };
    let size = (tile.width / (digits as f64 + 1.5)).min(tile.height / 3.0).clamp(1.0, 2.0);
    let label = Frame::around(tile.centre(), size * text.width() as f64, 2.0 * size);
    canvas.add(Shape::Label(label, text.toned(cell.tone)));
    let shifts: &[f64] = match cell.mark {
        Mark::Struck => &[0.0],
        Mark::Restruck => &[-0.25, 0.25],
        _ => &[],
    };
    let rise = 0.45 * size;
    for y in shifts.iter().map(|shift| label.centre().1 + shift * size) {
        canvas.add(Shape::Strike(
            (label.x - 0.4, y + rise),
            (label.right() + 0.4, y - rise),
            cell.tone,
        ));
    }
}
