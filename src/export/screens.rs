//! The screens of one step, for the formats that show a screen: its parts, then the step itself.

use super::Options;
use crate::scene::Scene;
use crate::walkthrough::{Opened, Run, Walkthrough};

pub struct Screen {
    pub scene: Scene,
    /// The part, from 1, and how many there are.
    pub part: Option<(usize, usize)>,
    /// Whether its picture is another than that of the screen before.
    pub moves: bool,
}

/// There is a step `before` only where steps are opened.
pub fn of_step(
    run: &Run,
    before: Option<&Walkthrough>,
    step: &Walkthrough,
    rows: usize,
    options: &Options,
) -> Vec<Screen> {
    let mut screens = Vec::new();
    if let Some(mut opened) = before.and_then(|before| Opened::new(before.clone(), step.clone())) {
        let parts = opened.parts().len();
        for place in 0..parts {
            opened.place = place;
            let scene = opened.scene(run, rows, options.dialect);
            screens.push(Screen {
                scene,
                part: Some((place + 1, parts)),
                moves: opened.has_just_happened(),
            });
        }
    }
    let moves = screens.is_empty();
    screens.push(Screen { scene: run.scene(step, rows, options.dialect), part: None, moves });
    screens
}
