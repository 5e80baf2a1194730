//! The rectangle of the two sums, which holds all four products of halves, and the calls.

use crate::engine::karatsuba::{Call, PRODUCTS};
use crate::lessons::parts::product::Area;
use crate::lessons::prelude::*;
use crate::scene::picture::{Node, Shade, Tree};

/// Of H, L and S.
pub const PRODUCT_TONES: [Tone; 3] = [Tone::Series(2), Tone::Series(3), Tone::Series(4)];
pub const MIDDLE: Tone = Tone::Focus;
/// Three levels of calls fit below the rectangle.
const TREE_ROWS: u16 = 5;

/// `known` of the values H, L, S and M are there, and the last of them is new.
pub fn rectangle(call: &Call, known: usize) -> Picture {
    let [[x1, y1], [x0, y0], _] = call.smaller_tasks();
    let high = &x1 * &y1;
    let low = &x0 * &y0;
    let mut area = Area::new([&[x1, x0], &[y1, y0]]);
    let shade = |needs: usize| if known == needs { Shade::Bright } else { Shade::Solid };
    for (index, product) in [high, low].into_iter().enumerate() {
        let name = Text::symbols(PRODUCTS[index]);
        match known > index {
            true => {
                let label = formula!("{} = {}", name, product);
                area.fill([index; 2], PRODUCT_TONES[index], shade(index + 1), label);
            }
            false => area.fill([index; 2], Tone::Faint, Shade::Deep, name),
        }
    }
    for mixed in [[0, 1], [1, 0]] {
        match known {
            ..=2 => area.fill(mixed, Tone::Faint, Shade::Pale, Text::default()),
            3 => area.fill(mixed, PRODUCT_TONES[2], Shade::Deep, Text::default()),
            _ => area.fill(mixed, MIDDLE, shade(4), Text::symbols("M")),
        }
    }
    area.picture()
}

/// The last of the `calls` is the one at work.
pub fn of(calls: &[Call]) -> Picture {
    let (own, callers) = calls.split_last().expect("a call");
    let picture = match callers.last() {
        _ if own.places > 0 => rectangle(own, if own.result.is_some() { 4 } else { 0 }),
        Some(caller) => rectangle(caller, caller.products.len() + 1),
        None => {
            let [x, y] = &own.factors;
            let mut area = Area::new([x, y].map(std::slice::from_ref));
            area.fill(
                [0, 0],
                Tone::Good,
                Shade::Solid,
                own.result.iter().map(BigInt::text).collect(),
            );
            return area.picture();
        }
    };
    picture.above(tree(calls), TREE_ROWS)
}

/// The calls that wait, each with its three. One that is done shows its product.
pub fn tree(calls: &[Call]) -> Picture {
    let task = |[x, y]: &[BigInt; 2]| formula!("{}·{}", x, y);
    let mut tree = Tree::default();
    tree.focus = tree.add(Node::new(None, task(&calls[0].factors), Tone::Plain));
    for (depth, call) in calls.iter().enumerate().filter(|(_, call)| call.places > 0) {
        let parent = tree.focus;
        let is_last = depth + 1 == calls.len();
        for (index, factors) in call.smaller_tasks().iter().enumerate() {
            let has_begun = !is_last && index == call.products.len();
            let label = match call.products.get(index) {
                Some(product) => product.text(),
                None if has_begun => task(factors),
                None => Text::symbols(PRODUCTS[index]),
            };
            let node = Node::new(parent, label, PRODUCT_TONES[index]);
            let place = tree.add(node.fresh(is_last && call.products.is_empty()));
            if has_begun {
                tree.focus = place;
            }
        }
    }
    tree.nodes[tree.focus].marked = true;
    Picture::Tree(tree)
}
