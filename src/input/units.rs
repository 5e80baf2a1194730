//! Lengths, areas, volumes, masses, times and money: `42m 54m`, `1.2 m`, `1 h 30 min`, `€ 3`.

use std::ops::{Range, RangeInclusive};

use num_rational::BigRational;

use super::numeral::Commas;
use super::split::{self, Spaces};
use super::token::{self, Bracket, Kind, Token};
use super::{Error, ErrorKind, Line, Reading, Value};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Dimension {
    Length,
    Area,
    Volume,
    Mass,
    /// No whole number of milligrams makes an ounce.
    ImperialMass,
    Time,
    Money,
}

/// Its dimension, its size in that dimension's least part, and its names, the symbol first.
#[derive(Debug, PartialEq, Eq)]
pub struct Unit(Dimension, u64, &'static [&'static str]);

const UNITS: &[Unit] = {
    use Dimension::*;
    &[
        Unit(Length, 10, &["mm", "millimetres", "millimeters"]),
        Unit(Length, 100, &["cm", "centimetres", "centimeters", "zentimeter"]),
        Unit(Length, 1_000, &["dm", "dezimeter"]),
        Unit(Length, 10_000, &["m", "metres", "meters"]),
        Unit(Length, 10_000_000, &["km", "kilometres", "kilometers"]),
        Unit(Length, 254, &["in", "inch", "inches", "zoll"]),
        Unit(Length, 3_048, &["ft", "foot", "feet"]),
        Unit(Length, 9_144, &["yd", "yards"]),
        Unit(Length, 16_093_440, &["mi", "miles"]),
        Unit(Area, 1, &["mm²"]),
        Unit(Area, 100, &["cm²"]),
        Unit(Area, 10_000, &["dm²"]),
        Unit(Area, 1_000_000, &["m²", "qm"]),
        Unit(Area, 10_000_000_000, &["ha"]),
        Unit(Area, 1_000_000_000_000, &["km²"]),
        Unit(Volume, 1, &["ml"]),
        Unit(Volume, 1, &["cm³"]),
        Unit(Volume, 10, &["cl"]),
        Unit(Volume, 100, &["dl"]),
        Unit(Volume, 1_000, &["l", "litres", "liters"]),
        Unit(Volume, 1_000, &["dm³"]),
        Unit(Volume, 100_000, &["hl"]),
        Unit(Volume, 1_000_000, &["m³"]),
        Unit(Mass, 1, &["mg"]),
        Unit(Mass, 1_000, &["g", "grams", "gramm"]),
        Unit(Mass, 1_000_000, &["kg", "kilograms", "kilogramm"]),
        Unit(Mass, 1_000_000_000, &["t", "tonnes", "tonnen"]),
        Unit(ImperialMass, 1, &["oz", "ounces"]),
        Unit(ImperialMass, 16, &["lb", "lbs"]),
        Unit(Time, 1, &["ms"]),
        Unit(Time, 1_000, &["s", "secs", "seconds", "sek", "sekunden"]),
        Unit(Time, 60_000, &["min", "mins", "minutes", "minuten"]),
        Unit(Time, 3_600_000, &["h", "hrs", "hours", "std", "stunden"]),
        Unit(Time, 86_400_000, &["d", "days", "tag", "tagen"]),
        Unit(Money, 1, &["ct", "cents"]),
        Unit(Money, 100, &["€", "eur", "euros"]),
        Unit(Money, 100, &["$", "dollars"]),
        Unit(Money, 100, &["£"]),
    ]
};

/// A name counts in any letter case, and a long one also without its last letter, as in `metre`.
pub fn named(word: &str) -> Option<&'static Unit> {
    // A capital alone is a variable, except for the litre's.
    let word = if word.len() == 1 && word != "L" { word.to_owned() } else { word.to_lowercase() };
    let is_name = |name: &&str| {
        *name == word || (word.len() > 2 && name.strip_suffix(['s', 'n']) == Some(&word))
    };
    UNITS.iter().find(|unit| unit.2.iter().any(is_name))
}

impl Unit {
    pub fn symbol(&self) -> &'static str {
        self.2[0]
    }

    fn converts_to(&self, other: &Self) -> bool {
        let is_other_currency = self.0 == Dimension::Money && self.1 == other.1 && self != other;
        self.0 == other.0 && !is_other_currency
    }
}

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

impl Line {
    /// Whether its letters and words are units. `12t 18` and `2m+1` are polynomials.
    pub fn has_units(&self) -> bool {
        let tokens = token::tokens(self.text(), Commas::InNumbers).unwrap_or_default();
        let has_word = tokens.iter().any(|token| token.kind == Kind::UnknownWord);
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
            units.iter().min_by_key(|unit| unit.1).ok_or(ErrorKind::Empty.at(&self.end()))?;
        let numbers: Vec<_> = parts.iter().map(|part| part.number).collect();
        let values = self.parse(&numbers, reading)?;

        let joins = joins(&parts, &units, *count.start());
        let mut amounts: Vec<Amount> = Vec::new();
        for (place, part) in parts.iter().enumerate() {
            let unit = units[place];
            let value = values[place].rational()? * BigRational::new(unit.1.into(), least.1.into());
            match amounts.last_mut().filter(|_| joins[place]) {
                Some(sum) => {
                    sum.value += value;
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
    let falls =
        |place: usize| place > 0 && !parts[place].is_set_off && units[place].1 < units[place - 1].1;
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
        let currency = leading_unit(text, rest).filter(|(unit, _)| unit.0 == Dimension::Money);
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
        parts.push(Part { number, unit, span: token::span_of(own), is_set_off });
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
