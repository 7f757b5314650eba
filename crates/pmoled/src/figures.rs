//! One picture under every scheme, and its headline figures.

use std::sync::OnceLock;

use serde::{Deserialize, Serialize};

use crate::frame::{Cost, Frame};
use crate::scan::{Faults, Scan};
use crate::{Display, Drive, Levels, Scheme};

/// What a picture costs. Currents are averages over a frame.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Figures {
    /// Supply current under conventional driving.
    pub conventional_ma: f64,
    /// Supply current under hZ driving.
    pub hz_ma: f64,
    /// Supply current under SQC driving.
    pub sqc_ma: f64,
    /// Conventional supply current times the supply voltage.
    pub conventional_mw: f64,
    /// The same for hZ.
    pub hz_mw: f64,
    /// The same for SQC.
    pub sqc_mw: f64,
    /// 1 − SQC ÷ conventional; `None` for a black picture.
    pub saving_percent: Option<f64>,
    /// The share of pixels whose SQC discharge bit is set.
    pub discharge_percent: f64,
    /// Charge that conventional driving throws away.
    pub conventional_discharge_ma: f64,
    /// Charge that SQC driving throws away.
    pub sqc_discharge_ma: f64,
    /// The worst gap, in grey levels, between a target and its light under the chosen scheme.
    pub level_error_max: f64,
}

/// One picture under every scheme. Each is simulated when it is first asked for.
#[derive(Clone, Debug)]
pub struct Simulation {
    display: Display,
    levels: Levels,
    frames: [OnceLock<Frame>; Scheme::COUNT],
}

impl Simulation {
    /// Drives `levels`, which were made for `display`.
    pub fn run(display: &Display, levels: &Levels) -> Self {
        Self { display: display.clone(), levels: levels.clone(), frames: Default::default() }
    }

    /// What a scheme does for each pixel.
    pub fn drive(&self, scheme: Scheme) -> &Drive {
        &self.frame(scheme).drive
    }

    /// The figures, with the level error of the `chosen` scheme. SQC means the 2D algorithm if
    /// that is the chosen one, and otherwise the 1D one.
    pub fn figures(&self, chosen: Scheme) -> Figures {
        let [conventional, hz, sqc, chosen] = Self::needed_for(chosen).map(|it| self.cost(it));
        Figures {
            conventional_ma: conventional.supply_ma,
            hz_ma: hz.supply_ma,
            sqc_ma: sqc.supply_ma,
            conventional_mw: conventional.power_mw,
            hz_mw: hz.power_mw,
            sqc_mw: sqc.power_mw,
            saving_percent: sqc.saving_percent,
            discharge_percent: sqc.discharge_percent,
            conventional_discharge_ma: conventional.discharge_ma,
            sqc_discharge_ma: sqc.discharge_ma,
            level_error_max: chosen.level_error_max,
        }
    }
}

#[doc(hidden)]
impl Simulation {
    /// The schemes that [`Self::figures`] simulates.
    pub fn needed_for(chosen: Scheme) -> [Scheme; 4] {
        [Scheme::Conventional, Scheme::Hz, chosen.or_sqc(), chosen]
    }

    pub fn display(&self) -> &Display {
        &self.display
    }

    pub fn levels(&self) -> &Levels {
        &self.levels
    }

    pub fn frame(&self, scheme: Scheme) -> &Frame {
        let simulate = || Frame::of(&Scan::new(&self.display, scheme, Faults::NONE), &self.levels);
        self.frames[scheme as usize].get_or_init(simulate)
    }

    pub fn cost(&self, scheme: Scheme) -> Cost {
        self.frame(scheme).cost(&self.display, self.frame(Scheme::Conventional))
    }

    /// Whether a scheme has been simulated.
    pub fn has(&self, scheme: Scheme) -> bool {
        self.frames[scheme as usize].get().is_some()
    }

    /// Takes a frame of this picture that was simulated elsewhere, without faults.
    pub fn keep(&self, frame: Frame) {
        self.frames[frame.drive.scheme as usize].get_or_init(|| frame);
    }
}
