//! The player's state as a view.

use super::{Introduction, Mode, Playback, Player};
use crate::i18n::say;
use crate::scene::{Narration, Picture, Text, ToText, Tone, formula};
use crate::tui::effect::Context;
use crate::tui::field::Field;
use crate::view::footer::{Dialogue, Progress, hints};
use crate::view::picture::Viewpoint;
use crate::view::{Pen, StepView};
use crate::walkthrough::Question;

impl Player {
    pub(super) fn draw_step(&self, pen: &mut Pen, context: &Context) {
        let presenting = context.preferences.presenting;
        let rows = usize::from(pen.area().height);
        let dialect = context.preferences.dialect;
        let mut scene = match &self.opened {
            Some(opened) => opened.scene(&self.run, rows, dialect),
            None => self.run.scene(self.timeline.state(), rows, dialect),
        };
        scene.heading = self.heading(scene.heading);
        if let Some(Introduction { title, text, step }) = &self.introduction {
            if !title.is_empty() {
                (scene.heading.title, scene.heading.method) = (title.clone(), Text::default());
            }
            if !text.is_empty() && *step == self.timeline.step() && self.opened.is_none() {
                scene.narration = Narration { what: text.clone(), why: scene.narration.what };
            }
        }
        let mut cursor = None;
        match &self.mode {
            Mode::Pointing(spot) => {
                cursor = Some(*spot);
                scene.narration = self
                    .timeline
                    .state()
                    .inspect(*spot)
                    .map_or(scene.narration, |inspection| inspection.narration);
            }
            Mode::Asking(quiz) => {
                (cursor, scene.headline) = (quiz.picked, quiz.question.line.clone());
                bring_answer_into_view(&mut scene.picture, &quiz.question);
            }
            _ => {}
        }
        let progress = Progress {
            step: self.timeline.step(),
            last: self.timeline.last(),
            part: self.opened.as_ref().map(|opened| (opened.place + 1, opened.parts().len())),
            status: self.status(context),
        };
        let view = StepView {
            viewpoint: Viewpoint {
                phase: self.motion.phase(context.now),
                columns: self.columns,
                cursor,
                page: 0,
            },
            panel: self.panel,
            presenting,
            is_asking: self.is_asking(),
            dialogue: self.dialogue(&scene.narration, pen, context),
            keys: self.keys().map(hints),
            ..StepView::new(&scene, progress)
        };
        view.draw(pen);
    }

    fn status(&self, context: &Context) -> Text {
        let preferences = context.preferences;
        let speed = formula!("×{}", Text::number(&preferences.speed.to_string()));
        let pace = match self.playback {
            Playback::Playing { .. } => formula!("▶ {}", speed),
            _ if preferences.speed != 1.0 => speed,
            _ => Text::default(),
        };
        let parts = [
            self.place.clone(),
            if preferences.predicting { say!("status-predict") } else { Text::default() },
            pace,
        ];
        Text::join(parts.iter().filter(|part| !part.is_empty()), "  ")
    }

    /// What stands in place of the plain narration, if anything does.
    fn dialogue(&self, narration: &Narration, pen: &Pen, context: &Context) -> Option<Dialogue> {
        let presenting = context.preferences.presenting;
        let notice = self.notice.clone();
        let mut told = StepView::told(narration, pen.area());
        match (&self.mode, self.timeline.state().turn()) {
            (Mode::Editing(prompt), _) => {
                let example = self.run.lesson.examples.first().map_or("", |example| example.1);
                return Some(prompt.dialogue(
                    self.run.request.command.text(),
                    say!("edit-advice", example = example),
                ));
            }
            (Mode::Saving(prompt), _) => {
                return Some(prompt.dialogue(say!("save-as"), say!("save-advice")));
            }
            (Mode::Asking(quiz), _) => {
                return Some(quiz.dialogue(presenting, pen.look, pen.area().width - 2));
            }
            (Mode::Watching(digits), Some(turn)) => {
                told.before.truncate(1);
                told.before.push(notice.unwrap_or_else(|| turn.prompt.toned(Tone::Faint)));
                let has_field = !presenting || !digits.is_empty();
                told.entry = has_field.then(|| Field::new(digits).entry(say!("your-move"), None));
            }
            (Mode::Watching(digits), None) if !digits.is_empty() => {
                told.entry = Some(Field::new(digits).entry(say!("go-to-step"), None))
            }
            _ => {
                let tip = self.tip(presenting).map(|tip| tip.toned(Tone::Focus));
                if notice.is_none() && tip.is_none() {
                    return None;
                }
                told.before.splice(0..0, notice);
                told.before.extend(tip);
            }
        }
        Some(told)
    }

    /// What there is to press here that the footer does not say.
    fn tip(&self, presenting: bool) -> Option<Text> {
        match &self.opened {
            // The wall shows the lesson, and not how to work the tutor.
            _ if presenting => self.remarks(),
            Some(opened) => {
                opened.part().inner.as_ref().map(|inner| say!("tip-inner", task = inner.task))
            }
            None if self.outer.is_some() && self.timeline.is_at_end() => Some(say!("tip-return")),
            // A course has its own way on.
            None if self.introduction.is_some() || !self.gives_tips => None,
            None => self.remarks().or(self.timeline.state().tip()).or_else(|| {
                (self.timeline.is_at_end() && !self.run.is_reason).then(|| say!("tip-end"))
            }),
        }
    }

    /// How the user's input was read, which is told at the start.
    fn remarks(&self) -> Option<Text> {
        let remarks = self.run.request.remarks.all();
        let is_due = self.timeline.step() == 0 && self.outer.is_none() && !self.run.is_reason;
        (is_due && !remarks.is_empty()).then(|| Text::join(remarks, "  "))
    }

    /// Without any, the usual ones show.
    fn keys(&self) -> Option<&'static [&'static str]> {
        Some(match &self.mode {
            Mode::Editing(_) | Mode::Saving(_) => &["confirm", "change", "cancel"],
            Mode::Asking(quiz) if quiz.question.pickable => {
                &["check", "hint", "pick", "cancel", "help"]
            }
            Mode::Asking(_) if self.can_open_next_step() => {
                &["check", "hint", "how", "cancel", "help"]
            }
            Mode::Asking(_) => &["check", "hint", "cancel", "help"],
            Mode::Pointing(spot) if self.timeline.state().inspect(*spot)?.leads_to.is_some() => {
                &["point", "open", "close"]
            }
            Mode::Pointing(_) => &["point", "columns", "close"],
            _ => self
                .timeline
                .state()
                .turn()
                .map(|_| &["confirm", "hint", "undo", "why", "edit", "back", "help"])?,
        })
    }
}

/// Turns a long grid to the stretch that holds the answer, but not to the answer itself.
fn bring_answer_into_view(picture: &mut Picture, question: &Question) {
    const STRETCH: u64 = 20;
    match (picture, question.right.typed.parse::<u64>()) {
        (Picture::Above { main, .. }, _) => bring_answer_into_view(main, question),
        (Picture::Grid(grid), Ok(answer))
            if question.pickable && grid.focus.unwrap_or(1).abs_diff(answer) > STRETCH =>
        {
            grid.focus = Some(answer / STRETCH * STRETCH);
        }
        _ => {}
    }
}
