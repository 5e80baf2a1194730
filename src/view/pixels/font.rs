//! Letters as pixels, from the embedded DejaVu Sans Mono.

use std::collections::HashMap;
use std::sync::LazyLock;

use tiny_skia::{FillRule, Mask, PathBuilder, Transform};
use ttf_parser::{Face, OutlineBuilder};
use unicode_width::UnicodeWidthChar;

use super::{Image, pixel};
use crate::view::graphic::{BASELINE, Colour};
use crate::view::shape::Frame;

/// The size of the font at which a character is as wide as a cell.
const SIZE_PER_CELL: f32 = 1.66;
/// Sizes and horizontal places are rounded to this part of a pixel, so that glyphs are met again.
const FINENESS: f64 = 4.0;
/// A zoom meets ever new sizes, so the store is emptied when it has this many.
const MOST_GLYPHS: usize = 4000;

static REGULAR: LazyLock<Face> = LazyLock::new(|| face(dejavu::sans_mono::regular()));
static BOLD: LazyLock<Face> = LazyLock::new(|| face(dejavu::sans_mono::bold()));

fn face(bytes: &'static [u8]) -> Face<'static> {
    Face::parse(bytes, 0).expect("the embedded font is valid")
}

pub fn has_glyph(letter: char) -> bool {
    spelled(&letter.to_string()).chars().all(|letter| REGULAR.glyph_index(letter).is_some())
}

/// The font has no sign for "does not divide", but a stroke that goes over a bar.
fn spelled(text: &str) -> String {
    text.replace('∤', "|\u{338}")
}

#[derive(Default)]
pub struct Font {
    glyphs: HashMap<Key, Option<Glyph>>,
}

/// Lengths are in parts of a pixel.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
struct Key {
    letter: char,
    bold: bool,
    cell_width: u32,
    indent: u32,
}

struct Glyph {
    coverage: Mask,
    /// Of its top left corner, from the start of its baseline.
    offset: (i64, i64),
}

impl Font {
    pub fn write(
        &mut self,
        image: &mut Image,
        frame: Frame,
        text: &str,
        colour: Colour,
        bold: bool,
    ) {
        if self.glyphs.len() > MOST_GLYPHS {
            self.glyphs.clear();
        }
        let cell = frame.height / 2.0;
        let baseline = (frame.y + BASELINE * cell).round() as i64;
        let mut x = frame.x;
        let mut previous = x;
        for letter in spelled(text).chars() {
            let width = letter.width().unwrap_or(0);
            // An accent goes on the letter before it.
            let left = if width == 0 { previous } else { x };
            let key = Key {
                letter,
                bold,
                cell_width: (cell * FINENESS).round() as u32,
                indent: (left.rem_euclid(1.0) * FINENESS) as u32,
            };
            if let Some(glyph) = self.glyphs.entry(key).or_insert_with(|| Glyph::new(key)) {
                glyph.stamp(image, (left.floor() as i64, baseline), colour);
            }
            previous = left;
            x += cell * width as f64;
        }
    }
}

impl Glyph {
    /// A space has none. A letter that the font lacks is its empty box.
    fn new(key: Key) -> Option<Self> {
        let is_bold = key.bold && BOLD.glyph_index(key.letter).is_some();
        let face = if is_bold { &*BOLD } else { &*REGULAR };
        let mut outline = Outline(PathBuilder::new());
        face.outline_glyph(face.glyph_index(key.letter).unwrap_or_default(), &mut outline)?;
        let [cell_width, indent] =
            [key.cell_width, key.indent].map(|it| it as f32 / FINENESS as f32);
        let scale = cell_width * SIZE_PER_CELL / f32::from(face.units_per_em());
        let upright = Transform::from_scale(scale, -scale).post_translate(indent, 0.0);
        let path = outline.0.finish()?.transform(upright)?;
        let bounds = path.bounds();
        let left = bounds.left().floor();
        let top = bounds.top().floor();
        let width = (bounds.right() - left).ceil();
        let height = (bounds.bottom() - top).ceil();
        let mut coverage = Mask::new(width as u32, height as u32)?;
        coverage.fill_path(&path, FillRule::Winding, true, Transform::from_translate(-left, -top));
        Some(Self { coverage, offset: (left as i64, top as i64) })
    }

    fn stamp(&self, image: &mut Image, (x, y): (i64, i64), colour: Colour) {
        let width = image.width() as i64;
        let height = image.height() as i64;
        let ink = pixel(colour);
        let pixels = image.pixels_mut();
        let rows = self.coverage.data().chunks(self.coverage.width() as usize);
        for (y, row) in (y + self.offset.1..height).zip(rows).filter(|(y, _)| *y >= 0) {
            let covered =
                (x + self.offset.0..width).zip(row).filter(|(x, share)| *x >= 0 && **share > 0);
            for (x, &share) in covered {
                let ground = &mut pixels[(y * width + x) as usize];
                *ground =
                    std::array::from_fn(|channel| mixed(ground[channel], ink[channel], share));
            }
        }
    }
}

fn mixed(ground: u8, ink: u8, share: u8) -> u8 {
    let share = u32::from(share);
    ((u32::from(ground) * (255 - share) + u32::from(ink) * share + 127) / 255) as u8
}

struct Outline(PathBuilder);

impl OutlineBuilder for Outline {
    fn move_to(&mut self, x: f32, y: f32) {
        self.0.move_to(x, y);
    }

    fn line_to(&mut self, x: f32, y: f32) {
        self.0.line_to(x, y);
    }

    fn quad_to(&mut self, x1: f32, y1: f32, x: f32, y: f32) {
        self.0.quad_to(x1, y1, x, y);
    }

    fn curve_to(&mut self, x1: f32, y1: f32, x2: f32, y2: f32, x: f32, y: f32) {
        self.0.cubic_to(x1, y1, x2, y2, x, y);
    }

    fn close(&mut self) {
        self.0.close();
    }
}
