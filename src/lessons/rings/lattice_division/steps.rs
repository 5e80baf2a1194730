//! The exact ratio, its rounding, and the remainder.

use std::sync::Arc;

use super::why;
use crate::engine::nearest_point::{Event, NORM, RATIO, REMAINDER, ROUND, Ratio, Rounding};
use crate::lessons::parts::division;
use crate::lessons::parts::rings::member::Divided;
use crate::lessons::parts::rings::member::questions::{self, reply};
use crate::lessons::parts::rings::member::rounding::Rounded;
use crate::lessons::parts::rings::notation::{self, factor};
use crate::lessons::prelude::*;

/// Gives `None` if the divisor is zero.
pub fn start<R: Rounded>(pair: Vec<R>) -> Option<Walkthrough> {
    let [a, b] = pair.try_into().ok()?;
    let engine = Rounding::new(a.clone(), b.clone())?;
    Some(Walkthrough::new(RoundingLesson { division: Divided::new(a, b)?.into() }, engine))
}

#[derive(Clone)]
struct RoundingLesson<R> {
    division: Arc<Divided<R>>,
}

impl<R: Rounded> RoundingLesson<R> {
    fn ratio<'a>(&'a self, numerator: &'a R, norm: &BigInt) -> Step<'a> {
        let division = &*self.division;
        let [a, _, b, _] = division.values(R::tight);
        let conjugate = division.divisor.conjugate().tight();
        let [above, below] = [a, b].map(|it| formula!("{} · {}", it, conjugate));
        Step::new(narrate!(
            "lattice-division-ratio",
            conjugate,
            norm,
            ratio = division.both_ratios()
        ))
        .row(Row::Note(formula!("{} = {}", below, norm)))
        .row(Row::Note(formula!("{} = {}", above, numerator.tight())))
        .row(Row::Note(formula!("z = {}", division.both_ratios())))
        .works_out(NORM, || division.norm_worked_out())
        .works_out(RATIO, || division.ratio_worked_out())
        .asks(move || {
            let wording = ask!("lattice-division-ask-product", conjugate, rule = R::product_rule());
            let line = formula!("{} = {}", above, blank());
            let unturned = division.dividend.times(&division.divisor);
            questions::members(wording, line, [numerator], numerator.choice())
                .written_slip(reply([&unturned]), say!("lattice-division-slip-conjugate"))
        })
    }

    fn round(&self) -> Step<'_> {
        let division = &*self.division;
        let q = division.quotient.tight().toned(Tone::Focus);
        let what = match division.is_tie() {
            true => say!("lattice-division-tie", q),
            false => say!("lattice-division-round", q),
        };
        let rows = division.trials().into_iter().chain([formula!("q = {}", q)]).map(Row::Note);
        rows.fold(Step::new(Narration { what, why: R::rounding_rule() }), Step::row)
            .works_out(ROUND, || division.rounding_worked_out())
            .asks(|| questions::division(division))
    }

    fn end(&self) -> Step<'_> {
        let division = &*self.division;
        let [a, q, b, r] = division.values(R::tight);
        let [before, after] = division.sizes();
        let multiple = division.multiple().tight().toned(Tone::Focus);
        let narration = match division.remainder.vanishes() {
            true => narrate!("lattice-division-exact", q, equation = division.equation()),
            false => narrate!("lattice-division-end", q, r, multiple, before, after),
        };
        Step::new(narration)
            .row(Row::Note(formula!("{} · {} = {}", q, b, multiple)))
            .row(Row::Note(formula!("r = {} − {} = {}", a, multiple, r)))
            .headline(division.headline())
            .works_out(REMAINDER, || division.remainder_worked_out())
    }
}

impl<R: Rounded> Explain for RoundingLesson<R> {
    type Engine = Rounding<R>;

    fn opening(&self, _: &Rounding<R>) -> Opening {
        let Divided { dividend, divisor, .. } = &*self.division;
        let [a, _, b, _] = self.division.values(R::brief);
        let narration =
            Narration { what: say!("lattice-division-intro", a, b), why: R::definition() };
        let task = formula!("{} ÷ {}", dividend.brief(), factor(divisor.brief()));
        Opening::new(task, narration, R::draw_pair(dividend, divisor), vec![Column::left("")])
    }

    fn step<'a>(&'a self, event: &'a Event<R>) -> Step<'a> {
        match event {
            Event::Ratio { numerator, denominator } => self.ratio(numerator, denominator),
            Event::Round { .. } => self.round(),
            Event::Divide { .. } => self.end(),
        }
    }

    fn picture(&self, now: &Moment<Self>) -> Picture {
        match now.event {
            Event::Ratio { .. } => R::draw_ratio(&self.division, false),
            Event::Round { .. } => R::draw_ratio(&self.division, true),
            Event::Divide { .. } => R::draw_division(&self.division),
        }
    }

    fn answer(&self, _: &Moment<Self>) -> Answer {
        division::answer(self.division.quotient.to_string(), self.division.remainder.to_string())
    }

    fn reason(&self) -> Option<Reason> {
        why::reason(&self.division)
    }

    fn variable(&self, _: &str, value: &Value) -> Written {
        let ratio = value.element::<Ratio<R>>().map(|_| self.division.decimal_ratio());
        ratio.or_else(|| notation::variable::<R>(value)).unwrap_or_else(|| Written::of(value))
    }
}
