//! Codrea's ageing law (Eq. 6.2 and 6.3), applied to each sub-pixel. All of it is relative and assumed.

use glam::DVec4;
use subpixel_color::{Xy, Xyz};
use subpixel_pmoled::lifetime::{gain, luminance};
use subpixel_rgbw::panel::Load;

use crate::drive::{Drive, Driven};

/// The law's two settings, and how far it is followed.
#[derive(Clone, Copy, Debug)]
pub struct Law {
    pub exponent: f64,
    pub shape: f64,
    /// The share of its light that the most worn sub-pixel has lost.
    pub loss: f64,
}

/// How fast each sub-pixel of a screen ages. At full drive the rate is 1.
pub struct Wear {
    law: Law,
    rates: Vec<DVec4>,
}

impl Wear {
    pub fn new(law: Law, pixels: usize) -> Self {
        Self { law, rates: vec![DVec4::ZERO; pixels] }
    }

    /// An image in nits, that is on show for a share of the time. Current is taken to follow light.
    /// A backlit panel's sub-pixels are only shutters, and do not age so.
    pub fn add(&mut self, driven: &Driven, image: &[Xyz], share: f64) {
        if driven.panel().is_backlit() {
            return;
        }
        let drives: Vec<Drive> = image.iter().map(|&it| driven.drive(it)).collect();
        let sums = Load {
            emitters_mw: drives.iter().map(|it| driven.output(it.shares).1).sum(),
            of_peak: drives.iter().map(|it| it.of_peak).sum(),
        };
        let limit = driven.panel().load_share(sums * (drives.len() as f64).recip());
        for (rate, drive) in self.rates.iter_mut().zip(drives) {
            *rate += share * (drive.shares * limit).map(|it| gain(it, self.law.exponent).recip());
        }
    }

    /// Each emitter's life at its mean rate, as a multiple of the shortest; `None` if it is never lit.
    pub fn relative_lives(&self) -> [Option<f64>; 4] {
        let rates: DVec4 = self.rates.iter().sum();
        let fastest = rates.max_element();
        rates.to_array().map(|rate| (rate > 1e-9 * fastest).then(|| fastest / rate))
    }

    /// The share of its light that each sub-pixel has left, once the most worn has had the law's loss.
    pub fn left(&self) -> Vec<DVec4> {
        let Law { shape, loss, .. } = self.law;
        let fastest = self.rates.iter().map(|it| it.max_element()).fold(1e-300, f64::max);
        let half_lives = (loss / (1.0 - loss)).powf(shape.recip());
        self.rates
            .iter()
            .map(|it| it.map(|rate| luminance(half_lives * rate / fastest, shape)))
            .collect()
    }
}

/// The light of a worn panel that is asked for a flat D65 grey, and that of a new one.
pub fn grey_field(driven: &Driven, left: &[DVec4], nits: f64) -> (Vec<Xyz>, Xyz) {
    let drive = driven.drive(Xy::D65.with_luminance(nits)).shares;
    (left.iter().map(|&it| driven.output(drive * it).0).collect(), driven.output(drive).0)
}

/// How far that grey has moved in u′v′: over the whole screen, and where it has moved most.
pub fn drift(worn: &[Xyz], new: Xyz) -> [f64; 2] {
    let moved = |light: Xyz| light.uv().zip(new.uv()).map_or(0.0, |(a, b)| a.distance(b));
    let whole = worn.iter().fold(Xyz::default(), |sum, &it| sum + it);
    [moved(whole), worn.iter().copied().map(moved).fold(0.0, f64::max)]
}
