//! The two mixed products are only needed as their sum, and one rectangle yields that.

use num_traits::Zero;

use super::picture::{MIDDLE, PRODUCT_TONES, rectangle};
use crate::engine::karatsuba::Call;
use crate::lessons::parts::product::Area;
use crate::lessons::prelude::*;
use crate::math::big::ten_to;
use crate::scene::picture::{Bar, Bars, Shade};
use crate::walkthrough::numbers::power;

/// So often the digits are halved in the chart of the saving.
const HALVINGS: u32 = 4;

/// Gives `None` if a half is 0, since the rectangle then lacks two of its pieces.
pub fn reason(call: &Call) -> Option<Reason> {
    let [[x1, y1], [x0, y0], [x, y]] = call.smaller_tasks();
    if [&x1, &x0, &y1, &y0].iter().any(|half| half.is_zero()) {
        return None;
    }
    let [h, l, s] = [(0, &x1 * &y1), (1, &x0 * &y0), (2, &x * &y)]
        .map(|(index, product)| product.toned(PRODUCT_TONES[index]));
    let m = (&x1 * &y0 + &x0 * &y1).toned(MIDDLE);
    let mixed = formula!("{}·{} + {}·{}", x1, y0, x0, y1).toned(MIDDLE);
    let [once, twice] = [1, 2].map(|times| power(10, u64::from(times * call.places)));
    let whole = &call.factors[0] * &call.factors[1];

    let reason = Reason::beside(50)
        .slide(narrate!("karatsuba-reason-four", once), true_area(call))
        .writing(formula!("H = {}·{} = {},  L = {}·{} = {}", x1, y1, h, x0, y0, l))
        .writing(formula!("M = {}", mixed))
        .slide(narrate!("karatsuba-reason-sums", x, y), rectangle(call, 3))
        .writing(formula!("S = {}·{} = {}", x, y, s))
        .slide(narrate!("karatsuba-reason-rest"), rectangle(call, 4))
        .writing(formula!("M = {} − {} − {} = {}", s, h, l, m))
        .writing(formula!("{}·{} + {}·{} + {} = {}", h, twice, m, once, l, whole.toned(Tone::Good)))
        .slide(narrate!("karatsuba-reason-again"), saving());
    Some(reason.asking(quiz!("karatsuba-reason-ask")))
}

/// The rectangle of the factors themselves.
fn true_area(call: &Call) -> Picture {
    let [[x1, y1], [x0, y0], _] = call.smaller_tasks();
    let power = ten_to(call.places);
    let mut area = Area::new([&[x1 * &power, x0], &[y1 * &power, y0]]);
    area.fill([0, 0], PRODUCT_TONES[0], Shade::Solid, Text::symbols("H"));
    area.fill([1, 1], PRODUCT_TONES[1], Shade::Solid, Text::symbols("L"));
    for mixed in [[0, 1], [1, 0]] {
        area.fill(mixed, MIDDLE, Shade::Solid, Text::default());
    }
    area.picture()
}

/// The digit products of both methods, as the factors get longer.
fn saving() -> Picture {
    let bars = (1..=HALVINGS).flat_map(|halvings| {
        let label = say!("karatsuba-digits", count = 2_u32.pow(halvings));
        [(label, 4_u32, Tone::Faint), (Text::default(), 3, Tone::Good)].map(
            |(label, base, tone)| {
                let count = base.pow(halvings);
                Bar::new(label, count.into(), count.text(), tone)
            },
        )
    });
    let caption = say!("karatsuba-saving");
    Picture::Bars(Bars { bars: bars.collect(), caption, ..Bars::default() })
}
