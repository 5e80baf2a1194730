//! Two halves of a job at once. Starting a thread costs as much as a middling multiplication, so
//! callers say whether their job is worth one, and nested jobs share the cores that there are.

use std::panic::resume_unwind;
use std::sync::LazyLock;
use std::sync::atomic::AtomicUsize;
use std::sync::atomic::Ordering::Relaxed;
use std::thread;

static SPARE_CORES: LazyLock<AtomicUsize> =
    LazyLock::new(|| thread::available_parallelism().map_or(0, |cores| cores.get() - 1).into());

/// The right to run one more thread, handed back on drop.
struct Core;

impl Core {
    fn claim() -> Option<Self> {
        SPARE_CORES.fetch_update(Relaxed, Relaxed, |spare| spare.checked_sub(1)).ok().map(|_| Self)
    }
}

impl Drop for Core {
    fn drop(&mut self) {
        SPARE_CORES.fetch_add(1, Relaxed);
    }
}

/// `inputs.map(work)`, on two threads if it is worth that and a core is spare.
pub fn map_both<T: Copy + Sync, U: Send>(
    worth_a_thread: bool,
    inputs: [T; 2],
    work: impl Fn(T) -> U + Sync,
) -> [U; 2] {
    let Some(_core) = worth_a_thread.then(Core::claim).flatten() else {
        return inputs.map(work);
    };
    let [first, second] = &inputs;
    thread::scope(|scope| match thread::Builder::new().spawn_scoped(scope, || work(*second)) {
        Ok(other) => [work(*first), other.join().unwrap_or_else(|panic| resume_unwind(panic))],
        Err(_) => inputs.map(&work),
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn nested_jobs_keep_their_order() {
        let table = map_both(true, [10, 20], |tens| map_both(true, [1, 2], |ones| tens + ones));
        assert_eq!(table, [[11, 12], [21, 22]]);
    }
}
