//! One division on a lattice: the exact ratio, the nearest point, and what is left.

use super::member::{Member, Step, exact_ratio, key};
use super::notation::{factor, power};
use super::{choice, questions};
use crate::engine::nearest_point::{self, Event};
use crate::input::{Elements, Ring};
use crate::lessons::parts::division;
use crate::lessons::prelude::*;
use crate::math::rings::{Lattice, Term};
use crate::walkthrough::numbers::decimal;

pub static LESSON: Lesson = Lesson {
    command: "divide",
    usage: "A B",
    arrangement: Arrangement::Beside { percent: 50 },
    settings: choice::SETTINGS,
    examples: &[
        Example("gaussian", "9+8i; 4+i"),
        Example("eisenstein", "12+8w; 4+w"),
        Example("tie", "3+i; 2"),
        Example("hurwitz", "3+i+j+k; 2"),
    ],
    claims: Some(|request| choice::ring(request) > Ring::Polynomials),
    ..Lesson::new("lattice-division", Topic::Rings, open)
};

fn open(request: &Request) -> Result<Walkthrough, Refusal> {
    let (elements, divisor) = choice::read(request, 2..=2)?;
    let walkthrough = match elements {
        Elements::Gaussian(pair) => Rounding::start(pair),
        Elements::Eisenstein(pair) => Rounding::start(pair),
        Elements::Hurwitz(pair) => Rounding::start(pair),
        _ => None,
    };
    walkthrough.ok_or_else(|| refuse!("ring-divide-by-zero").at(divisor))
}

#[derive(Clone)]
struct Rounding<R> {
    engine: std::array::IntoIter<Event<R>, 3>,
    /// The whole division, of which the events so far tell how much is shown.
    step: Step<R>,
    events: Vec<Event<R>>,
}

impl<R: Member + Lattice> Rounding<R> {
    fn start(pair: Vec<R>) -> Option<Walkthrough> {
        let [a, b] = pair.try_into().ok()?;
        let engine = nearest_point::divide(a, b)?;
        let Event::Divide { dividend, divisor, quotient, remainder } =
            engine.clone().next_back()?
        else {
            return None;
        };
        let step = Step { dividend, divisor, quotient, remainder, generation: 0 };
        Some(Walkthrough::flat(Self { engine, step, events: Vec::new() }))
    }
}

/// `numerator / denominator` with two decimals in each part.
fn in_decimals(numerator: &impl Member, denominator: &BigInt) -> Text {
    let part = |(place, Term { factor, letters }): (usize, Term)| {
        let plus = if place > 0 && factor > BigRational::default() { "+" } else { "" };
        let value = BigRational::new_raw(factor.numer().clone(), factor.denom() * denominator);
        let unit: Text = letters.into_iter().map(|(letter, _)| power(letter, 1)).collect();
        let written = decimal(&value, 2);
        let lost_sign = place > 0 && plus.is_empty() && !written.to_string().starts_with('−');
        Text::symbols(if lost_sign { "−" } else { plus }) + written + unit
    };
    match numerator.vanishes() {
        true => 0.text(),
        false => numerator.terms().into_iter().enumerate().map(part).collect(),
    }
}

impl<R: Member + Lattice> Fold for Rounding<R> {
    type Event = Event<R>;

    fn advance(&mut self) -> Option<Event<R>> {
        self.engine.next().inspect(|event| self.events.push(event.clone()))
    }
}

impl<R: Member + Lattice> Describe for Rounding<R> {
    fn task(&self) -> Text {
        let [a, b] = [&self.step.dividend, &self.step.divisor].map(|member| factor(member.brief()));
        formula!("{} ÷ {}", a, b)
    }

    fn narration(&self) -> Narration {
        let step = &self.step;
        match self.events.last() {
            None => step.narration("lattice-division-intro"),
            Some(Event::Ratio { numerator, denominator }) => narrate!(
                "lattice-division-ratio",
                exact = exact_ratio(&step.dividend, &step.divisor),
                rough = in_decimals(numerator, denominator),
                conjugate = step.divisor.conjugate().brief(),
                norm = denominator
            ),
            Some(Event::Round { quotient, multiple }) => narrate!(
                &key::<R>("round"),
                q = quotient.brief().toned(Tone::Focus),
                multiple = multiple.brief().toned(Tone::Focus)
            ),
            Some(_) if step.remainder.vanishes() => step.narration("lattice-division-exact"),
            Some(_) => step.narration("lattice-division-end"),
        }
    }

    fn picture(&self) -> Picture {
        match self.events.last() {
            None | Some(Event::Ratio { .. }) => {
                R::draw_pair(&self.step.dividend, &self.step.divisor)
            }
            Some(_) => R::draw_division(&self.step),
        }
    }

    fn code(&self) -> Code {
        Code::new(say!("lattice-division-code"), self.events.len().checked_sub(1))
    }

    fn columns(&self) -> Vec<Column> {
        vec![Column::right(""), Column::sign(), Column::left("")]
    }

    fn row_count(&self) -> usize {
        self.events.len()
    }

    fn row(&self, index: usize) -> Option<Row> {
        let [a, q, b, r] = self.step.values(R::tight);
        let (name, value) = match self.events.get(index)? {
            Event::Ratio { .. } => ("z", exact_ratio(&self.step.dividend, &self.step.divisor)),
            Event::Round { .. } => ("q", q),
            Event::Divide { .. } => ("r", formula!("{} − {}·{} = {}", a, factor(q), factor(b), r)),
        };
        Some(Row::equation([Text::symbols(name), value], ["="]))
    }

    fn answer(&self) -> Answer {
        division::answer(self.step.quotient.to_string(), self.step.remainder.to_string())
    }

    fn headline(&self) -> Option<Text> {
        matches!(self.events.last()?, Event::Divide { .. }).then(|| self.step.headline())
    }

    fn question(&self) -> Option<Question> {
        matches!(self.events.last()?, Event::Round { .. }).then(|| questions::division(&self.step))
    }
}
