//! Fuzzes [`subpixel_fuzz::visit`].
#![no_main]

libfuzzer_sys::fuzz_target!(|data: &[u8]| {
    subpixel_fuzz::visit(data);
});
