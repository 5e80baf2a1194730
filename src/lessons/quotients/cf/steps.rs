//! A number unfolds into its continued fraction, one term a step.

use std::sync::Arc;

use num_traits::{One, Signed, ToPrimitive, Zero};

use super::stage::{self, Stage, name, term_text};
use super::{Expansion, nested};
use crate::engine::continued_fraction::{ContinuedFraction, Ending, Event, Number};
use crate::input::Value;
use crate::lessons::parts::squares;
use crate::lessons::parts::squares::Cut;
use crate::lessons::prelude::*;
use crate::scene::picture::Tiling;
use crate::walkthrough::numbers::{decimal, rough, rounded};

/// Of more terms, a sentence leaves out the middle.
const LISTED: usize = 12;
/// The lengths in days that are taken for the solar year.
const YEAR: std::ops::Range<f64> = 365.242..365.2424;

#[derive(Clone)]
pub struct Unfolding {
    engine: ContinuedFraction,
    expansion: Arc<Expansion>,
    typed: Arc<str>,
    /// The places of a number that was typed as a decimal.
    places: Option<u32>,
    stages: Recent<Stage>,
    cuts: Recent<Cut<BigRational>>,
    ended: bool,
}

impl Unfolding {
    pub fn new(value: &Value, expansion: Expansion) -> Self {
        Self {
            engine: ContinuedFraction::new(expansion.start.clone()),
            expansion: Arc::new(expansion),
            typed: value.source().into(),
            places: value.decimals(),
            stages: Recent::default(),
            cuts: Recent::default(),
            ended: false,
        }
    }

    fn given(&self) -> Option<&Number> {
        self.expansion.start.rest()
    }

    fn is_year(&self) -> bool {
        self.given().and_then(|x| stage::approximate(x).to_f64()).is_some_and(|x| YEAR.contains(&x))
    }

    /// The rectangle from which the next term cuts its squares.
    fn rectangle(&self) -> Option<[BigRational; 2]> {
        let left = |cut: &Cut<BigRational>| [cut.side.clone(), cut.leftover.clone()];
        self.cuts.last().map(left).or_else(|| self.given().map(stage::sides))
    }

    fn tiling(&self) -> Option<Tiling> {
        let mut tiling = squares::tiling(&self.cuts, 0, |run| {
            run.fresh = if self.ended { 0.0 } else { run.count }
        });
        let uncut;
        let mut latest_first: Vec<_> = self.cuts.iter().rev().map(|(_, cut)| cut).collect();
        if tiling.runs.is_empty() {
            let [a, b] = self.rectangle().filter(|sides| sides.iter().all(Signed::is_positive))?;
            uncut = Cut {
                generation: self.cuts.count() + 1 + usize::from(b > a),
                ..Cut::none_yet(&a, &b)
            };
            (tiling.runs, latest_first) = (vec![uncut.run()], vec![&uncut]);
        }
        for (run, cut) in tiling.runs.iter_mut().rev().zip(latest_first) {
            let labels = [&mut run.length, &mut run.side, &mut run.leftover_label];
            for (label, side) in labels.into_iter().zip([&cut.length, &cut.side, &cut.leftover]) {
                *label = stage::side_text(side).toned(label.tone());
            }
        }
        Some(tiling)
    }

    fn statement(&self) -> Text {
        let list = |terms: &[BigInt]| match terms {
            [.., last] if terms.len() > LISTED => {
                formula!("{}, …, {}", Text::join(&terms[..LISTED / 2], ", "), last)
            }
            _ => Text::join(terms, ", "),
        };
        formula!("x = {}", self.expansion.written(list).toned(Tone::Good))
    }

    fn introduction(&self) -> Narration {
        let key = if self.is_year() {
            "cf-intro-year"
        } else {
            match self.given() {
                Some(Number::Fraction(_)) => "cf-intro-fraction",
                Some(Number::Surd(_)) => "cf-intro-surd",
                _ => "cf-intro-real",
            }
        };
        let x = self.given().map(stage::value).unwrap_or_default();
        narrate!(key, x = x.toned(Tone::Focus), days = self.shown())
    }

    fn tell(&self, stage: &Stage) -> Narration {
        let x = stage::value(&stage.number);
        let a = term_text(&stage.term, stage.index);
        let convergent = stage.convergent.toned(Tone::Good);
        let Some(turned) = &stage.turned else {
            return narrate!(
                "cf-last-term",
                name = name(stage.index),
                a = a,
                convergent = convergent
            );
        };
        let next = stage::value(turned).toned(Tone::Focus);
        let what = say!("cf-term", x = x, a = a, next = next);
        if self.is_year() {
            return Narration { what, why: leap_rule(stage, &self.expansion.terms[0]) };
        }
        let why = if stage.term.is_negative() {
            "cf-why-floor"
        } else if turned.scaled(0) >= BigInt::from(10) {
            "cf-why-close"
        } else {
            match stage.is_too_large() {
                true => "cf-why-above",
                false => "cf-why-below",
            }
        };
        Narration { what, why: say!(why, convergent = convergent, error = rough(&stage.error())) }
    }

    fn conclusion(&self) -> Narration {
        let statement = self.statement();
        let Some(last) = self.stages.last().filter(|_| self.expansion.ending != Ending::Unsettled)
        else {
            return narrate!("cf-end-unsettled", statement = statement);
        };
        let (key, start, end) = match self.expansion.period.clone() {
            Some(period) => ("cf-end-periodic", period.start, period.end),
            None if last.turned.is_some() => ("cf-end-enough", 0, 0),
            None if self.is_year() => ("cf-end-year", 0, 0),
            None => ("cf-end-exact", 0, 0),
        };
        narrate!(
            key,
            statement = statement,
            start = name(start),
            end = name(end),
            convergent = last.convergent.toned(Tone::Good),
            decimal = decimal(&last.convergent, 6),
            error = rough(&last.error()),
        )
    }

    /// The number as it was read.
    fn shown(&self) -> Text {
        match (self.given(), self.places) {
            (Some(Number::Fraction([p, q])), Some(places)) => {
                decimal(&BigRational::new_raw(p.clone(), q.clone()), places)
            }
            (Some(Number::Between(_)) | None, _) => self.typed.replace("pi", "π").text(),
            (Some(exact), _) => stage::value(exact),
        }
    }
}

/// A convergent of the year's length, read as a calendar.
fn leap_rule(stage: &Stage, whole_days: &BigInt) -> Text {
    let years = stage.convergent.denom();
    let leaps = stage.convergent.numer() - whole_days * years;
    let drift = rounded(&stage.error().recip(), 0);
    say!(
        "cf-why-leap",
        leaps = leaps.toned(Tone::Good),
        years = years.toned(Tone::Good),
        drift = drift
    )
}

impl Fold for Unfolding {
    type Event = Event;

    fn advance(&mut self) -> Option<Event> {
        let number = self.engine.rest().cloned();
        let earlier = self.engine.convergents().clone();
        let event = self.engine.next()?;
        match (event.clone(), number, self.rectangle()) {
            (Event::Term { term, numerator, denominator }, Some(number), Some(rectangle)) => {
                let index = self.stages.count();
                let turned = self.engine.rest().cloned();
                let convergent = BigRational::new_raw(numerator, denominator);
                let stage = Stage { index, number, term, turned, earlier, convergent };
                self.cuts.push(stage.cut(rectangle));
                self.stages.push(stage);
            }
            _ => self.ended = true,
        }
        Some(event)
    }
}

impl Describe for Unfolding {
    fn task(&self) -> Text {
        formula!("x = {}", self.shown())
    }

    fn narration(&self) -> Narration {
        if self.ended {
            self.conclusion()
        } else {
            match self.stages.last() {
                Some(stage) => self.tell(stage),
                None => self.introduction(),
            }
        }
    }

    fn picture(&self) -> Picture {
        let rest = self.engine.rest().map(stage::value);
        let nested = nested::picture(&self.expansion.terms[..self.stages.count()], rest);
        match self.tiling() {
            Some(tiling) => Picture::Beside(
                [nested, Picture::Tiling(tiling)]
                    .map(|part| part.captioned(Text::default(), 1))
                    .into(),
            ),
            None => nested,
        }
    }

    fn code(&self) -> Code {
        let line = |stage: &Stage| if stage.turned.is_none() { 4 } else { 1 };
        Code::new(say!("cf-code"), self.stages.last().filter(|_| !self.ended).map(line))
    }

    fn columns(&self) -> Vec<Column> {
        let [x, a, convergent] =
            ["x", "a", "p/q"].map(|header| Column::right(Text::symbols(header)));
        vec![x, a, convergent, Column::left(say!("cf-error"))]
    }

    fn row_count(&self) -> usize {
        self.stages.count()
    }

    fn row(&self, index: usize) -> Option<Row> {
        Some(self.stages.get(index)?.row())
    }

    fn answer(&self) -> Answer {
        self.expansion.answer()
    }

    fn question(&self) -> Option<Question> {
        self.stages.last().filter(|_| !self.ended)?.question()
    }

    fn headline(&self) -> Option<Text> {
        let near = |stage: &Stage| {
            let sign = if stage.turned.is_some() { "≈" } else { "=" };
            formula!("x {} {}", Text::symbols(sign), stage.convergent.toned(Tone::Good))
        };
        if self.ended { Some(self.statement()) } else { self.stages.last().map(near) }
    }

    fn shortfall(&self) -> Option<Refusal> {
        self.expansion.shortfall()
    }

    fn numbers(&self) -> Vec<BigInt> {
        match self.given() {
            Some(Number::Fraction(pair)) => pair.to_vec(),
            Some(Number::Surd(surd)) => match surd.parts() {
                [a, b, d, c] if a.is_zero() && b.is_positive() && c.is_one() => vec![b * b * d],
                _ => Vec::new(),
            },
            _ => Vec::new(),
        }
    }
}
