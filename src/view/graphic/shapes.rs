//! The shapes of a picture get their colours, line widths and arrowheads.

use super::{Colour, Element, Graphic, Placement, THIN, gaps};
use crate::scene::picture::{Dot, Point, Shade, Stroke, along};
use crate::scene::{Text, Tone};
use crate::view::shape::clip::encloses;
use crate::view::shape::{Formula, Frame, Shape};
use crate::view::theme::Palette;

const THICK: f64 = 0.3;
const SHAFT: f64 = 0.2;
const ARROWHEAD: f64 = 1.3;
const DOT: f64 = 0.42;

/// What a graphic is drawn for.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Medium {
    Screen,
    /// Large areas stay light, since a photocopier makes dark ones black.
    Paper,
}

struct Colouring {
    graphic: Graphic,
    palette: &'static Palette,
    medium: Medium,
    /// Lines leave gaps for these.
    labels: Vec<Frame>,
}

impl Graphic {
    pub fn of_shapes(
        shapes: &[Shape],
        frame: Frame,
        palette: &'static Palette,
        medium: Medium,
    ) -> Self {
        let labels = shapes.iter().filter_map(|shape| match shape {
            Shape::Label(frame, _) | Shape::Formula(frame, _) => Some(*frame),
            _ => None,
        });
        let graphic = Self::new(frame, palette.background);
        let mut colouring = Colouring { graphic, palette, medium, labels: labels.collect() };
        shapes.iter().for_each(|shape| colouring.add_shape(shape));
        let areas = colouring.graphic.elements.len();
        for shape in shapes {
            match shape {
                Shape::Label(frame, text) => {
                    let ground = colouring.ground(frame.centre(), areas);
                    colouring.add_text(*frame, text, ground);
                }
                Shape::Formula(frame, formula) => {
                    let ground = colouring.ground(frame.centre(), areas);
                    colouring.add_formula(*frame, formula, ground);
                }
                _ => {}
            }
        }
        colouring.graphic
    }
}

impl Colouring {
    fn add_shape(&mut self, shape: &Shape) {
        let palette = self.palette;
        match shape {
            Shape::Fill(frame, tone, shade) => self.add_tile(*frame, *tone, *shade),
            Shape::Patch(frame, tone, shade) => {
                self.graphic.add_block(*frame, palette.fill(*tone, *shade));
            }
            Shape::Highlight(frame, tone) => {
                let shade = if self.medium == Medium::Paper { Shade::Deep } else { Shade::Bright };
                self.add_tile(*frame, *tone, shade);
            }
            Shape::Hatch(frame, tone) => self.add_hatching(*frame, palette.ink(*tone)),
            Shape::Polygon(corners, tone, shade) => {
                let is_too_dark = self.medium == Medium::Paper && *shade == Shade::Bright;
                let fill = palette.fill(*tone, if is_too_dark { Shade::Solid } else { *shade });
                self.graphic.elements.push(Element::Polygon { corners: corners.clone(), fill });
            }
            Shape::Path(points, tone, stroke) => {
                let line = |points| Element::Line {
                    points,
                    colour: palette.ink(tone.unwrap_or(Tone::Faint)),
                    width: if *stroke == Stroke::Thick { THICK } else { THIN },
                    dashed: *stroke == Stroke::Dashed,
                };
                let stretches = gaps::outside(points, &self.labels);
                self.graphic.elements.extend(stretches.into_iter().map(line));
            }
            Shape::Arrow(from, to, tone) => self.add_arrow(*from, *to, palette.ink(*tone)),
            Shape::Strike(from, to, tone) => {
                let ground = self.ground(along(*from, *to, 0.5), self.graphic.elements.len());
                self.graphic.add_line(vec![*from, *to], palette.ink_on(*tone, ground), THIN);
            }
            // Beside a digit, a point of a lattice would read as a sign.
            Shape::Dot(point, _, Dot::Small)
                if self.labels.iter().any(|it| it.contains(*point)) => {}
            Shape::Dot(point, tone, dot) => self.add_dot(*point, palette.ink(*tone), *dot),
            Shape::Label(..) | Shape::Formula(..) => {}
        }
    }

    /// An edge keeps neighbouring tiles apart, also where colours cannot be told apart.
    fn add_tile(&mut self, frame: Frame, tone: Tone, shade: Shade) {
        let shortest = frame.width.min(frame.height);
        let shade = match (self.medium == Medium::Paper && shortest >= 4.0, shade) {
            (true, Shade::Bright) => Shade::Solid,
            (true, Shade::Solid) => Shade::Deep,
            _ => shade,
        };
        let edge = match (self.medium, shade) {
            (_, Shade::Pale) => self.palette.rule,
            (Medium::Paper, _) => self.palette.ink(tone),
            (Medium::Screen, _) => self.palette.background,
        };
        let fill = self.palette.fill(tone, shade);
        let edge = (shortest > 0.7).then_some(edge);
        self.graphic.elements.push(Element::Block { frame, fill, edge });
    }

    fn add_hatching(&mut self, frame: Frame, colour: Colour) {
        let Frame { x, y, width, height } = frame;
        for reach in (1..(width + height).min(1000.0) as u32).map(f64::from) {
            let across = reach.min(width);
            let down = reach.min(height);
            let ends = vec![(x + across, y + reach - across), (x + reach - down, y + down)];
            self.graphic.add_line(ends, colour, THIN);
        }
    }

    /// The tip is exactly at `to`. A short arrow has a smaller head.
    fn add_arrow(&mut self, from: Point, to: Point, fill: Colour) {
        let length = (to.0 - from.0).hypot(to.1 - from.1);
        let head = (0.6 * length).clamp(0.8, ARROWHEAD);
        let angle = (to.1 - from.1).atan2(to.0 - from.0);
        let behind = |turn: f64, distance: f64| {
            (to.0 - distance * (angle + turn).cos(), to.1 - distance * (angle + turn).sin())
        };
        if length > head {
            let shaft = [from, along(to, from, 0.7 * head / length)];
            for stretch in gaps::outside(&shaft, &self.labels) {
                self.graphic.add_line(stretch, fill, SHAFT);
            }
        }
        let corners = vec![to, behind(0.4, head), behind(0.0, 0.75 * head), behind(-0.4, head)];
        self.graphic.elements.push(Element::Polygon { corners, fill });
    }

    fn add_dot(&mut self, (x, y): Point, edge: Colour, dot: Dot) {
        let (radius, fill) = match dot {
            Dot::Small => (0.1, edge),
            Dot::Full => (DOT, edge),
            Dot::Hollow => (DOT, self.palette.background),
            Dot::Cross => {
                for rise in [DOT, -DOT] {
                    self.graphic.add_line(
                        vec![(x - DOT, y - rise), (x + DOT, y + rise)],
                        edge,
                        SHAFT,
                    );
                }
                return;
            }
        };
        self.graphic.elements.push(Element::Disc { centre: (x, y), radius, fill, edge });
    }

    /// The colour that the first `areas` elements leave at a point.
    fn ground(&self, point: Point, areas: usize) -> Colour {
        let fill = |element: &Element| match element {
            Element::Block { frame, fill, .. } => frame.contains(point).then_some(*fill),
            Element::Polygon { corners, fill } => encloses(corners, point).then_some(*fill),
            _ => None,
        };
        self.graphic.elements[..areas]
            .iter()
            .rev()
            .find_map(fill)
            .unwrap_or(self.palette.background)
    }

    fn add_text(&mut self, frame: Frame, text: &Text, ground: Colour) {
        let mut at = Placement { scale: frame.height / 2.0, shift: (frame.x, frame.y) };
        for piece in text.pieces() {
            let colour = self.palette.ink_on(piece.style.tone, ground);
            let width = self.graphic.add_letters(at, &piece.content.written(), colour, piece.style);
            at.shift.0 += at.scale * width;
        }
    }

    fn add_formula(&mut self, frame: Frame, formula: &Formula, ground: Colour) {
        let at = Placement::fitting(formula.frame(), frame);
        for (place, text) in &formula.texts {
            self.add_text(at.frame(*place), text, ground);
        }
        for (points, tone) in &formula.lines {
            let points = points.iter().map(|point| at.point(*point)).collect();
            self.graphic.add_line(points, self.palette.ink_on(*tone, ground), THIN * at.scale);
        }
    }
}
