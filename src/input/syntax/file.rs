//! `@FILE`: one value from a file.

use std::path::Path;

use super::{Expression, parse};
use crate::input::numeral::Commas;
use crate::input::split::{self, Spaces};
use crate::input::{ErrorKind, Line, Reading, text, token};

/// Room for the longest number, grouped, wrapped and saved as UTF-16.
const MAX_BYTES: usize = 4 << 20;

/// The value in the file that `reference` names, `@` included.
pub fn expression(reference: &str, reading: Reading) -> Result<Expression, ErrorKind> {
    if !reading.files {
        return Err(ErrorKind::FilesNotAllowed);
    }
    let path = reference.strip_prefix('@').unwrap_or(reference).trim_matches('"');
    if path.is_empty() {
        return Err(ErrorKind::FileNameMissing);
    }
    // A backslash continues a line, as in the output of bc. Any other line break becomes two
    // spaces, which never join groups of digits.
    let content = text::read(Path::new(path), MAX_BYTES)?.replace("\\\n", "").replace('\n', "  ");
    let line = Line::typed(&content);
    let tokens = token::tokens(line.text(), Commas::InNumbers).map_err(|error| error.kind)?;
    let pieces = split::pieces(line.text(), &tokens, Spaces::Separate);
    match pieces.map_err(|error| error.kind)?.as_slice() {
        [only] => parse(line.text(), only, Reading { files: false, ..reading })
            .map_err(|error| error.kind),
        pieces => Err(ErrorKind::FileNotOneValue { found: pieces.len() }),
    }
}
