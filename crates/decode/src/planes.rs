//! From the Y, Cb and Cr planes of a browser's `ImageDecoder` to R, G and B signals, by ITU-T H.273, 8.3.

use image::{ImageBuffer, Rgb};
use subpixel_color::quantize::round_u32;

use crate::colour_tag::ColourTag;
use crate::enlarge::enlarged;
use crate::error::check_size;

/// A `VideoFrame`, as `copyTo` packs it.
#[derive(Debug)]
pub struct Planes {
    /// Such as `I420P10`.
    pub format: String,
    pub size: [u32; 2],
    /// The name of its matrix and whether its range is full, for a file that does not say.
    pub video: (String, bool),
    /// The same for its primaries and its transfer function.
    pub colours: [String; 2],
    pub bytes: Vec<u8>,
}

const IDENTITY: usize = 0;

/// Red's and blue's shares of luma, from Table 4.
fn weights(matrix: usize) -> Option<[f64; 2]> {
    match matrix {
        1 => Some([0.2126, 0.0722]),
        5 | 6 => Some([0.299, 0.114]),
        9 => Some([0.2627, 0.0593]),
        _ => None,
    }
}

impl Planes {
    /// The colours that the browser found in the video stream, if they are more than sRGB.
    pub(crate) fn tag_beyond_srgb(&self) -> Option<ColourTag> {
        let code = |names: &[(&str, u8)], at: usize| {
            names.iter().find(|it| it.0 == self.colours[at]).map(|it| it.1)
        };
        let primaries = code(&[("bt2020", 9), ("smpte432", 12)], 0);
        let hdr = code(&[("pq", 16), ("hlg", 18)], 1);
        let transfer = hdr.or(code(&[("bt709", 1), ("smpte170m", 6), ("linear", 8)], 1));
        primaries
            .or(hdr)
            .map(|_| ColourTag::Cicp([primaries.unwrap_or(1), transfer.unwrap_or(13), 0, 1]))
    }

    /// `video` is the file's matrix and range. `None` for a format or a matrix that is not known.
    pub(crate) fn into_rgb(
        self,
        video: Option<(usize, bool)>,
    ) -> Option<ImageBuffer<Rgb<u16>, Vec<u16>>> {
        let named = [("bt709", 1), ("bt470bg", 5), ("smpte170m", 6), ("bt2020-ncl", 9)];
        let given = named.iter().find(|it| it.0 == self.video.0).map(|it| (it.1, self.video.1));
        // Code 2 leaves it unspecified.
        let (matrix, is_full) = video.filter(|it| it.0 != 2).or(given)?;
        let [red, blue] = if matrix == IDENTITY { [0.0; 2] } else { weights(matrix)? };
        let ([y, cb, cr], bits) = self.full_planes()?;
        let (step, top) = (f64::from(1 << (bits - 8)), f64::from((1 << bits) - 1));
        let luma = |it: u16| {
            if is_full { f64::from(it) / top } else { (f64::from(it) / step - 16.0) / 219.0 }
        };
        let chroma =
            |it: u16| (f64::from(it) - 128.0 * step) / if is_full { top } else { 224.0 * step };
        let pixel = |at: usize| {
            let own = luma(y[at]);
            let rgb = if matrix == IDENTITY {
                [luma(cr[at]), own, luma(cb[at])]
            } else {
                let (r, b) = (
                    own + 2.0 * (1.0 - red) * chroma(cr[at]),
                    own + 2.0 * (1.0 - blue) * chroma(cb[at]),
                );
                [r, (own - red * r - blue * b) / (1.0 - red - blue), b]
            };
            rgb.map(|it| round_u32(65_535.0 * it.clamp(0.0, 1.0)).try_into().unwrap_or(u16::MAX))
        };
        let pixels: Vec<[u16; 3]> = (0..y.len()).map(pixel).collect();
        ImageBuffer::from_raw(self.size[0], self.size[1], pixels.into_flattened())
    }

    /// Each at the picture's size, and the bits of a sample.
    fn full_planes(&self) -> Option<([Vec<u16>; 3], u32)> {
        check_size(self.size).ok()?;
        let (sampling, bits) = match self.format.split_at_checked(4)? {
            (own, "") => (own, 8),
            (own, "P10") => (own, 10),
            (own, "P12") => (own, 12),
            _ => return None,
        };
        let whole @ [width, height] = self.size.map(|it| it as usize);
        let reduced = match sampling {
            "I420" => whole.map(|it| it.div_ceil(2)),
            "I422" => [width.div_ceil(2), height],
            "I444" => whole,
            _ => return None,
        };
        let mut rest = &self.bytes[..];
        let mut plane = |size: [usize; 2]| {
            let bytes = rest.split_off(..size[0] * size[1] * if bits > 8 { 2 } else { 1 })?;
            let samples = if bits > 8 {
                bytes.as_chunks().0.iter().map(|&it| u16::from_le_bytes(it)).collect()
            } else {
                bytes.iter().map(|&it| it.into()).collect()
            };
            Some(enlarged(samples, 1, [size, whole]))
        };
        Some(([plane(whole)?, plane(reduced)?, plane(reduced)?], bits))
    }
}
