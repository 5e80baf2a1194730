//! A lesson's entry in the catalogue.

use super::notebook::Book;
use super::{Answer, Dice, Form, Level, Request, Walkthrough};
use crate::i18n::say;
use crate::math::BigInt;
use crate::refusal::Refusal;
use crate::scene::{Arrangement, Text};
use crate::settings::Setting;

/// Its texts are `lesson-ID` (the title, with `.summary`, `.cost` and `.history`), `ID-method-NAME`
/// and `ID-example-NAME`.
pub struct Lesson {
    pub id: &'static str,
    /// Several lessons may share a command. Method and input then decide between them.
    pub command: &'static str,
    pub aliases: &'static [&'static str],
    /// The inputs as the help shows them, such as `A B [C…]`.
    pub usage: &'static str,
    /// How books write its task, beside the command's name with the inputs.
    pub forms: &'static [Form],
    pub topic: Topic,
    pub arrangement: Arrangement,
    /// The first is the default.
    pub methods: &'static [&'static str],
    /// False where JSON has `null` for a method that was not named, as programs expect.
    pub reports_default_method: bool,
    pub settings: &'static [Setting],
    pub examples: &'static [Example],
    /// The place of the example that the command takes when it is given no input.
    pub default_example: usize,
    /// Whether the first input names another lesson, whose settings then apply too.
    pub takes_lesson: bool,
    /// Takes a request over from the command's usual lesson, as polynomials do for `gcd`.
    pub claims: Option<fn(&Request) -> bool>,
    /// Reads the input. Slow work belongs here, under the request's budget, so that steps are quick.
    pub open: fn(&Request) -> Result<Walkthrough, Refusal>,
    /// A faster route to the answer than walking to the end.
    pub solve: Option<Solver>,
    /// The input that takes up another lesson's numbers, if they suit.
    pub adopt: Option<Adopter>,
    /// The input of an exercise for a numeric seed, and for any other if there is no book.
    /// What a seed gives must never change.
    pub exercise: Option<fn(&mut Dice, Level) -> String>,
    /// The cost of the method on numbers of so many digits, a power of 2, for `compare` to chart.
    pub growth: Option<fn(u64) -> u64>,
    /// For a lesson that is practised line by line.
    pub book: Option<&'static Book>,
}

type Solver = fn(&Request) -> Result<Answer, Refusal>;
type Adopter = fn(&[BigInt]) -> Option<String>;

/// A name and what one would type after the command, read as English.
pub struct Example(pub &'static str, pub &'static str);

impl Example {
    /// As the words of a command line.
    pub fn arguments(&self) -> impl Iterator<Item = &'static str> + use<> {
        let (input, settings) = self.1.split_at(self.1.find(" --").unwrap_or(self.1.len()));
        let separators: &[char] = if input.contains([';', '"']) { &[';', '"'] } else { &[' '] };
        let values = input.split(separators).map(str::trim).filter(|value| !value.is_empty());
        values.chain(settings.split_whitespace())
    }
}

/// The groups of the menu, in its order.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Topic {
    Divisors,
    Primes,
    Roots,
    Programs,
    Efficiency,
    Equations,
    Quotients,
    Rings,
    Lattices,
    Speed,
}

impl Lesson {
    /// The defaults, for `Lesson { examples, ..Lesson::new(…) }`.
    pub const fn new(
        id: &'static str,
        topic: Topic,
        open: fn(&Request) -> Result<Walkthrough, Refusal>,
    ) -> Self {
        Self {
            id,
            command: id,
            aliases: &[],
            usage: "",
            forms: &[],
            topic,
            arrangement: Arrangement::Above,
            methods: &[],
            reports_default_method: true,
            settings: &[],
            examples: &[],
            default_example: 0,
            takes_lesson: false,
            claims: None,
            open,
            solve: None,
            adopt: None,
            exercise: None,
            growth: None,
            book: None,
        }
    }

    pub fn has_exercises(&self) -> bool {
        self.exercise.is_some() || self.book.is_some()
    }

    pub fn title(&self) -> Text {
        say!(format!("lesson-{}", self.id))
    }

    pub fn summary(&self) -> Text {
        say!(format!("lesson-{}.summary", self.id))
    }

    pub fn method_name(&self, method: &str) -> Text {
        say!(format!("{}-method-{method}", self.id))
    }

    pub fn example_name(&self, example: &Example) -> Text {
        say!(format!("{}-example-{}", self.id, example.0))
    }
}

impl Topic {
    pub fn name(self) -> Text {
        say!(format!("topic-{self:?}").to_lowercase())
    }

    pub fn is_for_programmers(self) -> bool {
        matches!(self, Self::Programs | Self::Efficiency)
    }

    pub fn is_advanced(self) -> bool {
        self > Self::Efficiency
    }
}
