//! Fractions and quadratic irrationals, with the exact steps that a continued fraction takes.

use std::fmt;
use std::hash::{Hash, Hasher};

use num_integer::Integer;
use num_traits::{One, Signed, Zero};

use crate::math::{BigInt, BigRational, big};

/// `(a + b·√d) / c` in lowest terms with c > 0. Either b = 0, or d is positive and no square.
///
/// Equal numbers compare and hash alike, even where d hides a large square factor.
#[derive(Clone, Debug)]
pub struct Surd {
    pub(super) whole: BigInt,
    pub(super) coefficient: BigInt,
    pub(super) radicand: BigInt,
    pub(super) denominator: BigInt,
}

impl Surd {
    /// `[a, b, d, c]` of `(a + b·√d) / c`.
    pub fn parts(&self) -> [&BigInt; 4] {
        [&self.whole, &self.coefficient, &self.radicand, &self.denominator]
    }

    /// The value as a fraction, if it is one.
    pub fn rational(&self) -> Option<BigRational> {
        let fraction = || BigRational::new_raw(self.whole.clone(), self.denominator.clone());
        self.coefficient.is_zero().then(fraction)
    }

    /// The greatest whole number that is not above the value.
    pub fn floor(&self) -> BigInt {
        let root = big::square_root(&self.signed_square());
        let root = if self.coefficient.is_negative() { -root - 1 } else { root };
        (&self.whole + root).div_floor(&self.denominator)
    }

    /// `self − amount`.
    pub fn minus(&self, amount: &BigInt) -> Self {
        Self { whole: &self.whole - amount * &self.denominator, ..self.clone() }
    }

    /// `1 / self`, or `None` for zero.
    pub fn reciprocal(&self) -> Option<Self> {
        let [a, b, d, c] = self.parts();
        if b.is_zero() {
            let flipped = || Self { whole: c * a.signum(), denominator: a.abs(), ..self.clone() };
            return (!a.is_zero()).then(flipped);
        }
        let norm = a.pow(2) - self.signed_square().abs();
        let common = big::gcd(&(big::gcd(a, b) * c), &norm) * norm.signum();
        Some(Self {
            whole: a * c / &common,
            coefficient: -b * c / &common,
            radicand: d.clone(),
            denominator: norm / common,
        })
    }

    /// `b²·d`, with the sign of b.
    fn signed_square(&self) -> BigInt {
        &self.coefficient * self.coefficient.abs() * &self.radicand
    }
}

impl PartialEq for Surd {
    fn eq(&self, other: &Self) -> bool {
        &self.whole * &other.denominator == &other.whole * &self.denominator
            && self.signed_square() * other.denominator.pow(2)
                == other.signed_square() * self.denominator.pow(2)
    }
}

impl Eq for Surd {}

impl Hash for Surd {
    fn hash<H: Hasher>(&self, state: &mut H) {
        big::fraction(self.whole.clone(), self.denominator.clone())
            .map(BigRational::into_raw)
            .hash(state);
        (self.signed_square() / self.denominator.pow(2)).hash(state);
    }
}

/// Writes `-17/12`, `sqrt(5)/3` or `(1 - 2*sqrt(3))/5`.
impl fmt::Display for Surd {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        let [a, b, d, c] = self.parts();
        let factor = if b.abs().is_one() { String::new() } else { format!("{}*", b.abs()) };
        let root = format!("{factor}sqrt({d})");
        let sign = if b.is_negative() { '-' } else { '+' };
        let numerator = if b.is_zero() {
            a.to_string()
        } else {
            match (a.is_zero(), sign) {
                (true, '+') => root,
                (true, _) => format!("-{root}"),
                _ if c.is_one() => format!("{a} {sign} {root}"),
                _ => format!("({a} {sign} {root})"),
            }
        };
        if c.is_one() { out.write_str(&numerator) } else { write!(out, "{numerator}/{c}") }
    }
}
