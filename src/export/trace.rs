//! The parts of a step as a table, as one traces a program by hand.

use std::collections::BTreeMap;

use crate::i18n::say;
use crate::scene::{Column, Row, Text, ToText, Tone};
use crate::shell;
use crate::view::Look;
use crate::walkthrough::{Dialect, Part, PartKind, Run};

pub struct Tracer {
    /// The listing, without its indentation.
    lines: Vec<Text>,
    /// The reason that each line was last given. It is printed again only when it changes.
    explained: BTreeMap<usize, Text>,
}

impl Tracer {
    pub fn new(run: &Run, dialect: Dialect, look: Look) -> Self {
        let source = look.lang.write(&run.start.code_in(dialect).source);
        Self {
            lines: source.lines().map(|line| Text::words(line.trim())).collect(),
            explained: BTreeMap::new(),
        }
    }

    pub fn columns() -> Vec<Column> {
        [say!("trace-line"), say!("trace-note"), say!("values-variables")].map(Column::left).into()
    }

    pub fn rows(&mut self, parts: &[Part]) -> Vec<Row> {
        let mut rows = Vec::new();
        for part in parts {
            let variables = part.shown_variables.iter().filter(|variable| variable.has_value);
            rows.push(Row::Cells(match part.kind {
                PartKind::Calculation => {
                    vec![say!("panel-scrap"), part.note.clone(), Text::default()]
                }
                PartKind::Line => {
                    let variables = Text::list(variables.map(|variable| &variable.text));
                    vec![self.lines[part.line].clone(), part.note.clone(), variables]
                }
            }));
            let why = &part.narration.why;
            if part.kind == PartKind::Calculation
                || self.explained.insert(part.line, why.clone()).as_ref() != Some(why)
            {
                rows.push(Row::Note(part.narration.why.toned(Tone::Faint)));
            }
            rows.extend(part.inner.iter().map(|inner| {
                let command = shell::command_line(inner.args.iter().map(String::as_str));
                Row::Cells(vec![say!("trace-inner"), Text::words(&command), Text::default()])
            }));
        }
        rows
    }
}
