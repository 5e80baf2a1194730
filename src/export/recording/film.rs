//! A course as a sequence of screens, each held for a time.

use std::time::Duration;

use ratatui::buffer::Buffer;

use super::{screen, size, step_screen};
use crate::course::{Course, Slide};
use crate::export::screens::{self, Screen};
use crate::export::selection::{Limit, Selection};
use crate::export::solution::title;
use crate::export::{Failure, Options, has_card, place};
use crate::i18n::{Language, say};
use crate::refusal::refuse;
use crate::scene::{Narration, Picture, Scene, Text};
use crate::view::footer::Progress;
use crate::view::{pace, slide};
use crate::walkthrough::{Beat, Run};

/// Twenty frames a second, which a GIF can state exactly.
const FRAME: Duration = Duration::from_millis(50);
/// Browsers slow down a GIF whose frames are shorter.
const SHORTEST: Duration = Duration::from_millis(20);
/// The answer stays longer, so that it is seen before a loop starts again.
const FOR_THE_ANSWER: Duration = Duration::from_secs(2);

/// On a slide. That is several screens, which are scrolled through.
const MOST_LETTERS: usize = 5000;

pub struct Shot {
    pub screen: Buffer,
    pub held: Duration,
    /// Names a place to jump to.
    pub marker: Option<Text>,
}

pub struct Film<'a> {
    course: &'a Course,
    options: &'a Options,
    /// For each slide.
    selections: Vec<Option<Selection>>,
}

type Take<'a> = dyn FnMut(Shot) -> Result<(), Failure> + 'a;

impl<'a> Film<'a> {
    /// Refuses a course that is too long before anything is written.
    pub fn plan(course: &'a Course, limit: Limit, options: &'a Options) -> Result<Self, Failure> {
        let is_too_long = |slide: &Slide| {
            slide.title.to_string().chars().chain(slide.text.to_string().chars()).count()
                > MOST_LETTERS
        };
        if let Some(index) = course.slides.iter().position(is_too_long) {
            return Err(refuse!("export-long-slide", slide = index + 1, most = MOST_LETTERS).into());
        }
        let mut chosen_start = options.step;
        let select = |slide: &Slide| {
            let run = slide.run.as_ref()?;
            Some(Selection::of(run, chosen_start.take().unwrap_or(slide.step), limit, options))
        };
        let selections = course.slides.iter().map(select).map(Option::transpose);
        Ok(Self { course, options, selections: selections.collect::<Result<_, _>>()? })
    }

    pub fn shoot(&self, take: &mut Take) -> Result<(), Failure> {
        let Self { course, options, selections } = self;
        let total: usize = selections.iter().flatten().map(|selection| selection.count).sum();
        let mut done = 0;
        for (index, (slide, selection)) in course.slides.iter().zip(selections).enumerate() {
            let place = place(course, index);
            if has_card(slide) {
                self.shoot_card(slide, &place, take)?;
            }
            let Some((run, selection)) = slide.run.as_ref().zip(selection.as_ref()) else {
                continue;
            };
            let condensed = selection.is_condensed().then(|| say!("export-condensed"));
            let status =
                Text::join([place].into_iter().filter(|it| !it.is_empty()).chain(condensed), "  ");
            selection.each_step(run, options, |step, before, state| {
                done += 1;
                options.budget.report(done, total as u64)?;
                let mut marker = marker(run, selection, step, options.look.lang);
                for screen in
                    screens::of_step(run, before, state, size(options).height.into(), options)
                {
                    let progress = Progress {
                        step,
                        last: Some(selection.last),
                        part: screen.part,
                        status: status.clone(),
                    };
                    let is_minor = state.beat() == Beat::Minor;
                    let held = self.hold(&screen, selection, step, is_minor);
                    let moves = screen.moves && step != selection.first;
                    let shot = self.move_in(&screen.scene, &progress, held, moves, take)?;
                    take(Shot { marker: marker.take(), ..shot })?;
                }
                Ok(())
            })?;
        }
        Ok(())
    }

    fn paced(&self, time: Duration) -> Duration {
        time.div_f64(self.options.speed).max(SHORTEST)
    }

    /// A text that is too long for the screen is scrolled through, half a screen at a time.
    fn shoot_card(&self, card: &Slide, place: &Text, take: &mut Take) -> Result<(), Failure> {
        let scrolled = |scroll: usize| {
            screen(self.options, |pen| {
                let course = &self.course.title;
                slide::draw_scrolled(pen, course, &card.title, &card.text, place.clone(), scroll);
            })
        };
        let (top, drawn) = scrolled(0);
        let words = Narration { what: card.title.clone(), why: card.text.clone() };
        let held =
            self.paced(pace::reading_time(&words, self.options.look.lang, false) + FOR_THE_ANSWER);
        let stride = usize::from(top.area.height / 2).max(1);
        let marker = if card.title.is_empty() { place } else { &card.title };
        take(Shot { screen: top, held, marker: Some(marker.clone()) })?;
        for turn in 1..=drawn.scroll_limit.div_ceil(stride) {
            self.options.budget.check()?;
            take(Shot { screen: scrolled(turn * stride).0, held, marker: None })?;
        }
        Ok(())
    }

    /// Long enough to read what the screen says.
    fn hold(
        &self,
        screen: &Screen,
        selection: &Selection,
        step: usize,
        is_minor: bool,
    ) -> Duration {
        let mut narration = screen.scene.narration.clone();
        if let Picture::Prose(prose) = &screen.scene.picture {
            narration.why = prose.clone();
        } else if self.options.presenting {
            narration.why = Text::default();
        }
        let is_minor = is_minor && step != selection.first && step != selection.last;
        let is_answer = step == selection.last && screen.part.is_none();
        let lingering = if is_answer { FOR_THE_ANSWER } else { Duration::ZERO };
        self.paced(pace::reading_time(&narration, self.options.look.lang, is_minor) + lingering)
    }

    /// Shoots the animation, if there is time for one, and gives the shot at rest.
    fn move_in(
        &self,
        scene: &Scene,
        progress: &Progress,
        mut held: Duration,
        moves: bool,
        take: &mut Take,
    ) -> Result<Shot, Failure> {
        let at_phase = |phase| step_screen(scene, progress, phase, self.options);
        if self.options.animated && moves && held >= pace::ANIMATION + SHORTEST {
            let times = (1..).map(|frame| FRAME * frame).take_while(|time| *time < pace::ANIMATION);
            for time in times {
                take(Shot { screen: at_phase(pace::phase(time)), held: FRAME, marker: None })?;
                held -= FRAME;
            }
        }
        Ok(Shot { screen: at_phase(1.0), held, marker: None })
    }
}

fn marker(run: &Run, selection: &Selection, step: usize, lang: Language) -> Option<Text> {
    let name = match selection.rounds.binary_search(&step) {
        Ok(index) => Some(say!("export-round", round = index + 1)),
        Err(_) if step == selection.first => Some(title(run, lang)),
        Err(_) => (step == selection.last).then(|| say!("solution-answer")),
    };
    name.map(|name| lang.translate(&name))
}
