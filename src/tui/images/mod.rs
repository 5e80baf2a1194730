//! Getting the graphics of a screen to a terminal that shows images, and away again.

mod iterm;
mod kitty;
mod sixel;

use std::sync::OnceLock;

use crossterm::terminal::window_size;
use ratatui::layout::{Rect, Size};

use super::replies::Reply;
use crate::view::pixels::{Indexed, Painter};
use crate::view::{Inset, USUAL_CELL};

/// With more colours the edges of shapes look no smoother, and a frame takes longer.
const MOST_COLOURS: usize = 128;
/// A terminal that reports a cell outside these sizes does not know it.
const CELL_WIDTHS: std::ops::RangeInclusive<u16> = 4..=64;
const CELL_HEIGHTS: std::ops::RangeInclusive<u16> = 8..=128;
/// No monitor has more pixels than this, and they would take seconds to paint.
const MOST_PIXELS: u64 = 8192 * 4608;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Protocol {
    Kitty,
    Sixel,
    Iterm,
}

/// How pictures are to reach the terminal.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Graphics {
    Auto,
    By(Protocol),
    Off,
}

impl Graphics {
    pub const NAMES: [&str; 5] = ["auto", "kitty", "sixel", "iterm", "off"];
    const ALL: [Self; 5] = [
        Self::Auto,
        Self::By(Protocol::Kitty),
        Self::By(Protocol::Sixel),
        Self::By(Protocol::Iterm),
        Self::Off,
    ];

    pub fn named(name: &str) -> Option<Self> {
        Self::NAMES
            .iter()
            .position(|it| it.eq_ignore_ascii_case(name))
            .map(|index| Self::ALL[index])
    }
}

/// By which an image was shown, if one was. A panic has to know, and has no access to the tutor.
static USED: OnceLock<Protocol> = OnceLock::new();

/// The codes that leave no image behind, even where the terminal has no alternate screen.
pub fn take_all_away() -> String {
    const CLEAR_AND_SHOW: &str = "\x1b[0m\x1b[2J\x1b[?2026l";
    match USED.get() {
        None => String::new(),
        Some(Protocol::Kitty) => format!("{}{CLEAR_AND_SHOW}", kitty::DELETE_ALL),
        Some(Protocol::Sixel | Protocol::Iterm) => CLEAR_AND_SHOW.to_owned(),
    }
}

pub struct Images {
    choice: Graphics,
    /// What the terminal has said that it takes.
    offered: Option<Protocol>,
    reported_cell: Option<Size>,
    sixel_colours: usize,
    painter: Painter,
    kitty: kitty::Placements,
    /// What the terminal shows, and at which size of cell, unless that is not known.
    shown: Option<(Vec<Inset>, Size)>,
}

impl Images {
    pub fn new(choice: Graphics) -> Self {
        Self {
            choice,
            offered: None,
            reported_cell: None,
            sixel_colours: MOST_COLOURS,
            painter: Painter::default(),
            kitty: kitty::Placements::default(),
            shown: None,
        }
    }

    pub fn learn(&mut self, reply: Reply) {
        match reply {
            Reply::TakesKitty => self.offered = Some(Protocol::Kitty),
            Reply::Attributes { takes_sixel } => {
                self.offered = self.offered.or(takes_sixel.then_some(Protocol::Sixel));
            }
            Reply::CellSize(size) => self.reported_cell = Some(size).filter(is_plausible),
            Reply::SixelColours(colours) => {
                self.sixel_colours = usize::from(colours).clamp(2, MOST_COLOURS);
            }
            Reply::Background(_) => {}
        }
        self.forget();
    }

    fn protocol(&self) -> Option<Protocol> {
        match self.choice {
            Graphics::Auto => self.offered,
            Graphics::By(protocol) => Some(protocol),
            Graphics::Off => None,
        }
    }

    /// The size of a cell in pixels, if pictures are to be drawn in those.
    pub fn cell(&self) -> Option<Size> {
        let protocol = self.protocol()?;
        let window = window_size().ok();
        let measured = window.as_ref().and_then(|it| {
            Some(Size::new(it.width.checked_div(it.columns)?, it.height.checked_div(it.rows)?))
        });
        // The others scale an image to its cells. A sixel image of the wrong size would cover text.
        let may_guess = protocol != Protocol::Sixel || self.choice != Graphics::Auto;
        let known = measured.filter(is_plausible).or(self.reported_cell);
        let cell = known.or(may_guess.then_some(USUAL_CELL))?;
        let is_too_large = window.is_some_and(|window| {
            let width = u64::from(window.columns) * u64::from(cell.width);
            let height = u64::from(window.rows) * u64::from(cell.height);
            width * height > MOST_PIXELS || width.max(height) > u16::MAX.into()
        });
        (!is_too_large).then_some(cell)
    }

    /// The screen was cleared or written over, so whatever is to be seen must be sent again.
    pub fn forget(&mut self) {
        self.shown = None;
    }

    /// What to send so that the terminal shows these and no others. It is empty if it does.
    pub fn update(&mut self, insets: &[Inset], cell: Option<Size>) -> String {
        let cell = cell.unwrap_or(USUAL_CELL);
        let Some(protocol) = self.protocol() else { return String::new() };
        let before = self.shown.take().filter(|shown| shown.1 == cell).map(|shown| shown.0);
        let mut codes = String::new();
        for (slot, inset) in insets.iter().enumerate() {
            if before.as_ref().and_then(|before| before.get(slot)) == Some(inset) {
                continue;
            }
            let area = inset.area;
            let size = Size::new(
                area.width.saturating_mul(cell.width),
                area.height.saturating_mul(cell.height),
            );
            let colours =
                if protocol == Protocol::Sixel { self.sixel_colours } else { MOST_COLOURS };
            let image = Indexed::new(&self.painter.paint(&inset.graphic, size), colours);
            USED.get_or_init(|| protocol);
            match protocol {
                Protocol::Kitty => self.kitty.place(slot, &image, area, &mut codes),
                Protocol::Sixel => sixel::place(&image, area, cell, &mut codes),
                Protocol::Iterm => iterm::place(&image, area, &mut codes),
            }
        }
        self.kitty.keep(insets.len(), &mut codes);
        self.shown = Some((insets.to_vec(), cell));
        codes
    }
}

fn is_plausible(cell: &Size) -> bool {
    CELL_WIDTHS.contains(&cell.width) && CELL_HEIGHTS.contains(&cell.height)
}

/// The code that moves the cursor to the top left cell.
fn go_to(area: Rect) -> String {
    format!("\x1b[{};{}H", area.y + 1, area.x + 1)
}

fn png_in_base64(image: &Indexed) -> (String, usize) {
    use base64::Engine;
    let png = image.png(png::Compression::Fastest);
    (base64::engine::general_purpose::STANDARD.encode(&png), png.len())
}
