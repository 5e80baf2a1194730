//! The test of Baillie, Pomerance, Selfridge and Wagstaff. The cost is that a strong test to one
//! base can be fooled, and 64 bits would need seven. A Lucas test is fooled by other numbers, so
//! the pair is enough: it has been checked for every number below 2⁶⁴, and no exception is known
//! above.

use num_integer::{Integer, Roots};

use super::limit::Limit;
use super::residues::{Natural, Residues};
use crate::Cancelled;

/// Whether the modulus passes both tests. It has no prime factor below 50.
pub fn is_probable_prime<R: Residues>(ring: &R, limit: Limit) -> Result<bool, Cancelled> {
    Ok(passes_strong_test(ring, limit)? && passes_lucas_test(ring, limit)?)
}

/// With n − 1 = d·2^s, a prime has 2^d ≡ 1, or −1 among 2^d and its first s − 1 squares.
fn passes_strong_test<R: Residues>(ring: &R, limit: Limit) -> Result<bool, Cancelled> {
    let n = ring.modulus();
    let zero = ring.residue(0);
    let one = ring.residue(1);
    let minus_one = ring.sub(&zero, &one);
    let twos = (1..n.bit_length()).find(|&bit| n.has_bit(bit)).unwrap_or(1);
    let mut power = one.clone();
    for bit in (twos..n.bit_length()).rev() {
        limit.check_step::<R>(bit)?;
        power = ring.square(&power);
        power = ring.add(&power, std::hint::select_unpredictable(n.has_bit(bit), &power, &zero));
    }
    if power == one {
        return Ok(true);
    }
    for step in 0..twos {
        limit.check_step::<R>(step)?;
        if power == minus_one {
            return Ok(true);
        }
        power = ring.square(&power);
    }
    Ok(false)
}

/// The extra strong Lucas test, on V₀ = 2, V₁ = P, Vₖ₊₁ = P·Vₖ − Vₖ₋₁. With n + 1 = d·2^s, a prime
/// has V_d ≡ ±2 and U_d ≡ 0, or 0 among V_d, V_2d, … (s − 1 terms).
fn passes_lucas_test<R: Residues>(ring: &R, limit: Limit) -> Result<bool, Cancelled> {
    let n = ring.modulus();
    let Some(p) = lucas_parameter(n) else { return Ok(false) };
    let zero = ring.residue(0);
    let two = ring.residue(2);
    let p = ring.residue(p);
    let doubled = |v: &R::Residue| ring.sub(&ring.square(v), &two);
    // Adding 1 clears the lowest ones of n and sets the bit above them.
    let twos = (0..).take_while(|&bit| n.has_bit(bit)).count() as u64;
    let mut v = two.clone();
    let mut next = p.clone();
    for bit in (twos..n.bit_length().max(twos + 1)).rev() {
        limit.check_step::<R>(bit)?;
        let between = ring.sub(&ring.mul(&v, &next), &p);
        (v, next) = if bit == twos || n.has_bit(bit) {
            (between, doubled(&next))
        } else {
            (doubled(&v), between)
        };
    }
    let u_is_zero = ring.mul(&p, &v) == ring.add(&next, &next);
    if u_is_zero && (v == two || ring.add(&v, &two) == zero) {
        return Ok(true);
    }
    for step in 1..twos {
        limit.check_step::<R>(step)?;
        if v == zero {
            return Ok(true);
        }
        v = doubled(&v);
    }
    Ok(false)
}

/// The least P from 3 on with Jacobi symbol (P² − 4 / n) = −1. A square has none, and a
/// symbol of 0 on the way shows a factor.
fn lucas_parameter<N: Natural>(n: &N) -> Option<u64> {
    let root = Roots::sqrt(n);
    if root.clone() * root == *n {
        return None;
    }
    // The symbol (a/n) depends only on n modulo 4a.
    let symbol = |a: u64| jacobi(a, n.mod_floor(&N::from(4 * a)).to_u64().unwrap_or(1));
    let (p, symbol) = (3..).map(|p| (p, symbol(p * p - 4))).find(|&(_, symbol)| symbol != 1)?;
    (symbol == -1).then_some(p)
}

/// The Jacobi symbol (a/n), for an odd n.
fn jacobi(mut a: u64, mut n: u64) -> i8 {
    let mut negative = false;
    while a != 0 {
        let twos = a.trailing_zeros();
        a >>= twos;
        negative ^= twos.is_odd() && matches!(n % 8, 3 | 5);
        negative ^= a % 4 == 3 && n % 4 == 3;
        (a, n) = (n % a, a);
    }
    i8::from(n == 1) * if negative { -1 } else { 1 }
}

#[cfg(test)]
mod tests {
    use super::super::montgomery::OneWord;
    use super::*;

    fn composites_that_pass(test: fn(&OneWord, Limit) -> Result<bool, Cancelled>) -> Vec<u64> {
        let passes = |&n: &u64| test(&OneWord::new(n), Limit::NONE).unwrap();
        let (primes, composites): (Vec<_>, _) =
            (53..11_000).step_by(2).partition(|&n| primal::is_prime(n));
        assert!(primes.iter().all(passes));
        composites.into_iter().filter(passes).collect()
    }

    /// The proof up to 2⁶⁴ is for exactly these two tests: OEIS A001262 and A217719.
    #[test]
    fn each_half_is_fooled_by_its_published_pseudoprimes() {
        assert_eq!(composites_that_pass(passes_strong_test), [2047, 3277, 4033, 4681, 8321]);
        assert_eq!(composites_that_pass(passes_lucas_test), [989, 3239, 5777, 10877]);
    }
}
