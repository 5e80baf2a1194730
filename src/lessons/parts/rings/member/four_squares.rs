//! What a gcd of quaternions is good for: it writes a prime as a sum of four squares.

use num_traits::{Signed, ToPrimitive, Zero};

use super::factored;
use super::rounding::Rounded;
use crate::lessons::parts::rings::notation::Notation;
use crate::lessons::prelude::*;
use crate::math::factor::is_prime;
use crate::math::rings::Hurwitz;
use crate::scene::picture::{Figure, Item, Place, Shade, Window};

/// Goes on with the argument if one of the pair is a prime, and that is the norm of the gcd.
pub fn continued(reason: Reason, pair: [&Hurwitz; 2], gcd: &Hurwitz) -> Reason {
    let p = gcd.norm();
    let prime = Hurwitz::new([p.clone(), BigInt::ZERO, BigInt::ZERO, BigInt::ZERO]);
    let Some(place) = pair.iter().position(|member| **member == prime) else { return reason };
    if !p.to_u64().is_some_and(is_prime) {
        return reason;
    }
    let other = pair[1 - place];
    let n = other.norm();
    let z = other.brief();
    let products = Picture::statement(factored(&pair.map(Clone::clone), gcd));
    reason
        .slide(narrate!("ring-hurwitz-reason-norm", p, z, n, square = &p * &p), products.clone())
        .slide(narrate!("ring-hurwitz-reason-not-one", p, z, n), products)
        .slide(narrate!("ring-hurwitz-reason-squares", p), squares(gcd))
        .writing(formula!("{} = {}", p, gcd.norm_formula()))
}

/// A square on each part, side by side.
fn squares(gcd: &Hurwitz) -> Picture {
    let sides: Vec<BigRational> = gcd.parts().iter().map(Signed::abs).collect();
    let length = |side: &BigRational| ratio(side.numer(), side.denom());
    let gap = sides.iter().map(length).sum::<f64>() / 10.0;
    let mut items = Vec::new();
    let mut corners = Vec::new();
    let mut left = 0.0;
    for (place, side) in sides.iter().enumerate().filter(|(_, side)| !side.is_zero()) {
        let top = length(side);
        let right = left + top;
        let outline = vec![(left, 0.0), (right, 0.0), (right, top), (left, top)];
        corners.extend(outline.clone());
        items.push(Item::Polygon(outline, Tone::Series(place), Shade::Solid));
        let label = formula!("{}²", side).toned(Tone::Series(place));
        items.push(Item::Label((left + top / 2.0, 0.0), label, Place::Below));
        left = right + gap;
    }
    Picture::Figure(Figure { items, ..Figure::new(Window::around(corners, 0.2), true) })
}
