//! One colour's light and power, with W off and with W on.

use std::sync::LazyLock;
use subpixel_jobs::maps::power_saved::own_saving;

use subpixel_color::{Codes, Primaries, Uv, Xyz, srgb_light};
use subpixel_jobs::{Shown, Swatch};
use subpixel_rgbw::PowerSplit;
use subpixel_rgbw::driver::Driver;
use subpixel_rgbw::panel::Load;
use subpixel_rgbw::pipeline::Pixel;

use crate::conversion::Conversion;

/// The colours are drawn as one image is: at the reference's mean brightness.
pub fn describe_all(conversion: &Conversion, colours: &[Codes]) -> Vec<Swatch> {
    let pixels: Vec<Pixel> =
        colours.iter().map(|&codes| conversion.pipeline.pixel(codes)).collect();
    let on: f64 = pixels.iter().map(|pixel| pixel.light.luminance()).sum();
    let off: f64 = pixels.iter().map(|pixel| pixel.reference.luminance()).sum();
    let dimming = if on > 0.0 { off / on } else { 1.0 };
    colours
        .iter()
        .zip(pixels)
        .map(|(&codes, pixel)| describe(conversion, codes, &pixel, dimming))
        .collect()
}

fn describe(conversion: &Conversion, codes: Codes, pixel: &Pixel, dimming: f64) -> Swatch {
    let driver = conversion.driver();
    let per_luminance = driver.load_of_peak(pixel.reference_levels)
        / pixel.reference.luminance().max(f64::MIN_POSITIVE);
    let shown = |levels, light: Xyz, dimming: f64| Shown {
        levels,
        luminance: light.luminance(),
        uv: light.uv(),
        power_mw: power(driver, levels, per_luminance * light.luminance()).total(),
        appearance: driver.appearance(pixel.codes, light * dimming).0,
    };
    Swatch {
        codes,
        image_uv: image_uv(codes),
        before: shown(pixel.reference_levels, pixel.reference, 1.0),
        after: shown(pixel.levels, pixel.light, dimming),
        delta_uv: pixel.delta_uv(),
        lit: pixel.lit,
        saving_percent: own_saving(driver, pixel),
        group: conversion.group(pixel),
        full_scale: driver.full_scale(),
    }
}

/// The chromaticity of codes read as sRGB.
#[inline]
pub fn image_uv(codes: Codes) -> Option<Uv> {
    static SRGB: LazyLock<Primaries> = LazyLock::new(Primaries::srgb);
    SRGB.xyz(codes.0.map(srgb_light).into()).uv()
}

/// If the colour filled the panel.
fn power(driver: &Driver, levels: [u16; 4], of_peak: f64) -> PowerSplit {
    let wanted = PowerSplit::driven(driver.panel(), driver.knots(levels).map(|knot| knot.power_mw));
    let load = Load { emitters_mw: wanted.emitters(), of_peak };
    wanted.with_emitters_at(driver.panel().load_share(load))
}
