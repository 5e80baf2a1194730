//! All that the lessons need to know of a ring, beyond its arithmetic.

pub mod plane;
mod polynomials;
mod quaternions;

use super::limits::Allowance;
use super::notation::{Notation, cells, factor};
use crate::input::{Elements, RingChoice};
use crate::lessons::parts::squares::tone;
use crate::lessons::prelude::*;
use crate::math::rings::Lattice;
use crate::math::{Budget, Euclidean};
use crate::scene::picture::{Bar, Bars};

pub trait Member: Euclidean + Notation {
    /// The middle of the keys of texts that differ from ring to ring: `ring-FAMILY-divide`.
    const FAMILY: &str;
    /// What [`Self::measure`] is called in a formula is the text `ring-MEASURE`.
    const MEASURE: &str;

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

    fn draw_division(step: &Step<Self>) -> Picture;

    /// How the gcd goes into the given members.
    fn draw_gcd(given: &[Self], gcd: &Self) -> Picture {
        Picture::statement(factored(given, gcd))
    }

    /// The calculation that starts a division, as a hint.
    fn first_move(dividend: &Self, divisor: &Self) -> Text;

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
pub struct Step<R> {
    pub dividend: R,
    pub divisor: R,
    pub quotient: R,
    pub remainder: R,
    /// The place of the dividend in the chain, which decides the colours.
    pub generation: usize,
}

impl<R: Member> Step<R> {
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
        Row::equation([a, factor(q), factor(b), factor(r), remark], ["=", "·", "+"])
    }

    /// The remainder alone, since a whole division is too wide for large type.
    pub fn headline(&self) -> Text {
        formula!("r = {}", self.remainder.tight().toned(self.tones()[2]))
    }

    /// Tells the division, with the key's own reason.
    pub fn narration(&self, key: &str) -> Narration {
        let [a, q, b, r] = self.values(R::brief);
        let [_, before, after] = self.tones();
        let size = |member: &R, tone| member.measure().unwrap_or_default().toned(tone);
        narrate!(
            key,
            a = a,
            q = q,
            b = b,
            r = r,
            equation = formula!(
                "{} = {} · {} + {}",
                a,
                factor(q.clone()),
                factor(b.clone()),
                factor(r.clone())
            ),
            before = size(&self.divisor, before),
            after = size(&self.remainder, after)
        )
    }
}

pub fn key<R: Member>(name: &str) -> String {
    format!("ring-{}-{name}", R::FAMILY)
}

/// `degree 3` or `norm 20`, and nothing for the zero polynomial.
pub fn measured<R: Member>(member: &R) -> Text {
    let named = |size| say!(format!("ring-{}", R::MEASURE), size = size);
    member.measure().map(named).unwrap_or_default()
}

/// The degrees or norms of named members, as bars.
pub fn sizes<R: Member>(members: &[(Text, &R, Tone)]) -> Bars {
    let size = |member: &R| member.measure().unwrap_or_default();
    let greatest = members.iter().map(|(_, member, _)| size(member)).max().unwrap_or_default();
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

/// The exact ratio of two lattice points, as `(35−85i)/65`.
pub fn exact_ratio<R: Member + Lattice>(dividend: &R, divisor: &R) -> Text {
    let written = |(above, below): (R, BigInt)| formula!("{}/{}", factor(above.brief()), below);
    dividend.ratio(divisor).map(written).unwrap_or_default()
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
