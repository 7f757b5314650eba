//! Fuzzes [`subpixel_fuzz::readings`].
#![no_main]

libfuzzer_sys::fuzz_target!(|data: &[u8]| {
    subpixel_fuzz::readings(data);
});
