//! Arithmetic modulo a 30-bit prime without the cost of dividing. Nothing here branches, so the
//! compiler can do sixteen residues with one instruction, and the two spare bits of a `u32` let
//! a residue grow to four times the prime before it has to be reduced.

/// A prime between 2²⁹ and 2³⁰, with 2²³ dividing the number before it.
#[derive(Clone, Copy)]
pub struct Prime {
    pub value: u32,
    /// `1 / value` modulo 2³².
    word_inverse: u32,
}

/// A constant prepared for Shoup's multiplication.
#[derive(Clone, Copy)]
pub struct Factor {
    pub value: u32,
    /// `⌊value · 2³² / prime⌋`, from which one product tells how many primes to take off.
    ratio: u32,
}

impl Prime {
    /// The prime `multiple · 2²³ + 1`.
    pub const fn new(multiple: u32) -> Self {
        // (1 + m)(1 − m) = 1 − m², and m² vanishes modulo 2³².
        Self { value: (multiple << 23) + 1, word_inverse: 1u32.wrapping_sub(multiple << 23) }
    }

    pub fn factor(self, value: u64) -> Factor {
        let prime = u64::from(self.value);
        let value = value % prime;
        Factor { value: value as u32, ratio: ((value << 32) / prime) as u32 }
    }

    pub fn power(self, base: u32, exponent: u32) -> u32 {
        let prime = u64::from(self.value);
        let bits = (0..u32::BITS - exponent.leading_zeros()).rev();
        bits.fold(1, |power, bit| {
            let square = power * power % prime;
            if exponent >> bit & 1 == 1 { square * u64::from(base) % prime } else { square }
        }) as u32
    }

    /// `1 / x`, by Fermat's little theorem.
    pub fn inverse(self, x: u32) -> u32 {
        self.power(x, self.value - 2)
    }

    /// A root of unity whose order is exactly `order`, a power of two up to 2²³.
    pub fn root_of_unity(self, order: u32) -> u32 {
        let is_square = |x| self.power(x, self.value / 2) == 1;
        let mut non_square = 2;
        while is_square(non_square) {
            non_square += 1;
        }
        self.power(non_square, (self.value - 1) / order)
    }

    /// `−factor`, for a factor other than zero.
    #[inline(always)]
    pub fn negated(self, factor: Factor) -> Factor {
        Factor { value: self.value - factor.value, ratio: !factor.ratio }
    }

    /// From below `2p` to below `p`.
    #[inline(always)]
    pub fn below_once(self, x: u32) -> u32 {
        x.min(x.wrapping_sub(self.value))
    }

    /// From below `4p` to below `2p`.
    #[inline(always)]
    pub fn below_twice(self, x: u32) -> u32 {
        x.min(x.wrapping_sub(2 * self.value))
    }

    /// `x − y`, from below `2p` to below `4p`.
    #[inline(always)]
    pub fn minus(self, x: u32, y: u32) -> u32 {
        x + 2 * self.value - y
    }

    /// `x · factor`, from any `x` to below `2p`.
    #[inline(always)]
    pub fn times(self, x: u32, factor: Factor) -> u32 {
        let primes = high_word(x, factor.ratio);
        x.wrapping_mul(factor.value).wrapping_sub(primes.wrapping_mul(self.value))
    }

    /// Montgomery's reduction: `x / 2³²`, from below `16p²` to below `2p`.
    #[inline(always)]
    pub fn shrink(self, x: u64) -> u32 {
        let excess = high_word((x as u32).wrapping_mul(self.word_inverse), self.value);
        self.below_twice(self.minus(self.below_twice((x >> 32) as u32), excess))
    }
}

#[inline(always)]
fn high_word(x: u32, y: u32) -> u32 {
    ((u64::from(x) * u64::from(y)) >> 32) as u32
}
