//! Predict mode: the question that comes before a step is shown.

#[cfg(test)]
mod tests;

use super::depth::Place;
use super::score::{Attempt, Ending};
use super::{Mode, Player, moved};
use crate::i18n::{Language, say};
use crate::scene::{Text, ToText, Tone, formula};
use crate::tui::effect::{Context, Effect, Input};
use crate::tui::field::Field;
use crate::tui::keys::Command;
use crate::view::footer::Dialogue;
use crate::view::{Look, Target};
use crate::walkthrough::{Beat, Goal, Question, Verdict, Walkthrough};

/// The idea, the calculation set up, the answer.
const HINTS: usize = 3;

pub struct Quiz {
    pub question: Question,
    /// The spot of the picture that is picked as the answer.
    pub picked: Option<u64>,
    field: Field,
    hints: usize,
    reply: Text,
    attempt: Attempt,
    took_another_way: bool,
    /// Whether the line with its blanks waits for a hint, or for an answer that cannot be read.
    hides_line: bool,
    /// Where the answer is shown.
    place: Place,
}

impl Quiz {
    fn pick(&mut self, spot: u64) {
        (self.picked, self.field) = (Some(spot), Field::new(spot.to_string()));
    }

    fn hint(&mut self) {
        self.hints = (self.hints + 1).min(HINTS);
        self.attempt.helped = true;
        self.hides_line = false;
        let solution = || say!("quiz-solution", line = self.question.solution());
        self.reply = self
            .question
            .hints
            .get(self.hints - 1)
            .map_or_else(solution, |hint| say!("quiz-hint", hint = hint));
    }

    /// Says whether the answer is right. Otherwise the reply tells why not.
    fn check(&mut self, lang: Language) -> bool {
        match self.question.judge(self.field.text(), lang) {
            Verdict::Right => return true,
            Verdict::RightToo => {
                self.took_another_way = true;
                return true;
            }
            Verdict::Unreadable(reason) => {
                self.reply = reason.toned(Tone::Bad);
                self.hides_line = false;
            }
            Verdict::Wrong(diagnosis) => {
                let told = diagnosis.clone().unwrap_or_else(|| say!("quiz-try-again"));
                self.reply =
                    formula!("✗ {}: ", self.field.text().chars().take(20).collect::<String>())
                        .toned(Tone::Bad)
                        + told;
                self.attempt.mistakes += 1;
                self.attempt.slip = self.attempt.slip.or(self
                    .question
                    .slips
                    .iter()
                    .position(|slip| Some(&slip.diagnosis) == diagnosis.as_ref()));
                self.field = Field::default();
            }
        }
        false
    }

    /// A class is asked without a field, until someone types.
    pub fn has_field(&self, presenting: bool) -> bool {
        !presenting || !self.field.is_empty()
    }

    pub fn dialogue(&self, presenting: bool, look: Look, width: u16) -> Dialogue {
        let question = &self.question;
        let numbered =
            question.choices.iter().zip(1_usize..).map(|(choice, number)| {
                formula!("{} {}", number.toned(Tone::Focus).bold(), choice)
            });
        let task = if question.choices.is_empty() {
            question.line.clone().bold()
        } else {
            let numbered: Vec<Text> = numbered.collect();
            let in_a_row = Text::join(&numbered, "    ");
            let fits = look.set(&in_a_row, usize::MAX).width() <= width.into();
            if fits { in_a_row } else { Text::join(numbered, "\n") }
        };
        let shows_task = !(presenting || self.hides_line) || !question.choices.is_empty();
        Dialogue {
            before: [question.prompt.clone()]
                .into_iter()
                .chain(shows_task.then_some(task))
                .collect(),
            entry: self.has_field(presenting).then(|| self.field.entry(say!("quiz-answer"), None)),
            after: vec![self.reply.clone()],
        }
    }
}

impl Player {
    /// Puts the next step's question, if it has one. Says whether it did.
    pub fn ask(&mut self, context: &Context) -> bool {
        let Some((place, question)) = self.next_question(context) else { return false };
        let attempt = self.score.resume(place).unwrap_or_else(|| Attempt::at(question.clone()));
        self.mode = Mode::Asking(Box::new(Quiz {
            question,
            picked: None,
            field: Field::default(),
            hints: 0,
            reply: Text::default(),
            attempt,
            took_another_way: false,
            hides_line: !self.sets_up_lines,
            place,
        }));
        true
    }

    /// A reason asks its question also outside predict mode, unless its slide has put it to a class.
    pub(super) fn is_to_ask(&self, context: &Context) -> bool {
        let preferences = context.preferences;
        if self.run.is_reason { !preferences.presenting } else { preferences.predicting }
    }

    pub fn is_asking(&self) -> bool {
        matches!(self.mode, Mode::Asking(_))
    }

    /// Whether any step after this one has a question. It is meant for walkthroughs that are short.
    pub fn has_questions_ahead(&self) -> bool {
        self.timeline.state().onwards().skip(1).any(|step| step.question().is_some())
    }

    /// Goes on as practice does: asks, or else shows the next step, or the last of many alike.
    /// Says whether there was anything left.
    pub fn ask_or_show(&mut self, context: &Context) -> bool {
        (self.mode, self.notice) = (Mode::default(), None);
        self.timeline.reach(Goal::Step(self.timeline.intended_step()));
        if self.ask(context) {
            return true;
        }
        let moved = self.step_on(context);
        let is_routine = |next: Walkthrough| next.question().is_none();
        while self.timeline.state().beat() == Beat::Minor
            && self.timeline.state().following().is_some_and(is_routine)
        {
            self.step_on(context);
        }
        moved
    }

    /// A line from whatever holds this walkthrough, which stands until the next key.
    pub fn remark(&mut self, remark: Text) {
        self.mode = Mode::default();
        self.tell(remark);
    }

    pub(super) fn answer(
        &mut self,
        mut quiz: Box<Quiz>,
        input: &Input,
        context: &Context,
    ) -> Effect {
        let lang = context.look.lang;
        let presenting = context.preferences.presenting;
        let is_empty = quiz.field.is_empty();
        let control = input.control();
        let start = context.drawn.field.map_or(1, |field| field.start);
        let picks = quiz.question.pickable && (is_empty || quiz.picked.is_some()) && !presenting;
        let picked = control
            .filter(|_| picks)
            .and_then(|command| moved(quiz.picked.unwrap_or(start), command, context));
        match (input, control) {
            (_, Some(Command::Escape | Command::PageUp)) if picked.is_none() => {
                self.score.record(quiz.place, quiz.attempt);
                return Effect::Nothing;
            }
            _ if input.command() == Some(Command::Blank) && presenting && is_empty => {
                self.score.record(quiz.place, quiz.attempt.clone());
                self.mode = Mode::Blanked(Box::new(Mode::Asking(quiz)));
                return Effect::Nothing;
            }
            (Input::Click(Target::Spot(spot), _), _) if quiz.question.pickable => {
                quiz.pick(*spot);
                if quiz.check(lang) {
                    return self.reveal(*quiz, Ending::Answered, context);
                }
            }
            (Input::Key(_), _)
                if is_empty
                    && input.command() == Some(Command::How)
                    && self.can_open_next_step() =>
            {
                quiz.hint();
                self.score.record(quiz.place, quiz.attempt);
                self.open_next_step();
                return Effect::Nothing;
            }
            _ if picked.is_some() => quiz.pick(picked.unwrap_or(start)),
            (
                _,
                Some(
                    command @ (Command::PageDown | Command::Right | Command::Enter | Command::Show),
                ),
            ) if presenting
                && (is_empty || matches!(command, Command::PageDown | Command::Show)) =>
            {
                return self.reveal(*quiz, Ending::ShownToClass, context);
            }
            // Whoever only reads a reason need not answer its question.
            (_, Some(Command::Right | Command::PageDown)) if self.run.is_reason && is_empty => {
                return self.reveal(*quiz, Ending::ShownToClass, context);
            }
            (_, Some(Command::Left)) if self.run.is_reason && is_empty => {
                self.timeline.seek(Goal::Step(self.timeline.step() - 1));
                return Effect::Nothing;
            }
            (_, Some(Command::Enter)) if quiz.hints == HINTS && (is_empty || !quiz.check(lang)) => {
                return self.reveal(*quiz, Ending::GivenUp, context);
            }
            (_, Some(Command::Enter)) if is_empty => quiz.hint(),
            (_, Some(Command::Enter)) => {
                if quiz.check(lang) {
                    return self.reveal(*quiz, Ending::Answered, context);
                }
            }
            (_, Some(Command::Tab)) => self.panel += 1,
            _ if input.command() == Some(Command::Hint) => quiz.hint(),
            _ => quiz.picked = if quiz.field.update(input) { None } else { quiz.picked },
        }
        self.mode = Mode::Asking(quiz);
        Effect::Nothing
    }

    fn reveal(&mut self, quiz: Quiz, ending: Ending, context: &Context) -> Effect {
        self.score.record(quiz.place, Attempt { ending: Some(ending), ..quiz.attempt });
        self.go_on(context);
        if ending == Ending::Answered {
            let is_last = self.opened.is_none() && self.timeline.state().following().is_none();
            let praise = if quiz.took_another_way {
                say!("quiz-right-too")
            } else if is_last {
                say!("quiz-right-last")
            } else {
                say!("quiz-right")
            };
            self.tell(praise.toned(Tone::Good).bold());
        }
        Effect::Nothing
    }
}
