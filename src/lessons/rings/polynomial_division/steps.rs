//! The steps of a long division: divide the leading terms, multiply back, subtract.

use super::Sheet;
use crate::engine::long_division::{Event, LongDivision};
use crate::input::{Over, RingChoice};
use crate::lessons::parts::division;
use crate::lessons::parts::squares::tone;
use crate::lessons::prelude::*;
use crate::lessons::rings::notation::{Notation, factor};
use crate::lessons::rings::questions::reply;
use crate::lessons::rings::{choice, questions};
use crate::math::rings::{Coefficient, Polynomial};

#[derive(Clone)]
pub struct Writing<C> {
    engine: LongDivision<C>,
    /// The dividend before any multiplier.
    given: Polynomial<C>,
    choice: RingChoice,
    multiplier: Option<Polynomial<C>>,
    sheet: Sheet<C>,
    events: Recent<Event<C>>,
}

impl<C: Coefficient> Writing<C> {
    /// Gives `None` unless there are a dividend and a divisor that is not zero.
    pub fn start(pair: &[Polynomial<C>], choice: RingChoice) -> Option<Walkthrough> {
        let [dividend, divisor] = pair else { return None };
        Some(Walkthrough::flat(Self {
            engine: LongDivision::new(dividend.clone(), divisor.clone())?,
            given: dividend.clone(),
            choice,
            multiplier: None,
            sheet: Sheet::new(dividend.clone(), divisor.clone(), [tone(0), tone(1), Tone::Good]),
            events: Recent::default(),
        }))
    }

    fn divisor(&self) -> Text {
        self.sheet.divisor.brief().toned(tone(1))
    }

    /// `a = q · b + r`, with the multiplier of a pseudo-division in front.
    fn equation(&self, remainder: &Polynomial<C>, typeset: fn(&Polynomial<C>) -> Text) -> Text {
        let a = typeset(&self.given).toned(tone(0));
        let left = match &self.multiplier {
            Some(multiplier) => formula!("{} · {}", factor(typeset(multiplier)), factor(a)),
            None => a,
        };
        let [q, b, r] = [
            (&self.sheet.quotient, Tone::Focus),
            (&self.sheet.divisor, tone(1)),
            (remainder, Tone::Good),
        ]
        .map(|(polynomial, tone)| factor(typeset(polynomial).toned(tone)));
        formula!("{} = {} · {} + {}", left, q, b, r)
    }
}

fn divided<C: Coefficient>(above: &Polynomial<C>, below: &Polynomial<C>) -> Text {
    formula!("{} ÷ {}", factor(above.brief()), factor(below.brief().toned(tone(1))))
}

impl<C: Coefficient> Fold for Writing<C> {
    type Event = Event<C>;

    fn advance(&mut self) -> Option<Event<C>> {
        let event = self.engine.next()?;
        match &event {
            Event::Stuck { .. } => {
                self.engine = LongDivision::pseudo(self.given.clone(), self.sheet.divisor.clone())?
            }
            Event::Scale { multiplier, .. } => {
                self.multiplier = Some(self.given.monomial(multiplier.clone(), 0))
            }
            _ => {}
        }
        self.sheet.write(&event);
        self.events.push(event.clone());
        Some(event)
    }
}

impl<C: Coefficient> Describe for Writing<C> {
    fn task(&self) -> Text {
        let [a, b] = [&self.given, &self.sheet.divisor].map(|each| factor(each.ample()));
        choice::with_ring(formula!("{} ÷ {}", a, b), &self.choice)
    }

    fn narration(&self) -> Narration {
        let b = self.divisor();
        let degree = self.sheet.divisor.degree().unwrap_or(0);
        let Some(event) = self.events.last() else {
            return narrate!(
                "polynomial-division-intro",
                a = self.given.brief().toned(tone(0)),
                b = b
            );
        };
        match event {
            Event::Term { leading, divisor_leading, term } => {
                let modulus = self.choice.modulus.as_ref().map(|field| field.modulus());
                narrate!(
                    if modulus.is_some() {
                        "polynomial-division-term-modular"
                    } else {
                        "polynomial-division-term"
                    },
                    division = divided(leading, divisor_leading),
                    term = term.brief().toned(Tone::Focus),
                    leading = leading.brief(),
                    product =
                        formula!("{} · {}", factor(term.brief()), factor(divisor_leading.brief())),
                    modulus = modulus.map(ToText::text).unwrap_or_default()
                )
            }
            Event::Product { term, product } => narrate!(
                "polynomial-division-product",
                term = factor(term.brief().toned(Tone::Focus)),
                b = factor(b),
                product = product.brief()
            ),
            Event::Difference { rest, difference, .. } => narrate!(
                match difference.degree() {
                    None => "polynomial-division-nothing-left",
                    Some(left) if left < degree => "polynomial-division-last-difference",
                    Some(_) => "polynomial-division-difference",
                },
                leading = rest.leading_term().brief(),
                difference = difference.brief(),
                left = difference.degree().unwrap_or(0),
                degree = degree
            ),
            Event::Stuck { leading, divisor_leading } => narrate!(
                "polynomial-division-stuck",
                division = divided(leading, divisor_leading).toned(Tone::Bad)
            ),
            Event::Scale { multiplier, exponent, .. } => narrate!(
                "polynomial-division-scale",
                multiplier = self.given.monomial(multiplier.clone(), 0).brief().toned(Tone::Focus),
                leading = self
                    .given
                    .monomial(self.sheet.divisor.leading().clone(), 0)
                    .brief()
                    .toned(tone(1)),
                steps = exponent
            ),
            Event::Divide { quotient, remainder, .. } => narrate!(
                match self.multiplier {
                    Some(_) => "polynomial-division-end-pseudo",
                    None if remainder.is_nought() => "polynomial-division-end-exact",
                    None if quotient.is_nought() => "polynomial-division-end-small",
                    None => "polynomial-division-end",
                },
                q = quotient.brief().toned(Tone::Focus),
                r = remainder.brief().toned(Tone::Good),
                check = self.equation(remainder, Polynomial::brief)
            ),
        }
    }

    fn picture(&self) -> Picture {
        self.sheet.picture()
    }

    fn code(&self) -> Code {
        let line = self.events.last().map_or(0, |event| match event {
            Event::Scale { .. } => 0,
            Event::Term { .. } | Event::Stuck { .. } => 2,
            Event::Product { .. } => 3,
            Event::Difference { .. } => 4,
            Event::Divide { .. } => 5,
        });
        let key = if self.multiplier.is_some() {
            "polynomial-division-code-pseudo"
        } else {
            "polynomial-division-code"
        };
        Code { changed: self.multiplier.iter().map(|_| 0).collect(), ..Code::new(say!(key), line) }
    }

    fn columns(&self) -> Vec<Column> {
        vec![Column::right(""), Column::sign(), Column::left("")]
    }

    fn row_count(&self) -> usize {
        self.events.count()
    }

    fn row(&self, index: usize) -> Option<Row> {
        let product = |left: Text, right: Text| formula!("{} · {}", factor(left), factor(right));
        let (left, right) = match self.events.get(index)? {
            Event::Term { leading, divisor_leading, term } => {
                (divided(leading, divisor_leading), term.tight().toned(Tone::Focus))
            }
            Event::Stuck { leading, divisor_leading } => {
                (divided(leading, divisor_leading), formula!("✗").toned(Tone::Bad))
            }
            Event::Scale { multiplier, dividend, .. } => {
                let multiplier = self.given.monomial(multiplier.clone(), 0);
                (product(multiplier.tight(), self.given.tight()), dividend.tight().toned(tone(0)))
            }
            Event::Product { term, product: result } => (
                product(term.tight().toned(Tone::Focus), self.sheet.divisor.tight().toned(tone(1))),
                result.tight(),
            ),
            Event::Difference { rest, product, difference } => {
                (formula!("{} − {}", rest.tight(), factor(product.tight())), difference.tight())
            }
            Event::Divide { quotient, remainder, .. } => {
                let q = quotient.in_full().toned(Tone::Focus);
                let r = remainder.in_full().toned(Tone::Good);
                return Some(Row::Note(say!("divide-answer", q = q, r = r)));
            }
        };
        Some(Row::equation([left, right], ["="]))
    }

    fn answer(&self) -> Answer {
        let remainder = match self.events.last() {
            Some(Event::Divide { remainder, .. }) => remainder,
            _ => &self.given,
        };
        let mut answer = division::answer(self.sheet.quotient.to_string(), remainder.to_string());
        let multiplier = self.multiplier.as_ref().map(ToString::to_string);
        if let Some(multiplier) = &multiplier {
            answer.plain =
                say!("polynomial-division-answer", answer = answer.plain, multiplier = multiplier);
        }
        match self.choice.over {
            Some(Over::Integers) => {
                answer.with("multiplier", &multiplier.unwrap_or_else(|| "1".into()))
            }
            _ => answer,
        }
    }

    fn headline(&self) -> Option<Text> {
        Some(match self.events.last()? {
            Event::Term { term, .. } => formula!("t = {}", term.tight().toned(Tone::Focus)),
            Event::Product { product, .. } => formula!("p = {}", product.tight()),
            Event::Difference { difference, .. } => formula!("r = {}", difference.tight()),
            Event::Divide { quotient, .. } => {
                formula!("q = {}", quotient.tight().toned(Tone::Focus))
            }
            Event::Stuck { .. } | Event::Scale { .. } => return None,
        })
    }

    fn beat(&self) -> Beat {
        match self.events.last() {
            Some(Event::Term { .. } | Event::Product { .. }) => Beat::Step,
            Some(Event::Stuck { .. }) => Beat::Halt,
            _ => Beat::Round,
        }
    }

    fn question(&self) -> Option<Question> {
        let ask = |wording, left: Text, right: &Polynomial<C>| {
            questions::polynomial(
                (wording, formula!("{} = {}", left, blank())),
                right,
                self.choice.clone(),
            )
        };
        let divisor = &self.sheet.divisor;
        Some(match self.events.last()? {
            Event::Term { leading, divisor_leading, term } => {
                let wording = ask!(
                    "polynomial-division-ask-term",
                    leading = leading.brief(),
                    by = divisor_leading.brief()
                );
                ask(wording, formula!("t"), term)
                    .written_slip(reply([&term.negated()]), say!("polynomial-division-slip-sign"))
                    .written_slip(
                        reply([leading]),
                        say!("polynomial-division-slip-undivided", by = divisor_leading.brief()),
                    )
            }
            Event::Product { term, product } => {
                let left = formula!("{} · {}", factor(term.brief()), factor(divisor.brief()));
                ask(
                    ask!(
                        "polynomial-division-ask-product",
                        term = term.brief(),
                        b = divisor.brief()
                    ),
                    left,
                    product,
                )
                .written_slip(
                    reply([&product.leading_term()]),
                    say!("polynomial-division-slip-first-only"),
                )
            }
            Event::Difference { rest, product, difference } => {
                let left = formula!("{} − {}", rest.brief(), factor(product.brief()));
                let tail = product.difference(&product.leading_term());
                ask(
                    ask!("polynomial-division-ask-difference", negated = product.negated().brief()),
                    left,
                    difference,
                )
                .written_slip(
                    reply([&difference.sum(&tail).sum(&tail)]),
                    say!("polynomial-division-slip-bracket"),
                )
                .written_slip(reply([&rest.sum(product)]), say!("polynomial-division-slip-added"))
            }
            _ => return None,
        })
    }
}
