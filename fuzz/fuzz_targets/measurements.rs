//! Fuzzes [`subpixel_fuzz::measurements`].
#![no_main]

libfuzzer_sys::fuzz_target!(|data: &[u8]| {
    subpixel_fuzz::measurements(data);
});
