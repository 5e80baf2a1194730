//! Congruences, vectors and real numbers.

use num_bigint::BigInt;

use super::*;

fn remainders(line: Line) -> Vec<(BigInt, BigInt)> {
    line.congruences(ENGLISH).unwrap().into_iter().map(|it| (it.target, it.modulus)).collect()
}

#[test]
fn congruences_read_in_every_usual_form() {
    let expected = [(2.into(), 3.into()), ((-1).into(), 500.into())];
    for text in [
        "2 mod 3, -1 mod 500",
        "2 mod 3 -1 mod 500",
        "\"2 mod 3 -1 mod 500\"",
        "\"2 mod 3\" \"3 -4 MOD 500\"",
        "x ≡ 2 (mod 3) x ≡ -1 (mod 5·10²)",
        "x=2mod3;x=-1mod500",
        "2 (mod 3) -1 (mod 500)",
        "(2 mod 3) (-1 mod 500)",
        "2 mod 3,1-2 mod 500",
    ] {
        assert_eq!(remainders(Line::typed(text)), expected, "{text}");
    }
    let unquoted = arguments(&["2", "mod", "3", "100", "mod", "7"]);
    assert_eq!(remainders(unquoted), [(2.into(), 3.into()), (100.into(), 7.into())]);
}

#[test]
fn a_bad_congruence_is_refused() {
    let cases = [
        ("empty", "«»"),
        ("not-congruence", "2 mod 3, «5»"),
        ("not-congruence", "«2 mod»"),
        ("not-congruence", "«3 ≡ 2» mod 5"),
        ("not-linear", "«x²» ≡ 2 mod 5"),
        ("too-small", "2 mod «0»"),
        ("too-small", "2 (mod «-3»)"),
        ("not-whole", "«1/2» mod 3"),
    ];
    assert_refused(&cases, |line| line.congruences(ENGLISH));
}

#[test]
fn vectors_read_in_every_usual_form() {
    let expected = [[1, 100, 200], [-1, 0, 2]].map(|row| row.map(num_bigint::BigInt::from));
    for text in [
        "1,100,200 -1,0,2",
        "\"1,100,200 -1,0,2\"",
        "\"1 100 200\" \"-1, 0, 2\"",
        "(1,100,200) (-1,0,2)",
        "(1;100;200)(-1;0;2)",
        "1 100 200; -1 0 2",
        "[1 100 200; -1 0 2]",
        "[[1, 10^2, 200], [-1, 0, 3 -1]]",
        "{{1,100,200},{-1,0,2}}",
    ] {
        assert_eq!(Line::typed(text).vectors(GERMAN).expect(text), expected, "{text}");
    }
    for text in ["1,100,200", "(1; 100; 200)", "\"1 100 200\""] {
        assert_eq!(Line::typed(text).vectors(ENGLISH).expect(text), expected[..1], "{text}");
    }
}

#[test]
fn a_bad_vector_is_refused() {
    let cases = [
        ("empty", "«»"),
        ("unequal-vectors", "(1,2) («3,4,5»)"),
        ("unequal-vectors", "[[1,2], [«3»]]"),
        ("missing-value", "(1,2) «()»"),
        ("not-whole", "1,«2.5» 3,4"),
    ];
    assert_refused(&cases, |line| line.vectors(ENGLISH));
}

fn real(line: &Line) -> Result<crate::math::real::Real, Error> {
    line.fixed(ENGLISH_DECIMAL).and_then(|[value]| value.real())
}

#[test]
fn real_numbers_agree_with_floating_point() {
    use std::f64::consts::{E, PI};

    use num_traits::ToPrimitive;

    for (text, expected) in [
        ("3*pi + 4*e/7", 3.0 * PI + 4.0 * E / 7.0),
        ("2π - Φ", 2.0 * PI - (1.0 + 5_f64.sqrt()) / 2.0),
        ("-1 - 2 √2", -1.0 - 8_f64.sqrt()),
        ("2^(1/3) + ∛5", 2_f64.cbrt() + 5_f64.cbrt()),
        ("4 atan(1/5) - arctan(1/239)", PI / 4.0),
        ("log(2)^3 + ln 2^3", 2_f64.ln().powi(3) + 8_f64.ln()),
        ("exp(0.5) * 3! * 1e-1", 0.6 * E.sqrt()),
    ] {
        let found = real(&Line::typed(text)).unwrap().enclose(60).unwrap().lower();
        assert!((found.to_f64().unwrap() - expected).abs() < 1e-12, "{text}");
    }
}

#[test]
fn a_typed_decimal_counts_for_its_digits() {
    let trusted = |text| real(&Line::typed(text)).unwrap().trusted_digits();
    assert_eq!(["3,14159", "1.50", "3/2", "1e-8"].map(trusted), [Some(6), Some(3), None, None]);
}

#[test]
fn a_real_number_without_a_value_is_refused() {
    let cases = [
        ("negative-root", "«sqrt(1-pi)»"),
        ("logarithm-not-positive", "«log(0)»"),
        ("division-by-zero", "«pi/0»"),
        ("near-zero", "«1/(pi-pi)»"),
        ("letter", "pi + «x»"),
        ("too-many-digits", "«9^9^9»"),
        ("too-many-digits", "«exp(exp(100))»"),
        ("too-many-digits", "pi + «0.0e-999999999»"),
        ("too-long", &format!("«{}1»", "pi+".repeat(600))),
    ];
    assert_refused(&cases, real);
}
