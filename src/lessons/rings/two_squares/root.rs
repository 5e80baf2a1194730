//! How an `x` with `x² ≡ −1` is found: as a power of the first number that is no square.

use num_traits::ToPrimitive;

use crate::lessons::parts::strip::titled;
use crate::lessons::prelude::*;
use crate::scene::picture::tab;
use crate::walkthrough::numbers::power;

/// A longer exponent is not worked out by squaring, nor written as one.
const MOST_BITS: u64 = 20;
/// Of more bases only the last are shown.
const MOST_TRIES: u32 = 6;

pub struct Search<'a> {
    pub prime: &'a BigInt,
    /// The one that succeeds.
    pub base: &'a BigInt,
}

impl Search<'_> {
    fn exponent(&self) -> BigInt {
        self.prime / 4
    }

    /// The power of the base, before it is traded for its negative.
    pub fn found(&self) -> BigInt {
        self.base.modpow(&self.exponent(), self.prime)
    }

    /// `2³`, or `2ⁿ` where the exponent is long.
    pub fn power_of(&self, base: &BigInt) -> Text {
        match self.exponent().to_u64().filter(|_| self.exponent().bits() <= MOST_BITS) {
            Some(exponent) => power(base, exponent),
            None => formula!("{}ⁿ", base),
        }
    }

    pub fn picture(&self) -> Picture {
        let p = self.prime;
        let last = self.base.to_u32().expect("the engine tries no longer base");
        let line = |cells: [Text; 3]| {
            cells.into_iter().map(|cell| formula!("  {}", cell) + tab()).collect::<Text>()
        };
        let trial = |base: u32| {
            let x = BigInt::from(base).modpow(&self.exponent(), p);
            let square = if base == last { (-1).toned(Tone::Good) } else { 1.toned(Tone::Bad) };
            line([
                base.text(),
                formula!("{} ≡ {}", self.power_of(&base.into()), x.toned(Tone::Focus)),
                square,
            ])
        };
        let header = line([formula!("c"), formula!("x ≡ cⁿ"), formula!("x²")]).toned(Tone::Faint);
        let tries = (last.saturating_sub(MOST_TRIES - 1).max(2)..=last).map(trial);
        let table = Picture::statement([header].into_iter().chain(tries));
        let exponent = formula!("n = ({} − 1) ÷ 4 = {}", p, self.exponent());
        titled(table, say!("two-squares-powers", p, exponent))
    }

    /// The power by squaring, from the leading bit of the exponent on.
    pub fn worked_out(&self, root: &BigInt) -> Scrap {
        let Self { prime: p, base } = *self;
        let exponent = self.exponent();
        let mut lines = Vec::new();
        let mut value = base.clone();
        for bit in (0..exponent.bits() - 1).rev().filter(|_| exponent.bits() <= MOST_BITS) {
            let mut product = formula!("{}²", value);
            value = &value * &value % p;
            if exponent.bit(bit) {
                product = formula!("{} · {}", product, base);
                value = value * base % p;
            }
            let reached = power(base, (&exponent >> bit).to_u64().expect("a short exponent"));
            let purpose = say!("two-squares-scrap-power", reached, p);
            lines.push(Calculation::equals(formula!("({}) mod {}", product, p), &value, purpose));
        }
        let found = self.found();
        if found != *root {
            lines.push(Calculation::equals(
                formula!("{} − {}", p, found),
                root,
                say!("two-squares-scrap-smaller"),
            ));
        }
        Scrap::of(lines)
    }
}

pub fn question(prime: &BigInt, root: &BigInt) -> Question {
    let p = prime.clone();
    Question::numbers(ask!("two-squares-ask-root", p), formula!("x = {}", blank()), [root])
        .slip([1], say!("two-squares-slip-plus", p))
        .accepting_whole(move |given| (&given[0] * &given[0] + 1) % &p == BigInt::ZERO)
}
