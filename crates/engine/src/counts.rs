//! How an image's pixels spread over codes, drive levels and CIL groups.

use std::rc::Rc;

use subpixel_jobs::Histograms;
use subpixel_rgbw::cil::WeightTable;

use crate::pace::Pace;
use crate::study::Study;

pub async fn histograms(study: &Study, pace: &Pace) -> Histograms {
    let full_scale = study.pipeline.driver().full_scale();
    let levels = usize::from(full_scale) + 1;
    let bins = levels.min(256);
    let mut input = [(); 3].map(|()| vec![0; 256]);
    let mut output = [(); 4].map(|()| vec![0; bins]);
    let colours = study.image.histogram();
    study
        .each_colour(colours, pace, |codes, pixel, count| {
            for (counts, code) in input.iter_mut().zip(codes.0) {
                counts[usize::from(code)] += u64::from(count);
            }
            for (counts, level) in output.iter_mut().zip(pixel.levels) {
                counts[usize::from(level) * bins / levels] += u64::from(count);
            }
        })
        .await;
    Histograms { input, output, full_scale }
}

/// CE-RRC's table, and each slot's share of the pixels in percent; `None` for other converters.
pub async fn groups(study: &Study, pace: &Pace) -> Option<(Rc<WeightTable>, Vec<f64>)> {
    let table = study.table.clone()?;
    let (shape, colours) = (table.shape(), study.image.histogram());
    let mut shares = vec![0.0; shape.slots()];
    let per_pixel = 100.0 / colours.pixels() as f64;
    study
        .each_colour(colours, pace, |_, pixel, count| {
            shares[shape.slot(shape.group(pixel.codes))] += f64::from(count) * per_pixel;
        })
        .await;
    Some((table, shares))
}
