//! The whole working of a walkthrough, of which a screen shows only the end.

use super::Failure;
use crate::math::Budget;
use crate::scene::Row;
use crate::walkthrough::Run;

/// Tables are written in parts of about this many rows.
const PART: usize = 200;

/// Hands over the rows in order, each as it finally stands.
pub fn each_part(
    run: &Run,
    budget: &Budget,
    mut take: impl FnMut(&[Row]) -> Result<(), Failure>,
) -> Result<(), Failure> {
    let mut state = run.start.clone();
    let mut rows = Vec::new();
    loop {
        budget.check()?;
        let writing = state.writing();
        if let Some(amended) = writing.amended {
            rows.pop();
            rows.push(amended);
        }
        rows.extend(writing.added);
        if !state.step() {
            return if rows.is_empty() { Ok(()) } else { take(&rows) };
        }
        // The last row may still be amended.
        if rows.len() > PART {
            let unsettled = rows.split_off(rows.len() - 1);
            take(&std::mem::replace(&mut rows, unsettled))?;
        }
    }
}
