//! How an image's pixels spread over codes, drive levels and CIL groups.

use std::rc::Rc;

use subpixel_jobs::Histograms;
use subpixel_rgbw::cil::WeightTable;

use crate::conversion::{Chunk, Conversion};
use crate::progress::Progress;

pub async fn histograms(conversion: &Conversion, progress: &Progress) -> Histograms {
    let by_level = conversion.counts(progress).await.by_level();
    let bins = by_level.len().min(256);
    let mut input = [(); 3].map(|()| vec![0; 256]);
    let mut output = [(); 4].map(|()| vec![0; bins]);
    for &(codes, count) in conversion.image.histogram().colours() {
        for (counts, code) in input.iter_mut().zip(codes.0) {
            counts[usize::from(code)] += u64::from(count);
        }
    }
    for (level, emitters) in by_level.iter().enumerate() {
        for (counts, count) in output.iter_mut().zip(emitters) {
            counts[level * bins / by_level.len()] += count;
        }
    }
    Histograms { input, output, full_scale: conversion.driver().full_scale() }
}

/// CE-RRC's table, and each slot's share of the pixels in percent; `None` for other converters.
pub async fn groups(
    conversion: &Conversion,
    progress: &Progress,
) -> Option<(Rc<WeightTable>, Vec<f64>)> {
    let table = conversion.table.clone()?;
    let (shape, colours) = (table.shape(), conversion.image.histogram());
    let mut shares = vec![0.0; shape.slots()];
    let per_pixel = 100.0 / colours.pixels() as f64;
    let add = &mut |chunk: Chunk| {
        for (&(_, count), converted) in chunk.colours.iter().zip(chunk.converted) {
            shares[shape.slot(shape.group(converted.codes))] += f64::from(count) * per_pixel;
        }
    };
    conversion.each_chunk("Counting groups", progress, add).await;
    Some((table, shares))
}
