//! Cards that open over a screen: help, whole values, related lessons.

use super::effect::{Context, Effect, Input};
use super::keys::Command;
use crate::i18n::say;
use crate::scene::{Card, Section, Text, ToText, Tone};
use crate::view::card::CardView;
use crate::view::footer::hints;
use crate::view::{Pen, Target};
use crate::walkthrough::{Lesson, Request};

const HELP: [&str; 24] = [
    "step", "how", "why", "edit", "predict", "hint", "method", "example", "related", "dialect",
    "round", "seek", "play", "practise", "values", "save", "cursor", "columns", "panel", "look",
    "present", "slides", "mouse", "leave",
];

pub struct Overlay {
    content: Content,
    /// The first line that shows, or for a list the chosen entry.
    position: usize,
}

enum Content {
    Card { card: Card, whole_numbers: bool },
    Lessons(Vec<(&'static Lesson, Request)>),
}

impl Overlay {
    pub fn card(card: Card) -> Self {
        Self { content: Content::Card { card, whole_numbers: false }, position: 0 }
    }

    pub fn whole_values(card: Card) -> Self {
        Self { content: Content::Card { card, whole_numbers: true }, position: 0 }
    }

    pub fn lessons(choices: Vec<(&'static Lesson, Request)>) -> Self {
        Self { content: Content::Lessons(choices), position: 0 }
    }

    pub fn help() -> Self {
        let section = |name| Section {
            label: say!(format!("help-{name}.keys")),
            body: say!(format!("help-{name}")),
        };
        Self::card(Card { title: say!("help-title"), sections: HELP.map(section).into() })
    }

    /// Gives an effect when the overlay closes.
    pub fn update(&mut self, input: &Input, context: &Context) -> Option<Effect> {
        let (last, choices) = match &self.content {
            Content::Lessons(choices) => (choices.len().saturating_sub(1), &choices[..]),
            Content::Card { .. } => (context.drawn.scroll_limit, &[][..]),
        };
        let open = |index: usize| {
            Some(
                choices
                    .get(index)
                    .map_or(Effect::Nothing, |(_, request)| Effect::Open(vec![request.clone()])),
            )
        };
        let position = self.position.min(last);
        self.position = match (input, input.command()) {
            (Input::Click(Target::Item(index), _), _) if !choices.is_empty() => {
                return open(*index);
            }
            (_, Some(Command::Enter)) => return open(position),
            (Input::Wheel { down: true }, _) | (_, Some(Command::Down)) => position + 1,
            (Input::Wheel { down: false }, _) | (_, Some(Command::Up)) => {
                position.saturating_sub(1)
            }
            (_, Some(Command::PageDown | Command::Play)) if position < last => position + 8,
            (_, Some(Command::PageUp)) => position.saturating_sub(8),
            (_, Some(Command::First)) => 0,
            (_, Some(Command::Last)) => last,
            (_, Some(_)) => return Some(Effect::Nothing),
            (_, None) => position,
        }
        .min(last);
        None
    }

    pub fn draw(&self, pen: &mut Pen) {
        let (card, chosen, whole_numbers) = match &self.content {
            Content::Card { card, whole_numbers } => (card.clone(), None, *whole_numbers),
            Content::Lessons(choices) => {
                let section = |(lesson, request): &(&Lesson, Request)| Section {
                    label: lesson.title(),
                    body: pen.look.fit(&command(request), 40).toned(Tone::Faint),
                };
                (
                    Card {
                        title: say!("related-title"),
                        sections: choices.iter().map(section).collect(),
                    },
                    Some(self.position),
                    false,
                )
            }
        };
        let keys = hints(if chosen.is_some() {
            &["choose", "open", "close"]
        } else {
            &["scroll", "language", "close"]
        });
        CardView { card: &card, scroll: self.position, chosen, whole_numbers, keys }.draw(pen);
    }
}

/// The command of a request, with its numbers tagged so that long ones are shortened.
fn command(request: &Request) -> Text {
    let letters: Vec<char> =
        format!("{} {}", request.command, request.text()).replace("  ", " ").chars().collect();
    let tagged = |run: &[char]| {
        let written: String = run.iter().collect();
        if run[0].is_ascii_digit() { Text::number(&written) } else { written.text() }
    };
    letters
        .chunk_by(|one, next| one.is_ascii_digit() == next.is_ascii_digit())
        .map(tagged)
        .collect()
}
