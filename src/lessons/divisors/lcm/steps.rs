//! The list that is behind gets its next multiple, until both have the same.

use std::cmp::Ordering;
use std::sync::Arc;

use num_traits::{Signed, Zero};

use super::picture::{self, latest, rods};
use super::{question, why};
use crate::engine::lcm::{Event, Rhythms, SKIP, Standing};
use crate::lessons::parts::division::sum_columns;
use crate::lessons::parts::{gcd, lcm};
use crate::lessons::prelude::*;

pub fn start(given: lcm::Given) -> Walkthrough {
    let numbers = &given.numbers;
    let engine = Rhythms::new(numbers[0].clone(), numbers[1].clone(), numbers[2..].iter().cloned());
    let standing = Arc::new(engine.standing().clone());
    let lesson = Meeting { given, standing, pairs_done: 0, steps_of_pair: 0, has_met: false };
    Walkthrough::new(lesson, engine)
}

const MULTIPLES_ASKED: usize = 3;

#[derive(Clone)]
struct Meeting {
    given: lcm::Given,
    standing: Arc<Standing>,
    pairs_done: usize,
    steps_of_pair: usize,
    has_met: bool,
}

impl Meeting {
    /// `2 · 12 = 24 > 20 = 1 · 20`.
    fn row(&self) -> Row {
        let [a, b] = rods(&self.standing);
        let [x, y] = latest(&self.standing);
        let [m, n] = self.standing.beats.each_ref().map(BigInt::text);
        Row::equation([m, a.text(), x, y, n, b.text()], ["·", "=", self.order(), "=", "·"])
    }

    fn order(&self) -> &'static str {
        let [x, y] = self.standing.reached();
        match x.cmp(&y) {
            Ordering::Less => "<",
            Ordering::Equal => "=",
            Ordering::Greater => ">",
        }
    }

    fn beat(&self, rhythm: usize) -> Step<'_> {
        let reached = self.standing.reached();
        let shown = latest(&self.standing);
        let period = rods(&self.standing)[rhythm];
        let at = &shown[rhythm];
        let other = &shown[1 - rhythm];
        let narration = match reached[rhythm].cmp(&reached[1 - rhythm]) {
            Ordering::Less => narrate!("lcm-beat-behind", period, at, other),
            Ordering::Equal => narrate!("lcm-beat-meets", period, at),
            Ordering::Greater => narrate!("lcm-beat-passes", period, at, other),
        };
        let headline = formula!("{} {} {}", shown[0], Text::symbols(self.order()), shown[1]);
        Step::new(narration).row(self.row()).headline(headline)
    }

    fn skip(&self, gcd: &BigInt, at: &BigInt) -> Step<'_> {
        let [a, b] = rods(&self.standing);
        let beats = self.standing.needed[0].toned(Tone::Focus);
        let narration = narrate!("lcm-skip", a, b, gcd, beats, at = at.toned(Tone::Good));
        Step::new(narration).row(self.row()).works_out(SKIP, || self.short_way())
    }

    fn short_way(&self) -> Scrap {
        let Standing { periods: [a, b], needed: [beats, _], gcd, .. } = &*self.standing;
        let task = gcd::task([a, b]);
        Scrap::of([
            Calculation::equals(task.clone(), gcd, say!("lcm-scrap-gcd")),
            Calculation::equals(
                formula!("{} ÷ {}", b, gcd),
                beats,
                say!("lcm-scrap-missing", a, b),
            ),
            Calculation::equals(
                formula!("{} · {}", beats, a),
                &(beats * a),
                say!("lcm-scrap-product", a, b),
            ),
        ])
        .opening(Inner::new(task, "gcd", [a.to_string(), b.to_string()]))
    }

    fn met(&self, lcm: &BigInt) -> Step<'_> {
        let covered = &self.given.numbers[..=self.pairs_done];
        let found = self.given.in_unit(lcm).toned(Tone::Good);
        let statement = formula!("{} = {}", lcm::task(self.given.shown(covered.len())), found);
        let step = if let Some(next) = self.given.numbers.get(covered.len()) {
            Step::new(narrate!("lcm-go-on", statement, lcm = found, next = next.abs()))
        } else if lcm.is_zero() {
            Step::new(narrate!("lcm-end-zero", statement))
        } else {
            let check = lcm::check(covered, lcm);
            Step::new(narrate!("lcm-end", statement, check)).tip(say!("lcm-tip-quicker"))
        };
        let lists = picture::lists(&self.standing).into_iter().filter(|_| !lcm.is_zero());
        lists.chain([statement.clone()]).map(Row::Note).fold(step, Step::row).headline(statement)
    }
}

impl Explain for Meeting {
    type Engine = Rhythms;

    fn opening(&self, _: &Rhythms) -> Opening {
        let why = if self.given.numbers.iter().any(BigInt::is_zero) {
            say!("lcm-why-zero")
        } else if self.given.numbers.iter().any(BigInt::is_negative) {
            say!("lcm-why-signs")
        } else if self.given.numbers.len() > 2 {
            say!("lcm-why-many")
        } else {
            say!("lcm-idea")
        };
        let [a, b] = rods(&self.standing);
        let narration = Narration { what: say!("lcm-intro", a, b), why };
        let picture = picture::of(&self.standing, None);
        let columns = sum_columns(["", "a", "x", "y", "", "b"]);
        Opening {
            rows: vec![self.row()],
            numbers: self.given.numbers.to_vec(),
            ..Opening::new(
                lcm::task(self.given.shown(self.given.numbers.len())),
                narration,
                picture,
                columns,
            )
        }
    }

    fn follow(&mut self, event: &Event, engine: &Rhythms) -> Beat {
        self.steps_of_pair = if self.has_met { 1 } else { self.steps_of_pair + 1 };
        self.has_met = matches!(event, Event::Lcm { .. });
        self.pairs_done += usize::from(self.has_met);
        self.standing = Arc::new(engine.standing().clone());
        Beat::Round
    }

    fn step<'a>(&'a self, event: &'a Event) -> Step<'a> {
        let step = match event {
            Event::Beat { rhythm, .. } => self.beat(*rhythm),
            Event::Skip { gcd, at } => self.skip(gcd, at),
            Event::Lcm { lcm } => self.met(lcm),
        };
        // Each question is about the step that answers it: the first multiples, and then the meeting.
        let [x, y] = self.standing.reached();
        match event {
            Event::Beat { rhythm, .. } if x != y => step
                .asks_if(self.steps_of_pair <= MULTIPLES_ASKED, || {
                    question::next_multiple(&self.standing, *rhythm)
                }),
            Event::Lcm { .. } if self.steps_of_pair > 1 => step,
            _ => step.asks(|| question::meeting(&self.standing)),
        }
    }

    fn picture(&self, now: &Moment<Self>) -> Picture {
        let moved = if let Event::Beat { rhythm, .. } = now.event { Some(*rhythm) } else { None };
        picture::of(&self.standing, moved)
    }

    fn answer(&self, _: &Moment<Self>) -> Answer {
        lcm::answer(&self.given.in_unit(&self.standing.lcm()))
    }

    fn reason(&self) -> Option<Reason> {
        why::reason(&self.standing)
    }

    fn variable(&self, name: &str, value: &Value) -> Written {
        Written::of(value).in_tone(picture::TONES[usize::from(matches!(name, "b" | "y"))])
    }
}
