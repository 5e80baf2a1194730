//! What the three ways to multiply share: they work on the sizes, and give the sign last.

use num_traits::Signed;

use super::trace::{Line, Trace};
use crate::math::BigInt;

const SIGN: Line = Line::new(0, "multiply-line-sign");

#[derive(Clone, Debug)]
pub struct Operands {
    pub sizes: [BigInt; 2],
    are_negative: [bool; 2],
}

impl Operands {
    pub fn new(a: &BigInt, b: &BigInt) -> Self {
        Self { sizes: [a.abs(), b.abs()], are_negative: [a.is_negative(), b.is_negative()] }
    }

    /// From the ones upwards. 0 has one digit.
    pub fn digits(&self) -> [Vec<u8>; 2] {
        self.sizes.each_ref().map(|size| size.to_radix_le(10).1)
    }

    /// The line that a listing needs only if a factor is negative.
    pub fn sign_line(&self) -> Option<Line> {
        self.are_negative.contains(&true).then_some(SIGN)
    }

    /// The product, given that of the sizes.
    pub fn signed<E>(&self, size: BigInt, trace: &mut Trace<E>) -> BigInt {
        let [a, b] = self.are_negative;
        if (a || b) && trace.test(SIGN, a != b) { -size } else { size }
    }
}
