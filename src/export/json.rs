//! JSON Lines: a start event, the engine's events, and the result.

use std::io::{self, Write};

use serde_json::{Map, Value, json};

use super::{Failure, Options};
use crate::course::Course;
use crate::engine::json::Field;
use crate::i18n::Language;
use crate::walkthrough::{Part, PartKind, reason};

const VERSION: u32 = 1;

pub fn write(course: &Course, options: &Options, out: &mut dyn Write) -> Result<(), Failure> {
    for slide in &course.slides {
        let Some(run) = &slide.run else { continue };
        let options = &options.for_slide(slide);
        let lesson = run.lesson.command;
        let method = run.reported_method();
        writeln!(
            out,
            "{}",
            json!({"event": "start", "version": VERSION, "lesson": lesson, "method": method})
        )?;
        let mut state = run.start.clone();
        if run.is_reason {
            writeln!(out, "{}", reason::event(&*state))?;
        } else if options.detailed {
            let source = Language::English.write(&state.code_in(options.dialect).source);
            writeln!(
                out,
                "{}",
                json!({"event": "listing", "lines": source.lines().collect::<Vec<_>>()})
            )?;
        }
        while let Some(event) = state.step_as_json() {
            options.budget.check()?;
            if options.detailed {
                state.parts().iter().try_for_each(|part| write_part(part, out))?;
            }
            writeln!(out, "{}", event.map_err(io::Error::from)?)?;
        }
        write_result(state.answer().into_fields(), out)?;
    }
    Ok(())
}

fn write_part(part: &Part, out: &mut dyn Write) -> io::Result<()> {
    let text = Language::English.write(&part.note);
    let event = match part.kind {
        PartKind::Line => {
            json!({"event": "line", "line": part.line.to_json(), "variables": part.variables.to_json(), "text": text})
        }
        PartKind::Calculation => json!({"event": "calculation", "text": text}),
    };
    writeln!(out, "{event}")?;
    part.inner
        .iter()
        .try_for_each(|inner| writeln!(out, "{}", json!({"event": "inner", "args": inner.args})))
}

pub fn write_result(fields: Map<String, Value>, out: &mut dyn Write) -> io::Result<()> {
    let event: Map<String, Value> =
        [("event".to_owned(), "result".into())].into_iter().chain(fields).collect();
    serde_json::to_writer(&mut *out, &event)?;
    writeln!(out)
}
