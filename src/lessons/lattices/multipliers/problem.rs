//! What the ways to the multipliers share: the task, the end with its check, and the cost.

use std::sync::Arc;

use num_traits::{Signed, Zero};

use crate::engine::multipliers::Event;
use crate::lessons::parts::matrices::{entry, sum, vector};
use crate::lessons::parts::{bezout, gcd};
use crate::lessons::prelude::*;
use crate::math::big;

/// The check of more numbers than this does not fit the narration.
pub const WRITTEN_OUT: usize = 6;

#[derive(Clone)]
pub struct Problem {
    pub numbers: Arc<[BigInt]>,
}

/// `1 = 1·4 + 1·6 − 1·9`.
pub fn identity(numbers: &[BigInt], gcd: &BigInt, coefficients: &[BigInt]) -> Text {
    let term = |(times, number): (&BigInt, &BigInt)| {
        (times.is_negative(), formula!("{}·{}", times.abs().toned(Tone::Focus), number))
    };
    formula!("{} = {}", gcd.toned(Tone::Good), sum(coefficients.iter().zip(numbers).map(term)))
}

/// The sum of the squares, which is what the search makes least.
pub fn norm(coefficients: &[BigInt]) -> BigInt {
    coefficients.iter().map(|times| big::multiply(times, times)).sum()
}

pub fn cost(coefficients: &[BigInt]) -> Cost {
    let amount = norm(coefficients);
    Cost { label: say!("multipliers-cost", norm = entry(&amount)), amount }
}

impl Problem {
    pub fn new(numbers: Vec<BigInt>) -> Self {
        Self { numbers: numbers.into() }
    }

    pub fn opening(&self, idea: Text, picture: Picture, columns: Vec<Column>) -> Opening {
        let narration =
            Narration { what: say!("multipliers-intro", count = self.numbers.len()), why: idea };
        Opening {
            numbers: self.numbers.to_vec(),
            ..Opening::new(gcd::task(self.numbers.iter()), narration, picture, columns)
        }
    }

    pub fn end<'a>(&self, gcd: &BigInt, coefficients: &[BigInt]) -> Step<'a> {
        let identity = identity(&self.numbers, gcd, coefficients);
        let shown = gcd.toned(Tone::Good);
        let narration = if gcd.is_zero() {
            narrate!("multipliers-end-zero", gcd = shown)
        } else if self.numbers.len() <= WRITTEN_OUT {
            narrate!(
                "multipliers-end",
                gcd = shown,
                multipliers = vector(coefficients).toned(Tone::Focus),
                identity
            )
        } else {
            narrate!("multipliers-end-many", gcd = shown, norm = norm(coefficients))
        };
        Step::new(narration).headline(identity)
    }

    pub fn answer(&self, last: &Event) -> Answer {
        let Event::Gcd { gcd, coefficients } = last else { unreachable!("the gcd comes last") };
        bezout::answer(gcd, coefficients, &self.numbers)
    }
}
