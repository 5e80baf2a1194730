//! All squares modulo a small number, to hold a symbol against.

use std::sync::Arc;

use num_integer::Integer;
use num_traits::ToPrimitive;

use super::rules::Symbol;
use crate::lessons::prelude::*;
use crate::scene::picture::{Cell, Grid, Mark};

/// Up to this modulus all squares are tried.
const MOST_TRIED: u64 = 100_000;

/// The least root of each remainder that has one.
pub struct Squares {
    roots: Vec<Option<u64>>,
    /// The remainder of the upper number.
    pub asked: u64,
}

impl Squares {
    pub fn of(symbol: &Symbol) -> Option<Self> {
        let n = symbol.bottom.to_u64().filter(|n| (2..=MOST_TRIED).contains(n))?;
        let mut roots = vec![None; n as usize];
        (0..=n / 2).rev().for_each(|root| roots[(root * root % n) as usize] = Some(root));
        Some(Self { roots, asked: symbol.top.mod_floor(&symbol.bottom).to_u64()? })
    }

    fn root(&self, remainder: u64) -> Option<u64> {
        *self.roots.get(remainder as usize)?
    }

    /// `14² = 2 · 83 + 30`.
    pub fn check(&self, remainder: u64) -> Option<Text> {
        let root = self.root(remainder)?;
        let n = self.roots.len() as u64;
        Some(formula!("{}² = {} · {} + {}", root, root * root / n, n, remainder))
    }

    pub fn picture(self) -> Picture {
        let last = self.roots.len() as u64 - 1;
        let focus = Some(self.asked.max(1));
        let cell = move |number| {
            let cell = match self.root(number) {
                Some(_) => Cell::new(Mark::Underlined, Tone::Good),
                None => Cell::new(Mark::Free, Tone::Faint),
            };
            Cell { lit: number == self.asked, ..cell }
        };
        let legend = vec![say!("jacobi-legend", n = last + 1).toned(Tone::Good)];
        Picture::Grid(Grid { last, cell: Arc::new(cell), focus, legend })
    }
}
