//! Lists of multiples to practise.

use crate::lessons::parts::book::answers::Common;
use crate::lessons::parts::book::*;
use crate::lessons::prelude::*;
use crate::walkthrough::Run;
use crate::walkthrough::numbers::lowered;

const LONGEST_LIST: i64 = 30;

pub static BOOK: Book = Book {
    kinds: &[shared_factor, coprime, larger_first, one_divides],
    stories: stories::OF_MULTIPLES,
    open,
};

/// What a numeric seed gives.
pub fn numbered(dice: &mut Dice, level: Level) -> String {
    let gcd = dice.roll(level.pick([2..=4, 3..=9, 2..=6]));
    let [a, b, c] = match level {
        Level::Easy => dice.choose([[2, 3, 0], [3, 4, 0], [2, 5, 0], [5, 3, 0]]),
        Level::Medium => dice.choose([[4, 5, 0], [3, 7, 0], [6, 5, 0], [7, 4, 0], [8, 3, 0]]),
        Level::Hard => dice.choose([[2, 3, 5], [4, 3, 10], [3, 5, 6], [2, 5, 8], [6, 4, 9]]),
    }
    .map(|share| share * gcd);
    if c == 0 { format!("{a}  {b}") } else { format!("{a}  {b}  {c}") }
}

fn pair(dice: &mut Dice, level: Level) -> [i64; 2] {
    let (a, b) = coprime_pair(dice, level.pick([2..=5, 3..=7, 4..=9]));
    let gcd = dice.roll(level.pick([2..=6, 3..=9, 6..=15]));
    [a * gcd, b * gcd]
}

fn shared_factor(dice: &mut Dice, level: Level) -> String {
    spaced(&pair(dice, level))
}

fn coprime(dice: &mut Dice, level: Level) -> String {
    let (a, b) = coprime_pair(dice, level.pick([3..=7, 4..=9, 7..=12]));
    spaced(&[a, b])
}

/// At the top level a third number joins them.
fn larger_first(dice: &mut Dice, level: Level) -> String {
    if level == Level::Hard {
        let gcd = dice.roll(1..=5);
        return spaced(
            &dice.choose([[6, 4, 3], [10, 4, 5], [9, 6, 4], [8, 6, 3]]).map(|it| it * gcd),
        );
    }
    let [a, b] = pair(dice, level);
    spaced(&[b, a])
}

fn one_divides(dice: &mut Dice, level: Level) -> String {
    let a = dice.roll(level.pick([3..=9, 7..=15, 13..=27]));
    spaced(&[a, a * dice.roll(3..=6)])
}

fn open(run: &Run) -> Option<Box<dyn Working>> {
    let numbers = small_numbers(run).filter(|all| all.len() > 1 && all.iter().all(|&it| it > 0))?;
    let lcm = Common::Multiple.of(&numbers);
    let is_short = numbers.iter().all(|number| lcm / number <= LONGEST_LIST);
    is_short.then(|| {
        Box::new(Lists { reached: vec![0; numbers.len()], numbers, lcm, is_calculated: false }) as _
    })
}

#[derive(Clone)]
struct Lists {
    numbers: Vec<i64>,
    lcm: i64,
    /// How far each list has come.
    reached: Vec<i64>,
    /// Whether an equation has come to the lcm, in place of a list.
    is_calculated: bool,
}

fn listed(number: i64, multiples: Text) -> Text {
    say!("lcm-multiples-of", number, index = lowered(number), multiples)
}

impl Working for Lists {
    fn task(&self) -> Text {
        Common::Multiple.task(&self.numbers)
    }

    fn instruction(&self) -> Text {
        say!("book-lcm")
    }

    fn model(&self) -> Model {
        match self.numbers.iter().zip(&self.reached).find(|(_, reached)| **reached < self.lcm) {
            Some((&number, reached)) => {
                let rest = Text::list((reached + number..=self.lcm).step_by(number as usize));
                Model::step(listed(number, blank()), [rest], say!("book-hint-list", number))
            }
            None => Model::answer(
                formula!("{} = {}", self.task(), blank()),
                [self.lcm.text()],
                say!("book-hint-lcm"),
            ),
        }
    }

    /// A list may start anywhere, so that it can be taken up again.
    fn write(&mut self, line: &Statement) -> Option<Result<(), Objection>> {
        self.is_calculated |=
            line.sides().len() > 1 && line.last_side().whole_value() == Some(self.lcm);
        let list = line.list()?;
        let entries: Vec<i64> = list.entries.iter().flatten().copied().collect();
        let place_of = |number: i64| self.numbers.iter().position(|&own| own == number);
        let by_stride = entries.windows(2).find_map(|pair| place_of(pair[1] - pair[0]));
        let Some(index) = list.label.map_or(by_stride.or(place_of(entries[0])), place_of) else {
            return Some(Err(Objection::Unclear(say!(
                "book-which-list",
                number = self.numbers[0]
            ))));
        };
        let number = self.numbers[index];
        let mut before = None;
        for entry in list.entries {
            match (before, entry) {
                (Some(before), Some(given)) if given != before + number => {
                    return Some(wrong(say!("book-slip-list", before, number, given)));
                }
                (None, Some(given)) if given % number != 0 => {
                    return Some(wrong(say!("book-slip-no-multiple", given, number)));
                }
                _ => before = entry,
            }
            self.reached[index] = self.reached[index].max(entry.unwrap_or(0));
        }
        Some(Ok(()))
    }

    fn is_answer(&self, line: &Statement) -> bool {
        Common::Multiple.is_stated(line, &self.numbers)
    }

    fn conclude(&self, answer: &Statement, has_lines: bool) -> Result<Text, Objection> {
        if !has_lines {
            return Err(Objection::Unclear(say!("book-lists-first")));
        }
        Common::Multiple.check(Common::given(answer)?, &self.numbers)?;
        let is_calculated = self.is_calculated || answer.shape().contains('*');
        if !is_calculated && self.reached.iter().all(|&reached| reached < self.lcm) {
            return Err(Objection::Unclear(say!("book-list-on")));
        }
        Ok(formula!("{} = {}", self.task(), self.lcm))
    }

    fn explanation(&self) -> Explanation {
        Explanation { command: "lcm", input: spaced(&self.numbers), place: Place::End }
    }

    /// One addition goes wrong, and the list goes on from there until it meets the other.
    fn with_slip(&self, dice: &mut Dice) -> Option<Vec<Text>> {
        const LONGEST: i64 = 12;
        let [a, b] = self.numbers[..] else { return None };
        let slipping = dice.roll(2..=4);
        let size = dice.choose([1, 2, 10, Common::Divisor.of(&self.numbers)]);
        let error = Some(size).filter(|&size| size < b)? * dice.choose([-1, 1]);
        let believed = |count: i64| count * b + if count >= slipping { error } else { 0 };
        let count =
            (1..=LONGEST).find(|&count| believed(count) % a == 0).filter(|&it| it >= slipping)?;
        let met = believed(count);
        let first = listed(a, Text::list((a..=met).step_by(a as usize)));
        let second = listed(b, Text::list((1..=count).map(believed)));
        (met / a <= LONGEST && met != self.lcm)
            .then(|| vec![first, second, formula!("{} = {}", self.task(), met)])
    }
}
