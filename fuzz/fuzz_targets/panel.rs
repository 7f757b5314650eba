//! Fuzzes [`subpixel_fuzz::panel`].
#![no_main]

libfuzzer_sys::fuzz_target!(|data: &[u8]| {
    subpixel_fuzz::panel(data);
});
