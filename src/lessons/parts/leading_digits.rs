//! Long numbers with their leading digits set apart, and the matrix that works on them.

use num_traits::Zero;

use crate::lessons::parts::bezout;
use crate::lessons::parts::matrices::{cells, entry};
use crate::lessons::parts::product::worked_out;
use crate::lessons::prelude::*;
use crate::math::big::{digit_count, ten_to, without_last_digits};
use crate::walkthrough::numbers::raised;

/// The digits that are looked at.
pub const HEAD: Tone = Tone::Series(0);
/// Numbers up to this length are written whole, digit under digit.
const WRITTEN_DIGITS: usize = 30;

/// `a = …` and `b = …` in `tone`. If digits are `dropped`, they are faint and the others underlined.
pub fn pair_lines(pair: &[BigInt; 2], dropped: usize, tone: Tone) -> [Text; 2] {
    let length = digit_count(&pair[0]);
    [("a = ", &pair[0]), ("b = ", &pair[1])].map(|(name, number)| {
        let (indent, head, tail) = if length <= WRITTEN_DIGITS {
            let written = number.to_string();
            let (head, tail) = written.split_at(written.len().saturating_sub(dropped));
            (length.saturating_sub(written.len()), Text::symbols(head), Text::symbols(tail))
        } else {
            let tail = if dropped == 0 {
                Text::default()
            } else {
                formula!("·10{}+…", raised(dropped))
            };
            (0, without_last_digits(number, dropped).text(), tail)
        };
        let head = if dropped == 0 { head } else { head.underlined() };
        Text::symbols(name.to_owned() + &" ".repeat(indent))
            + head.toned(tone)
            + tail.toned(Tone::Faint)
    })
}

/// The two rows of a matrix.
pub fn matrix_lines(name: &str, matrix: &[[BigInt; 2]; 2]) -> Vec<Text> {
    let rows = matrix.iter().map(|row| cells(row.iter().map(entry)));
    let framed = |(name, row)| formula!("{}{}{} │", Text::symbols(name), Text::symbols("\t"), row);
    [format!("{name} = │ "), "│ ".to_owned()].into_iter().zip(rows).map(framed).collect()
}

/// `−4 · 2718 + 11 · 1000`: one row of a matrix, times a pair.
pub fn product([p, q]: &[BigInt; 2], [a, b]: &[BigInt; 2]) -> Text {
    bezout::combination(p, a, q, b)
}

pub fn products_worked_out(
    matrix: &[[BigInt; 2]; 2],
    pair: &[BigInt; 2],
    after: &[BigInt; 2],
) -> Scrap {
    let purposes = [say!("lehmer-scrap-first-row"), say!("lehmer-scrap-second-row")];
    let mut calculations = Vec::new();
    for ((row, after), purpose) in matrix.iter().zip(after).zip(purposes) {
        let term =
            |column: usize| worked_out(&row[column], &pair[column], say!("lehmer-scrap-product"));
        let sum =
            formula!("{}", &row[0] * &pair[0]) + bezout::term(&(&row[1] * &pair[1]), Tone::Plain);
        calculations.extend([term(0), term(1), Calculation::equals(sum, after, purpose)]);
    }
    Scrap::of(calculations)
}

/// `17 = 3 · 5 + 2`.
pub fn division(
    dividend: &BigInt,
    quotient: &BigInt,
    divisor: &BigInt,
    remainder: &BigInt,
) -> Text {
    formula!("{} = {} · {} + {}", dividend, quotient.toned(Tone::Focus), divisor, remainder)
}

/// Asks for the leading digits of a pair, if they are few enough to type.
pub fn question(heads: &[BigInt; 2], dropped: usize) -> Option<Question> {
    const MOST_DIGITS: usize = 8;
    let [x, y] = heads;
    let length = digit_count(x);
    let shorter = digit_count(y);
    if length > MOST_DIGITS || y.is_zero() {
        return None;
    }
    let wording = ask!("lehmer-ask-heads", digits = length, dropped = dropped);
    let question = Question::numbers(wording, Text::list([blank(), blank()]), heads);
    let whole_x = BigRational::from(x.clone());
    let least = ten_to(length as u32 - 1);
    let as_long = BigRational::from(least.clone());
    let keeps_as_many = move |given: &[BigRational]| given[0] == whole_x && given[1] >= as_long;
    let question = question.slip([x + 1, y + 1], say!("lehmer-slip-rounded"));
    Some(match shorter < length {
        true => question.slips_like([x.clone(), least], keeps_as_many, say!("lehmer-slip-unequal")),
        false => question,
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn digits_of_the_same_place_stand_under_each_other() {
        let lines = pair_lines(&[1_268_728.into(), 9_726.into()], 3, HEAD);
        assert_eq!(lines.each_ref().map(Text::to_string), ["a = 1268728", "b =    9726"]);
        assert_eq!(lines[1].pieces().last().unwrap().content.to_string(), "726");
    }
}
