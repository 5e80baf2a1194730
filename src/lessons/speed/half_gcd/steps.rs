//! The half-gcd, one call, division or return a step.

use super::picture::{Calls, Change};
use super::why;
use crate::engine::half_gcd::{
    APPLY, CALL, DIVIDE, Event, HalfGcd, MOVE, WHOLE_APPLY, WHOLE_CALL, WHOLE_DIVIDE,
};
use crate::lessons::parts::division;
use crate::lessons::parts::gcd::Problem;
use crate::lessons::parts::leading_digits::{self, HEAD, matrix_lines};
use crate::lessons::parts::long_pairs::{Tally, falling};
use crate::lessons::prelude::*;
use crate::math::Division;
use crate::math::big::digit_count;
use crate::walkthrough::numbers::raised;

/// Nobody divides longer numbers by hand.
const MOST_ASKED_DIGITS: usize = 8;

pub fn start(problem: Problem<BigInt>) -> Walkthrough {
    let (a, b, further) = problem.sizes();
    let [a, b] = falling(a, b);
    let engine = HalfGcd::of_all(a.clone(), b.clone(), further);
    let lesson = HalfGcdLesson {
        calls: Calls::new([a, b]),
        problem,
        next_pair: None,
        tally: Tally::default(),
    };
    Walkthrough::new(lesson, engine)
}

#[derive(Clone)]
struct HalfGcdLesson {
    problem: Problem<BigInt>,
    calls: Calls,
    /// From the step that found a gcd, if a number is left.
    next_pair: Option<[BigInt; 2]>,
    tally: Tally,
}

/// A row of the working, indented as deep as its call.
fn row(depth: usize, line: Text) -> Row {
    Row::Note(Text::symbols("│ ".repeat(depth)).toned(Tone::Faint) + line)
}

fn enter<'a>(
    depth: usize,
    pair: &'a [BigInt; 2],
    digits: usize,
    dropped: usize,
    floor: usize,
) -> Step<'a> {
    let [a, b] = pair.each_ref().map(|number| number.toned(HEAD));
    let cut = move || {
        let length = digits + dropped;
        let power = formula!("10{}", raised(dropped));
        let kept = formula!("⌊a ÷ {}⌋ = {}", power, pair[0]);
        Scrap::of([
            Calculation::equals(
                formula!("{} − {}", length, digits),
                &BigInt::from(dropped),
                say!("half-gcd-scrap-count", length, digits),
            ),
            Calculation::states(kept, say!("half-gcd-scrap-cut", dropped)),
        ])
    };
    let step = Step::new(narrate!("half-gcd-enter", digits, a, b, floor))
        .row(row(depth - 1, say!("half-gcd-row-call", pair = Text::list([&a, &b]))))
        .headline(Text::list([a, b]))
        .works_out(if depth == 1 { WHOLE_CALL } else { CALL }, cut);
    match leading_digits::question(pair, dropped) {
        Some(question) => step.asks(|| question),
        None => step,
    }
}

fn divide<'a>(depth: usize, [dividend, quotient, divisor, remainder]: [&'a BigInt; 4]) -> Step<'a> {
    let division = leading_digits::division(dividend, quotient, divisor, remainder);
    let q = quotient.toned(Tone::Focus);
    let narration = match depth {
        0 => narrate!("half-gcd-divide-whole", division),
        _ => narrate!("half-gcd-divide", division, q),
    };
    let result = move || Division { quotient: quotient.clone(), remainder: remainder.clone() };
    let step = Step::new(narration)
        .row(row(depth, division))
        .headline(Text::list([divisor, remainder]).toned(HEAD))
        .works_out(if depth == 0 { WHOLE_DIVIDE } else { DIVIDE }, move || {
            division::worked_out(dividend, divisor)
        })
        .asks_if(digit_count(dividend) <= MOST_ASKED_DIGITS, move || {
            division::question(dividend, divisor, &result())
        });
    if depth == 0 {
        return step;
    }
    step.works_out(MOVE, move || {
        Scrap::of([Calculation::states(
            formula!("r = a − {} · b", quotient),
            say!("half-gcd-scrap-rows", q = quotient),
        )])
    })
}

impl HalfGcdLesson {
    fn tree_and_stack(&self, change: Change, returned: Vec<Text>) -> Picture {
        Picture::Beside(vec![
            Picture::Board(self.calls.stack(returned)).captioned(say!("half-gcd-stack"), 5),
            Picture::Tree(self.calls.tree(change)).captioned(say!("half-gcd-calls"), 6),
        ])
    }
}

impl Explain for HalfGcdLesson {
    type Engine = HalfGcd;

    fn opening(&self, _: &HalfGcd) -> Opening {
        let narration = self.problem.introduction(say!("half-gcd-idea"));
        let picture = self.tree_and_stack(Change::Other, Vec::new());
        Opening {
            numbers: self.problem.numbers(),
            ..Opening::new(self.problem.task(), narration, picture, vec![Column::left("")])
        }
    }

    fn follow(&mut self, event: &Event, engine: &HalfGcd) -> Beat {
        if let Some(pair) = self.next_pair.take() {
            self.calls = Calls::new(pair);
        }
        self.problem.record(None);
        match event.clone() {
            Event::Enter { pair, dropped, .. } => self.calls.enter(pair, dropped),
            Event::Return { digits, .. } => self.calls.leave(digits),
            Event::Divide { depth, divisor, remainder, .. } => {
                self.calls.update([divisor, remainder]);
                if depth == 0 {
                    self.tally.pass(1);
                    return Beat::Round;
                }
            }
            Event::Apply { depth, after, divisions, .. } => {
                self.calls.update(after);
                if depth == 0 {
                    self.tally.pass(divisions);
                }
                return Beat::Round;
            }
            Event::Gcd { gcd } => {
                self.problem.record(Some(&gcd));
                self.next_pair = Some(engine.whole().clone());
                return Beat::Round;
            }
        }
        Beat::Step
    }

    fn step<'a>(&'a self, event: &'a Event) -> Step<'a> {
        match event {
            Event::Enter { depth, pair, digits, dropped, floor } => {
                enter(*depth, pair, *digits, *dropped, *floor)
            }
            Event::Divide { depth, dividend, divisor, quotient, remainder } => {
                divide(*depth, [dividend, quotient, divisor, remainder])
            }
            Event::Return { depth, pair, doubtful, floor, divisions, .. } => {
                let why = match doubtful {
                    None => say!("half-gcd-stop-zero"),
                    Some(rest) if digit_count(rest) <= *floor => {
                        say!("half-gcd-stop-small", number = rest.toned(Tone::Bad), floor)
                    }
                    Some(rest) => {
                        say!(
                            "half-gcd-stop-close",
                            rest,
                            number = (&pair[1] - rest).toned(Tone::Bad),
                            floor
                        )
                    }
                };
                let count = divisions.toned(Tone::Good);
                let what = if *divisions == 0 {
                    say!("half-gcd-return-nothing")
                } else {
                    say!("half-gcd-return", count)
                };
                let step = Step::new(Narration { what, why })
                    .row(row(
                        depth - 1,
                        formula!("└ {}", say!("cost-divisions", count)).toned(Tone::Good),
                    ))
                    .headline(Text::list(pair).toned(HEAD));
                if doubtful.is_some() {
                    step.works_out(DIVIDE, || division::worked_out(&pair[0], &pair[1]))
                } else {
                    step
                }
            }
            Event::Apply { depth, divisions, matrix, before, after, digits } => {
                Step::new(narrate!(
                    "half-gcd-apply",
                    count = divisions.toned(Tone::Good),
                    before = digits[0],
                    after = digits[1].toned(HEAD)
                ))
                .row(row(*depth, formula!("→ ({})", Text::list(after))))
                .headline(Text::list(after).toned(HEAD))
                .works_out(if *depth == 0 { WHOLE_APPLY } else { APPLY }, || {
                    leading_digits::products_worked_out(matrix, before, after)
                })
            }
            Event::Gcd { .. } => {
                let narration =
                    self.tally.conclusion(&self.problem).expect("a step that found a gcd");
                self.problem.ending(None).telling(narration)
            }
        }
    }

    fn picture(&self, now: &Moment<Self>) -> Picture {
        match now.event {
            Event::Enter { .. } => self.tree_and_stack(Change::Entered, Vec::new()),
            Event::Return { matrix, .. } | Event::Apply { matrix, .. } => {
                let returned =
                    matrix_lines("N", matrix).iter().map(|line| line.toned(Tone::Good)).collect();
                self.tree_and_stack(Change::Returned, returned)
            }
            Event::Divide { .. } | Event::Gcd { .. } => {
                self.tree_and_stack(Change::Other, Vec::new())
            }
        }
    }

    fn answer(&self, _: &Moment<Self>) -> Answer {
        self.problem.answer()
    }

    fn reason(&self) -> Option<Reason> {
        let (a, b, _) = self.problem.sizes();
        why::reason(falling(a, b))
    }

    fn variable(&self, name: &str, value: &Value) -> Written {
        Written::of(value).in_tone(match name {
            "a" | "b" => HEAD,
            "q" => Tone::Focus,
            "N" => Tone::Good,
            _ => Tone::Plain,
        })
    }

    fn cost(&self) -> Option<Cost> {
        Some(self.tally.cost())
    }
}
