//! Drives a picture under each scheme, and judges each drive on the integrated circuit.

use serde::{Deserialize, Serialize};

use crate::drive::linearised;
use crate::{Display, Drive, Levels, Scheme, sqc};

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

/// One picture under every scheme.
#[derive(Clone, Debug)]
pub struct Simulation {
    conventional: Judged,
    hz: Judged,
    sqc: Judged,
    supply_volts: f64,
}

#[derive(Clone, Debug)]
struct Judged {
    drive: Drive,
    supply_ma: f64,
    discharge_ma: f64,
    level_error_max: f64,
}

impl Simulation {
    /// Drives `levels`, which were made for `display`.
    pub fn run(display: &Display, levels: &Levels) -> Self {
        let afresh = |scheme| judge(display, levels, None, linearised(display, scheme, levels));
        let [settling, reported] = sqc::drive(display, levels);
        Self {
            conventional: afresh(Scheme::Conventional),
            hz: afresh(Scheme::Hz),
            sqc: judge(display, levels, Some(&settling), reported),
            supply_volts: display.supply().0,
        }
    }

    /// What a scheme does for each pixel.
    pub fn drive(&self, scheme: Scheme) -> &Drive {
        &self.judged(scheme).drive
    }

    /// The figures, with the level error of the `chosen` scheme.
    pub fn figures(&self, chosen: Scheme) -> Figures {
        let Self { conventional, hz, sqc, supply_volts } = self;
        let discharges = sqc.drive.discharge.iter().filter(|&&bit| bit).count();
        Figures {
            conventional_ma: conventional.supply_ma,
            hz_ma: hz.supply_ma,
            sqc_ma: sqc.supply_ma,
            conventional_mw: conventional.supply_ma * supply_volts,
            hz_mw: hz.supply_ma * supply_volts,
            sqc_mw: sqc.supply_ma * supply_volts,
            saving_percent: (conventional.supply_ma > 0.0)
                .then(|| 100.0 * (1.0 - sqc.supply_ma / conventional.supply_ma)),
            discharge_percent: 100.0 * discharges as f64 / sqc.drive.discharge.len() as f64,
            conventional_discharge_ma: conventional.discharge_ma,
            sqc_discharge_ma: sqc.discharge_ma,
            level_error_max: self.judged(chosen).level_error_max,
        }
    }

    fn judged(&self, scheme: Scheme) -> &Judged {
        match scheme {
            Scheme::Conventional => &self.conventional,
            Scheme::Hz => &self.hz,
            Scheme::Sqc1d => &self.sqc,
        }
    }
}

/// Plays `drive` through the circuit, after the frame that went `before` it.
fn judge(display: &Display, levels: &Levels, before: Option<&Drive>, drive: Drive) -> Judged {
    let columns = usize::from(display.size()[0]);
    let per_level = display.light_per_level().0;
    let mut voltages = vec![display.threshold; columns];
    let mut play = |frame: &Drive| {
        let (mut thrown_volts, mut worst_error) = (0.0, 0.0_f64);
        for (index, level) in levels.pixels().iter().enumerate() {
            let (injection, discharge) = (frame.injection[index], frame.discharge[index]);
            let until = frame.scheme.light_ends(display, injection, discharge);
            let phase = display.pulse(voltages[index % columns], injection, until);
            worst_error = worst_error.max((phase.light.0 / per_level - f64::from(level.0)).abs());
            if discharge {
                thrown_volts += (phase.end.0 - display.threshold.0).max(0.0);
            }
            voltages[index % columns] = if discharge { display.threshold } else { phase.end };
        }
        (thrown_volts, worst_error)
    };
    if let Some(frame) = before {
        play(frame);
    }
    let (thrown_volts, level_error_max) = play(&drive);
    let ticks: f64 = drive.injection.iter().map(|ticks| f64::from(ticks.0)).sum();
    let milliamps = |coulombs: f64| 1000.0 * coulombs / display.frame_seconds();
    Judged {
        supply_ma: milliamps(display.current * ticks * display.tick_seconds),
        discharge_ma: milliamps(display.circuit.capacitance * thrown_volts),
        level_error_max,
        drive,
    }
}
