//! An image on the passive OLED: its grey levels, its drives and their bitmaps.

use std::rc::Rc;

use glam::{DVec3, Vec3A};
use subpixel_color::quantize::round_u8;
use subpixel_color::{Codes, LUMA_WEIGHTS};
use subpixel_pmoled::{Display, Drive, Figures, Level, Levels, Scheme, Simulation};
use subpixel_scenario::Scenario;
use subpixel_scenario::protocol::{Pmoled, Raster, Viewport};

use crate::pace::{Pace, finish};
use crate::{Image, resample};

/// An image, driven under every scheme.
#[derive(Debug)]
pub struct Run {
    /// The display.
    pub display: Display,
    /// The image as the display gets it.
    pub levels: Levels,
    scheme: Scheme,
    simulation: Simulation,
    kept: [f64; 2],
}

impl Run {
    /// Drives the middle of the image, as much as covers the display.
    pub fn of(image: &Image, scenario: &Scenario) -> Self {
        finish(async |pace| Self::paced(image, scenario, pace).await)
    }

    pub(crate) async fn paced(image: &Image, scenario: &Scenario, pace: &Pace) -> Self {
        let (display, scheme) = scenario.pmoled();
        let viewport = Viewport::covering(display.size().map(u32::from), image.size());
        let top = f64::from(display.top_level().0);
        let mut rows: Vec<Vec<Level>> = Vec::new();
        // The thesis works on codes, so these are averaged as they are.
        let codes = |codes: Codes| Vec3A::from(codes.0.map(f32::from));
        let level = |mean: &Vec3A| {
            Level(round_u8(mean.as_dvec3().dot(DVec3::from(LUMA_WEIGHTS)) / 255.0 * top))
        };
        let take = |_, means: &[Vec3A]| rows.push(means.iter().map(level).collect());
        resample::average(image, &viewport, 1, pace, codes, take).await;
        let levels =
            Levels::from_fn(&display, |column, row| rows[usize::from(row)][usize::from(column)]);
        let kept = [0, 1].map(|axis| {
            f64::from(viewport.size[axis]) / (f64::from(image.size()[axis]) * viewport.scale)
        });
        Self { simulation: Simulation::run(&display, &levels), display, levels, scheme, kept }
    }

    /// The figures.
    pub fn figures(&self) -> Figures {
        self.simulation.figures(self.scheme)
    }

    /// The drive under the scenario's scheme.
    pub fn drive(&self) -> &Drive {
        self.simulation.drive(self.scheme)
    }

    /// The figures with the five bitmaps. In those of time, white is the longest injection.
    pub fn summary(&self) -> Pmoled {
        let [conventional, sqc] =
            [Scheme::Conventional, Scheme::Sqc1d].map(|it| self.simulation.drive(it));
        let top = f64::from(self.display.top_level().0);
        let longest = f64::from(self.display.longest_injection().0);
        let time = |drive: &Drive, pixel: usize| f64::from(drive.injection[pixel].0) / longest;
        let bitmap = |share: &dyn Fn(usize) -> f64| {
            let greys = (0..self.levels.pixels().len()).map(|pixel| round_u8(255.0 * share(pixel)));
            let rgba = greys.flat_map(|grey| [grey, grey, grey, 255]).collect();
            Rc::new(Raster { size: self.display.size().map(u32::from), rgba })
        };
        let bitmaps = [
            bitmap(&|pixel| f64::from(self.levels.pixels()[pixel].0) / top),
            bitmap(&|pixel| time(conventional, pixel)),
            bitmap(&|pixel| time(sqc, pixel)),
            bitmap(&|pixel| time(conventional, pixel) - time(sqc, pixel)),
            bitmap(&|pixel| f64::from(sqc.discharge[pixel])),
        ];
        Pmoled { figures: self.figures(), bitmaps, kept: self.kept }
    }
}
