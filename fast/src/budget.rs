//! What slow work is allowed: it can be cancelled, may have a deadline, and reports its progress.

use std::sync::Arc;
use std::sync::atomic::Ordering::Relaxed;
use std::sync::atomic::{AtomicBool, AtomicU64};
use std::time::{Duration, Instant};

/// Slow work reports its progress here and asks whether to go on. Clones share one state.
#[derive(Clone, Debug, Default)]
pub struct Budget {
    cancelled: Arc<AtomicBool>,
    progress: Arc<Progress>,
    deadline: Option<Instant>,
}

#[derive(Debug, Default)]
struct Progress {
    done: AtomicU64,
    total: AtomicU64,
}

/// The work was stopped before it had an answer.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Cancelled;

impl Budget {
    pub fn cancel(&self) {
        self.cancelled.store(true, Relaxed);
    }

    /// The flag that [`Self::cancel`] sets, for a signal handler.
    pub fn cancel_flag(&self) -> Arc<AtomicBool> {
        Arc::clone(&self.cancelled)
    }

    pub fn check(&self) -> Result<(), Cancelled> {
        let is_late = self.deadline.is_some_and(|deadline| Instant::now() >= deadline);
        if is_late || self.cancelled.load(Relaxed) { Err(Cancelled) } else { Ok(()) }
    }

    /// A budget for one piece of the work, which ends after `time` or along with this one. Its
    /// progress is its own.
    pub fn within(&self, time: Duration) -> Self {
        let deadline =
            [self.deadline, Instant::now().checked_add(time)].into_iter().flatten().min();
        Self { cancelled: self.cancel_flag(), progress: Arc::default(), deadline }
    }

    /// Records progress in any unit, then checks for cancellation. A `total` of 0 means unknown.
    pub fn report(&self, done: u64, total: u64) -> Result<(), Cancelled> {
        self.progress.done.store(done, Relaxed);
        self.progress.total.store(total, Relaxed);
        self.check()
    }

    /// The share of the work that is done, if the total is known.
    pub fn share(&self) -> Option<f64> {
        let total = self.progress.total.load(Relaxed);
        (total > 0).then(|| (self.progress.done.load(Relaxed) as f64 / total as f64).min(1.0))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_deadline_ends_one_piece_and_cancelling_ends_them_all() {
        let whole = Budget::default();
        let [late, early] = [Duration::ZERO, Duration::MAX].map(|time| whole.within(time));
        assert_eq!([&whole, &late, &early].map(Budget::check), [Ok(()), Err(Cancelled), Ok(())]);
        assert_eq!(late.within(Duration::MAX).check(), Err(Cancelled));
        whole.cancel();
        assert_eq!(early.check(), Err(Cancelled));
    }
}
