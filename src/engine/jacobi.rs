//! The Jacobi symbol (a/n) by reciprocity, which is Euclid's algorithm with a sign to look after.

use std::mem;

use num_integer::Integer;
use num_traits::{One, Signed, Zero};
use serde::Serialize;

use super::json::field;
use super::trace::{Algorithm, Line, Trace, engine};
use crate::math::{BigInt, big};

const TEST: Line = Line::new(0, "jacobi-line-test");
pub(crate) const MINUS: Line = Line::new(1, "jacobi-line-minus");
pub(crate) const REDUCE: Line = Line::new(1, "jacobi-line-reduce");
pub(crate) const TWOS: Line = Line::new(1, "jacobi-line-twos");
pub(crate) const FLIP: Line = Line::new(1, "jacobi-line-flip");
const SHARED: Line = Line::new(0, "jacobi-line-shared");
const RETURN: Line = Line::new(0, "jacobi-line-return");

/// What [`Jacobi`] reports. Each rule says that `(top/bottom)` is `factor` times a simpler symbol.
#[serde_with::apply(_ => #[serde(serialize_with = "field")])]
#[derive(Clone, Debug, PartialEq, Serialize)]
#[serde(tag = "event", rename_all = "snake_case")]
#[non_exhaustive]
pub enum Event {
    /// The first supplement takes a minus off the top.
    Minus {
        /// The negative number.
        top: BigInt,
        /// The modulus.
        bottom: BigInt,
        /// `(−1/bottom)`.
        factor: i8,
    },
    /// Only the remainder of the top matters.
    Reduce {
        /// A number that is not below the modulus.
        top: BigInt,
        /// The modulus.
        bottom: BigInt,
        /// The new top.
        remainder: BigInt,
    },
    /// The second supplement takes all twos out of the top.
    Twos {
        /// The even number.
        top: BigInt,
        /// The modulus.
        bottom: BigInt,
        /// How many twos it holds.
        count: u64,
        /// `(2/bottom)` to the power of `count`.
        factor: i8,
    },
    /// The law of reciprocity turns the symbol upside down.
    Flip {
        /// The new modulus.
        top: BigInt,
        /// The new top.
        bottom: BigInt,
        /// −1 if both leave 3 when divided by 4, else 1.
        factor: i8,
    },
    /// The symbol is plain to see.
    Symbol {
        /// The value of the first symbol: −1, 0 or 1.
        symbol: i8,
    },
}

/// The rules that lead to a Jacobi symbol.
#[derive(Clone, Debug)]
pub struct Jacobi {
    sign: i8,
    top: BigInt,
    bottom: BigInt,
    trace: Trace<Event>,
}

impl Jacobi {
    /// Starts on `(a/n)`, which exists only for an odd, positive `n`.
    pub fn new(a: BigInt, n: BigInt) -> Option<Self> {
        (n.is_positive() && n.is_odd()).then_some(Self {
            sign: 1,
            top: a,
            bottom: n,
            trace: Trace::default(),
        })
    }

    /// `(sign, top, bottom)`, for which `sign · (top/bottom)` is the symbol that is sought.
    pub fn symbol(&self) -> (i8, &BigInt, &BigInt) {
        (self.sign, &self.top, &self.bottom)
    }

    fn change_sign_if(&mut self, changes: bool) -> i8 {
        let factor = if changes { -1 } else { 1 };
        self.sign *= factor;
        factor
    }
}

engine!(Jacobi, Event);

impl Algorithm for Jacobi {
    fn variables(&self) -> &'static [&'static str] {
        &["a", "n", "s"]
    }

    fn listing(&self) -> Vec<Line> {
        let mut lines = vec![TEST];
        lines.extend(self.top.is_negative().then_some(MINUS));
        lines.extend([REDUCE, TWOS, FLIP, SHARED, RETURN]);
        lines
    }

    fn start(&mut self, trace: &mut Trace<Event>) {
        trace.given("a", &self.top).given("n", &self.bottom).given("s", &BigInt::from(self.sign));
    }

    fn round(&mut self, trace: &mut Trace<Event>) {
        let is_plain = self.bottom.is_one() || self.top.is_one() || self.top.is_zero();
        if !trace.test(TEST, !is_plain) {
            let symbol = if trace.test(SHARED, self.top.is_zero() && !self.bottom.is_one()) {
                0
            } else {
                trace.line(RETURN);
                self.sign
            };
            trace.event(Event::Symbol { symbol });
            return trace.finish();
        }
        let top = self.top.clone();
        let bottom = self.bottom.clone();
        // Only the given number can be negative, so the listing has that line for it alone.
        let event = if top.is_negative() && trace.test(MINUS, true) {
            self.top = -&top;
            Event::Minus { factor: self.change_sign_if(modulo_8(&bottom) % 4 == 3), top, bottom }
        } else if trace.test(REDUCE, top >= bottom) {
            self.top = big::div_rem(&top, &bottom).expect("the bottom is positive").1;
            Event::Reduce { top, bottom, remainder: self.top.clone() }
        } else if trace.test(TWOS, top.is_even()) {
            let count = top.trailing_zeros().expect("the top is not zero");
            self.top >>= count;
            let changes = count % 2 == 1 && matches!(modulo_8(&bottom), 3 | 5);
            Event::Twos { factor: self.change_sign_if(changes), top, bottom, count }
        } else {
            mem::swap(&mut self.top, &mut self.bottom);
            trace.line(FLIP).set("n", &self.bottom);
            let changes = modulo_8(&top) % 4 == 3 && modulo_8(&bottom) % 4 == 3;
            Event::Flip { factor: self.change_sign_if(changes), top, bottom }
        };
        trace.set("a", &self.top).set("s", &BigInt::from(self.sign)).event(event);
    }
}

/// The last three bits of a number that is not negative, which decide every sign.
pub(crate) fn modulo_8(number: &BigInt) -> u32 {
    number.iter_u32_digits().next().unwrap_or(0) % 8
}

#[cfg(test)]
mod tests {
    use num_traits::ToPrimitive;
    use proptest::prelude::*;

    use super::*;
    use crate::testing::seeded;

    /// The definition: the product over the prime factors, each decided by trying all squares.
    fn by_squares(a: i64, n: i64) -> i8 {
        let Some(prime) = (2..=n).find(|divisor| n % divisor == 0) else { return 1 };
        let roots = (0..prime).filter(|root| (root * root - a) % prime == 0).count();
        (roots as i8 - 1) * by_squares(a, n / prime)
    }

    proptest! {
        #![proptest_config(seeded(300))]

        #[test]
        fn each_rule_keeps_the_value(a in -3000_i64..3000, half in 0_i64..500) {
            let wanted = by_squares(a, 2 * half + 1);
            let mut engine = Jacobi::new(a.into(), (2 * half + 1).into()).unwrap();
            prop_assert_eq!(engine.clone().last(), Some(Event::Symbol { symbol: wanted }));
            while engine.next().is_some() {
                let (sign, top, bottom) = engine.symbol();
                prop_assert_eq!(sign * by_squares(top.to_i64().unwrap(), bottom.to_i64().unwrap()), wanted);
            }
        }
    }
}
