use num_traits::{Signed, Zero};
use proptest::collection::vec;
use proptest::prelude::*;

use super::reduction::dot;
use super::*;
use crate::testing::seeded;

fn matrix(rows: &[impl AsRef<[i64]>]) -> Vec<Vec<BigInt>> {
    rows.iter().map(|row| row.as_ref().iter().map(|&entry| entry.into()).collect()).collect()
}

fn fraction(text: &str) -> BigRational {
    text.parse().unwrap()
}

/// Squared lengths and coefficients by the textbook's Gram–Schmidt process, on fractions.
fn gram_schmidt(basis: &[Vec<BigInt>]) -> (Vec<BigRational>, Vec<Vec<BigRational>>) {
    let inner = |a: &[BigRational], b: &[BigRational]| -> BigRational {
        a.iter().zip(b).map(|(a, b)| a * b).sum()
    };
    let mut stars = Vec::<Vec<BigRational>>::new();
    let mut mu = Vec::new();
    for row in basis {
        let mut rest: Vec<BigRational> = row.iter().cloned().map(Into::into).collect();
        let shares: Vec<_> = stars.iter().map(|s| inner(&rest, s) / inner(s, s)).collect();
        for (share, star) in shares.iter().zip(&stars) {
            rest.iter_mut().zip(star).for_each(|(entry, along)| *entry -= share * along);
        }
        stars.push(rest);
        mu.push(shares);
    }
    (stars.iter().map(|star| inner(star, star)).collect(), mu)
}

#[test]
fn the_textbook_basis_becomes_short() {
    let basis = matrix(&[[1, 1, 1], [-1, 0, 2], [3, 5, 6]]);
    let reduced = Lll::new(basis, fraction("3/4")).unwrap().finish();
    let lengths: Vec<_> = reduced.iter().map(|row| dot(row, row).to_string()).collect();
    assert_eq!(lengths, ["1", "2", "5"]);
}

#[test]
fn in_the_plane_it_divides_and_swaps_like_euclid() {
    let events = Lll::new(matrix(&[[5, 1], [12, 2]]), fraction("3/4")).unwrap();
    let lines: Vec<_> = events.take(2).map(|e| serde_json::to_string(&e).unwrap()).collect();
    assert_eq!(
        lines,
        [
            r#"{"event":"reduce","row":"1","by":"0","coefficient":"31/13","times":"2","vector":["2","0"]}"#,
            r#"{"event":"swap","row":"1","length":"26","swapped":"4"}"#,
        ]
    );
}

#[test]
fn refusals_give_their_reason() {
    let refusal = |rows: &[&[i64]], delta| Lll::new(matrix(rows), fraction(delta)).unwrap_err();
    assert_eq!(refusal(&[], "1"), Error::Empty);
    assert_eq!(refusal(&[&[1]], "1/4"), Error::Delta);
    assert_eq!(refusal(&[&[1]], "101/100"), Error::Delta);
    assert_eq!(refusal(&[&[1, 2], &[3]], "1"), Error::Ragged { vector: 1 });
    assert_eq!(refusal(&[&[1, 2], &[0, 0]], "1"), Error::Zero { vector: 1 });
    assert_eq!(refusal(&[&[1_i64][..]; 25], "1"), Error::TooManyVectors);
    assert_eq!(refusal(&[&[1; 33]], "1"), Error::TooManyCoordinates);
    assert_eq!(
        refusal(&[&[2, 4, 6], &[1, 0, 1], &[-2, 2, 0]], "1"),
        Error::Dependent { vector: 2, combination: vec![fraction("1/2"), fraction("-3")] }
    );
    let long = Lll::new(vec![vec![big::ten_to(2400)]], fraction("1"));
    assert_eq!(long.unwrap_err(), Error::TooManyDigits);
}

proptest! {
    #![proptest_config(seeded(100))]

    #[test]
    fn the_lattice_is_unchanged_and_the_result_reduced(
        rows in vec(vec(-60..60_i64, 5), 1..=5), percent in prop_oneof![26..100_i32, Just(100)],
    ) {
        let mut basis = matrix(&rows);
        let delta = BigRational::new(percent.into(), 100.into());
        let mut lll = Lll::new(basis.clone(), delta.clone()).unwrap();
        let fast = lll.clone().finish();
        // Replaying the events uses only steps that can be undone in whole numbers.
        for event in lll.by_ref() {
            match event {
                Event::Reduce { row, by, coefficient, times, vector } => {
                    basis[row] = basis[row].iter().zip(&basis[by]).map(|(a, b)| a - &times * b).collect();
                    prop_assert!(by < row && (coefficient - BigRational::from(times)).abs() <= fraction("1/2"));
                    prop_assert_eq!(&basis[row], &vector);
                }
                Event::Swap { row, length, swapped } => {
                    prop_assert!(swapped < &delta * length);
                    basis.swap(row - 1, row);
                }
                Event::Keep { length, swapped, .. } => prop_assert!(swapped >= &delta * length),
                Event::Reduced { basis: reported } => prop_assert_eq!(&reported, &basis),
            }
        }
        prop_assert_eq!(&fast, &basis);
        let (lengths, mu) = gram_schmidt(&basis);
        prop_assert_eq!(&lll.lengths(), &lengths);
        prop_assert!(!lengths.iter().any(Zero::is_zero));
        prop_assert!(mu.iter().flatten().all(|share| share.abs() <= fraction("1/2")));
        for k in 1..basis.len() {
            prop_assert!(lengths[k] >= (&delta - mu[k][k - 1].pow(2)) * &lengths[k - 1]);
        }
    }
}
