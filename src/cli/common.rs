//! The options that every command has, and the defaults that the environment gives them.

use std::env;

use ratatui::layout::Size;

use super::locale;
use crate::export::Format;
use crate::i18n::Language;
use crate::input::NumberKind;
use crate::refusal::{Refusal, refuse};
use crate::scene::Text;
use crate::settings::{Setting, Settings};
use crate::tui::{Graphics, Inquiry, Protocol};
use crate::view::{LEAST_SIZE, Look, Theme};
use crate::walkthrough::Dialect;
use crate::walkthrough::numbers::ratio;

pub const SETTINGS: [Setting; 21] = [
    Setting::flag("result"),
    Setting::one_of("format", &Format::NAMES),
    Setting::value("output", "FILE").or_short('o'),
    Setting::flag("force"),
    Setting::one_of("lang", &["en", "de"]),
    Setting::one_of("theme", &Theme::NAMES),
    Setting::flag("ascii"),
    Setting::one_of("graphics", &Graphics::NAMES),
    Setting::flag("no-animation"),
    Setting::value("step", "N"),
    Setting::flag("play"),
    Setting::value("speed", "X"),
    Setting::flag("present"),
    Setting::flag("predict"),
    Setting::flag("detail"),
    Setting::flag("why"),
    Setting::one_of("code", &Dialect::NAMES),
    Setting::value("size", "WxH"),
    Setting::flag("figure"),
    Setting::flag("help").or_short('h'),
    Setting::flag("version").or_short('V'),
];

const LARGEST_SIZE: Size = Size { width: 300, height: 100 };
const SPEEDS: std::ops::RangeInclusive<f64> = 0.1..=100.0;

/// Language and character set are needed before parsing, to word what goes wrong in it.
pub fn look_for_messages(words: &[String]) -> Look {
    let after_flag =
        words.windows(2).filter(|pair| pair[0] == "--lang").map(|pair| pair[1].as_str());
    let attached = words.iter().filter_map(|word| word.strip_prefix("--lang="));
    let lang = after_flag.chain(attached).filter_map(Language::from_code).next_back();
    Look {
        lang: lang.unwrap_or_else(|| locale::language(&variable)),
        ascii: words.iter().any(|word| word == "--ascii") || locale::lacks_unicode(&variable),
        ..Look::default()
    }
}

fn variable(name: &str) -> String {
    env::var_os(name).unwrap_or_default().to_string_lossy().into_owned()
}

/// A file, and a format for programs, is UTF-8 whatever the locale.
pub fn is_ascii(settings: &Settings) -> bool {
    let is_for_terminal =
        !settings.has("output") && settings.get("format").is_none_or(|format| format == "text");
    settings.has("ascii") || is_for_terminal && locale::lacks_unicode(&variable)
}

pub fn is_dumb_terminal() -> bool {
    variable("TERM") == "dumb"
}

/// The theme that is settled without asking the terminal.
pub fn chosen_theme(settings: &Settings) -> Option<Theme> {
    settings
        .get("theme")
        .and_then(Theme::named)
        .or((!variable("NO_COLOR").is_empty()).then_some(Theme::Mono))
}

/// The look for this terminal. A file's look does not depend on the environment.
pub fn on_this_terminal(look: Look, settings: &Settings) -> Look {
    let term = variable("TERM");
    let is_light = variable("COLORFGBG")
        .rsplit(';')
        .next()
        .is_some_and(|background| matches!(background, "7" | "15"));
    let rich = term.is_empty()
        || !variable("COLORTERM").is_empty()
        || ["256", "direct", "kitty", "ghostty", "alacritty", "foot", "wezterm"]
            .iter()
            .any(|mark| term.contains(mark));
    Look {
        theme: chosen_theme(settings).unwrap_or(if is_light { Theme::Light } else { Theme::Dark }),
        sixteen_colours: !rich,
        ..look
    }
}

/// What the tutor is to find out when it starts.
pub fn inquiry(settings: &Settings) -> Result<Inquiry, Refusal> {
    // The Linux console does not know the questions, and older ones print them.
    let can_ask = variable("TERM") != "linux";
    let graphics = match chosen_graphics(settings)? {
        Graphics::Auto if !can_ask || is_ascii(settings) => Graphics::Off,
        Graphics::Auto => graphics_by_name(&variable),
        chosen => chosen,
    };
    Ok(Inquiry { asks_background: can_ask && chosen_theme(settings).is_none(), graphics })
}

fn chosen_graphics(settings: &Settings) -> Result<Graphics, Refusal> {
    let default = variable("NUMSTEP_GRAPHICS");
    let name =
        settings.get("graphics").unwrap_or(if default.is_empty() { "auto" } else { &default });
    Graphics::named(name).ok_or_else(|| {
        refuse!("graphics-variable", value = name, known = Text::join(Graphics::NAMES, ", "))
    })
}

/// What the environment settles. A multiplexer inherits the variables of the terminal around it
/// but moves no images with its panes, and iTerm2's protocol has no question.
fn graphics_by_name(variable: &dyn Fn(&str) -> String) -> Graphics {
    let term = variable("TERM");
    let is_multiplexed = ["TMUX", "STY", "ZELLIJ"].iter().any(|name| !variable(name).is_empty())
        || term.starts_with("screen")
        || term.starts_with("tmux");
    if is_multiplexed {
        Graphics::Off
    } else if ["iTerm.app", "WezTerm", "mintty"].contains(&variable("TERM_PROGRAM").as_str()) {
        Graphics::By(Protocol::Iterm)
    } else {
        Graphics::Auto
    }
}

pub fn speed(settings: &Settings, lang: Language) -> Result<f64, Refusal> {
    let speed = settings.read("speed", lang.reading(NumberKind::Decimal), |value| {
        let speed = value.rational().map(|speed| ratio(speed.numer(), speed.denom()))?;
        let bounds = [SPEEDS.start(), SPEEDS.end()].map(|bound| Text::number(&bound.to_string()));
        if SPEEDS.contains(&speed) {
            Ok(speed)
        } else {
            Err(refuse!("speed-range", least = bounds[0], most = bounds[1]))
        }
    });
    Ok(speed?.unwrap_or(1.0))
}

pub fn size(settings: &Settings) -> Result<Option<Size>, Refusal> {
    let Some(typed) = settings.get("size") else { return Ok(None) };
    let sides = typed.split_once(['x', 'X', '×', '*']);
    let size = sides.and_then(|(width, height)| {
        Some(Size { width: width.trim().parse().ok()?, height: height.trim().parse().ok()? })
    });
    let fits = |size: &Size| {
        (LEAST_SIZE.width..=LARGEST_SIZE.width).contains(&size.width)
            && (LEAST_SIZE.height..=LARGEST_SIZE.height).contains(&size.height)
    };
    let written = |size: Size| format!("{}x{}", size.width, size.height);
    size.filter(fits).map(Some).ok_or_else(|| {
        refuse!("size-range", least = written(LEAST_SIZE), most = written(LARGEST_SIZE))
    })
}
