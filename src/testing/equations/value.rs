//! Exact values of printed expressions, with the slack that their rounded decimals allow.

use num_traits::{One, Signed, ToPrimitive, Zero};

use crate::math::{BigInt, BigRational};

/// A number, a vector, or the parts of a complex number or a quaternion.
#[derive(Clone, Debug)]
pub struct Value {
    pub parts: Vec<BigRational>,
    /// How far off a part may be if the decimals that went into it were rounded.
    pub slack: f64,
    /// Whether a root had to be approximated.
    pub is_irrational: bool,
}

/// What the letters of a lesson mean.
#[derive(Clone, Copy, PartialEq)]
pub enum Algebra {
    Numbers,
    /// `(2/15)` is a Jacobi symbol.
    Symbols,
    /// x and y get values that no small polynomial has as a root.
    Polynomials,
    Eisenstein,
    /// The Gaussian integers are among them.
    Quaternions,
}

fn size(number: &BigRational) -> f64 {
    number.abs().to_f64().unwrap_or(f64::INFINITY)
}

impl Value {
    pub fn of(number: impl Into<BigRational>) -> Self {
        Self { parts: vec![number.into()], slack: 0.0, is_irrational: false }
    }

    pub fn of_letter(letter: char, algebra: Algebra) -> Option<Self> {
        let unit = |place: usize| {
            let parts = (0..4).map(|it| BigInt::from(u8::from(it == place)).into()).collect();
            Some(Self { parts, ..Self::of(BigInt::ZERO) })
        };
        match (letter, algebra) {
            ('x', Algebra::Polynomials) => Some(Self::of(BigInt::from(1009))),
            ('y', Algebra::Polynomials) => Some(Self::of(BigInt::from(7919))),
            ('ω', Algebra::Eisenstein) | ('i', Algebra::Quaternions) => unit(1),
            ('j', Algebra::Quaternions) => unit(2),
            ('k', Algebra::Quaternions) => unit(3),
            _ => None,
        }
    }

    pub fn number(&self) -> Option<&BigRational> {
        self.parts[1..].iter().all(Zero::is_zero).then(|| &self.parts[0])
    }

    pub fn whole(&self) -> Option<BigInt> {
        self.number().filter(|it| it.is_integer()).map(BigRational::to_integer)
    }

    /// The size of the largest part.
    pub fn size(&self) -> f64 {
        self.parts.iter().map(size).fold(0.0, f64::max)
    }

    fn part(&self, place: usize) -> BigRational {
        self.parts.get(place).cloned().unwrap_or_else(BigRational::zero)
    }

    pub fn negated(self) -> Self {
        Self { parts: self.parts.iter().map(|it| -it).collect(), ..self }
    }

    pub fn plus(&self, other: &Self) -> Self {
        let length = self.parts.len().max(other.parts.len());
        Self {
            parts: (0..length).map(|place| self.part(place) + other.part(place)).collect(),
            slack: self.slack + other.slack,
            is_irrational: self.is_irrational || other.is_irrational,
        }
    }

    pub fn times(&self, other: &Self, algebra: Algebra) -> Option<Self> {
        let [a, b, c, d] = [0, 1, 2, 3].map(|place| self.part(place));
        let [e, f, g, h] = [0, 1, 2, 3].map(|place| other.part(place));
        let parts = match (&self.parts[..], &other.parts[..], algebra) {
            ([factor], parts, _) | (parts, [factor], _) => {
                parts.iter().map(|it| it * factor).collect()
            }
            (_, _, Algebra::Eisenstein) => vec![&a * &e - &b * &f, &a * &f + &b * &e - &b * &f],
            (_, _, Algebra::Quaternions) => vec![
                &a * &e - &b * &f - &c * &g - &d * &h,
                &a * &f + &b * &e + &c * &h - &d * &g,
                &a * &g - &b * &h + &c * &e + &d * &f,
                &a * &h + &b * &g - &c * &f + &d * &e,
            ],
            _ => return None,
        };
        let spread = |slack: f64, size: f64| if slack == 0.0 { 0.0 } else { slack * size };
        let slack =
            spread(self.slack, other.size() + other.slack) + spread(other.slack, self.size());
        Some(Self { parts, slack, is_irrational: self.is_irrational || other.is_irrational })
    }

    pub fn reciprocal(&self) -> Option<Self> {
        let number = self.number().filter(|it| !it.is_zero())?.recip();
        let slack = if self.slack == 0.0 { 0.0 } else { 2.0 * self.slack * size(&number).powi(2) };
        Some(Self { parts: vec![number], slack, ..*self })
    }

    pub fn power(&self, exponent: i32, algebra: Algebra) -> Option<Self> {
        const HIGHEST: u32 = 400;
        let base = if exponent < 0 { self.reciprocal()? } else { self.clone() };
        let count = Some(exponent.unsigned_abs()).filter(|count| *count <= HIGHEST)?;
        (0..count).try_fold(Self::of(BigInt::one()), |product, _| product.times(&base, algebra))
    }

    pub fn root(&self) -> Option<Self> {
        let number = self.number().filter(|it| !it.is_negative())?;
        let scale = BigInt::from(10).pow(120);
        let root = BigRational::new(
            (number.numer() * number.denom() * &scale * &scale).sqrt(),
            number.denom() * scale,
        );
        let is_irrational = self.is_irrational || &root * &root != *number;
        let slack = if self.slack == 0.0 { 0.0 } else { self.slack / size(&root) };
        Some(Self { parts: vec![root], slack, is_irrational })
    }
}
