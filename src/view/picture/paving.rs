//! The common measure at work: a rectangle paved with it, or each length as a row of tiles.

use super::{Canvas, Frame};
use crate::scene::picture::{Paved, Paving, Place, Shade};
use crate::scene::{Align, Text, ToText, Tone};

pub fn draw(paving: &Paving, canvas: &mut Canvas, frame: Frame) {
    if let [across, down] = &paving.lengths[..] {
        let label_width = canvas.width_of(&down.label, frame.width / 3.0) + 1.0;
        let room = frame.split_top(1.0).1.split_left(label_width).1;
        let side =
            canvas.snapped(((room.width - 1.0) / across.tiles).min(room.height / down.tiles), 1.0);
        let least_side = canvas.least_tile();
        if side >= least_side && across.tiles * down.tiles > 0.0 {
            let side = if side > 4.0 { canvas.snapped(side, 2.0) } else { side };
            return draw_floor(
                paving,
                [across, down],
                canvas,
                room.centred(side * across.tiles, side * down.tiles),
            );
        }
    }
    draw_rows(paving, canvas, frame);
}

fn draw_floor(paving: &Paving, [across, down]: [&Paved; 2], canvas: &mut Canvas, floor: Frame) {
    let side = floor.width / across.tiles;
    canvas.ruler(Frame { y: floor.y - 2.0, height: 2.0, ..floor }, &across.label, None);
    canvas.label((floor.x, floor.centre().1 - 0.01), Place::Left, &down.label);
    canvas.fill(floor, Tone::Plain, Shade::Pale);
    let laid = canvas.viewpoint.phase * (across.tiles + down.tiles);
    for row in 0..down.tiles as usize {
        for column in (0..across.tiles as usize).filter(|column| ((row + column) as f64) < laid) {
            let tile =
                Frame::new(floor.x + side * column as f64, floor.y + side * row as f64, side, side);
            let on_edge = row == 0 || column == 0;
            canvas.fill(tile, Tone::Good, Shade::alternating(row + column, on_edge));
            if on_edge && side >= 4.0 {
                canvas.label_within(tile, &paving.tile.clone().bold());
            }
        }
    }
}

fn draw_rows(paving: &Paving, canvas: &mut Canvas, frame: Frame) {
    let lengths = &paving.lengths[..paving.lengths.len().min((frame.rows() / 2.0) as usize)];
    let pitch = (frame.rows() / lengths.len() as f64).floor().min(9.0);
    let side = (2.0 * (pitch - 2.0)).clamp(2.0, (frame.width / 5.0).max(2.0));
    let side = 2.0 * (side / 2.0).floor();
    let slots = (frame.width / side).floor();
    let longest = lengths.iter().map(|length| length.tiles.min(slots)).fold(1.0, f64::max);
    let block = frame.centred(longest * side, 2.0 * pitch * lengths.len() as f64);
    for (index, length) in lengths.iter().enumerate() {
        let top = block.y + 2.0 * pitch * index as f64;
        let drawn = length.tiles.min(slots);
        let caption = Frame::new(block.x, top, drawn * side, 2.0);
        match drawn > 0.0 {
            true => canvas.ruler(caption, &length.label, None),
            false => canvas.write(
                Frame { width: frame.right() - block.x, ..caption },
                &length.label,
                Align::Left,
            ),
        }
        for place in 0..(drawn * canvas.viewpoint.phase).ceil() as usize {
            let tile = Frame::new(block.x + side * place as f64, top + 2.0, side, side);
            if length.tiles > slots && place as f64 == slots - 2.0 {
                canvas.label_within(tile, &Text::symbols("⋯").toned(Tone::Good));
            } else {
                canvas.fill(tile, Tone::Good, Shade::alternating(place, true));
                if canvas.width_of(&paving.tile, side) < side {
                    canvas.label_within(tile, &paving.tile.clone().bold());
                }
            }
        }
    }
}
