//! The keys that lead away from the steps: to other input, to practice, and to the whole values.

use super::Player;
use crate::i18n::say;
use crate::refusal::refuse;
use crate::scene::{Card, Section, Text};
use crate::tui::effect::{Context, Effect};
use crate::walkthrough::Request;

impl Player {
    pub(super) fn next_example(&self) -> Effect {
        let lesson = self.run.lesson;
        let catalogue = self.run.request.catalogue;
        let examples =
            lesson.examples.iter().filter_map(|example| catalogue.example(lesson, example).ok());
        let examples: Vec<Request> = examples.collect();
        let own = &self.run.request;
        let is_same = |it: &Request| it.has_input_of(own) && it.settings == own.settings;
        let current = (examples.iter().position(is_same))
            .or_else(|| examples.iter().position(|it| it.has_input_of(own)));
        let next = current.map_or(0, |index| (index + 1) % examples.len());
        Effect::Open(examples.into_iter().skip(next).take(1).collect())
    }

    pub(super) fn offer_related(&mut self) -> Effect {
        let related = self.run.related();
        if related.is_empty() {
            self.complain(refuse!("no-related-lesson"));
            return Effect::Nothing;
        }
        Effect::OfferLessons(related)
    }

    /// A slide stays, since a stray key must not end a course in front of a class.
    pub(super) fn practise(&mut self) -> Effect {
        if !self.run.lesson.has_exercises() || !self.place.is_empty() {
            self.complain(refuse!("no-practice-here"));
            return Effect::Nothing;
        }
        Effect::Practise(Some(self.run.lesson))
    }

    pub(super) fn whole_values(&self, context: &Context) -> Card {
        let dialect = context.preferences.dialect;
        let scene = match &self.opened {
            Some(opened) => opened.scene(&self.run, 1, dialect),
            None => self.run.scene(self.timeline.state(), 1, dialect),
        };
        let row = scene.working.rows.last().map(|row| row.line(&scene.working.columns));
        let variables = scene.code.variables.iter().map(|variable| &variable.text);
        let sections = [
            (say!("values-task"), scene.heading.task),
            (scene.working.title, row.unwrap_or_default()),
            (say!("values-step"), Text::join([scene.narration.what, scene.narration.why], "\n")),
            (say!("values-variables"), Text::join(variables, "\n")),
        ];
        let sections = sections.into_iter().filter(|(_, body)| !body.is_empty());
        let sections = sections.map(|(label, body)| Section { label, body });
        Card { title: say!("values-title"), sections: sections.collect() }
    }
}
