//! What the leading digits know of a ratio, and how much of the long numbers is left.

use num_traits::Zero;

use crate::lessons::parts::leading_digits::{HEAD, matrix_lines, pair_lines};
use crate::lessons::prelude::*;
use crate::math::big::digit_count;
use crate::scene::picture::{Lane, Lanes, Panel, Shade, Span, Tick};

/// The number line shows no more whole numbers than this.
const WIDEST: f64 = 5.0;

/// The ratios of the two short pairs, the lower first.
fn bounds(brackets: &[[BigInt; 2]; 2]) -> [f64; 2] {
    let [one, other] =
        brackets.each_ref().map(|[x, y]| if y.is_zero() { f64::INFINITY } else { ratio(x, y) });
    [one.min(other), one.max(other)]
}

/// `2719/1000` and `2718/1001`.
pub fn fractions(brackets: &[[BigInt; 2]; 2]) -> [Text; 2] {
    brackets.each_ref().map(|[x, y]| formula!("{}/{}", x, y).toned(HEAD))
}

/// The long numbers with their leading digits marked, and what those have told so far.
pub fn board(pair: &[BigInt; 2], dropped: usize, matrix: &[[BigInt; 2]; 2]) -> Panel {
    let lines = pair_lines(pair, dropped, HEAD)
        .into_iter()
        .chain([Text::default()])
        .chain(matrix_lines("M", matrix));
    Picture::statement(lines).captioned(say!("lehmer-numbers"), 1)
}

/// The stretch between the ratios of the two short pairs. The quotient is certain if no whole
/// number parts them.
pub fn bracket(brackets: &[[BigInt; 2]; 2], is_certain: bool) -> Panel {
    let [low, high] = bounds(brackets);
    let first = if low.is_finite() { low.floor() } else { 0.0 };
    let last = (high.floor() + 1.0).min(first + WIDEST);
    let range = (first - 0.15, last + 0.15);
    let tone = if is_certain { Tone::Good } else { Tone::Bad };
    let span = Span::new(low.min(last), high.min(range.1), Text::default(), tone, Shade::Solid);
    let tick = |offset: u8| {
        let at = first + f64::from(offset);
        let tone = if is_certain && offset == 0 { Tone::Focus } else { Tone::Plain };
        Tick::new(at, (at as u64).text(), tone).with_guide()
    };
    let line = Lanes {
        range,
        lanes: vec![Lane { label: Text::default(), spans: vec![span] }],
        ticks: (0..=(last - first) as u8).map(tick).collect(),
        gap: None,
    };
    // Just enough decimals to tell the two apart, rounded outwards.
    let places = (1.0 - (high - low).log10()).clamp(2.0, 8.0) as usize;
    let unit = 10_f64.powi(places as i32);
    let [low, high] =
        [(low * unit).floor(), (high * unit).ceil()].map(|units| match units.is_finite() {
            true => Text::number(&format!("{:.places$}", units / unit)).toned(tone),
            false => Text::symbols("∞").toned(tone),
        });
    Picture::Lanes(line).captioned(say!("lehmer-ratio", low = low, high = high), 1)
}

/// Each number as long as its digits, ending at the units. `before` shows what a step took away.
pub fn lengths(
    pair: &[BigInt; 2],
    before: &[BigInt; 2],
    dropped: Option<usize>,
    full: usize,
) -> Lanes {
    let length = |number: &BigInt| if number.is_zero() { 0 } else { digit_count(number) };
    let stretch = |from: usize, to: usize, tone, shade| {
        let label =
            if shade == Shade::Pale { Text::default() } else { from.saturating_sub(to).text() };
        Span::new(-(from.max(to) as f64), -(to as f64), label, tone, shade)
    };
    let lane = |(index, name): (usize, &str)| {
        let digits = length(&pair[index]);
        let tail = dropped.unwrap_or(digits).min(digits);
        let spans = vec![
            stretch(length(&before[index]), digits, Tone::Faint, Shade::Pale),
            stretch(digits, tail, HEAD, Shade::Bright).fresh(true),
            stretch(tail, 0, Tone::Faint, Shade::Solid),
        ];
        Lane { label: Text::symbols(name), spans }
    };
    let lanes = ["a", "b"].into_iter().enumerate().map(lane).collect();
    Lanes { range: (-(full.max(1) as f64), 0.0), lanes, ..Lanes::default() }
}
