//! Numbers with units: `42m 54m`, `1.2 m`, `1 h 30 min`, `€ 3`.

use std::ops::{Range, RangeInclusive};

use num_rational::BigRational;
use num_traits::Signed;

use super::numeral::Commas;
use super::split::{self, Spaces};
use super::token::{self, Bracket, Kind, Token};
use super::units::{Unit, named};
use super::{Error, ErrorKind, Line, Reading, Value};

/// The values of a line, all in the smallest unit that was typed.
pub struct Amounts {
    pub unit: &'static str,
    pub amounts: Vec<Amount>,
    /// Whether a fraction was typed, so that the working should be in fractions too.
    pub has_fractions: bool,
}

pub struct Amount {
    pub value: BigRational,
    pub span: Range<usize>,
    pub was_converted: bool,
}

/// A number and its unit, as they stand in the line.
struct Part<'t> {
    number: &'t [Token],
    unit: Option<&'static Unit>,
    span: Range<usize>,
    /// Whether a comma, a semicolon or a quote stands before it.
    is_set_off: bool,
}

impl Part<'_> {
    /// `1:30 h` is 1 h and 30 min.
    fn cut_at_colon(self) -> Vec<Self> {
        let ([_, colon @ Token { kind: Kind::DividedBy, .. }, _], Some(sixtieth)) =
            (self.number, self.unit.and_then(Unit::sixtieth))
        else {
            return vec![self];
        };
        let cut = colon.span.end;
        let sixtieths = Self {
            number: &self.number[2..],
            unit: Some(sixtieth),
            span: cut..self.span.end,
            is_set_off: false,
        };
        vec![Self { number: &self.number[..1], span: self.span.start..cut, ..self }, sixtieths]
    }
}

impl Line {
    /// Whether its letters and words are units. `12t 18` and `2m+1` are polynomials.
    pub fn has_units(&self) -> bool {
        let tokens = token::tokens(self.text(), Commas::InNumbers).unwrap_or_default();
        // Nobody writes a space between a number and a variable.
        let is_plain_unit = |pair: &[Token]| {
            pair[1].kind == Kind::UnknownWord || (is_name(&pair[1]) && !pair[0].touches(&pair[1]))
        };
        let has_word = tokens.first().is_some_and(is_name) || tokens.windows(2).any(is_plain_unit);
        parts(self.text(), &tokens).is_some_and(|parts| {
            let with_unit = parts.iter().filter(|part| part.unit.is_some()).count();
            with_unit > 0 && (has_word || with_unit == parts.len())
        })
    }

    /// Refuses a line with units, and shows its numbers without them.
    pub fn refuse_units(&self) -> Result<(), Error> {
        if !self.has_units() {
            return Ok(());
        }
        let tokens = token::tokens(self.text(), Commas::InNumbers)?;
        let parts = parts(self.text(), &tokens).unwrap_or_default();
        let numbers: Vec<_> =
            parts.iter().map(|it| &self.text()[token::span_of(it.number)]).collect();
        Err(ErrorKind::UnitNotTaken { fitting: numbers.join("; ") }.at(&(0..self.text().len())))
    }

    /// The values of a line that [`Self::has_units`].
    pub fn amounts(
        &self,
        reading: Reading,
        count: RangeInclusive<usize>,
    ) -> Result<Amounts, Error> {
        let tokens = token::tokens(self.text(), Commas::InNumbers)?;
        let parts = parts(self.text(), &tokens).unwrap_or_default();
        let units = self.units_of(&parts)?;
        let least =
            units.iter().min_by_key(|unit| unit.size()).ok_or(ErrorKind::Empty.at(&self.end()))?;
        let numbers: Vec<_> = parts.iter().map(|part| part.number).collect();
        let values = self.parse(&numbers, reading)?;

        let joins = joins(&parts, &units, *count.start());
        let mut amounts: Vec<Amount> = Vec::new();
        for (place, part) in parts.iter().enumerate() {
            let unit = units[place];
            let value = values[place].rational()?
                * BigRational::new(unit.size().into(), least.size().into());
            match amounts.last_mut().filter(|_| joins[place]) {
                Some(sum) => {
                    sum.value += if sum.value.is_negative() { -value } else { value };
                    sum.span.end = part.span.end;
                    sum.was_converted = true;
                }
                None => {
                    let was_converted = unit != *least;
                    amounts.push(Amount { value, span: part.span.clone(), was_converted });
                }
            }
        }
        if !count.contains(&amounts.len()) {
            let spans: Vec<_> = amounts.into_iter().map(|amount| amount.span).collect();
            return Err(self.miscounted(&spans, &count, least.symbol()));
        }
        let has_fractions = values.iter().any(Value::has_fraction_bar);
        Ok(Amounts { unit: least.symbol(), amounts, has_fractions })
    }

    /// One for each part, and all of one kind.
    fn units_of(&self, parts: &[Part]) -> Result<Vec<&'static Unit>, Error> {
        let mut units: Vec<&Unit> = Vec::new();
        for part in parts {
            let is_one_number =
                split::cut_at_spaces(self.text(), part.number, Spaces::Join).len() == 1;
            let Some(unit) = part.unit.filter(|_| is_one_number) else {
                return Err(
                    ErrorKind::UnitMissing { fitting: self.all_with_units(parts) }.at(&part.span)
                );
            };
            if let Some(odd) = units.iter().find(|earlier| !earlier.converts_to(unit)) {
                let [one, other] = [odd, unit].map(|it| it.symbol().to_owned());
                return Err(ErrorKind::UnitsDiffer { one, other }.at(&part.span));
            }
            units.push(unit);
        }
        Ok(units)
    }

    fn all_with_units(&self, parts: &[Part]) -> String {
        let usual = parts.iter().find_map(|part| part.unit);
        let written = parts.iter().flat_map(|part| {
            let symbol = part.unit.or(usual).map_or("", Unit::symbol);
            let numbers = split::cut_at_spaces(self.text(), part.number, Spaces::Join).into_iter();
            numbers.map(move |number| format!("{} {symbol}", &self.text()[token::span_of(number)]))
        });
        written.collect::<Vec<_>>().join("; ")
    }
}

/// Which parts go on the amount before them, as the 25 cm does in `8 m 25 cm; 6 m`.
fn joins(parts: &[Part], units: &[&Unit], least_count: usize) -> Vec<bool> {
    let falls = |place: usize| {
        place > 0 && !parts[place].is_set_off && units[place].size() < units[place - 1].size()
    };
    let is_marked = parts.iter().skip(1).any(|part| part.is_set_off);
    let touches = |place: usize| parts[place - 1].span.end == parts[place].span.start;
    let falling = (0..parts.len()).filter(|&place| falls(place)).count();
    // Without marks, `1 m 45 cm` is two amounts, but `8 m 25 cm 6 m 75 cm` is two as well.
    let comes_in_pairs = 2 * falling == parts.len() && falling >= least_count;
    (0..parts.len()).map(|it| falls(it) && (is_marked || comes_in_pairs || touches(it))).collect()
}

/// Gives `None` if a letter or a word is no unit, or stands where no unit can.
fn parts<'t>(text: &str, tokens: &'t [Token]) -> Option<Vec<Part<'t>>> {
    let mut rest = tokens;
    while let Some(inner) = split::inside(rest) {
        rest = inner;
    }
    let mut parts = Vec::new();
    let mut is_set_off = false;
    while let [first, after @ ..] = rest {
        if is_mark(first) {
            is_set_off = true;
            rest = after;
            continue;
        }
        let currency = leading_unit(text, rest).filter(|(unit, _)| unit.is_money());
        let from_number = if currency.is_some() { after } else { rest };
        let digits = from_number.iter().take_while(|it| !is_mark(it) && !is_name(it)).count();
        let (number, after) = from_number.split_at(digits);
        let is_number = number.last()?.kind.ends_operand()
            && (parts.is_empty() || is_set_off || first.kind.starts_operand());
        let trailing = leading_unit(text, after).filter(|_| currency.is_none());
        if !is_number || (currency.or(trailing).is_none() && after.first().is_some_and(is_name)) {
            return None;
        }
        let (own, after) = rest.split_at(rest.len() - after.len() + trailing.map_or(0, |it| it.1));
        let unit = currency.or(trailing).map(|(unit, _)| unit);
        let part = Part { number, unit, span: token::span_of(own), is_set_off };
        let touching = parts.last().filter(|last: &&Part| last.span.end == part.span.start);
        let unit = unit.or(touching.and_then(|last| last.unit?.sixtieth()));
        parts.extend(Part { unit, ..part }.cut_at_colon());
        is_set_off = false;
        rest = after;
    }
    Some(parts)
}

fn is_mark(token: &Token) -> bool {
    use Kind::*;
    matches!(token.kind, Comma | Semicolon | Open(Bracket::Quote) | Close(Bracket::Quote))
}

fn is_name(token: &Token) -> bool {
    matches!(token.kind, Kind::Letter(_) | Kind::UnknownWord)
}

/// The unit with which the tokens start, and how many it takes: `cm`, `cm²` or `cm^2`.
fn leading_unit(text: &str, tokens: &[Token]) -> Option<(&'static Unit, usize)> {
    let length = match tokens {
        [name, ..] if !is_name(name) => return None,
        [_, Token { kind: Kind::Superscript, .. }, ..] => 2,
        [_, Token { kind: Kind::Caret, .. }, _, ..] => 3,
        _ => 1,
    };
    let written = &text[token::span_of(tokens.get(..length)?)];
    Some((named(&written.replace("^2", "²").replace("^3", "³"))?, length))
}
