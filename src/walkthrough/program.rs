//! A listing in Python and C, and the program that runs it on an input.
//!
//! A file of `assets/programs` spells each line of the listing, without indentation or braces,
//! and has a template for each language. In a template `$listing` stands for the lines, and any
//! other `$name` for a value that the lesson gives. A line with only an empty value is left out.

use std::collections::HashMap;

use serde::Deserialize;

use crate::engine::trace::Line;
use crate::scene::Text;

const INDENT: &str = "    ";

/// The language of a listing.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Dialect {
    #[default]
    Pseudo,
    Python,
    C,
}

impl Dialect {
    pub const NAMES: [&str; 3] = ["pseudo", "python", "c"];
    pub const ALL: [Self; 3] = [Self::Pseudo, Self::Python, Self::C];

    pub fn named(name: &str) -> Option<Self> {
        Self::ALL.into_iter().find(|dialect| Self::NAMES[*dialect as usize] == name)
    }

    pub fn next(self) -> Self {
        Self::ALL[(self as usize + 1) % Self::ALL.len()]
    }
}

/// Pieces of source code by name. One that holds words may be a message.
pub type ProgramValues = Vec<(&'static str, Text)>;

#[derive(Deserialize)]
pub struct Program {
    template: Spelling,
    lines: HashMap<String, Spelling>,
}

#[derive(Deserialize)]
struct Spelling {
    python: String,
    c: String,
}

impl Spelling {
    fn of(&self, dialect: Dialect) -> &str {
        if dialect == Dialect::C { &self.c } else { &self.python }
    }
}

impl Program {
    pub fn parse(file: &str) -> Self {
        toml::from_str(file).expect("a test reads every program")
    }

    /// One string for each line of the pseudocode, so C closes its blocks at the end of a line.
    pub fn listing(&self, dialect: Dialect, lines: &[Line], indent: &str) -> Vec<String> {
        let spelled = self.spelled(dialect, lines);
        let line = |(line, (text, closed)): (&Line, (String, usize))| {
            indent.repeat(line.depth) + &text + &" }".repeat(closed)
        };
        lines.iter().zip(spelled).map(line).collect()
    }

    /// Each line, and how many blocks end after it.
    fn spelled(&self, dialect: Dialect, lines: &[Line]) -> Vec<(String, usize)> {
        let spell = |(place, line): (usize, &Line)| {
            let text = self.lines[line.name].of(dialect).to_owned();
            let next_depth = lines.get(place + 1).map_or(0, |next| next.depth);
            match dialect {
                Dialect::C if next_depth > line.depth => (text + " {", 0),
                Dialect::C => (text, line.depth - next_depth),
                Dialect::Pseudo | Dialect::Python => (text, 0),
            }
        };
        lines.iter().enumerate().map(spell).collect()
    }

    pub fn whole(&self, dialect: Dialect, lines: &[Line], values: &ProgramValues) -> Text {
        let mut source = Vec::new();
        for line in self.template.of(dialect).lines() {
            match line.strip_suffix("$listing") {
                Some(margin) => source.extend(self.laid_out(dialect, lines, margin)),
                None => source.extend(filled(line, values)),
            }
        }
        Text::join(source, "\n")
    }

    /// The listing as one writes it in a file.
    fn laid_out(&self, dialect: Dialect, lines: &[Line], margin: &str) -> Vec<Text> {
        let mut source = Vec::new();
        let indented = |depth: usize, text: &str| {
            Text::words(&format!("{margin}{}{text}", INDENT.repeat(depth)))
        };
        for (line, (text, closed)) in lines.iter().zip(self.spelled(dialect, lines)) {
            source.push(indented(line.depth, &text));
            source.extend((1..=closed).map(|block| indented(line.depth - block, "}")));
        }
        source
    }
}

fn filled(line: &str, values: &ProgramValues) -> Option<Text> {
    let mut parts = line.split('$');
    let mut filled = Text::words(parts.next()?);
    for part in parts {
        let rest =
            part.trim_start_matches(|letter: char| letter.is_ascii_lowercase() || letter == '_');
        let name = &part[..part.len() - rest.len()];
        let (_, value) =
            values.iter().find(|(known, _)| *known == name).expect("a value for each gap");
        if value.is_empty() && line.trim() == format!("${name}") {
            return None;
        }
        filled += value.clone() + Text::words(rest);
    }
    Some(filled)
}
