//! Why the lattice stays, why the swaps end, and why the result is short.

use super::plane::{Detail, Plane};
use crate::engine::lll::reduction::dot;
use crate::engine::lll::{Event, Lll};
use crate::lessons::parts::matrices::vector;
use crate::lessons::parts::shadows::{self, Basis, Shadows, readable};
use crate::lessons::prelude::*;

/// More lengths do not fit one line.
const MOST_SWAPS: usize = 5;
const MOST_AREA_BITS: u64 = 20;

pub fn reason(plane: &Plane, given: &Basis, delta: &BigRational) -> Option<Reason> {
    Shadows::of(given).filter(|_| plane.area.bits() <= MOST_AREA_BITS)?;
    let mut engine =
        Lll::new(given.iter().map(|row| row.to_vec()).collect(), delta.clone()).ok()?;
    let mut basis = given.clone();
    let mut first_reduction = None;
    let mut lengths = vec![dot(&given[0], &given[0])];
    while let Some(event) = engine.next() {
        let before = std::mem::replace(&mut basis, shadows::basis(engine.basis()));
        match event {
            Event::Reduce { times, .. } => {
                _ = first_reduction.get_or_insert((before, basis.clone(), times))
            }
            Event::Swap { .. } => lengths.push(dot(&basis[0], &basis[0])),
            _ => {}
        }
    }
    let (before, after, times) =
        first_reduction.filter(|_| (2..=MOST_SWAPS).contains(&lengths.len()))?;
    let tones = [Tone::Series(0), Tone::Series(1)];
    let subtracting = plane.picture([&before, &before, &after], &tones, Detail::Reduction(&times));
    let at_end = |detail| plane.picture([&basis; 3], &tones, detail);
    let squared_height = Shadows::of(&basis)?.length(1);
    let length = BigRational::from(dot(&basis[1], &basis[1]));
    let height = readable(&squared_height);
    let share = delta - BigRational::new(1.into(), 4.into());

    let reason = Reason::beside(55)
        .slide(narrate!("lll-reason-same"), subtracting.clone())
        .writing(formula!(
            "{} = {} + {}·{}",
            vector(&before[1]),
            vector(&after[1]),
            times,
            vector(&before[0])
        ))
        .slide(
            narrate!("lll-reason-half"),
            plane.picture([&before, &before, &after], &tones, Detail::Shadow),
        )
        .writing(formula!("|μ| ≤ 1/2"))
        .slide(narrate!("lll-reason-ends"), at_end(Detail::Cell))
        .writing(formula!("|b₁|²:  {}", Text::join(&lengths, " > ")))
        .slide(narrate!("lll-reason-upright", share), at_end(Detail::Shadow))
        .writing(height.after(formula!("h² = {} − {}", length, length.clone() - &squared_height)))
        .slide(narrate!("lll-reason-short"), at_end(Detail::Shadow))
        .slide(narrate!("lll-reason-more"), at_end(Detail::Cell));
    Some(reason.asking(quiz!("lll-reason-ask")))
}
