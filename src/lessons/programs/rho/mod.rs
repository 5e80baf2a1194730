//! Pollard's rho: a walk that comes back on itself, and the gcd that notices it.

mod plan;
mod round;
mod shape;
mod steps;
mod tree;
mod why;

use crate::lessons::parts::factors;
use crate::lessons::prelude::*;

pub static LESSON: Lesson = Lesson {
    command: "factor",
    usage: "N",
    arrangement: Arrangement::Beside { percent: 54 },
    methods: &["rho"],
    settings: &[factors::TIMEOUT],
    examples: &[
        Example("classic", "10403 --method rho"),
        Example("short", "8051 --method rho"),
        Example("again", "341 --method rho"),
        Example("fermat", "2^64+1 --method rho"),
    ],
    adopt: Some(|numbers| Some(factors::adopt(numbers)? + " --method rho")),
    ..Lesson::new("rho", Topic::Programs, open)
};

fn open(request: &Request) -> Result<Walkthrough, Refusal> {
    let (plan, engine) = plan::Plan::make(request)?;
    Ok(steps::start(plan, engine))
}
