//! The one painter of pixels: for the terminal's images, for PNG, and for the frames of a GIF.

mod font;
mod indexed;

use font::Font;
pub use font::has_glyph;
pub use indexed::Indexed;
use ratatui::layout::Size;
use tiny_skia::{
    Color, FillRule, LineCap, LineJoin, Paint, Path, PathBuilder, Pixmap, Stroke, StrokeDash,
    Transform,
};

use super::graphic::{Colour, DASH, Element, Graphic, Placement, THIN};
use super::shape::Frame;
use super::theme::rgb;
use crate::scene::picture::Point;

/// Red, green, blue, and an alpha that is always full.
pub type Pixel = [u8; 4];

#[derive(Clone, PartialEq)]
pub struct Image {
    pixmap: Pixmap,
    /// The colours that were painted with, which a palette must keep exactly.
    colours: Vec<Colour>,
}

/// It remembers the letters that it has drawn.
#[derive(Default)]
pub struct Painter {
    font: Font,
}

impl Painter {
    /// The graphic is as large as fits, on its background.
    pub fn paint(&mut self, graphic: &Graphic, size: Size) -> Image {
        let pixmap = Pixmap::new(size.width.max(1).into(), size.height.max(1).into());
        let pixmap = pixmap.expect("sides of 16 bits that are not 0");
        let mut image = Image { pixmap, colours: graphic.colours() };
        image.pixels_mut().fill(pixel(graphic.background));
        let whole = Frame::new(0.0, 0.0, size.width.into(), size.height.into());
        let placement = Placement::fitting(graphic.frame, whole);
        for element in &graphic.elements {
            self.draw(&mut image, element.placed(placement), placement.scale);
        }
        image
    }

    /// The element is measured in pixels, of which `unit` make the width of a cell.
    fn draw(&mut self, image: &mut Image, element: Element, unit: f64) {
        match element {
            Element::Block { frame, fill, edge: None } => image.fill_block(frame, fill),
            Element::Block { frame, fill, edge: Some(edge) } => {
                let width = (THIN * unit).round().max(1.0);
                image.fill_block(frame.widened(width / 2.0), edge);
                image.fill_block(frame.widened(-width / 2.0), fill);
            }
            Element::Polygon { corners, fill } => image.fill(path(&corners), fill),
            Element::Line { points, colour, width, dashed } => {
                let dashes = DASH.map(|length| (length * unit) as f32);
                let dash = dashed.then(|| StrokeDash::new(dashes.into(), 0.0)).flatten();
                image.draw_line(&points, colour, width, dash);
            }
            Element::Disc { centre: (x, y), radius, fill, edge } => {
                let disc =
                    |radius: f64| PathBuilder::from_circle(x as f32, y as f32, radius as f32);
                image.fill(disc(radius + THIN * unit / 2.0), edge);
                if fill != edge {
                    image.fill(disc(radius - THIN * unit / 2.0), fill);
                }
            }
            Element::Letters { frame, letters, colour, bold } => {
                self.font.write(image, frame, &letters, colour, bold);
            }
        }
    }
}

impl Image {
    pub fn width(&self) -> usize {
        self.pixmap.width() as usize
    }

    pub fn height(&self) -> usize {
        self.pixmap.height() as usize
    }

    /// Row by row, from the top.
    pub fn pixels(&self) -> &[Pixel] {
        self.pixmap.data().as_chunks().0
    }

    fn pixels_mut(&mut self) -> &mut [Pixel] {
        self.pixmap.data_mut().as_chunks_mut().0
    }

    /// Its sides lie between pixels, so that they are crisp and neighbours meet without a seam.
    fn fill_block(&mut self, frame: Frame, colour: Colour) {
        let span = |from: f64, to: f64, limit: usize| {
            let first = (from.round() as usize).min(limit);
            first..(to.round() as usize).max(first + 1).min(limit)
        };
        let width = self.width();
        let columns = span(frame.x, frame.right(), width);
        for row in span(frame.y, frame.bottom(), self.height()) {
            self.pixels_mut()[row * width..][columns.clone()].fill(pixel(colour));
        }
    }

    /// A shape without extent has no path.
    fn fill(&mut self, path: Option<Path>, colour: Colour) {
        if let Some(path) = path {
            let rule = FillRule::EvenOdd;
            self.pixmap.fill_path(&path, &paint(colour), rule, Transform::identity(), None);
        }
    }

    fn draw_line(
        &mut self,
        points: &[Point],
        colour: Colour,
        width: f64,
        dash: Option<StrokeDash>,
    ) {
        let is_square = |ends: &[Point]| ends[0].0 == ends[1].0 || ends[0].1 == ends[1].1;
        let mut width = width.max(1.0);
        let mut points = points.to_vec();
        // A level or upright line between two rows of pixels would be a grey smear.
        if points.windows(2).all(is_square) {
            width = width.round();
            let snap = |at: f64| (at - width / 2.0).round() + width / 2.0;
            points.iter_mut().for_each(|point| *point = (snap(point.0), snap(point.1)));
        }
        let stroke = Stroke {
            width: width as f32,
            line_cap: if dash.is_some() { LineCap::Butt } else { LineCap::Round },
            line_join: LineJoin::Round,
            dash,
            ..Stroke::default()
        };
        if let Some(path) = path(&points) {
            self.pixmap.stroke_path(&path, &paint(colour), &stroke, Transform::identity(), None);
        }
    }
}

fn pixel(colour: Colour) -> Pixel {
    let [red, green, blue] = rgb(colour);
    [red, green, blue, u8::MAX]
}

fn paint(colour: Colour) -> Paint<'static> {
    let [red, green, blue, alpha] = pixel(colour);
    let mut paint = Paint::default();
    paint.set_color(Color::from_rgba8(red, green, blue, alpha));
    paint
}

fn path(points: &[Point]) -> Option<Path> {
    let ((x, y), rest) = points.split_first()?;
    let mut builder = PathBuilder::new();
    builder.move_to(*x as f32, *y as f32);
    rest.iter().for_each(|(x, y)| builder.line_to(*x as f32, *y as f32));
    builder.finish()
}

#[cfg(test)]
mod tests {
    use super::*;

    const BLACK: Colour = 16;
    const WHITE: Colour = 231;

    fn painted(element: Element, size: Size) -> Image {
        let mut graphic = Graphic::new(Frame::new(0.0, 0.0, 10.0, 10.0), BLACK);
        graphic.elements.push(element);
        Painter::default().paint(&graphic, size)
    }

    #[test]
    fn a_disc_is_round_and_smooth_in_an_image_of_any_shape() {
        let disc = Element::Disc { centre: (5.0, 5.0), radius: 4.0, fill: WHITE, edge: WHITE };
        let image = painted(disc, Size::new(300, 100));
        let is_lit = |x: usize, y: usize| image.pixels()[y * 300 + x][0] > 127;
        let across = (0..300).filter(|&x| is_lit(x, 50)).count();
        let down = (0..100).filter(|&y| is_lit(150, y)).count();
        assert_eq!((across, down), (82, 82));
        assert!(image.pixels().iter().any(|pixel| (64..192).contains(&pixel[0])));
    }

    #[test]
    fn what_lies_outside_is_cut_off() {
        let frame = Frame::new(-50.0, 9.0, 1e9, 1e9);
        let image = painted(Element::Block { frame, fill: WHITE, edge: None }, Size::new(10, 10));
        assert_eq!(image.pixels().iter().filter(|it| **it == pixel(WHITE)).count(), 10);
        let frame = Frame::new(-3.0, -1.0, 20.0, 8.0);
        let letters =
            Element::Letters { frame, letters: "8g8g8".into(), colour: WHITE, bold: true };
        assert!(painted(letters, Size::new(40, 40)).pixels().contains(&pixel(WHITE)));
    }
}
