//! The answer to a comparison. Its serialised form is the command line's JSON.

use std::rc::Rc;

use serde::{Deserialize, Serialize};
use subpixel_rgbw::Shift;
use subpixel_scenario::ConverterChoice;

use crate::raster::Raster;

/// Every converter on a set of images. The optional parts are filled in as work goes on.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Comparison {
    /// The settings, as a link; `None` if that would be over the limit for one.
    pub scenario: Option<String>,
    /// The accepted Δu′v′.
    pub tolerance: f64,
    /// The share of lit pixels that has to be within it.
    pub keep_percent: f64,
    /// Each converter, and CE-RRC at each resolution with each kind of weights.
    pub points: Vec<Point>,
    /// `optimal` at a range of tolerances; empty for a backlit panel.
    pub optimal_curve: Vec<Point>,
    /// What to use.
    pub recommendation: Option<Recommendation>,
    /// What that gains.
    pub decision: Option<Decision>,
    /// Weights fitted to these images, beside the others.
    pub tuning: Option<Tuning>,
    /// Each panel that has a white sub-pixel, with exact colour.
    pub panels: Option<Sweep>,
    /// How far the decision's saving moves with the panel's assumed numbers.
    pub range: Option<Uncertainty>,
    /// The chosen setting, through its range.
    pub sweep: Option<Sweep>,
    /// Each pinned scenario, on those of its images that are in this set.
    pub pins: Vec<Step>,
}

/// A comparison up to its decision, with pictures of what was decided.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Recommended {
    /// It has the points, the recommendation and the decision.
    pub comparison: Comparison,
    /// A few images by their places in the set, small: with W off, then with the converter.
    pub pictures: Vec<(usize, [Rc<Raster>; 2])>,
}

/// The verdict on colour. That of a set is its worst image's, of those that have screen time.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Verdict {
    /// The 95th percentile of CIEDE2000 over the image's pixels, as displayed.
    pub delta_e2000_p95: f64,
    /// What that comes to.
    pub shift: Shift,
}

impl Verdict {
    /// From the 95th percentile of CIEDE2000.
    pub fn of(delta_e2000_p95: f64) -> Self {
        Self { delta_e2000_p95, shift: Shift::of(delta_e2000_p95) }
    }
}

/// One converter's figures over some images, each weighted by its screen time.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Summary {
    /// 1 − the display's summed energy ÷ that with W off, at the device's brightness.
    pub saving_percent: Option<f64>,
    /// The same before drive levels are rounded.
    pub unrounded_saving_percent: Option<f64>,
    /// The display's mean power.
    pub power_mw: f64,
    /// The same with W off.
    pub reference_power_mw: f64,
    /// Luminance as driven ÷ with W off.
    pub luminance_gain: Option<f64>,
    /// Lit pixels within the tolerance, as displayed.
    pub within_tolerance_percent: Option<f64>,
    /// The same before drive levels are rounded.
    pub unrounded_within_percent: Option<f64>,
    /// The Δu′v′ that the kept share of lit pixels stays within, before rounding.
    pub colour_error: Option<f64>,
    /// The same for the error in their luminance, at equal mean brightness.
    pub brightness_error_percent: Option<f64>,
    /// Whether the kept share is within the tolerance before rounding.
    pub holds_colour: bool,
    /// Whether it is within the brightness tolerance.
    pub holds_brightness: bool,
}

/// A converter with its settings, on the whole set.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Point {
    /// In words.
    pub label: String,
    /// The converter's id.
    pub converter: String,
    /// CE-RRC's resolution.
    pub levels: Option<u8>,
    /// Where CE-RRC's table comes from.
    pub weights: Option<Origin>,
    /// What chooses it, when joined to the comparison's `scenario` by `&`.
    pub settings: ConverterChoice,
    /// The size of its look-up table.
    pub table_entries: usize,
    /// Whether no other converter but `optimal` saves more with less colour error.
    pub on_front: bool,
    /// Its saving as a share of `optimal`'s, if it is within the colour tolerance.
    pub of_optimal_percent: Option<f64>,
    /// Its figures.
    pub figures: Summary,
}

/// Where a weight table comes from.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Origin {
    /// Can's table, which is resampled unless it has four levels.
    Published,
    /// Tuned to the panel, for every colour.
    Tuned,
    /// Fitted to the set.
    Fitted,
    /// The user.
    Edited,
}

/// The best converter within the tolerances and the table budget.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Recommendation {
    /// Its place in `points`; `None` if nothing beats plain RGB.
    pub point: Option<usize>,
    /// The advice and its reason, in a sentence.
    pub text: String,
    /// What else bears on it.
    pub notes: Vec<String>,
    /// `None` if nothing is recommended.
    pub verdict: Option<Verdict>,
}

/// One converter in the device.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Decision {
    /// The converter, in words.
    pub label: String,
    /// What chooses it, when joined to the comparison's `scenario` by `&`.
    pub settings: ConverterChoice,
    /// Each group that has screen time. The first one's `rgb` is the baseline of them all.
    pub groups: Vec<Outcome>,
    /// The whole set.
    pub overall: Outcome,
    /// Each image, in the set's order.
    pub images: Vec<ImageResult>,
    /// `None` if every image is black.
    pub verdict: Option<Verdict>,
    /// `None` unless the device is a phone, its panel has a white sub-pixel, and an image is lit.
    pub amoled: Option<AgainstAmoled>,
}

/// The whole set on the measured AMOLED phone display, and on this panel in its place.
///
/// The panel gets the AMOLED's idle power, and shows each image at the AMOLED's mean luminance.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct AgainstAmoled {
    /// The AMOLED's mean power at the device's brightness.
    pub amoled_mw: f64,
    /// The panel's with W off.
    pub rgb_mw: f64,
    /// The panel's with the converter.
    pub rgbw_mw: f64,
    /// The share of `amoled_mw` that `rgbw_mw` saves.
    pub saving_percent: f64,
    /// The AMOLED's white light for each watt, over the panel's with W off. It was not measured.
    pub assumed_efficiency: f64,
    /// The efficiency at which the saving is nothing; `None` if the converter's light costs nothing.
    pub break_even_efficiency: Option<f64>,
}

/// Some content on each display.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Outcome {
    /// The group's id, or `all`.
    pub name: String,
    /// Its share of screen time.
    pub share_percent: f64,
    /// The converter's figures.
    pub figures: Summary,
    /// The panel with W off.
    pub rgb: Cost,
    /// The panel with the converter.
    pub rgbw: Cost,
    /// The RGB AMOLED at equal luminance.
    pub rival: Cost,
    /// The passive OLED, driven conventionally.
    pub passive: Cost,
    /// The passive OLED with SQC.
    pub passive_sqc: Cost,
    /// The rival's efficiency at which it and `rgbw` draw the same.
    pub break_even_efficiency: Option<f64>,
}

/// A display in the device.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Cost {
    /// The display's mean power.
    pub power_mw: f64,
    /// Screen time on one charge; `None` without a battery.
    pub battery_minutes: Option<f64>,
    /// Against the same content on `rgb`; for the passive OLED, on `passive`.
    pub gain: Gain,
    /// Against the decision's baseline; `None` outside the decision, and for the passive OLED.
    pub gain_over_baseline: Option<Gain>,
    /// The whole device's energy, while the screen is on.
    pub kwh_year: f64,
    /// Its price.
    pub cost_year: f64,
}

/// How much better one cost is than another.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Gain {
    /// Of the display's power.
    pub saving_percent: Option<f64>,
    /// Of battery life.
    pub minutes: Option<f64>,
}

/// One image of the set.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct ImageResult {
    /// Its name.
    pub file: String,
    /// Its group's id.
    pub group: String,
    /// Its share of screen time.
    pub share_percent: f64,
    /// The converter's figures.
    pub figures: Summary,
    /// `None` for a black image.
    pub verdict: Option<Verdict>,
    /// What was done to it, as sentences.
    pub notes: Vec<String>,
}

/// CE-RRC's three tables at the highest resolution within the budget.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Tuning {
    /// The place in `points` of the published table.
    pub published: usize,
    /// That of the one tuned to the panel.
    pub tuned: usize,
    /// That of the one fitted to the set.
    pub fitted: usize,
    /// Each image under a table that was fitted without it; `None` for a small set.
    pub held_out: Option<Summary>,
}

/// One setting through its range.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Sweep {
    /// The setting's name.
    pub setting: String,
    /// The converter at the present value, in words.
    pub converter: String,
    /// One for each value.
    pub steps: Vec<Step>,
}

/// The whole set under one variant of the scenario.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Step {
    /// The setting's value as a link has it, or a pin's name.
    pub value: String,
    /// The same in words.
    pub label: String,
    /// Whether that is no change.
    pub is_present: bool,
    /// The result.
    pub outcome: Outcome,
}

/// The panel's assumed numbers, varied.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Uncertainty {
    /// With all of them at their worse ends.
    pub low: Outcome,
    /// With all of them at their better ends.
    pub high: Outcome,
    /// Each on its own, from the one that matters most.
    pub assumptions: Vec<Assumption>,
}

/// One assumed number, at both ends of its variation.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Assumption {
    /// Its key in a panel file.
    pub key: String,
    /// The number and its variation, in words.
    pub label: String,
    /// The lesser of the two savings.
    pub low_saving_percent: f64,
    /// The greater.
    pub high_saving_percent: f64,
}
