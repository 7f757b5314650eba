//! Fuzzes [`subpixel_fuzz::lesson_answers`].
#![no_main]

libfuzzer_sys::fuzz_target!(|data: &[u8]| {
    subpixel_fuzz::lesson_answers(data);
});
