//! Labels that give way: they stay inside the picture and apart from each other.

use super::canvas::is_outlined;
use super::{Canvas, Formula, Frame, Shape};
use crate::scene::picture::{Place, Point, Stroke};
use crate::scene::{Text, Tone};

/// From a point to the label beside it, and to the one above or below it.
const DISTANCE: (f64, f64) = (0.9, 0.6);
/// How small and how large a label gets to suit the area that it names.
const SIZES_WITHIN: (f64, f64) = (0.7, 1.4);

impl Canvas {
    /// Puts a label by a point, unless it would cover or touch an earlier one. Says whether it did.
    pub fn label(&mut self, point: Point, place: Place, text: &Text) -> bool {
        let set = self.look.fit(text, (self.bounds.width / 2.0) as usize);
        if self.is_sharp() {
            let formula = Formula::new(&set);
            let frame = self.moved_inside(beside(point, place, formula.frame()));
            return frame.width <= self.bounds.width && self.typeset_if_free(frame, formula);
        }
        let frame = self.moved_inside(cells_beside(point, place, set.width() as f64));
        frame.width <= self.bounds.width && self.put_if_free((frame.x, frame.y), set)
    }

    /// No later label covers this point.
    pub fn keep_clear(&mut self, (x, y): Point) {
        let cell = Frame::new(x.floor(), row_top(y), 1.0, 2.0);
        self.taken.push(if self.is_sharp() { Frame::around((x, y), 0.6, 0.6) } else { cell });
    }

    /// Puts a label in the middle of a frame, if it fits there. Says whether it did.
    pub fn label_within(&mut self, frame: Frame, text: &Text) -> bool {
        let set = self.look.fit(text, (frame.width - 2.0) as usize);
        if self.is_sharp() {
            return self.typeset_within(frame, Formula::new(&set));
        }
        let width = set.width() as f64;
        let (x, y) = frame.centre();
        let left = (x - width / 2.0).round();
        if !self.has_fills() && is_outlined(frame) {
            let top = row_top((frame.y - 0.5).max(0.0));
            let bottom = row_top(frame.bottom() - 0.5);
            let fits = width + 1.0 <= frame.width.round() && bottom - top >= 4.0;
            let corner = (left.max(frame.x.round() + 1.0), row_top((top + bottom) / 2.0));
            return fits && self.put_if_free(corner, set);
        }
        width <= frame.width.round()
            && frame.height >= 2.0
            && self.put_if_free((left, row_top(y - 0.01)), set)
    }

    /// A line with end marks and its label in the middle: `├── 44 ──┤`.
    pub fn ruler(&mut self, row: Frame, label: &Text, tone: Option<Tone>) {
        let (middle, y) = (row.centre().0, row.y + 1.0);
        let spaced = Text::symbols(" ") + label.clone() + Text::symbols(" ");
        let set = self.look.fit(&spaced, (row.width - 4.0) as usize);
        let formula = self.is_sharp().then(|| Formula::new(&set));
        let width = formula.as_ref().map_or(set.width() as f64, |it| it.frame().width);
        if width + 3.0 > row.width {
            self.label((middle, y), Place::On, label);
            return;
        }
        let mut ends = [row.x, row.right()];
        let mut start = middle - width / 2.0;
        match formula {
            Some(formula) => {
                self.typeset(Frame::around((middle, y), width, formula.frame().height), formula);
            }
            None => {
                ends = [row.x.round() + 0.5, row.right().round() - 0.5];
                start = start.round();
                self.put((start, row.y), set);
            }
        }
        // Without fills, the outline of what is measured is the line.
        if self.has_fills() {
            for (end, inner) in ends.into_iter().zip([start - 0.1, start + width + 0.1]) {
                self.line((end, y), (inner, y), tone, Stroke::Thin);
                self.line((end, y - 0.6), (end, y + 0.6), tone, Stroke::Thin);
            }
        }
    }

    fn moved_inside(&self, frame: Frame) -> Frame {
        let x = frame.x.min(self.bounds.right() - frame.width).max(self.bounds.x);
        let y = frame.y.min(self.bounds.bottom() - frame.height).max(self.bounds.y);
        Frame { x, y, ..frame }
    }

    fn is_free(&self, frame: Frame) -> bool {
        frame.width > 0.0 && !self.taken.iter().any(|taken| taken.overlaps(frame))
    }

    fn put_if_free(&mut self, (x, y): Point, set: Text) -> bool {
        let free =
            !set.is_empty() && self.is_free(Frame::new(x - 0.5, y, set.width() as f64 + 1.0, 2.0));
        if free {
            self.put((x, y), set);
        }
        free
    }

    fn typeset_within(&mut self, frame: Frame, formula: Formula) -> bool {
        let own = formula.frame();
        let fitting = ((frame.width - 0.5) / own.width).min(frame.height / own.height);
        // A label grows only where it stays well clear of the edges.
        let size = fitting.min((fitting / 2.0).clamp(1.0, SIZES_WITHIN.1));
        let place = Frame::around(frame.centre(), size * own.width, size * own.height);
        size >= SIZES_WITHIN.0 && self.typeset_if_free(place, formula)
    }

    fn typeset_if_free(&mut self, frame: Frame, formula: Formula) -> bool {
        // Letters do not fill their row, so rows may overlap a little.
        let inked = Frame::around(frame.centre(), frame.width + 0.9, frame.height - 0.8);
        let free = frame.width > 0.0 && self.is_free(inked);
        if free {
            self.typeset(frame, formula);
        }
        free
    }

    fn typeset(&mut self, frame: Frame, formula: Formula) {
        self.taken.push(frame);
        self.add(Shape::Formula(frame, formula));
    }
}

fn beside((x, y): Point, place: Place, Frame { width, height, .. }: Frame) -> Frame {
    let across = DISTANCE.0 + width / 2.0;
    let down = DISTANCE.1 + height / 2.0;
    let centre = match place {
        Place::On => (x, y),
        Place::Above => (x, y - down),
        Place::Below => (x, y + down),
        Place::Left => (x - across, y),
        Place::Right => (x + across, y),
    };
    Frame::around(centre, width, height)
}

fn cells_beside((x, y): Point, place: Place, width: f64) -> Frame {
    let left = match place {
        Place::Left => x.floor() - width - 1.0,
        Place::Right => x.floor() + 2.0,
        _ => (x - width / 2.0).round(),
    };
    let top = match place {
        Place::Above => row_top(y) - 2.0,
        Place::Below => row_top(y) + 2.0,
        _ => row_top(y),
    };
    Frame::new(left, top, width, 2.0)
}

fn row_top(y: f64) -> f64 {
    2.0 * (y / 2.0).floor()
}
