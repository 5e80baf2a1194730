//! Sieves to do by hand.

use std::collections::BTreeSet;
use std::sync::Arc;

use crate::lessons::parts::book::*;
use crate::lessons::prelude::*;
use crate::scene::picture::{Cell, Grid, Mark};
use crate::walkthrough::Run;

const LARGEST: i64 = 200;
/// A longer list is written with an ellipsis.
const LONGEST_LIST: usize = 6;

/// The bounds lie far enough apart that each has other primes. A square is one that only just needs its root.
pub static BOOK: Book = Book {
    kinds: &[
        |dice, level| {
            dice.choose(level.pick([
                [20, 30, 40, 45, 54, 60],
                [40, 55, 60, 70, 76, 88],
                [70, 76, 90, 105, 110, 115],
            ]))
            .to_string()
        },
        |dice, level| {
            dice.choose(level.pick([[25, 36, 49], [49, 64, 81], [81, 100, 121]])).to_string()
        },
    ],
    stories: &[class],
    open,
};

fn class(dice: &mut Dice, level: Level) -> Story {
    let (least, prime, most) = dice.choose(level.pick([
        [(20, 23, 28), (32, 37, 40), (24, 29, 30)],
        [(48, 53, 58), (62, 67, 70), (74, 79, 82)],
        [(84, 89, 96), (90, 97, 100), (114, 127, 130)],
    ]));
    let composites = (least..=most).filter(|&it| it != prime);
    let slip = |factor| {
        (vec![factor], say!("book-slip-composite", factor, prime = least_prime_factor(factor)))
    };
    Story {
        text: say!("story-class", least, most),
        answer: say!("story-class.answer", children = blank()),
        hint: say!("story-class.hint"),
        right: vec![prime],
        slips: composites.map(slip).collect(),
        solved_by: ("sieve", most.to_string()),
    }
}

fn open(run: &Run) -> Option<Box<dyn Working>> {
    let [last @ 4..=LARGEST] = small_numbers(run)?[..] else { return None };
    Some(Box::new(Strikes { last, done: BTreeSet::new(), struck: BTreeSet::new() }))
}

#[derive(Clone)]
struct Strikes {
    last: i64,
    /// The primes whose multiples are struck.
    done: BTreeSet<i64>,
    struck: BTreeSet<i64>,
}

fn struck_by(prime: i64, multiples: Text) -> Text {
    say!("book-strikes", prime, multiples)
}

/// Evenly spaced numbers are cut short.
fn abridged(numbers: &[i64]) -> Text {
    let is_even = numbers.windows(3).all(|three| three[1] - three[0] == three[2] - three[1]);
    match numbers {
        [first, second, third, .., last] if numbers.len() > LONGEST_LIST && is_even => {
            Text::list([first.text(), second.text(), third.text(), Text::symbols("…"), last.text()])
        }
        _ => Text::list(numbers),
    }
}

impl Strikes {
    fn sieving_primes(&self) -> impl Iterator<Item = i64> + use<> {
        (2..=self.last.isqrt()).filter(|&number| is_prime(number))
    }

    fn next_prime(&self) -> Option<i64> {
        self.sieving_primes().find(|prime| !self.done.contains(prime))
    }

    /// What no smaller prime strikes.
    fn own_multiples(&self, prime: i64) -> Vec<i64> {
        (prime + 1..=self.last).filter(|&number| least_prime_factor(number) == prime).collect()
    }

    fn stated(&self, also: Option<i64>) -> Text {
        Text::list((2..=self.last).filter(|&number| is_prime(number) || Some(number) == also))
    }

    fn strike(&mut self, prime: i64, entries: &[Option<i64>]) -> Result<(), Objection> {
        if !is_prime(prime) {
            return wrong(say!("book-slip-struck-striker", number = prime));
        }
        for (index, entry) in entries.iter().enumerate() {
            match *entry {
                Some(given) if given == prime => return wrong(say!("sieve-slip-prime", p = prime)),
                Some(given) if given % prime != 0 => {
                    return wrong(say!("book-slip-no-multiple", given, number = prime));
                }
                Some(given) => _ = self.struck.insert(given),
                None => {
                    let from =
                        entries[..index].iter().flatten().last().map_or(prime, |it| prime.max(*it));
                    let to = entries[index..]
                        .iter()
                        .flatten()
                        .next()
                        .map_or(self.last, |it| self.last.min(*it));
                    self.struck.extend((from + prime..=to).step_by(prime as usize));
                }
            }
        }
        self.done.insert(prime);
        let mut standing = self.own_multiples(prime);
        standing.retain(|multiple| !self.struck.contains(multiple));
        let reached = entries.iter().flatten().max().unwrap_or(&prime);
        match standing[..] {
            [] => Ok(()),
            [first, _, ..] if first > *reached => {
                Err(Objection::Unclear(say!("book-strike-on", last = self.last)))
            }
            [multiple, ..] => {
                wrong(say!("book-slip-left-standing", multiple, prime, times = multiple / prime))
            }
        }
    }
}

impl Working for Strikes {
    fn task(&self) -> Text {
        formula!("1 … {}", self.last)
    }

    fn instruction(&self) -> Text {
        say!("book-sieve")
    }

    fn model(&self) -> Model {
        match self.next_prime() {
            Some(prime) => {
                let multiples = abridged(&self.own_multiples(prime));
                Model::step(struck_by(prime, blank()), [multiples], say!("book-hint-strike", prime))
            }
            None => Model::answer(
                say!("book-primes", primes = blank()),
                [self.stated(None)],
                say!("book-hint-left"),
            ),
        }
    }

    /// Without a label, the list starts with its prime or with a multiple of it.
    fn write(&mut self, line: &Statement) -> Option<Result<(), Objection>> {
        let list = line.list()?;
        let first = list.entries[0].filter(|&first| first > 1)?;
        let expected = self.next_prime().filter(|prime| first % prime == 0);
        Some(match list.label {
            Some(prime) => self.strike(prime, &list.entries),
            None if is_prime(first) => self.strike(first, &list.entries[1..]),
            None => {
                self.strike(expected.unwrap_or_else(|| least_prime_factor(first)), &list.entries)
            }
        })
    }

    fn is_answer(&self, line: &Statement) -> bool {
        line.list().is_some_and(|list| {
            list.label.is_none()
                && list.entries.contains(&Some(3))
                && list.entries.contains(&Some(5))
        })
    }

    fn conclude(&self, answer: &Statement, _: bool) -> Result<Text, Objection> {
        let given =
            answer.list().and_then(|list| list.entries.into_iter().collect::<Option<Vec<i64>>>());
        let given = given.ok_or_else(|| Objection::Unclear(say!("book-a-list")))?;
        let stranger = given.iter().find(|&&number| !is_prime(number) || number > self.last);
        match (
            stranger,
            (2..=self.last).find(|number| is_prime(*number) && !given.contains(number)),
        ) {
            _ if self.done.is_empty() => return Err(Objection::Unclear(say!("book-strike-first"))),
            (Some(..2), _) => wrong(say!("book-slip-one"))?,
            (Some(&number), _) if number > self.last => {
                wrong(say!("book-slip-beyond", number, last = self.last))?
            }
            (Some(&factor), _) => {
                wrong(say!("book-slip-composite", factor, prime = least_prime_factor(factor)))?
            }
            (None, Some(prime)) => wrong(say!("book-slip-missing", prime))?,
            _ if self.next_prime().is_some() => {
                return Err(Objection::Unclear(say!("book-strike-first")));
            }
            (None, None) => {}
        }
        Ok(say!("book-primes", primes = self.stated(None)))
    }

    fn explanation(&self) -> Explanation {
        // Striking 1 is the first round.
        let round = self
            .next_prime()
            .map(|next| 1 + self.sieving_primes().take_while(|&it| it <= next).count());
        Explanation {
            command: "sieve",
            input: self.last.to_string(),
            place: round.map_or(Place::End, Place::EndOfRound),
        }
    }

    /// An odd multiple is overlooked, and so ends among the primes.
    fn with_slip(&self, dice: &mut Dice) -> Option<Vec<Text>> {
        let odd: Vec<i64> =
            (21..=self.last).step_by(2).filter(|&it| !is_prime(it) && it % 5 != 0).collect();
        let overlooked = *odd.get(dice.roll(0..=odd.len() as i64) as usize)?;
        let mut lines = Vec::new();
        for prime in self.sieving_primes() {
            let mut multiples = self.own_multiples(prime);
            multiples.retain(|&multiple| multiple != overlooked);
            (!multiples.is_empty()).then_some(())?;
            lines.push(struck_by(prime, abridged(&multiples)));
        }
        lines.push(say!("book-primes", primes = self.stated(Some(overlooked))));
        Some(lines)
    }

    fn picture(&self) -> Option<Picture> {
        let state = self.clone();
        let cell = move |number: u64| match number as i64 {
            number if state.struck.contains(&number) => Cell::new(Mark::Struck, Tone::Faint),
            number if state.done.contains(&number) => Cell::new(Mark::Underlined, Tone::Good),
            _ => Cell::new(Mark::Free, Tone::Plain),
        };
        Some(Picture::Grid(Grid {
            last: self.last as u64,
            cell: Arc::new(cell),
            focus: None,
            legend: Vec::new(),
        }))
    }
}
