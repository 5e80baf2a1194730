//! Writing styled text into a buffer, and noticing when it does not fit.

use std::borrow::Cow;

use ratatui::buffer::Buffer;
use ratatui::layout::{Position, Rect};
use ratatui::style::{Color, Modifier};

use super::typeset::{cells, excerpt};
use super::{Inset, Look, ascii};
use crate::scene::{Style, Text, ToText, Tone};

pub struct Pen<'a> {
    buffer: &'a mut Buffer,
    pub look: Look,
    pub drawn: Drawn,
}

/// What drawing a screen found out.
#[derive(Clone, Debug, Default)]
pub struct Drawn {
    /// Text that had to be cut. Tests hold that there is none.
    pub clipped: Vec<String>,
    pub targets: Vec<(Rect, Target)>,
    /// The part of the picture that a cursor can move over.
    pub field: Option<Field>,
    /// How far the open card can scroll.
    pub scroll_limit: usize,
    /// The pictures, where they are drawn in pixels.
    pub insets: Vec<Inset>,
}

/// Spots 1 to `last`, over which a cursor can move.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Field {
    pub last: u64,
    /// What the spot below another has more. Negative where the numbers count upwards.
    pub down: i64,
    pub start: u64,
}

/// What a click can land on.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Target {
    Timeline,
    Spot(u64),
    Item(usize),
    Example(usize),
    Page(usize),
}

impl Drawn {
    pub fn target_at(&self, position: Position) -> Option<(Rect, Target)> {
        self.targets.iter().rev().find(|(area, _)| area.contains(position)).copied()
    }
}

impl<'a> Pen<'a> {
    /// Starts a screen by painting the theme's background.
    pub fn new(buffer: &'a mut Buffer, look: Look) -> Self {
        let area = buffer.area;
        let mut pen = Self { buffer, look, drawn: Drawn::default() };
        pen.clear(area);
        pen
    }

    pub fn area(&self) -> Rect {
        self.buffer.area
    }

    pub fn clear(&mut self, area: Rect) {
        let colours =
            self.look.palette().map(|palette| (palette.ink(Tone::Plain), palette.background));
        for position in area.intersection(self.area()).positions() {
            let cell = &mut self.buffer[position];
            cell.reset();
            if let Some((ink, background)) = colours {
                cell.set_fg(Color::Indexed(ink)).set_bg(Color::Indexed(background));
            }
        }
    }

    pub fn black_out(&mut self) {
        self.flood(if self.look.sixteen_colours { 0 } else { 16 });
    }

    /// Gives the whole screen one colour, if the theme has any.
    pub fn flood(&mut self, colour: u8) {
        let ground = self.look.palette().map(|_| colour);
        self.area().positions().for_each(|position| self.glyph(position, ' ', None, ground));
    }

    /// The cells under it differ from all others. So they are written anew when it goes, and that
    /// is what erases an image in most terminals.
    pub fn lay(&mut self, inset: Inset) {
        self.buffer.set_style(inset.area, Modifier::HIDDEN);
        self.drawn.insets.push(inset);
    }

    /// Sets an area off from the background, before text is written on it.
    pub fn band(&mut self, area: Rect) {
        if let Some(palette) = self.look.palette() {
            self.buffer
                .set_style(area, ratatui::style::Style::new().bg(Color::Indexed(palette.band)));
        }
    }

    /// Marks the chosen row of a list, with or without colour.
    pub fn select(&mut self, row: Rect) {
        if self.look.palette().is_some() { self.band(row) } else { self.reverse(row) }
    }

    pub fn reverse(&mut self, area: Rect) {
        self.buffer.set_style(area, Modifier::REVERSED);
    }

    /// Writes one line at the top left of `area`, with numbers shortened to fit. Returns its width.
    pub fn write(&mut self, area: Rect, text: &Text) -> u16 {
        let area = area.intersection(self.area());
        let mut text = self.look.fitted(text, area.width.into());
        if !text.is_empty() && (area.is_empty() || text.width() > area.width.into()) {
            self.drawn.clipped.push(text.to_string());
            text = Cow::Owned(excerpt(&text, 0, area.width.into(), self.look.ellipsis()));
        }
        let mut x = area.x;
        for piece in text.pieces().iter().filter(|_| !area.is_empty()) {
            let letters = piece.content.written();
            let style = self.style_at(Position { x, y: area.y }, piece.style);
            self.buffer.set_stringn(
                x,
                area.y,
                &letters,
                area.right().saturating_sub(x).into(),
                style,
            );
            x = x.saturating_add(cells(&letters));
        }
        x - area.x
    }

    pub fn write_right(&mut self, area: Rect, text: &Text) -> u16 {
        let width = self.fitted_width(text, area);
        self.write(Rect { x: area.right() - width, width, ..area }, text)
    }

    pub fn write_centred(&mut self, area: Rect, text: &Text) {
        let width = self.fitted_width(text, area);
        self.write(Rect { x: area.x + (area.width - width) / 2, width, ..area }, text);
    }

    fn fitted_width(&self, text: &Text, area: Rect) -> u16 {
        self.look.fit(text, area.width.into()).width().min(area.width.into()) as u16
    }

    /// Writes lines that are already wrapped, from the top of `area`.
    pub fn write_lines(&mut self, area: Rect, lines: &[Text]) {
        for (row, line) in area.rows().zip(lines) {
            self.write(row, line);
        }
        self.drawn.clipped.extend(lines.iter().skip(area.height.into()).map(Text::to_string));
    }

    /// One character of a drawing. Without a colour for `ink` it is drawn as a rule.
    pub fn glyph(&mut self, position: Position, letter: char, ink: Option<u8>, ground: Option<u8>) {
        let letter = if self.look.ascii { ascii::glyph(letter) } else { letter };
        let ink = self.look.palette().map(|palette| ink.unwrap_or(palette.rule));
        if let Some(cell) = self.buffer.cell_mut(position) {
            cell.set_char(letter).modifier = Modifier::empty();
            cell.fg = ink.map_or(cell.fg, Color::Indexed);
            cell.bg = ground.map_or(cell.bg, Color::Indexed);
        }
    }

    /// Fills an area with one character, in a tone or as a rule.
    pub fn repeat(&mut self, area: Rect, letter: char, tone: Option<Tone>) {
        let ink = tone.zip(self.look.palette()).map(|(tone, palette)| palette.ink(tone));
        area.positions().for_each(|position| self.glyph(position, letter, ink, None));
    }

    /// A panel's name with a rule to the right edge. Returns the room below it.
    pub fn titled(&mut self, area: Rect, title: &Text) -> Rect {
        let (top, below) = split_top(area, 1);
        let used = self.write(top, &title.toned(Tone::Faint));
        self.repeat(split_left(top, used + 1).1, '─', None);
        below
    }

    fn style_at(&self, position: Position, style: Style) -> ratatui::style::Style {
        let mut modifiers = Modifier::empty();
        modifiers.set(Modifier::BOLD, style.bold);
        modifiers.set(Modifier::UNDERLINED, style.underlined);
        modifiers.set(Modifier::CROSSED_OUT, style.struck);
        let styled = ratatui::style::Style::new();
        let Some(palette) = self.look.palette() else {
            modifiers.set(Modifier::BOLD, style.bold || style.tone == Tone::Focus);
            return styled.add_modifier(modifiers);
        };
        let ground = match self.buffer.cell(position).map(|cell| cell.bg) {
            Some(Color::Indexed(ground)) => ground,
            _ => palette.background,
        };
        let ink = palette.ink_on(style.tone, ground);
        // Among sixteen colours, xterm shows bold black as grey.
        let modifiers = if ink == 0 { modifiers - Modifier::BOLD } else { modifiers };
        styled.add_modifier(modifiers).fg(Color::Indexed(ink))
    }
}

pub fn split_top(area: Rect, rows: u16) -> (Rect, Rect) {
    let height = rows.min(area.height);
    (Rect { height, ..area }, Rect { y: area.y + height, height: area.height - height, ..area })
}

pub fn split_bottom(area: Rect, rows: u16) -> (Rect, Rect) {
    split_top(area, area.height.saturating_sub(rows))
}

pub fn split_left(area: Rect, columns: u16) -> (Rect, Rect) {
    let width = columns.min(area.width);
    (Rect { width, ..area }, Rect { x: area.x + width, width: area.width - width, ..area })
}

pub fn split_right(area: Rect, columns: u16) -> (Rect, Rect) {
    split_left(area, area.width.saturating_sub(columns))
}
