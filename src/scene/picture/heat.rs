use crate::scene::Text;

/// A count for each pair `(x, y)` of the numbers 1 to `last`, shown by colour or shading.
#[derive(Clone, Debug)]
pub struct Heat {
    /// At most 2³¹, so that every pair has a spot.
    pub last: u64,
    /// Asked for a sample only, where there are more pairs than pixels.
    pub count: fn(u64, u64) -> u32,
    /// The greatest count of any pair, which a mean of several hides.
    pub most: u32,
    /// What is counted.
    pub caption: Text,
    /// The names of x and y.
    pub axes: [Text; 2],
    /// The pairs that stand out. The cursor starts on the last.
    pub marks: Vec<(u64, u64)>,
    /// A ray from the origin that is at least as steep as the diagonal: its slope and its name.
    pub ray: Option<(f64, Text)>,
}

impl Heat {
    /// The number by which the cursor knows a pair.
    pub fn spot(&self, (x, y): (u64, u64)) -> u64 {
        (y - 1) * self.last + x
    }

    /// The pair at a spot, if the map has that spot.
    pub fn pair(&self, spot: u64) -> Option<(u64, u64)> {
        let index = spot.checked_sub(1).filter(|index| *index < self.last * self.last)?;
        Some((index % self.last + 1, index / self.last + 1))
    }
}
