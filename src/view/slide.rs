//! A slide of a course: a title and some text, in the middle of the screen.

use ratatui::layout::Rect;

use super::pen::{split_bottom, split_top};
use super::{Pen, draw_heading, footer};
use crate::scene::{Heading, Text, ToText, Tone};

/// Longer lines are hard to read from the back row.
const WIDEST: u16 = 64;

/// `place` is such as `3 / 12`.
pub fn draw(pen: &mut Pen, course_title: &Text, title: &Text, text: &Text, place: Text) {
    draw_scrolled(pen, course_title, title, text, place, 0);
}

/// A text that is too long for the screen starts `scroll` lines down.
pub fn draw_scrolled(
    pen: &mut Pen,
    course_title: &Text,
    title: &Text,
    text: &Text,
    place: Text,
    scroll: usize,
) {
    let below_heading = draw_heading(
        pen,
        &Heading { title: course_title.clone(), method: Text::default(), task: place },
    );
    let (body, keys) = split_bottom(below_heading, 1);
    footer::draw_keys(pen, keys, &footer::hints(&["slide", "present", "quit", "help"]));

    let width = body.width.min(WIDEST);
    let mut lines = pen.look.paragraph(&title.toned(Tone::Focus).bold(), width.into(), usize::MAX);
    if !title.is_empty() && !text.is_empty() {
        lines.push(
            Text::symbols("━".repeat(lines.iter().map(Text::width).max().unwrap_or(0)))
                .toned(Tone::Focus),
        );
        lines.extend((body.height > 12).then(Text::default));
    }
    lines.extend(pen.look.paragraph(text, width.into(), usize::MAX));

    let room = usize::from(body.height);
    pen.drawn.scroll_limit = lines.len().saturating_sub(room);
    let first = scroll.min(pen.drawn.scroll_limit);
    let mut shown: Vec<Text> = lines.iter().skip(first).take(room).cloned().collect();
    if let Some(last) = shown.last_mut().filter(|_| first + room < lines.len()) {
        *last = "⋮".toned(Tone::Faint);
    }
    let used = lines.iter().map(Text::width).max().unwrap_or(0).min(width.into()) as u16;
    let block = Rect {
        x: body.x + (body.width - used) / 2,
        width: used,
        ..split_top(body, (room - shown.len()) as u16 * 2 / 5).1
    };
    pen.write_lines(block, &shown);
}
