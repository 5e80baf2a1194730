//! Coefficients over Q and Z grow so fast that short input can ask for hours of work. Each
//! division is therefore priced before it is done.

use crate::input::RESULT_DIGITS;
use crate::lessons::prelude::*;
use crate::math::big;
use crate::math::rings::{Integral, Polynomial, Residue, Scaled};

/// The most digits of a number that turns up on the way.
const MOST_DIGITS: usize = 100_000;
/// In products of two machine words.
const MOST_WORK: f64 = 1.2e9;
/// What an operation on big numbers costs, however short they are.
const OVERHEAD: f64 = 100.0;
/// Degree times the digits of the modulus. Up to here one division is quick enough for a key press.
const MOST_MODULAR_DIGITS: usize = 200_000;
/// A list of polynomials with more digits than this is null in the JSON result.
const MOST_LISTED_DIGITS: usize = 100_000_000;

#[derive(Default)]
pub struct Allowance {
    spent: f64,
}

impl Allowance {
    pub fn pseudo_division<C: Integral>(
        &mut self,
        dividend: &Polynomial<C>,
        divisor: &Polynomial<C>,
    ) -> Result<(), Refusal> {
        let steps = dividend.quotient_length(divisor) as f64;
        let [(a_bits, a_inner, a_length), (b_bits, b_inner, b_length)] =
            [dividend, divisor].map(bulk);
        let bits = a_bits + (steps * b_bits).min(b_bits + steps * growth_per_step(divisor));
        let inner = a_inner + steps * b_inner;
        let products = (steps * b_length + a_length) * (inner + 1.0) * (b_inner + 1.0);
        self.spend(bits, products * (words(bits) * words(b_bits) + OVERHEAD) + gcd_work(bits))
    }

    pub fn division(&mut self, dividend: &Scaled, divisor: &Scaled) -> Result<(), Refusal> {
        let scale = divisor.scale();
        let bits = scale.numer().bits().max(scale.denom().bits()) as f64;
        self.spend(bits, gcd_work(bits))?;
        self.pseudo_division(dividend.primitive(), divisor.primitive())
    }

    /// Horner's rule at a fraction with `bits` binary digits.
    pub fn evaluation(&mut self, polynomial: &Scaled, bits: u64) -> Result<(), Refusal> {
        let (own_bits, _, length) = bulk(polynomial.primitive());
        let longest = own_bits + (length - 1.0) * bits as f64;
        self.spend(longest, 2.0 * length * (words(longest) * words(bits as f64) + OVERHEAD))
    }

    fn spend(&mut self, longest_bits: f64, work: f64) -> Result<(), Refusal> {
        self.spent += work;
        if longest_bits * std::f64::consts::LOG10_2 > MOST_DIGITS as f64 {
            return Err(refuse!("ring-too-long", limit = MOST_DIGITS));
        }
        if self.spent > MOST_WORK { Err(refuse!("ring-too-much-work")) } else { Ok(()) }
    }
}

/// The bits of the longest number, the degree in the inner variable, and the number of coefficients.
fn bulk<C: Integral>(polynomial: &Polynomial<C>) -> (f64, f64, f64) {
    let coefficients = polynomial.coefficients();
    let inner = coefficients.iter().flat_map(C::terms).flat_map(|term| term.letters);
    let inner_degree = inner.map(|(_, exponent)| exponent).max().unwrap_or(0);
    (polynomial.height().bits() as f64, inner_degree as f64, coefficients.len() as f64)
}

/// The bits that each step of a pseudo-division adds: those of the leading coefficient, and those
/// of the divisor's largest root by Fujiwara's bound.
fn growth_per_step<C: Integral>(divisor: &Polynomial<C>) -> f64 {
    let bits = |coefficient: &C| coefficient.height().bits() as f64;
    let leading = bits(divisor.leading());
    let lower = divisor.coefficients().iter().rev().enumerate().skip(1);
    let root = lower.map(|(place, each)| (bits(each) - leading) / place as f64).fold(0.0, f64::max);
    leading + root + 1.0
}

fn words(bits: f64) -> f64 {
    (bits / 64.0).ceil()
}

fn gcd_work(bits: f64) -> f64 {
    4.0 * words(bits).powi(2)
}

/// The fast gcd packs a polynomial into one number, which has the usual limit of `--result`.
pub fn admit_packed(polynomial: &Polynomial<BigInt>) -> Result<(), Refusal> {
    let (bits, _, length) = bulk(polynomial);
    match bits * length * std::f64::consts::LOG10_2 > RESULT_DIGITS as f64 {
        true => Err(refuse!("ring-too-bulky", limit = RESULT_DIGITS)),
        false => Ok(()),
    }
}

/// Modulo a prime nothing grows, but every coefficient is soon as long as the modulus.
pub fn admit_modular_steps(polynomial: &Polynomial<Residue>) -> Result<(), Refusal> {
    let digits = big::digit_count(polynomial.leading().field().modulus());
    match polynomial.degree().unwrap_or(0) * digits > MOST_MODULAR_DIGITS {
        true => {
            Err(refuse!("ring-modulus-too-long", limit = MOST_MODULAR_DIGITS).in_setting("mod"))
        }
        false => Ok(()),
    }
}

/// Whether polynomials over Q are short enough to be written out in the JSON result.
pub fn can_be_listed(polynomials: &[Scaled]) -> bool {
    let bits = |polynomial: &Scaled| {
        let (bits, _, length) = bulk(polynomial.primitive());
        let scale = polynomial.scale();
        length * (bits + (scale.numer().bits() + scale.denom().bits()) as f64)
    };
    polynomials.iter().map(bits).sum::<f64>() * std::f64::consts::LOG10_2
        <= MOST_LISTED_DIGITS as f64
}
