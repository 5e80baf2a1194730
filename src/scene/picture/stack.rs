use crate::scene::Text;

/// The calls of a recursive function, piled up from the first.
#[derive(Clone, Debug, Default)]
pub struct Stack {
    pub caption: Text,
    /// How many waiting calls lie below those that are listed, written out. Empty if there are none.
    pub buried: Text,
    /// From the bottom up.
    pub calls: Vec<Call>,
}

#[derive(Clone, Debug)]
pub struct Call {
    /// How deep it lies, counted from 1.
    pub depth: Text,
    pub name: Text,
    /// What it waits for or gives back.
    pub remark: Text,
    pub state: CallState,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum CallState {
    Waiting,
    /// Made by this step, so it slides in.
    Running,
    /// It hands its value down in this step.
    Returning,
}
