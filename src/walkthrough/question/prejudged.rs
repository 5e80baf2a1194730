//! A question with its answers judged in advance, for a page that has no numstep behind it.

use super::judge::exact_values;
use super::{Form, Meaning, Question, Reply, Verdict};
use crate::math::BigRational;

/// How far from the right answer whole numbers are judged, for one blank and for each of two.
const REACH: [i64; 2] = [150, 20];

impl Question {
    /// The decimals that an answer is rounded to before it is compared, if it is.
    pub fn places(&self) -> Option<u32> {
        if let Form::Numbers { places } = self.form { places } else { None }
    }

    /// Whether the answer is numbers. Otherwise it is something like a polynomial.
    pub fn asks_for_numbers(&self) -> bool {
        matches!(self.form, Form::Numbers { .. })
    }

    pub fn has_other_answers(&self) -> bool {
        self.alternatives.is_some()
    }

    /// The right answer, the slips, and those near the right one that are right too or have a diagnosis.
    pub fn known_answers(&self) -> Vec<(Reply, Verdict)> {
        let slips = self
            .slips
            .iter()
            .map(|slip| (slip.reply.clone(), Verdict::Wrong(Some(slip.diagnosis.clone()))));
        let judged = self.neighbours().into_iter().filter_map(|values| {
            let verdict = self.verdict(Meaning::Numbers(values.clone()));
            matches!(verdict, Verdict::RightToo | Verdict::Wrong(Some(_)))
                .then(|| (Reply::of(values), verdict))
        });
        [(self.right.clone(), Verdict::Right)].into_iter().chain(slips).chain(judged).collect()
    }

    fn neighbours(&self) -> Vec<Vec<BigRational>> {
        let right = exact_values(&self.right);
        let has_kinds =
            self.has_other_answers() || self.slips.iter().any(|slip| slip.akin.is_some());
        let is_small = |value: &BigRational| value.is_integer() && value.numer().bits() < 64;
        let around = |value: &BigRational, reach: i64| -> Vec<BigRational> {
            (-reach..=reach).map(|by| value + BigRational::from_integer(by.into())).collect()
        };
        match &right[..] {
            _ if !(has_kinds && self.asks_for_numbers() && right.iter().all(is_small)) => {
                Vec::new()
            }
            [only] => around(only, REACH[0]).into_iter().map(|value| vec![value]).collect(),
            [first, second] => {
                let pairs = |one: BigRational| {
                    around(second, REACH[1]).into_iter().map(move |other| vec![one.clone(), other])
                };
                around(first, REACH[1]).into_iter().flat_map(pairs).collect()
            }
            _ => Vec::new(),
        }
    }
}
