//! Draws a step as the tutor would, and fails on clipped text.

use ratatui::buffer::Buffer;
use ratatui::layout::Rect;

use crate::i18n::Language;
use crate::scene::Scene;
use crate::view::footer::Progress;
use crate::view::graphic::{Element, Graphic};
use crate::view::picture::Viewpoint;
use crate::view::{Drawn, Look, SLIDE_SIZE, StepView, USUAL_CELL, characters, pixels};
use crate::walkthrough::{Dialect, Run, Walkthrough};

#[derive(Clone, Copy)]
pub struct Setup {
    pub size: (u16, u16),
    pub look: Look,
    pub panel: usize,
    pub presenting: bool,
    pub phase: f64,
}

impl Setup {
    pub fn at(size: (u16, u16), lang: Language) -> Self {
        Self {
            size,
            look: Look { lang, ..Look::default() },
            panel: 0,
            presenting: false,
            phase: 1.0,
        }
    }

    /// The blackboard that is scaled to a window, with its pictures in pixels.
    pub fn wall(lang: Language) -> Self {
        let look = Look { lang, pixels: Some(USUAL_CELL), ..Look::default() };
        Self { look, presenting: true, ..Self::at((SLIDE_SIZE.width, SLIDE_SIZE.height), lang) }
    }

    /// Each language at 80×24, and the wordier one at the least size.
    pub fn usual() -> impl Iterator<Item = Self> {
        let full = Language::ALL.map(|lang| Self::at((80, 24), lang));
        full.into_iter().chain([Self::at((40, 12), Language::German)])
    }

    pub fn render(self, name: &str, run: &Run, state: &Walkthrough, step: usize) -> Buffer {
        self.draw(name, &run.scene(state, self.size.1.into(), Dialect::Pseudo), step)
    }

    pub fn draw(self, name: &str, scene: &Scene, step: usize) -> Buffer {
        let mut buffer = Buffer::empty(Rect::new(0, 0, self.size.0, self.size.1));
        let view = StepView {
            panel: self.panel,
            presenting: self.presenting,
            viewpoint: Viewpoint { phase: self.phase, ..Viewpoint::default() },
            ..StepView::new(scene, Progress { step, ..Progress::default() })
        };
        let Drawn { clipped, insets, .. } = self.look.render(&mut buffer, |pen| view.draw(pen));
        if self.look.pixels.is_some() {
            assert_paintable(name, &Graphic::of_screen(&buffer, &insets, self.look));
        }
        assert!(
            clipped.is_empty(),
            "{name}, step {step}, clips {clipped:?}\n{}",
            characters(&buffer)
        );
        buffer
    }
}

fn assert_paintable(name: &str, graphic: &Graphic) {
    for element in &graphic.elements {
        let room = graphic.frame.widened(1.0);
        assert!(
            element.extent().into_iter().all(|point| room.contains(point)),
            "{name}: {element:?}"
        );
        if let Element::Letters { letters, .. } = element {
            assert!(letters.chars().all(pixels::has_glyph), "{name}: the font lacks {letters:?}");
        }
    }
}
