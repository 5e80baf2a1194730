//! Why no pair is slower than neighbouring Fibonacci numbers.

use crate::engine::euclid::{Euclid, Event};
use crate::lessons::parts::squares::{self, Cut};
use crate::lessons::prelude::*;
use crate::math::big;
use crate::scene::picture::tab;

/// A larger bound is brought down to this, so that the chains fit the width.
const LARGEST: u32 = 1000;
const LEAST: u32 = 8;

pub fn reason(bound: &BigInt) -> Option<Reason> {
    let n = bound.clone().min(LARGEST.into());
    let ([a, b], divisions) = super::worst(&n).filter(|_| n >= LEAST.into())?;
    // Any other pair would do. This one has a few divisions, with quotients above 1.
    let other = cuts(&n, &(&n * 3_u8 / 7_u8));
    let mut chain: Vec<BigInt> = other.iter().map(|(_, cut)| cut.side.clone()).rev().collect();
    chain.push(n.clone());
    let pair = formula!("({})", Text::list(chain.iter().rev().take(2)));
    let least: Vec<BigInt> = (2..).map(big::fibonacci).take(chain.len()).collect();
    let tiling = |cuts: &Recent<Cut<BigInt>>| Picture::Tiling(squares::tiling(cuts, 0, |_| {}));
    let record = cuts(&a, &b);

    let reason = Reason::above()
        .slide(narrate!("stepmap-reason-squares", pair), tiling(&other))
        .writing(say!("stepmap-reason-line-sum"))
        .slide(narrate!("stepmap-reason-chain"), chains(&chain, &least))
        .writing(say!("stepmap-reason-line-least"))
        .slide(narrate!("stepmap-reason-reached", a, b, divisions), tiling(&record))
        .slide(narrate!("stepmap-reason-digits"), tiling(&record))
        .writing(say!("stepmap-reason-line-digits"));
    Some(reason.asking(quiz!("stepmap-reason-ask")))
}

fn cuts(a: &BigInt, b: &BigInt) -> Recent<Cut<BigInt>> {
    let mut cuts = Recent::default();
    for event in Euclid::new(a.clone(), b.clone()) {
        if let Event::Divide { dividend, divisor, quotient, remainder } = event {
            let generation = cuts.count() + 1;
            cuts.push(Cut {
                length: dividend,
                side: divisor,
                count: quotient,
                leftover: remainder,
                generation,
            });
        }
    }
    cuts
}

/// A chain of remainders from its end, above the least numbers that could stand there.
fn chains(chain: &[BigInt], least: &[BigInt]) -> Picture {
    let line = |label: Text, numbers: &[BigInt], tone| {
        let cells = numbers.iter().map(|number| formula!("  {}{}", number.toned(tone), tab()));
        formula!("{} │{}", label, tab()) + cells.collect()
    };
    Picture::statement([
        line(say!("stepmap-chain"), chain, Tone::Plain),
        line(say!("stepmap-at-least"), least, Tone::Bad),
    ])
}
