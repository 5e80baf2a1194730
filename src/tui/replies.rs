//! Questions to the terminal, and what its replies mean.
//!
//! The replies arrive among the keys. Reading them there means that nobody waits for a terminal
//! that stays silent, a late reply still counts, and no key is lost.

use ratatui::layout::Size;

use crate::view::Theme;

pub const ASK_BACKGROUND: &str = "\x1b]11;?\x1b\\";
/// Whether it takes an image of one pixel by kitty's protocol, how large a cell is, and how many
/// colours a sixel image may have.
pub const ASK_IMAGES: &str = "\x1b_Gi=31,s=1,v=1,a=q,t=d,f=24;AAAA\x1b\\\x1b[16t\x1b[?1;1;0S";
/// Every terminal answers this. It is asked last, so that its reply ends the waiting.
pub const ASK_ATTRIBUTES: &str = "\x1b[c";

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(not(unix), expect(dead_code, reason = "only Unix terminals are asked"))]
pub enum Reply {
    Background(Theme),
    TakesKitty,
    CellSize(Size),
    SixelColours(u16),
    Attributes { takes_sixel: bool },
}

#[cfg(unix)]
impl Reply {
    /// From the bytes after the ESC. A string comes without its end mark.
    pub fn read(sequence: &str) -> Option<Self> {
        if let Some(colour) = sequence.strip_prefix("]11;") {
            return theme_for(colour).map(Self::Background);
        }
        if sequence == "_Gi=31;OK" {
            return Some(Self::TakesKitty);
        }
        let digits = sequence.trim_matches(|letter: char| !letter.is_ascii_digit());
        let numbers: Vec<u16> = digits.split(';').filter_map(|it| it.parse().ok()).collect();
        match (sequence.strip_prefix('[')?.chars().last()?, &numbers[..]) {
            ('c', [_, features @ ..]) => {
                Some(Self::Attributes { takes_sixel: features.contains(&4) })
            }
            ('S', &[1, 0, colours]) => Some(Self::SixelColours(colours)),
            ('t', &[6, height, width]) => Some(Self::CellSize(Size { width, height })),
            _ => None,
        }
    }
}

/// From a colour such as `rgb:fdfd/f6f6/e3e3`.
#[cfg(unix)]
fn theme_for(colour: &str) -> Option<Theme> {
    let level = |hex: &str| {
        Some(f64::from(u16::from_str_radix(hex, 16).ok()?) / (16_f64.powi(hex.len() as i32) - 1.0))
    };
    let channels = colour.split_once(':')?.1.split('/').map(level).collect::<Option<Vec<f64>>>()?;
    let lightness: f64 =
        channels.iter().zip([0.299, 0.587, 0.114]).map(|(channel, weight)| channel * weight).sum();
    Some(if lightness > 0.5 { Theme::Light } else { Theme::Dark })
}
