//! Why rounding the ratio leaves a remainder that is smaller than the divisor.

use crate::lessons::parts::rings::member::rounding::Rounded;
use crate::lessons::parts::rings::member::{Divided, is_short};
use crate::lessons::prelude::*;

pub fn reason<R: Rounded>(division: &Divided<R>) -> Option<Reason> {
    if !is_short(&division.dividend) || !is_short(&division.divisor) {
        return None;
    }
    let [before, after] = division.sizes();
    let miss = BigRational::new(division.remainder.size(), division.divisor.size());
    let reason = Reason::beside(50)
        .slide(narrate!("lattice-division-reason-ratio"), R::draw_ratio(division, false))
        .writing(formula!("z = {}", division.both_ratios()))
        .slide(R::covering(), R::draw_ratio(division, true))
        .writing(formula!("N(z − q) = {} < 1", miss))
        .slide(narrate!("lattice-division-reason-stretch", before), R::draw_division(division))
        .writing(formula!("r = a − q · b = (z − q) · b"))
        .slide(narrate!("lattice-division-reason-smaller"), R::draw_division(division))
        .writing(formula!("N(r) = {} · {} = {} < {}", miss, before, after, before));
    Some(reason.asking(quiz!("lattice-division-reason-ask")))
}
