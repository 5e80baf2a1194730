//! The latest entries of a list that may grow without end.

use std::collections::VecDeque;
use std::sync::Arc;

/// More rows than any screen shows. A step must not add more than this at once.
pub const KEPT: usize = 64;

/// Clones share the entries, so the timeline's checkpoints cost little.
#[derive(Debug)]
pub struct Recent<T: ?Sized> {
    kept: VecDeque<Arc<T>>,
    dropped: usize,
}

impl<T: ?Sized> Recent<T> {
    pub fn push(&mut self, entry: impl Into<Arc<T>>) {
        if self.kept.len() == KEPT {
            self.kept.pop_front();
            self.dropped += 1;
        }
        self.kept.push_back(entry.into());
    }

    /// How many entries were ever pushed.
    pub fn count(&self) -> usize {
        self.dropped + self.kept.len()
    }

    pub fn get(&self, index: usize) -> Option<&T> {
        self.kept.get(index.checked_sub(self.dropped)?).map(Arc::as_ref)
    }

    pub fn last(&self) -> Option<&T> {
        self.kept.back().map(Arc::as_ref)
    }

    /// The entries that are still kept, oldest first, with their indices.
    pub fn iter(&self) -> impl DoubleEndedIterator<Item = (usize, &T)> {
        (self.dropped..self.count()).zip(self.kept.iter().map(Arc::as_ref))
    }
}

impl<T: ?Sized> Default for Recent<T> {
    fn default() -> Self {
        Self { kept: VecDeque::new(), dropped: 0 }
    }
}

impl<T: ?Sized> Clone for Recent<T> {
    fn clone(&self) -> Self {
        Self { kept: self.kept.clone(), dropped: self.dropped }
    }
}
