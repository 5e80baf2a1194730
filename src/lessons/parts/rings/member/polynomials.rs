//! Polynomials over Q and GF(p), whose divisions are drawn as long division.

use super::{Divided, Family, Member, factored, remainders, sizes};
use crate::input::{Elements, Over, RingChoice};
use crate::lessons::parts::rings::curve::View;
use crate::lessons::parts::rings::limits::Allowance;
use crate::lessons::parts::rings::notation::Notation;
use crate::lessons::parts::rings::sheet::Sheet;
use crate::lessons::parts::rings::{choice, limits, scraps};
use crate::lessons::parts::squares::tone;
use crate::lessons::prelude::*;
use crate::math::rings::{Coefficient, Polynomial, Residue, Scaled};
use crate::math::{Budget, Euclidean, big};
use crate::scene::picture::{Bars, Dot, Item, Stroke};

/// Beyond these, a whole long division fits no screen, and the degrees are drawn instead.
const MOST_TERMS_WRITTEN: usize = 10;
const MOST_DIGITS_WRITTEN: usize = 20;
const HIGHEST_GRAPHED: usize = 20;
const MOST_BITS_CANCELLED: u64 = 1000;

impl Member for Scaled {
    const FAMILY: Family = Family::Polynomials;

    fn measure(&self) -> Option<BigInt> {
        self.size().map(BigInt::from)
    }

    fn choice(&self) -> RingChoice {
        choice::over(Over::Rationals)
    }

    fn among(elements: Elements) -> Option<Vec<Self>> {
        let Elements::OverRationals(polynomials) = elements else { return None };
        Some(polynomials.iter().map(Self::from).collect())
    }

    fn draw_pair(a: &Self, b: &Self) -> Picture {
        let degrees = pair(a, b);
        let caption = say!("ring-polynomial-graphs");
        match graphs([a, b], None) {
            Some(graphs) => Picture::Beside(vec![
                degrees.captioned(Text::default(), 1),
                graphs.captioned(caption, 1),
            ]),
            None => degrees,
        }
    }

    fn draw_gcd(given: &[Self], gcd: &Self) -> Picture {
        let products = Picture::statement(factored(given, gcd));
        let caption = say!("ring-polynomial-common-roots");
        match given.first_chunk().and_then(|[a, b]| graphs([a, b], Some(gcd))) {
            Some(graphs) => Picture::Beside(vec![
                products.captioned(Text::default(), 3),
                graphs.captioned(caption, 2),
            ]),
            None => products,
        }
    }

    fn draw_division(step: &Divided<Self>) -> Picture {
        division(step, Self::expanded)
    }

    fn tell(division: &Divided<Self>) -> Narration {
        told(division)
    }

    fn work_out(division: &Divided<Self>) -> Scrap {
        match is_written_out(division) {
            true => {
                scraps::long_division(division.dividend.expanded(), division.divisor.expanded())
            }
            false => Scrap::default(),
        }
    }

    fn ask(division: &Divided<Self>) -> Wording {
        asked(&division.dividend.expanded(), &division.divisor.expanded())
    }

    fn usual_form() -> Text {
        say!("ring-polynomial-usual")
    }

    fn product_rule() -> Text {
        say!("ring-polynomial-product")
    }

    fn growth(&self) -> Option<usize> {
        let digits = |coefficient: &BigInt| {
            let fraction = self.scale().product(&coefficient.clone().into());
            big::digit_count(fraction.numer()).max(big::digit_count(fraction.denom()))
        };
        // Cancelling a long scale is costly, so there the largest coefficient stands for all.
        match self.scale().denom().bits() > MOST_BITS_CANCELLED {
            true => Some(digits(&self.primitive().height())),
            false => self.primitive().coefficients().iter().map(digits).max().or(Some(1)),
        }
    }

    fn rest(&self, divisor: &Self, allowance: &mut Allowance) -> Result<Option<Self>, Refusal> {
        allowance.division(self, divisor)?;
        Ok(self.remainder(divisor))
    }

    fn gcd_of(given: &[Self], budget: &Budget) -> Result<Self, Refusal> {
        let zero = given.first().ok_or_else(|| refuse!("input-empty"))?.zero_of_ring();
        given.iter().try_fold(zero, |gcd, next| {
            limits::admit_packed(next.primitive())?;
            budget.check()?;
            Ok(gcd.gcd(next))
        })
    }

    fn complete(answer: Answer, given: &[Self], _: &Self) -> Answer {
        let given = given.to_vec();
        answer.with_later("sequence", move || {
            sequence(&given).filter(|all| limits::can_be_listed(all))
        })
    }
}

impl Member for Polynomial<Residue> {
    const FAMILY: Family = Family::Polynomials;

    fn measure(&self) -> Option<BigInt> {
        self.degree().map(BigInt::from)
    }

    fn choice(&self) -> RingChoice {
        RingChoice { modulus: Some(self.leading().field().clone()), ..RingChoice::default() }
    }

    fn among(elements: Elements) -> Option<Vec<Self>> {
        if let Elements::Modular(polynomials) = elements { Some(polynomials) } else { None }
    }

    fn draw_pair(a: &Self, b: &Self) -> Picture {
        pair(a, b)
    }

    fn draw_division(step: &Divided<Self>) -> Picture {
        division(step, Self::clone)
    }

    fn tell(division: &Divided<Self>) -> Narration {
        told(division)
    }

    fn work_out(division: &Divided<Self>) -> Scrap {
        scraps::long_division(division.dividend.clone(), division.divisor.clone())
    }

    fn ask(division: &Divided<Self>) -> Wording {
        asked(&division.dividend, &division.divisor)
    }

    fn usual_form() -> Text {
        say!("ring-polynomial-usual")
    }

    fn product_rule() -> Text {
        say!("ring-modular-product")
    }

    fn complete(answer: Answer, given: &[Self], _: &Self) -> Answer {
        let given = given.to_vec();
        answer.with_later("sequence", move || sequence(&given))
    }
}

fn sequence<R: Member>(given: &[R]) -> Option<Vec<R>> {
    let mut sequence = Vec::new();
    remainders(given, &Budget::default(), |remainder| sequence.push(remainder.clone())).ok()?;
    Some(sequence)
}

fn pair<R: Member>(a: &R, b: &R) -> Picture {
    let bars = sizes(&[(formula!("a"), a, tone(0)), (formula!("b"), b, tone(1))]);
    Picture::Bars(Bars { caption: say!("ring-polynomial-size"), ..bars })
}

/// Both graphs where their common roots can lie, with those of the gcd marked. Gives `None` where
/// the polynomials are too long for that or have no roots to share.
fn graphs(pair: [&Scaled; 2], gcd: Option<&Scaled>) -> Option<Picture> {
    let suits = |each: &&Scaled| {
        each.size().is_some_and(|degree| (1..=HIGHEST_GRAPHED).contains(&degree))
            && each.growth() <= Some(MOST_DIGITS_WRITTEN)
    };
    if !pair.iter().all(suits) || gcd.is_some_and(|gcd| !suits(&gcd)) {
        return None;
    }
    let bound = BigRational::from(pair[0].root_bound().min(pair[1].root_bound()));
    let view = View::new(&-&bound, &bound);
    let curves = view.curves(&pair);
    let mut figure = view.frame(curves.iter().flatten().copied(), pair[0]);
    let paths = curves.into_iter().enumerate();
    figure.items.extend(paths.map(|(place, curve)| Item::Path(curve, tone(place), Stroke::Thick)));
    if let Some(gcd) = gcd {
        // Without repeated factors, the sign changes at every root.
        let simple = view.curve(&gcd.divide(&gcd.gcd(&gcd.derivative()))?.quotient);
        let neighbours = simple.iter().zip(simple.iter().skip(1));
        let crossings = neighbours.filter(|(left, right)| (left.1 < 0.0) != (right.1 < 0.0));
        figure.fresh.extend(crossings.map(|(left, right)| {
            Item::Dot((left.0.midpoint(right.0), 0.0), Tone::Good, Dot::Full)
        }));
    }
    Some(Picture::Figure(figure))
}

/// Whether the long division fits a screen.
pub fn is_written_out<R: Member<Size = Option<usize>>>(division: &Divided<R>) -> bool {
    let is_short = |member: &R| {
        member.growth() <= Some(MOST_DIGITS_WRITTEN) && member.terms().len() <= MOST_TERMS_WRITTEN
    };
    division.quotient.size() < Some(MOST_TERMS_WRITTEN)
        && [&division.dividend, &division.divisor, &division.remainder].into_iter().all(is_short)
}

fn division<R: Member<Size = Option<usize>>, C: Coefficient>(
    division: &Divided<R>,
    expand: fn(&R) -> Polynomial<C>,
) -> Picture {
    let Divided { dividend, divisor, remainder, .. } = division;
    let tones @ [a, b, r] = division.tones();
    if is_written_out(division) {
        return Sheet::finished(expand(dividend), expand(divisor), tones).picture();
    }
    let named =
        [(formula!("a"), dividend, a), (formula!("b"), divisor, b), (formula!("r"), remainder, r)];
    Picture::Bars(sizes(&named))
}

fn told<R: Member>(division: &Divided<R>) -> Narration {
    let [a, _, b, r] = division.values(R::brief);
    let [before, after] = division.sizes();
    match division.remainder.vanishes() {
        true => narrate!("ring-exact", a, b),
        false => narrate!("ring-polynomial-divide", b, r, before, after),
    }
}

fn asked<C: Coefficient>(a: &Polynomial<C>, b: &Polynomial<C>) -> Wording {
    let start = formula!("{} ÷ {}", a.leading_term().brief(), b.leading_term().brief());
    ask!("ring-polynomial-ask", a = a.brief(), b = b.brief(), start)
}
