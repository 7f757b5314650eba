//! An item's small picture.

use std::rc::Rc;

use subpixel_jobs::Raster;
use subpixel_scenario::{pack, unpack};

/// In pixels. It is stored again with each version of its item.
const SIDE: u32 = 48;

/// It is packed, and unpacked only when it is shown.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Picture(pub(super) Rc<str>);

impl Picture {
    /// Each pixel is the mean of four of the thumbnail.
    pub fn of(thumbnail: &Raster) -> Self {
        let [width, height] = thumbnail.size;
        let byte = |index: u32| {
            let (x, y) = (index / 4 % SIDE, index / 4 / SIDE);
            let part = |[across, down]: [u32; 2]| {
                let [x, y] =
                    [(2 * x + across) * width, (2 * y + down) * height].map(|it| it / (2 * SIDE));
                u16::from(thumbnail.rgba[(4 * (y * width + x) + index % 4) as usize])
            };
            ([[0, 0], [1, 0], [0, 1], [1, 1]].map(part).iter().sum::<u16>() / 4).to_le_bytes()[0]
        };
        Self(pack(&(0..4 * SIDE * SIDE).map(byte).collect::<Vec<_>>()).into())
    }

    /// `None` if it is damaged.
    pub fn raster(&self) -> Option<Raster> {
        let rgba = unpack(&self.0).filter(|it| it.len() == (4 * SIDE * SIDE) as usize)?;
        Some(Raster { size: [SIDE; 2], rgba })
    }
}
