//! Why a recursion is right: the base case is, each call is if the next one is, and the calls end.

use std::sync::Arc;

use num_traits::One;

use super::{Function, picture};
use crate::engine::recursion::Event;
use crate::engine::recursion::call_stack::{CallStack, Frame, RECEIVER};
use crate::i18n::Language;
use crate::lessons::prelude::*;

/// A taller stack does not fit beside its argument.
const MOST_CALLS: usize = 8;
/// In characters, for one call.
const WIDEST_CALL: usize = 22;

pub struct Proof {
    pub base: Narration,
    /// Why the last call that waits is right, given that the base case is.
    pub step: Narration,
    /// Why the calls end, by what falls from call to call.
    pub end: Narration,
    /// That size in each call, with its name.
    pub sizes: Vec<Text>,
}

pub fn reason<F: Function>(mut function: F, mut stack: CallStack<F::Loop>) -> Option<Reason> {
    while stack.value.is_none() {
        let Event::Step(event) = stack.next()? else { return None };
        function.follow(Some(&event), stack.engine());
        let height = stack.waiting.len() + 1;
        if height > MOST_CALLS || stack.running.depth != height.into() {
            return None;
        }
    }
    let frames: Vec<Arc<Frame>> = stack.waiting.iter().chain([&stack.running]).cloned().collect();
    let is_wide = |frame: &Arc<Frame>| {
        Language::English.write(&function.call(frame).text).chars().count() > WIDEST_CALL
    };
    if frames.len() < 2 || frames.iter().any(is_wide) {
        return None;
    }
    let proof = function.proof(&frames.iter().map(Arc::as_ref).collect::<Vec<_>>());
    let mut measured = picture::calls(&function, &stack);
    for (call, size) in measured.calls.iter_mut().zip(&proof.sizes) {
        call.remark = size.toned(Tone::Focus);
    }

    let returning = |reason: Reason, narration, stack: &CallStack<F::Loop>| {
        let value = function.variable(RECEIVER, stack.value.as_ref().expect("a call that returns"));
        let line = value.in_tone(Tone::Good).after(function.call(&stack.running));
        reason.slide(narration, picture::of(&function, stack)).writing(line)
    };
    let mut reason = Reason::beside(52)
        .slide(proof.end, Picture::Stack(measured))
        .writing(say!("recursion-reason-line-ends"));
    reason = returning(reason, proof.base, &stack);
    stack.next();
    reason = returning(reason, proof.step, &stack);
    if !stack.running.depth.is_one() {
        while !stack.running.depth.is_one() {
            stack.next();
        }
        reason = returning(
            reason,
            narrate!("recursion-reason-all", call = function.call(&stack.running)),
            &stack,
        );
    }
    Some(reason.asking(quiz!("recursion-reason-ask")))
}
