//! What every screen is given, and what it can ask of the app.

use std::path::PathBuf;
use std::time::Duration;

use crossterm::event::{KeyCode, KeyEvent};

use super::keys::{self, Command};
use crate::course::BuiltIn;
use crate::math::Budget;
use crate::refusal::Refusal;
use crate::scene::Card;
use crate::view::{Drawn, Look, Target};
use crate::walkthrough::{Dialect, Lesson, Request, Run};

pub struct Context {
    pub look: Look,
    pub preferences: Preferences,
    /// The time since the start. Screens read no clock, so tests can set it.
    pub now: Duration,
    /// What the last frame found out.
    pub drawn: Drawn,
}

/// Choices that last from one lesson to the next.
#[derive(Clone, Copy, Debug)]
pub struct Preferences {
    pub speed: f64,
    pub animated: bool,
    pub presenting: bool,
    pub predicting: bool,
    /// Whether each step comes opened.
    pub detailed: bool,
    pub dialect: Dialect,
}

impl Default for Preferences {
    fn default() -> Self {
        Self {
            speed: 1.0,
            animated: true,
            presenting: false,
            predicting: false,
            detailed: false,
            dialect: Dialect::Pseudo,
        }
    }
}

#[derive(Clone, Debug)]
pub enum Input {
    Key(KeyEvent),
    Paste(String),
    /// With how far across the target it landed, from 0 to 1.
    Click(Target, f64),
    Wheel {
        down: bool,
    },
}

impl Input {
    pub fn command(&self) -> Option<Command> {
        match self {
            Self::Key(key) => keys::command(*key),
            _ => None,
        }
    }

    /// Whether it puts text into a field.
    pub fn writes(&self) -> bool {
        match self {
            Self::Key(key) => keys::is_letter(*key),
            Self::Paste(_) => true,
            Self::Click(..) | Self::Wheel { .. } => false,
        }
    }

    /// The command of a key that types nothing, for use beside a text field.
    pub fn control(&self) -> Option<Command> {
        self.command()
            .filter(|_| !matches!(self, Self::Key(KeyEvent { code: KeyCode::Char(_), .. })))
    }
}

type Descent = dyn FnOnce(&Budget) -> Result<Run, Refusal> + Send;

pub enum Effect {
    Nothing,
    /// Opens the first of these that is accepted.
    Open(Vec<Request>),
    /// Opens a walkthrough within the one on the screen, to which Esc leads back.
    Descend(Box<Descent>),
    Save {
        run: Box<Run>,
        step: usize,
        is_opened: bool,
        path: PathBuf,
        force: bool,
    },
    OpenCourse(&'static BuiltIn),
    ShowCard(Card),
    /// A card on which no number is shortened.
    ShowValues(Card),
    OfferLessons(Vec<(&'static Lesson, Request)>),
    /// Starts a round of this lesson, or a mixed one.
    Practise(Option<&'static Lesson>),
    /// Back to the menu.
    Leave,
    /// The user wants to go on from the last step, or back from the first. That is for whatever
    /// holds the walkthrough to answer.
    PastEnd,
    BeforeStart,
}
