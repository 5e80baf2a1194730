//! A bar chart. Labels stand beside the bars, or above them where that leaves the bars more room.

use super::{Canvas, Frame, Shape, between};
use crate::scene::picture::{Bar, Bars, Shade, Stroke};
use crate::scene::{Align, Text, ToText, Tone};

pub fn draw(chart: &Bars, canvas: &mut Canvas, frame: Frame) {
    let crowded = frame.rows() <= chart.bars.len() as f64 && frame.rows() < 8.0;
    let frame = if crowded { frame } else { canvas.caption_above(frame, &chart.caption) };
    let rows = frame.rows() as usize;
    let hidden =
        if chart.bars.len() > rows { chart.bars.len() - rows.saturating_sub(1) } else { 0 };
    let bars = &chart.bars[hidden..];
    let frame = if hidden > 0 { canvas.caption_above(frame, &Text::symbols("⋮")) } else { frame };

    let widest = |text: fn(&Bar) -> &Text| {
        bars.iter().map(|bar| canvas.width_of(text(bar), frame.width / 3.0)).fold(0.0, f64::max)
    };
    let label_width = widest(|bar| &bar.label);
    let value_width = widest(|bar| &bar.value);
    let pitch = (rows / bars.len().max(1)).clamp(1, 4);
    let labels_above = pitch >= 2 && label_width + value_width > frame.width * 0.7;
    let gutter = if labels_above || label_width == 0.0 { 0.0 } else { label_width + 1.0 };
    let room = (frame.width - gutter - value_width - 1.0).max(0.0);
    let full = bars.iter().map(|bar| bar.length).fold(chart.full_length, f64::max);

    let least = canvas.least_length();
    let block = frame.centred(
        frame.width,
        2.0 * (pitch * bars.len() - usize::from(pitch > 1 && !bars.is_empty())) as f64,
    );
    for (index, bar) in bars.iter().enumerate() {
        let label_row = block.row(index * pitch);
        let row = if labels_above { label_row.row(1) } else { label_row };
        match labels_above {
            true => canvas.write(label_row, &bar.label, Align::Left),
            false => canvas.write(row.split_left(label_width).0, &bar.label, Align::Right),
        }
        let share = between(bar.length_before, bar.length, canvas.viewpoint.phase) / full;
        let length = if share > 0.0 {
            canvas.column(share.min(1.0) * room).max(least).min(room)
        } else {
            0.0
        };
        let (body, after) = row.split_left(gutter).1.split_left(length);
        let thickness = if pitch == 4 && !labels_above { 4.0 } else { 2.0 };
        // A sharp bar lies level with its label.
        let body = match canvas.is_sharp() {
            true => Frame::around(body.centre(), body.width, f64::min(thickness, 2.8)),
            false => Frame { height: thickness, ..body },
        };
        draw_bar(canvas, body, bar, pitch == 1);
        let value_room = after.split_left(1.0).1;
        canvas.write(
            value_room,
            &bar.value.toned(if bar.hatched { Tone::Faint } else { bar.tone }),
            Align::Left,
        );
    }
}

fn draw_bar(canvas: &mut Canvas, body: Frame, bar: &Bar, slim: bool) {
    let middle = body.centre().1;
    if body.width == 0.0 {
        return;
    }
    let body = if slim { Frame::around(body.centre(), body.width, 1.3) } else { body };
    match (bar.hatched, slim && !canvas.is_sharp()) {
        (false, false) => canvas.fill(body, bar.tone, Shade::Bright),
        (true, false) => canvas.add(Shape::Hatch(body, bar.tone)),
        (hatched, true) => {
            let stroke = if hatched { Stroke::Dashed } else { Stroke::Thick };
            canvas.line((body.x, middle), (body.right() - 0.1, middle), bar.tone, stroke);
        }
    }
}
