//! How many solutions there are, the cancelled congruence, the inverse, and the least solution.

use num_integer::Integer;
use num_traits::One;

use crate::input::LinearCongruence;
use crate::lessons::parts::congruence::written;
use crate::lessons::prelude::*;

pub fn count(congruence: &LinearCongruence, gcd: &BigInt) -> Question {
    let LinearCongruence { factor: a, target: b, modulus: m, .. } = congruence;
    let wording = ask!("congruence-ask-count", a, b, m);
    let line = say!("congruence-count", count = blank());
    if b.is_multiple_of(gcd) {
        Question::numbers(wording, line, [gcd])
            .slip([0], say!("congruence-slip-divides", g = gcd, b))
            .slip([1], say!("congruence-slip-one", g = gcd))
    } else {
        Question::numbers(wording, line, [0])
            .slip([gcd], say!("congruence-slip-misses", g = gcd, b))
    }
}

pub fn cancelled(old: &LinearCongruence, new: &LinearCongruence) -> Question {
    let g = &old.modulus / &new.modulus;
    let wording = ask!("congruence-ask-cancel", old = written(old), g);
    let line =
        formula!("{} · {} ≡ {} (mod {})", blank(), Text::symbols(old.unknown), blank(), blank());
    Question::numbers(wording, line, [&new.factor, &new.target, &new.modulus])
        .slip([&new.factor, &new.target, &old.modulus], say!("congruence-slip-modulus", g))
}

pub fn inverse(
    LinearCongruence { factor: a, modulus: m, .. }: &LinearCongruence,
    inverse: &BigInt,
) -> Question {
    let line = formula!("{} · {} ≡ 1 (mod {})", blank(), a, m);
    let factor = a.clone();
    let modulus = m.clone();
    Question::numbers(ask!("congruence-ask-inverse", a, m), line, [inverse])
        .accepting_whole(move |given| (&given[0] * &factor).mod_floor(&modulus).is_one())
        .slip([m - inverse], say!("congruence-slip-sign", m))
}

pub fn least(congruence: &LinearCongruence, inverse: &BigInt, least: &BigInt) -> Question {
    let LinearCongruence { factor: a, unknown, target: b, modulus: m } = congruence;
    let x = Text::symbols(*unknown);
    let line = formula!("{} ≡ {} (mod {})", x, blank(), m);
    let wanted = least.clone();
    let modulus = m.clone();
    Question::numbers(ask!("congruence-ask-least", x, k = inverse, b, m), line, [least])
        .accepting_whole(move |given| given[0].mod_floor(&modulus) == wanted)
        .slip([inverse], say!("congruence-slip-inverse", b))
        .slip([(a * b).mod_floor(m)], say!("congruence-slip-factor", a))
}
