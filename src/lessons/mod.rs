//! The content: `TOPIC/ID/` for each lesson, and `parts/` for what several share.
//! A lesson imports no other lesson. It opens one through a request.

mod divisors;
mod efficiency;
mod equations;
mod lattices;
mod parts;
mod primes;
mod programs;
mod quotients;
mod rings;
mod roots;
mod speed;

use crate::walkthrough::Catalogue;

pub const CATALOGUE: Catalogue = Catalogue(&[
    divisors::LESSONS,
    primes::LESSONS,
    roots::LESSONS,
    programs::LESSONS,
    efficiency::LESSONS,
    equations::LESSONS,
    quotients::LESSONS,
    rings::LESSONS,
    lattices::LESSONS,
    speed::LESSONS,
]);

/// What nearly every lesson needs.
mod prelude {
    pub(super) use crate::engine::trace::Value;
    pub(super) use crate::i18n::{narrate, say};
    pub(super) use crate::input::NumberKind;
    pub(super) use crate::math::{BigInt, BigRational};
    pub(super) use crate::refusal::{Refusal, refuse};
    pub(super) use crate::scene::{
        Arrangement, Column, Narration, Picture, Row, Text, ToText, Tone, formula,
    };
    pub(super) use crate::settings::Setting;
    pub(super) use crate::walkthrough::numbers::{ratio, signed};
    pub(super) use crate::walkthrough::question::{Wording, ask, blank};
    pub(super) use crate::walkthrough::reason::quiz;
    pub(super) use crate::walkthrough::{
        Answer, Beat, Calculation, Cost, Dialect, Dice, Example, Explain, Form, Inner, Lesson,
        Level, Moment, Opening, ProgramValues, Question, Reason, Recent, Request, Scrap, Sign,
        Step, Topic, Walkthrough, Written,
    };
}
