//! What the three searches for a common denominator share: the opening, the table and the end.

pub mod picture;
mod problem;

use num_integer::Integer;
use num_traits::Zero;
pub use problem::{LIMIT, Problem};

use super::lists::abridged;
use super::matrices::vector;
use crate::engine::approximate::{Ending, Vector};
use crate::lessons::prelude::*;
use crate::math::big::digit_count;
use crate::walkthrough::numbers::raised;

pub const NAMES: [&str; 3] = ["x", "y", "z"];
/// The vectors of a basis, or the corners.
pub const VECTOR_TONES: [Tone; 4] =
    [Tone::Series(0), Tone::Series(1), Tone::Series(2), Tone::Series(3)];
/// Nobody is asked about greater denominators.
const MOST_ASKED: u32 = 1000;

/// A float to so many significant digits.
pub fn significant(value: f64, digits: usize) -> Text {
    let scientific = format!("{value:.*e}", digits - 1);
    let Some((mantissa, exponent)) = scientific.split_once('e') else {
        return Text::symbols("∞");
    };
    match exponent.parse::<i64>().expect("an exponent") {
        _ if value == 0.0 => 0.text(),
        exponent @ -4..=5 => {
            let places = (digits as i64 - 1 - exponent).max(0) as usize;
            Text::number(&format!("{value:.places$}"))
        }
        exponent => formula!("{}·10{}", Text::number(mantissa), raised(exponent)),
    }
}

/// A float as a sentence or a table has it.
pub fn short(value: f64) -> Text {
    significant(value, 3)
}

/// A float in a line of scrap paper, where the next line has to follow from it.
pub fn precise(value: f64) -> Text {
    significant(value, 5)
}

/// `7/12, 4/12`, not in lowest terms.
pub fn fractions(vector: &Vector) -> Text {
    Text::list(vector[1..].iter().map(|numerator| formula!("{}/{}", numerator, vector[0])))
}

pub fn is_askable(vector: &Vector) -> bool {
    vector.iter().all(|entry| entry.magnitude() <= &MOST_ASKED.into())
}

/// `(?, ?, ?)`.
pub fn blanks(count: usize) -> Text {
    formula!("({})", Text::list(vec![blank(); count]))
}

/// The variables are vectors in the colours of their places, and t or k.
pub fn variable(name: &str, value: &Value) -> Written {
    match (value, name.as_bytes()) {
        (Value::Float(value), _) => Written::rounded(short(*value)),
        (_, [b'b', place]) => Written::of(value).in_tone(VECTOR_TONES[usize::from(place - b'1')]),
        (_, [corner @ b'A'..=b'D']) => {
            Written::of(value).in_tone(VECTOR_TONES[usize::from(corner - b'A')])
        }
        _ => Written::of(value),
    }
}

impl Problem {
    /// A number to as many places as its product with `denominator` needs.
    pub fn value(&self, index: usize, denominator: &BigInt) -> Written {
        Written::decimal(&self.values[index], 2 * digit_count(denominator) as u32 + 4)
    }

    pub fn squared_error(&self, vector: &Vector) -> f64 {
        self.search.rough_squared_error(vector)
    }

    pub fn error(&self, vector: &Vector) -> Text {
        short(self.squared_error(vector).sqrt())
    }

    /// `12 · 0.58496250 − 7 ≈ 0.019550`, for each number.
    pub fn misses_worked_out(&self, vector: &Vector) -> Scrap {
        let q = &vector[0];
        let line = |(index, miss): (usize, f64)| {
            let left = formula!("{} · {} − {}", q, self.value(index, q), vector[index + 1]);
            let purpose = say!("approximate-scrap-miss", q, name = Text::symbols(NAMES[index]));
            Calculation::states(formula!("{} ≈ {}", left, precise(miss)), purpose)
        };
        Scrap::of(self.search.rough_misses(vector).into_iter().enumerate().map(line))
    }

    pub fn squared_error_worked_out(&self, of: &Vector) -> Scrap {
        let misses = self.search.rough_misses(of);
        let squares =
            Text::join(misses.iter().map(|miss| formula!("{}²", precise(miss.abs()))), " + ");
        let line = formula!("{} ≈ {}", squares, precise(self.squared_error(of)));
        let sum = Calculation::states(line, say!("approximate-scrap-error", vector = vector(of)));
        let misses = if of[0].is_zero() { Scrap::default() } else { self.misses_worked_out(of) };
        misses.then(Scrap::of([sum]))
    }

    pub fn row(&self, vector: &Vector) -> Row {
        let numerators = vector[1..].iter().map(BigInt::text);
        let cells = [vector[0].toned(Tone::Good)].into_iter().chain(numerators);
        Row::Cells(cells.chain([self.error(vector)]).collect())
    }

    fn task(&self) -> Text {
        let name = |(index, source): (usize, &Option<String>)| match source {
            Some(source) => Text::symbols(source),
            None => match Written::decimal(&self.values[index], 12) {
                value if value.is_exact => value.text,
                value => formula!("≈{}", value),
            },
        };
        Text::list(self.sources.iter().enumerate().map(name))
    }

    pub fn opening(&self) -> Opening {
        let [x, y] =
            [0, 1].map(|index| Written::decimal(&self.values[index], 3).toned(Tone::Focus));
        let narration = match self.is_octave() {
            true => narrate!("approximate-intro-octave", x, y),
            false => narrate!("approximate-intro"),
        };
        let heads =
            NAMES[..self.values.len()].iter().map(|name| formula!("≈ q·{}", Text::symbols(*name)));
        let heads =
            [Text::symbols("q")].into_iter().chain(heads).chain([say!("approximate-error")]);
        let given = |index: usize| {
            Row::Note(self.value(index, &10.into()).after(Text::symbols(NAMES[index])))
        };
        let picture = picture::opening(self);
        Opening {
            rows: (0..self.values.len()).map(given).collect(),
            shortfall: self.shortfall(),
            ..Opening::new(self.task(), narration, picture, heads.map(Column::right).collect())
        }
    }

    /// What there is to say about a vector that fits exactly, or that is the piano's.
    pub fn remark_on(&self, vector: &Vector) -> Option<Text> {
        if self.ending == Ending::Exact && self.squared_error(vector) == 0.0 {
            return Some(say!("approximate-fits"));
        }
        (vector[0] == 12.into() && self.is_octave()).then(|| say!("approximate-piano"))
    }

    /// Asks for the numerators that go with a denominator.
    pub fn numerators_question(&self, vector: &Vector) -> Question {
        let q = &vector[0];
        let products =
            (0..self.values.len()).map(|index| formula!("{} · {}", q, self.value(index, q)));
        let wording = ask!("approximate-ask", q, products = Text::list(products));
        let line = Text::list(vector[1..].iter().map(|_| formula!("{}/{}", blank(), q)));
        let cut = self.values.iter().map(|value| (value.numer() * q).div_floor(value.denom()));
        Question::numbers(wording, line, &vector[1..]).slip(cut, say!("approximate-slip-cut"))
    }

    pub fn end(&self) -> Step<'static> {
        let list = Text::list(abridged(self.found.iter().map(|it| it[0].toned(Tone::Good))));
        let best = self.best.map(|place| &self.found[place]);
        let what = match (self.shortfall(), best) {
            (Some(shortfall), _) => shortfall.message(),
            (None, Some(best)) if self.ending == Ending::Exact => {
                say!("approximate-end-exact", q = best[0].toned(Tone::Good))
            }
            (None, _) => say!("approximate-end", limit = self.search.limit()),
        };
        let summary = best.map(|best| say!("approximate-end-best", fractions = fractions(best)));
        let why = self.caveat().or(summary).unwrap_or_default();
        Step::new(Narration { what, why }).headline(list)
    }

    /// Whether a reason can be shown on these numbers.
    pub fn suits_reason(&self) -> bool {
        let is_small =
            |value: &BigRational| value.numer().magnitude() < &(value.denom().magnitude() * 10_u8);
        self.values.len() == 2
            && self.found.len() >= 4
            && is_askable(&self.found[3])
            && self.values.iter().all(is_small)
    }
}
