//! Fuzzes [`subpixel_fuzz::tokens`].
#![no_main]

libfuzzer_sys::fuzz_target!(|data: &[u8]| {
    subpixel_fuzz::tokens(data);
});
