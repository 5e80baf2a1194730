//! Down through Euclid's divisions and back up, one substitution a line.

use num_traits::Zero;

use super::super::{combination, term};
use super::identity::{Identity, tone, with_other_pairs};
use super::multiples;
use crate::engine::back_substitution::{BackSubstitution, Combination, Event, Line};
use crate::lessons::parts::division;
use crate::lessons::parts::strip::{self, Rod};
use crate::lessons::prelude::*;
use crate::math::Division;
use crate::scene::picture::Board;

/// The most solved lines that stand beside the picture.
const LISTED_LINES: usize = 12;
/// Lines of longer numbers do not fit there.
const LISTED_BITS: u64 = 24;

#[derive(Clone)]
pub struct Substituting {
    engine: BackSubstitution,
    identity: Identity,
    /// The colours of `a` and `b`. The larger is the first of the chain.
    tones: [Tone; 2],
    entries: Recent<Entry>,
}

/// A line in the exercise book.
struct Entry {
    event: Event,
    /// The place in the chain of the largest number in the line.
    place: usize,
    gcd: BigInt,
    /// The combination that a substitution goes into.
    before: Combination,
}

/// Dividend, divisor and remainder.
fn rods<'a>(line: &'a Line, place: usize, gcd: &BigInt) -> [Rod<'a>; 3] {
    let numbers = [&line.dividend, &line.divisor, &line.remainder];
    [0, 1, 2].map(|offset| match numbers[offset] {
        number if number.is_zero() => Rod(number, Tone::Plain),
        number if number == gcd && place + offset >= 2 => Rod(number, Tone::Good),
        number => Rod(number, tone(place + offset)),
    })
}

fn terms(sum: &Combination, place: usize) -> [multiples::Term<'_>; 2] {
    [(&sum.s, Rod(&sum.larger, tone(place))), (&sum.t, Rod(&sum.smaller, tone(place + 1)))]
}

impl Entry {
    fn rods<'a>(&self, line: &'a Line) -> [Rod<'a>; 3] {
        rods(line, self.place, &self.gcd)
    }

    /// `99 − 1 · 78`.
    fn difference(&self, line: &Line) -> Text {
        let [u, v, _] = self.rods(line);
        formula!("{} − {} · {}", u, line.quotient, v)
    }

    /// A line of the way up.
    fn equation(&self) -> Option<Text> {
        let sum = match &self.event {
            Event::Substitute(line) => {
                let Combination { s, t, .. } = &self.before;
                let [_, v, _] = self.rods(line);
                let s = s.toned(Tone::Focus);
                let t = term(t, Tone::Focus);
                formula!("{} · {}{} · ({})", s, v, t, self.difference(line))
            }
            Event::Solve(sum) | Event::Collect(sum) => {
                let [(s, u), (t, v)] = terms(sum, self.place);
                combination(s, u, t, v)
            }
            Event::Divide(_) | Event::Gcd { .. } => return None,
        };
        Some(formula!("{} = {}", self.gcd.toned(Tone::Good), sum))
    }
}

impl Substituting {
    pub fn new(identity: Identity) -> Self {
        let [a, b] = identity.sizes();
        let tones = if a < b { [tone(1), tone(0)] } else { [tone(0), tone(1)] };
        Self { engine: BackSubstitution::new(a, b), identity, tones, entries: Recent::default() }
    }

    fn current(&self) -> Option<&Entry> {
        self.entries.last().filter(|_| self.identity.found().is_none())
    }

    /// The lines that are still to be used, each solved for its remainder, as the way up needs them.
    fn supply(&self, entry: &Entry) -> Picture {
        let in_use = matches!(entry.event, Event::Substitute(_));
        let places = (0..entry.place + usize::from(in_use)).rev();
        let solved =
            self.engine.lines_above().zip(places).take(LISTED_LINES).map(|(line, place)| {
                let [u, v, r] = rods(&line, place, &entry.gcd);
                let marker = Text::symbols(if place == entry.place { "▸ " } else { "  " });
                marker.toned(Tone::Focus) + formula!("{} = {} − {} · {}", r, u, line.quotient, v)
            });
        let mut lines: Vec<Text> = solved.collect();
        lines.reverse();
        Picture::Board(Board { focus: (lines.len(), 0), lines })
    }
}

impl Fold for Substituting {
    type Event = Event;

    fn advance(&mut self) -> Option<Event> {
        let before = self.engine.combination().clone();
        let event = self.engine.next()?;
        let last = self.entries.last();
        let place = match (&event, last.map(|entry| entry.place)) {
            (Event::Gcd { gcd, s, t }, _) => {
                self.identity.record(gcd, s, t);
                return Some(event);
            }
            (_, None) => 0,
            (Event::Divide(_), Some(place)) => place + 1,
            (Event::Collect(_), Some(place)) => place,
            (_, Some(place)) => place.saturating_sub(1),
        };
        let gcd = self.engine.gcd().clone();
        self.entries.push(Entry { event: event.clone(), place, gcd, before });
        Some(event)
    }
}

impl Describe for Substituting {
    fn task(&self) -> Text {
        self.identity.task()
    }

    fn narration(&self) -> Narration {
        match self.current().map(|entry| (entry, &entry.event)) {
            Some((entry, Event::Divide(line))) => {
                let [u, v, r] = entry.rods(line);
                let key = match (line.remainder.is_zero(), entry.place) {
                    (true, 0) => "xgcd-down-at-once",
                    (true, _) => "xgcd-down-last",
                    (false, _) => "xgcd-down",
                };
                narrate!(key, u = u, v = v, r = r, difference = entry.difference(line))
            }
            Some((entry, Event::Substitute(line))) => {
                let [u, v, r] = entry.rods(line);
                let difference = entry.difference(line);
                let gcd = entry.gcd.toned(Tone::Good);
                narrate!("xgcd-substitute", u = u, v = v, r = r, difference = difference, gcd = gcd)
            }
            Some((entry, event @ (Event::Solve(sum) | Event::Collect(sum)))) => {
                let [(_, u), (t, v)] = terms(sum, entry.place);
                let count = formula!(
                    "{}{} = {}",
                    entry.before.s,
                    term(&(t - &entry.before.s), Tone::Plain),
                    t.toned(Tone::Focus)
                );
                let key =
                    if matches!(event, Event::Solve(_)) { "xgcd-solve" } else { "xgcd-collect" };
                narrate!(key, u = u, v = v, count = count, gcd = entry.gcd.toned(Tone::Good))
            }
            _ => self.identity.narration("xgcd-idea-backward", self.tones),
        }
    }

    fn picture(&self) -> Picture {
        let Some(entry) = self.current() else {
            let sizes = self.identity.sizes();
            let [a, b] = [0, 1].map(|index| Rod(&sizes[index], self.tones[index]));
            return match self.identity.found() {
                Some(found) => multiples::picture([(&found.s, a), (&found.t, b)], Tone::Good),
                None => multiples::pair([a, b]),
            };
        };
        let rods = match &entry.event {
            Event::Divide(line) => {
                let [u, v, r] = entry.rods(line);
                return strip::division(u, &line.quotient, v, r);
            }
            Event::Substitute(line) => {
                let Combination { s, t, .. } = &entry.before;
                let [u, v, r] = entry.rods(line);
                multiples::lengthened((s, v), (t, r), &line.quotient, u)
            }
            _ => multiples::picture(terms(self.engine.combination(), entry.place), Tone::Good),
        };
        let is_long = self.engine.combination().larger.bits() > LISTED_BITS;
        if is_long || self.engine.lines_above().next().is_none() {
            return rods;
        }
        Picture::Beside(vec![
            rods.captioned(say!("xgcd-same-miss", gcd = entry.gcd.toned(Tone::Good)), 5),
            self.supply(entry).captioned(say!("xgcd-supply"), 2),
        ])
    }

    fn code(&self) -> Code {
        let line = self.current().map(|entry| match entry.event {
            Event::Divide(_) => 0,
            Event::Solve(_) => 1,
            Event::Substitute(_) => 3,
            _ => 4,
        });
        Code::new(say!("xgcd-code-backward"), line.or(self.identity.found().map(|_| 5)))
    }

    fn columns(&self) -> Vec<Column> {
        division::equation_columns([""; 4])
    }

    fn row_count(&self) -> usize {
        self.entries.count()
    }

    fn row(&self, index: usize) -> Option<Row> {
        let entry = self.entries.get(index)?;
        let Event::Divide(line) = &entry.event else { return entry.equation().map(Row::Note) };
        let [u, v, r] = entry.rods(line).map(|rod| rod.text());
        Some(Row::equation([u, line.quotient.text(), v, r, Text::default()], ["=", "·", "+"]))
    }

    fn answer(&self) -> Answer {
        self.identity.answer()
    }

    fn beat(&self) -> Beat {
        match self.current().map(|entry| &entry.event) {
            Some(Event::Substitute(_)) => Beat::Step,
            _ => Beat::Round,
        }
    }

    fn question(&self) -> Option<Question> {
        let entry = self.current()?;
        let sum = match &entry.event {
            Event::Divide(line) => {
                let Line { dividend, divisor, quotient, remainder } = line.clone();
                let division = Division { quotient, remainder };
                return Some(division::question(&dividend, &divisor, &division));
            }
            Event::Collect(sum) => sum,
            _ => return None,
        };
        let [(s, u), (t, v)] = terms(sum, entry.place);
        let outside = &entry.before.s;
        let inside = t - &entry.before.s;
        let wording =
            ask!("xgcd-ask-collect", u = u, v = v, s = s, outside = outside, inside = inside);
        let line =
            formula!("{} = {} · {} + {} · {}", entry.gcd.toned(Tone::Good), blank(), u, blank(), v);
        let question = Question::numbers(wording, line, [s, t])
            .slip([s, &inside], say!("xgcd-slip-outside", outside = outside, v = v))
            .slip([s, &(outside - &inside)], say!("xgcd-slip-bracket"))
            .slip([t, s], say!("xgcd-slip-order", a = u));
        Some(with_other_pairs(question, [(s, u.0), (t, v.0)]))
    }

    fn headline(&self) -> Option<Text> {
        self.identity.statement(self.tones)
    }

    fn cost(&self) -> Option<Cost> {
        let count = self.entries.count();
        Some(Cost { amount: count.into(), label: say!("xgcd-lines", count = count) })
    }

    fn numbers(&self) -> Vec<BigInt> {
        self.identity.numbers()
    }
}
