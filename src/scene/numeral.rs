//! Numbers as they are written, and how a long one is shortened.

use std::borrow::Cow;
use std::sync::{Arc, OnceLock};

use num_traits::Signed;

use crate::math::{BigInt, big};

/// Up to here, writing a number out is as cheap as finding its ends.
const SHORT_BITS: u64 = 600;
/// At each end of a long number.
const KNOWN_DIGITS: usize = 18;
/// A shortened decimal keeps so many digits before its mark.
const LONGEST_WHOLE_PART: usize = 12;

#[derive(Clone, Debug, PartialEq)]
pub enum Numeral {
    /// Sign, digits and decimal mark, ready to print.
    Written(String),
    Long(Arc<LongNumber>),
}

/// A number whose digits would take too long to work out for every frame.
#[derive(Debug)]
pub struct LongNumber {
    value: BigInt,
    /// Worked out when it is drawn, since a scene holds many numbers that find no room.
    ends: OnceLock<Ends>,
}

#[derive(Debug)]
struct Ends {
    /// The sign and the first digits.
    head: String,
    tail: String,
    digits: usize,
}

impl LongNumber {
    fn ends(&self) -> &Ends {
        self.ends.get_or_init(|| {
            let (head, digits) = big::leading_digits_and_count(&self.value, KNOWN_DIGITS);
            let tail = self.value.magnitude() % 10_u64.pow(KNOWN_DIGITS as u32);
            Ends {
                head: format!("{}{head}", sign(&self.value)),
                tail: format!("{tail:0KNOWN_DIGITS$}"),
                digits,
            }
        })
    }
}

impl PartialEq for LongNumber {
    fn eq(&self, other: &Self) -> bool {
        self.value == other.value
    }
}

fn sign(number: &BigInt) -> &'static str {
    if number.is_negative() { "−" } else { "" }
}

impl Numeral {
    pub fn of(number: &BigInt) -> Self {
        if number.bits() <= SHORT_BITS {
            return Self::Written(format!("{}{}", sign(number), number.magnitude()));
        }
        Self::Long(Arc::new(LongNumber { value: number.clone(), ends: OnceLock::new() }))
    }

    pub fn has_minus(&self) -> bool {
        match self {
            Self::Written(written) => written.starts_with('−'),
            Self::Long(long) => long.value.is_negative(),
        }
    }

    /// Whether [`Self::abridged`] may change it.
    pub fn is_wider_than(&self, width: usize) -> bool {
        match self {
            Self::Written(written) => written.len() > width && written.chars().count() > width,
            Self::Long(long) => long.ends().digits >= width,
        }
    }

    pub fn whole(&self) -> Cow<'_, str> {
        match self {
            Self::Written(written) => written.into(),
            Self::Long(long) => long.value.to_string().replace('-', "−").into(),
        }
    }

    /// Shortens the middle to about `width` characters: `1234…(98 digits)…6789`, or `12…(98)…89`
    /// where room is short. The count is never left out, so the result may be wider than asked.
    pub fn abridged(&self, width: usize, unit: &str) -> String {
        if !self.is_wider_than(width) {
            return self.whole().into_owned();
        }
        let (head, tail, digits) = match self {
            Self::Written(written) => {
                (written, written, written.bytes().filter(u8::is_ascii_digit).count())
            }
            Self::Long(long) => {
                let Ends { head, tail, digits } = long.ends();
                (head, tail, *digits)
            }
        };
        let named = format!("…({digits} {unit})…");
        let middle =
            if named.chars().count() + 10 <= width { named } else { format!("…({digits})…") };
        let room = width.saturating_sub(middle.chars().count());
        let kept = (room / 2).clamp(1, KNOWN_DIGITS);
        if 2 * kept + middle.chars().count() >= digits {
            return self.whole().into_owned();
        }
        // Without its decimal mark, a decimal would read as a far greater whole number.
        let mark = head.chars().position(|letter| matches!(letter, '.' | ','));
        if let Some(mark) = mark.filter(|mark| (kept..=LONGEST_WHOLE_PART).contains(mark)) {
            let decimals = width.saturating_sub(mark + 2).max(1);
            return head.chars().take(mark + 1 + decimals).chain(['…']).collect();
        }
        let mut abridged = String::with_capacity(middle.len() + 2 * kept + '−'.len_utf8());
        abridged.extend(head.chars().take(kept + usize::from(head.starts_with('−'))));
        abridged += &middle;
        abridged.extend(tail.chars().skip(tail.chars().count() - kept));
        abridged
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_long_number_keeps_its_ends_and_says_how_long_it_is() {
        let number = Numeral::Written("1234567890".repeat(4));
        assert_eq!(number.abridged(40, "digits"), "1234567890".repeat(4));
        assert_eq!(number.abridged(25, "digits"), "123456…(40 digits)…567890");
        assert_eq!(number.abridged(10, "digits"), "12…(40)…90");
    }

    #[test]
    fn a_long_number_is_shortened_without_being_written_out() {
        let number = -(big::ten_to(999) * 12_u8 + 7_u8);
        assert_eq!(Numeral::of(&number).abridged(25, "digits"), "−12000…(1001 digits)…00007");
    }

    #[test]
    fn a_shortened_decimal_keeps_its_mark() {
        assert_eq!(
            Numeral::Written("31622.776601683792".into()).abridged(10, "digits"),
            "31622.776…"
        );
    }

    #[test]
    fn a_number_is_left_whole_when_shortening_gains_nothing() {
        assert_eq!(Numeral::Written("−1234567".into()).abridged(3, "digits"), "−1234567");
    }
}
