//! Inputs that are lists of numbers.

use crate::lessons::prelude::*;
use crate::math::{Budget, big};
use crate::walkthrough::{Purpose, Run};

/// A longer list is shown with its middle left out.
pub const LISTED: usize = 6;

pub fn abridged(items: impl IntoIterator<Item = impl ToText>) -> Vec<Text> {
    let mut items: Vec<_> = items.into_iter().map(Some).collect();
    if items.len() > LISTED {
        items.splice(LISTED - 2..items.len() - 1, [None]);
    }
    items.into_iter().map(|item| item.map_or(Text::symbols("…"), |item| item.text())).collect()
}

/// Ends scrap paper that has worked out only the first of `count` like lines.
pub fn and_so_on(count: usize, worked: usize) -> Scrap {
    let rest = |more: usize| Calculation::states(Text::symbols("…"), say!("scrap-and-so-on", more));
    Scrap::of((count > worked).then(|| rest(count - worked)))
}

/// The answer by way of the steps, and so within the limits for stepping.
pub fn walk_to_answer(request: &Request) -> Result<Answer, Refusal> {
    let stepping = Request { purpose: Purpose::Print, ..request.clone() };
    Ok(Run::open(stepping)?.end()?.answer())
}

/// For lessons whose work grows with the length of all the numbers together.
pub fn limit_total_length<'a>(
    numbers: impl IntoIterator<Item = &'a BigInt>,
    request: &Request,
) -> Result<(), Refusal> {
    let limit = request.max_digits() * if request.purpose == Purpose::Result { 2 } else { 5 };
    match numbers.into_iter().map(big::digit_count).sum::<usize>() <= limit {
        true => Ok(()),
        false => {
            Err(refuse!("lcm-too-long-together", limit = limit).at(0..request.line.text().len()))
        }
    }
}

/// Joins neighbours until one value is left, or a join fails. A running total would be slower,
/// since it meets each short value at its full length.
pub fn join_in_pairs<T: Clone>(
    mut values: Vec<T>,
    join: fn(&T, &T) -> Option<T>,
    budget: &Budget,
) -> Result<Option<T>, Refusal> {
    let levels = values.len().next_power_of_two().ilog2();
    for level in 0..levels {
        let (pairs, odd_one) = values.as_chunks();
        let mut joined = odd_one.to_vec();
        for [first, second] in pairs {
            budget.report(level.into(), levels.into())?;
            let Some(both) = join(first, second) else { return Ok(None) };
            joined.push(both);
        }
        values = joined;
    }
    Ok(values.pop())
}
