//! Looking for the one wrong line in a working.

use std::collections::BTreeSet;

use super::{Turn, command};
use crate::i18n::say;
use crate::practice::FaultyWorking;
use crate::scene::{Card, Section, Text, ToText, Tone, formula};
use crate::tui::effect::{Context, Effect, Input};
use crate::tui::keys::Command;
use crate::view::card::CardView;
use crate::view::footer::hints;
use crate::view::{Pen, Target};

pub struct Search {
    working: FaultyWorking,
    /// None at first, so that one Enter too many from the task before blames no line.
    chosen: Option<usize>,
    blamed: BTreeSet<usize>,
}

impl Search {
    pub fn new(working: FaultyWorking) -> Self {
        Self { working, chosen: None, blamed: BTreeSet::new() }
    }

    pub fn is_over(&self) -> bool {
        self.blamed.contains(&self.working.wrong)
    }

    pub fn is_clean(&self) -> bool {
        self.is_over() && self.blamed.len() == 1
    }

    pub fn update(&mut self, input: &Input, context: &Context) -> Turn {
        let count = self.working.lines().len();
        // Lines are numbered from 1, and so are their sections, which follow the instruction.
        let line = |number: usize| number.checked_sub(1).filter(|&line| line < count);
        match (input, command(input)) {
            (_, Some(Command::Escape)) if !context.preferences.presenting => {
                return Turn::Stay(Effect::Leave);
            }
            (_, Some(Command::Enter | Command::Right | Command::PageDown)) if self.is_over() => {
                return Turn::Next;
            }
            _ if self.is_over() => {}
            (Input::Click(Target::Item(section), _), _) if line(*section) != self.chosen => {
                self.chosen = line(*section)
            }
            (Input::Click(Target::Item(_), _), _) | (_, Some(Command::Enter)) => {
                self.blamed.extend(self.chosen)
            }
            (_, Some(Command::Digit(digit))) => {
                self.chosen = digit.to_digit(10).and_then(|it| line(it as usize)).or(self.chosen)
            }
            (_, Some(Command::Down | Command::PageDown)) => {
                self.chosen = line(self.chosen.map_or(1, |line| line + 2)).or(self.chosen)
            }
            (_, Some(Command::Up | Command::PageUp)) => self.chosen = self.chosen.and_then(line),
            _ => {}
        }
        Turn::Stay(Effect::Nothing)
    }

    fn sections(&self) -> Vec<Section> {
        let lesson = self.working.exercise.run.lesson.title().bold();
        let instruction = say!("mistake-instruction", lesson = lesson);
        let mut sections = vec![Section { label: Text::default(), body: instruction }];
        for (index, line) in self.working.lines().into_iter().enumerate() {
            // Without colours, which would point at the values that were filled in.
            let mut written = line.written.restyled(|style| style.tone = Tone::Plain).bold();
            written += if line.skips { "  …".toned(Tone::Faint) } else { Text::default() };
            let verdict = if !self.blamed.contains(&index) {
                None
            } else {
                match line.correction {
                    Some((right, diagnosis)) => Some(Text::join(
                        [
                            say!("mistake-found").toned(Tone::Good).bold(),
                            diagnosis,
                            say!("mistake-corrected", line = right),
                        ],
                        "\n",
                    )),
                    None => Some(say!("mistake-elsewhere").toned(Tone::Bad)),
                }
            };
            let task = line.task.map(|task| formula!("{}:  ", task).toned(Tone::Faint));
            let prompt = line.prompt.map(|prompt| formula!("{}  ", prompt));
            let body = [Some(task.into_iter().chain(prompt).chain([written]).collect()), verdict];
            let body = Text::join(body.into_iter().flatten(), "\n");
            sections.push(Section { label: (index + 1).text(), body });
        }
        sections
    }

    pub fn draw(&self, pen: &mut Pen, place: Text) {
        let title = Text::join([say!("mistake-title"), place], " · ");
        let keys: &[&str] = match self.is_over() {
            true => &["practice-on", "language", "quit", "practice-stop"],
            false => &["choose", "check", "language", "quit", "practice-stop"],
        };
        let view = CardView {
            card: &Card { title, sections: self.sections() },
            scroll: 0,
            chosen: self.chosen.map(|line| line + 1),
            whole_numbers: false,
            keys: hints(keys),
        };
        view.draw(pen);
    }
}
