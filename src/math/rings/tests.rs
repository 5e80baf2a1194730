use proptest::collection::vec;
use proptest::prelude::*;
use proptest::test_runner::TestRunner;

use super::samples::*;
use super::*;
use crate::engine::bezout::identity;
use crate::engine::euclid::{Euclid, Event, gcd};
use crate::math::{BigInt, BigRational, Division, Euclidean};
use crate::testing::seeded;

/// The one property of every ring. A planted right factor keeps the gcd from being 1.
fn obeys_euclid<R: Euclidean>(members: impl Strategy<Value = R> + Clone) {
    let divides = |divisor: &R, multiple: &R| {
        multiple.divide(divisor).map_or(multiple.vanishes(), |exact| exact.remainder.vanishes())
    };
    let triples = (members.clone(), members.clone(), members);
    let outcome = TestRunner::new(seeded(60)).run(&triples, |(a, b, planted)| {
        match a.divide(&b) {
            Some(Division { quotient, remainder }) => {
                prop_assert_eq!(&quotient.times(&b).plus(&remainder), &a);
                prop_assert!(remainder.size() < b.size());
            }
            None => prop_assert!(b.vanishes()),
        }
        let a = a.times(&planted);
        let b = b.times(&planted);
        let common = gcd(a.clone(), b.clone());
        prop_assert!(divides(&common, &a) && divides(&common, &b));
        prop_assert_eq!(&common.standard(), &common);
        prop_assert_eq!(&gcd(b.clone(), a.clone()), &common);
        let bezout = identity(a.clone(), b.clone());
        prop_assert_eq!(&bezout.s.times(&a).plus(&bezout.t.times(&b)), &common);
        prop_assert_eq!(bezout.value, common);
        Ok(())
    });
    outcome.unwrap();
}

#[test]
fn integers_and_fractions_obey_euclid() {
    obeys_euclid(any::<i32>().prop_map(BigInt::from));
    obeys_euclid(fractions());
}

#[test]
fn polynomials_over_fields_obey_euclid() {
    obeys_euclid(vec(fractions(), 0..5).prop_map(|each| Polynomial::new('x', each)));
    obeys_euclid(vec(fractions(), 0..5).prop_map(|each| Scaled::from(&Polynomial::new('x', each))));
    for prime in [2.into(), 7.into(), (BigInt::from(1) << 89) - 1] {
        let field = PrimeField::new(prime).unwrap();
        let reduce = |all: Vec<i64>| over_z(&all).map(|each| field.residue(each.clone()));
        obeys_euclid(coefficients(6).prop_map(reduce));
    }
}

#[test]
fn lattices_obey_euclid() {
    obeys_euclid(planar::<false>());
    obeys_euclid(planar::<true>());
    obeys_euclid(quaternions());
}

/// In these lattices a point is nearest if none of its closest neighbours is nearer.
fn no_neighbour_is_nearer<R: Euclidean>(a: &R, b: &R, mut units: impl Iterator<Item = R>) -> bool {
    a.divide(b).is_none_or(|Division { remainder, .. }| {
        units.all(|unit| remainder.size() <= remainder.plus(&unit.times(b)).size())
    })
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn quotients_are_nearest_points(
        square in [planar::<false>(), planar()],
        triangular in [planar::<true>(), planar()],
        hurwitz in [quaternions(), quaternions()],
    ) {
        prop_assert!(no_neighbour_is_nearer(&square[0], &square[1], Gaussian::units()));
        prop_assert!(no_neighbour_is_nearer(&triangular[0], &triangular[1], Eisenstein::units()));
        prop_assert!(no_neighbour_is_nearer(&hurwitz[0], &hurwitz[1], Hurwitz::units()));
    }

    #[test]
    fn fractions_come_out_in_lowest_terms(a in fractions(), b in fractions()) {
        prop_assert_eq!(a.difference(&b).into_raw(), (&a - &b).into_raw());
        prop_assert_eq!(a.product(&b).into_raw(), (&a * &b).into_raw());
    }

    #[test]
    fn the_fast_routes_over_q_agree_with_plain_division(
        factors in [vec(fractions(), 0..6), vec(fractions(), 0..6), vec(fractions(), 1..3)],
    ) {
        let [a, b, planted] = factors.map(|each| Polynomial::new('x', each));
        let a = a.product(&planted);
        let b = b.product(&planted);
        let fast_a = Scaled::from(&a);
        let fast_b = Scaled::from(&b);
        for event in Euclid::new(a, b) {
            match event {
                Event::Divide { dividend, divisor, remainder, .. } => {
                    let fast = Scaled::from(&dividend).remainder(&Scaled::from(&divisor));
                    prop_assert_eq!(fast.map(|fast| fast.expanded()), Some(remainder));
                }
                Event::Gcd { gcd } => prop_assert_eq!(fast_a.gcd(&fast_b).expanded(), gcd),
            }
        }
    }

    #[test]
    fn a_scaled_polynomial_prints_as_its_expansion(
        coefficients in vec((fractions(), 0..40_usize), 0..6),
    ) {
        let long = coefficients.iter().map(|(fraction, exponent)| fraction.power(*exponent));
        let polynomial = Polynomial::new('t', long);
        prop_assert_eq!(Scaled::from(&polynomial).to_string(), polynomial.to_string());
    }

    #[test]
    fn pseudo_division_works_in_two_variables(
        a in vec(coefficients(3), 0..5),
        b in vec(coefficients(3), 0..4),
    ) {
        let a = in_x_and_y(&a);
        let b = in_x_and_y(&b);
        prop_assume!(!b.is_nought());
        let PseudoDivision { multiplier, quotient, remainder } = a.pseudo_division(&b).unwrap();
        prop_assert_eq!(a.scaled(&multiplier), quotient.product(&b).sum(&remainder));
        prop_assert!(remainder.degree() < b.degree());
    }
}

#[test]
fn display_is_the_json_notation() {
    let half = BigRational::new(1.into(), 2.into());
    assert_eq!(over_q(&[6, -2, 1]).scaled(&half).to_string(), "3*x^2 - x + 1/2");
    assert_eq!(over_z(&[]).to_string(), "0");
    assert_eq!(in_x_and_y(&[vec![-1, 0, 2], vec![3, -1]]).to_string(), "-x*y^2 + 2*x + 3*y - 1");
    assert_eq!(Gaussian::new(0, -1).to_string(), "-i");
    assert_eq!(Eisenstein::new(2, 3).to_string(), "2+3w");
    let halves = Hurwitz::from_doubled([1, 1, -3, 1].map(BigInt::from)).unwrap();
    assert_eq!(halves.to_string(), "1/2+1/2i-3/2j+1/2k");
}

#[test]
fn gcds_come_in_standard_form() {
    assert_eq!(gcd(over_q(&[1, 1, 0, 1, 1]), over_q(&[1, 0, -1])), over_q(&[1, 1]));
    assert_eq!(gcd(Gaussian::new(11, 3), Gaussian::new(1, 8)), Gaussian::new(2, 1));
    assert_eq!(gcd(Eisenstein::new(15, 12), Eisenstein::new(2, 3)), Eisenstein::new(3, 1));
    assert_eq!(gcd(Hurwitz::new([7, 0, 0, 0]), Hurwitz::new([1, 2, 3, 0])).norm(), 7.into());
}

#[test]
fn whole_quaternions_alone_do_not_shrink_the_remainder() {
    let two = Hurwitz::new([2, 0, 0, 0]);
    let [whole, halves] = Hurwitz::new([1; 4]).candidates(&two).unwrap();
    assert_eq!(whole.remainder.norm(), two.norm());
    assert!(halves.remainder.vanishes());
}

#[test]
fn long_numbers_have_a_position() {
    let scale = BigInt::from(10).pow(400);
    let (x, y) = Eisenstein::new(&scale * 3, &scale * 2).position(&scale).unwrap();
    assert_eq!((x, y), (2.0, 3_f64.sqrt()));
}

#[test]
fn a_stray_factor_of_the_values_is_not_taken_for_a_gcd() {
    // At the first base, 2¹¹, the value of x − 4 divides that of x⁵ + 4x⁴ − 4.
    assert_eq!(over_z(&[1, 4, 0, 0, 0, -4]).common_divisor(&over_z(&[1, -4])), over_z(&[1]));
}

#[test]
fn only_a_prime_makes_a_field() {
    let mersenne = |exponent: u32| (BigInt::from(1) << exponent) - 1;
    for composite in [-7, 0, 1, 6, 49, 561].map(BigInt::from) {
        assert_eq!(PrimeField::new(composite), None);
    }
    assert_eq!(PrimeField::new(mersenne(107) * mersenne(127)), None);
    let field = PrimeField::new(mersenne(127)).unwrap();
    let half = field.fraction(&BigRational::new(1.into(), 2.into())).unwrap();
    assert_eq!(half.value(), &(mersenne(126) + 1));
}
