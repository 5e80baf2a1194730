//! The steps of a long division: divide the leading terms, multiply back, subtract.

use std::sync::Arc;

use super::{questions, why};
use crate::engine::long_division::{Event, LongDivision, PRODUCT, SCALE, SUBTRACT, TERM};
use crate::input::{Over, RingChoice};
use crate::lessons::parts::division;
use crate::lessons::parts::rings::choice;
use crate::lessons::parts::rings::notation::{self, Notation, factor};
use crate::lessons::parts::rings::sheet::Sheet;
use crate::lessons::parts::squares::tone;
use crate::lessons::prelude::*;
use crate::math::rings::{Coefficient, Polynomial};
use crate::walkthrough::numbers::power;

/// With more terms, a product or a difference is not worked out term by term.
const MOST_TERMS: usize = 8;

/// Gives `None` unless there are a dividend and a divisor that is not zero.
pub fn start<C: Coefficient>(pair: &[Polynomial<C>], ring: RingChoice) -> Option<Walkthrough> {
    let [dividend, divisor] = pair else { return None };
    let mut engine = LongDivision::new(dividend.clone(), divisor.clone())?;
    if ring.over == Some(Over::Integers) {
        engine = engine.scaling_if_stuck();
    }
    let lesson = DivisionLesson {
        given: dividend.clone().into(),
        ring,
        multiplier: None,
        sheet: Sheet::new(dividend.clone(), divisor.clone(), [tone(0), tone(1), Tone::Good]).into(),
    };
    Some(Walkthrough::new(lesson, engine))
}

#[derive(Clone)]
struct DivisionLesson<C> {
    /// The dividend before any multiplier.
    given: Arc<Polynomial<C>>,
    ring: RingChoice,
    multiplier: Option<Arc<Polynomial<C>>>,
    sheet: Arc<Sheet<C>>,
}

fn row(left: Text, right: Text) -> Row {
    Row::equation([left, right], ["="])
}

fn divided<C: Coefficient>(above: &Polynomial<C>, below: &Polynomial<C>) -> Text {
    formula!("{} ÷ {}", above.brief(), below.brief().toned(tone(1)))
}

/// The single powers of a polynomial, the highest first, or none if they are many.
fn summands<C: Coefficient>(polynomial: &Polynomial<C>) -> Vec<Polynomial<C>> {
    let present =
        polynomial.coefficients().iter().enumerate().rev().filter(|(_, it)| !it.is_nought());
    if present.clone().count() > MOST_TERMS {
        return Vec::new();
    }
    present.map(|(power, it)| polynomial.monomial(it.clone(), power)).collect()
}

impl<C: Coefficient> DivisionLesson<C> {
    fn constant(&self, coefficient: &C) -> Text {
        self.given.monomial(coefficient.clone(), 0).brief()
    }

    /// Modulo a prime, `2 · 4 = 3` is written as the congruence that it is.
    fn equation(&self, left: Text, right: Text) -> Text {
        match &self.ring.modulus {
            Some(field) => formula!("{} ≡ {} (mod {})", left, right, field.modulus()),
            None => formula!("{} = {}", left, right),
        }
    }

    fn term<'a>(
        &'a self,
        leading: &'a Polynomial<C>,
        by: &'a Polynomial<C>,
        term: &'a Polynomial<C>,
    ) -> Step<'a> {
        let t = term.brief().toned(Tone::Focus);
        let division = divided(leading, by);
        let narration = match &self.ring.modulus {
            Some(field) => narrate!(
                "polynomial-division-term-modular",
                division,
                term = t,
                modulus = field.modulus(),
                product = formula!("{} · {}", term.brief(), by.brief()),
                leading = leading.brief()
            ),
            None => {
                narrate!("polynomial-division-term", division, term = t, leading = leading.brief())
            }
        };
        Step::new(narration)
            .row(row(division, t.clone()))
            .headline(formula!("t = {}", t))
            .works_out(TERM, move || self.term_worked_out([leading, by, term]))
    }

    fn term_worked_out(&self, terms: [&Polynomial<C>; 3]) -> Scrap {
        let [above, below, factor] = terms.map(|term| self.constant(term.leading()));
        let [high, low, power] = terms.map(|term| term.degree().expect("a term is not zero"));
        let mut coefficients = Calculation::states(
            formula!("{} ÷ {} = {}", above, below, factor),
            say!("polynomial-division-scrap-factor"),
        );
        if let Some(field) = &self.ring.modulus {
            let product = self.equation(formula!("{} · {}", factor, below), above.clone());
            coefficients = Calculation::states(
                product,
                say!("polynomial-division-scrap-factor-modular", above, below),
            );
            let task = formula!("{}⁻¹ mod {}", below, field.modulus());
            let args = [terms[1].leading().to_string(), field.modulus().to_string()];
            coefficients = coefficients.opening(Inner::new(task, "inverse", args));
        }
        let exponents = formula!("{} − {} = {}", high, low, power);
        Scrap::of([
            coefficients,
            Calculation::states(exponents, say!("polynomial-division-scrap-power")),
        ])
    }

    fn product<'a>(&'a self, term: &'a Polynomial<C>, product: &Polynomial<C>) -> Step<'a> {
        let divisor = &self.sheet.divisor;
        let t = term.brief().toned(Tone::Focus);
        let left = formula!("{} · {}", t, divisor.tight().toned(tone(1)));
        Step::new(narrate!("polynomial-division-product", left, product = product.brief()))
            .row(row(left, product.tight()))
            .headline(formula!("p = {}", product.tight()))
            .works_out(PRODUCT, move || {
                Scrap::of(summands(divisor).iter().map(|summand| {
                    let line = self.equation(
                        formula!("{} · {}", t, summand.brief()),
                        term.product(summand).brief(),
                    );
                    Calculation::states(line, say!("polynomial-division-scrap-multiply"))
                }))
            })
    }

    fn difference<'a>(&'a self, [rest, product, difference]: [&'a Polynomial<C>; 3]) -> Step<'a> {
        let degree = self.sheet.divisor.degree().expect("the divisor is not zero");
        let leading = rest.leading_term().brief();
        let narration = match difference.degree() {
            None => narrate!("polynomial-division-nothing-left"),
            Some(left) if left < degree => {
                narrate!(
                    "polynomial-division-last-difference",
                    leading,
                    difference = difference.brief(),
                    left,
                    degree
                )
            }
            Some(left) => narrate!(
                "polynomial-division-difference",
                leading,
                difference = difference.brief(),
                left,
                degree
            ),
        };
        Step::new(narration)
            .row(row(formula!("{} − {}", rest.tight(), product.tight()), difference.tight()))
            .headline(formula!("r = {}", difference.tight()))
            .works_out(SUBTRACT, move || {
                Scrap::of(summands(product).iter().map(|taken| {
                    let power = taken.degree().expect("a summand is not zero");
                    let [from, left] = [rest, difference]
                        .map(|it| it.monomial(it.coefficient(power).clone(), power));
                    let line = self
                        .equation(formula!("{} − {}", from.brief(), taken.brief()), left.brief());
                    Calculation::states(line, say!("polynomial-division-scrap-subtract"))
                }))
            })
    }

    fn scale(&self, multiplier: &C, rounds: usize, dividend: &Polynomial<C>) -> Step<'_> {
        let m = self.constant(multiplier).toned(Tone::Focus);
        let leading = self.constant(self.sheet.divisor.leading()).toned(tone(1));
        let raised = formula!("{} = {}", power(&leading, rounds as u64), m);
        Step::new(narrate!("polynomial-division-scale", multiplier = m, leading, steps = rounds))
            .row(row(formula!("{} · {}", m, self.given.tight()), dividend.tight().toned(tone(0))))
            .works_out(SCALE, || {
                Scrap::of([Calculation::states(raised, say!("polynomial-division-scrap-scale"))])
            })
    }

    fn end(&self, quotient: &Polynomial<C>, remainder: &Polynomial<C>) -> Step<'_> {
        let q = quotient.brief().toned(Tone::Focus);
        let r = remainder.brief().toned(Tone::Good);
        let a = self.given.brief().toned(tone(0));
        let left = self
            .multiplier
            .iter()
            .fold(a, |a, multiplier| formula!("{} · {}", multiplier.brief(), a));
        let b = self.sheet.divisor.brief().toned(tone(1));
        let check = self.equation(left, formula!("{} · {} + {}", q, b, factor(r.clone())));
        let narration = if self.multiplier.is_some() {
            narrate!("polynomial-division-end-pseudo", q, r, check)
        } else if remainder.is_nought() {
            narrate!("polynomial-division-end-exact", q, check)
        } else if quotient.is_nought() {
            narrate!("polynomial-division-end-small", r)
        } else {
            narrate!("polynomial-division-end", q, r, check)
        };
        let answer = say!(
            "divide-answer",
            q = quotient.in_full().toned(Tone::Focus),
            r = remainder.in_full().toned(Tone::Good)
        );
        Step::new(narration)
            .row(Row::Note(answer))
            .headline(formula!("q = {}", quotient.tight().toned(Tone::Focus)))
    }
}

impl<C: Coefficient> Explain for DivisionLesson<C> {
    type Engine = LongDivision<C>;

    fn opening(&self, _: &LongDivision<C>) -> Opening {
        let divisor = &self.sheet.divisor;
        let task = formula!("{} ÷ {}", self.given.ample(), divisor.ample());
        let a = self.given.brief().toned(tone(0));
        let mut narration =
            narrate!("polynomial-division-intro", a, b = divisor.brief().toned(tone(1)));
        if let Some(field) = &self.ring.modulus {
            narration.why = say!("polynomial-division-intro-modular", modulus = field.modulus());
        }
        let columns = vec![Column::right(""), Column::sign(), Column::left("")];
        Opening::new(choice::with_ring(task, &self.ring), narration, self.sheet.picture(), columns)
    }

    fn follow(&mut self, event: &Event<C>, _: &LongDivision<C>) -> Beat {
        Arc::make_mut(&mut self.sheet).write(event);
        match event {
            Event::Scale { multiplier, .. } => {
                self.multiplier = Some(self.given.monomial(multiplier.clone(), 0).into());
                Beat::Round
            }
            Event::Term { .. } | Event::Product { .. } => Beat::Step,
            Event::Stuck { .. } => Beat::Halt,
            Event::Difference { .. } | Event::Divide { .. } => Beat::Round,
        }
    }

    fn step<'a>(&'a self, event: &'a Event<C>) -> Step<'a> {
        let step = match event {
            Event::Term { leading, divisor_leading, term } => {
                self.term(leading, divisor_leading, term)
            }
            Event::Product { term, product } => self.product(term, product),
            Event::Difference { rest, product, difference } => {
                self.difference([rest, product, difference])
            }
            Event::Stuck { leading, divisor_leading } => {
                let division = divided(leading, divisor_leading);
                return Step::new(narrate!(
                    "polynomial-division-stuck",
                    division = division.toned(Tone::Bad)
                ))
                .row(row(division, formula!("✗").toned(Tone::Bad)));
            }
            Event::Scale { multiplier, exponent, dividend } => {
                return self.scale(multiplier, *exponent, dividend);
            }
            Event::Divide { quotient, remainder, .. } => return self.end(quotient, remainder),
        };
        step.asks(|| questions::of(event, &self.sheet.divisor, &self.ring))
    }

    fn picture(&self, _: &Moment<Self>) -> Picture {
        self.sheet.picture()
    }

    fn answer(&self, now: &Moment<Self>) -> Answer {
        let Event::Divide { quotient, remainder, .. } = now.event else {
            unreachable!("the result is last")
        };
        let mut answer = division::answer(quotient.to_string(), remainder.to_string());
        let multiplier = self.multiplier.as_ref().map(ToString::to_string);
        if let Some(multiplier) = &multiplier {
            answer.plain = say!("polynomial-division-answer", answer = answer.plain, multiplier);
        }
        match self.ring.over {
            Some(Over::Integers) => {
                answer.with("multiplier", &multiplier.unwrap_or_else(|| "1".into()))
            }
            _ => answer,
        }
    }

    fn reason(&self) -> Option<Reason> {
        why::reason(&self.given, &self.sheet.divisor)
    }

    fn variable(&self, name: &str, value: &Value) -> Written {
        let written =
            notation::variable::<Polynomial<C>>(value).unwrap_or_else(|| Written::of(value));
        written.in_tone(if matches!(name, "t" | "q") { Tone::Focus } else { Tone::Plain })
    }
}
