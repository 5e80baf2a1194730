//! A sequence of pseudo-remainders, with a chart of how long its coefficients get.

use std::sync::Arc;

use crate::engine::pseudo_remainders::{Event, MOST_DIGITS, Method};
use crate::input::Over;
use crate::lessons::parts::gcd;
use crate::lessons::parts::squares::tone;
use crate::lessons::prelude::*;
use crate::lessons::rings::notation::{Notation, cells, factor};
use crate::lessons::rings::questions::reply;
use crate::lessons::rings::{choice, questions};
use crate::math::big;
use crate::math::rings::{Coefficient, Integral, Polynomial};
use crate::scene::picture::{Bar, Bars};
use crate::walkthrough::numbers::raised;

/// The chart has room for this many digits at least, so that slow growth looks slow.
const LEAST_SCALE: f64 = 35.0;
const MOST_BARS: usize = 60;
const TERMS_ON_THE_BOARD: usize = 9;
/// A wider quotient goes by its letter, since only the remainder is used.
const WIDEST_QUOTIENT: usize = 30;

#[derive(Clone)]
pub struct Growing<C> {
    given: Arc<[Polynomial<C>]>,
    method: Method,
    events: Arc<[Event<C>]>,
    done: usize,
}

fn digits<C: Integral>(polynomial: &Polynomial<C>) -> usize {
    big::digit_count(&polynomial.height())
}

impl<C: Integral + Notation> Growing<C> {
    pub fn new(given: Vec<Polynomial<C>>, method: Method, events: Vec<Event<C>>) -> Self {
        Self { given: given.into(), method, events: events.into(), done: 0 }
    }

    fn current(&self) -> Option<&Event<C>> {
        self.events.get(self.done.checked_sub(1)?)
    }

    /// The sequence of the current pair up to an event, without the last remainder 0.
    fn chain(&self, end: usize) -> Vec<&Polynomial<C>> {
        let mut chain: Vec<_> = self.given.iter().take(2).collect();
        for event in &self.events[..end] {
            match event {
                Event::Split { pair, .. } => chain = pair.iter().collect(),
                Event::PseudoDivide { reduced, .. } if !reduced.is_nought() => chain.push(reduced),
                _ => {}
            }
        }
        chain
    }

    fn chart(&self) -> Picture {
        let chain = self.chain(self.done);
        let bar = |(place, member): (usize, &&Polynomial<C>)| {
            let label = say!("ring-degree", size = member.degree().unwrap_or(0)).toned(tone(place));
            let count = digits(member);
            Bar::new(label, count as f64, say!("ring-cost-digits", count = count), tone(place))
        };
        let shown = chain.iter().enumerate().skip(chain.len().saturating_sub(MOST_BARS));
        let caption = say!("pseudo-remainders-chart");
        Picture::Bars(Bars { bars: shown.map(bar).collect(), full_length: LEAST_SCALE, caption })
    }

    /// The first two, the higher degree first, and whether their leading terms fail to divide.
    fn first_division(&self) -> (Polynomial<C>, Polynomial<C>, bool) {
        let mut pair = [0, 1].map(|place| self.given[place].leading_term());
        pair.sort_by_key(|term| std::cmp::Reverse(term.degree()));
        let [a, b] = pair;
        let fails = !b.is_nought() && a.exact_quotient(&b).is_none();
        (a, b, fails)
    }

    fn board(&self) -> Vec<Text> {
        let line = |left: Text, right: Text| cells([left, formula!(" = ")], right);
        let last = self.chain(self.done).len() - 1;
        let named = |place: usize, right: Text| {
            line(Text::symbols(["a", "b"][place]).toned(tone(place)), right)
        };
        match self.current() {
            None => [0, 1]
                .map(|place| {
                    named(
                        place,
                        self.given[place].typeset(TERMS_ON_THE_BOARD, " ").toned(tone(place)),
                    )
                })
                .into(),
            Some(Event::Split { contents, primitive_parts: parts, .. }) => {
                let split = |place: usize| {
                    formula!(
                        "{} · {}",
                        factor(contents[place].brief().toned(Tone::Focus)),
                        factor(parts[place].typeset(TERMS_ON_THE_BOARD, " "))
                    )
                };
                [0, 1].map(|place| named(place, split(place))).into()
            }
            Some(Event::PseudoDivide {
                multiplier,
                quotient,
                remainder,
                divided_out,
                reduced,
                ..
            }) => {
                let left = formula!("{} · a", factor(multiplier.brief().toned(Tone::Focus)));
                let rest = match self.method == Method::Pseudo || reduced.is_nought() {
                    true => remainder.brief().toned(tone(last + usize::from(reduced.is_nought()))),
                    false => formula!(
                        "{} · {}",
                        factor(divided_out.brief()),
                        factor(reduced.brief().toned(tone(last)))
                    ),
                };
                let quotient = Some(factor(quotient.brief()))
                    .filter(|written| written.width() <= WIDEST_QUOTIENT)
                    .unwrap_or_else(|| Text::symbols("q"));
                vec![line(left, formula!("{} · b + r", quotient)), line(formula!("r"), rest)]
            }
            Some(Event::TooLong { .. }) => Vec::new(),
            Some(Event::Gcd { gcd, .. }) => {
                let check = |(place, member): (usize, &Polynomial<C>)| {
                    let cofactor =
                        factor(member.exact_quotient(gcd)?.typeset(TERMS_ON_THE_BOARD, " "));
                    Some(named(
                        place,
                        formula!("{} · {}", cofactor, factor(gcd.brief().toned(Tone::Good))),
                    ))
                };
                self.given.iter().take(2).enumerate().filter_map(check).collect()
            }
        }
    }
}

impl<C: Integral + Notation> Fold for Growing<C> {
    type Event = Event<C>;

    fn advance(&mut self) -> Option<Event<C>> {
        let event = self.events.get(self.done)?.clone();
        self.done += 1;
        Some(event)
    }
}

impl<C: Integral + Notation> Describe for Growing<C> {
    fn task(&self) -> Text {
        let task = gcd::task(self.given.iter().map(Polynomial::tight));
        choice::with_ring(task, &choice::over(Over::Integers))
    }

    fn narration(&self) -> Narration {
        let Some(event) = self.current() else {
            let (a, b, fails) = self.first_division();
            let division = formula!("{} ÷ {}", factor(a.brief()), factor(b.brief()));
            let key =
                if fails { "pseudo-remainders-intro-fails" } else { "pseudo-remainders-intro" };
            return narrate!(key, division = division.toned(Tone::Bad));
        };
        match event {
            Event::Split { contents: [first, second], common_content, .. } => narrate!(
                "pseudo-remainders-split",
                first = first.brief().toned(Tone::Focus),
                second = second.brief().toned(Tone::Focus),
                common = common_content.brief()
            ),
            Event::PseudoDivide {
                divisor,
                multiplier,
                exponent,
                divided_out,
                reduced,
                digits,
                ..
            } => narrate!(
                if reduced.is_nought() {
                    "pseudo-remainders-exact"
                } else {
                    match self.method {
                        Method::Pseudo => "pseudo-remainders-pseudo",
                        Method::Primitive => "pseudo-remainders-primitive",
                        Method::Subresultant => "pseudo-remainders-subresultant",
                    }
                },
                power = factor(divisor.leading().brief()) + raised(exponent),
                multiplier = multiplier.brief().toned(Tone::Focus),
                divided = divided_out.brief(),
                digits = say!("ring-cost-digits", count = digits)
            ),
            Event::TooLong { digits } => {
                narrate!("pseudo-remainders-too-long", digits = digits, limit = MOST_DIGITS)
            }
            Event::Gcd { gcd, .. } if gcd.is_nought() => narrate!("ring-end-zero"),
            Event::Gcd { primitive_part, common_content, gcd, .. } => narrate!(
                if self.done < self.events.len() {
                    "pseudo-remainders-go-on"
                } else {
                    "pseudo-remainders-end"
                },
                gcd = gcd.brief().toned(Tone::Good),
                part = primitive_part.brief(),
                common = common_content.brief()
            ),
        }
    }

    fn picture(&self) -> Picture {
        self.chart().above(Picture::statement(self.board()), 3)
    }

    fn code(&self) -> Code {
        let line = self.current().map(|event| match event {
            Event::Split { .. } => 0,
            Event::PseudoDivide { .. } | Event::TooLong { .. } => 2,
            Event::Gcd { .. } => 4,
        });
        let reduced = match self.method {
            Method::Pseudo => formula!("r"),
            Method::Primitive => say!("pseudo-remainders-code-primitive"),
            Method::Subresultant => formula!("r / d"),
        };
        Code {
            changed: if self.method == Method::Pseudo { Vec::new() } else { vec![3] },
            ..Code::new(say!("pseudo-remainders-code", reduced = reduced), line)
        }
    }

    fn columns(&self) -> Vec<Column> {
        let name = |key: &str| say!(format!("pseudo-remainders-column-{key}"));
        vec![
            Column::left(name("remainder")),
            Column::right(name("multiplier")).aside(),
            Column::right(name("divided")).aside(),
        ]
    }

    fn row_count(&self) -> usize {
        self.done
    }

    fn row(&self, index: usize) -> Option<Row> {
        Some(match self.events.get(index)? {
            Event::Split { common_content, .. } => {
                Row::Note(formula!("c = {}", common_content.in_full()))
            }
            Event::PseudoDivide { multiplier, divided_out, reduced, .. } => {
                let place = self.chain(index).len();
                let divided_out = (self.method != Method::Pseudo).then(|| divided_out.tight());
                let cells =
                    [reduced.ample().toned(tone(place)), multiplier.tight().toned(Tone::Focus)];
                Row::Cells(cells.into_iter().chain(divided_out).collect())
            }
            Event::TooLong { digits } => {
                Row::Note(say!("ring-cost-digits", count = digits).toned(Tone::Bad))
            }
            Event::Gcd { gcd, .. } => {
                Row::Note(say!("ring-gcd-is", gcd = gcd.in_full().toned(Tone::Good)))
            }
        })
    }

    fn answer(&self) -> Answer {
        let answer = match self.current() {
            Some(Event::Gcd { gcd, .. }) => gcd::answer(gcd.to_string()),
            _ => Answer::new("").with("gcd", &None::<String>),
        };
        let events = Arc::clone(&self.events);
        let mut answer = answer.with_later("sequence", move || super::sequence(&events));
        answer.shortfall = self.shortfall();
        answer
    }

    fn shortfall(&self) -> Option<Refusal> {
        let Event::TooLong { digits } = self.events.last()? else { return None };
        Some(
            refuse!("pseudo-remainders-gave-up", digits = digits, limit = MOST_DIGITS)
                .circumstantial(),
        )
    }

    fn question(&self) -> Option<Question> {
        let choice = choice::over(Over::Integers);
        Some(match self.current()? {
            Event::PseudoDivide { dividend, divisor, multiplier, exponent, .. } => {
                let leading = divisor.leading();
                let [high, low] = [dividend, divisor].map(|each| each.degree().unwrap_or(0));
                let wording = ask!(
                    "pseudo-remainders-ask",
                    leading = leading.brief(),
                    high = high,
                    low = low,
                    steps = exponent
                );
                questions::polynomial(
                    (wording, formula!("{} · a = q · b + r", blank())),
                    multiplier,
                    choice,
                )
                .written_slip(
                    reply([&leading.power(exponent.saturating_sub(1))]),
                    say!("pseudo-remainders-slip-short"),
                )
            }
            Event::Gcd { last, primitive_part, common_content, gcd } => {
                let wording = ask!(
                    "pseudo-remainders-ask-gcd",
                    last = last.brief(),
                    common = common_content.brief()
                );
                questions::polynomial((wording, say!("ring-gcd-is", gcd = blank())), gcd, choice)
                    .written_slip(reply([primitive_part]), say!("pseudo-remainders-slip-content"))
                    .written_slip(reply([&gcd.negated()]), say!("pseudo-remainders-slip-sign"))
                    .written_slip(reply([last]), say!("pseudo-remainders-slip-last"))
            }
            _ => return None,
        })
    }

    fn headline(&self) -> Option<Text> {
        match self.current()? {
            Event::PseudoDivide { reduced, .. } if reduced.is_nought() => Some(formula!("r = 0")),
            Event::PseudoDivide { digits, .. } => {
                let place = self.chain(self.done).len() - 1;
                Some(say!("ring-cost-digits", count = digits).toned(tone(place)))
            }
            _ => None,
        }
    }

    fn cost(&self) -> Option<Cost> {
        let reached = self.events[..self.done].iter().filter_map(|event| match event {
            Event::PseudoDivide { digits, .. } => Some(*digits),
            _ => None,
        });
        let count = self.given.iter().map(digits).chain(reached).max()?;
        Some(Cost { amount: count.into(), label: say!("ring-cost-digits", count = count) })
    }
}
