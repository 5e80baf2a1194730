//! Numbers to split into primes.

use crate::lessons::parts::book::division::Division;
use crate::lessons::parts::book::splitting::{Splitting, check_product, prime_factors, product};
use crate::lessons::parts::book::*;
use crate::lessons::parts::division::task;
use crate::lessons::prelude::*;
use crate::walkthrough::Run;

/// Whether 2, 3 or 5 goes in is seen from the digits, and need not be written down.
const FIRST_WITHOUT_RULE: i64 = 7;

pub static BOOK: Book = Book { kinds: &[usual, prime, square, odd], stories: &[rows], open };

/// What a numeric seed gives.
pub fn numbered(dice: &mut Dice, level: Level) -> String {
    let repeated = dice.choose([2, 2, 3]);
    let other = dice.choose([2, 3, 5, 7]);
    let further = level.pick([
        1,
        dice.choose([5, 7, 11, 13]),
        dice.choose([7, 11, 13]) * dice.choose([7, 13, 17, 19]),
    ]);
    (repeated * repeated * other * further).to_string()
}

fn usual(dice: &mut Dice, level: Level) -> String {
    let small: i64 = (0..level.pick([2, 3, 3])).map(|_| dice.choose([2, 2, 2, 3, 3, 5])).product();
    let large = dice.choose(level.pick([[2, 3, 5, 7], [5, 7, 11, 13], [49, 77, 91, 143]]));
    (small * large).to_string()
}

fn prime(dice: &mut Dice, level: Level) -> String {
    let from = dice.roll(level.pick([24..=60, 60..=120, 125..=280]));
    (from..).find(|&number| is_prime(number)).expect("there is always a further prime").to_string()
}

fn square(dice: &mut Dice, level: Level) -> String {
    let root =
        dice.choose(level.pick([[6, 7, 8, 9, 10], [12, 14, 15, 18, 21], [26, 33, 35, 42, 45]]));
    i64::pow(root, 2).to_string()
}

/// It may look like a prime.
fn odd(dice: &mut Dice, level: Level) -> String {
    let least = dice.choose(level.pick([[3, 3], [3, 7], [7, 11]]));
    (least * dice.choose(level.pick([[13, 17, 19, 29], [17, 19, 23, 39], [19, 23, 29, 31]])))
        .to_string()
}

fn rows(dice: &mut Dice, level: Level) -> Story {
    let least = dice.choose(level.pick([[3, 5], [5, 7], [7, 11]]));
    let other = dice.choose(level.pick([[7, 11, 13], [13, 17, 19], [17, 19, 23]]));
    Story {
        text: say!("story-rows", chairs = least * other),
        answer: say!("story-rows.answer", rows = blank()),
        hint: say!("story-rows.hint"),
        right: vec![least],
        slips: vec![(vec![other], say!("story-rows-more")), (vec![1], say!("story-rows-one"))],
        solved_by: ("factor", (least * other).to_string()),
    }
}

fn open(run: &Run) -> Option<Box<dyn Working>> {
    let [number @ (2..)] = small_numbers(run)?[..] else { return None };
    Some(Box::new(Factoring { splitting: Splitting::new(number), tried: Vec::new() }))
}

#[derive(Clone)]
struct Factoring {
    splitting: Splitting,
    /// The divisors that the number itself was divided by.
    tried: Vec<i64>,
}

impl Factoring {
    /// A prime is shown to be one by all the divisions that fail.
    fn untried(&self, from: i64) -> Option<i64> {
        let number = self.splitting.number;
        let mut divisors = (from..=number.isqrt()).filter(|_| is_prime(number));
        divisors.find(|divisor| is_prime(*divisor) && !self.tried.contains(divisor))
    }

    /// Takes a sentence which says that the divisor does not go into the number.
    fn deny(&mut self, number: i64, divisor: i64) -> Result<(), Objection> {
        if number.checked_rem(divisor) == Some(0) {
            return wrong(say!("book-slip-does-divide", number, divisor, times = number / divisor));
        }
        self.tried.extend((number == self.splitting.number).then_some(divisor));
        Ok(())
    }
}

impl Working for Factoring {
    fn task(&self) -> Text {
        self.splitting.number.text()
    }

    fn instruction(&self) -> Text {
        say!("book-factor")
    }

    fn model(&self) -> Model {
        let number = self.splitting.number;
        if let Some(rest) = self.splitting.composite() {
            let prime = least_prime_factor(rest);
            let line = formula!("{} = {} · {}", rest, blank(), blank());
            Model::step(line, [prime.text(), (rest / prime).text()], say!("book-hint-split"))
        } else if let Some(divisor) = self.untried(2) {
            let line =
                say!("divide-statement", task = task(number, divisor), q = blank(), r = blank());
            Model::step(
                line,
                [(number / divisor).text(), (number % divisor).text()],
                say!("book-hint-split"),
            )
        } else {
            let line = formula!("{} = {}", number, blank());
            Model::answer(line, [product(&prime_factors(number))], say!("book-hint-collect"))
        }
    }

    fn write(&mut self, line: &Statement) -> Option<Result<(), Objection>> {
        if let Some(&[one, other]) = line.wholes().filter(|_| line.denies()).as_deref() {
            return Some(self.deny(one.max(other), one.min(other)));
        }
        let division = Division::read(line, |_, divisor| is_prime(divisor));
        self.tried.extend(
            division.filter(|it| it.dividend == self.splitting.number).map(|it| it.divisor),
        );
        self.splitting.split(line)
    }

    /// A product of two primes is a line like any other, since the pupil may not know that it is the end.
    fn is_answer(&self, line: &Statement) -> bool {
        let sides = line.sides();
        let is_of_number =
            sides.len() == 1 || sides[0].factors() == Some(vec![self.splitting.number]);
        let is_complete = |primes: Vec<i64>| {
            primes.iter().all(|&it| is_prime(it))
                && (primes.len() != 2 || self.splitting.composite().is_none())
        };
        is_of_number
            && !line.denies()
            && (sides.len() == 1 || line.last_side().factors().is_some_and(is_complete))
    }

    fn conclude(&self, answer: &Statement, has_lines: bool) -> Result<Text, Objection> {
        let number = self.splitting.number;
        let side = answer.last_side();
        let listed = || side.list()?.entries.into_iter().collect();
        // With words alone, the pupil says that it is a prime.
        let given = if side.shape().is_empty() {
            Some(vec![number])
        } else {
            side.factors().or_else(listed)
        };
        let given = given.ok_or_else(|| Objection::Unclear(say!("book-a-product")))?;
        check_product(number, &given)?;
        if given == [number] && !has_lines && number > 3 {
            return Err(Objection::Unclear(say!("book-try-first")));
        }
        if let Some(divisor) = self.untried(FIRST_WITHOUT_RULE) {
            return Err(Objection::Unclear(say!("book-try-too", divisor)));
        }
        match given.into_iter().find(|&factor| !is_prime(factor)) {
            Some(..2) => wrong(say!("factor-slip-one"))?,
            Some(factor) => {
                wrong(say!("book-slip-composite", factor, prime = least_prime_factor(factor)))?
            }
            None => {}
        }
        let primes = prime_factors(number);
        Ok(if primes.len() == 1 {
            say!("book-is-prime", number)
        } else {
            formula!("{} = {}", number, product(&primes))
        })
    }

    fn explanation(&self) -> Explanation {
        let number = self.splitting.composite().unwrap_or(self.splitting.number);
        Explanation { command: "factor", input: number.to_string(), place: Place::End }
    }

    /// One division comes out wrong by one or two, and that is split further.
    fn with_slip(&self, dice: &mut Dice) -> Option<Vec<Text>> {
        let slipping = dice.roll(0..=1) as usize;
        let mut rest = self.splitting.number;
        let mut lines = Vec::new();
        let mut primes = Vec::new();
        while !is_prime(rest) {
            let prime = least_prime_factor(rest);
            let error = if lines.len() == slipping { dice.choose([-2, -1, 1, 2]) } else { 0 };
            let left = Some(rest / prime + error).filter(|&left| error == 0 || left > 9)?;
            lines.push(formula!("{} = {} · {}", rest, prime, left));
            primes.push(prime);
            rest = left;
        }
        primes.push(rest);
        primes.sort();
        lines.push(formula!("{} = {}", self.splitting.number, product(&primes)));
        Some(lines).filter(|lines| (3..=6).contains(&lines.len()))
    }
}
