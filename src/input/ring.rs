//! Values as members of one ring, which their letters or the user's options name.

use std::collections::BTreeSet;
use std::time::Duration;

use num_bigint::BigInt;
use num_rational::BigRational;

use super::allowance::Computed;
use super::expand::{Expanded, Letters, MAX_DEGREE, expand};
use super::numeral::{Commas, Numeral};
use super::token::{self, Kind};
use super::{Error, ErrorKind, Line, Value, exact};
use crate::math::rings::{
    Bivariate, Coefficient, Eisenstein, Gaussian, Hurwitz, Planar, Polynomial, PrimeField, Residue,
};
use crate::math::{Budget, big, factor};

/// The test of a longer prime would keep the user waiting.
const MAX_MODULUS_DIGITS: usize = 1_000;

/// The kinds of ring that letters tell apart.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Ring {
    Numbers,
    Polynomials,
    Gaussian,
    Eisenstein,
    Hurwitz,
}

/// The coefficients that `--over` names.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Over {
    Rationals,
    Integers,
}

/// What `--ring`, `--over` and `--mod` say. At most one may be given.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct RingChoice {
    pub ring: Option<Ring>,
    pub over: Option<Over>,
    /// From [`Value::prime_field`].
    pub modulus: Option<PrimeField>,
}

/// The values of a line, in order. Every polynomial carries the variable, even a constant one.
#[derive(Clone, Debug, PartialEq)]
pub enum Elements {
    Integers(Vec<BigInt>),
    /// At least one is not whole.
    Fractions(Vec<BigRational>),
    OverRationals(Vec<Polynomial<BigRational>>),
    OverIntegers(Vec<Polynomial<BigInt>>),
    Modular(Vec<Polynomial<Residue>>),
    /// The main variable is the first in the alphabet.
    Bivariate(Vec<Bivariate>),
    Gaussian(Vec<Gaussian>),
    Eisenstein(Vec<Eisenstein>),
    Hurwitz(Vec<Hurwitz>),
}

impl Ring {
    fn of_letter(letter: char) -> Self {
        match letter {
            'i' => Self::Gaussian,
            'w' => Self::Eisenstein,
            'j' | 'k' => Self::Hurwitz,
            _ => Self::Polynomials,
        }
    }

    fn contains(self, other: Self) -> bool {
        self == other || other == Self::Numbers || (self, other) == (Self::Hurwitz, Self::Gaussian)
    }
}

impl Line {
    /// The ring that the letters suggest, without parsing the line or opening a file that it names.
    pub fn ring_hint(&self) -> Ring {
        let suggested = self.letters().into_iter().map(Ring::of_letter).max();
        suggested.filter(|_| !self.has_units()).unwrap_or(Ring::Numbers)
    }

    /// The variables and ring units in the line, found in the same way.
    pub fn letters(&self) -> BTreeSet<char> {
        let tokens = token::tokens(self.text(), Commas::InNumbers).unwrap_or_default();
        let letters = tokens.iter().filter_map(|token| match token.kind {
            Kind::Letter(letter) => Some(letter),
            _ => None,
        });
        letters.collect()
    }
}

impl Value {
    /// The field that has this value as its modulus.
    pub fn prime_field(&self) -> Result<PrimeField, Error> {
        let modulus = self.integer()?;
        let field = if modulus < BigInt::from(2) {
            Err(ErrorKind::TooSmall { limit: 2 })
        } else if big::digit_count(&modulus) > MAX_MODULUS_DIGITS {
            Err(ErrorKind::TooManyDigits { limit: MAX_MODULUS_DIGITS })
        } else {
            PrimeField::new(modulus.clone()).ok_or_else(|| composite(&modulus))
        };
        field.map_err(|kind| self.refusal(kind))
    }
}

fn composite(modulus: &BigInt) -> ErrorKind {
    let budget = Budget::default().within(Duration::from_millis(100));
    let found = factor::factorize(modulus.magnitude(), &budget);
    match found.primes.first() {
        Some(least) => ErrorKind::ModulusHasFactor { factor: least.prime.to_string() },
        None => ErrorKind::ModulusNotPrime,
    }
}

impl RingChoice {
    /// The values as members of one ring: the chosen one, or else the smallest that holds them.
    pub fn elements(&self, values: &[Value]) -> Result<Elements, Error> {
        Ok(match self.ring_of(values)? {
            Ring::Numbers => numbers(values)?,
            Ring::Polynomials => self.polynomials(values)?,
            Ring::Gaussian => Elements::Gaussian(each(values, Letters::Quaternion, planar)?),
            Ring::Eisenstein => Elements::Eisenstein(each(values, Letters::Eisenstein, planar)?),
            Ring::Hurwitz => Elements::Hurwitz(each(values, Letters::Quaternion, hurwitz)?),
        })
    }

    fn ring_of(&self, values: &[Value]) -> Result<Ring, Error> {
        let chosen = match (self.ring, self.over.is_some(), self.modulus.is_some()) {
            (ring, false, false) => ring,
            (None | Some(Ring::Polynomials), over, modulus) if over != modulus => {
                Some(Ring::Polynomials)
            }
            _ => return Err(ErrorKind::ConflictingRingOptions.at(&(0..0))),
        };
        let mut ring = chosen.unwrap_or(Ring::Numbers);
        let mut named_by = ' ';
        for (name, span) in values.iter().flat_map(|value| value.expression.letters()) {
            match Ring::of_letter(name) {
                own if ring.contains(own) => {}
                _ if chosen.is_some() => return Err(ErrorKind::NotInChosenRing { name }.at(span)),
                own if own.contains(ring) => (ring, named_by) = (own, name),
                _ => return Err(ErrorKind::MixedRings { name, other: named_by }.at(span)),
            }
        }
        Ok(ring)
    }

    fn polynomials(&self, values: &[Value]) -> Result<Elements, Error> {
        let only_one = self.modulus.is_some() || self.over == Some(Over::Rationals);
        let mut variables = BTreeSet::new();
        for (name, span) in values.iter().flat_map(|value| value.expression.letters()) {
            variables.insert(name);
            match variables.len() {
                2 if only_one => return Err(ErrorKind::SecondVariable { name }.at(span)),
                3 => return Err(ErrorKind::ThirdVariable { name }.at(span)),
                _ => {}
            }
        }
        let main = variables.pop_first().unwrap_or('x');
        let letters = Letters::Variables { main };
        Ok(match (variables.pop_first(), &self.modulus, self.over) {
            (Some(inner), ..) => {
                Elements::Bivariate(each(values, letters, |sum| bivariate(sum, main, inner))?)
            }
            (None, Some(field), _) => Elements::Modular(modular(values, main, field)?),
            (None, None, Some(Over::Integers)) => {
                Elements::OverIntegers(each(values, letters, |sum| {
                    polynomial(sum, Polynomial::new(main, []), whole_coefficient)
                })?)
            }
            (None, None, _) => Elements::OverRationals(each(values, letters, |sum| {
                polynomial(sum, Polynomial::new(main, []), Ok)
            })?),
        })
    }
}

fn modular(
    values: &[Value],
    main: char,
    field: &PrimeField,
) -> Result<Vec<Polynomial<Residue>>, Error> {
    let zero = Polynomial::constant(main, field.residue(0));
    let are_all_bits = values.iter().all(|value| bits(value, true).is_some());
    let member = |value: &Value| match bits(value, are_all_bits)
        .filter(|_| *field.modulus() == 2.into())
    {
        Some(bits) if bits.len() > MAX_DEGREE + 1 => {
            Err(value.refusal(ErrorKind::DegreeTooHigh { limit: MAX_DEGREE }))
        }
        Some(bits) => Ok(zero.with_coefficients(bits.into_iter().map(|bit| field.residue(bit)))),
        None => polynomial(expand(value, Letters::Variables { main })?, zero.clone(), |it| {
            residue(&it, field)
        })
        .map_err(|kind| value.refusal(kind)),
    };
    values.iter().map(member).collect()
}

/// The bits of `0x53` or `0b1011`, the lowest first. `1011` alone counts only where `takes_bare`.
fn bits(value: &Value, takes_bare: bool) -> Option<Vec<u32>> {
    let Numeral { digits, radix, .. } = value.literal().filter(|numeral| numeral.exponent == 0)?;
    let radix = if *radix == 10 { takes_bare.then_some(2)? } else { *radix };
    let digits =
        digits.chars().rev().map(|digit| digit.to_digit(radix)).collect::<Option<Vec<_>>>()?;
    let bits_of = |digit: u32| (0..radix.ilog2()).map(move |place| (digit >> place) & 1);
    Some(digits.into_iter().flat_map(bits_of).collect())
}

fn numbers(values: &[Value]) -> Result<Elements, Error> {
    let fractions = values.iter().map(Value::rational).collect::<Result<Vec<_>, _>>()?;
    Ok(if fractions.iter().all(BigRational::is_integer) {
        Elements::Integers(fractions.into_iter().filter_map(exact::whole).collect())
    } else {
        Elements::Fractions(fractions)
    })
}

fn each<T>(
    values: &[Value],
    letters: Letters,
    convert: impl Fn(Expanded) -> Computed<T>,
) -> Result<Vec<T>, Error> {
    let member =
        |value: &Value| convert(expand(value, letters)?).map_err(|kind| value.refusal(kind));
    values.iter().map(member).collect()
}

fn polynomial<C: Coefficient>(
    sum: Expanded,
    zero: Polynomial<C>,
    convert: impl Fn(BigRational) -> Computed<C>,
) -> Computed<Polynomial<C>> {
    let mut coefficients = Vec::new();
    for ([power, _], coefficient) in sum {
        coefficients.resize(power, zero.leading().clone());
        coefficients.push(convert(coefficient)?);
    }
    Ok(zero.with_coefficients(coefficients))
}

fn bivariate(sum: Expanded, main: char, inner: char) -> Computed<Bivariate> {
    let mut rows: Vec<Expanded> = Vec::new();
    for ([main_power, inner_power], coefficient) in sum {
        rows.resize_with(main_power + 1, Expanded::new);
        rows[main_power].insert([inner_power, 0], coefficient);
    }
    let zero = Polynomial::new(inner, []);
    let rows = rows.into_iter().map(|row| polynomial(row, zero.clone(), whole_coefficient));
    let rows = rows.collect::<Computed<Vec<_>>>()?;
    Ok(Polynomial::constant(main, zero).with_coefficients(rows))
}

fn whole_coefficient(coefficient: BigRational) -> Computed<BigInt> {
    exact::whole(coefficient).ok_or(ErrorKind::FractionOverIntegers)
}

fn residue(coefficient: &BigRational, field: &PrimeField) -> Computed<Residue> {
    let refusal = || ErrorKind::NotInvertible { modulus: field.modulus().to_string() };
    field.fraction(coefficient).ok_or_else(refusal)
}

fn planar<const TRIANGULAR: bool>(mut sum: Expanded) -> Computed<Planar<TRIANGULAR>> {
    let parts =
        [[0, 0], [1, 0]].map(|powers| exact::whole(sum.remove(&powers).unwrap_or_default()));
    match parts {
        [Some(a), Some(b)] => Ok(Planar::new(a, b)),
        _ => Err(ErrorKind::NotLatticePoint { name: Planar::<TRIANGULAR>::LETTER }),
    }
}

fn hurwitz(mut sum: Expanded) -> Computed<Hurwitz> {
    let doubled = [[0, 0], [1, 0], [0, 1], [1, 1]].map(|powers| {
        let (numerator, denominator) = sum.remove(&powers).unwrap_or_default().into_raw();
        match u8::try_from(denominator) {
            Ok(1) => Some(numerator * 2),
            Ok(2) => Some(numerator),
            _ => None,
        }
    });
    let [Some(a), Some(b), Some(c), Some(d)] = doubled else { return Err(ErrorKind::NotHurwitz) };
    Hurwitz::from_doubled([a, b, c, d]).ok_or(ErrorKind::NotHurwitz)
}
