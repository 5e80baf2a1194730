//! What both methods share: the task, the signs, and the identity with its check.

use std::sync::Arc;

use num_traits::{Signed, Zero};

use super::super::{combination, term};
use crate::engine::bezout;
use crate::lessons::parts::gcd;
use crate::lessons::prelude::*;
use crate::math::Euclidean;

/// The methods work on the numbers without their signs, which move to the cofactors in the end.
#[derive(Clone)]
pub struct Identity {
    given: Arc<[BigInt; 2]>,
    found: Option<bezout::Row<BigInt>>,
}

/// The colour of a number by its place in the chain `a`, `b`, first remainder, and so on.
/// The first two keep theirs to themselves, since they stand in every line.
pub fn tone(place: usize) -> Tone {
    Tone::Series(if place < 2 { place } else { 2 + (place - 2) % 3 })
}

impl Identity {
    pub fn new(given: [BigInt; 2]) -> Self {
        Self { given: given.into(), found: None }
    }

    pub fn sizes(&self) -> [BigInt; 2] {
        self.given.each_ref().map(BigInt::abs)
    }

    /// Takes the gcd with the cofactors of the [`Self::sizes`].
    pub fn record(&mut self, gcd: &BigInt, s: &BigInt, t: &BigInt) {
        let [a, b] = &*self.given;
        let s = s * a.standard_unit();
        let t = t * b.standard_unit();
        self.found = Some(bezout::Row { value: gcd.clone(), s, t });
    }

    pub fn found(&self) -> Option<&bezout::Row<BigInt>> {
        self.found.as_ref()
    }

    pub fn numbers(&self) -> Vec<BigInt> {
        self.given.to_vec()
    }

    pub fn task(&self) -> Text {
        let [a, b] = &*self.given;
        formula!("{} = s · {} + t · {}", gcd::task([a, b]), signed(a), signed(b))
    }

    pub fn answer(&self) -> Answer {
        match self.found.clone() {
            Some(bezout::Row { value, s, t }) => super::answer(&value, &[s, t], &*self.given),
            None => Answer::new(""),
        }
    }

    fn shown(&self, tones: [Tone; 2]) -> [Text; 2] {
        [0, 1].map(|index| self.given[index].toned(tones[index]))
    }

    /// `3 = −11 · 99 + 14 · 78`, at the last step.
    pub fn statement(&self, tones: [Tone; 2]) -> Option<Text> {
        let bezout::Row { value, s, t } = self.found()?;
        let [a, b] = self.shown(tones);
        Some(formula!("{} = {}", value.toned(Tone::Good), combination(s, a, t, b)))
    }

    fn has_signs(&self) -> bool {
        self.given.iter().any(BigInt::is_negative)
    }

    /// Poses the task at step 0 and gives the answer at the last. `idea` is the method's own reason.
    pub fn narration(&self, idea: &str, tones: [Tone; 2]) -> Narration {
        let [a, b] = self.shown(tones);
        let Some((found, statement)) = self.found().zip(self.statement(tones)) else {
            let why = if self.given.iter().any(BigInt::is_zero) {
                "gcd-why-zero"
            } else if self.has_signs() {
                "xgcd-why-signs"
            } else {
                idea
            };
            return Narration { what: say!("xgcd-intro", a = a, b = b), why: say!(why) };
        };
        let key = if found.value.is_zero() {
            "xgcd-end-zero"
        } else if self.has_signs() {
            "xgcd-end-signs"
        } else {
            "xgcd-end"
        };
        let first = &found.s * &self.given[0];
        let second = &found.t * &self.given[1];
        let second = term(&second, Tone::Plain);
        let check = formula!("{}{} = {}", first, second, found.value.toned(Tone::Good));
        narrate!(key, statement = statement, check = check)
    }
}

/// Adds the diagnosis for cofactors that give `value` too, but are not the ones that were asked for.
pub fn with_other_pairs(question: Question, [(s, a), (t, b)]: [(&BigInt, &BigInt); 2]) -> Question {
    let [value, first, second] = [s * a + t * b, a.clone(), b.clone()].map(BigRational::from);
    let holds =
        move |given: &[BigRational]| matches!(given, [s, t] if s * &first + t * &second == value);
    question.slips_like([s + b, t - a], holds, say!("xgcd-slip-other-pair"))
}
