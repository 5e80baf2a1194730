use proptest::collection::vec;
use proptest::option;
use proptest::prelude::*;

use super::*;
use crate::math::rings::Coefficient;
use crate::math::rings::samples::over_q;
use crate::testing::seeded;

fn chain(coefficients: &[i64]) -> Vec<String> {
    let mut sturm = Sturm::new(&over_q(coefficients), None, None).unwrap();
    sturm.by_ref().for_each(drop);
    sturm.members().iter().map(Scaled::to_string).collect()
}

#[test]
fn the_chain_is_unscaled() {
    assert_eq!(
        chain(&[1, -2, 3, -5]),
        ["x^3 - 2*x^2 + 3*x - 5", "3*x^2 - 4*x + 3", "-10/9*x + 13/3", "-3303/100"]
    );
    let with_gaps = chain(&[-23, 0, 0, 0, 0, -304, 0, 0, 52]);
    assert_eq!(with_gaps[5..], ["-1769218116708406867380/1350739057369"]);
    assert_eq!(chain(&[-4]), ["-4"]);
}

#[test]
fn a_repeated_root_at_an_end_counts_once() {
    let end = |at: i32| Some(BigRational::from_integer(at.into()));
    let events = Sturm::new(&over_q(&[2, -7, 4, 4]), end(0), end(2)).unwrap().skip(3);
    assert_eq!(
        events.map(|event| serde_json::to_string(&event).unwrap()).collect::<Vec<_>>(),
        [
            r#"{"event":"repeated","factor":"x - 2","reduced":["2*x^2 - 3*x - 2","6*x - 2","25/9"]}"#,
            r#"{"event":"signs","at":"0","signs":["-1","-1","1"],"changes":"1"}"#,
            r#"{"event":"signs","at":"2","signs":["0","1","1"],"changes":"0"}"#,
            r#"{"event":"count","from":"0","to":"2","changes":["1","0"],"root_at_from":false,"count":"1"}"#,
            r#"{"event":"isolate","from":"2","to":"2"}"#,
        ]
    );
}

#[test]
fn zero_and_reversed_ends_are_refused() {
    let one = BigRational::one();
    assert_eq!(Sturm::new(&over_q(&[]), None, None).err(), Some(Error::ZeroPolynomial));
    let reversed = Sturm::new(&over_q(&[1, 0]), Some(one.clone()), Some(-one));
    assert_eq!(reversed.err(), Some(Error::ReversedEnds));
}

/// So few that roots repeat, and meet the ends and the midpoints.
fn points() -> impl Strategy<Value = BigRational> {
    (-4..=4_i32, 1..=3_i32).prop_map(|(above, below)| BigRational::new(above.into(), below.into()))
}

proptest! {
    #![proptest_config(seeded(400))]

    #[test]
    fn known_roots_are_counted_and_separated(
        mut roots in vec(points(), 0..7),
        rootless in prop::sample::select(vec![vec![1], vec![-3], vec![1, 0, 1], vec![-2, 1, -1]]),
        mut from in option::of(points()),
        mut to in option::of(points()),
    ) {
        if to.is_some() && from > to {
            std::mem::swap(&mut from, &mut to);
        }
        let polynomial = roots.iter().fold(over_q(&rootless), |product, root| {
            product.product(&Polynomial::new('x', [-root, BigRational::one()]))
        });
        roots.sort();
        roots.dedup();
        roots.retain(|root| from.iter().all(|from| from <= root) && to.iter().all(|to| root <= to));

        let mut counts = Vec::new();
        let mut isolated = Vec::new();
        for event in Sturm::new(&polynomial, from, to).unwrap() {
            match event {
                Event::Count { count, .. } => counts.push(count),
                Event::Isolate { from, to } => {
                    let inside = roots.iter().filter(|&root| from <= *root && *root <= to);
                    prop_assert_eq!(inside.clone().count(), 1);
                    isolated.extend(inside.cloned());
                }
                _ => {}
            }
        }
        prop_assert_eq!(counts, [roots.len()]);
        prop_assert_eq!(isolated, roots);
    }
}
