//! Each number as a row of prime tiles, with equal primes one under the other.

use num_traits::Signed;

use super::{deciding, taken};
use crate::engine::gcd_factors::{CommonFactors, Factored, Wanted};
use crate::lessons::prelude::*;
use crate::scene::picture::{Lane, Lanes, Shade, Span};
use crate::walkthrough::numbers::power;

pub const MOST_NUMBERS: usize = 4;
/// A prime that occurs more often than this gets one wide tile with an exponent.
pub const MOST_COPIES: u64 = 5;
/// Of more primes than this, one page is shown at a time.
pub const PRIMES_PER_PAGE: usize = 6;
/// The room between the tiles of two primes.
const GAP: f64 = 0.3;

/// What the row of the result shows.
#[derive(Clone, Copy, PartialEq)]
pub enum LastRow<'a> {
    Growing,
    Whole,
    OneMore(&'a BigInt),
    OneLess(&'a BigInt),
}

/// The place of one prime in every row.
struct Slot<'a> {
    prime: &'a BigInt,
    tone: Tone,
    left: f64,
    /// The width of each tile.
    width: f64,
    is_one_tile: bool,
    /// The exponent in the result, once the prime is compared.
    taken: Option<u64>,
    is_current: bool,
}

impl Slot<'_> {
    fn tile(&self, index: u64, label: Text, tone: Tone, shade: Shade) -> Span {
        let from = self.left + index as f64 * self.width;
        Span::new(from, from + self.width, label, tone, shade)
    }

    /// The tiles after the first `used` fade.
    fn tiles(&self, exponent: u64, used: u64) -> Vec<Span> {
        let (count, label) = match self.is_one_tile {
            true => (exponent.min(1), power(self.prime, exponent)),
            false => (exponent, self.prime.text()),
        };
        let tile = |index: u64| match index < used {
            true => self.tile(
                index,
                label.clone(),
                self.tone,
                Shade::alternating(index as usize, self.is_current),
            ),
            false => self.tile(index, label.toned(self.tone), Tone::Faint, Shade::Pale),
        };
        (0..count).map(tile).collect()
    }

    fn tiles_of(&self, number: &Factored, table: &CommonFactors) -> Vec<Span> {
        let exponent = number.exponent(self.prime).unwrap_or(0);
        let used = match (self.taken, table.wanted()) {
            (None, _) => exponent,
            (Some(taken), Wanted::Gcd) => taken,
            (Some(taken), Wanted::Lcm) if std::ptr::eq(number, deciding(table, self.prime)) => {
                taken
            }
            (Some(_), Wanted::Lcm) => 0,
        };
        self.tiles(exponent, used)
    }

    fn tiles_of_result(&self, row: LastRow) -> Vec<Span> {
        let taken = self.taken.unwrap_or(0);
        let mut tiles = self.tiles(taken, taken);
        if row == LastRow::OneMore(self.prime) {
            tiles.push(self.tile(taken, self.prime.text(), Tone::Bad, Shade::Bright));
        } else if row == LastRow::OneLess(self.prime) {
            tiles.pop();
            tiles.push(self.tile(
                taken - 1,
                Text::symbols("✗").toned(Tone::Bad),
                Tone::Bad,
                Shade::Pale,
            ));
        }
        tiles.into_iter().map(|span| span.fresh(self.is_current)).collect()
    }
}

/// The slots of one page, and where they end.
fn slots(table: &CommonFactors, first: usize, is_comparing: bool) -> (Vec<Slot<'_>>, f64) {
    let (primes, compared) = table.primes();
    let mut end = 0.0;
    let mut slots = Vec::new();
    for (index, prime) in primes.iter().enumerate().skip(first).take(PRIMES_PER_PAGE) {
        let most = Wanted::Lcm.exponent(table.exponents(prime));
        let is_one_tile = most > MOST_COPIES;
        let label = power(prime, if is_one_tile { most } else { 1 });
        let width = (label.width() as f64 / 2.0).clamp(1.0, 5.0);
        slots.push(Slot {
            prime,
            tone: Tone::Series(index),
            left: end,
            width,
            is_one_tile,
            taken: (index < compared).then(|| taken(table, prime)),
            is_current: is_comparing && index + 1 == compared,
        });
        end += width * if is_one_tile { 1.0 } else { most as f64 } + GAP;
    }
    (slots, end)
}

pub fn picture(table: &CommonFactors, last_row: LastRow, label: Text) -> Picture {
    let (numbers, factored) = table.numbers();
    let (primes, compared) = table.primes();
    let is_comparing = last_row == LastRow::Growing;
    let page = if is_comparing { compared.saturating_sub(1) / PRIMES_PER_PAGE } else { 0 };
    let (slots, end) = slots(table, page * PRIMES_PER_PAGE, is_comparing);
    let goes_on = primes.len() > (page + 1) * PRIMES_PER_PAGE;
    let gap = goes_on.then_some(end + 0.5);
    let rest_from = end + f64::from(goes_on);
    let is_stuck = numbers.iter().any(|number| number.rest.is_some());
    let end = (rest_from * if is_stuck { 2.0 } else { 1.0 }).max(4.0);

    let block =
        |from: f64, value: &BigInt, tone| Span::new(from, end, value.text(), tone, Shade::Deep);
    let lane = |(index, number): (usize, &Factored)| {
        let spans = if index < factored && number.number.is_positive() {
            let tiles = slots.iter().flat_map(|slot| slot.tiles_of(number, table));
            let rest = number.rest.iter().map(|rest| block(rest_from, rest, Tone::Bad));
            let is_fresh = compared == 0 && index + 1 == factored;
            tiles.chain(rest).map(|span| span.fresh(is_fresh)).collect()
        } else {
            vec![block(0.0, &number.number, Tone::Faint)]
        };
        Lane { label: number.number.text(), spans }
    };
    let first_number = if compared == 0 { factored.saturating_sub(MOST_NUMBERS) } else { 0 };
    let mut lanes: Vec<Lane> =
        numbers.iter().enumerate().skip(first_number).take(MOST_NUMBERS).map(lane).collect();
    let is_result = matches!(last_row, LastRow::Growing | LastRow::Whole);
    lanes.push(Lane {
        label: label.toned(if is_result { Tone::Good } else { Tone::Bad }),
        spans: slots.iter().flat_map(|slot| slot.tiles_of_result(last_row)).collect(),
    });
    Picture::Lanes(Lanes { range: (0.0, end), lanes, ticks: Vec::new(), gap })
}
