//! What the engine keeps of two sides between jobs.

use subpixel_versus::drive::Driven;
use subpixel_versus::figures::Versus;

use super::light::Grid;
use crate::image::Image;

/// Their figures, which their pictures need for the load limits.
pub struct Rated {
    pub(super) image: Image,
    pub(super) white_nits: f64,
    pub sides: [Driven; 2],
    pub versus: Versus,
}

/// An image at the size of those pictures.
pub struct Preview(pub(super) Image, pub(super) Grid);
