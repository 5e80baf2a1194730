//! All the walks, made in advance: they may be slow, and the picture shows where one will end.

use std::collections::BTreeMap;

use num_traits::One;

use super::shape::Shape;
use crate::engine::replay::Replay;
use crate::engine::rho::{Event, Rho};
use crate::lessons::parts::factors::{self, Factored};
use crate::lessons::prelude::*;
use crate::math::factor::Factorization;

pub struct Plan {
    pub factored: Factored,
    pub events: Vec<Event>,
    /// By the place of the event that starts the walk. One that was stopped has none.
    pub shapes: BTreeMap<usize, Shape>,
}

impl Plan {
    pub fn make(request: &Request) -> Result<(Self, Replay<Event>), Refusal> {
        let (number, budget) = factors::read(request)?;
        let engine = Replay::of(Rho::until(number.clone(), budget));
        let events: Vec<_> = engine.events().cloned().collect();
        let mut exponents = BTreeMap::new();
        let mut shapes = BTreeMap::new();
        let mut left = BigInt::one();
        let mut is_composite = false;
        let mut walk = (0, 0);
        for (place, event) in events.iter().enumerate() {
            match event {
                Event::Walk { constant, .. } => walk = (place, *constant),
                Event::Round { round, gcd, .. } if !gcd.is_one() => {
                    shapes.extend(Shape::of(gcd, walk.1, *round).map(|shape| (walk.0, shape)));
                }
                Event::Prime { prime, exponent, .. } => {
                    *exponents.entry(prime.magnitude().clone()).or_default() += exponent;
                }
                Event::GiveUp { rest, composite } => {
                    is_composite |= *composite || !left.is_one();
                    left *= rest;
                }
                _ => {}
            }
        }
        let known = Factorization::new(exponents, left.into_parts().1, is_composite).into();
        Ok((Self { factored: Factored { number, known }, events, shapes }, engine))
    }
}
