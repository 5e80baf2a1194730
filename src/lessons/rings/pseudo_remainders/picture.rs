//! The calculation of a step on a board, and a chart of how long the coefficients get.

use crate::engine::pseudo_remainders::{Event, Method};
use crate::lessons::parts::rings::notation::{Notation, cells};
use crate::lessons::parts::squares::tone;
use crate::lessons::prelude::*;
use crate::math::big;
use crate::math::rings::{Coefficient, Integral, Polynomial};
use crate::scene::picture::{Bar, Bars};

/// The chart has room for this many digits at least, so that slow growth looks slow.
const LEAST_SCALE: f64 = 35.0;
const TERMS_ON_THE_BOARD: usize = 9;
/// A wider quotient goes by its letter, since only the remainder is used.
const WIDEST_QUOTIENT: usize = 30;

/// What the chart needs of a polynomial.
pub struct Bulk {
    degree: usize,
    pub digits: usize,
}

impl Bulk {
    pub fn of<C: Integral>(polynomial: &Polynomial<C>) -> Self {
        Self {
            degree: polynomial.degree().unwrap_or(0),
            digits: big::digit_count(&polynomial.height()),
        }
    }
}

pub fn bar(label: Text, digits: usize, tone: Tone) -> Bar {
    Bar::new(label.toned(tone), digits as f64, say!("ring-cost-digits", count = digits), tone)
}

pub fn chart(bars: impl IntoIterator<Item = Bar>) -> Picture {
    let caption = say!("pseudo-remainders-chart");
    Picture::Bars(Bars { bars: bars.into_iter().collect(), full_length: LEAST_SCALE, caption })
}

pub fn growth(chain: &Recent<Bulk>) -> Picture {
    chart(
        chain
            .iter()
            .map(|(place, it)| bar(say!("ring-degree", size = it.degree), it.digits, tone(place))),
    )
}

fn line(left: Text, right: Text) -> Text {
    cells([left, formula!(" = ")], right)
}

fn wide<C: Coefficient>(polynomial: &Polynomial<C>, generation: usize) -> Text {
    polynomial.typeset(TERMS_ON_THE_BOARD, " ").toned(tone(generation))
}

fn pair(sides: [Text; 2]) -> Vec<Text> {
    ["a", "b"].into_iter().zip(sides).map(|(name, side)| line(Text::symbols(name), side)).collect()
}

pub fn given<C: Coefficient>(given: &[Polynomial<C>]) -> Picture {
    Picture::statement(pair([0, 1].map(|place| wide(&given[place], place))))
}

/// `generation` is that of the dividend of a division.
pub fn board<C: Integral + Notation>(
    event: &Event<C>,
    given: &[Polynomial<C>],
    method: Method,
    generation: usize,
) -> Picture {
    Picture::statement(match event {
        Event::Split { contents, primitive_parts, .. } => pair([0, 1].map(|place| {
            formula!(
                "{} · {}",
                contents[place].brief().toned(Tone::Focus),
                wide(&primitive_parts[place], place)
            )
        })),
        Event::PseudoDivide {
            dividend,
            divisor,
            multiplier,
            quotient,
            remainder,
            divided_out,
            reduced,
            ..
        } => {
            let mut lines = pair([wide(dividend, generation), wide(divisor, generation + 1)]);
            let quotient = Some(quotient.brief()).filter(|it| it.width() <= WIDEST_QUOTIENT);
            let multiplied = formula!("{} · a", multiplier.brief().toned(Tone::Focus));
            lines.push(line(
                multiplied,
                formula!("{} · b + r", quotient.unwrap_or_else(|| formula!("q"))),
            ));
            lines.push(line(formula!("r"), remainder.brief()));
            if method != Method::Pseudo && !reduced.is_nought() {
                let left = formula!("r ÷ {}", divided_out.brief().toned(Tone::Focus));
                lines.push(line(left, reduced.brief().toned(tone(generation + 2))));
            }
            lines
        }
        Event::TooLong { .. } => Vec::new(),
        Event::Gcd { gcd, .. } => {
            let product = |member: &Polynomial<C>| {
                let cofactor = member.exact_quotient(gcd)?.brief();
                Some(line(
                    member.brief(),
                    formula!("{} · {}", cofactor, gcd.brief().toned(Tone::Good)),
                ))
            };
            given.iter().take(2).filter_map(product).collect()
        }
    })
}
