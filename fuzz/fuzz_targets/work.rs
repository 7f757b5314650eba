//! Fuzzes [`subpixel_fuzz::work`].
#![no_main]

libfuzzer_sys::fuzz_target!(|data: &[u8]| {
    subpixel_fuzz::work(data);
});
