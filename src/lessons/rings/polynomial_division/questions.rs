//! Each of the three moves of a round is asked for.

use crate::engine::long_division::Event;
use crate::input::RingChoice;
use crate::lessons::parts::rings::member::questions::{members, reply};
use crate::lessons::parts::rings::notation::Notation;
use crate::lessons::prelude::*;
use crate::math::rings::{Coefficient, Polynomial};

pub fn of<C: Coefficient>(
    event: &Event<C>,
    divisor: &Polynomial<C>,
    ring: &RingChoice,
) -> Question {
    let ask_for = |wording, left: Text, right: &Polynomial<C>| {
        members(wording, formula!("{} = {}", left, blank()), [right], ring.clone())
    };
    match event {
        Event::Term { leading, divisor_leading, term } => {
            let by = divisor_leading.brief();
            ask_for(
                ask!("polynomial-division-ask-term", leading = leading.brief(), by),
                formula!("t"),
                term,
            )
            .written_slip(reply([&term.negated()]), say!("polynomial-division-slip-sign"))
            .written_slip(reply([leading]), say!("polynomial-division-slip-undivided", by))
        }
        Event::Product { term, product } => {
            let [term, b] = [term, divisor].map(Polynomial::brief);
            ask_for(
                ask!("polynomial-division-ask-product", term, b),
                formula!("{} · {}", term, b),
                product,
            )
            .written_slip(
                reply([&product.leading_term()]),
                say!("polynomial-division-slip-first-only"),
            )
        }
        Event::Difference { rest, product, difference } => {
            let wording =
                ask!("polynomial-division-ask-difference", negated = product.negated().brief());
            let tail = product.difference(&product.leading_term());
            ask_for(wording, formula!("{} − {}", rest.brief(), product.brief()), difference)
                .written_slip(
                    reply([&difference.sum(&tail).sum(&tail)]),
                    say!("polynomial-division-slip-bracket"),
                )
                .written_slip(reply([&rest.sum(product)]), say!("polynomial-division-slip-added"))
        }
        _ => unreachable!("only the moves of a round are asked for"),
    }
}
