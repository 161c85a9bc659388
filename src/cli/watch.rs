//! Waits until an input is saved.

use std::collections::{BTreeMap, BTreeSet};
use std::path::PathBuf;
use std::sync::mpsc;
use std::thread;
use std::time::Duration;

use notify::{RecursiveMode, Watcher};

use super::job::{Stamp, stamp};
use super::products::Status;
use super::{files, terminal};

/// For network drives, which send no events, and for folders that do not exist yet.
const POLL: Duration = Duration::from_millis(500);
/// An editor may save in several steps.
const SETTLE: Duration = Duration::from_millis(50);

/// Events only wake it: the stamps decide. So the files that a run wrote do not set off the next.
pub fn wait_for_change(inputs: &BTreeMap<PathBuf, Stamp>, status: Status) {
    let (sender, events) = mpsc::channel();
    // `sender` outlives a watcher that could not start, so that the wait below still sleeps.
    let mut watcher = notify::recommended_watcher(sender.clone());
    if let Ok(watcher) = &mut watcher {
        // A watch on the file itself would end when an editor replaces it.
        let folders = inputs
            .keys()
            .filter_map(|path| Some(files::resolve(path).ok()?.parent()?.to_owned()));
        for folder in folders.collect::<BTreeSet<_>>() {
            let _ = watcher.watch(&folder, RecursiveMode::NonRecursive);
        }
    }
    let outcome = if status == Status::Done {
        "done"
    } else {
        "failed"
    };
    terminal::say(&format!("{outcome}; watching for changes (Ctrl-C stops)"));

    let stamps = || inputs.keys().map(|path| stamp(path)).collect::<Vec<_>>();
    let mut seen = stamps();
    while seen.iter().eq(inputs.values()) {
        let _ = events.recv_timeout(POLL);
        seen = stamps();
    }
    loop {
        thread::sleep(SETTLE);
        let now = stamps();
        if now == seen {
            return;
        }
        seen = now;
    }
}
