//! Philips's rule, with the gain chosen from the image.

use subpixel_color::quantize::floor_u32;
use subpixel_settings::number_settings;

use super::philips::with_gain;
use super::{Converter, Family, Fidelity, Rule, Setup};
use crate::quantile::at_rank;
use crate::steps::step;

/// The only converter that looks at the whole image.
pub static ADAPTIVE_GAIN: Converter = Converter {
    id: "adaptive-gain",
    name: "Adaptive gain",
    family: Family::AddBrightness,
    fidelity: Fidelity::After,
    summary: "Philips's rule, at the highest gain that makes only a few of this image's pixels \
              overflow.",
    formula: "a pixel overflows above min(1/(M − m), (1 + w)/M)\n\
              gain = the largest, up to 1 + w, at which few do\nthen as Philips",
    source: "After Lo and others, US 2006/0146351.",
    parameters: &[&OVERFLOW],
    table_entries: 0,
    prepare,
};

number_settings! {
    OVERFLOW = "overflow", 1.0, 0.0..100.0 by 0.1, "Pixels that may overflow, %",
    "The share of the image's pixels that may become paler, so that the whole picture can be \
     brighter.";
}

fn prepare(setup: &Setup) -> Rule {
    let (ceiling, percent) = (1.0 + setup.panel.white_luminance(), setup.values.get(&OVERFLOW));
    // A colour's limit depends only on its least and greatest code.
    let mut limits = vec![(ceiling, 0); 256 * 256];
    for &(codes, count) in setup.image.colours() {
        let input = setup.driver.input(codes);
        let (m, peak) = (input.c.min_element(), input.c.max_element());
        let entry =
            &mut limits[usize::from(input.codes.min()) * 256 + usize::from(input.codes.max())];
        *entry = ((peak - m).recip().min(ceiling / peak), entry.1 + count);
    }
    let allowed = floor_u32(setup.image.pixels() as f64 * percent / 100.0 + 1e-9);
    let gain = at_rank(&mut limits, u64::from(allowed)).unwrap_or(ceiling).clamp(1.0, ceiling);
    let philips = with_gain(setup.panel, gain);
    Rule::new(move |input, steps| {
        step!(
            steps,
            "Choose the image's gain",
            "at most {percent}% of pixels overflow at {gain:.4}"
        );
        philips(input, steps)
    })
}
