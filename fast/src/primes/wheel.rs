//! The wheel of 30. The cost is room for numbers that cannot be prime: only 8 in 30 are free of the
//! factors 2, 3 and 5, so one byte stands for 30 numbers.
//!
//! The multiples of a prime p fall into *turns*: turn k is p·(30k + r) for the eight spokes r. It
//! lies in the p bytes from byte p·k on, and every turn has the same shape.

use std::ops::RangeInclusive;

/// How many numbers a byte stands for.
pub const SPAN: u64 = 30;

/// Bit b of byte i stands for 30·i + `SPOKES[b]`.
pub const SPOKES: [u64; 8] = [1, 7, 11, 13, 17, 19, 23, 29];

/// The primes that the wheel is made of, and so has no bit for.
pub fn own_primes(range: &RangeInclusive<u64>) -> impl Iterator<Item = u64> + use<> {
    let range = range.clone();
    [2, 3, 5].into_iter().filter(move |prime| range.contains(prime))
}

/// The position of `number` within its byte, if it is free of 2, 3 and 5.
pub const fn bit(number: u64) -> usize {
    // The spokes are spread so evenly that scaling 30 down to 8 numbers them.
    (number % SPAN * 8 / SPAN) as usize
}

/// The bits of a byte whose spokes pass `test`.
pub fn bits_where(test: impl Fn(u64) -> bool) -> u8 {
    SPOKES.into_iter().filter(|&spoke| test(spoke)).map(|spoke| 1 << bit(spoke)).sum()
}

/// The eight strikes of a turn: how far into the turn each lands, and the bits that it spares.
#[inline(always)]
pub fn turn(prime: u64) -> [(u64, u8); 8] {
    turn_on_spoke(prime / SPAN, bit(prime))
}

/// The turn of the prime 30·`byte` + `SPOKES[bit]`. A constant `bit` makes the masks constants.
#[inline(always)]
pub fn turn_on_spoke(byte: u64, bit: usize) -> [(u64, u8); 8] {
    let mut strikes = [(0, 0); 8];
    for (index, (carry, mask)) in PRODUCTS[bit].into_iter().enumerate() {
        strikes[index] = (byte * SPOKES[index] + u64::from(carry), mask);
    }
    strikes
}

/// The byte and the mask of the product of any two spokes.
const PRODUCTS: [[(u8, u8); 8]; 8] = {
    let mut table = [[(0, 0); 8]; 8];
    let mut index = 0;
    while index < 64 {
        let product = SPOKES[index / 8] * SPOKES[index % 8];
        table[index / 8][index % 8] = ((product / SPAN) as u8, !(1 << bit(product)));
        index += 1;
    }
    table
};

/// Where the first turn of `prime` that matters starts, counted from `first_byte`. Turns that end
/// below the square of the prime do not.
#[inline(always)]
pub fn first_turn(prime: u64, first_byte: u64) -> i64 {
    (prime * (first_byte / prime).max(prime / SPAN)) as i64 - first_byte as i64
}

/// Strikes as much of a turn as lies in `bytes`. The turn may start before them.
pub fn strike_partial_turn(bytes: &mut [u8], prime: u64, start: i64) {
    for (offset, mask) in turn(prime) {
        let index = usize::try_from(start + offset as i64).ok();
        if let Some(byte) = index.and_then(|index| bytes.get_mut(index)) {
            *byte &= mask;
        }
    }
}
