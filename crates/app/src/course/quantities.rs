//! The numbers that a teacher can have the engine compute for a question.

use crate::places::{Embed, Tab};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Offered {
    /// The engine's name for it.
    pub name: &'static str,
    pub label: &'static str,
    pub unit: &'static str,
}

/// Those that a figure is about. The other tabs' overviews have none.
pub fn of(figure: Embed, tab: Tab) -> Vec<Offered> {
    let saving = ("rgbw.saving_percent", "Power saved at equal brightness", "%");
    let all: &[(&str, &str, &str)] = match (figure, tab) {
        (Embed::BigPixel, _) => &[
            ("pixel.power_mw", "The pixel’s power", "mW"),
            ("pixel.cheapest_mw", "The least power for its colour", "mW"),
            ("pixel.luminance_percent", "Its luminance, against W alone", "%"),
        ],
        (Embed::Mixing | Embed::Spectra, _) => &[
            ("lamps.luminance_percent", "The mix’s luminance, against white", "%"),
            ("lamps.dominant_nm", "The wavelength of its hue", "nm"),
            ("lamps.apart", "Δu′v′ from the phosphor white", ""),
        ],
        (Embed::Spectrum, _) => {
            &[("drawn.luminance_percent", "Luminance, against a flat white", "%")]
        }
        (Embed::Filters, _) => {
            &[("filters.dominant_nm", "The wavelength of the hue behind both", "nm")]
        }
        (Embed::Difference, _) => {
            &[("pair.delta_e2000", "CIEDE2000", ""), ("pair.delta_uv", "Δu′v′", "")]
        }
        (Embed::Cones, _) => &[
            ("cones.l", "The L cones’ response", ""),
            ("cones.m", "The M cones’ response", ""),
            ("cones.s", "The S cones’ response", ""),
        ],
        (Embed::Gamuts, _) => &[
            ("standard.area_percent", "Its area, against sRGB’s", "%"),
            ("standard.visible_percent", "Its share of the diagram", "%"),
        ],
        (Embed::Checkerboard, _) => {
            &[("checkerboard.grey_percent", "The grey’s light, against white", "%")]
        }
        (Embed::Cielab, _) => &[
            ("cielab.delta_e2000", "CIEDE2000", ""),
            ("cielab.delta_e76", "The distance in CIELAB", ""),
        ],
        (Embed::Cil, _) => &[("table.entries", "The number of groups", ""), saving],
        (Embed::Gamma, _) => &[
            ("colour.luminance_percent", "The colour’s luminance, against white", "%"),
            ("colour.kept_percent", "The luminance that it keeps with white on", "%"),
            ("colour.saving_percent", "Its saving", "%"),
        ],
        (_, Tab::Rgbw) => &[
            saving,
            ("rgbw.power_mw", "Power with white on", "mW"),
            ("rgbw.reference_power_mw", "Power with white off", "mW"),
            ("rgbw.delta_e2000_p95", "Colour shift, CIEDE2000", ""),
            ("rgbw.within_tolerance_percent", "Lit pixels within the tolerance", "%"),
            ("rgbw.luminance_gain", "Brightness gain", "×"),
            ("image.outside_percent", "Lit pixels outside the gamut", "%"),
            ("panel.area_percent", "The gamut’s area, against sRGB", "%"),
        ],
        (_, Tab::Passive) => &[
            ("pmoled.saving_percent", "Power saved by SQC", "%"),
            ("pmoled.conventional_mw", "Power of conventional driving", "mW"),
            ("cursor.thrown_percent", "The pixel’s charge that is thrown away", "%"),
            ("display.source_ua", "A column’s current", "µA"),
        ],
        _ => &[],
    };
    all.iter().map(|&(name, label, unit)| Offered { name, label, unit }).collect()
}
