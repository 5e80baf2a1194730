//! Work that may be slow, done off the thread that reads the keys.

use std::sync::mpsc::{self, Receiver, RecvTimeoutError};
use std::time::Duration;

use crate::math::Budget;

/// Dropping a job cancels it.
pub struct Job<T> {
    outcome: Receiver<T>,
    pub budget: Budget,
}

impl<T: Send + 'static> Job<T> {
    pub fn start(work: impl FnOnce(Budget) -> T + Send + 'static) -> Self {
        let (sender, outcome) = mpsc::channel();
        let budget = Budget::default();
        let watched = budget.clone();
        std::thread::spawn(move || sender.send(work(watched)));
        Self { outcome, budget }
    }

    /// Cancels the work, and gives it a moment to take back what it has half written.
    pub fn stop(&self) {
        const TIME_TO_TIDY_UP: Duration = Duration::from_secs(2);
        self.budget.cancel();
        self.outcome.recv_timeout(TIME_TO_TIDY_UP).ok();
    }

    /// The outcome, if it comes within `patience`.
    pub fn finished(&self, patience: Duration) -> Option<T> {
        match self.outcome.recv_timeout(patience) {
            Ok(outcome) => Some(outcome),
            Err(RecvTimeoutError::Timeout) => None,
            Err(RecvTimeoutError::Disconnected) => panic!("a background job panicked"),
        }
    }
}

impl<T> Drop for Job<T> {
    fn drop(&mut self) {
        self.budget.cancel();
    }
}
