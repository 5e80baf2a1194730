//! Running text in the room of a picture.

use super::{Canvas, Frame};
use crate::scene::{Align, Text};
use crate::view::typeset::wrap;

/// Longer lines are hard to read.
const WIDEST: f64 = 74.0;
const NUMBER_WIDTH: usize = 24;

/// A text with more lines than the room has is turned page by page, as the viewpoint says.
pub fn draw(text: &Text, canvas: &mut Canvas, frame: Frame) {
    let width = frame.width.min(WIDEST);
    let lines = wrap(&canvas.look.set(text, NUMBER_WIDTH), width as usize);
    let rows = frame.rows() as usize;
    if lines.len() <= rows {
        let block = frame.centred(width, 2.0 * lines.len() as f64);
        return write(&lines, canvas, block);
    }
    let pages: Vec<&[Text]> = lines.chunks(rows.saturating_sub(1).max(1)).collect();
    let page = canvas.viewpoint.page % pages.len();
    write(pages[page], canvas, frame);
    let turn = crate::i18n::say!("prose-page", page = page + 1, pages = pages.len());
    canvas.write(frame.row(rows.saturating_sub(1)), &turn, Align::Right);
}

fn write(lines: &[Text], canvas: &mut Canvas, block: Frame) {
    for (index, line) in lines.iter().enumerate() {
        canvas.write(block.row(index), line, Align::Left);
    }
}
