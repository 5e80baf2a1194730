//! π, exp, log and atan on balls, so that rounding errors account for themselves.
//!
//! A power series gains few bits a term unless its argument is tiny. So each function first halves
//! its argument about √bits times, in its own way, and undoes that afterwards.

use super::ball::Ball;
use super::{Error, MOST_DIGITS};
use crate::math::BigInt;

/// A value of [`MOST_DIGITS`] digits is below 2 to this power.
const MOST_MAGNITUDE: i64 = MOST_DIGITS as i64 * 3322 / 1000 + 1;
/// e to the power 2¹⁶ has more than [`MOST_DIGITS`] digits.
const MOST_EXP_BITS: i64 = 16;
/// Covers the rounding errors of a series, and the halvings that bring a large argument near 1.
const GUARD_BITS: u64 = 48;

/// Refuses a value that is too large, or so small that its square might pass for zero. A ball that
/// is merely too wide may do with more precision.
pub fn within_limit(x: Ball) -> Result<Ball, Error> {
    if x.bottom().is_some() && x.top() < -2 * MOST_MAGNITUDE {
        return Err(Error::TooLarge);
    }
    below(&x, MOST_MAGNITUDE).map(|()| x)
}

fn below(x: &Ball, magnitude: i64) -> Result<(), Error> {
    match x.bottom() {
        Some(bottom) if bottom >= magnitude => Err(Error::TooLarge),
        _ if x.top() > magnitude + 1 => Err(Error::Imprecise),
        _ => Ok(()),
    }
}

/// The Chudnovskys' series, summed by binary splitting.
pub fn pi(bits: u64) -> Result<Ball, Error> {
    /// Each term is less than 2⁻⁴⁶ of the one before, from the second on.
    const BITS_A_TERM: u64 = 46;
    let [_, denominator, sum] = chudnovsky(0, bits / BITS_A_TERM + 3);
    let tail = Ball::whole(1).doubled(-(bits as i64)).around_zero();
    let factor = Ball::whole(10_005).square_root(bits)?.times(&Ball::whole(426_880), bits);
    let ratio = Ball::whole(denominator).over(&Ball::whole(sum).rounded(bits), bits)?;
    Ok(factor.times(&ratio, bits).plus(&tail, bits))
}

/// For the terms `from..to`: the numerator and denominator of the product of their ratios, and
/// the numerator of their sum.
fn chudnovsky(from: u64, to: u64) -> [BigInt; 3] {
    if to - from > 1 {
        let middle = from.midpoint(to);
        let [p1, q1, t1] = chudnovsky(from, middle);
        let [p2, q2, t2] = chudnovsky(middle, to);
        return [&p1 * p2, q1 * &q2, t1 * q2 + p1 * t2];
    }
    let k = i128::from(from);
    let (p, q) = match k {
        0 => (1, 1),
        _ => (-(6 * k - 5) * (2 * k - 1) * (6 * k - 1), k.pow(3) * 640_320_i128.pow(3) / 24),
    };
    [p.into(), q.into(), BigInt::from(p) * (13_591_409 + 545_140_134 * k)]
}

/// By exp x = (exp x/2)².
pub fn exp(x: &Ball, bits: u64) -> Result<Ball, Error> {
    below(x, MOST_EXP_BITS)?;
    let halvings = (x.top() + bits.isqrt() as i64).max(0);
    let bits = bits + halvings.unsigned_abs() + GUARD_BITS;
    let x = x.clone().doubled(-halvings);
    let mut sum = Ball::whole(1);
    let mut term = Ball::whole(1);
    for n in 1..=terms_needed(&x, bits)? {
        term = next_power(&term, &x, bits).over(&Ball::whole(n), bits)?;
        sum = sum.plus(&term, bits);
    }
    let small = sum.plus(&term.around_zero(), bits);
    (0..halvings).try_fold(small, |power, _| within_limit(power.times(&power, bits)))
}

/// By log x = 2 log √x, and log x = 2 artanh((x − 1)/(x + 1)).
pub fn log(x: &Ball, bits: u64) -> Result<Ball, Error> {
    if x.is_zero() || x.is_negative() {
        return Err(Error::LogarithmNotPositive);
    }
    let bottom = x.bottom().ok_or(Error::ArgumentNearZero)?;
    let magnitude = x.top().unsigned_abs().max(bottom.unsigned_abs());
    let halvings = costly_halvings(bits) + u64::from((magnitude + 1).ilog2());
    let bits = bits + halvings + GUARD_BITS;
    let root = (0..halvings).try_fold(x.clone(), |x, _| x.square_root(bits))?;
    let z = root.plus(&Ball::whole(-1), bits).over(&root.plus(&Ball::whole(1), bits), bits)?;
    Ok(odd_series(&z, &z.times(&z, bits), bits)?.doubled(halvings as i64 + 1))
}

/// By atan x = 2 atan(x / (1 + √(1 + x²))).
pub fn atan(x: &Ball, bits: u64) -> Result<Ball, Error> {
    let halvings = costly_halvings(bits);
    let bits = bits + GUARD_BITS;
    let one = Ball::whole(1);
    let halve = |x: Ball, _| {
        let hypotenuse = x.times(&x, bits).plus(&one, bits).square_root(bits)?;
        x.over(&hypotenuse.plus(&one, bits), bits)
    };
    let z = (0..halvings).try_fold(x.clone(), halve).map_err(|_| Error::Imprecise)?;
    Ok(odd_series(&z, &z.times(&z, bits).negative(), bits)?.doubled(halvings as i64))
}

/// How often to halve where each halving takes a square root.
fn costly_halvings(bits: u64) -> u64 {
    bits.isqrt() / 6 + 3
}

/// z · (1 + ratio/3 + ratio²/5 + …).
fn odd_series(z: &Ball, ratio: &Ball, bits: u64) -> Result<Ball, Error> {
    let mut sum = Ball::whole(1);
    let mut power = Ball::whole(1);
    for n in 1..=terms_needed(ratio, bits)? {
        power = next_power(&power, ratio, bits);
        sum = sum.plus(&power.over(&Ball::whole(2 * n + 1), bits)?, bits);
    }
    Ok(sum.plus(&power.around_zero(), bits).times(z, bits))
}

/// `power · ratio` to `bits` places after the point: the smaller the term, the shorter the product.
fn next_power(power: &Ball, ratio: &Ball, bits: u64) -> Ball {
    let bits = bits.saturating_add_signed(power.top()).max(GUARD_BITS);
    power.clone().rounded(bits).times(&ratio.clone().rounded(bits), bits)
}

/// Insists on a ratio below 1/2, for then the last term bounds the sum of all that follow it.
fn terms_needed(ratio: &Ball, bits: u64) -> Result<u64, Error> {
    if ratio.is_zero() {
        Ok(1)
    } else {
        match ratio.top() {
            top @ ..0 => Ok(bits / top.unsigned_abs() + 1),
            _ => Err(Error::Imprecise),
        }
    }
}

/// By repeated squaring, which passes the limit after a few short products if it ever does.
pub fn whole_power(x: &Ball, exponent: &BigInt, bits: u64) -> Result<Ball, Error> {
    let size = u64::try_from(exponent.magnitude()).map_err(|_| Error::TooLarge)?;
    let bits = bits + exponent.bits();
    let base = if *exponent < BigInt::ZERO { Ball::whole(1).over(x, bits)? } else { x.clone() };
    (0..exponent.bits()).rev().try_fold(Ball::whole(1), |power, place| {
        let square = power.times(&power, bits);
        within_limit(if size >> place & 1 == 1 { square.times(&base, bits) } else { square })
    })
}
