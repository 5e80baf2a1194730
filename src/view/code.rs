//! The listing, with the lines that ran, what they did, and the variables.

use ratatui::layout::Rect;

use super::pen::{split_bottom, split_left, split_right};
use super::typeset::{cells, wrap};
use super::{Look, Pen};
use crate::i18n::say;
use crate::scene::{Code, Text, ToText, Tone};

const MARKER_WIDTH: u16 = 2;
const GAP: u16 = 2;
/// The column of variables is at least this wide, so that it stands still while they change.
const VARIABLES_WIDTH: u16 = 10;
/// With more, a variable goes below the listing.
const WIDEST_IN_COLUMN: u16 = 16;
/// Below the listing a number is given room for so many characters, which any float fits.
const WIDEST_BELOW: usize = 24;
const NOTES_WIDTH: u16 = 22;
/// Below the listing the variables get this many rows at most.
const VARIABLE_ROWS: usize = 3;

pub struct CodePanel<'a> {
    code: &'a Code,
    look: Look,
    lines: Vec<String>,
    variables: Vec<Text>,
}

impl<'a> CodePanel<'a> {
    pub fn new(look: Look, code: &'a Code) -> Self {
        let variables = code.variables.iter().map(|variable| match variable.has_changed {
            true => variable.text.clone().bold().underlined(),
            false => variable.text.clone(),
        });
        let variables = variables.map(|text| look.lang.translate(&text)).collect();
        Self { code, look, lines: look.lines(&code.source), variables }
    }

    /// The width at which no line wraps and the variables stand beside the lines.
    pub fn natural_width(&self, is_opened: bool) -> u16 {
        let notes = if is_opened { GAP + NOTES_WIDTH } else { 0 };
        let beside =
            self.listing_width() + notes + self.column_width().map_or(0, |width| GAP + width);
        // Below the listing, two variables share a row.
        let below =
            self.variables.iter().map(|it| self.look.set(it, WIDEST_BELOW).width() as u16).max();
        beside.max(below.map_or(0, |widest| MARKER_WIDTH + 2 * widest + GAP))
    }

    /// The rows that the panel takes at this width, with its title.
    pub fn height(&self, width: u16) -> u16 {
        let below = if self.column_within(width).is_some() { 0 } else { self.packed(width).len() };
        (1 + self.rows(width).len() + below) as u16
    }

    pub fn listing_width(&self) -> u16 {
        MARKER_WIDTH + self.lines.iter().map(|line| cells(line)).max().unwrap_or(0)
    }

    fn column_width(&self) -> Option<u16> {
        let width =
            |variable| self.look.set(variable, WIDEST_IN_COLUMN as usize * 2).width() as u16;
        let widest = self.variables.iter().map(width).max()?;
        let fits = widest <= WIDEST_IN_COLUMN && self.variables.len() <= self.lines.len();
        fits.then_some(widest.max(VARIABLES_WIDTH))
    }

    fn column_within(&self, width: u16) -> Option<u16> {
        self.column_width().filter(|column| self.listing_width() + GAP + column <= width)
    }

    /// The variables in rows, with numbers shortened no more than that takes.
    fn packed(&self, width: u16) -> Vec<Text> {
        let width = usize::from(width.saturating_sub(MARKER_WIDTH));
        let pack = |share: usize| {
            let mut rows: Vec<Text> = Vec::new();
            for variable in self.variables.iter().map(|it| self.look.fit(it, share)) {
                match rows.last_mut().filter(|row| row.width() + 2 + variable.width() <= width) {
                    Some(row) => *row += Text::symbols("  ") + variable,
                    None => rows.extend(wrap(&variable, width)),
                }
            }
            rows
        };
        let mut attempts = [width, width / 2 - 1].into_iter().map(pack);
        attempts.find(|rows| rows.len() <= VARIABLE_ROWS).unwrap_or_else(|| pack(0))
    }

    /// Each screen row with the number of the line that it belongs to.
    fn rows(&self, width: u16) -> Vec<(usize, Text)> {
        let width = usize::from(width.saturating_sub(MARKER_WIDTH));
        let mut rows = Vec::new();
        for (number, line) in self.lines.iter().enumerate() {
            let indent = line.len() - line.trim_start().len() + 2;
            let whole = Text::symbols(line);
            let parts = if whole.width() <= width {
                vec![whole]
            } else {
                wrap(&whole, width.saturating_sub(indent))
            };
            let hang =
                |index: usize| Text::symbols(" ".repeat(if index == 0 { 0 } else { indent }));
            rows.extend(
                parts.into_iter().enumerate().map(|(index, part)| (number, hang(index) + part)),
            );
        }
        rows
    }

    pub fn draw(&self, pen: &mut Pen, area: Rect) {
        let body = pen.titled(area, &say!("panel-algorithm"));
        let column =
            self.column_within(area.width).filter(|_| self.variables.len() <= body.height.into());
        let Some(column) = column else {
            // The line that runs matters more than the last variable.
            let mut packed = self.packed(area.width);
            if packed.len() >= body.height.into() {
                packed.truncate(usize::from(body.height).saturating_sub(2));
                packed.push("⋮".toned(Tone::Faint));
            }
            let spare =
                body.height.saturating_sub((self.rows(area.width).len() + packed.len()) as u16);
            let (listing, below) = split_bottom(split_bottom(body, spare).0, packed.len() as u16);
            self.draw_lines(pen, listing);
            pen.band(below);
            return pen.write_lines(split_left(below, MARKER_WIDTH).1, &packed);
        };
        let (listing, beside) = split_right(body, column + 1);
        self.draw_lines(pen, split_right(listing, GAP - 1).0);
        let beside = Rect { height: self.variables.len() as u16, ..beside };
        pen.band(beside);
        pen.write_lines(split_left(beside, 1).1, &self.variables);
    }

    fn draw_lines(&self, pen: &mut Pen, area: Rect) {
        let code = self.code;
        let rows = self.rows(area.width);
        let room = usize::from(area.height);
        let active_row = rows.iter().position(|(number, _)| Some(*number) == code.active);
        let first =
            active_row.unwrap_or(0).saturating_sub(room / 2).min(rows.len().saturating_sub(room));
        for (index, (row, (number, line))) in (first..).zip(area.rows().zip(&rows[first..])) {
            let is_first_row = index == 0 || rows[index - 1].0 != *number;
            let more_beyond = (index == first && first > 0)
                || (index + 1 == first + room && index + 1 < rows.len());
            let is_changed = code.changed.contains(number);
            let tone = if is_changed { Tone::Good } else { Tone::Plain };
            let (sign, line) = if Some(*number) == code.active {
                ("▸".toned(Tone::Focus), line.toned(Tone::Focus).bold())
            } else if more_beyond {
                ("⋮".toned(Tone::Faint), line.toned(tone))
            } else if code.ran.contains(number) {
                (
                    Text::symbols(if self.look.ascii { "*" } else { "✓" }).toned(Tone::Focus),
                    line.toned(tone),
                )
            } else if code.ran.is_empty() || is_changed {
                (Text::default(), line.toned(tone))
            } else {
                (Text::default(), line.toned(Tone::Faint))
            };
            let (marker, rest) = split_left(row, MARKER_WIDTH);
            if is_first_row {
                pen.write(marker, &sign);
                self.draw_note(pen, split_left(row, self.listing_width() + GAP).1, *number);
            }
            if is_first_row && is_changed {
                pen.write(split_left(marker, 1).1, &"+".toned(Tone::Good));
            }
            pen.write(rest, &line);
        }
    }

    /// A note that has no room is left out, since the narration has told it.
    fn draw_note(&self, pen: &mut Pen, room: Rect, line: usize) {
        let Some((_, note)) = self.code.notes.iter().rfind(|(noted, _)| *noted == line) else {
            return;
        };
        let note = self.look.fit(note, room.width.into());
        if note.width() <= room.width.into() {
            pen.write(room, &note);
        }
    }
}
