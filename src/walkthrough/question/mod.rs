//! What a step asks before it is shown, with the mistakes that it can recognise.

mod judge;
mod prejudged;
mod reading;

use std::sync::Arc;

pub use judge::Verdict;

use crate::i18n::{Borrowed, Language, attribute, owned};
use crate::input::Line;
use crate::math::{BigInt, BigRational};
use crate::refusal::Refusal;
use crate::scene::{Content, Message, Piece, Text, ToText, Tone, brackets};

#[derive(Clone)]
pub struct Question {
    pub prompt: Text,
    /// The line of working, with a [`blank`] for each value that is asked.
    pub line: Text,
    /// The idea, then the calculation set up. The third hint is the solution.
    pub hints: [Text; 2],
    /// What a choice is between. The answer is a number, counted from 1.
    pub choices: Vec<Text>,
    /// Whether the answer can be picked in the picture.
    pub pickable: bool,
    pub right: Reply,
    pub slips: Vec<Slip>,
    form: Form,
    /// Recognises answers that are as valid as `right`, although the step goes on with that one.
    alternatives: Option<Arc<Validity>>,
}

/// An answer, right or wrong.
#[derive(Clone, Debug, PartialEq)]
pub struct Reply {
    /// As one would type it.
    pub typed: String,
    /// One for each blank.
    pub shown: Vec<Text>,
}

/// A typical mistake.
#[derive(Clone)]
pub struct Slip {
    pub reply: Reply,
    pub diagnosis: Text,
    /// Recognises further answers that come from the same mistake.
    akin: Option<Arc<Likeness>>,
}

type Likeness = dyn Fn(&[BigRational]) -> bool + Send + Sync;
type Validity = dyn Fn(&Meaning) -> bool + Send + Sync;
type Canonical = dyn Fn(&Line, Language) -> Result<String, Refusal> + Send + Sync;

#[derive(Clone)]
enum Form {
    Numbers {
        places: Option<u32>,
    },
    /// Anything else, such as a polynomial, with the function that spells it in one fixed way.
    Written(Arc<Canonical>),
}

/// What a typed answer comes to.
#[derive(PartialEq)]
enum Meaning {
    Numbers(Vec<BigRational>),
    Written(String),
}

/// The words of a question.
pub struct Wording {
    pub prompt: Text,
    pub hints: [Text; 2],
}

impl Wording {
    #[inline(never)]
    pub fn of(key: &str, values: Borrowed) -> Self {
        let values = owned(values);
        let hints = ["idea", "setup"].map(|name| attribute(key, name, &values));
        Self { prompt: Text::message(key.to_owned(), values), hints }
    }
}

/// `ask!("key", name = value, …)` takes a message with the attributes `.idea` and `.setup`.
macro_rules! ask {
    ($key:expr $(, $($values:tt)*)?) => {
        $crate::walkthrough::question::Wording::of(&$key, $crate::i18n::values!($($($values)*)?))
    };
}
pub(crate) use ask;

/// The place of an asked value in a question's line.
pub fn blank() -> Text {
    Text::symbols("?").toned(Tone::Focus)
}

impl Reply {
    fn of(values: impl IntoIterator<Item = impl Exact>) -> Self {
        let both = values.into_iter().map(|value| (value.text(), value.exact().to_string()));
        let (shown, typed): (Vec<Text>, Vec<String>) = both.unzip();
        Self { typed: typed.join("; "), shown }
    }
}

impl Question {
    /// Asks for one or more numbers.
    pub fn numbers(
        wording: Wording,
        line: Text,
        right: impl IntoIterator<Item = impl Exact>,
    ) -> Self {
        Self::new(wording, line, Reply::of(right), Form::Numbers { places: None })
    }

    /// Asks which of the `choices` holds. `right` counts from 1, as do the slips.
    pub fn choice(wording: Wording, choices: Vec<Text>, right: u64) -> Self {
        let mut question = Self { choices, ..Self::numbers(wording, blank(), [right]) };
        question.right = question.reply([right]);
        question
    }

    /// Asks for something that is no plain number. Two answers are equal if `canonical` spells them alike.
    pub fn written(
        wording: Wording,
        line: Text,
        right: Reply,
        canonical: impl Fn(&Line, Language) -> Result<String, Refusal> + Send + Sync + 'static,
    ) -> Self {
        Self::new(wording, line, right, Form::Written(Arc::new(canonical)))
    }

    fn new(Wording { prompt, hints }: Wording, line: Text, right: Reply, form: Form) -> Self {
        Self {
            prompt,
            line,
            hints,
            choices: Vec::new(),
            pickable: false,
            right,
            slips: Vec::new(),
            form,
            alternatives: None,
        }
    }

    /// A decimal that is right to this many places counts too. The prompt should say so.
    pub fn rounded(self, places: u32) -> Self {
        let mut question = Self { form: Form::Numbers { places: Some(places) }, ..self };
        question.right.shown = judge::readable(&question.right, places);
        question
    }

    /// Further numbers that are right. Name them before the slips, which are left out where they hold.
    pub fn accepting(self, holds: impl Fn(&[BigRational]) -> bool + Send + Sync + 'static) -> Self {
        let holds = move |given: &Meaning| matches!(given, Meaning::Numbers(it) if holds(it));
        Self { alternatives: Some(Arc::new(holds)), ..self }
    }

    /// The same for whole numbers alone.
    pub fn accepting_whole(
        self,
        holds: impl Fn(&[BigInt]) -> bool + Send + Sync + 'static,
    ) -> Self {
        self.accepting(move |given| {
            let wholes: Vec<BigInt> = given.iter().map(BigRational::to_integer).collect();
            given.iter().all(BigRational::is_integer) && holds(&wholes)
        })
    }

    /// The same for an answer that is no plain number, in its one fixed spelling.
    pub fn accepting_written(self, holds: impl Fn(&str) -> bool + Send + Sync + 'static) -> Self {
        let holds = move |given: &Meaning| matches!(given, Meaning::Written(it) if holds(it));
        Self { alternatives: Some(Arc::new(holds)), ..self }
    }

    pub fn pickable(self) -> Self {
        Self { pickable: true, ..self }
    }

    /// A wrong answer and what it shows. It is left out where it happens to be right.
    pub fn slip(self, wrong: impl IntoIterator<Item = impl Exact>, diagnosis: Text) -> Self {
        let reply = self.reply(wrong);
        self.with_slip(Slip { reply, diagnosis, akin: None })
    }

    /// A kind of wrong answer, with one example of it.
    pub fn slips_like(
        self,
        example: impl IntoIterator<Item = impl Exact>,
        akin: impl Fn(&[BigRational]) -> bool + Send + Sync + 'static,
        diagnosis: Text,
    ) -> Self {
        let reply = self.reply(example);
        self.with_slip(Slip { reply, diagnosis, akin: Some(Arc::new(akin)) })
    }

    pub fn written_slip(self, reply: Reply, diagnosis: Text) -> Self {
        self.with_slip(Slip { reply, diagnosis, akin: None })
    }

    fn with_slip(mut self, slip: Slip) -> Self {
        if self.judge(&slip.reply.typed, Default::default()) == Verdict::Wrong(None) {
            self.slips.push(slip);
        }
        self
    }

    fn reply(&self, values: impl IntoIterator<Item = impl Exact>) -> Reply {
        let reply = Reply::of(values);
        let chosen = reply
            .typed
            .parse::<usize>()
            .ok()
            .and_then(|number| self.choices.get(number.checked_sub(1)?));
        Reply { shown: chosen.map_or(reply.shown, |choice| vec![choice.clone()]), ..reply }
    }

    /// The line with a reply's values in its blanks.
    pub fn filled(&self, reply: &Reply) -> Text {
        fill(&self.line, &mut reply.shown.iter())
    }

    /// The line with the right answer in it.
    pub fn solution(&self) -> Text {
        self.filled(&self.right)
    }
}

pub(super) fn fill<'a>(template: &Text, values: &mut impl Iterator<Item = &'a Text>) -> Text {
    let pieces = template.pieces();
    let symbols_at = |place: usize| match pieces.get(place).map(|piece| &piece.content) {
        Some(Content::Symbols(symbols)) => symbols.as_str(),
        _ => "",
    };
    let mut line = Text::default();
    for (place, piece) in pieces.iter().enumerate() {
        line += match &piece.content {
            Content::Symbols(symbols) if symbols == "?" => match values.next() {
                Some(value) => {
                    let before = place.checked_sub(1).map_or("", symbols_at);
                    brackets::fitted(before, value.toned(Tone::Focus), symbols_at(place + 1))
                }
                None => piece.clone().into(),
            },
            Content::Message(message) => {
                let filled =
                    message.values.iter().map(|(name, value)| (*name, fill(value, values)));
                let message = Message { key: message.key.clone(), values: filled.collect() };
                Piece { content: Content::Message(message.into()), style: piece.style }.into()
            }
            _ => piece.clone().into(),
        };
    }
    line
}

/// A number that can be an answer.
pub trait Exact: ToText {
    fn exact(self) -> BigRational;
}

impl<L: crate::math::Length + ToText> Exact for &L {
    fn exact(self) -> BigRational {
        self.to_fraction()
    }
}

macro_rules! exact_integers {
    ($($kind:ty),*) => {$(
        impl Exact for $kind {
            fn exact(self) -> BigRational {
                BigRational::from_integer(self.into())
            }
        }
    )*};
}

exact_integers!(i32, i64, u64, usize, BigInt);

impl Exact for BigRational {
    fn exact(self) -> BigRational {
        self
    }
}
