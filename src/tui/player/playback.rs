//! Steps that come by themselves, and the animation of one.

use std::time::Duration;

use super::Player;
use crate::tui::effect::Context;
use crate::view::pace;
use crate::walkthrough::{Beat, Goal};

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub enum Playback {
    #[default]
    Paused,
    Playing {
        due: Option<Duration>,
    },
    /// Hurrying on to the next step of this weight.
    Through {
        beat: Beat,
        started: Duration,
        taken: usize,
    },
}

/// When the animation of the step on the screen began.
#[derive(Clone, Copy, Debug, Default)]
pub struct Motion(Option<Duration>);

impl Motion {
    pub fn start(context: &Context) -> Self {
        Self(context.preferences.animated.then_some(context.now))
    }

    pub fn phase(self, now: Duration) -> f64 {
        self.0.map_or(1.0, |started| pace::phase(now.saturating_sub(started)))
    }

    pub fn next_frame(self, now: Duration) -> Option<Duration> {
        (self.phase(now) < 1.0).then_some(pace::FRAME)
    }
}

impl Player {
    /// Ends any animation at once, since a key has come.
    pub(super) fn settle(&mut self) {
        self.motion = Motion::default();
        if let Playback::Through { beat, .. } = self.playback {
            self.playback = Playback::Paused;
            self.timeline.seek(Goal::Next(beat));
            self.timeline.work(LONGEST_WAIT);
        }
    }

    pub(super) fn play_through(&mut self, beat: Beat, context: &Context) {
        self.opened = None;
        if !context.preferences.animated {
            return self.timeline.seek(Goal::Next(beat));
        }
        if self.step_on(context) && self.timeline.state().beat() < beat {
            self.playback = Playback::Through { beat, started: context.now, taken: 1 };
        }
    }

    /// Takes the steps that are due, and says when the next one is.
    pub(super) fn play_on(&mut self, context: &Context) -> Option<Duration> {
        match self.playback {
            Playback::Paused => None,
            Playback::Playing { .. } if self.timeline.is_seeking() => None,
            Playback::Playing { due: Some(due) } if context.now < due => Some(due - context.now),
            Playback::Playing { due: Some(_) } => {
                let moved = !(self.is_to_ask(context) && self.ask(context)) && self.go_on(context);
                let state = self.timeline.state();
                let stops = !moved
                    || state.beat() == Beat::Halt
                    || state.turn().is_some()
                    || (self.timeline.is_at_end() && self.opened.is_none());
                self.playback =
                    if stops { Playback::Paused } else { Playback::Playing { due: None } };
                self.play_on(context)
            }
            Playback::Playing { due: None } => {
                let state = self.timeline.state();
                let (narration, is_minor) = match &self.opened {
                    Some(opened) => (opened.part().narration.clone(), false),
                    None => (state.narration(), state.beat() == Beat::Minor),
                };
                let pause = pace::reading_time(&narration, context.look.lang, is_minor)
                    .div_f64(context.preferences.speed);
                self.playback = Playback::Playing { due: Some(context.now + pause) };
                Some(pause)
            }
            Playback::Through { beat, started, taken } => {
                let due = steps_due(
                    context.now.saturating_sub(started).mul_f64(context.preferences.speed),
                );
                self.playback = Playback::Through { beat, started, taken: due.max(taken) };
                if due > MOST_SHOWN {
                    self.settle();
                } else if (taken..due)
                    .any(|_| !self.step_on(context) || self.timeline.state().beat() >= beat)
                {
                    self.playback = Playback::Paused;
                }
                Some(pace::FRAME)
            }
        }
    }
}

/// A key counts from the end of the round that it interrupts, unless that is further away than this.
const LONGEST_WAIT: Duration = Duration::from_millis(100);

/// A round that is longer than this jumps to its end.
const MOST_SHOWN: usize = 300;

/// The first steps of a round can be followed, and then they come faster and faster.
fn steps_due(elapsed: Duration) -> usize {
    (elapsed.as_secs_f64() / 0.45).exp() as usize
}
