//! A rectangle cut into squares. When the rest gets too small to see, the view zooms into it,
//! and a strip too long for the screen is drawn with a break.

use super::{Canvas, Frame, Shape};
use crate::i18n::say;
use crate::scene::picture::{Place, Run, Shade, Tiling};
use crate::scene::{Text, ToText, Tone, formula};

/// Squares smaller than this call for a zoom.
const LEAST_SIDE: f64 = 3.9;
const LEAST_SHARP_SIDE: f64 = 2.2;
/// A strip is broken rather than drawn thinner than this.
const LEAST_STRIP: f64 = 7.9;
const WIDTH_FOR_INSET: f64 = 60.0;
const ARROW_WIDTH: f64 = 7.0;

pub fn draw(tiling: &Tiling, canvas: &mut Canvas, frame: Frame) {
    let (inset, beside_inset) = frame.split_left(if frame.width >= WIDTH_FOR_INSET {
        (frame.width * 0.3).round()
    } else {
        0.0
    });
    let (arrow, zoomed) =
        beside_inset.split_left(if inset.width > 0.0 { ARROW_WIDTH } else { 0.0 });

    let least = if canvas.is_sharp() { LEAST_SHARP_SIDE } else { LEAST_SIDE };
    let mut earlier = &tiling.runs[..0];
    let mut shown = &tiling.runs[..];
    let mut room = if tiling.continued { zoomed } else { frame };
    while let Some(first) = shown.first() {
        let visible = visible_runs(shown, Stage::new(first, canvas, room).side, least);
        if visible == shown.len() {
            break;
        }
        (earlier, shown) = shown.split_at(visible);
        room = zoomed;
    }
    if !earlier.is_empty() && inset.width > 0.0 {
        draw_view(earlier, canvas, inset, false);
        let middle = arrow.centre();
        let tone = shown.first().map_or(Tone::Faint, |run| run.tone);
        canvas.add(Shape::Arrow((arrow.x + 1.0, middle.1), (arrow.right() - 1.5, middle.1), tone));
        canvas.label(middle, Place::Above, &say!("zoom").toned(Tone::Faint));
    }
    draw_view(shown, canvas, room, true);
}

fn visible_runs(runs: &[Run], first_side: f64, least: f64) -> usize {
    let sides = runs.iter().scan(first_side, |side, run| {
        *side *= run.leftover;
        Some(*side)
    });
    (1 + sides.take_while(|&side| side >= least).count()).min(runs.len())
}

/// Where the rectangle of a view stands, always lying on its long side.
struct Stage {
    body: Frame,
    side: f64,
    /// How many sides of a square the body is long. For a broken strip it is fewer than the truth.
    slots: f64,
}

impl Stage {
    fn new(run: &Run, canvas: &Canvas, frame: Frame) -> Self {
        let label_width = canvas.width_of(&run.side, frame.width / 5.0) + 1.0;
        let room = frame.split_top(1.0).1.split_left(label_width).1;
        // Sharp squares would touch what stands below them.
        let room =
            Frame { height: room.height - if canvas.is_sharp() { 0.8 } else { 0.0 }, ..room };
        let width = room.width - 1.0;
        let ratio = run.count + run.leftover;
        let whole_rows =
            |side: f64| if side >= 2.0 { canvas.snapped(side, 2.0) } else { side.max(1.0) };
        let to_scale = room.height.min(width / ratio);
        let broken = to_scale < LEAST_STRIP.min(room.height).min(width / 5.0);
        let side = whole_rows(if broken { room.height.min(width / 5.0) } else { to_scale });
        let slots = ratio.min(width / side);
        Self { body: room.centred(side * slots, side), side, slots }
    }
}

fn draw_view(runs: &[Run], canvas: &mut Canvas, frame: Frame, is_current: bool) {
    let (Some(first), Some(last)) = (runs.first(), runs.last()) else { return };
    let stage = Stage::new(first, canvas, frame);
    let body = stage.body;
    canvas.ruler(Frame { y: body.y - 2.0, height: 2.0, ..body }, &first.length, None);
    canvas.label((body.x, body.centre().1 - 0.01), Place::Left, &first.side);

    let mut rest = body;
    let mut rest_is_broken = false;
    for (index, run) in runs.iter().enumerate() {
        let upright = index % 2 == 1;
        let (length, side) =
            if upright { (rest.height, rest.width) } else { (rest.width, rest.height) };
        let slots = if index == 0 { stage.slots } else { length / side };
        let rest_slots = run.leftover.min((slots - run.count).max(1.5));
        let square_slots = if index == 0 { slots - rest_slots } else { run.count };
        rest_is_broken = rest_slots < run.leftover - 0.01;
        draw_squares(canvas, run, &Strip { frame: rest, upright, side }, square_slots);
        rest = Strip { frame: rest, upright, side }.part(square_slots, slots.max(square_slots));
    }
    if last.leftover > 0.0 {
        draw_rest(canvas, last, rest, runs.len().is_multiple_of(2), rest_is_broken, is_current);
    }
}

struct Strip {
    frame: Frame,
    upright: bool,
    side: f64,
}

impl Strip {
    /// The part between two places, counted in sides of a square.
    fn part(&self, from: f64, to: f64) -> Frame {
        let start = from * self.side;
        let length = (to - from) * self.side;
        match self.upright {
            true => Frame { y: self.frame.y + start, height: length, ..self.frame },
            false => Frame { x: self.frame.x + start, width: length, ..self.frame },
        }
    }
}

fn draw_squares(canvas: &mut Canvas, run: &Run, strip: &Strip, slots: f64) {
    let broken = run.count > slots + 0.01;
    let drawn = if broken { (slots - 0.6).floor().max(2.0) } else { run.count } as usize;
    let gap = slots - drawn as f64;
    let fresh_from = (drawn as f64 - run.fresh).max(0.0);
    let reach = super::between(fresh_from, drawn as f64, canvas.viewpoint.phase);
    for index in 0..drawn {
        let place = index as f64;
        let start = if broken && index + 1 == drawn { place + gap } else { place };
        let grown = (reach - place).clamp(0.0, 1.0);
        let fresh = place >= fresh_from;
        canvas.fill(strip.part(start + grown, start + 1.0), Tone::Plain, Shade::Pale);
        let (tone, order) =
            if fresh { (run.fresh_tone, index - fresh_from as usize) } else { (run.tone, index) };
        canvas.fill(strip.part(start, start + grown), tone, Shade::alternating(order, fresh));
        if let Some(tiles) = run.tiles {
            pave(canvas, strip.part(start, start + 1.0), tiles, run.tone);
        } else if grown > 0.9 {
            canvas.label_within(strip.part(start, start + 1.0), &on_own_fill(&run.side));
        }
    }
    if broken {
        let (x, y) = strip.part(drawn as f64 - 1.0, slots - 1.0).centre();
        canvas.label((x, y - 0.01), Place::On, &Text::symbols("⋯").toned(run.tone));
        let times = formula!("× {}", run.count_label).bold();
        let gap = strip.part(drawn as f64 - 1.0, slots - 1.0);
        if !canvas.label_within(Frame { y: gap.y + 2.0, ..gap }, &times) {
            canvas.label((x, gap.bottom() - 1.0), Place::Below, &times);
        }
    }
}

/// Tiles that are too small to draw leave the square plain in the colour of a result.
fn pave(canvas: &mut Canvas, square: Frame, tiles: f64, tone: Tone) {
    let side = square.width / tiles;
    if side < canvas.least_tile() - 0.05 {
        return canvas.fill(square, Tone::Good, Shade::Deep);
    }
    for (row, column) in
        (0..tiles as usize).flat_map(|row| (0..tiles as usize).map(move |column| (row, column)))
    {
        let tile =
            Frame::new(square.x + side * column as f64, square.y + side * row as f64, side, side);
        // Counted from the edge of the picture, so that neighbouring squares share the pattern.
        let place = (tile.x / side + 0.01).floor() + (tile.y / side + 0.01).floor();
        canvas.fill(tile, tone, Shade::alternating(place as usize, false));
    }
}

fn draw_rest(
    canvas: &mut Canvas,
    run: &Run,
    rest: Frame,
    upright: bool,
    broken: bool,
    labelled: bool,
) {
    let tone = run.leftover_label.tone();
    if rest.width.min(rest.height) < 2.0 || !labelled {
        let least = canvas.least_length();
        let sliver = Frame { width: rest.width.max(least), height: rest.height.max(least), ..rest };
        canvas.fill(sliver, tone, Shade::Bright);
    } else if broken {
        canvas.fill(Frame { width: rest.width - 6.0, ..rest }, Tone::Plain, Shade::Pale);
        canvas.fill(Frame { x: rest.right() - 3.0, width: 3.0, ..rest }, Tone::Plain, Shade::Pale);
        canvas.label((rest.right() - 4.5, rest.centre().1 - 0.01), Place::On, &Text::symbols("⋯"));
    } else {
        canvas.fill(rest, Tone::Plain, Shade::Pale);
    }
    let (across, down) =
        if upright { (&run.side, &run.leftover_label) } else { (&run.leftover_label, &run.side) };
    let size = formula!("{} × {}", across, down).bold();
    let inside = if broken { Frame { width: rest.width - 6.0, ..rest } } else { rest };
    if labelled && !canvas.label_within(inside, &size) {
        let beside = (rest.right().max(rest.x + 1.0) - 0.5, rest.centre().1 - 0.01);
        let pointing = formula!("◂ {}", run.leftover_label).toned(tone).bold();
        if beside.0 + 2.0 + canvas.width_of(&pointing, 20.0) <= canvas.bounds.right() {
            canvas.label(beside, Place::Right, &pointing);
        } else if !canvas.label_within(inside, &run.leftover_label)
            && rest.bottom() + 2.0 <= canvas.bounds.bottom()
        {
            canvas.label((rest.centre().0, rest.bottom() - 0.5), Place::Below, &run.leftover_label);
        }
    }
}

/// A label on a fill of its own tone is best read in black or white.
fn on_own_fill(label: &Text) -> Text {
    label.uncoloured().bold()
}
