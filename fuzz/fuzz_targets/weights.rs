//! Fuzzes [`subpixel_fuzz::weights`].
#![no_main]

libfuzzer_sys::fuzz_target!(|data: &[u8]| {
    subpixel_fuzz::weights(data);
});
