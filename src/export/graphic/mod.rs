//! A picture as coloured vector graphics, which SVG and TikZ only have to spell out.

pub mod blocks;
mod gaps;
mod room;

pub use room::{Room, WHOLE_GRID};
use unicode_width::UnicodeWidthChar;

use crate::i18n::{Language, say};
use crate::scene::picture::{Dot, Point, Shade, Stroke, Window};
use crate::scene::{Picture, Style, Text, ToText, Tone};
use crate::view::picture::{Frame, Shape, drawing};
use crate::view::theme::Palette;
use crate::view::{Look, Theme};

const THIN: f64 = 0.13;
const THICK: f64 = 0.3;
const MARGIN: f64 = 0.5;

/// One of the 256 colours that terminals share.
pub type Colour = u8;

/// Lengths are in widths of a character, whose cell is two high. y points down.
#[derive(Clone, Debug, PartialEq)]
pub enum Element {
    Block {
        frame: Frame,
        fill: Colour,
        edge: Option<Colour>,
    },
    Polygon {
        corners: Vec<Point>,
        fill: Colour,
    },
    Line {
        points: Vec<Point>,
        colour: Colour,
        width: f64,
        dashed: bool,
    },
    Disc {
        centre: Point,
        radius: f64,
        fill: Colour,
        edge: Colour,
    },
    /// A character a cell.
    Letters {
        frame: Frame,
        letters: String,
        colour: Colour,
        bold: bool,
    },
}

pub struct Graphic {
    pub frame: Frame,
    pub elements: Vec<Element>,
}

/// The colours that print.
pub fn paper() -> &'static Palette {
    Theme::Light.palette(false).expect("only the mono theme has no colours")
}

impl Graphic {
    pub fn of(picture: &Picture, lang: Language) -> Self {
        let room = Room::of(picture);
        let look = Look { lang, theme: Theme::Light, ..Look::default() };
        let frame = Frame::new(0.0, 0.0, room.size.width.into(), 2.0 * f64::from(room.size.height));
        let mut graphic = Self { frame, elements: Vec::new() };
        let shapes = drawing(picture, room.size, look, room.viewpoint).shapes;
        let labels = shapes.iter().filter_map(|shape| match shape {
            Shape::Label(frame, text) => Some((*frame, text)),
            _ => None,
        });
        let covered: Vec<Frame> = labels.clone().map(|(frame, _)| frame).collect();
        shapes.iter().for_each(|shape| graphic.add_shape(shape, &covered));
        let areas = graphic.elements.len();
        labels.for_each(|(frame, text)| graphic.add_label(frame, text, areas));
        if room.is_excerpt {
            let note =
                lang.translate(&say!("export-grid-excerpt", most = WHOLE_GRID).toned(Tone::Faint));
            let row = Frame { y: frame.bottom(), height: 2.0, ..frame };
            graphic.add_label(row.centred(note.width() as f64, 2.0), &note, 0);
            graphic.frame.height += 2.0;
        }
        graphic
    }

    /// Without the empty room around what is drawn.
    pub fn cropped(self) -> Self {
        let points: Vec<Point> = self.elements.iter().flat_map(Element::extent).collect();
        let span = |along: fn(&Point) -> f64, length: f64| {
            let low = points.iter().map(along).fold(length, f64::min).max(0.0);
            let high = points.iter().map(along).fold(low, f64::max).min(length);
            (low - MARGIN, high - low + 2.0 * MARGIN)
        };
        let (x, width) = span(|point| point.0, self.frame.width);
        let (y, height) = span(|point| point.1, self.frame.height);
        Self { frame: Frame { x, y, width, height }, ..self }
    }

    fn add_shape(&mut self, shape: &Shape, labels: &[Frame]) {
        let palette = paper();
        match shape {
            Shape::Fill(frame, tone, shade) => self.add_tile(*frame, *tone, *shade),
            Shape::Highlight(frame, tone) => self.add_tile(*frame, *tone, Shade::Deep),
            Shape::Hatch(frame, tone) => self.add_hatching(*frame, palette.ink(*tone)),
            Shape::Polygon(corners, tone, shade) => {
                let fill = palette
                    .fill(*tone, if *shade == Shade::Bright { Shade::Solid } else { *shade });
                self.elements.push(Element::Polygon { corners: corners.clone(), fill });
            }
            Shape::Path(points, tone, stroke) => {
                let line = |points| Element::Line {
                    points,
                    colour: palette.ink(tone.unwrap_or(Tone::Faint)),
                    width: if *stroke == Stroke::Thick { THICK } else { THIN },
                    dashed: *stroke == Stroke::Dashed,
                };
                self.elements.extend(gaps::outside(points, labels).into_iter().map(line));
            }
            Shape::Arrow(from, to, tone) => {
                self.add_line([*from, *to], palette.ink(*tone));
                self.add_tip(*to, (to.1 - from.1).atan2(to.0 - from.0), palette.ink(*tone));
            }
            Shape::Dot(point, tone, dot) => self.add_dot(*point, palette.ink(*tone), *dot),
            Shape::Label(..) => {}
        }
    }

    /// An edge keeps neighbouring tiles apart on a photocopy, where a large dark one would be black.
    fn add_tile(&mut self, frame: Frame, tone: Tone, shade: Shade) {
        let shortest = frame.width.min(frame.height);
        let shade = match shade {
            Shade::Bright if shortest >= 4.0 => Shade::Solid,
            Shade::Solid if shortest >= 4.0 => Shade::Deep,
            _ => shade,
        };
        let edge = if shade == Shade::Pale { paper().rule } else { paper().ink(tone) };
        let edge = (shortest > 2.0).then_some(edge);
        self.elements.push(Element::Block { frame, fill: paper().fill(tone, shade), edge });
    }

    fn add_line(&mut self, ends: [Point; 2], colour: Colour) {
        self.elements.push(Element::Line {
            points: ends.into(),
            colour,
            width: THIN,
            dashed: false,
        });
    }

    fn add_hatching(&mut self, frame: Frame, colour: Colour) {
        for reach in (1..(frame.width + frame.height).min(1000.0) as u32).map(f64::from) {
            let across = reach.min(frame.width);
            let down = reach.min(frame.height);
            let x = frame.x;
            let y = frame.y;
            self.add_line([(x + across, y + reach - across), (x + reach - down, y + down)], colour);
        }
    }

    fn add_tip(&mut self, (x, y): Point, angle: f64, fill: Colour) {
        let corner = |turn: f64, length: f64| {
            (x - length * (angle + turn).cos(), y - length * (angle + turn).sin())
        };
        let corners = vec![corner(0.0, -0.2), corner(0.45, 1.0), corner(-0.45, 1.0)];
        self.elements.push(Element::Polygon { corners, fill });
    }

    fn add_dot(&mut self, (x, y): Point, edge: Colour, dot: Dot) {
        let disc = |radius, fill| Element::Disc { centre: (x, y), radius, fill, edge };
        match dot {
            Dot::Small => self.elements.push(disc(0.12, edge)),
            Dot::Full => self.elements.push(disc(0.4, edge)),
            Dot::Hollow => self.elements.push(disc(0.4, paper().background)),
            Dot::Cross => [0.4, -0.4].into_iter().for_each(|rise| {
                self.add_line([(x - 0.4, y - rise), (x + 0.4, y + rise)], edge);
            }),
        }
    }

    /// The label is coloured to be read on the first `areas` elements.
    fn add_label(&mut self, frame: Frame, text: &Text, areas: usize) {
        let ground = self.elements[..areas].iter().rev().find_map(|element| match element {
            Element::Block { frame: block, fill, .. } if block.contains(frame.centre()) => {
                Some(*fill)
            }
            Element::Polygon { corners, fill } => {
                let Window { lower_left, upper_right } = Window::around(corners.clone(), 0.0);
                let (x, y) = frame.centre();
                let spans = (lower_left.0..upper_right.0).contains(&x)
                    && (lower_left.1..upper_right.1).contains(&y);
                // Near a polygon is not always on it, so one that calls for white letters does not count.
                (spans && paper().ink_on(Tone::Plain, *fill) != paper().background).then_some(*fill)
            }
            _ => None,
        });
        let mut x = frame.x;
        for piece in text.pieces() {
            let colour = paper().ink_on(piece.style.tone, ground.unwrap_or(paper().background));
            x = self.add_letters((x, frame.y), &piece.content.to_string(), colour, piece.style);
        }
    }

    /// Blocks, box lines and strikes become shapes, which no font can spoil. Returns the right end.
    pub fn add_letters(
        &mut self,
        (left, y): Point,
        text: &str,
        colour: Colour,
        style: Style,
    ) -> f64 {
        let mut x = left;
        let mut in_word = false;
        for letter in text.chars() {
            let width = letter.width().unwrap_or(0) as f64;
            let parts = blocks::parts(letter);
            if letter == ' ' || !parts.is_empty() {
            } else {
                match self.elements.last_mut() {
                    Some(Element::Letters { frame, letters, .. }) if in_word => {
                        frame.width += width;
                        letters.push(letter);
                    }
                    _ => self.elements.push(Element::Letters {
                        frame: Frame::new(x, y, width, 2.0),
                        letters: letter.to_string(),
                        colour,
                        bold: style.bold,
                    }),
                }
            }
            in_word = letter != ' ' && parts.is_empty();
            for part in parts {
                self.add_block(Frame { x: x + part.x, y: y + part.y, ..part }, colour);
            }
            x += width;
        }
        for line in blocks::text_lines(style.underlined, style.struck) {
            self.add_block(Frame { x: left, y: y + line.y, width: x - left, ..line }, colour);
        }
        x
    }

    /// A block that continues the one before joins it, so that no seam shows.
    pub fn add_block(&mut self, block: Frame, colour: Colour) {
        match self.elements.last_mut() {
            Some(Element::Block { frame, fill, edge: None })
                if (frame.y, frame.height, *fill) == (block.y, block.height, colour)
                    && (frame.x..=frame.right() + 1e-9).contains(&block.x) =>
            {
                frame.width = frame.width.max(block.right() - frame.x);
            }
            _ => self.elements.push(Element::Block { frame: block, fill: colour, edge: None }),
        }
    }
}

impl Element {
    fn extent(&self) -> Vec<Point> {
        match self {
            Self::Block { frame, .. } | Self::Letters { frame, .. } => frame.outline(),
            Self::Polygon { corners: points, .. } | Self::Line { points, .. } => points.clone(),
            Self::Disc { centre, .. } => vec![*centre],
        }
    }
}

/// Where letters stand in their cell.
pub const BASELINE: f64 = 1.5;

/// A length to two places, within what TeX can measure.
pub fn rounded(length: f64) -> f64 {
    if length.is_nan() { 0.0 } else { (length.clamp(-999.0, 999.0) * 100.0).round() / 100.0 + 0.0 }
}
