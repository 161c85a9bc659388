//! Work on several cores. No result depends on how many there are.

use std::sync::OnceLock;

use rayon::prelude::*;
use rayon::{ThreadPool, ThreadPoolBuilder};

/// Each thread takes address space, which may be capped.
const MOST_THREADS: usize = 8;
const STACK_BYTES: usize = 32 << 20;

/// It starts when it is first needed. `None` on one core, and where there are no threads.
fn pool() -> Option<&'static ThreadPool> {
    static POOL: OnceLock<Option<ThreadPool>> = OnceLock::new();
    let start = || {
        let asked = std::env::var("RAYON_NUM_THREADS").ok();
        let asked = asked
            .and_then(|text| text.parse().ok())
            .filter(|&count| count > 0);
        let cores = || {
            Some(
                std::thread::available_parallelism()
                    .ok()?
                    .get()
                    .min(MOST_THREADS),
            )
        };
        let threads = asked.or_else(cores).filter(|&threads| threads > 1)?;
        let builder = ThreadPoolBuilder::new().num_threads(threads);
        builder.stack_size(STACK_BYTES).build().ok()
    };
    POOL.get_or_init(start).as_ref()
}

pub fn count() -> usize {
    pool().map_or(1, ThreadPool::current_num_threads)
}

/// Runs on one of the threads, from which the others are quicker to reach.
pub fn among<R: Send>(work: impl FnOnce() -> R + Send) -> R {
    match pool() {
        Some(pool) => pool.install(work),
        None => work(),
    }
}

/// The results in order. Unless the work `is_long`, it is done sooner than a thread wakes up. A
/// collection of `Result`s may hold any of their errors.
pub fn map<T: Send, R: Send, C: FromIterator<R> + FromParallelIterator<R> + Send>(
    items: impl IntoIterator<Item = T>,
    is_long: bool,
    work: impl Fn(T) -> R + Send + Sync,
) -> C {
    let items = Vec::from_iter(items);
    match (is_long && items.len() > 1).then(pool).flatten() {
        Some(pool) => pool.install(|| items.into_par_iter().map(work).collect()),
        None => items.into_iter().map(work).collect(),
    }
}

/// The result at the first position that has one.
pub fn find_first<R: Send>(
    mut positions: std::ops::Range<usize>,
    is_long: bool,
    work: impl Fn(usize) -> Option<R> + Send + Sync,
) -> Option<R> {
    match is_long.then(pool).flatten() {
        Some(pool) => pool.install(|| positions.into_par_iter().find_map_first(work)),
        None => positions.find_map(work),
    }
}
