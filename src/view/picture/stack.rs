//! A pile of calls in a well that is open at the top.

use super::{Canvas, Frame, Shape, between};
use crate::scene::picture::{Call, CallState, Shade, Stack, Stroke};
use crate::scene::{Align, Text, ToText, Tone};

const WIDEST: f64 = 72.0;
/// With fewer rows, the calls need them all.
const CAPTIONED_ROWS: f64 = 10.0;
/// A remark up to this width is left out where it does not fit, since shortened it would say nothing.
const SHORT_REMARK: f64 = 20.0;
/// The rows of a call and of the gap above it, tried in turn until the pile fits.
const THICKNESSES: [(usize, usize); 3] = [(3, 1), (1, 1), (1, 0)];

pub fn draw(stack: &Stack, canvas: &mut Canvas, frame: Frame) {
    let frame = if frame.rows() >= CAPTIONED_ROWS {
        canvas.caption_above(frame, &stack.caption)
    } else {
        frame
    };
    let well = frame.centred(frame.width.min(WIDEST), frame.height);
    let left = well.x + 0.5;
    let right = well.right() - 0.5;
    let floor = well.bottom() - 1.0;
    let walls = vec![(left, well.y), (left, floor), (right, floor), (right, well.y)];
    canvas.add(Shape::Path(walls, None, Stroke::Thin));
    let room = well.centred(well.width - 2.0, well.height).split_bottom(1.0).0;
    let rows = room.rows() as usize;

    let needed = stack.calls.len() + usize::from(!stack.buried.is_empty());
    // Thick calls are for large screens, so that a short pile does not change its look as it grows.
    let fits = |&(thickness, gap): &(usize, usize)| needed.max(6) * (thickness + gap) <= rows + gap;
    let (thickness, gap) = THICKNESSES.into_iter().find(fits).unwrap_or((1, 0));
    let places = (rows + gap) / (thickness + gap);
    let place = |index: usize| Frame {
        y: room.bottom() - (2 * (index * (thickness + gap) + thickness)) as f64,
        height: 2.0 * thickness as f64,
        ..room
    };

    let height = stack.calls.len();
    let has_hidden = places >= 2 && (height > places || !stack.buried.is_empty());
    let first = height.saturating_sub(places - usize::from(has_hidden));
    if has_hidden {
        let note = if first == 0 { stack.buried.clone() } else { Text::default() };
        let mark = (Text::symbols("⋮ ") + note).toned(Tone::Faint);
        canvas.write(place(0).row(thickness / 2), &mark, Align::Centre);
    }
    let depths = stack.calls.iter().skip(first).take(places);
    let gutter = depths.map(|call| canvas.width_of(&call.depth, 8.0)).fold(0.0, f64::max);
    for (index, call) in (usize::from(has_hidden)..places).zip(&stack.calls[first..]) {
        let (number, slab) = place(index).split_left(gutter + 1.0);
        let number = Frame { width: gutter, ..number }.row(thickness / 2);
        canvas.write(number, &call.depth.toned(Tone::Faint), Align::Right);
        draw_call(call, canvas, slab);
    }
}

fn draw_call(call: &Call, canvas: &mut Canvas, slab: Frame) {
    let grown = Frame { width: between(0.0, slab.width, canvas.viewpoint.phase), ..slab };
    let line = slab.row(slab.rows() as usize / 2);
    match call.state {
        CallState::Waiting => canvas.fill(slab, Tone::Series(0), Shade::Pale),
        CallState::Running => canvas.fill(grown, Tone::Focus, Shade::Pale),
        CallState::Returning => canvas.fill(slab, Tone::Good, Shade::Pale),
    }
    let mut name = call.name.clone();
    let mut remark = call.remark.clone();
    match call.state {
        CallState::Waiting => remark = remark.toned(Tone::Faint),
        CallState::Running | CallState::Returning => {
            (name, remark) = (name.bold(), remark.bold());
            if !canvas.has_fills() {
                canvas.add(Shape::Highlight(line, Tone::Focus));
            }
        }
    }
    let [name_width, remark_width] = [&name, &remark].map(|text| canvas.width_of(text, WIDEST));
    let spare = line.width - name_width - remark_width - 1.0;
    let margins = if spare >= 0.0 { spare.min(2.0) } else { 2.0 };
    let inner = line.split_left((margins / 2.0).ceil()).1.split_left(line.width - margins).0;
    let name_room =
        if remark.is_empty() || spare >= 0.0 { inner.width } else { inner.width * 2.0 / 3.0 };
    let (left, right) = inner.split_left(canvas.width_of(&name, name_room) + 1.0);
    if canvas.width_of(&remark, right.width.max(SHORT_REMARK)) <= right.width {
        canvas.write(left, &name, Align::Left);
        canvas.write(right, &remark, Align::Right);
    } else {
        canvas.write(inner, &name, Align::Left);
    }
}
