//! Going through a course: text slides, and a player for each slide that runs a lesson.

use std::time::Duration;

use super::effect::{Context, Effect, Input};
use super::keys::Command;
use super::player::{Introduction, Player};
use super::screen::Screen;
use crate::course::{BuiltIn, Course, Slide};
use crate::i18n::say;
use crate::scene::Text;
use crate::view::{Pen, slide};
use crate::walkthrough::Goal;

/// A text up to this long stands under the walkthrough's first picture instead of before it.
const SHORT_TEXT: usize = 120;

pub struct CourseScreen {
    course: Course,
    /// A course that comes in both languages follows the language key.
    built_in: Option<&'static BuiltIn>,
    index: usize,
    page: Page,
    /// Whether predict mode is on only because this slide asked for it.
    predicts_for_slide: bool,
}

enum Page {
    /// The first slide is entered when the preferences are at hand.
    Unopened,
    Text {
        scroll: usize,
    },
    Blank,
    Walkthrough(Box<Player>),
}

impl CourseScreen {
    pub fn new(course: Course, built_in: Option<&'static BuiltIn>) -> Self {
        Self { course, built_in, index: 0, page: Page::Unopened, predicts_for_slide: false }
    }

    fn slide(&self) -> &Slide {
        &self.course.slides[self.index]
    }

    fn has_text_page(&self) -> bool {
        let slide = self.slide();
        slide.run.is_none()
            || slide.text.width() > SHORT_TEXT
            || slide.text.to_string().contains('\n')
    }

    fn show(&mut self, page: Page, context: &mut Context) {
        let wanted = self.slide().predict && matches!(page, Page::Walkthrough(_));
        let chosen_by_user = context.preferences.predicting && !self.predicts_for_slide;
        (context.preferences.predicting, self.predicts_for_slide) =
            (wanted || chosen_by_user, wanted && !chosen_by_user);
        self.page = page;
    }

    fn walkthrough(&self, goal: Goal) -> Option<Page> {
        let mut player = Player::new(self.slide().run.clone()?);
        player.start_at(goal, false);
        Some(Page::Walkthrough(Box::new(player)))
    }

    fn enter(&mut self, index: usize, context: &mut Context) {
        self.index = index;
        let walkthrough =
            self.walkthrough(Goal::Step(self.slide().step)).filter(|_| !self.has_text_page());
        self.show(walkthrough.unwrap_or(Page::Text { scroll: 0 }), context);
    }

    /// At the end the course stays, since one click too many should not close it in front of a class.
    fn go_on(&mut self, context: &mut Context) {
        match self
            .walkthrough(Goal::Step(self.slide().step))
            .filter(|_| matches!(self.page, Page::Text { .. }))
        {
            Some(page) => self.show(page, context),
            None if self.index + 1 < self.course.slides.len() => {
                self.enter(self.index + 1, context)
            }
            None => {}
        }
    }

    fn go_back(&mut self, context: &mut Context) {
        if matches!(self.page, Page::Walkthrough(_)) && self.has_text_page() {
            self.show(Page::Text { scroll: 0 }, context);
        } else if self.index > 0 {
            self.index -= 1;
            self.show(self.walkthrough(Goal::END).unwrap_or(Page::Text { scroll: 0 }), context);
        }
    }

    fn update_text(&mut self, scroll: usize, input: &Input, context: &mut Context) -> Effect {
        let limit = context.drawn.scroll_limit;
        let presenting = context.preferences.presenting;
        let command = match input {
            Input::Wheel { down } => Some(if *down { Command::Down } else { Command::Up }),
            _ => input.command(),
        };
        match command {
            Some(
                Command::Right | Command::Down | Command::PageDown | Command::Enter | Command::Play,
            ) => match scroll < limit {
                true => self.page = Page::Text { scroll: (scroll + 6).min(limit) },
                false => return Effect::PastEnd,
            },
            Some(Command::Left | Command::Up | Command::PageUp | Command::Backspace) => {
                match scroll > 0 {
                    true => self.page = Page::Text { scroll: scroll.saturating_sub(6) },
                    false => return Effect::BeforeStart,
                }
            }
            Some(Command::Present) => context.preferences.presenting ^= true,
            Some(Command::Show) => context.preferences.presenting = true,
            Some(Command::Blank) if presenting => self.page = Page::Blank,
            Some(Command::Escape) if !presenting => return Effect::Leave,
            _ => {}
        }
        Effect::Nothing
    }

    /// The slides are the same in both languages, so only their words need to change.
    fn follow_language(&mut self, context: &Context) {
        let stale = self.built_in.filter(|_| self.course.language != Some(context.look.lang));
        if let Some(Ok(outline)) = stale.map(|built_in| built_in.outline(context.look.lang)) {
            (self.course.title, self.course.language) = (outline.title, outline.language);
            for (slide, translated) in self.course.slides.iter_mut().zip(outline.slides) {
                (slide.title, slide.text) = (translated.title, translated.text);
            }
        }
    }

    fn place(&self) -> Text {
        say!("course-slide", number = self.index + 1, total = self.course.slides.len())
    }
}

impl Screen for CourseScreen {
    fn update(&mut self, input: Input, context: &mut Context) -> Effect {
        let command = input.command().filter(|_| !self.is_typing(context));
        let effect = if matches!(command, Some(Command::NextSlide | Command::PreviousSlide)) {
            let by = if command == Some(Command::NextSlide) { 1 } else { -1 };
            self.enter(
                self.index.saturating_add_signed(by).min(self.course.slides.len() - 1),
                context,
            );
            Effect::Nothing
        } else {
            match &mut self.page {
                Page::Walkthrough(player) => player.update(input, context),
                &mut Page::Text { scroll } => self.update_text(scroll, &input, context),
                Page::Blank | Page::Unopened => {
                    self.enter(self.index, context);
                    Effect::Nothing
                }
            }
        };
        match effect {
            Effect::PastEnd => self.go_on(context),
            Effect::BeforeStart => self.go_back(context),
            Effect::Leave => self.show(Page::Unopened, context),
            _ => {}
        }
        effect
    }

    fn draw(&self, pen: &mut Pen, context: &Context) {
        let slide = self.slide();
        match &self.page {
            Page::Walkthrough(player) => player.draw(pen, context),
            Page::Text { scroll } => slide::draw_scrolled(
                pen,
                &self.course.title,
                &slide.title,
                &slide.text,
                self.place(),
                *scroll,
            ),
            Page::Blank | Page::Unopened => pen.black_out(),
        }
    }

    fn tick(&mut self, context: &mut Context) -> Option<Duration> {
        self.follow_language(context);
        if matches!(self.page, Page::Unopened) {
            self.enter(self.index, context);
        }
        let slide = self.slide();
        let text = if self.has_text_page() { Text::default() } else { slide.text.clone() };
        let own_input = slide.run.as_ref().map(|run| run.request.text());
        let introduction = Introduction { title: slide.title.clone(), text, step: slide.step };
        let place = self.place();
        let player = self.player()?;
        // Once the teacher has typed in other numbers, the slide's words may no longer fit.
        player.introduction =
            (own_input == Some(player.run().request.text())).then_some(introduction);
        player.place = place;
        player.tick(context)
    }

    fn player(&mut self) -> Option<&mut Player> {
        match &mut self.page {
            Page::Walkthrough(player) => Some(player),
            _ => None,
        }
    }
}
