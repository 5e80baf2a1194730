//! Questions whose answers are members of a ring.

use std::fmt::Display;

use super::{Divided, Family, Member};
use crate::i18n::Language;
use crate::input::{Elements, Line, RingChoice};
use crate::lessons::parts::rings::notation::{Notation, factor};
use crate::lessons::prelude::*;
use crate::walkthrough::Reply;

pub fn reply<T: Notation + Display, const N: usize>(members: [&T; N]) -> Reply {
    Reply { typed: members.map(T::to_string).join("; "), shown: members.map(T::brief).into() }
}

fn read(
    typed: &Line,
    lang: Language,
    choice: &RingChoice,
    count: usize,
) -> Result<Elements, Refusal> {
    Ok(choice.elements(&typed.values(lang.reading(NumberKind::Whole), count..=count)?)?)
}

/// Equal members are spelt alike, and the spelling can be read again.
fn spelling(elements: Elements) -> String {
    fn joined(all: &[impl Display]) -> String {
        all.iter().map(ToString::to_string).collect::<Vec<_>>().join("; ")
    }
    match elements {
        Elements::Integers(all) => joined(&all),
        Elements::Fractions(all) => joined(&all),
        Elements::OverRationals(all) => joined(&all),
        Elements::OverIntegers(all) => joined(&all),
        Elements::Modular(all) => joined(&all),
        Elements::Bivariate(all) => joined(&all),
        Elements::Gaussian(all) => joined(&all),
        Elements::Eisenstein(all) => joined(&all),
        Elements::Hurwitz(all) => joined(&all),
    }
}

/// Asks for members of the chosen ring.
pub fn members<T: Notation + Display, const N: usize>(
    wording: Wording,
    line: Text,
    right: [&T; N],
    choice: RingChoice,
) -> Question {
    Question::written(wording, line, reply(right), move |typed, lang| {
        read(typed, lang, &choice, N).map(spelling)
    })
}

/// The same, and whatever `is_valid` accepts is right too.
pub fn any_valid<R: Member, const N: usize>(
    wording: Wording,
    line: Text,
    right: [&R; N],
    is_valid: impl Fn(&[R; N]) -> bool + Send + Sync + 'static,
) -> Question {
    let choice = right[0].choice();
    members(wording, line, right, choice.clone()).accepting_written(move |spelt| {
        let elements = read(&Line::typed(spelt), Language::English, &choice, N).ok();
        let given = elements.and_then(R::among).and_then(|all| all.try_into().ok());
        given.is_some_and(|given| is_valid(&given))
    })
}

/// Asks for quotient and remainder. On a lattice several pairs can leave less than the divisor.
pub fn division<R: Member>(division: &Divided<R>) -> Question {
    let Divided { dividend: a, divisor: b, quotient: q, remainder: r, .. } = division;
    let line = formula!("{} = {} · {} + {}", a.brief(), blank(), factor(b.brief()), blank());
    let own = division.clone();
    let is_valid = move |[q, r]: &[R; 2]| {
        r.size() < own.divisor.size() && own.dividend.minus(&q.times(&own.divisor)) == *r
    };
    let too_large = match R::FAMILY {
        Family::Polynomials => say!("ring-polynomial-slip-large"),
        _ => say!("ring-slip-large"),
    };
    let one_less = q.minus(&q.one_of_ring());
    any_valid(R::ask(division), line, [q, r], is_valid)
        .written_slip(reply([r, q]), say!("ring-slip-swapped"))
        .written_slip(reply([q, &r.zero_of_ring().minus(r)]), say!("ring-slip-sign"))
        .written_slip(reply([&one_less, &r.plus(b)]), too_large)
        .written_slip(reply([q, &a.minus(&b.times(q))]), say!("ring-slip-side"))
}

/// Asks for the gcd, in any of its forms.
pub fn gcd<R: Member>(task: Text, gcd: &R, last: Option<&Divided<R>>) -> Question {
    let standard = gcd.clone();
    let divisor = last.map(|division| division.divisor.clone());
    // Every constant is a unit times 1, but a wild guess should not pass for that.
    let is_constant = gcd.measure() == Some(BigInt::ZERO);
    let is_valid = move |[given]: &[R; 1]| {
        given.standard() == standard && (!is_constant || Some(given) == divisor.as_ref())
    };
    let question =
        any_valid(ask!("ring-ask-gcd"), formula!("{} = {}", task, blank()), [gcd], is_valid)
            .written_slip(reply([&gcd.zero_of_ring()]), say!("ring-slip-zero"));
    last.into_iter().fold(question, |question, division| {
        question.written_slip(reply([&division.quotient]), say!("ring-slip-quotient"))
    })
}
