//! Which strips each step shows, and which numbers it names.

use num_integer::Integer;

use super::given::{self, Given};
use super::strips::Strips;
use crate::engine::crt::{Congruence, Event};
use crate::engine::lcm::lcm;
use crate::lessons::parts::congruence::left_side;
use crate::lessons::parts::lists::abridged;
use crate::lessons::prelude::*;

pub const OLD: Tone = Tone::Series(0);
pub const NEW: Tone = Tone::Series(1);
/// The most congruences that the first picture and the check show.
pub const SHOWN: usize = 4;

/// `x ≡ 2 (mod 3)`.
pub fn written(congruence: &Congruence, tone: Tone) -> Text {
    formula!("x ≡ {} (mod {})", congruence.remainder(), congruence.modulus()).toned(tone)
}

/// Step 0 of every method.
pub fn opening(given: &[Given], columns: Vec<Column>) -> Opening {
    let with_factor: Vec<&Given> = given.iter().filter(|it| given::has_factor(it)).collect();
    let task = if with_factor.is_empty() {
        let each = given.iter().map(|(it, _)| formula!("{} mod {}", it.target, it.modulus));
        formula!("x ≡ {}", Text::list(abridged(each)))
    } else {
        let each = given
            .iter()
            .map(|(it, _)| formula!("{} ≡ {} mod {}", left_side(it), it.target, it.modulus));
        Text::list(abridged(each))
    };
    let first = &given[0].1;
    let mut narration = narrate!(
        "crt-intro",
        count = given.len(),
        first = written(first, OLD),
        r = first.remainder(),
        n = first.modulus()
    );
    if !with_factor.is_empty() {
        narration.why = say!("crt-free-first");
    }
    Opening {
        rows: with_factor.into_iter().take(SHOWN).map(|it| Row::Note(given::solving(it))).collect(),
        numbers: given.iter().map(|(_, given)| given.modulus().clone()).collect(),
        ..Opening::new(task, narration, all(given, None), columns)
    }
}

/// A strip for each congruence. The numbers that fit `first` are named.
pub fn all(given: &[Given], first: Option<&Congruence>) -> Picture {
    let shown = || given.iter().take(SHOWN).map(|(_, given)| given);
    let least = shown().map(Congruence::modulus).min().unwrap_or(&BigInt::ZERO);
    let most = shown().map(Congruence::modulus).max().unwrap_or(&BigInt::ZERO);
    let mut strips = Strips::new(&(most * 4), least, &BigInt::ZERO).numbered();
    shown().enumerate().for_each(|(index, given)| strips.strip(given, Tone::Series(index), None));
    let named = first.iter().flat_map(|first| strips.fitting(first)).collect::<Vec<_>>();
    named.iter().for_each(|number| strips.name(number, Tone::Faint));
    strips.picture()
}

/// What is known so far, above the congruence that is taken up.
pub fn merging(event: &Event, old: &Congruence, new: &Congruence) -> Picture {
    let focus = match event {
        Event::Solve { steps, .. } => Some(old.remainder() + steps * old.modulus()),
        Event::Try { candidate, .. } => Some(candidate.clone()),
        Event::Merge(merged) => Some(merged.remainder().clone()),
        _ => None,
    };
    let m = old.modulus();
    let n = new.modulus();
    let mut strips =
        Strips::new(&(lcm(m, n) * 2), m.min(n), focus.as_ref().unwrap_or(old.remainder()));
    strips.strip(old, OLD, focus.as_ref());
    strips.strip(new, NEW, focus.as_ref());
    match (event, focus) {
        (Event::Merge(merged), _) => {
            strips.strip(merged, Tone::Good, Some(merged.remainder()));
            strips.fitting(merged).iter().for_each(|number| strips.name(number, Tone::Good));
        }
        (Event::Conflict { .. }, _) => {
            strips.fitting(old).iter().for_each(|number| strips.name(number, OLD));
            strips.fitting(new).iter().for_each(|number| strips.name(number, NEW));
        }
        (_, Some(focus)) => {
            strips.name(
                &focus,
                if focus.mod_floor(n) == *new.remainder() { Tone::Good } else { Tone::Focus },
            );
            let tried = strips.fitting(old).into_iter().filter(|number| *number < focus);
            tried.for_each(|number| strips.name(&number, Tone::Faint));
        }
        (_, None) => strips.fitting(old).iter().for_each(|number| strips.name(number, Tone::Faint)),
    }
    strips.picture()
}
