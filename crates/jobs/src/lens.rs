//! The few pixels under the lens, sub-pixel by sub-pixel.

use serde::{Deserialize, Serialize};

/// The pixels around one place, with W off and with W on.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Lens {
    /// Columns and rows. A tiny image has fewer than [`Self::SIZE`].
    pub size: [u32; 2],
    /// Row by row: R, G, B and W, with W off and then with W on.
    pub pixels: [Vec<[Subpixel; 4]>; 2],
    /// The highest drive level.
    pub full_scale: u16,
}

/// One emitter of one pixel.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Subpixel {
    /// Its drive level.
    pub level: u16,
    /// The sRGB code of its light, as a share of its light at full drive.
    pub brightness: u8,
}

impl Lens {
    /// Columns and rows.
    pub const SIZE: [u32; 2] = [7, 9];
}
