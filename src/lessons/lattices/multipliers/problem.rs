//! What the ways to the multipliers share: the task, the end with its check, and the cost.

use std::sync::Arc;

use num_traits::{Signed, Zero};

use crate::lessons::parts::bezout;
use crate::lessons::parts::gcd;
use crate::lessons::parts::matrices::{entry, indexed, sum, vector};
use crate::lessons::prelude::*;
use crate::math::{big, log10};
use crate::scene::picture::{Bar, Bars};

/// The check of more numbers than this does not fit the narration.
const WRITTEN_OUT: usize = 6;

#[derive(Clone)]
pub struct Problem {
    pub numbers: Arc<[BigInt]>,
    /// The gcd and its multipliers, at the last step.
    pub solution: Option<Arc<(BigInt, Vec<BigInt>)>>,
}

/// `1 = 1·4 + 1·6 − 1·9`.
pub fn identity(numbers: &[BigInt], gcd: &BigInt, coefficients: &[BigInt]) -> Text {
    let term = |(times, number): (&BigInt, &BigInt)| {
        (times.is_negative(), formula!("{}·{}", times.abs().toned(Tone::Focus), signed(number)))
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

/// About the number of digits, but without jumps, and 0 for zero.
pub fn size(number: &BigInt) -> f64 {
    log10(&(number.abs() + 1))
}

/// One bar for each multiplier, as long as its digits.
pub fn chart(coefficients: &[BigInt], tone: Tone) -> Bars {
    let bar = |(index, times)| Bar::new(indexed("x", index), size(times), entry(times), tone);
    Bars { bars: coefficients.iter().enumerate().map(bar).collect(), ..Bars::default() }
}

impl Problem {
    pub fn new(numbers: Vec<BigInt>) -> Self {
        Self { numbers: numbers.into(), solution: None }
    }

    pub fn task(&self) -> Text {
        gcd::task(self.numbers.iter())
    }

    pub fn introduction(&self, idea: &str) -> Narration {
        let what = say!("multipliers-intro", count = self.numbers.len());
        Narration { what, why: say!(idea) }
    }

    pub fn identity(&self) -> Option<Text> {
        let (gcd, coefficients) = self.solution.as_deref()?;
        Some(identity(&self.numbers, gcd, coefficients))
    }

    pub fn conclusion(&self) -> Option<Narration> {
        let (gcd, coefficients) = self.solution.as_deref()?;
        let key = if gcd.is_zero() {
            "multipliers-end-zero"
        } else {
            match self.numbers.len() {
                ..=WRITTEN_OUT => "multipliers-end",
                _ => "multipliers-end-many",
            }
        };
        Some(narrate!(
            key,
            gcd = gcd.toned(Tone::Good),
            multipliers = vector(coefficients).toned(Tone::Focus),
            norm = norm(coefficients),
            identity = self.identity()?
        ))
    }

    pub fn answer(&self) -> Answer {
        let (gcd, coefficients) = self.solution.as_deref().cloned().unwrap_or_default();
        bezout::answer(&gcd, &coefficients, &self.numbers)
    }
}
