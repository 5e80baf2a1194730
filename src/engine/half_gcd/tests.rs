use std::mem;

use super::*;
use crate::engine::lehmer::tests::euclids_quotients;
use crate::math::big::samples::{hard_pairs, random, small_pairs};
use crate::math::big::{gcd_half, ten_to};

#[test]
fn the_first_call_gets_the_upper_half() {
    let first = HalfGcd::new(314_159_265_358u64.into(), 271_828_182_845u64.into()).next();
    assert_eq!(
        serde_json::to_string(&first).unwrap(),
        r#"{"event":"enter","depth":"1","pair":["314159","271828"],"digits":"6","dropped":"6","floor":"4"}"#
    );
}

#[test]
fn the_quotients_at_every_depth_are_euclids() {
    for [a, b] in (0..130).step_by(2).chain([900]).flat_map(hard_pairs).chain(small_pairs()) {
        let events: Vec<_> = HalfGcd::new(a.clone(), b.clone()).collect();
        assert_eq!(events.last(), Some(&Event::Gcd { gcd: gcd_half(&a, &b) }));
        let found = events.into_iter().filter_map(|event| match event {
            Event::Divide { quotient, .. } => Some(quotient),
            _ => None,
        });
        assert_eq!(found.collect::<Vec<_>>(), euclids_quotients(a, b));
    }
}

#[test]
fn the_events_form_a_tree_whose_calls_halve_their_digits() {
    let a = random(2000, 1);
    let b = random(1999, 2);
    let mut stack = vec![([a.clone(), b.clone()], [a.clone(), b.clone()])];
    for event in HalfGcd::new(a, b) {
        let top = stack.len() - 1;
        let (start, now) = &mut stack[top];
        match event {
            Event::Enter { depth, pair, digits, dropped, .. } => {
                assert_eq!(pair, now.each_ref().map(|n| n / ten_to(dropped as u32)));
                assert!(depth == top + 1 && digits <= digit_count(&start[0]).div_ceil(2));
                stack.push((pair.clone(), pair));
            }
            Event::Divide { depth, dividend, divisor, remainder, .. } => {
                let before = mem::replace(now, [divisor.clone(), remainder]);
                assert_eq!((depth, [dividend, divisor]), (top, before));
            }
            Event::Apply { depth, before, after, .. } => {
                assert_eq!((depth, before), (top, mem::replace(now, after)));
            }
            Event::Return { depth, pair, matrix, .. } => {
                assert_eq!((depth, &pair), (top, &*now));
                assert_eq!(Matrix(matrix).apply(start), pair);
                stack.pop();
            }
            Event::Gcd { .. } => assert_eq!(top, 0),
        }
    }
}
