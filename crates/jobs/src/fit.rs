//! A panel that is fitted to a display's readings.

use serde::{Deserialize, Serialize};
use subpixel_color::Codes;
use subpixel_formats::readings::Reading;
use subpixel_scenario::Scenario;

/// Above this error on readings that the fit did not see, a display does not add up.
pub const ADDITIVE_PERCENT: f64 = 10.0;

/// What a fit is made from.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct FitInput {
    /// The panel's.
    pub name: String,
    pub readings: Vec<Reading>,
    /// For readings of current.
    pub volts: Option<f64>,
    /// Has the panel that gives what the readings do not. Without one, a preset with their emitters does.
    pub rest_from: Option<Scenario>,
    /// Whether they are known to be an LED strip's, which decides that preset.
    pub is_of_leds: bool,
    /// Whether the highest readings of power are taken to be at a load limit.
    pub has_load_limit: bool,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Fit {
    /// The default settings, on the fitted panel.
    pub scenario: Scenario,
    pub figures: FitFigures,
    /// Those in mW, and those of luminance.
    pub power: Vec<Predicted>,
    pub light: Vec<Predicted>,
    /// The name of the panel that gave the rest.
    pub rest_from: String,
    /// In mW: one that would explain the readings better.
    pub offered_limit: Option<f64>,
    /// Black's luminance against white's, in percent. A panel has no place for it.
    pub black_percent: f64,
}

/// What the readings give, as the command line prints it. What they do not give is `None`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct FitFigures {
    pub idle_mw: Option<f64>,
    pub red_mw: Option<f64>,
    pub green_mw: Option<f64>,
    pub blue_mw: Option<f64>,
    pub white_mw: Option<f64>,
    pub gamma: Option<f64>,
    /// The gamma with the least error, for which 2.2 or 1 stands if that is nearly as good.
    pub best_gamma: Option<f64>,
    /// Of power, or without readings of power, of luminance.
    pub held_out_error_percent: Option<f64>,
    pub light_held_out_error_percent: Option<f64>,
    pub additive: Option<bool>,
    pub load_limit_mw: Option<f64>,
    pub nits: Option<f64>,
    pub readings: usize,
}

/// One reading.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Predicted {
    /// Its levels of R, G, B and W, from 0 to 255.
    pub levels: [u8; 4],
    pub measured: f64,
    pub predicted: f64,
    /// Whether the prediction is that of a fit without it. The fit may need it.
    pub is_held_out: bool,
}

impl Predicted {
    /// Roughly how its patch looks.
    pub fn colour(&self) -> Codes {
        Codes([0, 1, 2].map(|it| self.levels[it].saturating_add(self.levels[3])))
    }
}
