//! What every screen is given, and what it can ask of the app.

use std::path::PathBuf;
use std::time::Duration;

use crossterm::event::{KeyCode, KeyEvent};

use super::keys::{self, Command};
use super::overlay::Overlay;
use super::player::Player;
use crate::course::BuiltIn;
use crate::math::Budget;
use crate::refusal::Refusal;
use crate::view::{Drawn, Look, Pen, Target};
use crate::walkthrough::{Dialect, Request, Run};

pub trait Screen {
    fn update(&mut self, input: Input, context: &mut Context) -> Effect;

    fn draw(&self, pen: &mut Pen, context: &Context);

    /// Moves on with time, and says how soon it wants to again. At rest it does not.
    fn tick(&mut self, context: &mut Context) -> Option<Duration> {
        self.player()?.tick(context)
    }

    /// Whether letters are text rather than shortcuts.
    fn is_typing(&mut self, context: &Context) -> bool {
        self.player().is_some_and(|player| player.is_typing(context))
    }

    /// The outermost walkthrough on this screen.
    fn player(&mut self) -> Option<&mut Player>;
}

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
    Show(Overlay),
    Enter(Box<dyn Screen>),
    /// Back to the menu.
    Leave,
    /// The user wants to go on from the last step, or back from the first. That is for whatever
    /// holds the walkthrough to answer.
    PastEnd,
    BeforeStart,
}
