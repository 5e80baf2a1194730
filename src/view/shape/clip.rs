//! Cutting lines and polygons off at the edge of a frame.

use super::Frame;
use crate::scene::picture::{Point, along};

/// How far inside each of the four edges a point lies. Negative is outside.
fn depths(frame: Frame, (x, y): Point) -> [f64; 4] {
    [x - frame.x, frame.right() - 0.01 - x, y - frame.y, frame.bottom() - 0.01 - y]
}

pub fn segment(frame: Frame, from: Point, to: Point) -> Option<(Point, Point)> {
    let mut enters = 0.0_f64;
    let mut leaves = 1.0_f64;
    for (start, end) in depths(frame, from).into_iter().zip(depths(frame, to)) {
        if !(start - end).is_finite() {
            return None;
        }
        match (start >= 0.0, end >= 0.0) {
            (false, false) => return None,
            (false, true) => enters = enters.max(start / (start - end)),
            (true, false) => leaves = leaves.min(start / (start - end)),
            (true, true) => {}
        }
    }
    (enters <= leaves).then(|| (along(from, to, enters), along(from, to, leaves)))
}

/// The stretches of a path that lie inside.
pub fn path(frame: Frame, points: &[Point]) -> Vec<Vec<Point>> {
    let mut stretches: Vec<Vec<Point>> = Vec::new();
    for (from, to) in points.windows(2).filter_map(|ends| segment(frame, ends[0], ends[1])) {
        let joins = |end: &Point| (end.0 - from.0).hypot(end.1 - from.1) < 1e-6;
        match stretches.last_mut().filter(|stretch| stretch.last().is_some_and(joins)) {
            Some(stretch) => stretch.push(to),
            None => stretches.push(vec![from, to]),
        }
    }
    stretches
}

pub fn polygon(frame: Frame, corners: Vec<Point>) -> Vec<Point> {
    (0..4).fold(corners, |corners, edge| {
        let mut kept = Vec::new();
        for (&from, &to) in corners.iter().zip(corners.iter().cycle().skip(1)) {
            let start = depths(frame, from)[edge];
            let end = depths(frame, to)[edge];
            kept.extend((start >= 0.0).then_some(from));
            kept.extend((start * end < 0.0).then(|| along(from, to, start / (start - end))));
        }
        kept
    })
}

/// Where the edges pass the height `y`, from left to right.
pub fn crossings(corners: &[Point], y: f64) -> Vec<f64> {
    let edges = corners.iter().zip(corners.iter().cycle().skip(1));
    let mut places: Vec<f64> = edges
        .filter(|(from, to)| (from.1 > y) != (to.1 > y))
        .map(|(from, to)| from.0 + (to.0 - from.0) * (y - from.1) / (to.1 - from.1))
        .collect();
    places.sort_by(f64::total_cmp);
    places
}

pub fn encloses(corners: &[Point], (x, y): Point) -> bool {
    crossings(corners, y).iter().filter(|&&crossing| crossing < x).count() % 2 == 1
}

#[cfg(test)]
mod tests {
    use super::*;

    const FRAME: Frame = Frame { x: 0.0, y: 0.0, width: 10.01, height: 10.01 };

    #[test]
    fn a_path_that_leaves_and_returns_falls_into_two() {
        let stretches = path(FRAME, &[(2.0, 5.0), (2.0, -5.0), (6.0, -5.0), (6.0, 5.0)]);
        assert_eq!(stretches, [[(2.0, 5.0), (2.0, 0.0)], [(6.0, 0.0), (6.0, 5.0)]]);
    }

    #[test]
    fn a_polygon_loses_the_corner_that_is_outside() {
        let cut = polygon(FRAME, vec![(-4.0, 4.0), (4.0, 0.0), (4.0, 8.0)]);
        assert_eq!(cut, [(0.0, 2.0), (4.0, 0.0), (4.0, 8.0), (0.0, 6.0)]);
    }
}
