//! The calls that wait, under the one that runs.

use num_traits::Zero;

use super::Function;
use crate::engine::recursion::call_stack::{CallStack, Frame, RECEIVER};
use crate::lessons::prelude::*;
use crate::scene::picture::{Call, CallState, Stack};

/// What a waiting call will put before the value that it gets, such as `[2] + `.
pub fn kept(function: &impl Function, frame: &Frame) -> Text {
    if frame.kept.is_empty() {
        return Text::default();
    }
    formula!("{} + ", function.variable(RECEIVER, &Value::List(frame.kept.clone())))
}

pub fn of<F: Function>(function: &F, stack: &CallStack<F::Loop>) -> Picture {
    Picture::Stack(calls(function, stack))
}

pub fn calls<F: Function>(function: &F, stack: &CallStack<F::Loop>) -> Stack {
    let call = |frame: &Frame, state, remark| Call {
        depth: frame.depth.text(),
        name: function.call(frame).text,
        remark,
        state,
    };
    let waiting =
        |frame: &Frame| call(frame, CallState::Waiting, formula!("→ {}?", kept(function, frame)));
    let top = match &stack.value {
        Some(value) => {
            let value = function.variable(RECEIVER, value).in_tone(Tone::Good);
            call(&stack.running, CallState::Returning, formula!("→ {}", value))
        }
        None => call(&stack.running, CallState::Running, function.local(&stack.running)),
    };
    let count = &stack.waiting.first().unwrap_or(&stack.running).depth - 1_u8;
    Stack {
        caption: say!("recursion-stack"),
        buried: if count.is_zero() { Text::default() } else { say!("recursion-buried", count) },
        calls: stack.waiting.iter().map(|frame| waiting(frame)).chain([top]).collect(),
    }
}
