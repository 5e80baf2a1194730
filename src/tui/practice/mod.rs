//! A round of practice: exercises to work through, a mistake to find, and a summary.

mod search;
mod solving;
mod summary;
#[cfg(test)]
mod tests;

use std::time::Duration;

use search::Search;
use summary::Outcome;

use super::effect::{Context, Effect, Input};
use super::keys::Command;
use super::player::Player;
use super::screen::Screen;
use crate::i18n::say;
use crate::practice::{Plan, Round, Task, fresh_seed};
use crate::progress::Progress;
use crate::scene::{Text, ToText, Tone};
use crate::view::Pen;
use crate::walkthrough::{Lesson, Level};

/// A round that suits the progress so far. Without a lesson, the school lessons are mixed.
pub fn screen(lesson: Option<&'static Lesson>) -> Box<dyn Screen> {
    Box::new(Practice::new(RoundRequest { lesson, level: None, seed: None }, Progress::load()))
}

/// What the user chose. Progress and chance decide the rest.
#[derive(Clone, Copy)]
pub struct RoundRequest {
    pub lesson: Option<&'static Lesson>,
    pub level: Option<Level>,
    pub seed: Option<u64>,
}

impl RoundRequest {
    /// A seed gives everyone the same round, so with one nothing is taken from the progress.
    pub fn round(self, progress: &Progress) -> Round {
        let personal = if self.seed.is_some() { Vec::new() } else { Plan::scope(self.lesson) };
        let plan = Plan {
            lesson: self.lesson,
            level: self.level.unwrap_or_else(|| progress.level(&personal)),
            seed: self.seed.unwrap_or_else(fresh_seed),
        };
        Round::new(plan, personal.into_iter().flat_map(|lesson| progress.missed(lesson)))
    }
}

pub struct Practice {
    wish: RoundRequest,
    progress: Progress,
    round: Round,
    stage: Stage,
    outcomes: Vec<Outcome>,
    /// Whether the user has been told that progress is not being kept.
    warned: bool,
}

enum Stage {
    Solving(Box<Player>),
    Searching(Box<Search>),
    Summary { scroll: usize },
}

/// What a key did to the task on the screen.
enum Turn {
    Stay(Effect),
    Next,
}

impl Practice {
    pub fn new(wish: RoundRequest, progress: Progress) -> Self {
        let round = wish.round(&progress);
        let stage = Stage::Summary { scroll: 0 };
        let mut practice =
            Self { wish, progress, round, stage, outcomes: Vec::new(), warned: false };
        practice.begin_task();
        practice
    }

    fn begin_task(&mut self) {
        self.stage = match self.round.task() {
            None => Stage::Summary { scroll: 0 },
            Some(Task::FindMistake(working)) => {
                Stage::Searching(Box::new(Search::new(working.clone())))
            }
            Some(task) => {
                let mut player = Player::new(task.exercise().run.clone());
                let key = if matches!(task, Task::Solve(_)) {
                    "practice-begin"
                } else {
                    "practice-again"
                };
                player.remark(say!(key).toned(Tone::Focus));
                if let Some(problem) = self.progress.problem().filter(|_| !self.warned) {
                    player.remark(problem.message().toned(Tone::Bad));
                    self.warned = true;
                }
                Stage::Solving(Box::new(player))
            }
        };
    }

    /// Records the task as soon as its last answer is in, so that quitting then loses nothing.
    fn record_if_done(&mut self) {
        let Some(task) = self.round.task().filter(|_| self.outcomes.len() < self.round.place().0)
        else {
            return;
        };
        let outcome = match &self.stage {
            Stage::Solving(player) if !player.has_questions_ahead() => {
                Outcome::of_answers(task, player.score())
            }
            Stage::Searching(search) if search.is_over() => {
                Outcome::of_search(task, search.is_clean())
            }
            _ => return,
        };
        self.progress.record(task, outcome.is_solved());
        self.outcomes.push(outcome);
    }

    fn place(&self) -> Text {
        let (number, total) = self.round.place();
        say!("practice-place", number = number, total = total)
    }

    fn update_summary(&mut self, scroll: usize, input: &Input, context: &Context) -> Effect {
        let by = match command(input) {
            Some(Command::Escape) => return Effect::Leave,
            Some(Command::NextSlide) => {
                self.round = RoundRequest { seed: None, ..self.wish }.round(&self.progress);
                self.outcomes.clear();
                self.begin_task();
                return Effect::Nothing;
            }
            Some(Command::Down | Command::Right | Command::Enter) => 1,
            Some(Command::Up | Command::Left) => -1,
            Some(Command::PageDown | Command::Play) => 8,
            Some(Command::PageUp) => -8,
            _ => 0,
        };
        let scroll = scroll.saturating_add_signed(by).min(context.drawn.scroll_limit);
        self.stage = Stage::Summary { scroll };
        Effect::Nothing
    }
}

/// The wheel counts as the arrows up and down.
fn command(input: &Input) -> Option<Command> {
    match input {
        Input::Wheel { down } => Some(if *down { Command::Down } else { Command::Up }),
        _ => input.command(),
    }
}

impl Screen for Practice {
    fn update(&mut self, input: Input, context: &mut Context) -> Effect {
        let turn = match &mut self.stage {
            Stage::Solving(player) => solving::update(player, input, context),
            Stage::Searching(search) => search.update(&input, context),
            &mut Stage::Summary { scroll } => return self.update_summary(scroll, &input, context),
        };
        self.record_if_done();
        match turn {
            Turn::Next => {
                self.round.go_on(self.outcomes.last().is_some_and(|last| !last.is_solved()));
                self.begin_task();
            }
            Turn::Stay(Effect::Leave) if !self.outcomes.is_empty() => {
                self.stage = Stage::Summary { scroll: 0 }
            }
            Turn::Stay(effect) => return effect,
        }
        Effect::Nothing
    }

    fn draw(&self, pen: &mut Pen, context: &Context) {
        match &self.stage {
            Stage::Solving(player) => solving::draw(player, pen, context),
            Stage::Searching(search) => search.draw(pen, self.place()),
            Stage::Summary { scroll } => self.draw_summary(pen, *scroll),
        }
    }

    fn tick(&mut self, context: &mut Context) -> Option<Duration> {
        // An exercise is scored by its steps, so they come closed.
        context.preferences.detailed = false;
        let place = self.place();
        let player = self.player()?;
        player.place = place;
        player.tick(context)
    }

    fn player(&mut self) -> Option<&mut Player> {
        match &mut self.stage {
            Stage::Solving(player) => Some(player),
            _ => None,
        }
    }
}
