use crate::scene::{Text, Tone};

/// A rectangle with measured sides, over the outline of an earlier one.
#[derive(Clone, Debug)]
pub struct Rectangle {
    /// Width and height in any one unit.
    pub sides: (f64, f64),
    /// The sides before this step, from which they slide.
    pub sides_before: (f64, f64),
    /// The largest rectangles of the whole walkthrough, which fix its scale.
    pub stage: Vec<(f64, f64)>,
    pub outline: Option<(f64, f64)>,
    pub width_label: Text,
    pub height_label: Text,
    pub area_label: Text,
    pub tone: Tone,
}
