//! Fuzzes [`subpixel_fuzz::colours`].
#![no_main]

libfuzzer_sys::fuzz_target!(|data: &[u8]| {
    subpixel_fuzz::colours(data);
});
