//! Why the sieve leaves exactly the primes, and why the primes up to the root are enough.

use super::picture::grid;
use crate::lessons::parts::lists::abridged;
use crate::lessons::parts::sieve::{striker, tone_of};
use crate::lessons::prelude::*;
use crate::math::primes;
use crate::scene::picture::{Lane, Lanes, Shade, Span, Tick};

/// Below this no prime but 2 strikes, so there is little to show.
const LEAST: u64 = 9;
/// So many pairs of factors are drawn.
const MOST_PAIRS: usize = 5;
/// The number with the most pairs is looked for among so many at the end of the list.
const SEARCHED: u64 = 30;

pub fn reason(last: u64) -> Option<Reason> {
    if last < LEAST {
        return None;
    }
    let root = last.isqrt();
    let striking = primes::up_to(root);
    let greatest = *striking.last()?;
    let idle = (root + 1..).find(|&number| primes::is_prime(number))?;
    // The composite that is struck last of all.
    let struck = (greatest * greatest..=last).rfind(|&number| striker(number) == Some(greatest))?;
    let sample =
        (last.saturating_sub(SEARCHED).max(4)..=last).max_by_key(|&number| pairs(number).len())?;

    let p = greatest.toned(tone_of(greatest));
    let k = struck / greatest;
    let listed = Text::join(abridged(striking.iter().map(|&it| it.toned(tone_of(it)))), ", ");
    let bound = root + 1;
    let reason = Reason::beside(67)
        .slide(narrate!("sieve-reason-struck", struck, p, k), after(greatest, last, struck))
        .writing(say!("sieve-reason-line-struck"))
        .slide(narrate!("sieve-reason-pairs", sample), pairs_picture(sample, last))
        .slide(
            narrate!("sieve-reason-root", root, bound, square = bound * bound, last),
            pairs_picture(sample, last),
        )
        .writing(say!("sieve-reason-line-root", root))
        .slide(narrate!("sieve-reason-enough", listed, root, idle), after(greatest, last, idle))
        .writing(say!("sieve-reason-line-free"))
        .slide(
            narrate!("sieve-reason-square", p, square = greatest * greatest),
            before(greatest, last),
        )
        .writing(say!("sieve-reason-line-square"))
        .asking(quiz!("sieve-reason-ask", p, last, idle, square = idle * idle));
    Some(reason)
}

/// The sieve once `prime` has struck its multiples.
fn after(prime: u64, last: u64, focus: u64) -> Picture {
    grid(
        last,
        move |number| number > 1 && striker(number).is_none_or(|by| by > prime),
        prime,
        Some(focus),
    )
}

/// The sieve as `prime` finds it, with its square lit.
fn before(prime: u64, last: u64) -> Picture {
    grid(
        last,
        move |number| number > 1 && striker(number).is_none_or(|by| by >= prime),
        prime,
        Some(prime * prime),
    )
}

/// The smaller factor of each way to write the number as a product.
fn pairs(number: u64) -> Vec<u64> {
    (2..=number.isqrt()).filter(|&factor| number.is_multiple_of(factor)).collect()
}

/// Each pair reaches from its smaller factor to its greater one, across the root.
fn pairs_picture(number: u64, last: u64) -> Picture {
    let smaller = pairs(number);
    let smaller = &smaller[smaller.len().saturating_sub(MOST_PAIRS)..];
    let lane = |&factor: &u64| {
        let span = Span::new(
            factor as f64,
            (number / factor) as f64 + 0.01,
            Text::default(),
            Tone::Series(0),
            Shade::Solid,
        );
        Lane {
            label: formula!("{} · {}", factor.toned(Tone::Focus), number / factor),
            spans: vec![span],
        }
    };
    let root = last.isqrt();
    let widest = (number / smaller[0]).max(last.isqrt() + 1);
    let ticks = vec![
        Tick::new(root as f64, root.text(), Tone::Focus).with_guide(),
        Tick::new(0.0, 0.text(), Tone::Faint),
        Tick::new(widest as f64, widest.text(), Tone::Faint),
    ];
    let lanes = Lanes {
        range: (0.0, widest as f64),
        lanes: smaller.iter().map(lane).collect(),
        ticks,
        gap: None,
    };
    Picture::Beside(vec![Picture::Lanes(lanes).captioned(say!("sieve-reason-caption", number), 1)])
}
