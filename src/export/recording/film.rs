//! A course as a sequence of screens, each held for a time.

use std::cell::Cell;
use std::time::Duration;

use super::camera::{Camera, Photo};
use crate::course::{Course, Slide};
use crate::export::screens::{self, Screen};
use crate::export::selection::{Limit, Selection};
use crate::export::solution::title;
use crate::export::{Failure, Options, has_card, place};
use crate::i18n::{Language, say};
use crate::refusal::refuse;
use crate::scene::{Narration, Picture, Scene, Text};
use crate::view::footer::Progress;
use crate::view::{SLIDE_SIZE, pace};
use crate::walkthrough::{Beat, Run};

/// Twenty frames a second, which a GIF can state exactly.
const FRAME: Duration = Duration::from_millis(50);
/// Browsers slow down a GIF whose frames are shorter.
const SHORTEST: Duration = Duration::from_millis(20);
/// The answer stays longer, so that it is seen before a loop starts again.
const FOR_THE_ANSWER: Duration = Duration::from_secs(2);

const FOR_A_STEP: Duration = Duration::from_millis(3200);
/// For the start, since nobody watches a picture that does not move, and for a part of a step.
const FOR_A_GLANCE: Duration = Duration::from_millis(2500);
/// Where there is nothing new to read: in a figure, and at the end of a run of like steps.
const FOR_A_LOOK: Duration = Duration::from_millis(1200);
/// For the first few of a run of like steps, and then for the rest.
const FOR_ONE_OF_MANY: Duration = Duration::from_millis(500);
const HURRIED: Duration = Duration::from_millis(60);

/// On a slide. That is several screens, which are scrolled through.
const MOST_LETTERS: usize = 5000;

pub struct Shot {
    pub photo: Photo,
    pub held: Duration,
    /// Names a place to jump to.
    pub marker: Option<Text>,
}

pub struct Film<'a> {
    course: &'a Course,
    camera: &'a Camera<'a>,
    /// For each slide.
    selections: Vec<Option<Selection>>,
    /// How many steps have been shot.
    done: Cell<u64>,
}

type Take<'a> = dyn FnMut(Shot) -> Result<(), Failure> + 'a;

impl<'a> Film<'a> {
    /// Refuses a course that is too long before anything is written.
    pub fn plan(course: &'a Course, limit: Limit, camera: &'a Camera) -> Result<Self, Failure> {
        let options = camera.options;
        let is_too_long = |slide: &Slide| {
            let texts = [&slide.title, &slide.text, &slide.question, &slide.answer];
            texts.iter().map(|text| text.to_string().chars().count()).sum::<usize>() > MOST_LETTERS
        };
        if let Some(index) = course.slides.iter().position(is_too_long) {
            return Err(refuse!("export-long-slide", slide = index + 1, most = MOST_LETTERS).into());
        }
        let mut chosen_start = options.step;
        let select = |slide: &Slide| {
            let run = slide.run.as_ref()?;
            Some(Selection::of(
                run,
                chosen_start.take().unwrap_or(slide.manner.step),
                limit,
                &options.for_slide(slide),
            ))
        };
        let selections = course.slides.iter().map(select).map(Option::transpose);
        Ok(Self {
            course,
            camera,
            selections: selections.collect::<Result<_, _>>()?,
            done: Cell::new(0),
        })
    }

    pub fn shoot(&self, take: &mut Take) -> Result<(), Failure> {
        let Self { course, camera, selections, .. } = self;
        let shows_cards = !camera.options.is_figure || self.total() == 0;
        for (index, (slide, selection)) in course.slides.iter().zip(selections).enumerate() {
            let options = &camera.options.for_slide(slide);
            let place = place(course, index, options);
            if has_card(slide) && shows_cards {
                self.shoot_card(&slide.title, slide.opening(), &place, take)?;
            }
            if let Some((run, selection)) = slide.run.as_ref().zip(selection.as_ref()) {
                self.shoot_steps(run, selection, &place, options, take)?;
            }
            if let Some(closing) = slide.closing().filter(|_| shows_cards) {
                self.shoot_card(&slide.title, closing, &place, take)?;
            }
        }
        Ok(())
    }

    fn shoot_steps(
        &self,
        run: &Run,
        selection: &Selection,
        place: &Text,
        options: &Options,
        take: &mut Take,
    ) -> Result<(), Failure> {
        let condensed = selection.is_condensed().then(|| say!("export-condensed"));
        let status =
            Text::join([place].into_iter().filter(|it| !it.is_empty()).chain(&condensed), "  ");
        let mut alike = 0;
        selection.each_step(run, options, |step, before, state| {
            self.done.set(self.done.get() + 1);
            options.budget.report(self.done.get(), self.total() as u64)?;
            let is_minor = state.beat() == Beat::Minor;
            let longest = longest_hold(is_minor, alike, options);
            alike = if is_minor { alike + 1 } else { 0 };
            let mut marker = marker(run, selection, step, options.look.lang);
            for screen in
                screens::of_step(run, before, state, self.camera.size.height.into(), options)
            {
                let progress = Progress {
                    step,
                    last: Some(selection.last),
                    part: screen.part,
                    status: status.clone(),
                };
                let held = self.paced(hold(&screen, run, selection, step, longest, options));
                let moves = screen.moves && step != selection.first;
                let shot = self.move_in(&screen.scene, &progress, held, moves, take)?;
                take(Shot { marker: marker.take(), ..shot })?;
            }
            Ok(())
        })
    }

    fn total(&self) -> usize {
        self.selections.iter().flatten().map(|selection| selection.count).sum()
    }

    fn paced(&self, time: Duration) -> Duration {
        time.div_f64(self.camera.options.speed).max(SHORTEST)
    }

    /// A text that is too long for the screen is scrolled through, half a screen at a time.
    fn shoot_card(
        &self,
        title: &Text,
        text: Text,
        place: &Text,
        take: &mut Take,
    ) -> Result<(), Failure> {
        let scrolled =
            |scroll: usize| self.camera.slide(&self.course.title, title, &text, place, scroll);
        let top = scrolled(0);
        let scroll_limit = top.drawn.scroll_limit;
        let words = Narration { what: title.clone(), why: text.clone() };
        let held = self.paced(
            pace::reading_time(&words, self.camera.options.look.lang, false) + FOR_THE_ANSWER,
        );
        let stride = usize::from(self.camera.size.height.min(SLIDE_SIZE.height) / 2);
        let marker = if title.is_empty() { place } else { title };
        take(Shot { photo: top, held, marker: Some(marker.clone()) })?;
        for turn in 1..=scroll_limit.div_ceil(stride) {
            self.camera.options.budget.check()?;
            take(Shot { photo: scrolled(turn * stride), held, marker: None })?;
        }
        Ok(())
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
        let at_phase = |phase| self.camera.step(scene, progress, phase);
        if self.camera.options.animated && moves && held >= pace::ANIMATION + SHORTEST {
            let times = (1..).map(|frame| FRAME * frame).take_while(|time| *time < pace::ANIMATION);
            for time in times {
                take(Shot { photo: at_phase(pace::phase(time)), held: FRAME, marker: None })?;
                held -= FRAME;
            }
        }
        Ok(Shot { photo: at_phase(1.0), held, marker: None })
    }
}

/// For a step that comes after so many minor ones.
fn longest_hold(is_minor: bool, alike: usize, options: &Options) -> Duration {
    match (is_minor, alike) {
        (true, 0..pace::SHOWN_SINGLY) => FOR_ONE_OF_MANY,
        (true, _) => HURRIED,
        (false, 0) if !options.is_figure => FOR_A_STEP,
        (false, _) => FOR_A_LOOK,
    }
}

/// Long enough to follow. Only a reason is there to be read to its end.
fn hold(
    screen: &Screen,
    run: &Run,
    selection: &Selection,
    step: usize,
    longest: Duration,
    options: &Options,
) -> Duration {
    let mut narration = screen.scene.narration.clone();
    if let Picture::Prose(prose) = &screen.scene.picture {
        narration.why = prose.clone();
    }
    let reading = pace::reading_time(&narration, options.look.lang, false);
    if run.is_reason && !options.is_figure {
        reading
    } else if screen.part.is_some() {
        reading.min(longest).min(FOR_A_GLANCE)
    } else if step == selection.last {
        reading.min(FOR_A_STEP) + FOR_THE_ANSWER
    } else if step == selection.first {
        reading.min(FOR_A_GLANCE)
    } else {
        reading.min(longest)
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
