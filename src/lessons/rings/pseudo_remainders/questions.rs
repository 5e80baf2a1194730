//! The multiplier of a division, what is divided out after it, and the gcd.

use crate::input::Over;
use crate::lessons::parts::rings::choice;
use crate::lessons::parts::rings::member::questions::{members, reply};
use crate::lessons::parts::rings::notation::Notation;
use crate::lessons::prelude::*;
use crate::math::rings::{Coefficient, Integral, Polynomial};

/// Asks for the multiplier and the remainder. It is a pseudo-division whose quotient is not needed.
pub fn division<C: Integral + Notation>(
    dividend: &Polynomial<C>,
    divisor: &Polynomial<C>,
) -> Question {
    let division = dividend.pseudo_division(divisor).expect("the divisor is not zero");
    let rounds = dividend.quotient_length(divisor);
    let leading = divisor.leading();
    let constant = |coefficient: C| dividend.monomial(coefficient, 0);
    let wording = ask!(
        "pseudo-remainders-ask",
        a = dividend.brief(),
        b = divisor.brief(),
        leading = leading.brief(),
        rounds
    );
    let line = formula!("m = {},  r = {}", blank(), blank());
    let multiplier = constant(division.multiplier);
    let remainder = &division.remainder;
    members(wording, line, [&multiplier, remainder], choice::over(Over::Integers))
        .written_slip(
            reply([&constant(leading.power(rounds - 1)), remainder]),
            say!("pseudo-remainders-slip-short"),
        )
        .written_slip(reply([&multiplier, &remainder.negated()]), say!("ring-slip-sign"))
}

pub fn gcd<C: Integral + Notation>([last, part, gcd]: [&Polynomial<C>; 3], common: &C) -> Question {
    let wording = ask!("pseudo-remainders-ask-gcd", last = last.brief(), common = common.brief());
    let negated = gcd.negated().to_string();
    members(wording, say!("ring-gcd-is", gcd = blank()), [gcd], choice::over(Over::Integers))
        .accepting_written(move |given| given == negated)
        .written_slip(reply([part]), say!("pseudo-remainders-slip-content"))
        .written_slip(reply([last]), say!("pseudo-remainders-slip-last"))
}
