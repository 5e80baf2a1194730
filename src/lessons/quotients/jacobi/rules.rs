//! One use of a rule: its line of working, its reason and its question.

use num_traits::Signed;

use crate::engine::jacobi::{Jacobi, modulo_8};
use crate::lessons::prelude::*;
use crate::walkthrough::numbers::raised;

/// In the order of the pseudocode.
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
    pub fn key(self) -> &'static str {
        match self {
            Self::Minus => "jacobi-minus",
            Self::Reduce => "jacobi-reduce",
            Self::Twos(_) => "jacobi-twos",
            Self::Flip => "jacobi-flip",
        }
    }

    pub fn name(self) -> Text {
        say!(format!("{}.name", self.key()))
    }

    pub fn code_line(self) -> usize {
        match self {
            Self::Minus => 1,
            Self::Reduce => 2,
            Self::Twos(_) => 3,
            Self::Flip => 4,
        }
    }
}

impl Rewrite {
    fn factor(&self) -> i32 {
        (self.before.sign * self.after.sign).into()
    }

    /// What the messages about a rule can name.
    fn values(&self) -> Vec<(&'static str, Text)> {
        let [a, n] = self.before.parts();
        let [next, _] = self.after.parts();
        let top = modulo_8(&self.before.top.abs());
        let bottom = modulo_8(&self.before.bottom);
        let twos = if let Rule::Twos(count) = self.rule { count } else { 0 };
        vec![
            ("a", a),
            ("n", n),
            ("next", next),
            ("after", self.after.unsigned()),
            ("a4", (top % 4).toned(Tone::Focus)),
            ("n4", (bottom % 4).toned(Tone::Focus)),
            ("n8", bottom.toned(Tone::Focus)),
            ("twos", twos.text()),
            ("power", if twos == 1 { 2.text() } else { formula!("2{}", raised(twos)) }),
        ]
    }

    pub fn narration(&self) -> Narration {
        let reason = match self.rule {
            Rule::Reduce => "why",
            Rule::Twos(count) if count % 2 == 0 => "paired",
            _ if self.factor() < 0 => "changes",
            _ => "stays",
        };
        let key = self.rule.key();
        let values = self.values();
        Narration {
            what: Text::message(key, values.to_vec()),
            why: Text::message(format!("{key}.{reason}"), values),
        }
    }

    pub fn question(&self) -> Question {
        let [a, n] = self.before.parts();
        let [next, _] = self.after.parts();
        let key = format!("{}-ask", self.rule.key());
        let wording = ask!(key, a = a, n = n, next = next, n8 = modulo_8(&self.before.bottom));
        let slip = say!(format!("{key}.slip"));
        let before = self.before.unsigned();
        match self.rule {
            Rule::Reduce => Question::numbers(
                wording,
                formula!("{} = ({}/{})", before, blank(), n),
                [&self.after.top],
            )
            .slip([&self.before.top / &self.before.bottom], slip),
            _ => {
                let line = formula!("{} = {} · {}", before, blank(), self.after.unsigned());
                Question::numbers(wording, line, [self.factor()]).slip([-self.factor()], slip)
            }
        }
    }
}
