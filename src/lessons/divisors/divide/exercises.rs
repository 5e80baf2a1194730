//! Divisions to practise.

use std::sync::Arc;

use crate::lessons::parts::book::division::Division;
use crate::lessons::parts::book::*;
use crate::lessons::parts::division::task;
use crate::lessons::prelude::*;
use crate::walkthrough::Run;

pub static BOOK: Book = Book {
    kinds: &[with_remainder, exact, harder, smaller_dividend],
    stories: &[boxes, cars],
    open,
};

/// What a numeric seed gives.
pub fn numbered(dice: &mut Dice, level: Level) -> String {
    let divisor = dice.roll(level.pick([3..=9, 7..=25, 6..=19]));
    let quotient = dice.roll(level.pick([2..=4, 3..=5, -5..=-2]));
    format!("{} {divisor}", quotient * divisor + dice.roll(1..=divisor - 1))
}

/// A divisor, and a quotient to go with it.
fn factors(dice: &mut Dice, level: Level) -> (i64, i64) {
    (
        dice.roll(level.pick([3..=9, 11..=25, 13..=49])),
        dice.roll(level.pick([3..=9, 3..=9, 6..=19])),
    )
}

fn with_remainder(dice: &mut Dice, level: Level) -> String {
    let (divisor, quotient) = factors(dice, level);
    format!("{} {divisor}", quotient * divisor + dice.roll(1..=divisor - 1))
}

fn exact(dice: &mut Dice, level: Level) -> String {
    let (divisor, quotient) = factors(dice, level);
    format!("{} {divisor}", quotient * divisor)
}

/// It misses the next multiple by one, and at the top level it is negative.
fn harder(dice: &mut Dice, level: Level) -> String {
    let (divisor, quotient) = factors(dice, level);
    format!("{} {divisor}", level.pick([1, 1, -1]) * (quotient * divisor - 1))
}

fn smaller_dividend(dice: &mut Dice, level: Level) -> String {
    let divisor = factors(dice, level).0 + 2;
    format!("{} {divisor}", dice.roll(2..=divisor - 1))
}

fn boxes(dice: &mut Dice, level: Level) -> Story {
    let size = dice.choose(level.pick([[4, 6, 10], [6, 12, 15], [12, 18, 24]]));
    let full = dice.roll(level.pick([3..=9, 6..=14, 11..=29]));
    let left = dice.roll(1..=size - 1);
    let eggs = full * size + left;
    Story {
        text: say!("story-boxes", eggs, size),
        answer: say!("story-boxes.answer", full = blank(), left = blank()),
        hint: say!("story-boxes.hint"),
        right: vec![full, left],
        slips: vec![
            (vec![left, full], say!("divide-slip-swapped", b = size)),
            (vec![full - 1, left + size], say!("divide-slip-large", size)),
        ],
        solved_by: ("divide", format!("{eggs} {size}")),
    }
}

fn cars(dice: &mut Dice, level: Level) -> Story {
    let (seats, full) = factors(dice, level);
    let left = dice.roll(1..=seats - 1);
    let people = full * seats + left;
    Story {
        text: say!("story-cars", people, seats),
        answer: say!("story-cars.answer", cars = blank()),
        hint: say!("story-cars.hint"),
        right: vec![full + 1],
        slips: vec![(vec![full], say!("story-cars-left", left))],
        solved_by: ("divide", format!("{people} {seats}")),
    }
}

fn open(run: &Run) -> Option<Box<dyn Working>> {
    let [a, b @ (1..)] = small_numbers(run)?[..] else { return None };
    let Division { quotient: q, remainder: r, .. } = Division::of(a, b);
    let stated = |q: Text, r: Text| say!("divide-statement", task = task(a, b), q, r);
    let lines = vec![
        Model::step(
            formula!("{} · {} = {}", blank(), b, blank()),
            [q.text(), (q * b).text()],
            say!("book-hint-multiple", a, b),
        ),
        Model::step(
            formula!("{} − {} = {}", a, q * b, blank()),
            [r.text()],
            say!("book-hint-difference"),
        ),
        Model::answer(stated(blank(), blank()), [q.text(), r.text()], say!("book-hint-division")),
    ];
    let worked = |product: i64, r: i64| {
        vec![
            formula!("{} · {} = {}", q, b, product),
            formula!("{} − {} = {}", a, product, r),
            stated(q.text(), r.text()),
        ]
    };
    let slips = [(q * b + 2, r - 2), (q * b - 2, r + 2), (q * b, r + 1)].into_iter();
    let slips = slips
        .filter(|(product, r)| q.abs() > 1 && (1..b).contains(r) && *product != a)
        .map(|(product, r)| worked(product, r));
    let read = move |line: &Statement| match (line.shape().as_str(), &line.wholes()?[..]) {
        ("#R#" | "#,#" | "##", &[quotient, remainder]) => {
            Some(Division { quotient, remainder, ..Division::of(a, b) })
        }
        ("#", &[quotient]) => Some(Division { quotient, remainder: 0, ..Division::of(a, b) }),
        // That is a multiple on the way, even if it hits.
        ("#*#=#", _) => None,
        _ => Division::read(line, |_, divisor| divisor == b)
            .filter(|it| (it.dividend, it.divisor) == (a, b)),
    };
    let unclear = || Objection::Unclear(say!("book-two-numbers"));
    Some(Box::new(Script {
        task: task(a, b),
        instruction: say!("book-divide"),
        numbers: NumberKind::Whole,
        lines,
        is_answer: Arc::new(move |line| read(line).is_some()),
        judge: Arc::new(move |line| read(line).ok_or_else(unclear)?.check()),
        explanation: Explanation {
            command: "divide",
            input: format!("{a} {b}"),
            place: Place::End,
        },
        slips: slips.collect(),
    }))
}
