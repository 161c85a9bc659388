//! Tunes the allocator for a short process.

/// glibc hands freed memory back at once, and to fetch it again takes up to a fifth of a run.
#[cfg(all(target_os = "linux", target_env = "gnu"))]
pub fn keep_what_is_freed() {
    use nix::libc::{M_MMAP_THRESHOLD, M_TOP_PAD, mallopt};

    for setting in [M_MMAP_THRESHOLD, M_TOP_PAD] {
        // SAFETY: it takes two numbers and holds the allocator's lock. A refusal only costs time.
        unsafe { mallopt(setting, 4 << 20) };
    }
}

#[cfg(not(all(target_os = "linux", target_env = "gnu")))]
pub fn keep_what_is_freed() {}
