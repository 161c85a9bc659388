//! Turns solutions into bytes.

mod templates;
