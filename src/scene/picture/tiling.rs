use crate::scene::{Text, Tone};

/// A rectangle from which squares are cut. Lengths are given as ratios, so any size can be drawn.
#[derive(Clone, Debug, Default)]
pub struct Tiling {
    /// The latest runs. Each fills what the one before left over, at right angles to it.
    pub runs: Vec<Run>,
    /// Whether earlier runs are left out.
    pub continued: bool,
}

/// Equal squares cut in a row from a rectangle.
#[derive(Clone, Debug)]
pub struct Run {
    /// The long side of the rectangle.
    pub length: Text,
    /// Its short side, which is the side of the squares.
    pub side: Text,
    /// How many squares are cut, which may be none yet.
    pub count: f64,
    pub count_label: Text,
    /// How many of them this step cut.
    pub fresh: f64,
    /// If the squares are paved: how many tiles lie along one side.
    pub tiles: Option<f64>,
    /// What is left of the long side, in sides of a square.
    pub leftover: f64,
    pub leftover_label: Text,
    pub tone: Tone,
    pub fresh_tone: Tone,
}

/// A rectangle covered by one kind of tile, which shows that the tile measures both sides.
#[derive(Clone, Debug)]
pub struct Paving {
    pub tile: Text,
    /// With exactly two, these are the sides of the rectangle. Otherwise each is a row of tiles.
    pub lengths: Vec<Paved>,
}

#[derive(Clone, Debug)]
pub struct Paved {
    pub tiles: f64,
    pub label: Text,
}
