//! Formats that show the screen itself. They draw with the renderer of the terminal, and since
//! that needs no clock, they are the same bytes each time.

mod camera;
pub mod cast;
mod film;
pub mod gif;
pub mod still;
