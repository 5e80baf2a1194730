//! The step of a lesson that explains a wrong line.

use ratatui::layout::Margin;

use crate::i18n::Language;
use crate::lessons::CATALOGUE;
use crate::scene::Text;
use crate::tui::effect::{Context, Effect, Input};
use crate::tui::keys::Command;
use crate::tui::player::Player;
use crate::view::pen::split_bottom;
use crate::view::{Pen, footer};
use crate::walkthrough::notebook::{Explanation, Place};
use crate::walkthrough::{Beat, Goal, Run};

pub struct Explaining {
    pub player: Box<Player>,
}

impl Explaining {
    /// The diagnosis stands above the step's own sentences.
    pub fn open(explanation: &Explanation, diagnosis: Text) -> Option<Self> {
        let request = CATALOGUE.typed(explanation.command, &explanation.input, Language::English);
        let run = request.and_then(Run::open).ok()?;
        let goal = match explanation.place {
            Place::Step(step) => Goal::Step(step),
            Place::EndOfRound(round) => {
                let steps = run.start.onwards().enumerate().skip(1);
                let mut ends = steps.filter(|(_, state)| state.beat() >= Beat::Round);
                ends.nth(round - 1).map_or(Goal::END, |(step, _)| Goal::Step(step))
            }
            Place::End => Goal::END,
        };
        let mut player = Player::new(run);
        player.start_at(goal, false);
        player.remark(diagnosis);
        player.gives_tips = false;
        Some(Self { player: Box::new(player) })
    }

    /// Gives nothing when the pupil goes back to the exercise.
    pub fn update(&mut self, input: &Input, context: &mut Context) -> Option<Effect> {
        let is_within = self.player.is_opened() || self.player.has_inner();
        match input.command() {
            _ if self.player.innermost().is_asking() => {}
            Some(Command::Digit(_)) => return None,
            Some(Command::Escape | Command::Enter) if !is_within => return None,
            Some(command) if super::changes_exercise(command) => return Some(Effect::Nothing),
            _ => {}
        }
        Some(self.player.update(input.clone(), context))
    }

    pub fn draw(&self, pen: &mut Pen, context: &Context) {
        self.player.draw(pen, context);
        if !self.player.has_inner() && !context.preferences.presenting {
            let row = split_bottom(pen.area(), 1).1;
            pen.clear(row);
            let names = ["how", "why", "practice-back", "notebook-return"];
            footer::draw_keys(pen, row.inner(Margin::new(1, 0)), &footer::hints(&names));
        }
    }
}
