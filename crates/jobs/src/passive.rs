//! What is found of an image on the passive OLED.
//!
//! The names of the fields that hold numbers are those of the command line's JSON.

use std::collections::BTreeMap;
use std::rc::Rc;

use serde::{Deserialize, Serialize};
use subpixel_pmoled::frame::Cost;
use subpixel_pmoled::power::Split;
use subpixel_pmoled::row::Balance;
use subpixel_pmoled::scope::Trace;
use subpixel_pmoled::{Figures, Scheme};

use crate::legend::Shade;
use crate::plot::Plot;
use crate::raster::Raster;

/// Something for each of a few schemes, by their ids.
pub type ByScheme<T> = BTreeMap<String, T>;

/// The key of §6.3's own baseline among a [`Lifetime`]'s.
pub const THESIS_BASELINE: &str = "thesis";

/// A number for each pixel of the display.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Bitmap {
    pub raster: Rc<Raster>,
    /// Row by row.
    pub values: Vec<f32>,
    /// The values at the ends of the shades.
    pub range: [f64; 2],
    pub shade: Shade,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Overview {
    pub figures: Figures,
    pub display: Facts,
    /// What the display cannot do, as sentences.
    pub warnings: Vec<String>,
    /// The scheme that the bitmaps hold against conventional driving.
    pub shown: Scheme,
    /// That scheme's figures.
    pub cost: Cost,
    /// Levels, conventional time, that scheme's time, their difference, and its discharge bits.
    pub bitmaps: [Rc<Bitmap>; 5],
    /// All of the image, small and not turned.
    pub whole: Rc<Raster>,
    /// The shares of its width and height that are on the display.
    pub kept: [f64; 2],
}

/// One scheme's way down the display, row by row.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Scanned {
    pub scheme: Scheme,
    /// The light that it gives.
    pub light: Rc<Raster>,
    /// For each row, what is left on a few dozen groups of neighbouring columns: their means.
    pub rows: Vec<Vec<Leftover>>,
}

/// The charge on a column when a row's light ends.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Leftover {
    /// Into the discharge switch.
    pub dumped_nc: f64,
    /// What the next row finds above the threshold voltage.
    pub kept_nc: f64,
}

/// What follows from the display's settings.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Facts {
    pub columns: u16,
    pub rows: u16,
    pub levels: u16,
    /// In the longest injection.
    pub ticks: u16,
    pub tick_us: f64,
    pub row_us: f64,
    pub source_ua: f64,
    /// A column's capacitance.
    pub column_nf: f64,
    /// The light of the top level.
    pub full_scale_nc: f64,
    /// The voltage that conventional driving needs for it.
    pub peak_v: f64,
    /// What the anode trace would add at the last row. The circuit leaves it out.
    pub trace_drop_v: f64,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Scope {
    /// Conventional driving, and the scheme beside it.
    pub traces: [(Scheme, Trace); 2],
    /// The first row, and the one after the last.
    pub rows: [u16; 2],
    pub pixel: Probed,
}

/// One pixel of the display.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Probed {
    pub column: u16,
    pub row: u16,
    pub level: u8,
    pub schemes: ByScheme<Account>,
}

/// What a scheme did with a pixel.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Account {
    pub injection_ticks: u16,
    pub discharge: bool,
    pub start_v: f64,
    /// When its light ends.
    pub end_v: f64,
    pub light_levels: f64,
    pub charge: Balance,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Curves {
    /// The transfer functions, and the linearisation vectors.
    pub linearisation: [Plot; 2],
    /// The target, and its light under conventional driving with and without linearisation.
    pub pictures: [Rc<Bitmap>; 3],
    /// Voltage and light while injecting, then while floating.
    pub tables_1d: [Plot; 4],
    /// Light, and end voltage.
    pub tables_2d: [Plot; 2],
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Power {
    pub schemes: ByScheme<Spent>,
    /// Against resolution, with the numbers of Table 3.3.
    pub thesis_budget: Vec<Estimate>,
    /// The same with the display's own.
    pub display_budget: Vec<Estimate>,
}

/// Where the supply's power goes under a scheme.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Spent {
    pub panel: Split,
    /// The rest, which heats the current sources; `None` if the panel alone needs more.
    pub sources_mw: Option<f64>,
    pub supply_mw: f64,
}

/// One size in a budget.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Estimate {
    pub columns: u16,
    pub rows: u16,
    pub panel: Split,
    pub total_mw: f64,
    pub capacitance_percent: f64,
}

/// A picture as the real circuit shows it.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Rebuilt {
    /// All its light ÷ all that was asked for; `None` for a black picture.
    pub brightness_percent: Option<f64>,
    pub level_error_max: f64,
    pub level_error_mean: f64,
    /// The mean error once that change of brightness is taken out.
    pub pattern_error_mean: Option<f64>,
}

/// A wrong start voltage, dying away.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Decay {
    /// At the start of the first row, and of each one after it.
    pub errors_v: Vec<f64>,
    /// Whether a discharge ended it, and after how many rows.
    pub discharged_after_rows: Option<usize>,
    /// §7.2's gap between 3 V and 5 V, after the longest injection.
    pub thesis_gap_v: f64,
    /// The injection that takes it to 0.2 V; `None` if even the longest does not.
    pub thesis_injection_us: Option<f64>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Lifetime {
    /// What SQC drives with.
    pub source_ua: f64,
    /// By [`THESIS_BASELINE`], or the id of a scheme.
    pub baselines: BTreeMap<String, Baseline>,
}

/// SQC against one other driver.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Baseline {
    pub source_ua: f64,
    /// SQC's current ÷ that.
    pub current_percent: f64,
    /// SQC's half-life ÷ the baseline's.
    pub gain: f64,
}

/// A passive display with three or four columns for each pixel.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Colour {
    pub rgb: Driven,
    pub rgbw: Driven,
    /// RGBW against RGB, both driven conventionally.
    pub rgbw_saving_percent: Option<f64>,
    /// RGBW with SQC against RGB driven conventionally.
    pub saving_percent: Option<f64>,
    /// What multiplying the two separate savings would have claimed.
    pub multiplied_percent: Option<f64>,
    /// The luminance of RGBW's levels ÷ that of RGB's, after rounding and clipping.
    pub brightness_percent: Option<f64>,
}

/// One of the two colour displays.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Driven {
    pub conventional_mw: f64,
    pub sqc_mw: f64,
    pub saving_percent: Option<f64>,
    /// The mean number of a pixel's columns that get current.
    pub lit_columns: f64,
}
