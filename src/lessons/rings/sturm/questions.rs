//! The next member of the chain, a row of the sign table, and the count of roots.

use super::chain::{name, signs_in_a_row};
use crate::lessons::parts::rings::member::questions::{any_valid, reply};
use crate::lessons::parts::rings::member::{Divided, Member};
use crate::lessons::parts::rings::notation::Notation;
use crate::lessons::prelude::*;
use crate::math::Euclidean;
use crate::math::rings::Scaled;

/// A positive multiple of the member has the same signs, so it is right too.
pub fn member(division: &Divided<Scaled>, place: usize) -> Question {
    let Divided { quotient, remainder, .. } = division;
    let wording =
        ask!("sturm-ask-member", a = name(place - 2), b = name(place - 1), q = quotient.brief());
    let member = remainder.negated();
    let leading_sign = |it: &Scaled| it.standard_unit().sign_at(&BigRational::default());
    let own = member.clone();
    let is_multiple = move |[given]: &[Scaled; 1]| {
        own.length() > 0
            && given.standard() == own.standard()
            && leading_sign(given) == leading_sign(&own)
    };
    any_valid(wording, formula!("{} = {}", name(place), blank()), [&member], is_multiple)
        .written_slip(reply([remainder]), say!("sturm-slip-sign"))
}

pub fn changes(at: &BigRational, signs: &[i8], changes: usize) -> Question {
    let wording = ask!("sturm-ask-changes", at, signs = signs_in_a_row(signs));
    let with_zeros = signs.windows(2).filter(|pair| pair[0] != pair[1]).count();
    let negative = signs.iter().filter(|sign| sign.is_negative()).count();
    Question::numbers(wording, formula!("V({}) = {}", at, blank()), [changes])
        .slip([with_zeros], say!("sturm-slip-zeros"))
        .slip([negative], say!("sturm-slip-negative"))
}

pub fn count([from, to]: [&BigRational; 2], [left, right]: [usize; 2], count: usize) -> Question {
    Question::numbers(
        ask!("sturm-ask-count", from, to, left, right),
        formula!("n = {}", blank()),
        [count],
    )
    .slip([left - right], say!("sturm-slip-end"))
    .slip([left], say!("sturm-slip-one-end"))
    .slip([left + right], say!("sturm-slip-one-end"))
}
