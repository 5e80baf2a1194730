//! On a screen a label covers the line under it. On paper the line leaves a gap.

use crate::scene::picture::Point;
use crate::view::shape::Frame;

/// The part of a row, above and below, that letters leave free.
const LEADING: f64 = 0.1;

/// The stretches of a path that lie under no label.
pub fn outside(path: &[Point], labels: &[Frame]) -> Vec<Vec<Point>> {
    let mut stretches: Vec<Vec<Point>> = Vec::new();
    for (&from, &to) in path.iter().zip(path.iter().skip(1)) {
        let at = |share: f64| {
            (from.0 * (1.0 - share) + to.0 * share, from.1 * (1.0 - share) + to.1 * share)
        };
        let mut gaps: Vec<(f64, f64)> = labels.iter().filter_map(|it| gap(from, to, *it)).collect();
        gaps.sort_by(|one, other| one.0.total_cmp(&other.0));
        let mut reached = 0.0;
        for (start, end) in gaps.into_iter().chain([(1.0, 1.0)]) {
            if start <= reached {
            } else {
                match stretches.last_mut() {
                    Some(stretch) if stretch.last() == Some(&at(reached)) => {
                        stretch.push(at(start))
                    }
                    _ => stretches.push(vec![at(reached), at(start)]),
                }
            }
            reached = end.max(reached);
        }
    }
    stretches
}

/// Where a segment enters and leaves a label, as shares of its length.
fn gap(from: Point, to: Point, label: Frame) -> Option<(f64, f64)> {
    // Division by zero gives the infinities that say "always" or "never" for a parallel segment.
    let between = |low: f64, high: f64, from: f64, to: f64| {
        let one = (low - from) / (to - from);
        let other = (high - from) / (to - from);
        (one.min(other), one.max(other))
    };
    let across = between(label.x, label.right(), from.0, to.0);
    let down = between(label.y + LEADING, label.bottom() - LEADING, from.1, to.1);
    let start = across.0.max(down.0).max(0.0);
    let end = across.1.min(down.1).min(1.0);
    (start < end).then_some((start, end))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_line_stops_at_a_label_and_keeps_its_corners() {
        let path = [(0.0, 1.0), (8.0, 1.0), (8.0, 5.0)];
        assert_eq!(
            outside(&path, &[Frame::new(2.0, 0.0, 2.0, 2.0), Frame::new(2.0, 2.0, 2.0, 2.0)]),
            [vec![(0.0, 1.0), (2.0, 1.0)], vec![(4.0, 1.0), (8.0, 1.0), (8.0, 5.0)]]
        );
    }
}
