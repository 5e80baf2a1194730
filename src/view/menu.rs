//! The menu: entries by topic on the left; a summary, a preview and examples on the right.

use ratatui::layout::Rect;

use super::footer::{self, KeyHint};
use super::pen::{split_bottom, split_left, split_right, split_top};
use super::picture::{self, Viewpoint};
use super::step::draw_heading;
use super::typeset::excerpt;
use super::{Pen, Target};
use crate::i18n::say;
use crate::scene::{Heading, Picture, Text, ToText, Tone, formula};

const LIST_WIDTH: u16 = 31;
const WIDTH_FOR_PREVIEW: u16 = 70;

pub struct MenuView<'a> {
    pub heading: Heading,
    pub pages: Vec<Text>,
    pub chosen_page: usize,
    pub lines: Vec<MenuLine>,
    pub chosen_line: usize,
    pub summary: Text,
    /// Each example's name and input.
    pub examples: Vec<(Text, Text)>,
    pub chosen_example: usize,
    pub preview: Option<&'a Picture>,
    pub phase: f64,
    pub keys: Vec<KeyHint>,
    /// The field for a task, while it is open.
    pub task: Option<footer::Dialogue>,
}

pub enum MenuLine {
    Topic(Text),
    /// The badge tells how far practice has come.
    Entry {
        title: Text,
        badge: Text,
    },
}

impl MenuView<'_> {
    pub fn draw(&self, pen: &mut Pen) {
        let below_heading = draw_heading(pen, &self.heading);
        let (body, keys) = split_bottom(below_heading, 1);
        footer::draw_keys(pen, keys, &self.keys);
        let body = self.draw_task(pen, body);
        let (tabs, body) = split_top(body, 1);
        self.draw_pages(pen, tabs);
        let body = split_top(body, u16::from(body.height > 14)).1;
        if body.width < WIDTH_FOR_PREVIEW {
            let (list, example) = split_bottom(body, 2);
            self.draw_list(pen, list);
            return self.draw_examples(pen, example);
        }
        let (list, right) = split_left(body, LIST_WIDTH.max(body.width / 4));
        self.draw_list(pen, list);
        let right = split_left(right, 2).1;
        let summary = pen.look.paragraph(&self.summary, right.width.into(), 3);
        let (top, rest) = split_top(right, (summary.len() as u16).max(3));
        pen.write_lines(top, &summary);
        let example_rows = if self.examples.is_empty() { 0 } else { (rest.height / 3).clamp(2, 9) };
        let (middle, bottom) = split_bottom(rest, example_rows);
        self.draw_examples(pen, bottom);
        if let Some(preview) = self.preview.filter(|_| middle.height >= 6) {
            picture::draw(
                pen,
                middle,
                preview,
                Viewpoint { phase: self.phase, ..Viewpoint::default() },
            );
        }
    }

    /// Returns the room above it.
    fn draw_task(&self, pen: &mut Pen, area: Rect) -> Rect {
        let Some(task) = &self.task else { return area };
        let (above, own) = split_bottom(area, task.height(pen.look, area.width) + 1);
        let (rule, below) = split_top(own, 1);
        pen.repeat(rule, '─', None);
        task.draw(pen, below);
        above
    }

    fn draw_pages(&self, pen: &mut Pen, mut row: Rect) {
        let width = |name: &Text| pen.look.set(name, usize::MAX).width() + 3;
        let all_fit = self.pages.iter().map(width).sum::<usize>() <= row.width.into();
        for (index, name) in self.pages.iter().enumerate() {
            let tab = match index == self.chosen_page {
                true => formula!("[{}]", name).toned(Tone::Focus).bold(),
                false if all_fit => formula!(" {} ", name).toned(Tone::Faint),
                false => formula!(" · ").toned(Tone::Faint),
            };
            let (own, rest) = split_left(row, pen.write(row, &tab) + 1);
            pen.drawn.targets.push((own, Target::Page(index)));
            row = rest;
        }
    }

    fn draw_list(&self, pen: &mut Pen, area: Rect) {
        let room = usize::from(area.height);
        let topics = self.lines.iter().filter(|line| matches!(line, MenuLine::Topic(_))).count();
        let spaced = self.lines.len() + topics <= room + 1;
        let mut rows: Vec<Option<usize>> = Vec::new();
        for (index, line) in self.lines.iter().enumerate() {
            rows.extend(
                (spaced && index > 0 && matches!(line, MenuLine::Topic(_))).then_some(None),
            );
            rows.push(Some(index));
        }
        let chosen_row = rows.iter().position(|row| *row == Some(self.chosen_line)).unwrap_or(0);
        let first = (chosen_row + 3.min(room / 2) + 1)
            .saturating_sub(room)
            .min(rows.len().saturating_sub(room));
        let (area, edge) = split_right(area, 1);
        for (row, index) in area.rows().zip(&rows[first..]) {
            match index.map(|index| (index, &self.lines[index])) {
                Some((_, MenuLine::Topic(name))) => _ = pen.titled(row, name),
                Some((index, MenuLine::Entry { title, badge })) => {
                    draw_choice(pen, row, index == self.chosen_line, title, badge);
                    pen.drawn.targets.push((row, Target::Item(index)));
                }
                None => {}
            }
        }
        pen.repeat(split_top(edge, u16::from(first > 0)).0, '▲', Some(Tone::Faint));
        pen.repeat(
            split_bottom(edge, u16::from(first + room < rows.len())).1,
            '▼',
            Some(Tone::Faint),
        );
    }

    fn draw_examples(&self, pen: &mut Pen, area: Rect) {
        if self.examples.is_empty() {
            return;
        }
        let title =
            say!("menu-examples", number = self.chosen_example + 1, total = self.examples.len());
        let body = pen.titled(area, &title);
        let first = (self.chosen_example + 1).saturating_sub(body.height.into());
        for (row, (index, (name, input))) in
            body.rows().zip(self.examples.iter().enumerate().skip(first))
        {
            draw_choice(pen, row, index == self.chosen_example, name, &input.toned(Tone::Faint));
            pen.drawn.targets.push((row, Target::Example(index)));
        }
    }
}

/// The remark on the right gives way to the name.
fn draw_choice(pen: &mut Pen, row: Rect, chosen: bool, name: &Text, remark: &Text) {
    let name = if chosen {
        (Text::symbols("▸ ") + name.clone()).toned(Tone::Focus).bold()
    } else {
        Text::symbols("  ") + name.clone()
    };
    if chosen {
        pen.select(row);
    }
    let used = pen.write(row, &name);
    let room = split_left(row, used + 1).1;
    let remark = pen.look.fit(remark, room.width.into());
    if remark.width() <= room.width.into() || room.width >= 8 {
        pen.write_right(room, &excerpt(&remark, 0, room.width.into(), pen.look.ellipsis()));
    }
}
