//! A graphic that lies over some cells of a screen.

use ratatui::layout::{Rect, Size};

use super::graphic::{Graphic, Placement};
use super::shape::Frame;

#[derive(Clone, Debug, PartialEq)]
pub struct Inset {
    pub area: Rect,
    /// It is drawn as large as fits, in the middle of the area.
    pub graphic: Graphic,
}

/// The cells of a graphic are exactly twice as high as wide, and those of a terminal need not be.
/// Gives the fewest of the former that have the shape of `area` and are at least `least`.
pub fn cells_for(area: Rect, cell: Size, least: (f64, f64)) -> Size {
    let Frame { width, height, .. } = in_pixels(area, cell);
    let unit = (width / least.0).min(height / (2.0 * least.1));
    // Without the nudge, a quotient that is exactly whole could be rounded down.
    let whole = |cells: f64| (cells + 1e-6) as u16;
    Size { width: whole(width / unit), height: whole(height / (2.0 * unit)) }
}

fn in_pixels(area: Rect, cell: Size) -> Frame {
    let across = |columns: u16| f64::from(columns) * f64::from(cell.width);
    let down = |rows: u16| f64::from(rows) * f64::from(cell.height);
    Frame::new(across(area.x), down(area.y), across(area.width), down(area.height))
}

impl Inset {
    /// The cells of the screen that a part of the graphic lies on.
    pub fn cells_under(&self, part: Frame, cell: Size) -> Rect {
        let part = Placement::fitting(self.graphic.frame, in_pixels(self.area, cell)).frame(part);
        let [left, right] =
            [part.x, part.right()].map(|x| (x / f64::from(cell.width)).round() as u16);
        let [top, bottom] =
            [part.y, part.bottom()].map(|y| (y / f64::from(cell.height)).round() as u16);
        Rect::new(left, top, (right - left).max(1), (bottom - top).max(1)).intersection(self.area)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn narrow_cells_give_more_rows_and_a_click_still_finds_its_place() {
        let area = Rect::new(1, 2, 40, 10);
        let cell = Size::new(8, 20);
        assert_eq!(cells_for(area, cell, (40.0, 10.0)), Size::new(40, 12));
        let inset = Inset { area, graphic: Graphic::new(Frame::new(0.0, 0.0, 40.0, 24.0), 0) };
        assert_eq!(
            inset.cells_under(Frame::new(36.0, 22.0, 4.0, 2.0), cell),
            Rect::new(37, 11, 4, 1)
        );
    }
}
