//! A number unfolds into its continued fraction, one term a step.

use std::sync::Arc;

use num_traits::{One, Signed, ToPrimitive, Zero};

use super::notation::{self};
use super::stage::{Stage, approximate};
use super::tiling::Squares;
use super::{questions, why};
use crate::engine::continued_fraction::{
    ContinuedFraction, DENOMINATOR, Ending, Event, NUMERATOR, Number, TERM, TURN,
};
use crate::input;
use crate::lessons::parts::expansion::Expansion;
use crate::lessons::parts::nested::{self, name};
use crate::lessons::prelude::*;
use crate::math::real::Surd;
use crate::scene::brackets;
use crate::walkthrough::numbers::{decimal, rough, rounded};

/// Of more terms, a sentence leaves out the middle.
const LISTED: usize = 12;
/// The table goes on for so many rows after the period.
const ROWS_PAST_PERIOD: usize = 3;
/// The lengths in days that are taken for the solar year.
const YEAR: std::ops::Range<f64> = 365.242..365.2424;

pub fn start(typed: &input::Value, expansion: Expansion) -> Walkthrough {
    let engine = ContinuedFraction::new(expansion.start.clone());
    let given = engine.rest().expect("a number to expand");
    let shown = match (given, typed.decimals()) {
        (Number::Fraction([p, q]), Some(places)) => {
            decimal(&BigRational::new_raw(p.clone(), q.clone()), places)
        }
        (Number::Between(_), _) => typed.source().replace("pi", "π").text(),
        (exact, _) => notation::value(exact),
    };
    let lesson = CfLesson {
        is_year: approximate(given).to_f64().is_some_and(|x| YEAR.contains(&x)),
        squares: Squares::new(given),
        expansion: expansion.into(),
        shown: shown.into(),
        engine: engine.clone().into(),
        latest: None,
    };
    Walkthrough::new(lesson, engine)
}

#[derive(Clone)]
struct CfLesson {
    expansion: Arc<Expansion>,
    /// The number as it was read.
    shown: Arc<Text>,
    is_year: bool,
    /// As it stands after the latest term.
    engine: Arc<ContinuedFraction>,
    latest: Option<Arc<Stage>>,
    squares: Squares,
}

impl CfLesson {
    fn given(&self) -> &Number {
        self.expansion.start.rest().expect("a number to expand")
    }

    fn term_count(&self) -> usize {
        self.latest.as_ref().map_or(0, |stage| stage.index + 1)
    }

    fn term<'a>(&self, stage: &'a Stage) -> Step<'a> {
        let a = stage.shown_term();
        let what = match &stage.turned {
            Some(turned) => {
                // The brackets keep the rest together, since it is what is turned over.
                let rest = brackets::fitted("−", stage.rest(), "");
                let split = formula!("{} = {} + {}", notation::value(&stage.number), a, rest);
                let next = notation::value(turned).toned(Tone::Focus);
                say!("cf-term", split, next = formula!("{} = {}", name(stage.index + 1), next))
            }
            None => say!("cf-last-term", name = name(stage.index), a),
        };
        let sign = Text::symbols(if stage.turned.is_some() { "≈" } else { "=" });
        let recurrence = move |part: usize, value: &BigInt, purpose| {
            Scrap::of([Calculation::equals(stage.recurrences()[part].clone(), value, purpose)])
        };
        let step = Step::new(Narration { what, why: self.about_convergent(stage) })
            .row(stage.row())
            .headline(formula!("x {} {}", sign, stage.convergent.toned(Tone::Good)))
            .works_out(TERM, || stage.term_worked_out())
            .works_out(NUMERATOR, move || {
                recurrence(0, stage.convergent.numer(), say!("cf-scrap-p"))
            })
            .works_out(DENOMINATOR, move || {
                recurrence(1, stage.convergent.denom(), say!("cf-scrap-q"))
            })
            .asks(|| questions::of(stage));
        if stage.turned.is_none() {
            return step;
        }
        step.works_out(TURN, || {
            Scrap::of(stage.turning().into_iter().map(|(line, why)| Calculation::states(line, why)))
        })
    }

    fn about_convergent(&self, stage: &Stage) -> Text {
        let [p, q] = stage.recurrences();
        let convergent = formula!("{}/{} = {}", p, q, stage.convergent.toned(Tone::Good));
        let error = rough(&stage.error());
        if stage.turned.is_none() {
            say!("cf-why-last", convergent)
        } else if self.is_year {
            let years = stage.convergent.denom();
            let leaps = stage.convergent.numer() - &self.expansion.terms[0] * years;
            let drift = rounded(&stage.error().recip(), 0);
            say!(
                "cf-why-leap",
                leaps = leaps.toned(Tone::Good),
                years = years.toned(Tone::Good),
                drift
            )
        } else if stage.term.is_negative() {
            say!("cf-why-floor")
        } else if stage.index == 0 {
            say!("cf-why-first", convergent)
        } else if stage.is_too_large() {
            say!("cf-why-above", convergent, error)
        } else {
            say!("cf-why-below", convergent, error)
        }
    }

    fn end(&self) -> Step<'_> {
        let list = |terms: &[BigInt]| match terms {
            [.., last] if terms.len() > LISTED => {
                formula!("{}, …, {}", Text::join(&terms[..LISTED / 2], ", "), last)
            }
            _ => Text::join(terms, ", "),
        };
        let statement = formula!("x = {}", self.expansion.written(list).toned(Tone::Good));
        let settled = self.latest.as_ref().filter(|_| self.expansion.ending != Ending::Unsettled);
        let Some(last) = settled else {
            return Step::new(narrate!("cf-end-unsettled", statement)).headline(statement);
        };
        let convergent = last.convergent.toned(Tone::Good);
        let mut further = Vec::new();
        let narration = if let Some(period) = &self.expansion.period {
            let engine = self.engine.continued(ROWS_PAST_PERIOD).expect("a surd has a rest");
            further = Stage::all(engine, self.term_count());
            narrate!(
                "cf-end-periodic",
                statement,
                start = name(period.start),
                end = name(period.end)
            )
        } else if last.turned.is_some() {
            let check = Written::decimal(&last.convergent, 6).after(convergent);
            narrate!("cf-end-enough", statement, check, error = rough(&last.error()))
        } else if self.is_year {
            narrate!("cf-end-year", statement)
        } else {
            narrate!("cf-end-exact", statement)
        };
        further.iter().map(Stage::row).fold(Step::new(narration), Step::row).headline(statement)
    }

    fn nested(&self) -> Picture {
        let rest = self.engine.rest().map(notation::value);
        nested::picture(&self.expansion.terms[..self.term_count()], rest)
    }

    fn with_squares(&self, is_fresh: bool) -> Picture {
        let Some(squares) = self.squares.picture(is_fresh) else { return self.nested() };
        Picture::Beside([self.nested(), squares].map(|it| it.captioned(Text::default(), 1)).into())
    }

    /// The input as whole numbers.
    fn numbers(&self) -> Vec<BigInt> {
        match self.given() {
            Number::Fraction(pair) => pair.to_vec(),
            Number::Surd(surd) => match surd.parts() {
                [a, b, d, c] if a.is_zero() && b.is_positive() && c.is_one() => vec![b * b * d],
                _ => Vec::new(),
            },
            Number::Between(_) => Vec::new(),
        }
    }
}

impl Explain for CfLesson {
    type Engine = ContinuedFraction;

    fn opening(&self, engine: &ContinuedFraction) -> Opening {
        let x = notation::value(self.given()).toned(Tone::Focus);
        let what = if self.is_year {
            say!("cf-intro-year", days = *self.shown)
        } else if let Number::Fraction(_) = self.given() {
            say!("cf-intro-fraction", x)
        } else {
            say!("cf-intro-real", x)
        };
        let narration = Narration { what, why: say!("cf-idea") };
        let mut columns: Vec<_> =
            ["x", "a", "p", "q"].map(|it| Column::right(Text::symbols(it))).into();
        columns.push(Column::left(say!("cf-error")).aside());
        let row = |[p, q]: &[BigInt; 2]| {
            let empty = Text::default;
            Row::Cells(vec![empty(), empty(), p.toned(Tone::Faint), q.toned(Tone::Faint), empty()])
        };
        let task = formula!("x = {}", *self.shown);
        Opening {
            rows: engine.convergents().iter().map(row).collect(),
            numbers: self.numbers(),
            shortfall: self.expansion.shortfall(),
            ..Opening::new(task, narration, self.with_squares(false), columns)
        }
    }

    fn follow(&mut self, event: &Event, engine: &ContinuedFraction) -> Beat {
        if let Event::Term { term, .. } = event {
            let stage = Stage::between(&self.engine, term.clone(), engine, self.term_count());
            self.squares.cut(&stage);
            self.latest = Some(stage.into());
            self.engine = engine.clone().into();
        }
        Beat::Round
    }

    fn step<'a>(&'a self, event: &'a Event) -> Step<'a> {
        match (event, &self.latest) {
            (Event::Term { .. }, Some(stage)) => self.term(stage),
            _ => self.end(),
        }
    }

    fn picture(&self, now: &Moment<Self>) -> Picture {
        let stage = self.latest.as_ref().filter(|_| matches!(now.event, Event::Term { .. }));
        match stage {
            // Turning a surd over is the skill here, so it stands in the step itself.
            Some(stage) if matches!(stage.number, Number::Surd(_)) => {
                let turning = stage.turning().into_iter().map(|(line, _)| line);
                let scrap = Picture::statement([stage.estimate()].into_iter().chain(turning));
                Picture::Beside(vec![
                    scrap.captioned(say!("cf-rationalise"), 1),
                    self.nested().captioned(Text::default(), 1),
                ])
            }
            _ => self.with_squares(stage.is_some()),
        }
    }

    fn answer(&self, _: &Moment<Self>) -> Answer {
        self.expansion.answer()
    }

    fn reason(&self) -> Option<Reason> {
        why::reason(self.given())
    }

    fn variable(&self, name: &str, value: &Value) -> Written {
        let written = match (value, value.element::<Surd>()) {
            (_, Some(surd)) => Written::exact(notation::surd_text(surd)),
            (Value::Rounded(cut_off, _), _) => Written::exact(notation::unfinished(cut_off)),
            _ => Written::of(value),
        };
        written.in_tone(match name {
            "x" => Tone::Focus,
            "p" | "q" => Tone::Good,
            _ => Tone::Plain,
        })
    }
}
