//! Brings an image to the display's size and orientation, by area averaging.

use glam::{DVec3, Vec3A};
use subpixel_color::quantize::{round_u8, round_u32, single};
use subpixel_color::{Codes, LUMA_WEIGHTS, Primaries, srgb_code, srgb_light};
use subpixel_jobs::Viewport;
use subpixel_pmoled::{Display, Level, Levels};
use subpixel_scenario::Scenario;
use subpixel_scenario::settings::passive::{
    DITHER, Dither, FIT, Fit, GREY, GREY_THRESHOLD, Grey, ROTATE, Turn,
};

use crate::Image;
use crate::progress::Progress;
use crate::resample::{self, Placement};

/// All that fitting depends on, apart from the image.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Fitting {
    size: [u16; 2],
    fit: Fit,
    turn: Turn,
    pub grey: Grey,
    dither: Dither,
    threshold_percent: u8,
}

/// The mean colour under each of the display's pixels.
#[derive(Debug)]
pub struct Fitted {
    pub fitting: Fitting,
    /// Codes or light, as the fitting's grey asks, row by row.
    means: Vec<Vec3A>,
    /// The shares of the image's width and height that are on the display.
    pub kept: [f64; 2],
}

impl Fitting {
    pub fn of(scenario: &Scenario) -> Self {
        let values = scenario.values();
        Self {
            size: scenario.display().size(),
            fit: values.get(&FIT),
            turn: values.get(&ROTATE),
            grey: values.get(&GREY),
            dither: values.get(&DITHER),
            threshold_percent: round_u8(values.get(&GREY_THRESHOLD)),
        }
    }

    pub fn in_light(self) -> Self {
        Self { grey: Grey::Linear, ..self }
    }

    pub async fn apply(self, image: &Image, progress: &Progress) -> Fitted {
        let [columns, rows] = self.size.map(usize::from);
        let placement = self.placement(image.size());
        let values: [f32; 256] = std::array::from_fn(|code| match self.grey {
            Grey::Codes => code as f32,
            Grey::Linear => single(srgb_light(code.to_le_bytes()[0])),
        });
        let mut value = resample::by_code(&values);
        let mut means = vec![Vec3A::ZERO; columns * rows];
        let mut take = |[first, y]: [usize; 2], line: &[Vec3A]| {
            for (x, &mean) in (first..).zip(line) {
                let (column, row) = match self.turn {
                    Turn::None => (x, y),
                    Turn::Right => (columns - 1 - y, x),
                    Turn::Half => (columns - 1 - x, rows - 1 - y),
                    Turn::Left => (y, rows - 1 - x),
                };
                means[row * columns + column] = mean;
            }
        };
        resample::average(image, placement, 1, progress, &mut value, &mut take).await;
        let kept = [0, 1].map(|axis| {
            let length = f64::from(image.size()[axis]) * placement.scale[axis];
            (f64::from(placement.size[axis]) / length).min(1.0)
        });
        Fitted { fitting: self, means, kept }
    }

    /// On the display, as it lies before it is turned.
    fn placement(self, image: [u32; 2]) -> Placement {
        let mut size = self.size.map(u32::from);
        if matches!(self.turn, Turn::Right | Turn::Left) {
            size.reverse();
        }
        let scales = [0, 1].map(|axis| f64::from(size[axis]) / f64::from(image[axis]));
        // Whole pixels, so that none is part image and part bar.
        let inner = match self.fit {
            Fit::Cover => return Viewport::covering(size, image).into(),
            Fit::Contain => {
                image.map(|side| round_u32(f64::from(side) * scales[0].min(scales[1])).max(1))
            }
            Fit::Stretch => size,
        };
        Placement {
            size,
            scale: [0, 1].map(|axis| f64::from(inner[axis]) / f64::from(image[axis])),
            offset: [0, 1].map(|axis| f64::from((size[axis] - inner[axis]) / 2)),
        }
    }
}

impl Fitted {
    pub fn levels(&self, display: &Display) -> Levels {
        let (weights, white) = match self.fitting.grey {
            Grey::Codes => (DVec3::from(LUMA_WEIGHTS), 255.0),
            Grey::Linear => {
                (DVec3::AXES.map(|it| Primaries::srgb().xyz(it).luminance()).into(), 1.0)
            }
        };
        let (top, columns) = (f64::from(display.top_level().0), usize::from(self.fitting.size[0]));
        let mut shades: Vec<f64> =
            self.means.iter().map(|it| it.as_dvec3().dot(weights) / white * top).collect();
        let mut bias = 0.5 - f64::from(self.fitting.threshold_percent) / 100.0;
        if self.fitting.dither == Dither::On {
            diffuse(&mut shades, columns, top);
            bias = 0.0;
        }
        Levels::from_fn(display, |column, row| {
            Level(round_u8(shades[usize::from(row) * columns + usize::from(column)] + bias))
        })
    }

    /// As sRGB codes, row by row.
    pub fn colours(&self) -> Vec<Codes> {
        let encode = if self.fitting.grey == Grey::Codes { round_u8 } else { srgb_code };
        self.means.iter().map(|mean| Codes(mean.as_dvec3().to_array().map(encode))).collect()
    }
}

/// Rounds each shade to a level, and passes its error on by Floyd and Steinberg's sixteenths.
fn diffuse(shades: &mut [f64], columns: usize, top: f64) {
    for at in 0..shades.len() {
        let level = shades[at].round().clamp(0.0, top);
        let error = std::mem::replace(&mut shades[at], level) - level;
        for (across, down, share) in [(1, 0, 7.0), (-1, 1, 3.0), (0, 1, 5.0), (1, 1, 1.0)] {
            let column = (at % columns).checked_add_signed(across).filter(|&it| it < columns);
            if let Some(shade) =
                column.and_then(|it| shades.get_mut((at / columns + down) * columns + it))
            {
                *shade += error * share / 16.0;
            }
        }
    }
}
