//! Shapes become cells. Areas and slanted lines are made of quarter blocks; upright and level lines
//! are box-drawing characters. Without colour, areas are outlined or shaded.

use std::f64::consts::FRAC_PI_4;

use ratatui::layout::{Position, Rect};

use super::canvas::is_outlined;
use super::clip::crossings;
use super::slant::{self, Trace};
use super::{Drawing, Frame, Shape};
use crate::scene::Tone;
use crate::scene::picture::{Dot, Point, Shade, Stroke};
use crate::view::Pen;
use crate::view::quadrants::QUADRANTS;
use crate::view::theme::Palette;

const UP: u8 = 1;
const RIGHT: u8 = 2;
const DOWN: u8 = 4;
const LEFT: u8 = 8;

/// The box-drawing character for each set of arms.
const JOINTS: [char; 16] =
    ['·', '│', '─', '└', '│', '│', '┌', '├', '─', '┘', '─', '┴', '┐', '┤', '┬', '┼'];

#[derive(Clone, Copy, Default)]
struct Cell {
    /// The fill of each quarter, in the order of [`QUADRANTS`].
    ground: [Option<(Tone, Shade)>; 4],
    /// The quarters that slanted lines run through, and the tone of the latest.
    inked: usize,
    ink: Option<Tone>,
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
    // A line would hide the point that it starts from.
    let is_mark = |shape: &&Shape| matches!(shape, Shape::Dot(_, _, dot) if *dot != Dot::Small);
    let (marks, others): (Vec<_>, Vec<_>) = drawing.shapes.iter().partition(is_mark);
    others.into_iter().chain(marks).for_each(|shape| raster.add(shape));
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
    drawing.report(&mut pen.drawn, on_screen);
}

impl Raster {
    fn add(&mut self, shape: &Shape) {
        match shape {
            Shape::Fill(frame, _, shade) if self.palette.is_none() && is_outlined(*frame) => {
                self.outline(*frame, *shade);
            }
            Shape::Fill(frame, tone, shade) | Shape::Patch(frame, tone, shade) => {
                self.fill(*frame, (*tone, *shade))
            }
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
                    ['▶', '◢', '▼', '◣', '◀', '◤', '▲', '◥'][eighth as usize % 8],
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
            Shape::Label(..) | Shape::Formula(..) | Shape::Strike(..) => {}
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
            self.fill_stretch(y, frame.x.round(), frame.right().round(), paint);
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
        for x in self.span(2.0 * from, 2.0 * to, 2 * self.columns) {
            if let Some(cell) = self.cell(x / 2, y / 2) {
                cell.ground[quarter(x, y)] = Some(paint);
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
        if square {
            return points.windows(2).for_each(|ends| self.rule(ends[0], ends[1], tone, stroke));
        }
        for (point, trace) in slant::traces(points, stroke) {
            let (column, row) = cell_of(point);
            match (trace, self.cell(column, row)) {
                (Trace::Letter(letter), Some(cell)) => cell.glyph = Some((letter, tone)),
                (Trace::Quarter, Some(cell)) => {
                    cell.inked |= 1 << quarter((2.0 * point.0) as i64, point.1 as i64);
                    cell.ink = tone;
                    cell.glyph = None;
                }
                (_, None) => {}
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

    /// The colour of most quarters, if more than half are filled.
    fn behind_glyph(&self, ground: [Option<(Tone, Shade)>; 4]) -> Option<u8> {
        let (tone, shade) = (ground.iter().flatten().count() > 2).then(|| commonest(ground))??;
        Some(self.palette?.fill(tone, shade))
    }

    fn show(&self, pen: &mut Pen, position: Position, cell: &Cell) {
        let line = (cell.inked != 0).then(|| (QUADRANTS[cell.inked], cell.ink));
        if let Some((letter, tone)) = cell.glyph.or(line) {
            let ink = self.palette.zip(tone).map(|(palette, tone)| palette.ink(tone));
            return pen.glyph(position, letter, ink, self.behind_glyph(cell.ground));
        }
        if cell.ground == [None; 4] {
            return;
        }
        let Some(palette) = self.palette else {
            let shading = |(_, shade)| ['░', '▒', '▓', '█'][shade as usize];
            return pen.glyph(position, cell.ground[0].map_or(' ', shading), None, None);
        };
        let colours =
            cell.ground.map(|it| it.map_or(palette.background, |it| palette.fill(it.0, it.1)));
        // A cell has two colours, so a third goes with the ground, unless that would leave a hole.
        let ground = commonest(colours);
        let other =
            colours.into_iter().find(|colour| *colour != ground).filter(|_| !pen.look.ascii);
        let fills_hole =
            |colour| other.is_some() && ground == palette.background && colour != ground;
        let quarters = (0..4).filter(|&at| Some(colours[at]) == other || fills_hole(colours[at]));
        let letter = QUADRANTS[quarters.map(|quarter| 1 << quarter).sum::<usize>()];
        pen.glyph(position, letter, other, Some(ground));
    }
}

/// Of equally common ones, the first.
fn commonest<T: Copy + PartialEq>(quarters: [T; 4]) -> T {
    if quarters.iter().all(|quarter| *quarter == quarters[0]) {
        return quarters[0];
    }
    let count = |one: &T| quarters.iter().filter(|other| *other == one).count();
    quarters.into_iter().rev().max_by_key(count).expect("there are four")
}

/// Which quarter of its cell a place is, that is counted in half columns and half rows.
fn quarter(x: i64, y: i64) -> usize {
    (x % 2 + 2 * (y % 2)) as usize
}

fn cell_of((x, y): Point) -> (i64, i64) {
    (x.floor() as i64, (y / 2.0).floor() as i64)
}
