//! One colour's light and power, with W off and with W on.

use std::sync::LazyLock;

use subpixel_color::{Codes, Primaries, Uv, Xyz, srgb_light};
use subpixel_rgbw::PowerSplit;
use subpixel_rgbw::driver::Driver;
use subpixel_rgbw::pipeline::Pixel;
use subpixel_scenario::protocol::{Shown, Swatch};

use crate::study::Study;

pub fn describe(study: &Study, codes: Codes) -> Swatch {
    let (driver, pixel) = (study.pipeline.driver(), study.pipeline.pixel(codes));
    let shown = |levels, light: Xyz| {
        let luminance = light.luminance();
        let matching = if luminance > 0.0 { pixel.reference.luminance() / luminance } else { 1.0 };
        Shown {
            levels,
            luminance,
            uv: light.uv(),
            power_mw: power(driver, levels).total(),
            appearance: driver.appearance(pixel.codes, light * matching).0,
        }
    };
    Swatch {
        codes,
        image_uv: image_uv(codes),
        before: shown(pixel.reference_levels, pixel.reference),
        after: shown(pixel.levels, pixel.light),
        delta_uv: pixel.delta_uv(),
        lit: pixel.lit,
        saving_percent: own_saving(driver, &pixel),
        group: study.group(&pixel),
        full_scale: driver.full_scale(),
    }
}

/// The chromaticity of codes read as sRGB.
#[inline]
pub fn image_uv(codes: Codes) -> Option<Uv> {
    static SRGB: LazyLock<Primaries> = LazyLock::new(Primaries::srgb);
    SRGB.xyz(codes.0.map(srgb_light).into()).uv()
}

/// The saving if the whole panel showed this pixel, at equal brightness and without idle power.
pub fn own_saving(driver: &Driver, pixel: &Pixel) -> Option<f64> {
    let [on, off] = [pixel.levels, pixel.reference_levels].map(|levels| {
        let mut split = power(driver, levels);
        split.idle = 0.0;
        split
    });
    let gain = pixel.light.luminance() / pixel.reference.luminance();
    on.at_equal_brightness(Some(gain).filter(|gain| gain.is_normal())?).saving_percent(&off)
}

fn power(driver: &Driver, levels: [u16; 4]) -> PowerSplit {
    PowerSplit::driven(driver.panel(), driver.knots(levels).map(|knot| knot.power_mw))
}
