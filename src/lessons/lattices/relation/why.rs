//! Why the bound holds, and why a relation has to turn up below it.

use num_traits::Signed;

use super::chart::{self, History};
use super::picture::{self, figure};
use super::problem::Problem;
use super::scraps::{self, MOST_NUMBERS};
use crate::engine::relation::{Event, Relation, Search};
use crate::lessons::prelude::*;

/// A search with more digits takes too long to run for its picture.
const MOST_DIGITS: u32 = 60;

pub fn reason(problem: &Problem, mut engine: Relation) -> Option<Reason> {
    if problem.values.len() > MOST_NUMBERS
        || engine.digits() > MOST_DIGITS
        || problem.goal() > f64::from(MOST_DIGITS)
    {
        return None;
    }
    let board = |engine: &Relation| match engine.search() {
        Search::Pslq(pslq) => {
            Picture::Beside(vec![picture::triangle(pslq, None), picture::candidates(engine, None)])
        }
        Search::Lll(_) => {
            Picture::Beside(vec![picture::legend(problem), picture::candidates(engine, None)])
        }
    };
    let at_start = board(&engine);
    let mut history = History::starting(&engine);
    // The last iteration before the end still shows H without the noise in it.
    let mut states = Vec::new();
    while let Some(event) = engine.next() {
        history.follow(&event);
        if matches!(event, Event::Iterate { .. }) {
            states = states.pop().into_iter().chain([engine.clone()]).collect();
        }
    }
    let [late, _] = &states[..] else { return None };
    let chart = history.picture(problem.goal());

    let reason = match late.search() {
        Search::Pslq(pslq) => {
            let diagonal: Vec<_> =
                (0..problem.values.len() - 1).map(|j| pslq.entry(j, j)).collect();
            let column = diagonal.len() - 1;
            let [upper, lower] = [column, column + 1].map(|row| {
                let (_, residual) = late.candidates().nth(row).expect("a candidate for each row");
                formula!("{} · {}", figure(&pslq.entry(row, column).abs()), chart::size(residual))
            });
            Reason::above()
                .slide(narrate!("relation-reason-plane"), at_start)
                .slide(narrate!("relation-reason-whole"), board(late))
                .writing(say!("relation-reason-line-whole"))
                .slide(narrate!("relation-reason-bound"), board(late))
                .writing(say!(
                    "relation-reason-line-bound",
                    largest = figure(&scraps::largest(&diagonal))
                ))
                .slide(narrate!("relation-reason-shrink"), board(late))
                .writing(say!("relation-reason-line-shrink"))
                .slide(narrate!("relation-reason-sink"), board(late))
                .slide(narrate!("relation-reason-match"), board(late))
                .writing(say!("relation-reason-line-match"))
                .slide(narrate!("relation-reason-corner", upper, lower), board(late))
        }
        Search::Lll(_) => Reason::above()
            .slide(narrate!("relation-reason-magnified"), at_start)
            .writing(say!("relation-reason-line-short"))
            .slide(narrate!("relation-reason-short"), board(late))
            .slide(narrate!("relation-reason-least"), board(late)),
    };
    let reason = reason
        .slide(narrate!("relation-reason-squeeze"), chart.clone())
        .slide(narrate!("relation-reason-evidence"), chart);
    Some(reason.asking(quiz!("relation-reason-ask")))
}
