//! Fuzzes [`subpixel_fuzz::question`].
#![no_main]

libfuzzer_sys::fuzz_target!(|data: &[u8]| {
    subpixel_fuzz::question(data);
});
