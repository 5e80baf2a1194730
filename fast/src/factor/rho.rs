//! Pollard's rho in Brent's form. The cost is a gcd at every step, so the differences of a whole
//! batch are multiplied together and share one.

use num_traits::One;

use super::limit::Limit;
use super::residues::Residues;
use crate::Cancelled;

const BATCH: u64 = 128;

/// Walks x → x² + `constant` until it meets itself modulo a factor, in laps of doubling length up
/// to `longest_lap`. It fails if all factors meet at once; another constant gives another walk.
pub fn find_divisor<R: Residues>(
    ring: &R,
    constant: u64,
    longest_lap: u64,
    limit: Limit,
) -> Result<Option<R::Number>, Cancelled> {
    let constant = ring.residue(constant);
    let next = |x: &R::Residue| ring.add(&ring.square(x), &constant);
    let mut hare = ring.residue(2);
    let mut lap = BATCH / 2;
    while lap <= longest_lap {
        let tortoise = hare.clone();
        for _ in 0..lap.div_ceil(BATCH) {
            let mut replay = hare.clone();
            let mut product = ring.residue(1);
            for step in 0..lap.min(BATCH) {
                limit.check_step::<R>(step)?;
                hare = next(&hare);
                product = ring.mul(&product, &ring.sub(&tortoise, &hare));
            }
            let mut divisor = ring.common_divisor(&product);
            if divisor == *ring.modulus() {
                // The batch caught every factor, but perhaps at different steps.
                divisor.set_one();
                while divisor.is_one() {
                    limit.check_step::<R>(0)?;
                    replay = next(&replay);
                    divisor = ring.common_divisor(&ring.sub(&tortoise, &replay));
                }
            }
            if !divisor.is_one() {
                return Ok(ring.is_proper(&divisor).then_some(divisor));
            }
        }
        lap *= 2;
    }
    Ok(None)
}
