//! The map up to some number, with the records on it.

use num_traits::ToPrimitive;

use crate::engine::stepmap::{Event, Records, divisions};
use crate::lessons::parts::squares::PHI;
use crate::lessons::prelude::*;
use crate::scene::picture::Heat;

/// Of a larger map the picture shows this corner.
const LARGEST_MAP: u64 = 1_000_000_000;

/// The first `found` records are marked.
pub fn map(reach: &BigInt, found: u64) -> Heat {
    let last = reach.to_u64().unwrap_or(u64::MAX).min(LARGEST_MAP);
    let place = |event| match event {
        Event::Record { pair: [a, b], .. } => b.to_u64().zip(a.to_u64()),
        Event::Beyond { .. } => None,
    };
    let mut marks: Vec<_> = Records::new(last.into()).filter_map(place).collect();
    let most = marks.len() as u32;
    marks.truncate(found as usize);
    let is_corner = *reach > last.into();
    Heat {
        last,
        count: divisions,
        most,
        caption: if is_corner { say!("stepmap-caption-corner") } else { say!("stepmap-caption") },
        axes: ["b", "a"].map(Text::symbols),
        marks,
        ray: (found > 0).then(|| (PHI, Text::symbols("φ"))),
    }
}
