//! The Jacobi symbol (a/n) by reciprocity, which is Euclid's algorithm with a sign to look after.
//!
//! ```text
//! while n > 1 and a ∉ {0, 1}:
//!     if a < 0:        a ← −a;      change the sign if n ≡ 3 (mod 4)
//!     else if a ≥ n:   a ← a mod n
//!     else if a even:  a ← a / 2ᵏ;  change the sign if k is odd and n ≡ ±3 (mod 8)
//!     else:            a ↔ n;       change the sign if a ≡ n ≡ 3 (mod 4)
//! return 0 if a = 0 and n > 1, else the sign
//! ```

use std::mem;

use num_integer::Integer;
use num_traits::{One, Signed, Zero};
use serde::Serialize;

use super::json::field;
use crate::math::{BigInt, big};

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
    ended: bool,
}

impl Jacobi {
    /// Starts on `(a/n)`, which exists only for an odd, positive `n`.
    pub fn new(a: BigInt, n: BigInt) -> Option<Self> {
        (n.is_positive() && n.is_odd()).then_some(Self { sign: 1, top: a, bottom: n, ended: false })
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

impl Iterator for Jacobi {
    type Item = Event;

    fn next(&mut self) -> Option<Event> {
        if self.bottom.is_one() || self.top.is_one() || self.top.is_zero() {
            let symbol = if self.top.is_zero() && !self.bottom.is_one() { 0 } else { self.sign };
            return (!mem::replace(&mut self.ended, true)).then_some(Event::Symbol { symbol });
        }
        let top = self.top.clone();
        let bottom = self.bottom.clone();
        Some(if top.is_negative() {
            self.top = -&top;
            Event::Minus { factor: self.change_sign_if(modulo_8(&bottom) % 4 == 3), top, bottom }
        } else if top >= bottom {
            self.top = big::div_rem(&top, &bottom)?.1;
            Event::Reduce { top, bottom, remainder: self.top.clone() }
        } else if let count @ 1.. = top.trailing_zeros()? {
            self.top >>= count;
            let changes = count % 2 == 1 && matches!(modulo_8(&bottom), 3 | 5);
            Event::Twos { factor: self.change_sign_if(changes), top, bottom, count }
        } else {
            mem::swap(&mut self.top, &mut self.bottom);
            let changes = modulo_8(&top) % 4 == 3 && modulo_8(&bottom) % 4 == 3;
            Event::Flip { factor: self.change_sign_if(changes), top, bottom }
        })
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
