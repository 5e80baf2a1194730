//! One measured rectangle, to scale unless it is a hairline.

use super::{Canvas, Frame, Shape, between};
use crate::i18n::say;
use crate::scene::picture::{Place, Rectangle, Shade, Stroke};
use crate::scene::{Text, ToText, Tone};

/// The short side is never drawn smaller than this share of the long one.
const THINNEST: f64 = 1.0 / 9.0;

pub fn draw(rectangle: &Rectangle, canvas: &mut Canvas, frame: Frame) {
    let phase = canvas.viewpoint.phase;
    let before = drawable(rectangle.sides_before);
    let now = drawable(rectangle.sides);
    let outline = rectangle.outline.map(drawable);
    let (widest, tallest) = [before, now]
        .into_iter()
        .chain(outline)
        .chain(rectangle.stage.iter().copied().map(drawable))
        .fold((0.0, 0.0), |most: (f64, f64), sides| (most.0.max(sides.0), most.1.max(sides.1)));

    let label_room = (frame.width / 5.0).max(9.0).floor();
    // A typeset label is narrower than its letters.
    let letters = label_room as usize + if canvas.is_sharp() { 3 } else { 0 };
    let beside = canvas.look.paragraph(&rectangle.height_label, letters, 2);
    let label_width = label_room + 1.0;
    // A stacked fraction is higher than its row.
    let clearance = if canvas.is_sharp() { 0.6 } else { 0.0 };
    let room = frame.split_bottom(1.0).0.split_left(label_width).1;
    let room = Frame { height: (room.height - 2.0 * clearance).max(0.0), ..room };
    let scale = ((room.width - 1.0) / widest).min((room.height - 1.0) / tallest);
    let height =
        if canvas.is_sharp() { tallest * scale } else { 2.0 * (tallest * scale / 2.0).ceil() };
    let stage = room.centred(widest * scale, height);
    let least = canvas.least_length();
    let standing = |(width, height): (f64, f64)| {
        let width = (width * scale).max(least);
        let height = (height * scale).max(2.0 * least);
        Frame::new(stage.x, stage.bottom() - height, width, height)
    };

    let body = standing((between(before.0, now.0, phase), between(before.1, now.1, phase)));
    if let Some(outline) = outline.map(standing) {
        draw_outline(canvas, outline, body);
    }
    let broken = now != rectangle.sides;
    canvas.fill(body, rectangle.tone, Shade::Deep);
    let ruler_tone = Some(rectangle.width_label.tone());
    canvas.ruler(
        Frame { y: stage.bottom() + clearance, height: 2.0, ..body },
        &rectangle.width_label,
        ruler_tone,
    );
    for (row, line) in (0..).zip(&beside) {
        let y = body.centre().1 - 0.01 + 2.0 * (f64::from(row) - (beside.len() / 2) as f64);
        canvas.label((body.x, y), Place::Left, line);
    }
    if broken {
        draw_break(canvas, body);
    }
    let area = rectangle.area_label.clone().bold();
    if !canvas.label_within(body, &area) {
        let roof = outline.map_or(body.y, |outline| standing(outline).y.min(body.y));
        let (point, place) = if body.width < body.height {
            ((body.right(), body.centre().1), Place::Right)
        } else {
            ((body.centre().0, roof + 0.5), Place::Above)
        };
        canvas.label(point, place, &area);
    }
    if broken {
        let note = say!("not-to-scale").toned(Tone::Faint);
        let (point, place) = match body.width > body.height {
            true => ((body.centre().0, stage.bottom() + 1.0), Place::Below),
            false => ((body.right(), body.y + 1.0), Place::Right),
        };
        canvas.label(point, place, &note);
    }
}

/// Sides that differ too much are brought closer, keeping the area.
fn drawable((width, height): (f64, f64)) -> (f64, f64) {
    let long = THINNEST.sqrt().recip();
    let short = THINNEST.sqrt();
    match (width * THINNEST > height, height * THINNEST > width) {
        (true, _) => (long, short),
        (_, true) => (short, long),
        _ => (width, height),
    }
}

/// Only the part that the body does not cover.
fn draw_outline(canvas: &mut Canvas, outline: Frame, body: Frame) {
    if canvas.is_sharp() {
        return canvas.add(Shape::Path(outline.outline(), Some(Tone::Faint), Stroke::Dashed));
    }
    let left = outline.x + 0.5;
    let top = outline.y;
    let right = outline.right() - 0.5;
    let bottom = outline.bottom() - 0.5;
    let beside = body.right().round() + 0.1;
    let above = 2.0 * (body.y / 2.0).floor() - 0.1;
    let path = match (right > beside + 0.5, top < above) {
        (true, true) => {
            vec![(left, above), (left, top), (right, top), (right, bottom), (beside, bottom)]
        }
        (true, false) => vec![(beside, top), (right, top), (right, bottom), (beside, bottom)],
        (false, true) => vec![(left, above), (left, top), (right, top), (right, above)],
        (false, false) => return,
    };
    canvas.add(Shape::Path(path, Some(Tone::Faint), Stroke::Dashed));
}

fn draw_break(canvas: &mut Canvas, body: Frame) {
    if canvas.is_sharp() {
        for shift in [0.0, 0.7] {
            let x = body.x + body.width * 0.85 + shift;
            let y = body.y + body.height / 4.0 + shift;
            let (from, to) = match body.width < body.height {
                true => ((body.x - 0.4, y + 0.5), (body.right() + 0.4, y - 0.5)),
                false => ((x - 0.5, body.bottom() + 0.4), (x + 0.5, body.y - 0.4)),
            };
            canvas.line(from, to, Tone::Plain, Stroke::Thin);
        }
        return;
    }
    if body.width < body.height {
        canvas.label(
            (body.centre().0, body.y + body.height / 4.0),
            Place::On,
            &Text::symbols("≈".repeat(body.width as usize)),
        );
        return;
    }
    for row in 0..body.rows() as usize {
        canvas.label(
            (body.x + body.width * 0.85, body.bottom() - 1.0 - 2.0 * row as f64),
            Place::On,
            &Text::symbols("╱╱"),
        );
    }
}
