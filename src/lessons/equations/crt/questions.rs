//! Each merge asks where the marks first line up, and how often.

use num_integer::Integer;

use super::picture::{NEW, OLD, written};
use crate::engine::crt::Congruence;
use crate::lessons::prelude::*;
use crate::math::big;

pub fn period(merged: &Congruence, old: &Congruence, new: &Congruence) -> Question {
    let x = merged.remainder();
    let m = old.modulus();
    let n = new.modulus();
    let wording =
        ask!("crt-ask-modulus", x = x.toned(Tone::Good), m = m.toned(OLD), n = n.toned(NEW));
    let question =
        Question::numbers(wording, formula!("x ≡ {} (mod {})", x, blank()), [merged.modulus()]);
    question
        .slip([m * n], say!("crt-slip-product", gcd = big::gcd(m, n)))
        .slip([m + n], say!("crt-slip-sum", m = m, n = n))
}

/// Asks for the first number that fits both, before any is tried.
pub fn first_fit(merged: &Congruence, old: &Congruence, new: &Congruence) -> Question {
    let x = old.remainder();
    let m = old.modulus();
    let r = new.remainder();
    let n = new.modulus();
    let wording = ask!(
        "crt-ask-search",
        old = written(old, OLD),
        new = written(new, NEW),
        x = x,
        m = m,
        r = r,
        n = n
    );
    let mut question =
        Question::numbers(wording, formula!("x = {}", blank()), [merged.remainder()]);
    let fits = |congruence: &Congruence| {
        let congruence = congruence.clone();
        move |given: &[BigRational]| {
            given.iter().all(|x| {
                x.is_integer()
                    && x.numer().mod_floor(congruence.modulus()) == *congruence.remainder()
            })
        }
    };
    question = question.slips_like(
        [merged.remainder() + merged.modulus()],
        fits(merged),
        say!("crt-slip-later"),
    );
    for (one, other) in [(old, new), (new, old)] {
        let diagnosis = say!(
            "crt-slip-one-only",
            one = written(one, Tone::Plain),
            other = written(other, Tone::Plain)
        );
        question = question.slips_like([merged.remainder() + one.modulus()], fits(one), diagnosis);
    }
    question
}
