//! A mediant lies on its edge, the weights keep the point inside, and nothing simpler lies between.

use super::picture::{Triangle, name};
use crate::engine::approximate::triangles::{Event, Triangles};
use crate::lessons::parts::denominators::picture::View;
use crate::lessons::parts::denominators::{Problem, short};
use crate::lessons::parts::matrices::vector;
use crate::lessons::prelude::*;

/// The cut that the argument is made on. In the first ones, all denominators are 1 or 2.
const CUT: usize = 3;

pub fn reason(problem: &Problem) -> Reason {
    let mut engine = Triangles::new(problem.search.clone());
    let mut next_cut = |skipped: usize| match engine.nth(skipped) {
        Some(Event::Cut { edge: [one, other], replaced, corners }) => {
            let marked = if replaced == one { other } else { one };
            (Triangle { corners, weights: engine.rough_weights(), marked }, replaced)
        }
        _ => unreachable!("four denominators take three cuts"),
    };
    let (before, _) = next_cut(CUT - 1);
    let (after, replaced) = next_cut(0);
    let kept = after.marked;
    let view = View::around(&before.points(problem));
    let whole = before.picture(problem, None, view);
    let cut = after.picture(problem, Some(&before), view);
    let [own, other] = [kept, replaced].map(name);
    let [u, v] = [kept, replaced].map(|corner| &before.corners[corner]);
    let weighed = |triangle: &Triangle| {
        let term =
            |(corner, weight): (usize, &f64)| formula!("{}·{}", short(*weight), name(corner));
        Text::join(triangle.weights.iter().enumerate().map(term), " + ")
    };
    let least: BigInt = after.corners.iter().map(|corner| &corner[0]).sum();
    let denominators = Text::join(after.corners.iter().map(|corner| &corner[0]), " + ");

    Reason::beside(48)
        .slide(narrate!("triangles-reason-inside"), whole)
        .writing(formula!("({}) ≈", Text::list(["1", "x", "y"].map(Text::symbols))))
        .writing(weighed(&before))
        .slide(narrate!("triangles-reason-mediant", own, other), cut.clone())
        .writing(formula!("{} + {} = {}", vector(u), vector(v), vector(&after.corners[replaced])))
        .slide(
            narrate!(
                "triangles-reason-weights",
                own,
                other,
                light = short(before.weights[replaced])
            ),
            cut.clone(),
        )
        .writing(weighed(&after))
        .slide(narrate!("triangles-reason-simplest", least), cut.clone())
        .writing(say!("triangles-reason-line-least", denominators, least))
        .slide(narrate!("triangles-reason-limits"), cut)
        .asking(quiz!("triangles-reason-ask"))
}
