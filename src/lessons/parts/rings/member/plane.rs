//! Gaussian and Eisenstein integers, whose divisions are drawn on the lattice of the divisor's multiples.

use num_integer::Integer;

use super::chart::Chart;
use super::rounding::Rounded;
use super::{Divided, Family, Member, factored, sizes};
use crate::input::{Elements, Ring, RingChoice};
use crate::lessons::parts::rings::notation::Notation;
use crate::lessons::parts::squares::tone;
use crate::lessons::prelude::*;
use crate::math::rings::{Lattice, Planar};
use crate::math::{Division, Euclidean};
use crate::scene::picture::Dot;

/// The last picture shows the given numbers if they lie within this many steps of the lattice.
const STEPS_TO_GIVEN: i32 = 7;

impl<const TRIANGULAR: bool> Member for Planar<TRIANGULAR> {
    const FAMILY: Family = if TRIANGULAR { Family::Eisenstein } else { Family::Gaussian };

    fn measure(&self) -> Option<BigInt> {
        Some(self.norm())
    }

    fn length(&self) -> u64 {
        self.bits()
    }

    fn choice(&self) -> RingChoice {
        let ring = if TRIANGULAR { Ring::Eisenstein } else { Ring::Gaussian };
        RingChoice { ring: Some(ring), ..RingChoice::default() }
    }

    fn among(elements: Elements) -> Option<Vec<Self>> {
        match elements {
            Elements::Gaussian(all) if !TRIANGULAR => {
                Some(all.into_iter().map(|z| Self::new(z.a, z.b)).collect())
            }
            Elements::Eisenstein(all) if TRIANGULAR => {
                Some(all.into_iter().map(|z| Self::new(z.a, z.b)).collect())
            }
            _ => None,
        }
    }

    fn draw_pair(a: &Self, b: &Self) -> Picture {
        let Some(division) = Divided::new(a.clone(), b.clone()) else {
            return Picture::statement([Text::join([a.brief(), b.brief()], "    ")]);
        };
        let mut chart = Chart::around(&division);
        chart.shade_mesh_around(chart.place(a));
        chart.finish_as_multiples()
    }

    fn draw_division(division: &Divided<Self>) -> Picture {
        let [_, b, r] = division.tones();
        let mut chart = Chart::around(division);
        let label = formula!("q·b = {}", division.multiple().brief());
        chart.mark_way((0.0, 0.0), chart.place(&division.dividend), r, label);
        let named =
            [(formula!("b"), &division.divisor, b), (formula!("r"), &division.remainder, r)];
        chart.finish_as_multiples().above(Picture::Bars(sizes(&named)), 2)
    }

    fn draw_gcd(given: &[Self], gcd: &Self) -> Picture {
        let products = Picture::statement(factored(given, gcd).into_iter().step_by(2));
        let is_near = |member: &Self| member.norm() <= gcd.norm() * STEPS_TO_GIVEN.pow(2);
        if gcd.vanishes() || !given.iter().all(is_near) {
            return products;
        }
        let mut chart = Chart::new(gcd.zero_of_ring(), gcd, Tone::Good);
        chart.mark_zero();
        given
            .iter()
            .enumerate()
            .for_each(|(place, member)| chart.mark(member, tone(place), Dot::Full));
        chart.finish_as_multiples().above(products, 2)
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

    fn side_working(division: &Divided<Self>) -> Option<Text> {
        Some(division.both_ratios())
    }

    fn usual_form() -> Text {
        if TRIANGULAR { say!("ring-eisenstein-usual") } else { say!("ring-gaussian-usual") }
    }

    fn why_smaller(division: &Divided<Self>) -> Option<(Narration, Picture)> {
        Some((Self::covering(), Self::draw_ratio(division, true)))
    }

    fn product_rule() -> Text {
        if TRIANGULAR { say!("ring-eisenstein-product") } else { say!("ring-gaussian-product") }
    }

    fn complete(answer: Answer, _: &[Self], gcd: &Self) -> Answer {
        answer.with("norm", &gcd.norm())
    }
}

impl<const TRIANGULAR: bool> Rounded for Planar<TRIANGULAR> {
    fn all_units() -> Vec<Self> {
        Self::units().collect()
    }

    /// On the triangular lattice the nearest point is one of the four around the ratio.
    fn candidates(dividend: &Self, divisor: &Self) -> Vec<Division<Self>> {
        let Some((numerator, norm)) = dividend.ratio(divisor).filter(|_| TRIANGULAR) else {
            return Vec::new();
        };
        let [along, across] = [numerator.a, numerator.b].map(|part| {
            let mut ends = vec![part.div_floor(&norm), part.div_ceil(&norm)];
            ends.dedup();
            ends
        });
        let corners =
            along.iter().flat_map(|a| across.iter().map(move |b| Self::new(a.clone(), b.clone())));
        corners
            .map(|quotient| Division {
                remainder: dividend.minus(&quotient.times(divisor)),
                quotient,
            })
            .collect()
    }

    fn definition() -> Text {
        if TRIANGULAR {
            say!("ring-eisenstein-definition")
        } else {
            say!("ring-gaussian-definition")
        }
    }

    fn rounding_rule() -> Text {
        if TRIANGULAR { say!("ring-eisenstein-rounding") } else { say!("ring-gaussian-rounding") }
    }

    fn norm_formula(&self) -> Text {
        let Self { a, b } = self;
        if TRIANGULAR {
            formula!("{}² − {} · {} + {}²", a, a, b, b)
        } else {
            formula!("{}² + {}²", a, b)
        }
    }

    fn draw_ratio(division: &Divided<Self>, is_rounded: bool) -> Picture {
        let one = Self::new(1, 0);
        let (numerator, norm) = division.dividend.ratio(&division.divisor).expect("not zero");
        let mut chart = Chart::new(division.quotient.clone(), &one, Tone::Faint);
        let offset = numerator.minus(&division.quotient.times(&Self::new(norm.clone(), 0)));
        let at = offset.position(&norm).expect("a norm is not zero");
        chart.mark_point(at, Text::symbols("z").toned(tone(0)), Dot::Cross);
        if is_rounded {
            chart.mark_way(at, (0.0, 0.0), Tone::Focus, division.quotient.brief());
        } else {
            chart.shade_mesh_around(at);
            chart.mark(&division.quotient, Tone::Faint, Dot::Hollow);
        }
        Self::units()
            .for_each(|unit| chart.mark(&division.quotient.plus(&unit), Tone::Faint, Dot::Hollow));
        chart.finish(say!("ring-plane-ratio"))
    }

    fn covering() -> Narration {
        if TRIANGULAR {
            narrate!("ring-eisenstein-covering")
        } else {
            narrate!("ring-gaussian-covering")
        }
    }
}
