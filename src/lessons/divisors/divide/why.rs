//! Why there is one quotient and one remainder, and no other pair.

use super::picture::{DIVIDEND, DIVISOR, QUOTIENT, REMAINDER};
use crate::lessons::parts::lengths::DrawnLength;
use crate::lessons::prelude::*;
use crate::math::Division;
use crate::scene::picture::{Lane, Lanes, Shade, Span, Tick};

/// The multiples of `stride` around the dividend. Places are counted in jumps from the one that fits.
struct Stretch<'a, L> {
    dividend: &'a L,
    stride: &'a L,
    fitting: Division<L>,
}

pub fn reason<L: DrawnLength>(dividend: &L, stride: &L) -> Reason {
    let stretch =
        Stretch { dividend, stride, fitting: dividend.divide(stride).expect("a positive stride") };
    let a = dividend.toned(DIVIDEND);
    let b = stride.toned(DIVISOR);
    let below = stretch.multiple(0);
    let above = stretch.multiple(1);
    let q = stretch.count(0).toned(QUOTIENT);
    let r = stretch.left(0).toned(REMAINDER);
    Reason::above()
        .slide(narrate!("divide-why-pieces", a, b, below, above), stretch.picture(None))
        .writing(formula!("{} ≤ {} < {}", below, a, above))
        .slide(
            narrate!("divide-why-fewer", b, left = stretch.left(-1).toned(Tone::Bad)),
            stretch.picture(Some(-1)),
        )
        .writing(
            stretch.equation(-1)
                + formula!("   ✗  {} ≥ {}", stretch.left(-1), stride).toned(Tone::Bad),
        )
        .slide(
            narrate!("divide-why-more", a, left = stretch.left(1).toned(Tone::Bad)),
            stretch.picture(Some(1)),
        )
        .writing(stretch.equation(1) + formula!("   ✗  {} < 0", stretch.left(1)).toned(Tone::Bad))
        .slide(narrate!("divide-why-one", b, q, r), stretch.picture(Some(0)))
        .writing(
            stretch.equation(0)
                + formula!("   ✓  0 ≤ {} < {}", stretch.left(0), stride).toned(Tone::Good),
        )
        .asking(quiz!("divide-why-ask", b))
}

impl<L: DrawnLength> Stretch<'_, L> {
    fn count(&self, place: i32) -> L {
        self.fitting.quotient.plus(&BigInt::from(place).into())
    }

    fn multiple(&self, place: i32) -> L {
        self.count(place).times(self.stride)
    }

    fn left(&self, place: i32) -> L {
        self.dividend.minus(&self.multiple(place))
    }

    fn equation(&self, place: i32) -> Text {
        formula!(
            "{} = {} · {} + {}",
            self.dividend,
            self.count(place),
            self.stride,
            signed(self.left(place))
        )
    }

    /// With what is left if the jumps stop at that place.
    fn picture(&self, stop: Option<i32>) -> Picture {
        let at = self.fitting.remainder.over(self.stride);
        let piece = |place: i32| {
            let shade = if place == 0 { Shade::Bright } else { Shade::Deep };
            Span::new(place.into(), f64::from(place + 1), self.stride.text(), DIVISOR, shade)
        };
        let left = stop.map(|place| {
            let tone = if place == 0 { REMAINDER } else { Tone::Bad };
            Span::new(place.into(), at, self.left(place).text(), tone, Shade::Solid).fresh(true)
        });
        let lanes = [left.into_iter().collect(), (-1..2).map(piece).collect()];
        let mut ticks = vec![Tick::new(at, self.dividend.text(), DIVIDEND).with_guide()];
        let tone = |place| if stop == Some(place) { QUOTIENT } else { Tone::Plain };
        ticks.extend(
            (-1..=2).map(|place| Tick::new(place.into(), self.multiple(place).text(), tone(place))),
        );
        let lanes = lanes.map(|spans| Lane { label: Text::default(), spans }).into();
        Picture::Lanes(Lanes { range: (-1.2, 2.2), lanes, ticks, gap: None })
    }
}
