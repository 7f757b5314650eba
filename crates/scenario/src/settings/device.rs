//! The product around the panel. A preset's numbers are assumed, unless its panel gives them.

use subpixel_rgbw::PowerSplit;
use subpixel_rgbw::panel::{Panel, Preset};
use subpixel_settings::{Setting, choice_settings, choices, number_settings};

choices! {
    /// The kinds of product.
    Device {
        Phone = "phone", "Phone (concept)";
        AmoledPhone = "amoled-phone", "AMOLED phone (measured)";
        Watch = "watch", "Watch (concept)";
        Tv = "tv", "TV";
        Sign = "led-sign", "LED sign";
    }
}

choice_settings! {
    DEVICE: Device = "device", "Device",
    "The product around the display. Choosing one sets its power, its battery and its panel, but \
     keeps a panel that you edited. The AMOLED phone's display was measured. The other phone and \
     the watch are concepts, built on a microdisplay from 2011.";
}

impl Device {
    /// Its values of [`NUMBERS`]. The AMOLED phone's first is replaced by its panel's own.
    const fn numbers(self) -> [f64; 7] {
        match self {
            Self::Phone => [2400.0, 50.0, 900.0, 15.0, 5.0, 0.25, 2.0],
            Self::AmoledPhone => [0.0, 22.0, 1200.0, 17.0, 5.0, 0.25, 1.0],
            Self::Watch => [240.0, 60.0, 60.0, 1.2, 2.0, 0.25, 2.0],
            Self::Tv => [300_000.0, 60.0, 20_000.0, 0.0, 4.0, 0.25, 2.0],
            Self::Sign => [600_000.0, 60.0, 30_000.0, 0.0, 16.0, 0.25, 1.0],
        }
    }

    /// The id of the panel that suits it.
    pub fn panel(self) -> &'static str {
        match self {
            Self::Phone | Self::Watch => "microoled",
            Self::AmoledPhone => "amoled",
            Self::Tv => "woled-tv",
            Self::Sign => "led-wall",
        }
    }

    /// Its value of one of [`NUMBERS`]; `None` for any other setting. `own` is the panel, if that
    /// is the user's.
    pub fn preset(self, setting: &Setting, own: Option<&Panel>) -> Option<f64> {
        // A screen's own milliwatts are not scaled. Another preset, or an LED strip, is of another size.
        let own = own.filter(|it| it.description().leds.is_none());
        let is_real = own
            .map(Panel::description)
            .is_some_and(|it| it.is_whole_device() || it.has_fixed_brightness());
        if *setting == WHITE_MW && (self == Self::AmoledPhone || is_real) {
            let measured =
                || Preset::find(self.panel()).map(|it| PowerSplit::of_white(&it.panel()));
            return Some(own.map(PowerSplit::of_white).or_else(measured)?.total());
        }
        Some(self.numbers()[NUMBERS.iter().position(|it| *it == setting)?])
    }
}

const PHONE: [f64; 7] = Device::Phone.numbers();

number_settings! {
    WHITE_MW = "white-mw", PHONE[0], 0.001..1e9 by 0.01, "Display at full white, mW",
    "The power that the display draws for a white screen at full brightness, with the white \
     sub-pixel off.";
    BRIGHTNESS = "screen-brightness", PHONE[1], 1.0..100.0 by 0.01, "Brightness, %",
    "How bright the screen usually is, as a share of its full luminance. Dimming does not lower \
     the idle power.";
    REST_MW = "rest-mw", PHONE[2], 0.0..1e9 by 0.01, "Rest of the device, mW",
    "The power that everything but the display draws while the screen is on.";
    BATTERY_WH = "battery-wh", PHONE[3], 0.0..1e6 by 0.01, "Battery, Wh",
    "The battery's capacity. Use 0 for a device that runs on the mains.";
    HOURS = "hours", PHONE[4], 0.0..24.0 by 0.01, "Hours a day",
    "How long the screen is on each day.";
    PRICE = "price", PHONE[5], 0.0..1e6 by 0.01, "Price of a kWh",
    "What a kilowatt-hour of electricity costs, in your own currency.";
    RIVAL_EFFICIENCY = "rival-efficiency", PHONE[6], 0.05..50.0 by 0.01, "Rival's efficiency, ×",
    "How many times more white light an RGB AMOLED gets from a watt than this panel does with \
     white off.";
}

/// The device's numbers. Their defaults follow [`DEVICE`].
pub static NUMBERS: [&Setting; 7] =
    [&WHITE_MW, &BRIGHTNESS, &REST_MW, &BATTERY_WH, &HOURS, &PRICE, &RIVAL_EFFICIENCY];
