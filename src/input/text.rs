//! Bytes to text, in the encodings that editors and shells really save, and text that is safe to print.

use std::fs::File;
use std::io::{self, BufRead, Read};
use std::path::Path;

use encoding_rs::{Decoder, Encoding, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};

use super::ErrorKind;

/// How files begin that people take for text. A .docx, .xlsx or .odt file is a ZIP archive.
const DOCUMENTS: [(&[u8], &str); 4] = [
    (b"PK\x03\x04", "Word/Excel/OpenDocument/ZIP"),
    (b"\xD0\xCF\x11\xE0", "Word/Excel"),
    (b"{\\rtf", "RTF"),
    (b"%PDF-", "PDF"),
];

/// The text of a file of at most `max_bytes`. No more than that is read of an endless one.
pub fn read(path: &Path, max_bytes: usize) -> Result<String, ErrorKind> {
    let mut bytes = Vec::new();
    File::open(path)
        .and_then(|file| file.take((max_bytes as u64).saturating_add(1)).read_to_end(&mut bytes))
        .map_err(|error| unreadable(path, &error))?;
    if bytes.len() > max_bytes {
        return Err(ErrorKind::FileTooLarge { limit: max_bytes });
    }
    decode(&bytes)
}

fn unreadable(file: &Path, error: &io::Error) -> ErrorKind {
    let path = file.display().to_string();
    if file.is_dir() {
        ErrorKind::FileIsFolder { path }
    } else {
        match error.kind() {
            io::ErrorKind::NotFound => ErrorKind::FileNotFound { path },
            io::ErrorKind::PermissionDenied => ErrorKind::FileForbidden { path },
            _ => ErrorKind::FileUnreadable { path, reason: error.to_string() },
        }
    }
}

/// Decodes UTF-8, UTF-16 or Windows-1252, drops a byte-order mark and ends every line with `\n`.
pub fn decode(bytes: &[u8]) -> Result<String, ErrorKind> {
    if let Some((_, format)) = DOCUMENTS.iter().find(|(start, _)| bytes.starts_with(start)) {
        return Err(ErrorKind::DocumentFile { format: (*format).into() });
    }
    let marked = Encoding::for_bom(bytes)
        .map(|(encoding, _)| encoding)
        .filter(|encoding| *encoding != UTF_8);
    let encoding =
        marked.or_else(|| utf16_without_mark(bytes)).map_or_else(|| utf8_or_legacy(bytes), Ok)?;
    let (text, _, malformed) = encoding.decode(bytes);
    // No text has the controls below the bell. An escape may be there, and is never printed raw.
    if malformed || text.contains(|character| character < '\x07') {
        return Err(ErrorKind::BinaryFile);
    }
    Ok(text.replace("\r\n", "\n").replace('\r', "\n"))
}

/// A file with more UTF-8 characters than stray bytes is UTF-8 gone wrong. Read as Windows-1252,
/// each of its umlauts would silently turn into two wrong letters.
fn utf8_or_legacy(bytes: &[u8]) -> Result<&'static Encoding, ErrorKind> {
    let Err(error) = str::from_utf8(bytes) else { return Ok(UTF_8) };
    let sound = bytes
        .utf8_chunks()
        .flat_map(|chunk| chunk.valid().chars())
        .filter(|letter| !letter.is_ascii())
        .count();
    let stray = bytes.utf8_chunks().filter(|chunk| !chunk.invalid().is_empty()).count();
    let line = 1 + bytes[..error.valid_up_to()].iter().filter(|&&byte| byte == b'\n').count();
    if sound > stray { Err(ErrorKind::MixedEncodings { line }) } else { Ok(WINDOWS_1252) }
}

/// In UTF-16 every other byte of Latin letters and digits is zero.
fn utf16_without_mark(bytes: &[u8]) -> Option<&'static Encoding> {
    let mostly_zero = |offset| {
        let zeros = bytes.iter().skip(offset).step_by(2).filter(|byte| **byte == 0).count();
        zeros > bytes.len() / 4
    };
    match (mostly_zero(0), mostly_zero(1)) {
        (true, false) => Some(UTF_16BE),
        (false, true) => Some(UTF_16LE),
        _ => None,
    }
}

/// Turns a stream of UTF-8 or UTF-16 into UTF-8 without a byte-order mark, as it arrives.
///
/// Line ends stay as they are. A stream cannot be searched ahead for signs of Windows-1252, so a
/// byte that is no UTF-8 becomes U+FFFD.
pub fn reader(source: impl Read) -> impl BufRead {
    Utf8Stream { source, decoder: None, ended: false, decoded: Vec::new(), consumed: 0 }
}

struct Utf8Stream<R> {
    source: R,
    /// Chosen when the first two bytes have come.
    decoder: Option<Decoder>,
    ended: bool,
    decoded: Vec<u8>,
    consumed: usize,
}

impl<R: Read> Utf8Stream<R> {
    fn decode_more(&mut self) -> io::Result<()> {
        let mut chunk = [0; 16 << 10];
        let mut length = self.source.read(&mut chunk)?;
        self.ended = length == 0;
        if self.decoder.is_none() && length == 1 {
            length += self.source.read(&mut chunk[1..])?;
        }
        let bytes = &chunk[..length];
        let decoder = self
            .decoder
            .get_or_insert_with(|| utf16_without_mark(bytes).unwrap_or(UTF_8).new_decoder());
        let room = decoder.max_utf8_buffer_length(length).ok_or(io::ErrorKind::OutOfMemory)?;
        self.decoded.resize(room, 0);
        let (_, _, written, _) = decoder.decode_to_utf8(bytes, &mut self.decoded, self.ended);
        self.decoded.truncate(written);
        self.consumed = 0;
        Ok(())
    }
}

impl<R: Read> BufRead for Utf8Stream<R> {
    fn fill_buf(&mut self) -> io::Result<&[u8]> {
        while self.consumed == self.decoded.len() && !self.ended {
            self.decode_more()?;
        }
        Ok(&self.decoded[self.consumed..])
    }

    fn consume(&mut self, amount: usize) {
        self.consumed = self.decoded.len().min(self.consumed + amount);
    }
}

impl<R: Read> Read for Utf8Stream<R> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let length = self.fill_buf()?.read(buffer)?;
        self.consume(length);
        Ok(length)
    }
}

/// Drops the invisible marks that come along with pasted text and replaces control characters, so
/// that the text is one line and safe to print.
pub fn cleaned(text: &str) -> String {
    let plain = |character| match character {
        '\t' | '\n' | '\r' | '\u{2028}' | '\u{2029}' => ' ',
        '０'..='９' => char::from(b'0' + (u32::from(character) - u32::from('０')) as u8),
        _ => visible(character),
    };
    text.chars().filter(|character| !is_invisible(*character)).map(plain).collect()
}

/// A stand-in for a character that a terminal would obey or hide. Any other stays as it is.
pub fn visible(character: char) -> char {
    const CONTROL_PICTURES: u32 = 0x2400;
    match character {
        '\0'..' ' => char::from_u32(CONTROL_PICTURES + u32::from(character)),
        _ if character.is_control() || is_invisible(character) => None,
        _ => Some(character),
    }
    .unwrap_or(char::REPLACEMENT_CHARACTER)
}

/// Soft hyphens, zero-width spaces and marks of writing direction.
fn is_invisible(character: char) -> bool {
    matches!(
        character,
        '\u{ad}' | '\u{200b}'..='\u{200f}' | '\u{202a}'..='\u{202e}' | '\u{2060}'..='\u{2069}' | '\u{feff}'
    )
}

#[cfg(test)]
mod tests {
    use super::*;

    const TEXT: &str = "Größe: 12 €\r\n−5\r";

    fn unicode_forms() -> Vec<Vec<u8>> {
        let forms = |text: String| {
            let utf16 = |order: fn(u16) -> [u8; 2]| text.encode_utf16().flat_map(order).collect();
            [utf16(u16::to_le_bytes), utf16(u16::to_be_bytes), text.clone().into_bytes()]
        };
        [TEXT.to_owned(), format!("\u{feff}{TEXT}")].into_iter().flat_map(forms).collect()
    }

    #[test]
    fn every_encoding_gives_the_same_text() {
        for bytes in unicode_forms() {
            assert_eq!(decode(&bytes).unwrap(), "Größe: 12 €\n−5\n", "{bytes:?}");
        }
        assert_eq!(decode(b"Gr\xF6\xDFe \x80\x965").unwrap(), "Größe €–5");
        assert_eq!(decode(b"7\0").unwrap(), "7");
        assert_eq!(decode(b"").unwrap(), "");
    }

    #[test]
    fn a_stream_may_be_cut_anywhere() {
        for bytes in unicode_forms() {
            for (head, tail) in (0..bytes.len()).map(|cut| bytes.split_at(cut)) {
                assert_eq!(io::read_to_string(reader(head.chain(tail))).unwrap(), TEXT);
            }
        }
    }

    #[test]
    fn what_is_no_text_is_named() {
        assert_eq!(decode(b"{\\rtf1 12}"), Err(ErrorKind::DocumentFile { format: "RTF".into() }));
        assert!(matches!(decode(b"PK\x03\x04\x14\0"), Err(ErrorKind::DocumentFile { .. })));
        for bytes in [&b"\x7fELF\x02\x01\x01\0"[..], b"\0\0\0\0", b"\xFF\xFE1\x002"] {
            assert_eq!(decode(bytes), Err(ErrorKind::BinaryFile));
        }
    }

    #[test]
    #[cfg(unix)]
    fn an_endless_file_is_refused() {
        assert_eq!(read(Path::new("/dev/zero"), 99), Err(ErrorKind::FileTooLarge { limit: 99 }));
    }
}
