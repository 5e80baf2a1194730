//! The rectangle with the squares that are cut from it, above Euclid's two line segments.

use std::sync::Arc;

use crate::lessons::parts::lengths::DrawnLength;
use crate::lessons::parts::squares::{Cut, tone};
use crate::lessons::prelude::*;
use crate::scene::picture::{Lane, Lanes, Run, Shade, Span, Tiling};

/// After so many cuts the picture starts anew, so that it does not shift at every step.
const MOST_CUTS: usize = 12;
/// Copies that are a smaller share of the width are drawn as one.
const THINNEST_COPY: f64 = 0.03;
/// The segments keep their scale until the longer is only this share of the width.
const SHORTEST_SEGMENT: f64 = 1.0 / 14.0;

/// The cuts of one pair of numbers.
#[derive(Clone)]
pub struct Floor<L> {
    cuts: Vec<Arc<Cut<L>>>,
    continued: bool,
    /// The length that fills the width of the segments.
    scale: Arc<L>,
    is_zoomed: bool,
}

impl<L: DrawnLength> Floor<L> {
    /// Starts with its first cut, which may be one of no squares.
    pub fn new(cut: Cut<L>) -> Self {
        Self {
            scale: Arc::new(cut.length.clone()),
            cuts: vec![Arc::new(cut)],
            continued: false,
            is_zoomed: false,
        }
    }

    pub fn last(&self) -> &Cut<L> {
        self.cuts.last().expect("a floor starts with a cut")
    }

    /// A cut of the same squares as the last takes its place.
    pub fn cut(&mut self, cut: Cut<L>) {
        if self.last().generation == cut.generation {
            self.cuts.pop();
        } else if self.cuts.len() == MOST_CUTS {
            self.cuts.clear();
            self.continued = true;
        }
        if cut.length.over(&self.scale) < SHORTEST_SEGMENT {
            self.scale = Arc::new(cut.length.clone());
            self.is_zoomed = true;
        }
        self.cuts.push(Arc::new(cut));
    }

    /// The last `paved` runs are shown covered with the last square.
    pub fn tiling(&self, fresh: f64, paved: usize) -> Tiling {
        let tile = &self.last().side;
        let run = |(place, cut): (usize, &Arc<Cut<L>>)| Run {
            fresh: if place + 1 == self.cuts.len() { fresh } else { 0.0 },
            tiles: (place + paved >= self.cuts.len()).then(|| cut.side.over(tile)),
            ..cut.run()
        };
        Tiling { runs: self.cuts.iter().enumerate().map(run).collect(), continued: self.continued }
    }

    /// This step took `taken` squares from a, or else from b.
    pub fn picture(&self, taken: &L, is_from_a: bool) -> Picture {
        let cut = self.last();
        if cut.side.vanishes() {
            return Picture::statement([say!("gcd-no-rectangle", a = cut.length, b = cut.side)]);
        }
        let side = cut.side.over(&self.scale);
        let own = tone(cut.generation);
        let mut longer = copies(taken, &cut.side, side, own);
        let start = taken.float() * side;
        let left = cut.run().leftover_label;
        longer.push(Span::new(
            start,
            start + cut.leftover.over(&self.scale),
            left.clone(),
            left.tone(),
            Shade::Solid,
        ));
        let shorter = vec![Span::new(0.0, side, cut.side.text(), own, Shade::Bright)];
        let spans = if is_from_a { [longer, shorter] } else { [shorter, longer] };
        let names = [if self.is_zoomed { say!("zoom") } else { Text::default() }, Text::default()];
        let lanes = names
            .into_iter()
            .zip(spans)
            .map(|(name, spans)| Lane { label: name.toned(Tone::Faint), spans });
        let segments = Lanes { range: (0.0, 1.0), lanes: lanes.collect(), ..Lanes::default() };
        Picture::Tiling(self.tiling(taken.float(), 0)).above(Picture::Lanes(segments), 2)
    }

    /// The squares stay, and below them each side is measured with the last one.
    pub fn finished(&self, sides: [&L; 2]) -> Picture {
        let gcd = &self.last().side;
        let longest = if sides[1].exceeds(sides[0]) { sides[1] } else { sides[0] };
        let lane = |side: &L| {
            let count = side.divide(gcd).expect("a square has a side").quotient;
            Lane { label: side.text(), spans: copies(&count, gcd, gcd.over(longest), Tone::Good) }
        };
        let mut tiling = self.tiling(0.0, 0);
        if let Some(last) = tiling.runs.last_mut() {
            last.tone = Tone::Good;
        }
        let segments =
            Lanes { range: (0.0, 1.0), lanes: sides.map(lane).into(), ..Lanes::default() };
        Picture::Tiling(tiling).above(Picture::Lanes(segments), 2)
    }
}

/// So many lengths end to end, each `width` of the picture wide.
pub fn copies<L: DrawnLength>(count: &L, length: &L, width: f64, tone: Tone) -> Vec<Span> {
    if count.float() > 1.0 && width < THINNEST_COPY {
        let label = formula!("{} · {}", count, length);
        return vec![Span::new(0.0, count.float() * width, label, tone, Shade::Bright).fresh(true)];
    }
    let copy = |index: usize| {
        let from = index as f64 * width;
        Span::new(
            from,
            (index + 1) as f64 * width,
            length.text(),
            tone,
            Shade::alternating(index, true),
        )
        .fresh(true)
    };
    (0..count.float() as usize).map(copy).collect()
}
