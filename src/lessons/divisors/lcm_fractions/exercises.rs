//! Fractions whose lcm is to be found.

use std::sync::Arc;

use num_integer::Integer;
use num_traits::Signed;

use crate::lessons::parts::book::*;
use crate::lessons::parts::lcm::task;
use crate::lessons::prelude::*;
use crate::walkthrough::Run;

pub static BOOK: Book =
    Book { kinds: &[usual, same_denominator, with_whole], stories: &[laps], open };

fn fraction(dice: &mut Dice, level: Level) -> (i64, i64) {
    coprime_pair(dice, level.pick([1..=6, 2..=10, 3..=15]))
}

/// Their denominators differ.
fn two_fractions(dice: &mut Dice, level: Level) -> [(i64, i64); 2] {
    loop {
        let both = [fraction(dice, level), fraction(dice, level)];
        if both[0].1 < both[1].1 {
            return both;
        }
    }
}

fn usual(dice: &mut Dice, level: Level) -> String {
    let [(a, b), (c, d)] = two_fractions(dice, level);
    format!("{a}/{b}  {c}/{d}")
}

fn same_denominator(dice: &mut Dice, level: Level) -> String {
    let below = dice.choose(level.pick([[7, 11], [11, 13], [17, 19]]));
    let above = dice.roll(2..=below - 2);
    format!("{above}/{below}  {}/{below}", dice.roll(above + 1..=below - 1))
}

fn with_whole(dice: &mut Dice, level: Level) -> String {
    let (above, below) = fraction(dice, level);
    format!("{above}/{below}  {}", dice.roll(2..=6))
}

fn laps(dice: &mut Dice, level: Level) -> Story {
    let [(a, b), (c, d)] = two_fractions(dice, level);
    let [first, second] =
        [(a, b), (c, d)].map(|(above, below)| BigRational::new(above.into(), below.into()));
    let laps = c * b / (a * d).gcd(&(c * b));
    Story {
        text: say!("story-laps", first, second),
        answer: say!("story-laps.answer", laps = blank()),
        hint: say!("story-laps.hint"),
        right: vec![laps],
        slips: vec![(vec![a * d / (a * d).gcd(&(c * b))], say!("story-laps-other"))],
        solved_by: ("lcm", format!("{a}/{b}  {c}/{d}")),
    }
}

fn open(run: &Run) -> Option<Box<dyn Working>> {
    let values = run.request.line.fixed(run.request.reading(NumberKind::Whole)).ok()?;
    let is_plain = |value: &BigRational| {
        value.is_positive() && value.numer().bits() + value.denom().bits() < 20
    };
    let [Some(one), Some(other)] =
        values.map(|it| it.rational().ok().filter(|_| !it.has_decimal_mark()).filter(is_plain))
    else {
        return None;
    };
    let below = one.denom().lcm(other.denom());
    let [a, b] = [&one, &other].map(|it| (it * &below).to_integer());
    let parts = a.lcm(&b);
    let lcm = BigRational::new(parts.clone(), below.clone());
    let equals = |left: Text, right: Text| formula!("{} = {}", left, right);
    let over = |above: Text| Text::join([above, below.text()], "/");
    let whole_task = task([&one, &other]);

    let mut lines = Vec::new();
    if one.denom() != other.denom() {
        let line = equals(task([one.denom(), other.denom()]), blank());
        lines.push(Model::step(line, [below.text()], say!("book-hint-denominator")));
    }
    for (fraction, above) in
        [(&one, &a), (&other, &b)].into_iter().filter(|it| *it.0.denom() != below)
    {
        lines.push(Model::step(
            equals(fraction.text(), over(blank())),
            [above.text()],
            say!("book-hint-expand"),
        ));
    }
    let mut slip: Vec<Text> = lines.iter().map(Model::filled).collect();
    let product = BigRational::new(&a * &b, below.clone());
    slip.extend([
        equals(task([&a, &b]), (&a * &b).text()),
        equals(whole_task.clone(), product.text()),
    ]);
    lines.push(Model::step(
        equals(task([&a, &b]), blank()),
        [parts.text()],
        say!("book-hint-numerators"),
    ));
    lines.push(Model::answer(
        equals(whole_task.clone(), blank()),
        [lcm.text()],
        say!("book-hint-parts", below),
    ));

    let least = lcm.clone();
    let fractions = [one.clone(), other.clone()];
    let judge = move |answer: &Statement| {
        let result = answer.last_side();
        let given = result.value().filter(|_| result.is_worked_out());
        let given = given.ok_or_else(|| Objection::Unclear(say!("book-one-number")))?;
        match fractions
            .iter()
            .find(|number| !given.is_positive() || !(&given / *number).is_integer())
        {
            _ if given == lcm => Ok(()),
            _ if given == parts.clone().into() => wrong(say!("book-hint-parts", below)),
            Some(number) => wrong(say!("book-slip-no-multiple", given, number)),
            None => wrong(say!("lcm-slip-later")),
        }
    };
    let on_the_way =
        Some(BigRational::from(one.denom().lcm(other.denom()))).filter(|it| *it != least);
    let is_answer = move |line: &Statement| {
        let first = line.sides()[0].shape();
        line.is_worked_out() && line.value() != on_the_way
            || first == "L"
            || first.starts_with('L') && first.contains('/')
    };
    Some(Box::new(Script {
        task: whole_task,
        instruction: say!("book-lcm-fractions"),
        numbers: NumberKind::Decimal,
        lines,
        is_answer: Arc::new(is_answer),
        judge: Arc::new(judge),
        explanation: Explanation {
            command: "lcm",
            input: format!("{one}  {other}"),
            place: Place::End,
        },
        slips: vec![slip],
    }))
}
