//! One division with remainder, wherever it turns up: its scrap paper, its question, its columns.

use crate::lessons::parts::lengths::{DrawnLength, Lengths, answer_with};
use crate::lessons::prelude::*;
use crate::math::{Division, Quantity, big};

/// Up to here a quotient is found in the times table.
const TIMES_TABLE: u8 = 12;
/// A longer quotient is not worked out place by place.
const MOST_PLACES: usize = 6;

/// `17 ÷ 5`.
pub fn task(dividend: impl ToText, divisor: impl ToText) -> Text {
    formula!("{} ÷ {}", dividend, signed(divisor))
}

/// How to find the remainder of a division by a positive number, and the lesson on it.
pub fn worked_out<L: DrawnLength>(dividend: &L, divisor: &L) -> Scrap {
    scrap(dividend, divisor).opening(inner(dividend, divisor))
}

pub fn inner<L: DrawnLength>(dividend: &L, divisor: &L) -> Inner {
    Inner::new(task(dividend, divisor), "divide", [dividend.typed(), divisor.typed()])
}

/// The calculations alone.
pub fn scrap<L: DrawnLength>(dividend: &L, divisor: &L) -> Scrap {
    let Division { quotient, remainder } =
        dividend.divide(divisor).expect("the divisor is positive");
    let count = quotient.to_fraction().to_integer();
    if count > TIMES_TABLE.into() && big::digit_count(&count) <= MOST_PLACES {
        return place_by_place(dividend, divisor, &count);
    }
    let multiple = |count: &L, purpose| {
        Calculation::equals(formula!("{} · {}", count, divisor), &count.times(divisor), purpose)
    };
    let a = dividend;
    let b = divisor;
    let q = &quotient;
    Scrap::of([
        multiple(q, say!("divide-scrap-fits", a, b, q)),
        multiple(&q.plus(&q.one_of_ring()), say!("divide-scrap-too-much", a, q)),
        Calculation::equals(
            formula!("{} − {}", a, signed(q.times(b))),
            &remainder,
            say!("divide-scrap-remainder"),
        ),
    ])
}

/// Long division: as many thousands of the divisor as fit, then hundreds, tens and ones.
fn place_by_place<L: DrawnLength>(dividend: &L, divisor: &L, quotient: &BigInt) -> Scrap {
    let (_, digits) = quotient.to_radix_le(10);
    let chunks = digits.iter().enumerate().rev().filter(|(_, digit)| **digit > 0);
    let chunks: Vec<_> = chunks.map(|(place, digit)| (*digit, big::ten_to(place as u32))).collect();
    let mut calculations = Vec::new();
    let mut left = dividend.clone();
    for (digit, unit) in &chunks {
        let chunk = L::from(unit * digit);
        let product = chunk.times(divisor);
        let too_many = unit * (digit + 1);
        let purpose = say!("divide-scrap-chunk", chunk, b = divisor, left, too_many);
        calculations.push(Calculation::equals(
            formula!("{} · {}", chunk, divisor),
            &product,
            purpose,
        ));
        let difference = formula!("{} − {}", left, product);
        left = left.minus(&product);
        calculations.push(Calculation::equals(difference, &left, say!("divide-scrap-left")));
    }
    if chunks.len() > 1 {
        let sum = Text::join(chunks.iter().map(|(digit, unit)| unit * digit), " + ");
        calculations.push(Calculation::equals(
            sum,
            quotient,
            say!("divide-scrap-total", b = divisor, left),
        ));
    }
    Scrap::of(calculations)
}

/// The question for one division, with the mistakes that are usual in it.
pub fn question<L: DrawnLength>(dividend: &L, divisor: &L, division: &Division<L>) -> Question {
    let Division { quotient, remainder } = division;
    let size = divisor.standard();
    let one = divisor.standard_unit();
    let wording = ask!("divide-ask", a = dividend, b = divisor, size = size);
    let line = formula!("{} = {} · {} + {}", dividend, blank(), signed(divisor), blank());
    let adds_up = |too_large: bool| {
        let a = dividend.to_fraction();
        let b = divisor.to_fraction();
        let bound = size.to_fraction();
        move |given: &[BigRational]| {
            &given[0] * &b + &given[1] == a
                && if too_large { given[1] >= bound } else { given[1] < BigRational::default() }
        }
    };
    let right_quotient = quotient.to_fraction();
    Question::numbers(wording, line, [quotient, remainder])
        .slip([remainder, quotient], say!("divide-slip-swapped", b = divisor))
        .slips_like(
            [&quotient.minus(&one), &remainder.plus(&size)],
            adds_up(true),
            say!("divide-slip-large", size = size),
        )
        .slips_like(
            [&quotient.plus(&one), &remainder.minus(&size)],
            adds_up(false),
            say!("divide-slip-negative", a = dividend),
        )
        .slips_like(
            [quotient, &remainder.plus(&divisor.one_of_ring())],
            move |given| given[0] == right_quotient,
            say!("divide-slip-remainder", a = dividend, product = signed(quotient.times(divisor))),
        )
}

pub fn answer(quotient: String, remainder: String) -> Answer {
    let plain = say!("divide-answer", q = quotient, r = remainder);
    Answer::new(plain).with("quotient", &quotient).with("remainder", &remainder)
}

pub fn length_answer(quotient: &BigInt, remainder: &Quantity) -> Answer {
    let quotient = big::to_decimal(quotient);
    answer_with(remainder, |r, written| {
        let plain = say!("divide-answer", q = quotient, r);
        Answer::new(plain).with("quotient", &quotient).with("remainder", written)
    })
}

/// Columns for `a = q · b + r` and a remark.
pub fn equation_columns(names: [&str; 4]) -> Vec<Column> {
    let [a, q, b, r] = names.map(|name| Column::right(Text::symbols(name)));
    vec![a, Column::sign(), q, Column::sign(), b, Column::sign(), r, Column::left("").aside()]
}

/// Columns of numbers with a sign between each two.
pub fn sum_columns<const N: usize>(names: [&str; N]) -> Vec<Column> {
    let named = names.into_iter().map(|name| Column::right(Text::symbols(name)));
    named.flat_map(|column| [Column::sign(), column]).skip(1).collect()
}

pub fn solve(request: &Request) -> Result<Answer, Refusal> {
    let (lengths, divisor) = Lengths::read(request, 2..=2)?;
    let division = match lengths {
        Lengths::Whole(numbers) => big::div_rem(&numbers[0], &numbers[1])
            .map(|(quotient, remainder)| (quotient, remainder.into())),
        Lengths::Other(given) => divide_fractions(&given[0].value, &given[1].value)
            .map(|(quotient, remainder)| (quotient, given[0].with(remainder))),
    };
    let (quotient, remainder) = division.ok_or_else(|| refuse!("divide-by-zero").at(divisor))?;
    Ok(length_answer(&quotient, &remainder))
}

/// Over a common denominator it is a division of whole numbers.
fn divide_fractions(a: &BigRational, b: &BigRational) -> Option<(BigInt, BigRational)> {
    let (quotient, rest) =
        big::div_rem(&big::multiply(a.numer(), b.denom()), &big::multiply(b.numer(), a.denom()))?;
    Some((quotient, big::fraction(rest, big::multiply(a.denom(), b.denom()))?))
}
