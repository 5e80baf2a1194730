//! One term with all that belongs to it: the number it came from, its squares and its convergent.

use num_traits::{One, Signed, Zero};

use crate::engine::continued_fraction::Number;
use crate::lessons::parts::squares::{Cut, tone};
use crate::lessons::prelude::*;
use crate::math::real::Surd;
use crate::walkthrough::numbers::{decimal, lowered, rough};

/// The binary places to which a rest is taken for decimals, errors and pictures.
const PLACES: u64 = 64;

#[derive(Clone)]
pub struct Stage {
    pub index: usize,
    pub number: Number,
    pub term: BigInt,
    /// What the rest becomes when it is turned over, unless it is 0.
    pub turned: Option<Number>,
    /// `[p, q]` of the two convergents before this one.
    pub earlier: [[BigInt; 2]; 2],
    pub convergent: BigRational,
}

/// A term has the colour of the squares that it counts.
pub fn term_text(term: impl ToText, index: usize) -> Text {
    term.toned(tone(index + 1))
}

/// `x`, `x₁`, `x₂`, …
pub fn name(index: usize) -> Text {
    if index == 0 { Text::symbols("x") } else { formula!("x{}", lowered(index)) }
}

pub fn approximate(number: &Number) -> BigRational {
    BigRational::new_raw(number.scaled(PLACES), BigInt::ONE << PLACES)
}

/// The number itself, or four decimals of one that is not known exactly.
pub fn value(number: &Number) -> Text {
    match number {
        Number::Fraction([p, q]) => BigRational::new_raw(p.clone(), q.clone()).text(),
        Number::Surd(surd) => surd_text(surd),
        Number::Between(_) => {
            let cut_off = approximate(number).numer() * 10_000 / (BigInt::ONE << PLACES);
            formula!("{}…", decimal(&BigRational::new_raw(cut_off, 10_000.into()), 4))
        }
    }
}

/// `(4 + √23)/7`.
fn surd_text(surd: &Surd) -> Text {
    let [a, b, d, c] = surd.parts();
    let root =
        formula!("{}√{}", if b.abs().is_one() { Text::default() } else { b.abs().text() }, d);
    let sum = match (a.is_zero(), b.is_negative()) {
        (true, false) => root,
        (true, true) => formula!("−{}", root),
        (false, false) => formula!("{} + {}", a, root),
        (false, true) => formula!("{} − {}", a, root),
    };
    match c.is_one() {
        true => sum,
        false if a.is_zero() => formula!("{}/{}", sum, c),
        false => formula!("({})/{}", sum, c),
    }
}

/// The sides of the first rectangle: whole numbers for a fraction, else x and 1.
pub fn sides(number: &Number) -> [BigRational; 2] {
    match number {
        Number::Fraction(sides) => sides.clone().map(BigRational::from),
        _ => [approximate(number), BigRational::one()],
    }
}

/// A side of a rectangle, which is rounded unless it is whole.
pub fn side_text(side: &BigRational) -> Text {
    match side.denom().is_one() {
        true => side.text(),
        false if side.numer() * 100 < *side.denom() => rough(side),
        false => decimal(side, 3),
    }
}

impl Stage {
    /// |q·x − p|, which is 1/(q·x′ + q′) for the next rest x′ and the denominator q′ before q.
    fn distance(&self) -> BigRational {
        let Some(turned) = &self.turned else { return BigRational::zero() };
        let below =
            self.convergent.denom() * turned.scaled(PLACES) + (&self.earlier[1][1] << PLACES);
        BigRational::new_raw(BigInt::ONE << PLACES, below.max(BigInt::ONE))
    }

    /// How far the convergent is from x.
    pub fn error(&self) -> BigRational {
        let (above, below) = self.distance().into_raw();
        BigRational::new_raw(above, below * self.convergent.denom())
    }

    pub fn is_too_large(&self) -> bool {
        self.index % 2 == 1
    }

    /// The squares that this term counts. A whole part below 1 has none.
    pub fn cut(&self, [length, side]: [BigRational; 2]) -> Cut<BigRational> {
        let leftover = match &self.turned {
            Some(Number::Fraction([_, remainder])) => remainder.clone().into(),
            _ => self.distance(),
        };
        let count = self.term.clone().max(BigInt::ZERO).into();
        Cut { length, side, count, leftover, generation: self.index + 1 }
    }

    pub fn row(&self) -> Row {
        let error = match (&self.turned, self.is_too_large()) {
            (None, _) => 0.text(),
            (_, true) => formula!("+{}", rough(&self.error())),
            (_, false) => formula!("−{}", rough(&self.error())),
        };
        let term = term_text(&self.term, self.index);
        Row::Cells(vec![value(&self.number), term, self.convergent.toned(Tone::Good), error])
    }

    /// Decimals show their whole part at a glance, so there the convergent is asked for.
    pub fn question(&self) -> Option<Question> {
        match self.number {
            Number::Between(_) => (self.index > 0).then(|| self.ask_convergent()),
            _ => Some(self.ask_term()),
        }
    }

    fn ask_term(&self) -> Question {
        let x = value(&self.number);
        let near = decimal(&approximate(&self.number), 2);
        let wording = ask!("cf-ask-term", name = name(self.index), x = x, near = near);
        let too_high =
            if self.term.is_negative() { "cf-slip-truncated" } else { "cf-slip-rounded" };
        Question::numbers(wording, formula!("⌊{}⌋ = {}", x, blank()), [&self.term])
            .slip([&self.term + 1_u8], say!(too_high))
            .slip([&self.term - 1_u8], say!("cf-slip-low"))
    }

    fn ask_convergent(&self) -> Question {
        let [[p2, q2], [p1, q1]] = &self.earlier;
        let a = &self.term;
        let setup = formula!("({} · {} + {})/({} · {} + {})", a, signed(p1), signed(p2), a, q1, q2);
        let wording = ask!("cf-ask-convergent", a = term_text(a, self.index), setup = setup);
        Question::numbers(wording, formula!("p/q = {}", blank()), [&self.convergent])
            .slip([BigRational::new(p1 + p2, q1 + q2)], say!("cf-slip-no-term"))
            .slip([BigRational::new(p1 + a * p2, q1 + a * q2)], say!("cf-slip-order"))
    }
}
