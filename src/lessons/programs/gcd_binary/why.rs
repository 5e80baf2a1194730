//! Why each of the three rules keeps the gcd, each on the first pair that it is used on.

use num_traits::Zero;

use super::bits;
use super::change::{self, Change};
use crate::engine::gcd_binary::{BinaryGcd, Event};
use crate::lessons::parts::divisors::divisor_lists;
use crate::lessons::parts::gcd::task;
use crate::lessons::prelude::*;

/// Every bit of such a number has its worth written under it.
const MOST_BITS: u64 = 12;

pub fn reason(pair: &[BigInt; 2]) -> Option<Reason> {
    let room = pair[0].bits().max(pair[1].bits());
    if room > MOST_BITS {
        return None;
    }
    let changes = changes(pair);
    let halved = changes.iter().find(|it| matches!(it.event, Event::Halve { .. }))?;
    let is_proper = |it: &&Change| matches!(&it.event, Event::Subtract { difference, .. } if !difference.is_zero());
    let subtracted = changes.iter().find(is_proper)?;
    let keeps = |it: &Change, factor: Text| {
        formula!("{} = {}{}", task(&it.before), factor, task(&it.after))
    };
    let divisors = |it: &Change| {
        let [changed, other] = it.sides();
        divisor_lists(&[&it.before[changed], &it.before[other], &it.after[changed]])
            .unwrap_or_else(|| it.picture(room))
    };

    let start = bits::picture(&[0, 1].map(|side| change::row(pair, side, "", 0)), room);
    let mut reason = Reason::above()
        .slide(narrate!("gcd-binary-reason-bits", sum = bits::place_values(&pair[0])), start);
    if let Event::HalveBoth { .. } = changes[0].event {
        let power = changes[0].power();
        reason = reason
            .slide(narrate!("gcd-binary-reason-both", power), changes[0].picture(room))
            .writing(keeps(&changes[0], formula!("{} · ", power)));
    }
    let [from, to, other] = halved.values();
    let [larger, difference, smaller] = subtracted.values();
    let reason = reason
        .slide(narrate!("gcd-binary-reason-one", from, to, other), divisors(halved))
        .writing(keeps(halved, Text::default()))
        .slide(narrate!("gcd-binary-reason-odd", larger, smaller, difference), divisors(subtracted))
        .writing(keeps(subtracted, Text::default()))
        .slide(narrate!("gcd-binary-reason-ends"), subtracted.picture(room));
    Some(reason.asking(quiz!("gcd-binary-reason-ask", from, other)))
}

fn changes(pair: &[BigInt; 2]) -> Vec<Change> {
    let mut engine = BinaryGcd::new(pair[0].clone(), pair[1].clone(), []);
    let mut changes = Vec::new();
    let mut before = pair.clone();
    while let Some((event, after)) = engine.next().zip(engine.pair().cloned()) {
        let after: [BigInt; 2] = after.into();
        changes.push(Change {
            event,
            before: std::mem::replace(&mut before, after.clone()),
            after,
        });
    }
    changes
}
