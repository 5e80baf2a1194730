//! Montgomery's arithmetic. The cost is the division in a·b mod n. Keeping a·R in place of a, for a
//! power of two R, turns it into two multiplications and a shift.

use std::hint::select_unpredictable;

use num_bigint::BigUint;
use num_integer::Integer;

use super::residues::Residues;

/// The inverse of an odd number modulo 2⁶⁴. Each of Newton's steps doubles the correct bits.
pub fn word_inverse(odd: u64) -> u64 {
    let five_bits = odd.wrapping_mul(3) ^ 2;
    (0..4).fold(five_bits, |x, _| x.wrapping_mul(2_u64.wrapping_sub(odd.wrapping_mul(x))))
}

/// a·b + c + d as its low and high words. It cannot overflow.
#[inline(always)]
fn multiply_add(a: u64, b: u64, c: u64, d: u64) -> (u64, u64) {
    let wide = u128::from(a) * u128::from(b) + u128::from(c) + u128::from(d);
    (wide as u64, (wide >> 64) as u64)
}

/// Residues modulo an odd number of one word, with R = 2⁶⁴.
pub struct OneWord {
    modulus: u64,
    inverse: u64,
    r_squared: u64,
}

impl OneWord {
    pub fn new(modulus: u64) -> Self {
        let r_squared = (u128::from(modulus).wrapping_neg() % u128::from(modulus)) as u64;
        Self { modulus, inverse: word_inverse(modulus), r_squared }
    }
}

impl Residues for OneWord {
    type Number = u64;
    type Residue = u64;

    const STEPS_BETWEEN_CHECKS: Option<u64> = None;

    fn modulus(&self) -> &u64 {
        &self.modulus
    }

    fn residue(&self, value: u64) -> u64 {
        self.mul(&value, &self.r_squared)
    }

    #[inline(always)]
    fn add(&self, a: &u64, b: &u64) -> u64 {
        self.sub(a, &(self.modulus - b))
    }

    #[inline(always)]
    fn sub(&self, a: &u64, b: &u64) -> u64 {
        let (difference, borrow) = a.overflowing_sub(*b);
        select_unpredictable(borrow, difference.wrapping_add(self.modulus), difference)
    }

    #[inline(always)]
    fn mul(&self, a: &u64, b: &u64) -> u64 {
        let (low, high) = multiply_add(*a, *b, 0, 0);
        // This multiple of the modulus has the same low word, so the difference divides by R.
        let (_, excess) = multiply_add(low.wrapping_mul(self.inverse), self.modulus, 0, 0);
        self.sub(&high, &excess)
    }

    fn common_divisor(&self, a: &u64) -> u64 {
        a.gcd(&self.modulus)
    }
}

/// Residues modulo an odd number of up to `N` words, lowest first, with R = 2^(64·N).
pub struct Words<'a, const N: usize> {
    modulus: &'a BigUint,
    words: [u64; N],
    negated_inverse: u64,
    r_squared: [u64; N],
}

impl<'a, const N: usize> Words<'a, N> {
    pub fn new(modulus: &'a BigUint) -> Self {
        let words_of = |number: &BigUint| {
            let mut digits = number.iter_u64_digits();
            std::array::from_fn(|_| digits.next().unwrap_or(0))
        };
        let words: [u64; N] = words_of(modulus);
        let r_squared = words_of(&((BigUint::from(1_u8) << (128 * N)) % modulus));
        Self { modulus, words, negated_inverse: word_inverse(words[0]).wrapping_neg(), r_squared }
    }

    /// Brings a number below twice the modulus, whose top bit is `carry`, below the modulus.
    #[inline(always)]
    fn reduce_once(&self, value: [u64; N], carry: bool) -> [u64; N] {
        let (difference, borrow) = ripple(&value, &self.words, u64::overflowing_sub);
        choose(borrow & !carry, value, difference)
    }
}

/// Adds or subtracts word by word, and says whether a carry or a borrow is left over.
#[inline(always)]
fn ripple<const N: usize>(
    a: &[u64; N],
    b: &[u64; N],
    operation: impl Fn(u64, u64) -> (u64, bool),
) -> ([u64; N], bool) {
    let mut result = [0; N];
    let mut carry = false;
    for index in 0..N {
        let (word, first) = operation(a[index], b[index]);
        let (word, second) = operation(word, carry.into());
        (result[index], carry) = (word, first | second);
    }
    (result, carry)
}

/// Word by word, so that the numbers stay in registers.
#[inline(always)]
fn choose<const N: usize>(condition: bool, mut yes: [u64; N], no: [u64; N]) -> [u64; N] {
    for index in 0..N {
        yes[index] = select_unpredictable(condition, yes[index], no[index]);
    }
    yes
}

impl<const N: usize> Residues for Words<'_, N> {
    type Number = BigUint;
    type Residue = [u64; N];

    const STEPS_BETWEEN_CHECKS: Option<u64> = Some(256);

    fn modulus(&self) -> &BigUint {
        self.modulus
    }

    fn residue(&self, value: u64) -> [u64; N] {
        let mut words = [0; N];
        words[0] = value;
        self.mul(&words, &self.r_squared)
    }

    #[inline]
    fn add(&self, a: &[u64; N], b: &[u64; N]) -> [u64; N] {
        let (sum, carry) = ripple(a, b, u64::overflowing_add);
        self.reduce_once(sum, carry)
    }

    #[inline]
    fn sub(&self, a: &[u64; N], b: &[u64; N]) -> [u64; N] {
        let (difference, borrow) = ripple(a, b, u64::overflowing_sub);
        choose(borrow, ripple(&difference, &self.words, u64::overflowing_add).0, difference)
    }

    /// For each word of `b`: add its product with `a`, add the multiple of the modulus that clears
    /// the lowest word, and drop that word.
    #[inline]
    fn mul(&self, a: &[u64; N], b: &[u64; N]) -> [u64; N] {
        let mut sum = [0; N];
        let mut top = 0;
        for &word in b {
            let (lowest, mut carry) = multiply_add(a[0], word, sum[0], 0);
            let times = lowest.wrapping_mul(self.negated_inverse);
            let (_, mut clearing_carry) = multiply_add(times, self.words[0], lowest, 0);
            for index in 1..N {
                let column;
                (column, carry) = multiply_add(a[index], word, sum[index], carry);
                (sum[index - 1], clearing_carry) =
                    multiply_add(times, self.words[index], column, clearing_carry);
            }
            (sum[N - 1], top) = multiply_add(top, 1, carry, clearing_carry);
        }
        self.reduce_once(sum, top != 0)
    }

    fn common_divisor(&self, a: &[u64; N]) -> BigUint {
        let number = a.iter().rev().fold(BigUint::ZERO, |high, &word| (high << 64) + word);
        number.gcd(self.modulus)
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;

    /// Computes ((a·b − c)² + a)·b in the ring and compares it with the library's remainder.
    fn assert_computes(ring: &impl Residues, modulus: &BigUint, [a, b, c]: [u64; 3]) {
        let expected = ((BigUint::from(a) * b + modulus * c - c).pow(2) + a) * b % modulus;
        let shift = ring.square(&ring.residue(1 << 32));
        let expected = expected.iter_u64_digits().rev().fold(ring.residue(0), |high, word| {
            ring.add(&ring.mul(&high, &shift), &ring.residue(word))
        });
        let [a, b, c] = [a, b, c].map(|value| ring.residue(value));
        let square = ring.square(&ring.sub(&ring.mul(&a, &b), &c));
        assert!(ring.mul(&ring.add(&square, &a), &b) == expected, "modulo {modulus}");
    }

    proptest! {
            #![proptest_config(crate::seeded(200))]

            #[test]
            fn every_width_agrees_with_plain_remainders(values: [u64; 3], gap: u32, shift in 0..60_u32) {
                let top = |bits: u32| (BigUint::from(1_u8) << bits) - 1_u8 - gap;
    let odd = |bits| (top(bits) >> shift) | BigUint::from(1_u8);
                assert_computes(&OneWord::new(odd(64).try_into().unwrap()), &odd(64), values);
                assert_computes(&Words::<2>::new(&odd(128)), &odd(128), values);
                assert_computes(&Words::<4>::new(&odd(256)), &odd(256), values);
                assert_computes(&Words::<8>::new(&odd(330)), &odd(330), values);
            }
        }
}
