//! A heat map with its legend. Few pairs show their counts as digits; of many, a pixel shows the
//! mean of a sample.

use std::ops::RangeInclusive;

use super::{Canvas, Field, Frame, Shape};
use crate::i18n::say;
use crate::scene::picture::{Dot, Heat, Place, Shade, Stroke};
use crate::scene::{Align, Text, ToText, Tone, formula};

type Paint = Option<(Tone, Shade)>;

/// From cold to hot, and on a dark background from dark to light.
const COLOURS: &[Paint] = &[
    Some((Tone::Series(0), Shade::Pale)),
    Some((Tone::Series(0), Shade::Deep)),
    Some((Tone::Series(0), Shade::Solid)),
    Some((Tone::Good, Shade::Solid)),
    Some((Tone::Series(2), Shade::Solid)),
    Some((Tone::Focus, Shade::Bright)),
];
/// The shadings that stay apart in ASCII too.
const SHADINGS: &[Paint] = &[
    None,
    Some((Tone::Plain, Shade::Pale)),
    Some((Tone::Plain, Shade::Deep)),
    Some((Tone::Plain, Shade::Bright)),
];
/// Along a side of the whole map. More would make a key wait.
const SAMPLES_ACROSS: u64 = 128;
/// The most pixels along a side of a sharp map.
const FINEST: u64 = 100;
const LEGEND_WIDTH: f64 = 9.0;

pub fn draw(heat: &Heat, canvas: &mut Canvas, frame: Frame) {
    let frame =
        if frame.rows() >= 10.0 { canvas.caption_above(frame, &heat.caption) } else { frame };
    let Some(map) = Map::new(heat.last, frame) else { return };
    // Shading fills a whole cell, where colour fills half of one.
    let grain = match (canvas.is_sharp(), canvas.has_fills()) {
        (true, _) => Grain { across: heat.last.min(FINEST), height: 1 },
        (false, true) => Grain { across: map.side, height: 1 },
        (false, false) => Grain { across: map.side, height: 2 },
    };
    let rows: Vec<Vec<u32>> = (0..grain.across)
        .step_by(grain.height as usize)
        .map(|y| (0..grain.across).map(|x| grain.mean(heat, x, y)).collect())
        .collect();
    let scale = Scale::new(&rows, if canvas.look.palette().is_some() { COLOURS } else { SHADINGS });
    let width = map.body.width / grain.across as f64;
    let height = width * grain.height as f64;
    for (index, row) in rows.iter().enumerate() {
        let mut rest =
            Frame { y: map.body.bottom() - height * (index + 1) as f64, height, ..map.body };
        for run in row.chunk_by(|one, next| scale.paint(*one) == scale.paint(*next)) {
            let (stretch, after) = rest.split_left(width * run.len() as f64);
            fill(canvas, stretch, scale.paint(run[0]));
            rest = after;
        }
    }
    let cursor = canvas.viewpoint.cursor.and_then(|spot| heat.pair(spot));
    match map.has_digits() {
        true => draw_digits(heat, canvas, &map, cursor),
        false => draw_marks(heat, canvas, &map, cursor),
    }
    draw_axes(heat, canvas, &map);
    let mut legend = Frame { x: map.body.right() + 1.0, width: LEGEND_WIDTH - 1.0, ..map.body };
    if heat.last * grain.height > grain.across {
        legend = canvas.caption_above(legend, &say!("heat-mean"));
    }
    scale.draw_legend(canvas, legend, heat.most);
    offer_spots(heat, canvas, &map);
}

fn fill(canvas: &mut Canvas, frame: Frame, paint: Paint) {
    if let Some((tone, shade)) = paint {
        canvas.add(Shape::Patch(frame, tone, shade));
    }
}

/// Where the pairs lie. Pixels are counted from the lower left corner.
struct Map {
    body: Frame,
    side: u64,
    last: u64,
}

impl Map {
    fn new(last: u64, frame: Frame) -> Option<Self> {
        let gutter = last.to_string().len() as f64 + 1.0;
        let room = (frame.height - 2.0).min(frame.width - gutter - LEGEND_WIDTH) as u64;
        // Digits need whole rows of text.
        let unit = if (1..=room / 2).contains(&last) { 2 * last } else { 2 };
        let side = room / unit * unit;
        let block = frame.centred(gutter + side as f64 + LEGEND_WIDTH, side as f64 + 2.0);
        let body = Frame::new(block.x + gutter, block.y, side as f64, side as f64);
        (last > 0 && side >= 4).then_some(Self { body, side, last })
    }

    fn has_digits(&self) -> bool {
        2 * self.last <= self.side
    }

    fn tile(&self, (x, y): (u64, u64)) -> Frame {
        let size = self.side as f64 / self.last as f64;
        Frame::new(
            self.body.x + (x - 1) as f64 * size,
            self.body.bottom() - y as f64 * size,
            size,
            size,
        )
    }
}

/// The pixels of the map: how many lie along a side, and how many of them one above the other
/// share a count.
struct Grain {
    across: u64,
    height: u64,
}

impl Grain {
    /// The numbers from 1 to `last` that a stretch of pixels stands for.
    fn covered(&self, last: u64, pixel: u64, pixels: u64) -> RangeInclusive<u64> {
        let first = pixel * last / self.across + 1;
        first..=((pixel + pixels) * last / self.across).max(first)
    }

    fn mean(&self, heat: &Heat, x: u64, y: u64) -> u32 {
        let parts = (SAMPLES_ACROSS / self.across).clamp(2, 4);
        let mut sum = 0;
        let mut samples = 0;
        for x in sample(self.covered(heat.last, x, 1), parts, y) {
            for y in sample(self.covered(heat.last, y, self.height), parts, x) {
                sum += (heat.count)(x, y);
                samples += 1;
            }
        }
        (sum + samples / 2) / samples
    }
}

/// One number from each of a few equal parts. Evenly spaced ones would have simple ratios, which
/// are far from typical, so each is shifted by a hash.
fn sample(numbers: RangeInclusive<u64>, parts: u64, seed: u64) -> impl Iterator<Item = u64> {
    let first = *numbers.start();
    let count = numbers.end() + 1 - numbers.start();
    let parts = count.min(parts);
    (0..parts).map(move |part| {
        let from = first + count * part / parts;
        let to = first + count * (part + 1) / parts;
        let mixed = (from ^ seed << 32).wrapping_mul(0x9e37_79b9_7f4a_7c15);
        from + ((mixed ^ mixed >> 32).wrapping_mul(mixed | 1) >> 32) % (to - from)
    })
}

/// Shares the counts that occur out among the paints.
struct Scale {
    least: u32,
    counts: u32,
    paints: &'static [Paint],
}

impl Scale {
    fn new(rows: &[Vec<u32>], paints: &'static [Paint]) -> Self {
        let all = || rows.iter().flatten().copied();
        let least = all().min().unwrap_or(0);
        Self { least, counts: all().max().unwrap_or(0) - least + 1, paints }
    }

    fn paint(&self, count: u32) -> Paint {
        let middle = 2 * (count - self.least) as usize + 1;
        self.paints[middle * self.paints.len() / (2 * self.counts as usize)]
    }

    /// The hottest paint stands for all counts up to `most`.
    fn draw_legend(&self, canvas: &mut Canvas, frame: Frame, most: u32) {
        let counts: Vec<u32> = (self.least..self.least + self.counts).rev().collect();
        let bands = counts.chunk_by(|one, next| self.paint(*one) == self.paint(*next));
        for (index, band) in bands.enumerate().take(frame.rows() as usize) {
            let (swatch, label) = frame.row(index).split_left(2.0);
            fill(canvas, swatch, self.paint(band[0]));
            let top = if index == 0 { band[0].max(most) } else { band[0] };
            let text = match band[band.len() - 1] {
                least if least < top => formula!(" {}–{}", least, top),
                _ => formula!(" {}", top),
            };
            canvas.write(label, &text, Align::Left);
        }
    }
}

fn draw_digits(heat: &Heat, canvas: &mut Canvas, map: &Map, cursor: Option<(u64, u64)>) {
    for pair in (1..=heat.last).flat_map(|x| (1..=heat.last).map(move |y| (x, y))) {
        let tile = map.tile(pair);
        let count = (heat.count)(pair.0, pair.1);
        let row = tile.centred(tile.width, 2.0);
        let marked = heat.marks.contains(&pair);
        if cursor.map_or(marked, |cursor| cursor == pair) {
            canvas.add(Shape::Highlight(tile, Tone::Plain));
        }
        canvas.write(row, &if marked { count.text().bold() } else { count.text() }, Align::Centre);
    }
}

/// Of signs that would touch, the cursor comes first and the ray last.
fn draw_marks(heat: &Heat, canvas: &mut Canvas, map: &Map, cursor: Option<(u64, u64)>) {
    let marks = heat.marks.iter().rev().map(|mark| (*mark, "●", Tone::Bad));
    for (pair, sign, tone) in cursor.map(|pair| (pair, "┼", Tone::Plain)).into_iter().chain(marks)
    {
        let (x, y) = map.tile(pair).centre();
        if canvas.is_sharp() {
            let dot = if tone == Tone::Plain { Dot::Cross } else { Dot::Hollow };
            canvas.add(Shape::Dot((x, y), tone, dot));
            continue;
        }
        let cell = Frame::new(x.floor(), 2.0 * (y / 2.0).floor(), 1.0, 2.0);
        if canvas.label(cell.centre(), Place::On, &Text::symbols(sign).toned(tone).bold()) {
            match tone {
                Tone::Plain => canvas.add(Shape::Highlight(cell, tone)),
                _ => canvas.fill(cell, Tone::Faint, Shade::Pale),
            }
        }
    }
    let Some((slope, name)) = &heat.ray else { return };
    if canvas.is_sharp() {
        let top = (map.body.x + map.body.height / slope, map.body.y);
        canvas.line((map.body.x, map.body.bottom()), top, Tone::Plain, Stroke::Dashed);
        canvas.label((top.0, top.1 + 1.0), Place::Right, &name.clone().bold());
        return;
    }
    for height in (1..map.side).step_by(2) {
        let point = (map.body.x + height as f64 / slope, map.body.bottom() - height as f64);
        let sign = if height + 1 == map.side { name.clone() } else { Text::symbols("╱") };
        canvas.label(point, Place::On, &sign.bold());
    }
}

fn draw_axes(heat: &Heat, canvas: &mut Canvas, map: &Map) {
    let body = map.body;
    let [across, up] = heat.axes.each_ref().map(|name| name.clone().bold());
    let [first, last] = [1, heat.last].map(|number| number.toned(Tone::Faint));
    for (y, label) in [(body.y + 1.0, &last), (body.bottom() - 1.0, &first), (body.centre().1, &up)]
    {
        canvas.label((body.x, y), Place::Left, label);
    }
    let right = body.right() - last.width() as f64 / 2.0;
    for (x, label) in [(right, &last), (body.x + 0.5, &first), (body.centre().0, &across)] {
        canvas.label((x, body.bottom() + 1.0), Place::On, label);
    }
}

fn offer_spots(heat: &Heat, canvas: &mut Canvas, map: &Map) {
    let start = heat.spot(heat.marks.last().copied().unwrap_or((heat.last.div_ceil(2), heat.last)));
    canvas.drawing.field =
        Some(Field { last: heat.last * heat.last, down: -(heat.last as i64), start });
    let cells = Grain { across: map.side, height: 2 };
    for (x, y) in (0..map.side).flat_map(|x| (0..map.side).step_by(2).map(move |y| (x, y))) {
        let cell = Frame::new(map.body.x + x as f64, map.body.bottom() - y as f64 - 2.0, 1.0, 2.0);
        let pair = (*cells.covered(heat.last, x, 1).end(), *cells.covered(heat.last, y, 2).end());
        canvas.drawing.spots.push((cell, heat.spot(pair)));
    }
}

#[cfg(test)]
mod tests {
    use num_integer::Integer;

    use super::*;

    #[test]
    fn a_sample_of_round_numbers_is_as_often_coprime_as_all_pairs_are() {
        let heat = Heat {
            last: 1_000_000_000,
            count: |x, y| if x.gcd(&y) == 1 { 100 } else { 0 },
            most: 100,
            caption: Text::default(),
            axes: Default::default(),
            marks: Vec::new(),
            ray: None,
        };
        let grain = Grain { across: 20, height: 1 };
        let sum: u32 = (0..400).map(|pixel| grain.mean(&heat, pixel % 20, pixel / 20)).sum();
        // The share of coprime pairs is 6/π², or 61 %.
        assert!((58..=63).contains(&(sum / 400)), "{sum}");
    }
}
