//! What the keys do while a walkthrough is simply being watched, or pointed at.

use super::prompt::file_name;
use super::{Mode, Playback, Player, moved};
use crate::i18n::say;
use crate::input::Line;
use crate::scene::{ToText, Tone};
use crate::tui::effect::{Context, Effect, Input};
use crate::tui::keys::Command;
use crate::tui::prompt::Prompt;
use crate::view::Target;
use crate::view::pace::SHOWN_SINGLY;
use crate::walkthrough::{Beat, Goal};

const SPEEDS: [f64; 9] = [0.25, 0.5, 0.75, 1.0, 1.5, 2.0, 4.0, 8.0, 16.0];
const MOST_DIGITS: usize = 18;

impl Player {
    pub(super) fn watch(
        &mut self,
        mut digits: String,
        input: &Input,
        context: &mut Context,
    ) -> Effect {
        let was_playing = std::mem::take(&mut self.playback);
        let command = match *input {
            Input::Wheel { down } => Some(if down { Command::Right } else { Command::Left }),
            Input::Click(target, across) => return self.click(target, across),
            _ => input.command(),
        };
        let Some(command) = command else { return Effect::Nothing };
        let starts_answer =
            matches!(command, Command::Digit(_) | Command::Slower) && digits.is_empty();
        let has_turn = || self.timeline.state().turn().is_some();
        if starts_answer && context.preferences.predicting && !has_turn() && self.ask(context) {
            return self.update(input.clone(), context);
        }
        let preferences = &mut context.preferences;
        match command {
            Command::Digit(digit) => {
                digits.extend((digits.len() < MOST_DIGITS).then_some(digit));
                self.mode = Mode::Watching(digits);
            }
            Command::Backspace if digits.pop().is_some() => self.mode = Mode::Watching(digits),
            Command::Enter if !digits.is_empty() => {
                return self.enter_number(&digits, preferences.predicting);
            }
            Command::Escape if !digits.is_empty() => {}
            Command::Escape if self.opened.is_some() => self.opened = None,
            Command::Escape if self.closed_by_itself == Some(self.timeline.step()) => {
                self.closed_by_itself = None;
            }
            Command::Escape if preferences.presenting && self.outer.is_none() => {}
            Command::Escape => return Effect::Leave,
            Command::Play if was_playing == Playback::Paused => {
                if self.timeline.is_at_end() && self.opened.is_none() {
                    self.timeline.seek(Goal::Step(0));
                }
                self.playback = Playback::Playing { due: Some(context.now) };
            }
            Command::Faster | Command::Slower => {
                let faster = SPEEDS.into_iter().find(|&speed| speed > preferences.speed);
                let slower = SPEEDS.into_iter().rfind(|&speed| speed < preferences.speed);
                preferences.speed = if command == Command::Faster { faster } else { slower }
                    .unwrap_or(preferences.speed);
                self.playback = if was_playing == Playback::Paused {
                    was_playing
                } else {
                    Playback::Playing { due: None }
                };
            }
            Command::Predict => {
                preferences.predicting ^= true;
                let notice =
                    if preferences.predicting { say!("predict-on") } else { say!("predict-off") };
                self.tell(notice.toned(Tone::Focus));
            }
            Command::How => return self.open_deeper(context),
            Command::Why => {
                self.owes_reason = false;
                return self.open_reason();
            }
            Command::Detail => {
                preferences.detailed ^= true;
                let notice =
                    if preferences.detailed { say!("detail-on") } else { say!("detail-off") };
                self.tell(notice.toned(Tone::Focus));
            }
            Command::Dialect if self.run.start.has_dialects() => {
                preferences.dialect = preferences.dialect.next()
            }
            Command::Dialect => self.tell(say!("dialect-none").toned(Tone::Focus)),
            Command::Practise => return self.practise(),
            Command::Show if preferences.presenting => {
                if !self.ask(context) {
                    self.tell(say!("nothing-to-ask").toned(Tone::Faint));
                }
            }
            Command::Present | Command::Show => {
                (preferences.presenting, self.panel) = (!preferences.presenting, 0)
            }
            Command::Blank if preferences.presenting => self.mode = Mode::Blanked(Box::default()),
            Command::Tab => self.panel += 1,
            Command::Cursor => {
                self.mode =
                    context.drawn.field.map_or(Mode::default(), |field| Mode::Pointing(field.start))
            }
            Command::MoreColumns | Command::FewerColumns => self.change_columns(command, context),
            Command::Edit => {
                self.mode = Mode::Editing(Prompt::new(self.run.request.editable(context.look.lang)))
            }
            Command::Save => self.mode = Mode::Saving(Prompt::new(file_name(&self.run.request))),
            Command::Hint => {
                let hint = self.timeline.state().turn().map(|turn| turn.hint);
                self.tell(hint.unwrap_or_else(|| say!("no-question")).toned(Tone::Good));
            }
            Command::Example => return self.next_example(),
            Command::Method => return Effect::Open(self.run.other_methods()),
            Command::Related => return self.offer_related(),
            Command::Values => {
                return Effect::ShowValues(self.whole_values(context));
            }
            _ => return self.travel(command, context),
        }
        Effect::Nothing
    }

    fn travel(&mut self, command: Command, context: &Context) -> Effect {
        let preferences = context.preferences;
        let by_clicker =
            preferences.presenting && matches!(command, Command::PageDown | Command::PageUp);
        let by_parts = self.opened.is_some() || preferences.detailed || self.run.is_reason;
        let stride = if by_clicker { Beat::Step } else { Beat::Round };
        let command = match command {
            Command::PageDown if by_clicker && by_parts => Command::Right,
            Command::PageUp if by_clicker && by_parts => Command::Left,
            command => command,
        };
        match command {
            Command::Right | Command::Enter => return self.forwards(None, context),
            Command::Down | Command::PageDown => return self.forwards(Some(stride), context),
            Command::Left | Command::Backspace if self.go_back_a_part(context) => {}
            Command::Left | Command::Backspace | Command::Up | Command::PageUp
                if self.timeline.intended_step() == 0 =>
            {
                return Effect::BeforeStart;
            }
            Command::Left | Command::Backspace => {
                self.seek(Goal::Step(self.timeline.intended_step() - 1))
            }
            Command::Up | Command::PageUp => self.seek(Goal::Step(self.timeline.previous(stride))),
            Command::First => self.seek(Goal::Step(0)),
            Command::Last => self.seek(Goal::END),
            _ => {}
        }
        Effect::Nothing
    }

    /// On to the next step of that weight, or without one as → does.
    fn forwards(&mut self, stride: Option<Beat>, context: &Context) -> Effect {
        if self.timeline.is_seeking() && stride.is_none() {
            self.timeline.seek(Goal::Step(self.timeline.intended_step() + 1));
            return Effect::Nothing;
        }
        if self.timeline.is_at_end() && self.opened.is_none() {
            return self.finish(context);
        }
        if self.is_to_ask(context) && self.ask(context) {
            return Effect::Nothing;
        }
        let hurry = self.has_shown_enough_alike(context).then_some(Beat::Step);
        match stride.filter(|_| !self.is_to_ask(context)).or(hurry) {
            Some(beat) => self.play_through(beat, context),
            None => _ = self.go_on(context),
        }
        // The question of a reason stands on a slide of its own, so it needs no key to be put.
        if self.run.is_reason && !context.preferences.presenting {
            self.ask(context);
        }
        Effect::Nothing
    }

    fn has_shown_enough_alike(&self, context: &Context) -> bool {
        let alike = self.timeline.step() - self.timeline.previous(Beat::Step);
        let is_closed = self.opened.is_none() && !context.preferences.detailed;
        is_closed && self.timeline.state().beat() == Beat::Minor && alike >= SHOWN_SINGLY
    }

    fn seek(&mut self, goal: Goal) {
        self.opened = None;
        self.timeline.seek(goal);
    }

    /// Going on from the last step sums up the answers once, if any were given. A clicker has no key
    /// for a move or for the reason, so in presenter mode they come here.
    fn finish(&mut self, context: &Context) -> Effect {
        let presenting = context.preferences.presenting;
        if let Some(turn) = self.timeline.state().turn().filter(|_| presenting) {
            return self.enter_number(&turn.best, false);
        }
        if let Some(score) = self.score.take_summary().filter(|_| !self.run.is_reason) {
            return Effect::ShowCard(score.card());
        }
        if presenting && std::mem::take(&mut self.owes_reason) {
            self.is_concluding = true;
            let run = self.run.clone();
            return Effect::Descend(Box::new(move |budget| run.argument(budget)));
        }
        Effect::PastEnd
    }

    fn click(&mut self, target: Target, across: f64) -> Effect {
        match (target, self.timeline.last()) {
            (Target::Timeline, Some(last)) => {
                self.seek(Goal::Step((across * last as f64).round() as usize))
            }
            (Target::Spot(spot), _) => self.mode = Mode::Pointing(spot),
            _ => {}
        }
        Effect::Nothing
    }

    /// A move where it is the user's turn, and otherwise the step to go to.
    fn enter_number(&mut self, digits: &str, is_predicting: bool) -> Effect {
        match self
            .timeline
            .state()
            .turn()
            .map(|turn| (turn.play)(&Line::typed(digits), self.run.request.clone()))
        {
            Some(Ok(request)) => {
                self.mode = Mode::Moving(self.timeline.step());
                return Effect::Open(vec![request]);
            }
            Some(Err(refusal)) => self.complain(refusal),
            // It was meant as an answer, and must not skip the steps up to that number.
            None if is_predicting => self.tell(say!("no-question").toned(Tone::Focus)),
            None => self.seek(digits.parse().map_or(Goal::END, Goal::Step)),
        }
        Effect::Nothing
    }

    fn change_columns(&mut self, command: Command, context: &Context) {
        let by = if command == Command::MoreColumns { 1 } else { -1 };
        self.columns = context
            .drawn
            .field
            .map(|field| field.down.unsigned_abs().saturating_add_signed(by).max(1));
    }

    pub(super) fn point(&mut self, spot: u64, input: &Input, context: &mut Context) -> Effect {
        let command = input.command();
        if let Some(spot) = command.and_then(|command| moved(spot, command, context)) {
            self.mode = Mode::Pointing(spot);
            return Effect::Nothing;
        }
        match command {
            Some(Command::Escape | Command::Cursor) => Effect::Nothing,
            Some(Command::Enter) => {
                let leads_to =
                    self.timeline.state().inspect(spot).and_then(|inspection| inspection.leads_to);
                let request =
                    leads_to.and_then(|args| self.run.request.catalogue.command_line(&args).ok());
                request.map_or(Effect::Nothing, |request| Effect::Open(vec![request]))
            }
            Some(command @ (Command::MoreColumns | Command::FewerColumns)) => {
                self.change_columns(command, context);
                self.mode = Mode::Pointing(spot);
                Effect::Nothing
            }
            _ => self.watch(String::new(), input, context),
        }
    }
}
