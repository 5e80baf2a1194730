//! Why the lcm may be found in pieces: the picture stays the same, and only its scale changes.

use num_integer::Integer;
use num_traits::Signed;

use super::picture::{in_pieces, meeting};
use crate::lessons::parts::lcm;
use crate::lessons::prelude::*;
use crate::math::Quantity;

/// Longer numbers make the lines of the argument too long.
const MOST_BITS: u64 = 16;

pub fn reason(pair @ [a, b]: &[Quantity; 2]) -> Option<Reason> {
    let d = a.value.denom().lcm(b.value.denom());
    let [m, n] = [a, b].map(|it| (&it.value * &d).to_integer());
    let pieces = m.lcm(&n);
    if !m.is_positive() || !n.is_positive() || pieces.bits().max(d.bits()) > MOST_BITS {
        return None;
    }
    let piece = a.with(BigRational::new(1.into(), d.clone()));
    let found = a.with(BigRational::new(pieces.clone(), d.clone()));
    let counts = [m.clone().into(), n.clone().into()];
    let reason = Reason::above()
        .slide(narrate!("lcm-fractions-reason-pieces", piece), in_pieces(pair, &d, 2))
        .writing(formula!("{} = {} · {},  {} = {} · {}", a, m, piece, b, n, piece))
        .slide(
            narrate!("lcm-fractions-reason-count", m, n, pieces),
            meeting(&counts, &pieces.clone().into()),
        )
        .writing(formula!("{} = {}", lcm::task([&m, &n]), pieces))
        .slide(narrate!("lcm-fractions-reason-scale", piece), meeting(pair, &found))
        .writing(formula!(
            "{} = {} · {} = {}",
            lcm::task(pair),
            pieces,
            piece,
            found.toned(Tone::Good)
        ));
    Some(reason.asking(quiz!("lcm-fractions-reason-ask")))
}
