//! An animated GIF. A frame covers only the rectangle that changed, and is transparent inside it
//! wherever a cell stayed the same.

use std::collections::HashMap;
use std::io::{self, Write};
use std::time::Duration;

use gif::{DisposalMethod, Encoder, EncodingError, Frame, Repeat};
use ratatui::buffer::Buffer;
use ratatui::layout::{Position, Rect, Size};

use super::film::Film;
use super::font::{CELL_HEIGHT, CELL_WIDTH, FULL_INK, Glyphs};
use super::{colours, size};
use crate::course::Course;
use crate::export::graphic::Colour;
use crate::export::selection::Limit;
use crate::export::{Failure, Options};
use crate::view::Look;
use crate::view::theme::rgb;

const TRANSPARENT: u8 = 0;

pub fn write(course: &Course, options: &Options, out: &mut dyn Write) -> Result<(), Failure> {
    let film = Film::plan(course, Limit::GIF, options)?;
    let (width, height) = pixels(size(options));
    let mut encoder = Encoder::new(out, width, height, &[]).map_err(cause)?;
    encoder.set_repeat(Repeat::Infinite).map_err(cause)?;
    let mut glyphs = Glyphs::load()?;
    // A frame waits here until the screen changes, since only then is its delay known.
    let mut shown = None;
    let mut waiting = None::<Frame>;
    film.shoot(&mut |shot| {
        if let Some(frame) = frame(shown.as_ref(), &shot.screen, &mut glyphs, options.look)
            && let Some(done) = waiting.replace(frame)
        {
            encoder.write_frame(&done).map_err(cause)?;
        }
        if let Some(frame) = &mut waiting {
            frame.delay = frame.delay.saturating_add(hundredths(shot.held));
        }
        shown = Some(shot.screen);
        Ok(())
    })?;
    waiting.iter().try_for_each(|frame| encoder.write_frame(frame)).map_err(cause)?;
    Ok(encoder.into_inner().map_err(cause)?.flush()?)
}

fn cause(error: EncodingError) -> io::Error {
    if let EncodingError::Io(error) = error { error } else { io::Error::other(error) }
}

fn hundredths(time: Duration) -> u16 {
    (time.as_secs_f64() * 100.0).round() as u16
}

fn pixels(cells: Size) -> (u16, u16) {
    (cells.width.saturating_mul(CELL_WIDTH as u16), cells.height.saturating_mul(CELL_HEIGHT as u16))
}

/// Nothing if the screen stayed the same.
fn frame(
    before: Option<&Buffer>,
    after: &Buffer,
    glyphs: &mut Glyphs,
    look: Look,
) -> Option<Frame<'static>> {
    let differs = |at: &Position| before.is_none_or(|before| before[*at] != after[*at]);
    let changed: Vec<Position> = after.area.positions().filter(differs).collect();
    let area = changed.iter().map(|at| Rect::new(at.x, at.y, 1, 1)).reduce(Rect::union)?;
    let (left, top) = pixels(Size::new(area.x, area.y));
    let (width, height) = pixels(area.as_size());
    let mut buffer = vec![TRANSPARENT; usize::from(width) * usize::from(height)];
    let mut palette = Palette::new(changed.iter().map(|&at| colours(&after[at], look)));
    for at in changed {
        let ramp = palette.ramp(colours(&after[at], look));
        let x = usize::from(at.x - area.x) * CELL_WIDTH;
        let rows = buffer.chunks_mut(width.into()).skip(usize::from(at.y - area.y) * CELL_HEIGHT);
        for (levels, row) in glyphs.of(&after[at]).iter().zip(rows) {
            row[x..x + CELL_WIDTH].copy_from_slice(&levels.map(|level| ramp[usize::from(level)]));
        }
    }
    Some(Frame {
        left,
        top,
        width,
        height,
        buffer: buffer.into(),
        palette: Some(palette.entries.concat()),
        transparent: Some(TRANSPARENT),
        dispose: DisposalMethod::Keep,
        ..Frame::default()
    })
}

/// The entries of a palette for each level of ink, from none to full.
type Ramp = [u8; FULL_INK as usize + 1];

/// The colours of one frame.
struct Palette {
    entries: Vec<[u8; 3]>,
    ramps: HashMap<(Colour, Colour), Ramp>,
}

impl Palette {
    /// The pure colours go in first, so that only the edges of letters can go short.
    fn new(pairs: impl Iterator<Item = (Colour, Colour)>) -> Self {
        let pure: std::collections::BTreeSet<Colour> =
            pairs.flat_map(<[Colour; 2]>::from).collect();
        let entries = [[0; 3]].into_iter().chain(pure.into_iter().map(rgb)).take(256).collect();
        Self { entries, ramps: HashMap::new() }
    }

    fn ramp(&mut self, (ink, ground): (Colour, Colour)) -> Ramp {
        *self.ramps.entry((ink, ground)).or_insert_with(|| {
            let ink = rgb(ink).map(f32::from);
            let ground = rgb(ground).map(f32::from);
            std::array::from_fn(|level| {
                let share = level as f32 / f32::from(FULL_INK);
                let mixed = |at: usize| (ground[at] + (ink[at] - ground[at]) * share).round() as u8;
                entry_for(std::array::from_fn(mixed), &mut self.entries)
            })
        })
    }
}

/// Adds the colour if there is room, and else takes the nearest.
fn entry_for(colour: [u8; 3], entries: &mut Vec<[u8; 3]>) -> u8 {
    if entries.len() < 256 && !entries[1..].contains(&colour) {
        entries.push(colour);
    }
    let distance = |entry: &[u8; 3]| -> u32 {
        entry.iter().zip(colour).map(|(have, want)| u32::from(have.abs_diff(want)).pow(2)).sum()
    };
    let numbered = (0..=u8::MAX).zip(entries.iter()).skip(1);
    numbered.min_by_key(|(_, entry)| distance(entry)).map_or(TRANSPARENT, |(index, _)| index)
}
