//! Going down: into the parts of a step, into the lesson that a part opens, and into the reason.

use super::{Motion, Player};
use crate::i18n::say;
use crate::scene::{Heading, Text, ToText, Tone, formula};
use crate::tui::effect::{Context, Effect, Input};
use crate::tui::keys::Command;
use crate::walkthrough::{Goal, Opened, Question, Run};

/// A step, and the part of it if it is opened.
pub type Place = (usize, Option<usize>);

impl Player {
    /// The one that has the screen.
    pub fn innermost(&mut self) -> &mut Self {
        match self.inner {
            Some(ref mut inner) => inner.innermost(),
            None => self,
        }
    }

    pub fn has_inner(&self) -> bool {
        self.inner.is_some()
    }

    pub fn is_opened(&self) -> bool {
        self.opened.is_some()
    }

    pub fn descend(&mut self, run: Run) {
        let outer = self.heading(self.run.heading());
        self.inner = Some(Box::new(Self {
            outer: Some(outer),
            place: self.place.clone(),
            owes_reason: false,
            ..Self::new(run)
        }));
    }

    /// It shows the way down: `Euclid's algorithm › 12 ÷ 8`.
    pub(super) fn heading(&self, own: Heading) -> Heading {
        let Some(outer) = &self.outer else { return own };
        if self.run.is_reason {
            return Heading {
                title: formula!("{} › {}", own.title, own.method),
                method: Text::default(),
                ..own
            };
        }
        Heading {
            title: formula!("{} › {}", outer.title, own.task),
            method: own.title,
            task: outer.task.clone(),
        }
    }

    pub(super) fn update_inner(&mut self, input: Input, context: &mut Context) -> Effect {
        let Some(inner) = &mut self.inner else { return Effect::Nothing };
        // A reason has no numbers, methods or listing of its own, so those keys go to its lesson.
        let is_for_lesson = inner.run.is_reason
            && inner.inner.is_none()
            && !inner.is_typing(context)
            && matches!(
                input.command(),
                Some(
                    Command::Edit
                        | Command::Dialect
                        | Command::Example
                        | Command::Method
                        | Command::Related
                )
            );
        if is_for_lesson {
            self.inner = None;
            self.is_concluding = false;
            return self.update(input, context);
        }
        let effect = inner.update(input, context);
        match effect {
            Effect::BeforeStart if self.is_concluding => self.owes_reason = true,
            Effect::BeforeStart => return Effect::Nothing,
            Effect::Leave | Effect::PastEnd => {}
            effect => return effect,
        }
        self.inner = None;
        let goes_on = std::mem::take(&mut self.is_concluding) && matches!(effect, Effect::PastEnd);
        if goes_on { Effect::PastEnd } else { Effect::Nothing }
    }

    /// `o` opens the step, and in an opened one the lesson that the part leads to.
    pub(super) fn open_deeper(&mut self, context: &Context) -> Effect {
        let Some(opened) = &self.opened else {
            self.open_step();
            if self.opened.is_none() {
                self.tell(self.why_nothing_opens().toned(Tone::Focus));
            }
            return Effect::Nothing;
        };
        let Some(inner) = opened.part().inner.clone() else {
            // Whoever presses o again wants to see more, and the next part is that.
            self.go_on(context);
            return Effect::Nothing;
        };
        let catalogue = self.run.request.catalogue;
        Effect::Descend(Box::new(move |budget| {
            Run::open_within(&catalogue.command_line(&inner.args)?, budget)
        }))
    }

    fn why_nothing_opens(&self) -> Text {
        if self.run.is_reason { say!("how-in-reason") } else { say!("how-at-start") }
    }

    pub fn open_step(&mut self) {
        self.timeline.reach(Goal::Step(self.timeline.intended_step()));
        let step = self.timeline.step();
        if step > 0 && !self.run.is_reason {
            self.timeline.reach(Goal::Step(step - 1));
            self.open_next_step();
        }
    }

    pub(super) fn can_open_next_step(&self) -> bool {
        self.opened.is_none() && !self.run.is_reason
    }

    pub(super) fn open_next_step(&mut self) -> bool {
        let before = self.timeline.state().clone();
        let moved = self.timeline.forward();
        self.opened = moved.then(|| Opened::new(before, self.timeline.state().clone())).flatten();
        moved
    }

    pub(super) fn open_reason(&self) -> Effect {
        if self.run.is_reason {
            return if self.outer.is_some() { Effect::Leave } else { Effect::Nothing };
        }
        let run = self.run.clone();
        Effect::Descend(Box::new(move |budget| run.reason(budget)))
    }

    /// One part on, or else one step. After its last part a step is shown whole.
    /// Says whether there was anything left.
    pub(super) fn go_on(&mut self, context: &Context) -> bool {
        match &mut self.opened {
            Some(opened) if opened.next_part().is_some() => opened.place += 1,
            Some(_) => {
                self.opened = None;
                self.closed_by_itself = Some(self.timeline.step());
            }
            None if context.preferences.detailed && !self.run.is_reason => {
                if !self.open_next_step() {
                    return false;
                }
            }
            None => return self.step_on(context),
        }
        if self.opened.as_ref().is_some_and(Opened::has_just_happened) {
            self.motion = Motion::start(context);
        }
        true
    }

    /// One part back, where that is what ← means. Says whether it was.
    pub(super) fn go_back_a_part(&mut self, context: &Context) -> bool {
        let is_detailed = context.preferences.detailed;
        match &mut self.opened {
            Some(opened) if opened.place > 0 => opened.place -= 1,
            Some(_) => {
                self.opened = None;
                return !is_detailed;
            }
            None if is_detailed => {
                self.open_step();
                self.opened = self.opened.take().map(Opened::at_last_part);
                return self.opened.is_some();
            }
            None => return false,
        }
        true
    }

    /// The question that [`Self::go_on`] would answer.
    pub(super) fn next_question(&self, context: &Context) -> Option<(Place, Question)> {
        let step = self.timeline.step();
        if let Some(opened) = &self.opened {
            return Some(((step, Some(opened.place + 1)), opened.next_part()?.question.clone()?));
        }
        let next = self.timeline.state().following()?;
        if context.preferences.detailed && !self.run.is_reason {
            return Some(((step + 1, Some(0)), next.parts().into_iter().next()?.question?));
        }
        Some(((step + 1, None), next.question()?))
    }
}
