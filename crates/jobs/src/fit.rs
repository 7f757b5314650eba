//! A panel that is fitted to a display's readings.

use serde::{Deserialize, Serialize};
use subpixel_color::{Codes, Response};
use subpixel_formats::readings::Reading;
use subpixel_rgbw::panel::Scale;
use subpixel_scenario::Scenario;
use subpixel_settings::choices;

/// Above this error on readings that the fit did not see, a display does not add up.
pub const ADDITIVE_PERCENT: f64 = 10.0;

/// What a fit is made from.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct FitInput {
    /// The panel's.
    pub name: String,
    pub readings: Vec<Reading>,
    /// What the meter fed, as far as the user has said. The readings' own columns give the rest.
    pub scale: Scale,
    /// Has the panel that gives what the readings do not. Without one, a preset with their emitters does.
    pub rest_from: Option<Scenario>,
    pub load_limit: LoadLimit,
}

choices! {
    /// Whether the highest readings of power are taken to be at a load limit.
    LoadLimit {
        Off = "off", "No load limit";
        On = "on", "A load limit, unless each pixel may have its own";
        Picture = "picture", "A load limit that is known to dim the whole picture";
    }
}

/// What a meter reads.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Metered {
    Power,
    Light,
    /// X and Z beside the luminance.
    Colour,
}

/// Why readings give no panel. `subpixel_report::fit::refusal` has the words.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum FitError {
    /// There are none, or too many.
    Count(usize),
    /// Some light is in cd/m², and some is not.
    MixedUnits,
    /// Some are of current, at a voltage that nobody gave.
    NoVoltage,
    /// These patches are still needed, as places among black, R, G, B, W and white.
    TooFew(Metered, Vec<usize>),
    /// A constant explains them about as well as a panel does.
    Flat(Metered),
    /// They differ little, and none is left over to tell that from noise.
    MaybeNoise(Metered),
    /// They vary, but not with the levels. The reading with these levels is furthest off.
    Unexplained(Metered, [u8; 4]),
    /// Their white has these nits, which no row of the table of windows is near.
    OtherMode(f64),
    /// The window of this percentage has readings that are far apart.
    WindowTwice(f64),
    /// A load limit was asked for, and none explains them.
    NoLimit,
    /// They may be of LEDs that each have a limit of their own.
    LimitUnclear,
    /// No panel can have the fitted numbers, for the cause that this clause names.
    Impossible(String),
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
    /// The factor on their light that brings peak white to the first row of the table of windows.
    pub window_gain: Option<f64>,
}

/// What the readings give, as the command line prints it. What they do not give is `None`.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct FitFigures {
    pub idle_mw: Option<f64>,
    pub red_mw: Option<f64>,
    pub green_mw: Option<f64>,
    pub blue_mw: Option<f64>,
    pub white_mw: Option<f64>,
    /// As in a panel file.
    pub response: Option<Response>,
    /// That response's, if it is a power or linear.
    pub gamma: Option<f64>,
    /// The gamma with the least error, for which a usual response stands if that is nearly as good.
    pub best_gamma: Option<f64>,
    /// Of power, or without readings of power, of luminance.
    pub held_out_error_percent: Option<f64>,
    pub light_held_out_error_percent: Option<f64>,
    pub additive: Option<bool>,
    pub load_limit_mw: Option<f64>,
    pub nits: Option<f64>,
    /// White's, on a display that drives its W by itself.
    pub peak_nits: Option<f64>,
    /// Whether it is taken to do so.
    pub hidden_white: bool,
    /// Whether the levels follow PQ.
    pub pq: bool,
    /// The rows of its table of windows.
    pub windows: usize,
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
