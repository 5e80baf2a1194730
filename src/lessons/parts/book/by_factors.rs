//! A gcd or an lcm from prime factors: each number is split, and then the primes are compared.

use super::answers::Common;
use super::splitting::{Splitting, prime_factors, product};
use super::{
    Explanation, Model, Objection, Place, Statement, Working, coprime_pair, small_numbers, spaced,
};
use crate::lessons::prelude::*;
use crate::walkthrough::Run;

/// Shared primes, none shared, shared with other exponents, and one number within the other.
pub const KINDS: &[fn(&mut Dice, Level) -> String] = &[
    |dice, level| {
        let shared = dice.choose(level.pick([[2, 3, 5, 6], [6, 10, 14, 15], [12, 18, 21, 30]]));
        let (a, b) = coprime_pair(dice, level.pick([2..=9, 3..=12, 5..=16]));
        input(a * shared, b * shared)
    },
    |dice, level| {
        let a = dice.choose(level.pick([[8, 10, 16, 20], [28, 40, 44, 56], [80, 88, 104, 112]]));
        input(a, dice.choose(level.pick([[9, 21, 27, 33], [27, 39, 51, 81], [45, 75, 135, 225]])))
    },
    |dice, level| {
        let (p, q) = dice.choose([(2, 3), (3, 2), (2, 5), (3, 5)]);
        let (a, b) = coprime_pair(dice, level.pick([1..=3, 1..=5, 4..=7]));
        input(p * p * q * a, p * q * q * b)
    },
    |dice, level| {
        let a = dice.choose(level.pick([[6, 10, 12, 15], [12, 18, 20, 21], [24, 36, 42, 45]]));
        input(a, a * dice.roll(level.pick([2..=5, 3..=7, 6..=12])))
    },
];

fn input(a: i64, b: i64) -> String {
    format!("{a}  {b} --method factors")
}

pub fn open(run: &Run, wanted: Common) -> Option<Box<dyn Working>> {
    let numbers = small_numbers(run).filter(|all| all.len() > 1 && all.iter().all(|&it| it > 1))?;
    let splittings = numbers.iter().copied().map(Splitting::new).collect();
    Some(Box::new(ByFactors { wanted, numbers, splittings }))
}

#[derive(Clone)]
struct ByFactors {
    wanted: Common,
    numbers: Vec<i64>,
    splittings: Vec<Splitting>,
}

impl ByFactors {
    fn unfinished(&self) -> Option<&Splitting> {
        self.splittings.iter().find(|splitting| splitting.composite().is_some())
    }

    /// The line of the answer, for a result that may be wrong.
    fn stated(&self, result: i64) -> Text {
        formula!("{} = {}", self.task(), worked_out(result))
    }
}

/// `2² · 3 = 12`, or a prime alone.
fn worked_out(number: i64) -> Text {
    match &prime_factors(number)[..] {
        [] | [_] => number.text(),
        primes => Text::join([product(primes), number.text()], " = "),
    }
}

impl Working for ByFactors {
    fn task(&self) -> Text {
        self.wanted.task(&self.numbers)
    }

    fn instruction(&self) -> Text {
        match self.wanted {
            Common::Divisor => say!("book-gcd-factors"),
            Common::Multiple => say!("book-lcm-factors"),
        }
    }

    fn model(&self) -> Model {
        if let Some(Splitting { number, .. }) = self.unfinished() {
            let line = formula!("{} = {}", number, blank());
            return Model::step(line, [product(&prime_factors(*number))], say!("book-hint-primes"));
        }
        let hint = match self.wanted {
            Common::Divisor => say!("book-hint-shared"),
            Common::Multiple => say!("book-hint-all"),
        };
        Model::answer(
            formula!("{} = {}", self.task(), blank()),
            [worked_out(self.wanted.of(&self.numbers))],
            hint,
        )
    }

    /// A factor that two numbers have is split in both.
    fn write(&mut self, line: &Statement) -> Option<Result<(), Objection>> {
        self.splittings.iter_mut().filter_map(|splitting| splitting.split(line)).reduce(Result::and)
    }

    fn is_answer(&self, line: &Statement) -> bool {
        self.wanted.is_stated(line, &self.numbers)
    }

    fn conclude(&self, answer: &Statement, _: bool) -> Result<Text, Objection> {
        if let Some(factor) = self.unfinished().and_then(Splitting::composite) {
            return Err(Objection::Unclear(say!("book-split-first", factor)));
        }
        self.wanted.check(Common::given(answer)?, &self.numbers)?;
        Ok(self.stated(self.wanted.of(&self.numbers)))
    }

    fn explanation(&self) -> Explanation {
        let (command, input) = match (self.unfinished(), self.wanted) {
            (Some(splitting), _) => ("factor", splitting.number.to_string()),
            (None, Common::Divisor) => ("gcd", spaced(&self.numbers) + " --method factors"),
            (None, Common::Multiple) => ("lcm", spaced(&self.numbers) + " --method factors"),
        };
        Explanation { command, input, place: Place::End }
    }

    /// A repeated prime is counted once too few, where that changes the result.
    fn with_slip(&self, dice: &mut Dice) -> Option<Vec<Text>> {
        let index = dice.roll(0..=self.numbers.len() as i64 - 1) as usize;
        let primes = prime_factors(self.numbers[index]);
        let mut believed = self.numbers.clone();
        believed[index] /= primes.windows(2).find(|pair| pair[0] == pair[1])?[0];
        let result = self.wanted.of(&believed);
        let split = |(number, believed): (&i64, &i64)| {
            formula!("{} = {}", number, product(&prime_factors(*believed)))
        };
        let lines = self.numbers.iter().zip(&believed).map(split).chain([self.stated(result)]);
        (result != self.wanted.of(&self.numbers) && primes.len() > 2).then(|| lines.collect())
    }
}
