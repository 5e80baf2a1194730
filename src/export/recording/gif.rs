//! An animated GIF. A frame covers only the rectangle that changed, and is transparent inside it
//! wherever a pixel stayed the same.

use std::io::{self, Write};
use std::time::Duration;

use gif::{DisposalMethod, Encoder, EncodingError, Frame, Repeat};

use super::camera::Camera;
use super::film::Film;
use crate::course::Course;
use crate::export::selection::Limit;
use crate::export::{Failure, Options};
use crate::view::pixels::{Image, Indexed, Painter};

/// Pixels for the width of a cell.
const UNIT: f64 = 12.0;
/// With the transparent one, they fill a palette of seven bits.
const COLOURS: usize = 127;

pub fn write(course: &Course, options: &Options, out: &mut dyn Write) -> Result<(), Failure> {
    let camera = Camera::for_graphics(options);
    let film = Film::plan(course, Limit::GIF, &camera)?;
    let size = camera.pixels(UNIT);
    let mut encoder = Encoder::new(out, size.width, size.height, &[]).map_err(cause)?;
    encoder.set_repeat(Repeat::Infinite).map_err(cause)?;
    let mut painter = Painter::default();
    let mut shown = None;
    // A frame waits here until the screen changes, since only then is its delay known.
    let mut waiting = None::<Frame>;
    film.shoot(&mut |shot| {
        let image = painter.paint(&camera.develop(&shot.photo), size);
        if let Some(frame) = frame(shown.as_ref(), &image)
            && let Some(done) = waiting.replace(frame)
        {
            encoder.write_frame(&done).map_err(cause)?;
        }
        if let Some(frame) = &mut waiting {
            frame.delay = frame.delay.saturating_add(hundredths(shot.held));
        }
        shown = Some(image);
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

/// Nothing if the image stayed the same.
fn frame(before: Option<&Image>, after: &Image) -> Option<Frame<'static>> {
    let width = after.width();
    let stays = |places: std::ops::Range<usize>| {
        before.is_some_and(|before| before.pixels()[places.clone()] == after.pixels()[places])
    };
    let changes = |y: usize, x: usize| !stays(y * width + x..y * width + x + 1);
    let rows: Vec<usize> =
        (0..after.height()).filter(|y| !stays(y * width..(y + 1) * width)).collect();
    let top = *rows.first()?;
    let height = rows.last()? + 1 - top;
    let left = (0..width).find(|&x| rows.iter().any(|&y| changes(y, x)))?;
    let right = (0..width).rfind(|&x| rows.iter().any(|&y| changes(y, x)))? + 1;

    let indexed = Indexed::new(after, COLOURS);
    let transparent = indexed.palette.len() as u8;
    let mut buffer = vec![transparent; (right - left) * height];
    for &y in &rows {
        for x in (left..right).filter(|&x| changes(y, x)) {
            buffer[(y - top) * (right - left) + x - left] = indexed.indices[y * width + x];
        }
    }
    Some(Frame {
        left: left as u16,
        top: top as u16,
        width: (right - left) as u16,
        height: height as u16,
        buffer: buffer.into(),
        palette: Some([indexed.palette.concat(), vec![0; 3]].concat()),
        transparent: Some(transparent),
        dispose: DisposalMethod::Keep,
        ..Frame::default()
    })
}
