//! One written number: its digits, its grouping, its decimal mark and its exponent.

use super::{ErrorKind, NumberKind, Reading};

/// What a comma between two digits does.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Commas {
    /// It belongs to the number, as in `2,5` and `1,000,000`.
    InNumbers,
    /// It stands between two values, as in `44,12`.
    Separate,
}

/// The number `digits · 10^exponent`, still in writing, so that its size is known before its value.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Numeral {
    /// ASCII digits without leading zeros. Zero has none.
    pub digits: String,
    pub radix: u32,
    pub exponent: i64,
    pub style: Style,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Style {
    Whole,
    Decimal,
    /// A decimal such as `1.000`, which is a grouped whole number in another language.
    DecimalLikeGrouping,
}

const POINTS: [char; 2] = ['.', ','];
const GROUP_MARKS: [char; 3] = ['_', '\'', '’'];
/// No-break, figure, thin and narrow spaces, which typesetters put between groups of digits.
const GROUP_SPACES: [char; 4] = ['\u{a0}', '\u{2007}', '\u{2009}', '\u{202f}'];
const SIGNS: [char; 4] = ['+', '-', '−', '–'];
const RAISED_DIGITS: [char; 10] = ['⁰', '¹', '²', '³', '⁴', '⁵', '⁶', '⁷', '⁸', '⁹'];

/// How many digits `text` starts with.
pub fn leading_digits(text: &str) -> usize {
    text.bytes().take_while(u8::is_ascii_digit).count()
}

/// The length in bytes of the number with which `text` starts, be it well-formed or not.
pub fn length(text: &str, commas: Commas) -> Option<usize> {
    if let Some((_, digits)) = other_radix(text) {
        let rest = digits.trim_start_matches(|c: char| c.is_ascii_alphanumeric() || c == '_');
        return Some(text.len() - rest.len());
    }
    let mut group = leading_digits(text);
    let mut end = group;
    let mut after_point = false;
    while let Some(mark) = text[end..].chars().next() {
        let next_group = leading_digits(&text[end + mark.len_utf8()..]);
        let joins = match mark {
            '.' => true,
            _ if end == 0 => false,
            ',' => commas == Commas::InNumbers,
            _ if GROUP_SPACES.contains(&mark) && after_point => group == 3,
            _ if GROUP_SPACES.contains(&mark) => group <= 3 && next_group == 3,
            _ => GROUP_MARKS.contains(&mark),
        };
        if !joins || next_group == 0 {
            break;
        }
        after_point |= POINTS.contains(&mark);
        group = next_group;
        end += mark.len_utf8() + group;
    }
    (end > 0).then(|| end + exponent_length(&text[end..]))
}

fn exponent_length(text: &str) -> usize {
    let Some(signed) = text.strip_prefix(['e', 'E']) else { return 0 };
    let unsigned = signed.strip_prefix(SIGNS).unwrap_or(signed);
    match leading_digits(unsigned) {
        0 => 0,
        digits => text.len() - unsigned.len() + digits,
    }
}

/// The radix that a prefix such as `0x` names, and the text after it.
fn other_radix(text: &str) -> Option<(u32, &str)> {
    let (prefix, digits) = text.split_at_checked(2)?;
    let radix = match prefix {
        "0x" | "0X" => 16,
        "0o" | "0O" => 8,
        "0b" | "0B" => 2,
        _ => return None,
    };
    digits.starts_with(|c: char| c.is_digit(radix)).then_some((radix, digits))
}

/// The length in bytes of the raised exponent with which `text` starts.
pub fn superscript_length(text: &str) -> Option<usize> {
    let unsigned = text.strip_prefix(['⁻', '⁺']).unwrap_or(text);
    let rest = unsigned.trim_start_matches(RAISED_DIGITS);
    (rest.len() < unsigned.len()).then_some(text.len() - rest.len())
}

impl Numeral {
    fn new(written: &str, radix: u32, exponent: i64, style: Style) -> Self {
        let digits = written.chars().filter(|c| c.is_digit(radix)).skip_while(|c| *c == '0');
        Self { digits: digits.collect(), radix, exponent, style }
    }

    pub fn small(number: u8) -> Self {
        Self::new(&number.to_string(), 10, 0, Style::Whole)
    }

    /// The raised digits of `text`, without their sign.
    pub fn raised(text: &str) -> Self {
        let lower = |raised| RAISED_DIGITS.iter().zip('0'..='9').find(|(c, _)| **c == raised);
        let digits: String = text.chars().filter_map(lower).map(|(_, digit)| digit).collect();
        Self::new(&digits, 10, 0, Style::Whole)
    }

    /// Reads a number that [`length`] has measured.
    pub fn read(text: &str, reading: Reading) -> Result<Self, ErrorKind> {
        let malformed = || ErrorKind::MalformedNumber { text: text.into() };
        if let Some((radix, digits)) = other_radix(text) {
            let valid = digits.chars().all(|c| c.is_digit(radix) || c == '_');
            return valid.then(|| Self::new(digits, radix, 0, Style::Whole)).ok_or_else(malformed);
        }
        if let Some(numeral) = Self::with_doubtful_mark(text, reading) {
            return numeral;
        }
        let (mantissa, exponent) = text.split_once(['e', 'E']).unwrap_or((text, "0"));
        let exponent = read_exponent(exponent).ok_or_else(malformed)?;
        let (whole, fraction) = split_at_decimal_mark(mantissa);
        if !is_well_grouped(whole) {
            return Err(malformed());
        }
        let places = fraction.bytes().filter(u8::is_ascii_digit).count();
        let style = if places == 0 { Style::Whole } else { Style::Decimal };
        Ok(Self::new(mantissa, 10, exponent - places as i64, style))
    }

    /// Settles a single mark before exactly three digits. No grouped number starts with a zero,
    /// so `0,125` is not in doubt.
    fn with_doubtful_mark(text: &str, reading: Reading) -> Option<Result<Self, ErrorKind>> {
        let (head, tail) = text.split_once(POINTS)?;
        let all_digits = leading_digits(head) == head.len() && leading_digits(tail) == tail.len();
        if !all_digits || tail.len() != 3 || head.is_empty() || head.starts_with('0') {
            return None;
        }
        Some(match (text.contains(reading.decimal_mark), reading.usual) {
            (true, _) => Ok(Self::new(text, 10, -3, Style::DecimalLikeGrouping)),
            (false, NumberKind::Whole) => Ok(Self::new(text, 10, 0, Style::Whole)),
            (false, NumberKind::Decimal) => Err(ErrorKind::Ambiguous {
                text: text.into(),
                whole: format!("{head}{tail}"),
                decimal: format!("{head}{}{tail}", reading.decimal_mark),
            }),
        })
    }

    /// How many places after the decimal mark were written: 2 for `0.50`, 8 for `1e-8`.
    pub fn places(&self) -> Option<u32> {
        u32::try_from(-self.exponent).ok().filter(|places| *places > 0)
    }
}

/// An exponent beyond 32 bits is past every limit, so its exact size does not matter.
fn read_exponent(text: &str) -> Option<i64> {
    let digits = text.strip_prefix(SIGNS).unwrap_or(text);
    let size = i64::from(digits.parse().unwrap_or(u32::MAX));
    let negative = digits.len() < text.len() && !text.starts_with('+');
    (leading_digits(digits) == digits.len()).then_some(if negative { -size } else { size })
}

/// The last point or comma is the decimal mark, unless the same mark came before.
fn split_at_decimal_mark(mantissa: &str) -> (&str, &str) {
    match mantissa.rmatch_indices(POINTS).next() {
        Some((index, mark)) if !mantissa[..index].contains(mark) => mantissa.split_at(index),
        _ => (mantissa, ""),
    }
}

/// Groups have three digits and one kind of mark. Underscores may stand anywhere, as in code.
fn is_well_grouped(whole: &str) -> bool {
    let is_mark = |c: char| !c.is_ascii_digit();
    let mut marks = whole.chars().filter(|c| is_mark(*c));
    let Some(mark) = marks.next() else { return true };
    let mut groups = whole.split(is_mark);
    let first = groups.next().unwrap_or_default();
    let in_threes = (1..=3).contains(&first.len())
        && !first.starts_with('0')
        && groups.all(|group| group.len() == 3);
    marks.all(|other| other == mark || other.is_whitespace() && mark.is_whitespace())
        && (in_threes || mark == '_')
}
