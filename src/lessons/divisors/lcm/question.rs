//! Where a pair of rhythms will meet.

use num_traits::Zero;

use super::picture::rods;
use crate::engine::lcm::Standing;
use crate::lessons::parts::lcm::task;
use crate::lessons::prelude::*;

/// The skill is to see which list is behind. `moved` is the one that has just gone on.
pub fn next_multiple(standing: &Standing, moved: usize) -> Question {
    let reached = standing.reached();
    let [own, other] = [moved, 1 - moved].map(|list| &standing.periods[list]);
    let behind = &reached[moved] - own;
    let ahead = &reached[1 - moved];
    Question::numbers(
        ask!("lcm-ask-next", behind, own),
        say!("lcm-asked-next", multiple = blank()),
        [&reached[moved]],
    )
    .slip([ahead + other], say!("lcm-slip-ahead", ahead, behind))
    .slip([&behind + other], say!("lcm-slip-stride", own))
}

pub fn meeting(standing: &Standing) -> Question {
    let lcm = standing.lcm();
    let [a, b] = rods(standing);
    let line = formula!("{} = {}", task(&standing.periods), blank());
    let (larger, smaller) = if a.0 < b.0 { (b, a) } else { (a, b) };
    let question = Question::numbers(ask!("lcm-ask", a, b, larger, smaller), line, [&lcm]);
    if lcm.is_zero() {
        return question.slip([larger.0], say!("lcm-why-zero"));
    }
    let is_multiple_of = |number: &BigInt| {
        let number = BigRational::from(number.clone());
        move |given: &[BigRational]| given[0] >= number && (&given[0] / &number).is_integer()
    };
    question
        .slip([a.0 * b.0], say!("lcm-slip-product", gcd = standing.gcd))
        .slips_like([&lcm * 2], is_multiple_of(&lcm), say!("lcm-slip-later"))
        .slip([&standing.gcd], say!("lcm-slip-gcd"))
        .slips_like(
            [larger.0],
            is_multiple_of(larger.0),
            say!("lcm-slip-one-list", has = larger, lacks = smaller),
        )
        .slips_like(
            [smaller.0],
            is_multiple_of(smaller.0),
            say!("lcm-slip-one-list", has = smaller, lacks = larger),
        )
        .slip([0], say!("lcm-slip-start"))
}
