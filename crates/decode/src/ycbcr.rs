//! JPEG's YCbCr to RGB. In WebAssembly, the decoder's own loop for this takes as long as all the rest of its work.

use std::array::from_fn;

/// Added to each sum, so that it is never negative.
const OFFSET: i32 = 256;

/// In place, by ITU-T T.871 with 16 binary places, as the decoder and libjpeg round it.
pub fn to_rgb(pixels: &mut [[u8; 3]]) {
    let table = |weight: i32, start: i32| -> [i32; 256] {
        from_fn(|code| start + weight * (i32::from(code.to_le_bytes()[0]) - 128))
    };
    let start = (OFFSET << 16) + (1 << 15);
    let [red_of_cr, blue_of_cb] = [91_881, 116_130].map(|it| table(it, start).map(|it| it >> 16));
    let (green_of_cb, green_of_cr) = (table(-22_554, start), table(-46_802, 0));
    let clipped: [u8; 1024] =
        from_fn(|sum| u8::try_from(sum.saturating_sub(OFFSET as usize)).unwrap_or(255));
    for pixel in pixels {
        let (y, cb, cr) = (i32::from(pixel[0]), usize::from(pixel[1]), usize::from(pixel[2]));
        let code = |offset: i32| clipped[(y + offset).cast_unsigned() as usize % clipped.len()];
        let green = (green_of_cb[cb] + green_of_cr[cr]) >> 16;
        *pixel = [code(red_of_cr[cr]), code(green), code(blue_of_cb[cb])];
    }
}

#[cfg(test)]
mod tests {
    use zune_jpeg::JpegDecoder;
    use zune_jpeg::zune_core::bytestream::ZCursor;
    use zune_jpeg::zune_core::colorspace::ColorSpace;
    use zune_jpeg::zune_core::options::DecoderOptions;

    #[test]
    fn it_gives_what_the_decoder_itself_gives() {
        let mut rng = fastrand::Rng::with_seed(1);
        let noise: Vec<u8> = (0..3 * 500 * 500).map(|_| rng.u8(..)).collect();
        for quality in [70, 100] {
            let mut file = Vec::new();
            let encoder = jpeg_encoder::Encoder::new(&mut file, quality);
            encoder.encode(&noise, 500, 500, jpeg_encoder::ColorType::Ycbcr).unwrap();
            let [mut own, theirs] = [ColorSpace::YCbCr, ColorSpace::RGB].map(|space| {
                let options = DecoderOptions::default().jpeg_set_out_colorspace(space);
                JpegDecoder::new_with_options(ZCursor::new(&file), options).decode().unwrap()
            });
            super::to_rgb(own.as_chunks_mut().0);
            assert!(own == theirs, "at quality {quality}");
        }
    }
}
