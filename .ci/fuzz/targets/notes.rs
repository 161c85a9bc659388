//! Any bytes can be searched for blocks, as Markdown and as LaTeX.

#![no_main]

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| hilbertex::scan_notes(bytes));
