//! What was computed for each chunk of an image's colours.

use std::cell::OnceCell;
use std::rc::Rc;

use subpixel_rgbw::histogram::Histogram;
use subpixel_rgbw::survey::CHUNK;

/// Keeps the results for the first `KEPT` chunks. Later ones are computed each time, so that
/// memory stays bounded however many colours there are.
pub struct Chunks<T, const KEPT: usize>(Vec<OnceCell<Rc<T>>>);

impl<T, const KEPT: usize> Chunks<T, KEPT> {
    pub fn new(image: &Histogram) -> Self {
        Self(vec![OnceCell::new(); image.colours().len().div_ceil(CHUNK).min(KEPT)])
    }

    pub fn get(&self, chunk: usize, compute: impl Fn() -> T) -> Rc<T> {
        let compute = || Rc::new(compute());
        self.0.get(chunk).map_or_else(compute, |kept| kept.get_or_init(compute).clone())
    }

    /// A chunk's result, if it is at hand.
    #[inline]
    pub fn kept(&self, chunk: usize) -> Option<&T> {
        Some(self.0.get(chunk)?.get()?)
    }
}
