//! The bytes of a Unix terminal become keys and replies. crossterm would drop the replies.

use crossterm::event::{Event, KeyCode};

use super::replies::Reply;

const ESC: u8 = 0x1b;
const BELL: u8 = 0x07;
/// The replies that run to an end mark.
const STRING_STARTS: [&[u8]; 2] = [b"\x1b]11;", b"\x1b_Gi="];
/// Whatever grows longer than this was no reply, and must not swallow further keys.
const LONGEST_REPLY: usize = 256;

#[derive(Debug, PartialEq)]
pub enum Heard {
    Event(Event),
    Reply(Reply),
}

#[derive(Default)]
pub struct Decoder {
    /// The start of a key or a reply.
    pending: Vec<u8>,
    /// The ESC of an end mark has come, and its `\` may follow.
    is_ending: bool,
    heard: Vec<Heard>,
}

impl Decoder {
    /// While a reply `is_awaited`, an ESC at the end is held back until more comes or [`Self::release`].
    pub fn decode(&mut self, bytes: &[u8], is_awaited: bool) -> Vec<Heard> {
        if self.holds_escape() && !matches!(bytes.first(), Some(b']' | b'_' | b'[')) {
            self.take_escape();
        }
        bytes.iter().for_each(|&byte| self.take(byte));
        if self.holds_escape() && !is_awaited {
            self.take_escape();
        }
        std::mem::take(&mut self.heard)
    }

    pub fn holds_escape(&self) -> bool {
        self.pending == [ESC]
    }

    /// Nothing has followed the ESC, so it was the key.
    pub fn release(&mut self) -> Vec<Heard> {
        self.decode(&[], false)
    }

    fn take_escape(&mut self) {
        self.pending.clear();
        self.heard.push(Heard::Event(Event::Key(KeyCode::Esc.into())));
    }

    fn take(&mut self, byte: u8) {
        if std::mem::take(&mut self.is_ending) && byte == b'\\' {
            return;
        }
        if byte == ESC && self.holds_escape() {
            self.take_escape();
        }
        let is_in_string = STRING_STARTS.iter().any(|start| self.pending.starts_with(start));
        if is_in_string && (byte == ESC || byte == BELL || self.pending.len() > LONGEST_REPLY) {
            self.is_ending = byte == ESC;
            return self.take_reply();
        }
        self.pending.push(byte);
        if is_in_string || STRING_STARTS.iter().any(|start| start.starts_with(&self.pending)) {
            return;
        }
        match self.pending[..] {
            // Alt with ] or _, which means nothing here, and then keys that only looked like a reply.
            [ESC, b']' | b'_', ..] => {
                let keys = std::mem::take(&mut self.pending).split_off(2);
                keys.into_iter().for_each(|key| self.take(key));
            }
            [ESC, b'[', b'?', .., b'@'..=b'~'] | [ESC, b'[', b'6', b';', .., b't'] => {
                self.take_reply()
            }
            _ => self.take_key(),
        }
    }

    fn take_reply(&mut self) {
        let reply = Reply::read(&String::from_utf8_lossy(&self.pending[1..]));
        self.heard.extend(reply.map(Heard::Reply));
        self.pending.clear();
    }

    /// Bytes that are no key are dropped.
    fn take_key(&mut self) {
        if let Some(parsed) = terminput::Event::parse_from(&self.pending).transpose() {
            let event = parsed.ok().and_then(|it| terminput_crossterm::to_crossterm(it).ok());
            self.heard.extend(event.map(Heard::Event));
            self.pending.clear();
        }
    }
}

#[cfg(test)]
mod tests {
    use ratatui::layout::Size;

    use super::*;
    use crate::view::Theme;

    fn heard(chunks: &[&[u8]], is_awaited: bool) -> Vec<Heard> {
        let mut decoder = Decoder::default();
        let mut heard: Vec<_> =
            chunks.iter().flat_map(|it| decoder.decode(it, is_awaited)).collect();
        heard.extend(decoder.release());
        heard
    }

    fn key(code: KeyCode) -> Heard {
        Heard::Event(Event::Key(code.into()))
    }

    #[test]
    fn a_reply_is_understood_wherever_it_is_cut() {
        let replies = [
            ("\x1b]11;rgb:fdfd/f6f6/e3e3\x1b\\", Reply::Background(Theme::Light)),
            ("\x1b]11;rgb:0/0/0\x07", Reply::Background(Theme::Dark)),
            ("\x1b]11;rgb:f/f/f\x1b", Reply::Background(Theme::Light)),
            ("\x1b_Gi=31;OK\x1b\\", Reply::TakesKitty),
            ("\x1b[6;19;9t", Reply::CellSize(Size::new(9, 19))),
            ("\x1b[?1;0;16S", Reply::SixelColours(16)),
            ("\x1b[?63;1;2;4;6c", Reply::Attributes { takes_sixel: true }),
            ("\x1b[?4;6c", Reply::Attributes { takes_sixel: false }),
            ("\x1b[?62;c", Reply::Attributes { takes_sixel: false }),
        ];
        for (bytes, reply) in replies {
            let bytes = format!("ä{bytes}e").into_bytes();
            for cut in 1..bytes.len() {
                let wanted =
                    [key(KeyCode::Char('ä')), Heard::Reply(reply), key(KeyCode::Char('e'))];
                assert_eq!(heard(&[&bytes[..cut], &bytes[cut..]], true), wanted, "{reply:?} {cut}");
            }
        }
    }

    #[test]
    fn a_refusal_is_no_key() {
        assert_eq!(heard(&[b"\x1b_Gi=31;ENOTSUPPORTED:quit\x1b\\\x1b[?1;3;0S"], true), []);
    }

    #[test]
    fn keys_that_only_look_like_a_reply_are_not_lost() {
        let [escape, letter] = [KeyCode::Esc, KeyCode::Char('e')];
        assert_eq!(heard(&[b"\x1b]e"], true), [key(letter)]);
        assert_eq!(heard(&[b"\x1b", b"e", b"\x1b"], true), [escape, letter, escape].map(key));
        assert_eq!(heard(&[b"\x1b", b"]"], false), [escape, KeyCode::Char(']')].map(key));
        assert_eq!(heard(&[b"\x1b\x1b[6~"], false), [escape, KeyCode::PageDown].map(key));
    }

    #[test]
    fn a_pasted_reply_stays_text() {
        let pasted = Heard::Event(Event::Paste("\x1b[?62;4c".into()));
        assert_eq!(heard(&[b"\x1b[200~\x1b[?62;4c\x1b[201~"], true), [pasted]);
    }
}
