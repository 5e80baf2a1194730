//! Lengths over a number line. With little room a lane is a thick line, else a row of blocks.

use super::{Canvas, Frame, between};
use crate::scene::picture::{Lanes, Place, Shade, Span, Stroke};
use crate::scene::{Align, Text, ToText, Tone};

const THICKEST_LANE: f64 = 5.0;
const GAP_WIDTH: f64 = 6.0;

pub fn draw(picture: &Lanes, canvas: &mut Canvas, frame: Frame) {
    let lane_count = picture.lanes.len().max(1) as f64;
    let axis_rows = match picture.ticks.len() {
        0 => 0.0,
        _ if frame.rows() >= lane_count + 3.0 => 3.0,
        _ => 2.0,
    };
    let lane_rows = (frame.rows() - axis_rows).max(1.0);
    let pitch = (lane_rows / lane_count).floor().clamp(1.0, THICKEST_LANE + 1.0);
    let lanes = &picture.lanes[picture.lanes.len().saturating_sub(lane_rows as usize)..];
    let thickness = (pitch - 1.0).max(1.0);
    let thickness = if thickness == 4.0 { 3.0 } else { thickness };
    let pitch = pitch.min(thickness + 1.0);
    let stack_rows = (lanes.len() as f64 * pitch - (pitch - thickness)).max(0.0);
    // The second row of labels is mostly empty, so it is left out of the centring where it can be.
    let spare_rows = (frame.rows() - stack_rows - axis_rows).max(0.0);
    let block = frame.split_top((spare_rows / 2.0).ceil()).1;

    let label_width = lanes
        .iter()
        .map(|lane| canvas.width_of(&lane.label, frame.width / 4.0))
        .fold(0.0, f64::max);
    let (gutter, field) = block.split_left(if label_width > 0.0 { label_width + 1.0 } else { 0.0 });
    // The mark at the start of the line must not be cut in half.
    let field = field.split_left(if canvas.is_sharp() { 0.5 } else { 0.0 }).1;
    let (low, high) = picture.range;
    let place = |value: f64| {
        let share = (value - low) / (high - low);
        field.x + if share > 0.0 { share.min(1.0) * (field.width - 1.0) } else { 0.0 }
    };

    let axis = block.y + 2.0 * stack_rows + 1.0;
    for tick in picture.ticks.iter().filter(|tick| tick.guide && pitch > 1.0) {
        let x = upright(canvas, place(tick.at));
        for gap in (1..lanes.len()).map(|lane| block.y + 2.0 * (lane as f64 * pitch - 1.0)) {
            canvas.line((x, gap), (x, gap + 1.9), tick.tone, Stroke::Dashed);
        }
    }
    for (index, lane) in lanes.iter().enumerate() {
        let band =
            Frame { y: block.y + 2.0 * pitch * index as f64, height: 2.0 * thickness, ..field };
        let label_row =
            Frame { y: band.y, width: label_width, ..gutter }.row((thickness as usize - 1) / 2);
        canvas.write(label_row, &lane.label, Align::Right);
        for span in &lane.spans {
            let reached = if span.fresh {
                between(span.from, span.to, canvas.viewpoint.phase)
            } else {
                span.to
            };
            let left = canvas.column(place(span.from.min(reached)));
            let right = canvas.column(place(span.from.max(reached)));
            let least = canvas.least_length();
            // A span that is widened to be seen must not stick out beyond the end of the line.
            let left = left.min(field.right() - 1.0 - least).max(field.x);
            let body = Frame { x: left, width: (right - left).max(least), ..band };
            let is_followed =
                lane.spans.iter().any(|next| next.from.min(next.to) == span.from.max(span.to));
            match picture
                .gap
                .map(|gap| canvas.column(place(gap)) - left)
                .filter(|&gap| 0.0 < gap && gap < body.width)
            {
                _ if span.from == span.to => {}
                None => draw_span(canvas, body, span, pitch == 1.0, is_followed),
                Some(gap) => {
                    let mut parts = [
                        body.split_left(gap - GAP_WIDTH / 2.0).0,
                        body.split_left(gap + GAP_WIDTH / 2.0).1,
                    ];
                    parts.sort_by(|one, other| other.width.total_cmp(&one.width));
                    draw_span(canvas, parts[0], span, pitch == 1.0, is_followed);
                    draw_span(
                        canvas,
                        parts[1],
                        &Span { label: Text::default(), ..span.clone() },
                        pitch == 1.0,
                        is_followed,
                    );
                }
            }
        }
        if let Some(gap) = picture.gap.filter(|_| !lane.spans.is_empty()) {
            canvas.label(
                (place(gap), band.centre().1 - 0.01),
                Place::On,
                &Text::symbols(" ⋯ ").toned(Tone::Faint),
            );
        }
    }
    if axis_rows > 0.0 {
        draw_axis(
            picture,
            canvas,
            Frame { y: axis - 1.0, height: 2.0 * axis_rows, ..field },
            &place,
        );
    }
}

/// In cells, an upright line runs through the middle of one.
fn upright(canvas: &Canvas, x: f64) -> f64 {
    if canvas.is_sharp() { x } else { x.round() + 0.5 }
}

fn draw_span(canvas: &mut Canvas, body: Frame, span: &Span, slim: bool, is_followed: bool) {
    if slim && !canvas.is_sharp() {
        let y = body.centre().1;
        let stroke = if span.shade == Shade::Pale { Stroke::Dashed } else { Stroke::Thick };
        let parted = if body.width > 2.0 && is_followed { 1.1 } else { -0.1 };
        canvas.line((body.x, y), (body.right() - parted, y), span.tone, stroke);
        if !span.label.is_empty() && canvas.width_of(&span.label, body.width) + 5.0 <= body.width {
            let spaced = Text::symbols(" ") + span.label.toned(span.tone) + Text::symbols(" ");
            canvas.label_within(Frame { width: body.width - 1.0, ..body }, &spaced);
        }
    } else {
        let body = if slim { Frame::around(body.centre(), body.width, 1.7) } else { body };
        canvas.fill(body, span.tone, span.shade);
        canvas.label_within(body, &span.label.clone().bold());
    }
}

fn draw_axis(picture: &Lanes, canvas: &mut Canvas, frame: Frame, place: &dyn Fn(f64) -> f64) {
    let y = frame.y + 1.0;
    canvas.line((frame.x, y), (frame.right() - 0.1, y), None, Stroke::Thin);
    if let Some(gap) = picture.gap {
        canvas.label((place(gap), y), Place::On, &Text::symbols(" ⋯ ").toned(Tone::Faint));
    }
    for tick in picture.ticks.iter().rev() {
        let x = upright(canvas, place(tick.at));
        canvas.line(
            (x, y - 0.6),
            (x, y + 0.6),
            Some(tick.tone).filter(|&tone| tone != Tone::Faint),
            Stroke::Thin,
        );
    }
    for tick in &picture.ticks {
        let x = upright(canvas, place(tick.at));
        let label = tick.label.toned(tick.tone);
        if !canvas.label((x, y), Place::Below, &label)
            && frame.rows() > 2.0
            && tick.tone != Tone::Faint
        {
            canvas.label((x, y + 2.0), Place::Below, &label);
        }
    }
}
