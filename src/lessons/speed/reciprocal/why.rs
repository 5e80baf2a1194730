//! A pass squares the error, and a small enough error leaves the quotient at most 1 short.

use num_traits::Zero;

use super::decimals::{self, written};
use super::picture::{bars, square};
use crate::engine::reciprocal::{Decimal, Event, Reciprocal};
use crate::lessons::prelude::*;
use crate::math::big::digit_count;

/// Longer numbers make the lines of the argument too long.
const MOST_DIGITS: [usize; 2] = [9, 3];

/// Gives `None` also where the first guess is never improved.
pub fn reason(a: &BigInt, b: &BigInt) -> Option<Reason> {
    if digit_count(a) > MOST_DIGITS[0] || digit_count(b) > MOST_DIGITS[1] {
        return None;
    }
    let estimate = |event| match event {
        Event::Guess { x, error } | Event::Improve { x, error, .. } => Some((x, error)),
        _ => None,
    };
    let (estimates, errors): (Vec<Decimal>, Vec<Decimal>) =
        Reciprocal::new(a, b)?.filter_map(estimate).unzip();
    let [first, _, ..] = &errors[..] else { return None };
    let last = errors.last().filter(|error| !error.scaled.is_zero())?;
    let x = written(&estimates[0]);
    let e = decimals::error(first);
    let covered = written(&first.taken_from(1));
    let shortfall = decimals::error(&last.times(&a.into()));

    let reason = Reason::beside(45)
        .slide(narrate!("reciprocal-reason-gap", b, e), square(&errors[..1]))
        .writing(formula!("{} · {} = {} = 1 − {}", b, x, covered, e))
        .slide(narrate!("reciprocal-reason-square", e), square(&errors[..2]))
        .writing(formula!("2 − {} = 1 + {}", covered, e))
        .writing(formula!("(1 − {}) · (1 + {}) = 1 − {}²", e, e, e))
        .slide(narrate!("reciprocal-reason-double"), bars(&errors))
        .slide(narrate!("reciprocal-reason-stop"), bars(&errors))
        .writing(formula!("a/b − a·x = a·e/b"))
        .writing(formula!("{} < {}", shortfall.after(Text::symbols("a·e")), b));
    Some(reason.asking(quiz!("reciprocal-reason-ask")))
}
