//! The driving schemes, and how each spends a row's time.

use serde::{Deserialize, Serialize};
use subpixel_settings::named;

use crate::design::DRIVING_LSB;
use crate::row::Plan;
use crate::{Display, Ticks, Volts};

/// The lsb that a voltage precharge takes from the driving time (§6.3).
const PRECHARGE_LSB: f64 = 3.0;

/// How the driver turns a grey level into current.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Scheme {
    /// Discharges to threshold as soon as the injection ends.
    Conventional,
    /// Lets the anode float until the discharge slot (§4.2).
    Hz,
    /// Hands the remaining charge to the next row, using four 1D tables (§5.2.4).
    #[serde(rename = "sqc-1d")]
    Sqc1d,
    /// The same by interpolating in 2D tables (§5.2.2 and §5.2.3).
    #[serde(rename = "sqc-2d")]
    Sqc2d,
    /// Discharges to 0 V, and makes up for it with a higher current (§4.1.1).
    Ground,
    /// Discharges to 0 V, and lifts a lit pixel to threshold from a voltage source (§4.1.1).
    Precharge,
    /// Pairs the rows. The first injects as late as it can, and the second inherits its charge (§2.3.2).
    BackToBack,
}

named! {
    Scheme {
        Sqc1d = "sqc-1d", "SQC, 1D tables";
        Sqc2d = "sqc-2d", "SQC, 2D table";
        Hz = "hz", "hZ";
        BackToBack = "back-to-back", "Back to back";
        Conventional = "conventional", "Conventional";
        Precharge = "precharge", "Voltage precharge";
        Ground = "ground", "Discharge to ground";
    }
}

#[doc(hidden)]
impl Scheme {
    pub(crate) const COUNT: usize = 7;

    /// Itself if it is an SQC algorithm, and otherwise the 1D one.
    pub fn or_sqc(self) -> Self {
        if self == Self::Sqc2d { self } else { Self::Sqc1d }
    }

    /// From the most wasteful to the thriftiest.
    pub fn in_order() -> [Self; 7] {
        [
            Self::Ground,
            Self::Precharge,
            Self::Conventional,
            Self::BackToBack,
            Self::Hz,
            Self::Sqc1d,
            Self::Sqc2d,
        ]
    }

    /// Itself, unless it is the conventional scheme that it would be shown beside.
    pub fn or_rival(self) -> Self {
        if self == Self::Conventional { Self::Sqc1d } else { self }
    }

    /// Whether Codrea only sketches it, so that its timing is ours.
    pub fn is_reconstructed(self) -> bool {
        matches!(self, Self::Precharge | Self::BackToBack)
    }
}

/// What the driver does for one pixel.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Pulse {
    pub injection: Ticks,
    pub discharge: bool,
}

/// A scheme on a display.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Timing {
    pub scheme: Scheme,
    /// The source that reaches the display's full scale, in amperes.
    pub current: f64,
    /// Where a discharge leaves the column.
    pub reset: Volts,
    pub longest: Ticks,
    threshold: Volts,
    /// In seconds, as are the next two.
    tick: f64,
    driving: f64,
    row: f64,
}

impl Timing {
    pub fn new(display: &Display, scheme: Scheme) -> Self {
        let (threshold, all) = (display.threshold(), display.longest_injection());
        let raised = |start, longest| {
            display.circuit.source_for(display.full_scale().light, start, display.seconds(longest))
        };
        let (current, reset, longest) = match scheme {
            Scheme::Ground => (raised(Volts(0.0), all), Volts(0.0), all),
            Scheme::Precharge => {
                let left = after_precharge(all);
                (raised(threshold, left), Volts(0.0), left)
            }
            _ => (display.current, threshold, all),
        };
        let (tick, driving) = (display.seconds(Ticks(1)), display.seconds(all));
        Self {
            scheme,
            current,
            reset,
            longest,
            threshold,
            tick,
            driving,
            row: display.row_seconds(),
        }
    }

    pub fn plan(&self, Pulse { injection, discharge }: Pulse) -> Plan {
        let injecting = f64::from(injection.0) * self.tick;
        let plain = Plan {
            precharge: None,
            delay: 0.0,
            injecting,
            floating: 0.0,
            reset: discharge.then_some(self.reset),
        };
        match self.scheme {
            Scheme::Precharge if injection.0 > 0 => Plan {
                precharge: Some(self.threshold),
                delay: self.driving - f64::from(self.longest.0) * self.tick,
                ..plain
            },
            Scheme::BackToBack if !discharge => Plan { delay: self.driving - injecting, ..plain },
            Scheme::Hz | Scheme::Sqc1d | Scheme::Sqc2d => {
                let light_ends = if discharge { self.driving } else { self.row };
                Plan { floating: (light_ends - injecting).max(0.0), ..plain }
            }
            _ => plain,
        }
    }
}

/// What a precharge leaves of the driving time.
pub(crate) fn after_precharge(all: Ticks) -> Ticks {
    Ticks::nearest(f64::from(all.0) * (1.0 - PRECHARGE_LSB / DRIVING_LSB), all)
}
