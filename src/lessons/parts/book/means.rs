//! Heron's iterations by hand, for a square or a box of any degree.

use num_traits::{Signed, pow};

use super::{Explanation, Model, Objection, Place, Statement, Working};
use crate::i18n::Language;
use crate::lessons::prelude::*;
use crate::math::big;
use crate::walkthrough::Run;
use crate::walkthrough::numbers::{decimal, power, rounded};

const PLACES: u32 = 4;
const MOST_STEPS: u64 = 4;
/// What a teacher's exercise gets that does not say.
const USUAL_STEPS: u64 = 2;

pub fn open(run: &Run) -> Option<Box<dyn Working>> {
    let request = &run.request;
    let settings = &request.settings;
    let reading = request.reading(NumberKind::Decimal);
    let is_plain = settings.names().all(|name| ["start", "steps", "degree"].contains(&name));
    let is_small = |value: &BigRational| {
        value.is_positive() && value.numer().bits() + value.denom().bits() < 32
    };
    let [value] = request.line.fixed(reading).ok().filter(|_| is_plain)?;
    let volume = value.rational().ok().filter(is_small)?;
    let degree = settings.count("degree", 2..=4, request.lang).ok()?.unwrap_or(2);
    let steps = settings.count("steps", 1..=MOST_STEPS, request.lang).ok()?.unwrap_or(USUAL_STEPS);
    let whole_root =
        || BigRational::from(volume.to_integer().nth_root(degree as u32).max(1.into()));
    let start = settings.read("start", reading, |value| Ok(value.rational()?)).ok()?;
    let x = Some(start.unwrap_or_else(whole_root)).filter(is_small)?;
    // The lesson prefers a short fraction, but this working is in decimals.
    let root = match shown(&volume) {
        (area, true) if degree == 2 => formula!("√{}", area),
        _ => run.start.task(),
    };
    let task = say!("book-heron-task", root, start = shown(&x).0, steps);
    Some(Box::new(Means {
        root,
        task,
        volume,
        degree,
        x,
        y: None,
        old_y: None,
        steps_left: steps,
        has_rounded: false,
    }))
}

#[derive(Clone)]
struct Means {
    root: Text,
    task: Text,
    volume: BigRational,
    degree: u64,
    x: BigRational,
    /// Once it is written down.
    y: Option<BigRational>,
    old_y: Option<BigRational>,
    steps_left: u64,
    /// Values go on as they were written, so a pupil who keeps more places may differ in the last.
    has_rounded: bool,
}

/// As a decimal, and whether that is exact.
fn shown(value: &BigRational) -> (Text, bool) {
    let exact = (0..=PLACES).find(|&places| (value * big::ten_to(places)).is_integer());
    match exact {
        Some(0) => (value.text(), true),
        _ => (decimal(value, exact.unwrap_or(PLACES)), exact.is_some()),
    }
}

/// As it is written down.
fn written(value: &BigRational) -> BigRational {
    BigRational::new(rounded(value, PLACES), big::ten_to(PLACES))
}

/// In units of the last place.
fn distance(one: &BigRational, other: &BigRational) -> BigInt {
    (rounded(one, PLACES) - rounded(other, PLACES)).abs()
}

fn is_near(one: &BigRational, other: &BigRational) -> bool {
    distance(one, other) <= 2.into()
}

fn relation(values: [&BigRational; 3]) -> Text {
    Text::symbols(if values.iter().all(|value| shown(value).1) { "=" } else { "≈" })
}

impl Means {
    fn last_side(&self) -> BigRational {
        &self.volume / pow(self.x.clone(), self.degree as usize - 1)
    }

    /// Of all the sides but the last.
    fn equal_sides(&self) -> BigRational {
        &self.x * BigInt::from(self.degree - 1)
    }

    fn mean_with(&self, y: &BigRational) -> BigRational {
        (self.equal_sides() + written(y)) / BigInt::from(self.degree)
    }

    fn side_line(&self, y: &BigRational, value: Text) -> Text {
        let x = shown(&self.x).0;
        let base = if self.degree == 2 { x } else { power(x, self.degree - 1) };
        formula!(
            "y = {} ÷ {} {} {}",
            shown(&self.volume).0,
            base,
            relation([&self.volume, &self.x, y]),
            value
        )
    }

    fn mean_line(&self, y: &BigRational, mean: &BigRational, value: Text) -> Text {
        let x = shown(&self.x).0;
        let sides = if self.degree == 2 { x } else { formula!("{} · {}", self.degree - 1, x) };
        let sum = Text::join([sides, shown(y).0], " + ");
        formula!(
            "x = ({}) ÷ {} {} {}",
            sum,
            self.degree,
            relation([&self.x, &written(y), mean]),
            value
        )
    }

    /// A line without a sum is the last side, until that is written or if it divides as that does.
    fn is_mean(&self, line: &Statement) -> bool {
        let first = &line.sides()[0];
        let is_side = first.shape().contains('/')
            && first.numerals().first() == Some(&Language::English.write(&shown(&self.volume).0))
            && first.value().is_some_and(|value| is_near(&value, &self.last_side()));
        line.shape().contains('+') || self.y.is_some() && !is_side
    }

    fn check(&self, line: &Statement, is_mean: bool) -> Result<(), Objection> {
        let result = line.last_side();
        let given = result.value().filter(|_| result.is_worked_out());
        let given = given.ok_or_else(|| Objection::Unclear(say!("book-work-out")))?;
        let y = self.last_side();
        let right = if is_mean { self.mean_with(&y) } else { y.clone() };
        let has_rounded = self.has_rounded || is_mean && !shown(&y).1;
        if distance(&given, &right) > u8::from(has_rounded).into() {
            return Err(self.diagnose(line, &given, &right, is_mean));
        }
        let is_other = |side: &Statement| side.value().is_some_and(|it| !is_near(&it, &given));
        match line.sides().into_iter().find(is_other) {
            Some(side) if is_mean && side.shape().contains('+') && !side.shape().contains('(') => {
                Err(Objection::Unclear(say!("book-brackets")))
            }
            Some(side) => Err(side.differs_from(&result)),
            None => Ok(()),
        }
    }

    fn diagnose(
        &self,
        line: &Statement,
        given: &BigRational,
        right: &BigRational,
        is_mean: bool,
    ) -> Objection {
        let y = self.last_side();
        let volume = shown(&self.volume).0;
        let count = self.degree;
        let gives = |slip: BigRational| is_near(given, &slip);
        let uses_old =
            |old: &BigRational| gives(if is_mean { self.mean_with(old) } else { old.clone() });
        let is_short =
            |places| *given == BigRational::new(rounded(right, places), big::ten_to(places));
        let setup = &line.sides()[0];
        if (1..PLACES).any(is_short) {
            return Objection::Unclear(say!("quiz-more-places", places = PLACES));
        }
        if !is_mean && line.sides().len() == 1 && gives(self.mean_with(&y)) {
            return Objection::Unclear(say!("book-side-first"));
        }
        Objection::Wrong(if gives(right.clone()) {
            say!("book-slip-rounding", value = decimal(right, PLACES + 2))
        } else if self.old_y.as_ref().is_some_and(uses_old) {
            say!("heron-slip-old", x = shown(&self.x).0)
        } else if is_mean && gives(self.equal_sides() + &y) {
            say!("book-slip-sum", count)
        } else if is_mean && gives(self.equal_sides() + &y / BigInt::from(count)) {
            say!("book-slip-bracket", count)
        } else if is_mean && count > 2 && gives((&self.x + &y) / BigInt::from(2)) {
            say!("book-slip-two-sides", count)
        } else if !is_mean && gives(y.recip()) {
            say!("book-slip-upside-down", volume)
        } else if setup.value().is_some_and(|value| is_near(&value, right)) {
            return setup.differs_from(&line.last_side());
        } else if is_mean {
            say!("book-hint-mean")
        } else {
            say!("book-hint-side", volume)
        })
    }

    fn iterate(&mut self, y: BigRational, mean: BigRational) {
        self.has_rounded |= !(shown(&y).1 && shown(&mean).1);
        // A tiny side must not be rounded to nothing, since the next line divides by it.
        self.x = Some(written(&mean)).filter(Signed::is_positive).unwrap_or(mean);
        self.y = None;
        self.old_y = Some(y);
        self.steps_left -= 1;
    }
}

impl Working for Means {
    fn task(&self) -> Text {
        self.task.clone()
    }

    fn instruction(&self) -> Text {
        say!("book-heron", places = PLACES)
    }

    fn numbers(&self) -> NumberKind {
        NumberKind::Decimal
    }

    fn model(&self) -> Model {
        let y = self.last_side();
        if self.y.is_none() {
            let hint = say!("book-hint-side", volume = shown(&self.volume).0);
            return Model::step(self.side_line(&y, blank()), [shown(&y).0], hint);
        }
        let mean = self.mean_with(&y);
        let model = Model::step(
            self.mean_line(&y, &mean, blank()),
            [shown(&mean).0],
            say!("book-hint-mean"),
        );
        Model { is_answer: self.steps_left == 1, ..model }
    }

    fn write(&mut self, line: &Statement) -> Option<Result<(), Objection>> {
        let y = self.last_side();
        let mean = self.mean_with(&y);
        let is_mean = self.is_mean(line);
        let verdict = self.check(line, is_mean);
        // The sum of the sides, or a power of x, is a true line on the way.
        let on_the_way = [self.equal_sides() + &y, pow(self.x.clone(), self.degree as usize - 1)];
        let is_on_the_way = |value: BigRational| on_the_way.iter().any(|it| is_near(it, &value));
        let divides = line.shape().contains(")/") || line.sides().len() == 1;
        if verdict.is_err()
            && !divides
            && line.sides().iter().all(|it| it.value().is_some_and(is_on_the_way))
        {
            return Some(Ok(()));
        }
        if is_mean {
            self.iterate(y, mean)
        } else {
            self.y = Some(y)
        }
        Some(verdict)
    }

    fn is_answer(&self, line: &Statement) -> bool {
        self.steps_left == 1 && self.is_mean(line) && self.check(line, true).is_ok()
    }

    fn conclude(&self, answer: &Statement, has_lines: bool) -> Result<Text, Objection> {
        if self.steps_left > 1 || !(has_lines || answer.shape().contains('+')) {
            return Err(Objection::Unclear(say!("book-iterate-first", steps = self.steps_left)));
        }
        self.check(answer, true)?;
        let y = self.last_side();
        let mean = self.mean_with(&y);
        let line = self.mean_line(&y, &mean, shown(&mean).0);
        let is_root = pow(mean, self.degree as usize) == self.volume;
        Ok(Text::join([line, self.root.clone()], if is_root { " = " } else { " ≈ " }))
    }

    fn explanation(&self) -> Explanation {
        let Self { volume, degree, x, .. } = self;
        let x = Language::English.write(&shown(x).0);
        let input = format!("{volume} --degree {degree} --start {x} --steps 1");
        // A box has a step of its own for the start.
        let side = if *degree == 2 { 1 } else { 2 };
        Explanation {
            command: "heron",
            input,
            place: Place::Step(side + usize::from(self.y.is_some())),
        }
    }

    /// In the first mean only the last side is divided. With one step there would be no line to
    /// carry that on, so the division is a little off.
    fn with_slip(&self, dice: &mut Dice) -> Option<Vec<Text>> {
        let slips_in_mean = self.steps_left > 1 && dice.roll(0..=2) > 0;
        let mut state = self.clone();
        let mut lines = Vec::new();
        while state.steps_left > 0 {
            let mut y = state.last_side();
            if lines.is_empty() && !slips_in_mean {
                y += BigRational::new(1.into(), if y.is_integer() { 1 } else { 10 }.into());
            }
            let mean = if lines.is_empty() && slips_in_mean {
                state.equal_sides() + &y / BigInt::from(self.degree)
            } else {
                state.mean_with(&y)
            };
            lines.push(state.side_line(&y, shown(&y).0));
            lines.push(state.mean_line(&y, &mean, shown(&mean).0));
            state.iterate(y, mean);
        }
        Some(lines)
    }
}
