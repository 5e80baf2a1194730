//! Down through Euclid's divisions and back up, one substitution a line.

use std::sync::Arc;

use num_traits::Zero;

use super::identity::{Identity, cost, tone};
use super::{multiples, why};
use crate::engine::back_substitution::{
    BackSubstitution, COLLECT, Combination, Event, Line, WRITE,
};
use crate::lessons::parts::bezout::{combination, next_entry, term};
use crate::lessons::parts::division;
use crate::lessons::parts::strip::{self, Rod};
use crate::lessons::prelude::*;
use crate::math::Division;
use crate::scene::picture::Board;

/// The most solved lines that stand beside the picture.
const LISTED_LINES: usize = 12;
/// Lines of longer numbers do not fit there.
const LISTED_BITS: u64 = 24;

pub fn start(mut identity: Identity) -> Walkthrough {
    let [a, b] = (*identity.sizes).clone();
    // The larger number is the first of the chain.
    if a < b {
        identity.tones.reverse();
    }
    let engine = BackSubstitution::new(a, b);
    let gcd = Arc::new(engine.gcd().clone());
    let lesson = BackwardLesson { identity, gcd, place: 0, lines: 0, substitution: None };
    Walkthrough::new(lesson, engine)
}

#[derive(Clone)]
struct BackwardLesson {
    identity: Identity,
    gcd: Arc<BigInt>,
    /// The place in the chain of the largest number in this step's line.
    place: usize,
    lines: usize,
    /// The latest line that was put in, and the combination that it went into.
    substitution: Option<Arc<(Line, Combination)>>,
}

impl BackwardLesson {
    /// Dividend, divisor and remainder of the line at this place.
    fn rods<'a>(&self, line: &'a Line, place: usize) -> [Rod<'a>; 3] {
        let numbers = [&line.dividend, &line.divisor, &line.remainder];
        [0, 1, 2].map(|offset| match numbers[offset] {
            number if number.is_zero() => Rod(number, Tone::Plain),
            number if *number == *self.gcd && place + offset >= 2 => Rod(number, Tone::Good),
            number => Rod(number, tone(place + offset)),
        })
    }

    fn terms<'a>(&self, sum: &'a Combination) -> [multiples::Term<'a>; 2] {
        let larger = Rod(&sum.larger, tone(self.place));
        [(&sum.s, larger), (&sum.t, Rod(&sum.smaller, tone(self.place + 1)))]
    }

    fn substitution(&self) -> &(Line, Combination) {
        self.substitution.as_ref().expect("a line is put in before terms are collected")
    }

    fn equation(&self, sum: Text) -> Row {
        Row::Note(formula!("{} = {}", self.gcd.toned(Tone::Good), sum))
    }

    fn divide<'a>(&self, line: &'a Line) -> Step<'a> {
        let [u, v, r] = self.rods(line, self.place);
        let narration = match (line.remainder.is_zero(), self.place) {
            (true, 0) => narrate!("xgcd-down-at-once", u, v),
            (true, _) => narrate!("xgcd-down-last", u, v),
            (false, _) => {
                narrate!("xgcd-down", u, v, r, difference = next_entry(u, &line.quotient, v))
            }
        };
        Step::new(narration)
            .row(Row::equation(
                [u.text(), line.quotient.text(), v.text(), r.text()],
                ["=", "·", "+"],
            ))
            .works_out(WRITE, || division::worked_out(&line.dividend, &line.divisor))
            .asks(|| {
                let Line { dividend, divisor, quotient, remainder } = line.clone();
                division::question(&dividend, &divisor, &Division { quotient, remainder })
            })
    }

    fn substitute(&self) -> Step<'_> {
        let (line, Combination { s, t, .. }) = self.substitution();
        let [u, v, r] = self.rods(line, self.place);
        let difference = next_entry(u, &line.quotient, v);
        let gcd = self.gcd.toned(Tone::Good);
        Step::new(narrate!("xgcd-substitute", v, r, difference, gcd))
            .row(self.equation(combination(s, v, t, difference)))
    }

    fn collect<'a>(&'a self, sum: &'a Combination) -> Step<'a> {
        let (line, before) = self.substitution();
        let [(s, u), (t, v)] = self.terms(sum);
        let inside = t - &before.s;
        let bracket = formula!("{} · {}", before.t, -&line.quotient);
        let count = formula!("{} + {} = {}", before.s, bracket, t.toned(Tone::Focus));
        let sum_of_copies = formula!("{}{}", before.s, term(&inside, Tone::Plain));
        Step::new(narrate!("xgcd-collect", u, v, count))
            .row(self.equation(combination(s, u, t, v)))
            .works_out(COLLECT, move || {
                Scrap::of([
                    Calculation::equals(bracket, &inside, say!("xgcd-scrap-inside", v)),
                    Calculation::equals(sum_of_copies, t, say!("xgcd-scrap-outside", v)),
                ])
            })
            .asks(|| self.question(sum))
    }

    fn question(&self, sum: &Combination) -> Question {
        let [(s, u), (t, v)] = self.terms(sum);
        let outside = &self.substitution().1.s;
        let inside = t - outside;
        let gcd = self.gcd.clone();
        let line =
            formula!("{} = {} · {} + {} · {}", gcd.toned(Tone::Good), blank(), u, blank(), v);
        let Combination { larger, smaller, .. } = sum.clone();
        Question::numbers(ask!("xgcd-ask-collect", u, v, s, outside, inside), line, [s, t])
            .accepting_whole(move |pair| &pair[0] * &larger + &pair[1] * &smaller == *gcd)
            .slip([s, &inside], say!("xgcd-slip-outside", outside, v))
            .slip([s, &(outside - &inside)], say!("xgcd-slip-bracket"))
            .slip([t, s], say!("xgcd-slip-order", a = u))
    }

    /// Adds the lines that are still to be used, each solved for its remainder.
    fn with_supply(&self, rods: Picture, now: &Moment<Self>) -> Picture {
        let in_use = matches!(now.event, Event::Substitute(_));
        let places = (0..self.place + usize::from(in_use)).rev();
        let solved =
            now.engine.lines_above().zip(places).take(LISTED_LINES).map(|(line, place)| {
                let [u, v, r] = self.rods(&line, place);
                let marker = Text::symbols(if place == self.place { "▸ " } else { "  " });
                marker.toned(Tone::Focus) + formula!("{} = {}", r, next_entry(u, &line.quotient, v))
            });
        let mut lines: Vec<Text> = solved.collect();
        if lines.is_empty() || now.engine.combination().larger.bits() > LISTED_BITS {
            return rods;
        }
        lines.reverse();
        let supply = Picture::Board(Board { focus: (lines.len(), 0), lines });
        Picture::Beside(vec![
            rods.captioned(say!("xgcd-same-miss", gcd = self.gcd.toned(Tone::Good)), 5),
            supply.captioned(say!("xgcd-supply"), 2),
        ])
    }
}

impl Explain for BackwardLesson {
    type Engine = BackSubstitution;

    fn opening(&self, _: &BackSubstitution) -> Opening {
        let columns = division::sum_columns(["u", "q", "v", "r"]);
        self.identity.opening(say!("xgcd-idea-backward"), columns)
    }

    fn follow(&mut self, event: &Event, engine: &BackSubstitution) -> Beat {
        match event {
            Event::Divide(_) => self.place = self.lines,
            Event::Solve(_) => self.place -= 1,
            Event::Substitute(line) => {
                self.place -= 1;
                self.substitution = Some(Arc::new((line.clone(), engine.combination().clone())));
            }
            Event::Collect(_) => {}
            Event::Gcd { .. } => return Beat::Round,
        }
        self.lines += 1;
        if let Event::Substitute(_) = event { Beat::Step } else { Beat::Round }
    }

    fn step<'a>(&'a self, event: &'a Event) -> Step<'a> {
        match event {
            Event::Divide(line) => self.divide(line),
            Event::Solve(sum) => {
                let [(s, u), (t, v)] = self.terms(sum);
                Step::new(narrate!("xgcd-solve", u, v, gcd = self.gcd.toned(Tone::Good)))
                    .row(self.equation(combination(s, u, t, v)))
            }
            Event::Substitute(_) => self.substitute(),
            Event::Collect(sum) => self.collect(sum),
            Event::Gcd { gcd, s, t } => self.identity.ending(gcd, s, t),
        }
    }

    fn picture(&self, now: &Moment<Self>) -> Picture {
        match now.event {
            Event::Divide(line) => {
                let [u, v, r] = self.rods(line, self.place);
                strip::division(u, &line.quotient, v, r)
            }
            Event::Substitute(line) => {
                let Combination { s, t, .. } = &self.substitution().1;
                let [u, v, r] = self.rods(line, self.place);
                self.with_supply(multiples::lengthened((s, v), (t, r), &line.quotient, u), now)
            }
            Event::Solve(sum) | Event::Collect(sum) => {
                self.with_supply(multiples::picture(self.terms(sum), Tone::Good), now)
            }
            Event::Gcd { s, t, .. } => self.identity.picture(s, t, Tone::Good),
        }
    }

    fn answer(&self, now: &Moment<Self>) -> Answer {
        let Event::Gcd { gcd, s, t } = now.event else { unreachable!("the gcd comes last") };
        self.identity.answer(gcd, s, t)
    }

    fn reason(&self) -> Option<Reason> {
        why::reason(&self.identity)
    }

    fn variable(&self, name: &str, value: &Value) -> Written {
        Written::of(value).in_tone(match name {
            "s" | "t" => Tone::Focus,
            "g" => Tone::Good,
            _ => Tone::Plain,
        })
    }

    fn cost(&self) -> Option<Cost> {
        cost(self.lines)
    }
}
