//! Asking the terminal whether its background is light.
//!
//! The reply arrives among the keys, as Alt+`]`, `11;rgb:RRRR/GGGG/BBBB` and an end mark. Reading it
//! there means that nobody waits for a terminal that stays silent, a late reply still counts, and
//! no key is lost. Where the reply is cut in two after an ESC, that comes as the key Esc.

use crossterm::event::{Event, KeyCode, KeyEvent, KeyModifiers};

use crate::view::Theme;

pub const QUERY: &str = "\x1b]11;?\x1b\\";

#[derive(Default)]
pub struct Listener {
    state: State,
}

#[derive(Default)]
enum State {
    #[default]
    Keys,
    /// An Esc that may be the start of the reply.
    Escape(Event),
    Reply(String),
    /// The ESC of the end mark has come, and its `\` may follow.
    Ending,
}

#[derive(Debug, PartialEq)]
pub enum Heard {
    /// It is no part of a reply.
    Other(Event),
    Background(Theme),
}

impl Listener {
    /// While a reply `is_awaited`, an Esc is held back until the next event or [`Self::release`].
    pub fn hear(&mut self, event: Event, is_awaited: bool) -> Vec<Heard> {
        let Event::Key(KeyEvent { code, modifiers, .. }) = event else {
            return vec![Heard::Other(event)];
        };
        match (std::mem::take(&mut self.state), code, modifiers) {
            (State::Escape(_), KeyCode::Char(']'), _)
            | (_, KeyCode::Char(']'), KeyModifiers::ALT) => {
                self.state = State::Reply(String::new());
            }
            (State::Escape(held), ..) => {
                return [Heard::Other(held)]
                    .into_iter()
                    .chain(self.hear(event, is_awaited))
                    .collect();
            }
            (State::Reply(reply), KeyCode::Char('\\'), KeyModifiers::ALT)
            | (State::Reply(reply), KeyCode::Char('g'), KeyModifiers::CONTROL) => {
                return Vec::from_iter(theme_for(&reply).map(Heard::Background));
            }
            (State::Reply(reply), KeyCode::Esc, _) if !reply.is_empty() => {
                self.state = State::Ending;
                return Vec::from_iter(theme_for(&reply).map(Heard::Background));
            }
            (State::Reply(reply), KeyCode::Char(letter), _) if continues(&reply, letter) => {
                self.state = State::Reply(format!("{reply}{letter}"));
            }
            (State::Ending, KeyCode::Char('\\'), _) => {}
            (_, KeyCode::Esc, _) if is_awaited => self.state = State::Escape(event),
            _ => return vec![Heard::Other(event)],
        }
        Vec::new()
    }

    pub fn holds_escape(&self) -> bool {
        matches!(self.state, State::Escape(_))
    }

    /// Nothing has followed the Esc, so it was the key.
    pub fn release(&mut self) -> Option<Heard> {
        let State::Escape(held) = std::mem::take(&mut self.state) else { return None };
        Some(Heard::Other(held))
    }
}

fn continues(reply: &str, letter: char) -> bool {
    "11;rgb"
        .chars()
        .nth(reply.len())
        .map_or(letter.is_ascii_hexdigit() || ":/".contains(letter), |expected| expected == letter)
}

fn theme_for(reply: &str) -> Option<Theme> {
    let level = |hex: &str| {
        Some(f64::from(u16::from_str_radix(hex, 16).ok()?) / (16_f64.powi(hex.len() as i32) - 1.0))
    };
    let channels = reply.split_once(':')?.1.split('/').map(level).collect::<Option<Vec<f64>>>()?;
    let lightness: f64 =
        channels.iter().zip([0.299, 0.587, 0.114]).map(|(channel, weight)| channel * weight).sum();
    Some(if lightness > 0.5 { Theme::Light } else { Theme::Dark })
}

#[cfg(test)]
mod tests {
    use super::*;

    /// `^` stands for the key Esc, and `@` for Alt with the next letter.
    fn heard(typed: &str, is_awaited: bool) -> Vec<Heard> {
        let mut listener = Listener::default();
        let mut modifiers = KeyModifiers::NONE;
        let mut heard = Vec::new();
        for letter in typed.chars() {
            let code = if letter == '^' { KeyCode::Esc } else { KeyCode::Char(letter) };
            if letter != '@' {
                heard.extend(listener.hear(Event::Key(KeyEvent::new(code, modifiers)), is_awaited));
            }
            modifiers = if letter == '@' { KeyModifiers::ALT } else { KeyModifiers::NONE };
        }
        heard.into_iter().chain(listener.release()).collect()
    }

    fn key(code: KeyCode) -> Heard {
        Heard::Other(Event::Key(code.into()))
    }

    #[test]
    fn a_reply_is_swallowed_wherever_it_is_cut() {
        for reply in [
            "@]11;rgb:fdfd/f6f6/e3e3@\\",
            "^]11;rgb:ff/ff/ff@\\",
            "@]11;rgb:f/f/f^\\",
            "^]11;rgb:f/f/f^",
        ] {
            let wanted = [Heard::Background(Theme::Light), key(KeyCode::Char('e'))];
            assert_eq!(heard(&format!("{reply}e"), true), wanted, "{reply}");
        }
    }

    #[test]
    fn keys_that_only_look_like_a_start_are_not_lost() {
        assert_eq!(heard("@]e", true), [key(KeyCode::Char('e'))]);
        assert_eq!(heard("^e^", true), [KeyCode::Esc, KeyCode::Char('e'), KeyCode::Esc].map(key));
        assert_eq!(heard("^]", false), [KeyCode::Esc, KeyCode::Char(']')].map(key));
    }
}
