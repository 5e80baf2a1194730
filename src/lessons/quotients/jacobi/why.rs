//! Why the rules hold: a symbol's sign is a count, and the counts of a flip fill a rectangle.

use num_integer::Integer;
use num_traits::ToPrimitive;

use super::rules::Symbol;
use crate::engine::jacobi::{Event, Jacobi};
use crate::lessons::parts::axes::{self, Scale};
use crate::lessons::parts::book::is_prime;
use crate::lessons::prelude::*;
use crate::scene::picture::{Dot, Figure, Item, Stroke, Window, tab};
use crate::walkthrough::numbers::raised;

/// With a larger modulus the table of multiples is too wide, and the points are too dense.
const LARGEST_MODULUS: i64 = 37;
const LARGEST_TOP: i64 = 17;
const LONGEST_BITS: u64 = 64;
const BELOW: Tone = Tone::Series(0);
const ABOVE: Tone = Tone::Series(1);

/// Shown on the first flip whose numbers are small enough, with a prime below.
pub fn reason(given: &Symbol) -> Option<Reason> {
    let engine = Jacobi::new(given.top.clone(), given.bottom.clone())?;
    let small_flip = |event| {
        let Event::Flip { top, bottom, .. } = event else { return None };
        let (a, n) = top.to_i64().zip(bottom.to_i64())?;
        (a <= LARGEST_TOP && n <= LARGEST_MODULUS && a.gcd(&n) == 1 && (n == 1 || is_prime(n)))
            .then_some((a, n))
    };
    let (a, n) = (given.bottom.bits() <= LONGEST_BITS).then_some(engine)?.find_map(small_flip)?;
    let half = n / 2;
    let points = half * (a / 2);
    let below: i64 = (1..=half).map(|k| k * a / n).sum();
    let above = points - below;
    let sign = |a: i64, n: i64, count: i64| {
        let value = if count % 2 == 0 { 1 } else { -1 };
        formula!("({}/{}) = (−1){} = {}", a, n, raised(count), value)
    };
    let upper = |a: i64| (1..=half).filter(|k| (k * a).mod_floor(&n) > half).count() as i64;

    let reason = Reason::above()
        .slide(narrate!("jacobi-reason-gauss", a, n, half, count = upper(a)), multiples(a, n))
        .writing(sign(a, n, upper(a)))
        .slide(narrate!("jacobi-reason-permuted", half), multiples(a, n))
        .slide(narrate!("jacobi-reason-product", a, half), multiples(a, n))
        .writing(formula!("{}{} ≡ (−1){} (mod {})", a, raised(half), raised(upper(a)), n))
        .slide(narrate!("jacobi-reason-euler", a, half), multiples(a, n))
        .slide(narrate!("jacobi-reason-supplements", n, half, count = upper(2)), multiples(2, n))
        .writing(formula!("{},   {}", sign(-1, n, half), sign(2, n, upper(2))))
        .slide(
            narrate!(
                "jacobi-reason-points",
                a,
                n,
                below = below.toned(BELOW),
                above = above.toned(ABOVE)
            ),
            lattice(a, n),
        )
        .slide(narrate!("jacobi-reason-parity", a, n, below = below.toned(BELOW)), lattice(a, n))
        .writing(formula!(
            "{},   {}",
            sign(a, n, below).toned(BELOW),
            sign(n, a, above).toned(ABOVE)
        ))
        .slide(narrate!("jacobi-reason-rectangle"), lattice(a, n))
        .writing(formula!("{} + {} = {} · {}", below.toned(BELOW), above.toned(ABOVE), half, a / 2))
        .slide(narrate!("jacobi-reason-composite"), lattice(a, n));
    Some(reason.asking(quiz!("jacobi-reason-ask")))
}

/// The first half of the multiples of `a`, and each as a remainder between −n/2 and n/2.
fn multiples(a: i64, n: i64) -> Picture {
    let line = |label: Text, cell: &dyn Fn(i64) -> Text| {
        let cells = (1..=n / 2).map(|k| formula!(" {}{}", cell(k), tab()));
        formula!("{} │{}", label, tab()) + cells.collect()
    };
    let nearest = |k: i64| match k * a % n {
        left if left > n / 2 => (left - n).toned(Tone::Bad).bold(),
        left => left.text(),
    };
    Picture::statement([
        line(formula!("k"), &|k| k.toned(Tone::Faint)),
        line(formula!("{}k mod {}", a, n), &|k| (k * a % n).text()),
        line(say!("jacobi-nearest"), &nearest),
    ])
}

/// The whole points with x < n/2 and y < a/2, on either side of the line y = a·x/n.
fn lattice(a: i64, n: i64) -> Picture {
    let corner = (n as f64 / 2.0, a as f64 / 2.0);
    let window = Window { lower_left: (-0.3, -0.3), upper_right: corner };
    let scale = || Scale::whole(&BigInt::ZERO, &BigInt::ONE);
    let mut items = vec![Item::Path(vec![(0.0, 0.0), corner], Tone::Faint, Stroke::Thin)];
    for (x, y) in (1..=n / 2).flat_map(|x| (1..=a / 2).map(move |y| (x, y))) {
        let (tone, dot) = if y * n < x * a { (BELOW, Dot::Full) } else { (ABOVE, Dot::Hollow) };
        items.push(Item::Dot((x as f64, y as f64), tone, dot));
    }
    let axes = Some(axes::of(window, ["k", "y"], &[scale(), scale()]));
    Picture::Figure(Figure { axes, items, ..Figure::new(window, false) })
}
