//! What a link holds for an image of someone's own, kept until that image is opened.

use subpixel_formats::intake::Crop;

use super::view::Framing;

#[derive(Clone, Copy)]
pub struct AwaitedImage {
    /// Its file's CRC-32. A link without one takes whichever image is opened next.
    pub checksum: Option<u32>,
    pub crop: Option<Crop>,
    pub framing: Framing,
}
