//! The block characters that split a cell into four.

/// The character for each set of quarters of a cell. From the lowest bit they are upper left, upper
/// right, lower left and lower right.
pub const QUADRANTS: [char; 16] =
    [' ', '▘', '▝', '▀', '▖', '▌', '▞', '▛', '▗', '▚', '▐', '▜', '▄', '▙', '▟', '█'];
