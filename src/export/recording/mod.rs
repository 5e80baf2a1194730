//! Formats that show the screen itself. They draw with the renderer of the terminal, and since
//! that needs no clock, they are the same bytes each time.

pub mod cast;
mod film;
mod font;
pub mod gif;
pub mod still;

use ratatui::buffer::{Buffer, Cell};
use ratatui::layout::{Position, Rect, Size};
use ratatui::style::{Color, Modifier};

use super::Options;
use super::graphic::Colour;
use crate::scene::{Scene, Tone};
use crate::view::footer::Progress;
use crate::view::picture::Viewpoint;
use crate::view::{Drawn, Look, Pen, StepView};

const USUAL_SIZE: Size = Size { width: 80, height: 24 };

fn size(options: &Options) -> Size {
    options.size.unwrap_or(USUAL_SIZE)
}

fn screen(options: &Options, draw: impl FnOnce(&mut Pen)) -> (Buffer, Drawn) {
    let mut buffer = Buffer::empty(Rect::from((Position::ORIGIN, size(options))));
    let drawn = options.look.render(&mut buffer, draw);
    (buffer, drawn)
}

/// A scene at some phase of its animation.
fn step_screen(scene: &Scene, progress: &Progress, phase: f64, options: &Options) -> Buffer {
    let view = StepView {
        viewpoint: Viewpoint { phase, ..Viewpoint::default() },
        presenting: options.presenting,
        ..StepView::new(scene, progress.clone())
    };
    screen(options, |pen| view.draw(pen)).0
}

/// The colours of text and ground where a cell sets none. Mono is black on white.
fn plain_colours(look: Look) -> (Colour, Colour) {
    look.palette().map_or((16, 231), |palette| (palette.ink(Tone::Plain), palette.background))
}

/// The colours of text and ground that a terminal would show.
fn colours(cell: &Cell, look: Look) -> (Colour, Colour) {
    let or = |colour: Color, plain| if let Color::Indexed(index) = colour { index } else { plain };
    let (ink, ground) = plain_colours(look);
    let ink = or(cell.fg, ink);
    let ground = or(cell.bg, ground);
    if cell.modifier.contains(Modifier::REVERSED) { (ground, ink) } else { (ink, ground) }
}
