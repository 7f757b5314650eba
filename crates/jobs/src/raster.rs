//! Pixels for the screen.

use serde::{Deserialize, Serialize};

/// An sRGB picture with straight alpha.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Raster {
    /// Width and height.
    pub size: [u32; 2],
    /// Four bytes a pixel, row by row.
    #[serde(with = "serde_bytes")]
    pub rgba: Vec<u8>,
}

impl Raster {
    /// Transparent everywhere.
    pub fn clear(size: [u32; 2]) -> Self {
        Self { size, rgba: vec![0; 4 * size[0] as usize * size[1] as usize] }
    }

    /// One row of pixels.
    pub fn row_mut(&mut self, row: usize) -> &mut [[u8; 4]] {
        let width = self.size[0] as usize;
        &mut self.rgba.as_chunks_mut().0[row * width..][..width]
    }
}
