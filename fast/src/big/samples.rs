//! Numbers for tests, in the shapes that break long arithmetic.

use num_bigint::{BigInt, BigUint};
use num_traits::One;

use super::fibonacci;

/// A number of exactly `bits` bits that depends on nothing but the arguments.
pub fn random(bits: u64, seed: u64) -> BigInt {
    let mut state = seed ^ bits << 16;
    let words = (0..bits.div_ceil(32)).map(|_| {
        state = state.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1071);
        (state >> 32) as u32
    });
    let noise = BigInt::from(BigUint::new(words.collect())) >> (bits.next_multiple_of(32) - bits);
    noise | (BigInt::one() << bits >> 1)
}

/// Numbers of `bits` bits: all ones, a power of two, ones and then zeros, and no pattern.
pub fn shapes(bits: u64) -> [BigInt; 4] {
    let limit = BigInt::one() << bits;
    [&limit - 1, &limit >> 1, &limit - (BigInt::one() << (bits / 2)), random(bits, 0)]
}

/// A threshold and its neighbours.
pub fn around(threshold: u64) -> [u64; 3] {
    [threshold - 1, threshold, threshold + 1]
}

/// Every pair of a few numbers around zero.
pub fn small_pairs() -> impl Iterator<Item = [BigInt; 2]> {
    (-6..7).flat_map(|a| (-6..7).map(move |b| [a, b].map(BigInt::from)))
}

/// Pairs of about `bits` bits that take a gcd down each of its paths.
pub fn hard_pairs(bits: u64) -> Vec<[BigInt; 2]> {
    let [ones, power_of_two, _, plain] = shapes(bits);
    let other = random(bits, 1);
    let common = random(bits / 2, 2);
    let index = (bits * 13 / 9) as u32;
    vec![
        [plain.clone(), other.clone()],
        [-&plain, random(bits / 3, 3)],
        [random(bits / 3, 4), -&other],
        [plain.clone(), plain.clone()],
        [&plain + 1, plain.clone()],
        [&plain * 2 - 1, plain.clone()],
        [&plain + &common, plain.clone()],
        [plain, BigInt::ZERO],
        [BigInt::ZERO, -other],
        [ones.clone(), &ones >> (bits / 3)],
        [ones, power_of_two],
        [fibonacci(index + 1), fibonacci(index)],
        [random(bits / 2, 5) * &common, random(bits / 2, 6) * common],
        with_quotients(bits, &[1, 1, 2, 70, 1, 63, 3, 64]),
        with_quotients(bits, &[2, 1, 3, 1, 1, bits / 5 + 1]),
    ]
}

/// A pair whose quotients have the given numbers of bits, over and over.
fn with_quotients(bits: u64, lengths: &[u64]) -> [BigInt; 2] {
    let mut a = BigInt::from(6);
    let mut b = BigInt::ZERO;
    for (&length, seed) in lengths.iter().cycle().zip(0..) {
        if a.bits() >= bits {
            break;
        }
        (a, b) = (random(length, seed) * &a + b, a);
    }
    [a, b]
}
