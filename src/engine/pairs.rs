//! Several numbers, taken two at a time: each result is paired with the next number.

use std::sync::Arc;

use super::trace::Trace;

#[derive(Clone, Debug)]
pub struct Pairs<R> {
    pub current: Option<(R, R)>,
    further: Arc<[R]>,
    taken: usize,
    is_fresh: bool,
}

impl<R: Clone> Pairs<R> {
    pub fn new(a: R, b: R, further: impl IntoIterator<Item = R>) -> Self {
        Self {
            current: Some((a, b)),
            further: further.into_iter().collect(),
            taken: 0,
            is_fresh: true,
        }
    }

    pub fn go_on_with(&mut self, result: &R) {
        self.current = self.further.get(self.taken).map(|next| (result.clone(), next.clone()));
        self.taken += 1;
        self.is_fresh = true;
    }

    /// True once for each pair, for the lines that run before its loop.
    pub fn begins(&mut self) -> bool {
        std::mem::take(&mut self.is_fresh)
    }

    /// Goes on with the result, or ends the trace if that was the last pair.
    pub fn conclude<E>(&mut self, result: &R, trace: &mut Trace<E>) {
        self.go_on_with(result);
        if self.current.is_none() {
            trace.finish();
        }
    }
}
