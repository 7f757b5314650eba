//! Fuzzes [`subpixel_fuzz::link`].
#![no_main]

libfuzzer_sys::fuzz_target!(|data: &[u8]| {
    subpixel_fuzz::link(data);
});
