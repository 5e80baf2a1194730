//! Why the count of sign changes falls at the roots of f, and nowhere else.

use super::chain::{self, name, sign};
use crate::engine::sturm::sign_changes;
use crate::lessons::parts::rings::notation::Notation;
use crate::lessons::prelude::*;
use crate::math::Euclidean;
use crate::math::rings::Scaled;
use crate::scene::picture::{Lane, Lanes, Shade, Span, Tick};

/// The signs are taken at so many points.
const SAMPLES: u32 = 200;
/// More members have no room as lanes.
const MOST_MEMBERS: usize = 5;
const MOST_END_BITS: u64 = 16;

pub fn reason(members: &[Scaled], ends @ [from, to]: [&BigRational; 2]) -> Option<Reason> {
    let is_plain = |end: &&BigRational| end.numer().bits().max(end.denom().bits()) <= MOST_END_BITS;
    if !(3..=MOST_MEMBERS).contains(&members.len())
        || !chain::is_short(members)
        || !ends.iter().all(is_plain)
    {
        return None;
    }
    let point = |sample: u32| {
        from + (to - from) * BigRational::new((2 * sample + 1).into(), (2 * SAMPLES).into())
    };
    let signs: Vec<Vec<i8>> = (0..SAMPLES)
        .map(point)
        .map(|at| members.iter().map(|it| it.sign_at(&at)).collect())
        .collect();
    let changes: Vec<usize> = signs.iter().map(|signs| sign_changes(signs)).collect();
    let [first, last] = [changes[0], changes[changes.len() - 1]];
    if first == last {
        return None;
    }
    let picture = |lit: &[usize]| lanes(&signs, &changes, ends, lit);
    let [p0, p1, p2] = [0, 1, 2].map(name);
    let quotient = members[0].divide(&members[1])?.quotient.brief();

    let reason = Reason::above()
        .slide(narrate!("sturm-reason-signs"), picture(&[]))
        .slide(narrate!("sturm-reason-inner", p0, p1, p2), picture(&[0, 1, 2]))
        .writing(formula!("{} = {} · {} − {}", p0, quotient, p1, p2))
        .slide(narrate!("sturm-reason-one-change", p1), picture(&[0, 1, 2]))
        .writing(say!("sturm-reason-line-inner"))
        .slide(narrate!("sturm-reason-root", p0, p1), picture(&[0, 1]))
        .writing(say!("sturm-reason-line-root"))
        .slide(narrate!("sturm-reason-count", first, last), picture(&[0]));
    Some(reason.asking(quiz!("sturm-reason-ask")))
}

/// A lane for the sign of each member, and one for V. The `lit` members stand out, or else all.
fn lanes(
    signs: &[Vec<i8>],
    changes: &[usize],
    [from, to]: [&BigRational; 2],
    lit: &[usize],
) -> Picture {
    let member = |place: usize| {
        let shade = if lit.is_empty() || lit.contains(&place) { Shade::Solid } else { Shade::Pale };
        let own: Vec<i8> = signs.iter().map(|signs| signs[place]).collect();
        let paint = |&now: &i8| (sign(now), if now < 0 { Tone::Bad } else { Tone::Good }, shade);
        Lane { label: name(place), spans: stretches(&own, paint) }
    };
    let mut lanes: Vec<Lane> = (0..signs[0].len()).map(member).collect();
    let paint = |&count: &usize| (count.text(), Tone::Focus, Shade::alternating(count, false));
    lanes.push(Lane {
        label: Text::symbols("V").toned(Tone::Focus),
        spans: stretches(changes, paint),
    });
    let ticks =
        vec![Tick::new(0.0, from.text(), Tone::Faint), Tick::new(1.0, to.text(), Tone::Faint)];
    Picture::Lanes(Lanes { range: (0.0, 1.0), lanes, ticks, gap: None })
}

/// One span for each run of equal samples.
fn stretches<T: PartialEq>(samples: &[T], paint: impl Fn(&T) -> (Text, Tone, Shade)) -> Vec<Span> {
    let mut end = 0.0;
    let span = |run: &[T]| {
        let start = end;
        end += run.len() as f64 / samples.len() as f64;
        let (label, tone, shade) = paint(&run[0]);
        Span::new(start, end, label, tone, shade)
    };
    samples.chunk_by(T::eq).map(span).collect()
}
