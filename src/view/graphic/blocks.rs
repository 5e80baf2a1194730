//! The characters that are drawn as rectangles and not from a font, so that they meet their
//! neighbours without a seam. Their cell is 1 wide and 2 high.

use crate::view::quadrants::QUADRANTS;
use crate::view::shape::Frame;

const LIGHT: f64 = 0.1;
const HEAVY: f64 = 0.3;
/// Where lines cross. It lies in the middle of a pixel when a cell has ten by twenty.
const CROSSING: (f64, f64) = (0.45, 0.95);

/// For the arms up, right, down and left: the characters that have a light one, and a heavy one.
const ARMS: [(&str, &str); 4] = [
    ("│└┘├┤┴┼╰╯┿╵", "┃┗┛┣┫┻╋"),
    ("─┌└├┬┴┼╭╰╶", "━┏┗┣┳┻╋┿"),
    ("│┌┐├┤┬┼╭╮┿╷", "┃┏┓┣┫┳╋"),
    ("─┐┘┤┬┴┼╮╯╴", "━┓┛┫┳┻╋┿"),
];

/// None for a character that is left to the font.
pub fn parts(letter: char) -> Vec<Frame> {
    let eighths = |from: char| f64::from(u32::from(letter).abs_diff(from.into())) / 8.0;
    let x = CROSSING.0 - LIGHT / 2.0;
    let y = CROSSING.1 - LIGHT / 2.0;
    match letter {
        '▀' => vec![Frame::new(0.0, 0.0, 1.0, 1.0)],
        '▐' => vec![Frame::new(0.5, 0.0, 0.5, 2.0)],
        '▁'..='█' => vec![Frame::new(0.0, 2.0 * eighths('█'), 1.0, 2.0 - 2.0 * eighths('█'))],
        '▉'..='▏' => vec![Frame::new(0.0, 0.0, 1.0 - eighths('█'), 2.0)],
        '▔' => vec![Frame::new(0.0, 0.0, 1.0, 0.25)],
        '▖'..='▟' => quarters(letter),
        // The font lacks it.
        '⋮' => [0.35, 0.85, 1.35].map(|y| Frame::new(0.4, y, 0.2, 0.2)).into(),
        '═' => [y - 0.2, y + 0.2].map(|y| Frame::new(0.0, y, 1.0, LIGHT)).into(),
        '╌' | '┄' => vec![Frame::new(0.2, y, 0.6, LIGHT)],
        '╎' | '┆' => [0.2, 1.2].map(|y| Frame::new(x, y, LIGHT, 0.6)).into(),
        '─'..='╿' => (0..ARMS.len()).filter_map(|direction| arm(letter, direction)).collect(),
        _ => Vec::new(),
    }
}

fn quarters(letter: char) -> Vec<Frame> {
    let lit = QUADRANTS.iter().position(|&it| it == letter).unwrap_or(0);
    let corners = [(0.0, 0.0), (0.5, 0.0), (0.0, 1.0), (0.5, 1.0)].into_iter().enumerate();
    let corners = corners.filter(|(bit, _)| lit >> bit & 1 == 1);
    corners.map(|(_, (x, y))| Frame::new(x, y, 0.5, 1.0)).collect()
}

fn arm(letter: char, direction: usize) -> Option<Frame> {
    let (light, heavy) = ARMS[direction];
    let width =
        light.contains(letter).then_some(LIGHT).or(heavy.contains(letter).then_some(HEAVY))?;
    let x = CROSSING.0 - width / 2.0;
    let y = CROSSING.1 - width / 2.0;
    Some(match direction {
        0 => Frame::new(x, 0.0, width, y + width),
        1 => Frame::new(x, y, 1.0 - x, width),
        2 => Frame::new(x, y, width, 2.0 - y),
        _ => Frame::new(0.0, y, x + width, width),
    })
}

/// An underline and a strike. The strike is level with the marks of `╶12╴`.
pub fn text_lines(underlined: bool, struck: bool) -> impl Iterator<Item = Frame> {
    let strike = Frame::new(0.0, CROSSING.1 - LIGHT / 2.0, 1.0, LIGHT);
    let underline = Frame::new(0.0, 1.7, 1.0, 2.0 * LIGHT);
    underlined.then_some(underline).into_iter().chain(struck.then_some(strike))
}
