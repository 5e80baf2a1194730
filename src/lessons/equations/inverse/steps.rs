//! The search for the jumps that land on 1: one by one, or by combining earlier landings.

use num_integer::Integer;
use num_traits::{One, Signed, ToPrimitive, Zero};

use super::clock::Clock;
use crate::engine::inverse::{Event, Inverse, SMALL_CLOCK};
use crate::lessons::parts::division::sum_columns;
use crate::lessons::parts::strip::{self, Rod};
use crate::lessons::prelude::*;
use crate::scene::picture::Dot;

const STRIDE: Tone = Tone::Series(0);
const LANDING: Tone = Tone::Series(1);
const DIVIDEND: Tone = Tone::Series(2);
const DIVISOR: Tone = Tone::Series(3);

#[derive(Clone)]
pub struct Jumping {
    engine: Inverse,
    a: BigInt,
    /// Whether the table is in use, or will be from the first step.
    dividing: bool,
    event: Option<Event>,
    landings: Recent<Landing>,
}

/// `count` jumps land on `position`.
struct Landing {
    count: BigInt,
    position: BigInt,
    /// How the position was worked out.
    reason: Text,
}

fn tone(position: &BigInt) -> Tone {
    if position.is_one() { Tone::Good } else { LANDING }
}

impl Jumping {
    pub fn new(a: BigInt, engine: Inverse, dividing: bool) -> Self {
        Self { engine, a, dividing, event: None, landings: Recent::default() }
    }

    fn stride(&self) -> Text {
        self.engine.stride().toned(STRIDE)
    }

    /// The row before last and the last, from which this step's row was made.
    fn sources(&self) -> Option<[&Landing; 2]> {
        let back = |rows: usize| self.landings.get(self.landings.count().checked_sub(rows)?);
        Some([back(3)?, back(2)?])
    }

    /// `0 − 3 · 1`, the new count of a row with this quotient.
    fn count_sum(&self, quotient: &BigInt) -> Option<Text> {
        let [above, below] = self.sources()?;
        Some(formula!("{} − {} · {}", above.count, quotient, signed(&below.count)))
    }

    fn introduction(&self) -> Narration {
        let stride = self.engine.stride();
        let m = self.engine.modulus();
        let why = if *stride == self.a { "inverse-idea" } else { "inverse-idea-reduced" };
        let a = self.a.toned(STRIDE);
        Narration {
            what: say!("inverse-intro", a = a, m = m),
            why: say!(why, a = a, stride = self.stride(), m = m),
        }
    }

    fn conclusion(&self, inverse: Option<&BigInt>, gcd: &BigInt) -> Narration {
        let a = self.a.toned(STRIDE);
        let m = self.engine.modulus();
        let Some(inverse) = inverse else {
            let key = if gcd == m { "inverse-none-zero" } else { "inverse-none" };
            return narrate!(key, a = a, m = m, gcd = gcd.toned(Tone::Bad));
        };
        let count = self.landings.last().map_or(inverse, |landing| &landing.count);
        let key = if m.is_one() {
            "inverse-end-one"
        } else if count.is_negative() {
            "inverse-end-backwards"
        } else {
            "inverse-end"
        };
        let product = inverse * &self.a;
        let k = inverse.toned(Tone::Focus);
        let check =
            formula!("{} · {} = {} = {} · {} + 1", k, signed(&a), product, product.div_floor(m), m);
        narrate!(key, a = a, m = m, k = k, count = count, check = check)
    }
}

impl Fold for Jumping {
    type Event = Event;

    fn advance(&mut self) -> Option<Event> {
        let event = self.engine.next()?;
        let stride = self.engine.stride();
        let modulus = self.engine.modulus();
        let mut land =
            |count, position, reason| self.landings.push(Landing { count, position, reason });
        match event.clone() {
            Event::Jump { count, position } => {
                let turns = &count * stride / modulus;
                let product = &count * stride;
                let reason = formula!("{} − {} · {}", product, turns, modulus);
                land(count, position, if turns.is_zero() { Text::default() } else { reason });
            }
            Event::Table { stride } => {
                land(BigInt::ZERO, modulus.clone(), Text::default());
                land(BigInt::one(), stride, Text::default());
                self.dividing = true;
            }
            Event::Divide { dividend, divisor, quotient, remainder, count } => {
                land(count, remainder, formula!("{} − {} · {}", dividend, quotient, divisor));
            }
            Event::Inverse { .. } => {}
        }
        Some(self.event.insert(event).clone())
    }
}

impl Describe for Jumping {
    fn task(&self) -> Text {
        formula!("k · {} ≡ 1 (mod {})", signed(&self.a), self.engine.modulus())
    }

    fn narration(&self) -> Narration {
        let stride = self.stride();
        let m = self.engine.modulus();
        match &self.event {
            None => self.introduction(),
            Some(Event::Jump { count, position }) => {
                let key = if position.is_one() {
                    "inverse-jump-one"
                } else if position.is_zero() {
                    "inverse-jump-zero"
                } else if position < self.engine.stride() {
                    "inverse-jump-round"
                } else {
                    "inverse-jump"
                };
                let from = (position - self.engine.stride()).mod_floor(m);
                let k = count.toned(Tone::Focus);
                let to = position.toned(tone(position));
                narrate!(key, k = k, from = from, to = to, stride = stride, m = m)
            }
            Some(Event::Table { .. }) if self.landings.count() > 2 => {
                narrate!("inverse-table-instead", stride = stride, m = m)
            }
            Some(Event::Table { .. }) => narrate!("inverse-table", stride = stride, m = m),
            Some(Event::Divide { dividend, divisor, quotient, remainder, count }) => {
                let key = if remainder.is_zero() {
                    "inverse-row-zero"
                } else if count.is_negative() {
                    "inverse-row-backwards"
                } else {
                    "inverse-row"
                };
                let k = count.toned(Tone::Focus);
                let r = remainder.toned(tone(remainder));
                let sum = self.count_sum(quotient).unwrap_or_default();
                narrate!(
                    key,
                    u = dividend.toned(DIVIDEND),
                    v = divisor.toned(DIVISOR),
                    q = quotient,
                    r = r,
                    k = k,
                    sum = sum
                )
            }
            Some(Event::Inverse { inverse, gcd }) => self.conclusion(inverse.as_ref(), gcd),
        }
    }

    fn picture(&self) -> Picture {
        let stride = self.engine.stride();
        let modulus = self.engine.modulus();
        let mut clock = Clock::new(modulus);
        let last = self.landings.last();
        let mut count = last.map(|landing| &landing.count);
        match &self.event {
            Some(Event::Jump { position, .. }) => clock.sweep(&(position - stride), stride, STRIDE),
            Some(Event::Table { stride: position } | Event::Divide { remainder: position, .. }) => {
                clock.sweep(&BigInt::ZERO, position, tone(position));
            }
            Some(Event::Inverse { inverse: None, gcd }) => {
                clock.mark(&BigInt::one(), Tone::Bad, Dot::Cross);
                let corners = (modulus / gcd).to_u8().filter(|&corners| corners <= SMALL_CLOCK);
                (0..corners.unwrap_or(0))
                    .for_each(|corner| clock.mark(&(gcd * corner), LANDING, Dot::Full));
                let lines = ["inverse-only", "inverse-multiples"]
                    .map(|key| say!(key, gcd = gcd.toned(Tone::Bad)));
                return clock.picture(lines);
            }
            Some(Event::Inverse { inverse, .. }) => {
                count = inverse.as_ref();
                clock.sweep(&BigInt::ZERO, &BigInt::one(), Tone::Good);
            }
            None => {}
        }
        if let Some(Landing { position, .. }) = last {
            clock.mark(position, tone(position), Dot::Full);
        }
        clock.mark(&BigInt::one(), Tone::Good, Dot::Hollow);
        clock.mark(&BigInt::ZERO, Tone::Plain, Dot::Full);
        self.landings
            .iter()
            .rev()
            .for_each(|(_, earlier)| clock.mark(&earlier.position, Tone::Plain, Dot::Full));
        let k = count.map_or(Text::symbols("k"), BigInt::text).toned(Tone::Focus);
        let position = last.map_or(BigInt::one(), |landing| landing.position.clone());
        let landing = formula!("{} · {} ≡ {}", k, self.stride(), position.toned(tone(&position)));
        let clock = clock.picture([landing, formula!("mod {}", modulus).toned(Tone::Faint)]);
        match &self.event {
            // On a large clock the landings soon crowd at the top.
            Some(Event::Divide { dividend, divisor, quotient, remainder, .. })
                if *modulus > SMALL_CLOCK.into() =>
            {
                let u = Rod(dividend, DIVIDEND);
                let v = Rod(divisor, DIVISOR);
                let r = Rod(remainder, tone(remainder));
                clock.above(
                    strip::titled(strip::division(u, quotient, v, r), say!("inverse-close-up")),
                    3,
                )
            }
            _ => clock,
        }
    }

    fn code(&self) -> Code {
        let line = self.event.as_ref().map(|event| match event {
            Event::Table { .. } => 0,
            Event::Jump { .. } => 1,
            Event::Divide { .. } => 3,
            Event::Inverse { inverse, .. } => {
                2 + 2 * usize::from(self.dividing) + usize::from(inverse.is_none())
            }
        });
        Code::new(
            say!(if self.dividing { "inverse-code-euclid" } else { "inverse-code-jump" }),
            line,
        )
    }

    fn columns(&self) -> Vec<Column> {
        sum_columns(["k", "a", "r"]).into_iter().chain([Column::left("").aside()]).collect()
    }

    fn row_count(&self) -> usize {
        self.landings.count()
    }

    fn row(&self, index: usize) -> Option<Row> {
        let Landing { count, position, reason } = self.landings.get(index)?;
        let cells = [
            count.toned(Tone::Focus),
            self.stride(),
            position.toned(tone(position)),
            reason.toned(Tone::Faint),
        ];
        Some(Row::equation(cells, ["·", "≡"]))
    }

    fn answer(&self) -> Answer {
        match &self.event {
            Some(Event::Inverse { inverse, gcd }) => super::answer(inverse.as_ref(), gcd),
            _ => Answer::new(""),
        }
    }

    fn question(&self) -> Option<Question> {
        let stride = self.engine.stride();
        let m = self.engine.modulus();
        let line = |k: Text, r: Text| formula!("{} · {} ≡ {} (mod {})", k, self.stride(), r, m);
        match self.event.as_ref()? {
            Event::Jump { count, position } if !count.is_one() => {
                let from = (position - stride).mod_floor(m);
                let wording = ask!("inverse-ask-jump", from = from, stride = self.stride(), m = m);
                let too_far = say!("inverse-slip-turn", m = m, last = m - 1);
                let question = Question::numbers(wording, line(count.text(), blank()), [position]);
                Some(
                    question.slip([from + stride], too_far.clone()).slip([count * stride], too_far),
                )
            }
            Event::Divide { dividend, divisor, quotient, remainder, count } => {
                let [above, below] = self.sources()?;
                let sum = self.count_sum(quotient)?;
                let wording = ask!(
                    "inverse-ask-row",
                    u = dividend,
                    v = divisor,
                    q = quotient,
                    r = remainder,
                    sum = sum
                );
                let question = Question::numbers(wording, line(blank(), remainder.text()), [count])
                    .slip([&above.count + quotient * &below.count], say!("xgcd-slip-added"))
                    .slip([&above.count - &below.count], say!("xgcd-slip-once", q = quotient))
                    .slip([count.mod_floor(m)], say!("inverse-slip-reduced", m = m));
                Some(question)
            }
            Event::Inverse { inverse: Some(inverse), .. } => {
                let count = &self.landings.last()?.count;
                let wording = ask!("inverse-ask-end", count = count, m = m, last = m - 1);
                let question = Question::numbers(wording, line(blank(), 1.text()), [inverse])
                    .slip([count.abs()], say!("inverse-slip-sign", m = m))
                    .slip([count], say!("inverse-slip-range", m = m));
                count.is_negative().then_some(question)
            }
            _ => None,
        }
    }

    fn headline(&self) -> Option<Text> {
        let Some(Event::Inverse { inverse: Some(inverse), .. }) = &self.event else { return None };
        Some(formula!(
            "{} · {} ≡ {}",
            inverse.toned(Tone::Focus),
            signed(self.a.toned(STRIDE)),
            1.toned(Tone::Good)
        ))
    }

    fn cost(&self) -> Option<Cost> {
        let count = self.landings.count();
        Some(Cost { amount: count.into(), label: say!("xgcd-lines", count = count) })
    }

    fn numbers(&self) -> Vec<BigInt> {
        vec![self.a.clone(), self.engine.modulus().clone()]
    }
}
