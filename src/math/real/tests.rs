use std::collections::HashSet;

use num_traits::{Signed, ToPrimitive};
use proptest::prelude::*;

use super::*;
use crate::testing::seeded;

fn n(value: i32) -> Real {
    value.into()
}

fn root(value: i32) -> Real {
    n(value).sqrt()
}

fn assert_zero(difference: Real, bits: u64) {
    let Interval { low, high, scale } = difference.enclose(bits).unwrap();
    assert!(!low.is_positive() && !high.is_negative(), "{difference:?}");
    assert!(high - low <= BigInt::from(1) << (scale - bits));
}

#[test]
fn constants_have_their_known_digits() {
    let digits = |x: Real| (x * n(10).pow(n(30))).enclose(20).unwrap().floor().unwrap().to_string();
    assert_eq!(digits(Real::pi()), "3141592653589793238462643383279");
    assert_eq!(digits(Real::e()), "2718281828459045235360287471352");
    assert_eq!(digits(n(2).log()), "693147180559945309417232121458");
}

#[test]
fn identities_hold_to_thousands_of_bits() {
    let machin = n(16) * (n(1) / n(5)).atan() - n(4) * (n(1) / n(239)).atan();
    assert_zero(machin - Real::pi(), 5000);
    assert_zero(Real::pi().log().exp() - Real::pi(), 5000);
    assert_zero(n(-9000).exp().log() + n(9000), 500);
    assert_zero(n(-2).pow(n(1) / n(3)).pow(n(3)) + n(2), 500);
    assert_zero(n(2).pow(Real::pi()).pow(n(1) / Real::pi()) - n(2), 500);
    let huge = n(10).pow(n(500));
    assert_zero(huge.clone().atan() + (n(1) / huge.clone()).atan() - Real::pi() / n(2), 3000);
    assert_zero(n(1) / (Real::pi() + n(1) / huge.clone() - Real::pi()) - huge, 10);
}

#[test]
fn faults_are_named() {
    let nothing = || Real::pi() - Real::pi();
    let billion = || n(1_000_000_000);
    for (real, error) in [
        (root(-1), Error::NegativeRoot),
        (n(-8).pow(n(1) / n(4)), Error::NegativeRoot),
        (n(-1).pow(Real::pi()), Error::NegativeRoot),
        (n(0).log(), Error::LogarithmNotPositive),
        ((n(3) - Real::pi()).log(), Error::LogarithmNotPositive),
        (n(1) / (root(8) - n(2) * root(2)), Error::DivisionByZero),
        (n(0).pow(n(-1)), Error::DivisionByZero),
        (n(1) / nothing(), Error::DivisorNearZero),
        (nothing().sqrt(), Error::ArgumentNearZero),
        (n(100).exp().exp(), Error::TooLarge),
        (Real::pi().pow(billion()), Error::TooLarge),
        (Real::pi().pow(-billion()), Error::TooLarge),
        (root(2).pow(billion()), Error::TooLarge),
        (n(9).pow(n(9).pow(n(9))), Error::TooLarge),
        ((0..10_000).fold(Real::pi(), |sum, _| sum + n(1)), Error::TooLong),
    ] {
        assert_eq!(real.enclose(64), Err(error));
    }
    assert_eq!(Real::pi().enclose(u64::MAX), Err(Error::Imprecise));
    assert_zero(nothing().pow(billion()).pow(billion()).pow(billion()), 64);
}

#[test]
fn the_deepest_expression_fits_the_stack() {
    let deepest = (1..MOST_PARTS).fold(Real::pi(), |x, _| -x);
    assert_eq!(deepest.enclose(8).unwrap().floor(), Some((-4).into()));
}

#[test]
fn surds_are_recognised() {
    for (real, text) in [
        (root(5) / n(3), "sqrt(5)/3"),
        (n(-1) - root(2), "-1 - sqrt(2)"),
        (Real::phi(), "(1 + sqrt(5))/2"),
        (root(8) + root(2), "3*sqrt(2)"),
        (root(4), "2"),
        (root(0), "0"),
        (root(2) * root(3), "sqrt(6)"),
        (n(1) / (n(1) + root(2)), "-1 + sqrt(2)"),
        ((n(2) / n(3)).sqrt(), "sqrt(6)/3"),
        (n(2).pow(Real::decimal((-5).into(), 1)), "sqrt(2)/2"),
        ((root(2) + root(3)).pow(n(2)), "5 + 2*sqrt(6)"),
        ((n(3) - root(8)).sqrt(), "-1 + sqrt(2)"),
        (n(-8).pow(n(2) / n(3)), "4"),
        (n(8).pow(n(1) / n(6)), "sqrt(2)"),
        (n(-1).pow(n(1_000_000_001)), "-1"),
        (Real::decimal(3245.into(), 3), "649/200"),
    ] {
        assert_eq!(real.exact().unwrap().to_string(), text);
    }
    for real in [root(2) + root(3), root(2).sqrt(), root(-4), Real::pi(), n(1) / n(0)] {
        assert_eq!(real.exact(), None);
    }
}

#[test]
fn a_hidden_square_factor_does_not_hide_equality() {
    let forms = [
        root(2 * 1009 * 1009),
        n(1009) * root(2),
        root(2) * root(2 * 1009 * 1009) * root(2) / n(2),
    ];
    assert_eq!(forms.iter().map(|form| form.exact().unwrap()).collect::<HashSet<_>>().len(), 1);
}

#[test]
fn complete_quotients_of_a_surd_repeat() {
    let mut rest = root(23).exact().unwrap();
    let mut seen = HashSet::new();
    let mut terms = Vec::new();
    while seen.insert(rest.clone()) {
        terms.push(rest.floor().to_i32().unwrap());
        rest = rest.minus(&rest.floor()).reciprocal().unwrap();
    }
    assert_eq!(terms, [4, 1, 3, 1, 8]);
}

#[test]
fn a_typed_decimal_vouches_for_its_own_digits() {
    let typed = || Real::decimal(314_159.into(), 5);
    assert_eq!(typed().trusted_digits(), Some(6));
    assert_eq!((typed() - n(3)).trusted_digits(), Some(5));
    assert_eq!((n(1) / Real::decimal(0.into(), 2)).trusted_digits(), Some(0));
    assert_eq!(n(2).pow(Real::decimal(5.into(), 1)).trusted_digits(), None);
    assert_eq!(Real::pi().trusted_digits(), None);
}

proptest! {
    #![proptest_config(seeded(100))]

    #[test]
    fn intervals_agree_with_floats_and_with_finer_intervals(
        above in 1..5000, below in 100..999, bits in 40..200_u64,
    ) {
        let x = n(above) / n(below);
        let float = f64::from(above) / f64::from(below);
        for (real, wanted) in [
            (x.clone().log(), float.ln()),
            ((-x.clone()).exp(), (-float).exp()),
            ((-x.clone()).atan(), -float.atan()),
            (x.clone().pow(n(-2) / n(7)), float.powf(-2.0 / 7.0)),
            (Real::pi() / (x.sqrt() - n(8)), std::f64::consts::PI / (float.sqrt() - 8.0)),
        ] {
            let coarse = real.enclose(bits).unwrap();
            let fine = real.enclose(3 * bits).unwrap();
            prop_assert!((coarse.lower().to_f64().unwrap() - wanted).abs() < 1e-11);
            prop_assert!(coarse.lower() <= fine.upper() && fine.lower() <= coarse.upper());
        }
    }

    #[test]
    fn a_surd_has_the_floor_of_its_interval(a in -99..99, b in 1..9, d in 0..99, c in 1..20) {
        for real in [(n(a) + n(b) * root(d)) / n(c), (n(a) - n(b) * root(d)) / n(c)] {
            let surd = real.exact().unwrap();
            let interval = real.enclose(64).unwrap();
            prop_assert!(interval.floor().is_none_or(|floor| floor == surd.floor()));
            prop_assert_eq!(surd.reciprocal(), (n(1) / real).exact());
        }
    }
}
