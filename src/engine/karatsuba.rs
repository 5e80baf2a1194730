//! Karatsuba's multiplication: three products of halves do the work of four.

use num_integer::Integer;
use serde::Serialize;

use super::json::field;
use super::operands::Operands;
use super::trace::{Algorithm, Line, Trace, engine};
use crate::math::{BigInt, big};

const FUNCTION: Line = Line::new(0, "karatsuba-line-function");
pub(crate) const DIRECT: Line = Line::new(1, "karatsuba-line-direct");
pub(crate) const SPLIT: Line = Line::new(1, "karatsuba-line-split");
pub(crate) const CALLS: [Line; 3] = [
    Line::new(1, "karatsuba-line-high"),
    Line::new(1, "karatsuba-line-low"),
    Line::new(1, "karatsuba-line-sums"),
];
pub(crate) const MIDDLE: Line = Line::new(1, "karatsuba-line-middle");
pub(crate) const RETURN: Line = Line::new(1, "karatsuba-line-return");

/// The names of a call's three products.
pub(crate) const PRODUCTS: [&str; 3] = ["H", "L", "S"];

/// What [`Karatsuba`] reports. The first call has depth 0.
#[serde_with::apply(_ => #[serde(serialize_with = "field")])]
#[derive(Clone, Debug, PartialEq, Serialize)]
#[serde(tag = "event", rename_all = "snake_case")]
#[non_exhaustive]
pub enum Event {
    /// A call cuts both its factors in two.
    Split {
        /// How many calls are waiting.
        depth: usize,
        /// x and y.
        factors: [BigInt; 2],
        /// How many digits the lower halves have.
        places: u32,
    },
    /// A factor has one digit, so the call multiplies as at school.
    Direct {
        /// How many calls are waiting.
        depth: usize,
        /// x and y.
        factors: [BigInt; 2],
        /// x · y.
        product: BigInt,
    },
    /// A call puts its three products together.
    Combine {
        /// How many calls are waiting.
        depth: usize,
        /// Those of the upper halves, the lower halves, and the sums of the halves.
        products: Vec<BigInt>,
        /// The third less the other two.
        middle: BigInt,
        /// x · y.
        product: BigInt,
    },
    /// The answer, with its sign.
    Product {
        /// a · b.
        product: BigInt,
    },
}

/// A call that has not been left yet.
#[derive(Clone, Debug)]
pub(crate) struct Call {
    pub factors: [BigInt; 2],
    /// How many digits the lower halves have. It is 0 for a call that multiplies directly.
    pub places: u32,
    /// What its own calls have given back.
    pub products: Vec<BigInt>,
    pub result: Option<BigInt>,
}

impl Call {
    pub fn new(factors: [BigInt; 2]) -> Self {
        let [x, y] = factors.each_ref().map(big::digit_count);
        let places = if x.min(y) == 1 { 0 } else { x.max(y) as u32 / 2 };
        Self { factors, places, products: Vec::new(), result: None }
    }

    /// The factors of H, L and S.
    pub fn smaller_tasks(&self) -> [[BigInt; 2]; 3] {
        let power = big::ten_to(self.places);
        let [(x1, x0), (y1, y0)] = self.factors.each_ref().map(|factor| factor.div_rem(&power));
        let sums = [&x1 + &x0, &y1 + &y0];
        [[x1, y1], [x0, y0], sums]
    }

    fn show_variables(&self, trace: &mut Trace<Event>) {
        trace.given("x", &self.factors[0]).given("y", &self.factors[1]).forget("m").forget("M");
        for (index, name) in PRODUCTS.into_iter().enumerate() {
            match self.products.get(index) {
                Some(product) => trace.given(name, product),
                None => trace.forget(name),
            };
        }
    }
}

/// The recursion, one call or return at a time.
#[derive(Clone, Debug)]
pub struct Karatsuba {
    operands: Operands,
    calls: Vec<Call>,
    trace: Trace<Event>,
}

impl Karatsuba {
    /// Of any two whole numbers.
    pub fn new(a: &BigInt, b: &BigInt) -> Self {
        Self { operands: Operands::new(a, b), calls: Vec::new(), trace: Trace::default() }
    }

    /// From the first call to the one that the latest event was about.
    pub(crate) fn calls(&self) -> &[Call] {
        &self.calls
    }

    fn enter(&mut self, factors: [BigInt; 2], trace: &mut Trace<Event>) {
        let depth = self.calls.len();
        let mut call = Call::new(factors.clone());
        call.show_variables(trace);
        trace.line(FUNCTION);
        if trace.test(DIRECT, call.places == 0) {
            let product = &factors[0] * &factors[1];
            call.result = Some(product.clone());
            trace.set("product", &product).event(Event::Direct { depth, factors, product });
        } else {
            trace.line(SPLIT).set("m", &u64::from(call.places));
            trace.event(Event::Split { depth, factors, places: call.places });
        }
        self.calls.push(call);
    }
}

engine!(Karatsuba, Event);

impl Algorithm for Karatsuba {
    fn variables(&self) -> &'static [&'static str] {
        &["x", "y", "m", "H", "L", "S", "M"]
    }

    fn listing(&self) -> Vec<Line> {
        let mut lines = [&[FUNCTION, DIRECT, SPLIT][..], &CALLS, &[MIDDLE, RETURN]].concat();
        lines.extend(self.operands.sign_line());
        lines
    }

    fn start(&mut self, trace: &mut Trace<Event>) {
        self.enter(self.operands.sizes.clone(), trace);
    }

    fn round(&mut self, trace: &mut Trace<Event>) {
        if let Some(result) = self.calls.last().and_then(|call| call.result.clone()) {
            if self.calls.len() == 1 {
                let product = self.operands.signed(result, trace);
                trace.event(Event::Product { product });
                return trace.finish();
            }
            self.calls.pop();
            self.calls.last_mut().expect("a caller").products.push(result);
        }
        let depth = self.calls.len() - 1;
        let call = &mut self.calls[depth];
        call.show_variables(trace);
        trace.given("m", &u64::from(call.places));
        if let [high, low, sums] = &call.products[..] {
            let middle = sums - high - low;
            trace.line(MIDDLE).set("M", &middle);
            let power = big::ten_to(call.places);
            let product = (high * &power + &middle) * &power + low;
            call.result = Some(product.clone());
            trace.line(RETURN).set("product", &product);
            trace.event(Event::Combine { depth, products: call.products.clone(), middle, product });
        } else {
            let next = call.products.len();
            let factors = call.smaller_tasks()[next].clone();
            trace.line(CALLS[next]).set("u", &factors[0]).set("v", &factors[1]);
            self.enter(factors, trace);
        }
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;

    #[test]
    fn without_carries_eight_digits_take_27_products() {
        let ones = BigInt::from(11_111_111);
        let direct = Karatsuba::new(&ones, &ones).filter(|it| matches!(it, Event::Direct { .. }));
        assert_eq!(direct.count(), 27);
    }

    proptest! {
        #![proptest_config(crate::testing::seeded(200))]

        #[test]
        fn the_product_is_right_for_any_two_lengths(a: i64, b: i64, shifts in [0..64_u32, 0..64]) {
            let [a, b] = [a >> shifts[0], b >> shifts[1]].map(BigInt::from);
            prop_assert_eq!(Karatsuba::new(&a, &b).last(), Some(Event::Product { product: a * b }));
        }
    }
}
