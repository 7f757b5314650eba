//! A TIFF page's samples, whatever their depth and however they are laid out.

use std::io::Cursor;

use exr::prelude::f16;
use subpixel_color::quantize::{round_u32, single};
use subpixel_formats::image::MAX_PIXELS;
use tiff::TiffError;
use tiff::decoder::{Decoder, Limits};
use tiff::tags::SampleFormat;

use crate::error::{ImageError, check_float_size};

pub struct Samples {
    pub bits: u8,
    pub is_float: bool,
    pub channels: usize,
    bytes: Vec<u8>,
    row_stride: usize,
    /// From one channel's plane to the next; `None` if they are interleaved.
    plane_stride: Option<usize>,
}

impl Samples {
    /// The top left `size` of the first page. Each strip or tile is decoded whole and on its own.
    pub fn read(file: &[u8], size: [u32; 2]) -> Result<Self, ImageError> {
        let mut limits = Limits::default();
        limits.intermediate_buffer_size = file.len();
        let mut decoder = Decoder::new(Cursor::new(file))?.with_limits(limits);
        let (colour, layout) = (decoder.colortype()?, decoder.image_buffer_layout()?);
        let (bits, channels) = (colour.bit_depth(), usize::from(colour.num_samples()));
        match (layout.sample_format, bits) {
            (SampleFormat::Uint, 1 | 2 | 4 | 8 | 16) | (SampleFormat::IEEEFP, 16 | 32 | 64) => {}
            (format, _) => {
                return Err(ImageError::variant(&format!("{bits}-bit {format:?} samples")));
            }
        }
        let is_float = layout.sample_format == SampleFormat::IEEEFP;
        if is_float {
            check_float_size(size)?;
        }
        // The largest image at four channels of 16 bits, and some overhang.
        if layout.complete_len as u64 > 9 * MAX_PIXELS {
            return Err(TiffError::LimitsExceeded.into());
        }
        let [width, height] = size.map(|side| side as usize);
        let [chunk_width, chunk_height] =
            <[u32; 2]>::from(decoder.chunk_dimensions()).map(|side| side.max(1) as usize);
        let pixel_bits = usize::from(bits) * if layout.planes > 1 { 1 } else { channels };
        let row_stride = (width * pixel_bits).div_ceil(8);
        let mut bytes = vec![0; layout.planes * height * row_stride];
        let (mut index, mut chunk) = (0, Vec::new());
        for band in bytes
            .chunks_mut(height * row_stride)
            .flat_map(|plane| plane.chunks_mut(chunk_height.min(height) * row_stride))
        {
            for left in (0..width).step_by(chunk_width).map(|column| column * pixel_bits / 8) {
                let own = decoder.image_chunk_buffer_layout(index)?;
                // One strip may be the whole image, so it gets no copy.
                if own.len == band.len()
                    && own.row_stride.map(usize::from) == Some(row_stride)
                    && chunk_width == width
                {
                    decoder.read_chunk_bytes(index, band)?;
                    index += 1;
                    continue;
                }
                chunk.resize(own.len, 0);
                decoder.read_chunk_bytes(index, &mut chunk)?;
                for (row, part) in band
                    .chunks_mut(row_stride)
                    .zip(chunk.chunks(own.row_stride.map_or(1, usize::from)))
                {
                    let length = part.len().min(row_stride - left);
                    row[left..left + length].copy_from_slice(&part[..length]);
                }
                index += 1;
            }
        }
        let plane_stride = (layout.planes > 1).then_some(height * row_stride);
        Ok(Self { bits, is_float, channels, bytes, row_stride, plane_stride })
    }

    /// One row, interleaved and on 0..=65,535.
    pub fn row(&self, row: usize, width: usize) -> Vec<u16> {
        self.interleaved(row, width, Self::at)
    }

    /// One row of a page of floats, interleaved.
    pub fn float_row(&self, row: usize, width: usize) -> Vec<f32> {
        self.interleaved(row, width, Self::float_at)
    }

    fn interleaved<T: Default>(
        &self,
        row: usize,
        width: usize,
        at: impl Fn(&Self, usize, usize) -> Option<T>,
    ) -> Vec<T> {
        let start = row * self.row_stride;
        let sample = |index: usize| match self.plane_stride {
            Some(stride) => at(self, start + index % self.channels * stride, index / self.channels),
            None => at(self, start, index),
        };
        (0..width * self.channels).map(|index| sample(index).unwrap_or_default()).collect()
    }

    #[inline]
    fn float_at(&self, start: usize, index: usize) -> Option<f32> {
        let bytes = self.bytes.get(start + index * usize::from(self.bits / 8)..)?;
        Some(match self.bits {
            16 => f16::from_ne_bytes(*bytes.first_chunk()?).to_f32(),
            32 => f32::from_ne_bytes(*bytes.first_chunk()?),
            _ => single(f64::from_ne_bytes(*bytes.first_chunk()?)),
        })
    }

    #[inline]
    fn at(&self, start: usize, index: usize) -> Option<u16> {
        let bit = index * usize::from(self.bits);
        let bytes = self.bytes.get(start + bit / 8..)?;
        Some(match self.bits {
            _ if self.is_float => {
                let value = f64::from(self.float_at(start, index)?);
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
