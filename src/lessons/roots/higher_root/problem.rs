//! The volume, the degree and the goal as they were asked for, and how their numbers are written.

use num_traits::{Signed, Zero};

use crate::engine::higher_root::{Event, Goal, HigherRoot, root_digits};
use crate::lessons::parts::heron::{MOST_STEPS, decimals_of, digits, positive, tolerance};
use crate::lessons::prelude::*;
use crate::math::{big, fraction_log10, with_point};
use crate::walkthrough::numbers::{raised, rounded};

const MOST_DEGREE: u64 = 100;
/// The degree times all the digits that a side has, which is the length of its power.
const MOST_POWER_DIGITS: usize = 20_000;
const USUAL_DECIMALS: u32 = 8;

pub struct Problem {
    /// Without its sign.
    pub volume: BigRational,
    pub is_negative: bool,
    pub degree: u32,
    pub has_own_start: bool,
    pub goal: Goal,
    /// Whether the answer is the true root cut off, rather than the last estimate rounded.
    pub is_cut_off: bool,
    /// Not yet started.
    pub engine: HigherRoot,
}

impl Problem {
    pub fn read(request: &Request) -> Result<Self, Refusal> {
        let value = request.only_value(NumberKind::Decimal, refuse!("heron-one-area"))?;
        let given = value.rational()?;
        let degree = request.count("degree", 2..=MOST_DEGREE)?.unwrap_or(3) as u32;
        if given.is_negative() && degree.is_multiple_of(2) {
            return Err(refuse!("higher-root-negative").at(value.span()));
        }
        let start = request.setting("start", NumberKind::Decimal, positive)?;
        let epsilon = request.setting("epsilon", NumberKind::Decimal, tolerance)?;
        let digits = request.count("digits", 0..=MOST_POWER_DIGITS as u64)?.map(|it| it as u32);
        let decimals = digits.or(epsilon.as_ref().map(decimals_of)).unwrap_or(USUAL_DECIMALS);
        let goal = Goal { decimals, steps: request.count("steps", 0..=MOST_STEPS)? };

        let parts = [&given].into_iter().chain(&start).flat_map(|it| [it.numer(), it.denom()]);
        if (parts.map(big::digit_count).sum::<usize>() + decimals as usize) * degree as usize
            > MOST_POWER_DIGITS
        {
            return Err(refuse!("higher-root-too-long", limit = MOST_POWER_DIGITS));
        }
        let volume = given.abs();
        let has_own_start = start.is_some();
        let engine = HigherRoot::new(volume.clone(), degree, start, goal)
            .ok_or_else(|| refuse!("higher-root-zero").at(value.span()))?;
        let mut means = engine.clone().filter(|event| matches!(event, Event::Mean { .. }));
        if means.nth(MOST_STEPS as usize).is_some() {
            return Err(refuse!("higher-root-poor-start", limit = MOST_STEPS).in_setting("start"));
        }
        if given.is_negative() {
            request.remarks.preparation(say!("higher-root-sign"));
        }
        Ok(Self {
            volume,
            is_negative: given.is_negative(),
            degree,
            has_own_start,
            goal,
            is_cut_off: digits.is_some(),
            engine,
        })
    }

    /// `∛5` or `⁵√100`, with the sign that was typed if `is_signed`.
    pub fn root(&self, is_signed: bool) -> Text {
        let volume = digits::area(&if is_signed && self.is_negative {
            -&self.volume
        } else {
            self.volume.clone()
        });
        raised(self.degree) + formula!("√{}", volume)
    }

    pub fn is_root(&self, x: &BigRational) -> bool {
        x.pow(self.degree as i32) == self.volume
    }

    /// A side with its first digits, however small it is.
    pub fn side(&self, value: &BigRational) -> Written {
        let leading_zeros =
            if value.is_zero() { 0 } else { (-fraction_log10(value)).floor() as u32 };
        Written::decimal(value, self.goal.decimals.clamp(4, USUAL_DECIMALS) + leading_zeros)
    }

    /// The answer's digits, from the last estimate.
    pub fn value(&self, x: &BigRational) -> String {
        let size = match self.is_cut_off {
            true => root_digits(&self.volume, self.degree, self.goal.decimals),
            false => rounded(x, self.goal.decimals),
        };
        with_point(&if self.is_negative { -size } else { size }, self.goal.decimals)
    }

    /// The true root, near enough for a picture.
    pub fn true_root(&self) -> BigRational {
        let places = 20 + (-fraction_log10(&self.volume)) as u32 / self.degree;
        BigRational::new_raw(root_digits(&self.volume, self.degree, places), big::ten_to(places))
    }
}
