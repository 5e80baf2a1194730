//! A round of practice: exercises, a mistake to correct, a word problem, a reason, and a summary.

mod explaining;
mod solving;
mod summary;
#[cfg(test)]
mod tests;
mod writing;

use std::time::Duration;

use summary::Outcome;
use writing::Writing;

use super::effect::{Context, Effect, Input};
use super::keys::Command;
use super::player::Player;
use super::screen::Screen;
use crate::i18n::say;
use crate::practice::{Activity, Deck, Plan, Round, Seed, Task, notebook};
use crate::progress::{self, Progress};
use crate::scene::{Text, ToText, Tone};
use crate::view::Pen;
use crate::walkthrough::{Goal, Lesson, Level};

/// A round that suits the progress so far. Without a lesson, the school lessons are mixed.
pub fn screen(lesson: Option<&'static Lesson>) -> Box<dyn Screen> {
    Box::new(Practice::new(RoundRequest { lesson, level: None, seed: None }, Progress::load()))
}

/// What the user chose. Progress and chance decide the rest.
#[derive(Clone)]
pub struct RoundRequest {
    pub lesson: Option<&'static Lesson>,
    pub level: Option<Level>,
    pub seed: Option<Seed>,
}

impl RoundRequest {
    /// A seed gives everyone the same round, so with one nothing is taken from the progress.
    pub fn round(&self, progress: &Progress) -> Round {
        let personal = if self.seed.is_some() { Vec::new() } else { Plan::scope(self.lesson) };
        let plan = Plan {
            lesson: self.lesson,
            level: self.level.unwrap_or_else(|| progress.level(&personal)),
            seed: self.seed.clone().unwrap_or_else(Seed::fresh),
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
    Writing(Box<Writing>),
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
        let Some(task) = self.round.task() else {
            self.stage = Stage::Summary { scroll: 0 };
            return;
        };
        let problem = self.progress.problem().filter(|_| !self.warned);
        self.warned |= problem.is_some();
        let again = task.is_repeated.then(|| say!("practice-again").toned(Tone::Focus));
        let remark = problem.map(|it| it.message().toned(Tone::Bad)).or(again);
        let level = task.exercise.as_ref().map_or(Level::Easy, |exercise| exercise.level);
        let writing = |writing| Stage::Writing(Box::new(writing));
        self.stage = match task.activity.clone() {
            Activity::Write(page) => writing(Writing::new(
                page,
                level,
                example_for(task, level),
                remark.unwrap_or_default(),
            )),
            Activity::Story(page) => {
                writing(Writing::new(page, level, Vec::new(), remark.unwrap_or_default()))
            }
            Activity::Correct(mistake) => {
                writing(Writing::correcting(mistake, remark.unwrap_or_default()))
            }
            Activity::Step(run) => {
                let mut player = Player::new(run);
                player.sets_up_lines = level == Level::Easy;
                player.remark(remark.unwrap_or_else(|| say!("practice-begin").toned(Tone::Focus)));
                Stage::Solving(Box::new(player))
            }
            Activity::Reason(run) => {
                let posed =
                    run.start.onwards().skip(1).position(|slide| slide.question().is_some());
                let mut player = Player::new(run);
                player.start_at(Goal::Step(posed.unwrap_or(0)), false);
                player.remark(say!("practice-reason").toned(Tone::Focus));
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
            Stage::Writing(writing) if writing.is_finished() => {
                Outcome::of_lines(task, writing.reviews.clone())
            }
            _ => return,
        };
        if let Some(exercise) = &task.exercise {
            let solved = if task.is_retry {
                progress::Outcome::SolvedOnRetry
            } else {
                progress::Outcome::Solved
            };
            self.progress.record(
                exercise,
                if outcome.is_solved { solved } else { progress::Outcome::Missed },
            );
        }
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
                self.round = RoundRequest { seed: None, ..self.wish.clone() }.round(&self.progress);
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

/// An exercise of the same lesson on other numbers, worked out. The top level has none.
fn example_for(task: &Task, level: Level) -> Vec<Text> {
    let own = task.exercise.as_ref().map(|exercise| exercise.run.start.task());
    let deck = Deck::new(task.lesson, Level::Easy, &Seed::Code("example".to_owned()));
    let other = deck.filter(|it| Some(it.run.start.task()) != own).find_map(|it| notebook(&it.run));
    let lines = other
        .filter(|_| level != Level::Hard)
        .map(|it| [vec![it.working.task()], it.worked().lines]);
    lines.into_iter().flatten().flatten().collect()
}

/// These would swap the exercise, even from within a lesson that it has opened.
fn changes_exercise(command: Command) -> bool {
    use Command::{Detail, Edit, Example, Method, Practise, Related};
    matches!(command, Edit | Example | Method | Related | Detail | Practise)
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
            Stage::Writing(writing) => writing.update(input, context),
            &mut Stage::Summary { scroll } => return self.update_summary(scroll, &input, context),
        };
        self.record_if_done();
        match turn {
            Turn::Next => {
                self.round.go_on(self.outcomes.last().is_some_and(|last| !last.is_solved));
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
            Stage::Writing(writing) => {
                let title = self.round.task().map(summary::title).unwrap_or_default();
                writing.draw(pen, context, title, self.place());
            }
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

    fn is_typing(&mut self, context: &Context) -> bool {
        let writes = matches!(&self.stage, Stage::Writing(writing) if writing.is_typing());
        writes || self.player().is_some_and(|player| player.is_typing(context))
    }

    fn player(&mut self) -> Option<&mut Player> {
        match &mut self.stage {
            Stage::Solving(player) => Some(player),
            Stage::Writing(writing) => writing.explaining.as_mut().map(|it| &mut *it.player),
            Stage::Summary { .. } => None,
        }
    }
}
