//! A page of an exercise book: the task, the lines so far, and a field for the next.

use ratatui::layout::Rect;

use super::footer::{self, Dialogue, KeyHint};
use super::pen::{split_bottom, split_left, split_right, split_top};
use super::picture::{self, Viewpoint};
use super::{Pen, Target, draw_heading};
use crate::i18n::say;
use crate::scene::{Heading, Picture, Text, ToText, Tone};

const MARKER_WIDTH: u16 = 3;
const GAP: u16 = 2;
/// From this width there is room for an example beside the lines.
const WIDTH_FOR_EXAMPLE: u16 = 70;

pub struct NotebookView {
    pub heading: Heading,
    pub instruction: Text,
    pub lines_title: Text,
    /// Each with its mark in the margin.
    pub lines: Vec<(Text, Text)>,
    /// The line that is pointed at.
    pub chosen: Option<usize>,
    /// A worked one, from its task on.
    pub example: Vec<Text>,
    /// It takes the place of the example.
    pub picture: Option<Picture>,
    pub dialogue: Dialogue,
    pub keys: Vec<KeyHint>,
}

impl NotebookView {
    pub fn draw(&self, pen: &mut Pen) {
        let below_heading = draw_heading(pen, &self.heading);
        let (rest, keys) = split_bottom(below_heading, 1);
        footer::draw_keys(pen, keys, &self.keys);
        let is_roomy = rest.height > 14;
        let needed = self.dialogue.height(pen.look, rest.width).min(rest.height - 1);
        let (rest, spoken) = split_bottom(rest, needed.max(if is_roomy { 5 } else { 0 }));
        self.dialogue.draw(pen, split_top(spoken, u16::from(spoken.height > needed)).1);

        let rest = split_top(rest, is_roomy.into()).1;
        // The heading has the task too, but a pupil looks for it above the lines.
        let task =
            Some(self.heading.task.toned(Tone::Focus)).filter(|it| is_roomy && !it.is_empty());
        // Where a picture has the example's place, one line of it shows how to write.
        let sample = self.example.get(1).filter(|_| is_roomy && self.picture.is_some());
        let sample = sample.map(|line| say!("notebook-sample", line).toned(Tone::Faint));
        let stated = [self.instruction.clone()].into_iter().chain(task).map(Text::bold);
        let instruction = Text::join(stated.chain(sample), "\n");
        let instruction = pen.look.paragraph(&instruction, rest.width.into(), 5);
        // In a small window the lines matter more, once there are any.
        let rows = instruction.len() as u16;
        let has_room = rows + 2 <= rest.height || self.lines.is_empty() && rows <= rest.height;
        let (top, body) = split_top(rest, if has_room { rows + u16::from(is_roomy) } else { 0 });
        if has_room {
            pen.write_lines(top, &instruction);
        }

        let has_side =
            body.width >= WIDTH_FOR_EXAMPLE && (self.picture.is_some() || !self.example.is_empty());
        let share = if self.picture.is_some() { body.width * 2 / 3 } else { body.width * 9 / 20 };
        let (own, side) = split_right(body, if has_side { share.min(56) } else { 0 });
        self.draw_lines(pen, split_right(own, if has_side { GAP } else { 0 }).0);
        match &self.picture {
            _ if !has_side => {}
            Some(shown) => picture::draw(pen, side, shown, Viewpoint::default()),
            None => self.draw_example(pen, side),
        }
    }

    /// The end is in view, or else the line that is pointed at.
    fn draw_lines(&self, pen: &mut Pen, area: Rect) {
        let area = if area.height > 6 { pen.titled(area, &self.lines_title) } else { area };
        let width = usize::from(area.width.saturating_sub(MARKER_WIDTH));
        let mut rows = Vec::new();
        for (index, (mark, line)) in self.lines.iter().enumerate() {
            let parts = pen.look.paragraph(line, width, 4).into_iter().enumerate();
            rows.extend(parts.map(|(part, text)| (index, (part == 0).then_some(mark), text)));
        }
        let end = rows.iter().rposition(|row| self.chosen.is_none_or(|chosen| row.0 == chosen));
        let first = end.map_or(0, |end| (end + 1).saturating_sub(area.height.into()));
        for (row, (index, mark, text)) in area.rows().zip(&rows[first..]) {
            if self.chosen == Some(*index) {
                pen.select(row);
            }
            let (margin, room) = split_left(row, MARKER_WIDTH);
            mark.iter().for_each(|mark| _ = pen.write(margin, mark));
            pen.write(room, text);
            pen.drawn.targets.push((row, Target::Item(*index)));
        }
    }

    fn draw_example(&self, pen: &mut Pen, area: Rect) {
        let wrapped =
            |line: &Text| pen.look.paragraph(&line.toned(Tone::Faint), area.width.into(), 3);
        let lines: Vec<Text> = self.example.iter().flat_map(wrapped).collect();
        if lines.len() < area.height.into() {
            let room = pen.titled(area, &say!("notebook-example"));
            pen.write_lines(room, &lines);
        }
    }
}
