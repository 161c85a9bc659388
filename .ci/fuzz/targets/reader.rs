//! Any bytes are a sheet, or are refused with a way out that can be printed.

#![no_main]

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    match hilbertex::Sheet::read("fuzz.yaml", bytes) {
        Ok(sheet) => drop(sheet.warnings()),
        Err(error) => assert!(error.is_refusal() && error.to_string().contains("help:")),
    }
});
