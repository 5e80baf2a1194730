//! The multiples of two numbers laid against each other. They miss by the combination's value.

use num_traits::{Signed, Zero};

use crate::lessons::parts::strip::{Rod, Strip, drawable};
use crate::lessons::prelude::*;
use crate::scene::picture::{Lanes, Tick};

/// A cofactor and the number that it belongs to.
pub type Term<'a> = (&'a BigInt, Rod<'a>);

/// The two rods, before anything is combined.
pub fn pair(rods: [Rod; 2]) -> Picture {
    let whole = rods[0].0.max(rods[1].0);
    let lanes = rods.map(|rod| Strip::new(whole).one(rod).lane(rod.text())).into();
    let ticks = rods.map(|Rod(length, tone)| Tick::new(ratio(length, whole), length.text(), tone));
    let ticks = ticks.into_iter().chain([origin()]).collect();
    Picture::Lanes(Lanes { range: (0.0, 1.0), lanes, ticks, gap: None })
}

/// The cofactors have opposite signs, so the value is what the shorter lane lacks.
pub fn picture(terms: [Term; 2], miss: Tone) -> Picture {
    let ends = terms.map(|(count, rod)| count.abs() * rod.0);
    let whole = (&ends[0]).max(&ends[1]);
    let lanes = terms.map(|(count, rod)| {
        let label = formula!("{} · {}", count.abs().toned(Tone::Focus), rod);
        (Strip::new(whole).copies(&count.abs(), rod), label)
    });
    closed(lanes, &ends, terms.map(|(_, rod)| rod.1), miss)
}

/// Both lanes grow by the same copies of the divisor, which turns each remainder into the dividend.
pub fn lengthened(divisors: Term, remainders: Term, quotient: &BigInt, dividend: Rod) -> Picture {
    let (s, divisor) = divisors;
    let (t, remainder) = remainders;
    let s = s.abs();
    let t = t.abs();
    let added = &t * quotient;
    let ends = [&t * dividend.0, (&s + &added) * divisor.0];
    let whole = (&ends[0]).max(&ends[1]);
    let (rounds, each, filling) = match drawable(&added).and(drawable(&t)) {
        Some(rounds) => (rounds, &BigInt::from(1), quotient),
        None => (1, &t, &added),
    };
    let filled = (0..rounds).fold(Strip::new(whole), |strip, _| {
        strip.fresh(false).copies(each, remainder).fresh(true).copies(filling, divisor)
    });
    let extended = Strip::new(whole).copies(&s, divisor).fresh(true).copies(&added, divisor);
    let upper = formula!("{} · {}", t.toned(Tone::Focus), dividend);
    let lower = formula!("? · {}", divisor);
    closed([(filled, upper), (extended, lower)], &ends, [dividend.1, divisor.1], Tone::Good)
}

/// Makes up the shorter lane with the miss, and marks where both end.
fn closed(lanes: [(Strip, Text); 2], ends: &[BigInt; 2], tones: [Tone; 2], miss: Tone) -> Picture {
    let whole = (&ends[0]).max(&ends[1]);
    let lanes = lanes.into_iter().zip(ends).map(|((strip, label), end)| {
        let lacking = whole - end;
        let label =
            if lacking.is_zero() { label } else { formula!("{} + {}", label, lacking.toned(miss)) };
        strip.fresh(true).bright(Rod(&lacking, miss)).lane(label)
    });
    let mut ticks = vec![origin()];
    for (end, tone) in ends.iter().zip(tones).filter(|(end, _)| !end.is_zero()) {
        ticks.push(Tick::new(ratio(end, whole), end.text(), tone));
    }
    ticks.dedup_by(|one, other| one.at == other.at && ends[0] == ends[1]);
    Picture::Lanes(Lanes { range: (0.0, 1.0), lanes: lanes.collect(), ticks, gap: None })
}

fn origin() -> Tick {
    Tick::new(0.0, 0.text(), Tone::Faint)
}
