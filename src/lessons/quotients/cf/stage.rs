//! One term with all that belongs to it: the number it came from, its rest and its convergent.

use num_traits::Zero;

use super::notation::{self, over, root_plus, value};
use crate::engine::continued_fraction::{ContinuedFraction, Event, Number};
use crate::lessons::parts::division;
use crate::lessons::parts::nested::{name, term_text};
use crate::lessons::prelude::*;
use crate::math::real::Surd;
use crate::scene::brackets::bracketed;
use crate::walkthrough::numbers::rough;

/// The binary places to which a rest is taken for decimals, errors and pictures.
const PLACES: u64 = 64;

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

pub fn approximate(number: &Number) -> BigRational {
    BigRational::new_raw(number.scaled(PLACES), BigInt::ONE << PLACES)
}

impl Stage {
    /// The stage that leads from one state of the engine to the next.
    pub fn between(
        before: &ContinuedFraction,
        term: BigInt,
        after: &ContinuedFraction,
        index: usize,
    ) -> Self {
        let [p, q] = after.convergents()[1].clone();
        Self {
            index,
            number: before.rest().expect("a term comes from a rest").clone(),
            term,
            turned: after.rest().cloned(),
            earlier: before.convergents().clone(),
            convergent: BigRational::new_raw(p, q),
        }
    }

    /// All that an engine has yet to give, the first with this index.
    pub fn all(mut engine: ContinuedFraction, first_index: usize) -> Vec<Self> {
        let mut stages = Vec::new();
        let mut before = engine.clone();
        while let Some(Event::Term { term, .. }) = engine.next() {
            stages.push(Self::between(&before, term, &engine, first_index + stages.len()));
            before = engine.clone();
        }
        stages
    }

    /// |q·x − p|, which is 1/(q·x′ + q′) for the next rest x′ and the denominator q′ before q.
    pub fn distance(&self) -> BigRational {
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

    pub fn shown_term(&self) -> Text {
        term_text(&self.term, self.index)
    }

    pub fn row(&self) -> Row {
        let error = match (&self.turned, self.is_too_large()) {
            (None, _) => 0.text(),
            (_, true) => formula!("+{}", rough(&self.error())),
            (_, false) => formula!("−{}", rough(&self.error())),
        };
        let [p, q] =
            [self.convergent.numer(), self.convergent.denom()].map(|it| it.toned(Tone::Good));
        Row::Cells(vec![value(&self.number), self.shown_term(), p, q, error.toned(Tone::Faint)])
    }

    /// `3 · 3 + 1` for the numerator, and the same for the denominator.
    pub fn recurrences(&self) -> [Text; 2] {
        let [older, newer] = &self.earlier;
        [0, 1].map(|part| formula!("{} · {} + {}", self.shown_term(), newer[part], older[part]))
    }

    /// `number − term`.
    pub fn rest(&self) -> Text {
        match &self.number {
            Number::Fraction([p, q]) => BigRational::new_raw(p - &self.term * q, q.clone()).text(),
            Number::Surd(surd) => {
                let rest = surd.minus(&self.term);
                over(root_plus(surd, rest.parts()[0]), rest.parts()[3])
            }
            Number::Between(ends) => {
                let rest = ends.each_ref().map(|[p, q]| [p - &self.term * q, q.clone()]);
                notation::first_decimals(&Number::Between(rest))
            }
        }
    }

    /// How the whole part is found.
    pub fn term_worked_out(&self) -> Scrap {
        match &self.number {
            Number::Fraction([p, q]) => division::worked_out(p, q),
            Number::Surd(surd) => {
                let radicand = surd.parts()[2];
                let root = formula!("√{}", radicand);
                let inner = Inner::new(root, "heron", [radicand.to_string()]);
                Scrap::of([
                    Calculation::states(self.estimate(), say!("cf-scrap-estimate")).opening(inner)
                ])
            }
            Number::Between(_) => Scrap::default(),
        }
    }

    /// `x₁ = (4 + √23)/7 = 1.2565…`.
    pub fn estimate(&self) -> Text {
        let decimals = notation::first_decimals(&self.number);
        formula!("{} = {} = {}", name(self.index), value(&self.number), decimals)
    }

    /// The lines that turn the rest over, each with what it is for.
    pub fn turning(&self) -> Vec<(Text, Text)> {
        let Some(turned) = &self.turned else { return Vec::new() };
        let rest = formula!("{} − {} = {}", name(self.index), self.shown_term(), self.rest());
        let mut lines = vec![(rest, say!("cf-scrap-rest"))];
        let next = name(self.index + 1);
        let result = value(turned).toned(Tone::Focus);
        match &self.number {
            Number::Surd(surd) => {
                lines.extend(rationalising(&surd.minus(&self.term), next, result))
            }
            Number::Fraction(_) => {
                lines.push((formula!("{} = {}", next, result), say!("cf-scrap-swap")))
            }
            Number::Between(_) => {
                let line = formula!("{} = 1 ÷ {} = {}", next, self.rest(), result);
                lines.push((line, say!("cf-scrap-digits")));
            }
        }
        lines
    }
}

/// `c/(√d + u)` is widened by `√d − u`, which takes the root out of the denominator.
fn rationalising(rest: &Surd, next: Text, result: Text) -> [(Text, Text); 3] {
    let [u, b, d, c] = rest.parts();
    let denominator = root_plus(rest, u);
    let conjugate = root_plus(rest, &-u);
    let square = b * b * d;
    let norm = &square - u * u;
    let product = bracketed(denominator.clone()) + bracketed(conjugate.clone());
    let widened = formula!("{}/{}", c.text() + bracketed(conjugate.clone()), norm);
    [
        (formula!("{} = {}/{}", next, c, denominator), say!("cf-scrap-swap")),
        (
            formula!("{} = {} − {} = {}", product, square, u * u, norm),
            say!("cf-scrap-conjugate", conjugate),
        ),
        (formula!("{} = {} = {}", next, widened, result), say!("cf-scrap-widen", conjugate)),
    ]
}
