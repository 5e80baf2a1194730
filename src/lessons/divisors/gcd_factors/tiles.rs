//! Each number as a row of prime tiles, with equal primes one under the other.

use num_traits::Signed;

use crate::engine::gcd_factors::{CommonFactors, Factored};
use crate::lessons::prelude::*;
use crate::scene::picture::{Lane, Lanes, Shade, Span};
use crate::walkthrough::numbers::power;

const MOST_NUMBERS: usize = 4;
/// A prime that occurs more often than this gets one wide tile with an exponent.
const MOST_COPIES: u64 = 5;
/// Of more primes than this, one page is shown at a time.
const PRIMES_PER_PAGE: usize = 6;
/// The room between the tiles of two primes.
const GAP: f64 = 0.3;

/// The place of one prime in every row.
struct Slot<'a> {
    prime: &'a BigInt,
    tone: Tone,
    left: f64,
    /// The width of each tile.
    width: f64,
    one_tile: bool,
    /// The exponent in the gcd, once the prime is compared.
    shared: Option<u64>,
    is_current: bool,
}

pub fn tone(primes: &[BigInt], prime: &BigInt) -> Tone {
    Tone::Series(primes.partition_point(|smaller| smaller < prime))
}

impl Slot<'_> {
    /// Tiles beyond the shared ones fade.
    fn tiles(&self, exponent: u64) -> Vec<Span> {
        let tile = |index: u64, label: Text| {
            let (tone, shade) = match self.shared {
                Some(shared) if index >= shared => (Tone::Faint, Shade::Pale),
                _ => (self.tone, Shade::alternating(index as usize, self.is_current)),
            };
            let from = self.left + index as f64 * self.width;
            Span::new(
                from,
                from + self.width,
                label.toned(if shade == Shade::Pale { self.tone } else { Tone::Plain }),
                tone,
                shade,
            )
        };
        match self.one_tile {
            true => {
                (0..exponent.min(1)).map(|index| tile(index, power(self.prime, exponent))).collect()
            }
            false => (0..exponent).map(|index| tile(index, self.prime.text())).collect(),
        }
    }
}

/// `comparing` says that this step compared a prime. `gcd` is the label of the last row.
pub fn picture(engine: &CommonFactors, comparing: bool, gcd: Text) -> Picture {
    let ((numbers, factored), (primes, compared)) = (engine.numbers(), engine.primes());
    let first_prime =
        if comparing { compared.saturating_sub(1) / PRIMES_PER_PAGE * PRIMES_PER_PAGE } else { 0 };
    let (mut slots, mut end) = (Vec::new(), 0.0);
    for (index, prime) in primes.iter().enumerate().skip(first_prime).take(PRIMES_PER_PAGE) {
        let most = engine.exponents(prime).max().unwrap_or(0);
        let (one_tile, left) = (most > MOST_COPIES, end);
        let width =
            (power(prime, if one_tile { most } else { 1 }).width() as f64 / 2.0).clamp(1.0, 5.0);
        let shared = engine.exponents(prime).min().filter(|_| index < compared);
        let is_current = comparing && index + 1 == compared;
        slots.push(Slot {
            prime,
            tone: Tone::Series(index),
            left,
            width,
            one_tile,
            shared,
            is_current,
        });
        end += width * if one_tile { 1.0 } else { most as f64 } + GAP;
    }
    let goes_on = primes.len() > first_prime + PRIMES_PER_PAGE;
    let gap = goes_on.then_some(end + 0.5);
    let rest_from = end + f64::from(goes_on);
    let is_stuck = numbers.iter().any(|number| number.rest.is_some());
    let end = (rest_from * if is_stuck { 2.0 } else { 1.0 }).max(4.0);

    let lane = |(index, number): (usize, &Factored)| {
        let block =
            |from: f64, value: &BigInt, tone| Span::new(from, end, value.text(), tone, Shade::Deep);
        let spans = match index < factored && number.number.is_positive() {
            true => {
                let tiles = slots
                    .iter()
                    .flat_map(|slot| slot.tiles(number.exponent(slot.prime).unwrap_or(0)));
                let rest = number.rest.iter().map(|rest| block(rest_from, rest, Tone::Bad));
                tiles
                    .chain(rest)
                    .map(|span| span.fresh(compared == 0 && index + 1 == factored))
                    .collect()
            }
            false => vec![block(0.0, &number.number, Tone::Faint)],
        };
        Lane { label: number.number.text(), spans }
    };
    let first_number = if compared == 0 { factored.saturating_sub(MOST_NUMBERS) } else { 0 };
    let mut lanes: Vec<Lane> =
        numbers.iter().enumerate().skip(first_number).take(MOST_NUMBERS).map(lane).collect();
    let shared = slots.iter().flat_map(|slot| {
        slot.tiles(slot.shared.unwrap_or(0)).into_iter().map(|span| span.fresh(slot.is_current))
    });
    lanes.push(Lane { label: gcd, spans: shared.collect() });
    Picture::Lanes(Lanes { range: (0.0, end), lanes, ticks: Vec::new(), gap })
}
