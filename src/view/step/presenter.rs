//! A step as a blackboard: the picture, the working so far, and the two sentences.

use ratatui::layout::Rect;

use super::{GAP, HEIGHT_FOR_REASON, StepView};
use crate::scene::{Arrangement, Tone};
use crate::view::code::CodePanel;
use crate::view::pen::{split_bottom, split_right, split_top};
use crate::view::{Pen, footer, large_type, picture, working};

/// From this width the working stands beside a picture that is made for that.
const WIDTH_FOR_COLUMNS: u16 = 70;
/// With fewer rows, picture and working take turns.
const LEAST_ROWS: u16 = 8;

pub fn draw(view: &StepView, pen: &mut Pen, area: Rect) {
    let (rest, timeline) = split_bottom(area, 1);
    footer::draw_timeline(pen, timeline, &view.progress);

    let screen = pen.area();
    let mut dialogue =
        view.dialogue.clone().unwrap_or_else(|| StepView::told(&view.scene.narration, screen));
    if let Some(first) = dialogue.before.first_mut() {
        *first = first.clone().bold();
    }
    // A projector swallows grey.
    for paragraph in &mut dialogue.before {
        *paragraph = paragraph.clone().restyled(|style| {
            if style.tone == Tone::Faint {
                style.tone = Tone::Plain;
            }
        });
    }
    let needed = dialogue.height(pen.look, rest.width);
    // Some rows are kept free, so that the picture stands still when a sentence wraps.
    let kept = if screen.height >= HEIGHT_FOR_REASON { 3 } else { 2 };
    let (rest, spoken) = split_bottom(rest, needed.max(kept));
    dialogue.draw(pen, split_bottom(spoken, needed).1);

    let (body, headline) = split_bottom(rest, headline_rows(view, pen, rest));
    if !headline.is_empty() {
        large_type::draw(pen, headline, &view.scene.headline);
    }
    if rest.height < LEAST_ROWS {
        return view.draw_one_panel(pen, body, screen.height < HEIGHT_FOR_REASON);
    }
    draw_board(view, pen, split_top(body, u16::from(body.height > 14)).1);
}

/// Where the rows are few, they are large themselves, and only a question needs a line of its own.
fn headline_rows(view: &StepView, pen: &Pen, room: Rect) -> u16 {
    let is_asked = view.is_asking && !view.scene.headline.is_empty();
    match (pen.look.pixels, room.height) {
        (None, 48..) => 11,
        (None, 22..) => 6,
        _ if !is_asked => 0,
        (None, 16..) => 5,
        (Some(_), _) => 3,
        (None, _) => 1,
    }
}

fn draw_board(view: &StepView, pen: &mut Pen, body: Rect) {
    let scene = view.scene;
    let code = CodePanel::new(pen.look, &scene.code);
    // A new method is introduced by what has changed in its program. Tab swaps the two.
    let is_new = view.progress.step == 0 && !scene.code.changed.is_empty();
    let wants_code = (is_new || view.progress.part.is_some()) != (view.panel % 2 == 1);
    let shows_code = wants_code && !scene.code.source.is_empty();
    if shows_code && is_new {
        let width = code.natural_width(false);
        return code.draw(pen, centred(body, width, code.height(width.min(body.width))));
    }
    let (main, written) = match scene.arrangement {
        Arrangement::Beside { percent } if body.width >= WIDTH_FOR_COLUMNS && !shows_code => {
            let picture_width = u32::from(body.width) * u32::from(percent) / 100;
            let (left, right) = split_right(body, body.width - picture_width as u16);
            (split_right(left, GAP).0, right)
        }
        _ => {
            // A picture that is made to stand beside the working needs height.
            let is_tall = scene.arrangement != Arrangement::Above && !shows_code;
            let rows = if is_tall { body.height / 4 } else { body.height * 2 / 5 };
            let (above, below) = split_bottom(body, rows.clamp(2, 10));
            (split_bottom(above, u16::from(above.height > 8 && !is_tall)).0, below)
        }
    };
    if shows_code {
        code.draw(pen, main);
    } else {
        picture::draw(pen, main, &scene.picture, view.viewpoint);
    }
    working::draw_bare(pen, written, &scene.working, view.viewpoint.phase);
}

fn centred(room: Rect, width: u16, height: u16) -> Rect {
    let width = width.min(room.width);
    let height = height.min(room.height);
    Rect::new(room.x + (room.width - width) / 2, room.y + (room.height - height) / 2, width, height)
}
