//! What makes one algorithm faster than another: the ladder of sieves, and two ways to compare.

mod compare;
mod ladder;
mod race;

use super::prelude::*;

pub const LESSONS: &[&Lesson] = &[&ladder::LESSON, &race::LESSON, &compare::LESSON];

const METHODS: Setting = Setting::value("methods", "A,B");

/// The places in `known` of the methods that `--methods` names, each once and in the order given.
fn chosen_methods(request: &Request, known: &[&str]) -> Result<Option<Vec<usize>>, Refusal> {
    let Some(typed) = request.settings.get(METHODS.name) else { return Ok(None) };
    let unknown = |name: &str| {
        refuse!(
            "unknown-choice",
            setting = METHODS.name,
            value = name,
            known = Text::join(known, ", ")
        )
        .in_setting(METHODS.name)
    };
    let mut chosen = Vec::new();
    for name in typed.split([',', ';', ' ']).filter(|name| !name.is_empty()) {
        let place = known.iter().position(|method| method.eq_ignore_ascii_case(name));
        let place = place.ok_or_else(|| unknown(name))?;
        if !chosen.contains(&place) {
            chosen.push(place);
        }
    }
    if chosen.is_empty() { Err(unknown(typed)) } else { Ok(Some(chosen)) }
}
