//! Products and powers. Toom's method in num-bigint costs n^1.46, the transform n log n; powers,
//! factorials and Fibonacci numbers are arranged so that their factors are few and equally long.

use num_bigint::BigInt;
use num_traits::One;

use super::parallel::map_both;
use super::spectrum::Plan;

/// From this length of the shorter factor on, the transform wins.
const TRANSFORM_BITS: u64 = 12_000;

/// From this length of the product on, a second thread pays.
const THREAD_BITS: u64 = 2_000_000;

/// `a · b`.
pub fn multiply(a: &BigInt, b: &BigInt) -> BigInt {
    let bits = a.bits() + b.bits();
    let long = a.bits().min(b.bits()) >= TRANSFORM_BITS;
    let Some(plan) = long.then(|| Plan::for_product(bits)).flatten() else {
        return a * b;
    };
    if a == b {
        let spectrum = plan.spectrum(a);
        return plan.sum_of_products(&[[&spectrum, &spectrum]]);
    }
    let spectra = map_both(bits >= THREAD_BITS, [a, b], |factor| plan.spectrum(factor));
    plan.sum_of_products(&[spectra.each_ref()])
}

/// `base` to the power `exponent`. The caller sees to it that the result fits in memory.
pub fn power(base: &BigInt, exponent: u32) -> BigInt {
    if exponent < 2 || base.bits().saturating_mul(exponent.into()) < TRANSFORM_BITS {
        return base.pow(exponent);
    }
    // Factors of two need no multiplying.
    let twos = base.trailing_zeros().unwrap_or(0);
    let odd = base >> twos;
    let root = power(&odd, exponent / 2);
    let square = multiply(&root, &root);
    let odd_power = if exponent % 2 == 1 { multiply(&square, &odd) } else { square };
    odd_power << (twos * u64::from(exponent))
}

/// Ten to the power `exponent`.
pub fn ten_to(exponent: u32) -> BigInt {
    power(&10.into(), exponent)
}

/// `n!`.
pub fn factorial(n: u32) -> BigInt {
    product_between(0, n)
}

/// The product of the numbers above `low`, up to and with `high`.
fn product_between(low: u32, high: u32) -> BigInt {
    if high - low <= 32 {
        return (low..high).fold(BigInt::one(), |product, before| product * (before + 1));
    }
    let middle = low.midpoint(high);
    let halves = [(low, middle), (middle, high)];
    let [left, right] =
        map_both(high - low >= 20_000, halves, |(low, high)| product_between(low, high));
    multiply(&left, &right)
}

/// The `n`th Fibonacci number, counting from F₀ = 0.
pub fn fibonacci(n: u32) -> BigInt {
    neighbouring_fibonacci(n).1
}

/// Fₙ₋₁ and Fₙ, from two squares for each bit of `n`.
fn neighbouring_fibonacci(n: u32) -> (BigInt, BigInt) {
    if n == 0 {
        return (BigInt::one(), BigInt::ZERO);
    }
    let k = n / 2;
    let (before, at) = neighbouring_fibonacci(k);
    let [before, at] = map_both(2 * at.bits() >= THREAD_BITS, [&before, &at], |f| multiply(f, f));
    // F₂ₖ₋₁ = Fₖ² + Fₖ₋₁² and F₂ₖ₊₁ = 4Fₖ² − Fₖ₋₁² + 2(−1)ᵏ.
    let below = &at + &before;
    let above: BigInt = at * 4 - before + if k % 2 == 1 { -2 } else { 2 };
    let between = &above - &below;
    if n % 2 == 1 { (between, above) } else { (below, between) }
}

#[cfg(test)]
mod tests {
    use super::super::samples::{around, random, shapes};
    use super::*;

    #[test]
    fn products_agree_with_num_bigint_around_the_threshold() {
        for bits in around(TRANSFORM_BITS).into_iter().chain([0, 64, 16_384, 16_385]) {
            let other = -random(bits + 70, 1);
            for a in shapes(bits) {
                assert_eq!(multiply(&a, &a), &a * &a);
                assert_eq!(multiply(&a, &other), &a * &other);
            }
        }
    }

    #[test]
    fn a_product_on_two_threads_with_the_largest_coefficients_is_exact() {
        let ones = (BigInt::one() << (THREAD_BITS / 2)) - 1;
        assert_eq!(multiply(&ones, &-&ones), -&ones * &ones);
    }

    #[test]
    fn powers_agree_with_num_bigint() {
        for base in [0, 1, -1, 2, -6, 10, 77].map(BigInt::from) {
            for exponent in [0, 1, 2, 3, 2500, 12_001] {
                assert_eq!(power(&base, exponent), base.pow(exponent));
            }
        }
        assert_eq!(power(&(-1).into(), u32::MAX), (-1).into());
        assert_eq!(ten_to(9000).to_string(), format!("1{}", "0".repeat(9000)));
    }

    #[test]
    fn factorials_and_fibonacci_numbers_follow_their_recurrences() {
        assert_eq!([factorial(0), fibonacci(0), fibonacci(1)], [1, 0, 1].map(BigInt::from));
        for n in (1..100).chain([5001]) {
            assert_eq!(factorial(n), factorial(n - 1) * n);
        }
        for n in (2..100).chain([50_001]) {
            assert_eq!(fibonacci(n), fibonacci(n - 1) + fibonacci(n - 2));
        }
    }
}
