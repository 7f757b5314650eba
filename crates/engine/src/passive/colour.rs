//! A passive display in colour: three or four columns for each pixel, all with one circuit.

use std::rc::Rc;

use subpixel_color::quantize::round_u8;
use subpixel_jobs::legend::Shade;
use subpixel_jobs::passive::{Bitmap, Colour, Driven};
use subpixel_pmoled::scan::Faults;
use subpixel_pmoled::{Level, Levels, Scheme};
use subpixel_rgbw::saving_percent;
use subpixel_scenario::Scenario;

use super::bitmap;
use super::fit::Fitting;
use super::run::simulate;
use crate::conversion::dimming;
use crate::progress::Progress;
use crate::{Engine, Image};

/// The levels of a pixel's R, G, B and W columns.
type Mix = [Level; 4];

pub async fn of(
    engine: &Engine,
    image: &Image,
    scenario: &Scenario,
    progress: &Progress,
) -> (Colour, [Rc<Bitmap>; 4]) {
    let top = f64::from(scenario.display().top_level().0);
    let [off, on] = mixes(engine, image, scenario, progress).await;
    let (rgb, rgbw) =
        (drive(scenario, &off, 3, progress).await, drive(scenario, &on, 4, progress).await);
    let luminance = |mixes: &[Mix]| {
        let own = |mix: &Mix| {
            scenario.panel().light(mix.map(|level| f64::from(level.0) / top)).luminance()
        };
        mixes.iter().map(own).sum::<f64>()
    };
    let saved =
        |mw| saving_percent(mw, rgb.conventional_mw).filter(|_| scenario.panel().has_white());
    let rgbw_saving_percent = saved(rgbw.conventional_mw);
    let figures = Colour {
        rgb,
        rgbw,
        rgbw_saving_percent,
        saving_percent: saved(rgbw.sqc_mw),
        multiplied_percent: (rgbw_saving_percent.zip(rgb.saving_percent))
            .map(|(white, sqc)| 100.0 - (100.0 - white) * (100.0 - sqc) / 100.0),
        brightness_percent: Some(100.0 * luminance(&on) / luminance(&off))
            .filter(|it| it.is_finite()),
    };
    let plane = |emitter: usize| {
        let levels: Vec<f64> = on.iter().map(|mix| mix[emitter].0.into()).collect();
        bitmap::shaded(scenario.display(), Shade::Emitter(emitter), top, &levels)
    };
    (figures, std::array::from_fn(plane))
}

/// Each pixel with W off, and with W on at the same mean brightness. A level is a share of light.
async fn mixes(
    engine: &Engine,
    image: &Image,
    scenario: &Scenario,
    progress: &Progress,
) -> [Vec<Mix>; 2] {
    let colours = Fitting::of(scenario).in_light().apply(image, progress).await.colours();
    let picture = Image::of_colours(&colours).expect("a display has pixels");
    let conversion = engine.prepare(&picture, scenario, progress).await;
    let (top, dimming) =
        (scenario.display().top_level(), dimming(&conversion.power(progress).await));
    let mix = |levels: [u16; 4], gain: f64| {
        let knots = conversion.pipeline.driver().knots(levels);
        knots.map(|knot| Level(round_u8(knot.nominal * gain * f64::from(top.0))).min(top))
    };
    let pixels = colours.iter().map(|&codes| conversion.pipeline.pixel(codes));
    pixels
        .map(|it| (mix(it.reference_levels, 1.0), mix(it.levels, dimming)))
        .unzip::<_, _, Vec<_>, Vec<_>>()
        .into()
}

async fn drive(scenario: &Scenario, mixes: &[Mix], emitters: u16, progress: &Progress) -> Driven {
    let (width, display) =
        (usize::from(scenario.display().size()[0]), scenario.display().in_colour(emitters));
    let levels = Levels::from_fn(&display, |column, row| {
        mixes[usize::from(row) * width + usize::from(column / emitters)]
            [usize::from(column % emitters)]
    });
    let under = async |scheme| simulate(&display, &levels, scheme, Faults::NONE, progress).await;
    let conventional = under(Scheme::Conventional).await;
    let sqc = under(scenario.scheme().or_sqc()).await.cost(&display, &conventional);
    Driven {
        conventional_mw: conventional.cost(&display, &conventional).power_mw,
        sqc_mw: sqc.power_mw,
        saving_percent: sqc.saving_percent,
        lit_columns: levels.pixels().iter().filter(|level| level.0 > 0).count() as f64
            / mixes.len() as f64,
    }
}
