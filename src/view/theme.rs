//! The colours that tones take. Hues follow the Okabe–Ito set, which stays distinct for people
//! with red-green colour blindness.

use std::sync::LazyLock;

use crate::scene::Tone;
use crate::scene::picture::Shade;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Theme {
    #[default]
    Dark,
    Light,
    Contrast,
    /// Sets no colour at all.
    Mono,
}

/// Colours as indices into the 256 that terminals share.
pub struct Palette {
    pub background: u8,
    /// Behind the title and the active line.
    pub band: u8,
    pub rule: u8,
    plain: Hue,
    faint: Hue,
    focus: Hue,
    good: Hue,
    bad: Hue,
    series: [Hue; 5],
}

/// The colour of text, then the fills from pale to bright.
#[derive(Clone, Copy)]
struct Hue(u8, [u8; 4]);

const DARK: Palette = Palette {
    background: 234,
    band: 237,
    rule: 240,
    plain: Hue(254, [237, 240, 243, 250]),
    faint: Hue(246, [236, 238, 240, 244]),
    focus: Hue(214, [94, 130, 172, 214]),
    good: Hue(79, [23, 29, 36, 79]),
    bad: Hue(203, [52, 124, 160, 203]),
    series: [
        Hue(75, [237, 25, 31, 75]),
        Hue(183, [237, 61, 98, 183]),
        Hue(186, [237, 101, 143, 186]),
        Hue(116, [237, 24, 30, 116]),
        Hue(211, [237, 132, 168, 211]),
    ],
};

const LIGHT: Palette = Palette {
    background: 231,
    band: 254,
    rule: 249,
    plain: Hue(234, [254, 251, 248, 240]),
    faint: Hue(242, [255, 253, 251, 247]),
    focus: Hue(130, [230, 222, 215, 214]),
    good: Hue(29, [194, 115, 72, 29]),
    bad: Hue(160, [224, 217, 210, 160]),
    series: [
        Hue(26, [195, 153, 111, 26]),
        Hue(91, [225, 183, 141, 91]),
        Hue(58, [230, 187, 143, 58]),
        Hue(24, [195, 152, 110, 24]),
        Hue(162, [225, 218, 211, 162]),
    ],
};

const CONTRAST: Palette = Palette {
    background: 16,
    band: 236,
    rule: 250,
    plain: Hue(231, [237, 240, 248, 231]),
    faint: Hue(253, [236, 239, 242, 250]),
    focus: Hue(226, [58, 94, 178, 226]),
    good: Hue(49, [22, 29, 42, 49]),
    bad: Hue(210, [52, 124, 196, 210]),
    series: [
        Hue(87, [17, 20, 33, 87]),
        Hue(219, [53, 90, 170, 219]),
        Hue(229, [58, 100, 142, 229]),
        Hue(216, [52, 130, 208, 216]),
        Hue(153, [17, 24, 74, 153]),
    ],
};

/// For a photocopier.
pub const GREYS: Palette = Palette {
    background: 231,
    band: 254,
    rule: 246,
    plain: Hue(16, [255, 252, 249, 240]),
    faint: Hue(240, [255, 253, 251, 247]),
    focus: Hue(16, [254, 251, 248, 245]),
    good: Hue(16, [255, 252, 249, 246]),
    bad: Hue(16, [254, 250, 246, 238]),
    series: [Hue(16, [255, 253, 250, 247]); 5],
};

const SIXTEEN_ON_DARK: Palette = Palette {
    background: 0,
    band: 0,
    rule: 8,
    plain: Hue(15, [8, 8, 7, 15]),
    faint: Hue(7, [8, 8, 7, 7]),
    focus: Hue(11, [8, 3, 3, 11]),
    good: Hue(10, [8, 2, 6, 10]),
    bad: Hue(9, [8, 1, 1, 9]),
    series: [
        Hue(14, [8, 4, 6, 14]),
        Hue(13, [8, 5, 4, 13]),
        Hue(3, [8, 3, 7, 11]),
        Hue(6, [8, 6, 4, 14]),
        Hue(5, [8, 5, 7, 13]),
    ],
};

const SIXTEEN_ON_LIGHT: Palette = Palette {
    background: 15,
    band: 15,
    rule: 8,
    plain: Hue(0, [7, 7, 8, 0]),
    faint: Hue(8, [7, 7, 8, 8]),
    focus: Hue(1, [7, 3, 3, 11]),
    good: Hue(2, [7, 10, 6, 2]),
    bad: Hue(9, [7, 1, 1, 9]),
    series: [
        Hue(4, [7, 14, 12, 4]),
        Hue(5, [7, 13, 12, 5]),
        Hue(6, [7, 14, 12, 6]),
        Hue(12, [7, 14, 6, 12]),
        Hue(5, [7, 13, 8, 5]),
    ],
};

impl Theme {
    pub const NAMES: [&str; 4] = ["dark", "light", "contrast", "mono"];
    const ALL: [Self; 4] = [Self::Dark, Self::Light, Self::Contrast, Self::Mono];

    pub fn named(name: &str) -> Option<Self> {
        Self::ALL.into_iter().find(|theme| theme.name() == name)
    }

    pub fn name(self) -> &'static str {
        Self::NAMES[self as usize]
    }

    pub fn next(self) -> Self {
        Self::ALL[(self as usize + 1) % Self::ALL.len()]
    }

    pub fn palette(self, sixteen_colours: bool) -> Option<&'static Palette> {
        match (self, sixteen_colours) {
            (Self::Mono, _) => None,
            (Self::Light, true) => Some(&SIXTEEN_ON_LIGHT),
            (_, true) => Some(&SIXTEEN_ON_DARK),
            (Self::Dark, false) => Some(&DARK),
            (Self::Light, false) => Some(&LIGHT),
            (Self::Contrast, false) => Some(&CONTRAST),
        }
    }
}

impl Palette {
    pub fn ink(&self, tone: Tone) -> u8 {
        self.hue(tone).0
    }

    pub fn fill(&self, tone: Tone, shade: Shade) -> u8 {
        self.hue(tone).1[shade as usize]
    }

    /// The tone's colour if it can be read on `ground`, else black or white.
    pub fn ink_on(&self, tone: Tone, ground: u8) -> u8 {
        let (black, white) = if self.background < 16 { (0, 15) } else { (16, 231) };
        let readable = if tone == Tone::Plain { 4.5 } else { 3.6 };
        match self.ink(tone) {
            ink if ground == self.background || contrast(ink, ground) >= readable => ink,
            _ if contrast(white, ground) >= 3.6 => white,
            _ => black,
        }
    }

    fn hue(&self, tone: Tone) -> Hue {
        match tone {
            Tone::Plain => self.plain,
            Tone::Faint => self.faint,
            Tone::Focus => self.focus,
            Tone::Good => self.good,
            Tone::Bad => self.bad,
            Tone::Series(index) => self.series[index % self.series.len()],
        }
    }
}

/// Red, green and blue of one of the 256 colours, as xterm shows it.
pub fn rgb(index: u8) -> [u8; 3] {
    let channels = |level: u8| [index & 1, index >> 1 & 1, index >> 2 & 1].map(|on| on * level);
    match index {
        7 => [229; 3],
        8 => [127; 3],
        12 => [92, 92, 255],
        0..7 => channels(205),
        9..12 | 13..16 => channels(255),
        16..232 => [36, 6, 1]
            .map(|place| (index - 16) / place % 6)
            .map(|step| if step == 0 { 0 } else { 55 + 40 * step }),
        232.. => [8 + 10 * (index - 232); 3],
    }
}

/// The contrast ratio of the web accessibility guidelines, with a plain gamma of 2.2.
fn contrast(first: u8, second: u8) -> f64 {
    static LUMINANCE: LazyLock<[f64; 256]> = LazyLock::new(|| {
        std::array::from_fn(|index| {
            let [red, green, blue] =
                rgb(index as u8).map(|channel| (f64::from(channel) / 255.0).powf(2.2));
            0.2126 * red + 0.7152 * green + 0.0722 * blue + 0.05
        })
    });
    let ratio = LUMINANCE[usize::from(first)] / LUMINANCE[usize::from(second)];
    ratio.max(ratio.recip())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_tone_can_be_read_on_the_background_and_on_every_fill() {
        let tones = [Tone::Plain, Tone::Faint, Tone::Focus, Tone::Good, Tone::Bad]
            .into_iter()
            .chain((0..5).map(Tone::Series));
        for tone in tones {
            for palette in [&DARK, &LIGHT, &CONTRAST, &GREYS] {
                assert!(contrast(palette.ink(tone), palette.background) >= 4.4, "{tone:?}");
                for ground in palette.hue(tone).1 {
                    assert!(
                        contrast(palette.ink_on(tone, ground), ground) >= 3.6,
                        "{tone:?} on {ground}"
                    );
                }
            }
        }
    }
}
