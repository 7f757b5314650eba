//! Paints a number for each of the display's pixels.

use std::rc::Rc;

use subpixel_color::Codes;
use subpixel_color::quantize::single;
use subpixel_jobs::Raster;
use subpixel_jobs::legend::Shade;
use subpixel_jobs::passive::Bitmap;
use subpixel_pmoled::Display;
use subpixel_scenario::settings::passive::Grey;

use super::run::Run;

fn raster(display: &Display, colours: impl Iterator<Item = Codes>) -> Rc<Raster> {
    let rgba = colours.flat_map(|Codes([r, g, b])| [r, g, b, 255]).collect();
    Rc::new(Raster { size: display.size().map(u32::from), rgba })
}

/// From 0 to `top`, or if it is signed from −`top`.
pub fn shaded(display: &Display, shade: Shade, top: f64, values: &[f64]) -> Rc<Bitmap> {
    let bottom = if shade == Shade::Signed { -top } else { 0.0 };
    let colours = values.iter().map(|value| shade.colour((value - bottom) / (top - bottom)));
    Rc::new(Bitmap {
        raster: raster(display, colours),
        values: values.iter().copied().map(single).collect(),
        range: [bottom, top],
        shade,
    })
}

/// Light in levels, drawn so that the right levels look like the image.
pub fn light(run: &Run, levels: &[f64]) -> Rc<Bitmap> {
    let shade = if run.fitted.fitting.grey == Grey::Codes { Shade::Grey } else { Shade::Light };
    shaded(run.display(), shade, run.display().top_level().0.into(), levels)
}

/// The levels that are asked for.
pub fn targets(run: &Run) -> Vec<f64> {
    run.levels().pixels().iter().map(|level| level.0.into()).collect()
}

/// Each of `values` less its partner.
pub fn difference(values: &[f64], less: &[f64]) -> Vec<f64> {
    values.iter().zip(less).map(|(value, less)| value - less).collect()
}
