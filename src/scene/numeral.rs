//! Numbers as they are written, and how a long one is shortened.

use std::borrow::Cow;
use std::sync::Arc;

use num_bigint::BigInt;

/// A shortened decimal keeps so many digits before its mark.
const LONGEST_WHOLE_PART: usize = 12;

#[derive(Clone, Debug, PartialEq)]
pub enum Numeral {
    /// Sign, digits and decimal mark, ready to print.
    Written(String),
    Long(Arc<LongNumber>),
}

/// A number whose digits would take too long to work out for every frame.
#[derive(Debug, PartialEq)]
pub struct LongNumber {
    /// The sign and the first [`Self::KNOWN_DIGITS`] digits.
    pub head: String,
    /// The last [`Self::KNOWN_DIGITS`] digits.
    pub tail: String,
    pub digits: usize,
    pub value: BigInt,
}

impl LongNumber {
    pub const KNOWN_DIGITS: usize = 18;
}

impl Numeral {
    pub fn whole(&self) -> Cow<'_, str> {
        match self {
            Self::Written(written) => written.into(),
            Self::Long(long) => long.value.to_string().replace('-', "−").into(),
        }
    }

    /// Shortens the middle to about `width` characters: `1234…(98 digits)…6789`, or `12…(98)…89`
    /// where room is short. The count is never left out, so the result may be wider than asked.
    pub fn abridged(&self, width: usize, unit: &str) -> String {
        let (head, tail, digits) = match self {
            Self::Written(written)
                if written.len() <= width || written.chars().count() <= width =>
            {
                return written.clone();
            }
            Self::Written(written) => {
                (written, written, written.bytes().filter(u8::is_ascii_digit).count())
            }
            Self::Long(long) if long.digits < width => return self.whole().into_owned(),
            Self::Long(long) => (&long.head, &long.tail, long.digits),
        };
        let named = format!("…({digits} {unit})…");
        let middle =
            if named.chars().count() + 10 <= width { named } else { format!("…({digits})…") };
        let room = width.saturating_sub(middle.chars().count());
        let kept = (room / 2).clamp(1, LongNumber::KNOWN_DIGITS);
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
