//! What a panel's milliwatts are of. Without that they mean nothing, so it is asked and never guessed.

use serde::{Deserialize, Serialize};

use super::{Description, Origin};

/// The fields of a [`Description`] with these names.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Scale {
    /// As [`Description::leds`].
    pub leds: Option<u32>,
    /// As [`Description::volts`].
    pub volts: Option<f64>,
    /// As [`Description::whole_device`].
    pub whole_device: Option<bool>,
    /// As [`Description::brightness`].
    pub brightness: Option<bool>,
}

impl Scale {
    /// The most LEDs that a panel's milliwatts can be for.
    pub const MOST_LEDS: u32 = 1_000_000;

    /// The voltages that a supply can have.
    pub const VOLTS: std::ops::RangeInclusive<f64> = 0.1..=1000.0;
}

impl Description {
    /// What its milliwatts are of.
    pub fn scale(&self) -> Scale {
        let Self { leds, volts, whole_device, brightness, .. } = *self;
        Scale { leds, volts, whole_device, brightness }
    }

    /// The same numbers, of something else.
    pub fn with_scale(self, Scale { leds, volts, whole_device, brightness }: Scale) -> Self {
        Self { leds, volts, whole_device, brightness, ..self }
    }

    /// Whether a device cannot be built around it yet. A meter may have fed more than the display, at
    /// any brightness. Milliwatts that nobody measured are the display's own, at full brightness.
    pub fn lacks_device_scale(&self) -> bool {
        match (self.leds, self.whole_device, self.brightness) {
            (Some(_), ..) | (_, Some(_), Some(_)) => false,
            (None, None, None) => self.origin("idle_mw") == Origin::Measured,
            _ => true,
        }
    }

    /// Whether its milliwatts hold the rest of the device.
    pub fn is_whole_device(&self) -> bool {
        self.leds.is_none() && self.whole_device == Some(true)
    }

    /// Whether it was read at one brightness, and so stays at that.
    pub fn has_fixed_brightness(&self) -> bool {
        self.leds.is_none() && self.brightness == Some(false)
    }
}
