//! A place in the planned walks, and what it shows.

use std::sync::Arc;

use num_traits::{One, Signed};

use super::plan::Plan;
use super::shape::{HARE, Runners, TORTOISE};
use crate::engine::rho::{Event, START};
use crate::lessons::parts::factors::{PRIME, REST, ask_for_factors, power};
use crate::lessons::prelude::*;
use crate::scene::picture::{Node, Tree};

/// After so many events the tree shows the latest splits only.
const TREE_EVENTS: usize = 1000;

#[derive(Clone)]
pub struct Walking {
    plan: Arc<Plan>,
    /// How many events have happened.
    taken: usize,
    /// The place of the event that started the latest walk.
    walk: usize,
    rounds: u64,
}

impl Walking {
    pub fn new(plan: Plan) -> Self {
        Self { plan: plan.into(), taken: 0, walk: 0, rounds: 0 }
    }

    /// The event of this step, or of one so many steps earlier.
    fn event(&self, earlier: usize) -> Option<&Event> {
        self.plan.events.get(self.taken.checked_sub(earlier + 1)?)
    }

    /// The number and the constant of the latest walk.
    fn walk(&self) -> Option<(&BigInt, u64)> {
        match self.plan.events.get(self.walk)? {
            Event::Walk { number, constant } => Some((number, *constant)),
            _ => None,
        }
    }

    fn narrate_round(&self) -> Option<Narration> {
        let (Event::Round { round, times, x, y, gcd }, (n, _)) = (self.event(0)?, self.walk()?)
        else {
            return None;
        };
        let key = match gcd {
            _ if gcd == n => "rho-round-all",
            _ if !gcd.is_one() => "rho-round-hit",
            _ if *times > 1 => "rho-round-folded",
            _ if *round == 1 => "rho-round-first",
            _ if *round == 2 => "rho-round-second",
            _ => "rho-round",
        };
        Some(narrate!(
            key,
            n = n.toned(REST),
            x = x.toned(TORTOISE),
            y = y.toned(HARE),
            difference = (x - y).abs(),
            gcd = gcd.toned(Tone::Good),
            times = times
        ))
    }

    fn tree(&self) -> Picture {
        let first = self.taken.saturating_sub(TREE_EVENTS);
        let mut tree = Tree::default();
        let root = if first == 0 { self.plan.factored.number.text() } else { Text::symbols("⋮") };
        // The engine keeps its parts on a stack too, so the top is always the one that an event means.
        let mut open = vec![tree.add(Node::new(None, root, REST))];
        for (place, event) in self.plan.events.iter().enumerate().take(self.taken).skip(first) {
            let (label, tone) = match event {
                Event::Split { number, .. } => (number.text(), Tone::Plain),
                Event::Prime { prime, exponent, .. } => (power(prime, *exponent), PRIME),
                Event::GiveUp { rest, .. } => (rest.text(), Tone::Bad),
                _ => continue,
            };
            let own = open.pop().filter(|&own| own > 0 || first == 0);
            tree.focus = own.unwrap_or_else(|| tree.add(Node::new(0, Text::default(), tone)));
            let node = &mut tree.nodes[tree.focus];
            *node = Node::new(node.parent, label, tone).marked(tone == PRIME);
            if let Event::Split { divisor, quotient, .. } = event {
                let (parent, is_fresh) = (tree.focus, place + 1 == self.taken);
                let [left, right] = [divisor, quotient]
                    .map(|part| tree.add(Node::new(parent, part.text(), REST).fresh(is_fresh)));
                open.extend([right].into_iter().chain(divisor.is_positive().then_some(left)));
                tree.focus = left;
            }
        }
        if self.taken == 0 && self.plan.factored.number.bits() > 1 {
            ask_for_factors(&mut tree);
        }
        Picture::Tree(tree)
    }
}

impl Fold for Walking {
    type Event = Event;

    fn advance(&mut self) -> Option<Event> {
        let event = self.plan.events.get(self.taken)?;
        match event {
            Event::Walk { .. } => self.walk = self.taken,
            Event::Round { times, .. } => self.rounds += times,
            _ => {}
        }
        self.taken += 1;
        Some(event.clone())
    }
}

impl Describe for Walking {
    fn task(&self) -> Text {
        self.plan.factored.number.text()
    }

    fn narration(&self) -> Narration {
        match self.event(0) {
            None => narrate!("rho-intro", n = self.plan.factored.number.toned(REST)),
            Some(Event::Walk { number, constant }) => {
                let key = if *constant == 1 { "rho-walk" } else { "rho-walk-again" };
                narrate!(key, n = number.toned(REST), c = constant)
            }
            Some(Event::Round { .. }) => self.narrate_round().unwrap_or_default(),
            Some(Event::Split { number, quotient, .. }) if number.is_negative() => {
                narrate!("factor-sign", rest = quotient.toned(REST))
            }
            Some(Event::Split { number, divisor, quotient }) => {
                let key = if divisor.bit(0) { "rho-split" } else { "rho-twos" };
                narrate!(key, n = number, d = divisor.toned(REST), q = quotient.toned(REST))
            }
            Some(Event::Prime { prime, exponent, proven }) => {
                let key = match (exponent, proven) {
                    (2.., _) => "rho-power",
                    (_, true) => "rho-prime",
                    (_, false) => "factor-probable",
                };
                narrate!(key, prime = power(prime, *exponent))
            }
            Some(Event::GiveUp { rest, .. }) => {
                narrate!("factor-give-up", rest = rest.toned(Tone::Bad))
            }
            Some(Event::Done) => self.plan.factored.conclusion(),
        }
    }

    fn picture(&self) -> Picture {
        let start = &START.into();
        let runners = match self.event(0) {
            Some(Event::Walk { .. }) => Runners { round: 0, x: start, y: start, have_met: false },
            Some(Event::Round { round, x, y, gcd, .. }) => {
                Runners { round: *round, x, y, have_met: !gcd.is_one() }
            }
            _ => return self.tree(),
        };
        let shape = self.plan.shapes.get(&self.walk);
        shape.map_or_else(|| runners.draw(), |shape| shape.draw(&runners))
    }

    fn code(&self) -> Code {
        let line = match self.event(0) {
            Some(Event::Walk { constant: 1, .. }) => Some(1),
            Some(Event::Walk { .. }) => Some(6),
            Some(Event::Round { gcd, .. }) => Some(if gcd.is_one() { 3 } else { 4 }),
            Some(Event::Split { .. }) => Some(7),
            _ => None,
        };
        Code::new(say!("rho-code"), line)
    }

    fn columns(&self) -> Vec<Column> {
        let [round, x, y, gcd] =
            ["i", "x", "y", "g"].map(|name| Column::right(Text::symbols(name)));
        vec![round.aside(), x, y, gcd]
    }

    fn row_count(&self) -> usize {
        self.taken.min(self.plan.events.len().saturating_sub(1))
    }

    fn row(&self, index: usize) -> Option<Row> {
        Some(Row::Note(match self.plan.events.get(index)? {
            Event::Round { round, x, y, gcd, .. } => {
                let gcd = gcd.toned(if gcd.is_one() { Tone::Plain } else { Tone::Good });
                return Some(Row::Cells(vec![
                    round.toned(Tone::Faint),
                    x.toned(TORTOISE),
                    y.toned(HARE),
                    gcd,
                ]));
            }
            Event::Walk { number, constant } => {
                formula!("n = {},  c = {}", number.toned(REST), constant)
            }
            Event::Split { number, divisor, quotient } => {
                formula!("{} = {} · {}", number, divisor, quotient)
            }
            Event::Prime { prime, exponent: exponent @ 2.., .. } => power(prime, *exponent),
            Event::Prime { prime, proven, .. } => {
                let key = if *proven { "factor-row-prime" } else { "factor-row-probable" };
                say!(key, prime = prime.toned(PRIME))
            }
            Event::GiveUp { rest, .. } => {
                say!("factor-row-rest", rest = rest.toned(Tone::Bad))
            }
            Event::Done => return None,
        }))
    }

    fn answer(&self) -> Answer {
        self.plan.factored.answer()
    }

    fn beat(&self) -> Beat {
        match self.event(0) {
            Some(Event::Round { gcd, .. }) if gcd.is_one() => Beat::Step,
            _ => Beat::Round,
        }
    }

    fn question(&self) -> Option<Question> {
        let (Event::Round { times: 1, x, y, gcd, .. }, (n, c)) = (self.event(0)?, self.walk()?)
        else {
            return None;
        };
        if !gcd.is_one() {
            let difference = (x - y).abs();
            let wording = ask!("rho-ask-gcd", x = x, y = y, n = n, difference = difference);
            let line = say!("rho-line-gcd", difference = difference, n = n, gcd = blank());
            return Some(Question::numbers(wording, line, [gcd]).slip([1], say!("rho-slip-one")));
        }
        let before = match self.event(1)? {
            Event::Round { x, .. } => x.clone(),
            _ => START.into(),
        };
        let wording = ask!("rho-ask-step", x = before, c = c, n = n);
        let line = formula!("({}² + {}) mod {} = {}", before, c, n, blank());
        let square = &before * &before;
        let question = Question::numbers(wording, line, [x])
            .slip([&square + c], say!("rho-slip-mod", n = n))
            .slip([square % n], say!("rho-slip-constant", c = c));
        Some(question.slip([y], say!("rho-slip-hare")))
    }

    fn headline(&self) -> Option<Text> {
        match self.event(0)? {
            Event::Round { x, y, gcd, .. } if gcd.is_one() => {
                Some(formula!("x = {}  y = {}", x.toned(TORTOISE), y.toned(HARE)))
            }
            Event::Round { gcd, .. } => Some(formula!("g = {}", gcd).toned(Tone::Good)),
            Event::Prime { prime, exponent, .. } => Some(power(prime, *exponent)),
            Event::Done => Some(self.plan.factored.statement()),
            _ => None,
        }
    }

    fn cost(&self) -> Option<Cost> {
        Some(Cost { amount: self.rounds.into(), label: say!("rho-cost", count = self.rounds) })
    }

    fn shortfall(&self) -> Option<Refusal> {
        self.plan.factored.shortfall()
    }

    fn numbers(&self) -> Vec<BigInt> {
        vec![self.plan.factored.number.clone()]
    }
}
