//! A slide of a course: a title and some text, in the middle of the screen.

use ratatui::layout::Rect;

use super::footer::{self, KeyHint};
use super::pen::{split_bottom, split_top};
use super::{Pen, draw_heading, large_type};
use crate::scene::{Heading, Text, ToText, Tone};

/// Longer lines are hard to read from the back row.
const WIDEST: u16 = 64;

pub struct SlideView<'a> {
    pub course: &'a Text,
    pub title: &'a Text,
    pub text: &'a Text,
    /// Such as `3 / 12`.
    pub place: &'a Text,
    /// A text that is too long for the screen starts so many lines down.
    pub scroll: usize,
    pub presenting: bool,
    pub keys: Vec<KeyHint>,
}

impl SlideView<'_> {
    pub fn draw(&self, pen: &mut Pen) {
        let heading = Heading {
            title: self.course.clone(),
            method: Text::default(),
            task: self.place.clone(),
        };
        let below_heading = draw_heading(pen, &heading);
        let (body, keys) = split_bottom(below_heading, 1);
        footer::draw_keys(pen, keys, &self.keys);

        let width = usize::from(body.width.min(WIDEST));
        let title = self.title.toned(Tone::Focus).bold();
        let text = pen.look.paragraph(self.text, width, usize::MAX);
        let spare = body.height.saturating_sub(text.len().min(1000) as u16 + 2);
        let large =
            large_type::rows_for(pen, &title, body.width, spare).filter(|_| self.presenting);
        if let Some(rows) = large {
            let (top, below) = split_top(split_top(body, (spare - rows) * 2 / 5).1, rows);
            large_type::draw(pen, top, &title);
            return self.draw_lines(
                pen,
                split_top(split_top(below, 1).1, text.len() as u16).0,
                &text,
            );
        }
        let mut lines = pen.look.paragraph(&title, width, usize::MAX);
        if !lines.is_empty() && !text.is_empty() {
            let rule = "━".repeat(lines.iter().map(Text::width).max().unwrap_or(0));
            lines.push(Text::symbols(rule).toned(Tone::Focus));
            lines.extend((body.height > 12).then(Text::default));
        }
        lines.extend(text);
        self.draw_lines(pen, body, &lines);
    }

    fn draw_lines(&self, pen: &mut Pen, body: Rect, lines: &[Text]) {
        let room = usize::from(body.height);
        pen.drawn.scroll_limit = lines.len().saturating_sub(room);
        let first = self.scroll.min(pen.drawn.scroll_limit);
        let mut shown: Vec<Text> = lines.iter().skip(first).take(room).cloned().collect();
        if let Some(last) = shown.last_mut().filter(|_| first + room < lines.len()) {
            *last = "⋮".toned(Tone::Faint);
        }
        let used = lines.iter().map(Text::width).max().unwrap_or(0).min(body.width.into()) as u16;
        let block = Rect {
            x: body.x + (body.width - used) / 2,
            width: used,
            ..split_top(body, (room - shown.len()) as u16 * 2 / 5).1
        };
        pen.write_lines(block, &shown);
    }
}
