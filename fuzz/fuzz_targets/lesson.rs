//! Fuzzes [`subpixel_fuzz::lesson`].
#![no_main]

libfuzzer_sys::fuzz_target!(|data: &[u8]| {
    subpixel_fuzz::lesson(data);
});
