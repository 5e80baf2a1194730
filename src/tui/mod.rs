//! The interactive program: the terminal, keys, screens and the clock.

mod app;
mod course;
#[cfg(unix)]
mod decoder;
mod effect;
mod field;
mod images;
mod job;
mod keys;
mod menu;
mod messages;
mod output;
mod overlay;
mod player;
pub mod practice;
mod prompt;
mod replies;
mod screen;
mod smudges;
mod terminal;
#[cfg(test)]
pub mod testing;
#[cfg(any(test, not(unix)))]
mod windows_keys;

pub use app::App;
#[cfg(test)]
pub use app::Flow;
pub use course::CourseScreen;
pub use effect::Preferences;
pub use images::{Graphics, Protocol};
pub use player::Player;
pub use screen::Screen;
pub use terminal::{Ending, Inquiry, run};
