//! The calculations of the table, as they stand on a board.

use crate::engine::bezout;
use crate::lessons::parts::rings::member::Member;
use crate::lessons::parts::rings::notation::{cells, factor};
use crate::lessons::parts::squares::tone;
use crate::lessons::prelude::*;

pub fn entries<R>(row: &bezout::Row<R>) -> [&R; 3] {
    [&row.value, &row.s, &row.t]
}

/// `value = s · a + t · b`, with the letters a and b.
pub fn identity<R: Member>(row: &bezout::Row<R>, value_tone: Tone) -> Text {
    formula!(
        "{} = {} · a + {} · b",
        row.value.brief().toned(value_tone),
        row.s.brief(),
        row.t.brief()
    )
}

pub fn first_rows<R: Member>(a: &R, b: &R) -> Picture {
    let [first, second] = bezout::Row::first(a, b);
    Picture::statement([identity(&first, tone(0)), Text::default(), identity(&second, tone(1))])
}

/// The same subtraction in each of the three columns. The upper row has this generation.
pub fn subtractions<R: Member>(
    rows: [&bezout::Row<R>; 3],
    quotient: &R,
    generation: usize,
) -> Picture {
    let quotient = quotient.brief().toned(Tone::Focus);
    let line = |(column, name): (usize, &str)| {
        let [above, below, new] = [0, 1, 2]
            .map(|later| entries(rows[later])[column].brief().toned(tone(generation + later)));
        let name = Text::symbols(format!("{name}:  ")).toned(Tone::Faint);
        let left = [name, above, formula!(" − {} · ", quotient), factor(below)];
        [Text::default(), cells(left, formula!(" = {}", new.bold()))]
    };
    Picture::statement(["r", "s", "t"].into_iter().enumerate().flat_map(line).skip(1))
}

/// The cofactors, and their two products, which add up to the value of the row.
pub fn check<R: Member>(row: &bezout::Row<R>, [a, b]: &[R; 2]) -> Picture {
    let equation = |left: &str, right: &R| {
        cells([formula!(left), formula!(" = "), right.brief()], Text::default())
    };
    let sum = row.value.brief().toned(Tone::Good).bold();
    Picture::statement([
        equation("s", &row.s),
        equation("t", &row.t),
        Text::default(),
        equation("s · a", &row.s.times(a)),
        equation("+  t · b", &row.t.times(b)).underlined(),
        cells([Text::default(), Text::default(), sum], Text::default()),
    ])
}
