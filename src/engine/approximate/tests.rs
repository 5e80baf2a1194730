use proptest::prelude::*;

use super::geodesic::Geodesic;
use super::shadows::Shadows;
use super::triangles::Triangles;
use super::*;

fn fraction(above: i32, below: i32) -> Real {
    Real::from(above) / Real::from(below)
}

fn octave(limit: u64) -> Search {
    let interval = |above, below| fraction(above, below).log() / Real::from(2).log();
    Search::new(&[interval(3, 2), interval(5, 4)], limit).unwrap()
}

fn outcome(events: impl Iterator<Item = impl Finding>) -> (Vec<u64>, Ending) {
    let events: Vec<_> = events.collect();
    let found = events.iter().filter_map(Finding::found);
    let mut denominators: Vec<u64> = found.map(|it| (&it[0]).try_into().unwrap()).collect();
    denominators.dedup();
    (denominators, events.last().unwrap().ending().unwrap())
}

fn outcomes(search: &Search) -> [(Vec<u64>, Ending); 3] {
    [
        outcome(Geodesic::new(search.clone())),
        outcome(Triangles::new(search.clone())),
        outcome(Shadows::new(search.clone())),
    ]
}

/// The corners of the lower convex hull, found by trying every denominator up to `last`.
fn hull(numbers: &[f64], last: u64) -> Vec<u64> {
    let error = |q: u64| {
        numbers.iter().map(|x| (q as f64 * x - (q as f64 * x).round()).powi(2)).sum::<f64>()
    };
    let mut corners = vec![1];
    while let Some(&from) = corners.last().filter(|&&from| from < last) {
        let slope = |to: &u64| (error(*to) - error(from)) / (to * to - from * from) as f64;
        corners.extend((from + 1..=last).min_by(|one, other| slope(one).total_cmp(&slope(other))));
    }
    corners
}

#[test]
fn each_method_divides_the_octave_in_its_own_way() {
    let [geodesic, triangles, shadows] = outcomes(&octave(10_000));
    assert_eq!(geodesic, (vec![1, 2, 3, 12, 53, 118, 612, 1783, 4296], Ending::Limit));
    assert_eq!(triangles.0[..12], [1, 2, 3, 4, 6, 7, 9, 12, 10, 19, 22, 31]);
    assert_eq!(shadows.0, [1, 3, 12, 34, 53, 118, 612, 2513, 4296]);
}

#[test]
fn the_bounds_suffice_for_the_greatest_limit() {
    for (found, ending) in outcomes(&octave(u64::MAX)) {
        assert!(ending == Ending::Limit && found.last() > Some(&10_u64.pow(16)), "{ending:?}");
    }
}

#[test]
fn a_number_that_only_seems_irrational_ends_the_search_without_a_guess() {
    let half = Real::from(2).log() / Real::from(4).log();
    let search = Search::new(&[half, fraction(1, 3)], 10_000).unwrap();
    for (found, ending) in outcomes(&search) {
        assert!(ending == Ending::Undecided && found.iter().all(|&q| q <= 6), "{found:?}");
    }
}

#[test]
fn the_geodesic_does_not_crawl_towards_a_denominator_beyond_the_limit() {
    let search =
        Search::new(&[Real::pi() / Real::from(1_000_000_000), fraction(1, 3)], 10_000).unwrap();
    assert!(Geodesic::new(search.clone()).count() < 30);
    assert_eq!(outcome(Geodesic::new(search)), (vec![1, 3], Ending::Limit));
}

proptest! {
    #![proptest_config(crate::testing::seeded(40))]

    #[test]
    fn the_geodesic_finds_the_hull(radicands in prop::collection::vec(2..90_i32, 2..=3)) {
        // Different odd degrees keep the roots free of relations.
        let degrees = radicands.iter().zip([5, 7, 11]);
        let roots: Vec<_> = degrees.clone().map(|(&n, d)| fraction(2 * n + 1, 2).pow(fraction(1, d))).collect();
        let floats: Vec<_> = degrees.map(|(&n, d)| (f64::from(n) + 0.5).powf(1.0 / f64::from(d))).collect();
        let (found, ending) = outcome(Geodesic::new(Search::new(&roots, 3000).unwrap()));
        prop_assert_eq!(ending, Ending::Limit);
        let corners = hull(&floats, 30_000);
        prop_assert_eq!(found, corners.into_iter().take_while(|&q| q <= 3000).collect::<Vec<_>>());
    }

    #[test]
    fn fractions_end_on_their_common_denominator(
        fractions in prop::collection::vec((-40..40_i32, 1..14_i32), 2..=3),
    ) {
        let common = fractions.iter().fold(1, |lcm, (p, q)| lcm.lcm(&(q / p.gcd(q))));
        let numbers: Vec<_> = fractions.iter().map(|&(p, q)| fraction(p, q)).collect();
        for (found, ending) in outcomes(&Search::new(&numbers, u64::MAX).unwrap()) {
            prop_assert_eq!((found.last(), ending), (Some(&(common as u64)), Ending::Exact));
        }
    }
}
