//! Going through a course: text slides, and a player for each slide that runs a lesson.

use std::time::Duration;

use super::effect::{Context, Effect, Input};
use super::keys::Command;
use super::player::{Introduction, Player};
use super::screen::Screen;
use crate::course::{BuiltIn, Course, Manner, Slide};
use crate::i18n::say;
use crate::scene::Text;
use crate::view::Pen;
use crate::view::footer::hints;
use crate::view::slide::SlideView;
use crate::walkthrough::Goal;

/// A text up to this long stands under the walkthrough's first picture instead of before it.
const SHORT_TEXT: usize = 120;

pub struct CourseScreen {
    course: Course,
    /// A course that comes in both languages follows the language key.
    built_in: Option<&'static BuiltIn>,
    index: usize,
    page: Page,
    /// The step at which the first walkthrough is to start, if that was chosen.
    first_step: Option<usize>,
    /// Which of predict mode and opened steps are on only because this slide asked for them.
    predicts_for_slide: bool,
    opens_for_slide: bool,
    is_blank: bool,
}

enum Page {
    /// The first slide is entered when the preferences are at hand.
    Unopened,
    Text {
        card: Card,
        scroll: usize,
    },
    Walkthrough(Box<Player>),
}

#[derive(Clone, Copy, PartialEq)]
enum Card {
    Opening,
    Answer,
    /// After the last slide. A click too many should not close the course in front of a class.
    End,
}

impl Page {
    fn of(card: Card) -> Self {
        Self::Text { card, scroll: 0 }
    }
}

impl CourseScreen {
    pub fn new(course: Course, built_in: Option<&'static BuiltIn>) -> Self {
        Self {
            course,
            built_in,
            index: 0,
            page: Page::Unopened,
            first_step: None,
            predicts_for_slide: false,
            opens_for_slide: false,
            is_blank: false,
        }
    }

    /// With a step, it starts in the first walkthrough from that slide on.
    pub fn starting_at(self, slide: usize, step: Option<usize>) -> Self {
        let to_lesson = self.course.slides[slide..].iter().position(|slide| slide.run.is_some());
        let index = slide + step.and(to_lesson).unwrap_or(0);
        Self { index, first_step: step, ..self }
    }

    fn slide(&self) -> &Slide {
        &self.course.slides[self.index]
    }

    fn has_text_page(&self) -> bool {
        let slide = self.slide();
        slide.run.is_none()
            || !slide.question.is_empty()
            || slide.text.width() > SHORT_TEXT
            || slide.text.to_string().contains('\n')
    }

    fn show(&mut self, page: Page, context: &mut Context) {
        let is_lesson = matches!(page, Page::Walkthrough(_));
        let manner = if is_lesson { self.slide().manner } else { Manner::default() };
        let preferences = &mut context.preferences;
        lend(&mut preferences.predicting, &mut self.predicts_for_slide, manner.predict);
        lend(&mut preferences.detailed, &mut self.opens_for_slide, manner.detailed);
        self.page = page;
    }

    fn walkthrough(&self, goal: Goal) -> Option<Page> {
        let mut player = Player::new(self.slide().run.clone()?);
        player.start_at(goal, false);
        player.owes_reason &= !self.slide().manner.skips_reason && !self.has_reason_elsewhere();
        Some(Page::Walkthrough(Box::new(player)))
    }

    /// A method is explained once: on a slide that is there for it, or else after its first walkthrough.
    fn has_reason_elsewhere(&self) -> bool {
        let Some(own) = &self.slide().run else { return false };
        self.course.slides.iter().enumerate().any(|(index, slide)| {
            slide.run.as_ref().is_some_and(|run| {
                let explains = run.is_reason || (index < self.index && !slide.manner.skips_reason);
                explains && (run.lesson.id, run.method()) == (own.lesson.id, own.method())
            })
        })
    }

    fn first_step(&self) -> Option<Page> {
        self.walkthrough(Goal::Step(self.slide().manner.step))
    }

    fn answer(&self) -> Option<Page> {
        self.slide().closing().map(|_| Page::of(Card::Answer))
    }

    fn enter(&mut self, index: usize, context: &mut Context) {
        self.index = index;
        let chosen = self.first_step.take().and_then(|step| self.walkthrough(Goal::Step(step)));
        let lesson = chosen.or_else(|| self.first_step().filter(|_| !self.has_text_page()));
        self.show(lesson.unwrap_or(Page::of(Card::Opening)), context);
    }

    fn go_on(&mut self, context: &mut Context) {
        let within = match self.page {
            Page::Text { card: Card::Opening, .. } => self.first_step().or_else(|| self.answer()),
            Page::Walkthrough(_) => self.answer(),
            _ => None,
        };
        match within {
            Some(page) => self.show(page, context),
            None if self.index + 1 < self.course.slides.len() => {
                self.enter(self.index + 1, context)
            }
            None => self.show(Page::of(Card::End), context),
        }
    }

    fn go_back(&mut self, context: &mut Context) {
        let last_step =
            |this: &Self| this.walkthrough(Goal::END).unwrap_or(Page::of(Card::Opening));
        let last_page = |this: &Self| this.answer().unwrap_or_else(|| last_step(this));
        let page = match self.page {
            Page::Text { card: Card::End, .. } => last_page(self),
            Page::Text { card: Card::Answer, .. } => last_step(self),
            Page::Walkthrough(_) if self.has_text_page() => Page::of(Card::Opening),
            _ if self.index == 0 => return,
            _ => {
                self.index -= 1;
                last_page(self)
            }
        };
        self.show(page, context);
    }

    fn update_text(
        &mut self,
        card: Card,
        scroll: usize,
        input: &Input,
        context: &mut Context,
    ) -> Effect {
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
                true => self.page = Page::Text { card, scroll: (scroll + 6).min(limit) },
                false => return Effect::PastEnd,
            },
            Some(Command::Left | Command::Up | Command::PageUp | Command::Backspace) => {
                match scroll > 0 {
                    true => self.page = Page::Text { card, scroll: scroll.saturating_sub(6) },
                    false => return Effect::BeforeStart,
                }
            }
            Some(Command::Present) => context.preferences.presenting ^= true,
            Some(Command::Show) => context.preferences.presenting = true,
            Some(Command::Blank) if presenting => self.is_blank = true,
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
                slide.title = translated.title;
                slide.text = translated.text;
                slide.question = translated.question;
                slide.answer = translated.answer;
            }
        }
    }

    fn place(&self) -> Text {
        say!("course-slide", number = self.index + 1, total = self.course.slides.len())
    }
}

/// Turns a mode on while a slide wants it, and off again unless the user had chosen it.
fn lend(mode: &mut bool, is_lent: &mut bool, is_wanted: bool) {
    let is_chosen = *mode && !*is_lent;
    *mode = is_wanted || is_chosen;
    *is_lent = is_wanted && !is_chosen;
}

impl Screen for CourseScreen {
    fn update(&mut self, input: Input, context: &mut Context) -> Effect {
        if std::mem::take(&mut self.is_blank) {
            return Effect::Nothing;
        }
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
                &mut Page::Text { card, scroll } => self.update_text(card, scroll, &input, context),
                Page::Unopened => {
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
        let (card, scroll) = match &self.page {
            Page::Walkthrough(player) => return player.draw(pen, context),
            Page::Text { card, scroll } if !self.is_blank => (card, *scroll),
            _ => return pen.black_out(),
        };
        let (title, text) = match card {
            Card::Opening => (slide.title.clone(), slide.opening()),
            Card::Answer => (slide.title.clone(), slide.closing().unwrap_or_default()),
            Card::End => (say!("course-end"), say!("course-end.text")),
        };
        let presenting = context.preferences.presenting;
        let view = SlideView {
            course: &self.course.title,
            title: &title,
            text: &text,
            place: &self.place(),
            scroll,
            presenting,
            keys: hints(if presenting { &[] } else { &["slide", "present", "quit", "help"] }),
        };
        view.draw(pen);
    }

    fn asks_before_quitting(&self) -> bool {
        !matches!(self.page, Page::Text { card: Card::End, .. })
    }

    fn tick(&mut self, context: &mut Context) -> Option<Duration> {
        self.follow_language(context);
        if matches!(self.page, Page::Unopened) {
            self.enter(self.index, context);
        }
        let slide = self.slide();
        let text = if self.has_text_page() { Text::default() } else { slide.text.clone() };
        let own_input = slide.run.as_ref().map(|run| run.request.text());
        let introduction =
            Introduction { title: slide.title.clone(), text, step: slide.manner.step };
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
