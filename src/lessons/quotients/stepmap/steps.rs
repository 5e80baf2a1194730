//! Each record is the one before it, with one more division in front.

use std::sync::Arc;

use num_integer::Integer;

use super::{picture, why};
use crate::engine::stepmap::{Event, RECORD, Records, divisions};
use crate::lessons::parts::gcd;
use crate::lessons::prelude::*;
use crate::walkthrough::Inspection;

pub fn start(bound: BigInt) -> Walkthrough {
    let engine = Records::new(bound.clone());
    let bound = Arc::new(bound);
    Walkthrough::new(StepmapLesson { reach: bound.clone(), bound, found: 0 }, engine)
}

#[derive(Clone)]
struct StepmapLesson {
    bound: Arc<BigInt>,
    /// The whole map at the start and the end. In between it grows with the records.
    reach: Arc<BigInt>,
    found: u64,
}

fn pair_text(pair: [impl ToText; 2]) -> Text {
    formula!("({})", Text::list(pair))
}

fn record([a, b]: &[BigInt; 2], divisions: u64) -> Step<'_> {
    let pair = pair_text([a, b]).toned(Tone::Bad);
    let count = divisions.toned(Tone::Focus);
    let ratio = Written::decimal(&BigRational::new_raw(a.clone(), b.clone()), 3);
    let division = formula!("{} = 1 · {} + {}", a, b, a - b);
    let before = pair_text([b, &(a - b)]);
    let narration = match divisions {
        1 => narrate!("stepmap-first", pair, count),
        2..=3 => narrate!("stepmap-record", pair, count, division, before),
        4..=5 => narrate!("stepmap-fibonacci", pair, count),
        _ => narrate!("stepmap-golden", pair, count, ratio = ratio.after(formula!("{}/{}", a, b))),
    };
    let [larger, smaller] = [a, b].map(|number| number.toned(Tone::Bad));
    Step::new(narration)
        .headline(formula!("{}: {}", pair, count))
        .row(Row::Cells(vec![count, larger, smaller, ratio.toned(Tone::Faint)]))
        .works_out(RECORD, move || {
            let first =
                (divisions > 1).then(|| Calculation::states(division, say!("stepmap-scrap-first")));
            Scrap::of(first).opening(Inner::new(
                gcd::task([a, b]),
                "gcd",
                [a.to_string(), b.to_string()],
            ))
        })
        .asks_if(divisions > 1, move || {
            let rest = a - b;
            let wording = ask!("stepmap-ask", count = divisions, before, b, rest);
            Question::numbers(wording, pair_text([blank(), blank()]), [a, b])
                .slip([b, a], say!("stepmap-slip-order"))
                .slip([&(a + b), b], say!("stepmap-slip-quotient"))
                .slip([a, &rest], say!("stepmap-slip-divisor"))
        })
}

impl StepmapLesson {
    fn end(&self) -> Step<'_> {
        let Some(([a, b], count)) = super::worst(&self.bound) else {
            return Step::new(narrate!("stepmap-end-none"));
        };
        let pair = pair_text([&a, &b]).toned(Tone::Bad);
        let sum = formula!("{} + {} = {}", a, b, &a + &b);
        Step::new(narrate!(
            "stepmap-end",
            n = *self.bound,
            pair,
            count = count.toned(Tone::Focus),
            sum
        ))
    }
}

impl Explain for StepmapLesson {
    type Engine = Records;

    fn opening(&self, _: &Records) -> Opening {
        let n = &*self.bound;
        let [k, a, b, ratio] = ["k", "a", "b", "a/b ≈"].map(|it| Column::right(Text::symbols(it)));
        let picture = Picture::Heat(picture::map(n, 0));
        let task = formula!("b < a ≤ {}", n);
        Opening {
            numbers: super::worst(n).map_or(Vec::new(), |(pair, _)| pair.into()),
            ..Opening::new(
                task,
                narrate!("stepmap-intro", n),
                picture,
                vec![k, a, b, ratio.aside()],
            )
        }
    }

    fn follow(&mut self, event: &Event, _: &Records) -> Beat {
        self.reach = match event {
            Event::Record { pair: [a, _], divisions } => {
                self.found = *divisions;
                (a + a / 14_u8).min((*self.bound).clone()).into()
            }
            Event::Beyond { .. } => self.bound.clone(),
        };
        Beat::Round
    }

    fn step<'a>(&'a self, event: &'a Event) -> Step<'a> {
        match event {
            Event::Record { pair, divisions } => record(pair, *divisions),
            Event::Beyond { .. } => self.end(),
        }
    }

    fn picture(&self, _: &Moment<Self>) -> Picture {
        Picture::Heat(picture::map(&self.reach, self.found))
    }

    fn answer(&self, _: &Moment<Self>) -> Answer {
        super::answer(&self.bound)
    }

    fn reason(&self) -> Option<Reason> {
        why::reason(&self.bound)
    }

    fn inspect(&self, spot: u64, _: &Records) -> Option<Inspection> {
        let (x, y) = picture::map(&self.reach, 0).pair(spot)?;
        let pair = pair_text([y, x]).toned(Tone::Focus);
        let count = divisions(x, y).toned(Tone::Focus);
        let gcd = x.gcd(&y).toned(Tone::Good);
        let narration = match y < x {
            true => narrate!("stepmap-mirrored", pair, count, gcd),
            false => narrate!("stepmap-spot", pair, count, gcd),
        };
        let leads_to = Some(vec!["gcd".into(), x.max(y).to_string(), x.min(y).to_string()]);
        Some(Inspection { narration, leads_to })
    }
}
