//! All the terms of a continued fraction that are asked for, found beforehand within the limits.

use std::ops::Range;

use super::lengths::written_fast;
use super::lists::limit_total_length;
use crate::engine::continued_fraction::{Ending, Number, Terms};
use crate::input::{self, ErrorKind, Line, Value};
use crate::lessons::prelude::*;
use crate::math::real::{self, Real};
use crate::math::{Budget, big};
use crate::walkthrough::Purpose;

const MOST_TERMS: u64 = 100_000;
/// For a number that is known by its digits alone.
const USUAL_TERMS: usize = 12;
const MOST_INEXACT_TERMS: usize = 10_000;
/// From here on, doubling the precision must bring a new term, once there is one.
const PATIENT_BITS: u64 = 1 << 14;
/// The last rest is known this well, so that the decimals shown of it are right.
const GUARD_BITS: u64 = 40;

pub struct Expansion {
    /// What gives the terms again, for stepping through.
    pub start: Terms,
    pub terms: Vec<BigInt>,
    pub period: Option<Range<usize>>,
    pub ending: Ending,
    /// The number itself, if it is a fraction.
    fraction: Option<BigRational>,
}

pub fn read(request: &Request) -> Result<(Value, Expansion), Refusal> {
    let [value] = match request.line.terms(request.reading(NumberKind::Whole)) {
        Some(terms) => root_with(&terms?, request)?
            .fixed(request.reading(NumberKind::Decimal))
            .map_err(|error| error.kind)?,
        None => request.values(NumberKind::Decimal)?,
    };
    value.doubt_about_e(&request.line).into_iter().for_each(|doubt| request.remarks.doubt(doubt));
    let wanted = request.count("terms", 1..=MOST_TERMS)?.map(|count| count as usize);
    let expansion = Expansion::of(&value.real()?, wanted, &request.budget);
    let expansion = expansion.map_err(|refusal| refusal.at(0..request.line.text().len()))?;
    Ok((value, expansion))
}

/// The number that has a period, written with a root. The period y comes again within itself, so
/// `y = (p·y + p′)/(q·y + q′)`, which is a quadratic equation.
fn root_with(terms: &input::Terms, request: &Request) -> Result<Line, Refusal> {
    limit_total_length(
        terms.head.iter().chain(&terms.period),
        &Request { purpose: Purpose::Print, ..request.clone() },
    )?;
    let convergents = |terms: &[BigInt]| {
        let start = [1, 0, 0, 1].map(BigInt::from);
        terms.iter().fold(start, |[p, p_before, q, q_before], term| {
            [term * &p + p_before, p, term * &q + q_before, q]
        })
    };
    let [p, p_before, q, q_before] = convergents(&terms.period);
    let middle = p - q_before;
    let shared = big::gcd(&big::gcd(&q, &middle), &p_before);
    let [a, b, c] = [q, middle, p_before].map(|coefficient| coefficient / &shared);
    let equation = formula!("{}y² = {}y + {}", a, b, c);
    request.remarks.preparation(say!("cf-from-period", equation));
    let y = format!("(({b} + sqrt({})) / {})", &b * &b + 4 * &a * &c, 2 * &a);
    let [p, p_before, q, q_before] = convergents(&terms.head);
    Ok(Line::typed(&format!("({p}*{y} + {p_before}) / ({q}*{y} + {q_before})")))
}

impl Expansion {
    pub fn of(real: &Real, wanted: Option<usize>, budget: &Budget) -> Result<Self, Refusal> {
        match real.exact().map(Number::from) {
            Some(number) => Ok(Self::collect(number, wanted, budget)?.0),
            None => Self::from_digits(real, wanted.unwrap_or(USUAL_TERMS), budget),
        }
    }

    fn from_digits(real: &Real, wanted: usize, budget: &Budget) -> Result<Self, Refusal> {
        if wanted > MOST_INEXACT_TERMS {
            return Err(refuse!("cf-too-many-inexact", limit = MOST_INEXACT_TERMS));
        }
        let enclose = |bits| real.enclose(bits).map_err(ErrorKind::from);
        let mut bits = 4 * wanted as u64 + 128;
        let (mut best, mut sharp) = Self::collect(enclose(bits)?.into(), Some(wanted), budget)?;
        while best.ending != Ending::Enough || !sharp {
            bits *= 2;
            let Some(Ok(interval)) = (bits < real::MOST_BITS).then(|| enclose(bits)) else { break };
            let known = best.terms.len();
            (best, sharp) = Self::collect(interval.into(), Some(wanted), budget)?;
            if bits >= PATIENT_BITS && (1..=known).contains(&best.terms.len()) {
                break;
            }
        }
        Ok(best)
    }

    /// Also says whether the last rest is known well.
    fn collect(
        number: Number,
        wanted: Option<usize>,
        budget: &Budget,
    ) -> Result<(Self, bool), Refusal> {
        let limit = most_terms(&number);
        let fraction = match &number {
            Number::Fraction([p, q]) => Some(BigRational::new_raw(p.clone(), q.clone())),
            _ => None,
        };
        let start = Terms::new(number, wanted);
        let mut source = start.clone();
        let mut terms = Vec::new();
        for term in source.by_ref() {
            budget.report(terms.len() as u64, wanted.unwrap_or(0) as u64)?;
            if terms.len() as u64 == limit {
                return Err(refuse!("cf-too-many-terms", limit = limit));
            }
            terms.push(term);
        }
        let sharp = source.rest().is_none_or(|rest| rest.is_sharp(GUARD_BITS));
        Ok((
            Self { start, terms, period: source.period(), ending: source.ending(), fraction },
            sharp,
        ))
    }

    /// The terms before the period, and the period.
    fn parts(&self) -> (&[BigInt], &[BigInt]) {
        match self.period.clone() {
            Some(period) => (&self.terms[..period.start], &self.terms[period]),
            None => (&self.terms, &[]),
        }
    }

    /// `[4; (1, 3, 1, 8)]`, with each stretch of terms written by `list`.
    pub fn written(&self, list: impl Fn(&[BigInt]) -> Text) -> Text {
        self.write(self.parts(), list)
    }

    fn write<T>(&self, (head, period): (&[T], &[T]), list: impl Fn(&[T]) -> Text) -> Text {
        let (whole, further) = head.split_at(head.len().min(1));
        let tail = match self.ending {
            Ending::Exact => Text::default(),
            Ending::Periodic => formula!("({})", list(period)),
            Ending::Enough | Ending::Unsettled => Text::symbols("…"),
        };
        let join =
            |parts: [Text; 2], mark| Text::join(parts.iter().filter(|part| !part.is_empty()), mark);
        formula!("[{}]", join([list(whole), join([list(further), tail], ", ")], "; "))
    }

    pub fn shortfall(&self) -> Option<Refusal> {
        (self.ending == Ending::Unsettled).then(|| refuse!("cf-unsettled").circumstantial())
    }

    pub fn answer(&self) -> Answer {
        let (head, period) = self.parts();
        let [head, period] =
            [head, period].map(|terms| terms.iter().map(big::to_decimal).collect::<Vec<_>>());
        let plain = self.write((&head, &period), |terms| Text::symbols(terms.join(", ")));
        let fraction = self.fraction.clone();
        let mut answer = Answer::new(plain)
            .with("terms", &head)
            .with("period", &period)
            .with("complete", &matches!(self.ending, Ending::Exact | Ending::Periodic))
            .with_later("value", move || fraction.as_ref().map(written_fast));
        answer.shortfall = self.shortfall();
        answer
    }
}

/// Long numbers get fewer terms, so that the limit is reached in about a second.
fn most_terms(number: &Number) -> u64 {
    let affordable = match number {
        Number::Fraction([_, denominator]) => (1 << 33) / denominator.bits().max(1),
        Number::Surd(surd) => (1 << 36) / surd.parts().map(BigInt::bits).iter().sum::<u64>().pow(2),
        Number::Between(_) => MOST_TERMS,
    };
    affordable.clamp(50, MOST_TERMS)
}
