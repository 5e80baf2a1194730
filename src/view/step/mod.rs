//! The screen of one step: heading, picture, working, pseudocode and footer.

mod presenter;

use ratatui::layout::{Margin, Rect};

use super::code::CodePanel;
use super::footer::{self, Dialogue, KeyHint, Progress};
use super::pen::{split_bottom, split_left, split_right, split_top};
use super::picture::{self, Viewpoint};
use super::typeset::excerpt;
use super::{Pen, working};
use crate::i18n::say;
use crate::scene::{Arrangement, Heading, Narration, Picture, Scene, Text, ToText, Tone};

/// From this size all panels show at once. Below it Tab shows them in turn.
const FULL_WIDTH: u16 = 76;
const FULL_HEIGHT: u16 = 22;
/// Below this height the reason for a step is a panel of its own.
const HEIGHT_FOR_REASON: u16 = 16;
const GAP: u16 = 2;
/// In an opened step the listing and its notes take all the width but this.
const WORKING_WHEN_OPENED: u16 = 32;
/// A lesson's title gives way to the task. A longer one is a slide's, and is shortened instead.
const LONGEST_LESSON_TITLE: usize = 27;

pub struct StepView<'a> {
    pub scene: &'a Scene,
    pub viewpoint: Viewpoint,
    /// How often Tab was pressed.
    pub panel: usize,
    pub presenting: bool,
    /// Whether the headline is a question.
    pub is_asking: bool,
    /// Shown in place of the narration.
    pub dialogue: Option<Dialogue>,
    pub progress: Progress,
    /// Shown in place of the usual ones. With none, their row goes to the rest.
    pub keys: Option<Vec<KeyHint>>,
}

impl<'a> StepView<'a> {
    /// The step at rest.
    pub fn new(scene: &'a Scene, progress: Progress) -> Self {
        Self {
            scene,
            viewpoint: Viewpoint::default(),
            panel: 0,
            presenting: false,
            is_asking: false,
            dialogue: None,
            progress,
            keys: None,
        }
    }

    fn shows_all_panels(area: Rect) -> bool {
        area.width >= FULL_WIDTH && area.height >= FULL_HEIGHT
    }

    pub fn draw(&self, pen: &mut Pen) {
        let area = pen.area();
        let below_heading = draw_heading(pen, &self.scene.heading);
        if self.is_prose() {
            return self.draw_prose(pen, below_heading);
        }
        if self.presenting {
            return presenter::draw(self, pen, below_heading);
        }
        let (rest, keys) = split_bottom(below_heading, u16::from(self.has_keys()));
        let (rest, timeline) = split_bottom(rest, 1);
        footer::draw_timeline(pen, timeline, &self.progress);

        let with_reason = area.height >= HEIGHT_FOR_REASON;
        let dialogue =
            self.dialogue.clone().unwrap_or_else(|| Self::told(&self.scene.narration, area));
        let needed = dialogue.height(pen.look, rest.width);
        // Some rows are kept free, so that the picture stands still when a sentence wraps.
        let (body, spoken) = split_bottom(rest, needed.max(if area.height >= 30 { 4 } else { 3 }));
        dialogue.draw(pen, split_bottom(spoken, needed).1);

        match Self::shows_all_panels(area) {
            true => self.draw_all_panels(pen, body),
            false => self.draw_one_panel(pen, body, !with_reason),
        }
        self.draw_keys(pen, keys);
    }

    /// The narration as the footer shows it: coloured values in bold, the reason fainter.
    pub fn told(narration: &Narration, screen: Rect) -> Dialogue {
        let what = narration.what.clone().restyled(|style| style.bold |= style.tone != Tone::Plain);
        let with_reason = screen.height >= HEIGHT_FOR_REASON;
        Dialogue::saying(
            [what].into_iter().chain(with_reason.then(|| narration.why.toned(Tone::Faint))),
        )
    }

    /// A slide that is running text has its heading above it, and no narration below.
    fn is_prose(&self) -> bool {
        matches!(self.scene.picture, Picture::Prose(_))
    }

    fn draw_all_panels(&self, pen: &mut Pen, body: Rect) {
        let scene = self.scene;
        let body = split_top(body, u16::from(body.height > 20)).1;
        let code = CodePanel::new(pen.look, &scene.code);
        let has_code = !scene.code.source.is_empty();
        let (picture_area, working_area, code_area) = match scene.arrangement {
            Arrangement::Above if !has_code => {
                let (above, below) = split_bottom(body, (body.height * 5 / 18).max(5));
                (above, below, Rect::default())
            }
            Arrangement::Above => {
                let is_opened = self.progress.part.is_some();
                let widest =
                    body.width - if is_opened { WORKING_WHEN_OPENED } else { body.width * 2 / 5 };
                let code_width = code.natural_width(is_opened).clamp(body.width * 3 / 10, widest);
                let rows = code.height(code_width).clamp(body.height * 7 / 18, body.height * 5 / 9);
                let (above, below) = split_bottom(body, rows);
                let (left, right) = split_right(below, code_width);
                (
                    split_bottom(above, u16::from(above.height > 14)).0,
                    split_right(left, GAP).0,
                    right,
                )
            }
            Arrangement::Beside { percent } => {
                let side_width =
                    body.width - (u32::from(body.width) * u32::from(percent) / 100) as u16;
                // Python and C have longer lines than the pseudocode that the share was chosen for.
                let side_width = side_width.max(code.listing_width().min(body.width * 5 / 9));
                let (left, side) = split_right(body, side_width);
                let top_margin = u16::from(body.height <= 20);
                let rows = if has_code { code.height(side.width) } else { 0 };
                let side = split_top(side, top_margin).1;
                let (upper, lower) = split_bottom(side, rows.min(side.height * 2 / 3));
                let gap = u16::from(upper.height > 7);
                (
                    split_top(split_right(left, GAP).0, top_margin).1,
                    split_bottom(upper, gap).0,
                    lower,
                )
            }
        };
        picture::draw(pen, picture_area, &scene.picture, self.viewpoint);
        working::draw(pen, working_area, &scene.working, self.viewpoint.phase);
        if has_code {
            code.draw(pen, code_area);
        }
    }

    /// The panel that shows where there is room for one only. An opened step starts on its listing.
    fn single_panel(&self, with_reason: bool) -> Panel {
        let mut panels = vec![Panel::Picture, Panel::Working];
        panels.extend((!self.scene.code.source.is_empty()).then_some(Panel::Code));
        if self.progress.part.is_some() {
            panels.reverse();
        }
        panels.extend(with_reason.then_some(Panel::Why));
        panels[self.panel % panels.len()]
    }

    pub(super) fn draw_one_panel(&self, pen: &mut Pen, body: Rect, with_reason: bool) {
        let scene = self.scene;
        if body.height < 3 {
            return;
        }
        match self.single_panel(with_reason) {
            Panel::Picture => picture::draw(pen, body, &scene.picture, self.viewpoint),
            Panel::Working => working::draw(pen, body, &scene.working, self.viewpoint.phase),
            Panel::Code => CodePanel::new(pen.look, &scene.code).draw(pen, body),
            Panel::Why => {
                let room = pen.titled(body, &say!("panel-why"));
                let lines =
                    pen.look.paragraph(&scene.narration.why, room.width.into(), room.height.into());
                pen.write_lines(room, &lines);
            }
        }
    }

    fn draw_prose(&self, pen: &mut Pen, area: Rect) {
        let (rest, keys) = split_bottom(area, u16::from(self.has_keys()));
        let (rest, timeline) = split_bottom(rest, 1);
        footer::draw_timeline(pen, timeline, &self.progress);
        let dialogue = self.dialogue.clone().unwrap_or_default();
        let (body, spoken) =
            split_bottom(rest, dialogue.height(pen.look, rest.width).min(rest.height / 2));
        dialogue.draw(pen, spoken);
        let body = split_top(body, u16::from(body.height > 12)).1;
        let body = pen.titled(body, &self.scene.narration.what.toned(Tone::Focus));
        picture::draw(
            pen,
            body,
            &self.scene.picture,
            Viewpoint { page: self.panel, ..self.viewpoint },
        );
        if self.has_keys() {
            self.draw_keys(pen, keys);
        }
    }

    fn has_keys(&self) -> bool {
        !self.presenting && self.keys.as_ref().is_none_or(|keys| !keys.is_empty())
    }

    fn draw_keys(&self, pen: &mut Pen, row: Rect) {
        let panel = (!Self::shows_all_panels(pen.area())).then_some("panel");
        let usual = ["next"].into_iter().chain(panel).chain(["how", "why", "edit", "back", "help"]);
        let keys = self.keys.clone().unwrap_or_else(|| footer::hints(&usual.collect::<Vec<_>>()));
        footer::draw_keys(pen, row, &keys);
    }
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Panel {
    Picture,
    Working,
    Code,
    Why,
}

/// Draws the top row and returns the room below it, without the side margins.
pub fn draw_heading(pen: &mut Pen, heading: &Heading) -> Rect {
    let (top, rest) = split_top(pen.area(), 1);
    pen.band(top);
    let row = top.inner(Margin::new(1, 0));
    let width = usize::from(row.width);
    let title = heading.title.clone().bold();
    let with_method = match heading.method.is_empty() {
        true => title.clone(),
        false => {
            title.clone()
                + (Text::symbols(if pen.look.ascii { " - " } else { " · " })
                    + heading.method.clone())
                .toned(Tone::Faint)
        }
    };
    let task = pen.look.fit(&heading.task.toned(Tone::Focus).bold(), width / 2);
    let names = [with_method, title].map(|name| pen.look.set(&name, usize::MAX));
    let name = names.iter().find(|name| name.width() + 2 + task.width().min(width / 2) <= width);
    let for_name =
        width.saturating_sub(if task.is_empty() { 0 } else { task.width().min(width / 2) + 2 });
    let used = match name
        .or((names[1].width() > LONGEST_LESSON_TITLE || task.is_empty()).then_some(&names[1]))
    {
        Some(name) => pen.write(row, &excerpt(name, 0, for_name, pen.look.ellipsis())) + GAP,
        None => 0,
    };
    let room = split_left(row, used).1;
    pen.write_right(room, &excerpt(&task, 0, room.width.into(), pen.look.ellipsis()));
    if pen.look.palette().is_none() {
        pen.reverse(top);
    }
    rest.inner(Margin::new(1, 0))
}
