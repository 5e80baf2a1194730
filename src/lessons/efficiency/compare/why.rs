//! What makes a comparison fair, and what it does not show.

use super::contest::Contest;
use super::growth::Growth;
use super::picture::{bars, pictures};
use crate::lessons::prelude::*;

pub fn reason(contest: &Contest) -> Reason {
    let end = contest.moments.len();
    let [best, worst] = contest.extremes();
    let first = best.label();
    let last = worst.label();
    let [least, most] = [best, worst].map(|runner| runner.final_cost().label);
    let answers = match contest.runners.iter().find(|runner| !runner.agrees) {
        Some(odd) => narrate!("compare-reason-odd", method = odd.label()),
        None => narrate!("compare-reason-same"),
    };
    let (measure, moment) = match contest.counts_work {
        true => (narrate!("compare-reason-work", first, least), best.finish()),
        false => (narrate!("compare-reason-size"), end),
    };
    let mut reason = Reason::above()
        .slide(answers, pictures(contest, end))
        .slide(measure, bars(contest, moment))
        .writing(formula!("{}: {}", first, least))
        .slide(narrate!("compare-reason-limits"), bars(contest, end))
        .writing(formula!("{}: {}", last, most));
    if let Some(growth) = Growth::of(contest) {
        reason = reason
            .slide(narrate!("compare-reason-growth", factors = growth.factors()), growth.chart());
    }
    reason.asking(quiz!("compare-reason-ask"))
}
