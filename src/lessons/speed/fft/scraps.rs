//! The arithmetic of the transform, entry by entry.

use num_integer::Integer;

use crate::engine::fft::Points;
use crate::lessons::parts::division;
use crate::lessons::parts::lists::{abridged, and_so_on};
use crate::lessons::prelude::*;
use crate::walkthrough::numbers::power;

/// Of a longer list, only the first entries are worked out, and of a block half as many.
const WORKED_ENTRIES: usize = 8;

/// `3 − 8 = −5 ≡ 12 (mod 17)`, or a plain equation if there is nothing to reduce.
fn reduced(expression: Text, value: BigInt, points: Points, purpose: Text) -> Calculation {
    let prime = BigInt::from(points.prime);
    let remainder = value.mod_floor(&prime);
    if remainder == value {
        return Calculation::equals(expression, &value, purpose);
    }
    let line = formula!("{} = {} ≡ {} (mod {})", expression, value, remainder, prime);
    Calculation::states(line, purpose).opening(division::inner(&value, &prime))
}

fn product(a: u64, b: u64, points: Points, purpose: Text) -> Calculation {
    reduced(formula!("{} · {}", a, b), BigInt::from(a) * b, points, purpose)
}

pub fn choice(points: Points, digits: &[Vec<u8>; 2]) -> Scrap {
    let [a, b] = digits.each_ref().map(Vec::len);
    let sum = Text::join(abridged(digits[points.summed].iter().rev()), " + ");
    let greatest = digits[1 - points.summed].iter().max().expect("a digit");
    let bound = formula!("{} · {}", sum, greatest);
    let Points { length, prime, root, .. } = points;
    let columns = BigInt::from(a + b - 1);
    let step = formula!("{} · {} + 1", (prime - 1) / length as u64, length);
    let half_turn = formula!("{} ≡ {} (mod {})", power(root, length as u64 / 2), prime - 1, prime);
    let powers = (2..length.min(WORKED_ENTRIES) as u64).map(|exponent| {
        product(points.power(root, exponent - 1), root, points, say!("fft-scrap-point", root))
    });
    Scrap::of([
        Calculation::equals(
            formula!("{} + {} − 1", a, b),
            &columns,
            say!("fft-scrap-length", length),
        ),
        Calculation::equals(bound, &BigInt::from(points.bound), say!("fft-scrap-bound")),
        Calculation::equals(
            step,
            &BigInt::from(prime),
            say!("fft-scrap-prime", length, bound = points.bound.max(9)),
        ),
        Calculation::states(half_turn, say!("fft-scrap-root", half = length / 2, last = prime - 1)),
    ])
    .then(Scrap::of(powers))
}

/// What a block stands for, and where its w comes from.
pub fn block([low, high]: &[Vec<u64>; 2], twiddle: u64, points: Points) -> Scrap {
    let half = low.len() as u64;
    let x_to = |exponent: u64| power(Text::symbols("x"), exponent);
    let polynomial = |entries: &[u64]| {
        let term = |(exponent, entry): (u64, &u64)| match exponent {
            0 => entry.text(),
            _ => formula!("{}·{}", entry, x_to(exponent)),
        };
        Text::join(abridged((0..).zip(entries).map(term)), " + ")
    };
    let halves = formula!("{} + {}·{}", polynomial(low), x_to(half), polynomial(high));
    let meaning = Calculation::states(halves, say!("fft-scrap-block", power = x_to(half)));
    let purpose = say!("fft-scrap-twiddle", whole = x_to(2 * half), power = x_to(half));
    Scrap::of([meaning, product(twiddle, twiddle, points, purpose)])
}

pub fn split([low, high]: &[Vec<u64>; 2], twiddle: u64, points: Points) -> Scrap {
    let entry = |(&low, &high): (&u64, &u64)| {
        let turned = points.times(twiddle, high);
        let first = (twiddle != 1).then(|| product(twiddle, high, points, say!("fft-scrap-turn")));
        let sum = BigInt::from(low + turned);
        let difference = BigInt::from(low) - turned;
        first.into_iter().chain([
            reduced(formula!("{} + {}", low, turned), sum, points, say!("fft-scrap-plus")),
            reduced(formula!("{} − {}", low, turned), difference, points, say!("fft-scrap-minus")),
        ])
    };
    Scrap::of(low.iter().zip(high).take(WORKED_ENTRIES / 2).flat_map(entry))
        .then(and_so_on(low.len(), WORKED_ENTRIES / 2))
}

pub fn products([a, b]: &[Vec<u64>; 2], points: Points) -> Scrap {
    let entry = |place: usize| {
        product(a[place], b[place], points, say!("fft-scrap-value", x = points.at(place)))
    };
    Scrap::of((0..a.len().min(WORKED_ENTRIES)).map(entry)).then(and_so_on(a.len(), WORKED_ENTRIES))
}

pub fn join([plus, minus]: &[Vec<u64>; 2], twiddle: u64, points: Points) -> Scrap {
    let divisors = [2, 2 * twiddle];
    let [half, undoing] = divisors.map(|divisor| points.inverse(divisor));
    let inverse = |divisor: u64| {
        let inverse = points.inverse(divisor);
        let task = formula!("{}⁻¹ mod {}", divisor, points.prime);
        product(divisor, inverse, points, say!("fft-scrap-inverse", divisor, inverse))
            .opening(Inner::new(task, "inverse", [divisor, points.prime].map(|it| it.to_string())))
    };
    let entry = |(&plus, &minus): (&u64, &u64)| {
        let sum = formula!("({} + {}) · {}", plus, minus, half);
        let difference = formula!("({} − {}) · {}", plus, minus, undoing);
        [
            reduced(sum, BigInt::from(plus + minus) * half, points, say!("fft-scrap-low")),
            reduced(
                difference,
                (BigInt::from(plus) - minus) * undoing,
                points,
                say!("fft-scrap-high"),
            ),
        ]
    };
    let inverses = divisors.into_iter().take(if twiddle == 1 { 1 } else { 2 }).map(inverse);
    Scrap::of(inverses.chain(plus.iter().zip(minus).take(WORKED_ENTRIES / 2).flat_map(entry)))
        .then(and_so_on(plus.len(), WORKED_ENTRIES / 2))
}

pub fn carries(columns: &[u64]) -> Scrap {
    let mut carry = 0;
    Scrap::of(columns.iter().take(WORKED_ENTRIES).map(|column| {
        let total = column + carry;
        let sum = formula!("{} + {}", column, carry);
        carry = total / 10;
        Calculation::equals(
            sum,
            &BigInt::from(total),
            say!("fft-scrap-carry", last = total % 10, carry),
        )
    }))
    .then(and_so_on(columns.len(), WORKED_ENTRIES))
}
