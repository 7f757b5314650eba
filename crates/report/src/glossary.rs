//! Each figure's name in plain words, its unit and its method, for the page and the command line.

use subpixel_pmoled::tables::Measured;
use subpixel_pmoled::{Display, Scheme};
use subpixel_rgbw::cil::{PUBLISHED_LEVELS, Shape};
use subpixel_rgbw::converters::ce_rrc::Weights;
use subpixel_rgbw::driver::Domain;
use subpixel_rgbw::panel::Panel;
use subpixel_scenario::Scenario;
use subpixel_scenario::settings::passive::{CIRCUIT, DISPLAY, Model};
use subpixel_settings::{Named, Setting};

use crate::panel_words::{self, Basis};
pub use crate::unit::Unit;

/// One figure of a set `T`.
#[derive(Debug)]
pub struct Entry<T> {
    /// The JSON object that holds it.
    pub section: &'static str,
    /// Its JSON field.
    pub name: &'static str,
    pub basis: Basis,
    /// In plain words.
    pub label: &'static str,
    /// How it is printed.
    pub unit: Unit,
    /// How it is computed.
    pub method: &'static str,
    /// `None` if it does not exist for this image.
    pub value: fn(&T) -> Option<f64>,
}

/// Declares a static with a field for each figure, so that a misspelt one does not compile.
macro_rules! entries {
    ($(#[$doc:meta])* $all:ident: $entries:ident of $figures:ty, $section:literal;
     $($name:ident, $basis:ident, $unit:expr, $label:literal, $method:literal;)+) => {
        pub struct $entries {
            $(pub $name: Entry<$figures>,)+
        }

        $(#[$doc])*
        pub static $all: $entries = $entries {
            $($name: Entry {
                section: $section,
                name: stringify!($name),
                basis: Basis::$basis,
                label: $label,
                unit: $unit,
                method: $method,
                value: |figures| figures.$name.into(),
            },)+
        };

        impl $entries {
            pub fn all(&self) -> Vec<&Entry<$figures>> {
                vec![$(&self.$name),+]
            }
        }
    };
}

entries! {
    /// The figures of an RGBW panel.
    RGBW: RgbwEntries of subpixel_rgbw::Figures, "rgbw";
    saving_percent, Power, Unit::Percent(1), "Power saved at equal brightness",
    "1 − (idle + P ÷ gain) ÷ (idle + P with white off). Dividing by the gain stops a converter \
     from winning by dimming. A backlit panel divides by 0.75 × gain, since its RGB rival has \
     larger sub-pixels.";
    saving_as_driven_percent, Power, Unit::Percent(1), "Power saved as driven",
    "The same without dividing by the gain.";
    drive_level_saving_percent, Colour, Unit::Percent(1), "Drive levels saved",
    "1 − the sum of R, G, B and W levels ÷ the sum of r, g and b codes. It ignores gamma. The \
     formula is Eq. 4.18 of Can's thesis, applied here to your settings. His own results are for \
     his published weights on code values, which “As in the thesis” sets.";
    luminance_gain, Gain, Unit::Times, "Brightness gain",
    "Total luminance with white on ÷ with white off.";
    reference_power_mw, ReferencePower, Unit::Milliwatts, "Power with white off",
    "Idle power, plus each emitter's power at its drive level, averaged over the pixels.";
    power_mw, Power, Unit::Milliwatts, "Power with white on, equal brightness",
    "Idle + P ÷ gain.";
    lit_percent, Colour, Unit::Percent(1), "Lit pixels",
    "Pixels with at least 0.5% of white's luminance. Darker ones have too little light for their \
     colour to count.";
    within_tolerance_percent, Colour, Unit::Percent(1), "Lit pixels within the tolerance",
    "Lit pixels whose colour moves by no more than the tolerance, after drive levels are rounded.";
    delta_uv_mean, Colour, Unit::Shift, "Colour shift Δu′v′, mean",
    "The distance in CIE 1976 u′v′ from white off to white on, over lit pixels. 0.004 is just \
     noticeable.";
    delta_uv_p95, Colour, Unit::Shift, "Colour shift Δu′v′, 95th percentile",
    "19 of 20 lit pixels shift by no more.";
    delta_uv_max, Colour, Unit::Shift, "Colour shift Δu′v′, worst",
    "The largest shift of any lit pixel.";
    delta_e2000_mean, Colour, Unit::Plain, "Colour difference CIEDE2000, mean",
    "Over all pixels at equal mean brightness, against the panel's own white. Unlike Δu′v′ it \
     counts changes of lightness.";
    delta_e2000_p95, Colour, Unit::Plain, "Colour difference CIEDE2000, 95th percentile",
    "19 of 20 pixels differ by no more. This gives the verdict on the colour shift, with both \
     pictures side by side: invisible up to 1, slight up to 3, and visible above that.";
    reference_load_share_percent, ReferenceLoad, Unit::Percent(1), "Light left by the load limit, white off",
    "The limit ÷ what the sub-pixels would draw, or what the panel's table of windows gives. Their \
     light and power are scaled to this share.";
    load_share_percent, Load, Unit::Percent(1), "Light left by the load limit, white on",
    "The same with white on, as driven.";
    mean_nits, Nits, Unit::Of("nits"), "Mean luminance",
    "The panel's nits × the picture's mean share of white's light, after any load limit.";
}

entries! {
    /// The figures of a panel with no white sub-pixel.
    RGB: RgbEntries of subpixel_rgbw::Figures, "rgbw";
    power_mw, Power, Unit::Milliwatts, "Power",
    "Idle power, plus each emitter's power at its drive level, averaged over the pixels.";
    lit_percent, Colour, Unit::Percent(1), "Lit pixels",
    "Pixels with at least 0.5% of white's luminance.";
    load_share_percent, Load, Unit::Percent(1), "Light left by the load limit",
    "The limit ÷ what the sub-pixels would draw, or what the panel's table of windows gives. Their \
     light and power are scaled to this share.";
    mean_nits, Nits, Unit::Of("nits"), "Mean luminance",
    "The panel's nits × the picture's mean share of white's light, after any load limit.";
}

/// The figures that a panel has.
pub fn figures_of(panel: &Panel) -> impl Iterator<Item = &'static Entry<subpixel_rgbw::Figures>> {
    let own = panel.description();
    (if panel.has_white() { RGBW.all() } else { RGB.all() }).into_iter().filter(|it| {
        match it.basis {
            Basis::Nits => own.nits.is_some(),
            Basis::Load | Basis::ReferenceLoad => own.has_limiter(),
            _ => true,
        }
    })
}

entries! {
    /// The figures of a passive OLED.
    PMOLED: PmoledEntries of subpixel_pmoled::Figures, "pmoled";
    saving_percent, Circuit, Unit::Percent(1), "Power saved by SQC",
    "1 − SQC's supply current ÷ the conventional one.";
    conventional_ma, Circuit, Unit::Milliamps, "Supply current, conventional",
    "The source's current × the sum of injection times ÷ the frame time.";
    hz_ma, Circuit, Unit::Milliamps, "Supply current, hZ",
    "The same when the anode floats after each injection, so that its charge still gives light.";
    sqc_ma, Circuit, Unit::Milliamps, "Supply current, SQC",
    "The same when each row hands its remaining charge to the next.";
    conventional_mw, Circuit, Unit::Milliwatts, "Power, conventional",
    "Supply current × supply voltage.";
    hz_mw, Circuit, Unit::Milliwatts, "Power, hZ",
    "Supply current × supply voltage.";
    sqc_mw, Circuit, Unit::Milliwatts, "Power, SQC",
    "Supply current × supply voltage.";
    discharge_percent, Circuit, Unit::Percent(1), "Pixels followed by a discharge",
    "SQC discharges a column only when this pixel or the next is black, or the next would be too \
     bright without any injection.";
    conventional_discharge_ma, Circuit, Unit::Milliamps, "Current thrown away, conventional",
    "The charge above the threshold voltage at each discharge ÷ the frame time.";
    sqc_discharge_ma, Circuit, Unit::Milliamps, "Current thrown away, SQC",
    "The same over SQC's discharges.";
    level_error_max, Circuit, Unit::Plain, "Worst grey-level error, chosen scheme",
    "The largest gap, in levels, between a pixel's target and the light that the integrated \
     circuit gives for its drive.";
}

/// Says so if a column's peak fits the supply only because the traces are left out.
pub fn trace_caveat(display: &Display) -> Option<String> {
    let spare = display.supply().0 - display.full_scale().end.0;
    (spare >= 0.0 && display.trace_drop().0 > spare).then(|| {
        format!(
            "The circuit leaves out the anode trace. At the last row that would drop {}, and the supply has only {} to spare.",
            Unit::Of("V").show(Some(display.trace_drop().0)),
            Unit::Of("V").show(Some(spare))
        )
    })
}

/// What the passive OLED's figures assume.
pub fn pmoled_assumptions(scenario: &Scenario) -> String {
    let display = scenario.display();
    let ([columns, rows], design) = (display.size(), display.design());
    let is_own = |setting: &&Setting| scenario.values().given(setting).is_some();
    let origin = if CIRCUIT.iter().any(is_own) {
        "Its circuit has your values."
    } else if scenario.get(&DISPLAY) == Model::Extracted {
        "Its resistance and capacitance are those that §3.1 of Codrea's thesis extracts."
    } else {
        "Its resistance and capacitance are fitted to Table 5.1 of Codrea's thesis."
    };
    let scaled =
        if rows == 64 { "" } else { " That panel has 64 rows; its pixels are assumed here." };
    let measured = if display.measured() == &Measured::default() {
        ""
    } else {
        " SQC goes by your measured tables, and is still judged on the simulated circuit."
    };
    format!(
        "A simulated {columns}×{rows} monochrome OLED with {} grey levels, a source of {} and a {} V \
         supply. {origin}{scaled}{measured}",
        u16::from(display.top_level().0) + 1,
        Unit::Microamps.show(Some(display.current_ua())),
        design.supply_v,
    )
}

/// The converter's name, with CE-RRC's resolution and weights.
pub fn converter_in_words(scenario: &Scenario) -> String {
    let name = scenario.converter().name;
    let Some(levels) = scenario.shape().map(Shape::levels) else { return name.into() };
    let weights = match scenario.weights() {
        Weights::Published if levels == PUBLISHED_LEVELS => "published",
        Weights::Published => "resampled",
        Weights::Tuned => "tuned to the panel",
        Weights::Edited => "your weights",
    };
    format!("{name}, {levels} levels, {weights}")
}

/// What an RGBW panel's figures assume.
pub fn rgbw_assumptions(scenario: &Scenario) -> String {
    let (name, origins) = (&scenario.panel().description().name, panel_words::origins(scenario));
    if !scenario.panel().has_white() {
        return format!("{} Panel: {name}. {origins}", panel_words::NO_WHITE);
    }
    let resampled = scenario.weights() == Weights::Published
        && scenario.shape().is_some_and(|it| it.levels() != PUBLISHED_LEVELS);
    let table = if resampled { " from Can's four" } else { "" };
    let domain = match scenario.domain() {
        Domain::Linear => "in linear light",
        Domain::Code => "on code values",
    };
    format!(
        "{}{table}, {domain}, against the same panel with white off; tolerance {}. Panel: {name}. {origins}",
        converter_in_words(scenario),
        scenario.tolerance(),
    )
}

/// What is said of a driving scheme.
pub trait SchemeWords {
    /// For a caption.
    fn short_name(self) -> &'static str;

    /// What it does, in a sentence.
    fn summary(self) -> &'static str;
}

impl SchemeWords for Scheme {
    fn short_name(self) -> &'static str {
        match self {
            Self::Sqc1d => "SQC",
            Self::Sqc2d => "SQC 2D",
            Self::Precharge => "Precharge",
            Self::Ground => "Ground",
            _ => self.choice().label,
        }
    }

    fn summary(self) -> &'static str {
        match self {
            Self::Ground => {
                "Empties each column completely after every row, and needs more current to refill it."
            }
            Self::Precharge => {
                "Empties each column, then quickly refills it to the voltage where light begins."
            }
            Self::Conventional => {
                "Dumps each column's charge after every row, down to the voltage where light begins."
            }
            Self::BackToBack => {
                "Drives the rows in pairs, so that the second row reuses the charge of the first."
            }
            Self::Hz => {
                "Leaves each column floating (high impedance), so that some charge becomes light before the rest is dumped."
            }
            Self::Sqc1d => {
                "Keeps the charge for the next row. The driver finds each pixel's time by searching four curves."
            }
            _ => {
                "Keeps the charge for the next row. The driver looks each pixel's time up in a table."
            }
        }
    }
}
