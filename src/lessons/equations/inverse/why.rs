//! Why there is an inverse exactly when the gcd is 1, and why Euclid finds it.

use num_integer::Integer;
use num_traits::One;

use crate::engine::bezout;
use crate::lessons::parts::bezout::combination;
use crate::lessons::parts::clock::{Clock, STRIDE};
use crate::lessons::prelude::*;

/// Longer numbers make the lines of the argument too long.
const MOST_BITS: u64 = 12;

pub fn reason(stride: &BigInt, m: &BigInt) -> Option<Reason> {
    if *stride <= BigInt::one() || m.bits() > MOST_BITS {
        return None;
    }
    let clock = || Clock::new(stride, m);
    let a = stride.toned(STRIDE);
    let past_top: BigInt = m / stride + 1;
    let landing = &past_top * stride - m;
    let bezout::Row { value: gcd, s: count, t: turns } =
        bezout::identity(stride.clone(), m.clone());
    let reason = Reason::beside(50)
        .slide(narrate!("inverse-reason-turns", a, m), clock().after(&past_top))
        .writing(formula!("{} · {} − {} = {}", past_top.toned(Tone::Focus), a, m, landing));
    if !gcd.is_one() {
        let g = gcd.toned(Tone::Bad);
        let reason = reason
            .slide(narrate!("inverse-reason-blocks", a, m, g), clock().reach(&gcd))
            .writing(formula!("{} = {} · {},  {} = {} · {}", a, stride / &gcd, g, m, m / &gcd, g));
        return Some(reason.asking(quiz!("inverse-reason-ask")));
    }
    let inverse = count.mod_floor(m);
    let k = inverse.toned(Tone::Focus);
    let reason = reason
        .slide(narrate!("inverse-reason-euclid", a, m, count), clock().after(&count))
        .writing(formula!("1 = {}", combination(&count, &a, &turns, m)))
        .slide(narrate!("inverse-reason-once", m, k), clock().after(&inverse))
        .writing(formula!("{} · {} ≡ 1 (mod {})", k, a, m))
        .slide(narrate!("inverse-reason-divides", a, k), clock().after(&inverse))
        .writing(formula!("{}x ≡ b ⇒ x ≡ {}b", a, k));
    Some(reason.asking(quiz!("inverse-reason-ask")))
}
