//! Lets temporary files be removed before the process ends.

use std::process;
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::{Mutex, MutexGuard, Once, PoisonError};

/// The shell's status for a process that was interrupted.
const STATUS: i32 = 130;

static INTERRUPTED: AtomicBool = AtomicBool::new(false);
static TEMPORARY_FILES: Mutex<()> = Mutex::new(());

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
