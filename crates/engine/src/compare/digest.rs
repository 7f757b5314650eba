//! What a set keeps of an image, in place of its pixels.

use std::cell::RefCell;
use std::collections::HashMap;
use std::rc::Rc;
use std::sync::atomic::{AtomicU64, Ordering};

use subpixel_formats::set::Content;
use subpixel_pmoled::Scheme;
use subpixel_rgbw::histogram::Histogram;
use subpixel_rgbw::tally::Tally;
use subpixel_scenario::Scenario;

use crate::pace::{Pace, finish};
use crate::passive::Run;
use crate::{Image, resample};

/// The box that a preview fits.
const PREVIEW: [u32; 2] = [240, 150];

/// Enough for a whole comparison, and a change to it.
const KEPT_TALLIES: usize = 320;

/// An image's colours, and what has been computed from them.
#[derive(Debug)]
pub struct Digest {
    pub(super) serial: u64,
    pub(super) histogram: Histogram,
    pub(super) content: Content,
    /// The passive OLED's power, driven conventionally and with SQC.
    pub(super) passive_mw: [f64; 2],
    pub(super) preview: Image,
    /// By a hash of the scenario.
    tallies: RefCell<HashMap<u64, Rc<Tally>>>,
}

impl Digest {
    /// Digests an image. Of the scenario, only the passive OLED counts.
    pub fn of(image: &Image, scenario: &Scenario) -> Self {
        finish(async |pace| Self::paced(image, scenario, pace).await)
    }

    pub(crate) async fn paced(image: &Image, scenario: &Scenario, pace: &Pace) -> Self {
        static SERIALS: AtomicU64 = AtomicU64::new(0);
        let run = Run::paced(image, scenario, pace).await;
        let power_mw = async |scheme| run.cost(scheme, pace).await.power_mw;
        Self {
            serial: SERIALS.fetch_add(1, Ordering::Relaxed),
            histogram: image.histogram().clone(),
            content: content(image.histogram()),
            passive_mw: [power_mw(Scheme::Conventional).await, power_mw(Scheme::Sqc1d).await],
            preview: resample::preview(image, PREVIEW, pace).await,
            tallies: RefCell::default(),
        }
    }

    pub(super) fn tally(&self, key: u64) -> Option<Rc<Tally>> {
        self.tallies.borrow().get(&key).cloned()
    }

    pub(super) fn remember(&self, key: u64, tally: Rc<Tally>) {
        let mut tallies = self.tallies.borrow_mut();
        if tallies.len() >= KEPT_TALLIES {
            tallies.clear();
        }
        tallies.insert(key, tally);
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
