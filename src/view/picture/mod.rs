//! One file a kind of picture. Each draws shapes on a [`Canvas`], from which come the cells of
//! the terminal as well as graphics, for its images and for the exports.

mod bars;
mod board;
mod canvas;
mod figure;
mod grid;
mod heat;
mod labels;
mod lanes;
mod paving;
mod prose;
mod raster;
mod rectangle;
mod slant;
mod stack;
mod tiling;
mod tree;

pub use canvas::{Canvas, Drawing, Viewpoint};
use ratatui::layout::{Rect, Size};

use super::graphic::{Graphic, Medium};
use super::pen::Field;
use super::shape::{Formula, Frame, Shape, clip};
use super::{Inset, Look, Pen, inset};
use crate::i18n::Language;
use crate::scene::Text;
use crate::scene::picture::{Panel, Picture};

/// A panel narrower than this teaches nothing, so it gives way to the ones before it.
const LEAST_PANEL_WIDTH: f64 = 17.0;
const LEAST_MAIN_ROWS: f64 = 7.0;

/// The shapes of a picture that has `size` cells of room.
pub fn drawing(picture: &Picture, size: Size, look: Look, viewpoint: Viewpoint) -> Drawing {
    let mut canvas = Canvas::new(size, look, viewpoint);
    let frame = canvas.bounds;
    draw_in(picture, &mut canvas, frame);
    canvas.finish()
}

pub fn draw(pen: &mut Pen, area: Rect, picture: &Picture, viewpoint: Viewpoint) {
    if area.is_empty() {
        return;
    }
    let look = pen.look;
    // Running text reads best in the terminal's own font.
    let Some(cell) = look.pixels.filter(|_| !matches!(picture, Picture::Prose(_))) else {
        let in_cells = Look { pixels: None, ..look };
        return raster::paint(pen, area, drawing(picture, area.as_size(), in_cells, viewpoint));
    };
    let magnification = magnification(pen.area());
    let least = (f64::from(area.width) / magnification, f64::from(area.height) / magnification);
    let size = inset::cells_for(area, cell, least);
    lay(pen, area, size, drawing(picture, size, look, viewpoint));
}

/// One line, typeset as large as fits, up to `most` times the size of text. It needs pixels.
pub fn draw_formula(pen: &mut Pen, area: Rect, text: &Text, most: f64) {
    let formula = Formula::new(&pen.look.fit(text, area.width.into()));
    let room = Frame::of_cells(area.as_size().into());
    let own = formula.frame();
    let size = (room.width / own.width).min(room.height / own.height).min(most);
    let frame = Frame::around(room.centre(), size * own.width, size * own.height);
    let shapes = vec![Shape::Formula(frame, formula)];
    lay(pen, area, area.as_size(), Drawing { shapes, ..Drawing::default() });
}

fn lay(pen: &mut Pen, area: Rect, size: Size, drawing: Drawing) {
    let cell = pen.look.pixels.expect("a graphic is only laid where there are pixels");
    let frame = Frame::of_cells(size.into());
    let palette = pen.look.graphic_palette();
    let graphic = Graphic::of_shapes(&drawing.shapes, frame, palette, Medium::Screen);
    let inset = Inset { area, graphic };
    drawing.report(&mut pen.drawn, |frame| inset.cells_under(*frame, cell));
    pen.lay(inset);
}

/// On a large screen, labels and lines grow with the picture.
fn magnification(screen: Rect) -> f64 {
    (f64::from(screen.width) / 100.0).min(f64::from(screen.height) / 30.0).clamp(1.0, 1.5)
}

fn draw_in(picture: &Picture, canvas: &mut Canvas, frame: Frame) {
    canvas.bounds = frame;
    match picture {
        Picture::Bars(bars) => bars::draw(bars, canvas, frame),
        Picture::Board(board) => board::draw(board, canvas, frame),
        Picture::Figure(figure) => figure::draw(figure, canvas, frame),
        Picture::Grid(grid) => grid::draw(grid, canvas, frame),
        Picture::Heat(heat) => heat::draw(heat, canvas, frame),
        Picture::Lanes(lanes) => lanes::draw(lanes, canvas, frame),
        Picture::Paving(paving) => paving::draw(paving, canvas, frame),
        Picture::Prose(text) => prose::draw(text, canvas, frame),
        Picture::Rectangle(rectangle) => rectangle::draw(rectangle, canvas, frame),
        Picture::Stack(stack) => stack::draw(stack, canvas, frame),
        Picture::Tiling(tiling) => tiling::draw(tiling, canvas, frame),
        Picture::Tree(tree) => tree::draw(tree, canvas, frame),
        Picture::ByLanguage { english, german } => match canvas.look.lang {
            Language::English => draw_in(english, canvas, frame),
            Language::German => draw_in(german, canvas, frame),
        },
        Picture::Beside(panels) => draw_beside(panels, canvas, frame),
        Picture::Above { main, below, rows } => {
            let rows = f64::from(*rows);
            if frame.rows() < rows + LEAST_MAIN_ROWS {
                return draw_in(main, canvas, frame);
            }
            // On a large screen the lower picture grows too.
            let (upper, lower) = frame.split_bottom(rows.max((rows * frame.rows() / 18.0).floor()));
            draw_in(main, canvas, upper);
            draw_in(below, canvas, lower);
        }
    }
}

fn draw_beside(mut panels: &[Panel], canvas: &mut Canvas, frame: Frame) {
    let width_of = |panel: &Panel, among: &[Panel]| {
        let total: f64 = among.iter().map(|panel| f64::from(panel.weight)).sum();
        ((frame.width + 2.0) * f64::from(panel.weight) / total - 2.0).floor()
    };
    while panels.len() > 1 && panels.iter().any(|panel| width_of(panel, panels) < LEAST_PANEL_WIDTH)
    {
        panels = &panels[..panels.len() - 1];
    }
    let mut rest = frame;
    for panel in panels {
        let (own, after) = rest.split_left(width_of(panel, panels));
        let below_caption = canvas.caption_above(own, &panel.caption);
        draw_in(&panel.picture, canvas, below_caption);
        rest = after.split_left(2.0).1;
    }
}

fn between(from: f64, to: f64, phase: f64) -> f64 {
    from + (to - from) * phase
}
