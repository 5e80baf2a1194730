//! The rounds of Lehmer's method: cut off, divide the short pairs, apply the matrix.

use std::sync::Arc;

use super::picture::{self, fractions};
use super::why;
use crate::engine::lehmer::{AGREE, APPLY, DIVIDE, Event, LEAD, Lehmer, NOTE};
use crate::lessons::parts::gcd::Problem;
use crate::lessons::parts::leading_digits::{self, HEAD, matrix_lines, pair_lines};
use crate::lessons::parts::long_pairs::{Tally, falling};
use crate::lessons::parts::matrices::vector;
use crate::lessons::parts::{bezout, division};
use crate::lessons::prelude::*;
use crate::math::Division;
use crate::math::big::{Matrix, digit_count};
use crate::walkthrough::numbers::raised;

type Brackets = [[BigInt; 2]; 2];

pub fn start(problem: Problem<BigInt>) -> Walkthrough {
    let (a, b, further) = problem.sizes();
    let [a, b] = falling(a, b);
    let engine = Lehmer::of_all(a.clone(), b.clone(), further);
    let lesson = LehmerLesson {
        problem,
        full_digits: digit_count(&a),
        pair: Arc::new([a, b]),
        round: None,
        is_forced: false,
        tally: Tally::default(),
    };
    Walkthrough::new(lesson, engine)
}

#[derive(Clone)]
struct LehmerLesson {
    problem: Problem<BigInt>,
    /// The long numbers.
    pair: Arc<[BigInt; 2]>,
    /// The length that this pair of numbers started with.
    full_digits: usize,
    round: Option<Arc<Round>>,
    /// Whether this step's division follows a round that found nothing.
    is_forced: bool,
    tally: Tally,
}

/// What the leading digits have told so far.
#[derive(Clone)]
struct Round {
    dropped: usize,
    found: usize,
    /// Before and after the latest division.
    matrices: [[[BigInt; 2]; 2]; 2],
}

/// A quotient, or `∞` where the divisor is zero.
fn quotient_text(quotient: &Option<BigInt>) -> Text {
    quotient.as_ref().map_or_else(|| Text::symbols("∞"), ToText::text).toned(Tone::Bad)
}

fn divisions_worked_out(brackets: &Brackets) -> Scrap {
    let possible = brackets.iter().filter(|[_, y]| *y > BigInt::ZERO);
    possible.fold(Scrap::default(), |all, [x, y]| all.then(division::worked_out(x, y)))
}

fn lead<'a>(pair: &'a [BigInt; 2], heads: &'a [BigInt; 2], dropped: usize) -> Step<'a> {
    let [x, y] = heads;
    let [high, low] = fractions(&[[x + 1, y.clone()], [x.clone(), y + 1]]);
    let [x, y] = [x, y].map(|head| head.toned(HEAD));
    let cut = move |(long, head): (&BigInt, &BigInt)| {
        let line = formula!("⌊{} ÷ {}⌋ = {}", long, formula!("10{}", raised(dropped)), head);
        Calculation::states(line, say!("lehmer-scrap-cut", dropped))
    };
    let step = Step::new(narrate!("lehmer-lead", x, y, dropped, low, high))
        .row(Row::Note(formula!("x = {},  y = {}", x, y)))
        .headline(Text::list([x, y]))
        .works_out(LEAD, move || Scrap::of(pair.iter().zip(heads).map(cut)));
    match leading_digits::question(heads, dropped) {
        Some(question) => step.asks(|| question),
        None => step,
    }
}

fn apply<'a>(
    count: usize,
    matrix: &'a Brackets,
    before: &'a [BigInt; 2],
    after: &'a [BigInt; 2],
) -> Step<'a> {
    let [a, b] = after;
    let row = |place: usize| {
        let [s, t] = &matrix[place];
        Row::Note(formula!(
            "{} = {}",
            bezout::combination(s, formula!("a"), t, formula!("b")),
            after[place]
        ))
    };
    Step::new(narrate!("lehmer-apply", count, a, b))
        .row(row(0))
        .row(row(1))
        .headline(Text::list(after))
        .works_out(APPLY, || leading_digits::products_worked_out(matrix, before, after))
}

impl LehmerLesson {
    fn round(&self) -> &Round {
        self.round.as_ref().expect("a round has begun")
    }

    fn agree<'a>(&'a self, brackets: &'a Brackets, quotient: &'a BigInt) -> Step<'a> {
        let Round { found, matrices: [[upper, lower], [_, new]], .. } = self.round();
        let [one, other] = fractions(brackets);
        let q = quotient.toned(Tone::Focus);
        let sum = formula!("{} − {} · {} = {}", vector(upper), q, vector(lower), vector(new));
        let narration = match found {
            1 => narrate!("lehmer-agree-first", one, other, q, sum),
            _ => narrate!("lehmer-agree", one, other, q, sum),
        };
        let entry = move |place: usize| {
            bezout::next_entry_worked_out(&upper[place], quotient, &lower[place])
        };
        Step::new(narration)
            .headline(formula!("q = {}", q))
            .row(Row::Cells(vec![one.clone(), other.clone(), q, vector(new)]))
            .works_out(AGREE, || divisions_worked_out(brackets))
            .works_out(NOTE, move || entry(0).then(entry(1)))
            .asks(move || {
                let wording = ask!(
                    "lehmer-ask-row",
                    one,
                    other,
                    q = quotient,
                    upper = vector(upper),
                    lower = vector(lower)
                );
                let line = formula!("q = {},  ({})", blank(), Text::list([blank(), blank()]));
                let added = [0, 1].map(|place| &upper[place] + quotient * &lower[place]);
                Question::numbers(wording, line, [quotient, &new[0], &new[1]])
                    .slip([quotient, &added[0], &added[1]], say!("xgcd-slip-added"))
            })
    }

    fn disagree<'a>(&self, brackets: &'a Brackets, quotients: &[Option<BigInt>; 2]) -> Step<'a> {
        let [one, other] = fractions(brackets);
        let [p, q] = quotients.each_ref().map(quotient_text);
        let narration = match self.round().found {
            0 => narrate!("lehmer-disagree-at-once", one, other, p, q),
            count => narrate!("lehmer-disagree", one, other, p, q, count),
        };
        let differ = formula!("{} ≠ {}", p, q);
        Step::new(narration)
            .row(Row::Cells(vec![one.clone(), other.clone(), differ.clone()]))
            .headline(differ)
            .works_out(AGREE, || divisions_worked_out(brackets))
            .asks_if(quotients.iter().all(Option::is_some), move || {
                let choices = vec![say!("lehmer-choice-certain"), say!("lehmer-choice-open")];
                Question::choice(ask!("lehmer-ask-agree", one, other), choices, 2)
                    .slip([1], say!("lehmer-slip-certain"))
            })
    }

    fn divide<'a>(&self, [dividend, quotient, divisor, remainder]: [&'a BigInt; 4]) -> Step<'a> {
        let division = leading_digits::division(dividend, quotient, divisor, remainder);
        let narration = match self.is_forced {
            true => narrate!("lehmer-divide-long", division),
            false => narrate!("lehmer-divide-short", division),
        };
        Step::new(narration)
            .row(Row::Note(division))
            .works_out(DIVIDE, || division::worked_out(dividend, divisor))
            .asks_if(!self.is_forced, || {
                division::question(
                    dividend,
                    divisor,
                    &Division { quotient: quotient.clone(), remainder: remainder.clone() },
                )
            })
    }

    /// The long numbers beside their lengths, below the lines that tell what they came from.
    fn lengths(&self, before: &[BigInt; 2], mut lines: Vec<Text>) -> Picture {
        lines.extend(pair_lines(&self.pair, 0, Tone::Plain));
        let lengths = picture::lengths(&self.pair, before, None, self.full_digits);
        Picture::Beside(vec![
            Picture::statement(lines).captioned(say!("lehmer-numbers"), 1),
            Picture::Lanes(lengths).captioned(say!("lehmer-lengths"), 1),
        ])
    }
}

impl Explain for LehmerLesson {
    type Engine = Lehmer;

    fn opening(&self, engine: &Lehmer) -> Opening {
        let narration =
            self.problem.introduction(say!("lehmer-idea", digits = engine.head_digits()));
        let mut columns: Vec<_> =
            ["U", "V", "q"].map(|name| Column::right(Text::symbols(name))).into();
        columns.push(Column::left(say!("lehmer-column-row")).aside());
        Opening {
            numbers: self.problem.numbers(),
            ..Opening::new(
                self.problem.task(),
                narration,
                self.lengths(&self.pair, Vec::new()),
                columns,
            )
        }
    }

    fn follow(&mut self, event: &Event, engine: &Lehmer) -> Beat {
        self.problem.record(None);
        match event {
            Event::Lead { dropped, .. } => {
                let matrices = [Matrix::IDENTITY.0, Matrix::IDENTITY.0];
                self.round = Some(Round { dropped: *dropped, found: 0, matrices }.into());
            }
            Event::Agree { matrix, .. } => {
                let round = Arc::make_mut(self.round.as_mut().expect("a round has begun"));
                round.matrices.swap(0, 1);
                round.matrices[1] = matrix.clone();
                round.found += 1;
            }
            Event::Disagree { .. } => {}
            Event::Apply { quotients, after, .. } => {
                self.round = None;
                self.pair = Arc::new(after.clone());
                self.tally.pass(quotients.len());
            }
            Event::Divide { divisor, remainder, .. } => {
                self.is_forced = self.round.take().is_some();
                self.pair = Arc::new([divisor.clone(), remainder.clone()]);
                self.tally.pass(1);
            }
            Event::Gcd { gcd } => {
                self.problem.record(Some(gcd));
                if let Some(next) = engine.pair() {
                    self.full_digits = digit_count(&next[0]);
                    self.pair = Arc::new(next);
                }
            }
        }
        if self.round.is_some() { Beat::Step } else { Beat::Round }
    }

    fn step<'a>(&'a self, event: &'a Event) -> Step<'a> {
        match event {
            Event::Lead { pair, heads, dropped } => lead(pair, heads, *dropped),
            Event::Agree { brackets, quotient, .. } => self.agree(brackets, quotient),
            Event::Disagree { brackets, quotients } => self.disagree(brackets, quotients),
            Event::Apply { quotients, matrix, before, after } => {
                apply(quotients.len(), matrix, before, after)
            }
            Event::Divide { dividend, divisor, quotient, remainder } => {
                self.divide([dividend, quotient, divisor, remainder])
            }
            Event::Gcd { .. } => {
                let narration =
                    self.tally.conclusion(&self.problem).expect("a step that found a gcd");
                self.problem.ending(None).telling(narration)
            }
        }
    }

    fn picture(&self, now: &Moment<Self>) -> Picture {
        let beside_board = |panel| {
            let Round { dropped, matrices: [_, matrix], .. } = self.round();
            Picture::Beside(vec![picture::board(&self.pair, *dropped, matrix), panel])
        };
        match now.event {
            Event::Lead { pair, dropped, .. } => {
                let lengths = picture::lengths(pair, pair, Some(*dropped), self.full_digits);
                beside_board(Picture::Lanes(lengths).captioned(say!("lehmer-lengths"), 1))
            }
            Event::Agree { brackets, .. } => beside_board(picture::bracket(brackets, true)),
            Event::Disagree { brackets, .. } => beside_board(picture::bracket(brackets, false)),
            Event::Apply { matrix, before, .. } => {
                let old = pair_lines(before, 0, Tone::Plain)
                    .map(|line| (line + formula!("  {}", say!("lll-before"))).toned(Tone::Faint));
                self.lengths(before, [&old[..], &matrix_lines("M", matrix)].concat())
            }
            Event::Divide { dividend, divisor, .. } => {
                self.lengths(&[dividend.clone(), divisor.clone()], Vec::new())
            }
            Event::Gcd { .. } => self.problem.paving().expect("a step that found a gcd"),
        }
    }

    fn answer(&self, _: &Moment<Self>) -> Answer {
        self.problem.answer()
    }

    fn reason(&self) -> Option<Reason> {
        why::reason(&self.pair)
    }

    fn variable(&self, name: &str, value: &Value) -> Written {
        match (name, value) {
            ("U" | "V", Value::List(pair)) => {
                Written::exact(Text::join(pair.iter().map(Written::of), "/")).in_tone(HEAD)
            }
            ("q", _) => Written::of(value).in_tone(Tone::Focus),
            _ => Written::of(value),
        }
    }

    fn cost(&self) -> Option<Cost> {
        Some(self.tally.cost())
    }
}
