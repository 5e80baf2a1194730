//! Input that has a second likely reading.

use std::ops::RangeInclusive;

use super::error::excerpt;
use super::numeral::{Commas, Style, leading_digits};
use super::split::has_leading_zero;
use super::syntax::{Expression, Node};
use super::{Line, NumberKind, Reading, Value, spaced, token};

/// The message `key` says how `typed` was read, and that `other` is how to write the other meaning.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Doubt {
    pub key: &'static str,
    pub typed: String,
    pub other: String,
}

impl Doubt {
    fn new(key: &'static str, typed: &str, other: &str) -> Self {
        Self { key, typed: excerpt(typed), other: excerpt(other) }
    }
}

impl Line {
    /// The first doubt about the values that were read from this line.
    pub fn doubt(
        &self,
        values: &[Value],
        reading: Reading,
        count: &RangeInclusive<usize>,
    ) -> Option<Doubt> {
        let may_be_more = values.len() < *count.end() && !self.text().contains(';');
        let commas = values.iter().filter(|value| value.source().contains(',')).count();
        let about_one = |value: &Value| {
            let is_quoted = self.text()[..value.span().start].ends_with('"');
            let as_list =
                || value.comma_as_list(reading, commas).or(value.spaces_as_list(is_quoted));
            may_be_more
                .then(as_list)
                .flatten()
                .or(value.point_as_grouping(reading))
                .or(value.other_notation(reading))
        };
        values.iter().find_map(about_one).or_else(|| self.mixed_number(values, *count.start()))
    }

    /// `7 1/2 4 1/2` is four values, but may be meant as two.
    fn mixed_number(&self, values: &[Value], least_count: usize) -> Option<Doubt> {
        values.windows(2).filter(|_| values.len() > least_count).find_map(|pair| {
            let both = &self.text()[pair[0].span().start..pair[1].span().end];
            let mixed = as_mixed_number(&both.replace(" and ", " ").replace(" und ", " "))?;
            Some(Doubt::new("doubt-not-mixed", both, &mixed))
        })
    }
}

/// In the quotes that keep it together, if it is one.
fn as_mixed_number(text: &str) -> Option<String> {
    let tokens = token::tokens(text, Commas::InNumbers).ok()?;
    (spaced::mixed_number(text, &tokens) == Some(tokens.len())).then(|| format!("\"{text}\""))
}

impl Value {
    /// Signs that mean something else in some books: `2(1/2)`, `1:30`, `2.3²` and `101_2`.
    fn other_notation(&self, reading: Reading) -> Option<Doubt> {
        const LONGEST: usize = 40;
        let typed = Some(self.source()).filter(|it| it.len() <= LONGEST && !it.contains(' '))?;
        let is_digits = |part: &str| !part.is_empty() && leading_digits(part) == part.len();
        let around = |sign| {
            typed.split_once(sign).filter(|(left, right)| is_digits(left) && is_digits(right))
        };
        let is_raised = |part: &Expression| matches!(&part.node, Node::Power(base, _) if matches!(&base.node, Node::Number(it) if it.style != Style::Whole));
        if let Some(mixed) = as_mixed_number(&typed.replace(['(', '-'], " ").replace(')', ""))
            .filter(|_| typed.contains('/') && !typed.starts_with(['(', '-']))
        {
            Some(Doubt::new("doubt-calculation", typed, &mixed))
        } else if around(':').is_some_and(|(_, minutes)| minutes.len() == 2)
            && reading.usual == NumberKind::Whole
        {
            Some(Doubt::new("doubt-not-time", typed, &format!("{typed}h")))
        } else if self.expression.parts().any(is_raised)
            && typed.contains('.')
            && reading.usual == NumberKind::Whole
        {
            Some(Doubt::new("doubt-not-times", typed, &typed.replace('.', "*")))
        } else {
            let (digits, base) = around('_')?;
            let (_, prefix) =
                [("2", "0b"), ("8", "0o"), ("16", "0x")].into_iter().find(|it| it.0 == base)?;
            Some(Doubt::new("doubt-base-ten", typed, &format!("{prefix}{digits}")))
        }
    }

    /// `100,200` and `12,18`, which may be two numbers each.
    fn comma_as_list(&self, reading: Reading, values_with_commas: usize) -> Option<Doubt> {
        let typed = self.source();
        let groups: Vec<&str> = typed.split(',').collect();
        let is_number =
            |group: &&str| leading_digits(group) == group.len() && !group.starts_with('0');
        if groups.len() == 1 || !groups.iter().all(is_number) {
            return None;
        }
        let is_usual_decimal =
            reading.decimal_mark == ',' && (values_with_commas > 1 || groups[1].len() == 1);
        let key = match self.literal()?.style {
            Style::Whole => "doubt-one-number",
            _ if is_usual_decimal => return None,
            _ => "doubt-decimal",
        };
        Some(Doubt::new(key, typed, &groups.join("; ")))
    }

    /// `5 100 003`, where only the last group shows that the digits belong together.
    fn spaces_as_list(&self, is_quoted: bool) -> Option<Doubt> {
        self.literal().filter(|_| !is_quoted)?;
        let groups: Vec<&str> = self.source().split(' ').collect();
        let stands_alone = |group: &&str| !has_leading_zero(group);
        let is_doubtful =
            groups.iter().any(|it| has_leading_zero(it)) && groups[1..].iter().any(stands_alone);
        let numbers: Vec<_> = groups
            .iter()
            .map(|group| group.trim_start_matches('0'))
            .map(|it| if it.is_empty() { "0" } else { it })
            .collect();
        is_doubtful.then(|| Doubt::new("doubt-one-number", self.source(), &numbers.join("; ")))
    }

    /// `1.000`, which is a thousand in the other language.
    fn point_as_grouping(&self, reading: Reading) -> Option<Doubt> {
        let numeral = self.literal()?;
        let is_doubtful =
            numeral.style == Style::DecimalLikeGrouping && reading.usual == NumberKind::Whole;
        is_doubtful.then(|| Doubt::new("doubt-not-grouped", self.source(), &numeral.digits))
    }

    /// `2e-1`, where `e` could be Euler's number.
    pub fn doubt_about_e(&self, line: &Line) -> Option<Doubt> {
        let numbers = self.expression.parts().filter(|part| matches!(part.node, Node::Number(_)));
        numbers.filter_map(|number| line.text().get(number.span.clone())).find_map(|typed| {
            let typed = typed.trim_matches(['(', ')']);
            let (factor, term) = typed.split_once('e')?;
            let is_sum =
                term.starts_with(['+', '-', '−']) && leading_digits(factor) == factor.len();
            is_sum.then(|| Doubt::new("doubt-power-of-ten", typed, &format!("{factor}*e{term}")))
        })
    }
}
