//! What the methods for long numbers share: the fast answer, and the count of passes.

use crate::lessons::parts::gcd;
use crate::lessons::parts::gcd::{MOST_NUMBERS, Problem};
use crate::lessons::prelude::*;
use crate::math::{Budget, Cancelled, big};

pub fn falling(a: BigInt, b: BigInt) -> [BigInt; 2] {
    if a < b { [b, a] } else { [a, b] }
}

/// The answer by a fast routine for two numbers.
pub fn solve(
    request: &Request,
    routine: fn(&BigInt, &BigInt, &Budget) -> Result<BigInt, Cancelled>,
) -> Result<Answer, Refusal> {
    let mut gcd = BigInt::ZERO;
    for number in request.integers(2..=MOST_NUMBERS)? {
        request.budget.check()?;
        gcd = routine(&gcd, &number, &request.budget)?;
    }
    Ok(gcd::answer(big::to_decimal(&gcd)))
}

/// Takes up another lesson's numbers, if the first two are long enough for the method to show.
pub fn adopt(numbers: &[BigInt], method: &str, least_digits: usize) -> Option<String> {
    let are_long = numbers.iter().take(2).all(|number| big::digit_count(number) >= least_digits);
    gcd::adopt(numbers).filter(|_| are_long).map(|typed| format!("{typed} --method {method}"))
}

/// How often the whole numbers were worked on, and for how many of Euclid's divisions.
#[derive(Clone, Copy, Default)]
pub struct Tally {
    pub passes: usize,
    pub divisions: usize,
}

impl Tally {
    pub fn pass(&mut self, divisions: usize) {
        self.passes += 1;
        self.divisions += divisions;
    }

    pub fn cost(self) -> Cost {
        let label = say!("lehmer-cost", passes = self.passes, divisions = self.divisions);
        Cost { amount: self.passes.into(), label }
    }

    /// The usual end of a gcd, with the saving in place of a remark on tiles.
    pub fn conclusion(self, problem: &Problem<BigInt>) -> Option<Narration> {
        let usual = problem.conclusion()?;
        let is_coprime = problem.found().is_some_and(|gcd| *gcd == 1.into());
        let saving = say!("lehmer-saving", cost = self.cost().label);
        Some(if is_coprime && self.passes < self.divisions {
            Narration { why: saving, ..usual }
        } else {
            usual
        })
    }
}

#[cfg(test)]
mod tests {
    use num_integer::Integer;
    use proptest::prelude::*;

    use crate::testing::commands::{open, result};

    const METHODS: [&str; 2] = ["lehmer", "half"];

    #[test]
    fn zeros_signs_and_lists_work() {
        let cases = [
            ("0 0", "0"),
            ("0 5", "5"),
            ("-3 9", "3"),
            ("10^30 10^30", "1e30"),
            ("10^40 1", "1"),
            ("6^20; 0; -4^20; 10^3", "8"),
        ];
        for ((input, gcd), method) in
            cases.into_iter().flat_map(|case| METHODS.map(|method| (case, method)))
        {
            let gcd = gcd.replace("e30", &"0".repeat(30));
            assert_eq!(
                result(&format!("gcd {input} --method {method}"))["gcd"],
                gcd,
                "{input} {method}"
            );
        }
    }

    proptest! {
        #![proptest_config(crate::testing::seeded(12))]

        #[test]
        fn the_passes_stand_for_exactly_euclids_divisions(a: u128, b: u128) {
            let (a, b) = (a.max(b), a.min(b));
            let cost = |method| open(&format!("gcd {a} {b} --method {method}")).end().unwrap().cost().unwrap();
            let divisions = cost("divide");
            for method in METHODS {
                let passes = cost(method);
                prop_assert!(passes.amount < divisions.amount);
                prop_assert!(passes.label.english().ends_with(&divisions.label.english()));
                let gcd = result(&format!("gcd {a} {b} --method {method}"))["gcd"].clone();
                prop_assert_eq!(gcd, a.gcd(&b).to_string());
            }
        }
    }
}
