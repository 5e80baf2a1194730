//! One halving, subtraction or doubling, with the pair on either side of it.

use std::iter::repeat_n;

use num_traits::{One, Zero};

use super::bits::{self, Bits};
use crate::engine::gcd_binary::Event;
use crate::lessons::prelude::*;
use crate::walkthrough::numbers::power;

pub const TONES: [Tone; 2] = [Tone::Series(4), Tone::Series(5)];
/// More halvings than this are one division on the scrap paper.
const WORKED_OUT: u64 = 4;

pub struct Change {
    pub event: Event,
    pub before: [BigInt; 2],
    pub after: [BigInt; 2],
}

pub fn row<'a>(pair: &'a [BigInt; 2], side: usize, sign: &str, marked: u64) -> Bits<'a> {
    let number = &pair[side];
    let tone = TONES[side];
    Bits { label: Text::symbols(sign) + number.toned(tone), number, tone, marked, fresh: false }
}

impl Change {
    /// The number that changed and the other one, as places in the pair.
    pub fn sides(&self) -> [usize; 2] {
        if self.before[0] == self.after[0] { [1, 0] } else { [0, 1] }
    }

    fn twos(&self) -> u64 {
        match self.event {
            Event::HalveBoth { times }
            | Event::Halve { times, .. }
            | Event::Double { times, .. } => times,
            Event::Subtract { .. } | Event::Gcd { .. } => 0,
        }
    }

    /// `2` or `2³`.
    pub fn power(&self) -> Text {
        power(2, self.twos()).toned(Tone::Focus)
    }

    /// The number that changed, what became of it, and the other number.
    pub fn values(&self) -> [Text; 3] {
        let [changed, other] = self.sides();
        let is_gcd = matches!(self.event, Event::Double { .. });
        [
            self.before[changed].toned(TONES[changed]),
            self.after[changed].toned(if is_gcd { Tone::Good } else { TONES[changed] }),
            self.before[other].toned(TONES[other]),
        ]
    }

    pub fn remark(&self) -> Text {
        let [from, to, other] = self.values();
        let power = self.power();
        match self.event {
            Event::HalveBoth { .. } => say!("gcd-binary-set-aside", power),
            Event::Halve { .. } => formula!("{} ÷ {} = {}", from, power, to),
            Event::Subtract { .. } => formula!("{} − {} = {}", from, other, to),
            Event::Double { .. } | Event::Gcd { .. } => formula!("{} · {} = {}", from, power, to),
        }
    }

    pub fn narration(&self) -> Narration {
        let [from, to, other] = self.values();
        let times = self.twos();
        let power = self.power();
        match &self.event {
            Event::HalveBoth { .. } => narrate!("gcd-binary-halve-both", times, power),
            Event::Halve { .. } => narrate!("gcd-binary-halve", from, to, other, times),
            Event::Subtract { difference, .. } if difference.is_zero() => {
                narrate!("gcd-binary-equal", to, other)
            }
            Event::Subtract { .. } => narrate!("gcd-binary-subtract", from, to, other),
            Event::Double { .. } | Event::Gcd { .. } => {
                narrate!("gcd-binary-double", from, to, times, power)
            }
        }
    }

    /// The number in binary, and its halvings one by one.
    pub fn halvings(&self, side: usize) -> Scrap {
        let from = &self.before[side];
        let to = &self.after[side];
        let mut calculations =
            vec![Calculation::states(bits::place_values(from), say!("gcd-binary-scrap-places"))];
        if self.twos() > WORKED_OUT {
            let division = formula!("{} ÷ {}", from, self.power());
            calculations.push(Calculation::equals(
                division,
                to,
                say!("gcd-binary-scrap-zeros", times = self.twos()),
            ));
        } else {
            calculations.extend((0..self.twos()).map(|done| {
                let halving = formula!("{} ÷ 2", from >> done);
                Calculation::equals(halving, &(from >> (done + 1)), say!("gcd-binary-scrap-halve"))
            }));
        }
        Scrap::of(calculations)
    }

    pub fn doublings(&self) -> Scrap {
        let twos = (2..=WORKED_OUT).contains(&self.twos()).then(|| {
            let product = Text::join(repeat_n(2, self.twos() as usize), " · ");
            Calculation::equals(
                product,
                &(BigInt::one() << self.twos()),
                say!("primes-scrap-power", prime = 2),
            )
        });
        Scrap::of(twos)
    }

    pub fn picture(&self, room: u64) -> Picture {
        let [changed, other] = self.sides();
        let twos = self.twos();
        let old = |side, sign, marked| row(&self.before, side, sign, marked);
        let new = |side, sign, marked| Bits { fresh: true, ..row(&self.after, side, sign, marked) };
        let rows = match self.event {
            Event::HalveBoth { .. } => {
                vec![old(0, "", twos), old(1, "", twos), new(0, "→ ", 0), new(1, "→ ", 0)]
            }
            Event::Halve { .. } => {
                vec![old(other, "", 0), old(changed, "", twos), new(changed, "→ ", 0)]
            }
            Event::Subtract { .. } => {
                vec![old(changed, "", 0), old(other, "− ", 0), new(changed, "= ", 0)]
            }
            Event::Double { .. } | Event::Gcd { .. } => {
                let label = formula!("→ {}", self.after[changed].toned(Tone::Good));
                vec![
                    old(changed, "", 0),
                    Bits { label, tone: Tone::Good, ..new(changed, "", twos) },
                ]
            }
        };
        bits::picture(&rows, room)
    }

    pub fn question(&self) -> Question {
        let [shown, _, other] = self.values();
        let twos = self.twos();
        let [changed, rest] = self.sides();
        let from = &self.before[changed];
        let to = &self.after[changed];
        let asking =
            |wording| Question::numbers(wording, formula!("{} → {}", shown, blank()), [to]);
        match &self.event {
            Event::HalveBoth { .. } => {
                let [a, b] = &self.before;
                Question::numbers(
                    ask!("gcd-binary-ask-both", a, b),
                    formula!("k = {}", blank()),
                    [twos],
                )
                .slip(a.trailing_zeros().max(b.trailing_zeros()), say!("gcd-binary-slip-one-even"))
                .slip([BigInt::one() << twos], say!("gcd-binary-slip-power"))
            }
            Event::Halve { .. } => asking(ask!("gcd-binary-ask-halve", from = shown))
                .slip([from >> 1], say!("gcd-binary-slip-still-even")),
            Event::Subtract { .. } => asking(ask!("gcd-binary-ask-subtract", from = shown, other))
                .slip([-to], say!("gcd-slip-order"))
                .slip([from % &self.before[rest]], say!("gcd-binary-slip-remainder", other)),
            Event::Double { .. } | Event::Gcd { .. } => {
                asking(ask!("gcd-binary-ask-double", from = shown, power = self.power()))
                    .slip([from], say!("gcd-binary-slip-forgot"))
                    .slip([from * 2 * twos], say!("gcd-binary-slip-times", times = twos))
                    .slip([0], say!("gcd-slip-zero"))
            }
        }
    }
}
