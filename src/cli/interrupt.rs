//! Lets temporary files be removed before the process ends.

use std::process;
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::{Mutex, MutexGuard, Once, PoisonError};

/// The shell's status for a process that was interrupted.
const STATUS: i32 = 130;

static INTERRUPTED: AtomicBool = AtomicBool::new(false);
static TEMPORARY_FILES: Mutex<()> = Mutex::new(());

/// Blocks the signals that the caller ignores, as `nohup` does, so that our handler never gets them.
/// Threads inherit this, so it must come before the first of them.
pub fn keep_ignoring() {
    #[cfg(unix)]
    {
        use nix::libc;
        use nix::sys::signal::{SigSet, Signal};

        // SAFETY: zeros are a valid `sigaction`, and without a new action the call only reads.
        let is_ignored = |&signal: &Signal| unsafe {
            let mut action: libc::sigaction = std::mem::zeroed();
            libc::sigaction(signal as libc::c_int, std::ptr::null(), &mut action) == 0
                && action.sa_sigaction == libc::SIG_IGN
        };
        let handled = [Signal::SIGHUP, Signal::SIGINT, Signal::SIGTERM];
        let _ = SigSet::from_iter(handled.into_iter().filter(is_ignored)).thread_block();
    }
}

/// Runs work that makes temporary files. An interrupt ends the process only once it has returned.
pub fn shielded<T>(work: impl FnOnce() -> T) -> T {
    static HANDLER: Once = Once::new();
    HANDLER.call_once(|| {
        // Without a handler the work is still done, and a file is still replaced whole or not at all.
        let _ = ctrlc::set_handler(|| {
            INTERRUPTED.store(true, Ordering::SeqCst);
            let _none_left = lock();
            process::exit(STATUS);
        });
    });
    let _held = lock();
    let result = work();
    if is_pending() {
        process::exit(STATUS);
    }
    result
}

/// Whether shielded work should give up.
pub fn is_pending() -> bool {
    INTERRUPTED.load(Ordering::SeqCst)
}

/// Returns when no shielded work is under way.
pub fn wait_for_shielded_work() {
    drop(lock());
}

fn lock() -> MutexGuard<'static, ()> {
    TEMPORARY_FILES
        .lock()
        .unwrap_or_else(PoisonError::into_inner)
}
