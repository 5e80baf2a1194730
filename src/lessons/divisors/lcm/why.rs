//! Why the lists meet first where they do, and why that is the product over the gcd.

use num_traits::{One, Zero};

use super::picture::{self, TONES, rods};
use crate::engine::lcm::Standing;
use crate::lessons::parts::lcm::task;
use crate::lessons::parts::strip::{Rod, Strip};
use crate::lessons::prelude::*;
use crate::scene::picture::{Lane, Lanes};

/// Longer numbers make the lines of the argument too long.
const MOST_BITS: u64 = 17;
const BLOCK: Tone = Tone::Focus;

pub fn reason(start: &Standing) -> Option<Reason> {
    if start.periods.iter().any(|period| period.is_zero() || period.bits() > MOST_BITS) {
        return None;
    }
    let met = Standing { beats: start.needed.clone(), ..start.clone() };
    let [a, b] = rods(&met);
    let lcm = met.lcm();
    let gcd = &met.gcd;
    // The first rhythm needs as many beats as the second has blocks.
    let [n, m] = &met.needed;
    let found = lcm.toned(Tone::Good);
    let g = gcd.toned(BLOCK);
    let task = task(&met.periods);
    let m = m.toned(TONES[0]);
    let n = n.toned(TONES[1]);

    let mut reason =
        Reason::above().slide(narrate!("lcm-reason-first", lcm = found), picture::of(&met, None));
    if !gcd.is_one() {
        reason = reason
            .slide(narrate!("lcm-reason-blocks", a, b, g, m, n), blocks(&met))
            .writing(formula!("{} = {} · {},   {} = {} · {}", a, m, g, b, n, g));
    }
    reason = reason
        .slide(narrate!("lcm-reason-missing", a, b, m, n), picture::line(&met, None))
        .writing(formula!("{} · {} = {} · {} = {}", n, a, m, b, found));
    let narration = match gcd.is_one() {
        true => narrate!("lcm-reason-coprime", a, b),
        false => narrate!("lcm-reason-product", a, b, g, n, product = a.0 * b.0),
    };
    let reason = reason.slide(narration, product(&met)).writing(formula!(
        "{} = {} · {} ÷ {} = {}",
        task,
        a,
        b,
        g,
        found
    ));
    Some(reason.asking(quiz!("lcm-reason-ask")))
}

fn lanes(lanes: Vec<Lane>) -> Picture {
    Picture::Lanes(Lanes { range: (0.0, 1.0), lanes, ..Lanes::default() })
}

/// Both numbers in blocks of their gcd.
fn blocks(met: &Standing) -> Picture {
    let longer = (&met.periods[0]).max(&met.periods[1]);
    let lane = |rod: Rod| {
        Strip::new(longer).copies(&(rod.0 / &met.gcd), Rod(&met.gcd, rod.1)).lane(rod.text())
    };
    lanes(rods(met).map(lane).into())
}

/// The product holds the lcm as often as the gcd says.
fn product(met: &Standing) -> Picture {
    let [a, b] = rods(met);
    let lcm = met.lcm();
    let product = a.0 * b.0;
    let meetings = Strip::new(&product).copies(&met.gcd, Rod(&lcm, Tone::Good));
    lanes(vec![
        Strip::new(&product).one(Rod(&product, TONES[0])).lane(formula!("{} · {}", a, b)),
        meetings.lane(formula!("{} · {}", met.gcd.toned(BLOCK), lcm.toned(Tone::Good))),
    ])
}
