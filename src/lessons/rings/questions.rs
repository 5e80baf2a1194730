//! Questions whose answers are members of a ring.

use std::fmt::Display;

use super::member::{Member, Step, key};
use super::notation::{Notation, factor};
use crate::i18n::Language;
use crate::input::{Elements, RingChoice};
use crate::lessons::prelude::*;
use crate::walkthrough::Reply;
use crate::walkthrough::question::Wording;

pub fn reply<T: Notation + Display, const N: usize>(members: [&T; N]) -> Reply {
    Reply {
        typed: members.map(T::to_string).join("; "),
        shown: members.map(|member| factor(member.brief())).into(),
    }
}

/// Asks for members of the chosen ring. `spell` writes equally good answers alike.
fn written(
    (wording, line): (Wording, Text),
    right: Reply,
    choice: RingChoice,
    spell: impl Fn(Elements) -> Option<String> + Send + Sync + 'static,
) -> Question {
    let count = right.shown.len();
    Question::written(wording, line, right, move |typed, lang: Language| {
        let values = typed.values(lang.reading(NumberKind::Whole), count..=count)?;
        Ok(spell(choice.elements(&values)?).unwrap_or_default())
    })
}

/// Asks for one polynomial, over whichever coefficients.
pub fn polynomial(
    asked: (Wording, Text),
    right: &(impl Notation + Display),
    choice: RingChoice,
) -> Question {
    written(asked, reply([right]), choice, |elements| match elements {
        Elements::OverRationals(all) => all.first().map(ToString::to_string),
        Elements::OverIntegers(all) => all.first().map(ToString::to_string),
        Elements::Modular(all) => all.first().map(ToString::to_string),
        Elements::Bivariate(all) => all.first().map(ToString::to_string),
        _ => None,
    })
}

/// Asks for members of a ring. Whatever `is_as_good` accepts counts as the right answer.
pub fn members<R: Member, const N: usize>(
    asked: (Wording, Text),
    right: [&R; N],
    is_as_good: impl Fn(&[R; N]) -> bool + Send + Sync + 'static,
) -> Question {
    let choice = right.first().map(|member| member.choice()).unwrap_or_default();
    let right = reply(right);
    let right_spelling = right.typed.clone();
    written(asked, right, choice, move |elements| {
        let given: [R; N] = R::among(elements)?.try_into().ok()?;
        Some(if is_as_good(&given) {
            right_spelling.clone()
        } else {
            reply(given.each_ref()).typed
        })
    })
}

/// Asks for quotient and remainder. Where two lattice points are equally near, both are right.
pub fn division<R: Member>(step: &Step<R>) -> Question {
    let Step { dividend: a, divisor: b, quotient: q, remainder: r, .. } = step;
    let start = R::first_move(a, b);
    let wording = ask!(key::<R>("ask"), a = a.brief(), b = b.brief(), start = start);
    let line = formula!("{} = {} · {} + {}", a.brief(), blank(), factor(b.brief()), blank());
    let own = step.clone();
    let is_as_good = move |[q, r]: &[R; 2]| {
        r.size() == own.remainder.size() && own.dividend.minus(&q.times(&own.divisor)) == *r
    };
    let one_less = q.minus(&q.one_of_ring());
    members((wording, line), [q, r], is_as_good)
        .written_slip(reply([r, q]), say!("ring-slip-swapped"))
        .written_slip(reply([q, &r.zero_of_ring().minus(r)]), say!("ring-slip-sign"))
        .written_slip(reply([&one_less, &r.plus(b)]), say!(&key::<R>("slip-large")))
        .written_slip(reply([q, &a.minus(&b.times(q))]), say!("ring-slip-side"))
}

/// Asks for the gcd, in any of its forms.
pub fn gcd<R: Member>(task: Text, gcd: &R, last: Option<&Step<R>>) -> Question {
    let asked = (ask!("ring-ask-gcd"), formula!("{} = {}", task, blank()));
    let standard = gcd.to_string();
    let divisor = last.map(|step| step.divisor.to_string());
    // Every constant is a unit times 1, but a wild guess should not pass for that.
    let is_constant = gcd.measure() == Some(BigInt::ZERO);
    let is_as_good = move |[given]: &[R; 1]| {
        given.standard().to_string() == standard
            && (!is_constant || Some(given.to_string()) == divisor)
    };
    let question = members(asked, [gcd], is_as_good)
        .written_slip(reply([&gcd.zero_of_ring()]), say!("ring-slip-zero"));
    last.into_iter().fold(question, |question, step| {
        question.written_slip(reply([&step.quotient]), say!("ring-slip-quotient"))
    })
}
