//! All that the lessons need to know of a ring, beyond its arithmetic.

mod chart;
mod four_squares;
mod plane;
pub mod polynomials;
mod quaternions;
pub mod questions;
pub mod rounding;

use super::limits::Allowance;
use super::notation::{Notation, cells, factor};
use super::scraps;
use crate::engine::trace::Line;
use crate::input::{Elements, RingChoice};
use crate::lessons::parts::squares::tone;
use crate::lessons::prelude::*;
use crate::math::{Budget, Division, Euclidean};
use crate::scene::picture::{Bar, Bars};

#[derive(Clone, Copy, PartialEq)]
pub enum Family {
    Polynomials,
    Gaussian,
    Eisenstein,
    Quaternions,
}

pub trait Member: Euclidean + Notation {
    const FAMILY: Family;

    /// The degree or the norm. The zero polynomial has none.
    fn measure(&self) -> Option<BigInt>;

    /// What falls about evenly from division to division, and so measures the progress.
    fn length(&self) -> u64 {
        self.measure().and_then(|degree| degree.try_into().ok()).unwrap_or(0)
    }

    /// The options under which typed text is read as a member of this ring.
    fn choice(&self) -> RingChoice;

    fn among(elements: Elements) -> Option<Vec<Self>>;

    /// The pair before it is divided.
    fn draw_pair(a: &Self, b: &Self) -> Picture;

    fn draw_division(step: &Divided<Self>) -> Picture;

    /// How the gcd goes into the given members.
    fn draw_gcd(given: &[Self], gcd: &Self) -> Picture {
        Picture::statement(factored(given, gcd))
    }

    fn tell(division: &Divided<Self>) -> Narration;

    /// The calculations of one division, without the lesson that they open.
    fn work_out(division: &Divided<Self>) -> Scrap;

    fn ask(division: &Divided<Self>) -> Wording;

    /// A line of working that comes before `a = q · b + r`.
    fn side_working(_division: &Divided<Self>) -> Option<Text> {
        None
    }

    /// How a product that is written out term by term is simplified.
    fn product_rule() -> Text;

    /// Which of the gcds, that differ by a unit, is the answer.
    fn usual_form() -> Text;

    /// Why the remainder is smaller than the divisor, where that is not plain.
    fn why_smaller(_division: &Divided<Self>) -> Option<(Narration, Picture)> {
        None
    }

    /// Adds to a reason what follows from this gcd, in a ring where something does.
    fn with_consequence(reason: Reason, _pair: [&Self; 2], _gcd: &Self) -> Reason {
        reason
    }

    /// The digits of its longest number, in a ring where they grow from step to step.
    fn growth(&self) -> Option<usize> {
        None
    }

    /// The remainder alone, or `None` if the divisor is zero.
    fn rest(&self, divisor: &Self, _: &mut Allowance) -> Result<Option<Self>, Refusal> {
        Ok(self.divide(divisor).map(|division| division.remainder))
    }

    /// The gcd by the fastest route.
    fn gcd_of(given: &[Self], budget: &Budget) -> Result<Self, Refusal> {
        remainders(given, budget, |_| {})
    }

    /// Adds the JSON fields that this ring has beside the gcd.
    fn complete(answer: Answer, given: &[Self], gcd: &Self) -> Answer;
}

/// One division of the chain.
#[derive(Clone)]
pub struct Divided<R> {
    pub dividend: R,
    pub divisor: R,
    pub quotient: R,
    pub remainder: R,
    /// The place of the dividend in the chain, which decides the colours.
    pub generation: usize,
}

impl<R: Member> Divided<R> {
    /// Gives `None` if the divisor is zero.
    pub fn new(dividend: R, divisor: R) -> Option<Self> {
        let Division { quotient, remainder } = dividend.divide(&divisor)?;
        Some(Self { dividend, divisor, quotient, remainder, generation: 0 })
    }

    /// Of dividend, divisor and remainder.
    pub fn tones(&self) -> [Tone; 3] {
        [0, 1, 2].map(|later| tone(self.generation + later))
    }

    /// Dividend, quotient, divisor and remainder in their colours.
    pub fn values(&self, typeset: fn(&R) -> Text) -> [Text; 4] {
        let [a, b, r] = self.tones();
        [
            (&self.dividend, a),
            (&self.quotient, Tone::Focus),
            (&self.divisor, b),
            (&self.remainder, r),
        ]
        .map(|(value, tone)| typeset(value).toned(tone))
    }

    /// `a = q · b + r`, and the size of `r` as a remark.
    pub fn row(&self) -> Row {
        let [a, q, b, r] = self.values(R::tight);
        let remark = measured(&self.remainder).toned(Tone::Faint);
        Row::equation([a, q, b, factor(r), remark], ["=", "·", "+"])
    }

    /// The remainder alone, since a whole division is too wide for large type.
    pub fn headline(&self) -> Text {
        formula!("r = {}", self.remainder.tight().toned(self.tones()[2]))
    }

    /// The degrees or norms of divisor and remainder.
    pub fn sizes(&self) -> [Text; 2] {
        let [_, before, after] = self.tones();
        [(&self.divisor, before), (&self.remainder, after)]
            .map(|(member, tone)| member.measure().unwrap_or(BigInt::ZERO).toned(tone))
    }

    /// `a = q · b + r`.
    pub fn equation(&self) -> Text {
        let [a, q, b, r] = self.values(R::brief);
        formula!("{} = {} · {} + {}", a, q, b, factor(r))
    }

    pub fn narration(&self) -> Narration {
        let [a, _, b, _] = self.values(R::brief);
        if self.quotient.vanishes() { narrate!("ring-swap", a, b) } else { R::tell(self) }
    }

    /// A step that shows this division, and works it out at `line`.
    pub fn step(&self, line: Line) -> Step<'_> {
        let step = Step::new(self.narration()).headline(self.headline());
        let aside = R::side_working(self).map(|it| Row::Note(it.toned(Tone::Faint)));
        aside
            .into_iter()
            .chain([self.row()])
            .fold(step, Step::row)
            .works_out(line, || self.worked_out())
            .asks(|| questions::division(self))
    }

    pub fn worked_out(&self) -> Scrap {
        let inner = scraps::inner_division(&self.dividend, &self.divisor, &self.divisor.choice());
        R::work_out(self).opening(inner)
    }
}

/// `degree 3` or `norm 20`, and nothing for the zero polynomial.
pub fn measured<R: Member>(member: &R) -> Text {
    match (member.measure(), R::FAMILY) {
        (None, _) => Text::default(),
        (Some(size), Family::Polynomials) => say!("ring-degree", size),
        (Some(size), _) => say!("ring-norm", size),
    }
}

/// Whether a member is short enough for the lines of a reason.
pub fn is_short<R: Member>(member: &R) -> bool {
    const WIDEST: usize = 22;
    member.length() <= WIDEST as u64
        && member.growth() <= Some(4)
        && member.tight().width() <= WIDEST
}

/// The degrees or norms of named members, as bars.
pub fn sizes<R: Member>(members: &[(Text, &R, Tone)]) -> Bars {
    let size = |member: &R| member.measure().unwrap_or(BigInt::ZERO);
    let greatest = members.iter().map(|(_, member, _)| size(member)).max().expect("a member");
    let bar = |(name, member, tone): &(Text, &R, Tone)| {
        Bar::new(name.toned(*tone), ratio(&size(member), &greatest), measured(*member), *tone)
    };
    Bars { bars: members.iter().map(bar).collect(), ..Bars::default() }
}

/// `a = cofactor · gcd` for the first few members, as lines of a board.
pub fn factored<R: Member>(given: &[R], gcd: &R) -> Vec<Text> {
    let line = |(place, member): (usize, &R)| {
        let cofactor = member.divide(gcd).map_or(member.clone(), |division| division.quotient);
        let left = [member.brief().toned(tone(place)), formula!(" = "), factor(cofactor.brief())];
        [cells(left, formula!(" · {}", factor(gcd.brief().toned(Tone::Good)))), Text::default()]
    };
    given.iter().enumerate().take(4).flat_map(line).collect()
}

/// Tries the divisions beforehand in a ring where they can outgrow the limits.
pub fn admit<R: Member>(given: &[R], budget: &Budget) -> Result<(), Refusal> {
    if given.iter().any(|member| member.growth().is_some()) {
        remainders(given, budget, |_| {})?;
    }
    Ok(())
}

/// Runs the whole algorithm within the limits, hands over each non-zero remainder, and gives the gcd.
pub fn remainders<R: Member>(
    given: &[R],
    budget: &Budget,
    mut take: impl FnMut(&R),
) -> Result<R, Refusal> {
    let (first, others) = given.split_first().ok_or_else(|| refuse!("input-empty"))?;
    let mut allowance = Allowance::default();
    others.iter().try_fold(first.clone(), |mut a, next| {
        let mut b = next.clone();
        let total = next.length();
        while let Some(rest) = a.rest(&b, &mut allowance)? {
            budget.report(total.saturating_sub(rest.length()), total)?;
            if !rest.vanishes() {
                take(&rest);
            }
            a = std::mem::replace(&mut b, rest);
        }
        Ok(a.standard())
    })
}
