//! A division with remainder, in any of the ways that it is written.

use super::{Objection, Statement, wrong};
use crate::lessons::prelude::*;

#[derive(Clone, Copy)]
pub struct Division {
    pub dividend: i64,
    pub divisor: i64,
    pub quotient: i64,
    pub remainder: i64,
}

impl Division {
    pub fn of(dividend: i64, divisor: i64) -> Self {
        Self {
            dividend,
            divisor,
            quotient: dividend.div_euclid(divisor),
            remainder: dividend.rem_euclid(divisor),
        }
    }

    /// Of the two factors of a product, the divisor is the one that `is_divisor`, or else the second.
    pub fn read(line: &Statement, is_divisor: impl Fn(i64, i64) -> bool) -> Option<Self> {
        let (dividend, [one, other], remainder) = match (line.shape().as_str(), &line.wholes()?[..])
        {
            ("#=#*#+#", &[a, q, b, r])
            | ("#*#+#=#", &[q, b, r, a])
            | ("#-#*#=#", &[a, q, b, r]) => (a, [q, b], r),
            ("#=#*#-#", &[a, q, b, r]) => (a, [q, b], -r),
            ("#=#*#", &[a, q, b]) | ("#*#=#", &[q, b, a]) => (a, [q, b], 0),
            ("#/#=#R#", &[dividend, divisor, quotient, remainder]) => {
                return Some(Self { dividend, divisor, quotient, remainder });
            }
            ("#/#=#", &[dividend, divisor, quotient]) => {
                return Some(Self { dividend, divisor, quotient, remainder: 0 });
            }
            ("#%#=#", &[dividend, divisor @ (1..), remainder]) => {
                let quotient = if (dividend - remainder) % divisor == 0 {
                    dividend - remainder
                } else {
                    dividend
                };
                return Some(Self {
                    dividend,
                    divisor,
                    quotient: quotient.div_euclid(divisor),
                    remainder,
                });
            }
            _ => return None,
        };
        let is_swapped = is_divisor(dividend, one) && !is_divisor(dividend, other);
        let [quotient, divisor] = if is_swapped { [other, one] } else { [one, other] };
        Some(Self { dividend, divisor, quotient, remainder })
    }

    pub fn adds_up(&self) -> bool {
        self.quotient * self.divisor + self.remainder == self.dividend
    }

    /// The divisor is positive.
    pub fn check(&self) -> Result<(), Objection> {
        let Self { dividend: a, divisor: b, quotient, remainder } = *self;
        let right = Self::of(a, b);
        if (quotient, remainder) == (right.quotient, right.remainder) {
            Ok(())
        } else if self.adds_up() && remainder >= b {
            wrong(say!("divide-slip-large", size = b))
        } else if self.adds_up() {
            wrong(say!("divide-slip-negative", a))
        } else if (remainder, quotient) == (right.quotient, right.remainder) {
            wrong(say!("divide-slip-swapped", b))
        } else if quotient == right.quotient {
            wrong(say!("divide-slip-remainder", a, product = signed(quotient * b)))
        } else {
            wrong(say!("book-slip-quotient", q = quotient, b, product = quotient * b, a))
        }
    }

    /// `44 = 3 · 12 + 8`.
    pub fn equation(&self) -> Text {
        formula!("{} = {} · {} + {}", self.dividend, self.quotient, self.divisor, self.remainder)
    }
}
