//! The least common multiple, as two rhythms that meet on a line.

use std::cmp::Ordering;
use std::sync::Arc;

use num_traits::{One, Signed, Zero};

use crate::engine::lcm::{Event, Rhythms, Standing, lcm};
use crate::lessons::parts::division::sum_columns;
use crate::lessons::parts::gcd;
use crate::lessons::parts::lists::{abridged, join_in_pairs, limit_total_length};
use crate::lessons::parts::strip::{Rod, Strip, drawable};
use crate::lessons::prelude::*;
use crate::math::big;
use crate::scene::picture::{Lanes, Tick};

pub static LESSON: Lesson = Lesson {
    aliases: &["kgv"],
    usage: "A B [C…]",
    examples: &[
        Example("buses", "12 20"),
        Example("coprime", "5 7"),
        Example("multiple", "4 12"),
        Example("three", "4 6 10"),
        Example("long", "1071 1029"),
    ],
    solve: Some(solve),
    adopt: Some(gcd::adopt),
    exercise: Some(exercise),
    ..Lesson::new("lcm", Topic::Divisors, open)
};

const TONES: [Tone; 2] = [Tone::Series(0), Tone::Series(1)];

fn read(request: &Request) -> Result<Vec<BigInt>, Refusal> {
    let numbers = request.integers(2..=gcd::MOST_NUMBERS)?;
    limit_total_length(&numbers, request)?;
    Ok(numbers)
}

fn open(request: &Request) -> Result<Walkthrough, Refusal> {
    let given: Arc<[BigInt]> = read(request)?.into();
    let engine = Rhythms::new(given[0].clone(), given[1].clone(), given[2..].iter().cloned());
    let mut rows = Recent::default();
    rows.push(engine.standing().clone());
    Ok(Walkthrough::flat(Meeting {
        engine,
        given,
        event: None,
        pairs_done: 0,
        opens_pair: false,
        rows,
    }))
}

fn solve(request: &Request) -> Result<Answer, Refusal> {
    let lcm = join_in_pairs(read(request)?, |a, b| Some(lcm(a, b)), &request.budget)?;
    Ok(answer(&lcm.unwrap_or_default()))
}

fn answer(lcm: &BigInt) -> Answer {
    let lcm = big::to_decimal(lcm);
    Answer::new(lcm.clone()).with("lcm", &lcm)
}

fn exercise(dice: &mut Dice, level: Level) -> String {
    let gcd = dice.roll(level.pick([2..=4, 3..=9, 2..=6]));
    let [a, b, c] = match level {
        Level::Easy => dice.choose([[2, 3, 0], [3, 4, 0], [2, 5, 0], [5, 3, 0]]),
        Level::Medium => dice.choose([[4, 5, 0], [3, 7, 0], [6, 5, 0], [7, 4, 0], [8, 3, 0]]),
        Level::Hard => dice.choose([[2, 3, 5], [4, 3, 10], [3, 5, 6], [2, 5, 8], [6, 4, 9]]),
    }
    .map(|share| share * gcd);
    if c == 0 { format!("{a}  {b}") } else { format!("{a}  {b}  {c}") }
}

fn task(numbers: &[BigInt]) -> Text {
    say!("lcm-of", numbers = Text::list(abridged(numbers)))
}

fn rods(standing: &Standing) -> [Rod<'_>; 2] {
    [0, 1].map(|rhythm| Rod(&standing.periods[rhythm], TONES[rhythm]))
}

/// The latest multiples, each in its rhythm's colour until they meet.
fn multiples(standing: &Standing) -> [Text; 2] {
    let reached = standing.reached();
    let met = reached[0] == reached[1];
    [0, 1].map(|rhythm| reached[rhythm].toned(if met { Tone::Good } else { TONES[rhythm] }))
}

/// The sign between the latest multiples.
fn order(standing: &Standing) -> &'static str {
    let [first, second] = standing.reached();
    match first.cmp(&second) {
        Ordering::Less => "<",
        Ordering::Equal => "=",
        Ordering::Greater => ">",
    }
}

#[derive(Clone)]
struct Meeting {
    engine: Rhythms,
    given: Arc<[BigInt]>,
    event: Option<Event>,
    pairs_done: usize,
    /// Whether this step is the first of its pair.
    opens_pair: bool,
    rows: Recent<Standing>,
}

impl Meeting {
    fn found(&self) -> Option<&BigInt> {
        if let Some(Event::Lcm { lcm }) = &self.event { Some(lcm) } else { None }
    }

    fn statement(&self) -> Option<Text> {
        let lcm = self.found()?.toned(Tone::Good);
        Some(formula!("{} = {}", task(&self.given[..=self.pairs_done]), lcm))
    }

    fn conclusion(&self) -> Option<Narration> {
        let (lcm, statement) = (self.found()?, self.statement()?);
        if let Some(next) = self.given.get(self.pairs_done + 1) {
            let lcm = lcm.toned(Tone::Good);
            return Some(narrate!(
                "lcm-go-on",
                statement = statement,
                lcm = lcm,
                next = next.abs()
            ));
        }
        if lcm.is_zero() {
            return Some(narrate!("lcm-end-zero", statement = statement));
        }
        let products = self
            .given
            .iter()
            .take(3)
            .map(|number| formula!("{} · {}", lcm / number, signed(number)));
        let check = formula!("{} = {}", lcm.toned(Tone::Good), Text::join(products, " = "));
        let (gcd, [a, b]) = (&self.engine.standing().gcd, rods(self.engine.standing()));
        let key = match self.given.len() {
            2 if gcd.is_one() => "lcm-end-coprime",
            2 => "lcm-end",
            _ => "lcm-end-many",
        };
        Some(narrate!(key, statement = statement, check = check, a = a, b = b, gcd = gcd))
    }
}

impl Fold for Meeting {
    type Event = Event;

    fn advance(&mut self) -> Option<Event> {
        let event = self.engine.next()?;
        self.opens_pair = self.event.is_none() || self.found().is_some();
        self.pairs_done += usize::from(matches!(event, Event::Lcm { .. }));
        if self.rows.last() != Some(self.engine.standing()) {
            self.rows.push(self.engine.standing().clone());
        }
        Some(self.event.insert(event).clone())
    }
}

impl Describe for Meeting {
    fn task(&self) -> Text {
        task(&self.given)
    }

    fn narration(&self) -> Narration {
        let standing = self.engine.standing();
        let ([a, b], reached) = (rods(standing), standing.reached());
        match &self.event {
            Some(Event::Beat { rhythm, at }) => {
                let (period, other) = ([a, b][*rhythm], 1 - rhythm);
                let key = match at.cmp(&reached[other]) {
                    Ordering::Less => "lcm-beat-behind",
                    Ordering::Equal => "lcm-beat-meets",
                    Ordering::Greater => "lcm-beat-passes",
                };
                let shown = multiples(standing);
                narrate!(key, period = period, at = shown[*rhythm], other = shown[other])
            }
            Some(Event::Skip { gcd, at }) => {
                let (beats, at) = (standing.needed[0].toned(Tone::Focus), at.toned(Tone::Good));
                narrate!("lcm-skip", a = a, b = b, gcd = gcd, beats = beats, at = at)
            }
            _ => self.conclusion().unwrap_or_else(|| {
                let why = match () {
                    _ if self.given.iter().any(BigInt::is_zero) => "lcm-why-zero",
                    _ if self.given.iter().any(BigInt::is_negative) => "lcm-why-signs",
                    _ if self.given.len() > 2 => "lcm-why-many",
                    _ => "lcm-idea",
                };
                Narration { what: say!("lcm-intro", a = a, b = b), why: say!(why) }
            }),
        }
    }

    fn picture(&self) -> Picture {
        let standing = self.engine.standing();
        let ([x, y], rods) = (standing.reached(), rods(standing));
        let furthest = (&x).max(&y).clone();
        let whole = if standing.is_long() { furthest } else { furthest.max(standing.lcm()) };
        let lanes = [0, 1].map(|rhythm| {
            let (beats, rod) = (&standing.beats[rhythm], rods[rhythm]);
            let strip = match self.event {
                Some(Event::Beat { rhythm: moved, .. }) if moved == rhythm => {
                    Strip::new(&whole).copies(&(beats - 1), rod).fresh(true).bright(rod)
                }
                _ => Strip::new(&whole).copies(beats, rod),
            };
            strip.lane(rod.text())
        });
        let tick = |at: &BigInt, tone| Tick::new(ratio(at, &whole), at.text(), tone);
        let mut ticks = match x == y {
            true => vec![tick(&x, Tone::Good).with_guide()],
            false => vec![tick(&x, TONES[0]).with_guide(), tick(&y, TONES[1]).with_guide()],
        };
        ticks.push(tick(&BigInt::ZERO, Tone::Faint));
        for (beats, period) in standing.beats.iter().zip(&standing.periods) {
            ticks.extend(
                (1..drawable(beats).unwrap_or(0)).map(|beat| tick(&(period * beat), Tone::Faint)),
            );
        }
        Picture::Lanes(Lanes { range: (0.0, 1.0), lanes: lanes.into(), ticks, gap: None })
    }

    fn code(&self) -> Code {
        let line = match self.event {
            None => 0,
            Some(Event::Skip { .. }) => 1,
            Some(Event::Beat { rhythm, .. }) => 2 + rhythm,
            Some(Event::Lcm { .. }) => 4,
        };
        Code::new(say!("lcm-code"), line)
    }

    fn columns(&self) -> Vec<Column> {
        sum_columns(["", "a", "x", "y", "", "b"])
    }

    fn row_count(&self) -> usize {
        self.rows.count()
    }

    fn row(&self, index: usize) -> Option<Row> {
        let standing = self.rows.get(index)?;
        let ([a, b], [x, y], [m, n]) = (rods(standing), multiples(standing), &standing.beats);
        Some(Row::equation(
            [m.text(), a.text(), x, y, n.text(), b.text()],
            ["·", "=", order(standing), "=", "·"],
        ))
    }

    fn answer(&self) -> Answer {
        answer(self.found().unwrap_or(&BigInt::ZERO))
    }

    fn question(&self) -> Option<Question> {
        // Asked before the first beat, since the beats would give the answer away.
        let standing = Some(self.engine.standing()).filter(|_| self.opens_pair)?;
        let (lcm, [a, b]) = (standing.lcm(), rods(standing));
        let line = formula!("{} = {}", task(&standing.periods), blank());
        let (larger, smaller) = if a.0 < b.0 { (b, a) } else { (a, b) };
        let wording = ask!("lcm-ask", a = a, b = b, larger = larger, smaller = smaller);
        let question = Question::numbers(wording, line, [&lcm]);
        if lcm.is_zero() {
            return Some(question.slip([larger.0], say!("lcm-why-zero")));
        }
        let (later, first) = (&lcm * 2, BigRational::from(lcm));
        let is_later = move |given: &[BigRational]| {
            given.iter().all(|at| at > &first && (at / &first).is_integer())
        };
        Some(
            question
                .slip([a.0 * b.0], say!("lcm-slip-product", gcd = standing.gcd))
                .slips_like([later], is_later, say!("lcm-slip-later"))
                .slip([&standing.gcd], say!("lcm-slip-gcd"))
                .slip([larger.0], say!("lcm-slip-larger", larger = larger, smaller = smaller))
                .slip([0], say!("lcm-slip-start")),
        )
    }

    fn headline(&self) -> Option<Text> {
        let standing = self.engine.standing();
        let [x, y] = multiples(standing);
        self.statement().or(Some(formula!("{} {} {}", x, Text::symbols(order(standing)), y)))
    }

    fn numbers(&self) -> Vec<BigInt> {
        self.given.to_vec()
    }
}

#[cfg(test)]
mod tests {
    use crate::testing::commands::{refusal, result};

    #[test]
    fn the_beats_and_the_fast_route_agree_on_the_edge_cases() {
        for (input, lcm) in [
            ("0 0", "0"),
            ("5 0 3", "0"),
            ("-12 2", "12"),
            ("7 7", "7"),
            ("1 10^18", "1000000000000000000"),
            ("2 3 4 5 6 7 8", "840"),
        ] {
            assert_eq!(result(&format!("kgv {input}"))["lcm"], lcm, "{input}");
        }
    }

    #[test]
    fn many_long_numbers_are_refused() {
        assert!(refusal(&format!("lcm {}", "1e19999; ".repeat(5) + "1e9")).contains("100000"));
    }
}
