//! Screens as a recording shows them: without the keys, which would do nothing there.

use ratatui::buffer::Buffer;
use ratatui::layout::Size;

use crate::export::Options;
use crate::scene::{Scene, Text};
use crate::view::footer::Progress;
use crate::view::graphic::Graphic;
use crate::view::picture::{self, Viewpoint};
use crate::view::slide::SlideView;
use crate::view::{Drawn, Look, Pen, StepView, USUAL_CELL};

const USUAL_SIZE: Size = Size { width: 80, height: 24 };
const FIGURE_SIZE: Size = Size { width: 64, height: 18 };
/// Around a screen, in widths of a cell.
const MARGIN: f64 = 1.5;

pub struct Camera<'a> {
    pub options: &'a Options,
    pub size: Size,
    look: Look,
}

pub struct Photo {
    pub cells: Buffer,
    pub drawn: Drawn,
}

impl<'a> Camera<'a> {
    pub fn for_cells(options: &'a Options) -> Self {
        let size = options.size.unwrap_or(if options.is_figure { FIGURE_SIZE } else { USUAL_SIZE });
        Self { options, size, look: options.look }
    }

    pub fn for_graphics(options: &'a Options) -> Self {
        let pixels = (options.is_sharp && !options.look.ascii).then_some(USUAL_CELL);
        Self { look: Look { pixels, ..options.look }, ..Self::for_cells(options) }
    }

    /// A scene at some phase of its animation.
    pub fn step(&self, scene: &Scene, progress: &Progress, phase: f64) -> Photo {
        let viewpoint = Viewpoint { phase, ..Viewpoint::default() };
        if self.options.is_figure {
            return self.take(|pen| picture::draw(pen, pen.area(), &scene.picture, viewpoint));
        }
        let view = StepView {
            viewpoint,
            presenting: self.options.presenting,
            keys: Some(Vec::new()),
            ..StepView::new(scene, progress.clone())
        };
        self.take(|pen| view.draw(pen))
    }

    pub fn slide(
        &self,
        course: &Text,
        title: &Text,
        text: &Text,
        place: &Text,
        scroll: usize,
    ) -> Photo {
        let presenting = self.options.presenting;
        let view = SlideView { course, title, text, place, scroll, presenting, keys: Vec::new() };
        self.take(|pen| view.draw(pen))
    }

    fn take(&self, draw: impl Fn(&mut Pen)) -> Photo {
        let mut cells = Buffer::empty(self.size.into());
        let drawn = match self.options.presenting && !self.options.is_figure {
            true => self.look.render_scaled(&mut cells, draw),
            false => self.look.render(&mut cells, draw),
        };
        Photo { cells, drawn }
    }

    pub fn develop(&self, photo: &Photo) -> Graphic {
        Graphic::of_screen(&photo.cells, &photo.drawn.insets, self.look).with_margin(MARGIN)
    }

    /// The size of what [`Self::develop`] gives, with so many pixels for the width of a cell.
    pub fn pixels(&self, unit: f64) -> Size {
        let side = |length: u16| ((f64::from(length) + 2.0 * MARGIN) * unit).round() as u16;
        Size::new(side(self.size.width), side(2 * self.size.height))
    }
}
