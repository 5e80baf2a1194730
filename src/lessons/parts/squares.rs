//! Euclid's steps as squares cut from a rectangle.

use crate::lessons::parts::lengths::DrawnLength;
use crate::lessons::prelude::*;
use crate::scene::picture::{Run, Tiling};

/// The golden ratio, for pictures. Whatever is decided by it is decided in whole numbers.
pub const PHI: f64 = 1.618_033_988_749_895;
/// The picture starts from a multiple of this many cuts, so that it does not shift at every step.
const CUTS_PER_PICTURE: usize = 16;

/// `count` squares of one side, cut from a rectangle that was `length` long.
#[derive(Clone)]
pub struct Cut<L> {
    pub length: L,
    pub side: L,
    pub count: L,
    pub leftover: L,
    /// The place of `side` in the chain of remainders, which decides its colour.
    pub generation: usize,
}

/// Each number of the chain keeps one colour, from remainder to divisor to dividend.
pub fn tone(generation: usize) -> Tone {
    Tone::Series(generation + 4)
}

impl<L: DrawnLength> Cut<L> {
    /// The whole rectangle, before anything is cut.
    pub fn none_yet(a: &L, b: &L) -> Self {
        let (length, side) = if b.exceeds(a) { (b, a) } else { (a, b) };
        Self {
            length: length.clone(),
            side: side.clone(),
            count: a.zero_of_ring(),
            leftover: length.clone(),
            generation: 1,
        }
    }

    pub fn run(&self) -> Run {
        let own = tone(self.generation);
        let leftover_tone = tone(if self.side.exceeds(&self.leftover) {
            self.generation + 1
        } else {
            self.generation - 1
        });
        Run {
            length: self.length.toned(tone(self.generation - 1)),
            side: self.side.toned(own),
            count: self.count.float(),
            count_label: self.count.toned(Tone::Focus),
            fresh: 0.0,
            tiles: None,
            leftover: self.leftover.over(&self.side),
            leftover_label: self.leftover.toned(leftover_tone),
            tone: own,
            fresh_tone: own,
        }
    }
}

/// The cuts from number `first` on. `adjust` marks in the last run what this step changed.
pub fn tiling<L: DrawnLength>(
    cuts: &Recent<Cut<L>>,
    first: usize,
    adjust: impl FnOnce(&mut Run),
) -> Tiling {
    let skipped = (cuts.count() - first).saturating_sub(CUTS_PER_PICTURE) / CUTS_PER_PICTURE
        * CUTS_PER_PICTURE;
    let shown =
        cuts.iter().filter(|(index, cut)| *index >= first + skipped && !cut.count.vanishes());
    let mut runs: Vec<Run> = shown.map(|(_, cut)| cut.run()).collect();
    if let Some(last) = runs.last_mut() {
        adjust(last);
    }
    Tiling { runs, continued: skipped > 0 }
}
