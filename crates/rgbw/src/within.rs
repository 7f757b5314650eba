//! How many of an image's lit pixels keep their colour.

use wide::f64x4;

/// Counts of pixels. They are whole numbers, so the order of adding changes nothing.
#[derive(Clone, Copy, Debug)]
pub(crate) struct WithinTolerance {
    tolerance: f64,
    pub lit: f64,
    pub within: f64,
}

impl WithinTolerance {
    pub(crate) fn new(tolerance: f64) -> Self {
        Self { tolerance, lit: 0.0, within: 0.0 }
    }

    /// Takes colours four at a time: their Δu′v′, and their lit pixels. A shift of NaN fails.
    #[inline]
    pub(crate) fn add(&mut self, shifts: &[[f64; 4]], lit_pixels: &[[f64; 4]]) {
        let (mut lit, mut within) = (f64x4::ZERO, f64x4::ZERO);
        for (&shifts, &pixels) in shifts.iter().zip(lit_pixels) {
            lit += f64x4::from(pixels);
            within +=
                f64x4::from(shifts).simd_le(f64x4::splat(self.tolerance)) & f64x4::from(pixels);
        }
        self.lit += lit.reduce_add();
        self.within += within.reduce_add();
    }
}
