//! Division on a lattice: the exact ratio, the point that it is rounded to, and what is left.

use num_traits::{Signed, Zero};

use super::{Divided, Member};
use crate::lessons::parts::rings::notation::power;
use crate::lessons::parts::rings::scraps;
use crate::lessons::prelude::*;
use crate::math::Division;
use crate::math::rings::{Lattice, Term};
use crate::walkthrough::numbers::rounded;

const DECIMALS: u32 = 2;

/// A ring whose quotient is the lattice point nearest to the exact ratio.
pub trait Rounded: Member + Lattice {
    fn all_units() -> Vec<Self>;

    /// The quotients that have to be tried, where rounding each part does not settle it.
    fn candidates(dividend: &Self, divisor: &Self) -> Vec<Division<Self>>;

    /// How the letters multiply, and what the conjugate is.
    fn definition() -> Text;

    /// How the nearest point is found.
    fn rounding_rule() -> Text;

    /// The norm from the parts, such as `1² + 8²`.
    fn norm_formula(&self) -> Text;

    /// The exact ratio among the lattice points, and where it is rounded to if that is told.
    fn draw_ratio(division: &Divided<Self>, is_rounded: bool) -> Picture;

    /// Why some lattice point is always nearer than 1.
    fn covering() -> Narration;
}

impl<R: Rounded> Divided<R> {
    fn ratio(&self) -> (R, BigInt) {
        self.dividend.ratio(&self.divisor).expect("the divisor is not zero")
    }

    /// `(35−85i)/65`.
    pub fn exact_ratio(&self) -> Text {
        let (numerator, denominator) = self.ratio();
        formula!("{}/{}", numerator.brief(), denominator)
    }

    /// `0.54−1.31i`.
    pub fn decimal_ratio(&self) -> Written {
        let (numerator, denominator) = self.ratio();
        let mut sum = Text::default();
        let mut is_exact = true;
        for Term { factor, letters } in numerator.terms() {
            let size = BigRational::new_raw(factor.numer().abs(), factor.denom() * &denominator);
            let part = Written::decimal(&size, DECIMALS);
            is_exact &= part.is_exact;
            if !rounded(&size, DECIMALS).is_zero() {
                let plus = if sum.is_empty() { "" } else { "+" };
                sum += Text::symbols(if factor.is_negative() { "−" } else { plus });
                if letters.is_empty() || size.numer() != size.denom() {
                    sum += part.text;
                }
                sum += letters.into_iter().map(|(letter, _)| power(letter, 1)).collect();
            }
        }
        Written { text: if sum.is_empty() { 0.text() } else { sum }, is_exact }
    }

    /// `(35−85i)/65 ≈ 0.54−1.31i`.
    pub fn both_ratios(&self) -> Text {
        self.decimal_ratio().after(self.exact_ratio())
    }

    /// Whether another quotient is just as near.
    pub fn is_tie(&self) -> bool {
        let leaves = |unit: &R| self.remainder.plus(&unit.times(&self.divisor)).size();
        R::all_units().iter().any(|unit| leaves(unit) == self.remainder.size())
    }

    pub fn multiple(&self) -> R {
        self.dividend.minus(&self.remainder)
    }

    pub fn told_by_rounding(&self) -> Narration {
        let [_, q, _, r] = self.values(R::brief);
        let [before, after] = self.sizes();
        let ratio = self.both_ratios();
        let what = match self.is_tie() {
            true => say!("ring-rounded-tie", ratio, q),
            false => say!("ring-rounded", ratio, q),
        };
        let multiple = self.multiple().brief().toned(Tone::Focus);
        let why = match self.remainder.vanishes() {
            true => say!("ring-rounded-exact"),
            false => say!("ring-rounded-rest", multiple, r, before, after),
        };
        Narration { what, why }
    }

    pub fn norm_worked_out(&self) -> Scrap {
        let norm = self.divisor.norm_formula();
        Scrap::of([
            Calculation::states(
                formula!("b′ = {}", self.divisor.conjugate().brief()),
                R::definition(),
            ),
            Calculation::equals(norm, &self.divisor.size(), say!("ring-scrap-norm")),
        ])
    }

    pub fn ratio_worked_out(&self) -> Scrap {
        let conjugate = self.divisor.conjugate();
        let mut lines =
            scraps::product(&self.dividend, &conjugate, &self.ratio().0, R::product_rule());
        lines.push(Calculation::states(self.both_ratios(), say!("ring-scrap-ratio")));
        Scrap::of(lines)
    }

    /// Each candidate with the norm of what it leaves.
    pub fn trials(&self) -> Vec<Text> {
        let trial = |Division { quotient, remainder }: Division<R>| {
            let line = say!("ring-trial", q = quotient.brief(), norm = remainder.size());
            line.toned(if quotient == self.quotient { Tone::Focus } else { Tone::Faint })
        };
        R::candidates(&self.dividend, &self.divisor).into_iter().map(trial).collect()
    }

    fn trial_worked_out(&self, Division { quotient, remainder }: Division<R>) -> [Calculation; 2] {
        let [a, q, b, r] = [&self.dividend, &quotient, &self.divisor, &remainder].map(R::brief);
        [
            Calculation::states(
                formula!("{} − {} · {} = {}", a, q, b, r),
                say!("ring-scrap-trial", q),
            ),
            Calculation::equals(
                remainder.norm_formula(),
                &remainder.size(),
                say!("ring-scrap-trial-norm"),
            ),
        ]
    }

    pub fn rounding_worked_out(&self) -> Scrap {
        let candidates = R::candidates(&self.dividend, &self.divisor);
        let trials = candidates.into_iter().flat_map(|it| self.trial_worked_out(it));
        let chosen = formula!("q = {}", self.quotient.brief().toned(Tone::Focus));
        Scrap::of(trials.chain([Calculation::states(chosen, R::rounding_rule())]))
    }

    pub fn remainder_worked_out(&self) -> Scrap {
        let multiple = self.multiple();
        let mut lines =
            scraps::product(&self.quotient, &self.divisor, &multiple, R::product_rule());
        lines.push(scraps::difference(&self.dividend, &multiple, &self.remainder));
        Scrap::of(lines)
    }

    pub fn worked_out_by_rounding(&self) -> Scrap {
        let so_far = self.norm_worked_out().then(self.ratio_worked_out());
        so_far.then(self.rounding_worked_out()).then(self.remainder_worked_out())
    }

    pub fn rounding_question(&self) -> Wording {
        let [a, _, b, _] = self.values(R::brief);
        ask!("ring-ask-rounding", a, b, rule = R::rounding_rule(), ratio = self.both_ratios())
    }
}
