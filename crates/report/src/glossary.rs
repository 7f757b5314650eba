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

use crate::panel_words;

/// One figure of a set `T`.
#[derive(Debug)]
pub struct Entry<T> {
    /// Its JSON field.
    pub name: &'static str,
    /// In plain words.
    pub label: &'static str,
    /// How it is printed.
    pub unit: Unit,
    /// How it is computed.
    pub method: &'static str,
    /// `None` if it does not exist for this image.
    pub value: fn(&T) -> Option<f64>,
}

/// How a number is printed.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Unit {
    /// With this many decimals. Nothing short of 100% is rounded up to it.
    Percent(u8),
    /// A saving below zero, as the whole percentage that is spent on top.
    PercentMore,
    /// With one decimal and no unit.
    Tenths,
    /// A ratio.
    Times,
    /// A distance in u′v′.
    Shift,
    /// With two decimals and no unit.
    Plain,
    /// With no decimals and no unit.
    Whole,
    /// Power, in watts from 10 W up.
    Milliwatts,
    /// Current.
    Milliamps,
    /// Current, in milliamps from 1 mA up.
    Microamps,
    /// With three figures or more, and this unit.
    Of(&'static str),
    /// Whole minutes.
    Minutes,
    /// Energy.
    KilowattHours,
    /// An amount of any currency.
    Money,
}

impl Unit {
    /// A number with its unit, or “none”.
    pub fn show(self, value: Option<f64>) -> String {
        let Some(value) = value else { return "none".into() };
        let three_figures = |value: f64| match value.abs() {
            99.95.. => fixed(value, 0),
            9.995.. => fixed(value, 1),
            0.9995.. | 0.0 => fixed(value, 2),
            _ => fixed(value, 3),
        };
        match self {
            Self::Percent(decimals) => {
                let highest_short = 100.0 - 0.1_f64.powi(decimals.into());
                let value = if value < 100.0 - 1e-9 { value.min(highest_short) } else { value };
                fixed(value, decimals.into()) + "%"
            }
            Self::PercentMore => fixed(-value, 0) + "%",
            Self::Tenths => fixed(value, 1),
            Self::Times => fixed(value, 2) + "×",
            Self::Shift => fixed(value, 4),
            Self::Whole => fixed(value, 0),
            Self::Plain => fixed(value, 2),
            Self::Milliwatts if value >= 9999.5 => three_figures(value / 1000.0) + " W",
            Self::Milliwatts => three_figures(value) + " mW",
            Self::Microamps if value >= 999.5 => Self::Milliamps.show(Some(value / 1000.0)),
            Self::Microamps => three_figures(value) + " µA",
            Self::Of(unit) => format!("{} {unit}", three_figures(value)),
            Self::Minutes => fixed(value, usize::from(value.abs() < 9.5)) + " min",
            Self::KilowattHours => three_figures(value) + " kWh",
            Self::Money => fixed(value, if value.abs() < 0.0995 { 3 } else { 2 }),
            Self::Milliamps => three_figures(value) + " mA",
        }
    }
}

/// With a true minus sign, and none before a zero.
fn fixed(value: f64, decimals: usize) -> String {
    let digits = format!("{:.decimals$}", value.abs());
    let negative = value < 0.0 && digits.contains(|digit| ('1'..='9').contains(&digit));
    if negative { format!("−{digits}") } else { digits }
}

macro_rules! entries {
    ($($name:ident, $unit:expr, $label:literal, $method:literal;)+) => {
        &[$(Entry {
            name: stringify!($name),
            label: $label,
            unit: $unit,
            method: $method,
            value: |figures| figures.$name.into(),
        }),+]
    };
}

/// The figures of an RGBW panel.
pub static RGBW: &[Entry<subpixel_rgbw::Figures>] = entries! {
    saving_percent, Unit::Percent(1), "Power saved at equal brightness",
    "1 − (idle + P ÷ gain) ÷ (idle + P with white off). Dividing by the gain stops a converter \
     from winning by dimming. A backlit panel divides by 0.75 × gain, since its RGB rival has \
     larger sub-pixels.";
    saving_as_driven_percent, Unit::Percent(1), "Power saved as driven",
    "The same without dividing by the gain.";
    drive_level_saving_percent, Unit::Percent(1), "Drive levels saved",
    "1 − the sum of R, G, B and W levels ÷ the sum of r, g and b codes. It ignores gamma. The \
     formula is Eq. 4.18 of Can's thesis, applied here to your settings. His own results are for \
     his published weights on code values, which “As in the thesis” sets.";
    luminance_gain, Unit::Times, "Brightness gain",
    "Total luminance with white on ÷ with white off.";
    reference_power_mw, Unit::Milliwatts, "Power with white off",
    "Idle power, plus each emitter's power at its drive level, averaged over the pixels.";
    power_mw, Unit::Milliwatts, "Power with white on, equal brightness",
    "Idle + P ÷ gain.";
    lit_percent, Unit::Percent(1), "Lit pixels",
    "Pixels with at least 0.5% of white's luminance. Darker ones have too little light for their \
     colour to count.";
    within_tolerance_percent, Unit::Percent(1), "Lit pixels within the tolerance",
    "Lit pixels whose colour moves by no more than the tolerance, after drive levels are rounded.";
    delta_uv_mean, Unit::Shift, "Colour shift Δu′v′, mean",
    "The distance in CIE 1976 u′v′ from white off to white on, over lit pixels. 0.004 is just \
     noticeable.";
    delta_uv_p95, Unit::Shift, "Colour shift Δu′v′, 95th percentile",
    "19 of 20 lit pixels shift by no more.";
    delta_uv_max, Unit::Shift, "Colour shift Δu′v′, worst",
    "The largest shift of any lit pixel.";
    delta_e2000_mean, Unit::Plain, "Colour difference CIEDE2000, mean",
    "Over all pixels at equal mean brightness, against the panel's own white. Unlike Δu′v′ it \
     counts changes of lightness.";
    delta_e2000_p95, Unit::Plain, "Colour difference CIEDE2000, 95th percentile",
    "19 of 20 pixels differ by no more. This gives the verdict on the colour shift, with both \
     pictures side by side: invisible up to 1, slight up to 3, and visible above that.";
    reference_load_share_percent, Unit::Percent(1), "Light left by the load limit, white off",
    "The limit ÷ what the sub-pixels would draw, if they would draw more. Their light and power \
     are scaled to this share.";
    load_share_percent, Unit::Percent(1), "Light left by the load limit, white on",
    "The same with white on, as driven.";
    mean_nits, Unit::Of("nits"), "Mean luminance",
    "The panel's nits × the picture's mean share of white's light, after any load limit.";
};

/// The figures of a panel with no white sub-pixel.
static RGB: &[Entry<subpixel_rgbw::Figures>] = entries! {
    power_mw, Unit::Milliwatts, "Power",
    "Idle power, plus each emitter's power at its drive level, averaged over the pixels.";
    lit_percent, Unit::Percent(1), "Lit pixels",
    "Pixels with at least 0.5% of white's luminance.";
    load_share_percent, Unit::Percent(1), "Light left by the load limit",
    "The limit ÷ what the sub-pixels would draw, if they would draw more. Their light and power \
     are scaled to this share.";
    mean_nits, Unit::Of("nits"), "Mean luminance",
    "The panel's nits × the picture's mean share of white's light, after any load limit.";
};

/// The figures that a panel has.
pub fn figures_of(panel: &Panel) -> impl Iterator<Item = &'static Entry<subpixel_rgbw::Figures>> {
    let own = panel.description();
    (if panel.has_white() { RGBW } else { RGB }).iter().filter(|it| match it.name {
        "mean_nits" => own.nits.is_some(),
        name => own.load_limit_mw.is_some() || !name.ends_with("load_share_percent"),
    })
}

/// The figures of a passive OLED.
pub static PMOLED: &[Entry<subpixel_pmoled::Figures>] = entries! {
    saving_percent, Unit::Percent(1), "Power saved by SQC",
    "1 − SQC's supply current ÷ the conventional one.";
    conventional_ma, Unit::Milliamps, "Supply current, conventional",
    "The source's current × the sum of injection times ÷ the frame time.";
    hz_ma, Unit::Milliamps, "Supply current, hZ",
    "The same when the anode floats after each injection, so that its charge still gives light.";
    sqc_ma, Unit::Milliamps, "Supply current, SQC",
    "The same when each row hands its remaining charge to the next.";
    conventional_mw, Unit::Milliwatts, "Power, conventional",
    "Supply current × supply voltage.";
    hz_mw, Unit::Milliwatts, "Power, hZ",
    "Supply current × supply voltage.";
    sqc_mw, Unit::Milliwatts, "Power, SQC",
    "Supply current × supply voltage.";
    discharge_percent, Unit::Percent(1), "Pixels followed by a discharge",
    "SQC discharges a column only when this pixel or the next is black, or the next would be too \
     bright without any injection.";
    conventional_discharge_ma, Unit::Milliamps, "Current thrown away, conventional",
    "The charge above the threshold voltage at each discharge ÷ the frame time.";
    sqc_discharge_ma, Unit::Milliamps, "Current thrown away, SQC",
    "The same over SQC's discharges.";
    level_error_max, Unit::Plain, "Worst grey-level error, chosen scheme",
    "The largest gap, in levels, between a pixel's target and the light that the integrated \
     circuit gives for its drive.";
};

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
