//! The parts that the number has been split into so far.

use num_traits::Signed;

use super::plan::Plan;
use crate::engine::rho::Event;
use crate::lessons::parts::factors::{PRIME, REST, ask_for_factors, power};
use crate::lessons::prelude::*;
use crate::scene::picture::{Node, Tree};

/// After so many events the tree shows the latest splits only.
const TREE_EVENTS: usize = 1000;

/// After `taken` events.
pub fn of(plan: &Plan, taken: usize) -> Picture {
    let first = taken.saturating_sub(TREE_EVENTS);
    let mut tree = Tree::default();
    let root = if first == 0 { plan.factored.number.text() } else { Text::symbols("⋮") };
    // The engine keeps its parts on a stack too, so the top is always the one that an event means.
    let mut open = vec![tree.add(Node::new(None, root, REST))];
    for (place, event) in plan.events.iter().enumerate().take(taken).skip(first) {
        let (label, tone) = match event {
            Event::Split { number, .. } => (number.text(), Tone::Plain),
            Event::Prime { prime, exponent, .. } => (power(prime, *exponent), PRIME),
            Event::GiveUp { rest, .. } => (rest.text(), Tone::Bad),
            _ => continue,
        };
        let own = open.pop().filter(|&own| own > 0 || first == 0);
        tree.focus = own.unwrap_or_else(|| tree.add(Node::new(0, Text::default(), tone)));
        let node = &mut tree.nodes[tree.focus];
        *node = Node::new(node.parent, label, tone).marked(tone == PRIME);
        if let Event::Split { divisor, quotient, .. } = event {
            let parent = tree.focus;
            let is_fresh = place + 1 == taken;
            let [left, right] = [divisor, quotient]
                .map(|part| tree.add(Node::new(parent, part.text(), REST).fresh(is_fresh)));
            open.extend([right].into_iter().chain(divisor.is_positive().then_some(left)));
            tree.focus = left;
        }
    }
    if taken == 0 && plan.factored.number.bits() > 1 {
        ask_for_factors(&mut tree);
    }
    Picture::Tree(tree)
}
