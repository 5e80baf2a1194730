//! Euclid's algorithm to practise.

use crate::lessons::parts::book::answers::Common;
use crate::lessons::parts::book::division::Division;
use crate::lessons::parts::book::*;
use crate::lessons::prelude::*;
use crate::walkthrough::Run;

pub static BOOK: Book = Book {
    kinds: &[usual, coprime, smaller_first, one_divides],
    stories: stories::OF_DIVISORS,
    open,
};

/// What a numeric seed gives.
pub fn numbered(dice: &mut Dice, level: Level) -> String {
    let gcd = dice.roll(level.pick([2..=6, 3..=12, 7..=23]));
    let (a, b) = dice.euclid_pair(gcd, level.pick([2, 3, 5]), level.pick([4, 4, 3]));
    format!("{a}  {b}")
}

fn pair(dice: &mut Dice, level: Level) -> (i64, i64) {
    let gcd = dice.roll(level.pick([2..=9, 4..=15, 7..=29]));
    let divisions = dice.roll(level.pick([2..=3, 3..=4, 4..=5]));
    dice.euclid_pair(gcd, divisions as usize, level.pick([3, 4, 3]))
}

fn usual(dice: &mut Dice, level: Level) -> String {
    let (a, b) = pair(dice, level);
    spaced(&[a, b])
}

fn coprime(dice: &mut Dice, level: Level) -> String {
    let (a, b) = dice.euclid_pair(1, level.pick([3, 4, 6]), level.pick([4, 4, 3]));
    spaced(&[a, b])
}

fn smaller_first(dice: &mut Dice, level: Level) -> String {
    let (a, b) = pair(dice, level);
    spaced(&[b, a])
}

fn one_divides(dice: &mut Dice, level: Level) -> String {
    let b = dice.roll(level.pick([6..=15, 13..=29, 37..=97]));
    spaced(&[b * dice.roll(3..=9), b])
}

fn open(run: &Run) -> Option<Box<dyn Working>> {
    let numbers @ [a @ (1..), b @ (1..)] = <[i64; 2]>::try_from(small_numbers(run)?).ok()? else {
        return None;
    };
    let subtracts = run.method() == Some("subtract");
    Some(Box::new(Euclid {
        numbers,
        subtracts,
        pair: ordered(a, b),
        earlier: Vec::new(),
        quotient: None,
    }))
}

fn ordered(one: i64, other: i64) -> (i64, i64) {
    (one.max(other), one.min(other))
}

#[derive(Clone)]
struct Euclid {
    numbers: [i64; 2],
    /// Which way the model goes. The pupil may mix both.
    subtracts: bool,
    /// The greater first.
    pair: (i64, i64),
    earlier: Vec<(i64, i64)>,
    /// That of the last division.
    quotient: Option<i64>,
}

impl Euclid {
    fn go_on(&mut self, one: i64, other: i64) -> Result<(), Objection> {
        self.earlier.push(self.pair);
        self.pair = ordered(one, other);
        Ok(())
    }

    fn divide(&mut self, division: Division) -> Result<(), Objection> {
        let Division { divisor, quotient, remainder, .. } = division;
        // Going past the dividend is as good, if what is missing is less than the divisor.
        if !(division.adds_up() && remainder.abs() < divisor) {
            division.check()?;
        }
        self.quotient = Some(quotient);
        self.go_on(divisor, remainder.abs())
    }

    fn wrong_pair(&self, Division { dividend, divisor, .. }: Division) -> Result<(), Objection> {
        let (a, b) = self.pair;
        if b == 0 {
            Err(Objection::Unclear(say!("book-gcd-is-over")))
        } else if self.quotient.is_some_and(|it| it == divisor || it == dividend) {
            wrong(say!("book-slip-on-with-quotient", a, b))
        } else if self.earlier.last().is_some_and(|before| (before.0, b) == (dividend, divisor)) {
            wrong(say!("book-slip-old-dividend", dividend, a, b))
        } else {
            wrong(say!("book-slip-pair", a, b))
        }
    }

    /// The lines to the end, with the remainder of one of them off by `error`.
    fn lines_with_error(&self, at: usize, error: i64) -> Option<Vec<Text>> {
        let (mut a, mut b) = self.pair;
        let mut lines = Vec::new();
        while b > 0 {
            let mut division = Division::of(a, b);
            if lines.len() == at {
                division.remainder += error;
                (1..b).contains(&division.remainder).then_some(())?;
            }
            lines.push(division.equation());
            (a, b) = (b, division.remainder);
        }
        lines.push(formula!("{} = {}", self.task(), a));
        Some(lines).filter(|lines| {
            (3..=7).contains(&lines.len()) && a != Common::Divisor.of(&self.numbers)
        })
    }
}

impl Working for Euclid {
    fn task(&self) -> Text {
        Common::Divisor.task(&self.numbers)
    }

    fn instruction(&self) -> Text {
        if self.subtracts { say!("book-gcd-subtract") } else { say!("book-gcd") }
    }

    fn model(&self) -> Model {
        match self.pair {
            (a, 0) => Model::answer(
                formula!("{} = {}", self.task(), blank()),
                [a.text()],
                say!("book-hint-gcd"),
            ),
            (a, b) if self.subtracts => Model::step(
                formula!("{} − {} = {}", a, blank(), blank()),
                [b.text(), (a - b).text()],
                say!("book-hint-subtract"),
            ),
            (a, b) => {
                let values = [a / b, b, a % b].map(|value| value.text());
                let line = formula!("{} = {} · {} + {}", a, blank(), blank(), blank());
                Model::step(line, values, say!("book-hint-euclid", a, b))
            }
        }
    }

    fn write(&mut self, line: &Statement) -> Option<Result<(), Objection>> {
        let (a, b) = self.pair;
        let is_known =
            |x, y| y > 0 && (ordered(x, y) == self.pair || self.earlier.contains(&ordered(x, y)));
        let shape = line.shape();
        if let Some(division) = Division::read(line, is_known) {
            let Division { dividend, divisor, .. } = division;
            return if divisor > 0 && ordered(dividend, divisor) == self.pair {
                Some(self.divide(division))
            } else if is_known(dividend, divisor) || !shape.contains(['+', 'R', '%']) {
                None
            } else {
                Some(self.wrong_pair(division))
            };
        }
        match (shape.as_str(), &line.wholes()?[..]) {
            ("#-#=#", &[from, taken @ (1..), left @ (0..)])
                if from == a && b > 0 && taken % b == 0 =>
            {
                Some(line.check().and_then(|()| self.go_on(b, left)))
            }
            ("#=#+#", &[from, taken @ (1..), left @ (0..)])
                if from == a && b > 0 && taken % b == 0 =>
            {
                Some(self.divide(Division {
                    quotient: taken / b,
                    remainder: left,
                    ..Division::of(a, b)
                }))
            }
            ("G(#,#)=G(#,#)", &[.., x @ (0..), y @ (0..)]) => {
                let follows =
                    |kept: i64, new: i64| kept == b && b > 0 && new < a && (a - new) % b == 0;
                (follows(x, y) || follows(y, x))
                    .then(|| line.check().and_then(|()| self.go_on(x, y)))
            }
            _ => None,
        }
    }

    fn is_answer(&self, line: &Statement) -> bool {
        Common::Divisor.is_stated(line, &self.numbers)
    }

    fn conclude(&self, answer: &Statement, _: bool) -> Result<Text, Objection> {
        let (a, b) = self.pair;
        if b > 0 && (a % b != 0 || self.earlier.is_empty()) {
            return Err(Objection::Unclear(say!("book-gcd-first")));
        }
        let given = Common::given(answer)?;
        if given == 0 {
            wrong(say!("gcd-slip-zero"))?;
        } else if Some(given) == self.quotient && given != Common::Divisor.of(&self.numbers) {
            wrong(say!("gcd-slip-quotient"))?;
        }
        Common::Divisor.check(given, &self.numbers)?;
        Ok(formula!("{} = {}", self.task(), given))
    }

    fn explanation(&self) -> Explanation {
        let method = if self.subtracts { " --method subtract" } else { "" };
        let (numbers, place) = match self.pair {
            (_, 0) => (self.numbers, Place::End),
            (a, b) => ([a, b], Place::Step(1)),
        };
        Explanation { command: "gcd", input: spaced(&numbers) + method, place }
    }

    /// A subtraction goes wrong by one, by two or by a ten that was not carried.
    fn with_slip(&self, dice: &mut Dice) -> Option<Vec<Text>> {
        self.lines_with_error(dice.roll(0..=1) as usize, dice.choose([-10, -2, -1, 1, 2, 10]))
    }
}
