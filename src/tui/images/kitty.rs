//! kitty's graphics protocol. Its images lie over the text until they are deleted by their number.

use ratatui::layout::Rect;

use super::{go_to, png_in_base64};
use crate::view::pixels::Indexed;

/// The most that the protocol takes in one piece.
const CHUNK: usize = 4096;
/// Far from the small numbers that other programs give their images.
const FIRST_NUMBER: u32 = 0x6e73_0000;

pub const DELETE_ALL: &str = "\x1b_Ga=d,d=A,q=2\x1b\\";

/// The number of the image in each slot.
#[derive(Default)]
pub struct Placements(Vec<u32>);

impl Placements {
    /// Slots are filled in order. Each has two numbers in turn, since an image that is sent under
    /// the number of the one on the screen takes that away before it is complete, which flickers.
    pub fn place(&mut self, slot: usize, image: &Indexed, area: Rect, codes: &mut String) {
        let old = self.0.get(slot).copied();
        let number = old.map_or(FIRST_NUMBER + 2 * slot as u32, |old| old ^ 1);
        let (data, _) = png_in_base64(image);
        *codes += &go_to(area);
        let mut keys = format!("a=T,f=100,i={number},c={},r={},C=1,", area.width, area.height);
        let mut rest = data.as_str();
        while !rest.is_empty() {
            let chunk;
            (chunk, rest) = rest.split_at(rest.len().min(CHUNK));
            let more = u8::from(!rest.is_empty());
            *codes += &format!("\x1b_G{}q=2,m={more};{chunk}\x1b\\", std::mem::take(&mut keys));
        }
        match old {
            Some(old) => {
                *codes += &delete(old);
                self.0[slot] = number;
            }
            None => self.0.push(number),
        }
    }

    /// Deletes all but the first images.
    pub fn keep(&mut self, slots: usize, codes: &mut String) {
        codes.extend(self.0.drain(slots.min(self.0.len())..).map(delete));
    }
}

fn delete(number: u32) -> String {
    format!("\x1b_Ga=d,d=I,i={number},q=2\x1b\\")
}
