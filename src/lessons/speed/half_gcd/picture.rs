//! The calls of the half-gcd, running and finished, as a tree and as a stack of ever shorter pairs.

use std::sync::Arc;

use crate::lessons::parts::leading_digits::{HEAD, pair_lines};
use crate::lessons::prelude::*;
use crate::math::big::digit_count;
use crate::scene::picture::{Board, Node, Tree};

/// A finished call keeps this many levels below it, so that the tree stays small for any input.
const KEPT_LEVELS: usize = 2;

/// The whole numbers, then each running call.
#[derive(Clone)]
pub struct Calls(Vec<Running>);

#[derive(Clone)]
struct Running {
    pair: Arc<[BigInt; 2]>,
    /// The length that it began with.
    digits: usize,
    /// How many digits of its caller's pair it does not see.
    dropped: usize,
    finished: Vec<Arc<Finished>>,
}

struct Finished {
    /// The length before and after.
    digits: [usize; 2],
    below: Vec<Finished>,
}

/// What this step did to the tree.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Change {
    Entered,
    Returned,
    Other,
}

impl Finished {
    fn pruned(&self, levels: usize) -> Self {
        let below = self.below.iter().filter(|_| levels > 0).map(|call| call.pruned(levels - 1));
        Self { digits: self.digits, below: below.collect() }
    }

    fn add_to(&self, tree: &mut Tree, parent: usize, tone: Tone) {
        let [before, after] = self.digits;
        let node = tree.add(Node::new(parent, formula!("{}→{}", before, after), tone));
        self.below.iter().for_each(|call| call.add_to(tree, node, Tone::Faint));
    }
}

impl Calls {
    pub fn new(whole: [BigInt; 2]) -> Self {
        let mut calls = Self(Vec::new());
        calls.enter(whole, 0);
        calls
    }

    pub fn enter(&mut self, pair: [BigInt; 2], dropped: usize) {
        let digits = digit_count(&pair[0]);
        self.0.push(Running { pair: Arc::new(pair), digits, dropped, finished: Vec::new() });
    }

    /// Gives the running call a new pair.
    pub fn update(&mut self, pair: [BigInt; 2]) {
        if let Some(call) = self.0.last_mut() {
            call.pair = Arc::new(pair);
        }
    }

    /// Ends the running call, whose pair has come down to `digits`.
    pub fn leave(&mut self, digits: usize) {
        if let Some((call, caller)) = self.0.pop().zip(self.0.last_mut()) {
            let below = call.finished.iter().map(|call| call.pruned(KEPT_LEVELS - 1)).collect();
            caller.finished.push(Arc::new(Finished { digits: [call.digits, digits], below }));
        }
    }

    pub fn tree(&self, change: Change) -> Tree {
        let mut tree = Tree::default();
        let mut parent = None;
        for (depth, call) in self.0.iter().enumerate() {
            let is_running = depth + 1 == self.0.len();
            let label = match digit_count(&call.pair[0]) {
                now if now == call.digits => now.text(),
                now => formula!("{}→{}", call.digits, now),
            };
            let node = Node::new(parent, label, if is_running { HEAD } else { Tone::Plain });
            tree.focus =
                tree.add(node.marked(is_running).fresh(is_running && change == Change::Entered));
            let node = tree.focus;
            for (index, done) in call.finished.iter().enumerate() {
                let has_just_returned =
                    is_running && change == Change::Returned && index + 1 == call.finished.len();
                done.add_to(
                    &mut tree,
                    node,
                    if has_just_returned { Tone::Good } else { Tone::Faint },
                );
            }
            parent = Some(node);
        }
        tree
    }

    /// Each caller's pair, with the digits that it handed down set apart. `below` follows the last.
    pub fn stack(&self, below: Vec<Text>) -> Board {
        let handed_down = self.0.iter().skip(1).map(|call| Some(call.dropped)).chain([None]);
        let lines =
            self.0.iter().zip(handed_down).enumerate().flat_map(|(depth, (call, dropped))| {
                let tone = if dropped.is_some() { Tone::Plain } else { HEAD };
                let [a, b] = pair_lines(&call.pair, dropped.unwrap_or(0), tone);
                [formula!("{}  ", depth).toned(Tone::Faint) + a, Text::symbols("   ") + b]
            });
        let lines: Vec<Text> =
            lines.chain(below.into_iter().map(|line| Text::symbols("   ") + line)).collect();
        Board { focus: (lines.len().saturating_sub(1), 0), lines }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_deep_recursion_leaves_a_small_tree() {
        fn recurse(calls: &mut Calls, levels: usize) {
            calls.enter([1.into(), 1.into()], 0);
            (0..2).filter(|_| levels > 0).for_each(|_| recurse(calls, levels - 1));
            calls.leave(1);
        }
        let mut calls = Calls::new([1.into(), 1.into()]);
        recurse(&mut calls, 8);
        assert_eq!(calls.tree(Change::Other).nodes.len(), 1 + 1 + 2 + 4);
    }
}
