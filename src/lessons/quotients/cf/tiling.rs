//! The squares that the terms count.

use std::sync::Arc;

use num_traits::{One, Signed};

use super::stage::{Stage, approximate};
use crate::engine::continued_fraction::Number;
use crate::lessons::parts::squares::{self, Cut};
use crate::lessons::prelude::*;
use crate::walkthrough::numbers::{decimal, rough};

#[derive(Clone)]
pub struct Squares {
    /// Whole numbers for a fraction, else x and 1.
    first_sides: Arc<[BigRational; 2]>,
    cuts: Recent<Cut<BigRational>>,
}

impl Squares {
    pub fn new(number: &Number) -> Self {
        let sides = match number {
            Number::Fraction(sides) => sides.clone().map(BigRational::from),
            _ => [approximate(number), BigRational::one()],
        };
        Self { first_sides: sides.into(), cuts: Recent::default() }
    }

    /// The rectangle from which the next term cuts its squares.
    fn rectangle(&self) -> [BigRational; 2] {
        let left = |cut: &Cut<BigRational>| [cut.side.clone(), cut.leftover.clone()];
        self.cuts.last().map_or_else(|| (*self.first_sides).clone(), left)
    }

    /// A whole part below 1 has no squares.
    pub fn cut(&mut self, stage: &Stage) {
        let [length, side] = self.rectangle();
        let leftover = match &stage.turned {
            Some(Number::Fraction([_, remainder])) => remainder.clone().into(),
            _ => stage.distance(),
        };
        let count = stage.term.clone().max(BigInt::ZERO).into();
        self.cuts.push(Cut { length, side, count, leftover, generation: stage.index + 1 });
    }

    /// There is none while a side is not positive.
    pub fn picture(&self, is_fresh: bool) -> Option<Picture> {
        let mut tiling = squares::tiling(&self.cuts, 0, |run| {
            run.fresh = if is_fresh { run.count } else { 0.0 }
        });
        let uncut;
        let mut latest_first: Vec<_> = self.cuts.iter().rev().map(|(_, cut)| cut).collect();
        if tiling.runs.is_empty() {
            let [a, b] =
                Some(self.rectangle()).filter(|sides| sides.iter().all(Signed::is_positive))?;
            let generation = self.cuts.count() + 1 + usize::from(b > a);
            uncut = Cut { generation, ..Cut::none_yet(&a, &b) };
            tiling.runs = vec![uncut.run()];
            latest_first = vec![&uncut];
        }
        for (run, cut) in tiling.runs.iter_mut().rev().zip(latest_first) {
            let labels = [&mut run.length, &mut run.side, &mut run.leftover_label];
            for (label, side) in labels.into_iter().zip([&cut.length, &cut.side, &cut.leftover]) {
                *label = side_text(side).toned(label.tone());
            }
        }
        Some(Picture::Tiling(tiling))
    }
}

/// A side is rounded unless it is whole.
fn side_text(side: &BigRational) -> Text {
    if side.denom().is_one() {
        side.text()
    } else if side.numer() * 100 < *side.denom() {
        rough(side)
    } else {
        decimal(side, 3)
    }
}
