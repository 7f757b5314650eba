//! The named ways from a float to an integer. Each clips to its type's range; NaN gives 0.
#![expect(
    clippy::cast_possible_truncation,
    clippy::cast_sign_loss,
    reason = "these casts saturate, which is what each function promises"
)]

/// Rounds halves up, and clips to 0..=255.
#[inline]
pub fn round_u8(value: f64) -> u8 {
    (value + 0.5) as u8
}

/// Rounds down, and clips to 0..=255.
#[inline]
pub fn floor_u8(value: f64) -> u8 {
    value as u8
}

/// Rounds halves up, and clips to the range of `u32`.
#[inline]
pub fn round_u32(value: f64) -> u32 {
    (value + 0.5) as u32
}

/// Rounds down, and clips to the range of `u32`.
#[inline]
pub fn floor_u32(value: f64) -> u32 {
    value as u32
}

/// Rounds down, and clips to the range of `usize`.
#[inline]
pub fn floor_index(value: f64) -> usize {
    value as usize
}

/// Rounds to single precision.
#[inline]
pub fn single(value: f64) -> f32 {
    value as f32
}
