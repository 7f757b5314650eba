//! What the tab Your display shows: the guide with its typed readings, and how they are fitted.

use std::ops::RangeInclusive;

use subpixel_codegen::arduino::ByteOrder;
use subpixel_formats::readings::{LARGEST, Power, Reading};
use subpixel_rgbw::panel::Preset;
use subpixel_scenario::Fields;
use subpixel_settings::{Named, Switch, choices, short};

use super::text::{numbers, take, take_choice};

pub const VOLTS: RangeInclusive<f64> = 0.1..=1000.0;
pub const MAX_STRIP_LEDS: u32 = 1000;

/// Each with its levels of R, G, B and W. Links hold the readings in this order, so it never changes.
pub const PATCHES: [(&str, [u8; 4]); 14] = [
    ("Black", [0, 0, 0, 0]),
    ("Red", [255, 0, 0, 0]),
    ("Green", [0, 255, 0, 0]),
    ("Blue", [0, 0, 255, 0]),
    ("W alone", [0, 0, 0, 255]),
    ("R+G+B", [255, 255, 255, 0]),
    ("Mid grey", [128, 128, 128, 0]),
    ("Light grey", [192, 192, 192, 0]),
    ("Half red", [128, 0, 0, 0]),
    ("Yellow", [255, 255, 0, 0]),
    ("Cyan", [0, 255, 255, 0]),
    ("Magenta", [255, 0, 255, 0]),
    ("Half W", [0, 0, 0, 128]),
    ("All four", [255; 4]),
];

choices! {
    /// What is being measured.
    Guide {
        Off = "off", "Nothing";
        Screen = "screen", "This screen";
        RgbwStrip = "rgbw-strip", "An RGBW strip";
        RgbStrip = "rgb-strip", "An RGB strip";
    }
}

choices! {
    /// What the meter shows.
    Meter {
        Milliwatts = "mw", "mW";
        Watts = "w", "W";
        Milliamps = "ma", "mA";
        Amps = "a", "A";
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct FitView {
    pub guide: Guide,
    pub meter: Meter,
    /// For readings of current, typed or dropped.
    pub volts: f64,
    /// How many LEDs a strip has. All are lit for a reading.
    pub strip_leds: u32,
    pub order: ByteOrder,
    /// As the meter showed them, for each of [`PATCHES`].
    pub readings: [Option<f64>; PATCHES.len()],
    /// The id of the preset that gives what the readings do not.
    pub rest_from: Option<&'static str>,
    pub load_limit: Switch,
}

impl Default for FitView {
    fn default() -> Self {
        Self {
            guide: Guide::Off,
            meter: Meter::Milliwatts,
            volts: 5.0,
            strip_leds: 8,
            order: ByteOrder::default(),
            readings: [None; PATCHES.len()],
            rest_from: None,
            load_limit: Switch::Off,
        }
    }
}

impl FitView {
    /// Its keys in a link.
    pub(super) const KEYS: [&str; 8] =
        ["guide", "meter", "volts", "strip-leds", "order", "readings", "rest-from", "load-limit"];

    /// The places of the patches that the guide shows.
    pub fn patches(&self) -> Vec<usize> {
        let is_shown = |&at: &usize| {
            self.guide != Guide::Off && (self.guide == Guide::RgbwStrip || PATCHES[at].1[3] == 0)
        };
        (0..PATCHES.len()).filter(is_shown).collect()
    }

    /// Those that are typed, for the whole screen or for one of a strip's LEDs.
    pub fn typed(&self) -> Vec<Reading> {
        let count = if self.guide == Guide::Screen { 1.0 } else { self.strip_leds.into() };
        let reading = |at: usize| {
            let own = self.readings[at]? / count;
            let power = match self.meter {
                Meter::Milliwatts => Power::Milliwatts(own),
                Meter::Watts => Power::Milliwatts(1000.0 * own),
                Meter::Milliamps => Power::Milliamps(own),
                Meter::Amps => Power::Milliamps(1000.0 * own),
            };
            Some(Reading {
                power: Some(power),
                ..Reading::of(PATCHES[at].1.map(|it| f64::from(it) / 255.0))
            })
        };
        self.patches().into_iter().filter_map(reading).collect()
    }

    pub(super) fn take_from(fields: &mut Fields) -> Self {
        let default = Self::default();
        let readings = take(fields, "readings", "up to 14 numbers such as 150,,420", |text| {
            let (mut all, mut parts) = (default.readings, text.split(','));
            for (own, part) in all.iter_mut().zip(&mut parts).filter(|it| !it.1.is_empty()) {
                *own = Some(numbers::<1>(part, 0.0..=LARGEST)?[0]);
            }
            parts.next().is_none().then_some(all)
        });
        let leds = |text: &str| text.parse().ok().filter(|it| (1..=MAX_STRIP_LEDS).contains(it));
        Self {
            guide: take_choice(fields, "guide").unwrap_or_default(),
            meter: take_choice(fields, "meter").unwrap_or_default(),
            volts: take(fields, "volts", "from 0.1 to 1000", |text| numbers(text, VOLTS))
                .map_or(default.volts, |[it]| it),
            strip_leds: take(fields, "strip-leds", "a whole number from 1 to 1000", leds)
                .unwrap_or(default.strip_leds),
            order: take_choice(fields, "order").unwrap_or_default(),
            readings: readings.unwrap_or(default.readings),
            rest_from: take(fields, "rest-from", "a panel such as amoled", |id| {
                Some(Preset::find(&id.to_ascii_lowercase())?.id)
            }),
            load_limit: take_choice(fields, "load-limit").unwrap_or_default(),
        }
    }

    pub(super) fn pairs(&self) -> impl Iterator<Item = (&'static str, String)> + use<> {
        let readings =
            self.readings.map(|it| it.map(|own| own.to_string()).unwrap_or_default()).join(",");
        Self::KEYS.into_iter().zip([
            self.guide.choice().id.into(),
            self.meter.choice().id.into(),
            short(self.volts),
            self.strip_leds.to_string(),
            self.order.choice().id.into(),
            readings.trim_end_matches(',').into(),
            self.rest_from.unwrap_or_default().into(),
            self.load_limit.choice().id.into(),
        ])
    }
}
