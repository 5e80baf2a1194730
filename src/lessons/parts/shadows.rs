//! Gram–Schmidt by hand: the shadow of one vector on another, and the part that stands off.

use std::sync::Arc;

use num_traits::{One, Signed, Zero};

use super::matrices::{indexed, vector};
use crate::lessons::prelude::*;
use crate::math::big::digit_count;
use crate::walkthrough::numbers::{fraction_ratio, has_few_digits, rough};

/// Nobody works out more by hand.
const MOST_COORDINATES: usize = 6;
const MOST_DIGITS: usize = 7;

/// The rows of a matrix. A step changes one or two, and shares the others with the step before.
pub type Basis = Vec<Arc<[BigInt]>>;

pub fn basis(rows: &[Vec<BigInt>]) -> Basis {
    rows.iter().map(|row| row[..].into()).collect()
}

/// A fraction as it is if it is short, and else rounded.
pub fn readable(value: &BigRational) -> Written {
    let above = digit_count(value.numer());
    if above + digit_count(value.denom()) <= 6 || (value.is_integer() && above <= 9) {
        return Written::exact(value);
    }
    match fraction_ratio(value, &BigRational::one()).abs() {
        0.1..1e6 => Written::decimal(value, 2),
        _ => Written::rounded(rough(value)),
    }
}

/// [`readable`] where no sign stands before it, so that a rounded value brings its own.
pub fn about(value: &BigRational) -> Text {
    let written = readable(value);
    if written.is_exact { written.text } else { formula!("≈{}", written.text) }
}

/// `45/34 ≈ 1.32`, so that it can be rounded at sight.
pub fn with_decimals(left: Text, value: &BigRational) -> Text {
    let written = readable(value);
    match written.is_exact && !value.is_integer() {
        true => Written::decimal(value, 2).after(written.after(left)),
        false => written.after(left),
    }
}

/// `b₂*`. The first vector is its own.
pub fn star(row: usize) -> Text {
    if row == 0 { indexed("b", row) } else { indexed("b", row) + Text::symbols("*") }
}

/// `|b₂*|²`.
pub fn height(row: usize) -> Text {
    formula!("|{}|²", star(row))
}

fn dot(one: &[BigRational], other: &[BigRational]) -> BigRational {
    one.iter().zip(other).map(|(a, b)| a * b).sum()
}

fn products(one: &[BigRational], other: &[BigRational]) -> Text {
    let terms = one.iter().zip(other).enumerate();
    terms
        .map(|(place, (a, b))| formula!(if place == 0 { "{}·{}" } else { " + {}·{}" }, a, b))
        .collect()
}

fn squares(entries: &[BigRational]) -> Text {
    Text::join(entries.iter().map(|entry| formula!("{}²", entry.abs())), " + ")
}

/// The first vectors of a basis with their Gram–Schmidt vectors.
pub struct Shadows {
    rows: Vec<Vec<BigRational>>,
    stars: Vec<Vec<BigRational>>,
}

impl Shadows {
    /// Gives `None` where the work would be too long for scrap paper.
    pub fn of(basis: &[Arc<[BigInt]>]) -> Option<Self> {
        let is_short = |row: &Arc<[BigInt]>| {
            row.len() <= MOST_COORDINATES && row.iter().all(|it| digit_count(it) <= MOST_DIGITS)
        };
        if !basis.iter().all(is_short) {
            return None;
        }
        let rows =
            basis.iter().map(|row| row.iter().cloned().map(BigRational::from).collect()).collect();
        let mut shadows = Self { rows, stars: Vec::new() };
        for row in 0..basis.len() {
            let mut star = shadows.rows[row].clone();
            for (by, earlier) in shadows.stars.iter().enumerate() {
                let mu = shadows.coefficient(row, by);
                star.iter_mut().zip(earlier).for_each(|(entry, other)| *entry -= &mu * other);
            }
            shadows.stars.push(star);
        }
        Some(shadows)
    }

    pub fn length(&self, row: usize) -> BigRational {
        dot(&self.stars[row], &self.stars[row])
    }

    pub fn coefficient(&self, row: usize, by: usize) -> BigRational {
        dot(&self.rows[row], &self.stars[by]) / self.length(by)
    }

    fn is_plain(&self, row: usize) -> bool {
        row == 0 || self.stars[row].iter().all(has_few_digits)
    }

    /// `(6·5 + 5·3) ÷ (5² + 3²)`.
    pub fn quotient_in_full(&self, row: usize, by: usize) -> Text {
        formula!("{} ÷ {}", products(&self.rows[row], &self.stars[by]), squares(&self.stars[by]))
    }

    fn quotient_of_products(&self, row: usize, by: usize) -> Text {
        formula!("{} ÷ {}", products(&self.rows[row], &self.stars[by]), self.length(by))
    }

    /// `45 ÷ 34`, unless those are long.
    pub fn quotient(&self, row: usize, by: usize) -> Option<Text> {
        let [above, below] =
            [dot(&self.rows[row], &self.stars[by]), self.length(by)].map(|it| readable(&it));
        (above.is_exact && below.is_exact).then(|| formula!("{} ÷ {}", above, below))
    }

    /// `b₂* = b₂ − 1/3·b₁ = (…)` and its squared length.
    fn star_worked_out(&self, row: usize) -> Scrap {
        let mut sum = indexed("b", row);
        for by in 0..row {
            let mu = self.coefficient(row, by);
            if !mu.is_zero() {
                sum += formula!(
                    if mu.is_negative() { " + {}·{}" } else { " − {}·{}" },
                    mu.abs(),
                    star(by)
                );
            }
        }
        let line = formula!("{} = {} = ({})", star(row), sum, Text::list(&self.stars[row]));
        let vector = (row > 0)
            .then(|| Calculation::states(line, say!("lll-scrap-star", name = indexed("b", row))));
        let length = Calculation::equals(
            squares(&self.stars[row]),
            &self.length(row),
            say!("lll-scrap-length", name = star(row)),
        );
        Scrap::of(vector.into_iter().chain([length]))
    }

    pub fn coefficient_worked_out(&self, row: usize, by: usize) -> Scrap {
        if !self.is_plain(by) {
            return Scrap::default();
        }
        let product = dot(&self.rows[row], &self.stars[by]);
        let purpose = say!("lll-scrap-dot", later = indexed("b", row), earlier = star(by));
        let quotient = formula!("{} ÷ {}", product, self.length(by));
        self.star_worked_out(by).then(Scrap::of([
            Calculation::equals(products(&self.rows[row], &self.stars[by]), &product, purpose),
            Calculation::equals(
                quotient,
                &self.coefficient(row, by),
                say!("lll-scrap-mu", earlier = star(by)),
            ),
        ]))
    }

    /// The squared height that `row` would have one place earlier, and what it is compared with.
    pub fn comparison_worked_out(&self, row: usize, delta: &BigRational) -> Scrap {
        if !self.is_plain(row - 1) || !self.is_plain(row) && row > 1 {
            return Scrap::default();
        }
        let length = self.length(row - 1);
        let mu = self.coefficient(row, row - 1);
        let swapped = self.length(row) + &mu * &mu * &length;
        let found = if row == 1 {
            Scrap::of([Calculation::equals(
                squares(&self.rows[row]),
                &swapped,
                say!("lll-scrap-length", name = indexed("b", row)),
            )])
        } else {
            let sum = formula!("{} + {}² · {}", self.length(row), mu, length);
            let purpose = say!("lll-scrap-swapped", own = height(row), earlier = height(row - 1));
            let left = Calculation::equals(
                self.quotient_of_products(row, row - 1),
                &mu,
                say!("lll-scrap-left"),
            );
            self.star_worked_out(row)
                .then(Scrap::of([left, Calculation::equals(sum, &swapped, purpose)]))
        };
        let share = formula!("{} · {}", delta, length);
        let limit = Calculation::equals(
            share,
            &(delta * &length),
            say!("lll-scrap-limit", earlier = height(row - 1)),
        );
        found.then(Scrap::of((!delta.is_one()).then_some(limit)))
    }
}

/// `(6, 5) − 1·(5, 3) = (1, 2)`.
pub fn subtraction_worked_out([before, by, after]: [&[BigInt]; 3], times: &BigInt) -> Scrap {
    let line = || formula!("{} − {}·{} = {}", vector(before), times, vector(by), vector(after));
    Scrap::of(
        (before.len() <= MOST_COORDINATES)
            .then(|| Calculation::states(line(), say!("lll-scrap-subtract"))),
    )
}

/// Asks for the whole multiple of one row that is taken from another. In a tie both count.
pub fn multiple_question(
    wording: Wording,
    [later, earlier]: [&Text; 2],
    mu: &BigRational,
    times: &BigInt,
) -> Question {
    let line = formula!("{} ← {} − {}·{}", later, later, blank(), earlier);
    let beyond = times * mu.denom() - mu.numer();
    let other = times - beyond.signum();
    let tied = (beyond.abs() * 2 == *mu.denom()).then(|| other.clone());
    Question::numbers(wording, line, [times])
        .accepting_whole(move |given| tied.as_ref() == given.first())
        .slip([-times], say!("lll-slip-sign"))
        .slip([other], say!("lll-slip-farther"))
        .slip([mu], say!("lll-slip-fraction"))
}
