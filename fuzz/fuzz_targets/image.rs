//! Fuzzes [`subpixel_fuzz::image`].
#![no_main]

libfuzzer_sys::fuzz_target!(|data: &[u8]| {
    subpixel_fuzz::image(data);
});
