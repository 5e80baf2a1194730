//! Work on several cores. The cost is memory for results that wait their turn, so where the order
//! matters, jobs are dealt round like cards and no thread may run far ahead of the reader.

use std::iter::{from_fn, successors};
use std::ops::RangeInclusive;
use std::panic::resume_unwind;
use std::sync::Mutex;
use std::sync::mpsc::sync_channel;
use std::thread;

/// Cuts `range` into pieces of `length` numbers, at least 1. The last may be shorter.
pub fn pieces(
    range: RangeInclusive<u64>,
    length: u64,
) -> impl Iterator<Item = RangeInclusive<u64>> + Clone + Send {
    let (first, last) = range.into_inner();
    successors(Some(first), move |start| start.checked_add(length))
        .take_while(move |&start| start <= last)
        .map(move |start| start..=start.saturating_add(length - 1).min(last))
}

/// At least one thread, and no more than can run at once.
pub fn usable(threads: usize) -> usize {
    if threads <= 1 {
        1
    } else {
        threads.min(thread::available_parallelism().map_or(1, usize::from))
    }
}

/// Hands `work(job)` to `consume` for each job in order, until `consume` fails.
pub fn in_order<Job, Done: Send, E>(
    jobs: impl Iterator<Item = Job> + Clone + Send,
    threads: usize,
    work: impl Fn(Job) -> Done + Sync,
    mut consume: impl FnMut(Done) -> Result<(), E>,
) -> Result<(), E> {
    let threads = usable(jobs.clone().take(threads.min(1024)).count());
    if threads == 1 {
        return jobs.map(work).try_for_each(consume);
    }
    thread::scope(|scope| {
        let work = &work;
        let start_worker = |index| {
            let (sender, receiver) = sync_channel(1);
            let mut hand = jobs.clone().skip(index).step_by(threads);
            let worker = move || hand.all(|job| sender.send(work(job)).is_ok());
            // If the system refuses a thread, its receiver is closed and the reader does its jobs.
            let _ = thread::Builder::new().spawn_scoped(scope, worker);
            receiver
        };
        let receivers: Vec<_> = (0..threads).map(start_worker).collect();
        jobs.zip(receivers.iter().cycle())
            .try_for_each(|(job, receiver)| consume(receiver.recv().unwrap_or_else(|_| work(job))))
    })
}

/// Does every job, or stops at a failure. Each thread takes the next job when it is free, so a slow
/// core holds up no other.
pub fn in_any_order<Job, E: Send>(
    jobs: impl Iterator<Item = Job> + Send,
    threads: usize,
    work: impl Fn(Job) -> Result<(), E> + Sync,
) -> Result<(), E> {
    let jobs = Mutex::new(jobs);
    let worker = || from_fn(|| jobs.lock().ok()?.next()).try_for_each(&work);
    thread::scope(|scope| {
        let spawn = |_| thread::Builder::new().spawn_scoped(scope, worker).ok();
        let others: Vec<_> = (1..usable(threads)).filter_map(spawn).collect();
        worker()?;
        others
            .into_iter()
            .try_for_each(|other| other.join().unwrap_or_else(|panic| resume_unwind(panic)))
    })
}
