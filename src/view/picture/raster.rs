//! Shapes become cells. Areas and slanted lines are half-block pixels; upright and level lines are
//! box-drawing characters. Without colour, areas are outlined or shaded.

use std::f64::consts::FRAC_PI_4;

use ratatui::layout::{Position, Rect};

use super::canvas::is_outlined;
use super::{Drawing, Frame, Shape};
use crate::scene::Tone;
use crate::scene::picture::{Dot, Point, Shade, Stroke};
use crate::view::theme::Palette;
use crate::view::{Pen, Target};

const UP: u8 = 1;
const RIGHT: u8 = 2;
const DOWN: u8 = 4;
const LEFT: u8 = 8;

/// The box-drawing character for each set of arms.
const JOINTS: [char; 16] =
    ['·', '│', '─', '└', '│', '│', '┌', '├', '─', '┘', '─', '┴', '┐', '┤', '┬', '┼'];

#[derive(Clone, Copy, Default)]
struct Cell {
    /// The fill of the upper and lower pixel.
    ground: [Option<(Tone, Shade)>; 2],
    /// Slanted lines in the upper and lower pixel.
    ink: [Option<Option<Tone>>; 2],
    arms: u8,
    glyph: Option<(char, Option<Tone>)>,
}

struct Raster {
    cells: Vec<Cell>,
    columns: i64,
    rows: i64,
    palette: Option<&'static Palette>,
}

pub fn paint(pen: &mut Pen, area: Rect, drawing: Drawing) {
    let cells = vec![Cell::default(); area.area() as usize];
    let mut raster = Raster {
        cells,
        columns: area.width.into(),
        rows: area.height.into(),
        palette: pen.look.palette(),
    };
    drawing.shapes.iter().for_each(|shape| raster.add(shape));
    for (position, cell) in area.positions().zip(&raster.cells) {
        raster.show(pen, position, cell);
    }
    let on_screen = |frame: &Frame| {
        let x = area.x.saturating_add(frame.x as u16);
        let y = area.y.saturating_add((frame.y / 2.0) as u16);
        Rect::new(x, y, frame.width.ceil() as u16, (frame.height / 2.0).ceil() as u16)
            .intersection(area)
    };
    for shape in &drawing.shapes {
        let Shape::Label(frame, text) = shape else { continue };
        let room = on_screen(frame);
        for position in room.positions() {
            let ground = raster
                .cell((position.x - area.x).into(), (position.y - area.y).into())
                .map(|cell| cell.ground);
            pen.glyph(position, ' ', None, ground.and_then(|ground| raster.behind_glyph(ground)));
        }
        pen.write(room, text);
    }
    for shape in drawing.shapes.iter().filter(|_| raster.palette.is_none()) {
        if let Shape::Highlight(frame, _) = shape {
            pen.reverse(on_screen(frame));
        }
    }
    pen.drawn
        .targets
        .extend(drawing.spots.iter().map(|(frame, spot)| (on_screen(frame), Target::Spot(*spot))));
    pen.drawn.field = pen.drawn.field.or(drawing.field);
    pen.drawn.clipped.extend(drawing.clipped);
}

impl Raster {
    fn add(&mut self, shape: &Shape) {
        match shape {
            Shape::Fill(frame, _, shade) if self.palette.is_none() && is_outlined(*frame) => {
                self.outline(*frame, *shade);
            }
            Shape::Fill(frame, tone, shade) => self.fill(*frame, (*tone, *shade)),
            Shape::Highlight(..) if self.palette.is_none() => {}
            Shape::Highlight(frame, tone) => self.fill(*frame, (*tone, Shade::Bright)),
            Shape::Hatch(frame, tone) => {
                for row in self.span(frame.y / 2.0, frame.bottom() / 2.0, self.rows) {
                    self.span(frame.x, frame.right(), self.columns)
                        .for_each(|column| self.glyph(column, row, '░', Some(*tone)));
                }
            }
            Shape::Polygon(corners, tone, shade) => self.polygon(corners, (*tone, *shade)),
            Shape::Path(points, tone, stroke) => self.path(points, *tone, *stroke),
            Shape::Arrow(from, to, tone) => {
                self.path(&[*from, *to], Some(*tone), Stroke::Thin);
                let eighth =
                    ((to.1 - from.1).atan2(to.0 - from.0) / FRAC_PI_4).round().rem_euclid(8.0);
                let (column, row) = cell_of(*to);
                self.glyph(
                    column,
                    row,
                    ['▶', '↘', '▼', '↙', '◀', '↖', '▲', '↗'][eighth as usize % 8],
                    Some(*tone),
                );
            }
            Shape::Dot(point, tone, dot) => {
                let letter = match dot {
                    Dot::Small => '·',
                    Dot::Hollow => '○',
                    Dot::Full => '●',
                    Dot::Cross => '×',
                };
                let (column, row) = cell_of(*point);
                self.glyph(column, row, letter, Some(*tone));
            }
            Shape::Label(..) => {}
        }
    }

    fn cell(&mut self, column: i64, row: i64) -> Option<&mut Cell> {
        let inside = (0..self.columns).contains(&column) && (0..self.rows).contains(&row);
        inside.then(|| &mut self.cells[(row * self.columns + column) as usize])
    }

    fn span(&self, from: f64, to: f64, limit: i64) -> std::ops::Range<i64> {
        (from.round() as i64).max(0)..(to.round() as i64).min(limit)
    }

    fn glyph(&mut self, column: i64, row: i64, letter: char, tone: Option<Tone>) {
        if let Some(cell) = self.cell(column, row) {
            cell.glyph = Some((letter, tone));
        }
    }

    fn fill(&mut self, frame: Frame, paint: (Tone, Shade)) {
        for y in self.span(frame.y, frame.bottom(), 2 * self.rows) {
            self.fill_stretch(y, frame.x, frame.right(), paint);
        }
    }

    /// A row of pixels enters the polygon at one crossing of an edge and leaves it at the next.
    fn polygon(&mut self, corners: &[Point], paint: (Tone, Shade)) {
        for y in 0..2 * self.rows {
            for [from, to] in crossings(corners, y as f64 + 0.5).as_chunks().0 {
                self.fill_stretch(y, *from, *to, paint);
            }
        }
    }

    fn fill_stretch(&mut self, y: i64, from: f64, to: f64, paint: (Tone, Shade)) {
        for x in self.span(from, to, self.columns) {
            if let Some(cell) = self.cell(x, y / 2) {
                cell.ground[(y % 2) as usize] = Some(paint);
            }
        }
    }

    /// Neighbours share their border, so a row of squares keeps its proportions.
    fn outline(&mut self, frame: Frame, shade: Shade) {
        let snap = |(x, y): Point| (x.round().min(self.columns as f64 - 1.0), (y - 0.5).max(0.0));
        let corners: Vec<Point> = frame.outline().into_iter().map(snap).collect();
        let (left, top) = cell_of(corners[0]);
        let (right, bottom) = cell_of(corners[2]);
        for row in top.max(0)..=bottom.min(self.rows) {
            for column in left.max(0)..=right {
                let inside = left < column && column < right && top < row && row < bottom;
                if let Some(cell) = self.cell(column, row).filter(|_| inside) {
                    *cell = Cell {
                        glyph: (shade == Shade::Bright).then_some(('░', None)),
                        ..Cell::default()
                    };
                }
            }
        }
        self.path(&corners, None, if shade == Shade::Pale { Stroke::Dashed } else { Stroke::Thin });
    }

    fn path(&mut self, points: &[Point], tone: Option<Tone>, stroke: Stroke) {
        let square = points
            .windows(2)
            .all(|ends| (ends[0].0 - ends[1].0).abs().min((ends[0].1 - ends[1].1).abs()) < 1e-6);
        for ends in points.windows(2) {
            match square {
                true => self.rule(ends[0], ends[1], tone, stroke),
                false => self.slant(ends[0], ends[1], tone, stroke),
            }
        }
    }

    fn rule(&mut self, from: Point, to: Point, tone: Option<Tone>, stroke: Stroke) {
        let level = (from.1 - to.1).abs() < (from.0 - to.0).abs();
        let first = cell_of(from).min(cell_of(to));
        let last = cell_of(from).max(cell_of(to));
        let (back, on) = if level { (LEFT, RIGHT) } else { (UP, DOWN) };
        for column in first.0.max(0)..=last.0.min(self.columns) {
            for row in first.1.max(0)..=last.1.min(self.rows) {
                let Some(cell) = self.cell(column, row) else { continue };
                let was_solid = matches!(cell.glyph, Some(('─' | '│', _)));
                let lone = first == last && !level;
                cell.arms |= if (column, row) != first || lone { back } else { 0 };
                cell.arms |= if (column, row) != last || first == last { on } else { 0 };
                let letter = match (JOINTS[usize::from(cell.arms)], stroke) {
                    ('─', Stroke::Dashed) if !was_solid => '╌',
                    ('│', Stroke::Dashed) if !was_solid => '╎',
                    (_, Stroke::Thick) if level => '━',
                    (_, Stroke::Thick) => '┃',
                    (joint, _) => joint,
                };
                cell.glyph = Some((letter, tone));
            }
        }
    }

    fn slant(&mut self, from: Point, to: Point, tone: Option<Tone>, stroke: Stroke) {
        let steps = (to.0 - from.0).abs().max((to.1 - from.1).abs()).ceil().clamp(1.0, 4096.0);
        for step in (0..=steps as usize).step_by(if stroke == Stroke::Dashed { 2 } else { 1 }) {
            let along =
                |from: f64, to: f64| super::between(from, to, step as f64 / steps).floor() as i64;
            let x = along(from.0, to.0);
            let y = along(from.1, to.1);
            if let Some(cell) = self.cell(x, y.div_euclid(2)) {
                cell.ink[y.rem_euclid(2) as usize] = Some(tone);
                cell.glyph = None;
            }
        }
    }

    fn behind_glyph(&self, [upper, lower]: [Option<(Tone, Shade)>; 2]) -> Option<u8> {
        let (tone, shade) = lower.and(upper)?;
        Some(self.palette?.fill(tone, shade))
    }

    fn show(&self, pen: &mut Pen, position: Position, cell: &Cell) {
        let ink = |tone: Option<Tone>| {
            self.palette.map(|palette| tone.map_or(palette.rule, |tone| palette.ink(tone)))
        };
        let behind = self.behind_glyph(cell.ground);
        if let Some((letter, tone)) = cell.glyph {
            return pen.glyph(position, letter, ink(tone), behind);
        }
        let Some(palette) = self.palette.filter(|_| !pen.look.ascii) else {
            let (letter, tone) = match (cell.ink, cell.ground[0]) {
                ([Some(tone), Some(_)], _) => ('█', tone),
                ([Some(tone), None], _) => ('▀', tone),
                ([None, Some(tone)], _) => ('▄', tone),
                (_, Some((_, shade))) if self.palette.is_none() => {
                    (['░', '▒', '▓', '█'][shade as usize], None)
                }
                _ => (' ', None),
            };
            return pen.glyph(position, letter, ink(tone), self.behind_glyph([cell.ground[0]; 2]));
        };
        let colour = |half: usize| {
            cell.ink[half]
                .and_then(ink)
                .or(cell.ground[half].map(|(tone, shade)| palette.fill(tone, shade)))
        };
        match (colour(0), colour(1)) {
            (None, None) => {}
            (upper, lower) if upper == lower => pen.glyph(position, ' ', None, upper),
            (upper, None) => pen.glyph(position, '▀', upper, None),
            (upper, lower) => pen.glyph(position, '▄', lower, upper),
        }
    }
}

fn cell_of((x, y): Point) -> (i64, i64) {
    (x.floor() as i64, (y / 2.0).floor() as i64)
}

/// Where the edges pass the height `y`, from left to right.
fn crossings(corners: &[Point], y: f64) -> Vec<f64> {
    let edges = corners.iter().zip(corners.iter().cycle().skip(1));
    let mut places: Vec<f64> = edges
        .filter(|(from, to)| (from.1 > y) != (to.1 > y))
        .map(|(from, to)| from.0 + (to.0 - from.0) * (y - from.1) / (to.1 - from.1))
        .collect();
    places.sort_by(f64::total_cmp);
    places
}
