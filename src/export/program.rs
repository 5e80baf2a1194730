//! A program in Python or C that runs a walkthrough's listing on its input.

use std::io::Write;

use super::{Failure, Options};
use crate::course::Course;
use crate::refusal::refuse;
use crate::walkthrough::Dialect;

pub fn write(
    course: &Course,
    dialect: Dialect,
    options: &Options,
    out: &mut dyn Write,
) -> Result<(), Failure> {
    let runs: Vec<_> = course.slides.iter().filter_map(|slide| slide.run.as_ref()).collect();
    let [run] = runs[..] else { return Err(refuse!("program-of-course").into()) };
    if run.is_reason {
        return Err(refuse!("program-of-reason").into());
    }
    Ok(writeln!(out, "{}", options.look.lang.write(&run.program(dialect)?))?)
}
