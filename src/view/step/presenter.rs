//! A step for the back row: the picture, the current line of working in large type, one sentence.

use ratatui::layout::Rect;

use super::{Panel, StepView};
use crate::view::pen::split_bottom;
use crate::view::{Pen, footer, large_type};

pub fn draw(view: &StepView, pen: &mut Pen, area: Rect) {
    let (rest, timeline) = split_bottom(area, 1);
    footer::draw_timeline(pen, timeline, &view.progress);

    let mut dialogue =
        view.dialogue.clone().unwrap_or_else(|| StepView::told(&view.scene.narration, area, true));
    dialogue.before = dialogue.before.into_iter().map(|paragraph| paragraph.bold()).collect();
    let needed = dialogue.height(pen.look, rest.width);
    let (rest, spoken) = split_bottom(rest, needed.max(2));
    dialogue.draw(pen, spoken);

    let shows_picture = view.single_panel(true) == Panel::Picture;
    let largest_scale = match if shows_picture { rest.height } else { 0 } {
        ..12 => 0,
        12..28 => 1,
        28..44 => 2,
        _ => 3,
    };
    let (body, headline) = split_bottom(rest, large_type::rows(largest_scale));
    large_type::draw(pen, headline, &view.scene.headline, largest_scale);
    view.draw_one_panel(pen, body, true);
}
