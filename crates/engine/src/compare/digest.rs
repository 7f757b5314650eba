//! What a set keeps of an image, in place of its pixels.

use std::sync::Arc;

use subpixel_formats::set::Content;
use subpixel_pmoled::Scheme;
use subpixel_rgbw::histogram::Histogram;
use subpixel_scenario::Scenario;

use crate::passive::Run;
use crate::progress::{Progress, finish};
use crate::versus::{Grid, wear_grid};
use crate::{Image, resample};

/// The box that a preview fits.
const PREVIEW: [u32; 2] = [400, 400];

/// An image's colours, and what else a comparison shows of it.
#[derive(Debug)]
pub struct Digest {
    pub(super) histogram: Arc<Histogram>,
    pub(super) content: Content,
    /// The passive OLED's power, driven conventionally and with SQC.
    pub(super) passive_mw: [f64; 2],
    pub(super) preview: Image,
    /// What was done to the image.
    pub(super) notes: Vec<String>,
    /// Its own light, if that is more than the preview holds.
    source: Option<Arc<Grid>>,
}

impl Digest {
    /// Digests an image. Of the scenario, only the passive OLED counts.
    pub fn of(image: &Image, scenario: &Scenario) -> Self {
        finish(async |progress| Self::of_async(image, scenario, progress).await)
    }

    pub(crate) async fn of_async(image: &Image, scenario: &Scenario, progress: &Progress) -> Self {
        let run = Run::of_async(image, scenario, progress).await;
        let power_mw = async |scheme| run.cost(scheme, progress).await.power_mw;
        Self {
            histogram: image.histogram().clone().into(),
            content: content(image.histogram()),
            passive_mw: [power_mw(Scheme::Conventional).await, power_mw(Scheme::Sqc1d).await],
            preview: resample::preview(image, PREVIEW, progress).await,
            notes: image.notes().to_vec(),
            source: image.source().map(|_| wear_grid(image)),
        }
    }

    /// Its light on the screen whose wear is followed.
    pub(crate) fn wear_grid(&self) -> Arc<Grid> {
        self.source.clone().unwrap_or_else(|| wear_grid(&self.preview))
    }
}

/// A screenshot has flat areas: eight colours cover a third of it. It is light if most of it is.
pub fn content(image: &Histogram) -> Content {
    let mut commonest = [0; 8];
    let mut light = 0;
    for &(codes, count) in image.colours() {
        if count > commonest[0] {
            commonest[0] = count;
            commonest.sort_unstable();
        }
        let luma = codes.0.into_iter().zip(subpixel_color::LUMA_WEIGHTS);
        if luma.map(|(code, weight)| f64::from(code) * weight).sum::<f64>() >= 128.0 {
            light += u64::from(count);
        }
    }
    if 3 * commonest.map(u64::from).iter().sum::<u64>() < image.pixels() {
        Content::Photos
    } else if 2 * light >= image.pixels() {
        Content::Light
    } else {
        Content::Dark
    }
}
