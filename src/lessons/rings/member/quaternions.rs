//! Hurwitz quaternions. Four dimensions cannot be drawn, so each part gets a number line of its own.

use super::{Member, Step, exact_ratio, factored, sizes};
use crate::input::{Elements, Ring, RingChoice};
use crate::lessons::prelude::*;
use crate::lessons::rings::notation::{Notation, cells, factor};
use crate::math::Euclidean;
use crate::math::rings::{Coefficient, Hurwitz, Lattice};
use crate::scene::picture::{Dot, Figure, Item, Place, Stroke, Window};
use crate::walkthrough::numbers::fraction_ratio;

impl Member for Hurwitz {
    const FAMILY: &str = "hurwitz";
    const MEASURE: &str = "norm";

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
            [Text::default(), cells([first].into_iter().chain(others).map(spaced), Text::default())]
        };
        let header = line(formula!("·"), units.each_ref().map(|unit| unit.brief().bold()));
        let rows = units.iter().enumerate().flat_map(|(row, left)| {
            let product = |column: usize| {
                let tone = if row == column { Tone::Faint } else { Tone::Series(row + column) };
                left.times(&units[column]).brief().toned(tone)
            };
            line(left.brief().bold(), [0, 1, 2].map(product))
        });
        let table = Picture::statement(header.into_iter().chain(rows));
        Picture::Beside(vec![table.captioned(say!("ring-hurwitz-table"), 1)])
    }

    fn draw_division(step: &Step<Self>) -> Picture {
        let (Some((numerator, denominator)), Some([whole, halves])) =
            (step.dividend.ratio(&step.divisor), step.dividend.candidates(&step.divisor))
        else {
            return Picture::statement([]);
        };
        let exact = numerator
            .parts()
            .map(|part| part.product(&BigRational::new_raw(1.into(), denominator.clone())));
        let [_, divisor_tone, remainder_tone] = step.tones();
        let tone = |rest: &Self| if *rest == step.remainder { remainder_tone } else { Tone::Faint };
        let named = [
            (formula!("b"), &step.divisor, divisor_tone),
            (say!("ring-hurwitz-whole"), &whole.remainder, tone(&whole.remainder)),
            (say!("ring-hurwitz-halves"), &halves.remainder, tone(&halves.remainder)),
        ];
        let lines = number_lines(&exact, &step.quotient.parts());
        Picture::Beside(vec![
            lines.captioned(say!("ring-hurwitz-parts"), 1),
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
        let warning = |line| [say!("ring-hurwitz-turned").toned(Tone::Faint), line];
        Picture::statement(
            factored(given, gcd).into_iter().chain(turned.into_iter().flat_map(warning)),
        )
    }

    fn first_move(dividend: &Self, divisor: &Self) -> Text {
        exact_ratio(dividend, divisor)
    }

    fn complete(answer: Answer, _: &[Self], gcd: &Self) -> Answer {
        answer.with("norm", &gcd.norm())
    }
}

/// Each exact part as a cross between two whole numbers, and what it is rounded to. A part takes
/// one row, so that all four fit a low picture.
fn number_lines(exact: &[BigRational; 4], rounded: &[BigRational; 4]) -> Picture {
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
            Item::Label((1.35, y), formula!("→ {}", rounded).toned(Tone::Focus), Place::Right),
        ]);
        for halves in 0..=2 {
            let value = floor.sum(&BigRational::new(halves.into(), 2.into()));
            let (tone, dot) = if value == *rounded {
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
