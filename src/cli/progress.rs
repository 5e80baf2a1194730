//! A progress bar on standard error for work that turns out to be slow, and Ctrl-C to stop it.

use std::sync::atomic::AtomicBool;
use std::sync::atomic::Ordering::SeqCst;
use std::sync::mpsc::{self, RecvTimeoutError};
use std::sync::{Arc, LazyLock};
use std::time::Duration;

use indicatif::{ProgressBar, ProgressStyle};
use signal_hook::consts::SIGINT;
use signal_hook::flag;

use crate::i18n::say;
use crate::math::Budget;
use crate::view::Look;

const QUIET_FOR: Duration = Duration::from_millis(500);
const REDRAW: Duration = Duration::from_millis(100);
const BAR_STEPS: u64 = 1000;

/// While this is set, Ctrl-C ends the program as usual. Ctrl-C itself sets it.
static INTERRUPT_ENDS: LazyLock<Arc<AtomicBool>> = LazyLock::new(|| {
    let ends = Arc::new(AtomicBool::new(true));
    flag::register_conditional_default(SIGINT, Arc::clone(&ends)).ok();
    flag::register(SIGINT, Arc::clone(&ends)).ok();
    ends
});

/// The tutor has to give the terminal back before it ends.
pub fn leave_interrupts_to_the_tutor() {
    INTERRUPT_ENDS.store(false, SeqCst);
}

/// The first Ctrl-C cancels the budget, so that the work can tidy up or give what it has.
pub fn watched<T>(budget: &Budget, look: Look, work: impl FnOnce() -> T) -> T {
    let mut outcome = None;
    watch(budget, look, Box::new(|| outcome = Some(work())));
    outcome.expect("the work is done")
}

/// Not generic, so that its threads are compiled once.
fn watch(budget: &Budget, look: Look, work: Box<dyn FnOnce() + '_>) {
    let is_outermost = INTERRUPT_ENDS.swap(false, SeqCst);
    let cancelling = flag::register(SIGINT, budget.cancel_flag());
    let (done, waiting) = mpsc::channel::<()>();
    std::thread::scope(|scope| {
        scope.spawn(move || {
            if waiting.recv_timeout(QUIET_FOR) == Err(RecvTimeoutError::Timeout) && is_outermost {
                show(budget, look, || {
                    waiting.recv_timeout(REDRAW) == Err(RecvTimeoutError::Timeout)
                });
            }
        });
        let _done = done;
        work()
    });
    INTERRUPT_ENDS.store(is_outermost, SeqCst);
    cancelling.map(signal_hook::low_level::unregister).ok();
}

/// Lets work that would leave a draft behind tidy up before SIGTERM or SIGHUP ends the program.
#[cfg(unix)]
pub fn tidying_up<T>(budget: &Budget, work: impl FnOnce() -> T) -> T {
    use std::sync::atomic::AtomicUsize;

    use signal_hook::consts::{SIGHUP, SIGTERM};

    let received = Arc::new(AtomicUsize::new(0));
    let ends_at_once = Arc::new(AtomicBool::new(false));
    for signal in [SIGHUP, SIGTERM] {
        flag::register_conditional_default(signal, Arc::clone(&ends_at_once)).ok();
        flag::register_usize(signal, Arc::clone(&received), signal as usize).ok();
        flag::register(signal, budget.cancel_flag()).ok();
    }
    let outcome = work();
    ends_at_once.store(true, SeqCst);
    if let signal @ 1.. = received.load(SeqCst) {
        signal_hook::low_level::emulate_default_handler(signal as i32).ok();
    }
    outcome
}

#[cfg(not(unix))]
pub fn tidying_up<T>(_: &Budget, work: impl FnOnce() -> T) -> T {
    work()
}

/// indicatif draws nothing when standard error is no terminal.
fn show(budget: &Budget, look: Look, still_working: impl Fn() -> bool) {
    let message = look.set(&say!("busy-in-shell"), usize::MAX).to_string();
    let bar = ProgressBar::new(BAR_STEPS).with_message(message);
    while still_working() {
        let template = if budget.share().is_some() {
            "{msg} [{wide_bar}] {percent}%"
        } else {
            "{msg} {elapsed}"
        };
        if let Ok(style) = ProgressStyle::with_template(template) {
            bar.set_style(style.progress_chars("=> "));
        }
        bar.set_position((budget.share().unwrap_or(0.0) * BAR_STEPS as f64) as u64);
    }
    bar.finish_and_clear();
}
