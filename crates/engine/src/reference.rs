//! An image on a panel with W off. It is kept while only the converter and its settings change.

use std::rc::Rc;

use subpixel_color::Codes;
use subpixel_jobs::{Cloud, Raster};
use subpixel_rgbw::driver::Driver;
use subpixel_rgbw::survey::References;

use crate::chunks::Chunks;
use crate::image::Image;
use crate::recent::Recent;

/// All that is known of an image on a panel before a converter is chosen.
pub struct Reference {
    pub image: Image,
    pub driver: Rc<Driver>,
    /// At most 15 MB.
    pub colours: Chunks<References, 32>,
    pub plots: Recent<ImagePlot, 1>,
}

/// The part of a diagram that no converter changes.
pub struct ImagePlot {
    pub cloud: Cloud,
    /// The image's own dots.
    pub raster: Raster,
    /// The colours that get an arrow.
    pub arrows: Vec<Codes>,
}

impl Reference {
    pub fn new(image: &Image, driver: Rc<Driver>) -> Self {
        let colours = Chunks::new(image.histogram());
        Self { image: image.clone(), driver, colours, plots: Recent::default() }
    }

    pub fn serves(&self, image: &Image, driver: &Driver) -> bool {
        self.image.is(image) && self.driver.shares_reference_with(driver)
    }
}
