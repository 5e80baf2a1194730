//! A picture for a page.

use super::room::{Room, WHOLE_GRID};
use crate::i18n::say;
use crate::scene::{Picture, ToText, Tone};
use crate::view::graphic::{Graphic, Medium};
use crate::view::picture::drawing;
use crate::view::shape::{Frame, Shape};
use crate::view::theme::Palette;
use crate::view::{Look, Theme, USUAL_CELL};

/// The colours that print.
pub fn palette() -> &'static Palette {
    Theme::Light.palette(false).expect("only the mono theme has no colours")
}

/// Paper is light, whatever the screen was, and black on white if that was asked for.
pub fn look(look: Look) -> Look {
    let theme = if look.theme == Theme::Mono { Theme::Mono } else { Theme::Light };
    Look { lang: look.lang, theme, pixels: Some(USUAL_CELL), ..Look::default() }
}

pub fn graphic(picture: &Picture, chosen: Look) -> Graphic {
    let room = Room::of(picture);
    let look = look(chosen);
    let mut frame = Frame::of_cells(room.size.into());
    let mut shapes = drawing(picture, room.size, look, room.viewpoint).shapes;
    if room.is_excerpt {
        let note =
            look.lang.translate(&say!("export-grid-excerpt", most = WHOLE_GRID).toned(Tone::Faint));
        let row = Frame { y: frame.bottom(), height: 2.0, ..frame };
        shapes.push(Shape::Label(row.centred(note.width() as f64, 2.0), note));
        frame.height += 2.0;
    }
    Graphic::of_shapes(&shapes, frame, look.graphic_palette(), Medium::Paper)
}

/// In a room of the caller's choice, if no text is lost there.
pub fn whole_graphic(picture: &Picture, room: &Room, chosen: Look) -> Option<Graphic> {
    let look = look(chosen);
    let drawn = drawing(picture, room.size, look, room.viewpoint);
    let frame = Frame::of_cells(room.size.into());
    drawn
        .clipped
        .is_empty()
        .then(|| Graphic::of_shapes(&drawn.shapes, frame, look.graphic_palette(), Medium::Paper))
}

/// A length to two places, within what TeX can measure.
pub fn rounded(length: f64) -> f64 {
    if length.is_nan() { 0.0 } else { (length.clamp(-999.0, 999.0) * 100.0).round() / 100.0 + 0.0 }
}
