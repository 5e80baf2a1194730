//! Underlining a prime, and striking its multiples.

use super::picture::grid;
use super::{questions, why};
use crate::engine::sieve::{Event, Sieve};
use crate::lessons::parts::sieve::{self, striker, tone_of};
use crate::lessons::prelude::*;
use crate::walkthrough::Inspection;

/// Of a prime's strikes the working lists so many, and the latest. As many are asked for.
const LISTED: usize = 3;

pub fn start(last: u64) -> Result<Walkthrough, Refusal> {
    let lesson = SieveLesson { last, prime: 1, ..SieveLesson::default() };
    Ok(Walkthrough::new(lesson, Sieve::new(last as u32)?))
}

#[derive(Clone, Default)]
struct SieveLesson {
    last: u64,
    /// The greatest prime that is underlined, or 1.
    prime: u64,
    /// How many numbers it has struck, and the first of them.
    struck: usize,
    first_struck: [u64; LISTED],
    is_round_over: bool,
    /// How many of the underlined primes had nothing to strike.
    idle: usize,
    strikes: u64,
}

impl SieveLesson {
    fn underline(&self, prime: u64) -> Step<'_> {
        let p = prime.toned(Tone::Focus);
        let square = prime * prime;
        let last = self.last;
        let step = match self.idle {
            0 => Step::new(narrate!("sieve-underline", p)).row(self.row(None)),
            1 => Step::new(narrate!("sieve-underline-enough", p, square, last))
                .row(Row::Note(say!("sieve-row-enough", p = prime.toned(Tone::Good), last))),
            _ => Step::new(narrate!("sieve-underline-idle", p)),
        };
        step.headline(p).asks_if(self.idle <= LISTED, move || questions::next_prime(prime))
    }

    fn strike(&self, number: u64, prime: u64) -> Step<'_> {
        let passed = number - prime;
        let p = prime.toned(tone_of(prime));
        let struck = number.toned(Tone::Focus);
        let k = number / prime;
        let why = if self.is_round_over {
            say!("sieve-why-last", p, last = self.last)
        } else if number == prime * prime && prime > 2 {
            say!("sieve-why-square", p)
        } else if let Some(earlier) = striker(passed).filter(|&earlier| earlier < prime) {
            say!("sieve-why-passed", p, passed, earlier = earlier.toned(tone_of(earlier)))
        } else {
            say!("sieve-why-multiple", p)
        };
        Step::new(Narration { what: say!("sieve-strike", number = struck, p, k), why })
            .amending(self.row(Some(number)))
            .headline(formula!("{} = {} · {}", struck, p, k))
            .asks_if(self.struck <= LISTED, move || questions::next_multiple(number, prime))
    }

    fn struck_numbers(&self, latest: Option<u64>) -> Vec<Text> {
        let mut numbers: Vec<Text> =
            self.first_struck.iter().take(self.struck).map(u64::text).collect();
        numbers.extend((self.struck > LISTED + 1).then(|| Text::symbols("…")));
        numbers.extend(latest.filter(|_| self.struck > LISTED).map(|number| number.text()));
        numbers
    }

    /// The prime, how many it has struck, and which.
    fn row(&self, latest: Option<u64>) -> Row {
        let prime = self.prime.toned(tone_of(self.prime));
        Row::Cells(vec![prime, self.struck.text(), Text::join(self.struck_numbers(latest), " ")])
    }

    fn finish(&self, count: u64) -> Step<'_> {
        if count == 0 {
            return Step::new(narrate!("sieve-end-none", last = self.last));
        }
        let count = count.toned(Tone::Good);
        let headline = if self.prime <= 13 {
            Text::join(crate::math::primes::up_to(self.last), " ")
        } else {
            formula!("2 3 5 … {}", self.prime)
        };
        Step::new(narrate!("sieve-end", count, last = self.last, struck = self.strikes))
            .headline(headline.toned(Tone::Good))
    }
}

impl Explain for SieveLesson {
    type Engine = Sieve;

    fn opening(&self, _: &Sieve) -> Opening {
        let task = formula!("1 … {}", self.last);
        let narration = narrate!("sieve-intro", last = self.last);
        Opening {
            numbers: vec![self.last.into()],
            ..Opening::new(
                task,
                narration,
                grid(self.last, |_| true, 1, None),
                vec![
                    Column::right(say!("sieve-column-prime")),
                    Column::right(say!("sieve-column-struck")).aside(),
                    Column::left(say!("sieve-column-multiples")),
                ],
            )
        }
    }

    fn follow(&mut self, event: &Event, engine: &Sieve) -> Beat {
        match *event {
            Event::Underline { number } => {
                self.prime = number;
                self.struck = 0;
                self.idle += usize::from(number * number > self.last);
                [Beat::Step, Beat::Round, Beat::Minor][self.idle.min(2)]
            }
            Event::Strike { number, .. } => {
                if let Some(place) = self.first_struck.get_mut(self.struck) {
                    *place = number;
                }
                self.struck += 1;
                self.strikes += 1;
                self.is_round_over = engine.is_round_over();
                if self.is_round_over { Beat::Round } else { Beat::Minor }
            }
            Event::Finish { .. } => Beat::Round,
        }
    }

    fn summary(&self, event: &Event) -> Option<Text> {
        let p = self.prime.toned(Tone::Good);
        Some(match *event {
            Event::Strike { number, .. } if self.is_round_over && number > 1 => {
                say!("sieve-summary", p, multiples = Text::list(self.struck_numbers(Some(number))))
            }
            Event::Strike { number: 1, .. } => say!("sieve-summary-one"),
            Event::Underline { number } if self.idle == 1 => {
                say!("sieve-summary-enough", p, square = number * number, last = self.last)
            }
            _ => Text::default(),
        })
    }

    fn is_passing(&self, event: &Event) -> bool {
        match event {
            Event::Underline { .. } => self.idle > 1,
            Event::Strike { .. } => !self.is_round_over,
            Event::Finish { .. } => false,
        }
    }

    fn step<'a>(&'a self, event: &'a Event) -> Step<'a> {
        match *event {
            Event::Strike { by: None, .. } => {
                Step::new(narrate!("sieve-one", one = 1.toned(Tone::Focus)))
                    .headline(1.toned(Tone::Focus))
            }
            Event::Strike { number, by: Some(prime) } => self.strike(number, prime),
            Event::Underline { number } => self.underline(number),
            Event::Finish { count } => self.finish(count),
        }
    }

    fn picture(&self, now: &Moment<Self>) -> Picture {
        let focus = match *now.event {
            Event::Underline { number } | Event::Strike { number, .. } => Some(number),
            Event::Finish { .. } => None,
        };
        let engine = now.engine.clone();
        grid(self.last, move |number| engine.stands(number), self.prime, focus)
    }

    fn answer(&self, now: &Moment<Self>) -> Answer {
        let left = || (1..=self.last).filter(|&number| now.engine.stands(number)).collect();
        sieve::answer(self.last, self.last - self.strikes, self.strikes, left)
    }

    fn reason(&self) -> Option<Reason> {
        why::reason(self.last)
    }

    fn variable(&self, name: &str, value: &Value) -> Written {
        match (name, value) {
            ("p", Value::Word(prime)) => Written::of(value).in_tone(tone_of(*prime)),
            _ => Written::of(value),
        }
    }

    fn cost(&self) -> Option<Cost> {
        Some(Cost {
            amount: self.strikes.into(),
            label: say!("cost-strikes", count = self.strikes),
        })
    }

    fn inspect(&self, number: u64, engine: &Sieve) -> Option<Inspection> {
        let n = number.toned(Tone::Focus);
        let narration = match (engine.stands(number), striker(number)) {
            (false, Some(prime)) => {
                narrate!("sieve-who-struck", n, p = prime.toned(tone_of(prime)), k = number / prime)
            }
            (false, None) => narrate!("sieve-who-one"),
            (true, _) if (2..=self.prime).contains(&number) => narrate!("sieve-who-prime", n),
            (true, _) => narrate!("sieve-who-free", n),
        };
        Some(Inspection { narration, leads_to: None })
    }
}
