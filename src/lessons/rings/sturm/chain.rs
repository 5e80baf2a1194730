//! The members of the chain, and their values at a point.

use crate::lessons::parts::squares::tone;
use num_traits::{One, Signed};

use crate::lessons::parts::rings::member::Member;
use crate::lessons::parts::rings::notation::{Notation, cells};
use crate::lessons::prelude::*;
use crate::math::rings::{Scaled, Terms};
use crate::scene::picture::Board;
use crate::walkthrough::numbers::{lowered, power};

/// The values of a longer chain, or of longer members, are not shown, but only their signs.
const MOST_MEMBERS: usize = 12;
const MOST_DIGITS: usize = 12;
const MOST_POINT_BITS: u64 = 24;
/// A longer row of signs is not written into a sentence.
const MOST_SIGNS_TOLD: usize = 16;

pub fn name(place: usize) -> Text {
    (Text::symbols("p") + lowered(place)).toned(tone(place))
}

pub fn sign(sign: i8) -> Text {
    Text::symbols(["−", "0", "+"][(sign.signum() + 1) as usize])
}

pub fn signs_in_a_row(signs: &[i8]) -> Text {
    let more = (signs.len() > MOST_SIGNS_TOLD).then(|| formula!("…"));
    Text::list(signs.iter().take(MOST_SIGNS_TOLD).copied().map(sign).chain(more))
}

pub fn is_short(members: &[Scaled]) -> bool {
    let is_short = |member: &Scaled| {
        member.length() < MOST_MEMBERS as u64 && member.growth() <= Some(MOST_DIGITS)
    };
    members.iter().all(is_short)
}

fn values(members: &[Scaled], at: &BigRational) -> Vec<BigRational> {
    let is_shown = is_short(members) && at.numer().bits().max(at.denom().bits()) <= MOST_POINT_BITS;
    members.iter().filter(|_| is_shown).map(|member| member.expanded().at(at)).collect()
}

/// `(−4)³ − 3 · (−4) + 1`.
pub fn inserted(member: &Scaled, at: &BigRational) -> Text {
    let mut sum = Text::default();
    for term in member.terms() {
        let size = term.factor.abs();
        let product = match term.letters.first() {
            None => size.text(),
            Some(&(_, exponent)) if size.is_one() => power(at, exponent as u64),
            Some(&(_, exponent)) => formula!("{} · {}", size, power(at, exponent as u64)),
        };
        sum += match (sum.is_empty(), term.factor.is_negative()) {
            (true, false) => product,
            (true, true) => formula!("−{}", product),
            (false, false) => formula!(" + {}", product),
            (false, true) => formula!(" − {}", product),
        };
    }
    sum
}

pub fn values_worked_out(members: &[Scaled], at: &BigRational) -> Scrap {
    let varying =
        members.iter().zip(values(members, at)).enumerate().filter(|(_, (it, _))| it.length() > 0);
    Scrap::of(varying.map(|(place, (member, value))| {
        Calculation::equals(
            inserted(member, at),
            &value,
            say!("sturm-scrap-value", name = name(place), at),
        )
    }))
}

pub fn board(members: &[Scaled]) -> Picture {
    let line = |(place, member): (usize, &Scaled)| {
        cells([name(place), formula!(" = ")], member.brief().toned(tone(place)))
    };
    Picture::Board(Board {
        lines: members.iter().enumerate().map(line).collect(),
        focus: (members.len(), 0),
    })
}

/// Each member with its value and its sign, and a mark at each change.
pub fn board_at(members: &[Scaled], at: &BigRational, signs: &[i8]) -> Picture {
    let values = values(members, at);
    let mut before = 0;
    let line = |(place, (member, &now)): (usize, (&Scaled, &i8))| {
        let changes = now * before < 0;
        before = if now == 0 { before } else { now };
        let mark = match changes {
            true => formula!("  {} ◂", sign(now)).toned(Tone::Focus),
            false => formula!("  {}", sign(now)),
        };
        let value = values.get(place).map_or(Text::default(), |value| formula!("  {}", value));
        let member = member.typeset(6, "").toned(tone(place));
        cells(
            [name(place), formula!(" = "), member, formula!(" │").toned(Tone::Faint), value],
            mark.bold(),
        )
    };
    Picture::statement(members.iter().zip(signs).enumerate().map(line))
}
