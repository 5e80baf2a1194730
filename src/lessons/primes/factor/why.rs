//! Why the factors that are found are primes, why the search ends at the root, and that any other
//! way of splitting ends in the same primes.

use num_traits::ToPrimitive;

use crate::lessons::parts::factors::{Factored, PRIME};
use crate::lessons::parts::strip::titled;
use crate::lessons::parts::trials::{BOUND, DIVISOR};
use crate::lessons::prelude::*;
use crate::math::with_point;
use crate::scene::picture::{Lane, Lanes, Node, Shade, Span, Tick, Tree};

/// A tree with more leaves is too tall, and a greater number too wide.
const MOST_FACTORS: usize = 6;
const GREATEST: u64 = 10_000_000;

pub fn reason(factored: &Factored) -> Option<Reason> {
    let number =
        factored.number.magnitude().to_u64().filter(|number| (4..=GREATEST).contains(number))?;
    let primes: Vec<u64> = factored.primes().map(|prime| prime.to_u64()).collect::<Option<_>>()?;
    if primes.len() > MOST_FACTORS || factored.known.rest.is_some() {
        return None;
    }
    let last = primes[primes.len() - 1];
    let leaves = Text::join(primes.iter().map(|prime| prime.toned(PRIME)), " · ");
    let mut reason = Reason::beside(60);
    if let [.., found, _] = primes[..] {
        let rest = found * last;
        reason = reason
            .slide(narrate!("factor-reason-product", number), tree(&primes, 1, None))
            .writing(formula!("{} = {}", number, leaves))
            .slide(
                narrate!("factor-reason-prime", d = found.toned(PRIME), rest),
                tree(&primes, 1, Some(primes.len() - 2)),
            )
            .writing(say!("factor-reason-line-prime"));
    }
    let p = last.toned(PRIME);
    let beyond = last.isqrt() + 1;
    reason = reason
        .slide(narrate!("factor-reason-partner", p), partners(last))
        .slide(narrate!("factor-reason-root", p, beyond = beyond.toned(DIVISOR)), partners(last))
        .writing(formula!("{} · {} = {} > {}", beyond, beyond, beyond * beyond, p));
    if primes.len() >= 3 {
        let mut mixed = primes.clone();
        mixed.rotate_right(1);
        let first: u64 = mixed[..2].iter().product();
        reason = reason
            .slide(
                narrate!("factor-reason-unique", first, second = number / first),
                tree(&mixed, 2, None),
            )
            .writing(say!("factor-reason-line-unique"));
    }
    Some(reason.asking(quiz!("factor-reason-ask")))
}

/// The first split takes `first` primes to the left, and every later one a single prime.
fn tree(primes: &[u64], first: usize, lit_leaf: Option<usize>) -> Picture {
    fn grow(tree: &mut Tree, parent: Option<usize>, primes: &[u64], first: usize) {
        let product: u64 = primes.iter().product();
        let is_leaf = primes.len() == 1;
        let tone = if is_leaf { PRIME } else { Tone::Plain };
        let node = tree.add(Node::new(parent, product.text(), tone).marked(is_leaf));
        if !is_leaf {
            grow(tree, Some(node), &primes[..first], 1);
            grow(tree, Some(node), &primes[first..], 1);
        }
    }
    let mut tree = Tree::default();
    grow(&mut tree, None, primes, first);
    if let Some(leaf) =
        lit_leaf.and_then(|leaf| tree.nodes.iter_mut().filter(|node| node.marked).nth(leaf))
    {
        leaf.tone = DIVISOR;
    }
    Picture::Tree(tree)
}

/// Each divisor and what it would have to be multiplied by. They change places at the root.
fn partners(prime: u64) -> Picture {
    let root = prime.isqrt();
    let mut divisors =
        vec![(root / 3).max(1), root.div_ceil(2), root, root + 1, (2 * root).max(root + 2)];
    divisors.sort_unstable();
    divisors.dedup();
    let lane = |&divisor: &u64| {
        let (tone, shade) =
            if divisor <= root { (BOUND, Shade::Solid) } else { (Tone::Faint, Shade::Deep) };
        let span =
            Span::new(divisor as f64, prime as f64 / divisor as f64, Text::default(), tone, shade);
        let partner = match prime.is_multiple_of(divisor) {
            true => (prime / divisor).text(),
            false => formula!("{}…", Text::number(&with_point(&(10 * prime / divisor).into(), 1))),
        };
        Lane { label: formula!("{} · {}", divisor.toned(DIVISOR), partner), spans: vec![span] }
    };
    let widest = (prime / divisors[0]).max(divisors[divisors.len() - 1]) + 1;
    let ticks = vec![
        Tick::new((prime as f64).sqrt(), formula!("√{}", prime), BOUND).with_guide(),
        Tick::new(0.0, 0.text(), Tone::Faint),
        Tick::new(widest as f64, widest.text(), Tone::Faint),
    ];
    let lanes = divisors.iter().map(lane).collect();
    titled(
        Picture::Lanes(Lanes { range: (0.0, widest as f64), lanes, ticks, gap: None }),
        say!("factor-reason-caption", prime),
    )
}
