//! The pseudocode of each rung, put together from shared lines so that the differences show.

use crate::engine::ladder::{Event, Rung};
use crate::lessons::prelude::*;

/// Each name stands for a message `ladder-line-NAME`. From the second on, each line holds the next.
fn lines(rung: Rung) -> &'static [&'static str] {
    match rung {
        Rung::Naive => &["list", "every-i", "every-k", "strike"],
        Rung::Bounded => &["list", "i", "k", "strike"],
        Rung::Eratosthenes => &["list", "i", "if-i", "k", "strike"],
        Rung::Flawed => &["list", "i", "if-i", "k", "if-k", "strike"],
        Rung::Backward => &["list", "i", "if-i", "k-down", "if-k", "strike"],
        Rung::Segmented => &["list", "segment", "i", "if-i", "k-within", "strike"],
    }
}

/// The rung that this one is a change to.
fn parent(rung: Rung) -> Rung {
    match rung {
        Rung::Naive | Rung::Bounded => Rung::Naive,
        Rung::Eratosthenes => Rung::Bounded,
        Rung::Flawed | Rung::Segmented => Rung::Eratosthenes,
        Rung::Backward => Rung::Flawed,
    }
}

pub fn of(rung: Rung, event: Option<Event>) -> Code {
    let names = lines(rung);
    let ran = match event {
        Some(Event::Strike { .. } | Event::Overshoot { .. }) => Some("strike"),
        Some(Event::SkipI { .. }) => Some("if-i"),
        Some(Event::SkipK { .. }) => Some("if-k"),
        Some(Event::Segment { .. }) => Some("segment"),
        Some(Event::Finish { .. }) | None => None,
    };
    let written = |(index, name): (usize, &&str)| {
        Text::symbols(" ".repeat(index.saturating_sub(1))) + say!(format!("ladder-line-{name}"))
    };
    Code {
        source: Text::join(names.iter().enumerate().map(written), "\n"),
        active: names.iter().position(|&name| Some(name) == ran),
        changed: (0..names.len()).filter(|&at| !lines(parent(rung)).contains(&names[at])).collect(),
        ..Code::default()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn each_rung_marks_what_it_changes() {
        let changed = Rung::ALL.map(|rung| of(rung, None).changed);
        assert_eq!(changed, [vec![], vec![1, 2], vec![2], vec![4], vec![3], vec![1, 4]]);
    }
}
