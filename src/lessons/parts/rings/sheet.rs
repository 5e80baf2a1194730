//! A long division as it stands on paper, with each power in a column of its own.
//!
//! ```text
//!               x + 2          (x² + 3x + 5) : (x + 1) = x + 2
//! x + 1 ) x² + 3x + 5         −(x² +  x)
//!       −(x² +  x)                   2x + 5
//!              2x + 5
//! ```

use std::collections::BTreeSet;

use num_traits::Signed;

use crate::engine::long_division::{Event, LongDivision};
use crate::i18n::Language;
use crate::lessons::parts::rings::notation::{Notation, cells, factor, magnitude, power};
use crate::lessons::prelude::*;
use crate::math::rings::{Coefficient, Polynomial};
use crate::scene::picture::Board;

/// Earlier subtractions and lower powers are left out, since no screen has room for them.
const MOST_ROUNDS: usize = 12;
const MOST_COLUMNS: usize = 24;
/// Up to this degree a missing power keeps its column, as a term with 0.
const HIGHEST_FILLED: usize = 8;
/// Up to this many lines are kept free from the start, so that the sheet stands still as it fills.
const RESERVED_LINES: usize = 6;

#[derive(Clone)]
pub struct Sheet<C> {
    pub dividend: Polynomial<C>,
    pub divisor: Polynomial<C>,
    pub quotient: Polynomial<C>,
    /// Products and differences in turn.
    lines: Recent<Polynomial<C>>,
    is_finished: bool,
    /// Of dividend, divisor and remainder.
    tones: [Tone; 3],
}

impl<C: Coefficient> Sheet<C> {
    pub fn new(dividend: Polynomial<C>, divisor: Polynomial<C>, tones: [Tone; 3]) -> Self {
        let quotient = dividend.whole(BigInt::ZERO);
        Self { dividend, divisor, quotient, lines: Recent::default(), is_finished: false, tones }
    }

    /// The whole division, as far as it goes.
    pub fn finished(dividend: Polynomial<C>, divisor: Polynomial<C>, tones: [Tone; 3]) -> Self {
        let mut sheet = Self::new(dividend.clone(), divisor.clone(), tones);
        LongDivision::new(dividend, divisor)
            .into_iter()
            .flatten()
            .for_each(|event| sheet.write(&event));
        sheet
    }

    pub fn write(&mut self, event: &Event<C>) {
        match event {
            Event::Scale { dividend, .. } => {
                *self = Self::new(dividend.clone(), self.divisor.clone(), self.tones)
            }
            Event::Term { term, .. } => self.quotient = self.quotient.sum(term),
            Event::Product { product: line, .. } | Event::Difference { difference: line, .. } => {
                self.lines.push(line.clone());
            }
            Event::Stuck { .. } => {}
            Event::Divide { .. } => self.is_finished = true,
        }
    }

    pub fn picture(&self) -> Picture {
        let [english, german] = Language::ALL.map(|lang| Box::new(self.board(lang)));
        Picture::ByLanguage { english, german }
    }

    fn board(&self, lang: Language) -> Picture {
        let skipped = 2 * self.lines.count().div_ceil(2).saturating_sub(MOST_ROUNDS);
        let shown: Vec<_> = self.lines.iter().filter(|(index, _)| index + 1 >= skipped).collect();
        let heading = [&self.dividend, &self.quotient].into_iter().filter(|_| skipped == 0);
        let columns = Columns::of(heading.chain(shown.iter().map(|(_, line)| *line)));

        let mut lines = match skipped {
            0 => self.heading(&columns, lang),
            _ => vec![self.in_one_line(), formula!("⋮").toned(Tone::Faint)],
        };
        let reserved =
            lines.len() + RESERVED_LINES.min(2 * self.dividend.quotient_length(&self.divisor));
        lines.extend(shown.iter().map(|&(index, line)| self.line(index, line, &columns)));
        let latest = shown.last().and_then(|(_, line)| line.degree());
        let column =
            columns.powers.iter().take_while(|&&power| latest.is_some_and(|latest| power > latest));
        let focus = (lines.len() - 1, 2 * column.count() + 3);
        if !self.is_finished {
            lines.resize(lines.len().max(reserved), Text::default());
        }
        Picture::Board(Board { lines, focus })
    }

    fn heading(&self, columns: &Columns, lang: Language) -> Vec<Text> {
        let [dividend_tone, divisor_tone, _] = self.tones;
        let divisor = self.divisor.brief().toned(divisor_tone);
        let dividend = |marks| columns.spread(&self.dividend, marks, true).toned(dividend_tone);
        match lang {
            Language::English => {
                let quotient = match self.quotient.is_nought() && !self.is_finished {
                    true => cells(vec![Text::default(); 2 * columns.powers.len()], Text::default()),
                    false => columns.spread(&self.quotient, ("", ""), false).toned(Tone::Focus),
                };
                vec![
                    cells([Text::default()], quotient.underlined()),
                    cells([divisor + formula!(" ")], dividend((") ", ""))),
                ]
            }
            Language::German => {
                let result = formula!(" : {} = {}", factor(divisor), self.result());
                vec![cells([Text::default()], dividend(("(", ")")) + result)]
            }
        }
    }

    fn in_one_line(&self) -> Text {
        let [a, b] = [(&self.dividend, 0), (&self.divisor, 1)]
            .map(|(polynomial, place)| factor(polynomial.brief().toned(self.tones[place])));
        formula!("{} = {}", formula!("{} ÷ {}", a, b), self.quotient.brief().toned(Tone::Focus))
    }

    fn result(&self) -> Text {
        match self.quotient.is_nought() && !self.is_finished {
            true => Text::default(),
            false => self.quotient.ample().toned(Tone::Focus),
        }
    }

    fn line(&self, index: usize, line: &Polynomial<C>, columns: &Columns) -> Text {
        let is_product = index.is_multiple_of(2);
        let written = columns.spread(line, if is_product { ("−(", ")") } else { ("", "") }, false);
        let written = match index + 1 == self.lines.count() {
            true if self.is_finished => written.toned(self.tones[2]).bold(),
            true => written.bold(),
            false => written,
        };
        cells([Text::default()], written)
    }
}

/// The powers that have a column, falling. Each has a cell for its sign and one for its term.
struct Columns {
    powers: Vec<usize>,
    is_filled: bool,
}

impl Columns {
    fn of<'a, C: Coefficient>(lines: impl Iterator<Item = &'a Polynomial<C>>) -> Self {
        let mut powers = BTreeSet::from([0]);
        for line in lines {
            let present =
                line.coefficients().iter().enumerate().filter(|(_, each)| !each.is_nought());
            powers.extend(present.map(|(power, _)| power));
        }
        match powers.last() {
            Some(&highest) if highest <= HIGHEST_FILLED => {
                Self { powers: (0..=highest).rev().collect(), is_filled: true }
            }
            _ => Self {
                powers: powers.into_iter().rev().take(MOST_COLUMNS).collect(),
                is_filled: false,
            },
        }
    }

    /// A polynomial across the columns, between two marks. A line that is subtracted is underlined.
    fn spread<C: Coefficient>(
        &self,
        line: &Polynomial<C>,
        (open, close): (&str, &str),
        with_zeros: bool,
    ) -> Text {
        let highest = line.degree().unwrap_or(0);
        let lowest = line.coefficients().iter().position(|each| !each.is_nought()).unwrap_or(0);
        let lowest = if with_zeros && self.is_filled { 0 } else { lowest };
        let mut written = Text::default();
        for &exponent in self.powers.iter().take_while(|&&exponent| exponent >= lowest) {
            let (negative, term) = term(line, exponent);
            let pair = if exponent > highest {
                Default::default()
            } else if exponent == highest {
                [Text::symbols(open), Text::symbols(if negative { "−" } else { "" }) + term]
            } else if !line.coefficient(exponent).is_nought() {
                [formula!(if negative { " − " } else { " + " }), term]
            } else if with_zeros && self.is_filled {
                [formula!(" + "), term].map(|cell| cell.toned(Tone::Faint))
            } else {
                Default::default()
            };
            let [sign, term] = pair.map(|cell| cells([cell], Text::default()));
            let rule = |cell: Text, from: usize| {
                if open == "−(" && exponent < from { cell.underlined() } else { cell }
            };
            written += rule(sign, highest) + rule(term, highest + 1);
        }
        let is_cut = self.powers.last().is_some_and(|&last| last > lowest);
        written + Text::symbols(if is_cut { " + …" } else { "" }) + Text::symbols(close)
    }
}

/// Whether the term of one power is negative, and the term without its sign.
fn term<C: Coefficient>(line: &Polynomial<C>, exponent: usize) -> (bool, Text) {
    let coefficient = line.coefficient(exponent);
    let letter = power(line.variable(), exponent);
    match &mut coefficient.terms()[..] {
        [] => (false, 0.text() + letter),
        [term] => {
            term.letters.splice(..0, (exponent > 0).then_some((line.variable(), exponent)));
            (term.factor.is_negative(), magnitude(term))
        }
        _ => (false, factor(line.monomial(coefficient.clone(), 0).brief()) + letter),
    }
}
