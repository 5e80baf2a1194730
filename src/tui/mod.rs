//! The interactive program: the terminal, keys, screens and the clock.

mod app;
mod background;
mod course;
mod effect;
mod field;
mod job;
mod keys;
mod menu;
mod output;
mod overlay;
mod player;
pub mod practice;
mod prompt;
mod screen;
mod terminal;
#[cfg(test)]
pub mod testing;
mod windows_keys;

pub use app::App;
pub use course::CourseScreen;
pub use effect::Preferences;
pub use player::Player;
pub use screen::Screen;
pub use terminal::{Ending, run};
