//! Frames in turn, through the converter and, if that is asked for, through SQC.

use crate::device::Device;
use image::RgbaImage;
use subpixel_color::quantize::{floor_u32, round_u32};
use subpixel_decode::{Animation, Frame};
use subpixel_formats::intake::Intake;
use subpixel_jobs::compare::Verdict;
use subpixel_jobs::video::{AnalysedFrame, PassiveFrame};
use subpixel_jobs::{JobError, Paint, Picture, Viewport};
use subpixel_report::panel_words;
use subpixel_rgbw::Figures;
use subpixel_rgbw::panel::Load;
use subpixel_scenario::Scenario;
use subpixel_scenario::settings::video::{MOTION, STILL_AFTER, STILL_ONLY};
use subpixel_settings::Switch;

use crate::passive::Refresh;
use crate::progress::Progress;
use crate::{Engine, Image, picture};

/// Frames are sampled down until their longer side is this long.
const SIDE: f64 = 384.0;

/// What one frame leaves for the next.
#[derive(Default)]
pub struct Video {
    /// Without one, frames come from outside.
    pub animation: Option<Animation>,
    /// The last frame that differed from the one kept before it, so that a slow drift counts too.
    changed: Option<Image>,
    changed_at: Option<f64>,
    passive: Option<Refresh>,
}

impl Video {
    /// Analyses the animation's frame at a time, or else the one that is `given`.
    pub async fn next(
        &mut self,
        engine: &Engine,
        given: impl FnOnce() -> Result<RgbaImage, JobError>,
        seconds: f64,
        scenario: &Scenario,
        progress: &Progress,
    ) -> Result<AnalysedFrame, JobError> {
        let frame = match &mut self.animation {
            Some(animation) => {
                while animation.advance(seconds).map_err(JobError::of_file)? {
                    progress.report("Reading frames", 0.0).await;
                }
                sampled(animation.shown())
            }
            None => sampled(&given()?),
        };
        let intake = Intake { backdrop: scenario.backdrop(), crop: None };
        let image = Image::of_frame(frame, &intake).map_err(JobError::of_file)?;
        let moves = self.moves(&image, seconds, scenario.get(&MOTION));
        let has_white = scenario.panel().has_white();
        let white_is_on = has_white && (!moves || scenario.get(&STILL_ONLY) == Switch::Off);
        let figures = engine.figures(&image, scenario, progress).await;
        let shown = if white_is_on {
            Paint::Appearance { as_driven: false, mark_clipped: false }
        } else {
            Paint::Source
        };
        let viewport = Viewport { size: image.size(), scale: 1.0, offset: [0.0; 2] };
        let what = Picture {
            layers: vec![Paint::Source.into(), shown.into()],
            viewport,
            highlight: None,
            thorough: true,
        };
        let (rasters, _) = picture::paint(engine, &image, scenario, &what, progress).await;
        let reference = figures.reference_power_mw;
        // A backlit panel's reference has larger sub-pixels, so white off costs more than that.
        let white_off = figures.reference_power_split_mw.at_equal_brightness(1.0).total();
        let shown_mw = figures.power_mw.filter(|_| white_is_on || !has_white).unwrap_or(white_off);
        let device = Device::of_panel(scenario.panel().clone(), scenario.video_brightness());
        let limited = figures.reference_load_share_percent.unwrap_or(100.0) / 100.0;
        let unlimited = |power_mw: f64| (power_mw - device.idle_mw()) / limited;
        let conversion = engine.conversion(&image, scenario, progress).await;
        let load = Load {
            emitters_mw: figures.reference_power_split_mw.emitters() / limited,
            of_peak: conversion.counts(progress).await.load_of_peak(conversion.driver()),
        };
        let difference = figures.delta_e2000_p95.map(|it| if white_is_on { it } else { 0.0 });
        Ok(AnalysedFrame {
            pictures: [rasters[0].clone(), rasters[1].clone()],
            power_mw: [reference, shown_mw].map(|it| device.display_mw(unlimited(it), load)),
            white_is_on,
            verdict: difference.filter(|_| has_white).map(Verdict::of),
            brightness: panel_words::brightness(&dimmed(figures, &device, load), scenario.panel()),
            passive: self.refresh(&image, scenario, progress).await,
            place: self.animation.as_ref().map(|it| it.place),
        })
    }

    async fn refresh(
        &mut self,
        image: &Image,
        scenario: &Scenario,
        progress: &Progress,
    ) -> Option<PassiveFrame> {
        if !scenario.shows_passive() {
            self.passive = None;
            return None;
        }
        let ([conventional, sqc], picture, kept) =
            Refresh::next(&mut self.passive, image, scenario, progress).await;
        let power_mw = [conventional.power_mw, sqc.power_mw];
        Some(PassiveFrame { picture, power_mw, kept, level_error_max: sqc.level_error_max })
    }

    /// Whether the picture has changed lately, by a mean of over `threshold` codes.
    fn moves(&mut self, image: &Image, seconds: f64, threshold: f64) -> bool {
        let kept = self.changed.get_or_insert_with(|| image.clone());
        let difference: u32 =
            kept.rgb().iter().zip(image.rgb()).map(|(a, &b)| u32::from(a.abs_diff(b))).sum();
        if kept.size() != image.size()
            || f64::from(difference) > threshold * image.rgb().len() as f64
        {
            (*kept, self.changed_at) = (image.clone(), Some(seconds));
        }
        self.changed_at.is_some_and(|at| seconds - at < STILL_AFTER)
    }
}

/// With the limiter's shares and the luminance at the device's brightness. `load` is the reference's at full brightness.
fn dimmed(mut full: Figures, device: &Device, load: Load) -> Figures {
    let (gain, limited) =
        (full.converter_gain().unwrap_or(1.0), full.reference_load_share_percent.unwrap_or(100.0));
    // The figures have its power at the dimmed reference's brightness.
    let matched_mw = full.power_split_mw.map_or(0.0, |it| it.emitters() * 100.0 / limited);
    let driven = Load { emitters_mw: matched_mw, ..load } * gain;
    let [off, on] = [load, driven].map(|it| 100.0 * device.load_share(it));
    full.reference_load_share_percent = full.reference_load_share_percent.and(Some(off));
    full.load_share_percent = full.load_share_percent.and(Some(on));
    full.mean_nits = full.mean_nits.map(|it| it * off / limited * device.brightness / 100.0);
    full
}

/// Single pixels are taken. An average would mix colours, and flatter white.
fn sampled(frame: &RgbaImage) -> Frame {
    let size = <[u32; 2]>::from(frame.dimensions()).map(f64::from);
    let scale = (SIDE / size[0].max(size[1])).min(1.0);
    let small = size.map(|side| round_u32(side * scale).max(1));
    let source = |axis: usize, place: u32| {
        floor_u32((f64::from(place) + 0.5) * size[axis] / f64::from(small[axis]))
    };
    let pixels = RgbaImage::from_fn(small[0], small[1], |x, y| frame[(source(0, x), source(1, y))]);
    Frame::plain(pixels.into(), None)
}
