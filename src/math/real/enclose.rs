//! From an expression to certain digits: evaluate on balls, and try again with more precision
//! until the ball is small enough.

use num_integer::Integer;
use num_traits::Signed;

use super::ball::Ball;
use super::functions::{atan, exp, log, pi, whole_power, within_limit};
use super::{Error, Expression, Function, Interval, MOST_BITS, Node, Operation, Real};
use crate::math::{BigInt, BigRational, big};

/// The first attempt is cheap. It finds the size of the value, and most faults.
const FIRST_BITS: u64 = 64;
/// What still looks like zero with this many bits more than were asked for is given up on.
const MOST_CANCELLED_BITS: u64 = 1 << 13;

/// How typed decimals are read.
#[derive(Clone, Copy, PartialEq)]
enum Decimals {
    Exact,
    /// Off by up to one unit in the last place, since they may be rounded or cut off.
    Measured,
}

impl Real {
    /// An interval that holds the value and is at most `2^-bits` wide.
    ///
    /// # Errors
    /// If the expression has no real value, or passes a limit of this module.
    pub fn enclose(&self, bits: u64) -> Result<Interval, Error> {
        Ok(self.refine(bits)?.0.interval(bits + 4))
    }

    /// An interval that holds every value that the expression takes when each typed decimal is
    /// off by up to a unit in its last place. `None` if there is no typed decimal.
    ///
    /// # Errors
    /// As for [`Real::enclose`], and if the decimals are too short to bound the value at all.
    pub fn uncertainty(&self) -> Result<Option<Interval>, Error> {
        let Some(places) = self.0.places else { return Ok(None) };
        let (_, bits) = self.refine(u64::from(places) * 4 + FIRST_BITS)?;
        let ball = self.evaluate(bits, Decimals::Measured)?;
        let scale = FIRST_BITS.saturating_add_signed(-ball.error().unwrap_or(0).min(0));
        Ok(Some(ball.interval(scale)))
    }

    /// How many significant digits the typed decimals vouch for: 6 for `3.14159`.
    /// `None` if there is no typed decimal, so that every digit can be trusted.
    pub fn trusted_digits(&self) -> Option<u32> {
        self.0.places?;
        let Ok(Some(Interval { low, high, .. })) = self.uncertainty() else { return Some(0) };
        let units = (&low + &high).abs().div_ceil(&(high - low).max(1.into()));
        Some(if units > BigInt::from(1) { big::digit_count(&units) as u32 } else { 0 })
    }

    /// About log₂ of the size of the value, or `None` if that cannot be told from zero.
    pub(crate) fn magnitude(&self) -> Result<Option<i64>, Error> {
        match self.refine(0)?.0.bottom() {
            None => Ok(self.refine(MOST_CANCELLED_BITS)?.0.bottom()),
            known => Ok(known),
        }
    }

    /// A ball with a radius below `2^-(bits + 2)`, and the working precision that gave it.
    fn refine(&self, bits: u64) -> Result<(Ball, u64), Error> {
        if bits > MOST_BITS {
            return Err(Error::Imprecise);
        }
        let mut working = FIRST_BITS;
        loop {
            let (wanted, most, fault) = match self.evaluate(working, Decimals::Exact) {
                Ok(ball) => match ball.error().map(|error| error + bits as i64 + 2) {
                    Some(missing @ 1..) => {
                        let more = (missing.unsigned_abs() + FIRST_BITS).max(working / 4);
                        (working + more, MOST_BITS, Error::Imprecise)
                    }
                    _ => return Ok((ball, working)),
                },
                Err(
                    doubt @ (Error::DivisorNearZero | Error::ArgumentNearZero | Error::Imprecise),
                ) => (working * 4, (bits + MOST_CANCELLED_BITS).min(MOST_BITS), doubt),
                Err(fault) => return Err(fault),
            };
            if working >= most {
                return Err(fault);
            }
            working = wanted.min(most);
        }
    }

    fn evaluate(&self, bits: u64, decimals: Decimals) -> Result<Ball, Error> {
        let Expression { node, exact, places, .. } = &*self.0;
        let places = places.filter(|_| decimals == Decimals::Measured);
        within_limit(match (node, exact, places) {
            (_, Some(exact), None) => exact.ball(bits)?,
            (Node::Number, Some(exact), Some(places)) => {
                let unit = Ball::whole(1).over(&Ball::whole(big::ten_to(places)), bits)?;
                exact.ball(bits)?.plus(&unit.around_zero(), bits)
            }
            (Node::Pi, ..) => pi(bits)?,
            (Node::Function(function, x), ..) => function.of(&x.evaluate(bits, decimals)?, bits)?,
            (Node::Operation(operation, left, right), ..) => {
                let left = left.evaluate(bits, decimals)?;
                match (operation, right.rational()) {
                    (Operation::Power, Some(exponent)) => rational_power(&left, &exponent, bits)?,
                    _ => operation.on(&left, &right.evaluate(bits, decimals)?, bits)?,
                }
            }
            (Node::Number | Node::TooLong, ..) => return Err(Error::TooLong),
        })
    }
}

impl Function {
    fn of(self, x: &Ball, bits: u64) -> Result<Ball, Error> {
        match self {
            Self::Negative => Ok(x.negative()),
            Self::Log => log(x, bits),
            Self::Exp => exp(x, bits),
            Self::Atan => atan(x, bits),
        }
    }
}

impl Operation {
    fn on(self, left: &Ball, right: &Ball, bits: u64) -> Result<Ball, Error> {
        match self {
            Self::Add => Ok(left.plus(right, bits)),
            Self::Multiply => Ok(left.times(right, bits)),
            Self::Divide => left.over(right, bits),
            Self::Power => real_power(left, right, bits),
        }
    }
}

fn rational_power(base: &Ball, exponent: &BigRational, bits: u64) -> Result<Ball, Error> {
    let power = exponent.numer();
    let root = exponent.denom();
    match u8::try_from(root) {
        Ok(1) => whole_power(base, power, bits),
        Ok(2) => whole_power(&base.square_root(bits)?, power, bits),
        _ if base.is_negative() && root.is_odd() => {
            let size = rational_power(&base.negative(), exponent, bits)?;
            Ok(if power.is_odd() { size.negative() } else { size })
        }
        _ => {
            let exponent = Ball::whole(power.clone()).over(&Ball::whole(root.clone()), bits)?;
            real_power(base, &exponent, bits)
        }
    }
}

fn real_power(base: &Ball, exponent: &Ball, bits: u64) -> Result<Ball, Error> {
    if base.is_negative() {
        Err(Error::NegativeRoot)
    } else if base.is_zero() && exponent.is_positive() {
        Ok(Ball::whole(0))
    } else if base.is_zero() && exponent.is_negative() {
        Err(Error::DivisionByZero)
    } else {
        exp(&log(base, bits)?.times(exponent, bits), bits)
    }
}
