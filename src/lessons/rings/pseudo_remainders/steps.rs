//! A sequence of pseudo-remainders, and what each method divides out of them.

use std::sync::Arc;

use super::picture::{self, Bulk};
use super::{questions, survey, why};
use crate::engine::pseudo_remainders::{
    CONTENT, CONTENTS, Event, Factors, KNOWN_FACTOR, MOST_DIGITS, MULTIPLIER, Method, NEXT_FACTORS,
    PseudoRemainders, REMAINDER, RETURN,
};
use crate::input::Over;
use crate::lessons::parts::gcd;
use crate::lessons::parts::rings::notation::{self, Notation};
use crate::lessons::parts::rings::{choice, scraps};
use crate::lessons::parts::squares::tone;
use crate::lessons::prelude::*;
use crate::math::rings::{Coefficient, Integral, Polynomial};
use crate::scene::brackets;
use crate::walkthrough::numbers::raised;

/// The rows that the chart takes below the board.
const CHART_ROWS: u16 = 8;

/// `given_up_at` is the length of a coefficient at which the work will stop, if it will.
pub fn start<C: Integral + Notation>(
    given: Vec<Polynomial<C>>,
    method: Method,
    given_up_at: Option<usize>,
) -> Walkthrough {
    let engine = survey::engine(&given, method);
    let factors = Arc::new(engine.factors().clone());
    let lesson = PseudoLesson {
        longest: given.iter().map(|it| Bulk::of(it).digits).max().expect("two polynomials"),
        given: given.into(),
        method,
        given_up_at,
        chain: Recent::default(),
        factors: [factors.clone(), factors],
        generation: 0,
        pairs_done: 0,
    };
    Walkthrough::new(lesson, engine)
}

#[derive(Clone)]
struct PseudoLesson<C> {
    given: Arc<[Polynomial<C>]>,
    method: Method,
    given_up_at: Option<usize>,
    /// Of the current pair, without the last remainder 0.
    chain: Recent<Bulk>,
    /// Before and after the latest division.
    factors: [Arc<Factors<C>>; 2],
    /// The place in the chain of the latest dividend.
    generation: usize,
    pairs_done: usize,
    longest: usize,
}

/// With its exponent even where that is 0 or 1, since it shows a rule.
fn power(base: Text, exponent: usize) -> Text {
    brackets::fitted("", base, "²") + raised(exponent)
}

/// `gcd(6, 6, 12) = 6`.
fn content_worked_out<C: Integral + Notation>(polynomial: &Polynomial<C>) -> Option<Calculation> {
    let present: Vec<&C> =
        polynomial.coefficients().iter().rev().filter(|it| !it.is_nought()).collect();
    let task = gcd::task(present.iter().map(|it| it.brief()));
    let line = formula!("{} = {}", task, polynomial.split_content().0.brief());
    (present.len() > 1).then(|| Calculation::states(line, say!("pseudo-remainders-scrap-content")))
}

impl<C: Integral + Notation> PseudoLesson<C> {
    fn split<'a>(
        &self,
        contents: &'a [C; 2],
        parts: &'a [Polynomial<C>; 2],
        common: &C,
    ) -> Step<'a> {
        let [first, second] = contents.each_ref().map(|it| it.brief().toned(Tone::Focus));
        let c = common.brief();
        let mut why = match self.method {
            Method::Primitive => say!("pseudo-remainders-go-on-primitive", c),
            _ => say!("pseudo-remainders-go-on-whole", c),
        };
        if parts[0].degree() < parts[1].degree() {
            why += Text::words(" ") + say!("pseudo-remainders-swapped");
        }
        Step::new(Narration { what: say!("pseudo-remainders-split", first, second), why })
            .row(Row::Note(formula!("c = {} = {}", gcd::task([first, second]), common.in_full())))
            .works_out(CONTENTS, move || {
                let whole = parts.iter().zip(contents).map(|(part, content)| part.scaled(content));
                Scrap::of(whole.filter_map(|it| content_worked_out(&it)))
            })
    }

    /// `−g · h^k`, with its values.
    fn known_factor(&self, gap: usize) -> Text {
        let Factors { g, h } = &*self.factors[0];
        formula!("−{} · {}", g.brief(), power(h.brief(), gap))
    }

    fn next_factors(&self, gap: usize) -> Scrap {
        let [before, after] = &self.factors;
        let above = formula!("{} · {}", before.h.brief(), power(after.g.negated().brief(), gap));
        let line =
            formula!("h = {} ÷ {} = {}", above, power(before.h.brief(), gap), after.h.brief());
        Scrap::of([Calculation::states(
            line,
            say!("pseudo-remainders-scrap-h", g = after.g.brief()),
        )])
    }

    fn divide<'a>(&'a self, event: &'a Event<C>) -> Step<'a> {
        let Event::PseudoDivide {
            dividend,
            divisor,
            multiplier,
            exponent,
            remainder,
            divided_out,
            reduced,
            digits,
            ..
        } = event
        else {
            unreachable!("a division")
        };
        let gap = exponent - 1;
        let m = formula!(
            "{} = {}",
            power(divisor.leading().brief(), *exponent),
            multiplier.brief().toned(Tone::Focus)
        );
        let d = divided_out.brief().toned(Tone::Focus);
        let known = formula!("{} = {}", self.known_factor(gap), d);
        let length = say!("ring-cost-digits", count = digits);
        let why = if reduced.is_nought() {
            say!("pseudo-remainders-exact")
        } else {
            match self.method {
                Method::Pseudo => say!("pseudo-remainders-pseudo", digits = length),
                Method::Primitive => say!("pseudo-remainders-primitive", d),
                Method::Subresultant if self.generation == 0 => {
                    say!("pseudo-remainders-subresultant-first", known)
                }
                Method::Subresultant => say!("pseudo-remainders-subresultant", known),
            }
        };
        let shown = reduced.tight().toned(tone(self.generation + 2));
        let cells = [shown, multiplier.tight().toned(Tone::Focus)];
        let is_reduced = self.method != Method::Pseudo && !reduced.is_nought();
        let step = Step::new(Narration {
            what: say!("pseudo-remainders-divide", m, gap, rounds = exponent),
            why,
        })
        .row(Row::Cells(cells.into_iter().chain(is_reduced.then(|| divided_out.tight())).collect()))
        .headline(if reduced.is_nought() { formula!("r = 0") } else { length })
        .works_out(MULTIPLIER, || {
            Scrap::of([Calculation::states(m, say!("polynomial-division-scrap-scale"))])
        })
        .works_out(REMAINDER, || {
            let scaled = dividend.scaled(multiplier);
            let line =
                formula!("{} · {} = {}", multiplier.brief(), dividend.brief(), scaled.brief());
            let inner = scraps::inner_division(&scaled, divisor, &choice::over(Over::Integers));
            Scrap::of([Calculation::states(line, say!("ring-scrap-each"))])
                .then(scraps::long_division(scaled, divisor.clone()))
                .opening(inner)
        })
        .asks(|| questions::division(dividend, divisor));
        match self.method {
            Method::Primitive if is_reduced => {
                step.works_out(CONTENT, || Scrap::of(content_worked_out(remainder)))
            }
            Method::Subresultant if is_reduced => step
                .works_out(KNOWN_FACTOR, || {
                    Scrap::of([Calculation::states(known, say!("pseudo-remainders-scrap-d"))])
                })
                .works_out(NEXT_FACTORS, move || self.next_factors(gap)),
            _ => step,
        }
    }

    fn end<'a>(&self, all @ [last, part, gcd]: [&'a Polynomial<C>; 3], common: &'a C) -> Step<'a> {
        let shown = gcd.brief().toned(Tone::Good);
        let narration = if gcd.is_nought() {
            narrate!("ring-end-zero")
        } else if self.pairs_done + 1 < self.given.len() {
            narrate!("pseudo-remainders-go-on", gcd = shown)
        } else {
            narrate!(
                "pseudo-remainders-end",
                gcd = shown,
                part = part.brief(),
                common = common.brief()
            )
        };
        Step::new(narration)
            .row(Row::Note(say!("ring-gcd-is", gcd = gcd.in_full().toned(Tone::Good))))
            .works_out(RETURN, || Scrap::of(content_worked_out(last)))
            .asks(move || questions::gcd(all, common))
    }

    fn shortfall(&self) -> Option<Refusal> {
        let digits = self.given_up_at?;
        Some(refuse!("pseudo-remainders-gave-up", digits, limit = MOST_DIGITS).circumstantial())
    }
}

impl<C: Integral + Notation> Explain for PseudoLesson<C> {
    type Engine = PseudoRemainders<C>;

    fn opening(&self, _: &Self::Engine) -> Opening {
        let mut leading = [0, 1].map(|place| self.given[place].leading_term());
        leading.sort_by_key(|term| std::cmp::Reverse(term.degree()));
        let [a, b] = leading;
        let narration = if !b.is_nought() && a.exact_quotient(&b).is_none() {
            let division = formula!("{} ÷ {}", a.brief(), b.brief()).toned(Tone::Bad);
            narrate!("pseudo-remainders-intro-fails", division)
        } else {
            narrate!("pseudo-remainders-intro")
        };
        let task = gcd::task(self.given.iter().map(Polynomial::tight));
        let next = if self.method == Method::Pseudo { formula!("r") } else { formula!("r ÷ d") };
        let mut columns = vec![Column::left(next), Column::right(formula!("m")).aside()];
        columns
            .extend((self.method != Method::Pseudo).then(|| Column::right(formula!("d")).aside()));
        let task = choice::with_ring(task, &choice::over(Over::Integers));
        Opening {
            shortfall: self.shortfall(),
            ..Opening::new(task, narration, picture::given(&self.given), columns)
        }
    }

    fn follow(&mut self, event: &Event<C>, engine: &Self::Engine) -> Beat {
        self.factors = [self.factors[1].clone(), engine.factors().clone().into()];
        match event {
            Event::Split { pair, .. } => {
                self.chain = Recent::default();
                pair.iter().for_each(|member| self.chain.push(Bulk::of(member)));
            }
            Event::PseudoDivide { reduced, digits, .. } => {
                self.generation = self.chain.count() - 2;
                self.longest = self.longest.max(*digits);
                if !reduced.is_nought() {
                    self.chain.push(Bulk::of(reduced));
                }
            }
            Event::Gcd { .. } => self.pairs_done += 1,
            Event::TooLong { .. } => {}
        }
        Beat::Round
    }

    fn step<'a>(&'a self, event: &'a Event<C>) -> Step<'a> {
        match event {
            Event::Split { contents, primitive_parts, common_content, .. } => {
                self.split(contents, primitive_parts, common_content)
            }
            Event::PseudoDivide { .. } => self.divide(event),
            Event::TooLong { digits } => {
                Step::new(narrate!("pseudo-remainders-too-long", digits, limit = MOST_DIGITS))
                    .row(Row::Note(say!("ring-cost-digits", count = digits).toned(Tone::Bad)))
            }
            Event::Gcd { last, primitive_part, common_content, gcd } => {
                self.end([last, primitive_part, gcd], common_content)
            }
        }
    }

    fn picture(&self, now: &Moment<Self>) -> Picture {
        let board = picture::board(now.event, &self.given, self.method, self.generation);
        match now.event {
            Event::Gcd { .. } | Event::TooLong { .. } => {
                picture::growth(&self.chain).above(board, 2)
            }
            _ => board.above(picture::growth(&self.chain), CHART_ROWS),
        }
    }

    fn answer(&self, now: &Moment<Self>) -> Answer {
        let answer = match now.event {
            Event::Gcd { gcd, .. } => gcd::answer(gcd.to_string()),
            _ => Answer::new("").with("gcd", &None::<String>),
        };
        let Self { given, method, .. } = self.clone();
        let mut answer = answer.with_later("sequence", move || survey::sequence(&given, method));
        answer.shortfall = self.shortfall();
        answer
    }

    fn reason(&self) -> Option<Reason> {
        why::reason(&self.given[..2])
    }

    fn variable(&self, _: &str, value: &Value) -> Written {
        let written =
            notation::variable::<Polynomial<C>>(value).or_else(|| notation::variable::<C>(value));
        written.unwrap_or_else(|| Written::of(value))
    }

    fn cost(&self) -> Option<Cost> {
        Some(Cost {
            amount: self.longest.into(),
            label: say!("ring-cost-digits", count = self.longest),
        })
    }
}
