//! The circuit's arithmetic in software, over many pixels.

use subpixel_color::Codes;

use crate::cil::{Group, WeightTable};

/// CE-RRC on code values, with the hardware's rounding.
#[derive(Clone, Debug)]
pub struct Stream {
    pub(super) levels: u8,
    /// By three bands in their own order, so that a pixel needs no sorting.
    pub(super) colours: Vec<u8>,
    /// By band.
    pub(super) greys: [u8; 16],
}

impl Stream {
    /// With these weights.
    pub fn new(table: &WeightTable) -> Self {
        let (shape, mut greys) = (table.shape(), [0; 16]);
        for band in 0..shape.levels() {
            greys[usize::from(band)] = table.get(Group::Greys(band));
        }
        let colours = shape.combinations().map(|bands| table.get(shape.group_of_bands(bands)));
        Self { levels: shape.levels(), colours: colours.collect(), greys }
    }

    /// R, G, B and W for each pixel. In WebAssembly it takes sixteen at a time.
    ///
    /// # Panics
    /// If the two differ in length.
    pub fn convert(&self, rgb: &[[u8; 3]], rgbw: &mut [[u8; 4]]) {
        assert_eq!(rgb.len(), rgbw.len());
        #[cfg(all(target_arch = "wasm32", target_feature = "simd128"))]
        let (rgb, rgbw) = {
            let ((blocks, rest), (results, last)) = (rgb.as_chunks(), rgbw.as_chunks_mut());
            self.convert_blocks(blocks, results);
            (rest, last)
        };
        for (result, &pixel) in rgbw.iter_mut().zip(rgb) {
            *result = self.pixel(Codes(pixel));
        }
    }

    /// One pixel: the vector code's scalar twin.
    #[inline]
    pub fn pixel(&self, codes: Codes) -> [u8; 4] {
        let scaled = |code: u8, by: u8| (u16::from(code) * u16::from(by)).to_be_bytes()[0];
        let [r, g, b] = codes.0.map(|code| usize::from(scaled(code, self.levels)));
        let n = usize::from(self.levels);
        let weight =
            if codes.is_grey() { self.greys[r] } else { self.colours[(r * n + g) * n + b] };
        let white = scaled(codes.min(), weight);
        let [r, g, b] = codes.0.map(|code| code - white);
        [r, g, b, white]
    }
}
