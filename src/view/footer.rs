//! The bottom of a screen: what the tutor says and asks, the timeline, and the keys.

use std::ops::Range;
use std::time::Duration;

use ratatui::layout::{Margin, Rect};

use super::pen::{split_bottom, split_left, split_right, split_top};
use super::typeset::{cells, excerpt};
use super::{Look, Pen, Target};
use crate::i18n::say;
use crate::scene::{Text, ToText, Tone};

/// Paragraphs, perhaps with a field to type in between them.
#[derive(Clone, Debug, Default)]
pub struct Dialogue {
    pub before: Vec<Text>,
    pub entry: Option<Entry>,
    pub after: Vec<Text>,
}

#[derive(Clone, Debug, Default)]
pub struct Entry {
    pub label: Text,
    pub typed: String,
    /// In characters.
    pub cursor: usize,
    /// Whether typing replaces the text.
    pub is_selected: bool,
    /// The bytes that a message is about.
    pub fault: Option<Range<usize>>,
}

#[derive(Clone, Debug, Default)]
pub struct Progress {
    pub step: usize,
    /// Unknown until the timeline has reached it.
    pub last: Option<usize>,
    /// In an opened step: the part, from 1, and how many there are.
    pub part: Option<(usize, usize)>,
    /// Such as the speed while playing.
    pub status: Text,
}

#[derive(Clone, Debug)]
pub struct KeyHint {
    pub key: Text,
    pub does: Text,
}

/// Each name stands for a message `key-NAME`, whose attribute `.key` is what to press.
pub fn hints(names: &[&str]) -> Vec<KeyHint> {
    names
        .iter()
        .map(|name| KeyHint {
            key: say!(format!("key-{name}.key")),
            does: say!(format!("key-{name}")),
        })
        .collect()
}

impl Dialogue {
    pub fn saying(paragraphs: impl IntoIterator<Item = Text>) -> Self {
        Self { before: paragraphs.into_iter().collect(), ..Self::default() }
    }

    pub fn height(&self, look: Look, width: u16) -> u16 {
        let entry_rows = self.entry.as_ref().map_or(0, Entry::height);
        (lines(look, &self.before, width).len() + lines(look, &self.after, width).len()).min(200)
            as u16
            + entry_rows
    }

    pub fn draw(&self, pen: &mut Pen, area: Rect) {
        let before = lines(pen.look, &self.before, area.width);
        let after = lines(pen.look, &self.after, area.width);
        // Where not all fits, the field and the reply to it matter most.
        let entry_rows = self.entry.as_ref().map_or(0, Entry::height);
        let room_before = area.height.saturating_sub(entry_rows + after.len() as u16);
        let (top, rest) = split_top(area, room_before.min(before.len() as u16));
        pen.write_lines(top, &before);
        let (middle, bottom) = split_top(rest, entry_rows);
        if let Some(entry) = &self.entry {
            entry.draw(pen, middle);
        }
        pen.write_lines(bottom, &after);
    }
}

fn lines(look: Look, paragraphs: &[Text], width: u16) -> Vec<Text> {
    paragraphs.iter().flat_map(|paragraph| look.paragraph(paragraph, width.into(), 2)).collect()
}

impl Entry {
    fn height(&self) -> u16 {
        1 + u16::from(self.fault.is_some())
    }

    fn draw(&self, pen: &mut Pen, area: Rect) {
        let (row, below) = split_top(area, 1);
        let label_width =
            pen.write(row, &(self.label.toned(Tone::Focus).bold() + Text::symbols(" ")));
        let field = split_left(row, label_width).1;
        let shown = |part: &str| pen.look.set(&part.replace('\n', " ").text(), usize::MAX);
        let column_of = |byte: usize| shown(self.typed.get(..byte).unwrap_or(&self.typed)).width();
        let cursor = column_of(
            self.typed.char_indices().nth(self.cursor).map_or(self.typed.len(), |(byte, _)| byte),
        );
        let start = (cursor + 2).saturating_sub(field.width.into());
        let visible = excerpt(&shown(&self.typed), start, field.width.into(), pen.look.ellipsis());
        let on_screen = |column: usize| {
            column.saturating_sub(start).min(usize::from(field.width).saturating_sub(1)) as u16
        };
        let fault = self
            .fault
            .as_ref()
            .map(|fault| (on_screen(column_of(fault.start)), on_screen(column_of(fault.end))));

        pen.band(field);
        let written = pen.write(field, &visible.bold());
        if self.is_selected {
            pen.reverse(split_left(field, written).0);
        }
        pen.reverse(split_left(split_left(field, on_screen(cursor)).1, 1).0);
        if let Some((from, to)) = fault {
            let carets =
                split_left(split_left(below, label_width + from).1, to.saturating_sub(from).max(1))
                    .0;
            pen.repeat(carets, '^', Some(Tone::Bad));
        }
    }
}

pub fn draw_timeline(pen: &mut Pen, row: Rect, progress: &Progress) {
    let last = progress.last.map_or("…".to_owned(), |last| last.to_string());
    let count = format!("{:>width$} / {last}", progress.step, width = last.len());
    let part = progress.part.map(|(part, parts)| say!("timeline-part", part, parts));
    let label = Text::join(
        [
            progress.status.toned(Tone::Focus),
            count.toned(Tone::Faint),
            part.unwrap_or_default().toned(Tone::Focus),
        ]
        .iter()
        .filter(|part| !part.is_empty()),
        "  ",
    );
    let label =
        excerpt(&pen.look.set(&label, usize::MAX), 0, row.width.into(), pen.look.ellipsis());
    let label_width = pen.write_right(row, &label);
    let track = split_right(row, label_width + 1).0;
    let share = progress.step as f64 / progress.last.unwrap_or(usize::MAX).max(1) as f64;
    let (done, ahead) =
        split_left(track, (share * f64::from(track.width.saturating_sub(1))).round() as u16);
    pen.repeat(done, '━', Some(Tone::Focus));
    pen.repeat(ahead, '─', None);
    pen.repeat(split_left(ahead, 1).0, '●', Some(Tone::Focus));
    pen.drawn.targets.push((track, Target::Timeline));
}

/// Hints give way from the end, except the last, which leads to all the others.
pub fn draw_keys(pen: &mut Pen, row: Rect, hints: &[KeyHint]) {
    let mut parts: Vec<Text> = hints
        .iter()
        .map(|hint| Text::join([hint.key.clone().bold(), hint.does.toned(Tone::Faint)], " "))
        .collect();
    let width =
        |parts: &[Text]| cells(&pen.look.set(&Text::join(parts, "   "), usize::MAX).to_string());
    while parts.len() > 1 && width(&parts) > row.width {
        parts.remove(parts.len() - 2);
    }
    pen.write(row, &Text::join(parts, "   "));
}

/// Covers the bottom row while a job runs. Where its length is unknown, a mark goes to and fro.
pub fn draw_busy(pen: &mut Pen, share: Option<f64>, now: Duration) {
    let row = split_bottom(pen.area(), 1).1;
    pen.clear(row);
    let row = row.inner(Margin::new(1, 0));
    let used = pen.write(row, &say!("busy").toned(Tone::Focus));
    let track = split_left(row, used + 1).1;
    let columns = |share: f64| (share * f64::from(track.width)) as u16;
    pen.repeat(track, '─', None);
    let mark = match share {
        Some(share) => split_left(track, columns(share)).0,
        None => {
            split_left(split_left(track, columns((now.as_secs_f64() % 2.0 - 1.0).abs())).1, 3).0
        }
    };
    pen.repeat(mark, '━', Some(Tone::Focus));
}

/// Covers a row with a line from the app itself.
pub fn draw_notice(pen: &mut Pen, y: u16, notice: &Text) {
    let row = Rect { y, height: 1, ..pen.area() };
    pen.clear(row);
    pen.write_centred(row, &notice.toned(Tone::Focus).bold());
}
