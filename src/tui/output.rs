//! Standard output, written a frame at a time and in codes that the terminal knows.

use std::io::{self, Write};

/// ratatui ends each frame with this. No underline here has a colour, and old terminals misread it.
const PLAIN_UNDERLINE: &str = "\x1b[59m";

pub struct Output {
    frame: Vec<u8>,
    sixteen_colours: bool,
}

impl Output {
    pub fn new(sixteen_colours: bool) -> Self {
        Self { frame: Vec::new(), sixteen_colours }
    }
}

impl Write for Output {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.frame.write(bytes)
    }

    fn flush(&mut self) -> io::Result<()> {
        let mut frame =
            String::from_utf8_lossy(&std::mem::take(&mut self.frame)).replace(PLAIN_UNDERLINE, "");
        if self.sixteen_colours {
            frame = with_basic_colours(&frame);
        }
        let mut out = io::stdout().lock();
        out.write_all(frame.as_bytes())?;
        out.flush()
    }
}

/// crossterm writes even the first sixteen colours as `38;5;N`, which is a code of the 256.
fn with_basic_colours(frame: &str) -> String {
    let rewritten = |sequence: &str| {
        let (parameters, text) = sequence.split_once('m')?;
        let numbers = parameters
            .split(';')
            .map(|number| number.parse::<u8>().ok())
            .collect::<Option<Vec<u8>>>()?;
        let mut codes: Vec<String> = Vec::new();
        let mut rest = &numbers[..];
        loop {
            let (code, after): (u8, _) = match rest {
                [layer @ (38 | 48), 5, colour @ 0..8, after @ ..] => (layer - 8 + colour, after),
                [layer @ (38 | 48), 5, colour @ 8..16, after @ ..] => (layer + 44 + colour, after),
                [code, after @ ..] => (*code, after),
                [] => return Some(format!("{}m{text}", codes.join(";"))),
            };
            codes.push(code.to_string());
            rest = after;
        }
    };
    let mut parts = frame.split("\x1b[");
    let start = parts.next().unwrap_or_default().to_owned();
    parts.fold(start, |all, part| all + "\x1b[" + rewritten(part).as_deref().unwrap_or(part))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn colours_are_rewritten_and_text_is_not() {
        assert_eq!(
            with_basic_colours("\x1b[38;5;11;48;5;4m38;5;1m\x1b[2;3Hmod"),
            "\x1b[93;44m38;5;1m\x1b[2;3Hmod"
        );
    }
}
