//! Slanted lines and curves in cells, as thin as common fonts allow.

use crate::scene::picture::{Point, Stroke, along};

/// A line that is less steep than this can be made of level strokes.
const SHALLOW: f64 = 0.45;
/// For the top, the middle and the bottom of a cell.
const STROKES: [char; 3] = ['▔', '─', '▁'];
const DOTS: [char; 3] = ['˙', '·', '.'];
/// No screen is crossed in more.
const MOST_STEPS: usize = 4096;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Trace {
    /// The quarter of a cell that the point lies in.
    Quarter,
    Letter(char),
}

/// What a path leaves in the cells that it crosses. A dashed one is dotted.
pub fn traces(path: &[Point], stroke: Stroke) -> Vec<(Point, Trace)> {
    let mut traces = Vec::new();
    for (&from, &to) in path.iter().zip(path.iter().skip(1)) {
        let is_shallow = (to.1 - from.1).abs() < SHALLOW * (to.0 - from.0).abs();
        let letters =
            if stroke == Stroke::Dashed { Some(DOTS) } else { is_shallow.then_some(STROKES) };
        let trace = |(_, y): Point| match letters {
            Some(letters) => Trace::Letter(letters[(y.rem_euclid(2.0) * 1.5) as usize % 3]),
            None => Trace::Quarter,
        };
        let row_height = if letters.is_some() { 2.0 } else { 1.0 };
        traces.extend(samples(from, to, row_height).map(|point| (point, trace(point))));
    }
    traces
}

/// A point in the middle of each column, or of each row where the line is steep.
fn samples(from: Point, to: Point, row_height: f64) -> impl Iterator<Item = Point> {
    let rows = [from.1 / row_height, to.1 / row_height];
    let is_steep = (rows[1] - rows[0]).abs() > (to.0 - from.0).abs();
    let [start, end] = if is_steep { rows } else { [from.0, to.0] };
    let places = start.min(end).round() as i64..start.max(end).round() as i64;
    places
        .take(MOST_STEPS)
        .map(move |place| along(from, to, (place as f64 + 0.5 - start) / (end - start)))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_shallow_line_descends_through_the_heights_of_a_cell() {
        let letters = traces(&[(0.0, 0.0), (6.0, 2.0)], Stroke::Thin).into_iter().map(|it| it.1);
        assert!(letters.eq("▔▔──▁▁".chars().map(Trace::Letter)));
    }

    #[test]
    fn a_steep_line_has_one_quarter_in_each_half_row() {
        let rows =
            traces(&[(1.0, 6.0), (0.0, 0.0)], Stroke::Thick).into_iter().map(|it| it.0.1 as u8);
        assert!(rows.eq(0..6));
    }
}
