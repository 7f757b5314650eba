//! What the tab Your display shows: the guide with its typed readings, and how they are fitted.

use subpixel_codegen::arduino::ByteOrder;
use subpixel_formats::readings::{LARGEST, Power, Reading};
use subpixel_jobs::fit::LoadLimit;
use subpixel_rgbw::panel::{Preset, Scale};
use subpixel_scenario::Fields;
use subpixel_settings::{Named, choices, short};

use crate::core::link_values::{numbers, take, take_choice};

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

choices! {
    /// What typed readings can be of. Those of one never count for the other.
    Subject {
        Screen = "screen", "A screen";
        Strip = "strip", "An LED strip";
    }
}

impl Guide {
    pub fn subject(self) -> Option<Subject> {
        match self {
            Self::Off => None,
            Self::Screen => Some(Subject::Screen),
            Self::RgbwStrip | Self::RgbStrip => Some(Subject::Strip),
        }
    }
}

/// The readings of one display, as its meter showed them.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Typed {
    pub meter: Meter,
    /// For each of [`PATCHES`].
    pub readings: [Option<f64>; PATCHES.len()],
}

impl Typed {
    fn take_from(fields: &mut Fields, [meter, readings]: [&str; 2]) -> Self {
        let readings = take(fields, readings, "up to 14 numbers such as 150,,420", |text| {
            let (mut all, mut parts) = (Self::default().readings, text.split(','));
            for (own, part) in all.iter_mut().zip(&mut parts).filter(|it| !it.1.is_empty()) {
                *own = Some(numbers::<1>(part, 0.0..=LARGEST)?[0]);
            }
            parts.next().is_none().then_some(all)
        });
        Self {
            meter: take_choice(fields, meter).unwrap_or_default(),
            readings: readings.unwrap_or_default(),
        }
    }

    fn list(&self) -> String {
        let all = self.readings.map(|it| it.map(|own| own.to_string()).unwrap_or_default());
        all.join(",").trim_end_matches(',').into()
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct FitView {
    guide: Guide,
    /// Those of the guide that is open, or was last.
    pub typed: Typed,
    /// What they are of. A link may leave that to the first guide that is opened.
    subject: Option<Subject>,
    /// Those of the other subject.
    other: Typed,
    /// For typed readings of current, and a strip's supply.
    pub volts: f64,
    /// How many LEDs a strip has. All are lit for a reading.
    pub strip_leds: u32,
    pub order: ByteOrder,
    /// The id of the preset that gives what the readings do not.
    pub rest_from: Option<&'static str>,
    pub load_limit: LoadLimit,
}

impl Default for FitView {
    fn default() -> Self {
        Self {
            guide: Guide::Off,
            typed: Typed::default(),
            subject: None,
            other: Typed::default(),
            volts: 5.0,
            strip_leds: 8,
            order: ByteOrder::default(),
            rest_from: None,
            load_limit: LoadLimit::Off,
        }
    }
}

impl FitView {
    const KEYS: [&str; 11] = [
        "guide",
        "meter",
        "volts",
        "strip-leds",
        "order",
        "readings",
        "rest-from",
        "load-limit",
        "readings-of",
        "other-meter",
        "other-readings",
    ];

    pub fn guide(&self) -> Guide {
        self.guide
    }

    /// Opens a guide on its own readings, or closes it. How other readings were fitted does not carry over.
    pub fn open(&mut self, guide: Guide) {
        if self.subject.zip(guide.subject()).is_some_and(|(old, new)| old != new) {
            std::mem::swap(&mut self.typed, &mut self.other);
        }
        if guide.subject() != self.guide.subject() {
            (self.rest_from, self.load_limit) = Default::default();
        }
        (self.guide, self.subject) = (guide, guide.subject().or(self.subject));
    }

    /// The places of the patches that the guide shows.
    pub fn patches(&self) -> Vec<usize> {
        let is_shown = |&at: &usize| {
            self.guide != Guide::Off && (self.guide == Guide::RgbwStrip || PATCHES[at].1[3] == 0)
        };
        (0..PATCHES.len()).filter(is_shown).collect()
    }

    /// Those that are typed, for the whole screen or for one of a strip's LEDs.
    pub fn readings(&self) -> Vec<Reading> {
        let count = if self.guide == Guide::Screen { 1.0 } else { self.strip_leds.into() };
        let reading = |at: usize| {
            let own = self.typed.readings[at]? / count;
            let milliwatts = match self.typed.meter {
                Meter::Milliwatts => own,
                Meter::Watts => 1000.0 * own,
                Meter::Milliamps => self.volts * own,
                Meter::Amps => self.volts * (1000.0 * own),
            };
            Some(Reading {
                power: Some(Power::Milliwatts(milliwatts)),
                ..Reading::of(PATCHES[at].1.map(|it| f64::from(it) / 255.0))
            })
        };
        self.patches().into_iter().filter_map(reading).collect()
    }

    /// What those are of. The guide has a screen's meter feed the whole device.
    pub fn scale(&self) -> Option<Scale> {
        Some(match self.guide.subject()? {
            Subject::Screen => Scale { whole_device: Some(true), ..Scale::default() },
            Subject::Strip => Scale { leds: Some(1), volts: Some(self.volts), ..Scale::default() },
        })
    }

    pub(super) fn take_from(fields: &mut Fields) -> Self {
        let default = Self::default();
        let leds = |text: &str| text.parse().ok().filter(|it| (1..=MAX_STRIP_LEDS).contains(it));
        let guide: Guide = take_choice(fields, "guide").unwrap_or_default();
        Self {
            guide,
            typed: Typed::take_from(fields, ["meter", "readings"]),
            subject: guide.subject().or(take_choice(fields, "readings-of")),
            other: Typed::take_from(fields, ["other-meter", "other-readings"]),
            volts: take(fields, "volts", "from 0.1 to 1000", |text| numbers(text, Scale::VOLTS))
                .map_or(default.volts, |[it]| it),
            strip_leds: take(fields, "strip-leds", "a whole number from 1 to 1000", leds)
                .unwrap_or(default.strip_leds),
            order: take_choice(fields, "order").unwrap_or_default(),
            rest_from: take(fields, "rest-from", "a panel such as amoled", |id| {
                Some(Preset::find(&id.to_ascii_lowercase())?.id)
            }),
            load_limit: take_choice(fields, "load-limit").unwrap_or_default(),
        }
    }

    pub(super) fn pairs(&self) -> impl Iterator<Item = (&'static str, String)> + use<> {
        let closed = self.subject.filter(|_| self.guide == Guide::Off);
        Self::KEYS.into_iter().zip([
            self.guide.choice().id.into(),
            self.typed.meter.choice().id.into(),
            short(self.volts),
            self.strip_leds.to_string(),
            self.order.choice().id.into(),
            self.typed.list(),
            self.rest_from.unwrap_or_default().into(),
            self.load_limit.choice().id.into(),
            closed.map_or("", |it| it.choice().id).into(),
            self.other.meter.choice().id.into(),
            self.other.list(),
        ])
    }
}
