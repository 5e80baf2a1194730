//! How the work of each method grows with the digits, where all of them can tell.

use super::contest::Contest;
use crate::lessons::prelude::*;
use crate::scene::picture::{Axes, Dot, Figure, Item, Place, Stroke, Window};
use crate::walkthrough::numbers::{decimal, power};

/// The chart runs from 2 digits to 2 to the power of this.
const DOUBLINGS: u32 = 14;

/// As a share of the height.
const NAME_SPACING: f64 = 0.22;

/// The cost on numbers of so many digits.
type Work = fn(u64) -> u64;

pub struct Growth {
    /// Each method's name in its colour, and its work.
    methods: Vec<(Text, Work)>,
}

impl Growth {
    pub fn of(contest: &Contest) -> Option<Self> {
        let methods =
            contest.runners.iter().map(|runner| Some((runner.label(), runner.lesson.growth?)));
        Some(Self { methods: methods.collect::<Option<_>>()? })
    }

    /// What the last doubling of the digits does to each method's work: `4 (as at school), …`.
    pub fn factors(&self) -> Text {
        let factor = |(name, work): &(Text, Work)| {
            let [before, after] = [DOUBLINGS - 1, DOUBLINGS].map(|doublings| work(1 << doublings));
            let factor = BigRational::new(after.into(), before.into());
            let places = u32::from(!factor.is_integer());
            formula!("{} ({})", decimal(&factor, places).toned(name.tone()), name)
        };
        Text::list(self.methods.iter().map(factor))
    }

    /// Both axes are logarithmic, so a steeper line means a faster growth.
    pub fn chart(&self) -> Picture {
        let point = |work: Work, doublings: u32| {
            (f64::from(doublings), (work(1 << doublings) as f64).log10())
        };
        let ends = self.methods.iter().map(|(_, work)| point(*work, DOUBLINGS).1);
        let top = ends.fold(0.0, f64::max);
        let window = Window {
            lower_left: (-1.2, -0.8),
            upper_right: (f64::from(DOUBLINGS) * 1.5, top + 0.5),
        };
        let mut figure = Figure::new(window, false);
        let digits = (2..=DOUBLINGS).step_by(4).map(|it| (it.into(), (1_u64 << it).text()));
        let work = (2..=8).step_by(2).map(|it: u32| (it.into(), power(10, it.into())));
        figure.axes = Some(Axes {
            origin: (0.0, 0.0),
            names: [say!("compare-digits"), say!("compare-work")],
            ticks: [digits.collect(), work.collect()],
        });
        for (name, work) in &self.methods {
            let end = point(*work, DOUBLINGS);
            // The lines end too close together for their names, which only keep their order.
            let above =
                self.methods.iter().filter(|(_, it)| point(*it, DOUBLINGS).1 > end.1).count();
            let beside = (end.0 + 0.3, top * (1.0 - NAME_SPACING * above as f64));
            let line = (1..=DOUBLINGS).map(|doublings| point(*work, doublings)).collect();
            figure.fresh.extend([
                Item::Path(line, name.tone(), Stroke::Thin),
                Item::Dot(end, name.tone(), Dot::Full),
                Item::Label(beside, name.clone(), Place::Right),
            ]);
        }
        Picture::Figure(figure)
    }
}
