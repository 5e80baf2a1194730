//! One use of a rule: its line of working, its reason and its question.

use crate::engine::jacobi::{FLIP, Jacobi, MINUS, REDUCE, TWOS, modulo_8};
use crate::lessons::parts::division;
use crate::lessons::prelude::*;
use crate::walkthrough::numbers::power;

#[derive(Clone, Copy, PartialEq)]
pub enum Rule {
    Minus,
    Reduce,
    Twos(u64),
    Flip,
}

/// `sign · (top/bottom)`.
#[derive(Clone)]
pub struct Symbol {
    pub sign: i8,
    pub top: BigInt,
    pub bottom: BigInt,
    /// The colours of top and bottom, which follow the numbers when they change places.
    pub tones: [Tone; 2],
}

pub struct Rewrite {
    pub rule: Rule,
    pub before: Symbol,
    pub after: Symbol,
}

impl Symbol {
    pub fn of(engine: &Jacobi, tones: [Tone; 2]) -> Self {
        let (sign, top, bottom) = engine.symbol();
        Self { sign, top: top.clone(), bottom: bottom.clone(), tones }
    }

    pub fn parts(&self) -> [Text; 2] {
        [self.top.toned(self.tones[0]), self.bottom.toned(self.tones[1])]
    }

    pub fn unsigned(&self) -> Text {
        let [top, bottom] = self.parts();
        formula!("({}/{})", top, bottom)
    }

    pub fn minus(&self) -> Text {
        Text::symbols(if self.sign < 0 { "−" } else { "" }).toned(Tone::Focus)
    }
}

impl ToText for Symbol {
    fn text(&self) -> Text {
        self.minus() + self.unsigned()
    }
}

impl Rule {
    pub fn name(self) -> Text {
        match self {
            Self::Minus => say!("jacobi-minus.name"),
            Self::Reduce => say!("jacobi-reduce.name"),
            Self::Twos(_) => say!("jacobi-twos.name"),
            Self::Flip => say!("jacobi-flip.name"),
        }
    }

    /// Of the picture that decides it.
    pub fn caption(self) -> Text {
        match self {
            Self::Minus => say!("jacobi-minus.caption"),
            Self::Reduce => say!("jacobi-reduce.caption"),
            Self::Twos(_) => say!("jacobi-twos.caption"),
            Self::Flip => say!("jacobi-flip.caption"),
        }
    }
}

/// The remainder that decides a sign.
fn left_by(number: &BigInt, modulus: u32) -> Text {
    (modulo_8(number) % modulus).toned(Tone::Focus)
}

fn left_by_worked_out(number: &BigInt, modulus: u32) -> Calculation {
    let remainder = BigInt::from(modulo_8(number) % modulus);
    Calculation::equals(
        formula!("{} mod {}", number, modulus),
        &remainder,
        say!("jacobi-scrap-left", modulus),
    )
    .opening(division::inner(number, &modulus.into()))
}

impl Rewrite {
    fn factor(&self) -> i32 {
        (self.before.sign * self.after.sign).into()
    }

    pub fn step(&self) -> Step<'_> {
        let step = match self.rule {
            Rule::Minus => self.minus(),
            Rule::Reduce => self.reduce(),
            Rule::Twos(count) => self.twos(count),
            Rule::Flip => self.flip(),
        };
        let cells = [self.before.text(), self.after.text(), self.rule.name().toned(Tone::Faint)];
        step.row(Row::equation(cells, ["="]))
    }

    /// Asks for the factor that the rule gives.
    fn sign_question(&self, wording: Wording, diagnosis: Text) -> Question {
        let line = formula!("{} = {} · {}", self.before.unsigned(), blank(), self.after.unsigned());
        Question::numbers(wording, line, [self.factor()]).slip([-self.factor()], diagnosis)
    }

    fn minus(&self) -> Step<'_> {
        let [a, n] = self.before.parts();
        let n4 = left_by(&self.before.bottom, 4);
        let why = match self.factor() {
            1 => say!("jacobi-minus.stays", n, n4),
            _ => say!("jacobi-minus.changes", n, n4),
        };
        Step::new(Narration { what: say!("jacobi-minus", a), why })
            .works_out(MINUS, || Scrap::of([left_by_worked_out(&self.before.bottom, 4)]))
            .asks(move || {
                self.sign_question(ask!("jacobi-minus-ask", a, n), say!("jacobi-minus-ask.slip"))
            })
    }

    fn reduce(&self) -> Step<'_> {
        let [a, n] = self.before.parts();
        let Symbol { top, bottom, .. } = &self.before;
        Step::new(narrate!("jacobi-reduce", a, n, next = self.after.parts()[0]))
            .works_out(REDUCE, || division::worked_out(top, bottom))
            .asks(move || {
                let line = formula!("{} = ({}/{})", self.before.unsigned(), blank(), n);
                Question::numbers(ask!("jacobi-reduce-ask", a, n), line, [&self.after.top])
                    .slip([top / bottom], say!("jacobi-reduce-ask.slip"))
            })
    }

    fn twos(&self, twos: u64) -> Step<'_> {
        let [a, n] = self.before.parts();
        let [next, _] = self.after.parts();
        let n8 = left_by(&self.before.bottom, 8);
        let why = match (twos % 2, self.factor()) {
            (0, _) => say!("jacobi-twos.paired", twos),
            (_, 1) => say!("jacobi-twos.stays", n, n8),
            _ => say!("jacobi-twos.changes", n, n8),
        };
        Step::new(Narration { what: say!("jacobi-twos", a, power = power(2, twos), next), why })
            .works_out(TWOS, move || {
                let halved = formula!("{} ÷ {}", self.before.top, power(2, twos));
                let odd_part =
                    Calculation::equals(halved, &self.after.top, say!("jacobi-scrap-halve"));
                Scrap::of([odd_part, left_by_worked_out(&self.before.bottom, 8)])
            })
            .asks(move || {
                self.sign_question(
                    ask!("jacobi-twos-ask", a, n, next, n8),
                    say!("jacobi-twos-ask.slip"),
                )
            })
    }

    fn flip(&self) -> Step<'_> {
        let [a, n] = self.before.parts();
        let Symbol { top, bottom, .. } = &self.before;
        let why = match self.factor() {
            1 => say!("jacobi-flip.stays", a4 = left_by(top, 4), n4 = left_by(bottom, 4)),
            _ => say!("jacobi-flip.changes"),
        };
        Step::new(Narration { what: say!("jacobi-flip", a, n, after = self.after.unsigned()), why })
            .works_out(FLIP, move || Scrap::of([top, bottom].map(|it| left_by_worked_out(it, 4))))
            .asks(move || {
                self.sign_question(ask!("jacobi-flip-ask", a, n), say!("jacobi-flip-ask.slip"))
            })
    }
}
