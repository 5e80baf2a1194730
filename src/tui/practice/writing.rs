//! An exercise that is written line by line. The level says how much help there is.

use std::collections::VecDeque;

use super::Turn;
use super::explaining::Explaining;
use crate::i18n::{Language, say};
use crate::scene::{Heading, Text, ToText, Tone, formula};
use crate::tui::effect::{Context, Effect, Input};
use crate::tui::field::Field;
use crate::tui::keys::Command;
use crate::view::footer::{Dialogue, hints};
use crate::view::notebook::NotebookView;
use crate::view::{Pen, Target};
use crate::walkthrough::Level;
use crate::walkthrough::notebook::{Entry, Mistake, Notebook, Objection};

/// The idea, the line with blanks, the line.
const HINTS: usize = 3;
const MOST_LINES: usize = 60;

pub struct Writing {
    notebook: Notebook,
    level: Level,
    /// A worked one on other numbers, from its task on.
    example: Vec<Text>,
    /// While the wrong line of someone else's working is looked for.
    search: Option<Search>,
    /// At the top level: what is written and not yet checked.
    unchecked: VecDeque<String>,
    field: Field,
    /// Whether the field is for the answer.
    is_answering: bool,
    hints: usize,
    reply: Text,
    /// What went wrong, for the summary.
    pub reviews: Vec<Text>,
    pub explaining: Option<Explaining>,
}

struct Search {
    mistake: Mistake,
    /// None at first, so that one Enter too many from the task before blames no line.
    chosen: Option<usize>,
}

impl Writing {
    pub fn new(notebook: Notebook, level: Level, example: Vec<Text>, remark: Text) -> Self {
        Self {
            notebook,
            level,
            example,
            search: None,
            unchecked: VecDeque::new(),
            field: Field::default(),
            is_answering: false,
            hints: 0,
            reply: remark,
            reviews: Vec::new(),
            explaining: None,
        }
    }

    pub fn correcting(mistake: Mistake, remark: Text) -> Self {
        let writing = Self::new(mistake.notebook.clone(), Level::Medium, Vec::new(), remark);
        Self { search: Some(Search { mistake, chosen: None }), ..writing }
    }

    pub fn is_finished(&self) -> bool {
        self.notebook.is_finished
    }

    pub fn is_typing(&self) -> bool {
        self.search.is_none() && self.explaining.is_none() && !self.is_finished()
    }

    pub fn update(&mut self, input: Input, context: &mut Context) -> Turn {
        if let Some(explaining) = &mut self.explaining {
            if let Some(effect) = explaining.update(&input, context) {
                return Turn::Stay(effect);
            }
            self.explaining = None;
            // Whoever starts to type the line again need not close the explanation first.
            if matches!(input.command(), Some(Command::Digit(_))) {
                self.field = Field::default();
                self.field.update(&input);
            }
            return Turn::Stay(Effect::Nothing);
        }
        let lang = context.look.lang;
        match (input.control(), input.command()) {
            (Some(Command::Escape), _) if self.is_answering => self.is_answering = false,
            (Some(Command::Escape), _) => return Turn::Stay(Effect::Leave),
            (Some(Command::Enter | Command::Right | Command::PageDown), _)
                if self.is_finished() =>
            {
                return Turn::Next;
            }
            _ if self.is_finished() => {}
            _ if self.search.is_some() => self.look_for_mistake(&input),
            // Elsewhere H is the hint. Here it may also begin a line, as in `HCF = 4`.
            (Some(Command::Enter), _) if self.field.text().trim() == "H" => {
                self.field = Field::default();
                self.hint(lang);
            }
            (Some(Command::Enter), _) => self.confirm(lang),
            (Some(Command::Up), _) => self.take_back(),
            (Some(Command::Tab), _) => self.hint(lang),
            _ => _ = self.field.update(&input),
        }
        Turn::Stay(Effect::Nothing)
    }

    fn look_for_mistake(&mut self, input: &Input) {
        let Some(Search { mistake, chosen }) = &mut self.search else { return };
        let line = |index: usize| Some(index).filter(|&index| index < mistake.lines.len());
        match (input, super::command(input)) {
            (Input::Click(Target::Item(index), _), _) if Some(*index) != *chosen => {
                *chosen = line(*index)
            }
            (Input::Click(Target::Item(_), _), _) | (_, Some(Command::Enter))
                if chosen.is_some() =>
            {
                self.blame()
            }
            (_, Some(Command::Digit(digit @ '1'..))) => {
                *chosen = line(usize::from(digit as u8 - b'1')).or(*chosen)
            }
            (_, Some(Command::Down | Command::PageDown)) => {
                *chosen = line(chosen.map_or(0, |it| it + 1)).or(*chosen)
            }
            (_, Some(Command::Up | Command::PageUp)) => {
                *chosen = chosen.map(|it| it.saturating_sub(1))
            }
            _ => {}
        }
    }

    fn blame(&mut self) {
        let Some(Search { mistake, chosen: Some(chosen) }) = &self.search else { return };
        if *chosen == mistake.wrong {
            self.reply = say!("mistake-found", line = mistake.lines[*chosen]).toned(Tone::Good);
            self.search = None;
            return;
        }
        let reply = if *chosen < mistake.wrong {
            say!("mistake-elsewhere")
        } else {
            say!("mistake-earlier")
        };
        self.reply = reply.toned(Tone::Bad);
        let review = Text::join(
            [mistake.lines[mistake.wrong].clone().bold(), mistake.diagnosis.clone()],
            "\n",
        );
        self.note(review);
    }

    fn note(&mut self, review: Text) {
        if !self.reviews.contains(&review) {
            self.reviews.push(review);
        }
    }

    fn shows_blanks(&self) -> bool {
        self.level == Level::Easy || self.hints >= 2
    }

    /// What is handed in is checked line by line, and a hint ends the waiting for that.
    fn checks_later(&self) -> bool {
        self.level == Level::Hard && self.hints == 0 && !self.is_answering
    }

    fn confirm(&mut self, lang: Language) {
        let typed = self.field.text().trim().to_owned();
        self.reply = Text::default();
        if typed.is_empty() {
            if self.hints == HINTS {
                self.hints = 0;
                self.notebook.write_model().expect("a model line is right");
            } else if self.shows_blanks() || self.is_answering {
                self.hint(lang);
            } else {
                self.is_answering = self.hand_in(lang) && !self.is_finished();
            }
        } else if self.notebook.lines.len() + self.unchecked.len() >= MOST_LINES
            && !self.is_answering
        {
            self.reply = say!("notebook-full").toned(Tone::Focus);
        } else if self.checks_later() {
            self.unchecked.push_back(typed);
            self.field = Field::default();
        } else {
            let usual = if self.shows_blanks() { Entry::Blanks } else { Entry::Line };
            self.check(&typed, if self.is_answering { Entry::Answer } else { usual }, lang);
        }
    }

    /// Says whether all lines were right. The first that is not goes back into the field, and
    /// those after it, which rest on it, are rubbed out.
    fn hand_in(&mut self, lang: Language) -> bool {
        while let Some(typed) = self.unchecked.pop_front().filter(|_| !self.is_finished()) {
            if !self.check(&typed, Entry::Line, lang) {
                self.field = Field::selected(typed);
                self.unchecked.clear();
                return false;
            }
        }
        self.unchecked.clear();
        true
    }

    fn check(&mut self, typed: &str, entry: Entry, lang: Language) -> bool {
        match self.notebook.write(typed, entry, lang) {
            Ok(()) => {
                self.field = Field::default();
                self.hints = 0;
                return true;
            }
            Err(Objection::Unclear(reason)) => self.reply = reason.toned(Tone::Focus),
            Err(Objection::Wrong(diagnosis)) => {
                let shown: String = typed.chars().take(40).collect();
                self.reply = formula!("✗ {}: ", shown).toned(Tone::Bad) + diagnosis.clone();
                self.note(Text::join(
                    [self.notebook.working.model().filled().bold(), diagnosis],
                    "\n",
                ));
                self.explaining =
                    Explaining::open(&self.notebook.working.explanation(), self.reply.clone());
                self.field = Field::default();
            }
        }
        // More lines may be needed before another answer.
        self.is_answering &= self.notebook.working.model().is_answer;
        false
    }

    fn take_back(&mut self) {
        if self.field.is_empty()
            && let Some(typed) = self.unchecked.pop_back()
        {
            self.field = Field::new(typed);
        }
    }

    fn hint(&mut self, lang: Language) {
        if !self.hand_in(lang) || self.is_finished() {
            return;
        }
        let model = self.notebook.working.model();
        // At the first level the blanks are there anyway.
        self.hints = if self.level == Level::Easy && self.hints == 1 {
            HINTS
        } else {
            HINTS.min(self.hints + 1)
        };
        self.is_answering = false;
        self.reply = match self.hints {
            HINTS => say!("quiz-solution", line = model.filled()),
            _ => say!("quiz-hint", hint = model.hint),
        };
        self.note(Text::join([model.filled().bold(), say!("score-helped")], "\n"));
    }

    pub fn draw(&self, pen: &mut Pen, context: &Context, title: Text, place: Text) {
        if let Some(explaining) = &self.explaining {
            return explaining.draw(pen, context);
        }
        let working = &self.notebook.working;
        let view = NotebookView {
            heading: Heading { title, method: place, task: working.task() },
            instruction: if self.search.is_some() {
                say!("mistake-instruction")
            } else {
                working.instruction()
            },
            lines_title: if self.search.is_some() {
                say!("panel-working")
            } else {
                say!("notebook-own")
            },
            lines: self.lines(),
            chosen: self.search.as_ref().and_then(|search| search.chosen),
            example: self.example.clone(),
            picture: working.picture().filter(|_| self.search.is_none()),
            dialogue: self.dialogue(),
            keys: hints(self.keys()),
        };
        view.draw(pen);
    }

    fn lines(&self) -> Vec<(Text, Text)> {
        if let Some(search) = &self.search {
            let numbers = (1_usize..).map(|number| number.toned(Tone::Focus));
            return numbers.zip(search.mistake.lines.iter().cloned()).collect();
        }
        let mut lines: Vec<_> =
            self.notebook.lines.iter().map(|it| ("✓".toned(Tone::Good), it.clone())).collect();
        lines.extend(self.unchecked.iter().map(|typed| (Text::default(), typed.text())));
        match lines.last_mut().filter(|_| self.is_finished()) {
            Some((_, answer)) => *answer = answer.toned(Tone::Good).bold(),
            None if self.shows_blanks() => {
                lines.push(("▸".toned(Tone::Focus), self.notebook.working.model().line.bold()))
            }
            None => {}
        }
        lines
    }

    fn dialogue(&self) -> Dialogue {
        if self.is_finished() {
            let told = if self.reviews.is_empty() {
                say!("notebook-done")
            } else {
                say!("notebook-done-with-help")
            };
            return Dialogue::saying([told.toned(Tone::Good).bold()]);
        }
        if self.search.is_some() {
            return Dialogue::saying([self.reply.clone()]);
        }
        let (label, advice) = if self.is_answering {
            (say!("quiz-answer"), say!("notebook-advice-answer"))
        } else if self.shows_blanks() {
            (say!("notebook-blanks"), say!("notebook-advice-blanks"))
        } else if self.checks_later() {
            (say!("notebook-line"), say!("notebook-advice-whole"))
        } else {
            (say!("notebook-line"), say!("notebook-advice-line"))
        };
        let told =
            if self.reply.is_empty() { advice.toned(Tone::Faint) } else { self.reply.clone() };
        Dialogue {
            before: Vec::new(),
            entry: Some(self.field.entry(label, None)),
            after: vec![told],
        }
    }

    fn keys(&self) -> &'static [&'static str] {
        if self.is_finished() {
            &["practice-on", "language", "quit", "practice-stop"]
        } else if self.search.is_some() {
            &["choose", "check", "language", "quit", "practice-stop"]
        } else if self.checks_later() {
            &["notebook-write", "notebook-back", "notebook-hint", "practice-stop"]
        } else {
            &["check", "notebook-hint", "practice-stop"]
        }
    }
}
