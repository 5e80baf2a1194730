//! The screen on which a walkthrough is stepped through.

mod depth;
mod drawing;
mod elsewhere;
mod playback;
mod prompt;
mod quiz;
mod score;
mod watching;

use std::time::Duration;

pub use playback::Motion;
use playback::Playback;
use quiz::Quiz;
pub use score::Score;

use super::effect::{Context, Effect, Input};
use super::keys::Command;
use super::prompt::Prompt;
use crate::i18n::say;
use crate::refusal::Refusal;
use crate::scene::{Heading, Text, ToText, Tone};
use crate::view::Pen;
use crate::walkthrough::{Goal, Opened, Request, Run, Timeline};

pub struct Player {
    run: Run,
    timeline: Timeline,
    /// The current step, while it is gone through part by part.
    opened: Option<Opened>,
    /// The step that closed after its last part. An Esc that comes too late must not end the lesson.
    closed_by_itself: Option<usize>,
    /// The lesson or the reason that was opened from here, and has the screen.
    inner: Option<Box<Player>>,
    /// For one that was opened from another: the heading of that one.
    outer: Option<Heading>,
    /// Whether a presenter's click from the last step leads into the reason.
    pub owes_reason: bool,
    /// Whether the inner one is that reason, whose end is then the end of this walkthrough too.
    is_concluding: bool,
    /// Whether a question shows its line with blanks. Otherwise that comes with the first hint.
    pub sets_up_lines: bool,
    /// Whether it suggests keys that lead to other numbers and methods.
    pub gives_tips: bool,
    playback: Playback,
    motion: Motion,
    mode: Mode,
    /// A line that stands until the next key.
    notice: Option<Text>,
    score: Score,
    panel: usize,
    columns: Option<u64>,
    /// Where this walkthrough stands in something larger, such as a course.
    pub place: Text,
    pub introduction: Option<Introduction>,
}

/// A slide's own words for a walkthrough. Either may be empty.
pub struct Introduction {
    pub title: Text,
    pub text: Text,
    /// The step at which the text is told.
    pub step: usize,
}

enum Mode {
    /// With the digits typed so far, of a step to go to or a move to make.
    Watching(String),
    Editing(Prompt),
    Saving(Prompt),
    Asking(Box<Quiz>),
    Pointing(u64),
    /// A move is being opened, after which the walkthrough goes on from this step.
    Moving(usize),
    /// With what comes back at the next key.
    Blanked(Box<Mode>),
}

impl Default for Mode {
    fn default() -> Self {
        Self::Watching(String::new())
    }
}

impl Player {
    pub fn new(run: Run) -> Self {
        let (playback, motion, mode, score, place) = Default::default();
        let timeline = Timeline::new(run.start.clone());
        Self {
            owes_reason: !run.is_reason,
            is_concluding: false,
            sets_up_lines: true,
            gives_tips: true,
            run,
            timeline,
            opened: None,
            closed_by_itself: None,
            inner: None,
            outer: None,
            playback,
            motion,
            mode,
            notice: None,
            score,
            panel: 0,
            columns: None,
            place,
            introduction: None,
        }
    }

    pub fn start_at(&mut self, goal: Goal, is_opened: bool) {
        if is_opened {
            self.timeline.reach(goal);
            self.open_step();
        } else {
            self.timeline.seek(goal);
        }
    }

    pub fn play(&mut self) {
        self.playback = Playback::Playing { due: None };
    }

    pub fn run(&self) -> &Run {
        &self.run
    }

    pub fn score(&self) -> &Score {
        &self.score
    }

    /// Takes a newly opened run in place of this one.
    pub fn replace(&mut self, run: Run, context: &Context) {
        let old = std::mem::replace(self, Self::new(run));
        (self.panel, self.columns, self.place) = (old.panel, old.columns, old.place);
        self.outer = old.outer;
        if let Mode::Moving(step) = old.mode {
            self.owes_reason = old.owes_reason;
            self.timeline.reach(Goal::Step(step));
            self.step_on(context);
            self.playback = Playback::Playing { due: None };
        }
    }

    pub fn refused(&mut self, request: Option<&Request>, refusal: Refusal) {
        match &mut self.mode {
            Mode::Editing(prompt) => {
                prompt.refuse(refusal, request.filter(|it| it.command == self.run.request.command))
            }
            _ => {
                self.mode = Mode::default();
                self.complain(refusal);
            }
        }
    }

    pub fn saved(&mut self, outcome: Result<String, Refusal>) {
        match (outcome, &mut self.mode) {
            (Err(refusal), Mode::Saving(prompt)) => prompt.refuse(refusal, None),
            (Err(refusal), _) => self.complain(refusal),
            (Ok(file), _) => {
                self.mode = Mode::default();
                self.tell(say!("saved", file = file).toned(Tone::Good));
            }
        }
    }

    fn tell(&mut self, notice: Text) {
        self.notice = Some(notice);
    }

    fn complain(&mut self, refusal: Refusal) {
        self.tell(refusal.message().toned(Tone::Bad));
    }

    /// One whole step on, with its animation. Says whether there was one.
    fn step_on(&mut self, context: &Context) -> bool {
        self.opened = None;
        let moved = self.timeline.forward();
        self.motion = if moved { Motion::start(context) } else { Motion::default() };
        moved
    }
}

impl Player {
    pub fn update(&mut self, input: Input, context: &mut Context) -> Effect {
        if self.inner.is_some() {
            return self.update_inner(input, context);
        }
        self.settle();
        self.notice = None;
        match std::mem::take(&mut self.mode) {
            Mode::Watching(digits) => self.watch(digits, &input, context),
            Mode::Editing(prompt) => self.edit(prompt, &input, context),
            Mode::Saving(prompt) => self.save(prompt, &input),
            Mode::Asking(quiz) => self.answer(quiz, &input, context),
            Mode::Pointing(spot) => self.point(spot, &input, context),
            Mode::Moving(_) => Effect::Nothing,
            Mode::Blanked(hidden) => {
                self.mode = *hidden;
                Effect::Nothing
            }
        }
    }

    pub fn draw(&self, pen: &mut Pen, context: &Context) {
        match (&self.inner, &self.mode) {
            (Some(inner), _) => inner.draw(pen, context),
            (None, Mode::Blanked(_)) => pen.black_out(),
            _ => self.draw_step(pen, context),
        }
    }

    pub fn tick(&mut self, context: &mut Context) -> Option<Duration> {
        if let Some(inner) = &mut self.inner {
            return inner.tick(context);
        }
        let due = self.play_on(context);
        self.timeline.work_until_frame();
        let work = self.timeline.has_work().then_some(Duration::ZERO);
        [due, work, self.motion.next_frame(context.now)].into_iter().flatten().min()
    }

    pub fn prepare(&mut self) -> bool {
        self.innermost().timeline.follow()
    }

    pub fn is_typing(&mut self, context: &Context) -> bool {
        match &self.innermost().mode {
            Mode::Asking(quiz) => quiz.has_field(context.preferences.presenting),
            mode => matches!(mode, Mode::Editing(_) | Mode::Saving(_)),
        }
    }
}

/// Where an arrow key takes a cursor, if it is one.
fn moved(spot: u64, command: Command, context: &Context) -> Option<u64> {
    let field = context.drawn.field?;
    let by = match command {
        Command::Right => 1,
        Command::Left => -1,
        Command::Down => field.down,
        Command::Up => -field.down,
        Command::PageDown => 10 * field.down,
        Command::PageUp => -10 * field.down,
        _ => return None,
    };
    Some(spot.checked_add_signed(by).filter(|spot| (1..=field.last).contains(spot)).unwrap_or(spot))
}
