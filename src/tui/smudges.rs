//! In some terminals a quarter block spills a pixel into the next cell, and that stays when the
//! block goes. So its neighbours are written again then.

use ratatui::buffer::{Buffer, Cell};
use ratatui::layout::Position;

#[derive(Default)]
pub struct Smudges {
    /// The quarter blocks of the last frame.
    blocks: Vec<(Position, Cell)>,
}

impl Smudges {
    /// The cells of this frame that need writing although they have not changed.
    pub fn left_in(&mut self, frame: &Buffer) -> Vec<(Position, Cell)> {
        let gone = self.blocks.iter().filter(|(at, block)| frame.cell(*at) != Some(block));
        let beside = |(at, _): &(Position, Cell)| {
            [at.x.wrapping_sub(1), at.x + 1].map(|x| Position { x, ..*at })
        };
        let blank = |at| Some((at, frame.cell(at).filter(|cell| cell.symbol() == " ")?.clone()));
        let smudged = gone.flat_map(beside).filter_map(blank).collect();
        let cells = frame.area.positions().zip(&frame.content);
        let blocks =
            cells.filter(|(_, cell)| cell.symbol().starts_with(|it| ('▖'..='▟').contains(&it)));
        self.blocks = blocks.map(|(at, cell)| (at, cell.clone())).collect();
        smudged
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_the_blank_neighbours_of_a_block_that_went_are_written() {
        let mut smudges = Smudges::default();
        assert_eq!(smudges.left_in(&Buffer::with_lines(["▗  ▞x ▘ "])), []);
        let smudged = smudges.left_in(&Buffer::with_lines(["    x ▘ "]));
        assert!(smudged.iter().map(|(at, _)| at.x).eq([1, 2]));
    }
}
