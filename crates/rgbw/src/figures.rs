//! What a converter does to an image: the published figures.

use serde::{Deserialize, Serialize};

use crate::panel::Panel;

/// A backlit RGBW panel's rival has sub-pixels a third larger (§2.1).
#[doc(hidden)]
pub const BACKLIT_APERTURE: f64 = 0.75;

/// Figures over every pixel of an image, against the same panel with W off.
///
/// A figure that does not exist, as for a black image, is `None`. So are the savings of a panel
/// that has no white emitter.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Figures {
    /// The power saved at equal mean brightness.
    pub saving_percent: Option<f64>,
    /// The power saved without matching brightness.
    pub saving_as_driven_percent: Option<f64>,
    /// Can's estimate from the sum of drive levels (Eq. 4.18).
    pub drive_level_saving_percent: Option<f64>,
    /// Total luminance with W on ÷ with W off.
    pub luminance_gain: Option<f64>,
    /// Mean colour shift of lit pixels, in CIE 1976 u′v′.
    pub delta_uv_mean: Option<f64>,
    /// Its 95th percentile.
    pub delta_uv_p95: Option<f64>,
    /// Its maximum.
    pub delta_uv_max: Option<f64>,
    /// The share of lit pixels whose shift is within the tolerance.
    pub within_tolerance_percent: Option<f64>,
    /// The share of pixels with at least 0.5% of white's luminance.
    pub lit_percent: f64,
    /// Mean CIEDE2000 over all pixels, at equal mean brightness.
    pub delta_e2000_mean: Option<f64>,
    /// Its 95th percentile.
    pub delta_e2000_p95: Option<f64>,
    /// The verdict on colour, from that percentile.
    pub shift: Option<Shift>,
    /// Power at equal mean brightness.
    pub power_mw: Option<f64>,
    /// Power with W off.
    pub reference_power_mw: f64,
    /// Where `power_mw` goes.
    pub power_split_mw: Option<PowerSplit>,
    /// Where `reference_power_mw` goes.
    pub reference_power_split_mw: PowerSplit,
    /// The share of its light that the load limit leaves the picture as driven; `None` without one.
    #[serde(default)]
    pub load_share_percent: Option<f64>,
    /// The same with W off.
    #[serde(default)]
    pub reference_load_share_percent: Option<f64>,
    /// The picture's mean luminance with W off, in cd/m²; `None` unless the panel gives its nits.
    #[serde(default)]
    pub mean_nits: Option<f64>,
}

#[doc(hidden)]
impl Figures {
    /// The part of the gain that comes from the load limit dimming the two pictures unequally.
    pub fn load_gain(&self) -> f64 {
        let shares = self.load_share_percent.zip(self.reference_load_share_percent);
        shares.map_or(1.0, |(on, off)| on / off)
    }

    /// The gain of the converter alone, which is what single pixels' light is divided by. `None` if
    /// either picture is black.
    pub fn converter_gain(&self) -> Option<f64> {
        self.luminance_gain.filter(|&gain| gain > 0.0).map(|gain| gain / self.load_gain())
    }
}

/// How plain a change of colour is, with both pictures side by side.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Shift {
    /// The 95th percentile of CIEDE2000 is 1 or less.
    Invisible,
    /// It is 3 or less.
    Slight,
    /// It is more.
    Visible,
}

impl Shift {
    /// The highest 95th percentile of CIEDE2000 that is invisible, and that is slight.
    #[doc(hidden)]
    pub const LIMITS: [f64; 2] = [1.0, 3.0];

    /// From the 95th percentile of CIEDE2000.
    #[doc(hidden)]
    pub fn of(delta_e2000_p95: f64) -> Self {
        match Self::LIMITS.map(|limit| delta_e2000_p95 <= limit) {
            [true, _] => Self::Invisible,
            [_, true] => Self::Slight,
            _ => Self::Visible,
        }
    }
}

/// Where a panel's power goes, in milliwatts.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct PowerSplit {
    /// To the red sub-pixels.
    pub red: f64,
    /// To the green sub-pixels.
    pub green: f64,
    /// To the blue sub-pixels.
    pub blue: f64,
    /// To the white sub-pixels.
    pub white: f64,
    /// To the backlight, if there is one.
    pub backlight: f64,
    /// Drawn whatever the picture.
    pub idle: f64,
}

impl PowerSplit {
    /// All of it.
    pub fn total(&self) -> f64 {
        self.emitters() + self.backlight + self.idle
    }

    /// What a panel draws as driven.
    #[doc(hidden)]
    pub fn driven(panel: &Panel, emitters_mw: [f64; 4]) -> Self {
        let (backlight, idle) = (panel.description().backlight_mw, panel.description().idle_mw);
        let [red, green, blue, white] = if backlight.is_some() { [0.0; 4] } else { emitters_mw };
        Self { red, green, blue, white, backlight: backlight.unwrap_or(0.0), idle }
    }

    /// What the emitters draw together.
    #[doc(hidden)]
    pub fn emitters(&self) -> f64 {
        self.red + self.green + self.blue + self.white
    }

    /// With the emitters' powers multiplied by a `share`.
    #[doc(hidden)]
    pub fn with_emitters_at(self, share: f64) -> Self {
        let [red, green, blue, white] =
            [self.red, self.green, self.blue, self.white].map(|mw| share * mw);
        Self { red, green, blue, white, ..self }
    }

    /// What a panel draws for a white screen with W off, before any load limit.
    #[doc(hidden)]
    pub fn of_white(panel: &Panel) -> Self {
        let [r, g, b, w] = panel.curves();
        Self::driven(panel, [r.full(), g.full(), b.full(), w.black()].map(|it| it.power_mw))
    }

    /// What it draws once dimmed or brightened to cancel a luminance `gain`.
    #[doc(hidden)]
    pub fn at_equal_brightness(self, gain: f64) -> Self {
        Self {
            red: self.red / gain,
            green: self.green / gain,
            blue: self.blue / gain,
            white: self.white / gain,
            backlight: self.backlight / (BACKLIT_APERTURE * gain),
            idle: self.idle,
        }
    }

    /// The share of `reference` that this saves, in percent; `None` if that draws nothing.
    #[doc(hidden)]
    pub fn saving_percent(&self, reference: &Self) -> Option<f64> {
        saving_percent(self.total(), reference.total())
    }
}

/// The share of `reference` that is not `spent`, in percent; `None` if the reference is nothing.
pub fn saving_percent(spent: f64, reference: f64) -> Option<f64> {
    (reference > 0.0).then(|| 100.0 * (1.0 - spent / reference))
}
