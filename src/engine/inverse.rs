//! The inverse of `a` modulo `m`: how many jumps of `a` land on 1 on a clock with `m` places.
//!
//! On a large clock the extended algorithm takes over. A row `r = s·m + k·a` of its table says
//! that `k` jumps land on `r`, and its remainders come down to 1 if any jump does.

use num_integer::Integer;
use num_traits::{One, Signed, Zero};
use serde::Serialize;

use super::bezout::{self, Bezout};
use super::json::field;
use super::trace::{Algorithm, Line, Trace, engine};
use crate::math::{BigInt, big};

const ONE_PLACE: Line = Line::new(0, "inverse-line-one-place");
const COUNT: Line = Line::new(0, "inverse-line-count");
const COUNT_A_FEW: Line = Line::new(0, "inverse-line-count-a-few");
pub(crate) const LAND: Line = Line::new(1, "inverse-line-land");
const HITS: Line = Line::new(1, "inverse-line-hits");
const REPEATS: Line = Line::new(1, "inverse-line-repeats");
const TABLE: Line = Line::new(0, "inverse-line-table");
const TEST: Line = Line::new(0, "inverse-line-test");
pub(crate) const QUOTIENT: Line = Line::new(1, "xgcd-line-quotient");
const NEXT_R: Line = Line::new(1, "xgcd-line-r");
pub(crate) const NEXT_K: Line = Line::new(1, "inverse-line-k");
pub(crate) const RETURN: Line = Line::new(0, "inverse-line-return");
const FAIL: Line = Line::new(0, "inverse-line-fail");

/// The largest clock that is searched jump by jump to the end.
pub const SMALL_CLOCK: u8 = 30;
const JUMPS_ON_A_LARGE_CLOCK: u8 = 3;

/// What [`Inverse`] reports.
#[serde_with::apply(_ => #[serde(serialize_with = "field")])]
#[derive(Clone, Debug, PartialEq, Serialize)]
#[serde(tag = "event", rename_all = "snake_case")]
#[non_exhaustive]
pub enum Event {
    /// One more jump.
    Jump {
        /// How many jumps there have been.
        count: BigInt,
        /// Where they land.
        position: BigInt,
    },
    /// The table begins: no jump at all lands on the modulus, and one jump on the stride.
    Table {
        /// `a` modulo `m`.
        stride: BigInt,
    },
    /// A new row: `count` jumps land on `remainder = dividend − quotient · divisor`.
    Divide {
        /// The landing two rows up.
        dividend: BigInt,
        /// The landing one row up.
        divisor: BigInt,
        /// How often the row above is taken from the row above that.
        quotient: BigInt,
        /// The landing of this row.
        remainder: BigInt,
        /// Negative for jumps backwards.
        count: BigInt,
    },
    /// The search is over.
    Inverse {
        /// From 0 to `m − 1`, or nothing if the gcd is not 1.
        inverse: Option<BigInt>,
        /// The gcd of `a` and `m`. The jumps land on its multiples.
        gcd: BigInt,
    },
}

/// The search for a modular inverse.
#[derive(Clone, Debug)]
pub struct Inverse {
    stride: BigInt,
    modulus: BigInt,
    jumps: u8,
    most_jumps: u8,
    /// Once the jumps are used up.
    table: Option<Box<Bezout<BigInt>>>,
    trace: Trace<Event>,
}

impl Inverse {
    /// Jumps as long as the clock is small. Gives `None` unless the modulus is positive.
    pub fn by_jumping(a: &BigInt, modulus: BigInt) -> Option<Self> {
        let most = if modulus <= SMALL_CLOCK.into() { SMALL_CLOCK } else { JUMPS_ON_A_LARGE_CLOCK };
        Self::new(a, modulus, most)
    }

    /// Starts with the table. Gives `None` unless the modulus is positive.
    pub fn by_dividing(a: &BigInt, modulus: BigInt) -> Option<Self> {
        Self::new(a, modulus, 0)
    }

    fn new(a: &BigInt, modulus: BigInt, most_jumps: u8) -> Option<Self> {
        let stride = modulus.is_positive().then(|| a.mod_floor(&modulus))?;
        Some(Self { stride, modulus, jumps: 0, most_jumps, table: None, trace: Trace::default() })
    }

    /// The length of a jump: `a` without its full turns.
    pub fn stride(&self) -> &BigInt {
        &self.stride
    }

    /// The number of places on the clock.
    pub fn modulus(&self) -> &BigInt {
        &self.modulus
    }

    /// `count` jumps have landed on 1, or on 0, from where everything repeats.
    fn finish(&self, count: &BigInt, trace: &mut Trace<Event>) {
        let gcd = big::gcd(&self.stride, &self.modulus);
        let inverse = gcd.is_one().then(|| count.mod_floor(&self.modulus));
        trace.event(Event::Inverse { inverse, gcd });
        trace.finish();
    }

    fn jump(&mut self, trace: &mut Trace<Event>) {
        self.jumps += 1;
        let count = BigInt::from(self.jumps);
        trace.line(self.counting_line()).set("k", &count);
        let product = &count * &self.stride;
        let position = &product % &self.modulus;
        trace.line(LAND).set("r", &position).set("product", &product);
        trace.event(Event::Jump { count: count.clone(), position: position.clone() });
        if trace.test(HITS, position.is_one()) || trace.test(REPEATS, position.is_zero()) {
            self.finish(&count, trace);
        }
    }

    fn counting_line(&self) -> Line {
        if self.most_jumps == SMALL_CLOCK { COUNT } else { COUNT_A_FEW }
    }

    fn begin_table(&mut self, trace: &mut Trace<Event>) {
        self.table = Some(Bezout::new(self.modulus.clone(), self.stride.clone()).into());
        trace.forget("k").forget("r").line(TABLE);
        trace.set("r0", &self.modulus).set("r1", &self.stride);
        trace.set("k0", &0_u64).set("k1", &1_u64);
        trace.event(Event::Table { stride: self.stride.clone() });
    }

    fn next_row(&self, table: &mut Bezout<BigInt>, trace: &mut Trace<Event>) {
        let [above, below] = table.rows().map(Clone::clone);
        if !trace.test(TEST, below.value > BigInt::one()) {
            if trace.test(RETURN, below.value.is_one()) {
                trace.set("inverse", &below.t.mod_floor(&self.modulus));
            } else {
                trace.line(FAIL);
            }
            return self.finish(&below.t, trace);
        }
        let Some(bezout::Event::Divide { dividend, divisor, quotient, remainder, t, .. }) =
            table.next()
        else {
            unreachable!("the table goes on while its remainder is not zero")
        };
        trace.line(QUOTIENT).set("q", &quotient);
        trace.line(NEXT_R).set("r1", &remainder).set("r0", &divisor).set("old", &dividend);
        trace.line(NEXT_K).set("k1", &t).set("k0", &below.t).set("old", &above.t);
        trace.event(Event::Divide { dividend, divisor, quotient, remainder, count: t });
    }
}

engine!(Inverse, Event);

impl Algorithm for Inverse {
    fn variables(&self) -> &'static [&'static str] {
        match self.most_jumps {
            0 => &["q", "r0", "r1", "k0", "k1"],
            SMALL_CLOCK => &["a", "m", "k", "r"],
            _ => &["k", "r", "q", "r0", "r1", "k0", "k1"],
        }
    }

    fn listing(&self) -> Vec<Line> {
        let mut lines = Vec::from_iter(self.modulus.is_one().then_some(ONE_PLACE));
        if self.most_jumps > 0 {
            lines.extend([self.counting_line(), LAND, HITS, REPEATS]);
        }
        // A large clock on which a jump lands on 1 or 0 at once has no use for the table.
        if self.clone().any(|event| matches!(event, Event::Table { .. })) {
            lines.extend([TABLE, TEST, QUOTIENT, NEXT_R, NEXT_K, RETURN, FAIL]);
        }
        lines
    }

    fn start(&mut self, trace: &mut Trace<Event>) {
        trace.given("a", &self.stride).given("m", &self.modulus);
        if self.modulus.is_one() {
            trace.line(ONE_PLACE);
            self.finish(&BigInt::ZERO, trace);
        }
    }

    fn round(&mut self, trace: &mut Trace<Event>) {
        if let Some(mut table) = self.table.take() {
            self.next_row(&mut table, trace);
            self.table = Some(table);
        } else if self.jumps < self.most_jumps {
            self.jump(trace);
        } else {
            self.begin_table(trace);
        }
    }
}

/// The inverse alone, without the steps, if the modulus is positive and there is one.
pub fn inverse(a: &BigInt, modulus: &BigInt) -> Option<BigInt> {
    let (gcd, cofactor, _) = big::extended_gcd(a, modulus);
    let (_, inverse) = big::div_rem(&cofactor, modulus)?;
    (gcd.is_one() && modulus.is_positive()).then_some(inverse)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_landing_is_right_and_the_end_agrees_with_a_search() {
        for (a, m) in (-5..=40_i32).flat_map(|a| (1..=36).map(move |m| (a, m))) {
            let wanted = (0..m).find(|k| (k * a - 1) % m == 0).map(BigInt::from);
            assert_eq!(inverse(&a.into(), &m.into()), wanted);
            for start in [Inverse::by_jumping, Inverse::by_dividing] {
                let events: Vec<_> = start(&a.into(), m.into()).unwrap().collect();
                for event in &events {
                    if let Event::Jump { count, position }
                    | Event::Divide { count, remainder: position, .. } = event
                    {
                        assert_eq!(&(count * a).mod_floor(&m.into()), position);
                    }
                }
                let end = Event::Inverse { inverse: wanted.clone(), gcd: a.gcd(&m).into() };
                assert_eq!(events.last(), Some(&end));
            }
        }
    }
}
