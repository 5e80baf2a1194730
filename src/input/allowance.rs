//! Arithmetic on fractions that refuses before it computes, if a result would be too long or the
//! whole input would take too long.
//!
//! Work is estimated from sizes and never timed, so an input gets the same answer on every machine.

use std::f64::consts::{E, LOG2_10, TAU};

use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::{One, Signed, ToPrimitive, Zero};

use super::ErrorKind;
use super::numeral::Numeral;
use crate::math::big;

/// The work for one line. The unit is one bit of the result of a long multiplication.
const ALLOWANCE: f64 = 1.7e8;

/// A step on the way may be a little longer than the result, as in `10^20000 - 1`.
const SPARE_DIGITS: usize = 40;

pub type Computed<T = BigRational> = Result<T, ErrorKind>;

/// What one value may still spend.
pub struct Allowance {
    max_digits: usize,
    work: f64,
}

impl Allowance {
    /// The share of one among so many `values`.
    pub fn new(max_digits: usize, values: usize) -> Self {
        Self { max_digits, work: ALLOWANCE / values as f64 }
    }

    /// Holds a finished value to the limit, to the digit.
    pub fn admit_result(&self, value: &BigRational) -> Computed<()> {
        let fits = |part: &BigInt| {
            part.bits() as f64 <= 3.0 * self.max_digits as f64
                || big::digit_count(part) <= self.max_digits
        };
        if fits(value.numer()) && fits(value.denom()) { Ok(()) } else { Err(self.too_long()) }
    }

    pub fn number(&mut self, numeral: &Numeral) -> Computed {
        let Numeral { digits, radix, exponent, .. } = numeral;
        if digits.is_empty() {
            return Ok(BigRational::zero());
        }
        let bits = digits.len() as f64 * f64::from(*radix).log2();
        self.admit(bits + (*exponent).max(0) as f64 * LOG2_10)?;
        self.spend(6.0 * long_product(bits))?;
        let mantissa = match radix {
            10 => big::from_digits(digits),
            _ => BigInt::parse_bytes(digits.as_bytes(), *radix),
        };
        let mantissa = mantissa.ok_or(ErrorKind::MalformedNumber { text: digits.clone() })?;
        if *exponent == 0 {
            return Ok(mantissa.into());
        }
        let scale = self.power(&BigInt::from(10).into(), &(*exponent).into())?;
        self.multiply(&mantissa.into(), &scale)
    }

    pub fn add(&mut self, a: &BigRational, b: &BigRational) -> Computed {
        let numerator = self.product(a.numer(), b.denom())? + self.product(b.numer(), a.denom())?;
        let denominator = self.product(a.denom(), b.denom())?;
        self.cancel(numerator, denominator)
    }

    pub fn multiply(&mut self, a: &BigRational, b: &BigRational) -> Computed {
        if a.is_integer() && b.is_integer() {
            self.admit(log2(a.numer()) + log2(b.numer()))?;
        }
        let numerator = self.product(a.numer(), b.numer())?;
        let denominator = self.product(a.denom(), b.denom())?;
        self.cancel(numerator, denominator)
    }

    /// 0⁰ is 1, the empty product.
    pub fn power(&mut self, base: &BigRational, exponent: &BigInt) -> Computed {
        let size = exponent.abs();
        let raised = BigRational::new_raw(
            self.whole_power(base.numer(), &size)?,
            self.whole_power(base.denom(), &size)?,
        );
        if exponent.is_negative() { reciprocal(&raised) } else { Ok(raised) }
    }

    /// The root, if it is a fraction. An odd root of a negative number is negative.
    pub fn root(&mut self, value: &BigRational, degree: &BigInt) -> Computed {
        if value.is_negative() && !degree.bit(0) {
            return Err(ErrorKind::NegativeRoot);
        }
        let numerator = self.whole_root(value.numer(), degree)?;
        Ok(BigRational::new_raw(numerator, self.whole_root(value.denom(), degree)?))
    }

    pub fn factorial(&mut self, n: &BigRational) -> Computed {
        let n = self.natural(n)?;
        let size = f64::from(n.max(1));
        let stirling = size * (size / E).log2() + (TAU * size).log2() / 2.0;
        self.afford(stirling, 10.0)?;
        Ok(big::factorial(n).into())
    }

    pub fn fibonacci(&mut self, n: &BigRational) -> Computed {
        const LOG2_PHI: f64 = 0.694_241_913_630_617;
        let n = self.natural(n)?;
        self.afford(f64::from(n) * LOG2_PHI, 6.0)?;
        Ok(big::fibonacci(n).into())
    }

    fn natural(&self, n: &BigRational) -> Computed<u32> {
        if n.is_negative() || !n.is_integer() {
            return Err(ErrorKind::NotNatural);
        }
        n.numer().to_u32().ok_or_else(|| self.too_long())
    }

    pub fn product(&mut self, a: &BigInt, b: &BigInt) -> Computed<BigInt> {
        self.spend(product_cost(a.bits() as f64, b.bits() as f64))?;
        Ok(big::multiply(a, b))
    }

    pub fn cancel(&mut self, numerator: BigInt, denominator: BigInt) -> Computed {
        let fraction = if denominator.is_one() {
            numerator.into()
        } else {
            let above = numerator.bits() as f64;
            let below = denominator.bits() as f64;
            self.spend(gcd_cost(above.min(below)) + 3.0 * product_cost(above, below))?;
            big::fraction(numerator, denominator).ok_or(ErrorKind::DivisionByZero)?
        };
        self.admit(fraction.numer().bits().max(fraction.denom().bits()) as f64)?;
        Ok(fraction)
    }

    fn whole_power(&mut self, base: &BigInt, exponent: &BigInt) -> Computed<BigInt> {
        if base.bits() <= 1 && !exponent.is_zero() {
            return Ok(if exponent.bit(0) { base.clone() } else { base.abs() });
        }
        let exponent = exponent.to_u32().ok_or_else(|| self.too_long())?;
        self.afford(log2(base) * f64::from(exponent), 2.0)?;
        Ok(big::power(base, exponent))
    }

    fn whole_root(&mut self, value: &BigInt, degree: &BigInt) -> Computed<BigInt> {
        let bits = value.bits();
        let root = if bits <= 1 {
            return Ok(value.clone());
        } else {
            match degree.to_u32().filter(|degree| u64::from(*degree) < bits) {
                None => return Err(ErrorKind::NotRational),
                Some(2) => {
                    self.afford(bits as f64, 6.0)?;
                    big::square_root(value)
                }
                Some(degree) => {
                    // num-bigint takes up to `degree` long divisions to come near the root.
                    self.spend(f64::from(degree + 20) * schoolbook(bits as f64, bits as f64))?;
                    value.nth_root(degree)
                }
            }
        };
        (self.whole_power(&root, degree)? == *value).then_some(root).ok_or(ErrorKind::NotRational)
    }

    /// Pays for a result of this length that takes as long as so many `multiplications`.
    fn afford(&mut self, bits: f64, multiplications: f64) -> Computed<()> {
        self.admit(bits)?;
        self.spend(multiplications * long_product(bits))
    }

    /// Refuses a step on the way whose result would have about so many bits.
    pub fn admit(&self, bits: f64) -> Computed<()> {
        let room = self.max_digits.saturating_add(SPARE_DIGITS) as f64 * LOG2_10;
        if bits <= room { Ok(()) } else { Err(self.too_long()) }
    }

    pub fn spend(&mut self, work: f64) -> Computed<()> {
        self.work -= work;
        if self.work >= 0.0 { Ok(()) } else { Err(ErrorKind::TooMuchWork) }
    }

    fn too_long(&self) -> ErrorKind {
        ErrorKind::TooManyDigits { limit: self.max_digits }
    }
}

pub fn reciprocal(value: &BigRational) -> Computed {
    if value.is_zero() { Err(ErrorKind::DivisionByZero) } else { Ok(value.recip()) }
}

/// log₂ |n|, and zero for zero.
pub fn log2(n: &BigInt) -> f64 {
    let dropped = n.bits().saturating_sub(64);
    (n.magnitude() >> dropped).to_f64().map_or(0.0, |head| head.max(1.0).log2()) + dropped as f64
}

fn schoolbook(left_bits: f64, right_bits: f64) -> f64 {
    left_bits * right_bits / 16_384.0
}

/// A short factor is cheaper by the school method, but the long one is at least copied.
pub fn product_cost(left_bits: f64, right_bits: f64) -> f64 {
    let bits = left_bits + right_bits;
    schoolbook(left_bits, right_bits).min(bits) + bits / 128.0
}

fn long_product(bits: f64) -> f64 {
    product_cost(bits / 2.0, bits / 2.0)
}

pub fn gcd_cost(bits: f64) -> f64 {
    (4.0 * schoolbook(bits, bits) + bits / 4.0).min(30.0 * bits)
}
