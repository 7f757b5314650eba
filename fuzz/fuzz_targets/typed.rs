//! Fuzzes [`subpixel_fuzz::typed`].
#![no_main]

libfuzzer_sys::fuzz_target!(|data: &[u8]| {
    subpixel_fuzz::typed(data);
});
