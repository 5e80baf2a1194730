//! One Bézout step after another, and how the multipliers swell on the way.

use std::sync::Arc;

use num_traits::{One, Zero};

use super::problem::{self, Problem, identity};
use crate::engine::multipliers::{Event, Multipliers};
use crate::lessons::parts::matrices::indexed;
use crate::lessons::prelude::*;
use crate::scene::picture::Bars;

#[derive(Clone)]
pub struct Chaining {
    engine: Multipliers,
    problem: Problem,
    /// Whether the chain stands in for LLL, which does not take these numbers.
    stands_in: bool,
    links: Recent<Link>,
    coefficients: Arc<[BigInt]>,
    coefficients_before: Arc<[BigInt]>,
}

/// `gcd = s · previous + t · number`.
struct Link {
    pair: [BigInt; 2],
    factors: [BigInt; 2],
    gcd: BigInt,
}

impl Link {
    fn identity(&self) -> Text {
        identity(&self.pair, &self.gcd, &self.factors)
    }
}

impl Chaining {
    pub fn new(engine: Multipliers, problem: Problem, stands_in: bool) -> Self {
        let coefficients: Arc<[BigInt]> = [BigInt::one()].into();
        let links = Recent::default();
        let coefficients_before = coefficients.clone();
        Self { engine, problem, stands_in, links, coefficients, coefficients_before }
    }

    fn current(&self) -> Option<&Link> {
        self.links.last().filter(|_| self.problem.solution.is_none())
    }
}

impl Fold for Chaining {
    type Event = Event;

    fn advance(&mut self) -> Option<Event> {
        let event = self.engine.next()?;
        self.coefficients_before = self.coefficients.clone();
        match event.clone() {
            Event::Chain { previous, number, s, t, gcd, coefficients } => {
                self.links.push(Link { pair: [previous, number], factors: [s, t], gcd });
                self.coefficients = coefficients.into();
            }
            Event::Gcd { gcd, coefficients } => {
                self.problem.solution = Some(Arc::new((gcd, coefficients)))
            }
            _ => {}
        }
        Some(event)
    }
}

impl Describe for Chaining {
    fn task(&self) -> Text {
        self.problem.task()
    }

    fn narration(&self) -> Narration {
        let Some(link @ Link { pair: [_, number], factors: [s, t], .. }) = self.current() else {
            let idea =
                if self.stands_in { "multipliers-idea-stand-in" } else { "multipliers-idea-chain" };
            return self.problem.conclusion().unwrap_or_else(|| self.problem.introduction(idea));
        };
        let key = match self.links.count() {
            1 => "multipliers-link-first",
            _ if t.is_zero() => "multipliers-link-idle",
            _ => "multipliers-link",
        };
        narrate!(key, number = number, identity = link.identity(), s = s.toned(Tone::Focus))
    }

    fn picture(&self) -> Picture {
        let numbers = &self.problem.numbers;
        let mut given = problem::chart(numbers, Tone::Series(0));
        for (index, bar) in given.bars.iter_mut().enumerate() {
            bar.label = indexed("a", index);
            bar.hatched = self.links.count() > 0 && index >= self.coefficients.len();
        }
        let mut waiting = self.coefficients.to_vec();
        waiting.resize(numbers.len(), BigInt::ZERO);
        let mut found = problem::chart(&waiting, Tone::Focus);
        for (index, bar) in found.bars.iter_mut().enumerate() {
            bar.length_before = self.coefficients_before.get(index).map_or(0.0, problem::size);
        }
        let full_length =
            given.bars.iter().chain(&found.bars).map(|bar| bar.length).fold(0.0, f64::max);
        let panel = |bars, key| Picture::Bars(Bars { full_length, ..bars }).captioned(say!(key), 1);
        Picture::Beside(vec![panel(found, "multipliers-sizes"), panel(given, "multipliers-given")])
    }

    fn code(&self) -> Code {
        let line = self.current().map(|_| 3).or(self.problem.solution.as_ref().map(|_| 5));
        Code::new(say!("multipliers-code-chain"), line)
    }

    fn columns(&self) -> Vec<Column> {
        let [gcd, s, previous, t, number] =
            ["g′", "s", "g", "t", "a"].map(|name| Column::right(Text::symbols(name)));
        let sign = Column::sign;
        vec![gcd, sign(), s, sign(), previous, sign(), t, sign(), number]
    }

    fn row_count(&self) -> usize {
        self.links.count()
    }

    fn row(&self, index: usize) -> Option<Row> {
        let Link { pair: [previous, number], factors: [s, t], gcd } = self.links.get(index)?;
        let values = [
            gcd.toned(Tone::Good),
            s.toned(Tone::Focus),
            signed(previous),
            signed(t.toned(Tone::Focus)),
            signed(number),
        ];
        Some(Row::equation(values, ["=", "·", "+", "·"]))
    }

    fn answer(&self) -> Answer {
        self.problem.answer()
    }

    fn question(&self) -> Option<Question> {
        let link @ Link { pair: [previous, _], factors: [s, t], .. } =
            self.current().filter(|_| self.links.count() > 1)?;
        let before = self.coefficients_before.first()?;
        let now = self.coefficients.first()?;
        let wording = ask!(
            "multipliers-ask-link",
            identity = link.identity(),
            previous = previous,
            before = signed(before),
            s = s
        );
        let question = Question::numbers(wording, formula!("x₁ = {}", blank()), [now])
            .slip([before], say!("multipliers-slip-unchanged", previous = previous, s = s))
            .slip([before * t], say!("multipliers-slip-other-factor", previous = previous, s = s));
        Some(question)
    }

    fn method(&self) -> Option<&'static str> {
        self.stands_in.then_some("table")
    }

    fn headline(&self) -> Option<Text> {
        self.problem.identity()
    }

    fn cost(&self) -> Option<Cost> {
        Some(problem::cost(&self.coefficients))
    }

    fn numbers(&self) -> Vec<BigInt> {
        self.problem.numbers.to_vec()
    }
}
