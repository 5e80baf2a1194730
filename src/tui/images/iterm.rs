//! iTerm2's inline images. They belong to their cells, and go when those are written over.

use ratatui::layout::Rect;

use super::{go_to, png_in_base64};
use crate::view::pixels::Indexed;

pub fn place(image: &Indexed, area: Rect, codes: &mut String) {
    let (data, size) = png_in_base64(image);
    let Rect { width, height, .. } = area;
    *codes += &go_to(area);
    *codes += &format!(
        "\x1b]1337;File=inline=1;size={size};width={width};height={height};\
         preserveAspectRatio=0;doNotMoveCursor=1:{data}\x07"
    );
}
