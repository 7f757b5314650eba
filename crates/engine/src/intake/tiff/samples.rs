//! A TIFF page's samples, whatever their depth and however they are laid out.

use std::io::{Read, Seek};

use subpixel_color::quantize::round_u32;
use subpixel_scenario::files::image::MAX_PIXELS;
use tiff::decoder::{Decoder, Limits};
use tiff::tags::SampleFormat;

use crate::ImageError;

pub struct Samples {
    pub bits: u8,
    pub channels: usize,
    bytes: Vec<u8>,
    row_stride: usize,
    /// From one channel's plane to the next; `None` if they are interleaved.
    plane_stride: Option<usize>,
}

impl Samples {
    pub fn read<R: Read + Seek>(mut decoder: Decoder<R>) -> Result<Self, ImageError> {
        let (colour, layout) = (decoder.colortype()?, decoder.image_buffer_layout()?);
        let (bits, channels) = (colour.bit_depth(), usize::from(colour.num_samples()));
        match (layout.sample_format, bits) {
            (SampleFormat::Uint, 1 | 2 | 4 | 8 | 16) | (SampleFormat::IEEEFP, 32) => {}
            (format, _) => {
                return Err(ImageError::variant(&format!("{bits}-bit {format:?} samples")));
            }
        }
        // The largest image at four channels of 16 bits.
        if layout.complete_len as u64 > 8 * MAX_PIXELS {
            return Err(tiff::TiffError::LimitsExceeded.into());
        }
        // A whole page may be one strip.
        let mut limits = Limits::default();
        limits.intermediate_buffer_size =
            limits.intermediate_buffer_size.max(2 * layout.complete_len);
        let mut bytes = vec![0; layout.complete_len];
        decoder.with_limits(limits).read_image_bytes(&mut bytes)?;
        let row_stride = layout.row_stride.map_or(0, usize::from);
        let plane_stride = layout.plane_stride.map(usize::from).filter(|_| layout.planes > 1);
        Ok(Self { bits, channels, bytes, row_stride, plane_stride })
    }

    /// One row, interleaved and on 0..=65,535.
    pub fn row(&self, row: usize, width: usize) -> Vec<u16> {
        let start = row * self.row_stride;
        let sample = |index: usize| match self.plane_stride {
            Some(stride) => self.at(start + index % self.channels * stride, index / self.channels),
            None => self.at(start, index),
        };
        (0..width * self.channels).map(|index| sample(index).unwrap_or(0)).collect()
    }

    #[inline]
    fn at(&self, start: usize, index: usize) -> Option<u16> {
        let bit = index * usize::from(self.bits);
        let bytes = self.bytes.get(start + bit / 8..)?;
        Some(match self.bits {
            32 => {
                let value = f64::from(f32::from_ne_bytes(*bytes.first_chunk()?));
                u16::try_from(round_u32(65_535.0 * value)).unwrap_or(u16::MAX)
            }
            16 => u16::from_ne_bytes(*bytes.first_chunk()?),
            8 => 257 * u16::from(*bytes.first()?),
            bits => {
                u16::from(bytes.first()? << (bit % 8) >> (8 - bits))
                    * (u16::MAX / ((1 << bits) - 1))
            }
        })
    }
}
