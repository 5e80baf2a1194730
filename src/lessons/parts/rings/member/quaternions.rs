//! Hurwitz quaternions. Four dimensions cannot be drawn, so each part gets a number line of its own.

use super::rounding::Rounded;
use super::{Divided, Family, Member, factored, four_squares, sizes};
use crate::input::{Elements, Ring, RingChoice};
use crate::lessons::parts::rings::notation::{Notation, cells, factor};
use crate::lessons::parts::strip::titled;
use crate::lessons::prelude::*;
use crate::math::rings::{Coefficient, Hurwitz, Lattice};
use crate::math::{Division, Euclidean};
use crate::scene::picture::{Dot, Figure, Item, Place, Stroke, Window};
use crate::walkthrough::numbers::fraction_ratio;

/// The four squares of a longer gcd do not fit a line.
const SUMMED_BITS: u64 = 20;

impl Member for Hurwitz {
    const FAMILY: Family = Family::Quaternions;

    fn measure(&self) -> Option<BigInt> {
        Some(self.norm())
    }

    fn length(&self) -> u64 {
        self.bits()
    }

    fn choice(&self) -> RingChoice {
        RingChoice { ring: Some(Ring::Hurwitz), ..RingChoice::default() }
    }

    fn among(elements: Elements) -> Option<Vec<Self>> {
        if let Elements::Hurwitz(quaternions) = elements { Some(quaternions) } else { None }
    }

    /// The multiplication table of i, j and k, which is not symmetric.
    fn draw_pair(_: &Self, _: &Self) -> Picture {
        let units = [[0, 1, 0, 0], [0, 0, 1, 0], [0, 0, 0, 1]].map(Self::new);
        let spaced = |text: Text| formula!("    {}", text);
        let line = |first: Text, others: [Text; 3]| {
            cells([first].into_iter().chain(others).map(spaced), Text::default())
        };
        let header = line(formula!("·"), units.each_ref().map(|unit| unit.brief().bold()));
        let rows = units.iter().enumerate().map(|(row, left)| {
            let product = |column: usize| {
                let tone = if row == column { Tone::Faint } else { Tone::Series(row + column) };
                left.times(&units[column]).brief().toned(tone)
            };
            line(left.brief().bold(), [0, 1, 2].map(product))
        });
        let table = Picture::statement([header].into_iter().chain(rows));
        titled(table, say!("ring-hurwitz-table"))
    }

    fn draw_division(division: &Divided<Self>) -> Picture {
        let [_, divisor_tone, remainder_tone] = division.tones();
        let candidates = <Self as Rounded>::candidates(&division.dividend, &division.divisor);
        let tone =
            |rest: &Self| if *rest == division.remainder { remainder_tone } else { Tone::Faint };
        let [whole, halves] = [0, 1].map(|place| &candidates[place].remainder);
        let named = [
            (formula!("b"), &division.divisor, divisor_tone),
            (say!("ring-hurwitz-whole"), whole, tone(whole)),
            (say!("ring-hurwitz-halves"), halves, tone(halves)),
        ];
        Picture::Beside(vec![
            number_lines(division, true).captioned(say!("ring-hurwitz-parts"), 1),
            Picture::Bars(sizes(&named)).captioned(say!("ring-hurwitz-remainders"), 1),
        ])
    }

    /// With the same factors in the other order, which mostly gives something else.
    fn draw_gcd(given: &[Self], gcd: &Self) -> Picture {
        let turned = given.iter().find_map(|member| {
            let cofactor = member.divide(gcd)?.quotient;
            let product = gcd.times(&cofactor);
            let gcd = factor(gcd.brief().toned(Tone::Good));
            let cofactor = factor(cofactor.brief());
            let left = [product.brief().toned(Tone::Bad), formula!(" = "), gcd];
            (product != *member).then(|| cells(left, formula!(" · {}", cofactor)))
        });
        let warning =
            |line| [say!("ring-hurwitz-turned").toned(Tone::Faint), line, Text::default()];
        let mut lines = factored(given, gcd);
        lines.extend(turned.into_iter().flat_map(warning));
        if gcd.norm() > BigInt::ONE && gcd.bits() <= SUMMED_BITS {
            let norm = gcd.norm().toned(Tone::Good);
            lines.push(say!("ring-hurwitz-squares", norm, squares = gcd.norm_formula()));
        }
        Picture::statement(lines)
    }

    fn tell(division: &Divided<Self>) -> Narration {
        division.told_by_rounding()
    }

    fn work_out(division: &Divided<Self>) -> Scrap {
        division.worked_out_by_rounding()
    }

    fn ask(division: &Divided<Self>) -> Wording {
        division.rounding_question()
    }

    fn usual_form() -> Text {
        say!("ring-hurwitz-usual")
    }

    fn why_smaller(division: &Divided<Self>) -> Option<(Narration, Picture)> {
        Some((Self::covering(), Self::draw_ratio(division, true)))
    }

    fn with_consequence(reason: Reason, pair: [&Self; 2], gcd: &Self) -> Reason {
        four_squares::continued(reason, pair, gcd)
    }

    fn product_rule() -> Text {
        say!("ring-hurwitz-product")
    }

    fn complete(answer: Answer, _: &[Self], gcd: &Self) -> Answer {
        answer.with("norm", &gcd.norm())
    }
}

impl Rounded for Hurwitz {
    fn all_units() -> Vec<Self> {
        Self::units().collect()
    }

    fn candidates(dividend: &Self, divisor: &Self) -> Vec<Division<Self>> {
        dividend.candidates(divisor).expect("the divisor is not zero").into()
    }

    fn definition() -> Text {
        say!("ring-hurwitz-definition")
    }

    fn rounding_rule() -> Text {
        say!("ring-hurwitz-rounding")
    }

    fn norm_formula(&self) -> Text {
        Text::join(self.parts().map(|part| formula!("{}²", part)), " + ")
    }

    fn draw_ratio(division: &Divided<Self>, is_rounded: bool) -> Picture {
        titled(number_lines(division, is_rounded), say!("ring-hurwitz-parts"))
    }

    fn covering() -> Narration {
        narrate!("ring-hurwitz-covering")
    }
}

/// Each exact part as a cross between two whole numbers, and what it is rounded to. A part takes
/// one row, so that all four fit a low picture.
fn number_lines(division: &Divided<Hurwitz>, is_rounded: bool) -> Picture {
    let (numerator, norm) = division.dividend.ratio(&division.divisor).expect("not zero");
    let exact =
        numerator.parts().map(|part| part.product(&BigRational::new_raw(1.into(), norm.clone())));
    let rounded = &division.quotient.parts();
    let window = Window { lower_left: (-0.65, -3.5), upper_right: (2.05, 0.5) };
    let mut figure = Figure::new(window, false);
    let one = BigRational::from(BigInt::from(1));
    for (row, ((exact, rounded), unit)) in
        exact.iter().zip(rounded).zip(["1", "i", "j", "k"]).enumerate()
    {
        let floor = exact.floor();
        let y = -(row as f64);
        let at = |value: &BigRational| (fraction_ratio(&value.difference(&floor), &one), y);
        figure.items.extend([
            Item::Path(vec![(0.0, y), (1.0, y)], Tone::Faint, Stroke::Thin),
            Item::Label((-0.55, y), Text::symbols(unit).bold(), Place::On),
            Item::Label((0.0, y), floor.toned(Tone::Faint), Place::Left),
            Item::Label((1.0, y), floor.sum(&one).toned(Tone::Faint), Place::Right),
        ]);
        let arrow = formula!("→ {}", rounded).toned(Tone::Focus);
        figure.items.extend(is_rounded.then_some(Item::Label((1.35, y), arrow, Place::Right)));
        for halves in 0..=2 {
            let value = floor.sum(&BigRational::new(halves.into(), 2.into()));
            let (tone, dot) = if is_rounded && value == *rounded {
                (Tone::Focus, Dot::Full)
            } else {
                (Tone::Faint, Dot::Hollow)
            };
            figure.items.push(Item::Dot(at(&value), tone, dot));
        }
        figure.fresh.push(Item::Dot(
            at(exact),
            if exact == rounded { Tone::Focus } else { Tone::Plain },
            Dot::Cross,
        ));
    }
    Picture::Figure(figure)
}
