//! The 1D characterisation (§5.2.4): voltage and light over time, injecting and floating.

use super::error::MeasuredError;
use super::series::{Between, check_size, level_out};
use crate::Volts;

/// The four tables. Any start voltage is a time offset into them.
#[derive(Clone, Debug, PartialEq)]
pub struct Curves {
    pub(super) injecting: Vec<Sample>,
    pub(super) floating: Vec<Sample>,
}

/// One moment of a curve.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Sample {
    /// Since the curve began.
    pub time_us: f64,
    /// On the anode.
    pub volts: f64,
    /// So far. Simulated light is in nC.
    pub light: f64,
}

impl Curves {
    /// From measurements, in any order.
    ///
    /// # Errors
    /// If a curve is too short, has a time twice, or runs the wrong way.
    pub fn new(
        mut injecting: Vec<Sample>,
        mut floating: Vec<Sample>,
    ) -> Result<Self, MeasuredError> {
        let numbers =
            injecting.iter().chain(&floating).flat_map(|it| [it.time_us, it.volts, it.light]);
        check_size(injecting.len() + floating.len(), numbers)?;
        for (samples, phase, way, rule) in [
            (&mut injecting, "injecting", 1.0, "the voltage must rise"),
            (&mut floating, "floating", -1.0, "the voltage must fall"),
        ] {
            if samples.len() < 2 {
                return Err(MeasuredError::ShortPhase(phase));
            }
            samples.sort_by(|a, b| a.time_us.total_cmp(&b.time_us));
            if let Some(pair) = samples.windows(2).find(|pair| pair[0].time_us >= pair[1].time_us) {
                return Err(MeasuredError::TimeTwice { phase, time_us: pair[0].time_us });
            }
            let fault = (level_out(samples, way, |it| &mut it.volts).err())
                .map(|index| (index, rule))
                .or_else(|| {
                    let index = level_out(samples, 1.0, |it| &mut it.light).err()?;
                    Some((index, "the light so far must grow"))
                });
            if let Some((index, rule)) = fault {
                return Err(MeasuredError::WrongWay {
                    phase,
                    rule,
                    time_us: samples[index].time_us,
                });
            }
        }
        Ok(Self { injecting, floating })
    }

    /// The light of the longest injection from threshold, in the tables' unit.
    pub(crate) fn full_scale(&self, threshold: Volts, driving_seconds: f64) -> f64 {
        let driving_us = 1e6 * driving_seconds;
        let start = Between::find(&self.injecting, |it| it.volts, threshold.0);
        let end_us = start.read(|it| it.time_us) + driving_us;
        Between::find(&self.injecting, |it| it.time_us, end_us).read(|it| it.light)
            - start.read(|it| it.light)
    }

    /// The samples while injecting, and those while floating.
    pub fn phases(&self) -> [&[Sample]; 2] {
        [&self.injecting, &self.floating]
    }
}
