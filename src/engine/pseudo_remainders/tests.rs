use proptest::collection::vec;
use proptest::prelude::*;

use super::*;
use crate::math::BigInt;
use crate::math::rings::samples::{coefficients, in_x_and_y, over_z};
use crate::testing::seeded;

const METHODS: [Method; 3] = [Method::Pseudo, Method::Primitive, Method::Subresultant];

fn knuth(method: Method) -> Vec<String> {
    let a = over_z(&[1, 0, 1, 0, -3, -3, 8, 2, -5]);
    let b = over_z(&[3, 0, 5, 0, -4, -9, 21]);
    let remainder = |event| match event {
        Event::PseudoDivide { reduced, .. } if !reduced.is_nought() => Some(reduced.to_string()),
        _ => None,
    };
    PseudoRemainders::<BigInt>::new(a, b, method).filter_map(remainder).collect()
}

fn gcd<C: Integral>(a: &Polynomial<C>, b: &Polynomial<C>, method: Method) -> Polynomial<C> {
    match PseudoRemainders::new(a.clone(), b.clone(), method).last() {
        Some(Event::Gcd { gcd, .. }) => gcd,
        last => panic!("ended in {last:?}"),
    }
}

#[test]
fn knuths_example_grows_by_each_method_as_published() {
    assert_eq!(knuth(Method::Pseudo)[3], "12593338795500743100931141992187500");
    assert_eq!(
        knuth(Method::Primitive),
        ["-5*x^4 + x^2 - 3", "13*x^2 + 25*x - 49", "4663*x - 6150", "1"]
    );
    assert_eq!(
        knuth(Method::Subresultant),
        ["15*x^4 - 3*x^2 + 9", "65*x^2 + 125*x - 245", "9326*x - 12300", "260708"]
    );
}

#[test]
fn the_common_content_is_kept() {
    let events = PseudoRemainders::new(over_z(&[-2, -2]), over_z(&[4, 4]), Method::default());
    assert_eq!(
        events.map(|event| serde_json::to_string(&event).unwrap()).collect::<Vec<_>>(),
        [
            r#"{"event":"split","contents":["2","4"],"primitive_parts":["-x - 1","x + 1"],"common_content":"2","pair":["-2*x - 2","4*x + 4"]}"#,
            r#"{"event":"pseudo_divide","dividend":"-2*x - 2","divisor":"4*x + 4","multiplier":"4","exponent":"1","quotient":"-2","remainder":"0","divided_out":"1","reduced":"0","digits":"1"}"#,
            r#"{"event":"gcd","last":"4*x + 4","primitive_part":"x + 1","common_content":"2","gcd":"2*x + 2"}"#,
        ]
    );
}

#[test]
fn plain_pseudo_remainders_stop_when_they_are_too_long() {
    let a = Polynomial::new('x', [1.into(), 0.into(), 1.into()]);
    let b = Polynomial::new('x', [1.into(), big::ten_to(10_001)]);
    let last = PseudoRemainders::new(a, b, Method::Pseudo).last();
    assert_eq!(last, Some(Event::TooLong { digits: 20_003 }));
}

proptest! {
    #![proptest_config(seeded(60))]

    #[test]
    fn every_method_agrees_with_the_fast_route(
        factors in [coefficients(7), coefficients(7), coefficients(4)],
    ) {
        let [a, b, planted] = factors.map(|each| over_z(&each));
        let a = a.product(&planted);
        let b = b.product(&planted);
        for method in METHODS {
            prop_assert_eq!(gcd(&a, &b, method), a.common_divisor(&b));
        }
    }

    #[test]
    fn in_two_variables_the_gcd_divides_both_and_holds_a_planted_factor(
        factors in proptest::array::uniform3(vec(coefficients(3), 1..4)),
    ) {
        let [a, b, planted] = factors.map(|each| in_x_and_y(&each));
        let a = a.product(&planted);
        let b = b.product(&planted);
        let [common, by_contents, by_subresultants] = METHODS.map(|method| gcd(&a, &b, method));
        prop_assert_eq!([&by_contents, &by_subresultants], [&common; 2]);
        prop_assert!(!common.leading().leads_negative());
        for (multiple, divisor) in [(&a, &common), (&b, &common), (&common, &planted)] {
            prop_assert!(multiple.is_nought() || multiple.exact_quotient(divisor).is_some());
        }
    }
}
